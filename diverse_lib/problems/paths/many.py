"""Routes within a gap that are too many to list. Weighted Extension is then NP-hard.

It is solved by depth-first branch and bound. The upper bound on the rest of a route is the gain of
the best walk, which unlike a route may repeat nodes. Dynamic programming finds these walks for
every node, and for every amount of detour that may be left.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from ...framework.problem import NOTHING, Solution, Vector, indices
from ...support.clock import tick
from ...support.errors import TooLarge
from .corridor import Corridor, Route

ROUNDING = 1e-14  # Gains of routes that differ by less than this share of Σ|gain| count as equal.
#: The rows of the table of walks. More of them prune better, but take longer to fill.
EXACT_LEVELS = 256
EXACT_STEPS = 1_000_000  # An exact answer gives up after so many steps, which take some seconds.


class ManyRoutes:
    """The routes of a corridor, where each question is a search. No method changes it."""

    def __init__(self, corridor: Corridor) -> None:
        self.corridor = corridor

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """Weighted Extension. Raises `TooLarge` if it takes too many steps."""
        found = branch_and_bound(self.corridor, gain, EXACT_LEVELS, EXACT_STEPS, include, exclude)
        if not found.finished:
            raise TooLarge(
                f"The exact search among the routes within the gap gave up after {EXACT_STEPS:,} "
                'steps. Use diverse with method="auto", which proves how close it comes to the '
                "optimum, or a smaller gap."
            )
        return self.corridor.solution(found.routes[-1]) if found.routes else None

    def contains(self, solution: Solution) -> bool:
        """Whether these edges form one of the routes."""
        return self.corridor.route(solution) is not None


class SearchResult(NamedTuple):
    """What branch and bound found before it finished or ran out of steps."""

    #: Each has a greater gain than the one before.
    routes: list[Route]
    #: No route has a greater gain, even if the search did not finish.
    upper_bound: float
    finished: bool
    #: In the unit of `Oracle.work`.
    work: float


def branch_and_bound(
    corridor: Corridor,
    gain: Vector,
    levels: int,
    max_steps: int,
    include: Solution = NOTHING,
    exclude: Solution = NOTHING,
    best_gain: float = -np.inf,
) -> SearchResult:
    """Search for routes that gain more than `best_gain`, with so many `levels` of best walks."""
    usable = ~np.isin(corridor.edge, indices(exclude))
    arc_gain = np.where(usable, gain[corridor.edge], -np.inf)
    margin = ROUNDING * abs(gain).sum()
    walks = best_walks(corridor, arc_gain, levels)
    rate = max_gain_per_length(arc_gain, corridor.length)
    usable_detour = np.where(usable, corridor.detour, np.inf)
    detour_via = {e: least_detours_via(corridor, e, usable_detour) for e in include}
    rounding = corridor.tolerance / 1000  # Those detours are added up in another order.
    # The loop below reads single numbers, for which lists and memory views are quicker than arrays.
    walk_gain, unit, exits = walks.table.data, walks.unit, corridor.exits(usable)
    gain_of, edge_of = arc_gain.tolist(), corridor.edge.tolist()
    to_target = corridor.to_target.tolist()

    found: list[Route] = []
    # The current path: its nodes, and the arc into each. The source has the placeholder −1.
    nodes: list[int] = []
    arcs: Route = []
    visited, steps = [False] * corridor.size, 0
    # A branch is a path: its upper bound, its number of arcs, its last arc and node, the detour
    # that is still allowed, its gain so far, and the required elements that it still lacks.
    stack = [(np.inf, 0, -1, corridor.source, corridor.max_detour, 0.0, include)]
    while stack and steps < max_steps:
        bound, depth, arc, u, detour_left, gained, lacking = stack.pop()
        if bound <= best_gain + margin:
            continue
        steps += 1
        if steps % 4096 == 0:
            tick()
        while len(nodes) > depth:  # Step back to where this branch leaves the current path.
            visited[nodes.pop()] = False
            arcs.pop()
        visited[u] = True
        nodes.append(u)
        arcs.append(arc)
        if u == corridor.target:
            found.append(arcs[1:])
            best_gain = gained
            continue

        choices = exits[u]
        if lacking:  # A route never returns to u, so it must take a required edge here at once.
            required = [choice for choice in choices if edge_of[choice[0]] in lacking]
            if required:
                choices = required
        branches = []
        for arc, v, detour in choices:
            left = detour_left - detour
            if visited[v] or left < 0:
                continue
            still_lacking = lacking
            if lacking:
                still_lacking = lacking - {edge_of[arc]}
                if any(detour_via[e][v] > left + rounding for e in still_lacking):
                    continue
            bound = gained_at_v = gained + gain_of[arc]
            if v != corridor.target:
                ahead = walk_gain[int(left / unit + 1e-9), v]
                if rate < np.inf:
                    ahead = min(ahead, rate * (to_target[v] + left))
                bound += ahead
            branches.append((bound, depth + 1, arc, v, left, gained_at_v, still_lacking))
        stack += sorted(branches)  # The branch with the highest bound is taken next.

    upper_bound = max([best_gain, *(branch[0] for branch in stack)])
    work = walks.sweeps * (6 + len(edge_of) / 100) + len(edge_of) + 3 * steps
    return SearchResult(found, upper_bound + margin, upper_bound <= best_gain + margin, work)


class Walks(NamedTuple):
    """No path from v to the target with a detour below (q + 1)·unit gains more than table[q, v]."""

    table: Vector
    unit: float
    #: The passes over the arcs that it took, as a measure of work.
    sweeps: int


def best_walks(corridor: Corridor, arc_gain: Vector, levels: int) -> Walks:
    """The table of best walks, with at most `levels` + 1 rows. A closed arc has a gain of −∞.

    Each detour is rounded down to whole units, which allows more walks and so keeps the bound true.
    """
    from scipy.sparse.csgraph import connected_components

    unit: float
    if 0 < corridor.max_detour <= corridor.detour_unit * levels:
        unit = corridor.detour_unit  # Nothing is lost by rounding.
    else:
        unit = corridor.max_detour / levels or 1
    units = (corridor.detour / unit).astype(np.intp)
    free, paid = np.flatnonzero(units == 0), np.flatnonzero(units > 0)
    free_tail, free_head = corridor.tail[free], corridor.head[free]

    # A walk could go round a cycle of free arcs for ever. So the positive gains on such cycles are
    # taken off their arcs, and every walk is granted each of them once, at the target.
    shape = corridor.size, corridor.size
    free_graph = csr_array((np.ones(len(free)), (free_tail, free_head)), shape=shape)
    _, component = connected_components(free_graph, connection="strong")
    on_cycle = component[free_tail] == component[free_head]
    granted = np.where(on_cycle, np.maximum(arc_gain[free], 0), 0)
    free_gain = arc_gain[free] - granted
    _, one_arc_per_edge = np.unique(corridor.edge[free], return_index=True)

    table = np.full((int(corridor.max_detour / unit + 1e-9) + 1, corridor.size), -np.inf)
    table[:, corridor.target] = granted[one_arc_per_edge].sum()
    sweeps = 3 * len(table)
    for q, row in enumerate(table):
        tick()
        # A paid arc leads to an earlier row. Free arcs stay in this one, as in Bellman–Ford.
        arcs = paid[units[paid] <= q]
        by_paid_arc = arc_gain[arcs] + table[q - units[arcs], corridor.head[arcs]]
        np.maximum.at(row, corridor.tail[arcs], by_paid_arc)
        while ((by_free_arc := free_gain + row[free_head]) > row[free_tail]).any():
            np.maximum.at(row, free_tail, by_free_arc)
            sweeps += 1
    return Walks(table, unit, sweeps)


def max_gain_per_length(gain: Vector, length: Vector) -> float:
    """The best ratio of any arc. Times the length that is left, it is a second upper bound."""
    with np.errstate(divide="ignore", over="ignore"):
        return float((gain[gain > 0] / length[gain > 0]).max(initial=0))


def least_detours_via(corridor: Corridor, element: int, detour: Vector) -> list[float]:
    """For each node, a lower bound on the detour of a path to the target that uses this element."""
    least = np.full(corridor.size, np.inf)
    for arc in np.flatnonzero(corridor.edge == element).tolist():
        to_tail = corridor.backward.tree(detour, int(corridor.tail[arc])).distance
        least = np.minimum(least, to_tail + detour[arc])
    return least.tolist()
