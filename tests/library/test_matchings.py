"""Matchings (Definition 10, Lemma 11, Theorem 12), and the fast forms against the plain one."""

import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from truth import check_problem, random_weights, seeds, subsets

import diverse_lib as dl
from diverse_lib.framework.problem import NOTHING, total
from diverse_lib.problems.matchings.blossom import scaled_gains
from diverse_lib.problems.matchings.forest import by_forest
from diverse_lib.problems.matchings.price import by_price
from diverse_lib.problems.matchings.reduction import padded, real_edges, residual

LABELS = [0, "a", (1, 2), frozenset("xy"), 2.5, "<b>", -1]


def all_matchings(G, r):
    return [X for X in subsets(G.edges, r) if len({v for e in X for v in e[:2]}) == 2 * r]


def random_graph(rng):
    if rng.random() < 0.5:
        G = nx.MultiGraph([rng.choices(LABELS, k=2) for _ in range(rng.randint(1, 10))])
    else:
        G = nx.gnm_random_graph(rng.randint(2, 8), rng.randint(1, 11), seed=rng)
    nx.set_edge_attributes(G, random_weights(G.edges, rng), "weight")
    return G


@pytest.mark.parametrize("seed", seeds(10, 60))
def test_theorem_12_against_brute_force(seed):
    rng = random.Random(seed)
    G = random_graph(rng)
    largest = max(r for r in range(5) if all_matchings(G, r))
    r = rng.choice([None, rng.randint(0, largest), max(largest - 1, 0)])
    check_problem(dl.Matchings(G, r), all_matchings(G, largest if r is None else r), seed)


def by_lemma_11(problem, gain, include=NOTHING, exclude=NOTHING):
    n = len(problem._number)
    rest = residual(problem._ends, n, problem._size, include, exclude)
    found = rest and real_edges(rest, padded(problem._ends, n, gain, rest))
    return None if found is None else found | include


@pytest.mark.parametrize("seed", range(40))
def test_lemma_11_against_brute_force(seed):
    rng = random.Random(seed)
    G, r = nx.gnm_random_graph(8, 13, seed=seed), rng.randint(1, 3)
    problem = dl.Matchings(G, r)
    gain = np.array([rng.randint(-9, 9) for _ in G.edges], dtype=float)
    fixed, cut = rng.sample(range(13), 6), rng.randint(0, 3)
    include, exclude = frozenset(fixed[:cut]), frozenset(fixed[3:])
    allowed = [problem._encode(X) for X in all_matchings(G, r)]
    allowed = [X for X in allowed if include <= X and not exclude & X]
    found = by_lemma_11(problem, gain, include, exclude)
    if allowed:
        assert found in allowed
        assert total(gain, found) == max(total(gain, X) for X in allowed)
    else:
        assert found is None


@pytest.mark.parametrize("seed", range(150))
def test_fast_forms_agree_with_lemma_11(seed):
    rng = np.random.default_rng(seed)
    n = int(rng.integers(6, 50))
    G = nx.gnm_random_graph(n, int(rng.integers(n // 2, 4 * n)), seed=seed)
    if seed % 5 == 0:
        G = nx.bipartite.gnmk_random_graph(n // 2, n - n // 2, n, seed=seed)
    largest = len(nx.max_weight_matching(G))
    r = int(rng.choice([largest, rng.integers(1, largest + 1)]))
    problem, m = dl.Matchings(G, r), len(G.edges)
    gain = [rng.integers(-2, 3, m), rng.integers(-20, 60, m), rng.normal(size=m)][seed % 3] * 1.0
    best = total(gain, by_lemma_11(problem, gain))
    from_forest = frozenset(by_forest(problem._ends, gain, r, n)[0])
    edges = [(u, v, g) for (u, v), g in zip(problem._ends.tolist(), scaled_gains(gain))]
    from_price = frozenset(by_price(edges, r, n))
    assert by_price(edges, largest + 1, n) is None
    for found in (problem._extend(gain, NOTHING, NOTHING), from_forest, from_price):
        assert problem._is_feasible(found)
        assert total(gain, found) == pytest.approx(best)
    assert len(by_forest(problem._ends, gain, largest + 1, n)[0]) == largest


@pytest.mark.parametrize("seed", range(12))
def test_large_perfect_matchings_agree_with_lemma_11(seed):
    rng = np.random.default_rng(seed)
    G = nx.random_regular_graph(3 + seed % 2, 300, seed=seed)
    problem, m = dl.Matchings(G), len(G.edges)
    gain = [rng.integers(0, 2, m), rng.integers(-20, 60, m), rng.normal(size=m)][seed % 3] * 1.0
    exclude = frozenset(rng.choice(m, 10 * seed, replace=False).tolist())
    found, plain = (f(problem, gain, NOTHING, exclude) for f in (dl.Matchings._extend, by_lemma_11))
    if plain is None:
        assert found is None
    else:
        assert problem._is_feasible(found) and not found & exclude
        assert total(gain, found) == pytest.approx(total(gain, plain))


@pytest.mark.parametrize("seed", range(30))
def test_gains_from_tiny_to_huge_are_all_respected(seed):
    rng = random.Random(seed)
    G = nx.gnm_random_graph(8, 14, seed=seed)
    gain = {e: rng.choice([1e-9, 1, 1e12]) * rng.randint(-9, 9) for e in G.edges}
    found = dl.Matchings(G, 3).extend(gain)
    best = max(sum(Fraction(gain[e]) for e in X) for X in all_matchings(G, 3))
    assert best - sum(Fraction(gain[e]) for e in found) < 1e-12


def test_an_edge_may_be_named_in_either_direction():
    problem = dl.Matchings(nx.path_graph(4), 1)
    assert problem.extend({(1, 0): 1, (2, 1): 5, (3, 2): 2}, exclude=[(2, 1)]) == {(2, 3)}
    assert problem.is_feasible([(1, 0)])
    assert not problem.is_feasible([(1, 0), (0, 1)])


def test_the_graph_is_neither_changed_nor_followed():
    G = nx.cycle_graph(6)
    problem = dl.Matchings(G)
    assert nx.utils.graphs_equal(G, nx.cycle_graph(6))
    G.remove_node(0)
    assert dl.diverse(problem, 2).diversity == 6
