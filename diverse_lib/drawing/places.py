"""Where a graph's nodes are drawn: at their coordinates, as far as those leave edges in view."""

from collections.abc import Mapping
from numbers import Real
from typing import Any

import networkx as nx
import numpy as np
from scipy.spatial import KDTree

MAX_PLACED_NODES = 500  # Finding places for more takes seconds and shows a hairball.
TOUCHING = 1 / 100  # Of the drawing's extent. Nodes this near look like one.
TURN = np.pi * (3 - 5**0.5)  # The golden angle: its multiples never point the same way.


def given_places(G: nx.Graph) -> dict[Any, Any] | None:
    """Coordinates from the `pos` attribute, or from the labels of a grid."""
    places = {v: p for v, p in G.nodes(data="pos") if _is_point(p)}
    if not places:
        return {v: v for v in G} if len(G) and all(map(_is_point, G)) else None
    if len(places) < len(G) / 2:
        return None
    known = np.array(list(places.values()), dtype=float)
    step = (np.ptp(known, axis=0).max() or 1) / max(len(G) ** 0.5, 6)
    reached = [v for layer in nx.bfs_layers(G.to_undirected(True), list(places)) for v in layer]
    for v in dict.fromkeys([*reached, *G]):
        if v not in places:
            near = np.array([places[u] for u in nx.all_neighbors(G, v) if u in places], dtype=float)
            place = (near if len(near) else known).mean(axis=0)  # Between its neighbours,
            if not len(near) or np.hypot(*(near - place).T).min() < step / 2:  # or beside them.
                place = _clearest(place, step, np.array(list(places.values()), dtype=float))
            places[v] = place
    return places


def _clearest(centre: Any, radius: float, points: Any) -> Any:
    """The place on a circle that these points crowd least."""
    around = centre + radius * _directions(12)
    distances = np.linalg.norm(around[:, None] - points, axis=2)
    return around[(1 / (distances + radius / 100)).sum(axis=1).argmin()]


def _directions(count: int) -> Any:
    return np.c_[np.cos(TURN * np.arange(count)), np.sin(TURN * np.arange(count))]


def _is_point(value: Any) -> bool:
    is_pair = isinstance(value, tuple | list | np.ndarray) and len(value) == 2
    return is_pair and all(isinstance(x, Real) and np.isfinite(float(x)) for x in value)


def is_clustered(G: nx.Graph, places: Mapping[Any, Any]) -> bool:
    """Whether most edges would be too short to see, as when one node lies far from all others."""
    least = TOUCHING * np.ptp(np.array(list(places.values()), dtype=float), axis=0).max()
    short = [np.hypot(*np.subtract(places[u], places[v])) <= least for u, v in G.edges() if u != v]
    return sum(short) > len(short) / 2


def separated(places: Mapping[Any, Any]) -> dict[Any, Any]:
    """Nodes that look like one are moved a little apart. All others stay."""
    points = np.array(list(places.values()), dtype=float).reshape(-1, 2)
    if 1 < len(points) <= MAX_PLACED_NODES:
        extent = np.ptp(points, axis=0).max() or 1
        gap = extent * np.clip(0.3 / len(points) ** 0.5, 2 * TOUCHING, 6 * TOUCHING)
        loose = np.zeros(len(points), dtype=bool)
        loose[KDTree(points).query_pairs(TOUCHING * extent, output_type="ndarray")] = True
        points[loose] += gap / 50 * _directions(loose.sum())
        for _ in range(60 if loose.any() else 0):
            i, j = KDTree(points).query_pairs(gap, output_type="ndarray").T
            away = points[i] - points[j]
            push = away * (gap / np.maximum(np.hypot(*away.T), gap / 1e6) - 1)[:, None] / 3
            np.add.at(points, i, push * loose[i, None])
            np.add.at(points, j, -push * loose[j, None])
    return dict(zip(places, points))


def dense_sides(G: nx.Graph) -> tuple[set[int], set[int]] | None:
    """The two sides of an assignment. Springs would mix them, so they stand in two columns."""
    if G.number_of_edges() < 2 * len(G) + 1 or not (nx.is_connected(G) and nx.is_bipartite(G)):
        return None
    one, other = sorted(nx.bipartite.sets(G), key=min)
    return (one, other) if G.number_of_edges() >= len(one) * len(other) / 4 else None


def layout(G: nx.Graph) -> dict[Any, Any]:
    """A reproducible drawing, with crowded parts spread out."""
    simple = nx.convert_node_labels_to_integers(nx.Graph(G))
    if sides := dense_sides(simple):
        nodes = list(G)
        return {
            nodes[v]: np.array([x, y])
            for x, side in zip((-1, 1), sides)
            for v, y in zip(sorted(side), np.linspace(1, -1, len(side)))
        }
    if len(G) <= 100 and len(G) and nx.is_connected(simple):
        found = nx.kamada_kawai_layout(simple, weight=None)
    else:
        found = nx.spring_layout(simple, weight=None, seed=0)
    points = np.array([found[i] for i in range(len(G))]).reshape(-1, 2)
    if len(G) > 20:
        ranks = points.argsort(axis=0).argsort(axis=0) * 2 / len(G) - 1
        points = 0.4 * points + 0.6 * ranks
    return dict(zip(G, points))
