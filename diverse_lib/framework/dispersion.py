"""Max-sum dispersion (§2.1): choose k of n listed points, given the table of their distances.

Algorithm 1 takes O(n·k² log k) look-ups (Lemma 3). The exact search is exponential in k.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..support.checks import real_number, whole_number
from ..support.clock import tick
from ..support.errors import DiverseError, TooLarge
from .problem import Vector
from .search import algorithm_1, needs_exact

WORK_LIMIT = 4e6  # Steps of the exact search, each about a microsecond of work.
MOST_ROWS = 200  # Of the table of last pairs, at a time. All of it would triple the memory.


def spread(distance: Vector, chosen: Sequence[int]) -> float:
    """The sum of the distances between the chosen points, each pair once."""
    return float(distance[np.ix_(chosen, chosen)].sum() / 2)


def greedy_points(distance: Vector, k: int, start: Sequence[int] = ()) -> list[int]:
    """Keep adding the point farthest from those chosen."""
    if whole_number(k, "k", 1) > len(distance):
        raise DiverseError(f"k = {k:,}, but the number of points is only {len(distance):,}.")
    chosen, reach = [], np.zeros(len(distance))
    for i in range(k):
        chosen.append(start[i] if i < len(start) else int(reach.argmax()))
        reach += distance[chosen[-1]]
        reach[chosen[-1]] = -np.inf
    return chosen


def best_swaps(distance: Vector, chosen: Sequence[int]) -> list[tuple[int, float]]:
    """For each chosen point, the best one to replace it and what that gains, in O(n·k) in all."""
    rows = distance[list(chosen)]
    reach = rows.sum(axis=0) - rows  # reach[i, x]: from x to every chosen point but the i-th.
    gains = reach - reach[range(len(chosen)), chosen][:, None]
    gains[:, chosen] = -np.inf
    return list(zip(gains.argmax(axis=1).tolist(), gains.max(axis=1).tolist()))


def swap_points(distance: Vector, start: Sequence[int]) -> Iterator[list[int]]:
    """Algorithm 1 on points: the chosen ones after each swap."""
    offers = lru_cache(maxsize=1)(lambda chosen: best_swaps(distance, chosen))  # Once a round.
    return algorithm_1(start, lambda chosen, i: offers(tuple(chosen))[i])


def local_points(distance: Vector, k: int) -> list[int]:
    """Greedy, then Algorithm 1."""
    start = greedy_points(distance, k)
    return [start, *swap_points(distance, start)][-1]


def ptas_points(distance: Vector, k: int, eps: float) -> list[int]:
    """Corollary 5: within 1 − ε of the optimum, for distances of negative type such as ℓ₁."""
    if not 0 < real_number(eps, "eps") <= 1:
        raise DiverseError(f"eps must be above 0 and at most 1, not {eps}.")
    return best_points(distance, k) if needs_exact(k, eps) else local_points(distance, k)


def best_points(
    distance: Vector,
    k: int,
    limit: float = WORK_LIMIT,
    kept: Sequence[int] = (),
    floor: float = -np.inf,
) -> list[int]:
    """The k points of greatest spread that begin with `kept`, by branch and bound.

    If that spread is not above `floor`, any k may come back.
    """
    n = len(distance)
    best = greedy_points(distance, k, kept) if kept else local_points(distance, k)
    record, work = max(spread(distance, best), floor), 0.0
    # most[x, t]: the most that x's distances to t other points can sum to.
    most = np.zeros((n, k))
    most[:, 1:] = [np.sort(row)[:-k:-1].cumsum() for row in distance]  # No copy of the table.
    stack: list[tuple[list[int], float, NDArray[np.intp], Vector]]
    free = np.delete(np.arange(n), list(kept))
    root = list(kept), spread(distance, kept), free, distance[list(kept)].sum(axis=0)[free]
    stack = [root] if len(kept) + 1 < k < n else []
    while stack:
        tick()
        chosen, value, free, reach = stack.pop()  # reach: from each free point to the chosen.
        missing = k - len(chosen)
        work += 25 + len(free) / 15
        if work > limit:
            raise TooLarge(
                f"An exact search for {k} of {n:,} solutions passes its limit of {limit:,.0f} "
                'units of work. Use method="auto", which proves how close it comes, or a smaller k.'
            )
        hope = reach + most[free, missing - 1] / 2
        order = np.argsort(-hope, kind="stable")
        free, reach, hope = free[order], reach[order], hope[order]
        # With free[i] as the first newcomer, the others come later in this order.
        ceiling = value + np.convolve(hope, np.ones(missing), "valid")
        firsts = int((ceiling > record).sum())
        if firsts and missing == 2:
            if firsts > MOST_ROWS:
                firsts = MOST_ROWS
                stack.append((chosen, value, free[firsts:], reach[firsts:]))
            work += firsts * len(free) / 150
            pairs = distance[free[:firsts, None], free] + reach[:firsts, None] + reach
            np.fill_diagonal(pairs, -np.inf)
            i, j = divmod(int(pairs.argmax()), len(free))
            if value + pairs[i, j] > record:
                best, record = [*chosen, int(free[i]), int(free[j])], value + pairs[i, j]
        elif firsts:
            x, rest = int(free[0]), free[1:]
            if firsts > 1:
                stack.append((chosen, value, rest, reach[1:]))
            stack.append(([*chosen, x], value + reach[0], rest, reach[1:] + distance[x, rest]))
    return best
