"""Chapter 12: the playground."""

from ...problems.programs.forbidding import without
from ..forwarding import forward_to_legacy
from .exercises import check_alternatives, check_unavoidable
from .playground import Playground

__all__ = [
    "Playground",
    "check_alternatives",
    "check_unavoidable",
    "without",
]

__getattr__ = forward_to_legacy(__name__, ["check_diverse_days", "check_shared_by_all"])
