"""Ten made-up points on a grid of city blocks, for the reader's swaps and for the proof."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from scipy.spatial.distance import cdist

from ...drawing.canvas import ON_TOP, Box, Picture, panel, text
from ...drawing.palette import FAINT, INK, MUTED, PAPER
from ...framework.problem import Vector

Place = tuple[int, int]
CORNER = (13, 8)  # Places have whole coordinates from 0 up to these.
NAMES = "abcdefghij"
#: The first four are the start. From there, Algorithm 1 stops short of the optimum.
PLACES = ((8, 3), (6, 4), (5, 3), (6, 5), (12, 0), (0, 7), (11, 8), (3, 8), (1, 0), (10, 5))
START = (0, 1, 2, 3)
#: The points of `swap_by_hand`, by their letters.
POINTS: dict[str, Place] = dict(zip(NAMES, PLACES))


def distances(places: Sequence[Place] = PLACES) -> Vector:
    """The table of ℓ₁ distances."""
    table: Vector = cdist(places, places, "cityblock")
    return table


def grid(picture: Picture, box: Box) -> Axes:
    ax = panel(picture, box)
    ax.set(xlim=(-0.6, CORNER[0] + 0.6), ylim=(-0.5, CORNER[1] + 0.85))
    style: Any = {"color": FAINT, "linewidth": 0.5, "zorder": 0}
    ax.vlines(range(CORNER[0] + 1), 0, CORNER[1], **style)
    ax.hlines(range(CORNER[1] + 1), 0, CORNER[0], **style)
    return ax


def blocks_apart(a: Place, b: Place) -> int:
    """The ℓ₁ distance of two places."""
    return abs(a[0] - b[0]) + abs(a[1] - b[1])


def walk(a: Place, b: Place, places: Sequence[Place]) -> list[Place]:
    """A shortest walk from a to b with one corner: of the two, the one that meets fewer places."""

    def places_met(corner: Place) -> int:
        return sum(
            blocks_apart(end, place) + blocks_apart(place, corner) == blocks_apart(end, corner)
            for end in (a, b)
            for place in places
        )

    return [a, min((b[0], a[1]), (a[0], b[1]), key=places_met), b]


def draw_points(ax: Axes, places: Sequence[Place], fills: dict[int, str]) -> None:
    """Every point under its name. Those without a fill are hollow."""
    x, y = np.transpose(places)
    faces = [fills.get(i, PAPER) for i in range(len(places))]
    rims = [fills.get(i, MUTED) for i in range(len(places))]
    ax.scatter(x, y, 250, faces, edgecolors=rims, zorder=ON_TOP)
    for i, place in enumerate(places):
        text(ax, *place, NAMES[i], 10, color=PAPER if i in fills else INK)
