"""Chapters 09 and 09b: the two tables for interval schedules."""

from ..forwarding import forward_to_legacy
from .exercises import (
    check_best_pair,
    check_best_within,
    check_count_schedules,
    check_new_pairs,
    check_still_free,
)
from .ways import eight_intervals
from .widgets import (
    duels,
    fill_by_hand,
    one_cell,
    pair_by_hand,
    path_to_optimum,
    show,
    state_count,
    state_steps,
    swaps,
)

__all__ = [
    "check_best_pair",
    "check_best_within",
    "check_count_schedules",
    "check_new_pairs",
    "check_still_free",
    "duels",
    "eight_intervals",
    "fill_by_hand",
    "one_cell",
    "pair_by_hand",
    "path_to_optimum",
    "show",
    "state_count",
    "state_steps",
    "swaps",
]

__getattr__ = forward_to_legacy(__name__, ["table_steps"])
