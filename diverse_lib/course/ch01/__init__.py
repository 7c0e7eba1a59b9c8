"""Chapters 01 and 01b: distances between sets, Algorithm 1 on points, and its guarantee."""

from .blocks import POINTS, distances
from .exercises import (
    check_best_on_a_line,
    check_has_disjoint,
    check_most_possible,
    check_surplus,
    check_swap_gain,
)
from .first_edition import distance_table, shortlists
from .proof import proof_example
from .widgets import (
    across_and_within,
    menu_distances,
    one_round,
    point_swaps,
    scatter,
    swap_by_hand,
)

__all__ = [
    "POINTS",
    "across_and_within",
    "check_best_on_a_line",
    "check_has_disjoint",
    "check_most_possible",
    "check_surplus",
    "check_swap_gain",
    "distance_table",
    "distances",
    "menu_distances",
    "one_round",
    "point_swaps",
    "proof_example",
    "scatter",
    "shortlists",
    "swap_by_hand",
]
