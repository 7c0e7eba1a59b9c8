"""One run's way of asking for routes, with fast paths for those that are too many to list."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...framework.problem import Problem, Solution, Vector, total
from ...solver.oracle import Answer, Oracle, Relaxation, cannot_list
from ...support.clock import tick
from .corridor import Corridor, Route
from .many import branch_and_bound
from .relaxation import FlowRelaxation, RelaxedRoutes
from .splicing import spliced

# Raising any of these constants gives better answers in more time (benchmarks/routes.py).
#: The stretches that are replaced for one approximate answer.
SPLICES = 4
#: In a corridor of up to so many arcs, an approximate answer also tries branch and bound.
MAX_SEARCHED_ARCS = 1_500
#: The rows in the table of walks of that short search, and its steps.
QUICK_LEVELS, QUICK_STEPS = 48, 1_000
#: Annealing gets k + 10 times this work. Routes settle early, so for small k it is below the usual.
ANNEALING_WORK = 90_000


class RoutesOracle(Oracle):
    """The oracle of tied or listed routes, whose exact extensions are quick."""

    def annealing_allowance(self, k: int) -> float:
        """The work that a search by annealing deserves on routes."""
        return (k + 10) * max(ANNEALING_WORK, 3 * self.call_work)


class ManyRoutesOracle(RoutesOracle):
    """Approximate answers by splicing shortest paths, and upper bounds from flows."""

    approximate = True

    def __init__(self, problem: Problem, corridor: Corridor) -> None:
        self.dijkstra_work = 100 + len(corridor.edge) / 12
        # Each splice grows two trees, and takes about as long again as one of them to use them.
        self.splicing_work = (1 + 3 * SPLICES) * self.dijkstra_work
        super().__init__(problem, self.splicing_work)
        self.corridor, self.relaxation = corridor, FlowRelaxation(corridor)
        self.shortest_route = corridor.cheapest_route(corridor.length)
        self.rng = np.random.default_rng(0)

    def all_solutions(self, limit: float) -> list[Solution]:
        """The problem's constructor has already tried to list the routes, and has given up."""
        raise cannot_list("they are too many or too slow to list")

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        """Improve `start` by splicing and, in a small corridor, by a short branch and bound."""
        corridor, arc_gain = self.corridor, gain[self.corridor.edge]
        start_route = corridor.route(start) if start else None
        found = [start_route or self.shortest_route]

        def best_found() -> Route:
            return max(found, key=lambda route: arc_gain[route].sum())

        for splice in range(SPLICES):
            tick()
            found += spliced(corridor, arc_gain, best_found(), self.rng, whole=splice == 0)
        self.work += self.splicing_work

        upper_bound, point = np.inf, None
        if prove:
            relaxed = self.relax(gain, np.zeros_like(gain), 1)
            upper_bound, point = relaxed.best.upper_bound, relaxed.counts
        if len(corridor.edge) <= MAX_SEARCHED_ARCS:
            to_beat = total(gain, corridor.solution(best_found()))
            search = branch_and_bound(corridor, gain, QUICK_LEVELS, QUICK_STEPS, best_gain=to_beat)
            found += search.routes
            self.work += search.work
            if search.upper_bound < upper_bound:
                upper_bound, point = search.upper_bound, None
        distinct = list(dict.fromkeys(map(corridor.solution, found)))
        return Answer(distinct, upper_bound, point)

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        """One flow of k units, whose limit is on the total length of the k routes."""
        w = self.problem._w
        relaxed = self.relax((k - 1) * w, 2 * w, k)
        routes = self.relaxation.routes(relaxed.flow, self.rng)
        solutions = [self.corridor.solution(route) for route in routes]
        yield Relaxation(relaxed.best.upper_bound, relaxed.best.multipliers, solutions)

    def relax(self, first: Vector, fall: Vector, k: int) -> RelaxedRoutes:
        """Solve the flow relaxation, and count its work."""
        relaxed = self.relaxation.solve(first, fall, k)
        self.work += relaxed.trials * (1 + 2 * k) * self.dijkstra_work
        return relaxed
