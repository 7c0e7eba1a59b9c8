"""What a run maximises: the sum of the distances, or the distance of the closest pair."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..framework.dispersion import best_points, spread
from ..framework.diversity import exact_sum
from ..framework.problem import Problem, Solution, Vector
from .pairs import closest
from .tally import Tally

TIE = 1e-12  # Two sums of floats that differ by less than this share count as equal.


class Value(NamedTuple):
    """How good a list of solutions is."""

    #: The value of the objective.
    main: float
    #: The list's d_sum, which breaks ties.
    d_sum: float


class Objective(ABC):
    """A measure of k solutions, with the arithmetic that keeps its values and bounds exact."""

    #: What messages call the value.
    noun: str

    def __init__(self, problem: Problem, k: int) -> None:
        self.w, self.k = problem._w, k
        self.weights = list(problem._weights.values())  # As given, so that integers stay exact.
        self.whole = bool((self.w % 1 == 0).all())
        # Every sum of whole numbers below 2⁵³ is exact in floating point.
        self.floats_are_exact = self.whole and k * k * self.w.sum() < 2.0**52
        #: With whole weights, every value is a multiple of this number.
        self.unit = 0
        if self.whole:
            self.unit = math.gcd(*map(int, self.weights)) or 1

    def round_down(self, bound: float | Fraction) -> float:
        """The greatest value up to `bound` that k solutions could have."""
        if self.whole:
            return Fraction(bound) // self.unit * self.unit
        return float(bound)

    @abstractmethod
    def is_better(self, new: Value, old: Value) -> bool:
        """Whether a list of the first value should replace one of the second."""

    @abstractmethod
    def may_beat(self, distance: Vector, old: Value) -> bool:
        """A quick test in floats: whether a list with this table of distances may be better."""

    @abstractmethod
    def best_points(self, distance: Vector, k: int, limit: float, kept: Sequence[int]) -> list[int]:
        """The best k points of a table of distances, found by an exact search."""

    @abstractmethod
    def search_error(self) -> float:
        """The share by which an exact search, since it compares floats, may miss the optimum."""


class SumOfDistances(Objective):
    """d_sum, the objective of the paper."""

    noun = "diversity"

    def __init__(self, problem: Problem, k: int) -> None:
        super().__init__(problem, k)
        self.tally = Tally(self.w)
        if k % 2 == 1:
            self.unit *= 2  # One of m and k − m is even, and so is their product.

    def measure(self, chosen: Sequence[Solution]) -> float:
        """d_sum, equal to the last digit to what `sum_diversity` gives."""
        m, k = self.tally.counts(chosen), len(chosen)
        if self.floats_are_exact:
            return int((self.w * m * (k - m)).sum())
        used = zip(np.flatnonzero(m).tolist(), m[m > 0].astype(int).tolist())
        return exact_sum([self.weights[e] * times * (k - times) for e, times in used])

    def trivial_bound(self) -> float:
        """No element separates more pairs than when half of the solutions contain it."""
        return self.round_down(float(self.w.sum()) * (self.k**2 // 4) * (1 + 1e-13))

    def is_better(self, new: Value, old: Value) -> bool:
        return new.main > old.main

    def may_beat(self, distance: Vector, old: Value) -> bool:
        return bool(distance.sum() / 2 > old.main * (1 + TIE))

    def best_points(self, distance: Vector, k: int, limit: float, kept: Sequence[int]) -> list[int]:
        return best_points(distance, k, limit, kept)

    def search_error(self) -> float:
        return 0 if self.floats_are_exact else (len(self.w) + self.k**2) * 2.0**-51


class ClosestPair(Objective):
    """The distance of the closest pair. Of two lists that tie, the greater d_sum is better."""

    noun = "closest pair"

    def __init__(self, problem: Problem, k: int) -> None:
        super().__init__(problem, k)
        if problem._size is not None and (self.w == self.w[:1]).all():
            self.unit *= (
                2  # Each solution of a pair has equally many elements that the other lacks.
            )

    def measure(self, chosen: Sequence[Solution]) -> float:
        """The distance of the closest pair among two or more solutions."""
        return closest(self.weights, chosen)

    def bound_from_sum(self, d_sum_bound: float, kept: int, d_sum_of_kept: float) -> float:
        """The closest pair is no farther apart than the mean pair.

        The pairs of two kept solutions are known, so we take the mean over the other pairs.
        """
        pairs = math.comb(self.k, 2) - math.comb(kept, 2)
        if not self.floats_are_exact:
            d_sum_bound *= 1 + TIE
        return self.round_down(Fraction(d_sum_bound - d_sum_of_kept) / pairs)

    def is_better(self, new: Value, old: Value) -> bool:
        tolerance = 0 if self.whole else TIE * new.main
        if abs(new.main - old.main) <= tolerance:
            return new.d_sum > old.d_sum
        return new.main > old.main

    def may_beat(self, distance: Vector, old: Value) -> bool:
        least = least_distance(distance)
        if least > old.main * (1 + TIE):
            return True
        ties = least >= old.main * (1 - TIE)
        return bool(ties and distance.sum() / 2 > old.d_sum * (1 + TIE))

    def best_points(self, distance: Vector, k: int, limit: float, kept: Sequence[int]) -> list[int]:
        """Keep asking for k points that are all farther apart than the last k, until none exist.

        Each question is a max-sum search in which the pairs that are too close have a large
        penalty. A last search finds the greatest d_sum among the lists that tie.
        """
        is_exact = (distance % 1 == 0).all() and distance.max() < 2**52
        tie = 0 if is_exact else TIE
        pairs = math.comb(k, 2)

        def least(points: list[int]) -> float:
            return least_distance(distance[np.ix_(points, points)])

        def best_among(allowed_pairs: NDArray[np.bool_], to_beat: float) -> list[int]:
            table = np.where(allowed_pairs, distance, -2 * pairs * distance.max() - 1)
            np.fill_diagonal(table, 0)
            return best_points(table, k, limit / 2, kept, to_beat)

        # With ∞ to beat, the search prunes everything and returns its heuristic start.
        best = best_among(distance >= 0, np.inf)
        while True:
            apart = least(best) * (1 + tie)
            found = best_among(distance > apart, pairs * apart)
            if least(found) <= apart:
                break
            best = found
        apart = least(best) * (1 - tie)
        found = best_among(distance >= apart, spread(distance, best))
        if least(found) >= apart and spread(distance, found) > spread(distance, best):
            return found
        return best

    def search_error(self) -> float:
        return 0 if self.floats_are_exact else 4 * TIE


def least_distance(distance: Vector) -> float:
    """The least entry off the diagonal. In each row, the diagonal's 0 is the least of all."""
    return float(np.partition(distance, 1)[:, 1].min())
