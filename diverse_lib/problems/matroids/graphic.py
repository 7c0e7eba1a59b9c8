"""The matroid of a graph: a set of edges is independent if it has no cycle."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import networkx as nx
import numpy as np

from ...support.checks import brief
from ...support.collections import is_series, mapping
from ...support.errors import DiverseError
from ..graphs import conversion, warn_of_blanks
from .matroid import Matroid, Partners


class GraphicMatroid(Matroid):
    """The forests of a graph, given as `{element: (u, v)}` or as a networkx graph.

    The elements of a networkx graph are its edges as `G.edges` yields them. Direction is
    ignored: two opposite arcs are a cycle, and so is a loop.

    >>> GraphicMatroid({"a": (1, 2), "b": (2, 3), "c": (3, 1)})
    <GraphicMatroid of rank 2 on 3 elements>
    """

    def __init__(self, edges: Mapping[Any, tuple[Hashable, Hashable]] | nx.Graph) -> None:
        self._graph = edges.copy() if isinstance(edges, nx.Graph) else None
        if isinstance(edges, nx.Graph):
            edges = {e: e[:2] for e in edges.edges}
        if is_series(edges):
            edges = mapping(edges, "edges")
        if not isinstance(edges, Mapping):
            raise DiverseError(
                "GraphicMatroid needs a networkx graph or a mapping {element: (u, v)}, "
                f"not {brief(edges)}.{conversion(edges)}"
            )
        super().__init__(edges)
        self._edges: dict[Any, tuple[Any, Any]] = {}
        self._ends: dict[Any, tuple[int, int]] = {}  # The same, with the nodes numbered.
        number: dict[Hashable, int] = {}
        for e in self._elements:
            try:
                u, v = edges[e]
                self._ends[e] = number.setdefault(u, len(number)), number.setdefault(v, len(number))
            except (TypeError, ValueError):
                raise DiverseError(
                    f"The edge {brief(e)} must be a pair of nodes (u, v), not {brief(edges[e])}."
                ) from None
            self._edges[e] = u, v
        warn_of_blanks(number)
        self._nodes = len(number)
        self._columns = np.array(list(self._ends.values()), dtype=np.intp).reshape(-1, 2).T

    def _greedy(self, order: Sequence[Any]) -> list[Any]:
        leader, kept = list(range(self._nodes)), []  # Union-find, inline: this is the hot loop.
        for e in order:
            u, v = self._ends[e]
            while leader[u] != u:
                leader[u] = u = leader[leader[u]]
            while leader[v] != v:
                leader[v] = v = leader[leader[v]]
            if u != v:
                leader[u] = v
                kept.append(e)
                if len(kept) == self._nodes - 1:
                    break
        return kept

    def _exchanges(self, base: Collection[Any]) -> Partners:
        above, place, size = self._rooted(base)
        places = np.array(place, dtype=np.intp)[self._columns]

        def partners(e: Any) -> list[Any]:
            u, v = self._ends[e]
            if e in base:  # The edges that join the subtree below e to the rest.
                low = u if place[u] > place[v] else v
                below = (place[low] <= places) & (places < place[low] + size[low])
                crossing = (self._elements[i] for i in (below[0] != below[1]).nonzero()[0].tolist())
                return [f for f in crossing if f != e]
            path = []  # The path between the ends of e. The later end is never above the other.
            while u != v:
                if place[u] < place[v]:
                    u, v = v, u
                u, edge = above[u]
                path.append(edge)
            return path

        return partners

    def _rooted(self, forest: Collection[Any]) -> tuple[dict[int, Any], list[int], list[int]]:
        """For each node: its parent and the edge to it, its place in preorder, its subtree size."""
        around: list[list[tuple[int, Any]]] = [[] for _ in range(self._nodes)]
        for e in forest:
            u, v = self._ends[e]
            around[u].append((v, e))
            around[v].append((u, e))
        above: dict[int, Any] = {}
        place, size = [-1] * self._nodes, [1] * self._nodes
        stack, seen = list(range(self._nodes)), 0
        while stack:
            if place[u := stack.pop()] < 0:
                place[u], seen = seen, seen + 1
                for v, e in around[u]:
                    if place[v] < 0:
                        above[v] = u, e
                        stack.append(v)
        for v, (u, _) in reversed(above.items()):
            size[u] += size[v]
        return above, place, size

    def _numbered(self, elements: Sequence[Any]) -> Matroid:
        return GraphicMatroid({i: self._ends[e] for i, e in enumerate(elements)})
