"""The reduction behind Theorem 17: from independent sets of a cubic graph H to cuts of G.

    independent set of H  ⇄  independent set of H′  ⇄  disjoint minimum cuts of G
                   lift, project (Lemma 18)    cuts_around, vertices_inside (Lemma 19)

By Observation 1, k cuts of G have d_sum = 3k(k − 1) exactly when they are disjoint.
"""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any

import networkx as nx

from ...support.checks import brief, in_order
from ...support.collections import as_set, as_sets
from ...support.errors import DiverseError
from ..graphs import conversion

Vertices = frozenset[Any]


@dataclass(frozen=True, eq=False)
class Gadget:
    """The graphs that `cut_gadget` builds from a cubic graph H.

    Attributes
    ----------
    subdivided : networkx.Graph
        H′, which is H with two new vertices on each edge.
    graph : networkx.Graph
        G, which is H′ with the apex joined to all the new vertices.
    apex : hashable
        The name of the apex, v* in the paper.
    """

    subdivided: nx.Graph
    graph: nx.Graph
    apex: Hashable
    _original: nx.Graph = field(repr=False)
    _paths: list[tuple[Any, Any, Any, Any]] = field(repr=False)  # u, a, b, v for each edge uv.

    def __repr__(self) -> str:
        return f"<cut gadget: {len(self.graph):,} vertices, {self.graph.size():,} edges>"


def cut_gadget(H: nx.Graph) -> Gadget:
    """Build the graph that shows that finding diverse minimum cuts is NP-hard.

    From a cubic graph H with m edges it builds H′, which has two new vertices on each edge, and G,
    which is H′ with an *apex* that is joined to all the new vertices. H has an independent set of
    s vertices exactly if G has s + m disjoint minimum cuts.

    Parameters
    ----------
    H : networkx.Graph
        A simple graph in which every vertex has three neighbours.

    Returns
    -------
    Gadget
        Its `graph` is G, its `subdivided` is H′, and its `apex` is the name of the apex. The
        vertices of H keep their names, the new vertex next to u on the edge uv is ``(u, v)``, and
        the apex is ``"v*"``. A name that H already uses is wrapped in a tuple.

    Raises
    ------
    DiverseError
        If H is not undirected, simple and cubic.

    References
    ----------
    Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions
    in Combinatorial Problems", Theorem 17.

    Examples
    --------
    >>> cut_gadget(nx.complete_graph(4))
    <cut gadget: 17 vertices, 30 edges>
    """
    check_cubic(H)
    subdivided = nx.empty_graph(list(H))

    def new_vertex(name: Hashable) -> Hashable:
        while name in subdivided:
            name = (name,)
        return name

    paths = []
    for u, v in H.edges():
        a = new_vertex((u, v))
        subdivided.add_edge(u, a)
        b = new_vertex((v, u))
        subdivided.add_edge(a, b)
        subdivided.add_edge(b, v)
        paths.append((u, a, b, v))
    graph, apex = subdivided.copy(), new_vertex("v*")
    graph.add_edges_from((x, apex) for path in paths for x in path[1:3])
    return Gadget(subdivided, graph, apex, nx.Graph(H), paths)


def lift(gadget: Gadget, independent: Iterable[Hashable]) -> Vertices:
    """Lemma 18, upward: an independent set of H, and a new vertex from each of its m edges."""
    S = as_independent(gadget._original, independent, "H")
    return S | {b if u in S else a for u, a, b, _ in gadget._paths}


def project(gadget: Gadget, independent: Iterable[Hashable]) -> Vertices:
    """Lemma 18, downward: from an independent set of H′, one of H with at most m vertices fewer.

    Each edge of H costs at most one vertex: a new one or, if both its ends are in, one of those.
    """
    S = {v for v in as_independent(gadget.subdivided, independent, "H′") if v in gadget._original}
    for u, _, _, v in gadget._paths:
        if u in S:
            S.discard(v)
    return frozenset(S)


def cuts_around(gadget: Gadget, vertices: Iterable[Hashable]) -> list[frozenset[Any]]:
    """Lemma 19, forward: the three edges of G at each of these vertices of H′.

    The cuts are disjoint exactly when the vertices are independent.
    """
    chosen = as_vertices(gadget.subdivided, vertices, "H′")
    place = {v: i for i, v in enumerate(gadget.graph)}  # G.edges names the earlier end first.
    return [
        frozenset((u, v) if place[u] < place[v] else (v, u) for u in gadget.graph[v])
        for v in gadget.subdivided
        if v in chosen
    ]


def vertices_inside(gadget: Gadget, cuts: Iterable[Iterable[Any]]) -> Vertices:
    """Lemma 19, backward: the one vertex of H′ that each minimum cut of G cuts off."""
    found: set[Any] = set()
    for cut in as_sets(cuts, "cuts"):
        edges = {frozenset(e) for e in cut if isinstance(e, tuple) and e in gadget.graph.edges}
        # A minimum cut is three edges of G that share a vertex other than the apex.
        shared = frozenset.intersection(*edges) if len(edges) == len(cut) == 3 else frozenset()
        if not shared - {gadget.apex}:
            raise DiverseError(f"{brief(in_order(cut))} is not a minimum cut of G.")
        found |= shared
    return frozenset(found)


def check_cubic(H: Any) -> None:
    """Raise unless H is an undirected, simple and cubic graph."""
    if not isinstance(H, nx.Graph) or H.is_directed():
        given = "a directed one" if isinstance(H, nx.Graph) else brief(H)
        raise DiverseError(
            f"cut_gadget needs an undirected networkx graph, not {given}.{conversion(H)}"
        )
    need = "cut_gadget needs a simple cubic graph (three neighbours at every vertex), but"
    if not H:
        raise DiverseError(f"{need} this one has no vertices.")
    for v, degree in H.degree:
        if v in H[v]:
            raise DiverseError(f"{need} vertex {brief(v)} has a loop.")
        if degree != 3:
            raise DiverseError(f"{need} vertex {brief(v)} has degree {degree}.")
        if len(H[v]) != 3:
            raise DiverseError(f"{need} vertex {brief(v)} has parallel edges.")


def as_vertices(graph: nx.Graph, vertices: Iterable[Hashable], name: str) -> Vertices:
    """The vertices as a set, if they are all in the graph, which messages call `name`."""
    chosen = as_set(vertices, "The vertices")
    if unknown := in_order(v for v in chosen if v not in graph):
        raise DiverseError(f"{brief(unknown[0])} is not a vertex of {name}.")
    return chosen


def as_independent(graph: nx.Graph, vertices: Iterable[Hashable], name: str) -> Vertices:
    """Like `as_vertices`, but no two of them may be adjacent."""
    chosen = as_vertices(graph, vertices, name)
    for u, v in graph.edges:
        if u in chosen and v in chosen:
            raise DiverseError(
                f"The set is not independent: {brief(u)} and {brief(v)} are adjacent in {name}."
            )
    return chosen
