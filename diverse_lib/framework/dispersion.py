"""Max-sum dispersion (§2.1): choose k of n listed points, given the table of their distances.

A point is an index into that table. Algorithm 1 takes O(n·k² log k) look-ups (Lemma 3). The exact
search, which the PTAS of Corollary 5 needs for a small k, is exponential in k.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..support.checks import real_number, whole_number
from ..support.clock import tick
from ..support.errors import DiverseError, TooLarge
from .problem import Vector
from .search import algorithm_1, needs_exact

#: The exact search gives up after this much work, in units of roughly a microsecond.
WORK_LIMIT = 4e6
#: The exact search tries its last two points in a table, of which it builds so many rows at a
#: time. The whole table at once would triple the memory that the search needs.
MAX_PAIR_ROWS = 200


def spread(distance: Vector, chosen: Sequence[int]) -> float:
    """The sum of the distances between the chosen points, each pair once."""
    return float(distance[np.ix_(chosen, chosen)].sum() / 2)


def greedy_points(distance: Vector, k: int, start: Sequence[int] = ()) -> list[int]:
    """Begin with the points of `start`, and keep adding the one farthest from those chosen."""
    if whole_number(k, "k", 1) > len(distance):
        raise DiverseError(f"k = {k:,}, but the number of points is only {len(distance):,}.")
    chosen: list[int] = []
    to_chosen = np.zeros(len(distance))  # The sum of each point's distances to the chosen ones.
    for i in range(k):
        newcomer = start[i] if i < len(start) else int(to_chosen.argmax())
        chosen.append(newcomer)
        to_chosen += distance[newcomer]
        to_chosen[newcomer] = -np.inf  # No point is chosen twice.
    return chosen


def best_swaps(distance: Vector, chosen: Sequence[int]) -> list[tuple[int, float]]:
    """For each chosen point, the best newcomer and its improvement, in O(n·k) time in all."""
    rows = distance[list(chosen)]
    # to_others[i, x] is the sum of the distances from x to every chosen point but the i-th.
    to_others = rows.sum(axis=0) - rows
    present = to_others[range(len(chosen)), chosen]
    improvement = to_others - present[:, None]
    improvement[:, chosen] = -np.inf
    return list(zip(improvement.argmax(axis=1).tolist(), improvement.max(axis=1).tolist()))


def swap_points(distance: Vector, start: Sequence[int]) -> Iterator[list[int]]:
    """Algorithm 1 on points. It yields the chosen ones after each swap."""

    # A round asks about each position in turn, and one call of `best_swaps` answers for all.
    @lru_cache(maxsize=1)
    def swaps_of_round(chosen: tuple[int, ...]) -> list[tuple[int, float]]:
        return best_swaps(distance, chosen)

    return algorithm_1(start, lambda chosen, i: swaps_of_round(tuple(chosen))[i])


def local_points(distance: Vector, k: int) -> list[int]:
    """Greedy, then Algorithm 1."""
    start = greedy_points(distance, k)
    return [start, *swap_points(distance, start)][-1]


def ptas_points(distance: Vector, k: int, eps: float) -> list[int]:
    """Corollary 5: within 1 − ε of the optimum, for distances of negative type such as ℓ₁."""
    if not 0 < real_number(eps, "eps") <= 1:
        raise DiverseError(f"eps must be above 0 and at most 1, not {eps}.")
    return best_points(distance, k) if needs_exact(k, eps) else local_points(distance, k)


class Node(NamedTuple):
    """A node of the exact search: some points are chosen, and the rest must come from `free`."""

    chosen: list[int]
    #: The spread of the chosen points.
    value: float
    free: NDArray[np.intp]
    #: For each free point, the sum of its distances to the chosen ones.
    to_chosen: Vector


def best_points(
    distance: Vector,
    k: int,
    limit: float = WORK_LIMIT,
    kept: Sequence[int] = (),
    to_beat: float = -np.inf,
) -> list[int]:
    """The k points of greatest spread that begin with `kept`, by branch and bound.

    If that spread is not above `to_beat`, any k points may be returned. Raises `TooLarge` if the
    search needs more work than `limit`.
    """
    n = len(distance)
    best = greedy_points(distance, k, kept) if kept else local_points(distance, k)
    if k == n or k - len(kept) <= 1:
        return best  # With at most one point to choose, the farthest is the best.
    to_beat = max(spread(distance, best), to_beat)
    # farthest[x, t] is the sum of the t greatest distances from x. Sorting one row at a time
    # avoids a copy of the whole table.
    farthest = np.zeros((n, k))
    farthest[:, 1:] = [np.sort(row)[:-k:-1].cumsum() for row in distance]
    free = np.delete(np.arange(n), list(kept))
    stack = [Node(list(kept), spread(distance, kept), free, distance[list(kept)].sum(axis=0)[free])]
    work = 0.0
    while stack:
        tick()
        chosen, value, free, to_chosen = stack.pop()
        missing = k - len(chosen)
        work += 25 + len(free) / 15
        if work > limit:
            raise TooLarge(
                f"An exact search for {k} of {n:,} solutions passes its limit of {limit:,.0f} "
                'units of work. Use method="auto", which proves how close it comes, or a smaller k.'
            )

        # A newcomer adds its distances to the chosen points, and half of its distances to the
        # other newcomers, since each of those is shared by two. Sort by the most that this can be.
        most_added = to_chosen + farthest[free, missing - 1] / 2
        order = np.argsort(-most_added, kind="stable")
        free, to_chosen, most_added = free[order], to_chosen[order], most_added[order]
        # If free[i] is the first newcomer in this order, the others can at best be the points
        # right after it. These bounds fall with i, so the promising points are at the front.
        upper_bounds = value + np.convolve(most_added, np.ones(missing), "valid")
        promising = int((upper_bounds > to_beat).sum())
        if promising == 0:
            continue

        if missing > 2:  # Branch on the most promising point: leave it out, or take it.
            x, rest = int(free[0]), free[1:]
            if promising > 1:
                stack.append(Node(chosen, value, rest, to_chosen[1:]))
            to_chosen_and_x = to_chosen[1:] + distance[x, rest]
            stack.append(Node([*chosen, x], value + to_chosen[0], rest, to_chosen_and_x))
        else:  # For the last two points, a table of all pairs is quicker than branching.
            rows = min(promising, MAX_PAIR_ROWS)
            if rows < promising:
                stack.append(Node(chosen, value, free[rows:], to_chosen[rows:]))
            work += rows * len(free) / 150
            added = distance[free[:rows, None], free] + to_chosen[:rows, None] + to_chosen
            np.fill_diagonal(added, -np.inf)
            i, j = divmod(int(added.argmax()), len(free))
            if value + added[i, j] > to_beat:
                best, to_beat = [*chosen, int(free[i]), int(free[j])], value + added[i, j]
    return best
