"""One run's way of asking for the best solution within a limit on the cost."""

import numpy as np

from ...framework.problem import Problem, Solution, Vector
from ...solver.moves.crossover import Crossover
from ...solver.oracle import Answer, Oracle, SumConstraint, oracle_for
from ...support.errors import TooLarge
from .budget import Budget
from .search import MOST_STEPS, Bracket, branch_and_bound

QUICK_STEPS = 2  # Steps of the search for the price μ, in an answer that need not prove anything.
ROUGH = 0.005  # The share by which an upper bound may be above the lowest that any μ gives.
EXACT_WORK, EXACT_CALLS = 1.5e7, 200  # An exact answer gives up once it has passed both.
STEP_WORK = 70  # The work of one step of that search, besides its question to the inner oracle.


class NearBestOracle(Oracle):
    """Turns the limit into a price μ on the cost, and asks the oracle of the `inner` problem."""

    def __init__(
        self, problem: Problem, inner: Problem, budget: Budget, cheapest: Solution
    ) -> None:
        self.inner, self.budget, self.cheapest = oracle_for(inner), budget, cheapest
        super().__init__(problem, QUICK_STEPS * (self.inner.call_work + STEP_WORK))
        self.approximate = not self.listed
        #: The share of Σ|gain| by which an answer of the inner oracle may miss the best.
        self.error = inner._tolerance + (len(inner._w) + 8) * 2.0**-52
        #: The price of the last answer. The next gains are usually similar, so it is a good start.
        self.mu = 0.0
        self.rng = np.random.default_rng(0)

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        self.work += self.call_work
        ranking = self.problem._ranking(gain)
        if ranking is not None:
            return next((X for X in ranking if include <= X and not X & exclude), None)
        most_calls = max(EXACT_CALLS, EXACT_WORK / (self.inner.call_work + STEP_WORK))
        calls = 0

        def extend_inner(gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
            nonlocal calls
            if calls + 1 > most_calls:
                raise TooLarge(
                    f"The exact search within the gap gave up after {calls:,} extensions. Use "
                    'diverse with method="auto", which proves how close it comes to the optimum.'
                )
            calls += 1
            return self.inner.extend(gain, include, exclude)

        return branch_and_bound(
            extend_inner, self.add_child, gain, self.budget, include, exclude, self.error
        )

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        def ask(charged: Vector) -> Answer:
            before = self.inner.work
            answer = self.inner.best(charged, start, prove)
            self.work += STEP_WORK + self.inner.work - before
            return answer

        bracket = Bracket(gain, self.budget, [self.cheapest, start or self.cheapest])
        bracket.search(ask, self.mu, MOST_STEPS if prove else QUICK_STEPS, self.error, ROUGH)
        self.mu = bracket.lowest()[1] or bracket.mu
        point = bracket.point() if prove else None
        self.add_child(bracket)
        return Answer([line.solution for line in bracket.fitting], bracket.ceiling, point)

    def add_child(self, bracket: Bracket) -> None:
        """Between a solution within the limit and one over it, there may be a better one."""
        _, _, within, over = bracket.lowest()
        if over is None:
            return
        crossover = Crossover(self, within.solution, over.solution, self.rng)
        self.work += crossover.work
        gains = crossover.change(bracket.gain)
        if len(gains) > 0:
            child = within.solution ^ crossover.flipped(int(gains.argmax()))
            if child not in bracket.lines and self.problem._is_feasible(child):
                bracket.add([child])

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        return self.inner.pieces(X, Y)

    def sum_constraints(self) -> list[SumConstraint]:
        on_cost = SumConstraint(self.budget.cost, -np.inf, self.budget.limit)
        return [*self.inner.sum_constraints(), on_cost]

    def annealing_allowance(self, k: int) -> float:
        return max(2.2e6, min(40 * (k + 10) * self.call_work, 2e7), super().annealing_allowance(k))

    def start_audit(self) -> None:
        self.inner.start_audit()
        self.auditing = self.inner.auditing
        self.inner.challenge(-self.budget.cost)  # The limit rests on this answer.

    def challenge(self, gain: Vector) -> None:
        if self.auditing:
            self.best(gain, None, prove=True)  # This finds the price that belongs to these gains.
            self.inner.challenge(gain - self.mu * self.budget.cost)
