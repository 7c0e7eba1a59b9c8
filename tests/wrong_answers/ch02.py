"""Plausible mistakes, which the chapter's checkers must catch."""


def farthest_of_size(others, w, r):
    """Takes the rarest elements, whatever they weigh."""
    return set(sorted(w, key=lambda e: sum(e in Y for Y in others))[:r])


def updated(gain, w, old, new):
    """Changes With, and forgets that Without changes too."""
    return {e: gain[e] + w[e] * ((e in old) - (e in new)) for e in w}
