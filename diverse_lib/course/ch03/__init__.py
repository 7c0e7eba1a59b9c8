"""Chapter 03: Lawler's enumeration."""

from .exercises import check_best_subset, check_full_split
from .threshold import check_all_at_least, solver_for
from .widgets import PATH_GAIN, be_the_queue, heaviest, opening, path, path_matchings, shares, tree

__all__ = [
    "PATH_GAIN",
    "be_the_queue",
    "check_all_at_least",
    "check_best_subset",
    "check_full_split",
    "heaviest",
    "opening",
    "path",
    "path_matchings",
    "shares",
    "solver_for",
    "tree",
]
