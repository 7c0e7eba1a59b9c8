"""Schedules against brute force."""

import random
import tracemalloc
from itertools import combinations
from math import comb

import numpy as np
import pytest
from truth import check_problem, optimum, random_weights, seeds, subsets

import diverse_lib as dl
from diverse_lib.problems.schedules import band, states, table
from diverse_lib.solver.exact import exact
from diverse_lib.solver.oracle import oracle_for


def points(interval, closed):
    """The whole and half numbers that an interval holds."""
    start, end = interval[:2]
    return set(range(2 * start, 2 * end + closed)) | {2 * start}


def every_schedule(intervals, r, closed=True):
    held = [points(interval, closed) for interval in intervals]
    return [
        S
        for S in subsets(range(len(held)), r)
        if not any(held[a] & held[b] for a, b in combinations(S, 2))
    ]


def random_intervals(rng, n, horizon, longest):
    starts = [rng.randint(0, horizon) for _ in range(n)]
    weights = random_weights(range(n), rng)
    return [(s, s + rng.randint(0, longest), weights[i]) for i, s in enumerate(starts)]


@pytest.mark.parametrize("seed", seeds(20, 40))
def test_schedules_against_brute_force(seed):
    rng = random.Random(seed)
    intervals = random_intervals(rng, rng.randint(0, 9), 8, 3)
    r, closed = rng.choice([None, None, 0, 1, 2, 2, 3, 3, 4]), rng.random() < 0.5
    truth = every_schedule(intervals, r, closed)
    if r is None:
        truth = [S for S in truth if len(S) == len(truth[-1])]
    if truth:
        check_problem(dl.Schedules(intervals, r, closed=closed), truth, seed)
    else:
        with pytest.raises(dl.TooFewSolutions):
            dl.Schedules(intervals, r, closed=closed)


@pytest.mark.parametrize("seed", range(40))
def test_lemma_25_fills_the_table_with_the_best_totals(seed):
    rng = random.Random(seed)
    intervals = sorted(random_intervals(rng, 8, 12, 4), key=lambda span: (span[1], -span[0]))
    before = dl.Schedules(intervals)._before
    gain = np.array([rng.randint(-9, 9) for _ in intervals], dtype=float)
    best = table.fill(before, gain, 4)
    for q in range(5):
        truth = every_schedule(intervals, q)
        assert table.count(before, q, 12) == min(len(truth), 12)
        assert (q <= table.largest(before)) == bool(truth)
        for p in range(9):
            totals = [gain[list(S)].sum() for S in truth if all(i < p for i in S)]
            assert best[q, p] == max(totals, default=-np.inf)
        if truth:
            traced = list(table.trace(before, best[: q + 1]))
            assert frozenset(traced) in truth
            assert gain[traced].sum() == best[q, -1]


@pytest.mark.parametrize("seed", seeds(60, 120))
def test_the_fast_path_agrees_with_the_plain_table(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    monkeypatch.setattr(band, "CELLS_IN_MEMORY", rng.choice([1, 500, 10**7]))
    n, longest = rng.integers(50, 500), rng.choice([2, 20, 200])
    start = rng.integers(0, 1000, n)
    end = start + rng.integers(rng.choice([0, longest // 2, longest]), longest + 1, n)
    most = dl.Schedules(np.c_[start, end])._size
    r = max(1, int(most * rng.choice([0.05, 0.2, 0.5, 0.9, 1])))
    problem = dl.Schedules(np.c_[start, end], r)
    if seed % 4:  # Force the shortcuts, which a small instance would not choose.
        scheduler = problem._scheduler
        scheduler.passes, scheduler.width = rng.integers(10), n
        scheduler.shortlist_length = r + seed % 7
    for gain in (
        rng.integers(1, 21, n) * rng.choice([9.0, 9, 9, 7, -9], n),
        rng.normal(size=n) * 10.0 ** rng.integers(-9, 12),
        -rng.random(n),
        (end - start) + rng.random(n),
        -1.0 * start,
        np.zeros(n),
        rng.choice([-0.0, -0.0, 0.0, 3.0], n),
    ):
        include = set(rng.choice(n, min(r, rng.integers(3)), replace=False).tolist())
        exclude = set(rng.choice(n, rng.choice([0, 3, n // 2])).tolist()) - include
        allowed = gain.copy()
        allowed[list(exclude)] = -np.inf
        for i in include:
            allowed[(start <= end[i]) & (start[i] <= end)] = -np.inf
        best = table.fill(problem._before, allowed[problem._order], r - len(include))[-1, -1]
        clash = any(start[a] <= end[b] and start[b] <= end[a] for a, b in combinations(include, 2))
        found = problem.extend(dict(enumerate(gain)), include, exclude)
        if clash or best == -np.inf:
            assert found is None
        else:
            assert problem.is_feasible(found) and include <= found and not exclude & found
            assert gain[list(found - include)].sum() == pytest.approx(best, rel=1e-12, abs=0)


@pytest.mark.parametrize("values", [[-0.0], [-0.0, 0.0, 5.0], [-0.0, -1.0, 5.0], [-0.0, -5e-324]])
def test_a_gain_of_negative_zero_counts_as_zero(values):
    """The fast path compares floats by their bits, and those of −0.0 come before those of −∞."""
    intervals = [(1, 3), (12, 13), (6, 8), (4, 5), (8, 12), (12, 14), (2, 6)]
    problem, rng = dl.Schedules(intervals, 3), random.Random(0)
    schedules = [X for X in combinations(range(7), 3) if problem.is_feasible(X)]
    for _ in range(50):
        gain = {e: rng.choice(values) for e in range(7)}
        found = problem.extend(gain)
        assert problem.is_feasible(found)
        assert sum(map(gain.get, found)) == max(sum(map(gain.get, X)) for X in schedules)


def test_weights_of_zero_do_not_hide_the_optimum():
    """A weight of 0 times a negative count gives the gain −0.0."""
    intervals = [(1, 3, 0), (12, 13, 0), (6, 8, 3), (4, 5, 0), (8, 12, 7), (12, 14, 0), (2, 6, 0)]
    assert dl.diverse(dl.Schedules(intervals, 3), 2, keep=[{0, 1, 3}]).diversity == 7
    intervals = [(4, 5, 0), (7, 8, 9), (1, 3, 0), (6, 8, 0), (7, 8, 5)]
    assert dl.diverse(dl.Schedules(intervals, 3), 3).diversity == 28


def test_the_largest_schedule_of_many_intervals_needs_little_memory():
    start = np.random.default_rng(0).integers(0, 10**5, 10_000)
    problem = dl.Schedules(np.c_[start, start + 10])
    tracemalloc.start()
    found = problem.extend(problem.weights)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert problem.is_feasible(found) and len(found) > 4000
    assert peak < 10**7  # The whole table would take 400 MB.


def test_a_table_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(band, "MAX_CELLS", 100)
    with pytest.raises(dl.TooLarge, match="limit of 100. Use a smaller r"):
        dl.diverse(dl.Schedules([(i, i) for i in range(40)], 20), 2)


@pytest.mark.parametrize("seed", seeds(60, 150))
def test_lemma_26_against_brute_force(seed):
    rng = random.Random(seed)
    intervals, r = random_intervals(rng, rng.randint(4, 9), 10, 4), rng.randint(1, 3)
    r = min(r, dl.Schedules(intervals)._size)
    truth, problem = every_schedule(intervals, r), dl.Schedules(intervals, r)
    for k in range(2, min(len(truth), 6) + 1):
        if comb(len(truth), k) <= 1000:
            found = oracle_for(problem).optimum(k)
            assert len(set(found)) == k and set(found) <= set(truth)
            best = float(optimum(truth, problem.weights, k))
            assert dl.sum_diversity(found, problem.weights) == pytest.approx(best, rel=1e-12)


@pytest.mark.parametrize("seed", range(4))
def test_lemma_26_against_the_search_over_all_schedules(seed):
    problem = dl.Schedules(random_intervals(random.Random(seed), 14, 16, 5), 3)
    best = dl.sum_diversity(exact(oracle_for(problem), 3), problem.weights)
    assert dl.diverse(problem, 3, method="exact").diversity == pytest.approx(best)


def test_past_the_state_limit_few_schedules_are_listed_and_many_are_refused(monkeypatch):
    monkeypatch.setattr(states, "MAX_WORK", 50)
    few = [(i, i + 1, i + 1) for i in range(6)]
    problem = dl.Schedules(few, 2)
    best = optimum(every_schedule(few, 2), problem.weights, 4)
    assert dl.diverse(problem, 4, method="exact").diversity == best
    with pytest.raises(dl.TooLarge, match='limit.*method="auto"'):
        dl.diverse(dl.Schedules([(i, i) for i in range(30)], 5), 4, method="exact")
