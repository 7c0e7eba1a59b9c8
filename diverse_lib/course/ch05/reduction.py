"""The library's reduction, run so that the pictures can show each of its stages."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ...framework.indexing import to_indices, to_labels, to_vector
from ...problems.matchings import Matchings
from ...problems.matchings.reduction import padded, real_edges, residual


class Reduction(NamedTuple):
    """One run of the reduction, in the graph's own labels. What was not reached is None."""

    r: int
    gain: dict[Any, float]
    include: frozenset[Any]
    exclude: frozenset[Any]
    nodes: list[Any] | None = None  # V′
    edges: Sequence[Any] = ()  # E′
    dummies: int = 0
    found: frozenset[Any] | None = None  # The real edges of the perfect matching.


def count(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number} {noun}s"


def reduce(
    G: nx.Graph, r: int, gain: Mapping[Any, float], include: Iterable[Any], exclude: Iterable[Any]
) -> Reduction:
    """Run the library's reduction for the matchings of size r, and keep what each stage made."""
    problem = Matchings(G, r)
    edges, nodes, gains = list(problem.weights), list(G), to_vector(problem, gain)
    ends = np.array([(nodes.index(u), nodes.index(v)) for u, v in edges])
    run = Reduction(r, dict(zip(edges, gains)), frozenset(include), frozenset(exclude))
    required, forbidden = to_indices(problem, run.include), to_indices(problem, run.exclude)
    rest = residual(ends, len(nodes), r, required, forbidden)
    if rest is None:
        return run
    H = padded(ends, len(nodes), gains, rest)
    found = real_edges(rest, H)
    return run._replace(
        nodes=[nodes[v] for v in rest.nodes],
        edges=[edges[e] for e in rest.edges],
        dummies=len(H.dummies),
        found=None if found is None else to_labels(problem, found),
    )
