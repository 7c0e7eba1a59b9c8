"""What the problems on graphs share: their elements are the edges."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

import networkx as nx
import numpy as np

from ..framework.problem import Problem
from ..support.checks import (
    LARGEST_NUMBER,
    brief,
    in_order,
    is_missing,
    real_number,
    weight_of,
)
from ..support.collections import is_frame, is_series
from ..support.errors import DiverseError, warn

LENGTHS = re.compile(r"length|^len$|^dist|cost|time|duration|^km$|^miles$", re.IGNORECASE)


class GraphProblem(Problem):
    """Edge i joins the nodes numbered `_ends[i]`. An undirected edge may be named either way."""

    def __init__(self, G: nx.Graph, weight: str | None, *, allow_directed: bool = False) -> None:
        name = type(self).__name__
        if not isinstance(G, nx.Graph):
            raise DiverseError(f"{name} needs a networkx graph, not {brief(G)}.{conversion(G)}")
        if G.is_directed() and not allow_directed:
            raise DiverseError(
                f"{name} needs an undirected graph, and this one is directed. "
                "Pass G.to_undirected() if direction does not matter."
            )
        edges: list[Any] = list(G.edges)
        values = edge_numbers(G, edges, weight, "weight")
        super().__init__({e: weight_of(e, value) for e, value in zip(edges, values)})
        warn_of_blanks(G)
        self._graph, self._attribute = G.copy(), weight
        self._number = {node: i for i, node in enumerate(G)}
        ends = [(self._number[e[0]], self._number[e[1]]) for e in edges]
        self._ends = np.array(ends, dtype=np.intp).reshape(-1, 2)
        if not G.is_directed():
            self._index.update({(e[1], e[0], *e[2:]): i for i, e in enumerate(edges)})

    def _numbers(self, attribute: str | None, role: str) -> list[float]:
        """Each element's finite `attribute`, of any sign. `role` is the argument that named it."""
        return edge_numbers(self._graph, self._elements, attribute, role)

    def _weights_as_lengths(self) -> list[float]:
        """With a warning if that counts edges while another attribute holds their lengths."""
        keys = {key for *_, data in self._graph.edges(data=True) for key in data}
        likely = [key for key in in_order(keys) if LENGTHS.search(str(key))]
        if likely and self._attribute == "weight" and "weight" not in keys:
            warn(
                'No edge has a "weight", so the shortest routes are those of the fewest edges. '
                f"Pass weight={brief(likely[0])}, or weight=None to count edges. "
                f"{attributes(self._graph)}"
            )
        return list(self._weights.values())


def edge_numbers(G: nx.Graph, edges: Sequence[Any], attribute: Any, role: str) -> list[float]:
    """A missing value is 1. Only the default, weight="weight", may be missing everywhere."""
    if attribute is None:
        return [1] * len(edges)
    if not isinstance(attribute, str):
        raise DiverseError(
            f"{role} must name an edge attribute or be None: {brief(attribute)}. To store values "
            f'by edge, write nx.set_edge_attributes(G, dict(values), "{role}").'
        )
    data = [G.edges[e] for e in edges]
    if data and not any(attribute in d for d in data):
        keys = {str(key).lower() for d in data for key in d}
        if not attribute == role == "weight" or keys & {"weight", "weights"}:
            warn(
                f"{role}={brief(attribute)}, but no edge has that attribute, so every {role} "
                f"is 1. {attributes(G)}"
            )
    return [number(d.get(attribute, 1), role, e) for e, d in zip(edges, data)]


def attributes(G: nx.Graph) -> str:
    keys = in_order({key for *_, data in G.edges(data=True) for key in data})
    return f"The edges have {', '.join(map(brief, keys)) or 'no attributes'}."


def warn_of_blanks(nodes: Iterable[Any]) -> None:
    """An empty cell in an edge list becomes a node."""
    for node in nodes:
        if node is not None and is_missing(node):
            warn(f"The graph has the node {node}. If cells were blank, write .dropna() first.")
            return


def number(value: Any, role: str, edge: Any) -> float:
    """Some writers of GraphML, such as OSMnx, store every number as text."""
    if type(value) in (int, float) and abs(value) <= LARGEST_NUMBER:
        return value
    for kind in (int, float):
        if isinstance(value, str):
            with suppress(ValueError):
                value = kind(value)
    return real_number(value, f"The {role} of {brief(edge)}")


def conversion(G: Any) -> str:
    """How to make a graph of a table or a matrix."""
    if is_frame(G):
        return (
            ' Write nx.from_pandas_edgelist(frame, "source", "target", edge_attr=True), '
            "or nx.from_pandas_adjacency(frame)."
        )
    if is_series(G):
        return " Write nx.Graph(series.tolist())."
    if hasattr(G, "nnz"):
        return " Write nx.from_scipy_sparse_array(matrix)."
    if isinstance(G, np.ndarray):
        return " Write nx.from_numpy_array(adjacency), or nx.Graph(pairs.tolist())."
    return ""
