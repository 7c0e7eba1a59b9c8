"""Chapter 10: how good is the answer?"""

from ..forwarding import forward_to_legacy
from .exercises import check_best_price, check_proof, check_ruled_out
from .pricing import set_prices
from .widgets import growth, squeeze

__all__ = [
    "check_best_price",
    "check_proof",
    "check_ruled_out",
    "growth",
    "set_prices",
    "squeeze",
]

__getattr__ = forward_to_legacy(__name__, ["check_claim", "methods", "prices"])
