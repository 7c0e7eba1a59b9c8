"""All k matchings at once, relaxed to the counts m(e) of how many matchings use each edge.

The counts add up to k·r, and to at most k at each node. d_sum is the sum of w·m·(k − m) over the
edges. That is concave in m, so the best counts are a minimum-cost flow with convex costs. The flow
runs from a source through two copies of the nodes to a sink, along each edge in both directions,
and m is the mean of the two. In a bipartite graph one direction is enough, and the counts always
split into k matchings.

The potentials of the flow give a number y ≥ 0 for each node and a number μ for the size. If edge uv
has the multiplier y(u) + y(v) + μ, then the multipliers of a matching add up to at most Σy + r·μ.
That is true for any y ≥ 0 and μ, so the upper bound does not depend on the flow being exact.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ..integers import Integers, unit_of
from .assignment import Mask, both_directions, left_end_first
from .flow import Network, cheapest_flow
from .reduction import Indices

#: `graph[node][edge]` is the node at the other end of that edge.
Adjacency = dict[int, dict[int, int]]


class RelaxedCounts(NamedTuple):
    """The solution of the relaxation, with one count and one multiplier for each edge."""

    counts: Integers
    multipliers: Vector
    #: The multipliers of a matching of size r add up to at most this.
    max_total: float


def relaxed_counts(ends: Indices, w: Vector, r: int, k: int, left: Mask | None) -> RelaxedCounts:
    """Solve the relaxation in a graph without loops. If it is bipartite, `left` marks one side."""
    if left is None:
        directions, arcs = 2, both_directions(ends)
    else:
        directions, arcs = 1, left_end_first(ends, left)
    # Node v has the copies v and n + v in the network.
    n = int(ends.max()) + 1
    u, v = arcs[:, 0], arcs[:, 1] + n
    first_copies, second_copies = np.unique(u), np.unique(v)
    source, sink = 2 * n, 2 * n + 1
    tail = np.concatenate([u, np.full_like(first_copies, source), second_copies])
    head = np.concatenate([v, first_copies, np.full_like(second_copies, sink)])
    supply = np.zeros(sink + 1, dtype=np.int64)
    supply[source] = directions * k * r
    supply[sink] = -supply[source]

    # Raising a count from j to j + 1 adds w·(k − 1 − 2j) to d_sum, and the cost is minus that.
    unit = unit_of(w)
    weight = np.zeros(len(tail), dtype=np.int64)
    weight[: len(arcs)] = np.tile(np.rint(w / unit), directions)
    flow, potential = cheapest_flow(Network(tail, head, (1 - k) * weight, 2 * weight, k, supply))

    y = np.zeros(2 * n, dtype=np.int64)
    y[first_copies] = potential[first_copies] - potential[source]
    y[second_copies] = potential[sink] - potential[second_copies]
    y = np.maximum(y, 0)
    mu = potential[source] - potential[sink]
    multipliers = (y[u] + y[v] + mu).reshape(directions, -1).mean(axis=0) * unit
    rounding_margin = 2.0**-50 * (y.sum() + r * abs(mu))
    max_total = float(y.sum() / directions + r * mu + rounding_margin) * unit

    counts = flow[: len(arcs)].reshape(directions, -1).sum(axis=0)
    if directions == 2:
        counts = halved(ends, counts)
    return RelaxedCounts(counts, multipliers, max_total)


def halved(ends: Indices, doubled: Integers) -> Integers:
    """Half of each edge's number, rounded so that the sum at each node hardly changes.

    The edges with odd numbers are split into trails. Along a trail they are rounded down and up in
    turn, so the two errors cancel at every node that the trail passes through.
    """
    odd_edges = np.flatnonzero(doubled % 2)
    graph: Adjacency = defaultdict(dict)
    for edge, (u, v) in zip(odd_edges.tolist(), ends[odd_edges].tolist()):
        graph[u][edge] = v
        graph[v][edge] = u

    in_order: list[int] = []
    for node in graph:
        if len(graph[node]) % 2 == 1:
            in_order += open_trail(graph, node)
    for node in graph:  # All degrees are even now.
        trail = euler_circuit(graph, node)
        # A closed trail of odd length could round up twice at its first node, and so pass the
        # limit of k there. Its first edge is left out, and so rounded down.
        in_order += trail[1:] if len(trail) % 2 == 1 else trail

    # The turns carry over from trail to trail, which also keeps the sum over all edges.
    counts = doubled // 2
    counts[in_order[1::2]] += 1
    return counts


def open_trail(graph: Adjacency, node: int) -> list[int]:
    """Walk from a node until no edge leads on. Remove the edges of the walk, and return them."""
    trail = []
    while graph[node]:
        edge, node = graph[node].popitem()
        del graph[node][edge]
        trail.append(edge)
    return trail


def euler_circuit(graph: Adjacency, start: int) -> list[int]:
    """Remove a component whose degrees are all even, as one closed trail (Hierholzer)."""
    trail = []
    stack = [(-1, start)]  # Each node of the walk, after the edge that led to it.
    while stack:
        arrived_by, node = stack[-1]
        if graph[node]:
            edge, neighbour = graph[node].popitem()
            del graph[neighbour][edge]
            stack.append((edge, neighbour))
        else:
            stack.pop()
            trail.append(arrived_by)
    return trail[:-1]  # The last entry is the −1 of the start.
