"""Edmonds' blossom algorithm as rustworkx implements it, on integers of at most 128 bits."""

import math
from collections.abc import Sequence

import numpy as np

from ...framework.problem import Vector

Edge = tuple[int, int, int]  # Two nodes and a gain.
GAIN_BITS = 96  # Of the 128. The rest is room for sums of gains along paths of the graph.


def scaled_gains(gain: Vector) -> list[int]:
    """The gains as integers, multiplied by the power of two that makes the largest about 2⁹⁶."""
    _, exponent = math.frexp(float(abs(gain).max(initial=0)))
    return list(map(int, np.ldexp(gain, GAIN_BITS - exponent).tolist()))


def heaviest_matching(edges: Sequence[Edge], most_edges: bool = True) -> list[int]:
    """A matching of greatest gain, as positions in `edges`.

    With `most_edges`, it is the best among those with as many edges as possible.
    The graph must have no loops and no parallel edges.
    """
    import rustworkx as rx

    # rustworkx makes a node for every number up to the highest, so number the nodes without holes.
    number: dict[int, int] = {}
    numbered_edges = [
        (number.setdefault(u, len(number)), number.setdefault(v, len(number)), position)
        for position, (u, v, _) in enumerate(edges)
    ]
    graph = rx.PyGraph()
    graph.extend_from_weighted_edge_list(numbered_edges)
    gains = [gain for _, _, gain in edges]
    pairs = rx.max_weight_matching(graph, max_cardinality=most_edges, weight_fn=gains.__getitem__)
    return sorted(graph.get_edge_data(u, v) for u, v in pairs)
