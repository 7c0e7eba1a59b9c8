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
from .highs import Enough, branch_and_bound
from .model import SLACK, Model

TOLERANCE = 1e-9  # How far an answer may be from the best, as a share of Σ|cost|.
RETRIES = 50


class Solved(NamedTuple):
    #: Checked points, with the cheapest last.
    points: list[Vector]
    #: No point costs less.
    bound: float
    #: Whether the last point is the cheapest of all, or there is none.
    proven: bool


class Solver:
    """Optimises any cost over the points of a model."""

    def __init__(self, model: Model) -> None:
        self.model, self.scaled, self.pure = model, model.rescaled(), model.pure
        self.continuous = abs(model.rows.A).multiply(~model.integral).tocsr()
        self.work = 0  # Roughly the microseconds spent, from counts and never from the clock.
        self.searching = 0  # The part that grows with the nodes and iterations.

    def holds(self, x: Vector) -> bool:
        """Whether x meets the rows: exactly, or within tolerance if they are continuous."""
        if self.pure:
            return self.model.rows.hold(x)
        return self.model.rows.hold(x, self.continuous @ (10 * SLACK + TOLERANCE * abs(x)))

    def rounded(self, x: Vector) -> Vector:
        return np.clip(
            np.where(self.model.integral, np.rint(x), x), self.model.low, self.model.high
        )

    def complete(self, bits: Vector) -> Vector | None:
        """The cheapest point with these values of the 0/1 variables, if there is one."""
        model = self.model.fixed(bits)
        if (model.low > model.high).any():
            return None
        if self.pure:
            return model.low if self.holds(model.low) else None
        rest = Solver(model)
        points = rest.minimise(model.cost).points
        self.work += rest.work
        return points[-1] if points else None

    def minimise(
        self,
        cost: Vector,
        low: Vector | None = None,
        high: Vector | None = None,
        cutoff: float = np.inf,
        enough: Enough | None = None,
        avoid: Sequence[Vector] = (),
        **options: Any,
    ) -> Solved:
        """Seek the cheapest point below `cutoff` that is also from this `low` to this `high`.

        It differs from each of `avoid` in a 0/1 variable.
        """
        model, rows, n = self.model, self.scaled, self.model.size
        low = model.low if low is None else np.maximum(model.low, low)
        high = model.high if high is None else np.minimum(model.high, high)
        if (low > high).any() or self.pure and model.rows.hopeless(low, high).any():
            return Solved([], np.inf, True)
        if not (free := low < high).any():
            new = self.holds(low) and not any((x == low[:n]).all() for x in avoid)
            return self.solved([low] * new, cost, np.inf, True)
        points: list[Vector] = []
        if avoid:
            rows = rows.unlike(np.array(avoid), model.low < model.high)
        for _ in range(RETRIES):
            found = branch_and_bound(
                cost, rows, low, high, model.integral, cutoff, enough, **options
            )
            terms = rows.A.nnz * free.mean()
            searching = int(150 * found.nodes + (30 + terms / 30) * found.iterations)
            self.searching += searching
            self.work += int(5000 + 30 * terms + 1.5 * searching)
            points += filter(self.holds, map(self.rounded, found.points))
            if not found.points:
                return self.solved(points, cost, found.bound, found.finished)
            x = self.rounded(found.points[-1])
            # The other half of the tolerance is for the bound's own error.
            allowance = TOLERANCE / 2 * (abs(cost) * free) @ np.maximum(abs(x), 1)
            if points and not found.finished:
                return self.solved(points, cost, found.bound, False)
            if points and (min(cost @ y for y in points) <= found.bound + allowance):
                return self.solved(points, cost, found.bound, True)
            if found.finished and found.bound >= cutoff:
                return self.solved(points, cost, cutoff, True)
            if not free[:n].any():
                if points:
                    return self.solved(points, cost, found.bound, True)
                break
            if not self.pure and (mended := self.complete(x[:n])) is not None:
                points.append(mended)
            rows = rows.unlike(x[None, :n], free)
        raise DiverseError(
            "HiGHS keeps giving answers that fail an exact check. The model needs more precision "
            "than it has: round the costs and coefficients to seven digits, and shrink any big M."
        )

    @staticmethod
    def solved(points: list[Vector], cost: Vector, bound: float, proven: bool) -> Solved:
        points = sorted(points, key=lambda x: -(cost @ x))
        return Solved(points, min([bound, *(float(cost @ x) for x in points[-1:])]), proven)
