"""Plausible mistakes, which the chapter's checkers must catch."""


def price_range(best, r):
    """Gives the two ends in the wrong order."""
    return best[r] - best[r - 1], best[r + 1] - best[r]


def reachable_sizes(best):
    """Compares each size with its two neighbours only."""
    inner = range(1, len(best) - 1)
    return {0, len(best) - 1} | {r for r in inner if 2 * best[r] >= best[r - 1] + best[r + 1]}
