"""Diving: good points of a model from its linear relaxation, far sooner than HiGHS finds them.

Round a fractional variable, solve the relaxation again, and go back if it has no solution. HiGHS
spends tens of milliseconds on cuts and heuristics before it does the same.
"""

from typing import NamedTuple

import numpy as np

from ....framework.problem import Vector
from ....support.clock import tick
from ..highs import LinearProgram, cost_scale
from ..model import FEASIBILITY_TOLERANCE
from ..solver import Solver

#: A dive solves this many relaxations, plus two for each variable that is fractional at its start.
#: With more it fails less often, but each failure takes longer (benchmarks/programs.py).
BASE_NODES = 24
INTEGRALITY_TOLERANCE = 10 * FEASIBILITY_TOLERANCE  # A value this near to a whole number is whole.

Bounds = tuple[float, float]


class Relaxed(NamedTuple):
    """The optimum of a linear relaxation."""

    x: Vector
    #: The dual value of each row.
    duals: Vector


class Rounding(NamedTuple):
    """One level of a dive."""

    variable: int
    #: The variable's bounds before it was rounded.
    original: Bounds
    #: The bounds that round it down or up and have not been tried. The last is tried next.
    untried: list[Bounds]


class Diver:
    """The linear relaxation of a model, which one run solves for one cost after another."""

    def __init__(self, solver: Solver) -> None:
        model = solver.model
        self.solver, self.model = solver, model
        self.lp = LinearProgram(0 * model.cost, solver.scaled_rows, model.low, model.high)
        self.columns = np.arange(len(model.cost), dtype=np.int32)

    def relax(self, cost: Vector) -> Relaxed | None:
        """The optimum of the relaxation under this cost, or None if HiGHS fails."""
        scale = cost_scale(cost, 7)
        self.lp.highs.changeColsCost(len(cost), self.columns, scale * cost)
        if not self.lp.solve():
            return None
        self.lp.work += 300
        solution = self.lp.highs.getSolution()
        return Relaxed(np.array(solution.col_value), np.array(solution.row_dual) / scale)

    def lower_bound(self, cost: Vector) -> float:
        """A cost that no point is below, even if the dual values y of HiGHS are inexact.

        For any y, cost·x = y·(A·x) + (cost − y·A)·x. Each term of these two sums is least at one
        of the bounds of its row or its variable.
        """
        rows, model, relaxed = self.solver.scaled_rows, self.model, self.relax(cost)
        y = np.zeros(len(rows.lower)) if relaxed is None else relaxed.duals
        row_bound = np.where(y > 0, rows.lower, rows.upper)
        y[np.isinf(row_bound)] = 0
        reduced = cost - y @ rows.A
        variable_bound = np.where(reduced > 0, model.low, model.high)
        # On an unbounded variable, a reduced cost that is only rounding would make the sum −∞.
        noise = np.isinf(variable_bound) & (abs(reduced) <= 1e-11 * (abs(y) @ abs(rows.A)))
        used = (reduced != 0) & ~noise
        terms = np.append(y[y != 0] * row_bound[y != 0], reduced[used] * variable_bound[used])
        return float(terms.sum() - 1e-12 * abs(terms).sum())

    def dive(self) -> list[Vector]:
        """Checked points for the cost that `relax` was last given, by a depth-first search.

        After a success it returns to the first variable that it rounded, and tries the other
        direction. So it finds at most two points, and they differ.
        """
        highs, model = self.lp.highs, self.model
        low, high = model.low.copy(), model.high.copy()
        path: list[Rounding] = []
        points: list[Vector] = []

        def set_bounds(j: int, bounds: Bounds) -> None:
            low[j], high[j] = bounds
            highs.changeColBounds(j, *bounds)

        def backtrack() -> None:
            undone = path.pop()
            set_bounds(undone.variable, undone.original)

        nodes, max_nodes = 0, BASE_NODES
        while nodes < max_nodes:
            tick()
            nodes += 1
            if self.lp.solve():
                x = np.array(highs.getSolution().col_value)
                fraction = (x - np.floor(x + INTEGRALITY_TOLERANCE)) * model.integral
                j = int(fraction.argmax())
                if fraction[j] > INTEGRALITY_TOLERANCE:
                    if nodes == 1:
                        max_nodes += 2 * int((fraction > INTEGRALITY_TOLERANCE).sum())
                    down, up = (low[j], np.floor(x[j])), (np.ceil(x[j]), high[j])
                    nearer_last = [down, up] if fraction[j] > 0.5 else [up, down]
                    path.append(Rounding(j, (low[j], high[j]), nearer_last))
                elif self.solver.accepts(point := self.solver.rounded(x)):
                    points.append(point)
                    while len(path) > 1:
                        backtrack()
            while path and not path[-1].untried:
                backtrack()
            if not path:
                break
            set_bounds(path[-1].variable, path[-1].untried.pop())
        while path:
            backtrack()
        return points
