"""The Lagrangian bound on d_sum, and the subgradient method that lowers it.

Give each element any number p(e), its Lagrange multiplier. If m(e) of k solutions contain e, then
adding and subtracting the multipliers of all the solutions gives

    d_sum = Σₑ [w(e)·m(e)·(k − m(e)) − p(e)·m(e)] + Σᵢ p(Yᵢ).

Now let each element pick the m(e) that is best for its own term, and replace every Yᵢ by the
solution with the greatest p. Neither part can fall, so the result is an upper bound on the
optimum, whatever the multipliers are. It costs one extension. Solutions that must be kept stay as
they are, and an upper bound on the greatest p may stand in for its exact value.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple, Protocol

import numpy as np

from ..framework.diversity import counts
from ..framework.problem import Problem, Solution, Vector, total
from . import tuning
from .oracle import Answer


class Source(Protocol):
    """Where the best solutions come from: an `Oracle`, or a `Run` that watches over one."""

    approximate: bool

    @property
    def problem(self) -> Problem: ...

    def best(self, gain: Vector, start: Solution | None, prove: bool) -> Answer: ...

    def ranked(self, gain: Vector) -> Iterator[Solution]: ...


class Dual(NamedTuple):
    """The Lagrangian dual function at one point: its value, and its slope there."""

    multipliers: Vector
    bound: float
    #: A subgradient, negated: each element's best count, less its count in the best solutions.
    excess: Vector


def best_counts(w: Vector, k: int, multipliers: Vector) -> Vector:
    """For each element, the m from 0 to k that maximises w·m·(k − m) − p·m."""
    capped = np.clip(multipliers, -k * w, k * w)
    ratio = np.divide(capped, w, out=k * np.sign(multipliers), where=w > 0)
    return np.rint((k - ratio) / 2)


def best_free_counts(w: Vector, k: int, multipliers: Vector, kept: Sequence[Solution]) -> Vector:
    """`best_counts`, given that the kept solutions are among the k, and without their share."""
    return np.clip(best_counts(w, k, multipliers) - counts(kept, len(w)), 0, k - len(kept))


def dual_value(
    problem: Problem, k: int, multipliers: Vector, greatest: float, kept: Sequence[Solution] = ()
) -> float:
    """The bound, if the multipliers of a free solution add up to at most `greatest` on average."""
    w = problem._w
    free_counts = best_free_counts(w, k, multipliers, kept)
    m = counts(kept, len(w)) + free_counts
    of_elements = float((w * m * (k - m) - multipliers * free_counts).sum())
    of_solutions = (k - len(kept)) * greatest
    return of_elements + of_solutions + rounding_margin(problem, k, multipliers)


def lagrangian_bound(
    source: Source,
    k: int,
    multipliers: Vector,
    distinct: bool = False,
    kept: Sequence[Solution] = (),
) -> Dual:
    """The bound that uses the best solution k times or, if `distinct`, the top k once each."""
    w, free = source.problem._w, k - len(kept)
    point = None
    if distinct:
        new = (X for X in source.ranked(multipliers) if X not in kept)
        maximisers = list(islice(new, free))
        greatest = sum(total(multipliers, X) for X in maximisers) / len(maximisers)
    elif source.approximate:
        found, greatest, point = source.best(multipliers, None, prove=True)
        maximisers = [max(found, key=lambda X: total(multipliers, X))]
    else:
        maximisers = [next(source.ranked(multipliers))]
        greatest = total(multipliers, maximisers[0])
    if point is None:
        used = counts(maximisers, len(w)) * free / len(maximisers)
    else:
        used = free * point
    bound = dual_value(source.problem, k, multipliers, greatest, kept)
    return Dual(multipliers, bound, best_free_counts(w, k, multipliers, kept) - used)


def first_bound(problem: Problem, k: int, heaviest: float) -> float:
    """The best bound with multipliers t·w, which needs only the weight of the heaviest solution.

    At t = k − 1 it is the k(k − 1)·`heaviest` of Observation 1.
    """
    w, t = problem._w, np.arange(k)
    m = (k - t) // 2
    bounds = m * (k - m - t) * w.sum() + k * t * heaviest
    return float(bounds.min()) + rounding_margin(problem, k, k * w)


def rounding_margin(problem: Problem, k: int, gain: Vector) -> float:
    """More than rounding, here or in the extension, can take from a bound that rests on `gain`."""
    share = problem._tolerance + (len(gain) + k + 8) * 2.0**-51
    return share * k * float(abs(gain).sum() + k * problem._w.sum())


class Subgradient:
    """The search for multipliers that prove a low bound.

    A multiplier rises if its element's best count is above its count in the maximisers, and falls
    if it is below. The direction is a running average of these differences. The length is a share
    of Polyak's step, which would take the bound down to a diversity that is known to be reachable.
    """

    def __init__(
        self,
        source: Source,
        k: int,
        multipliers: Vector,
        distinct: bool = False,
        kept: Sequence[Solution] = (),
    ) -> None:
        self.source, self.k, self.distinct, self.kept = source, k, distinct, kept
        self.multipliers = multipliers
        self.best = Dual(multipliers, np.inf, np.zeros_like(multipliers))
        self.direction: Vector | None = None
        self.step_share = tuning.FIRST_STEP_SHARE
        self.failures = 0  # Steps in a row that have not lowered the bound.

    def step(self, reachable: float) -> Dual:
        """Evaluate the present multipliers, and then move them."""
        w, k = self.source.problem._w, self.k
        widest = (k - 1) * w  # A multiplier beyond this does not change its element's best count.
        multipliers = np.clip(self.multipliers, -widest, widest)
        latest = lagrangian_bound(self.source, k, multipliers, self.distinct, self.kept)
        earlier = latest.excess if self.direction is None else self.direction
        if latest.bound < self.best.bound:
            self.best, self.failures = latest, 0
            same_direction = (latest.excess * earlier * w).sum() > 0
            if same_direction:
                self.step_share = min(1.1 * self.step_share, 2)
        else:
            self.failures += 1
            if self.failures % 3 == 0:
                self.step_share *= 0.8
        self.direction = earlier + tuning.NEWEST_SUBGRADIENT_SHARE * (latest.excess - earlier)
        slope = float((self.direction**2 * w).sum())
        if slope > 0:
            length = self.step_share * max(self.best.bound - reachable, 0) / slope
            self.multipliers = multipliers + min(length, k) * w * self.direction
        return latest
