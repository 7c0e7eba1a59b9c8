"""One run's way of asking for the best solution within a cost limit: exactly, or quickly."""

import numpy as np

from ...framework.problem import Problem, Solution, Vector
from ...solver.moves.crossover import Crossover
from ...solver.oracle import Answer, Oracle, SumConstraint, oracle_for
from ...support.errors import TooLarge
from .cost_limit import CostLimit
from .exact import branch_and_bound
from .lagrangian import MAX_STEPS, LimitRelaxation

# benchmarks/near_best.py shows the effect of these constants.
#: Values of μ for an answer that proves nothing. More give better answers, but fewer in a run.
QUICK_STEPS = 2
#: The share by which a bound may exceed the lowest that any μ gives. Less takes more steps.
CLOSE_ENOUGH = 0.005
#: An exact answer gives up once it has passed both this work and this many inner extensions.
EXACT_WORK, EXACT_CALLS = 1.5e7, 200
#: The work of trying one μ, apart from that of the inner oracle.
STEP_WORK = 70


class NearBestOracle(Oracle):
    """Turns the limit into a price μ on the cost, and asks the oracle of the `inner` problem."""

    def __init__(
        self, problem: Problem, inner: Problem, cost_limit: CostLimit, cheapest: Solution
    ) -> None:
        self.inner, self.cost_limit, self.cheapest = oracle_for(inner), cost_limit, cheapest
        super().__init__(problem, QUICK_STEPS * (self.inner.call_work + STEP_WORK))
        self.approximate = not self.listed
        #: The share of Σ|gain| by which an answer of the inner oracle may miss the best.
        self.inner_error = inner._tolerance + (len(inner._w) + 8) * 2.0**-52
        #: The price of the last answer. The next gains are usually similar, so it is a good start.
        self.mu = 0.0
        self.rng = np.random.default_rng(0)

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """The exact answer: from the list of solutions if there is one, or by branch and bound."""
        self.work += self.call_work
        ranking = self.problem._ranking(gain)
        if ranking is not None:
            return next((X for X in ranking if include <= X and not X & exclude), None)
        max_calls = max(EXACT_CALLS, EXACT_WORK / (self.inner.call_work + STEP_WORK))
        calls = 0

        def extend_inner(gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
            nonlocal calls
            if calls + 1 > max_calls:
                raise TooLarge(
                    f"The exact search within the gap gave up after {calls:,} extensions. Use "
                    'diverse with method="auto", which proves how close it comes to the optimum.'
                )
            calls += 1
            before = self.inner.work
            found = self.inner.extend(gain, include, exclude)
            self.work += self.inner.work - before
            return found

        return branch_and_bound(
            extend_inner, self.add_child, gain, self.cost_limit, include, exclude, self.inner_error
        )

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        """Good solutions within the limit, and the upper bound of the Lagrangian relaxation.

        The cheapest solution is always within the limit, so there is always an answer.
        """

        def ask_inner(priced_gain: Vector) -> Answer:
            work_before = self.inner.work
            answer = self.inner.best(priced_gain, start, prove)
            self.work += STEP_WORK + self.inner.work - work_before
            return answer

        known = [self.cheapest, start] if start else [self.cheapest]
        relaxation = LimitRelaxation(gain, self.cost_limit, known)
        max_steps = MAX_STEPS if prove else QUICK_STEPS
        relaxation.tighten(ask_inner, self.mu, max_steps, self.inner_error, CLOSE_ENOUGH)
        crossing = relaxation.lines.crossing
        self.mu = relaxation.mu if crossing is None else crossing.mu
        point = relaxation.fractional_solution() if prove else None
        self.add_child(relaxation)
        return Answer(relaxation.feasible_solutions(), relaxation.upper_bound, point)

    def add_child(self, relaxation: LimitRelaxation) -> None:
        """Add the best crossover of the two solutions on either side of the limit.

        The one within the limit may leave much of it unused. Pieces of the other can fill that
        room, and give a solution that is not the inner problem's best for any μ.
        """
        crossing = relaxation.lines.crossing
        if crossing is None:
            return
        within, over = crossing.within.answer, crossing.over.answer
        crossover = Crossover(self, within, over, self.rng)
        self.work += crossover.work
        improvements = crossover.change(relaxation.gain)
        if len(improvements) > 0:
            child = within ^ crossover.flipped(int(improvements.argmax()))
            if child not in relaxation.seen and self.problem._is_feasible(child):
                relaxation.add([child])

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        """Those of the inner problem."""
        return self.inner.pieces(X, Y)

    def sum_constraints(self) -> list[SumConstraint]:
        """Those of the inner problem, and the cost limit."""
        on_cost = SumConstraint(self.cost_limit.cost, -np.inf, self.cost_limit.limit)
        return [*self.inner.sum_constraints(), on_cost]

    def annealing_allowance(self, k: int) -> float:
        """More than usual, since annealing is the only search here, unless calls are expensive."""
        generous = min(40 * (k + 10) * self.call_work, 2e7)
        return max(2.2e6, generous, super().annealing_allowance(k))

    def start_audit(self) -> None:
        """Audit the inner problem, beginning with the cheapest solution: the limit rests on it."""
        self.inner.start_audit()
        self.auditing = self.inner.auditing
        self.inner.challenge(-self.cost_limit.cost)

    def challenge(self, gain: Vector) -> None:
        """Challenge the inner answer at the best μ, on which the bound for these gains rests."""
        if self.auditing:
            self.best(gain, None, prove=True)  # This sets `self.mu`.
            self.inner.challenge(gain - self.mu * self.cost_limit.cost)
