"""Lemma 25's table, filled only where the q-th of r intervals can stand.

Row q is −∞ until q intervals fit, and is never read past the point after which r − q more no
longer fit. When r is the largest size possible, this band has O(n) cells in all.
"""

from bisect import bisect_left
from math import isqrt

import numpy as np

from ...framework.problem import Vector
from ...support.clock import tick
from ...support.errors import TooLarge
from .table import Positions

MOST_CELLS = 10**9
CELLS_IN_MEMORY = 10**7

#: For each row, the intervals a ≤ i < b that it looks at.
Band = list[tuple[int, int]]


def band_of(before: Positions, r: int) -> Band | None:
    """The band, or None if r intervals do not fit."""
    latest = np.maximum.accumulate(before).data
    starts, stops, a, b = [], [], 0, len(before)
    for _ in range(r):
        if b == 0:
            return None
        starts.append(a and a - 1)  # Where the row above turns finite, so as to overwrite that.
        stops.append(b)
        a, b = bisect_left(latest, a, a) + 1, latest[b - 1]
    return list(zip(starts, reversed(stops)))


def cells(band: Band) -> int:
    return sum([b - a for a, b in band])


def head_start(gain: Vector, r: int) -> float | None:
    """A number to start from that keeps every total positive, unless it would swamp the gains.

    Floats from 0 up, and −∞, are in the same order as their bits read as integers, and numpy's
    running maximum is four times as quick on integers.
    """
    lowest = min(float(gain.min()), 0.0)
    start = -2 * max(r * lowest, float(np.minimum(gain, 0).sum()))
    return start if -lowest <= 100 * max(gain.max(), 0) else None


def sweep(
    before: Positions, gain: Vector, band: Band, row: Vector, kind: type
) -> list[tuple[Vector, float]]:
    """Move `row` down the band. For each row: the best total that ends at each i, and the most."""
    rows, running_max = [], np.fmax.accumulate
    compared: Vector = row.view(kind)
    for a, b in band:
        ending = row.take(before[a:b])
        ending += gain[a:b]
        running_max(ending.view(kind), 0, None, compared[a + 1 : b + 1])
        row[0] = -np.inf
        rows.append((ending, row[b]))
    return rows


def solve(before: Positions, gain: Vector, band: Band) -> tuple[list[int], list[float]]:
    """A best schedule, and the last cell of each row of the band. Both run from last to first.

    A large band is cut into pieces. Only the row above each is kept, to fill it again from.
    """
    size, r = cells(band), len(band)
    if size > MOST_CELLS:
        raise TooLarge(
            f"Choosing {r:,} of {len(gain):,} intervals needs a table of {size:,} cells, past "
            f"the limit of {MOST_CELLS:,}. Use a smaller r, or r=None, or a shorter period."
        )
    height = max(r * CELLS_IN_MEMORY // size, isqrt(r))
    start = head_start(gain, r)
    kind, start = (np.float64, 0.0) if start is None else (np.int64, start)
    row, above = np.full(len(gain) + 1, start), []
    for q in range(0, r, height):
        if q:
            tick()
            sweep(before, gain, band[q - height : q], row, kind)
        a, b = band[q]
        above.append((q, a, row[a : b + 1].copy()))
    chosen, tops, p, earlier = [], [], len(gain), before.data
    for q, a, saved in reversed(above):
        row[:a], row[a : a + len(saved)] = -np.inf, saved
        piece = band[q : q + height]
        rows = sweep(before, gain, piece, row, kind)
        for (a, _), (ending, top) in zip(piece[::-1], rows[::-1]):
            i = a + int(ending[: p - a].argmax())
            chosen.append(i)
            tops.append(top - start)
            p = earlier[i]
    return chosen, tops
