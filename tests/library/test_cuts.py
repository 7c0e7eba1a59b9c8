"""Minimum cuts: listing them, and the framework on top (Definition 15, Theorem 16)."""

import random
from itertools import combinations
from math import comb

import networkx as nx
import pytest
import topohub
from truth import check_problem, optimum, random_weights, subsets

import diverse_lib as dl
from diverse_lib.problems.cuts import listing


def cuts_by_definition(G):
    first, *rest = G
    cuts = {frozenset(e for e in G.edges if (e[0] in X) != (e[1] in X)) for X in subsets(rest) if X}
    size = min(map(len, cuts))
    return [cut for cut in cuts if len(cut) == size]


def cuts_by_bridges(G):
    """Delete λ − 1 edges in every way; each bridge that is left completes a cut."""
    found = set()
    for deleted in combinations(G.edges, nx.edge_connectivity(G) - 1):
        rest = nx.Graph(list(G.edges))
        rest.remove_edges_from(deleted)
        found |= {frozenset(map(frozenset, [*deleted, e])) for e in nx.bridges(rest)}
    return found


def random_multigraph(seed, most_nodes=8):
    """Rings laid over each other, which makes many cuts that cross, and a few more edges."""
    rng = random.Random(seed)
    nodes = rng.sample([0, 1, 2, 3, "a", "b", (0, 1), 2.5, "c"], rng.randint(2, most_nodes))
    G = nx.empty_graph(nodes, nx.MultiGraph)
    ring = nodes
    for _ in range(rng.randint(0, 4)):
        if rng.random() < 0.5:
            ring = rng.sample(nodes, rng.randint(max(2, len(nodes) - 2), len(nodes)))
        rng.choice([nx.add_cycle, nx.add_cycle, nx.add_path])(G, ring)
    G.add_edges_from((rng.choice(nodes), rng.choice(nodes)) for _ in range(rng.randint(0, 4)))
    G = nx.Graph(G) if seed % 3 == 0 else G
    nx.set_edge_attributes(G, random_weights(G.edges, rng), "weight")
    return G


def thick_ring(n, strands):
    return nx.MultiGraph(list(nx.cycle_graph(n).edges) * strands)


def test_definition_15_every_minimum_cut_is_listed_once():
    sizes = set()
    for seed in range(400):
        G = random_multigraph(seed, most_nodes=9)
        cuts, truth = dl.MinimumCuts(G).cuts(), cuts_by_definition(G)
        assert len(cuts) == len(truth) and set(cuts) == set(truth), seed
        sizes.add(len(cuts[0]))
    assert sizes >= set(range(9))


@pytest.mark.parametrize("seed", range(40))
def test_minimum_cuts_against_brute_force(seed):
    G = random_multigraph(seed)
    check_problem(dl.MinimumCuts(G), cuts_by_definition(G), seed)


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("topozoo/Geant2012", 1),
        ("topozoo/TataNld", 1),
        ("sndlib/brain", 1),
        ("topozoo/Abilene", 2),
        ("sndlib/polska", 2),
        ("sndlib/nobel-eu", 2),
        ("sndlib/cost266", 2),
        ("sndlib/germany50", 2),
        ("sndlib/giul39", 3),
    ],
)
def test_real_networks_against_an_independent_count(name, size):
    G = nx.node_link_graph(topohub.get(name), edges="edges")
    cuts = dl.MinimumCuts(G, weight="dist").cuts()
    truth = cuts_by_bridges(G)
    assert len(cuts) == len(truth)
    assert {frozenset(map(frozenset, cut)) for cut in cuts} == truth
    assert {len(cut) for cut in cuts} == {size}


@pytest.mark.parametrize("seed", range(12))
def test_the_search_for_small_cuts_agrees_with_the_flows(seed):
    rng = random.Random(seed)
    G = nx.cycle_graph(5, nx.MultiGraph)
    while len(G) < 60:  # Each ear keeps the graph free of bridges.
        inner = range(len(G), len(G) + rng.randint(0, 4))
        nx.add_path(G, [rng.randrange(len(G)), *inner, rng.randrange(len(G))])
    problem = dl.MinimumCuts(G)
    by_flows = listing.large_cuts(len(G), problem._ends)
    assert sorted(problem._table.tolist()) == sorted(by_flows.tolist())


@pytest.mark.parametrize(
    ("G", "size", "count"),
    [
        (nx.path_graph(3000), 1, 2999),
        (nx.cycle_graph(100), 2, comb(100, 2)),
        (nx.circular_ladder_graph(40), 3, 80),
        (thick_ring(40, 3), 6, comb(40, 2)),
        (nx.hypercube_graph(6), 6, 64),
        (nx.complete_graph(40), 39, 40),
    ],
)
def test_graphs_too_large_for_trying_every_side(G, size, count):
    cuts = dl.MinimumCuts(G).cuts()
    assert len(cuts) == len(set(cuts)) == count
    assert {len(cut) for cut in cuts} == {size}


@pytest.mark.parametrize(("k", "eps", "exact"), [(3, 0.1, True), (4, 0.49, True), (4, 0.5, False)])
def test_theorem_16_ptas(k, eps, exact):
    for seed, G in enumerate([nx.petersen_graph(), thick_ring(5, 2), nx.wheel_graph(8)] * 2):
        nx.set_edge_attributes(G, random_weights(G.edges, random.Random(seed)), "weight")
        problem = dl.MinimumCuts(G)
        best = float(optimum(cuts_by_definition(G), problem.weights, k))
        result = dl.diverse(problem, k, method="ptas", eps=eps)
        assert result.diversity >= (1 - 1e-12 if exact else 1 - eps) * best
        assert (result.steps[-1].action == "exact") == exact


def test_a_cut_is_minimum_by_its_number_of_edges_not_their_weight():
    G = nx.complete_graph(3)
    G.add_edge(2, 3, weight=1000)
    assert dl.MinimumCuts(G).cuts() == [{(2, 3)}]


def test_parallel_edges_each_count_and_loops_never_do():
    G = nx.MultiGraph([(0, 1), (0, 1), (1, 2), (1, 2), (1, 2), (0, 0)])
    problem = dl.MinimumCuts(G)
    assert problem.cuts() == [{(0, 1, 0), (0, 1, 1)}]
    assert problem.is_feasible({(1, 0, 0), (0, 1, 1)})
    assert not problem.is_feasible({(0, 1, 0), (0, 0, 0)})


@pytest.mark.parametrize("G", [nx.empty_graph(3), nx.Graph([(0, 1), (2, 3), (4, 4)])])
def test_a_disconnected_graph_has_one_minimum_cut_the_empty_set(G):
    problem = dl.MinimumCuts(G)
    assert problem.cuts() == [frozenset()]
    assert dl.diverse(problem, 1).solutions == (frozenset(),)
    with pytest.raises(dl.TooFewSolutions, match="only 1 minimum cut"):
        dl.diverse(problem, 2)


@pytest.mark.parametrize(
    ("G", "message"),
    [
        (nx.Graph(), "two nodes or more, and this graph has none"),
        (nx.Graph([(0, 0)]), "two nodes or more, and this graph has one"),
        (nx.DiGraph([(0, 1)]), "undirected"),
        (nx.Graph([(0, 1, {"weight": -1})]), r"weight of \(0, 1\)"),
        ([(0, 1)], "networkx graph"),
    ],
)
def test_bad_graphs_are_refused(G, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.MinimumCuts(G)


def test_too_many_cuts_are_refused_before_they_are_built():
    with pytest.raises(dl.TooLarge, match="49,995,000 minimum cuts.*limit is 2,000,000"):
        dl.MinimumCuts(nx.cycle_graph(10_000))


@pytest.mark.parametrize("limit", ["MAX_CUTS", "MAX_ENTRIES", "MAX_FLOW_WORK"])
def test_the_limits_hold_for_larger_cuts_too(limit, monkeypatch):
    monkeypatch.setattr(listing, limit, 100)
    with pytest.raises(dl.TooLarge, match="limit"):
        dl.MinimumCuts(thick_ring(20, 2))


def test_many_cuts_that_turn_out_not_to_be_minimum_do_not_count(monkeypatch):
    monkeypatch.setattr(listing, "MAX_CUTS", 10)
    G = nx.disjoint_union(thick_ring(20, 2), thick_ring(3, 3))
    G.add_edges_from([(10, 20), (10, 21), (10, 22)])
    assert dl.MinimumCuts(G).cuts() == [{(10, 20, 0), (10, 21, 0), (10, 22, 0)}]
