"""Chapters 04 and 04b: greedy, local search, and how close to the optimum they come."""

from ..ch03.threshold import solver_for
from ..forwarding import forward_to_legacy
from .by_hand import swap_by_hand
from .cables import CABLES, show_trees
from .detour_picture import show_detour
from .exercises import Top, check_best_change
from .greedy_exercises import check_bad_for_greedy, check_detour_shares
from .routing import detours
from .tree_exercise import check_best_tree
from .whole_method import check_whole_method
from .widgets import swaps

__all__ = [
    "CABLES",
    "Top",
    "check_bad_for_greedy",
    "check_best_change",
    "check_best_tree",
    "check_detour_shares",
    "check_whole_method",
    "detours",
    "show_detour",
    "show_trees",
    "solver_for",
    "swap_by_hand",
    "swaps",
]

__getattr__ = forward_to_legacy(
    __name__, ["check_is_local_optimum", "check_smallest_safe_k", "compare", "greedy_steps"]
)
