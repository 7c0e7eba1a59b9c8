"""Better answers from the multipliers of the Lagrangian bound, known as a Lagrangian heuristic.

Under the best multipliers, every solution of an optimal answer has nearly the greatest gain. So
each position in turn takes the best solution under gains that are mostly the multipliers and only
slightly Lemma 6's w′, even if d_sum falls. The multiplier of an overused element then falls, and
that of an underused one rises. This crosses the plateaus on which Algorithm 1 stops.
"""

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from ...framework.diversity import counts
from ...framework.problem import Solution, Vector, indices
from .. import tuning
from ..run import Run
from .climb import climb


def base_calls(k: int) -> float:
    """The least number of extensions that the walk and its bound get."""
    return tuning.BASE_CALLS * (k + 10)


def polish_work(run: Run) -> float:
    """The work that the difference between a relaxation's bound and its answer deserves."""
    sums = run.record.sums
    difference = 1 - sums.value / (sums.bound or 1)
    greedy_runs = tuning.GREEDY_RUNS_IF_WIDE * min(difference / tuning.WIDE_DIFFERENCE, 1)
    return tuning.POLISH_WORK + greedy_runs * run.greedy_work


class Walk:
    """The `Move` for d_sum on a problem whose extensions are exact.

    If it is only `polishing` what a good relaxation gave, it gets a smaller allowance.
    """

    def __init__(self, run: Run, polishing: bool) -> None:
        self.run, self.polishing = run, polishing
        self.rng = np.random.default_rng(run.seed)
        self.chosen = run.record.sums.chosen
        #: The hashes of the solutions met. If they are few, the problem may have few solutions.
        self.seen: set[int] = set()
        self.calls_before, self.work_before = run.calls, run.oracle.work
        self.opening_work = 0.0 if polishing else run.oracle.work - run.greedy_work
        self.first_bound_steps = int(min(tuning.WALK_BOUND_STEPS, 0.65 * self.calls_allowed()))

    def call_work(self) -> float:
        """The work that one more extension is expected to take."""
        run, calls = self.run, self.run.calls - self.calls_before
        work = max(run.oracle.call_work, (run.oracle.work - self.work_before) / (calls + 1))
        if self.polishing and calls < 3:  # We have not yet seen how slow the ties make it.
            return max(work, tuning.TIE_SLOWDOWN * run.greedy_work / run.k)
        return work

    def allowance(self) -> float:
        """Slow extensions get fewer calls than quick ones, but more work in all."""
        k, work = self.run.k, self.call_work()
        multiple = min(
            math.sqrt(tuning.SLOW_CALL_WORK / work), max(tuning.QUICK_RUN_WORK / work, 5)
        )
        calls = max(multiple * base_calls(k) - self.opening_work / work, base_calls(k), 7 * k)
        allowed = calls * work
        if self.polishing:
            allowed = min(allowed, polish_work(self.run))
        return self.run.effort * allowed

    def calls_allowed(self) -> float:
        """The allowance, in extensions."""
        return self.allowance() / self.call_work()

    def wants_bound_step(self, turn: int, steps: int, work: float) -> bool:
        left_for_the_walk = base_calls(self.run.k) / 3 * self.call_work()
        has_steps = steps < self.first_bound_steps // (turn + 1)
        return has_steps and self.run.budget.left > left_for_the_walk

    def is_done(self, turn: int) -> bool:
        return self.run.finished or self.run.record.sums.closed

    def improve(self, turn: int, multipliers: Vector) -> None:
        """Walk on from where the last round ended, and then climb from the best point passed."""
        run, sums = self.run, self.run.record.sums
        # While answer and bound are far apart, the multipliers deserve less trust.
        distrust = (1 - sums.value / sums.bound) / tuning.WIDE_DIFFERENCE
        pull = tuning.WALK_PULLS[turn % len(tuning.WALK_PULLS)] * min(max(distrust, 1), 5)
        best, best_value = self.chosen, 0.0
        for chosen, value in islice(self.steps(multipliers, pull), tuning.WALK_SWEEPS * run.k):
            self.chosen = chosen
            self.seen.update(map(hash, chosen))
            if value > best_value:
                best, best_value = chosen, value
            if value > sums.value:
                run.record.offer("improve", chosen)
            if self.is_done(turn):
                break
        climb(run, best)

    def steps(self, multipliers: Vector, pull: float) -> Iterator[tuple[list[Solution], float]]:
        """Endless lists of k distinct solutions, each with its d_sum. One position changes a step.

        `pull` says how far the gains lean from the multipliers toward w′.
        """
        w, k, rng, kept = self.run.w, self.run.k, self.rng, len(self.run.record.kept)
        chosen = self.chosen
        m = counts(chosen, len(w))
        scale, divisor = np.sqrt(w * w.mean()), np.where(w > 0, w, np.inf)

        def toward(target: Vector) -> Vector:
            error = (target - multipliers) / divisor
            return pull * scale * np.copysign(abs(error) ** tuning.WALK_PULL_EXPONENT, error)

        while True:
            for i in (kept + rng.permutation(k - kept)).tolist():
                others = chosen[:i] + chosen[i + 1 :]
                m[indices(chosen[i])] -= 1
                noise = tuning.WALK_NOISE * pull * scale * rng.standard_normal(len(w))
                gain = multipliers + toward(w * (k - 1 - 2 * m)) + noise
                newcomer = next(X for X in self.run.ranked(gain) if X not in others)
                chosen = [*others[:i], newcomer, *others[i:]]
                m[indices(newcomer)] += 1
                # With a multiplier in this range, the element's best count would be just m.
                consistent = np.clip(multipliers, w * (k - 1 - 2 * m), w * (k + 1 - 2 * m))
                multipliers = multipliers + toward(consistent) / k
                yield chosen, float((w * m * (k - m)).sum())
