"""Lemma 25 on fewer intervals. Both ways of leaving intervals out are exact.

Dominance: if an interval contains another of at least the same gain, then the inner one can take
its place in any schedule. So the outer one is dropped.

Shortlist: solve the problem on the intervals of highest gain only. Let f(q) be the best total of q
of them, and θ the highest gain outside the shortlist. A schedule with q intervals from the
shortlist gains at most f(q) + (r − q)·θ. If none of these bounds exceeds f(r), then f(r) is the
optimum. Otherwise try a longer shortlist.
"""

from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from .band import band_of, best_schedule, cells
from .table import Positions, largest

# These constants decide only how long a call takes, and never the total gain that it finds.
# benchmarks/schedules.py times the result against the plain table.

#: Each pass that drops dominated intervals compares the gains with one threshold. The thresholds
#: are these quantiles of the gains, in turn.
QUANTILES = (0.96, 0.8, 0.5, 0.9, 0.65, 0.3, 0.97, 0.75, 0.15, 0.55)
QUANTILE_SAMPLE = 200  # A quantile is estimated from about this many gains.
MIN_SHORTLIST_FACTOR = 3  # Times r. A shorter list is quicker to solve, but fails more often.
SHORTLIST_GROWTH = 2  # A shortlist that fails is made this many times as long.
MAX_SHORTLIST_SHARE = 0.8  # Of the band's width. A longer shortlist saves too little to try.
MAX_TRIAL_CELLS = 4 * 10**6  # Past this, the trial estimates a shortlist's length without solving.

# Rough times in microseconds.
ROW_WORK = 3.0  # For each row of the table.
CELL_WORK = 0.003  # For each cell.
PASS_WORK = 25.0  # For each pass that drops dominated intervals.
SCAN_WORK = 0.012  # For each interval that such a pass looks at.


class Plan(NamedTuple):
    """What a number of passes over dominated intervals did in the trial."""

    passes: int
    #: The work of these passes, the intervals that they left, and the mean width of their band.
    work: float
    remaining: Positions
    width: float


class Scheduler:
    """Finds best schedules among fixed intervals. It never changes, so runs can share it."""

    def __init__(self, start: Positions, before: Positions, r: int) -> None:
        """Choose the number of passes and the shortlist's length, by a trial on random gains.

        `start` and `before` are those of a `Timeline`.
        """
        self.start, self.before = start, before
        gain = np.random.default_rng(0).random(len(before))
        self.shortlist_length = self.trial_length(np.arange(len(before)), gain, r)
        if self.shortlist_length < 1.5 * MIN_SHORTLIST_FACTOR * r:
            max_passes = 0  # The shortlist alone is quick.
        else:
            max_passes = len(QUANTILES) - 1
        plan = self.quickest_plan(gain, r, max_passes)
        self.passes, self.width = plan.passes, plan.width
        if plan.passes > 0:
            self.shortlist_length = self.trial_length(plan.remaining, gain, r)
        # The factors 1.3 and 1.4 allow for real gains being harder than random ones.
        columns = min(self.width, 1.3 * self.shortlist_length)
        #: The usual work of one call of `best`.
        self.call_work = 1.4 * (plan.work + r * (ROW_WORK + CELL_WORK * columns))

    def quickest_plan(self, gain: Vector, r: int, max_passes: int) -> Plan:
        """The number of passes after which the passes and the table together take least work."""
        remaining = np.arange(len(gain))
        work = 20 + SCAN_WORK * len(remaining)  # Even without a pass, a call scans the gains.
        plans = []
        for passes in range(max_passes + 1):
            if passes > 0:
                work += PASS_WORK + SCAN_WORK * len(remaining)
                remaining = self.without_dominated(remaining, gain, QUANTILES[passes - 1])
            band = band_of(restricted(self.before, remaining), r)
            width = 0.0 if band is None else cells(band) / r
            plans.append(Plan(passes, work, remaining, width))
        return min(plans, key=lambda plan: plan.work + r * CELL_WORK * plan.width)

    def trial_length(self, candidates: Positions, gain: Vector, r: int) -> int:
        """A length at which the shortlist succeeds with room to spare, as real gains are harder."""
        shortest = length = MIN_SHORTLIST_FACTOR * r
        while length < len(candidates):
            shortlist, theta = highest_gains(candidates, gain, length)
            if length * r > MAX_TRIAL_CELLS:
                succeeds = largest(restricted(self.before, shortlist)) >= 1.5 * r
            else:
                succeeds = self.best_of_shortlist(shortlist, gain, theta, r) is not None
            if succeeds:
                break
            length += length // 3 + 1
        spare = length // 5 if length == shortest else length // 2
        return length + spare

    def best(self, gain: Vector, r: int) -> Positions | None:
        """r ≥ 1 disjoint intervals of greatest gain, or None. A gain of −∞ forbids an interval."""
        candidates = np.flatnonzero(gain > -np.inf)
        for quantile in QUANTILES[: self.passes]:
            candidates = self.without_dominated(candidates, gain, quantile)

        length = self.shortlist_length
        while length < MAX_SHORTLIST_SHARE * min(self.width, len(candidates)):
            shortlist, theta = highest_gains(candidates, gain, length)
            schedule = self.best_of_shortlist(shortlist, gain, theta, r)
            if schedule is not None:
                return schedule
            length *= SHORTLIST_GROWTH

        before = restricted(self.before, candidates)
        band = band_of(before, r)
        if band is None:
            return None
        chosen, _ = best_schedule(before, gain[candidates], band)
        return candidates[chosen]

    def without_dominated(self, candidates: Positions, gain: Vector, quantile: float) -> Positions:
        """Drop the intervals of gain up to a threshold that contain one of at least that gain."""
        if len(candidates) < 2:
            return candidates
        gain, start = gain[candidates], self.start[candidates]
        sample = np.sort(gain[:: len(candidates) // QUANTILE_SAMPLE + 1])
        threshold = sample[int(quantile * len(sample))]
        # The ends rise, so an interval contains an earlier one if that does not start before it.
        latest_good_start = np.maximum.accumulate(np.where(gain >= threshold, start, -1))
        stays = gain > threshold
        stays[0] = True
        stays[1:] |= start[1:] > latest_good_start[:-1]
        return candidates[stays]

    def best_of_shortlist(
        self, shortlist: Positions, gain: Vector, theta: float, r: int
    ) -> Positions | None:
        """The shortlist's best schedule, or None if gains up to `theta` elsewhere might beat it."""
        before = restricted(self.before, shortlist)
        band = band_of(before, r)
        if band is None:
            return None
        # Fill every row to its end, so that its last cell is f(q).
        whole_rows = [(first, len(shortlist)) for first, _ in band]
        chosen, last_cells = best_schedule(before, gain[shortlist], whole_rows)
        f = np.array([*last_cells, 0.0])  # f(r), f(r − 1), …, f(0).
        upper_bound = (f + theta * np.arange(r + 1)).max()
        rounding_margin = r * 2.0**-52 * abs(f[0])
        return shortlist[chosen] if upper_bound <= f[0] + rounding_margin else None


def restricted(before: Positions, subset: Positions) -> Positions:
    """The array `before` for a rising subset of the intervals."""
    if len(subset) == len(before):
        return before
    if 10 * len(subset) < len(before):  # For so few, a binary search beats a scan of all.
        return subset.searchsorted(before[subset])
    in_subset = np.zeros(len(before) + 1, dtype=np.intp)
    in_subset[subset + 1] = 1
    return in_subset.cumsum()[before[subset]]


def highest_gains(candidates: Positions, gain: Vector, length: int) -> tuple[Positions, float]:
    """The `length` candidates of highest gain, and θ, the highest gain among the others."""
    gain = gain[candidates]
    theta = float(np.partition(gain, -length - 1)[-length - 1])
    chosen = gain > theta
    missing = length - np.count_nonzero(chosen)
    if missing > 0:  # Take ties evenly spread over time, so that few of them overlap.
        tied = np.flatnonzero(gain == theta)
        chosen[tied[np.arange(missing) * len(tied) // missing]] = True
    return candidates[np.flatnonzero(chosen)], theta
