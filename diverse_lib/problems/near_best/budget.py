"""What a solution may cost. A score is a cost with its sign turned."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ...framework.problem import Problem, Solution, Vector, indices
from ...support.checks import brief
from ...support.errors import DiverseError
from ..graphs import GraphProblem, attributes

ROUNDING = 1e-12  # A solution that passes the limit by this share of it is still within it.


class Budget(NamedTuple):
    cost: Vector
    limit: float

    def spare(self, X: Solution) -> float:
        """What is left of the budget. It is negative if X is over it."""
        return self.limit - math.fsum(self.cost[indices(X)].tolist())


def budget_near(cost: Vector, best: Solution, gap: float, slack: float) -> Budget:
    """Whole costs are compared exactly, with the gap as it was meant: 29% of 100 is 29."""
    terms = cost[indices(best)]
    least = Fraction(math.fsum(terms))
    limit = least + (Fraction(gap) * abs(least) + Fraction(slack)) * Fraction(1 + 2**-50)
    if (cost % 1 == 0).all() and abs(terms).sum() < 2**53:
        return Budget(cost, float(math.floor(limit)))
    return Budget(cost, float(limit) + ROUNDING * (abs(terms).sum() + abs(float(limit))))


def amounts(problem: Problem, given: Mapping[Any, float] | str, name: str) -> Vector:
    """The cost or score of each element. None may be missing."""
    if not isinstance(given, str):
        return problem._vector(given, name)
    while (inner := getattr(problem, "_problem", None)) is not None:
        problem = inner
    if not isinstance(problem, GraphProblem):
        raise DiverseError(
            f"{name}={brief(given)} names an edge attribute, but {type(problem).__name__} is not "
            "on a graph. Pass a mapping from each element to its number, such as problem.weights."
        )
    G = problem._graph
    if lacking := [e for e in problem._elements if given not in G.edges[e]]:
        who = f"the edge {brief(lacking[0])} lacks"
        who = "no edge has" if len(lacking) == len(problem._elements) else who
        raise DiverseError(f"{name}={brief(given)}, but {who} that attribute. {attributes(G)}")
    return np.array(problem._numbers(given, name), dtype=float)
