"""Chapter 00: the k best solutions are near-copies."""

from ..forwarding import forward_to_legacy
from .exercises import check_fewest_strikes, check_good_and_varied
from .widgets import raise_the_floor, show_menus, strike_out, top_k_beside_diverse

__all__ = [
    "check_fewest_strikes",
    "check_good_and_varied",
    "raise_the_floor",
    "show_menus",
    "strike_out",
    "top_k_beside_diverse",
]

__getattr__ = forward_to_legacy(__name__, ["check_good_enough", "check_in_all"])
