"""Chapters 01 and 01b: distances between sets, Algorithm 1 on points, and its guarantee."""

from ..forwarding import forward_to_legacy
from .blocks import POINTS
from .exercises import check_best_on_a_line, check_most_possible, check_surplus, check_swap_gain
from .proof import proof_example
from .widgets import across_and_within, menu_distances, one_round, point_swaps, swap_by_hand

__all__ = [
    "POINTS",
    "across_and_within",
    "check_best_on_a_line",
    "check_most_possible",
    "check_surplus",
    "check_swap_gain",
    "menu_distances",
    "one_round",
    "point_swaps",
    "proof_example",
    "swap_by_hand",
]

__getattr__ = forward_to_legacy(
    __name__, ["check_has_disjoint", "distance_table", "distances", "scatter", "shortlists"]
)
