"""The ways to a best matching of size r that only large graphs take, against slower ways."""

import random

import networkx as nx
import numpy as np
import pytest
from test_matchings import by_lemma_11

import diverse_lib as dl
from diverse_lib.framework.problem import NOTHING, total
from diverse_lib.problems.matchings.blossom import heaviest_matching
from diverse_lib.problems.matchings.forest import by_forest


@pytest.mark.parametrize("first", range(0, 400, 100))
def test_the_forest_agrees_with_lemma_11(first):
    """Gains near y(u) + y(v) make large trees, in which blossoms nest and open again."""
    for seed in range(first, first + 100):
        rng = random.Random(seed)
        n, spread = rng.randint(6, 36), rng.choice([1, 3, 30, 1000])
        G = nx.gnm_random_graph(n, rng.randint(2, 5 * n), seed)
        G = G if seed % 2 else nx.random_geometric_graph(n, 0.45, seed=seed)
        y = [rng.randint(0, spread) * (seed % 3) for _ in G]
        ends = np.array(G.edges)
        gain = np.array([rng.randint(-spread, spread) + y[u] + y[v] for u, v in G.edges], float)
        largest = len(heaviest_matching([(u, v, 1) for u, v in G.edges]))
        r = rng.choice([largest + 1, largest, max(largest - 1, 1), rng.randint(1, largest)])
        found, r = by_forest(ends, gain, r, n)[0], min(r, largest)
        assert len(np.unique(ends[found])) == 2 * len(found) == 2 * r, seed
        assert gain[found].sum() == total(gain, by_lemma_11(dl.Matchings(G, r), gain)), seed


def test_the_forest_scales_all_batches_of_gains_alike():
    G, rng = nx.gnm_random_graph(300, 1500, seed=0), np.random.default_rng(0)
    gain = rng.normal(size=1500) * 10.0 ** rng.integers(-6, 6, 1500) - 1e3
    problem = dl.Matchings(G, 149)
    found = problem._extend(gain, NOTHING, NOTHING)
    assert len(found) == 149
    assert total(gain, found) == pytest.approx(total(gain, by_lemma_11(problem, gain)), abs=1e-6)


@pytest.mark.parametrize("seed", range(16))
def test_large_bipartite_graphs_agree_with_lemma_11(seed):
    rng = np.random.default_rng(seed)
    G = nx.bipartite.gnmk_random_graph(45, [45, 30, 55][seed % 3], 260, seed=seed)
    G = nx.Graph(rng.permutation(list(G.edges)).tolist())  # The sides are mixed.
    problem = dl.Matchings(G, dl.Matchings(G)._size - 3 * (seed % 2))
    gain = rng.integers(-20, 20, 260) * 1.0
    include, exclude = frozenset([0][: seed % 4]), frozenset(range(1, 1 + 9 * seed))
    found, plain = (f(problem, gain, include, exclude) for f in (dl.Matchings._extend, by_lemma_11))
    if plain is None:
        assert found is None
    else:
        assert problem._is_feasible(found) and include <= found and not found & exclude
        assert total(gain, found) == total(gain, plain)


@pytest.mark.parametrize("seed", range(12))
def test_the_largest_size_agrees_with_networkx(seed):
    G = [
        nx.gnm_random_graph(120, 170, seed),
        nx.random_geometric_graph(120, 0.1, seed=seed),
        nx.bipartite.gnmk_random_graph(70, 50, 130, seed),
    ][seed % 3]
    assert dl.Matchings(G)._size == len(nx.max_weight_matching(G))
