"""Observation 1, and Algorithm 1, Lemma 3, Theorem 4 and Corollary 5 on listed points."""

from itertools import combinations

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from truth import pairwise, subsets

import diverse_lib as dl
from diverse_lib.framework import dispersion
from diverse_lib.framework.search import rounds
from diverse_lib.solver.exact import distances

each_seed = pytest.mark.parametrize("seed", range(24))


def random_table(seed, n=10):
    """ℓ₁ or Euclidean distances, both of negative type, with ties or very uneven sizes."""
    rng = np.random.default_rng(seed)
    shape = (n, 1 + seed % 4)
    points = [rng.integers(0, 3, shape), rng.random(shape), 10 ** rng.uniform(-3, 3, shape)]
    return cdist(points[seed % 3], points[seed % 3], "cityblock" if seed < 16 else "euclidean")


def value(table, chosen):
    assert len(set(chosen)) == len(chosen)
    return sum(table[x, y] for x, y in combinations(chosen, 2))


def optimum(table, k):
    return max(value(table, chosen) for chosen in combinations(range(len(table)), k))


def best_after_one_swap(table, chosen):
    outside = set(range(len(table))) - set(chosen)
    return max(value(table, {*chosen, x} - {y}) for x in outside for y in chosen)


@pytest.mark.parametrize(("n", "r", "k"), [(4, 1, 3), (5, 2, 2), (6, 2, 3), (6, 3, 2), (8, 2, 4)])
def test_observation_1_the_ceiling_is_reached_exactly_by_disjoint_sets(n, r, k):
    for sets in combinations(subsets(range(n), r), k):
        shared = sum(len(X & Y) for X, Y in combinations(sets, 2))
        assert dl.sum_diversity(sets) == k * (k - 1) * r - 2 * shared


def test_weighted_hamming_distance_is_an_l1_distance():
    w, sets = [3, 0, 1, 7], subsets(range(4))
    expected = [[pairwise([X, Y], w) for Y in sets] for X in sets]
    assert distances(np.array(w, dtype=float), sets).tolist() == expected


@each_seed
def test_algorithm_1_makes_the_best_swap_until_none_gains_or_its_rounds_end(seed):
    table, k = random_table(seed), 3 + seed % 5
    run = [list(range(k)), *dispersion.swap_points(table, range(k))]
    for before, after in zip(run, run[1:]):
        assert len(set(after) - set(before)) == 1
        assert dispersion.spread(table, after) == pytest.approx(best_after_one_swap(table, before))
    assert len(run) - 1 <= rounds(k)
    if len(run) - 1 < rounds(k):
        assert best_after_one_swap(table, run[-1]) <= value(table, run[-1]) * (1 + 1e-12)


def test_lemma_3_a_round_reads_only_the_rows_of_the_chosen_points():
    table, k, read = random_table(7, n=60), 12, []

    class Counting:
        def __getitem__(self, index):
            read.append(table[index].size)
            return table[index]

    swaps = len(list(dispersion.swap_points(Counting(), range(k))))
    assert swaps > 3
    assert sum(read) <= (swaps + 1) * 60 * k


@each_seed
def test_theorem_4_holds_from_every_start(seed):
    table = random_table(seed, n=9)
    for k in (3, 4, 5, 6):
        promised = (1 - 2 / k) * optimum(table, k)
        for start in combinations(range(9), k):
            assert value(table, [start, *dispersion.swap_points(table, start)][-1]) >= promised


def test_theorem_4_fails_for_a_metric_that_is_not_of_negative_type():
    table = np.ones((12, 12))
    table[6:, 6:] = 2
    np.fill_diagonal(table, 0)
    assert not list(dispersion.swap_points(table, range(6)))
    assert value(table, range(6)) < (1 - 2 / 6) * optimum(table, 6)


@each_seed
def test_greedy_reaches_half_and_swaps_never_lose(seed):
    table = random_table(seed)
    for k in range(2, 8):
        greedy = value(table, dispersion.greedy_points(table, k))
        assert greedy >= optimum(table, k) / 2 * (1 - 1e-12)
        assert value(table, dispersion.local_points(table, k)) >= greedy * (1 - 1e-12)


@each_seed
def test_the_exact_search_finds_the_optimum_for_every_k(seed):
    table = random_table(seed, n=11)
    for k in range(1, 12):
        best = dispersion.best_points(table, k)
        assert len(best) == k
        assert value(table, best) == pytest.approx(optimum(table, k))


@each_seed
def test_the_exact_search_needs_no_metric(seed):
    halves = np.triu(np.random.default_rng(seed).integers(0, 30, (12, 12)), 1).astype(float)
    table, k = halves + halves.T, 2 + seed % 5
    assert value(table, dispersion.best_points(table, k)) == optimum(table, k)


@each_seed
def test_corollary_5_comes_within_every_eps(seed):
    table = random_table(seed)
    for k in (2, 3, 5, 8):
        best = optimum(table, k)
        for eps in (1e-6, 0.1, 0.25, 0.4, 0.7):
            assert value(table, dispersion.ptas_points(table, k, eps)) >= (1 - eps) * best


def test_corollary_5_searches_exactly_only_when_k_is_below_two_over_eps():
    points = np.array([(4, 4), (0, 0), (-3, 2), (2, -3)])
    table = cdist(points, points, "cityblock")
    assert value(table, dispersion.ptas_points(table, 2, 1.0)) == 9
    assert value(table, dispersion.ptas_points(table, 2, 0.99)) == 10


@pytest.mark.parametrize(
    ("k", "eps", "message"),
    [
        (11, 0.5, "k = 11, but the number of points is only 10"),
        (11, 0.1, "k = 11, but the number of points is only 10"),
        (0, 0.5, "k must be"),
        (3, 0, "eps must be above 0"),
        (3, "0.1", "eps must be a number"),
    ],
)
def test_a_bad_k_or_eps_is_named(k, eps, message):
    with pytest.raises(dl.DiverseError, match=message):
        dispersion.ptas_points(random_table(0), k, eps)


def test_an_exact_search_past_its_limit_names_the_way_out():
    with pytest.raises(dl.TooLarge, match="8 of 60 .* a smaller k"):
        dispersion.best_points(random_table(7, n=60), 8, limit=1000)


@each_seed
def test_the_exact_search_may_take_its_last_pairs_in_pieces(seed, monkeypatch):
    monkeypatch.setattr(dispersion, "MAX_PAIR_ROWS", 1)
    points, k = np.random.default_rng(seed).integers(0, 4, (12, 8)), 2 + seed % 3
    table = cdist(points, points, "cityblock")
    best = max(dispersion.spread(table, chosen) for chosen in combinations(range(12), k))
    assert dispersion.spread(table, dispersion.best_points(table, k)) == best
