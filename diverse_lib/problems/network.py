"""Shortest paths under changing costs, and the flow of least convex cost that is made of them.

The relaxations of routes and of schedules both send k units from one node to another, so k runs
of Dijkstra's algorithm solve them. That of matchings has a supply at every node, and so needs the
different algorithm in `matchings/`.
"""

from collections.abc import Callable
from copy import copy
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from ..framework.problem import Vector
from ..support.clock import tick

Indices = NDArray[np.intp]


class Tree(NamedTuple):
    """The shortest paths from one root to every node."""

    #: Each node's distance from the root. It is infinite if there is no path.
    distance: Vector
    #: The last arc of the path to each node. It is −1 for the root, and if there is no path.
    last_arc: Indices


class Network:
    """A directed graph on the nodes 0, …, size − 1, whose arc i leads from tail[i] to head[i].

    Arcs may be parallel. No method changes the network, so threads can share it.
    """

    def __init__(self, tail: Indices, head: Indices, size: int) -> None:
        self.tail, self.head, self.size = tail, head, size
        # scipy's matrix has one entry for each pair of nodes, which parallel arcs must share.
        pairs, self.entry_of_arc = np.unique(tail * size + head, return_inverse=True)
        columns = (pairs % size).astype(np.int32)
        row_starts = (pairs // size).searchsorted(np.arange(size + 1)).astype(np.int32)
        self.layout = csr_array((np.ones(len(pairs)), columns, row_starts), shape=(size, size))

    def tree(self, cost: Vector, root: int) -> Tree:
        """Dijkstra's algorithm. No cost may be negative, and an infinite one closes its arc."""
        from scipy.sparse.csgraph import dijkstra

        cheapest = np.full(self.layout.nnz, np.inf)
        np.minimum.at(cheapest, self.entry_of_arc, cost)
        # A shallow copy is quicker than a new matrix, and keeps these costs from other threads.
        matrix = copy(self.layout)
        matrix.data = cheapest
        distance, parent = dijkstra(matrix, indices=root, return_predecessors=True)
        in_tree = (parent[self.head] == self.tail) & (cost == cheapest[self.entry_of_arc])
        arcs = np.flatnonzero(in_tree)
        last_arc = np.full(self.size, -1)
        last_arc[self.head[arcs]] = arcs
        return Tree(distance, last_arc)

    def path_to_root(self, tree: Tree, node: int) -> list[int]:
        """The arcs of a tree, in order from this node back to the root."""
        last_arc, tail = tree.last_arc.data, self.tail.data  # Memory views are quicker to index.
        arcs = []
        while (arc := last_arc[node]) >= 0:
            arcs.append(arc)
            node = tail[arc]
        return arcs


class FlowNetwork:
    """A directed graph whose arcs carry any number of units. No method changes it."""

    def __init__(self, tail: Indices, head: Indices, size: int) -> None:
        self.tail, self.head = tail, head
        #: Every arc, and then every arc reversed. A reversed arc takes a unit of flow back.
        self.residual = Network(np.r_[tail, head], np.r_[head, tail], size)

    def cheapest_flow(
        self,
        source: int,
        target: int,
        units: int,
        next_unit_cost: Callable[[Indices], Vector],
        potential: Vector,
    ) -> tuple[Indices, Vector]:
        """The flow of least cost, by successive shortest paths, and potentials that prove it best.

        `next_unit_cost(flow)` is what one more unit costs on each arc, and must not fall as the
        flow grows. Dijkstra's algorithm works on reduced costs: the cost of an arc, less the rise
        in potential along it. The given `potential` must leave none of them negative at no flow.
        """
        arcs = len(self.tail)
        flow = np.zeros(arcs, dtype=np.intp)
        for _ in range(units):
            tick()
            rise = potential[self.head] - potential[self.tail]
            to_add = next_unit_cost(flow) - rise
            to_take_back = np.where(flow > 0, rise - next_unit_cost(flow - 1), np.inf)
            reduced = np.maximum(np.concatenate([to_add, to_take_back]), 0)  # Against rounding.
            tree = self.residual.tree(reduced, source)
            potential = potential + np.minimum(tree.distance, tree.distance[target])
            path = np.array(self.residual.path_to_root(tree, target))
            flow[path % arcs] += np.where(path < arcs, 1, -1)
        return flow, potential
