"""Weighted Extension under a budget, which holds Knapsack and so is NP-hard.

Charge each element μ times its cost, and pay μ times the budget back. A solution within the budget
loses nothing by that, so for any μ ≥ 0 the best charged gain is a ceiling. Each solution met is a
line in μ, and the next μ is where the lines are lowest (Kelley's cutting planes).
"""

import heapq
from collections.abc import Callable, Iterable
from itertools import count
from typing import NamedTuple

import numpy as np

from ...framework.diversity import counts
from ...framework.problem import Solution, Vector, total
from ...solver.oracle import Answer
from ...support.clock import tick
from ...support.errors import DiverseError
from .budget import Budget

TOLERANCE = 1e-10  # Of an exact answer, as a share of Σ|gain|.
MOST_STEPS = 40
#: The best solution under a gain, with In and Ex, if the budget is left aside.
Extend = Callable[[Vector, Solution, Solution], Solution | None]


class Line(NamedTuple):
    gain: float
    spare: float
    solution: Solution


class Bracket:
    """The search for μ. At least one of the `known` solutions is within the budget."""

    def __init__(self, gain: Vector, budget: Budget, known: Iterable[Solution]) -> None:
        self.gain, self.budget = gain, budget
        self.lines: dict[Solution, Line] = {}
        self.ceiling, self.mu = np.inf, 0.0  # The lowest ceiling, and its μ.
        self.add(known)

    def add(self, solutions: Iterable[Solution]) -> None:
        for X in solutions:
            self.lines[X] = Line(total(self.gain, X), self.budget.spare(X), X)

    @property
    def fitting(self) -> list[Line]:
        return [line for line in self.lines.values() if line.spare >= 0]

    def lowest(self) -> tuple[float, float, Line, Line | None]:
        """The height and μ of the lowest point, and the lines within and over that meet there."""
        fitting = self.fitting
        best = max(fitting, key=lambda line: line[:2])
        point: tuple[float, float, Line, Line | None] = best.gain, 0.0, best, None
        for over in self.lines.values():
            for within in fitting if over.spare < 0 and over.gain > best.gain else ():
                mu = (over.gain - within.gain) / (within.spare - over.spare)
                height = within.gain + mu * within.spare
                if point[3] is None and height >= point[0] or (height, mu) > point[:2]:
                    point = height, mu, within, over
        return point

    def search(
        self, ask: Callable[[Vector], Answer], mu: float, steps: int, error: float, rough: float = 0
    ) -> None:
        """Begin at `mu`. `ask` may miss by the share `error` of the charged gains.

        From the third step on, a ceiling within the share `rough` of the lowest one will do.
        """
        (cost, limit), size, tried = self.budget, abs(self.gain).sum(), set()
        for step in range(steps):
            tick()
            tried.add(mu)
            near = ask(self.gain - mu * cost)
            self.add(near.solutions)
            doubt = error * (size + mu * (abs(cost).sum() + abs(limit)))
            if (ceiling := near.upper_bound + mu * limit + doubt) <= self.ceiling:
                self.ceiling, self.mu = ceiling, mu
            height, lowest, _, over = self.lowest()
            enough = doubt + TOLERANCE / 4 * size + (step >= 2) * rough * abs(height)
            if lowest in tried or self.ceiling <= height + enough:
                return
            mu = 0.6 * mu if over is None and step < 2 else lowest

    def point(self) -> Vector:
        """The mix of two solutions that attains the ceiling, and just uses up the budget."""
        _, _, within, over = self.lowest()
        x = counts([within.solution], len(self.gain))
        if over is None:
            return x
        share = within.spare / (within.spare - over.spare)
        return x + share * (counts([over.solution], len(x)) - x)


def branch_and_bound(
    extend: Extend,
    mend: Callable[[Bracket], None],
    gain: Vector,
    budget: Budget,
    include: Solution,
    exclude: Solution,
    error: float,
) -> Solution | None:
    """The exact answer. It branches on an element in which the two lowest lines differ."""
    best, record, numbers = None, -np.inf, count()
    margin = TOLERANCE * abs(gain).sum() + 0.99 * (gain % 1 == 0).all()
    queue: list[tuple[float, int, Solution, Solution, float, list[Solution]]]
    queue = [(-np.inf, 0, include, exclude, 0.0, [])]
    while queue and -queue[0][0] > record + margin:
        _, _, include, exclude, mu, known = heapq.heappop(queue)
        known = [X for X in known if include <= X and not X & exclude]
        if not any(budget.spare(X) >= 0 for X in known):
            cheapest = extend(-budget.cost, include, exclude)
            if cheapest is None or budget.spare(cheapest) < 0:
                continue
            if not gain.any():
                return cheapest
            known.append(cheapest)
        bracket = Bracket(gain, budget, known)
        bracket.search(exactly(extend, include, exclude), mu, MOST_STEPS, error)
        _, _, within, over = bracket.lowest()
        mend(bracket)
        if (found := max(bracket.fitting, key=lambda line: line[:2])).gain > record:
            best, record = found.solution, found.gain
        if over is not None:
            e = max(sorted(over.solution ^ within.solution), key=lambda e: abs(budget.cost[e]))
            for branch in (include | {e}, exclude), (include, exclude | {e}):
                parents = [within.solution, over.solution]
                heapq.heappush(
                    queue, (-bracket.ceiling, -next(numbers), *branch, bracket.mu, parents)
                )
    return best


def exactly(extend: Extend, include: Solution, exclude: Solution) -> Callable[[Vector], Answer]:
    def ask(gain: Vector) -> Answer:
        if (X := extend(gain, include, exclude)) is None:
            raise DiverseError(
                "Weighted Extension found no solution for an include and exclude that one of its "
                "own answers meets. check_extension(problem) looks for a counterexample."
            )
        return Answer([X], total(gain, X))

    return ask
