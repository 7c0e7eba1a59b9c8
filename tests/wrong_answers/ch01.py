"""Plausible mistakes, which the chapter's checkers must catch."""


def most_possible(w, k):
    """Forgets that an odd number of sets cannot be halved."""
    return sum(w.values()) * k * k / 4


def swap_improvement(chosen, y, x, d):
    """Counts the newcomer's distance to the point that leaves."""
    return sum(d(x, z) - d(y, z) for z in chosen)
