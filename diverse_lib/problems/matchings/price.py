"""The best matching of size r by a price on every edge, as chapter 05b teaches it.

Take a price μ off each gain. The most profitable matching of any size is then also the best of its
own size, and it shrinks as μ rises. So we search for the μ at which it has r edges. If ties make
the size jump over r, the matchings on both sides of the jump differ by augmenting paths that gain
exactly μ, and flipping some of them leads to r.

The forest of `forest.py` is quicker on random gains. But the default method's gains have many
near ties, and on small graphs this search is then quicker (benchmarks/versions.py, "Large k").
"""

from collections import defaultdict
from typing import NamedTuple

from .blossom import GAIN_BITS, Edge, heaviest_matching

MAX_GUESSES = 3  # Of a price low enough for r edges. After that we jump to the lowest price.


class AugmentingPath(NamedTuple):
    """A path that adds one edge to a matching when it is flipped."""

    gain: int
    edges: list[int]


def by_price(edges: list[Edge], r: int, n: int) -> list[int] | None:
    """Positions in `edges` of the best matching of size r ≥ 1 on n nodes, or None."""
    lowest_price = -n << (GAIN_BITS + 1)  # At this price, one more edge outweighs all the gains.
    price, fall_per_edge = first_price(edges, r)
    small: list[int] = []
    large: list[int] | None = None
    guesses = 0

    def gain_of(matching: list[int]) -> int:
        return sum(edges[i][2] for i in matching)

    while True:
        best = most_profitable(edges, price)
        if len(best) == r:
            return best
        has_narrowed = len(small) < len(best) and (large is None or len(best) < len(large))
        if len(best) < r:
            small = best
        else:
            large = best

        if large is None:  # Every price so far has been too high.
            if price == lowest_price:
                return None
            guesses += 1
            price -= fall_per_edge * (r + 1 - len(best)) * 2**guesses
            if guesses > MAX_GUESSES or price < lowest_price:
                price = lowest_price
            continue

        paths = augmenting_paths(edges, small, large)[: r - len(small)]
        flipped = sorted(set(small).symmetric_difference(i for path in paths for i in path.edges))
        # No matching has a greater profit than `best`, so one of size r that ties is the answer.
        # The margin of n allows for the rounding in the division below.
        if gain_of(flipped) - price * r >= gain_of(best) - price * len(best) - n:
            return flipped
        if has_narrowed and paths[-1].gain != price:
            price = paths[-1].gain  # What the r-th edge seems to add.
        else:
            price = (gain_of(large) - gain_of(small)) // (len(large) - len(small))  # They tie here.


def first_price(edges: list[Edge], r: int) -> tuple[int, int]:
    """A guess from a greedy matching: its r-th gain, and how much the gains fall per edge."""
    covered: set[int] = set()
    gains = []
    for u, v, gain in sorted(edges, key=lambda edge: -edge[2]):
        if u not in covered and v not in covered:
            covered.update((u, v))
            gains.append(gain)
            if len(gains) == r:
                break
    least_fall = 1 << (GAIN_BITS - 10)  # So that the price also moves if all gains are equal.
    return gains[-1] - 1, (gains[0] - gains[-1]) // len(gains) + least_fall


def most_profitable(edges: list[Edge], price: int) -> list[int]:
    """The best matching of any size when each edge costs `price`."""
    profit = {i: gain - price for i, (_, _, gain) in enumerate(edges) if gain > price}
    set_aside = remove_leaves(edges, profit)
    core = list(profit)
    core_edges = [(edges[i][0], edges[i][1], profit[i]) for i in core]
    matching = [core[i] for i in heaviest_matching(core_edges, most_edges=False)]
    covered = {node for i in matching for node in edges[i][:2]}
    for i in reversed(set_aside):
        u, v, _ = edges[i]
        if u not in covered and v not in covered:
            covered.update((u, v))
            matching.append(i)
    return matching


def remove_leaves(edges: list[Edge], profit: dict[int, int]) -> list[int]:
    """Shrink `profit` to the edges that need the blossom algorithm, and return those set aside.

    An edge to a leaf is what its other end u gets if u gets nothing else. So we can set that edge
    aside, and take its profit off the other edges of u. That may create new leaves.
    """
    edge_to: dict[int, dict[int, int]] = defaultdict(dict)  # By node, and then by neighbour.
    for i in profit:
        u, v, _ = edges[i]
        edge_to[u][v] = edge_to[v][u] = i
    set_aside = []
    leaves = [v for v in edge_to if len(edge_to[v]) == 1]
    for leaf in leaves:  # The list grows while we go through it.
        if not edge_to[leaf]:
            continue
        u, i = edge_to[leaf].popitem()
        del edge_to[u][leaf]
        set_aside.append(i)
        fallback = profit.pop(i)
        for v, j in list(edge_to[u].items()):
            profit[j] -= fallback
            if profit[j] <= 0:
                del profit[j], edge_to[u][v], edge_to[v][u]
                if len(edge_to[v]) == 1:
                    leaves.append(v)
        if len(edge_to[u]) == 1:
            leaves.append(u)
    return set_aside


def augmenting_paths(edges: list[Edge], small: list[int], large: list[int]) -> list[AugmentingPath]:
    """The paths by which `large` extends `small`, from the greatest gain down."""
    in_large = {node: i for i in large for node in edges[i][:2]}
    in_small = {node: i for i in small for node in edges[i][:2]}
    paths = []
    for start in in_large:
        if start in in_small:
            continue
        node, gain, path = start, 0, []
        matching, sign = in_large, 1
        while node in matching:
            path.append(matching[node])
            u, v, edge_gain = edges[matching[node]]
            node = v if node == u else u
            gain += sign * edge_gain
            matching, sign = (in_small, -1) if sign == 1 else (in_large, 1)
        if len(path) % 2 == 1 and start < node:  # Each path is found from both of its ends.
            paths.append(AugmentingPath(gain, path))
    return sorted(paths, key=lambda path: -path.gain)
