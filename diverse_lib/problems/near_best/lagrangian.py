"""The Lagrangian relaxation of the cost limit: good solutions, and an upper bound on their gain.

Take any μ ≥ 0. A solution X within the limit has μ·(limit − cost(X)) ≥ 0, and so

    gain(X) ≤ [gain(X) − μ·cost(X)] + μ·limit.

The inner problem can maximise the bracket over all its solutions, with one extension. That gives
an upper bound on the gain of every X within the limit. It also gives a solution, which is a good
answer if it is within the limit. `problems/multiplier.py` chooses the values of μ.
"""

from collections.abc import Callable, Iterable
from itertools import islice

import numpy as np

from ...framework.diversity import counts
from ...framework.problem import Solution, Vector, total
from ...solver.oracle import Answer
from ..multiplier import Line, MultiplierSearch
from .cost_limit import CostLimit

TOLERANCE = 1e-10  # How far an exact answer may miss the best gain, as a share of Σ|gain|.
MAX_STEPS = 40  # Values of μ in a full search. It only guards against rounding: few are needed.
#: While all the best solutions are within the limit, μ is too high, and shrinks by this factor.
#: Going straight to 0 would find a solution far over the limit, which says little about the best μ.
SHRINK = 0.6


class LimitRelaxation:
    """The search for μ under one gain. At least one `known` solution must be within the limit."""

    def __init__(self, gain: Vector, cost_limit: CostLimit, known: Iterable[Solution]) -> None:
        self.gain, self.cost_limit = gain, cost_limit
        self.seen: set[Solution] = set()
        #: A line for each solution that was seen, with its gain as the intercept.
        self.lines: MultiplierSearch[Solution] = MultiplierSearch(min_mu=0)
        #: The lowest upper bound so far, and the μ that gave it.
        self.upper_bound, self.mu = np.inf, 0.0
        self.add(known)

    def add(self, solutions: Iterable[Solution]) -> None:
        """Learn solutions of the inner problem, within the limit or over it."""
        for X in solutions:
            if X not in self.seen:
                self.seen.add(X)
                self.lines.add(Line(total(self.gain, X), self.cost_limit.spare(X), X))

    def feasible_solutions(self) -> list[Solution]:
        """The solutions that were seen and are within the limit."""
        return [line.answer for line in self.lines.within]

    def best_feasible(self) -> Solution:
        """The one of them with the greatest gain. Of several, it is the cheapest."""
        return max(self.lines.within, key=lambda line: (line.intercept, line.slope)).answer

    def tighten(
        self,
        ask_inner: Callable[[Vector], Answer],
        first_mu: float,
        max_steps: int,
        inner_error: float,
        close_enough: float = 0.0,
    ) -> None:
        """Try values of μ, until no other could give a lower upper bound.

        `ask_inner` ignores the limit, and its bound may be too low by the share `inner_error` of
        the absolute gains that it is given. From the third step on, the search also stops once
        the bound is within the share `close_enough` of the lowest that is possible.
        """
        cost, limit = self.cost_limit
        gain_scale, cost_scale = abs(self.gain).sum(), abs(cost).sum() + abs(limit)
        guesses = first_mu, SHRINK * first_mu, SHRINK**2 * first_mu, 0.0
        for step, mu in enumerate(islice(self.lines.multipliers(guesses), max_steps)):
            answer = ask_inner(self.gain - mu * cost)
            self.add(answer.solutions)
            margin = inner_error * (gain_scale + mu * cost_scale)
            upper_bound = answer.upper_bound + mu * limit + margin
            if upper_bound <= self.upper_bound:
                self.upper_bound, self.mu = upper_bound, mu
            lowest = self.lowest_possible_bound()
            negligible = margin + TOLERANCE / 4 * gain_scale
            if step >= 2:
                negligible += close_enough * abs(lowest)
            if self.upper_bound <= lowest + negligible:
                return

    def lowest_possible_bound(self) -> float:
        """The solutions that were seen prove that no μ gives an upper bound below this."""
        crossing = self.lines.crossing
        if crossing is None:
            return max(line.intercept for line in self.lines.within)
        return crossing.height

    def fractional_solution(self) -> Vector:
        """The solution, or the mix of two that just reaches the limit, with that much gain."""
        crossing, size = self.lines.crossing, len(self.gain)
        if crossing is None:
            return counts([self.best_feasible()], size)
        within, over = crossing.within.answer, crossing.over.answer
        return crossing.mix(counts([within], size), counts([over], size))
