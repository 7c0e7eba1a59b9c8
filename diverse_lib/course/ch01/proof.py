"""The quantities in the proof of Theorem 4, and the ten points on which they are worked out."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from ...framework import dispersion
from ...framework.problem import Vector
from .blocks import NAMES, START, Place, distances

#: These are not the points of the activity, whose optimum the proof's picture would give away.
PLACES = ((8, 5), (5, 4), (6, 4), (7, 5), (10, 1), (0, 2), (2, 8), (0, 7), (13, 8), (2, 1))


class Round:
    """One round of Algorithm 1, in which the chosen points Y are compared with the optimal ones O.

    `chosen` and `optimal` list their t unshared points (Y′ and O′) first, and the shared ones last.
    `table` has a row for each point of Y and a column for each point of O, in that order, and so
    has `improvements` for Y′ and O′.
    """

    def __init__(self, distance: Vector, chosen: Sequence[int], optimal: Sequence[int]) -> None:
        self.shared = sorted(set(chosen) & set(optimal))
        self.chosen = sorted(set(chosen) - set(optimal)) + self.shared
        self.optimal = sorted(set(optimal) - set(chosen)) + self.shared
        self.k = k = len(chosen)
        self.t = t = k - len(self.shared)

        self.table = distance[np.ix_(self.chosen, self.optimal)]
        self.across = float(self.table.sum())
        self.frame = float(self.table[:t, :t].sum())
        self.d_sum = dispersion.spread(distance, chosen)
        self.optimum = dispersion.spread(distance, optimal)
        self.target = (k - 1) * self.optimum / (k + 1)
        self.shortfall = self.target - self.d_sum

        self.improvements = np.zeros((t, t))
        for i, j in product(range(t), repeat=2):
            swapped = self.chosen.copy()
            swapped[i] = self.optimal[j]
            self.improvements[i, j] = dispersion.spread(distance, swapped) - self.d_sum


def example_round(shared: bool) -> Round:
    """Algorithm 1's first round, or else its second, by which time Y contains a point of O."""
    distance = distances(PLACES)
    chosen = next(dispersion.swap_points(distance, START)) if shared else list(START)
    return Round(distance, chosen, dispersion.best_points(distance, len(START)))


def proof_example(shared: bool = False) -> tuple[dict[str, Place], list[str], list[str]]:
    """The points of `one_round(shared)` by their letters, the chosen Y and the optimal O."""
    example = example_round(shared)
    points: dict[str, Place] = dict(zip(NAMES, PLACES))
    return points, [NAMES[y] for y in example.chosen], [NAMES[x] for x in example.optimal]
