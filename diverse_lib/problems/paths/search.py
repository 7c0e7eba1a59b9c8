"""Depth-first search in the corridor: a list of all routes, or the best by branch and bound.

Under a budget, Weighted Extension is NP-hard. The bound is the best walk, which unlike a route
may repeat nodes, and is found by dynamic programming over the detour that is left.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from ...framework.problem import NOTHING, Solution, Vector, indices
from ...support.clock import tick
from .corridor import Corridor, Route

ROUNDING = 1e-14  # Totals that differ by less than this share of Σ|gain| count as equal.


def every_route(corridor: Corridor, most: int, limit: int) -> list[Route] | None:
    """None if there are more than `most`, or if listing them takes more than `limit` steps."""
    onward = corridor.onward(np.ones(len(corridor.edge), dtype=bool))
    found: list[Route] = []
    route: Route = []
    passed, target = [False] * corridor.size, corridor.target
    stack = [(corridor.source, corridor.spare, iter(onward[corridor.source]))]
    while stack:
        u, left, arcs = stack[-1]
        for arc, v, detour in arcs:
            if passed[v] or detour > left:
                continue
            if (limit := limit - 1) < 0 or len(found) > most:
                return None
            if v == target:
                found.append([*route, arc])
                continue
            passed[v] = True
            route.append(arc)
            stack.append((v, left - detour, iter(onward[v])))
            break
        else:
            passed[u] = False
            del stack[-1], route[-1:]
    return found


def best_walks(corridor: Corridor, gain: Vector, levels: int) -> tuple[Vector, float, int]:
    """A table, a unit and the sweeps it took. `gain` is by arc, and −∞ where one is banned.

    No route from v whose detours are below q + 1 units gains more than table[q, v].
    """
    c = corridor
    unit = c.unit if 0 < c.spare <= c.unit * levels else c.spare / levels or 1
    steps = (c.detour / unit).astype(np.intp)
    free, paid = np.flatnonzero(steps == 0), np.flatnonzero(steps > 0)
    tail, head = c.tail[free], c.head[free]
    links = csr_array((np.ones(len(free)), (tail, head)), shape=(c.size, c.size))
    knot = connected_components(links, connection="strong")[1]
    # A walk could circle for ever at no detour, so the gains on such cycles are granted once.
    granted = np.where(knot[tail] == knot[head], np.maximum(gain[free], 0), 0)
    rest = gain[free] - granted
    table = np.full((int(c.spare / unit + 1e-9) + 1, c.size), -np.inf)
    table[:, c.target] = granted[np.unique(c.edge[free], return_index=True)[1]].sum()
    sweeps = 0
    for q, row in enumerate(table):
        tick()
        arcs = paid[steps[paid] <= q]
        np.maximum.at(row, c.tail[arcs], gain[arcs] + table[q - steps[arcs], c.head[arcs]])
        while ((offers := rest + row[head]) > row[tail]).any():
            np.maximum.at(row, tail, offers)
            sweeps += 1
    return table, unit, sweeps + 3 * len(table)


class Searched(NamedTuple):
    routes: list[Route]  # Each gains more than the one before.
    ceiling: float
    finished: bool
    work: float  # In the units of `Problem._effort`.


def branch_and_bound(
    corridor: Corridor,
    gain: Vector,
    levels: int,
    limit: int,
    include: Solution = NOTHING,
    exclude: Solution = NOTHING,
    best: float = -np.inf,
) -> Searched:
    """Routes that gain more than `best`, in at most `limit` steps."""
    c, usable = corridor, ~np.isin(corridor.edge, indices(exclude))
    on_arcs, margin = np.where(usable, gain[c.edge], -np.inf), ROUNDING * abs(gain).sum()
    table, unit, sweeps = best_walks(c, on_arcs, levels)
    walks, onward, gains, edge = table.data, c.onward(usable), on_arcs.tolist(), c.edge.tolist()
    rate, after = best_rate(on_arcs, c.length), c.after.tolist()
    needs = {e: detours_through(c, e, np.where(usable, c.detour, np.inf)) for e in include}
    found: list[Route] = []
    route: Route = []
    passed, steps = [False] * c.size, 0
    # The bound, the depth, the arc and its head, the detour left, the gain, the elements owed.
    stack = [(np.inf, 0, -1, c.source, c.spare, 0.0, include)]
    nodes: list[int] = []
    while stack and steps < limit:
        bound, depth, arc, u, left, got, owed = stack.pop()
        if bound <= best + margin:
            continue
        if (steps := steps + 1) % 4096 == 0:
            tick()
        while len(nodes) > depth:
            passed[nodes.pop()] = False
        route[depth:], passed[u] = [arc], True
        nodes.append(u)
        if u == c.target:
            found.append(route[1:])
            best = got
            continue
        branches = []
        # A route never returns, so it takes an element that it owes as soon as it can.
        for arc, v, detour in owed and [a for a in onward[u] if edge[a[0]] in owed] or onward[u]:
            if passed[v] or (rest := left - detour) < 0:
                continue
            still = owed and owed - {edge[arc]}
            if still and any(needs[e][v] > rest + c.noise / 1000 for e in still):
                continue
            ahead, total = walks[int(rest / unit + 1e-9), v], got + gains[arc]
            if rate < np.inf:
                ahead = min(ahead, rate * (after[v] + rest))
            bound = total if v == c.target else total + ahead
            branches.append((bound, depth + 1, arc, v, rest, total, still))
        stack += sorted(branches)
    ceiling = max([best, *(branch[0] for branch in stack)])
    work = sweeps * (6 + len(edge) / 100) + len(edge) + 3 * steps
    return Searched(found, ceiling + margin, ceiling <= best + margin, work)


def best_rate(gain: Vector, length: Vector) -> float:
    """The most gain that a unit of length can bring."""
    with np.errstate(divide="ignore", over="ignore"):
        return float((gain[gain > 0] / length[gain > 0]).max(initial=0))


def detours_through(corridor: Corridor, element: int, detour: Vector) -> list[float]:
    """From each node, the least detour of a walk to the target that uses this element."""
    c, least = corridor, np.full(corridor.size, np.inf)
    for arc in np.flatnonzero(c.edge == element).tolist():
        least = np.minimum(least, c.backward.tree(detour, int(c.tail[arc]))[0] + detour[arc])
    return least.tolist()
