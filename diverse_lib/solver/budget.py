"""The one limit on the work of the default method."""

import math
from collections.abc import Callable

from ..support.clock import Clock
from .oracle import Oracle


class OverBudget(Exception):
    """Stops work that runs far past the budget, such as a deep search in Lawler's tree."""


class Budget:
    """Compares the work done with the allowance of the present stage of a run.

    The work is the oracle's own count, plus whatever the moves `spend` between their questions to
    it. Until the first `allow` there is no limit, because the first k solutions must be found.
    """

    def __init__(self, oracle: Oracle, clock: Clock) -> None:
        self.oracle, self.clock = oracle, clock
        self.work_of_moves = 0.0
        self.stage_began = 0.0
        self.allowance: Callable[[], float] = lambda: math.inf

    @property
    def spent(self) -> float:
        """All the work of the run so far."""
        return self.oracle.work + self.work_of_moves

    @property
    def left(self) -> float:
        """The work that the stage may still do. It is negative once the stage has done too much."""
        return self.allowance() - (self.spent - self.stage_began)

    def allow(self, allowance: Callable[[], float]) -> None:
        """Begin a stage. Its allowance is a function, since it may follow what the stage learns."""
        self.stage_began, self.allowance = self.spent, allowance

    def spend(self, work: float = 0) -> None:
        """Count work that the oracle does not see, and move the progress bar."""
        self.work_of_moves += work
        done = self.spent - self.stage_began
        if done > 0:
            share = done / (done + max(self.left, 1))
            self.clock.done = max(self.clock.done, 0.1 + 0.9 * share)
