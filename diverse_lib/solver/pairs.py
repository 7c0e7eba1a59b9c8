"""A list of solutions as a 0/1 matrix, and the distances between them, pair by pair."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..framework.diversity import counts, exact_sum
from ..framework.problem import Solution, Vector

if TYPE_CHECKING:
    from scipy.sparse import csr_array


def incidence(solutions: Iterable[Iterable[int]], size: int) -> "csr_array":
    """A 0/1 matrix with a row for each solution and a column for each of `size` elements."""
    from scipy.sparse import csr_array  # It is slow to load, and many runs never get here.

    rows = [sorted(solution) for solution in solutions]
    columns = np.array([e for row in rows for e in row], dtype=np.intp)
    starts = np.cumsum([0, *map(len, rows)])
    return csr_array((np.ones(len(columns)), columns, starts), shape=(len(rows), size))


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
    """The distance of the closest pair among two or more solutions.

    Rounding in the table can put two nearly tied pairs in the wrong order. So every pair that may
    be the closest is added up again exactly, unless rounding cannot have changed the order.
    """
    w = np.array(weights, dtype=float)
    table = distance_table(w, solutions)
    table[np.tri(len(table), dtype=bool)] = np.inf  # This leaves each pair once.
    floats_are_exact = (w % 1 == 0).all() and w.sum() < 2.0**52
    if floats_are_exact or len(set(weights)) == 1:
        candidates = [list(divmod(int(table.argmin()), len(table)))]
    else:
        candidates = np.argwhere(table <= table.min() * (1 + (len(w) + 2) * 2.0**-51)).tolist()
    return min(exact_sum([weights[e] for e in solutions[i] ^ solutions[j]]) for i, j in candidates)
