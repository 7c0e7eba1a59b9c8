"""A flow of least convex cost: the primal-dual method with cost scaling, on scipy's routines.

Unit j = 0, 1, … of an arc costs first + j·rise. Under node potentials, an arc must carry the units
that cost less than the potential climbs along it, and may carry those that cost just as much. A
maximum flow uses that freedom to balance the nodes, and Dijkstra's distances then move the
potentials. Costs are rounded up to a multiple of a step, which shrinks from round to round.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra, maximum_flow

from ...support.clock import tick
from ..integers import Integers

SHRINK = 4


class Network(NamedTuple):
    """No two arcs are opposite. Each can carry `capacity` units."""

    tail: Integers
    head: Integers
    first: Integers
    rise: Integers
    capacity: int
    supply: Integers

    def units(self, price: Integers) -> Integers:
        """How many units of each arc cost at most its price."""
        spare = price - self.first
        sloped = spare // np.maximum(self.rise, 1) + 1
        return np.where(self.rise > 0, sloped, (spare >= 0) * self.capacity).clip(0, self.capacity)


def cheapest_flow(network: Network) -> tuple[Integers, Integers]:
    """The flow that meets the supplies, of which one exists, and potentials that prove it best."""
    tail, head, first, rise, capacity, supply = network
    n, m = len(supply), len(tail)
    # scipy knows no parallel arcs, so each further one goes by way of a node of its own.
    repeats = np.delete(np.arange(m), np.unique(tail * n + head, return_index=True)[1])
    via, zeros = n + np.arange(len(repeats)), np.zeros_like(repeats)
    tail, head = np.r_[tail, via], np.r_[head, head[repeats]]
    head[repeats] = via
    first, rise, supply = np.r_[first, zeros], np.r_[rise, zeros], np.r_[supply, zeros]
    flow, potential = by_scaling(Network(tail, head, first, rise, capacity, supply))
    return flow[:m], potential[:n]


def by_scaling(network: Network) -> tuple[Integers, Integers]:
    tail, head, first, rise, capacity, supply = network
    n = len(supply)
    order = np.argsort(np.r_[tail, head], kind="stable")
    columns = np.r_[head, tail][order].astype(np.int32)
    starts = np.r_[0, np.bincount(np.r_[tail, head], minlength=n).cumsum()].astype(np.int32)
    flow, potential, steps = np.zeros_like(first), np.zeros(n, dtype=np.int64), [1]
    while steps[-1] * SHRINK < abs(first).max():
        steps.append(steps[-1] * SHRINK)
    for step in reversed(steps):
        forward = True
        while True:
            tick()
            climb = potential[head] - potential[tail]
            least, most = network.units(climb - step), network.units(climb)
            flow = balanced(network, flow.clip(least, most), least, most)
            if not (excess := excess_of(network, flow)).any():
                break
            cost = first + flow * rise - climb
            more = np.where(flow < capacity, -(-cost // step), np.inf)
            fewer = np.where(flow > 0, (rise - cost) // step, np.inf)
            # From the nodes with too much and toward those with too little, in turn.
            lengths, side = (np.r_[more, fewer], 1) if forward else (np.r_[fewer, more], -1)
            residual = csr_array((lengths[order], columns, starts), (n, n))
            distance = dijkstra(residual, indices=np.flatnonzero(side * excess > 0), min_only=True)
            farthest = distance[(side * excess < 0) & (distance < np.inf)].max()
            potential += side * step * np.minimum(distance, farthest).astype(np.int64)
            forward = not forward
    return flow, potential


def excess_of(network: Network, flow: Integers) -> Integers:
    n = len(network.supply)
    net = np.bincount(network.head, flow, n) - np.bincount(network.tail, flow, n)
    return network.supply + net.astype(np.int64)


def balanced(network: Network, flow: Integers, least: Integers, most: Integers) -> Integers:
    """The flow between `least` and `most` that leaves the least excess."""
    excess, free = excess_of(network, flow), np.flatnonzero(least < most)
    if not len(free) or not excess.any():
        return flow
    tail, head, n = network.tail[free], network.head[free], len(excess)
    over, under = np.flatnonzero(excess > 0), np.flatnonzero(excess < 0)
    rows = np.concatenate([tail, head, np.full_like(over, n), under]).astype(np.int32)
    columns = np.concatenate([head, tail, over, np.full_like(under, n + 1)]).astype(np.int32)
    room = np.concatenate([(most - flow)[free], (flow - least)[free], excess[over], -excess[under]])
    graph = csr_array((room.astype(np.int32), (rows, columns)), (n + 2, n + 2))
    flow[free] += maximum_flow(graph, n, n + 1).flow[tail, head]
    return flow
