"""A fast path: k schedules of r intervals at once, relaxed to the counts of the intervals.

Let m(e) be the number of schedules that contain the interval e. Then d_sum = Σ w·m·(k − m). The
counts add up to k·r, and those of the intervals that cover any one moment add up to at most k.

Without the rule on the total, the best counts are a flow of k units along the time axis, with
convex costs. So that rule is relaxed: each use of an interval pays a Lagrange multiplier μ, and we
search for the μ at which the total passes k·r. The flows on the two sides of this μ differ by
cycles, and some of these cycles lead from the smaller total to k·r.

Throughout, the intervals are sorted by their ends, and `before[i]` is the number of intervals that
end before interval i starts. So interval i leads from the moment before[i] to the moment i + 1.
"""

import heapq
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...solver.lagrangian import best_counts
from ..integers import Integers, unit_of
from ..multiplier import Line, MultiplierSearch
from ..network import FlowNetwork
from .table import Positions

#: The values of μ within one unit of weight. More of them can make the upper bound tighter, but
#: take more flows (benchmarks/schedules.py).
STEPS_PER_UNIT = 4
IDLE = -1  # In place of an interval, on an arc along which a schedule waits.


class Trial(NamedTuple):
    """The best counts for one value of μ."""

    mu: float
    counts: Integers
    #: For each interval, its multiplier in the Lagrangian bound of `solver/lagrangian.py`.
    multipliers: Vector


def relaxed_counts(before: Positions, w: Vector, r: int, k: int) -> tuple[Integers, Vector]:
    """Nearly the best counts, and the intervals' multipliers. Some r ≥ 1 intervals must fit."""
    unit = unit_of(w) / STEPS_PER_UNIT
    whole_w = STEPS_PER_UNIT * np.rint(w / unit / STEPS_PER_UNIT)
    search: MultiplierSearch[Trial] = MultiplierSearch(whole=True)
    # At this μ no interval pays for its use, so the best counts are known without a flow.
    max_mu = k * max(int(whole_w.max()), 1)
    trials = [Trial(max_mu, np.zeros(len(w), dtype=np.int64), np.full(len(w), float(max_mu)))]
    search.add(Line(0.0, k * r, trials[0]))
    for mu in search.multipliers(falling_guesses(whole_w, r, k, max_mu)):
        trial = best_counts_at(before, whole_w, k, mu)
        m = trial.counts
        if m.sum() == k * r:
            return m, trial.multipliers * unit
        trials.append(trial)
        search.add(Line(float((whole_w * m * (k - m)).sum()), k * r - int(m.sum()), trial))
    crossing = search.crossing
    assert crossing is not None  # The guesses go on until the total passes k·r.
    nearest = min(trials, key=lambda trial: abs(trial.mu - crossing.mu))
    m = counts_between(before, crossing.within.answer.counts, crossing.over.answer.counts, k * r)
    return m, nearest.multipliers * unit


def falling_guesses(w: Vector, r: int, k: int, max_mu: int) -> Iterator[int]:
    """First the μ that would be right if no intervals overlapped, and then ever lower ones."""

    def total_is_too_small(mu: int) -> bool:
        return bool(best_counts(w, k, np.full(len(w), float(mu))).sum() < k * r)

    first_too_small = bisect_left(range(-max_mu, max_mu), True, key=total_is_too_small) - max_mu
    mu, stride = first_too_small - 2, max_mu // 8 + 1
    while True:
        yield mu
        mu -= stride
        stride *= 3


def best_counts_at(before: Positions, w: Vector, k: int, mu: float) -> Trial:
    """The best counts of any total, if each use of an interval costs μ.

    The first use of an interval adds (k − 1)·w to d_sum, and each further use adds 2·w less.
    """
    # The nodes are the moments at which a profitable interval starts, and the two ends of time.
    profitable = np.flatnonzero((k - 1) * w > mu)
    moments = np.unique(np.r_[0, before[profitable], len(w)])
    start, end = moments.searchsorted(before), moments.searchsorted(np.arange(len(w)) + 1)
    # The arcs are those intervals, and then a free arc from each moment to the next.
    idle = np.arange(len(moments) - 1)
    tail, head = np.r_[start[profitable], idle], np.r_[end[profitable], idle + 1]
    first_cost = np.r_[mu - (k - 1) * w[profitable], np.zeros(len(idle))]
    cost_rise = np.r_[2 * w[profitable], np.zeros(len(idle))]
    flow, potential = FlowNetwork(tail, head, len(moments)).cheapest_flow(
        source=0,
        target=len(moments) - 1,
        units=k,
        next_unit_cost=lambda flow: first_cost + flow * cost_rise,
        potential=first_cost.min() * np.arange(len(moments)),  # Every arc leads forward in time.
    )
    m = np.zeros(len(w), dtype=np.int64)
    m[profitable] = flow[: len(profitable)]
    return Trial(mu, m, mu - potential[end] + potential[start])


def counts_between(before: Positions, few: Integers, many: Integers, total: int) -> Integers:
    """Counts between those of two flows that add up to `total`, or to a little less."""
    m, missing, sign = few.copy(), total - int(few.sum()), np.sign(many - few)
    for cycle in cycles_of_difference(before, few, many):
        added = int(sign[cycle].sum())
        if 0 < added <= missing:
            m[cycle] += sign[cycle]
            missing -= added
        if missing == 0:
            break
    return m


def cycles_of_difference(before: Positions, few: Integers, many: Integers) -> Iterator[list[int]]:
    """Split the difference of two flows into cycles of one unit, and give each one's intervals."""
    leaving = units_of_difference(before, few, many)
    for first_node in list(leaving):
        # Follow unused units until a node repeats. Then cut that cycle off the walk, and go on.
        nodes, intervals, place_in_walk = [first_node], [], {first_node: 0}
        while leaving[nodes[-1]]:
            node, interval = leaving[nodes[-1]].pop()
            intervals.append(interval)
            if node not in place_in_walk:
                place_in_walk[node] = len(nodes)
                nodes.append(node)
                continue
            place = place_in_walk[node]
            yield [i for i in intervals[place:] if i != IDLE]
            for visited in nodes[place + 1 :]:
                del place_in_walk[visited]
            del nodes[place + 1 :], intervals[place:]


def units_of_difference(
    before: Positions, few: Integers, many: Integers
) -> dict[int, list[tuple[int, int]]]:
    """For each node, the units of many − few that leave it: where each goes, by which interval."""
    changed = np.flatnonzero(few != many)
    change = (many - few)[changed]
    moments, nodes = np.unique(np.r_[before[changed], changed + 1], return_inverse=True)
    start, end = nodes.reshape(2, -1)
    arcs = list(zip(start.tolist(), end.tolist(), change.tolist(), changed.tolist()))
    # Both flows have k units, so wherever more schedules are busy, as many fewer are idle.
    starting = np.bincount(start, change, len(moments)) - np.bincount(end, change, len(moments))
    for node, more_busy in enumerate(starting.cumsum().tolist()):
        arcs.append((node, node + 1, -int(more_busy), IDLE))
    leaving: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for tail, head, amount, interval in reversed(arcs):
        if amount > 0:
            leaving[tail] += [(head, interval)] * amount
        else:
            leaving[head] += [(tail, interval)] * -amount
    return leaving


def lanes(before: Positions, m: Integers, k: int) -> list[list[int]]:
    """Split counts into k schedules, of any sizes.

    In the order of their starts, each use of an interval goes to the smallest free schedule.
    """
    schedules: list[list[int]] = [[] for _ in range(k)]
    free = [(0, lane) for lane in range(k)]  # A heap of the free schedules, by size.
    busy: list[tuple[int, int]] = []  # A heap of the others, by their last interval.
    by_start = np.argsort(before, kind="stable")
    uses = np.repeat(by_start, m[by_start])
    for interval, ended in zip(uses.tolist(), before[uses].tolist()):
        while busy and busy[0][0] < ended:
            _, lane = heapq.heappop(busy)
            heapq.heappush(free, (len(schedules[lane]), lane))
        _, lane = heapq.heappop(free)
        schedules[lane].append(interval)
        heapq.heappush(busy, (interval, lane))
    return schedules
