"""The hardness gadget (Theorem 17, Lemmas 18 and 19)."""

import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import LinearConstraint, milp
from truth import subsets

import diverse_lib as dl
from diverse_lib.problems.cuts.gadget import cuts_around, lift, project, vertices_inside

K4, K33, PETERSEN = nx.complete_graph(4), nx.complete_bipartite_graph(3, 3), nx.petersen_graph()
CUBIC = [
    K4,
    K33,
    PETERSEN,
    nx.circular_ladder_graph(3),
    nx.disjoint_union(K4, K4),
    *(nx.random_regular_graph(3, 8 + 2 * seed, seed=seed) for seed in range(3)),
]


def most_independent(G):
    rows = nx.incidence_matrix(G).T
    x = milp(-np.ones(len(G)), constraints=LinearConstraint(rows, ub=1), integrality=1).x
    return {v for v, taken in zip(G, x) if taken > 0.5}


def is_independent(G, vertices):
    return not any(G.has_edge(u, v) for u, v in combinations(vertices, 2))


@pytest.mark.parametrize(
    ("H", "values"), [(K4, (1, 7, 17, 30)), (K33, (3, 12, 25, 45)), (PETERSEN, (4, 19, 41, 75))]
)
def test_check_values(H, values):
    gadget = dl.cut_gadget(H)
    G, alphas = gadget.graph, [len(most_independent(X)) for X in (H, gadget.subdivided)]
    assert (*alphas, len(G), G.size()) == values
    assert nx.edge_connectivity(G) == 3


def test_the_apex_has_its_degree_in_g_and_is_not_in_the_subdivided_graph():
    gadget = dl.cut_gadget(K4)
    assert set(gadget.graph) - set(gadget.subdivided) == {gadget.apex}
    assert set(gadget.graph[gadget.apex]) == set(gadget.subdivided) - set(K4)
    assert gadget.graph.degree[gadget.apex] == 12


@pytest.mark.parametrize("H", CUBIC)
def test_lemma_18_in_both_directions(H):
    gadget, m = dl.cut_gadget(H), H.size()
    best, best_above = most_independent(H), most_independent(gadget.subdivided)
    assert len(best_above) == len(best) + m
    for S in [set(), best, *(nx.maximal_independent_set(H, seed=seed) for seed in range(5))]:
        above = lift(gadget, S)
        assert is_independent(gadget.subdivided, above) and len(above) == len(S) + m
    others = (nx.maximal_independent_set(gadget.subdivided, seed=seed) for seed in range(30))
    for S in [best_above, set(H), *others]:
        below = project(gadget, S)
        assert below <= set(H) and is_independent(H, below) and len(below) >= len(S) - m


@pytest.mark.parametrize("H", CUBIC)
def test_lemma_19_in_both_directions(H):
    gadget, rng = dl.cut_gadget(H), random.Random(0)
    cuts = dl.MinimumCuts(gadget.graph).cuts()
    assert set(cuts) == set(cuts_around(gadget, gadget.subdivided))
    outcomes = set()
    for _ in range(60):
        k = rng.randint(1, 7)
        chosen = rng.sample(cuts, k)
        S = vertices_inside(gadget, chosen)
        assert set(cuts_around(gadget, S)) == set(chosen)
        independent = is_independent(gadget.subdivided, S)
        assert independent == all(not X & Y for X, Y in combinations(chosen, 2))
        assert independent == (dl.sum_diversity(chosen) == 3 * k * (k - 1))
        outcomes.add(independent)
    assert outcomes == {True, False}


def test_lemma_19_every_side_of_two_or_more_vertices_has_four_edges_or_more():
    gadget = dl.cut_gadget(K4)
    bit = {v: 1 << i for i, v in enumerate(gadget.graph)}
    sides = np.arange(1, bit[gadget.apex])
    sizes = sum((sides & bit[u] > 0) != (sides & bit[v] > 0) for u, v in gadget.graph.edges)
    assert len(sides) == len(subsets(gadget.subdivided)) - 1
    assert set(sizes[np.bitwise_count(sides) == 1]) == {3}
    assert sizes[np.bitwise_count(sides) > 1].min() == 4


@pytest.mark.parametrize(("H", "alpha"), [(K4, 1), (K33, 3), (nx.circular_ladder_graph(3), 2)])
def test_theorem_17_diverse_cuts_answer_independent_set(H, alpha):
    gadget = dl.cut_gadget(H)
    problem, k = dl.MinimumCuts(gadget.graph), alpha + H.size()
    result = dl.diverse(problem, k, method="exact")
    assert result.diversity == 3 * k * (k - 1)
    assert len(project(gadget, vertices_inside(gadget, result.solutions))) == alpha
    assert dl.diverse(problem, k + 1, method="exact").diversity < 3 * (k + 1) * k


def test_new_vertices_never_take_a_name_of_h():
    H = nx.complete_graph([0, 1, (0, 1), "v*"])
    before = nx.to_dict_of_dicts(H.copy())
    gadget = dl.cut_gadget(H)
    assert gadget.apex not in H
    assert nx.is_isomorphic(gadget.graph, dl.cut_gadget(K4).graph)
    assert nx.to_dict_of_dicts(H) == before


@pytest.mark.parametrize(
    ("H", "message"),
    [
        (nx.cycle_graph(4), "cubic.*vertex 0 has degree 2"),
        (nx.Graph(), "no vertices"),
        (nx.Graph([(0, 0), (0, 1), (1, 1)]), "vertex 0 has a loop"),
        (nx.MultiGraph([(0, 1)] * 3), "vertex 0 has parallel edges"),
        (K4.to_directed(), "undirected"),
        ("K4", "networkx graph, not 'K4'"),
    ],
)
def test_a_graph_that_is_not_cubic_is_refused(H, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.cut_gadget(H)


@pytest.mark.parametrize(
    ("direction", "argument", "message"),
    [
        (lift, {0, 1}, "0 and 1 are adjacent in H"),
        (project, {0, (0, 1)}, "adjacent in H′"),
        (cuts_around, {"v*"}, "not a vertex of H′"),
        (vertices_inside, [{(0, (0, 1))}], "not a minimum cut"),
        (vertices_inside, [{((0, v), "v*") for v in (1, 2, 3)}], "not a minimum cut"),
    ],
)
def test_each_direction_checks_its_hypothesis(direction, argument, message):
    with pytest.raises(dl.DiverseError, match=message):
        direction(dl.cut_gadget(K4), argument)
