"""Simulated annealing, for the closest pair and for problems whose extensions are approximate.

Each position in turn asks for a solution far from the others, under noise that dies down during
the round. An approximate answer is rarely good as a whole, so the position borrows only the best
pieces of it, and of other solutions in the pool. A tabu search in the pool ends the round.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TypeVar

import numpy as np

from ...framework.diversity import reweighted
from ...framework.problem import Vector, total
from ...support.errors import TooLarge
from .. import tuning
from ..exact import distances
from ..record import Incumbent
from ..run import Run
from ..sampling import LEAST_NOISE, random_gains
from .selection import Selection
from .tabu import tabu_search

T = TypeVar("T")


def in_turn(values: Sequence[T], turn: int) -> T:
    """The rounds go through the values again and again."""
    return values[turn % len(values)]


class Annealing:
    """A `Move` that works with the pool. After a walk, the bound on d_sum is already final."""

    def __init__(self, run: Run, after_walk: bool) -> None:
        self.run, self.after_walk = run, after_walk
        self.whole_allowance = run.effort * run.oracle.annealing_allowance(run.k)
        # What came before counts toward the allowance. A walk counts as the bound's share of it.
        self.work_before = run.budget.spent
        if after_walk:
            self.work_before = tuning.BOUND_SHARE * self.whole_allowance
        self.has_tried_listing = False

    def allowance(self) -> float:
        return self.whole_allowance - self.work_before

    def wants_bound_step(self, turn: int, steps: int, work: float) -> bool:
        if self.after_walk or work >= tuning.BOUND_SHARE * self.whole_allowance:
            return False
        return steps < (tuning.FIRST_BOUND_STEPS if turn == 0 else tuning.LATER_BOUND_STEPS)

    def is_done(self, turn: int) -> bool:
        """The first round begins even without budget, since it looks at the pool for free."""
        return self.run.record.closed or (turn > 0 and self.run.finished)

    def improve(self, turn: int, multipliers: Vector) -> None:
        run, incumbent = self.run, self.incumbent_to_improve()
        joined_before, calls_before = run.pool.joined, run.calls
        for selection in self.round(incumbent, turn, multipliers):
            if incumbent.objective.may_beat(selection.distance, incumbent.measured):
                run.record.offer("improve", selection.chosen)
            if run.finished:
                break
        mostly_repeats = run.pool.joined - joined_before < (run.calls - calls_before) / 2
        if mostly_repeats or run.finished:
            self.list_if_few()

    def incumbent_to_improve(self) -> Incumbent:
        """A list with a large d_sum is a good start for the closest pair, so that comes first."""
        record = self.run.record
        if self.after_walk or record.sums.closed or record.k > tuning.SUM_FIRST_K:
            return record.goal
        spent = self.whole_allowance - self.run.budget.left
        if spent < tuning.SUM_FIRST_SHARE * self.whole_allowance:
            return record.sums
        return record.goal

    def list_if_few(self) -> None:
        """A search that meets only a few solutions suggests that there are no more than a few."""
        run = self.run
        if self.has_tried_listing or run.record.closed or run.pool.joined > tuning.FEW_SOLUTIONS:
            return
        self.has_tried_listing = True
        if not run.try_listing(run.record.goal, self.whole_allowance / 2):
            self.choose_best_in_pool(tuning.POOL_SEARCH_WORK)
        run.budget.spend(self.whole_allowance / 4)

    def choose_best_in_pool(self, limit: float) -> None:
        """Search exactly among the solutions that were met. It proves nothing about the others."""
        run, record = self.run, self.run.record
        solutions = list(dict.fromkeys([*record.kept, *record.goal.chosen, *run.pool.members]))
        with suppress(TooLarge):
            table = distances(run.w, solutions, limit)
            best = record.goal.objective.best_points(table, run.k, limit, range(len(record.kept)))
            record.offer("improve", [solutions[i] for i in best])

    def round(self, incumbent: Incumbent, turn: int, multipliers: Vector) -> Iterator[Selection]:
        """One round, from the incumbent's solutions. It yields after every change."""
        run, aim_share = self.run, None
        if incumbent is not run.record.sums:
            aim_share = in_turn(tuning.ANNEALING_AIMS, turn)
        if turn == 0:  # The work on the bound has filled the pool with good solutions.
            yield from tabu_search(Selection(run, incumbent.chosen, aim_share))
        selection = Selection(run, incumbent.chosen, aim_share)
        sweeps = in_turn(tuning.ANNEALING_SWEEPS, turn)
        for temperature in np.linspace(1, -0.2, sweeps).clip(0):
            for i in selection.positions_in_turn():
                others = selection.chosen[:i] + selection.chosen[i + 1 :]
                toward_multipliers = multipliers - reweighted(run.w, others)
                pull = in_turn(tuning.ANNEALING_PULLS, turn) * toward_multipliers
                noise = temperature * in_turn(tuning.ANNEALING_NOISES, turn) + LEAST_NOISE
                bias = temperature * pull + noise * random_gains(run.w, run.rng)
                yield from self.move(selection, i, bias)
        yield from tabu_search(selection)

    def move(self, selection: Selection, i: int, bias: Vector) -> Iterator[Selection]:
        """Position i trades pieces with other positions, and then borrows from good solutions."""
        run, free = self.run, self.run.record.free
        for _ in range(1 if selection.aim is None else tuning.TRADES):
            j = free[run.rng.integers(len(free))]
            if j != i:
                selection.trade(i, j)
                yield selection
        gain = selection.gain(i) + bias
        known = run.pool.ranked(gain, 4 * tuning.DONORS)
        answer = run.best(gain, known[0], prove=False)
        donors = [max(answer.solutions, key=lambda X: total(gain, X))]
        donors += [known[m] for m in run.rng.permutation(len(known))[: tuning.DONORS]]
        for donor in dict.fromkeys(donors):
            selection.borrow(i, donor, bias)
            yield selection
