"""The bound is never below the optimum, and the default method nearly always finds it."""

import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import LinearConstraint, milp
from truth import optimum, pairwise, random_weights, seeds, subsets

import diverse_lib as dl
from diverse_lib.inputs.examples import with_weights
from diverse_lib.solver.lagrangian import Subgradient, best_counts, lagrangian_bound
from diverse_lib.solver.oracle import oracle_for


def small_family(rng):
    sets = rng.sample(subsets(range(rng.randint(4, 6))), rng.randint(4, 9))
    return sets, random_weights(range(6), rng), rng.randint(2, 4)


def as_custom(sets, weights):
    def extend(gain, include, exclude):
        allowed = [X for X in sets if include <= X and not exclude & X]
        return max(allowed, key=lambda X: sum(Fraction(gain[e]) for e in X), default=None)

    return dl.Custom(weights, extend)


def test_each_element_wants_its_best_count():
    rng = np.random.default_rng(0)
    for k in range(1, 9):
        w, multipliers = rng.integers(0, 5, 300).astype(float), rng.integers(-45, 45, 300) / 2
        m = np.vstack([best_counts(w, k, multipliers), np.arange(k + 1)[:, None] + 0 * w])
        profit = w * m * (k - m) - multipliers * m
        assert (profit[0] == profit[1:].max(axis=0)).all()


@pytest.mark.parametrize("seed", seeds(20, 150))
def test_no_multipliers_put_the_bound_below_the_optimum(seed):
    rng = random.Random(seed)
    sets, weights, k = small_family(rng)
    problem = as_custom(sets, weights) if seed % 2 else dl.Family(sets, weights)
    best, w, oracle = optimum(sets, weights, k), problem._w, oracle_for(problem)
    for scale in (0, 1e-9, 1, k, 1e9):
        multipliers = scale * np.array([rng.uniform(-1, 1) * (x or 1) for x in w])
        repeated, distinct = (
            lagrangian_bound(oracle, k, multipliers),
            lagrangian_bound(oracle, k, multipliers, distinct=True),
        )
        assert best <= distinct.bound <= repeated.bound * (1 + 1e-12)
    for distinct in (False, True):  # Converged multipliers leave rounding the least room.
        subgradient = Subgradient(oracle, k, 0 * w, distinct)
        assert min(subgradient.step(float(best)).bound for _ in range(40)) >= best


@pytest.mark.parametrize("seed", seeds(13, 120))
def test_every_step_of_a_run_is_true_and_small_problems_end_optimal(seed):
    sets, weights, k = small_family(random.Random(seed))
    result = dl.diverse(as_custom(sets, weights), k, seed=seed)
    best = optimum(sets, weights, k)
    for step in result.steps:
        assert step.upper_bound >= best
        assert step.diversity == pytest.approx(float(pairwise(step.solutions, weights)))
    bounds = [step.upper_bound for step in result.steps]
    assert bounds == sorted(bounds, reverse=True)
    assert result.diversity == pytest.approx(float(best)) == result.upper_bound
    if all(isinstance(w, int) for w in weights.values()):
        assert isinstance(result.upper_bound, int) and result.ratio == 1


def milp_optimum(G, r, k):
    """k matchings, not necessarily distinct, and k steps of falling worth for each edge."""
    A = nx.incidence_matrix(G).toarray()
    w, m = np.array([w for *_, w in G.edges(data="weight")]), G.size()
    x, steps = np.eye(k, 2 * k), np.eye(k, 2 * k, k)
    rules = [
        LinearConstraint(np.kron(x, A), ub=1),
        LinearConstraint(np.kron(x, np.ones(m)), r, r),
        LinearConstraint(np.kron((x - steps).sum(axis=0), np.eye(m)), 0, 0),
    ]
    worth = np.kron((k - 1 - 2 * np.arange(k)) @ steps, w)
    whole = np.kron(x.sum(axis=0), np.ones(m))
    options = {"mip_rel_gap": 0}
    found = milp(-worth, constraints=rules, integrality=whole, bounds=(0, 1), options=options)
    return round(-found.fun)


def test_the_default_beats_local_search_and_meets_a_milp():
    optimal = {"auto": 0, "local": 0}
    for seed in range(10):
        G, k = with_weights(nx.gnm_random_graph(26, 60, seed), 20, seed), 3 + seed % 3
        best = milp_optimum(G, 11, k)
        results = {method: dl.diverse(dl.Matchings(G, 11), k, method=method) for method in optimal}
        assert results["local"].diversity <= results["auto"].diversity <= best
        assert best <= results["auto"].upper_bound <= best / 0.99
        for method, result in results.items():
            optimal[method] += result.diversity == best
    assert optimal["auto"] >= 9 > optimal["local"]


def test_the_bound_is_tight_where_only_distinctness_limits_the_answer():
    """Two solutions hold the heavy elements; all the many others hold none."""
    light = subsets(range(14), 4)
    weights = {"a": 1000, "b": 1000} | dict.fromkeys(range(14), 1)
    sets = [frozenset("a"), frozenset("b"), *light]

    def extend(gain, include, exclude):
        allowed = (X for X in sets if include <= X and not exclude & X)
        return max(allowed, key=lambda X: sum(map(gain.get, X)), default=None)

    assert dl.diverse(dl.Custom(weights, extend), 5).ratio > 0.99


def test_disjoint_solutions_of_the_greatest_weight_are_proven_optimal_at_once():
    result = dl.diverse(dl.Matchings(nx.grid_2d_graph(30, 30), r=100), 4)
    assert result.diversity == result.upper_bound == 4 * 3 * 100
    assert [step.action for step in result.steps] == ["add"] * 4
