"""The first k solutions of the default method. They are greedy's, or nearly so."""

import numpy as np

from ..framework.diversity import reweighted
from ..framework.problem import Solution
from ..framework.search import greedy
from . import tuning
from .lagrangian import first_bound
from .methods import prove_greedy_bounds, run_greedy
from .run import Run
from .sampling import random_gains


def greedy_start(run: Run) -> None:
    """Find k distinct solutions and a first upper bound, or raise `TooFewSolutions`."""
    if run.approximate:
        approximate_greedy(run)
    else:
        run_greedy(run.record, run.ranked)
        prove_greedy_bounds(run.record, ranking_was_exact=run.sampler.exact)
    run.greedy_work = run.oracle.work
    run.has_skipped = False  # Greedy's gains are crude, so its repeats tell us nothing.


def approximate_greedy(run: Run) -> None:
    """Greedy on approximate answers."""
    record, chosen = run.record, list(run.record.kept)
    for X in chosen:
        run.pool.add(X)
    heaviest = np.inf
    if not chosen:
        heaviest = run.best(run.w, None, prove=True).upper_bound
        chosen = run.pool.ranked(run.w, 1)
        record.offer("add", chosen)
    while len(chosen) < run.k:
        chosen = [*chosen, nearly_farthest(run, chosen)]
        record.offer("add", chosen)
    if heaviest < np.inf:
        record.prove(first_bound(run.problem, run.k, heaviest), run.w)


def nearly_farthest(run: Run, chosen: list[Solution]) -> Solution:
    """A new solution that is far from the chosen ones.

    The oracle's answers may all be chosen already, so we ask again with more and more noise. If
    that fails too, an exact search decides, since only it can say that no new solution exists.
    """
    gain, taken = reweighted(run.w, chosen), set(chosen)
    for attempt in range(tuning.APPROXIMATE_GREEDY_TRIES):
        noise = attempt**2 * np.sqrt(len(chosen)) / 4 * random_gains(run.w, run.rng)
        run.best(gain + noise, None, prove=False)
        for X in run.pool.ranked(gain):
            if X not in taken:
                return X
    newcomer = next(greedy(run.problem, run.k, chosen, run.oracle.ranked))[-1]
    run.pool.add(newcomer)
    return newcomer
