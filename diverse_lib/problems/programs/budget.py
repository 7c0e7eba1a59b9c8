"""What a solution may cost: the best cost, plus the gap and the slack.

To prove the best cost can take far longer than to come near it. Then it is only known to lie in
a range, and so is the budget. Solutions are sought within the least budget in that range and
bounds are proven for the greatest, so both are true whatever the best cost is.
"""

from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...support.errors import DiverseError, TooFewSolutions
from .highs import Unbounded, progress
from .model import ULP, Model
from .solver import TOLERANCE, Solver

PROOF = 2e6  # Nodes times coefficients that the proof of the best cost may always take.
# After that, this share of the gap and the slack may stay in doubt. It grows with the nodes.
DOUBT, MOST_DOUBT = 0.5, 0.9


class Budget(NamedTuple):
    #: Every point of this one is a solution.
    inner: Solver
    #: Every solution is a point of this one. It is the inner one if the best cost is proven.
    outer: Solver
    #: The cheapest point that was found.
    best: Vector
    #: The nodes and iterations that it took, which says how hard the model is.
    work: int


def find_budget(model: Model, gap: float, slack: float, prove: bool) -> Budget:
    """Solve the model, to the end if it is to `prove` the best cost or if that is quick.

    A variable is fixed if its costlier value alone would break the budget. A huge cost that
    forbids a choice drowns the others, so once it is fixed, the best is sought again.
    """
    cost, n = model.cost, model.size
    while True:
        x, least = cheapest(solver := Solver(model), gap, slack, prove)
        ends = [least, most := float(cost @ x), min(max(least, 0), most)]
        budgets = [float(best + gap * abs(best) + slack) for best in ends]
        if not model.pure:
            noise = TOLERANCE * abs(cost * x)[~model.integral].sum()
            budgets = [budget + noise for budget in budgets]
        cheaper = np.where(cost > 0, model.low, np.where(cost < 0, model.high, 0))
        rounding = 2 * ULP * len(cost) * (abs(cost) @ np.maximum(abs(x), abs(cheaper)))
        fixed = (model.low < model.high) & (abs(cost) > max(budgets) - cost @ cheaper + rounding)
        fixed[n:] = False
        low, high = np.where(fixed, x, model.low), np.where(fixed, x, model.high)
        model = model._replace(low=low, high=high)
        if abs(cost[fixed]).sum() <= 100 * abs(cost[low < high]).sum():
            inner = Solver(model.within(min(budgets)))
            proven = min(budgets) == max(budgets)
            outer = inner if proven else Solver(model.within(max(budgets)))
            return Budget(inner, outer, x, solver.searching)


def cheapest(solver: Solver, gap: float, slack: float, prove: bool) -> tuple[Vector, float]:
    """A cheap point, and a cost that no point is below."""
    model = solver.model
    patience = max(PROOF / (model.rows.A.nnz + 1), 100)

    def enough(nodes: int, most: float, least: float) -> bool:
        if not np.isfinite(most - least):
            return False
        doubt, room = most - least, gap * min(abs(least), abs(most)) + slack
        if own is not None:
            own.status = f"solving the model, {doubt / (abs(most) or 1):.2%} from a proof"
            own.done = max(own.done, min(nodes / patience, DOUBT * room / (doubt or 1), 0.99))
        share = min(DOUBT * nodes / patience, MOST_DOUBT)
        return not prove and nodes >= patience and (1 + gap) * doubt < share * room

    with progress() as own:
        try:
            points, bound, proven = solver.minimise(model.cost, enough=enough, tally=True)
        except Unbounded:
            points, bound, proven = solver.minimise(0 * model.cost)
            if points:
                raise DiverseError(
                    "The model is unbounded: its objective improves without end, so there is no "
                    "best to be near. Check its sense, and the bounds of its variables."
                ) from None
    if not points:
        values = "0/1 values" if model.pure else "values"
        raise TooFewSolutions(
            f"The model is infeasible: no {values} meet all the constraints at once."
        )
    return points[-1], float(model.cost @ points[-1]) if proven else bound
