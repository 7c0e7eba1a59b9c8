"""Chapter 03: Lawler's enumeration."""

from ..forwarding import forward_to_legacy
from .exercises import check_best_subset
from .threshold import check_all_at_least, solver_for
from .widgets import PATH_GAIN, be_the_queue, opening, path, path_matchings, shares, tree

__all__ = [
    "PATH_GAIN",
    "be_the_queue",
    "check_all_at_least",
    "check_best_subset",
    "opening",
    "path",
    "path_matchings",
    "shares",
    "solver_for",
    "tree",
]

__getattr__ = forward_to_legacy(__name__, ["check_full_split", "heaviest"])
