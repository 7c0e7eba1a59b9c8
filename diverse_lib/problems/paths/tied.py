"""The routes that tie for the shortest.

Call an arc from u to v tight if distance(u) + length = distance(v). The shortest routes are the
paths of tight arcs, and these form an acyclic graph. So Weighted Extension is a heaviest path,
which dynamic programming finds in linear time, whatever the signs of the gains.
"""

from collections.abc import Hashable
from itertools import chain, pairwise
from typing import NamedTuple

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ...framework.problem import NOTHING, Solution, Vector, indices
from ..network import Indices
from .corridor import TOLERANCE, Arc


def tight_arcs(arcs: list[Arc], lengths: list[float], s: int, t: int) -> nx.MultiDiGraph | None:
    """The tight arcs that lead to t, with their elements as keys. None if there is no route."""
    whole = all(length == int(length) for length in lengths)
    if whole:
        lengths = [int(length) for length in lengths]  # Python adds integers without rounding.
    graph = nx.DiGraph()
    graph.add_node(s)
    # Of parallel arcs, a DiGraph keeps the one that is added last, which must be the shortest.
    longest_first = sorted(arcs, key=lambda arc: -lengths[arc[2]])
    graph.add_weighted_edges_from((u, v, lengths[e]) for u, v, e in longest_first)
    distance = nx.single_source_dijkstra_path_length(graph, s)
    if t not in distance:
        return None
    tolerance = 0 if whole else TOLERANCE * distance[t]
    tight = nx.MultiDiGraph()
    tight.add_node(t)
    for u, v, e in arcs:
        if u in distance and distance[u] + lengths[e] <= distance[v] + tolerance:
            tight.add_edge(u, v, e)
    tight.remove_nodes_from(set(tight) - nx.ancestors(tight, t) - {t})
    return tight


class Level(NamedTuple):
    """Nodes whose arcs all come from earlier levels, so that numpy can treat them at once."""

    nodes: slice
    #: The arcs into these nodes, and where each node's own arcs begin within that slice.
    arcs: slice
    first_arcs: Indices


class Dag:
    """A directed acyclic graph with one source, as arrays. Arc i stands for the element `edge[i]`.

    The nodes are numbered level by level, so the source is node 0. The arcs are sorted by head.
    """

    def __init__(self, graph: nx.MultiDiGraph, target: Hashable) -> None:
        generations = list(nx.topological_generations(graph))
        number = {node: i for i, node in enumerate(chain.from_iterable(generations))}
        arcs = sorted((number[v], number[u], e) for u, v, e in graph.edges)
        self.head, self.tail, self.edge = np.array(arcs, dtype=np.intp).reshape(-1, 3).T.copy()
        self.size, self.target = len(number), number[target]
        first_arc = self.head.searchsorted(np.arange(self.size + 1))
        level_ends = np.cumsum([len(nodes) for nodes in generations]).tolist()
        self.levels = []  # All but the source's.
        for start, end in pairwise(level_ends):
            arcs_in = slice(int(first_arc[start]), int(first_arc[end]))
            first_arcs = first_arc[start:end] - first_arc[start]
            self.levels.append(Level(slice(start, end), arcs_in, first_arcs))

    def heaviest(self, gain: Vector) -> tuple[float, NDArray[np.bool_]]:
        """The greatest gain of a path to the target, and which arcs end a best path to their head.

        Here, `gain` has an entry for each arc.
        """
        value, tail, max_by_node = np.zeros(self.size), self.tail, np.maximum.reduceat
        for nodes, arcs, first_arcs in self.levels:
            value[nodes] = max_by_node(value[tail[arcs]] + gain[arcs], first_arcs)
        return value[self.target], value[self.tail] + gain == value[self.head]

    def route(self, is_best: NDArray[np.bool_]) -> Solution:
        """The elements of a path from the source to the target that uses only these arcs."""
        arcs = np.flatnonzero(is_best)
        arc_into = np.zeros(self.size, dtype=np.intp)
        np.maximum.at(arc_into, self.head[arcs], arcs)
        last_arc, tail = arc_into.data, self.tail.data  # Memory views are quicker to index.
        path, node = [], self.target
        while node != 0:
            path.append(last_arc[node])
            node = tail[path[-1]]
        return frozenset(self.edge[path].tolist())


class TiedRoutes:
    """The paths of a `Dag`, as the solutions of a problem with so many `elements`."""

    def __init__(self, dag: Dag, elements: int) -> None:
        self.dag, self.elements = dag, elements
        #: The work of one extension, in the unit of `Oracle.work`.
        self.call_work = 20 + 3.0 * len(dag.levels) + len(dag.edge) / 40 + elements / 500

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """Weighted Extension. An arc is closed by giving it a gain of −∞."""
        dag = self.dag
        marks = np.zeros(len(gain))
        marks[indices(exclude)] = -np.inf
        arc_gain = (gain + marks)[dag.edge]
        if include:
            # A first pass counts required edges, and closes the arcs of paths that miss some.
            marks[indices(include)] = 1
            required_on_route, is_best = dag.heaviest(marks[dag.edge])
            if required_on_route < len(include):
                return None
            arc_gain[~is_best] = -np.inf
        best_gain, is_best = dag.heaviest(arc_gain)
        return None if best_gain == -np.inf else dag.route(is_best)

    def contains(self, solution: Solution) -> bool:
        """Whether these edges form one of the routes."""
        gain = np.full(self.elements, -np.inf)
        gain[indices(solution)] = 1
        return self.extend(gain, NOTHING, NOTHING) == solution
