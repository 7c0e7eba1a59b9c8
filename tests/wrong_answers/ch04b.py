"""Plausible mistakes, which the chapter's checkers must catch."""


def detour_fractions(k, n, s):
    """Gives the shared points as much as the others, though they have less room."""
    return [1 / n] * n


def bad_for_greedy(k):
    """Puts the points on a line, where greedy does better than one half."""
    return [[abs(a - b) for b in range(2 * k)] for a in range(2 * k)]
