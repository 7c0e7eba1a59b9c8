"""The matroid of a graph: a set of edges is independent if it has no cycle."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import networkx as nx
import numpy as np

from ...support.arrays import is_series
from ...support.checks import brief
from ...support.collections import mapping
from ...support.errors import DiverseError
from ..graphs import conversion, warn_of_blanks
from .matroid import Matroid, Partners


class GraphicMatroid(Matroid):
    """A matroid on the edges of a graph, in which a set is independent if it has no cycle.

    The bases of a connected graph are its spanning trees. Direction is ignored, so two opposite
    arcs form a cycle. So does a loop.

    Parameters
    ----------
    edges : networkx.Graph or mapping
        A graph, whose elements are its edges as `G.edges` yields them, or ``{element: (u, v)}``.

    Raises
    ------
    DiverseError
        If `edges` is neither, or an edge is not a pair of nodes.

    Examples
    --------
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
        self._end_array = np.array(list(self._ends.values()), dtype=np.intp).reshape(-1, 2).T

    def _greedy(self, order: Sequence[Any]) -> list[Any]:
        # Kruskal's algorithm. Union-find with path halving is written out, since most of an
        # extension's time is spent here.
        leader, kept = list(range(self._nodes)), []
        for e in order:
            u, v = self._ends[e]
            while leader[u] != u:
                leader[u] = leader[leader[u]]
                u = leader[u]
            while leader[v] != v:
                leader[v] = leader[leader[v]]
                v = leader[v]
            if u != v:
                leader[u] = v
                kept.append(e)
                if len(kept) == self._nodes - 1:
                    break
        return kept

    def _exchanges(self, base: Collection[Any]) -> Partners:
        parent, preorder, subtree_size = self._rooted(base)
        end_positions = np.array(preorder, dtype=np.intp)[self._end_array]

        def across_cut(e: Any) -> list[Any]:
            """The other edges that join the subtree below the tree edge e to the rest."""
            u, v = self._ends[e]
            child = u if preorder[u] > preorder[v] else v
            start = preorder[child]  # A subtree is one stretch of the preorder.
            inside = (start <= end_positions) & (end_positions < start + subtree_size[child])
            crossing = (self._elements[i] for i in (inside[0] != inside[1]).nonzero()[0].tolist())
            return [f for f in crossing if f != e]

        def on_cycle(e: Any) -> list[Any]:
            """The tree edges on the path between the ends of e."""
            u, v = self._ends[e]
            path = []
            while u != v:
                # The node that is later in preorder is no ancestor of the other, so it climbs.
                if preorder[u] < preorder[v]:
                    u, v = v, u
                u, edge = parent[u]
                path.append(edge)
            return path

        return lambda e: across_cut(e) if e in base else on_cycle(e)

    def _rooted(self, forest: Collection[Any]) -> tuple[dict[int, Any], list[int], list[int]]:
        """For each node: its parent and the edge to it, its place in preorder, its subtree size."""
        neighbours: list[list[tuple[int, Any]]] = [[] for _ in range(self._nodes)]
        for e in forest:
            u, v = self._ends[e]
            neighbours[u].append((v, e))
            neighbours[v].append((u, e))
        parent: dict[int, Any] = {}
        preorder, subtree_size = [-1] * self._nodes, [1] * self._nodes
        stack, visited = list(range(self._nodes)), 0  # Any node may be the root of a tree.
        while stack:
            u = stack.pop()
            if preorder[u] < 0:
                preorder[u] = visited
                visited += 1
                for v, e in neighbours[u]:
                    if preorder[v] < 0:
                        parent[v] = u, e
                        stack.append(v)
        for v, (u, _) in reversed(parent.items()):
            subtree_size[u] += subtree_size[v]
        return parent, preorder, subtree_size

    def _numbered(self, elements: Sequence[Any]) -> Matroid:
        return GraphicMatroid({i: self._ends[e] for i, e in enumerate(elements)})
