"""What each element costs, and what a solution may cost."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ...framework.problem import Problem, Solution, Vector, indices
from ...support.checks import brief
from ...support.errors import DiverseError
from ..graphs import GraphProblem, attributes

ROUNDING = 1e-12  # Unless costs are whole, a solution may exceed the limit by this share of it.


class CostLimit(NamedTuple):
    """The constraint that the costs of a solution's elements add up to at most `limit`."""

    cost: Vector
    limit: float

    def cost_of(self, X: Solution) -> float:
        """The cost of X. It does not depend on the order in which the elements are added."""
        return math.fsum(self.cost[indices(X)].tolist())

    def spare(self, X: Solution) -> float:
        """How much more X could cost. It is negative if X is over the limit."""
        return self.limit - self.cost_of(X)

    def allows(self, X: Solution) -> bool:
        """Whether X is within the limit."""
        return self.spare(X) >= 0


def limit_near(cost: Vector, cheapest: Solution, gap: float, slack: float) -> CostLimit:
    """The limit best + gap·|best| + slack, where best is the cost of the cheapest solution."""
    terms = cost[indices(cheapest)]
    best = Fraction(math.fsum(terms))
    # The float 0.29 is a little less than 29%. Enlarge it a little, so that 29% of 100 allows 29.
    limit = best + (Fraction(gap) * abs(best) + Fraction(slack)) * Fraction(1 + 2**-50)
    sums_are_exact = (cost % 1 == 0).all() and abs(terms).sum() < 2**53
    if sums_are_exact:
        return CostLimit(cost, float(math.floor(limit)))
    return CostLimit(cost, float(limit) + ROUNDING * (abs(terms).sum() + abs(float(limit))))


def amounts(problem: Problem, given: Mapping[Any, float] | str, name: str) -> Vector:
    """Each element's number, from a mapping or an edge attribute. `name` is "cost" or "score"."""
    if not isinstance(given, str):
        return problem._vector(given, name)
    while hasattr(problem, "_problem"):  # The graph belongs to the innermost problem.
        problem = problem._problem
    if not isinstance(problem, GraphProblem):
        raise DiverseError(
            f"{name}={brief(given)} names an edge attribute, but {type(problem).__name__} is not "
            "on a graph. Pass a mapping from each element to its number, such as problem.weights."
        )
    G = problem._graph
    lacking = [e for e in problem._elements if given not in G.edges[e]]
    if lacking:
        if len(lacking) == len(problem._elements):
            who = "no edge has"
        else:
            who = f"the edge {brief(lacking[0])} lacks"
        raise DiverseError(f"{name}={brief(given)}, but {who} that attribute. {attributes(G)}")
    return np.array(problem._numbers(given, name), dtype=float)
