"""The problem of a model's nearly best solutions."""

import math
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from ...framework.diversity import counts
from ...framework.presentation import Presentation, Quality
from ...framework.problem import Problem, Solution, Vector
from ...solver.oracle import Oracle
from ...support.checks import allowance
from ...support.errors import DiverseError
from .arguments import read_arguments
from .budget import Budget, find_budget
from .model import Model
from .oracle import ProgramOracle
from .solver import TOLERANCE, Solver


class Program(Problem):
    """The sets of 0/1 variables that can be completed within `gap` and `slack` of the best cost.

    `others` names the first of the remaining variables. A `maximised` model has its cost negated.
    """

    _tolerance = TOLERANCE

    def __init__(
        self,
        weights: dict[Any, float],
        model: Model,
        gap: float,
        slack: float,
        others: Iterable[Hashable] = (),
        maximised: bool = False,
    ) -> None:
        super().__init__(weights)
        gap, slack = allowance(gap, slack)
        self._names, self._sign = (*weights, *others), -1 if maximised else 1
        self._quality_name = "score" if maximised else "cost"
        self._whole, self._room = Solver(model), (gap, slack)
        self._budget = find_budget(model, gap, slack, prove=False)
        self._proven: list[Budget] = []
        self._completions: dict[Solution, Vector | None] = {}
        self._advice = "Only those near the best count, so a larger gap or slack may give more."
        if gap and not slack and not model.cost @ self._budget.best:
            self._advice = f"The best {self._quality_name} is 0, so no gap allows more. Use slack."

    def values(self, solution: Iterable[Hashable]) -> dict[Any, float]:
        """Every variable's value in the best completion of a solution. Integers come as ints."""
        encoded, model = self._encode(solution), self._whole.model
        if (x := self._completion(encoded)) is None:
            raise DiverseError("That is no solution: with just those at 1, a constraint fails.")
        if not self._is_feasible(encoded):
            raise DiverseError(
                f"That is no solution: its {self._quality_name} of {self._quality(encoded):,.10g} "
                "is too far from the best. Allow a larger gap or slack."
            )
        values = zip(self._names, (x + 0.0).tolist(), model.integral)
        return {name: int(value) if whole else value for name, value, whole in values}

    def _completion(self, solution: Solution) -> Vector | None:
        if solution not in self._completions:
            if len(self._completions) * len(self._names) > 1e6:
                self._completions.clear()
            self._completions[solution] = self._whole.complete(counts([solution], len(self._w)))
        return self._completions[solution]

    def _quality(self, solution: Solution) -> float:
        x = self._completion(solution)
        assert x is not None
        return self._sign * math.fsum(self._whole.model.cost * x) + 0.0

    def _exactly(self) -> Solver:
        """The model with its true budget, however long the proof of the best cost takes."""
        if self._budget.inner is self._budget.outer:
            return self._budget.inner
        if not self._proven:
            self._proven.append(find_budget(self._whole.model, *self._room, prove=True))
        return self._proven[0].inner

    def _is_feasible(self, solution: Solution) -> bool:
        if (x := self._completion(solution)) is None:
            return False
        inner, outer, *_ = self._budget
        return inner.holds(x) or outer.holds(x) and self._exactly().holds(x)

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        inner, outer, *_ = self._budget
        model, n = outer.model, len(gain)
        cost, low, high = np.zeros_like(model.cost), model.low.copy(), model.high.copy()
        cost[:n], low[list(include)], high[list(exclude)] = -gain, 1, 0
        points = outer.minimise(cost, low, high).points
        if points and not inner.holds(points[-1]):
            points = self._exactly().minimise(cost, low, high).points
        return frozenset(np.flatnonzero(points[-1][:n]).tolist()) if points else None

    @property
    def _presentation(self) -> Presentation:
        return Presentation(advice=self._advice, quality=Quality(self._quality_name, self._quality))

    def _oracle(self) -> Oracle:
        call_work = 6000 + 30 * self._whole.model.rows.A.nnz + self._budget.work
        return ProgramOracle(self, self._budget, call_work)


class BinaryProgram(Program):
    """Minimise `cost`·x over the 0/1 vectors x that meet `constraints`, to within `gap`.

    `constraints` is as for `scipy.optimize.milp`: a `LinearConstraint`, a tuple
    `(A, lower, upper)`, or a sequence of those. A solution is the set of variables that are 1,
    by index or by `names`, in a vector that costs at most best + `gap`·|best| + `slack`. To
    maximise, negate the cost. `weights` maps variables to how much a difference in them counts,
    or lists one weight a variable.

    Every answer is checked exactly against the constraints. HiGHS tells about seven digits apart
    within the cost or one row; a model that needs more may be refused.

    >>> from diverse_lib import diverse
    >>> pick_two = ([[1, 1, 1, 1]], 2, 2)
    >>> problem = BinaryProgram([10, 10, 11, 15], pick_two, gap=0.05, names="abcd")
    >>> sorted(sorted(X) for X in diverse(problem, k=3).solutions)
    [['a', 'b'], ['a', 'c'], ['b', 'c']]
    """

    def __init__(
        self,
        cost: Iterable[float],
        constraints: Any,
        *,
        gap: float = 0.0,
        slack: float = 0.0,
        names: Iterable[Hashable] | None = None,
        weights: Mapping[Any, float] | Iterable[float] | None = None,
    ) -> None:
        super().__init__(*read_arguments(cost, constraints, names, weights), gap, slack)
