"""New solutions when the best ones are all taken, and Lawler's tree has become too expensive.

To pass over one solution, Lawler's enumeration needs an extension for each of its elements, and a
search for a newcomer may have to pass over k solutions. Random noise on the gains leads past them
far sooner. The price is that the newcomer is then nearly, and not exactly, the farthest.
"""

from collections.abc import Iterator
from itertools import count

import numpy as np

from ..framework.lawler import reported
from ..framework.problem import NOTHING, Extend, Solution, Vector
from ..support.clock import tick
from . import tuning
from .oracle import Oracle

LEAST_NOISE = 1e-3  # As a share of the weights.


def random_gains(w: Vector, rng: np.random.Generator) -> Vector:
    """Normally distributed gains of about the size of the weights."""
    if len(w) == 0:
        return w
    if not w.any():
        w = w + 1
    return np.sqrt(w * w.mean()) * rng.standard_normal(len(w))


class Sampler:
    """A top-k enumeration that is exact until it has spent `calls_left` extensions on skipping."""

    def __init__(self, oracle: Oracle, calls_left: float) -> None:
        self.oracle, self.calls_left = oracle, calls_left
        self.rng = np.random.default_rng(0)
        #: Whether every ranking so far has been the true one.
        self.exact = True
        #: The noise at which the last search for a new solution ended.
        self.noise = LEAST_NOISE
        self.listing: Iterator[Solution] | None = None
        self.listed: list[Solution] = []

    def ranked(self, extend: Extend, gain: Vector) -> Iterator[Solution]:
        """Every solution, with the best one first. Once sampling has begun, some come twice."""
        for X in reported(extend, gain):
            yield X
            self.calls_left -= len(X)  # The caller wants another, so X has to be split.
            if self.calls_left < 0:
                self.exact = False
                yield from self.samples(extend, gain)
                yield from self.all_solutions()
                return

    def samples(self, extend: Extend, gain: Vector) -> Iterator[Solution]:
        """The best solutions under more and more noise."""
        w, growth = self.oracle.problem._w, tuning.SAMPLING_NOISE_GROWTH
        most_noise = 1 + abs(gain).max() / (w.max() or 1)  # With this much, the gains are drowned.
        self.noise = max(self.noise / growth**4, LEAST_NOISE)
        for _ in range(tuning.SAMPLING_TRIES):
            tick()
            self.noise = min(growth * self.noise, most_noise)
            found = extend(gain + self.noise * random_gains(w, self.rng), NOTHING, NOTHING)
            assert found is not None
            yield found

    def all_solutions(self) -> Iterator[Solution]:
        """The last resort, which misses no solution. All rankings share one tree for it."""
        if self.listing is None:
            self.listing = self.oracle.ranked(np.zeros_like(self.oracle.problem._w))
        for i in count():
            if i == len(self.listed):
                X = next(self.listing, None)
                if X is None:
                    return
                self.listed.append(X)
            yield self.listed[i]
