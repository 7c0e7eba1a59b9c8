"""The default method, `method="auto"`. It is not in the paper.

It lowers an upper bound and raises an answer in turn, until the two meet or its budget is spent.
They help each other: the bound's multipliers guide the search, and a better answer tells the
subgradient method how far to step.
"""

from contextlib import suppress
from itertools import count

import numpy as np

from ..framework.problem import Solution
from ..framework.search import guarantee
from . import tuning
from .bounding import Bounding
from .budget import OverBudget
from .lagrangian import Subgradient
from .methods import (
    find_optimum,
    prove_share,
    run_algorithm_1,
    subgradient_at_answer,
    take_subgradient_steps,
)
from .moves import Move
from .moves.annealing import Annealing
from .moves.climb import climb
from .moves.walk import Walk, base_calls, polish_work
from .run import Run
from .start import greedy_start


def default_method(run: Run) -> None:
    """Leave the best answer and bound that the budget allows in the run's record."""
    record = run.record
    greedy_start(run)
    if record.closed or solve_outright(run):
        return
    greedy_answer, bounding = record.sums.chosen, Bounding(run)
    if not is_small(run) and not record.sums.closed:
        bounding.relax()

    if not run.approximate and not record.sums.closed:
        local_search(run, bounding, greedy_answer)
        walk = Walk(run, polishing=has_good_relaxation(run, bounding))
        if not walk.polishing or walk.calls_allowed() > run.k:  # Else not even one sweep fits.
            bound_and_improve(run, bounding, walk)
        finish_bound(run, bounding, walk)

    if (run.approximate or record.for_closest_pair) and not record.closed:
        for X in [*record.sums.chosen, *record.goal.chosen]:
            run.pool.add(X)
        if record.for_closest_pair:
            bounding.bound_distances_to_kept()
        bound_and_improve(run, bounding, Annealing(run, after_walk=not run.approximate))


def bound_and_improve(run: Run, bounding: Bounding, move: Move) -> None:
    """Some steps on the bound and then one round of the move, again and again."""
    run.budget.allow(move.allowance)
    bound_work = 0.0
    with suppress(OverBudget):
        for turn in count():
            steps = 0
            while not run.record.sums.closed and move.wants_bound_step(turn, steps, bound_work):
                before = run.budget.spent
                bounding.step()
                bound_work += run.budget.spent - before
                steps += 1
            if move.is_done(turn):
                return
            move.improve(turn, bounding.multipliers)


def solve_outright(run: Run) -> bool:
    """Find the optimum at once where that is likely to be quick. Returns whether it was found."""
    record = run.record
    if run.approximate:
        return False
    if record.for_closest_pair:  # Bounds on the closest pair are loose, so a list pays.
        return run.try_listing(record.goal, tuning.LISTING_WORK)
    if run.oracle.optimum_is_quick and not record.kept:
        find_optimum(run.oracle, record)
        return True
    return False


def is_small(run: Run) -> bool:
    """Whether extensions are exact, and so quick that Algorithm 1 costs next to nothing."""
    if run.approximate or len(run.w) > tuning.SMALL_ELEMENTS:
        return False
    return 3 * run.k**2 * run.oracle.call_work <= tuning.SMALL_WORK


def local_search(run: Run, bounding: Bounding, greedy_answer: list[Solution]) -> None:
    """Reach a local optimum, by Algorithm 1 wherever docs/api.md promises it.

    Algorithm 1 takes about 3k² extensions. It starts from greedy's answer, so that the default
    method is never below "local". Where it is too expensive, a climb takes its place.
    """
    record, k = run.record, run.k
    relaxed = bounding.relaxation is not None
    if not relaxed and not is_small(run):
        take_subgradient_steps(record, subgradient_at_answer(run, record), tuning.EARLY_BOUND_STEPS)
    affordable = is_small(run) or 3 * k * run.greedy_work <= run.affordable_work
    promised = affordable or (not relaxed and k <= tuning.ALWAYS_ALGORITHM_1_K)
    if relaxed:
        climb(run, record.sums.chosen, max_calls=k * polish_work(run) / run.greedy_work)
    elif not promised:
        climb(run, record.sums.chosen, max_calls=k * tuning.MAX_CLIMB_PASSES)
    if promised and not record.sums.closed:
        run_algorithm_1(record, run.ranked, greedy_answer)
        if run.sampler.exact and not record.kept:
            prove_share(record, guarantee(k))


def has_good_relaxation(run: Run, bounding: Bounding) -> bool:
    """Whether the relaxation has left so little to gain that a short search is enough.

    A loose one, as on a graph with many triangles, counts only if extensions are expensive. The
    relaxations of matchings and schedules ignore kept solutions, so with those it never counts.
    """
    if bounding.relaxation is None or run.record.kept:
        return False
    sums = run.record.sums
    is_tight = sums.value >= (1 - tuning.WIDE_DIFFERENCE) * sums.bound
    return is_tight or run.greedy_work > run.affordable_work


def finish_bound(run: Run, bounding: Bounding, walk: Walk) -> None:
    """After the walk, try the ways to a lower bound that pay only now, or only on some inputs."""
    record, sums, k = run.record, run.record.sums, run.k
    call_work = walk.call_work()
    if is_small(run) and not sums.closed:
        run.budget.allow(lambda: base_calls(k) * call_work)
        with suppress(OverBudget):
            bounding.relax()
    if not walk.polishing:  # The walk's better answer is a better target for Polyak's step.
        run.budget.allow(lambda: base_calls(k) * call_work)
        with suppress(OverBudget):
            take_subgradient_steps(record, bounding.subgradient_method(), int(base_calls(k) / 3))
    few_seen = max(len(walk.seen), k) * run.oracle.call_work < tuning.LISTING_WORK / 2
    if not sums.closed and (run.oracle.listed or few_seen):
        run.try_listing(sums, tuning.LISTING_WORK * max(run.effort, 1))
    if run.has_skipped and sums.value < tuning.DISTINCT_BOUND_BELOW * sums.bound:
        bound_by_top_k(run, bounding)


def bound_by_top_k(run: Run, bounding: Bounding) -> None:
    """Where repeating a solution would pay, only the k best distinct ones give a tight bound."""
    record = run.record
    allowance = (run.budget.spent - run.greedy_work) / 2
    run.budget.allow(lambda: allowance)
    run.sampler.calls_left = np.inf  # This bound is true only if the ranking is exact.
    subgradient = Subgradient(run, run.k, bounding.multipliers, distinct=True, kept=record.kept)
    step_work = sum(map(len, record.sums.chosen)) * run.mean_call_work
    with suppress(OverBudget):
        while run.budget.left > step_work and not record.sums.closed:
            take_subgradient_steps(record, subgradient, 1)
