"""Chapters 05 and 05b: Weighted Extension for matchings, with dummies or with a price."""

from ..forwarding import forward_to_legacy
from .by_hand import match_by_hand
from .exercises import check_best_covering, check_perfect_matchings_of_H
from .flipping import show_flip
from .multiplier import multiplier_steps
from .padding import one_edge
from .price_exercises import check_price_range, check_reachable_sizes
from .prices import try_prices
from .question import MENUS, opening
from .reduction import reduce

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
    "show_flip",
    "try_prices",
]

__getattr__ = forward_to_legacy(__name__, ["reduction_steps"])
