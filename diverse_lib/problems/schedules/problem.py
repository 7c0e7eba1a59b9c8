"""Diverse interval schedules (Definition 23)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ...framework.presentation import Geometry, Presentation
from ...framework.problem import Problem, Solution, Vector, indices
from ...solver.lagrangian import lagrangian_bound
from ...solver.oracle import MAX_LISTED, Oracle, Relaxation
from ...support.checks import brief, whole_number
from ...support.errors import DiverseError, TooFewSolutions, TooLarge
from ..rounding import as_solutions
from ..sizes import size_advice
from .endpoints import ranks
from .fast import Solver
from .relaxation import lanes, relaxed_counts
from .rows import unpack
from .states import most_diverse
from .table import Positions, count, largest


class Schedules(Problem):
    """Sets of exactly r intervals of which no two overlap. `r=None` is the largest size possible.

    An interval is `(start, end)` or `(start, end, weight)`. The elements are the positions in a
    sequence of intervals, or the keys of a mapping. Endpoints are all of one kind: numbers,
    dates, datetimes with a time zone, datetimes without one, times of day, or durations. numpy's
    and pandas's values count as Python's. Datetimes with zones compare as moments in real time.

    Closed intervals hold both endpoints, so (1, 2) and (2, 3) overlap. Half-open ones
    (`closed=False`) do not hold their end, so one may start as another ends. By default numbers
    are closed, as in the paper, and dates and times are half-open, as in a calendar.

    An interval of zero length is an instant, and overlaps whatever holds that instant. If
    half-open, (2, 2) overlaps (2, 3) and another (2, 2), but not (1, 2).

    >>> talks = {"a": (9, 11), "b": (10, 12), "c": (12, 13)}
    >>> sorted(Schedules(talks).extend({"a": 1, "b": 5, "c": 1}))
    ['a', 'c']
    >>> sorted(Schedules(talks, closed=False).extend({"a": 1, "b": 5, "c": 1}))
    ['b', 'c']
    """

    _size: int

    def __init__(
        self,
        intervals: Iterable[Iterable[Any]] | Mapping[Any, Iterable[Any]],
        r: int | None = None,
        *,
        closed: bool | None = None,
    ) -> None:
        if closed is not None and not isinstance(closed, bool | np.bool_):
            raise DiverseError(f"closed must be True, False or None, not {brief(closed)}.")
        weights, self._intervals = unpack(intervals)
        super().__init__(weights)
        start, end = ranks(weights, self._intervals, closed)
        # From here on an interval goes by its position in the order of ends.
        self._order = np.lexsort((-start, end))
        self._position = self._order.argsort()
        self._start, self._end = start[self._order], end[self._order]
        self._before = self._end.searchsorted(self._start)
        most = largest(self._before)
        self._size = most if r is None else whole_number(r, "r")
        if self._size > most:
            raise TooFewSolutions(
                f"There is no schedule of size r = {self._size:,}: the largest has size {most:,}. "
                f"Choose r ≤ {most:,}."
            )
        self._advice = size_advice(self._size, most, "schedule", "intervals overlap", len(self._w))

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self._start, self._before, max(self._size, 1))

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """Remove `exclude` and all that overlaps `include`; Lemma 25 chooses the rest."""
        missing = self._size - len(include)
        if missing <= 0:
            return include if self._is_feasible(include) else None
        gain = gain[self._order].astype(float, copy=False)
        if exclude:
            gain[self._position[indices(exclude)]] = -np.inf
        if include:
            if (forced := self._disjoint(include)) is None:
                return None
            following = self._end[forced].searchsorted(self._start)
            gain[np.append(self._start[forced], np.inf)[following] <= self._end] = -np.inf
        found = self._solver.best(gain, missing)
        return None if found is None else include.union(self._order[found].tolist())

    def _disjoint(self, solution: Solution) -> Positions | None:
        """The positions of these intervals in order, or None if two of them overlap."""
        p = np.sort(self._position[indices(solution)])
        return p if (p[:-1] < self._before[p[1:]]).all() else None

    def _is_feasible(self, solution: Solution) -> bool:
        return len(solution) == self._size and self._disjoint(solution) is not None

    @property
    def _presentation(self) -> Presentation:
        def geometry() -> Geometry:
            return Geometry(intervals=dict(zip(self._elements, self._intervals)))

        noun = f"schedule of size {self._size:,}", f"schedules of size {self._size:,}"
        return Presentation(noun, self._advice, geometry)

    def _oracle(self) -> Oracle:
        return SchedulesOracle(self, self._solver.effort)


class SchedulesOracle(Oracle):
    """A flow for all k schedules at once, and the exact table of Lemma 26."""

    problem: Schedules

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        """The best counts m(e), split into k schedules."""
        problem, r = self.problem, self.problem._size
        if r == 0:
            return
        m, multipliers = relaxed_counts(problem._before, problem._w[problem._order], r, k)
        found = [frozenset(problem._order[lane].tolist()) for lane in lanes(problem._before, m, k)]
        dual = lagrangian_bound(self, k, multipliers[problem._position])
        yield Relaxation(dual.bound, dual.multipliers, as_solutions(self, found, r))

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        """Chains of overlapping intervals."""
        p = self.problem._position[indices(X ^ Y)]
        pieces: list[list[int]] = []
        reached = -np.inf
        for start, end, e in sorted(
            zip(
                *(
                    a[p].tolist()
                    for a in (self.problem._start, self.problem._end, self.problem._order)
                )
            )
        ):
            if start > reached:
                pieces.append([])
            pieces[-1].append(e)
            reached = max(reached, end)
        return pieces

    def optimum(self, k: int) -> list[Solution] | None:
        try:
            found = most_diverse(
                self.problem._before, self.problem._w[self.problem._order], self.problem._size, k
            )
        except TooLarge:
            quick = self.problem._size * len(self.problem._w) <= 10**7
            if (
                quick
                and count(self.problem._before, self.problem._size, MAX_LISTED + 1) <= MAX_LISTED
            ):
                return None  # Few enough to list.
            raise
        return [frozenset(self.problem._order[list(S)].tolist()) for S in found]
