"""The checker of the exercise in which the reader solves Weighted Extension for spanning trees."""

import random
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import Any

import networkx as nx

from ..checker import Verdict, check, shown

Edge = tuple[str, str]
Gains = dict[Edge, int]


def tree_cases() -> Iterator[tuple[Gains, set[Edge], set[Edge]]]:
    """Connected graphs on three to five nodes, with gains of both signs, and constraints."""
    ab, ac, bc, cd = ("a", "b"), ("a", "c"), ("b", "c"), ("c", "d")
    triangle = {ab: 3, ac: 1, bc: 2}
    yield triangle, set(), set()
    yield triangle, {ac}, set()
    yield triangle, set(), {ab}
    yield triangle, {ab, ac, bc}, set()  # The required edges form a cycle.
    yield triangle, set(), {ab, ac}  # The forbidden edges cut a node off.
    yield {ab: 2, ac: -1, bc: -3}, set(), set()  # The tree needs an edge of negative gain.
    yield triangle | {cd: 1}, {ab, ac, bc}, set()  # A cycle with as many edges as a tree has.
    for seed in range(120):
        rng = random.Random(seed)
        nodes = "abcde"[: 4 + seed % 2]
        pairs = list(combinations(nodes, 2))
        edges = rng.sample(pairs, len(pairs) - rng.randint(0, len(nodes) - 2))
        # A complete graph stays connected when it loses fewer edges than a node has.
        gain = {edge: rng.randint(-6, 9) for edge in sorted(edges)}
        required, forbidden = rng.randint(0, 3), rng.randint(0, 3)
        yield gain, set(edges[:required]), set(edges[required : required + forbidden])


def allowed_trees(gain: Gains, include: set[Edge], exclude: set[Edge]) -> list[set[Edge]]:
    """Every spanning tree that obeys the constraints, by brute force."""
    nodes = {node for edge in gain for node in edge}
    trees = []
    for edges in map(set, combinations(gain, len(nodes) - 1)):
        if include <= edges and not edges & exclude and nx.is_forest(nx.Graph(list(edges))):
            trees.append(edges)
    return trees


def why_no_tree(include: set[Edge]) -> str:
    """The reason why some constraints allow no spanning tree. There are only two."""
    if nx.cycle_basis(nx.Graph(list(include))):
        return "The edges of include contain a cycle"
    return "Without the edges of exclude the graph is not connected"


def why_not_spanning(edges: set[Edge], gain: Gains) -> str | None:
    """What keeps some edges of the graph from being a spanning tree, if anything does."""
    G = nx.Graph(sorted(edges))
    G.add_nodes_from(node for edge in gain for node in edge)
    if cycles := nx.cycle_basis(G):
        return f"These edges contain a cycle, through the nodes {shown(set(cycles[0]))}."
    first = min(G)
    if unreached := set(G) - nx.node_connected_component(G, first):
        return (
            f"These edges do not connect {shown(first)} to {shown(min(unreached))}. A spanning "
            "tree connects all the nodes, even if that takes an edge whose gain is not positive."
        )
    return None


def tree_fault(result: Any, gain: Gains, include: set[Edge], exclude: set[Edge]) -> str | None:
    """Why `result` is not the best spanning tree under the constraints, or None if it is."""

    def total(tree: set[Edge]) -> int:
        return sum(gain[edge] for edge in tree)

    best = max(allowed_trees(gain, include, exclude), key=total, default=None)
    if best is None:
        if result is None:
            return None
        return f"{why_no_tree(include)}, so no tree is allowed and the right result is None."
    if result is None:
        return f"But the spanning tree {shown(best)} obeys the constraints."
    if not isinstance(result, set | frozenset | list | tuple):
        return "Return the tree as a set of edges, each of which is a key of gain."
    for edge in result:
        if edge not in gain and edge[::-1] in gain:
            return f"Write the edge {shown(edge)} as gain does: {shown(edge[::-1])}."
        if edge not in gain:
            return f"{shown(edge)} is not one of the keys of gain."
    tree = set(result)
    if lacking := include - tree:
        return f"It lacks the required edge {shown(min(lacking))}."
    if forbidden := tree & exclude:
        return f"It contains the forbidden edge {shown(min(forbidden))}."
    if reason := why_not_spanning(tree, gain):
        return reason
    if total(tree) < total(best):
        return f"Its gain is {total(tree)}, but the tree {shown(best)} has gain {total(best)}."
    return None


def check_best_tree(answer: Callable[..., Any]) -> Verdict:
    """Check `best_tree(gain, include, exclude)` against brute force."""
    return check(answer, tree_cases(), tree_fault)
