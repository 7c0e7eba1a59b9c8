"""The intervals of a problem, sorted by their ends.

The algorithms in this folder name an interval by its *position* in this order, while a solution
contains *elements*, which number the intervals in the caller's order.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...framework.problem import Solution, indices
from .table import Positions


class Timeline:
    """Closed intervals of integers, by rising end. Among equal ends, the shorter comes first."""

    def __init__(self, start: Positions, end: Positions) -> None:
        """Element e is the interval from `start[e]` to `end[e]`."""
        #: The element at each position, and the position of each element.
        self.order: Positions = np.lexsort((-start, end))
        self.position: Positions = self.order.argsort()
        #: For each position: its endpoints, and how many intervals end before it starts.
        self.start: Positions = start[self.order]
        self.end: Positions = end[self.order]
        self.before: Positions = self.end.searchsorted(self.start)

    def positions_of(self, elements: Solution) -> Positions:
        """The positions of these elements, rising."""
        return np.sort(self.position[indices(elements)])

    def elements_at(self, positions: ArrayLike) -> Solution:
        """The elements at these positions."""
        return frozenset(self.order[np.asarray(positions, dtype=np.intp)].tolist())

    def are_disjoint(self, positions: Positions) -> bool:
        """Whether no two of the intervals at these rising positions overlap."""
        return bool((positions[:-1] < self.before[positions[1:]]).all())

    def overlapping(self, schedule: Positions) -> NDArray[np.bool_]:
        """For each position, whether it overlaps a schedule, which is given by rising positions."""
        # It is enough to test the first interval of the schedule that has not ended at its start.
        first_not_ended = self.end[schedule].searchsorted(self.start)
        return np.append(self.start[schedule], np.inf)[first_not_ended] <= self.end

    def components(self, elements: Solution) -> list[list[int]]:
        """Split these elements into the groups that are connected by overlaps."""
        positions = self.position[indices(elements)]
        intervals = zip(
            self.start[positions].tolist(),
            self.end[positions].tolist(),
            self.order[positions].tolist(),
        )
        groups: list[list[int]] = []
        latest_end = -np.inf
        for start, end, element in sorted(intervals):
            if start > latest_end:
                groups.append([])
            groups[-1].append(element)
            latest_end = max(latest_end, end)
        return groups
