"""The routes that tie for the shortest.

Call an edge from u to v tight if distance(u) + length = distance(v). The shortest routes are the
paths of tight edges, and these form an acyclic graph. So Weighted Extension is a heaviest path,
found level by level in linear time, whatever the signs of the gains.
"""

from collections.abc import Hashable
from itertools import pairwise

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ...framework.problem import NOTHING, Solution, Vector, indices

MOST_EXTRA_ARCS = 200_000  # That cycles of length zero may add.
START: tuple[int, frozenset[int]] = -1, frozenset()


def unfolded(tight: nx.MultiDiGraph, s: int, t: int) -> nx.MultiDiGraph | None:
    """None if cycles of length zero make it too large.

    Only on such a cycle can a route come back to a node. So a place is a node and, within a
    biconnected block of these cycles, the nodes of that block that the route has passed.
    """
    ends = nx.Graph([*tight.edges(), (s, t)])
    usable = next((B for B in nx.biconnected_components(ends) if s in B and t in B), {s})
    arcs = [(u, v, e) for u, v, e in tight.edges(usable, keys=True) if v in usable]
    tight = nx.MultiDiGraph([(u, v, e, {}) for u, v, e in arcs if u != t and v != s])
    knot = {v: i for i, part in enumerate(nx.strongly_connected_components(tight)) for v in part}
    cycles = nx.Graph((u, v) for u, v in tight.edges() if knot[u] == knot[v])
    blocks = enumerate(nx.biconnected_component_edges(cycles))
    block = {arc: i for i, edges in blocks for edge in edges for arc in (edge, edge[::-1])}
    places, waiting, room = nx.MultiDiGraph(), [(s, *START)], len(arcs) + MOST_EXTRA_ARCS
    places.add_nodes_from(waiting)
    while waiting:
        u, inside, passed = here = waiting.pop()
        for _, v, e in tight.out_edges(u, keys=True) if u != t else ():
            if v in passed:
                continue
            if (i := block.get((u, v))) is None:
                there = (v, *START)
            else:
                there = v, i, (passed if i == inside else frozenset()) | {u}
            if there not in places:
                waiting.append(there)
            places.add_edge(here, there, e)
            if (room := room - 1) < 0:
                return None
    return places


class Dag:
    """An acyclic graph with one source, as arrays. Arc i stands for the element `edge[i]`."""

    def __init__(self, places: nx.MultiDiGraph, target: Hashable) -> None:
        generations = list(nx.topological_generations(places))
        number = {p: i for i, p in enumerate(p for level in generations for p in level)}
        arcs = sorted((number[v], number[u], e) for u, v, e in places.edges)
        self.head, self.tail, self.edge = np.array(arcs, dtype=np.intp).reshape(-1, 3).T.copy()
        self.size, self.target = len(number), number[target]
        first = self.head.searchsorted(np.arange(self.size + 1))  # Of the arcs into each node.
        self.levels = [
            (slice(a, b), slice(*first[[a, b]].tolist()), first[a:b] - first[a])
            for a, b in pairwise(np.cumsum([len(level) for level in generations]).tolist())
        ]

    def heaviest(self, gain: Vector) -> tuple[float, NDArray[np.bool_]]:
        """The most gain on a path to the target, and which arcs end a best path to their head."""
        value, tail, largest = np.zeros(self.size), self.tail, np.maximum.reduceat
        for nodes, arcs, firsts in self.levels:
            value[nodes] = largest(value[tail[arcs]] + gain[arcs], firsts)
        return value[self.target], value[self.tail] + gain == value[self.head]

    def route(self, best: NDArray[np.bool_]) -> Solution:
        """The elements on a path of `best` arcs from the source to the target."""
        arcs = np.flatnonzero(best)
        entry = np.zeros(self.size, dtype=np.intp)
        np.maximum.at(entry, self.head[arcs], arcs)
        path, node, tail, entering = [], self.target, self.tail.data, entry.data
        while node:
            path.append(entering[node])
            node = tail[path[-1]]
        return frozenset(self.edge[path].tolist())


class TiedRoutes:
    """The paths of a `Dag`, as solutions over so many `elements`."""

    def __init__(self, dag: Dag, elements: int) -> None:
        self.dag, self.elements = dag, elements
        self.call_work = 20 + 3.0 * len(dag.levels) + len(dag.edge) / 40 + elements / 500

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        dag = self.dag
        allowed = np.zeros(len(gain))
        allowed[indices(exclude)] = -np.inf
        on_arcs = (gain + allowed)[dag.edge]
        if include:  # Keep to the routes with the most edges of `include`.
            allowed[indices(include)] = 1
            most, best = dag.heaviest(allowed[dag.edge])
            if most < len(include):
                return None
            on_arcs[~best] = -np.inf
        total, best = dag.heaviest(on_arcs)
        return None if total == -np.inf else dag.route(best)

    def contains(self, solution: Solution) -> bool:
        """Whether these edges form one of the routes."""
        gain = np.full(self.elements, -np.inf)
        gain[indices(solution)] = 1
        return self.extend(gain, NOTHING, NOTHING) == solution
