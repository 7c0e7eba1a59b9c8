"""Chapter 08: building the gadget, packing disjoint cuts into it, and hunting for other cuts."""

from ..forwarding import forward_to_legacy
from .exercises import check_cut_diversity, check_fill_paths, check_recover
from .films import construction, overview, weak_spot
from .packing import pack_cuts
from .sides import hunt_cuts

__all__ = [
    "check_cut_diversity",
    "check_fill_paths",
    "check_recover",
    "construction",
    "hunt_cuts",
    "overview",
    "pack_cuts",
    "weak_spot",
]

__getattr__ = forward_to_legacy(
    __name__, ["check_lift", "check_project", "pick_vertices", "proof_cases"]
)
