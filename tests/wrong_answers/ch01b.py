"""Plausible mistakes, which the chapter's checkers must catch."""


def surplus(w, p, q):
    """Takes the difference of the counts without squaring it."""
    return sum(w[e] * abs(p[e] - q[e]) for e in w)


def best_on_a_line(xs, k):
    """Spaces the points evenly."""
    return [sorted(xs)[i * (len(xs) - 1) // max(k - 1, 1)] for i in range(k)]
