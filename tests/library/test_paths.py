"""Shortest routes against a list of all simple paths."""

import random
from math import comb

import networkx as nx
import pytest
from truth import check_extension, check_problem, random_weights, seeds

import diverse_lib as dl


def routes(problem):
    """All the solutions of a problem."""
    return set(dl.best_first(problem, problem.weights))


def graph(edges, kind=nx.Graph):
    """A graph from triples of two nodes and a weight."""
    G = kind()
    G.add_weighted_edges_from(edges)
    return G


def every_shortest(G, s, t):
    """The shortest routes by brute force, under the whole lengths in the attribute "units"."""
    name = {e: e for e in G.edges}
    if not G.is_directed():
        name |= {(e[1], e[0], *e[2:]): e for e in G.edges}
    paths = [frozenset(name[e] for e in path) for path in nx.all_simple_edge_paths(G, s, t)]
    lengths = [sum(G.edges[e]["units"] for e in path) for path in paths]
    return [path for path, length in zip(paths, lengths) if length == min(lengths)]


@pytest.mark.parametrize("seed", seeds(26, 80))
def test_routes_against_brute_force(seed):
    rng = random.Random(seed)
    G = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph][seed % 4]()
    height = [0, *sorted(rng.randint(0, 3) for _ in range(5)), 3]
    unit = rng.choice([1, 0.1, 1e-9 / 3, 1e12 / 7])
    # An edge is mostly as long as its ends differ in height, so that many routes tie.
    level = nx.utils.UnionFind()  # It keeps the edges of length zero from forming a cycle.
    G.add_nodes_from(range(7))
    for u, v in [sorted(rng.choices(range(7), k=2)) for _ in range(15)] + [(0, 6)]:
        units = height[v] - height[u]
        if rng.random() < 0.2 or level[u] == level[v]:
            units += 1
        if units == 0:
            level.union(u, v)
        u, v = (v, u) if rng.random() < 0.1 and (u, v) != (0, 6) else (u, v)
        G.add_edge(u, v, units=units, km=units * unit)
    nx.set_edge_attributes(G, random_weights(G.edges, rng), "weight")
    check_problem(dl.ShortestPaths(G, 0, 6, length="km"), every_shortest(G, 0, 6), seed)


@pytest.mark.parametrize("seed", range(120))
def test_cycles_of_length_zero_against_brute_force(seed):
    rng = random.Random(seed)
    G = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph][seed % 4]()
    for u, v in [*nx.utils.pairwise(range(7)), *(rng.sample(range(8), 2) for _ in range(8))]:
        G.add_edge(u, v, units=rng.choice([0, 0, 0, 1]))
    problem, truth = dl.ShortestPaths(G, 0, 6, length="units"), every_shortest(G, 0, 6)
    assert routes(problem) == set(truth)
    check_extension(problem, truth, rng)


def test_a_large_clique_of_length_zero_that_no_route_can_cross_does_no_harm():
    G = graph([(u, v, 0) for u, v in nx.complete_graph(30).edges] + [("s", 0, 1), (0, "t", 1)])
    assert len(routes(dl.ShortestPaths(G, "s", "t"))) == 1


def test_a_grid_has_its_binomial_number_of_routes():
    problem = dl.ShortestPaths(nx.grid_2d_graph(4, 5), (3, 4), (0, 0))
    assert len(routes(problem)) == comb(7, 3)


def test_the_published_optimum_of_the_10_by_10_grid():
    """From target/grid_result.csv in github.com/Dotolation/diverse-graph-algo."""
    result = dl.diverse(dl.ShortestPaths(nx.grid_2d_graph(10, 10), (0, 0), (9, 9)), 10)
    assert result.diversity == 1476


def test_length_is_the_weight_unless_named():
    G = graph([("s", "t", 5), ("s", "a", 1), ("a", "t", 1)])
    assert routes(dl.ShortestPaths(G, "s", "t")) == {frozenset({("s", "a"), ("t", "a")})}
    assert routes(dl.ShortestPaths(G, "s", "t", weight=None)) == {frozenset({("s", "t")})}
    nx.set_edge_attributes(G, {("s", "t"): 2}, "km")
    assert dl.diverse(dl.ShortestPaths(G, "s", "t", length="km"), 2).diversity == 7


@pytest.mark.parametrize(
    ("first", "second", "direct", "count"),
    [
        (0.1, 0.2, 0.3, 2),
        (0.1e-12, 0.2e-12, 0.3e-12, 2),
        (0.1, 0.2, 0.30000001, 1),
        (10**20, 1, 10**20, 1),
        (1e12, 1.0, 1e12, 1),
    ],
)
def test_rounding_is_forgiven_and_real_differences_are_not(first, second, direct, count):
    G = graph([(0, 1, first), (1, 2, second), (0, 2, direct)])
    assert len(routes(dl.ShortestPaths(G, 0, 2))) == count


@pytest.mark.parametrize("nothing", [0, 1e-15])
def test_an_undirected_edge_of_no_length_is_crossed_either_way_but_once(nothing):
    G = graph([(0, 1, 1), (0, 2, 1), (1, 2, nothing), (1, 3, 1), (2, 3, 1), (1, 4, nothing)])
    assert sorted(map(len, routes(dl.ShortestPaths(G, 0, 3)))) == [2, 2, 3, 3]


def test_the_route_from_a_node_to_itself_is_empty():
    problem = dl.ShortestPaths(nx.cycle_graph(3), 1, 1)
    check_problem(problem, [frozenset()], 0)
    assert dl.diverse(dl.ShortestPaths(nx.empty_graph(1), 0, 0), 1).solutions == (frozenset(),)


def test_loops_and_zero_length_cycles_off_the_route_do_no_harm():
    G = graph([(0, 1, 1), (1, 1, 0), (0, 2, 1), (2, 3, 0), (3, 4, 0), (4, 2, 0)])
    assert routes(dl.ShortestPaths(G, 0, 1)) == {frozenset({(0, 1)})}


@pytest.mark.parametrize(
    ("G", "options", "message"),
    [
        (graph([(0, 1, 1), (2, 3, 1)]), {}, "no route from 0 to 2"),
        (graph([(0, 1, 1), (2, 1, 1)], nx.DiGraph), {}, "no route from 0 to 2"),
        (graph([(0, 1, 1)]), {}, "The target, 2, is not a node"),
        (graph([(0, 2, -1)]), {}, r"\(0, 2\) is -1, .* negative"),
        (graph([(0, 2, -1)]), {"weight": None, "length": "weight"}, r"length of \(0, 2\) is -1"),
        (graph([(0, 2, "far")]), {"weight": None, "length": "weight"}, "must be a number"),
        (graph([(0, 2, float("nan"))]), {"weight": None, "length": "weight"}, "must be finite"),
        (graph([(0, 2, 1)]), {"length": 3}, "length must name an edge attribute"),
        (graph([(u, v, 0) for u, v in nx.complete_graph(18).edges]), {}, "zero-length cycles"),
        ([(0, 2)], {}, "needs a networkx graph"),
    ],
)
def test_bad_input_is_named(G, options, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.ShortestPaths(G, 0, 2, **options)
