"""The search for the best Lagrange multiplier μ of one constraint, by Kelley's cutting planes.

To relax a constraint such as cost(X) ≤ limit, drop it, and add μ·(limit − cost(X)) to the
objective. The best value of the relaxed problem is an upper bound, and we want the μ that makes
this bound lowest. For one fixed X, the new objective is a line in μ. The bound is the maximum of
the lines of all X, so it is a convex function of μ.

Each μ that is tried reveals a line. The next μ to try is where the maximum of the known lines is
lowest, which is where a falling line crosses a rising one. No μ can give a bound below the height
of that crossing, so the caller can tell how much more there is to gain.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from ..framework.problem import Vector
from ..support.clock import tick

T = TypeVar("T")


@dataclass(slots=True)
class Line(Generic[T]):
    """The function intercept + slope·μ, and the answer to the relaxed problem that it belongs to.

    The slope is what the answer leaves of the limit, so it is negative if the answer exceeds it.
    """

    intercept: float
    slope: float
    answer: T


@dataclass(slots=True)
class Crossing(Generic[T]):
    """Where the line of an answer within the limit meets that of an answer over the limit."""

    mu: float
    height: float
    within: Line[T]
    over: Line[T]

    def mix(self, of_within: Vector, of_over: Vector) -> Vector:
        """The weighted mean of the two answers, given as vectors, that just reaches the limit."""
        share_of_over = self.within.slope / (self.within.slope - self.over.slope)
        return of_within + share_of_over * (of_over - of_within)


class MultiplierSearch(Generic[T]):
    """The lines that are known so far, and the values of μ that they suggest.

    The multiplier of an inequality has a `min_mu` of 0, and that of an equation has none.
    With `whole`, the μ of each crossing is rounded to a whole number before it is tried.
    """

    def __init__(self, min_mu: float = -np.inf, whole: bool = False) -> None:
        self.min_mu, self.whole = min_mu, whole
        self.within: list[Line[T]] = []
        self.over: list[Line[T]] = []
        self.highest: Crossing[T] | None = None

    def add(self, line: Line[T]) -> None:
        """Learn a line. The maximum of all lines is lowest at the highest of their crossings."""
        if line.slope >= 0:
            self.within.append(line)
            pairs = [(line, over) for over in self.over]
        else:
            self.over.append(line)
            pairs = [(within, line) for within in self.within]
        for within, over in pairs:
            mu = (over.intercept - within.intercept) / (within.slope - over.slope)
            height = within.intercept + mu * within.slope
            if self.highest is None or (height, mu) > (self.highest.height, self.highest.mu):
                self.highest = Crossing(mu, height, within, over)

    @property
    def crossing(self) -> Crossing[T] | None:
        """The lowest point of the maximum of the lines, if they enclose one above `min_mu`."""
        if self.highest is None or self.highest.mu <= self.min_mu:
            return None
        return self.highest

    def multipliers(self, guesses: Iterable[float]) -> Iterator[float]:
        """The values of μ to try. The caller adds the lines of each before it takes the next.

        The first value is the first guess, and further guesses follow whenever there is no
        crossing. The values end when the crossing has been tried, or when the guesses run out.
        """
        tried: set[float] = set()
        new_guesses = (guess for guess in guesses if guess not in tried)
        mu = next(new_guesses, None)
        while mu is not None and mu not in tried:
            tick()
            tried.add(mu)
            yield mu
            crossing = self.crossing
            if crossing is None:
                mu = next(new_guesses, None)
            elif self.whole:
                mu = round(crossing.mu)
            else:
                mu = crossing.mu
