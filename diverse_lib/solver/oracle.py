"""One run's way of asking its problem.

A problem never changes, so everything that does change during a run lives in an `Oracle`: the
count of work, caches, random numbers, and the audit of a user's function. The class below needs
only Weighted Extension. A problem that knows quicker ways returns a subclass from `_oracle`.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..framework.lawler import lawler, reported
from ..framework.problem import NOTHING, Problem, Solution, Vector, total
from ..support.clock import tick
from ..support.errors import TooLarge

MAX_LISTED = 3000  # An exact search keeps the distances of all pairs of solutions in memory.
MIN_CALL_WORK = 100  # Even an instant answer costs the caller this much to prepare and to use.


class Answer(NamedTuple):
    """An answer to Weighted Extension that may be approximate, and says how good it is."""

    #: At least one solution, in any order: the best that was found, and others met on the way.
    solutions: list[Solution]
    #: No solution has a greater gain.
    upper_bound: float
    #: Where a relaxation attains that bound, with a value from 0 to 1 for each element.
    point: Vector | None = None


class Relaxation(NamedTuple):
    """The result of relaxing the choice of all k solutions at once."""

    #: No k solutions have a greater d_sum. It includes a margin for rounding.
    upper_bound: float
    #: Its dual values, which serve as the multipliers of the Lagrangian bound.
    multipliers: Vector
    #: Solutions that were rounded from it. They may repeat, and may be fewer than k.
    solutions: list[Solution]


class SumConstraint(NamedTuple):
    """In every solution, the sum of `amounts` over its elements lies from `low` to `high`."""

    amounts: Vector
    low: float
    high: float


class Oracle:
    """Answers one run's questions about a problem, and counts the work that they take.

    Work is estimated from the size of the instance and from counted steps, in units of roughly a
    microsecond. It is never read from a clock, so the same input and seed give the same answer.
    """

    #: Whether `extend` is too slow to call often, so that the default method must rely on `best`.
    approximate = False
    #: Whether `optimum` is so quick for every k that the default method should just call it.
    optimum_is_quick = False
    #: Whether the answers are being audited, because they come from a user's function.
    auditing = False

    def __init__(self, problem: Problem, call_work: float | None = None) -> None:
        """`call_work` is the usual work of one call of `best`."""
        if problem._tolerance * len(problem._w) >= 1:
            # Lawler's split asks for a largest solution, and could then overlook one element.
            raise ValueError("A problem's _tolerance must be below 1 / its number of elements.")
        self.problem = problem
        if call_work is None:
            call_work = MIN_CALL_WORK + 5.0 * len(problem._w)
        self.call_work = max(call_work, MIN_CALL_WORK)
        self.work = 0.0

    # The best solutions for given gains.

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """The exact answer to Weighted Extension. An override has to add to `work` too."""
        self.work += self.call_work
        return self.problem._extend(gain, include, exclude)

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer:
        """Nearly the best solution, of which one must exist. `start` is a good one that is known.

        Unless the caller wants to `prove` a bound, the answer's upper bound may be infinite.
        """
        best = self.extend(gain, NOTHING, NOTHING)
        assert best is not None
        return Answer([best], total(gain, best))

    def ranked(self, gain: Vector) -> Iterator[Solution]:
        """Every solution once, lazily, by falling gain."""
        tick()
        ranking = self.problem._ranking(gain)
        if ranking is None:
            return reported(self.extend, gain)
        self.work += self.call_work
        return ranking

    @property
    def listed(self) -> bool:
        """Whether the problem has a list of its solutions, so that `ranked` is cheap."""
        return self.problem._ranking(self.problem._w) is not None

    # All k solutions at once.

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        """Upper bounds on d_sum from the problem's own relaxation, each no higher than the last.

        The default method takes the first at its start. For as long as more follow, it takes them
        in place of subgradient steps. `known` lists the solutions that it has met, and grows.
        """
        return iter(())

    def optimum(self, k: int) -> list[Solution] | None:
        """The k most diverse solutions, if the problem has its own algorithm. At least k exist."""
        return None

    def all_solutions(self, limit: float) -> list[Solution]:
        """Every solution. Raises `TooLarge` if they are too many, or need more work than this."""
        found = list(islice(self.solutions_within(limit), MAX_LISTED + 1))
        if len(found) > MAX_LISTED:
            raise cannot_list(f"there are more than the limit of {MAX_LISTED:,}")
        return found

    def solutions_within(self, limit: float) -> Iterator[Solution]:
        """The solutions in any order, for as long as listing them stays within the limit."""
        no_gain = np.zeros_like(self.problem._w)
        if self.listed:
            yield from self.ranked(no_gain)
            return
        work = 0.0
        for event, branch in lawler(self.extend, no_gain):
            if event == "queued":
                work += len(branch.include) / 2  # A branch takes memory while it waits.
            else:
                work += self.call_work / 3  # Its constraints make it quicker than a usual call.
            if work > limit:
                raise cannot_list(f"listing them passes the limit of {limit:,.0f} units of work")
            if event == "reported" and branch.solution is not None:
                yield branch.solution

    # What annealing needs to know.

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        """Parts of X △ Y that X can take over from Y one by one, if `sum_constraints` allow it."""
        return [sorted(X ^ Y)]

    def sum_constraints(self) -> list[SumConstraint]:
        """Constraints that tie the pieces together, such as a fixed size or a limit on the cost."""
        size = self.problem._size
        if size is None:
            return []
        return [SumConstraint(np.ones_like(self.problem._w), size, size)]

    def annealing_allowance(self, k: int) -> float:
        """The work that a search by annealing deserves on this problem."""
        return max(2e6, 8 * (k + 10) * self.call_work)

    # Answers that come from a user's function, and so may be wrong.

    def start_audit(self) -> None:
        """From now on, raise `WrongExtension` if one answer beats another that should be best."""

    def challenge(self, gain: Vector) -> None:
        """The upper bound rests on the answer for these gains, so look hard for a better one."""


def oracle_for(problem: Problem) -> Oracle:
    """A new oracle, which remembers nothing of earlier runs."""
    own: Oracle | None = problem._oracle()
    return Oracle(problem) if own is None else own


def cannot_list(reason: str) -> TooLarge:
    """The error of an exact search that gives up."""
    return TooLarge(
        f"An exact search needs every solution, and {reason}. "
        'Use method="auto", which proves how close it comes to the optimum.'
    )
