"""Approximate answers to Weighted Extension, each by the quickest way that works on this model.

Two heuristics start from the linear relaxation: tabu search and diving. If they fail, or find only
solutions that the run has already seen, HiGHS does a short branch and bound.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ....framework.diversity import counts
from ....framework.problem import Solution, Vector
from ..cost_limit import CostLimit
from ..solver import Solved, Solver
from .diving import Diver, Relaxed
from .tabu import tabu_search

# Higher values of these five buy diversity with time. See benchmarks/programs.py.
MIN_ALLOWANCE = 95_000  # The work allowed for each of the k solutions, on an easy model.
MAX_ALLOWANCE = 7 * MIN_ALLOWANCE  # The same on a hard model.
MAX_TREE_SIZE = 5e5  # Branch and bound is cut short after this many nodes times coefficients.
MAX_AVOIDED = 2000  # HiGHS is told to avoid at most so many solutions, since each takes a row.
MAX_SEEN_FOR_LISTING = 40  # Once more solutions have been seen, we do not try to list them all.

MAX_STALE_CALLS = 5  # After so many calls in a row without a new solution, HiGHS is asked for one.
MANY_EQUATIONS = 10  # With more, as in an assignment, diving succeeds more often than tabu search.
#: A heuristic's credit rises by 1 with each call. It also rises by this much with a success, and
#: falls by this much with a failure. So one that always fails is tried only at every fifth call.
CREDIT_STEP = 5
MIN_CREDIT = -20  # A heuristic is skipped unless its credit is above this.
#: With fewer coefficients, HiGHS's own heuristics and strong branching take longer than they save.
SMALL_MODEL = 3000
SMALL_MODEL_OPTIONS: dict[str, Any] = {
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_pscost_minreliable": 0,
    "mip_pool_soft_limit": 1,
}


class Search:
    """What one run has learnt about a program, and the work that this has taken.

    Solutions are sought under the strict cost limit, and upper bounds under the loose one.
    """

    def __init__(self, cost_limit: CostLimit) -> None:
        self.cost_limit, self.model = cost_limit, cost_limit.strict.model
        self.cheapest = self.solution(cost_limit.best)
        #: The work that each of the k solutions deserves.
        self.allowance = min(MIN_ALLOWANCE + 5 * cost_limit.search_work, MAX_ALLOWANCE)
        #: The names of the heuristics, in the order in which they are tried.
        self.heuristics = ["tabu", "dive"] if self.model.pure else ["dive"]
        if (self.model.rows.lower == self.model.rows.upper).sum() > MANY_EQUATIONS:
            self.heuristics.reverse()
        self.credit: Counter[str] = Counter()
        self.divers: dict[Solver, Diver] = {}
        #: The solutions so far. It is a dict so that it keeps their order.
        self.seen: dict[Solution, None] = {}
        self.has_seen_all = False
        self.stale_calls = 0
        #: Until branch and bound has this share of the work, it steps in if the heuristics fail.
        self.branching_share = 0.0
        self.branching_work = self.other_work = 0

    @property
    def work(self) -> int:
        """All the work so far, in the unit of `Oracle.work`."""
        diving_work = sum(diver.lp.work for diver in self.divers.values())
        return self.other_work + self.branching_work + diving_work

    def good_solutions(self, gain: Vector) -> list[Solution]:
        """Solutions of high gain. The list is empty if none was found."""
        found = self.by_heuristics(gain)
        if any(X not in self.seen for X in found):
            self.stale_calls = 0
        else:
            self.stale_calls += 1
        self.seen.update(dict.fromkeys(found))
        is_stale = self.stale_calls >= MAX_STALE_CALLS
        if is_stale and len(self.seen) < MAX_AVOIDED and not self.has_seen_all:
            return found + self.unseen_solutions(gain)
        if not found and (is_stale or self.branching_work < self.branching_share * self.work):
            found = self.solutions(self.branch(self.cost_limit.strict, gain).points)
            self.seen.update(dict.fromkeys(found))
        return found

    def upper_bound(self, gain: Vector) -> float:
        """A gain that no solution exceeds, from the linear relaxation."""
        lower_bound = self.diver(self.cost_limit.loose).lower_bound(self.as_cost(gain))
        return min(-lower_bound, float(gain[gain > 0].sum()))

    def unseen_solutions(self, gain: Vector) -> list[Solution]:
        """Solutions of high gain that have not been seen, by branch and bound."""
        solved = self.branch(self.cost_limit.strict, gain, avoid=list(self.seen), max_charge=np.inf)
        found = self.solutions(solved.points)
        self.stale_calls = 0
        self.seen.update(dict.fromkeys(found))
        self.has_seen_all = solved.proven and not found and self.cost_limit.is_exact
        return found

    def try_to_see_all(self) -> bool:
        """Search a little longer for unseen solutions, and return whether none is left."""
        limit = self.work + 2 * self.allowance
        while self.work < limit and len(self.seen) <= MAX_SEEN_FOR_LISTING:
            if self.has_seen_all or not self.unseen_solutions(np.zeros(self.model.size)):
                break
        return self.has_seen_all

    def by_heuristics(self, gain: Vector) -> list[Solution]:
        """The solutions of the first heuristic that finds any."""
        diver, cost = self.diver(self.cost_limit.strict), self.as_cost(gain)
        relaxed = diver.relax(cost)
        if relaxed is None:
            return []
        for name in self.heuristics:
            self.credit[name] += 1
            if self.credit[name] <= MIN_CREDIT:
                continue
            points = diver.dive() if name == "dive" else self.by_tabu_search(cost, relaxed)
            if points:
                self.credit[name] += CREDIT_STEP
                return self.solutions(points)
            self.credit[name] -= CREDIT_STEP
        return []

    def by_tabu_search(self, cost: Vector, relaxed: Relaxed) -> list[Vector]:
        """The points of a tabu search that pass the exact check."""
        strict = self.cost_limit.strict
        points, work = tabu_search(self.model, strict.scaled_rows, cost, relaxed)
        self.other_work += work
        return [x for x in points if strict.accepts(x)]

    def branch(
        self,
        solver: Solver,
        gain: Vector,
        gain_to_beat: float = -np.inf,
        avoid: Sequence[Solution] = (),
        max_charge: float = 1 / 6,
    ) -> Solved:
        """A short branch and bound, for solutions above `gain_to_beat` that are not in `avoid`.

        Any method needs about one such search for each solution, however long that takes on this
        model. So a search that ends counts as at most the share `max_charge` of the allowance.
        """
        coefficients = self.model.rows.A.nnz
        max_nodes = 30 + MAX_TREE_SIZE / (coefficients + 1 + len(avoid) * len(gain))
        solved = solver.minimise(
            self.as_cost(gain),
            cutoff=-gain_to_beat,
            should_stop=lambda nodes, best, lower_bound: nodes > max_nodes,
            avoid=[counts([X], len(gain)) for X in avoid],
            **(SMALL_MODEL_OPTIONS if coefficients < SMALL_MODEL else {}),
        )
        work = solved.work + 1000
        if solved.proven:
            work = int(min(work, max_charge * self.allowance))
        self.branching_work += work
        return solved

    def diver(self, solver: Solver) -> Diver:
        """This run's linear relaxation of the solver's model, which is loaded on first use."""
        if solver not in self.divers:
            self.divers[solver] = Diver(solver)
        return self.divers[solver]

    def as_cost(self, gain: Vector) -> Vector:
        """The cost on all variables that is least where the gain is greatest."""
        return np.append(-gain, np.zeros(len(self.model.cost) - len(gain)))

    def solution(self, x: Vector) -> Solution:
        """The 0/1 variables that are 1 in a point."""
        return frozenset(np.flatnonzero(x[: self.model.size]).tolist())

    def solutions(self, points: Iterable[Vector]) -> list[Solution]:
        """The solution of each point."""
        return [self.solution(x) for x in points]
