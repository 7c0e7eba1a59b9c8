"""The problem of diverse interval schedules (Definition 23)."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from ...framework.presentation import Geometry, Presentation
from ...framework.problem import Problem, Solution, Vector, indices
from ...support.checks import brief, whole_number
from ...support.errors import DiverseError, TooFewSolutions
from ..sizes import size_advice
from .endpoints import as_integer_intervals
from .fast import Scheduler
from .oracle import SchedulesOracle
from .rows import weights_and_spans
from .table import largest
from .timeline import Timeline


class Schedules(Problem):
    """The sets of exactly r intervals of which no two overlap.

    An example is the ways to attend r talks of a conference. The elements of this problem are the
    positions in a sequence of intervals, or the keys of a mapping. Each solution is a frozenset of
    r of them.

    Parameters
    ----------
    intervals : sequence or mapping
        Each interval is ``(start, end)`` or ``(start, end, weight)``. The weight, 1 by default,
        says how much the interval adds to the distance between two schedules when only one of
        them contains it. For a pandas frame, pass ``frame[["start", "end"]].itertuples()``.

        All endpoints are of one kind: numbers, dates, datetimes with a time zone, datetimes
        without one, times of day, or durations. numpy's and pandas's values count as Python's.
        Datetimes with time zones are compared as moments in real time.
    r : int, optional
        The number of intervals in each schedule. The default is as many as possible.
    closed : bool, optional
        Whether an interval contains its end. If so, (1, 2) and (2, 3) overlap. If not, the
        intervals are half-open, and one may start just as another ends. By default numbers are
        closed, as in the paper, and dates and times are half-open, as in a calendar.

    Attributes
    ----------
    weights : mapping
        The weight of each interval.

    Raises
    ------
    TooFewSolutions
        If there are no r intervals without an overlap.
    DiverseError
        If an interval is malformed or ends before it starts, if the endpoints are of several
        kinds, if a weight is negative or not a finite number, or if `r` is not a whole number
        from 0 up.

    Notes
    -----
    An interval of zero length is an instant, and overlaps whatever contains that instant. With
    half-open intervals, (2, 2) overlaps (2, 3) and another (2, 2), but not (1, 2).

    References
    ----------
    Hanaka, Kiyomi, Kobayashi, Kobayashi, Kurita and Otachi, "A Framework to Design Approximation
    Algorithms for Finding Diverse Solutions in Combinatorial Problems", AAAI 2023, Section 4.4.

    Examples
    --------
    Two plans to attend two talks, which have no talk in common:

    >>> import diverse_lib as dl
    >>> talks = {"a": (9, 11), "b": (10, 12), "c": (12, 14), "d": (13, 15)}
    >>> result = dl.diverse(dl.Schedules(talks, r=2), k=2)
    >>> sorted(sorted(schedule) for schedule in result.solutions)
    [['a', 'c'], ['b', 'd']]

    Talk b ends as talk c starts, so they fit together only if the intervals are half-open:

    >>> dl.Schedules(talks).is_feasible({"b", "c"})
    False
    >>> dl.Schedules(talks, closed=False).is_feasible({"b", "c"})
    True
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
        weights, self._intervals = weights_and_spans(intervals)
        super().__init__(weights)
        self._timeline = Timeline(*as_integer_intervals(weights, self._intervals, closed))
        # These two arrays are all that the plain tables of table.py and states.py need.
        self._order, self._before = self._timeline.order, self._timeline.before
        most = largest(self._before)
        self._size = most if r is None else whole_number(r, "r")
        if self._size > most:
            raise TooFewSolutions(
                f"There is no schedule of size r = {self._size:,}: the largest has size {most:,}. "
                f"Choose r ≤ {most:,}."
            )
        self._advice = size_advice(self._size, most, "schedule", "intervals overlap", len(self._w))

    @cached_property
    def _scheduler(self) -> Scheduler:
        """Made on first use, because it runs a trial. It depends only on the intervals and r."""
        return Scheduler(self._timeline.start, self._before, max(self._size, 1))

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """Forbid `exclude` and all that overlaps `include`, and choose the rest by Lemma 25."""
        missing = self._size - len(include)
        if missing <= 0:
            return include if self._is_feasible(include) else None
        timeline = self._timeline
        sorted_gain = gain[timeline.order].astype(float, copy=False)
        if exclude:
            sorted_gain[timeline.position[indices(exclude)]] = -np.inf
        if include:
            required = timeline.positions_of(include)
            if not timeline.are_disjoint(required):
                return None
            sorted_gain[timeline.overlapping(required)] = -np.inf
        chosen = self._scheduler.best(sorted_gain, missing)
        if chosen is None:
            return None
        return include.union(timeline.order[chosen].tolist())

    def _is_feasible(self, solution: Solution) -> bool:
        """Whether these are r intervals without an overlap."""
        if len(solution) != self._size:
            return False
        return self._timeline.are_disjoint(self._timeline.positions_of(solution))

    @property
    def _presentation(self) -> Presentation:
        """Messages name the size, and pictures show the intervals as the caller gave them."""

        def geometry() -> Geometry:
            return Geometry(intervals=dict(zip(self._elements, self._intervals)))

        noun = f"schedule of size {self._size:,}", f"schedules of size {self._size:,}"
        return Presentation(noun, self._advice, geometry)

    def _oracle(self) -> SchedulesOracle:
        """A new oracle for one run."""
        return SchedulesOracle(self, self._timeline, self._size, self._scheduler.call_work)
