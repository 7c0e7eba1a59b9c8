"""Routes within a gap that are few enough to list. Weighted Extension is then one scan."""

import numpy as np

from ...framework.problem import Solution
from ...solver.pairs import incidence
from ..listed import Listing
from .corridor import Corridor, Route

#: Listing gives up beyond so many routes, or steps of its search. Higher limits give exact answers
#: on more trips, but make the constructor and each scan slower (benchmarks/routes.py).
MAX_LISTED, MAX_LISTING_STEPS = 20_000, 500_000


def every_route(corridor: Corridor) -> list[Route] | None:
    """All the routes, by depth-first search, or None if they are too many or too slow to list."""
    exits = corridor.exits(np.ones(len(corridor.edge), dtype=bool))
    found: list[Route] = []
    route: Route = []
    visited, target, steps_left = [False] * corridor.size, corridor.target, MAX_LISTING_STEPS
    # For each node of the route so far: the detour that is still allowed, and its untried exits.
    stack = [(corridor.source, corridor.max_detour, iter(exits[corridor.source]))]
    while stack:
        u, detour_left, untried = stack[-1]
        for arc, v, detour in untried:
            if visited[v] or detour > detour_left:
                continue
            steps_left -= 1
            if steps_left < 0 or len(found) > MAX_LISTED:
                return None
            if v == target:
                found.append([*route, arc])
                continue
            visited[v] = True
            route.append(arc)
            stack.append((v, detour_left - detour, iter(exits[v])))
            break
        else:  # Every exit has been tried, so step back.
            visited[u] = False
            stack.pop()
            if route:
                route.pop()
    return found


class FewRoutes(Listing):
    """A list of all the routes of a corridor."""

    def __init__(self, corridor: Corridor, routes: list[Route]) -> None:
        edge, self.elements = corridor.edge.tolist(), len(corridor.edge_length)
        solutions = ([edge[arc] for arc in route] for route in routes)
        super().__init__(incidence(solutions, self.elements))
        self.call_work += self.elements / 25  # The caller prepares a gain for the whole graph.

    def contains(self, solution: Solution) -> bool:
        """Whether these edges form one of the routes."""
        rest = frozenset(range(self.elements)) - solution
        return self.extend(np.zeros(self.elements), solution, rest) is not None
