"""What the problems on graphs share: their elements are the edges."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

import networkx as nx
import numpy as np

from ..framework.problem import Problem
from ..support.arrays import is_frame, is_series
from ..support.checks import (
    LARGEST_NUMBER,
    brief,
    in_order,
    is_missing,
    real_number,
    weight_of,
)
from ..support.errors import DiverseError, warn

#: Matches the names of edge attributes that probably contain lengths.
LENGTH_NAME = re.compile(r"length|^len$|^dist|cost|time|duration|^km$|^miles$", re.IGNORECASE)


class GraphProblem(Problem):
    """A problem whose elements are the edges of a networkx graph.

    A subclass gets these fields:

    ==========  ==================================================================
    `_graph`    A copy of the graph, so that the caller may go on changing theirs.
    `_number`   The number of each node, from 0 up.
    `_ends`     For each element, the numbers of the two nodes that it joins.
    ==========  ==================================================================
    """

    def __init__(self, G: nx.Graph, weight: str | None, *, allow_directed: bool = False) -> None:
        """`weight` names the edge attribute with the weights, or is None for weights of 1."""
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
        self._graph = G.copy()
        self._weight_attribute = weight
        self._number = {node: i for i, node in enumerate(G)}
        ends = [(self._number[e[0]], self._number[e[1]]) for e in edges]
        self._ends = np.array(ends, dtype=np.intp).reshape(-1, 2)
        if not G.is_directed():  # The caller may name an edge with its nodes in either order.
            self._index.update({(e[1], e[0], *e[2:]): i for i, e in enumerate(edges)})

    def _numbers(self, attribute: str | None, role: str) -> list[float]:
        """The value of an attribute on each element. See `edge_numbers`."""
        return edge_numbers(self._graph, self._elements, attribute, role)

    def _weights_as_lengths(self) -> list[float]:
        """The weights, to serve as lengths. Warns if the real lengths seem to be elsewhere."""
        keys = {key for *_, data in self._graph.edges(data=True) for key in data}
        likely = [key for key in in_order(keys) if LENGTH_NAME.search(str(key))]
        if likely and self._weight_attribute == "weight" and "weight" not in keys:
            warn(
                'No edge has a "weight", so the shortest routes are those of the fewest edges. '
                f"Pass weight={brief(likely[0])}, or weight=None to count edges. "
                f"{attributes(self._graph)}"
            )
        return list(self._weights.values())


def edge_numbers(G: nx.Graph, edges: Sequence[Any], attribute: Any, role: str) -> list[float]:
    """The value of an attribute on each edge: a finite number of any sign, or 1 if it is missing.

    `role` is the name of the argument in which the caller gave the attribute, for messages.
    """
    if attribute is None:
        return [1] * len(edges)
    if not isinstance(attribute, str):
        raise DiverseError(
            f"{role} must name an edge attribute or be None: {brief(attribute)}. To store values "
            f'by edge, write nx.set_edge_attributes(G, dict(values), "{role}").'
        )
    data = [G.edges[e] for e in edges]
    if data and not any(attribute in d for d in data):
        # With the default, weight="weight", a graph without weights is no mistake, unless it has
        # an attribute such as "Weight" that was surely meant.
        is_default = attribute == "weight" and role == "weight"
        keys = {str(key).lower() for d in data for key in d}
        if not is_default or keys & {"weight", "weights"}:
            warn(
                f"{role}={brief(attribute)}, but no edge has that attribute, so every {role} "
                f"is 1. {attributes(G)}"
            )
    return [number(d.get(attribute, 1), role, e) for e, d in zip(edges, data)]


def attributes(G: nx.Graph) -> str:
    """A sentence for messages that lists the attributes of the edges."""
    keys = in_order({key for *_, data in G.edges(data=True) for key in data})
    return f"The edges have {', '.join(map(brief, keys)) or 'no attributes'}."


def warn_of_blanks(nodes: Iterable[Any]) -> None:
    """Warn of a node such as NaN, which is what an empty cell in an edge list becomes."""
    for node in nodes:
        if node is not None and is_missing(node):
            warn(f"The graph has the node {node}. If cells were blank, write .dropna() first.")
            return


def number(value: Any, role: str, edge: Any) -> float:
    """An attribute's value as a checked number.

    Text is converted, because some writers of GraphML, such as OSMnx, store every number as text.
    """
    if type(value) in (int, float) and abs(value) <= LARGEST_NUMBER:
        return value
    for kind in (int, float):
        if isinstance(value, str):
            with suppress(ValueError):
                value = kind(value)
    return real_number(value, f"The {role} of {brief(edge)}")


def conversion(G: Any) -> str:
    """A sentence to append to a message, on how to turn this table or matrix into a graph."""
    if is_frame(G):
        return (
            ' Write nx.from_pandas_edgelist(frame, "source", "target", edge_attr=True), '
            "or nx.from_pandas_adjacency(frame)."
        )
    if is_series(G):
        return " Write nx.Graph(series.tolist())."
    if hasattr(G, "nnz"):  # A sparse matrix of scipy.
        return " Write nx.from_scipy_sparse_array(matrix)."
    if isinstance(G, np.ndarray):
        return " Write nx.from_numpy_array(adjacency), or nx.Graph(pairs.tolist())."
    return ""
