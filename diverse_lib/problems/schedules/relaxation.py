"""k schedules at once, relaxed to counts: m(e) adds up to k·r, and to at most k at any moment.

Without the first rule, the best counts are a flow of k units along the time axis, with convex
costs. So each use of an interval pays a multiplier μ, and cutting planes find the μ at which the
total passes k·r. The flows on its two sides differ by cycles, and some of those lead to k·r.
"""

import heapq
from bisect import bisect_left
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...solver.lagrangian import best_counts
from ...support.clock import tick
from ..integers import Integers, unit_of
from ..paths.corridor import Network
from .table import Positions

FINE = 4  # Values of μ within one unit of weight.


class Trial(NamedTuple):
    mu: int
    m: Integers
    size: int
    worth: float
    multipliers: Vector


def relaxed_counts(before: Positions, w: Vector, r: int, k: int) -> tuple[Integers, Vector]:
    """Counts and multipliers. The intervals are sorted by end, and r ≥ 1 of them fit."""
    unit = unit_of(w) / FINE
    whole = FINE * np.rint(w / unit / FINE).astype(np.int64)
    top = k * max(int(whole.max()), 1)
    few, many = Trial(top, 0 * whole, 0, 0, top + 0 * w), None
    # Begin with the μ that would do if nothing overlapped.
    mus, floats = range(-top, top), whole.astype(float)
    mu = bisect_left(mus, True, key=lambda x: best_counts(floats, k, x + 0 * w).sum() < k * r)
    mu, stride = mu - top - 2, top // 8 + 1
    while many is None or many.size > k * r and many.mu < mu < few.mu:
        latest = trial(before, whole, k, mu)
        few, many = (latest, many) if latest.size < k * r else (few, latest)
        if many is None:
            mu, stride = mu - stride, 3 * stride
        else:
            mu = round((many.worth - few.worth) / (many.size - few.size))
    nearer = few if abs(few.mu - mu) < abs(many.mu - mu) and many.size > k * r else many
    return blend(before, few.m, many.m, k * r), nearer.multipliers * unit


def trial(before: Positions, w: Integers, k: int, mu: int) -> Trial:
    """The best counts if each use costs μ. A node is a moment at which a useful interval starts."""
    useful = np.flatnonzero((k - 1) * w > mu)
    moments = np.unique(np.r_[0, before[useful], len(w)])
    start, end = moments.searchsorted(before), moments.searchsorted(np.arange(len(w)) + 1)
    idle = np.arange(len(moments) - 1)
    tail, head = np.r_[start[useful], idle], np.r_[end[useful], idle + 1]
    cost, rise = (np.r_[x[useful], 0.0 * idle] for x in (mu - (k - 1) * w, 2 * w))
    residual, arcs = Network(np.r_[tail, head], np.r_[head, tail], len(moments)), len(tail)
    flow, potential = np.zeros(arcs, dtype=np.int64), cost.min() * np.arange(len(moments))
    for _ in range(k):  # Successive shortest paths.
        tick()
        more = cost + flow * rise + potential[tail] - potential[head]
        fewer = np.where(flow > 0, rise - more, np.inf)
        distance, entry = residual.tree(np.maximum(np.concatenate([more, fewer]), 0), 0)
        potential += distance
        path = np.array(residual.path(entry, len(idle)))
        flow[path % arcs] += np.where(path < arcs, 1, -1)
    m = np.zeros_like(w)
    m[useful] = flow[: len(useful)]
    worth = float((1.0 * w * m * (k - m)).sum())
    return Trial(mu, m, int(m.sum()), worth, mu - potential[end] + potential[start])


def blend(before: Positions, few: Integers, many: Integers, size: int) -> Integers:
    """Counts between the two that add up to `size`, or to a little less."""
    if many.sum() == size:
        return many
    changed = np.flatnonzero(few != many)
    change = (many - few)[changed]
    moments, places = np.unique(np.r_[before[changed], changed + 1], return_inverse=True)
    start, end = places.reshape(2, -1)
    busier = np.bincount(start, change, len(moments)) - np.bincount(end, change, len(moments))
    arcs = list(zip(start.tolist(), end.tolist(), change.tolist(), changed.tolist()))
    arcs += [(t, t + 1, -int(more), -1) for t, more in enumerate(busier.cumsum().tolist())]
    # Node → where each unit of the difference goes, and by which interval.
    leaving: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for a, b, amount, i in arcs[::-1]:
        leaving[a if amount > 0 else b] += [(b if amount > 0 else a, i)] * abs(amount)
    m, missing, sign = few.copy(), size - int(few.sum()), np.sign(many - few)
    for node in list(leaving):
        nodes, taken, place = [node], [], {node: 0}
        while missing and leaving[nodes[-1]]:
            node, i = leaving[nodes[-1]].pop()
            taken.append(i)
            if node not in place:
                place[node] = len(nodes)
                nodes.append(node)
                continue
            cycle = [i for i in taken[place[node] :] if i >= 0]
            for passed in nodes[place[node] + 1 :]:
                del place[passed]
            del nodes[place[node] + 1 :], taken[place[node] :]
            if 0 < (more := int(sign[cycle].sum())) <= missing:
                m[cycle] += sign[cycle]
                missing -= more
    return m


def lanes(before: Positions, m: Integers, k: int) -> list[list[int]]:
    """k schedules of any size. Each interval in turn goes to the smallest that are free."""
    found: list[list[int]] = [[] for _ in range(k)]
    free = [(0, lane) for lane in range(k)]
    busy: list[tuple[int, int]] = []
    order = np.argsort(before, kind="stable")
    order = np.repeat(order, m[order])
    for i, earlier in zip(order.tolist(), before[order].tolist()):
        while busy and busy[0][0] < earlier:
            lane = heapq.heappop(busy)[1]
            heapq.heappush(free, (len(found[lane]), lane))
        lane = heapq.heappop(free)[1]
        found[lane].append(i)
        heapq.heappush(busy, (i, lane))
    return found
