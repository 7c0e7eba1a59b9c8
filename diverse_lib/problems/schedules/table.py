"""Lemma 25: the schedule of exactly r intervals with the greatest gain, in O(n log n + nr).

The intervals are sorted by their ends, and `before[i]` counts those that end before interval i
starts. `best[q, p]` is the greatest gain of q disjoint intervals among the first p. Such a schedule
ends with some interval i < p, and its other q − 1 lie among the first `before[i]`.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ...framework.problem import Vector

Positions = NDArray[np.intp]


def fill(before: Positions, gain: Vector, r: int) -> Vector:
    """The table `best`, with −∞ where q intervals do not fit."""
    best = np.full((r + 1, len(gain) + 1), -np.inf)
    best[0] = 0
    for q in range(1, r + 1):
        best[q, 1:] = np.maximum.accumulate(gain + best[q - 1, before])
    return best


def trace(before: Positions, best: Vector) -> Iterator[int]:
    """The intervals of a best schedule, last first. The table's last cell must be finite."""
    p = len(before)
    for row in reversed(best[1:]):
        # A row never falls, so its first maximum is just after the interval that achieved row[p].
        i = int(row[: p + 1].argmax()) - 1
        yield i
        p = before[i]


def largest(before: Positions) -> int:
    """The size of the largest schedule, found by always taking the interval that starts last."""
    # `.data` is a memoryview, whose items are quicker to read one by one than an array's.
    max_before = np.maximum.accumulate(before).data
    size, p = 0, len(before)
    while p > 0:
        size += 1
        p = max_before[p - 1]
    return size


def count(before: Positions, r: int, most: int) -> int:
    """The number of schedules of r intervals, or `most` if that is less.

    This is the recurrence of `fill`, with a sum in place of the maximum.
    """
    schedules = np.ones(len(before) + 1, dtype=np.int64)
    for _ in range(r):
        schedules = np.minimum(np.append(0, schedules[before].cumsum()), most)
    return int(schedules[-1])
