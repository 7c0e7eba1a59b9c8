"""Diving: good points of a model from its linear relaxation, far sooner than HiGHS finds them.

Round a fractional variable, solve the relaxation again, and go back if it has no solution. HiGHS
spends tens of milliseconds on cuts and heuristics before it does the same.
"""

import numpy as np

from ...framework.problem import Vector
from ...support.clock import tick
from .highs import Linear, magnifier
from .model import SLACK
from .solver import Solver

NODES = 24  # Of one dive, besides two for each variable that is fractional at first.


class Diver:
    def __init__(self, solver: Solver) -> None:
        self.solver, self.model = solver, solver.model
        self.lp = Linear(0 * self.model.cost, solver.scaled, self.model.low, self.model.high)
        self.columns = np.arange(len(self.model.cost), dtype=np.int32)

    def relax(self, cost: Vector) -> tuple[Vector, Vector] | None:
        """The optimum of the relaxation and its dual values, unless HiGHS fails."""
        scale = magnifier(cost, 7)
        self.lp.highs.changeColsCost(len(cost), self.columns, scale * cost)
        if not self.lp.solve():
            return None
        self.lp.work += 300
        solution = self.lp.highs.getSolution()
        return np.array(solution.col_value), np.array(solution.row_dual) / scale

    def floor(self, cost: Vector) -> float:
        """A cost that no point is below. It follows from any dual values, however inexact."""
        rows, model, relaxed = self.solver.scaled, self.model, self.relax(cost)
        y = np.zeros(len(rows.lower)) if relaxed is None else relaxed[1]
        side = np.where(y > 0, rows.lower, rows.upper)
        y[np.isinf(side)] = 0
        reduced = cost - y @ rows.A
        end = np.where(reduced > 0, model.low, model.high)
        noise = np.isinf(end) & (abs(reduced) <= 1e-11 * (abs(y) @ abs(rows.A)))
        counts = (reduced != 0) & ~noise
        terms = np.append(y[y != 0] * side[y != 0], reduced[counts] * end[counts])
        return float(terms.sum() - 1e-12 * abs(terms).sum())

    def dive(self) -> list[Vector]:
        """Checked points under the last cost: at most one for each side of the first rounding."""
        highs, model = self.lp.highs, self.model
        low, high = model.low.copy(), model.high.copy()
        #: Each variable that was rounded, its bounds before that, and those not yet tried.
        path: list[tuple[int, tuple[float, float], list[tuple[float, float]]]] = []
        points: list[Vector] = []
        nodes, most = 0, NODES

        def confine(j: int, bounds: tuple[float, float]) -> None:
            low[j], high[j] = bounds
            highs.changeColBounds(j, *bounds)

        while nodes < most:
            tick()
            nodes += 1
            if self.lp.solve():
                x = np.array(highs.getSolution().col_value)
                part = (x - np.floor(x + 10 * SLACK)) * model.integral
                if part[j := int(part.argmax())] > 10 * SLACK:
                    most += 2 * int((part > 10 * SLACK).sum()) * (nodes == 1)
                    sides = [(low[j], np.floor(x[j])), (np.ceil(x[j]), high[j])]
                    path.append((j, (low[j], high[j]), sides[:: 1 if part[j] > 0.5 else -1]))
                elif self.solver.holds(x := self.solver.rounded(x)):
                    points.append(x)
                    while len(path) > 1:
                        confine(*path.pop()[:2])
            while path and not path[-1][2]:
                confine(*path.pop()[:2])
            if not path:
                break
            confine(path[-1][0], path[-1][2].pop())
        for j, bounds, _ in reversed(path):
            confine(j, bounds)
        return points
