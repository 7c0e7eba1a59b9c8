"""Chapters 05 and 05b: Weighted Extension for matchings, with dummies or with a price."""

from .by_hand import match_by_hand
from .exercises import check_best_covering, check_perfect_matchings_of_H
from .flipping import show_flip
from .multiplier import multiplier_steps
from .price_exercises import check_price_range, check_reachable_sizes
from .prices import try_prices
from .question import MENUS, opening
from .reduction import reduce
from .widgets import one_edge, reduction_steps, triangles

__all__ = [
    "MENUS",
    "check_best_covering",
    "check_perfect_matchings_of_H",
    "check_price_range",
    "check_reachable_sizes",
    "match_by_hand",
    "multiplier_steps",
    "one_edge",
    "opening",
    "reduce",
    "reduction_steps",
    "show_flip",
    "triangles",
    "try_prices",
]
