"""The solutions that a run has met, stored so that all of them can be scored at once."""

import numpy as np

from ..framework.problem import Solution, Vector, indices
from ..support.clock import tick
from . import tuning
from .budget import Budget


class Pool:
    """A bounded set of solutions. When it is full, a new member replaces the oldest."""

    def __init__(self, k: int, budget: Budget) -> None:
        self.k, self.budget = k, budget
        self.members: list[Solution] = []
        #: Each member's position in `members`, and its row in `rows`.
        self.position: dict[Solution, int] = {}
        #: The elements of each member. A short row is filled up with −1.
        self.rows = np.zeros((0, 0), np.intp)
        #: How many solutions have joined, including those that have been replaced since.
        self.joined = 0

    def add(self, X: Solution) -> None:
        """Let a solution join, unless it is a member."""
        if X in self.position:
            return
        height, width = self.rows.shape
        if height == 0:  # The first member tells us how large the solutions are.
            room = tuning.POOL_ENTRIES // (len(X) + 1)
            room = min(max(room, tuning.MIN_POOL_SIZE), tuning.MAX_POOL_SIZE)
            self.rows = np.zeros((room + self.k, 0), np.intp)
        if len(X) > width:
            self.rows = np.pad(self.rows, [(0, 0), (0, len(X) - width)], constant_values=-1)
        i = self.joined % len(self.rows)
        if i < len(self.members):
            del self.position[self.members[i]]
            self.members[i] = X
        else:
            self.members.append(X)
        self.position[X] = i
        self.joined += 1
        self.rows[i, : len(X)] = indices(X)
        self.rows[i, len(X) :] = -1

    def gains(self, gain: Vector) -> Vector:
        """The total gain of each member."""
        tick()
        rows = self.rows[: len(self.members)]
        self.budget.spend(10 + rows.size / 250 + len(gain) / 500)
        return np.append(gain, 0)[rows].sum(axis=1)  # A filling of −1 reads the appended 0.

    def ranked(self, gain: Vector, count: int | None = None) -> list[Solution]:
        """The members by falling gain: all of them, or the first `count`."""
        order = np.argsort(-self.gains(gain), kind="stable")[:count]
        return [self.members[i] for i in order.tolist()]
