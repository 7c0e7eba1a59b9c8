"""How far apart each pair of solutions is, as a triangular table."""

import math
from collections.abc import Collection, Mapping, Sequence
from itertools import combinations
from typing import Any

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from ..support.checks import number
from .canvas import boxes, room, text
from .palette import GLOW, MUTED, colour, name
from .spots import spot, tell

LEAST_SIZE = 5.5  # Of letters, in points.


def distance_axes(ax: Axes, k: int) -> None:
    """The pair i < j has its cell in column i and row j."""
    ax.set(xlim=(-1.4, k - 1.5), ylim=(k + 0.3, 0.5))
    every = math.ceil(3 * LEAST_SIZE * k / room(ax)[0])  # Only these names, if not all fit.
    size, aside = min(10, every * room(ax)[0] / k / 3), (every - 1) / 2
    for i in range(0, k - 1, every):
        text(ax, i, k - 0.1 + aside, name(i), size, color=colour(i), zorder=1)
        text(ax, -0.95 - aside, i + 1, name(i + 1), size, color=colour(i + 1), zorder=1)


def show_distances(
    ax: Axes,
    solutions: Sequence[frozenset[Any]],
    weights: Mapping[Any, float],
    new: Collection[int] = (),
) -> dict[tuple[int, int], float]:
    """The darker a cell, the farther its pair. The pairs of the `new` places get a halo."""
    apart = {
        (i, j): sum(weights.get(e, 1) for e in X ^ Y)
        for (i, X), (j, Y) in combinations(enumerate(solutions), 2)
    }
    farthest = max(apart.values(), default=0) or 1
    boxes(
        ax, apart, facecolors=[to_rgba(MUTED, 0.4 * d / farthest) for d in apart.values()] or "none"
    )
    boxes(ax, [pair for pair in apart if set(pair) & set(new)], edgecolors=GLOW, linewidths=2.5)
    across = room(ax)[0] / abs(ax.viewLim.width)
    words = {pair: rounded(d) for pair, d in apart.items()}
    size = min(10, 1.05 * across / max(map(len, words.values()), default=1))
    for pair in apart if size >= LEAST_SIZE else ():  # Otherwise the pointer tells.
        text(ax, *pair, words[pair], size)
    cells = {f"{name(i)} to {name(j)}": (i - 0.5, j - 0.5, i + 0.5, j + 0.5) for i, j in apart}
    spot(ax, "box", cells)
    tell(ax.figure, "distance", dict(zip(cells, apart.values())))
    return apart


def rounded(value: float, digits: int = 3) -> str:
    """All of the whole part, and at least this many digits."""
    if value % 1 == 0 or abs(value) >= 10 ** (digits - 1):
        return number(round(value))
    return f"{value:,.{digits}g}"
