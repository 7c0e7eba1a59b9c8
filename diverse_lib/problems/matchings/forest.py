"""Edmonds' primal-dual blossom algorithm, stopped as soon as the matching has r edges.

All unmatched nodes share the lowest dual, which is −time. It acts as a price μ on each edge of the
matching, a Lagrange multiplier for the size: at every moment the matching is the best of any size
for the gains less μ, and so it is the best of its own size. The price falls as time passes, and
the matching grows by one edge at a time. No dummy nodes are needed.

rustworkx cannot stop at a size, and starts all its trees anew after each augmentation. Here only
the two trees that met are dissolved, a heap says when each edge turns tight, and an edge is not
looked at before the price has fallen to its gain. All numbers are integers, so nothing is rounded
along the way.
"""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from math import inf

import numpy as np

from ...support.clock import tick
from .blossom import Edge, scaled_gains
from .nesting import NO_EDGE
from .reduction import Indices
from .trees import EXPAND, GROW, MEET, ODD, Trees

# Edges are converted to Python's integers this many at a time. Larger batches need fewer calls of
# numpy, but convert more edges that a small r never reaches.
BATCH_SIZE = 512
STEPS_PER_TICK = 4096  # How often the time limit is checked.


def by_forest(ends: Indices, gain: np.ndarray, r: int, n: int) -> tuple[list[int], int]:
    """Positions in `ends` of the best matching of size r, and the number of steps taken.

    If no matching is that large, it is the best among the largest. The gains are floats, or
    Python's integers in an array of objects.
    """
    order = np.argsort(-gain, kind="stable")
    forest = Forest(n)
    matching = forest.best_matching(edges_in_order(ends, gain, order), r)
    return order[matching].tolist(), forest.steps


def edges_in_order(ends: Indices, gain: np.ndarray, order: Indices) -> Iterator[Edge]:
    """The edges with integer gains, lazily. `order` sorts them by falling gain."""
    for start in range(0, len(order), BATCH_SIZE):
        batch = order[start : start + BATCH_SIZE]
        if gain.dtype == object:
            gains = gain[batch].tolist()
        else:
            # With the highest and the lowest gain beside it, every batch gets the same scale.
            extremes = gain[order[[0, -1]]]
            gains = scaled_gains(np.append(extremes, gain[batch]))[2:]
        yield from zip(ends[batch, 0].tolist(), ends[batch, 1].tolist(), gains)


class Forest(Trees):
    """One run of the algorithm, which takes the events of the trees in the order of time."""

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.twice_gain: list[int] = []
        self.steps_at_last_tick = 0

    def best_matching(self, edges: Iterable[Edge], r: int) -> list[int]:
        """Positions in `edges`, whose gains must fall, of the best matching of size up to r."""
        label, matched, cycle, events = self.label, self.matched, self.cycle, self.events
        top, incident = self.top, self.incident
        for edge, (u, v, gain) in enumerate(edges):
            # No dual is below −time, so this edge cannot be tight before the time −gain.
            if events and events[0][0] < -gain:
                self.advance(-gain, r)
            if self.size == r:
                break
            self.now = -gain
            self.ends.append((u, v))
            self.twice_gain.append(2 * gain)
            self.due.append(inf)
            incident[u].append((edge, v, 2 * gain))
            incident[v].append((edge, u, 2 * gain))
            if matched[u] == matched[v] == NO_EDGE and not (cycle[top[u]] or cycle[top[v]]):
                self.augment(edge)  # An edge between two roots is tight at once.
            elif label[u] + label[v] > 0:
                self.schedule(u, incident[u][-1:])
            if edge % STEPS_PER_TICK == 0:
                tick()
        self.advance(inf, r)
        return self.matched_edges()

    def advance(self, until: float, r: int) -> None:
        """Take the events before the time `until`, but stop when the matching has r edges."""
        events, due, label, top, y = self.events, self.due, self.label, self.top, self.y
        while events and events[0][0] < until and self.size < r:
            self.now, kind, _, subject = heappop(events)
            self.steps += 4
            if self.steps > self.steps_at_last_tick + STEPS_PER_TICK:
                self.steps_at_last_tick = self.steps
                tick()

            # Events stay in the heap when the trees change, so check that this one still applies.
            if kind == EXPAND:
                b = subject
                if top[b] == b and label[b] == ODD and self.cycle[b] and self.z[b] == self.now:
                    self.expand_odd(b)
                continue
            edge = subject
            if due[edge] != self.now:
                continue
            due[edge] = inf
            u, v = self.ends[edge]
            rate = label[u] + label[v]
            if rate <= 0 or top[u] == top[v]:
                continue

            time = (y[u] + y[v] - self.twice_gain[edge]) // rate
            if time > self.now:
                due[edge] = time
                heappush(events, (time, MEET if rate == 2 else GROW, self.steps, edge))
            elif rate == 1:
                self.grow(edge)
            elif self.root[top[u]] == self.root[top[v]]:
                self.form_blossom(edge)
            else:
                self.augment(edge)

    def matched_edges(self) -> list[int]:
        """Expand all blossoms, which settles the matching inside them, and return the matching."""
        for b in set(self.top):
            if not self.cycle[b]:
                continue
            if self.matched[b] == NO_EDGE:
                base = self.root[b]
            else:
                base = self.end_inside(b, self.matched[b])
            self.expand_nested(b, base, only_zero_duals=False)
        return sorted(set(self.matched) - {NO_EDGE})
