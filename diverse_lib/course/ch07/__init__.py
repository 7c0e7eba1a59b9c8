"""Chapter 07: the weak points of a network and the PTAS; in 07b, the helper graph for λ = 2."""

from ..forwarding import forward_to_legacy
from .breaking import break_cables
from .contraction import contract_edges
from .corners import crossing_cuts
from .exercises import check_all_minimum_cuts, check_contract
from .helper_exercises import check_cliques, check_raising_trail
from .linking import choose_links
from .listing import list_cuts
from .maps import weak_points
from .scheme import ptas
from .trails import trail_argument

__all__ = [
    "break_cables",
    "check_all_minimum_cuts",
    "check_cliques",
    "check_contract",
    "check_raising_trail",
    "choose_links",
    "contract_edges",
    "crossing_cuts",
    "list_cuts",
    "ptas",
    "trail_argument",
    "weak_points",
]

__getattr__ = forward_to_legacy(
    __name__,
    ["check_best_bridges", "check_can_be_degrees", "check_clique_of", "cut_map", "helper_graph"],
)
