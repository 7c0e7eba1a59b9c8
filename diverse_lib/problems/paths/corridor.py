"""The corridor: the arcs that a nearly shortest route from s to t can use.

An arc from u to v is in it if d(s, u) + length + d(v, t) is within the limit on the length. The
arc's detour is length + d(v, t) − d(u, t), which is never negative. The detours of a route add up
to the amount by which it is longer than the shortest, so the limit is one on the sum of detours.
"""

import math

import numpy as np
from numpy.typing import NDArray

from ...framework.problem import Solution, indices
from ..network import Indices, Network

Arc = tuple[int, int, int]  # A tail, a head and an element. An undirected edge has two arcs.
Route = list[int]  # The numbers of the corridor's arcs, in the order of travel.
Exit = tuple[int, int, float]  # The number of an arc out of a node, its head and its detour.

#: Unless lengths are whole, this share of the shortest route's length counts as rounding.
TOLERANCE = 1e-10


class Corridor:
    """The corridor between two different nodes. It has no arcs if there is no route.

    Its nodes are numbered anew, and its arcs are sorted by tail. No method changes it.
    """

    def __init__(
        self, all_arcs: list[Arc], lengths: list[float], s: int, t: int, gap: float, slack: float
    ) -> None:
        #: The length of each element, in the corridor or not.
        self.edge_length = np.array(lengths, dtype=float)
        arcs = np.array(all_arcs, dtype=np.intp).reshape(-1, 3)
        arcs = arcs[(arcs[:, 0] != t) & (arcs[:, 1] != s)]
        tail, head, edge = arcs.T
        size, length = max(s, t, int(arcs[:, :2].max(initial=0))) + 1, self.edge_length[edge]
        from_source = Network(tail, head, size).tree(length, s).distance
        to_target = Network(head, tail, size).tree(length, t).distance
        self.shortest = float(to_target[s]) if to_target[s] < np.inf else 0.0

        total_length = float(self.edge_length.sum())
        allowed = min(gap * self.shortest + slack, total_length)
        whole = bool((self.edge_length % 1 == 0).all()) and total_length < 2.0**51
        #: Lengths that differ by no more than this are equal.
        self.tolerance = 0 if whole else TOLERANCE * self.shortest
        #: The limit on the sum of a route's detours. The factor lets 29% of 100 allow 29.
        self.max_detour = math.floor(allowed * (1 + 1e-15)) if whole else allowed + self.tolerance

        arcs = arcs[from_source[tail] + length + to_target[head] <= self.shortest + self.max_detour]
        arcs = arcs[outside_dead_ends(arcs, s, t, size)]
        arcs = arcs[arcs[:, 0].argsort(kind="stable")]
        nodes, numbers = np.unique(np.r_[arcs[:, 0], arcs[:, 1], s, t], return_inverse=True)
        self.size, self.to_target = len(nodes), to_target[nodes]
        self.source, self.target = numbers[-2:].tolist()
        # For each arc: its two ends, the element that it stands for, its length and its detour.
        self.tail, self.head = numbers[:-2].reshape(2, -1)
        self.edge = arcs[:, 2].copy()
        self.length = self.edge_length[self.edge]
        self.detour = self.length + self.to_target[self.head] - self.to_target[self.tail]

        #: Every detour is a multiple of this. It is 0 if no such number is known.
        self.detour_unit = int(np.gcd.reduce(self.detour.astype(np.int64))) if whole else 0
        if self.detour_unit:  # No route can use the remainder, and bounds are tighter without it.
            self.max_detour -= self.max_detour % self.detour_unit
        self.max_length = self.shortest + self.max_detour
        self.forward = Network(self.tail, self.head, self.size)
        self.backward = Network(self.head, self.tail, self.size)

    def has_detours(self) -> bool:
        """Whether some arc is on no shortest route. If none is, the gap allows nothing more."""
        return bool((self.detour > self.tolerance).any())

    def cheapest_route(self, arc_cost: NDArray[np.float64]) -> Route:
        """The path of least cost from the source to the target, however long. Empty if none."""
        return self.backward.path_to_root(self.backward.tree(arc_cost, self.target), self.source)

    def solution(self, route: Route) -> Solution:
        """The elements of a route."""
        return frozenset(self.edge[route].tolist())

    def route(self, solution: Solution) -> Route | None:
        """The route that consists of these elements, or None if they are no solution."""
        cost = np.full(len(self.edge_length), np.inf)
        cost[indices(solution)] = 1
        route = self.cheapest_route(cost[self.edge])
        if route and len(route) == len(solution) and self.allows(route):
            return route
        return None

    def allows(self, walk: Route) -> bool:
        """Whether a walk from the source to the target is short enough and repeats no node."""
        is_simple = len(set(self.head[walk].tolist())) == len(walk)
        return is_simple and self.detour[walk].sum() <= self.max_detour

    def exits(self, usable: NDArray[np.bool_]) -> list[list[Exit]]:
        """For each node, the usable arcs out of it, as plain lists for a depth-first search."""
        exits: list[list[Exit]] = [[] for _ in range(self.size)]
        arcs = np.flatnonzero(usable)
        columns = arcs, self.tail[arcs], self.head[arcs], self.detour[arcs]
        for arc, u, v, detour in zip(*(column.tolist() for column in columns)):
            exits[u].append((arc, v, detour))
        return exits


def outside_dead_ends(arcs: Indices, s: int, t: int, size: int) -> list[bool]:
    """Which arcs lie on a cycle with an added edge from s to t, if directions are ignored.

    A route that took any other arc would have to come back through a node that it has visited.
    """
    import rustworkx as rx

    pairs = list(map(tuple, np.sort(arcs[:, :2], axis=1).tolist()))
    graph: rx.PyGraph = rx.PyGraph(multigraph=False)
    graph.add_nodes_from(range(size))
    graph.extend_from_edge_list([*pairs, (s, t)])
    block_of = {(min(e), max(e)): i for e, i in rx.biconnected_components(graph).items()}
    block_of_routes = block_of[min(s, t), max(s, t)]
    return [block_of[pair] == block_of_routes for pair in pairs]
