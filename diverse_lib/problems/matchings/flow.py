"""A minimum-cost flow with convex costs, by the primal-dual method with cost scaling.

Unit j = 0, 1, … on an arc costs first_cost + j·slope. Each node has a potential, and the price of
an arc is the potential of its head less that of its tail. A flow is cheapest if every arc carries
all its units that cost less than its price, and none that cost more. The method repeats two steps:

1. Units that cost just the price are optional. A maximum flow uses them to balance the nodes.
2. If a node still has an excess, Dijkstra's distances move the potentials, and so the prices.

To need fewer repetitions, costs are rounded up to a multiple of a step that shrinks to 1.
"""

from typing import NamedTuple

import numpy as np

from ...support.clock import tick
from ..integers import Integers

# Each phase divides the step by this. A larger factor means fewer phases, but longer ones.
SCALING_FACTOR = 4


class Network(NamedTuple):
    """Arc i leads from `tail[i]` to `head[i]`. No two arcs are opposite."""

    tail: Integers
    head: Integers
    #: The cost of each arc's first unit, and how much more each further unit costs than the last.
    first_cost: Integers
    slope: Integers
    #: How many units an arc can carry, which is the same for all arcs.
    capacity: int
    #: For each node, how much more must leave it than enters it.
    supply: Integers

    def units_within(self, price: Integers) -> Integers:
        """How many units of each arc cost at most its price."""
        margin = price - self.first_cost
        if_rising = margin // np.maximum(self.slope, 1) + 1
        if_constant = np.where(margin >= 0, self.capacity, 0)
        return np.where(self.slope > 0, if_rising, if_constant).clip(0, self.capacity)

    def excess(self, flow: Integers) -> Integers:
        """For each node, how much more has yet to leave it. A deficit is negative."""
        n = len(self.supply)
        net_inflow = np.bincount(self.head, flow, n) - np.bincount(self.tail, flow, n)
        return self.supply + net_inflow.astype(np.int64)


def cheapest_flow(network: Network) -> tuple[Integers, Integers]:
    """The cheapest flow that meets the supplies, and potentials that prove it. One must exist."""
    flow, potential = by_cost_scaling(without_parallel_arcs(network))
    return flow[: len(network.tail)], potential[: len(network.supply)]


def without_parallel_arcs(network: Network) -> Network:
    """scipy has no parallel arcs, so lead each repeated arc through a new node of its own."""
    tail, head, first_cost, slope, capacity, supply = network
    n = len(supply)
    _, first_arcs = np.unique(tail * n + head, return_index=True)
    repeated = np.delete(np.arange(len(tail)), first_arcs)
    new_nodes = n + np.arange(len(repeated))
    tail, head = np.r_[tail, new_nodes], np.r_[head, head[repeated]]
    head[repeated] = new_nodes
    zeros = np.zeros_like(repeated)
    return Network(
        tail, head, np.r_[first_cost, zeros], np.r_[slope, zeros], capacity, np.r_[supply, zeros]
    )


def by_cost_scaling(network: Network) -> tuple[Integers, Integers]:
    """The cheapest flow and its potentials, in a network without parallel arcs."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import dijkstra

    tail, head, first_cost, slope, capacity, supply = network
    n = len(supply)
    # The residual graph has every arc and then every reversed arc. Only their lengths change, so
    # the layout of its sparse matrix is worked out once.
    order = np.argsort(np.r_[tail, head], kind="stable")
    columns = np.r_[head, tail][order].astype(np.int32)
    row_starts = np.r_[0, np.bincount(np.r_[tail, head], minlength=n).cumsum()].astype(np.int32)

    steps = [1]
    while steps[-1] * SCALING_FACTOR < abs(first_cost).max():
        steps.append(steps[-1] * SCALING_FACTOR)

    flow, potential = np.zeros_like(first_cost), np.zeros(n, dtype=np.int64)
    for step in reversed(steps):
        direction = 1  # Search forward from the excesses and backward from the deficits, in turn.
        while True:
            tick()
            price = potential[head] - potential[tail]
            least, most = network.units_within(price - step), network.units_within(price)
            flow = balanced(network, flow.clip(least, most), least, most)
            excess = network.excess(flow)
            if not excess.any():
                break

            # The reduced costs of one unit more and one unit less, in steps.
            next_cost = first_cost + flow * slope - price
            to_add = np.where(flow < capacity, -(-next_cost // step), np.inf)  # Rounded up.
            to_remove = np.where(flow > 0, (slope - next_cost) // step, np.inf)
            lengths = np.r_[to_add, to_remove] if direction == 1 else np.r_[to_remove, to_add]
            residual = csr_array((lengths[order], columns, row_starts), (n, n))
            sources = np.flatnonzero(direction * excess > 0)
            distance = dijkstra(residual, indices=sources, min_only=True)
            farthest = distance[(direction * excess < 0) & (distance < np.inf)].max()
            potential += direction * step * np.minimum(distance, farthest).astype(np.int64)
            direction = -direction
    return flow, potential


def balanced(network: Network, flow: Integers, least: Integers, most: Integers) -> Integers:
    """Change `flow`, within `least` and `most` on each arc, to leave the least excess."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import maximum_flow

    excess = network.excess(flow)
    free = np.flatnonzero(least < most)
    if len(free) == 0 or not excess.any():
        return flow
    tail, head = network.tail[free], network.head[free]
    over, under = np.flatnonzero(excess > 0), np.flatnonzero(excess < 0)
    source, sink = len(excess), len(excess) + 1
    # The free arcs, the same reversed, arcs from the source to the excesses, and arcs from the
    # deficits to the sink.
    rows = np.concatenate([tail, head, np.full_like(over, source), under]).astype(np.int32)
    columns = np.concatenate([head, tail, over, np.full_like(under, sink)]).astype(np.int32)
    room = np.concatenate([(most - flow)[free], (flow - least)[free], excess[over], -excess[under]])
    graph = csr_array((room.astype(np.int32), (rows, columns)), (sink + 1, sink + 1))
    flow[free] += maximum_flow(graph, source, sink).flow[tail, head]
    return flow
