"""The state that the driver and the moves of the default method share."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ..framework.problem import Solution, Vector, total
from ..support.checks import brief, in_order
from ..support.clock import tick
from ..support.errors import DiverseError, TooLarge
from . import tuning
from .budget import Budget, OverBudget
from .methods import search_all_solutions
from .oracle import Answer, Oracle
from .pool import Pool
from .record import Incumbent, Record
from .sampling import Sampler


class Run:
    """One run of the default method. All its questions to the oracle pass through here.

    `ranked` asks for exact answers, and stops a search that runs far past the budget. `best` asks
    for answers that may be approximate, and keeps them in the pool.
    """

    def __init__(self, oracle: Oracle, record: Record, seed: int, effort: float) -> None:
        self.oracle, self.record, self.seed, self.effort = oracle, record, seed, effort
        self.problem, self.approximate = oracle.problem, oracle.approximate
        self.w, self.k = self.problem._w, record.k
        self.rng = np.random.default_rng(seed)
        self.budget = Budget(oracle, record.clock)
        self.pool = Pool(self.k, self.budget)
        self.affordable_work = tuning.AFFORDABLE_WORK * max(effort, 1)
        skipping_calls = self.affordable_work / oracle.call_work
        if self.k <= tuning.ALWAYS_ALGORITHM_1_K:
            skipping_calls *= tuning.SMALL_K_SKIPPING_FACTOR
        self.sampler = Sampler(oracle, skipping_calls)
        #: The work that the greedy start took. It is the yardstick for later work.
        self.greedy_work = 0.0
        #: The questions asked so far.
        self.calls = 0
        #: Whether the best solution for some gains was taken already, so that Lawler had to split.
        self.has_skipped = False

    @property
    def finished(self) -> bool:
        """Whether the present stage should end, for lack of work left or of anything to gain."""
        return self.budget.left <= 0 or self.record.closed

    @property
    def mean_call_work(self) -> float:
        """The mean work of a question so far, which can be above the oracle's usual figure."""
        return max(self.oracle.call_work, self.oracle.work / (self.calls + 1))

    def ranked(self, gain: Vector) -> Iterator[Solution]:
        """Every solution by falling gain, unless the sampler has had to take over."""
        tick()
        if self.oracle.listed:
            self.count_call()
            return self.oracle.ranked(gain)
        return self.sampler.ranked(self.extend, gain)

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """One exact extension."""
        self.count_call()
        if exclude:
            self.has_skipped = True
        before = self.oracle.work
        found = self.oracle.extend(gain, include, exclude)
        if self.oracle.work == before:  # If a subclass counted nothing, the budget would never end.
            self.budget.spend(self.oracle.call_work)
        return found

    def count_call(self) -> None:
        """A move may pass the budget by a few extensions for each solution, to finish its step."""
        if self.budget.left < -3 * self.k * self.mean_call_work:
            raise OverBudget
        self.calls += 1
        self.budget.spend()

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        """`Oracle.best`, which starts from the best member of the pool unless told otherwise."""
        if start is None and self.pool.members:
            start = self.pool.members[int(self.pool.gains(gain).argmax())]
        answer = self.oracle.best(gain, start, prove)
        self.calls += 1
        for X in answer.solutions:
            self.pool.add(X)
        tolerance = (self.problem._tolerance + 1e-9) * abs(gain).sum()
        if start and total(gain, start) > answer.upper_bound + tolerance:
            raise DiverseError(
                f"No solution should gain more than {answer.upper_bound:.10g}, but "
                f"{brief(in_order(self.problem._decode(start)))} gains {total(gain, start):.10g}. "
                "So Weighted Extension has missed a best solution. check_extension(problem) looks "
                "for the gains at which it does."
            )
        self.budget.spend()
        tick()
        return answer

    def try_listing(self, incumbent: Incumbent, limit: float) -> bool:
        """Search among all solutions if that is possible within the limit. Returns whether it was.

        A listing has a limit of its own, so its work is not taken from the budget of the stage.
        """
        before = self.budget.spent
        with suppress(TooLarge):
            search_all_solutions(self.oracle, self.record, incumbent, limit)
            return True
        self.budget.spend(before - self.budget.spent)
        return False
