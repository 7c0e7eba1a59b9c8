"""The problem whose solutions are the nearly best solutions of another problem."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...framework.presentation import Presentation, Quality
from ...framework.problem import NOTHING, Problem, Solution, Vector, as_problem
from ...solver.keep import objection_to
from ...solver.oracle import Oracle
from ...support.checks import gap_and_slack, number
from ...support.errors import DiverseError, TooFewSolutions
from ..listed import Listed
from .cost_limit import amounts, limit_near
from .lagrangian import TOLERANCE
from .oracle import NearBestOracle


class NearBest(Problem):
    """The solutions of a problem that are nearly the cheapest, or that score nearly the most.

    `diverse` looks only at how different the solutions are. Wrap a problem in `NearBest` to ask
    for solutions that are good as well. A solution counts if it costs at most
    ``best + gap * abs(best) + slack``, or scores at least ``best - gap * abs(best) - slack``.

    Parameters
    ----------
    problem : Problem
        Any problem. Its elements stay the same, and so do its weights, which say how much a
        difference in each element counts.
    cost, score : mapping or str
        Give exactly one: lower costs are better, and so are higher scores. It maps every element
        to a number or, for a problem on a graph, names an attribute that every edge has. The cost
        or score of a solution is the sum over its elements.
    gap : float, default 0
        The allowed distance from the best cost or score, as a share of it: 0.1 allows 10%.
    slack : float, default 0
        A further allowed distance, in the unit of the cost or score.

    Attributes
    ----------
    weights : mapping
        The weights of `problem`.

    Raises
    ------
    DiverseError
        If not exactly one of `cost` and `score` is given, if an element has no finite number, or
        if `gap` or `slack` is negative.
    TooFewSolutions
        If `problem` has no solution.

    Notes
    -----
    Whole numbers are compared with the limit exactly, and others to about 1e-12 of it.

    Finding the best solution within a limit on the cost is NP-hard. The default method of
    `diverse` uses approximate answers, and its upper bound is still proven. `extend` and the
    other methods need exact answers, and raise `TooLarge` if one takes too much work.

    Examples
    --------
    The cheapest lunch costs 10, so a gap of 10% allows the one for 11, but not the one for 18.

    >>> from diverse_lib import Family, NearBest, diverse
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
        gap, slack = gap_and_slack(gap, slack)
        # Inside, there are only costs: a score is a cost with the opposite sign.
        if cost is not None and score is None:
            self._quality_name, self._sign, given = "cost", 1, cost
        elif score is not None and cost is None:
            self._quality_name, self._sign, given = "score", -1, score
        else:
            raise DiverseError("NearBest needs exactly one of cost= and score=.")
        costs = self._sign * amounts(problem, given, self._quality_name)
        cheapest = problem._extend(-costs, NOTHING, NOTHING)
        if cheapest is None:
            words = problem._presentation
            raise TooFewSolutions(f"There is no {words.noun[0]}. {words.advice}".strip())
        self._cheapest = cheapest
        self._cost_limit = limit_near(costs, cheapest, gap, slack)
        self._advice = f"Only those with a {self._limit_in_words()} count. "
        if self._quality(cheapest) != 0 or slack > 0:
            self._advice += "A larger gap or slack may give more."
        else:
            self._advice += f"The best {self._quality_name} is 0, so no gap allows more. Use slack."

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """The exact search counts its work and asks the inner oracle, so it is the oracle's."""
        return self._oracle().extend(gain, include, exclude)

    def _ranking(self, gain: Vector) -> Iterator[Solution] | None:
        """If the inner problem has a list of its solutions, those within the limit."""
        if not isinstance(self._problem, Listed):
            return None
        return filter(self._cost_limit.allows, self._problem._listing.ranking(gain))

    def _is_feasible(self, solution: Solution) -> bool:
        return self._cost_limit.allows(solution) and self._problem._is_feasible(solution)

    def _oracle(self) -> Oracle:
        return NearBestOracle(self, self._problem, self._cost_limit, self._cheapest)

    @property
    def _presentation(self) -> Presentation:
        return self._problem._presentation._replace(
            advice=self._advice,
            quality=Quality(self._quality_name, self._quality),
            objection=self._objection,
        )

    def _limit_in_words(self) -> str:
        """Such as "cost of at most 12"."""
        side = "most" if self._sign > 0 else "least"
        return f"{self._quality_name} of at {side} {number(self._sign * self._cost_limit.limit)}"

    def _objection(self, solution: Solution) -> str:
        """Why these elements are not a solution."""
        if not self._problem._is_feasible(solution):
            return objection_to(self._problem, solution)
        return (
            f"Its {self._quality_name} is {number(self._quality(solution))}, and only those with a "
            f"{self._limit_in_words()} count. Allow a larger gap or slack."
        )

    def _quality(self, solution: Solution) -> float:
        """The cost or the score, as the caller gave it."""
        return self._sign * self._cost_limit.cost_of(solution) + 0.0  # Adding 0 turns −0 into 0.
