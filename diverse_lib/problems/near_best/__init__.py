"""Any problem, cut down to its nearly best solutions. This is not in the paper."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ...framework.presentation import Presentation, Quality
from ...framework.problem import NOTHING, Problem, Solution, Vector, as_problem, indices
from ...solver.keep import objection_to
from ...solver.oracle import Oracle
from ...support.checks import allowance, number
from ...support.errors import DiverseError, TooFewSolutions
from ..listed import Listed
from .budget import amounts, budget_near
from .oracle import NearBestOracle
from .search import TOLERANCE


class NearBest(Problem):
    """The solutions of `problem` that are nearly the cheapest, or score nearly the most.

    They cost at most best + `gap`·|best| + `slack`, or score at least best − `gap`·|best| −
    `slack`. Give one of `cost` and `score`: a mapping from each element to a number or, on a
    graph, an edge attribute's name. The weights, which measure difference, are those of `problem`.

    >>> from diverse_lib import Family, diverse
    >>> lunch = NearBest(Family(["ab", "ac", "de"]), cost=dict(a=5, b=5, c=6, d=9, e=9), gap=0.1)
    >>> sorted(sorted(X) for X in diverse(lunch, k=2).solutions)
    [['a', 'b'], ['a', 'c']]
    """

    def __init__(
        self,
        problem: Problem,
        *,
        cost: Mapping[Any, float] | str | None = None,
        score: Mapping[Any, float] | str | None = None,
        gap: float = 0.0,
        slack: float = 0.0,
    ) -> None:
        self._problem = problem = as_problem(problem)
        super().__init__(problem._weights)
        self._index, self._size = problem._index, problem._size
        self._tolerance = problem._tolerance + 2 * TOLERANCE
        gap, slack = allowance(gap, slack)
        if cost is not None and score is None:
            self._quality_name, self._sign, given = "cost", 1, cost
        elif score is not None and cost is None:
            self._quality_name, self._sign, given = "score", -1, score
        else:
            raise DiverseError("NearBest needs exactly one of cost= and score=.")
        costs = self._sign * amounts(problem, given, self._quality_name)
        best = problem._extend(-costs, NOTHING, NOTHING)
        if best is None:
            words = problem._presentation
            raise TooFewSolutions(f"There is no {words.noun[0]}. {words.advice}".strip())
        self._best, self._budget = best, budget_near(costs, best, gap, slack)
        self._advice = f"Only those with a {self._limit()} count. "
        if self._quality(best) != 0 or slack > 0:
            self._advice += "A larger gap or slack may give more."
        else:
            self._advice += f"The best {self._quality_name} is 0, so no gap allows more. Use slack."

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        return self._oracle().extend(gain, include, exclude)

    def _ranking(self, gain: Vector) -> Iterator[Solution] | None:
        if not isinstance(self._problem, Listed):
            return None
        ranking = self._problem._listing.ranking(gain)
        return (X for X in ranking if self._budget.spare(X) >= 0)

    def _is_feasible(self, solution: Solution) -> bool:
        return self._budget.spare(solution) >= 0 and self._problem._is_feasible(solution)

    def _oracle(self) -> Oracle:
        return NearBestOracle(self, self._problem, self._budget, self._best)

    @property
    def _presentation(self) -> Presentation:
        return self._problem._presentation._replace(
            advice=self._advice,
            quality=Quality(self._quality_name, self._quality),
            objection=self._objection,
        )

    def _limit(self) -> str:
        """The limit in words, such as "cost of at most 12"."""
        side = "most" if self._sign > 0 else "least"
        return f"{self._quality_name} of at {side} {number(self._sign * self._budget.limit)}"

    def _objection(self, solution: Solution) -> str:
        if not self._problem._is_feasible(solution):
            return objection_to(self._problem, solution)
        return (
            f"Its {self._quality_name} is {number(self._quality(solution))}, and only those with a "
            f"{self._limit()} count. Allow a larger gap or slack."
        )

    def _quality(self, solution: Solution) -> float:
        return self._sign * math.fsum(self._budget.cost[indices(solution)]) + 0.0
