"""Nearly shortest routes against networkx's list of all simple paths. All data is made up."""

import pickle
import random
from fractions import Fraction
from itertools import combinations, count
from math import comb

import networkx as nx
import pytest
from truth import (
    check_enumeration,
    check_extension,
    check_membership,
    check_problem,
    optimum,
    random_gain,
    random_weights,
    seeds,
)

import diverse_lib as dl
from diverse_lib.problems.paths import few, many, oracle
from diverse_lib.solver.oracle import oracle_for

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


@pytest.fixture
def unlisted(monkeypatch):
    """Treat a small corridor as one whose routes are too many to list."""
    monkeypatch.setattr(few, "MAX_LISTING_STEPS", 0)


def instance(seed, nodes=7, edges=9):
    """A problem and all its routes.

    Each edge has a whole length in "units", by which the true routes are chosen without rounding.
    The problem sees "km", the same lengths in a unit that may make them inexact.
    """
    rng = random.Random(seed)
    G, unit = KINDS[seed % 4](), rng.choice([1, 1, 0.1, 1e-9 / 3, 1e12 / 7])
    sizes = rng.choice([[1], [0, 0, 1, 2], [2, 4, 6], range(1, 9), [1, *range(300, 900, 7)]])
    extra = [rng.choices(range(nodes + 1), k=2) for _ in range(edges * (1 + G.is_directed()))]
    for u, v in [*nx.utils.pairwise(range(nodes)), *extra]:
        units = rng.choice(sizes)
        G.add_edge(u, v, units=units, km=units * unit)
    if rng.random() < 0.4:
        weights = nx.get_edge_attributes(G, "km")
    else:
        weights = random_weights(G.edges, rng)
    nx.set_edge_attributes(G, weights, "weight")
    gap, slack = rng.choice(["0", "0.1", "0.5", "1", "3"]), rng.choice([0, 1, 2]) * max(sizes)
    name = {e: e for e in G.edges}
    if not G.is_directed():
        name |= {(e[1], e[0], *e[2:]): e for e in G.edges}
    paths = [frozenset(map(name.get, p)) for p in nx.all_simple_edge_paths(G, 0, nodes - 1)]
    lengths = [sum(G.edges[e]["units"] for e in path) for path in paths]
    max_length = min(lengths) * (1 + Fraction(gap)) + slack
    problem = dl.ShortestPaths(G, 0, nodes - 1, length="km", gap=float(gap), slack=slack * unit)
    return problem, [path for path, length in zip(paths, lengths) if length <= max_length]


@pytest.mark.parametrize("seed", seeds(13, 40))
def test_listed_routes_against_brute_force(seed):
    check_problem(*instance(seed), seed)


@pytest.mark.parametrize("seed", seeds(20, 60))
def test_branch_and_bound_against_brute_force(seed, unlisted, monkeypatch):
    monkeypatch.setattr(many, "EXACT_LEVELS", [1, 3, 16][seed % 3])
    (problem, truth), rng = instance(seed), random.Random(seed)
    check_membership(problem, truth, rng)
    check_extension(problem, truth, rng)
    if len(truth) < 20:
        check_enumeration(problem, truth, rng)


@pytest.mark.parametrize("seed", range(100))
def test_approximate_answers_are_routes_and_upper_bounds_are_true(seed, unlisted, monkeypatch):
    monkeypatch.setattr(oracle, "MAX_SEARCHED_ARCS", [0, 0, 1000][seed % 3])
    monkeypatch.setattr(oracle, "QUICK_LEVELS", 4)
    monkeypatch.setattr(oracle, "QUICK_STEPS", seed % 5)
    (problem, truth), rng = instance(seed, 8, 10), random.Random(seed)
    for start in None, problem._encode(rng.choice(truth)):
        gain = random_gain(problem, rng)
        answer = oracle_for(problem).best(problem._vector(gain), start, prove=True)
        assert answer.solutions and set(map(problem._decode, answer.solutions)) <= set(truth)
        assert answer.upper_bound >= max(sum(gain[e] for e in X) for X in truth) - 1e-13
    for k in 2, 3, 4:
        if not 0 < comb(len(truth), k) < 1000:
            continue
        for relaxed in oracle_for(problem).relaxations(k, kept=[], known=[]):
            assert relaxed.upper_bound >= optimum(truth, problem.weights, k)
            assert set(map(problem._decode, relaxed.solutions)) <= set(truth)


@pytest.mark.parametrize("seed", seeds(16, 48))
def test_either_objective_with_kept_routes_against_brute_force(seed, monkeypatch):
    searched = seed % 3 > 0
    if searched:
        monkeypatch.setattr(few, "MAX_LISTING_STEPS", 0)
        monkeypatch.setattr(oracle, "MAX_SEARCHED_ARCS", [0, 1000][seed % 2])
    rng = random.Random(seed)
    instances = (instance(seed + 48 * i) for i in count())
    problem, truth = next(made for made in instances if 4 <= len(made[1]) <= 25)
    k, w = rng.randint(2, 4), problem.weights
    for objective, join in ("sum", sum), ("min", min):
        keep = rng.sample(truth, rng.randrange(k))

        def value(routes, join=join):
            return join(sum(w[e] for e in X ^ Y) for X, Y in combinations(routes, 2))

        free = [X for X in truth if X not in keep]
        best = max(value([*keep, *more]) for more in combinations(free, k - len(keep)))
        result = dl.diverse(problem, k, objective=objective, keep=keep, effort=0.1)
        assert set(keep) <= set(result.solutions) <= set(truth) and len(set(result.solutions)) == k
        assert result.diversity == pytest.approx(value(result.solutions), rel=1e-12, abs=0)
        assert result.upper_bound >= best * (1 - 1e-12)
        assert result.diversity >= best * (1 - 1e-9)


def test_routes_that_are_too_many_to_list_are_not_listed_again(monkeypatch):
    problem = dl.ShortestPaths(nx.grid_2d_graph(9, 9), (0, 0), (8, 8), gap=0.25)
    with pytest.raises(dl.TooLarge, match="too many or too slow to list"):
        dl.diverse(problem, 3, method="exact")
    monkeypatch.setattr(dl.ShortestPaths, "_extend", None)
    assert dl.diverse(problem, 2, effort=0.1).diversity == 40  # Two disjoint routes of 20 edges.


def test_a_search_writes_nothing_to_the_routes_that_threads_share(unlisted):
    problem = dl.ShortestPaths(nx.grid_2d_graph(5, 5), (0, 0), (4, 4), gap=0.25)
    before = pickle.dumps(problem._routes)
    dl.diverse(problem, 3, objective="min", effort=0.1)
    assert problem.is_feasible(problem.extend(problem.weights, include=[((2, 2), (2, 3))]))
    assert pickle.dumps(problem._routes) == before
