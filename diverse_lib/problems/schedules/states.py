"""Lemma 26: the k most diverse schedules, exactly, in polynomial time for fixed k.

Go through the intervals by their ends, and decide which schedules take each. If c of them take
interval p, d_sum rises by w(p)·c·(k − c). The paper's state (p, L, R, Γ) holds each schedule's
last interval and size, and the pairs that differ. Ours says the same with less:

- The schedules need no names. Those that are equal so far form a group, so Γ is the pairs from
  different groups, and a state is the sorted list of its groups.
- Last intervals that rule out the same later intervals count as one.
- Only states that are reached, and whose schedules can all still grow to size r, are kept.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...support.clock import tick
from ...support.errors import TooLarge
from .table import Positions

MOST_WORK = 4_000_000  # Groups written down: a few seconds.
MOST_STATES = 300_000  # For one p.

#: Equal schedules: their size, their last interval (numbered from 1; 0 for none), and how many.
Group = tuple[int, int, int]
State = tuple[Group, ...]
#: A way for a group to meet an interval: how many take it, and the groups that come of it.
Move = tuple[int, tuple[Group, ...]]
#: The way to a state, last step first: an interval, each group's move, and the way before that.
Trail = tuple[int, tuple[Move, ...], "Trail"] | None
Layer = dict[State, tuple[float, Trail]]


class Future(NamedTuple):
    """What the intervals after the first p leave open."""

    #: The values of `before` among them, rising, then n.
    cuts: Positions
    #: For each cut, the most of them that fit after it.
    room: Positions

    def settle(self, size: int, last: int, r: int) -> tuple[int, int] | None:
        """A schedule's (size, last) in standard form, or None if it cannot reach size r."""
        if size == r:
            return r, int(self.cuts[-1])
        i = self.cuts.searchsorted(last)
        return (size, int(self.cuts[i])) if size + self.room[i] >= r else None


class Futures:
    """`self[p]` is the future after p intervals."""

    def __init__(self, before: Positions) -> None:
        self.before, n = before, len(before)
        self.chain = np.zeros(n, dtype=np.intp)  # The largest schedule that starts with each.
        fits = [0] * (n + 1)
        for i in reversed(range(n)):
            fits[i + 1] = max(fits[i + 1 : i + 3])
            self.chain[i] = fits[i + 1] + 1
            fits[before[i]] = max(fits[before[i]], fits[i + 1] + 1)
        self.rising = before.argsort(kind="stable")

    def __getitem__(self, p: int) -> Future:
        later = self.rising[self.rising >= p]
        room = np.maximum.accumulate(np.append(self.chain[later], 0)[::-1])[::-1]
        return Future(np.append(self.before[later], len(self.before)), room)


def moves(group: Group, p: int, before: int, future: Future, r: int) -> Iterator[Move]:
    """The ways to split a group into those that take interval p and those that leave it."""
    size, last, members = group
    leave = future.settle(size, last, r)
    take = future.settle(size + 1, p, r) if size < r and last <= before else None
    for c in range(members + 1 if take else 1):
        if leave or c == members:
            parts = (leave, members - c), (take, c)
            yield c, tuple((*part, many) for part, many in parts if part and many)


def layers(before: Positions, w: Vector, r: int, k: int) -> Iterator[Layer]:
    """For p = 1, 2, …, n: each state, with the best d_sum that reaches it and the way there."""
    futures, work = Futures(before), 0
    layer: Layer = {((0, 0, k),): (0.0, None)}
    for p, weight in enumerate(w.tolist(), 1):
        tick()
        groups, future = {group for state in layer for group in state}, futures[p]
        options = {g: list(moves(g, p, before[p - 1], future, r)) for g in groups}
        work += 20 * len(groups) + len(w) // 30
        previous, layer = layer, {}
        for state, (value, trail) in previous.items():
            for choice in product(*[options[group] for group in state]):
                c, parts = 0, list[Group]()
                for takers, groups_after in choice:
                    c += takers
                    parts += groups_after
                after, reached = tuple(sorted(parts)), value + weight * c * (k - c)
                if after not in layer or reached > layer[after][0]:
                    layer[after] = reached, (p, choice, trail) if c else trail
                work += len(after) + 2
                if work > MOST_WORK or len(layer) > MOST_STATES:
                    raise too_large(k, p, len(w))
        yield layer


def most_diverse(before: Positions, w: Vector, r: int, k: int) -> list[Sequence[int]]:
    """k distinct schedules of r intervals with the greatest d_sum. At least k ≥ 2 exist."""
    for layer in layers(before, w, r, k):
        final = layer
    _, trail = final[((r, len(w), 1),) * k]  # All are full, and no two are equal.
    steps: list[tuple[int, tuple[Move, ...]]] = []
    while trail:
        p, choice, trail = trail
        steps.append((p, choice))
    futures, schedules = Futures(before), Counter[tuple[int, ...]]({(0,): k})
    for p, choice in reversed(steps):
        settle = futures[p - 1].settle  # Line the schedules up as the state's groups were.
        order = sorted((settle(len(S) - 1, S[-1], r), many, S) for S, many in schedules.items())
        for (_, _, S), (c, _) in zip(order, choice):
            schedules.update({S: -c, (*S, p): c})
        schedules = +schedules
    return [[p - 1 for p in S[1:]] for S in schedules]


def too_large(k: int, p: int, n: int) -> TooLarge:
    return TooLarge(
        f"The exact table for k = {k:,} schedules passes its limit ({MOST_STATES:,} states at "
        f"once, {MOST_WORK:,} units of work) at interval {p:,} of {n:,}. Use a smaller k, or "
        'method="auto", which proves how close it comes to the optimum.'
    )
