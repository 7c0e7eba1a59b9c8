"""The widgets of chapter 01."""

import math
import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ...drawing.film import Film
from ...framework.dispersion import best_points, greedy_points, swap_points
from ...framework.problem import Vector
from ..activity import Activity
from ..controls import menu, slider
from ..stepper import Stepper
from .menus import menus_film
from .number_line import NumberLine
from .points import FIELD, points_film
from .proof_film import proof_film
from .swapping import Swapping

#: Name → whether a place, measured from the field's middle in half-widths, may be used.
SHAPES: dict[str, Callable[[float, float], bool]] = {
    "scattered": lambda x, y: True,
    "ring": lambda x, y: 0.8 < math.hypot(x, y) < 1,
    "diamond": lambda x, y: abs(x) + abs(y) < 1.1,
    "two towns": lambda x, y: math.hypot(abs(x) - 0.6, 0.6 * y - 0.3 * x) < 0.38,
}


def menu_distances(menus: Sequence[Iterable[Any]], w: Mapping[Any, float]) -> Stepper:
    """Three menus of the stall, pair by pair."""
    return Stepper(lambda: menus_film([*map(frozenset, menus)], w))


def swap_by_hand() -> Activity:
    """The reader against Algorithm 1, on ten points that can be dragged."""
    return Activity(Swapping)


def across_and_within() -> Activity:
    """The reader tries to break negative type on a number line."""
    return Activity(NumberLine)


def one_round(shared: bool = False) -> Stepper:
    """One round in the proof of Theorem 4, on the points of `proof_example(shared)`."""
    return Stepper(lambda: proof_film(shared))


def scatter(shape: str, n: int) -> Vector:
    """n made-up points with whole coordinates, far enough apart for their labels."""
    rng, points = random.Random(1), list[tuple[int, int]]()
    while len(points) < n:
        x, y = (rng.randint(0, side) for side in FIELD)
        inside = SHAPES[shape](2 * x / FIELD[0] - 1, 2 * y / FIELD[1] - 1)
        if inside and all(max(abs(x - u), abs(y - v)) >= 3 for u, v in points):
            points.append((x, y))
    return np.array(points, dtype=float)


def point_swaps() -> Stepper:
    """Algorithm 1 on points in the plane, under the ℓ₁ distance."""

    def film(shape: str, n: int, k: int, start: str) -> Film:
        points = scatter(shape, n)
        distance = cdist(points, points, "cityblock")
        if start == "cluster":  # The k points nearest to the most central one.
            centre = distance.sum(axis=0).argmin()
            first = distance[centre].argsort(kind="stable")[:k].tolist()
        else:
            first = greedy_points(distance, k)
        run = [first, *swap_points(distance, first)]
        return points_film(points, distance, run, best_points(distance, k), 1 - 2 / k)

    return Stepper(
        film,
        shape=menu("layout", list(SHAPES)),
        n=slider("points", 10, 30, 24),
        k=slider("k", 3, 8, 5),
        start=menu("start", ("cluster", "greedy")),
    )
