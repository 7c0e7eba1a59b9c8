"""The k solutions that annealing is changing, with their distances kept up to date.

The distance of the closest pair says nothing about a change that leaves that pair alone, so it
cannot guide a search. Instead we aim for a distance a little above the present ones, and every
pair pays a penalty: the square of the amount by which it falls short of that aim.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...framework.problem import Solution, Vector, indices
from ...support.clock import tick
from .. import tuning
from ..pairs import distance_table
from ..run import Run
from .crossover import Crossover


class Aim(NamedTuple):
    """What the search for the closest pair asks of every pair."""

    distance: float
    #: At this shortfall, the penalty falls as fast with the distance as d_sum rises.
    unit: float


class Selection:
    """`aim_share` is None for d_sum. For the closest pair, it says how much higher to aim."""

    def __init__(self, run: Run, chosen: list[Solution], aim_share: float | None) -> None:
        self.run, self.w = run, run.w
        self.chosen, self.distance = list(chosen), distance_table(self.w, chosen)
        self.aim: Aim | None = None
        if aim_share is not None:
            # We aim above the median, since most solutions may be far from even their nearest one.
            usual = float(np.median(self.nearest()) or self.distance.max() or 1)
            self.aim = Aim((1 + aim_share) * usual, aim_share * usual)
        #: away[e, j] is how much farther from solution j another solution gets by taking e.
        self.away = np.repeat(self.w[:, None], len(chosen), axis=1)
        for j, X in enumerate(chosen):
            self.away[indices(X), j] *= -1

    def nearest(self) -> Vector:
        """Each solution's distance to the nearest other."""
        return np.partition(self.distance, 1)[:, 1]

    def positions_in_turn(self) -> Iterator[int]:
        """Each free position once, in a random order.

        With many positions the budget may end early, so those in the closest pairs come first.
        """
        waiting = self.run.rng.permutation(self.run.record.free).tolist()
        while waiting:
            if self.aim is not None and len(waiting) > tuning.MANY_POSITIONS:
                yield waiting.pop(int(self.nearest()[waiting].argmin()))
            else:
                yield waiting.pop(0)

    def utility(self, distances: Vector) -> Vector:
        """What each of these distances adds to the quantity that the search maximises."""
        if self.aim is None:
            return distances
        shortfall = np.maximum(self.aim.distance - distances, 0)
        return shortfall**2 / (-2 * self.aim.unit) + tuning.SUM_TIE_BREAK * distances

    def all_except(self, *positions: int) -> Vector:
        """A vector that is 0 at these positions, and 1 at the others."""
        mask = np.ones(len(self.chosen))
        mask[list(positions)] = 0
        return mask

    def gain(self, i: int) -> Vector:
        """Lemma 6's w′ for position i. With an aim, solutions that are too close count for more."""
        votes = self.all_except(i)
        if self.aim is not None:
            shortfall = np.maximum(self.aim.distance - self.distance[i], 0)
            votes = votes * (shortfall / self.aim.unit + tuning.DISTANT_VOTE)
        return self.away @ votes

    def put(self, i: int, X: Solution) -> None:
        """Replace the solution at position i."""
        leaving, entering = indices(self.chosen[i] - X), indices(X - self.chosen[i])
        row = self.distance[i] + self.away[entering].sum(axis=0) - self.away[leaving].sum(axis=0)
        row[i] = 0
        self.distance[i] = self.distance[:, i] = row
        self.away[leaving, i] = self.w[leaving]
        self.away[entering, i] = -self.w[entering]
        self.chosen[i] = X
        self.run.pool.add(X)

    def crossover(self, X: Solution, Y: Solution, trade: bool) -> Crossover:
        """The children of two solutions, paid for from the run's budget."""
        tick()
        crossover = Crossover(self.run.oracle, X, Y, self.run.rng, trade)
        self.run.budget.spend(crossover.work)
        return crossover

    def borrow(self, i: int, donor: Solution, bias: Vector) -> None:
        """Solution i takes the best choice of the donor's pieces. `bias` adds to their gains."""
        if donor == self.chosen[i]:
            return
        crossover = self.crossover(self.chosen[i], donor, trade=False)
        if len(crossover.children) <= 1:  # The only child is solution i itself.
            return
        distances = self.distance[i] + crossover.change(self.away)
        values = self.utility(distances) @ self.all_except(i) + crossover.change(bias)
        child = self.chosen[i] ^ crossover.flipped(int(values.argmax()))
        if self.is_new_solution(child):
            self.put(i, child)

    def trade(self, i: int, j: int) -> None:
        """Two solutions exchange pieces. d_sum stays, but their costs and distances even out."""
        crossover = self.crossover(self.chosen[i], self.chosen[j], trade=True)
        if len(crossover.children) <= 2:  # They can only exchange nothing or everything.
            return
        values = self.run.rng.random(len(crossover.children))
        if self.aim is not None:
            change = crossover.change(self.away)
            both = self.utility(self.distance[i] + change) + self.utility(self.distance[j] - change)
            values = both @ self.all_except(i, j) + tuning.TRADE_NOISE * self.aim.unit * values
        flipped = crossover.flipped(int(values.argmax()))
        X, Y = self.chosen[i] ^ flipped, self.chosen[j] ^ flipped
        if self.is_new_solution(X) and self.is_new_solution(Y):
            self.put(i, X)
            self.put(j, Y)

    def is_new_solution(self, X: Solution) -> bool:
        """Whether these elements form a solution that is not one of the k."""
        if X in self.chosen:
            return False
        return X in self.run.pool.position or self.run.problem._is_feasible(X)
