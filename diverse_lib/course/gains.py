"""The menu that gives one extension either positive gains or gains of both signs."""

from typing import Any

from ..framework.diversity import reweighted
from ..framework.indexing import to_vector
from ..framework.problem import NOTHING, Problem, Vector
from ..solver.oracle import oracle_for
from .controls import menu


def gain_menu() -> Any:
    """Its value is the `reweight` of `gains_for`."""
    return menu("gains", {"the weights w": False, "w′, against the heaviest solution": True})


def gains_for(problem: Problem, reweight: bool) -> Vector:
    """The weights, or the gains with which greedy looks for its second solution."""
    w = to_vector(problem, problem.weights)
    if not reweight:
        return w
    heaviest = oracle_for(problem).extend(w, NOTHING, NOTHING)
    return reweighted(w, [heaviest or NOTHING])
