"""Lemma 26: the k most diverse schedules, exactly, in polynomial time for fixed k.

Go through the intervals by their ends, and decide which schedules take each. If c of them take
interval p, d_sum rises by w(p)·c·(k − c). The paper's state (p, L, R, Γ) contains each schedule's
last interval and size, and the pairs of schedules that differ. The same dynamic program needs far
fewer states here, for three reasons:

- The schedules need no names. Those that are equal so far form a group, so Γ is the pairs from
  different groups, and a state is the sorted list of its groups.
- Last intervals that rule out the same later intervals count as one.
- A state is kept only if it is reached, and if all its schedules can still grow to size r.

Intervals are numbered from 1 in this file, as in the paper, and 0 stands for no interval.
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

# Higher limits solve larger instances, and take longer to refuse the rest. benchmarks/schedules.py
# shows which instances they admit.
MAX_WORK = 4_000_000  # About one unit for each group that is written down: a few seconds.
MAX_STATES = 300_000  # After any one interval. This limits the memory.

#: Schedules that are equal so far: their size, their last interval, and how many they are.
Group = tuple[int, int, int]
State = tuple[Group, ...]
#: What a group does with an interval: how many of its schedules take it, and the resulting groups.
Move = tuple[int, tuple[Group, ...]]
#: The choices that led to a state, as a linked list: the latest interval that some schedule took,
#: the move of each group at that interval, and the history before it.
History = tuple[int, tuple[Move, ...], "History"] | None
#: The states after some number of intervals, each with its greatest d_sum and the history of that.
Layer = dict[State, tuple[float, History]]


class Future(NamedTuple):
    """What the intervals after the first p still allow a schedule to do."""

    #: The values of `before` among those intervals, rising, and then n. A schedule can take an
    #: interval if its own last interval is at most that value.
    thresholds: Positions
    #: For each threshold, the most intervals that a schedule which ends there can still take.
    room: Positions

    def canonical(self, size: int, last: int, r: int) -> tuple[int, int] | None:
        """A schedule's (size, last), with `last` raised as far as that rules nothing more out.

        Returns None if the schedule can no longer reach size r.
        """
        if size == r:
            return r, int(self.thresholds[-1])
        i = self.thresholds.searchsorted(last)
        if size + self.room[i] < r:
            return None
        return size, int(self.thresholds[i])


class Futures:
    """Makes the `Future` after any number of intervals."""

    def __init__(self, before: Positions) -> None:
        n = len(before)
        self.before = before
        self.by_start = before.argsort(kind="stable")
        #: For each interval, the size of the largest schedule that starts with it.
        self.largest_from = np.zeros(n, dtype=np.intp)
        fit_after = [0] * (n + 2)  # `fit_after[p]` intervals can follow interval p.
        for p in range(n, 0, -1):
            fit_after[p] = max(fit_after[p], fit_after[p + 1])
            self.largest_from[p - 1] = fit_after[p] + 1
            predecessor = before[p - 1]
            fit_after[predecessor] = max(fit_after[predecessor], fit_after[p] + 1)

    def after(self, p: int) -> Future:
        """The future after the first p intervals."""
        later = self.by_start[self.by_start >= p]
        room = np.maximum.accumulate(np.append(self.largest_from[later], 0)[::-1])[::-1]
        return Future(np.append(self.before[later], len(self.before)), room)


def moves(group: Group, p: int, before_p: int, future: Future, r: int) -> Iterator[Move]:
    """The ways to split a group into the schedules that take interval p and those that skip it."""
    size, last, members = group
    if_skipped = future.canonical(size, last, r)
    if_taken = None
    if size < r and last <= before_p:
        if_taken = future.canonical(size + 1, p, r)

    if if_skipped is not None:
        yield 0, ((*if_skipped, members),)
    if if_skipped is not None and if_taken is not None:
        for takers in range(1, members):
            yield takers, ((*if_skipped, members - takers), (*if_taken, takers))
    if if_taken is not None:
        yield members, ((*if_taken, members),)


def layers(before: Positions, w: Vector, r: int, k: int) -> Iterator[Layer]:
    """The dynamic program: the layer of states after each interval p = 1, 2, …, n."""
    futures, work = Futures(before), 0
    layer: Layer = {((0, 0, k),): (0.0, None)}
    for p, weight in enumerate(w.tolist(), 1):
        tick()
        future = futures.after(p)
        groups = {group for state in layer for group in state}
        moves_of = {group: list(moves(group, p, before[p - 1], future, r)) for group in groups}
        work += 20 * len(groups) + len(w) // 30  # For the moves, and for the future.
        previous, layer = layer, {}
        for state, (value, history) in previous.items():
            for choice in product(*[moves_of[group] for group in state]):
                c = 0
                new_groups: list[Group] = []
                for takers, resulting_groups in choice:
                    c += takers
                    new_groups += resulting_groups
                new_state = tuple(sorted(new_groups))
                new_value = value + weight * c * (k - c)
                if new_state not in layer or new_value > layer[new_state][0]:
                    new_history = (p, choice, history) if c > 0 else history
                    layer[new_state] = new_value, new_history
                work += len(new_state) + 2
                if work > MAX_WORK or len(layer) > MAX_STATES:
                    raise too_large(k, p, len(w))
        yield layer


def most_diverse(before: Positions, w: Vector, r: int, k: int) -> list[Sequence[int]]:
    """k distinct schedules of size r with the greatest d_sum. At least k ≥ 2 must exist.

    Each is a list of positions, which are numbered from 0.
    """
    for layer in layers(before, w, r, k):
        last_layer = layer
    # In the final state all schedules are full, and each is a group of its own.
    _, history = last_layer[((r, len(w), 1),) * k]
    return [[p - 1 for p in schedule[1:]] for schedule in replay(history, before, r, k)]


def replay(history: History, before: Positions, r: int, k: int) -> list[tuple[int, ...]]:
    """Make the choices of a history again, on real schedules. Each starts with a 0."""
    steps: list[tuple[int, tuple[Move, ...]]] = []
    while history is not None:
        p, choice, history = history
        steps.append((p, choice))

    futures = Futures(before)
    copies: Counter[tuple[int, ...]] = Counter({(0,): k})
    for p, choice in reversed(steps):
        # The moves are in the order of the state's groups, so sort the schedules in the same way.
        future = futures.after(p - 1)
        groups = sorted(
            (future.canonical(len(schedule) - 1, schedule[-1], r), members, schedule)
            for schedule, members in copies.items()
        )
        for (_, _, schedule), (takers, _) in zip(groups, choice):
            if takers > 0:
                copies[(*schedule, p)] = takers
                copies[schedule] -= takers
                if copies[schedule] == 0:
                    del copies[schedule]
    return list(copies)


def too_large(k: int, p: int, n: int) -> TooLarge:
    """The error of a dynamic program that gives up at interval p of n."""
    return TooLarge(
        f"The exact table for k = {k:,} schedules passes its limit ({MAX_STATES:,} states at "
        f"once, {MAX_WORK:,} units of work) at interval {p:,} of {n:,}. Use a smaller k, or "
        'method="auto", which proves how close it comes to the optimum.'
    )
