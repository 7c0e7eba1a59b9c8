"""One run's way of asking a program: quick approximate answers, and bounds from linear programs."""

import math
from collections.abc import Iterator, Sequence
from copy import copy

import numpy as np

from ...framework.problem import Problem, Solution, Vector, total
from ...solver.oracle import Answer, Oracle, Relaxation, SumConstraint, cannot_list
from .budget import Budget
from .near import Search
from .relaxations import relaxations


class ProgramOracle(Oracle):
    """An exact extension is a whole solve by HiGHS, so the default method avoids them."""

    approximate = True

    def __init__(self, problem: Problem, budget: Budget, call_work: float) -> None:
        super().__init__(problem, call_work)
        # A solver counts its work, so each run needs copies of its own.
        inner = copy(budget.inner)
        outer = inner if budget.outer is budget.inner else copy(budget.outer)
        self.search = Search(budget._replace(inner=inner, outer=outer))

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        before = self.search.work
        found = self.search.near(gain) or [start or self.search.best]
        upper_bound = self.search.ceiling(gain) if prove else np.inf
        self.work += self.search.work - before or self.call_work
        return Answer(found, upper_bound)

    def ranked(self, gain: Vector) -> Iterator[Solution]:
        if self.search.has_met_all:
            return iter(sorted(self.search.met, key=lambda X: -total(gain, X)))
        return super().ranked(gain)

    def solutions_within(self, limit: float) -> Iterator[Solution]:
        """After a search, it is quicker to ask HiGHS only for the solutions that it has not met."""
        if not self.search.met:
            return super().solutions_within(limit)
        if not self.search.meet_all():
            raise cannot_list("they are too many or too slow to list")
        return iter(self.search.met)

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        before = self.search.work
        allowance = self.annealing_allowance(k)
        for relaxation in relaxations(self.problem, self.search, allowance, k, kept, known):
            self.work += self.search.work - before
            yield relaxation
            before = self.search.work

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        return self.search.ties.pieces(X ^ Y)

    def sum_constraints(self) -> list[SumConstraint]:
        return [SumConstraint(*budget) for budget in self.search.ties.budgets]

    def annealing_allowance(self, k: int) -> float:
        return min(k, math.sqrt(10 * k)) * self.search.patience
