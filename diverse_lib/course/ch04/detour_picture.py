"""The triangle inequality on points: an optimal pair, and its detours through chosen points."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ...drawing.board import DASHES
from ...drawing.canvas import ON_TOP, Picture, heading, legend, panels, text
from ...drawing.palette import FAINT, INK, MUTED, PAPER
from ...support.errors import DiverseError
from ..ch01.blocks import Place, blocks_apart, walk
from ..ch01.proof_film import CHOSEN, OPTIMAL
from ..ch01.swap_picture import WALK

DOT: dict[str, Any] = {"linestyle": "", "marker": "o", "markersize": 9}
SQUARE: dict[str, Any] = {"linestyle": "", "marker": "s", "mfc": "none", "mec": OPTIMAL}
DETOUR: dict[str, Any] = {"color": INK, "linewidth": 1.8, "linestyle": DASHES}


def fill_of(point: str, chosen: Collection[str], optimal: Collection[str]) -> str:
    """The colours of chapter 01b. A point that is neither chosen nor optimal is hollow."""
    if point in chosen and point in optimal:
        return INK
    if point in chosen:
        return CHOSEN
    if point in optimal:
        return OPTIMAL
    return PAPER


def draw_plane(
    ax: Axes, points: Mapping[str, Place], chosen: Collection[str], optimal: Collection[str]
) -> None:
    """The points under their letters, on a grid of city blocks."""
    places = np.array(list(points.values()))
    (left, bottom), (right, top) = places.min(axis=0), places.max(axis=0)
    ax.set(xlim=(left - 0.7, right + 0.7), ylim=(bottom - 0.7, top + 0.7))
    style: Any = {"color": FAINT, "linewidth": 0.5, "zorder": 0}
    ax.vlines(np.arange(left, right + 1), bottom, top, **style)
    ax.hlines(np.arange(bottom, top + 1), left, right, **style)
    for point, (x, y) in points.items():
        fill = fill_of(point, chosen, optimal)
        rim, ink = (MUTED, INK) if fill == PAPER else (fill, PAPER)
        ax.scatter(x, y, 250, fill, edgecolors=rim, zorder=ON_TOP)
        text(ax, x, y, point, 10, color=ink)
        if point in optimal:
            ax.plot(x, y, markersize=21, **SQUARE)


def draw_walk(ax: Axes, points: Mapping[str, Place], a: str, b: str, style: Any) -> int:
    """Draw a shortest walk from a to b, with its length on its longer part, and return that."""
    start, corner, end = walk(points[a], points[b], list(points.values()))
    ax.plot(*zip(start, corner, end), **style)
    farther = max(start, end, key=lambda place: blocks_apart(place, corner))
    x, y = np.mean([corner, farther], axis=0)
    length = blocks_apart(start, end)
    plate = {"boxstyle": "round,pad=0.2", "facecolor": PAPER, "edgecolor": "none"}
    text(ax, x, y, length, 12, bbox=plate, weight="bold")
    return length


def show_detour(
    points: Mapping[str, Place],
    chosen: Collection[str],
    optimal: Collection[str],
    pair: Sequence[str],
) -> Picture:
    """The ℓ₁ distance of `pair` beside its detour, in one panel for each chosen point."""
    for point in (*chosen, *optimal, *pair):
        if point not in points:
            raise DiverseError(f"There is no point {point!r}.")
    if len(pair) != 2 or not chosen:
        raise DiverseError("A detour needs a pair of two points, and at least one chosen point.")
    a, b = pair
    picture = Picture(
        "The points on a grid, with the chosen and the optimal ones marked. Each panel shows the "
        f"direct way from {a} to {b}, and the detour through one of the chosen points.",
        330,
    )
    for ax, via in zip(panels(picture, len(chosen), (0, 4, 880, 300), 1.5), chosen):
        draw_plane(ax, points, chosen, optimal)
        direct = draw_walk(ax, points, a, b, WALK)
        there, back = draw_walk(ax, points, a, via, DETOUR), draw_walk(ax, points, via, b, DETOUR)
        heading(ax, f"direct: {direct}; through {via}: {there} + {back} = {there + back}")
    key = {"chosen": {"color": CHOSEN, **DOT}, "optimal": {"markersize": 9, **SQUARE}}
    if set(chosen) & set(optimal):
        key["shared"] = {"color": INK, **DOT}
    legend(picture, {**key, f"the direct way from {a} to {b}": WALK, "a detour": DETOUR})
    return picture
