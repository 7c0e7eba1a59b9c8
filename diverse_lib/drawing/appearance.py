"""What a picture or a table needs to know about a problem, in the caller's labels."""

from typing import Any

from ..framework.indexing import to_indices
from ..framework.presentation import Geometry
from ..framework.problem import Problem


def geometry_of(problem: Problem) -> Geometry:
    """The graph or the intervals on which the problem's elements can be drawn."""
    return problem._presentation.geometry()


def quality_of(problem: Problem, solution: frozenset[Any]) -> tuple[str, float] | None:
    """How good a solution is, such as ("cost", 12), or None if all solutions are equally good."""
    quality = problem._presentation.quality
    if quality is None:
        return None
    return quality.name, quality.of(to_indices(problem, solution))
