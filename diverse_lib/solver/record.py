"""The record of a run: its best answer, its best upper bound, and the steps that led there.

Both are true at every moment, so a run can be stopped anywhere. Every bound that we can prove is a
bound on d_sum. A run for the closest pair therefore follows two incumbents: one for d_sum, which
steers the bound, and one for its own objective, which becomes the result.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from ..framework.problem import Problem, Solution, Vector
from ..support.checks import brief, in_order, number
from ..support.clock import Clock
from ..support.errors import DiverseError
from .objectives import TIE, ClosestPair, Objective, SumOfDistances, Value
from .result import Result, Step

# Each step of a result lists k solutions. For a larger k, improvements in a row become one step.
MAX_DETAILED_K = 100


class Entry(NamedTuple):
    """A `Step` whose solutions are still sets of indices."""

    action: str
    chosen: list[Solution]
    value: float
    bound: float


class Incumbent:
    """The best solutions so far for one objective, and the lowest upper bound on it."""

    def __init__(self, objective: Objective, bound: float) -> None:
        self.objective, self.bound = objective, bound
        self.chosen: list[Solution] = []
        self.measured = Value(0, 0)

    @property
    def value(self) -> float:
        """The objective's value for the chosen solutions."""
        return self.measured.main

    @property
    def closed(self) -> bool:
        """Whether the bound has met the value."""
        if self.objective.floats_are_exact:
            return self.bound <= self.value
        return self.bound <= self.value * (1 + 1e-10)

    def take_if_better(self, chosen: list[Solution], measured: Value) -> bool:
        """Take these solutions if there are more of them, or as many and they are better."""
        if len(chosen) == len(self.chosen):
            is_better = self.objective.is_better(measured, self.measured)
        else:
            is_better = len(chosen) > len(self.chosen)
        if is_better:
            self.chosen, self.measured = list(chosen), measured
        return is_better

    def tighten(self, bound: float) -> bool:
        """Take this upper bound if it is lower than the present one."""
        bound = self.objective.round_down(bound)
        is_lower = bound < self.bound
        if is_lower:
            self.bound = bound
        return is_lower


class Record:
    """Takes the solutions and bounds that a run finds, keeps the best, and makes the result.

    `sums` is the incumbent for d_sum. `goal` is the one for the run's objective, and is the same
    object if that objective is "sum".
    """

    def __init__(
        self,
        problem: Problem,
        k: int,
        clock: Clock,
        kept: Sequence[Solution] = (),
        objective: str = "sum",
    ) -> None:
        self.problem, self.k, self.clock, self.objective_name = problem, k, clock, objective
        #: Every answer begins with the kept solutions. Only the other positions are free.
        self.kept, self.free = list(kept), range(len(kept), k)
        self.d_sum = SumOfDistances(problem, k)
        self.sums = self.goal = Incumbent(self.d_sum, self.d_sum.trivial_bound())
        self.closest_pair: ClosestPair | None = None
        if objective == "min" and k > 1:
            self.closest_pair = ClosestPair(problem, k)
            self.d_sum_of_kept = self.d_sum.measure(kept)
            bound = self.closest_pair.measure(kept) if len(kept) > 1 else self.sums.bound
            self.goal = Incumbent(self.closest_pair, self.closest_pair.round_down(bound))
        self.proved_by_search = False
        #: The gains on whose best solution the bound on d_sum rests.
        self.multipliers = problem._w
        #: A bound and its multipliers that are worth a step only if the run is cut short.
        self.fallback_bound: tuple[float, Vector] | None = None
        self.history: list[Entry] = []

    @property
    def for_closest_pair(self) -> bool:
        """Whether the objective is the closest pair, so that `goal` and `sums` differ."""
        return self.goal is not self.sums

    @property
    def closed(self) -> bool:
        """Whether the answer is proved to be optimal, also in how it breaks ties."""
        if self.goal is self.sums:
            return self.sums.closed
        best_in_ties = self.sums.bound <= self.goal.measured.d_sum * (1 + TIE)
        return self.proved_by_search or (self.goal.closed and best_in_ties)

    def offer(self, action: str, chosen: list[Solution]) -> None:
        """Keep these solutions for each objective for which they are the best so far."""
        if self.take(chosen):
            self.note(action)
        self.bound_closest_pair()

    def follow(self, action: str, lists: Iterable[list[Solution]]) -> None:
        """Offer each list that an algorithm yields."""
        for chosen in lists:
            self.offer(action, chosen)

    def prove(self, bound: float, multipliers: Vector) -> None:
        """Keep a Lagrangian bound on d_sum if it is the lowest so far."""
        if self.sums.tighten(bound):
            self.multipliers = multipliers
            if self.goal is self.sums:
                self.note("bound")
            self.bound_closest_pair()

    def prove_with_last_step(self, bound: float) -> None:
        """The last step has also proved this bound on d_sum, so it needs no step of its own."""
        self.sums.tighten(bound)
        if self.goal is self.sums:
            self.note(self.history.pop().action)
        self.bound_closest_pair()

    def prove_for_goal(self, bound: float) -> None:
        """Keep a bound on the run's own objective if it is the lowest so far."""
        if self.goal.tighten(bound):
            self.note("bound")

    def prove_optimal(self, incumbent: Incumbent, chosen: list[Solution]) -> None:
        """An exact algorithm has found these solutions to be the best for `incumbent`."""
        improved = self.take(chosen)
        value = self.d_sum.measure(chosen)
        if self.closest_pair is not None and incumbent is self.goal:
            value = self.closest_pair.measure(chosen)
            self.proved_by_search = True
        incumbent.tighten(value * (1 + incumbent.objective.search_error()))
        if incumbent is self.goal:
            self.note("exact")
        elif improved:
            self.note("improve")
        self.bound_closest_pair()

    def take(self, chosen: list[Solution]) -> bool:
        """Let both incumbents consider these solutions. Returns whether the goal took them."""
        d_sum = self.d_sum.measure(chosen)
        taken = self.sums.take_if_better(chosen, Value(d_sum, d_sum))
        if self.closest_pair is None:
            return taken
        if len(chosen) < self.k:
            return False
        return self.goal.take_if_better(chosen, Value(self.closest_pair.measure(chosen), d_sum))

    def bound_closest_pair(self) -> None:
        """If the objective is the closest pair, pass the bound on d_sum on to it."""
        if self.closest_pair is None:
            return
        self.check(self.sums)
        if self.goal.chosen and self.free:
            bound, kept = self.sums.bound, len(self.kept)
            self.prove_for_goal(self.closest_pair.bound_from_sum(bound, kept, self.d_sum_of_kept))

    def check(self, incumbent: Incumbent) -> None:
        """A bound below a value that has been reached means that the problem answered wrongly."""
        if incumbent.bound < incumbent.value:
            answer = [in_order(self.problem._decode(X)) for X in incumbent.chosen]
            raise DiverseError(
                f"No {self.k} solutions should pass a {incumbent.objective.noun} of "
                f"{number(incumbent.bound)}, but these reach {number(incumbent.value)}: "
                f"{brief(answer)}. So Weighted Extension has missed a best solution. "
                "check_extension(problem) looks for the gains at which it does."
            )

    def note(self, action: str) -> None:
        """Add the goal's present state to the history, and show it on the progress bar."""
        goal = self.goal
        self.check(goal)
        if self.k > MAX_DETAILED_K and action == "improve" and self.history[-1].action == action:
            self.history.pop()
        self.history.append(Entry(action, goal.chosen, goal.value, goal.bound))
        self.clock.has_answer = len(goal.chosen) == self.k
        self.clock.status = (
            f"{goal.objective.noun} {number(goal.value)}, bound {number(goal.bound)}"
        )

    def result(self, method: str, cut_short: bool) -> Result:
        """The history in the caller's labels. Its last step is the answer."""
        decode = cache(self.problem._decode)
        steps = tuple(
            Step(entry.action, tuple(map(decode, entry.chosen)), entry.value, entry.bound)
            for entry in self.history
        )
        last = steps[-1]
        answer = last.solutions, last.diversity, last.upper_bound
        return Result(*answer, steps, method, cut_short, self.problem, self.objective_name)
