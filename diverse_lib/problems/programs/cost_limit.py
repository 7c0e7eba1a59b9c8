"""The most that a solution may cost: the best cost, plus the gap and the slack.

To prove the best cost can take far longer than to come near it. If we stop early, the best cost
is only known to lie in a range, and so is the cost limit. Solutions are then sought under the
strictest limit in that range, and upper bounds are proven for the loosest. So both are true
whatever the best cost is.
"""

from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...support.errors import DiverseError, TooFewSolutions
from .highs import Unbounded, progress_bar
from .model import EPSILON, Mask, Model
from .solver import TOLERANCE, Solved, Solver

# These three trade the constructor's time against the tightness of a run's upper bound, as
# benchmarks/programs.py shows.
#: The proof of the best cost may always take this many nodes times coefficients.
PROOF_ALLOWANCE = 2e6
#: After that it stops, once the range of the limit is this share of what gap and slack allow.
UNCERTAIN_SHARE = 0.5
#: That share grows with the number of nodes, up to this.
MAX_UNCERTAIN_SHARE = 0.9


class CostLimit(NamedTuple):
    """The model with a row that limits its cost, at both ends of the limit's range."""

    #: Every point of this one is a solution.
    strict: Solver
    #: Every solution is a point of this one.
    loose: Solver
    #: The cheapest point that was found.
    best: Vector
    #: The work for nodes and iterations that it took, which says how hard the model is.
    search_work: int

    @property
    def is_exact(self) -> bool:
        """Whether the best cost is proven, so that the two ends are the same."""
        return self.strict is self.loose


def find_cost_limit(model: Model, gap: float, slack: float, prove: bool) -> CostLimit:
    """Solve the model, to the end if we must `prove` the best cost or if that is quick.

    Modellers often forbid a choice by a huge cost, beside which HiGHS cannot tell the other costs
    apart. So we fix the variables that are too expensive to change, and if their costs dwarf the
    rest, we solve again without them.
    """
    cost = model.cost
    while True:
        solved = find_cheapest(Solver(model), gap, slack, prove)
        x = solved.points[-1]
        most = float(cost @ x)
        least = most if solved.proven else solved.lower_bound
        # As a function of the best cost, the limit is linear on each side of 0. So its extremes
        # are at the ends of the range, or at the cost in the range that is nearest to 0.
        extremes = [least, most, min(max(least, 0), most)]
        limits = [float(best + gap * abs(best) + slack) for best in extremes]
        if not model.pure:
            noise = TOLERANCE * abs(cost * x)[~model.integral].sum()
            limits = [limit + noise for limit in limits]
        fixed = too_expensive_to_change(model, x, max(limits))
        low, high = np.where(fixed, x, model.low), np.where(fixed, x, model.high)
        model = model._replace(low=low, high=high)
        if abs(cost[fixed]).sum() <= 100 * abs(cost[low < high]).sum():
            strict = loose = Solver(model.with_cost_limit(min(limits)))
            if min(limits) < max(limits):
                loose = Solver(model.with_cost_limit(max(limits)))
            return CostLimit(strict, loose, x, solved.search_work)


def too_expensive_to_change(model: Model, x: Vector, limit: float) -> Mask:
    """The free 0/1 variables whose more expensive value breaks the limit, whatever the rest do."""
    cost = model.cost
    cheapest = np.where(cost > 0, model.low, np.where(cost < 0, model.high, 0))
    error = 2 * EPSILON * len(cost) * (abs(cost) @ np.maximum(abs(x), abs(cheapest)))
    expensive: Mask = (model.low < model.high) & (abs(cost) > limit - cost @ cheapest + error)
    expensive[model.size :] = False
    return expensive


def find_cheapest(solver: Solver, gap: float, slack: float, prove: bool) -> Solved:
    """At least one cheap point, and a lower bound on the cost. Raises if there is no best cost."""
    model = solver.model
    allowed_nodes = max(PROOF_ALLOWANCE / (model.rows.A.nnz + 1), 100)

    def should_stop(nodes: int, most: float, least: float) -> bool:
        uncertainty = most - least
        if not np.isfinite(uncertainty):
            return False
        room = gap * min(abs(least), abs(most)) + slack
        if bar is not None:
            bar.status = f"solving the model, {uncertainty / (abs(most) or 1):.2%} from a proof"
            done = min(nodes / allowed_nodes, UNCERTAIN_SHARE * room / (uncertainty or 1), 0.99)
            bar.done = max(bar.done, done)
        if prove or nodes < allowed_nodes:
            return False
        share = min(UNCERTAIN_SHARE * nodes / allowed_nodes, MAX_UNCERTAIN_SHARE)
        return (1 + gap) * uncertainty < share * room

    with progress_bar() as bar:
        try:
            solved = solver.minimise(model.cost, should_stop=should_stop, branch_on_count=True)
        except Unbounded:  # HiGHS may say so of an infeasible model too, so look for any point.
            solved = solver.minimise(0 * model.cost)
            if solved.points:
                raise DiverseError(
                    "The model is unbounded: its objective improves without end, so there is no "
                    "best to be near. Check its sense, and the bounds of its variables."
                ) from None
    if not solved.points:
        values = "0/1 values" if model.pure else "values"
        raise TooFewSolutions(
            f"The model is infeasible: no {values} meet all the constraints at once."
        )
    return solved
