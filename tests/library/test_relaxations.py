"""k matchings or schedules as one flow: against a linear program, and against brute force."""

import random

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog
from truth import optimum, random_weights, subsets

import diverse_lib as dl
from diverse_lib.framework.diversity import d_sum
from diverse_lib.inputs.examples import with_weights
from diverse_lib.solver.oracle import oracle_for


def lp_optimum(problem, cliques, k):
    """k steps of falling profit for each element, with at most k in a clique and k·r in all."""
    w = problem._w
    profit, each = np.kron(w, k - 1 - 2 * np.arange(k)), np.ones(k)
    rows = np.kron(cliques, each)
    size = {"A_eq": [np.ones_like(profit)], "b_eq": [k * problem._size]}
    return -linprog(-profit, rows, np.full(len(rows), k), bounds=(0, 1), **size).fun


def intervals(rng, n, horizon):
    starts = [rng.randrange(horizon) for _ in range(n)]
    return [(s, s + rng.randint(0, 12), rng.randint(1, 20)) for s in starts]


def checked(problem, k):
    relaxed = next(oracle_for(problem).relaxations(k, [], []))
    assert len(relaxed.solutions) == k and all(map(problem._is_feasible, relaxed.solutions))
    return relaxed.upper_bound, d_sum(problem._w, relaxed.solutions)


@pytest.mark.parametrize("seed", range(24))
def test_the_flow_for_matchings_meets_the_lp_and_splits_if_bipartite(seed):
    rng, bipartite = random.Random(seed), seed % 2
    G = nx.bipartite.gnmk_random_graph(14, 17, 70, seed) if bipartite else nx.petersen_graph()
    G = nx.MultiGraph(G if seed % 4 else nx.gnm_random_graph(30, 70, seed))
    G.add_edges_from(rng.sample(list(G.edges()), seed % 3))
    nx.set_edge_attributes(G, {e: rng.randint(0, 20) for e in G.edges}, "weight")
    problem, k = dl.Matchings(G, dl.Matchings(G)._size - rng.choice([0, 1, 3])), rng.randint(2, 9)
    bound, value = checked(problem, k)
    cliques = [[v in e[:2] for e in problem._elements] for v in G]
    assert bound == pytest.approx(lp_optimum(problem, cliques, k))
    assert value == pytest.approx(bound) if bipartite else 0.93 * bound < value <= bound


def test_the_flow_for_schedules_meets_the_lp_and_mostly_splits():
    split = 0
    for seed in range(24):
        rng = random.Random(seed)
        spans = intervals(rng, 70, rng.choice([60, 150, 400]))
        problem = dl.Schedules(spans, dl.Schedules(spans)._size - rng.choice([0, 1, 3, 7]))
        bound, value = checked(problem, k := rng.randint(2, 9))
        lp = lp_optimum(problem, [[a <= t <= b for a, b, _ in spans] for t, *_ in spans], k)
        assert 0.98 * lp < value <= bound <= lp * 1.001
        split += value > bound - 1
    assert split >= 18


@pytest.mark.parametrize("seed", range(60))
def test_no_weights_put_a_relaxation_below_the_optimum(seed):
    rng = random.Random(seed)
    weights, r = random_weights(range(8), rng), rng.randint(1, 2)
    if seed % 2:
        G = nx.MultiGraph([(0, 1), (2, 3)] + [rng.choices(range(6), k=2) for _ in range(6)])
        nx.set_edge_attributes(G, dict(zip(G.edges, weights.values())), "weight")
        problem = dl.Matchings(G, r)
    else:
        spans = [(0, 1, 0), (30, 31, 0), *intervals(rng, 6, 25)]
        problem = dl.Schedules([(a, b, w) for (a, b, _), w in zip(spans, weights.values())], r)
    solutions = [X for X in subsets(problem.weights, r) if problem.is_feasible(X)]
    k = min(len(solutions), rng.randint(1, 4))
    assert checked(problem, k)[0] >= optimum(solutions, problem.weights, k)


def test_a_large_assignment_is_solved_exactly():
    G = with_weights(nx.complete_bipartite_graph(60, 60), 20, 0)
    result = dl.diverse(dl.Matchings(G), 20)
    assert result.ratio == 1 and len(set(result.solutions)) == 20
    assert all(nx.is_perfect_matching(G, set(X)) for X in result.solutions)
