"""The counts m(e) of a list of solutions that changes a little at a time."""

from collections.abc import Collection, Iterable

import numpy as np

from ..framework.problem import Solution, Vector, indices


class Tally:
    """Gives the same numbers as `counts` and `reweighted` in framework/diversity.py, but sooner.

    A search asks about nearly the same k solutions again and again. A tally remembers the last
    list, and reads only the solutions that have joined or left it. They must be distinct.
    """

    def __init__(self, w: Vector) -> None:
        self.w = w
        self.m = np.zeros(len(w))
        self.counted: set[Solution] = set()

    def counts(self, solutions: Iterable[Solution]) -> Vector:
        """m(e): how many of the solutions contain each element."""
        wanted, m = set(solutions), self.m.copy()
        for solution in wanted - self.counted:
            m[indices(solution)] += 1
        for solution in self.counted - wanted:
            m[indices(solution)] -= 1
        self.counted, self.m = wanted, m
        return m

    def reweighted(self, others: Collection[Solution]) -> Vector:
        """The gains of Lemma 6, under which the best solution is the farthest from `others`."""
        return self.w * (len(others) - 2 * self.counts(others))
