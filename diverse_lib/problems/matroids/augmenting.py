"""Weighted matroid intersection by augmenting paths, in the plain form that chapter 06 teaches.

Start from the empty set I. In the exchange graph of I, take the path of greatest gain from an
element that the first matroid would accept to one that the second would, with the fewest arcs
among such paths. Flip it. I has grown by one, and no common independent set of its size has a
greater gain. When no path is left, no common independent set is larger.
"""

from collections.abc import Hashable, Iterator, Mapping
from typing import Any, NamedTuple

import networkx as nx

from ..integers import as_integers
from .matroid import Matroid


class Augmentation(NamedTuple):
    """The exchange graph of `chosen`, and the best path in it. The last has no path."""

    chosen: frozenset[Any]
    sources: list[Any]  # Can be added as far as the first matroid is concerned.
    sinks: list[Any]  # Likewise for the second.
    first_arcs: list[tuple[Any, Any]]  # x → y: the first matroid takes y only in place of an x.
    second_arcs: list[tuple[Any, Any]]  # y → x: likewise for the second.
    path: list[Any]


def augmentations(
    first: Matroid, second: Matroid, gain: Mapping[Any, float]
) -> Iterator[Augmentation]:
    """One record for each size of I, from 0 up to the largest."""
    exact = dict(zip(gain, as_integers(gain.values())))
    chosen: frozenset[Any] = frozenset()
    while True:
        graph = exchanges(first, second, chosen)
        path = best_path(graph, exact)
        yield graph._replace(path=path)
        if not path:
            return
        chosen ^= frozenset(path)


def exchanges(first: Matroid, second: Matroid, chosen: frozenset[Any]) -> Augmentation:
    """The exchange graph of I, with no path picked yet."""
    one, two = replaceable(first, chosen), replaceable(second, chosen)
    return Augmentation(
        chosen,
        sources=[y for y in one if one[y] is None],
        sinks=[y for y in two if two[y] is None],
        first_arcs=[(x, y) for y in one for x in one[y] or ()],
        second_arcs=[(y, x) for y in two for x in two[y] or ()],
        path=[],
    )


def replaceable(matroid: Matroid, chosen: frozenset[Any]) -> dict[Any, list[Any] | None]:
    """For each outsider, the members that it can replace, or None if it can simply be added."""
    members = [e for e in matroid._elements if e in chosen]
    outsiders = [e for e in matroid._elements if e not in chosen]
    # A matroid answers questions about bases, so extend I to one. An outsider can be added to I
    # unless the circuit that it closes in that base lies within I.
    base = set(matroid._greedy(members + outsiders))
    partners = matroid._exchanges(base)
    circuits = {y: {y} if y in base else set(partners(y)) for y in outsiders}
    return {y: [x for x in members if x in c] if c <= chosen else None for y, c in circuits.items()}


def best_path(graph: Augmentation, gain: Mapping[Any, int]) -> list[Any]:
    """Of the source-to-sink paths of greatest gain, one with the fewest arcs. Empty if none."""
    start, end = object(), object()

    def length(_: Hashable, e: Hashable, __: object) -> int:
        """The gain that is lost by flipping e, and then 1 for the arc, to break ties."""
        if e is end:
            return 1
        loss = gain[e] if e in graph.chosen else -gain[e]
        return loss * (len(gain) + 2) + 1  # One unit of gain outweighs all the arcs of a path.

    D = nx.DiGraph([*graph.first_arcs, *graph.second_arcs])
    D.add_nodes_from([start, end])
    D.add_edges_from([*((start, y) for y in graph.sources), *((y, end) for y in graph.sinks)])
    if not nx.has_path(D, start, end):
        return []
    return nx.bellman_ford_path(D, start, end, length)[1:-1]
