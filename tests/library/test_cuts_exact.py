"""The optimum for λ ≤ 2 (Theorems 20 and 21, Lemma 22)."""

import random
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import LinearConstraint, milp
from truth import optimum, pairwise, random_weights

import diverse_lib as dl
from diverse_lib.problems.cuts.helper import best_pairs
from diverse_lib.solver.oracle import oracle_for


def rings(sizes, draw):
    """Rings that share one node. Each is a clique of the helper graph."""
    G = nx.MultiGraph()
    for size in sizes:
        nx.add_cycle(G, [0, *range(len(G) + 1, len(G) + size)])
    nx.set_edge_attributes(G, {e: draw() for e in G.edges}, "weight")
    return G


def value(links, w, k):
    return sum(w[e] * i * (k - i) for e, i in Counter(e for link in links for e in link).items())


def by_milp(cuts, w, k):
    """A variable for each cut, and one for each further cut that an edge may be in."""
    slots = [(e, i) for e in w for i in range(k)]
    gains = [0] * len(cuts) + [w[e] * (k - 2 * i - 1) for e, i in slots]
    rows = [[e in cut for cut in cuts] + [-(e == f) for f, _ in slots] for e in w]
    rows.append([1] * len(cuts) + [0] * len(slots))
    target = [0] * len(w) + [k]
    answer = milp(
        -np.array(gains, float),
        constraints=LinearConstraint(np.array(rows, float), target, target),
        integrality=1,
        bounds=(0, 1),
        options={"mip_rel_gap": 0},
    )
    return [cut for cut, x in zip(cuts, answer.x) if x > 0.5]


@pytest.mark.parametrize("seed", range(60))
def test_theorem_20_against_a_milp_with_very_uneven_weights(seed):
    rng = random.Random(seed)
    sizes = [rng.randint(3, 12) for _ in range(rng.randint(1, 3))]
    problem = dl.MinimumCuts(rings(sizes, lambda: int(10 ** rng.uniform(-0.5, 7))))
    cuts, w = problem.cuts(), problem.weights
    k = rng.randint(2, min(len(cuts), rng.choice([5, 40])))
    result = dl.diverse(problem, k, method="exact")
    assert len(set(result.solutions)) == k and set(result.solutions) <= set(cuts)
    assert result.diversity == result.upper_bound == pairwise(by_milp(cuts, w, k), w)


@pytest.mark.parametrize("seed", range(30))
def test_theorem_21_every_round_is_a_best_subgraph_of_its_size(seed):
    rng = random.Random(seed)
    cliques = rng.choice([[[0, 1, 2, 3, 4]], [[0, 1, 2, 3], [4, 5, 6], [7, 8]]])
    w = list(random_weights(range(9), rng).values())
    exact = [pairwise([{e}, set()], w) for e in range(9)]
    links = [frozenset(link) for clique in cliques for link in combinations(clique, 2)]
    k = rng.randint(1, 10)
    rounds = list(best_pairs(cliques, w, k))
    assert len(rounds) == k
    for j, step in enumerate(rounds, 1):
        assert len(set(step.cuts)) == j and set(step.cuts) <= set(links)
        assert value(step.cuts, exact, k) == max(value(c, exact, k) for c in combinations(links, j))


def test_theorem_20_for_bridges():
    for seed in range(10):
        G = nx.random_labeled_tree(9, seed=seed)
        nx.set_edge_attributes(G, random_weights(G.edges, random.Random(seed)), "weight")
        problem = dl.MinimumCuts(G)
        found = [problem._decode(X) for X in oracle_for(problem).optimum(4)]
        assert pairwise(found, problem.weights) == optimum(
            [*map(frozenset, zip(G.edges))], problem.weights, 4
        )


@pytest.mark.parametrize("G", [nx.path_graph(4000), nx.cycle_graph(200)])
@pytest.mark.parametrize("method", ["exact", "auto"])
def test_the_optimum_needs_no_search_however_many_cuts_there_are(G, method):
    nx.set_edge_attributes(G, {e: 1000 + i for i, e in enumerate(G.edges)}, "weight")
    problem = dl.MinimumCuts(G)
    result = dl.diverse(problem, 10, method=method)
    # With weights this even, no edge is worth using twice.
    heaviest = sorted(problem.weights.values())[-10 * (1 if nx.is_tree(G) else 2) :]
    assert result.diversity == result.upper_bound == 9 * sum(heaviest)
    assert result.steps[-1].action == "exact"


def test_lemma_22_diversity_is_the_sum_of_f_over_the_degrees():
    rng = random.Random(0)
    problem = dl.MinimumCuts(rings([3, 4, 6], lambda: rng.randint(0, 50)))
    for k in range(1, 20):
        chosen = rng.sample(problem.cuts(), k)
        degree = nx.Graph(map(tuple, chosen)).degree
        assert max(i for _, i in degree) <= k
        total = sum(problem.weights[e] * i * (k - i) for e, i in degree)
        assert total == pairwise(chosen, problem.weights)


@pytest.mark.parametrize("seed", range(10))
def test_the_helper_graph_is_a_disjoint_union_of_cliques(seed):
    G = nx.cycle_graph(14)
    G.add_edges_from(nx.gnm_random_graph(14, 3, seed=seed).edges)
    pairs = combinations(G.edges, 2)
    helper = nx.Graph(p for p in pairs if not nx.is_connected(nx.restricted_view(G, [], p)))
    parts = list(nx.connected_components(helper))
    assert all(nx.density(helper.subgraph(part)) == 1 for part in parts)
    problem = dl.MinimumCuts(G)
    assert set(map(problem._decode, problem._cliques)) == set(map(frozenset, parts))


def test_only_the_2k_heaviest_edges_of_a_clique_matter():
    for seed in range(10):
        w = random_weights(range(7), random.Random(seed))
        heaviest = sorted(w, key=w.get)[-4:]
        among = [list(map(frozenset, combinations(edges, 2))) for edges in (w, heaviest)]
        assert optimum(among[0], w, 2) == optimum(among[1], w, 2)


def test_f_is_concave_not_convex():
    w, k = {"e": 7}, 6
    f = [dl.sum_diversity([{"e"}] * i + [set()] * (k - i), w) for i in range(k + 1)]
    assert set(np.diff(f, 2)) == {-2 * w["e"]}


def test_theorem_21_as_printed_would_find_cliques():
    """f = 1, 0, 0, … is convex. Six edges leave n − 4 vertices alone only if they are a K₄."""
    answers = set()
    for seed in range(8):
        H = nx.gnm_random_graph(6, 10, seed=seed)
        most = max(6 - len({v for e in six for v in e}) for six in combinations(H.edges, 6))
        assert (most == 2) == (max(map(len, nx.find_cliques(H))) >= 4)
        answers.add(most == 2)
    assert answers == {True, False}
