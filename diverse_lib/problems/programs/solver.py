"""One model, solved by HiGHS and then checked.

HiGHS accepts values and rows that are slightly off. So its answer is rounded, tested against
the rows, and compared with the bound that HiGHS proved. An answer that fails is cut off, and the
program is solved again.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...support.errors import DiverseError
from .highs import StopRule, branch_and_bound
from .model import FEASIBILITY_TOLERANCE, Model

TOLERANCE = 1e-9  # How far an answer may be from the best, as a share of Σ|cost|.
MAX_ATTEMPTS = 50  # After so many wrong answers to one question, the model is refused.


class Solved(NamedTuple):
    """The result of a solve, and the work that it took."""

    #: Checked points, with the cheapest last.
    points: list[Vector]
    #: No point costs less.
    lower_bound: float
    #: Whether the last point is the cheapest of all, or there is certainly no point.
    proven: bool
    #: In the unit of `Oracle.work`. It is estimated from counts, and never read from a clock.
    work: int = 0
    #: The work for nodes and iterations alone, which says how hard the model is.
    search_work: int = 0

    @property
    def best(self) -> Vector | None:
        """The cheapest point, if any was found."""
        return self.points[-1] if self.points else None


class Solver:
    """Optimises any cost over the points of a model. It never changes, so threads can share it."""

    def __init__(self, model: Model) -> None:
        self.model, self.pure = model, model.pure
        self.scaled_rows = model.rows_for_highs()
        #: The absolute coefficients of the continuous variables.
        self.continuous = abs(model.rows.A).multiply(~model.integral).tocsr()

    def accepts(self, x: Vector) -> bool:
        """Whether x meets the rows. Only continuous variables are allowed a tolerance."""
        if self.pure:
            return self.model.rows.are_met(x)
        tolerance = self.continuous @ (10 * FEASIBILITY_TOLERANCE + TOLERANCE * abs(x))
        return self.model.rows.are_met(x, tolerance)

    def rounded(self, x: Vector) -> Vector:
        """x with whole numbers for the integer variables, and with every value in its bounds."""
        model = self.model
        return np.clip(np.where(model.integral, np.rint(x), x), model.low, model.high)

    def complete(self, bits: Vector) -> Solved:
        """Seek the cheapest point with these values of the 0/1 variables."""
        model = self.model.fixed(bits)
        if (model.low > model.high).any():
            return Solved([], np.inf, True)
        if not self.pure:
            return Solver(model).minimise(model.cost)
        if not self.accepts(model.low):
            return Solved([], np.inf, True)
        return Solved([model.low], float(model.cost @ model.low), True)

    def minimise(
        self,
        cost: Vector,
        low: Vector | None = None,
        high: Vector | None = None,
        cutoff: float = np.inf,
        should_stop: StopRule | None = None,
        avoid: Sequence[Vector] = (),
        **options: Any,
    ) -> Solved:
        """Seek the cheapest point that costs less than `cutoff`, and lies from `low` to `high`.

        Its 0/1 variables must differ from each vector in `avoid`. The `options` are passed on to
        `branch_and_bound`.
        """
        model, rows, n = self.model, self.scaled_rows, self.model.size
        low = model.low if low is None else np.maximum(model.low, low)
        high = model.high if high is None else np.minimum(model.high, high)
        free = low < high
        points: list[Vector] = []
        work = search_work = 0

        def result(lower_bound: float, proven: bool) -> Solved:
            points.sort(key=lambda x: -(cost @ x))
            if points:
                lower_bound = min(lower_bound, float(cost @ points[-1]))
            return Solved(points, lower_bound, proven, work, search_work)

        if (low > high).any() or (self.pure and model.rows.out_of_reach(low, high).any()):
            return result(np.inf, True)
        if not free.any():
            if self.accepts(low) and not any((bits == low[:n]).all() for bits in avoid):
                points.append(low)
            return result(np.inf, True)
        if avoid:
            rows = rows.excluding(np.array(avoid), model.low < model.high)

        for _ in range(MAX_ATTEMPTS):
            outcome = branch_and_bound(
                cost, rows, low, high, model.integral, cutoff, should_stop, **options
            )
            coefficients = rows.A.nnz * free.mean()
            tree_work = int(150 * outcome.nodes + (30 + coefficients / 30) * outcome.iterations)
            search_work += tree_work
            work += int(5000 + 30 * coefficients + 1.5 * tree_work)
            points.extend(filter(self.accepts, map(self.rounded, outcome.points)))
            if not outcome.points or (points and not outcome.finished):
                return result(outcome.lower_bound, outcome.finished)

            # A checked point is the best if it meets the lower bound. It may miss that by half of
            # the tolerance, which leaves the other half for the error of the bound itself.
            x = self.rounded(outcome.points[-1])
            margin = TOLERANCE / 2 * (abs(cost) * free) @ np.maximum(abs(x), 1)
            if any(cost @ point <= outcome.lower_bound + margin for point in points):
                return result(outcome.lower_bound, True)
            if outcome.finished and outcome.lower_bound >= cutoff:
                return result(cutoff, True)
            if not free[:n].any():  # No 0/1 variable is left with which to cut x off.
                if points:
                    return result(outcome.lower_bound, True)
                break

            # The best point of HiGHS has failed. Other values of the remaining variables may
            # repair it, so keep the best of those before its 0/1 values are cut off.
            if not self.pure:
                repaired = self.complete(x[:n])
                work += repaired.work
                if repaired.best is not None:
                    points.append(repaired.best)
            rows = rows.excluding(x[None, :n], free)
        raise DiverseError(
            "HiGHS keeps giving answers that fail an exact check. The model needs more precision "
            "than it has: round the costs and coefficients to seven digits, and shrink any big M."
        )
