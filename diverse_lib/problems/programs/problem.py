"""The problem of a model's nearly best solutions."""

import math
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from ...framework.diversity import counts
from ...framework.presentation import Presentation, Quality
from ...framework.problem import Problem, Solution, Vector
from ...solver.oracle import Oracle
from ...support.checks import gap_and_slack
from ...support.errors import DiverseError
from .arguments import read_arguments
from .cost_limit import find_cost_limit
from .fast.oracle import ProgramOracle
from .model import Model
from .solver import TOLERANCE, Solver

MAX_CACHED_VALUES = 1_000_000  # The cache of completions is emptied past this many numbers (8 MB).


class Program(Problem):
    """The nearly best solutions of a mixed-integer linear program.

    `read_model` and `BinaryProgram` make one; there is no need to call this constructor. The
    elements are the 0/1 variables. A set of them is a solution if, with just those at 1, the other
    variables can be chosen so that every constraint is met and the cost is near the best.

    Parameters
    ----------
    weights : dict
        The name of each 0/1 variable with its weight, in the order of the model.
    model : Model
        The program, as a minimisation.
    gap, slack : float
        A solution may cost up to ``best + gap * abs(best) + slack``.
    others : iterable, optional
        The names of the variables that follow the 0/1 ones.
    maximised : bool, default False
        Whether the model's cost is a negated score, which should be reported as a score.

    Raises
    ------
    TooFewSolutions
        If the model is infeasible.
    DiverseError
        If it is unbounded, or needs more precision than the solver has.

    Examples
    --------
    >>> isinstance(BinaryProgram([1, 2], ([1, 1], 1, 1)), Program)
    True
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
        self._gap, self._slack = gap_and_slack(gap, slack)
        self._names = (*weights, *others)
        self._sign, self._quality_name = (-1, "score") if maximised else (1, "cost")
        self._model, self._unlimited = model, Solver(model)
        self._cost_limit = find_cost_limit(model, self._gap, self._slack, prove=False)
        self._advice = "Only those near the best count, so a larger gap or slack may give more."
        if self._gap and not self._slack and model.cost @ self._cost_limit.best == 0:
            self._advice = f"The best {self._quality_name} is 0, so no gap allows more. Use slack."
        # Two caches of pure functions. At worst, two threads both compute the same entry.
        self._proven_solver: Solver | None = None
        self._completions: dict[Solution, Vector | None] = {}

    def values(self, solution: Iterable[Hashable]) -> dict[Any, float]:
        """The value of every variable in a solution.

        Parameters
        ----------
        solution : iterable
            The 0/1 variables that are 1, such as one of a result's `solutions`.

        Returns
        -------
        dict
            Each variable with its value, which is an int for an integer variable. The variables
            that are not 0/1 get the values that make the objective best.

        Raises
        ------
        DiverseError
            If the set breaks a constraint, or is too far from the best.

        Examples
        --------
        >>> pick_one = ([1, 1, 1], 1, 1)
        >>> BinaryProgram([5, 5, 9], pick_one, names="abc").values({"b"})
        {'a': 0, 'b': 1, 'c': 0}
        """
        encoded = self._encode(solution)
        x = self._completion(encoded)
        if x is None:
            raise DiverseError("That is no solution: with just those at 1, a constraint fails.")
        if not self._is_feasible(encoded):
            raise DiverseError(
                f"That is no solution: its {self._quality_name} of {self._quality(encoded):,.10g} "
                "is too far from the best. Allow a larger gap or slack."
            )
        numbers = (x + 0.0).tolist()  # Adding 0.0 turns −0.0 into 0.0.
        values = zip(self._names, numbers, self._model.integral)
        return {name: int(value) if whole else value for name, value, whole in values}

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        strict, loose, n = self._cost_limit.strict, self._cost_limit.loose, len(gain)
        cost = np.zeros_like(loose.model.cost)
        cost[:n] = -gain
        low, high = loose.model.low.copy(), loose.model.high.copy()
        low[list(include)] = 1
        high[list(exclude)] = 0
        # The best point under the loose limit is the answer if it also meets the strict one.
        x = loose.minimise(cost, low, high).best
        if x is not None and not strict.accepts(x):
            x = self._exact_solver().minimise(cost, low, high).best
        return None if x is None else frozenset(np.flatnonzero(x[:n]).tolist())

    def _is_feasible(self, solution: Solution) -> bool:
        x = self._completion(solution)
        if x is None:
            return False
        if self._cost_limit.strict.accepts(x):
            return True
        return self._cost_limit.loose.accepts(x) and self._exact_solver().accepts(x)

    @property
    def _presentation(self) -> Presentation:
        return Presentation(advice=self._advice, quality=Quality(self._quality_name, self._quality))

    def _oracle(self) -> Oracle:
        call_work = 6000 + 30 * self._model.rows.A.nnz + self._cost_limit.search_work
        return ProgramOracle(self, self._cost_limit, call_work)

    def _exact_solver(self) -> Solver:
        """The model with its true cost limit, however long the proof of the best cost takes."""
        if self._cost_limit.is_exact:
            return self._cost_limit.strict
        if self._proven_solver is None:
            proven = find_cost_limit(self._model, self._gap, self._slack, prove=True)
            self._proven_solver = proven.strict
        return self._proven_solver

    def _completion(self, solution: Solution) -> Vector | None:
        """The cheapest point in which just these 0/1 variables are 1, ignoring the cost limit."""
        try:  # Only one look-up, because another thread may empty the cache at any moment.
            return self._completions[solution]
        except KeyError:
            pass
        x = self._unlimited.complete(counts([solution], len(self._w))).best
        if len(self._completions) * len(self._names) > MAX_CACHED_VALUES:
            self._completions.clear()
        self._completions[solution] = x
        return x

    def _quality(self, solution: Solution) -> float:
        """The cost of a solution, or its score if the model is maximised."""
        x = self._completion(solution)
        assert x is not None
        return self._sign * math.fsum(self._model.cost * x) + 0.0


class BinaryProgram(Program):
    """The nearly best solutions of a linear program in 0/1 variables.

    The program is to minimise ``cost @ x`` over the 0/1 vectors x that meet `constraints`. A
    solution is the set of the variables that are 1, in a vector that costs at most
    ``best + gap * abs(best) + slack``.

    Parameters
    ----------
    cost : sequence of float, or pandas.Series
        The cost of each variable. To maximise a score, negate it.
    constraints : LinearConstraint, tuple, or a sequence of those
        As for `scipy.optimize.milp`. A tuple ``(A, lower, upper)`` means
        ``lower <= A @ x <= upper``, and each bound is one number, or one number for each row.
    gap : float, default 0
        How much more than the best a solution may cost, as a share: 0.05 allows 5%.
    slack : float, default 0
        A further allowance, in the unit of the cost.
    names : sequence, optional
        A name for each variable. By default, solutions contain the positions 0, 1, 2, ….
    weights : mapping or sequence of float, optional
        How much a difference in each variable adds to the distance between two solutions. A
        missing weight is 1.

    Raises
    ------
    TooFewSolutions
        If no 0/1 vector meets the constraints.
    DiverseError
        If an argument is malformed, or the model needs more precision than the solver has.

    See Also
    --------
    read_model : The same from an LP or MPS file, which may also have other kinds of variables.

    Notes
    -----
    The constructor solves the program, with HiGHS. Every answer is checked exactly against the
    constraints. HiGHS tells about seven digits apart within the cost or within one row, and a
    model that needs more may be refused.

    Examples
    --------
    Pick two of four items. The best pair costs 20, so a gap of 5% allows a cost of 21.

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
        checked_weights, model = read_arguments(cost, constraints, names, weights)
        super().__init__(checked_weights, model, gap, slack)
