"""Chapter 12: the playground."""

from ...problems.programs.forbidding import without
from .exercises import (
    check_alternatives,
    check_diverse_days,
    check_shared_by_all,
    check_unavoidable,
)
from .playground import Playground

__all__ = [
    "Playground",
    "check_alternatives",
    "check_diverse_days",
    "check_shared_by_all",
    "check_unavoidable",
    "without",
]
