"""Chapter 11: your own problem."""

from ..forwarding import forward_to_legacy
from .blocking import block_a_street
from .exercises import check_best_bag, check_best_team, check_staffing
from .filling import fill_the_table
from .stations import price_of_diversity, villages
from .town import GAINS, MINUTES, STAGE, STREETS, route, show_routes

__all__ = [
    "GAINS",
    "MINUTES",
    "STAGE",
    "STREETS",
    "block_a_street",
    "check_best_bag",
    "check_best_team",
    "check_staffing",
    "fill_the_table",
    "price_of_diversity",
    "route",
    "show_routes",
    "villages",
]

__getattr__ = forward_to_legacy(__name__, ["draw", "route_swaps", "tree_swaps"])
