"""The routes of a corridor, as a problem on indices: listed if they are few, or else searched."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...framework.diversity import incidence
from ...framework.problem import Problem, Solution, Vector, total
from ...solver.oracle import Answer, Oracle, Relaxation, cannot_list
from ...support.clock import tick
from ...support.errors import TooLarge
from ..listed import Listing
from .corridor import Corridor, Route
from .flow import Flows, Trial
from .search import branch_and_bound, every_route
from .via import spliced

MOST_LISTED, LISTING_STEPS = 20_000, 500_000
EXACT_LEVELS, EXACT_STEPS = 256, 1_000_000  # Of the table of walks, and of branch and bound.
NEAR_LEVELS, NEAR_STEPS = 48, 1_000
NARROW = 1_500  # Up to this many arcs, the table of walks is cheap enough for a near answer.
ANNEALING_WORK = 90_000  # Routes settle early, so three of them get half the usual allowance.
SPLICES = 4  # For a near answer.


def routes_in(corridor: Corridor, elements: int) -> "FewRoutes | ManyRoutes":
    """The routes of a corridor, as solutions over so many `elements`."""
    routes = every_route(corridor, MOST_LISTED, LISTING_STEPS)
    if routes is None:
        return ManyRoutes(corridor)
    return FewRoutes(corridor, elements, routes)


class FewRoutes(Listing):
    """Routes that are few enough to list."""

    def __init__(self, corridor: Corridor, elements: int, routes: list[Route]) -> None:
        edge = corridor.edge.tolist()
        super().__init__(incidence(([edge[arc] for arc in route] for route in routes), elements))
        self.corridor = corridor
        self.call_work += elements / 25  # A gain covers the whole graph.

    def contains(self, solution: Solution) -> bool:
        """Whether these edges form one of the routes."""
        rest = frozenset(range(self.rows.shape[1])) - solution
        return self.extend(np.zeros(self.rows.shape[1]), solution, rest) is not None


class ManyRoutes:
    """Routes that are too many to list, so that each question is a search."""

    def __init__(self, corridor: Corridor) -> None:
        self.corridor, self.flows = corridor, Flows(corridor)
        self.dijkstra_work = 100 + len(corridor.edge) / 12
        self.call_work = (1 + 3 * SPLICES) * self.dijkstra_work
        tree = corridor.backward.tree(corridor.length, corridor.target)[1]
        self.shortest = corridor.backward.path(tree, corridor.source)

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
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


class RoutesOracle(Oracle):
    """The oracle of tied or listed routes."""

    def annealing_allowance(self, k: int) -> float:
        return (k + 10) * max(ANNEALING_WORK, 3 * self.call_work)


class ManyRoutesOracle(RoutesOracle):
    """Approximate answers by splicing shortest paths, and upper bounds from flows."""

    approximate = True

    def __init__(self, problem: Problem, routes: ManyRoutes) -> None:
        super().__init__(problem, routes.call_work)
        self.corridor, self.flows, self.shortest = routes.corridor, routes.flows, routes.shortest
        self.dijkstra = routes.dijkstra_work
        self.rng = np.random.default_rng(0)

    def all_solutions(self, limit: float) -> list[Solution]:
        raise cannot_list("they are too many or too slow to list")

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        c, on_arcs = self.corridor, gain[self.corridor.edge]
        found = [start and c.route(start) or self.shortest]
        ceiling, point = np.inf, None

        def best() -> Route:
            return max(found, key=lambda route: on_arcs[route].sum())

        for i in range(SPLICES):
            tick()
            found += spliced(c, on_arcs, best(), self.rng, whole=i == 0)
        self.work += (1 + 3 * SPLICES) * self.dijkstra
        if prove:
            trials = self.trials(gain, np.zeros_like(gain), 1)
            ceiling, point = min(trial.bound for trial in trials), balanced(trials)
        if len(c.edge) <= NARROW:
            searched = branch_and_bound(
                c, gain, NEAR_LEVELS, NEAR_STEPS, best=total(gain, c.solution(best()))
            )
            found += searched.routes
            self.work += searched.work
            if searched.ceiling < ceiling:
                ceiling, point = searched.ceiling, None
        return Answer(list(dict.fromkeys(map(c.solution, found))), ceiling, point)

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        trials = self.trials((k - 1) * self.problem._w, 2 * self.problem._w, k)
        best = min(trials, key=lambda trial: trial.bound)
        fitting = min(trials, key=lambda trial: (trial.slope < 0, trial.mu))
        routes = self.flows.routes(fitting.flow, self.rng)
        yield Relaxation(best.bound, best.multipliers, list(map(self.corridor.solution, routes)))

    def trials(self, first: Vector, fall: Vector, k: int) -> list[Trial]:
        made = self.flows.trials(first, fall, k)
        self.work += len(made) * (1 + 2 * k) * self.dijkstra
        return made


def balanced(trials: list[Trial]) -> Vector:
    """The counts on both sides of the best μ, mixed so that they just use up the budget."""
    over = max(trials, key=lambda trial: (trial.slope < 0, trial.mu))
    under = min(trials, key=lambda trial: (trial.slope < 0, trial.mu))
    if not over.slope < 0 <= under.slope:
        return min(trials, key=lambda trial: trial.bound).counts
    share = under.slope / (under.slope - over.slope)
    return share * over.counts + (1 - share) * under.counts
