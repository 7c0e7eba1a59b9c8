"""One run's way of asking a program: quick approximate answers, and bounds from linear programs."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ....framework.problem import Problem, Solution, Vector, total
from ....solver.oracle import Answer, Oracle, Relaxation, SumConstraint, cannot_list
from ..cost_limit import CostLimit
from .crossover import Linkage
from .relaxations import relaxations
from .search import Search


class ProgramOracle(Oracle):
    """An exact extension is a whole solve by HiGHS, so the default method avoids them."""

    approximate = True

    def __init__(self, problem: Problem, cost_limit: CostLimit, call_work: float) -> None:
        super().__init__(problem, call_work)
        self.search = Search(cost_limit)

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        """Good solutions by heuristics, and an upper bound from the linear relaxation."""
        before = self.search.work
        found = self.search.good_solutions(gain)
        if not found:
            found = [start or self.search.cheapest]
        upper_bound = self.search.upper_bound(gain) if prove else np.inf
        spent = self.search.work - before
        self.work += spent if spent else self.call_work
        return Answer(found, upper_bound)

    def ranked(self, gain: Vector) -> Iterator[Solution]:
        """Once the search has seen every solution, ranking them is only a sort."""
        if self.search.has_seen_all:
            return iter(sorted(self.search.seen, key=lambda X: -total(gain, X)))
        return super().ranked(gain)

    def solutions_within(self, limit: float) -> Iterator[Solution]:
        """After a search, it is quicker to ask HiGHS only for the solutions not yet seen."""
        if not self.search.seen:
            return super().solutions_within(limit)
        if not self.search.try_to_see_all():
            raise cannot_list("they are too many or too slow to list")
        return iter(self.search.seen)

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        """The bounds of `relaxations.py`, with their work added to this oracle's."""
        before = self.search.work
        allowance = self.annealing_allowance(k)
        for relaxation in relaxations(self.problem, self.search, allowance, k, kept, known):
            self.work += self.search.work - before
            yield relaxation
            before = self.search.work

    @cached_property
    def linkage(self) -> Linkage:
        """How the rows link the variables. Only a run that reaches crossover needs it."""
        return Linkage(self.search.model)

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        """The groups of differing variables that share no short row."""
        return self.linkage.pieces(X ^ Y)

    def sum_constraints(self) -> list[SumConstraint]:
        """The cost limit, and the other long rows."""
        return list(self.linkage.sum_constraints)

    def annealing_allowance(self, k: int) -> float:
        """It grows in proportion to k up to 10 solutions, and after that as a square root."""
        return min(k, math.sqrt(10 * k)) * self.search.allowance
