"""A warm start for the blossom algorithm on large perfect matchings.

Adding a number y(v) to the gain of every edge at v changes all perfect matchings by the same
amount, so any potentials y keep the answer. With y near the dual of the assignment relaxation, the
edges of the best matching get the highest gains, and the algorithm finds most of them at once.
"""

import math

import numpy as np
from numpy.typing import NDArray

from ...framework.problem import Vector
from .assignment import both_directions
from .blossom import scaled_gains
from .reduction import Indices

# The relaxation sees the gains rounded to about this many values. More values give a better start,
# but scipy is slow on near ties. The matching is exact either way.
GAIN_LEVELS = 2**14


def warm_start(ends: Indices, gain: Vector, n: int) -> NDArray[np.object_] | None:
    """Integer gains with the same best perfect matching, or None if there is surely none."""
    _, exponent = math.frexp(np.ptp(gain) / GAIN_LEVELS)
    unit = 2.0**exponent
    rounded = np.rint(gain / unit)
    cost = rounded.max() - rounded + 1  # At least 1, because scipy reads 0 as a missing edge.
    y = potentials(ends, cost, n)
    if y is None:
        return None
    # Scale both together and add them as Python's integers, so that the sums are not rounded.
    scaled = np.array(scaled_gains(np.append(y * unit, gain)), dtype=object)
    scaled_y, scaled_gain = scaled[:n], scaled[n:]
    return scaled_gain + scaled_y[ends[:, 0]] + scaled_y[ends[:, 1]]


def potentials(ends: Indices, cost: Vector, n: int) -> Vector | None:
    """The y of greatest sum with y(u) + y(v) ≤ cost(uv), or None if there is no assignment."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    cost = np.tile(cost, 2)
    tail, head = both_directions(ends).T.astype(np.int32)
    try:
        _, target = min_weight_full_bipartite_matching(csr_array((cost, (tail, head)), (n, n)))
    except ValueError:
        return None

    # scipy does not return the duals, so recover them by Bellman–Ford. Moving a row from its
    # assigned column to another is an arc between the two columns, as long as its extra cost.
    is_assigned = target[tail] == head
    assigned_cost = np.bincount(tail[is_assigned], cost[is_assigned], n)
    assigned_column = target[tail]
    extra_cost = cost - assigned_cost[tail]
    column_dual = np.zeros(n)
    while True:
        distance = column_dual[assigned_column] + extra_cost
        if not (distance < column_dual[head]).any():
            break
        np.minimum.at(column_dual, head, distance)
    row_dual = assigned_cost - column_dual[target]
    return (row_dual + column_dual) / 2
