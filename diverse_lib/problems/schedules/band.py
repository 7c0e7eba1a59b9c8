"""Lemma 25's table, filled only where the q-th of r intervals can stand.

Row q of the table is −∞ until q intervals fit. It is never read past the point after which r − q
more intervals no longer fit. The cells between these two points form a band, which has only O(n)
cells in all when r is the largest size possible.
"""

from bisect import bisect_left
from math import isqrt

import numpy as np

from ...framework.problem import Vector
from ...support.clock import tick
from ...support.errors import TooLarge
from .table import Positions

MAX_CELLS = 10**9  # A larger band would take seconds for each extension, and is refused.
CELLS_IN_MEMORY = 10**7  # A larger band is filled in blocks: less memory, but twice the time.
# Totals are shifted only if no gain is negative by more than this many times the highest gain.
# A larger shift would round away too many digits of the gains that matter.
MAX_NEGATIVE_RATIO = 100

#: For each row, a pair (first, stop): the row looks at the intervals with first ≤ i < stop.
Band = list[tuple[int, int]]


def band_of(before: Positions, r: int) -> Band | None:
    """The band, or None if r intervals do not fit."""
    # `.data` is a memoryview, whose items are quicker to read one by one than an array's.
    max_before = np.maximum.accumulate(before).data
    firsts, stops = [], []
    # Schedule greedily from the left to see where each row turns finite, and from the right to
    # see where it stops being read.
    first_finite, stop = 0, len(before)
    for _ in range(r):
        if stop == 0:
            return None
        # All rows share one array, so a row must overwrite the one above wherever that is finite.
        firsts.append(max(first_finite - 1, 0))
        stops.append(stop)
        first_finite = bisect_left(max_before, first_finite, first_finite) + 1
        stop = max_before[stop - 1]
    return list(zip(firsts, reversed(stops)))


def cells(band: Band) -> int:
    """The number of cells in the band."""
    return sum([stop - first for first, stop in band])


def positive_offset(gain: Vector, r: int) -> float | None:
    """A number from which to start, so that no total of up to r gains has its sign bit set.

    Such floats, and −∞, are in the same order as their bits read as integers, and numpy's running
    maximum is four times as quick on integers. Returns None if the offset would be too large.
    """
    lowest = float(gain.min())
    if lowest >= 0:
        # This must be +0.0. The bits of −0.0 are the lowest integer, below those of −∞. A gain
        # of −0.0 does no harm, because +0.0 + −0.0 is +0.0.
        return 0.0
    if -lowest > MAX_NEGATIVE_RATIO * gain.max():
        return None
    lowest_total = max(r * lowest, float(np.minimum(gain, 0).sum()))
    return -2 * lowest_total


def fill_rows(
    before: Positions, gain: Vector, band: Band, row: Vector, compare_as: type
) -> list[tuple[Vector, float]]:
    """Turn `row`, which is the row above `band`, into each row of the band in turn.

    Returns for each row the best total that ends with each of its intervals, and its last cell.
    """
    rows, running_max = [], np.fmax.accumulate
    row_as_compared: Vector = row.view(compare_as)
    for first, stop in band:
        totals = row.take(before[first:stop])
        totals += gain[first:stop]
        running_max(totals.view(compare_as), out=row_as_compared[first + 1 : stop + 1])
        row[0] = -np.inf
        rows.append((totals, row[stop]))
    return rows


def best_schedule(before: Positions, gain: Vector, band: Band) -> tuple[list[int], list[float]]:
    """A best schedule, and the last cell of each row of the band. Both run from last to first."""
    size, r = cells(band), len(band)
    if size > MAX_CELLS:
        raise TooLarge(
            f"Choosing {r:,} of {len(gain):,} intervals needs a table of {size:,} cells, past "
            f"the limit of {MAX_CELLS:,}. Use a smaller r, or r=None, or a shorter period."
        )
    offset = positive_offset(gain, r)
    compare_as: type = np.int64
    if offset is None:
        offset, compare_as = 0.0, np.float64

    # Go down the band in blocks of rows, and keep only the row above each block as a checkpoint.
    block_height = max(r * CELLS_IN_MEMORY // size, isqrt(r))
    row = np.full(len(gain) + 1, offset)
    checkpoints = []
    for q in range(0, r, block_height):
        if q > 0:
            tick()
            fill_rows(before, gain, band[q - block_height : q], row, compare_as)
        first, stop = band[q]
        checkpoints.append((q, first, row[first : stop + 1].copy()))

    # Go back up: fill each block from its checkpoint, and trace the schedule through it.
    chosen, last_cells = [], []
    p, before_view = len(gain), before.data
    for q, first, saved in reversed(checkpoints):
        row[:first] = -np.inf
        row[first : first + len(saved)] = saved
        block = band[q : q + block_height]
        rows = fill_rows(before, gain, block, row, compare_as)
        for (first, _), (totals, last_cell) in zip(reversed(block), reversed(rows)):
            i = first + int(totals[: p - first].argmax())
            chosen.append(i)
            last_cells.append(last_cell - offset)
            p = before_view[i]
    return chosen, last_cells
