"""The distances between the solutions of a list, pair by pair."""

from collections.abc import Sequence

import numpy as np

from ..framework.diversity import counts, exact_sum, incidence
from ..framework.problem import Solution, Vector


def distance_table(w: Vector, solutions: Sequence[Solution]) -> Vector:
    """The distance of each pair, as a square table.

    d(X, Y) is computed as w(X − Y) + w(Y − X). The formula w(X) + w(Y) − 2·w(X ∩ Y) would lose
    the digits of a small distance between two heavy solutions.
    """
    rows = incidence(solutions, len(w))
    # outside[i, j] is the weight of the elements of solution j that solution i lacks.
    outside = np.array([rows @ (w * (1 - counts([X], len(w)))) for X in solutions])
    return outside + outside.T


def closest(weights: Sequence[float], solutions: Sequence[Solution]) -> float:
    """The distance of the closest pair among two or more solutions."""
    table = distance_table(np.array(weights, dtype=float), solutions)
    np.fill_diagonal(table, np.inf)
    i, j = divmod(int(table.argmin()), len(table))
    return exact_sum([weights[e] for e in solutions[i] ^ solutions[j]])
