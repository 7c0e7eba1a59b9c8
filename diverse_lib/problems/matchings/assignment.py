"""The best matching of size r as one assignment problem, which scipy solves in compiled code.

In a bipartite graph, the nodes of one side are assigned to those of the other. As in Lemma 11,
dummy rows and columns take up the nodes that stay unmatched.

In any other graph, let 2r nodes each point an arrow along an edge, no two at the same node. Every
matching of size r gives such an assignment, with two arrows on each edge. So the best assignment
gains at least twice as much as the best matching. Its arrows form paths and cycles. If no cycle is
odd, then taking every other arrow splits them into two matchings of size r. Neither can gain more
than half of the total, so both are best.
"""

import numpy as np
from numpy.typing import NDArray

from ...framework.problem import Vector
from .reduction import Indices

Mask = NDArray[np.bool_]


def by_assignment(ends: Indices, gain: Vector, r: int, n: int) -> list[int] | None:
    """Positions in `ends` of the best matching of size r on the nodes 0, …, n − 1.

    Returns None if there is no assignment, or if the best one has an odd cycle.
    """
    u, v = ends.T
    size = n + (n - 2 * r)  # The nodes, and a dummy for each node that stays unmatched.
    cost = np.full((size, size), np.inf)
    cost[u, v] = cost[v, u] = -gain
    cost[n:, :n] = cost[:n, n:] = 0
    target = cheapest_assignment(cost)
    if target is None:
        return None
    arrows = {tail: head for tail, head in enumerate(target[:n].tolist()) if head < n}
    tails = every_other_arrow(arrows)
    if tails is None:
        return None
    mate = np.full(n, -1)
    mate[tails] = target[tails]
    return np.flatnonzero((mate[u] == v) | (mate[v] == u)).tolist()


def every_other_arrow(arrows: dict[int, int]) -> list[int] | None:
    """The tails of half of the arrows, no two in a row, or None if a cycle is odd.

    `arrows` maps each tail to its head, and is used up.
    """
    heads = set(arrows.values())
    path_starts = [tail for tail in arrows if tail not in heads]
    tails = []
    # `take` carries over from path to path, so that only every second odd path gets a spare arrow.
    take = True
    for start in path_starts + list(arrows):  # What is left after the paths lies on cycles.
        node, take_at_start = start, take
        while node in arrows:
            if take:
                tails.append(node)
            node = arrows.pop(node)
            take = not take
        if node == start and take != take_at_start:
            return None
    return tails


def by_bipartite_assignment(ends: Indices, gain: Vector, r: int, left: Mask) -> list[int] | None:
    """Positions in `ends` of the best matching of size r, or None if there is no such matching.

    `left` marks the nodes of one side. The smaller side gives the rows of the matrix.
    """
    if 2 * left.sum() > len(left):
        left = ~left
    rows, columns = int(left.sum()), int((~left).sum())
    if r > rows:
        return None
    number_in_side = np.where(left, left.cumsum(), (~left).cumsum()) - 1
    row, column = number_in_side[left_end_first(ends, left)].T
    if r == rows:  # Every row is matched, and scipy leaves the spare columns out by itself.
        cost = np.full((rows, columns), np.inf)
    else:
        size = rows + columns - r
        cost = np.full((size, size), np.inf)
        cost[rows:, :columns] = cost[:rows, columns:] = 0
    cost[row, column] = -gain
    target = cheapest_assignment(cost)
    if target is None:
        return None
    return np.flatnonzero(target[row] == column).tolist()


def cheapest_assignment(cost: Vector) -> Indices | None:
    """A different column for each row at the least total cost, or None if that is infinite."""
    from scipy.optimize import linear_sum_assignment

    try:
        columns: Indices = linear_sum_assignment(cost)[1]
    except ValueError:
        return None
    return columns


def left_side(ends: Indices, n: int) -> Mask | None:
    """Mark the nodes of one side of a graph without loops, or return None if it is not bipartite.

    The bipartite double cover has two copies of each node, and each edge leads from a first copy
    to a second. The two copies of a node are connected exactly if its component has an odd cycle.
    """
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    u, v = both_directions(ends).T
    double_cover = coo_array((np.ones(len(u)), (u, v + n)), (2 * n, 2 * n))
    _, component = connected_components(double_cover, directed=False)
    of_first_copy, of_second_copy = component.reshape(2, n)
    if (of_first_copy == of_second_copy).any():
        return None
    left: Mask = of_first_copy < of_second_copy
    return left


def left_end_first(ends: Indices, left: Mask) -> Indices:
    """The edges of a bipartite graph, each turned so that it starts on the left side."""
    return np.where(left[ends[:, :1]], ends, ends[:, ::-1])


def both_directions(ends: Indices) -> Indices:
    """All the edges as they are given, and then all of them reversed."""
    return np.vstack([ends, ends[:, ::-1]])
