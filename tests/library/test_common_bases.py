"""Common bases of two matroids (§4.2), against brute force, networkx and scipy."""

import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import product

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment
from truth import check_problem, random_weights, seeds, subsets

import diverse_lib as dl
from diverse_lib.problems.matroids.augmenting import augmentations
from diverse_lib.problems.matroids.matroid import Minor


def graphic(elements, rank, rng):
    edges = {e: (rng.randint(0, rank), rng.randint(0, rank)) for e in elements}
    return dl.GraphicMatroid(
        edges
    ), lambda X: not X or nx.is_forest(nx.MultiGraph([edges[e] for e in X]))


def partition(elements, rank, rng):
    capacity = {"unused": 0, **Counter(rng.choices(range(rank), k=rank))}
    blocks = {e: rng.choice([*capacity, *list(capacity)[1:] * 4]) for e in elements}
    return dl.PartitionMatroid(blocks, capacity), lambda X: all(
        n <= capacity[block] for block, n in Counter(blocks[e] for e in X).items()
    )


def uniform(elements, rank, rng):
    return dl.UniformMatroid(elements, rank), lambda X: len(X) <= rank


def linear(elements, rank, rng):
    vectors = {e: rng.choices([-1, 0, 0, 0, 1, 2], k=rank) for e in elements}
    vectors = {e: [sum(v), *v] for e, v in vectors.items()}  # One dimension more than the rank.
    return dl.LinearMatroid(
        vectors
    ), lambda X: not X or np.linalg.matrix_rank([vectors[e] for e in X]) == len(X)


def oracle(elements, rank, rng):
    test = rng.choice([partition, linear])(elements, rank, rng)[1]
    independent = set(filter(test, subsets(elements)))
    return dl.OracleMatroid(elements, independent.__contains__), test


KINDS = [graphic, partition, uniform, linear, oracle]


def drawn(kind, elements, rank, rng):
    """A matroid of exactly this rank, and its independent sets by an independent test."""
    while True:
        matroid, test = kind(elements, rank, rng)
        if any(map(test, subsets(elements, rank))):
            return matroid, {X for n in range(rank + 1) for X in subsets(elements, n) if test(X)}


@pytest.mark.parametrize("seed", seeds(8, 50))
def test_theorem_14_common_bases_against_brute_force(seed):
    rng = random.Random(seed)
    rank = rng.randint(1, 3)
    elements = ["a", 1, (2, "b"), "c", 4.5, frozenset("de"), "f"][: rank + rng.randint(2, 4)]
    (first, one), (second, two) = (
        drawn(KINDS[i % 5], elements, rank, rng) for i in (seed, seed // 5)
    )
    bases = [X for X in subsets(elements, rank) if X in one & two]
    if bases:
        check_problem(dl.CommonBases(first, second, random_weights(elements, rng)), bases, seed)
    else:
        with pytest.raises(dl.TooFewSolutions, match=f"size {max(map(len, one & two))}"):
            dl.CommonBases(first, second)


@pytest.mark.parametrize(("kind", "seed"), list(product(KINDS, range(4))))
def test_minors_and_their_exchanges_follow_the_definitions(kind, seed):
    rng = random.Random(seed)
    matroid, independent = drawn(kind, range(7), 4, rng)
    contracted = rng.choice([X for X in subsets(range(7), seed % 2) if X in independent])
    deleted = set(rng.sample(sorted(set(range(7)) - contracted), seed))
    minor = Minor(matroid, deleted, contracted)
    rest = set(range(7)) - deleted - contracted
    expected = {X for X in subsets(rest) if X | contracted in independent}
    assert set(filter(minor._is_independent, subsets(rest))) == expected
    assert minor._rank == max(map(len, expected))
    bases = {X for X in expected if len(X) == minor._rank}
    for base in bases:
        partners = minor._exchanges(base)
        for e in rest:
            assert sorted(partners(e)) == [f for f in sorted(rest - {e}) if base ^ {e, f} in bases]


@pytest.mark.parametrize("seed", range(25))
def test_each_augmentation_gives_the_best_set_of_its_size(seed):
    rng = random.Random(seed)
    (first, one), (second, two) = (drawn(KINDS[i % 5], range(7), 4, rng) for i in (seed, seed // 5))
    gain = {e: rng.randint(-3, 3) for e in range(7)}
    steps = list(augmentations(first, second, gain))
    assert len(steps) - 1 == max(map(len, one & two))
    for size, step in enumerate(steps):
        values = {X: sum(gain[e] for e in X) for X in one & two if len(X) == size}
        assert values[step.chosen] == max(values.values())


def arborescences(G, root):
    G = G.edge_subgraph(e for e in G.edges if e[1] != root)
    return dl.CommonBases(dl.GraphicMatroid(G), dl.PartitionMatroid({e: e[1] for e in G.edges}))


@pytest.mark.parametrize("seed", range(12))
def test_best_arborescence_agrees_with_networkx_and_the_plain_form(seed):
    rng = random.Random(seed)
    G = nx.gnm_random_graph(25, 90, seed, directed=True)
    nx.add_path(G, range(25))
    problem = arborescences(G, 0)
    gain = {e: rng.randint(-(4 ** (seed % 4)), 2) for e in problem.weights}
    H = nx.DiGraph([(*e, {"weight": g + 10_000}) for e, g in gain.items()])
    best = sum(gain[e] for e in nx.maximum_branching(H).edges)
    found = problem.extend(gain)
    assert nx.is_arborescence(nx.DiGraph(list(found))) and len(found) == 24
    assert sum(gain[e] for e in found) == best
    *_, last = augmentations(problem._first, problem._second, gain)
    assert sum(gain[e] for e in last.chosen) == best


@pytest.mark.parametrize("seed", range(10))
def test_two_graphic_matroids_with_many_ties_agree_with_the_plain_form(seed):
    rng = random.Random(seed)
    first, second = (
        dl.GraphicMatroid({e: (e % 15, rng.randint(e % 15 + 1, 15)) for e in range(40)})
        for _ in range(2)
    )
    gain = {e: rng.choice([0.1, 0.2, 0.3, -0.1]) for e in range(40)}
    *_, last = augmentations(first, second, gain)
    found = dl.CommonBases(first, second).extend(gain)
    assert sum(Fraction(gain[e]) for e in found) == sum(Fraction(gain[e]) for e in last.chosen)


def assignments(n):
    cells = list(product(range(n), repeat=2))
    return dl.CommonBases(*(dl.PartitionMatroid({c: c[i] for c in cells}) for i in (0, 1)))


@pytest.mark.parametrize("scale", [1e-9, 1, 1e12])
def test_best_assignment_agrees_with_scipy(scale):
    table = np.random.default_rng(0).normal(size=(30, 30)) * scale
    found = assignments(30).extend(dict(np.ndenumerate(table)))
    assert found == set(zip(*linear_sum_assignment(table, maximize=True)))


def test_tiny_gains_count_beside_huge_ones():
    free = dl.UniformMatroid("abc", 2)
    assert dl.CommonBases(free, free).extend({"a": 1e12, "b": 1e-9, "c": 2e-9}) == {"a", "c"}


def test_a_base_of_the_minors_need_not_be_a_base():
    free = dl.UniformMatroid("ab", 2)
    minor = Minor(free, {"a"}, ())
    *_, last = augmentations(minor, minor, {"a": 1, "b": 1})
    assert last.chosen == {"b"}
    assert dl.CommonBases(free, free).extend({"a": 1, "b": 1}, exclude={"a"}) is None


def test_rank_zero_has_the_empty_base():
    for first in dl.LinearMatroid({}), dl.GraphicMatroid(nx.empty_graph(3)):
        assert dl.diverse(dl.CommonBases(first, dl.UniformMatroid([], 0)), 1).solutions == (set(),)


@pytest.mark.parametrize(
    ("a", "b", "rank"),
    [
        ((10**30, 10**30 + 1), (10**30 + 1, 10**30 + 2), 2),
        ((1, 1), (1, 1 + 2**-52), 2),
        ((0.1, 0.3), (1, 3), 1),
        ((Fraction(1, 3), 1), (Decimal("0.1"), Decimal("0.3")), 1),
        (np.array([2**62, 1]), np.array([0, 4]), 2),
        (np.array([0.1, 0.3], dtype=np.float32), (1, 3), 1),
        (np.array([True, False]), (2, 0), 1),
    ],
)
def test_linear_matroids_are_exact(a, b, rank):
    assert f"rank {rank} " in repr(dl.LinearMatroid({"a": a, "b": b}))


def test_an_undirected_edge_may_be_named_either_way():
    G = nx.MultiGraph([(0, 1), (0, 1), (1, 2), (2, 2)])
    problem = dl.CommonBases(dl.GraphicMatroid(G), dl.UniformMatroid(G.edges, 2), {(1, 0, 1): 7})
    assert problem.is_feasible({(1, 0, 0), (2, 1, 0)})
    assert dl.diverse(problem, 2).diversity == 8


def test_later_changes_to_the_inputs_do_not_reach_the_problem():
    edges, blocks = {"a": [0, 1], "b": [0, 1]}, {"a": 0, "b": 0}
    first, second = dl.GraphicMatroid(edges), dl.PartitionMatroid(blocks)
    edges["b"][1], blocks["b"] = 2, 1
    assert dl.diverse(dl.CommonBases(first, second), 2).diversity == 2


def two_of(elements):
    return dl.UniformMatroid(elements, 2)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: dl.CommonBases(two_of("abc"), dl.UniformMatroid("abc", 1)), "rank 2 .* rank 1"),
        (lambda: dl.CommonBases(two_of("ab"), two_of("abc")), "'c' is only in the second"),
        (lambda: dl.CommonBases(two_of("ab"), nx.Graph()), "second must be a matroid"),
        (lambda: dl.CommonBases(two_of("ab"), two_of("ab"), {"a": -1}), "weight of 'a'"),
        (lambda: arborescences(nx.DiGraph([(0, 1), (2, 3), (3, 2), (3, 1)]), 0), "no common base"),
        (lambda: dl.UniformMatroid("ab", 3), "only 2 elements"),
        (lambda: dl.UniformMatroid("ab", 1.5), "rank must be an integer"),
        (lambda: dl.PartitionMatroid({"a": [1]}), "block of 'a'"),
        (lambda: dl.PartitionMatroid({"a": "x"}, {"y": 1}), "capacity of block 'x'"),
        (lambda: dl.PartitionMatroid({"a": "x"}, -1), "capacity must be"),
        (lambda: dl.GraphicMatroid({"a": (1, 2, 3)}), "edge 'a' must be a pair"),
        (lambda: dl.GraphicMatroid([(1, 2)]), "graph or a mapping"),
        (lambda: dl.LinearMatroid({"a": (1, 2), "b": (1,)}), "'b' has length 1"),
        (lambda: dl.LinearMatroid({"a": (1, float("nan"))}), "vector of 'a' must be finite"),
        (lambda: dl.LinearMatroid({"a": 3}), "sequence of numbers"),
        (lambda: dl.OracleMatroid("ab", lambda X: None), "None for the empty set"),
        (lambda: dl.OracleMatroid("ab", {}), "must be a function"),
    ],
)
def test_bad_input_names_its_cause(build, message):
    with pytest.raises(dl.DiverseError, match=message):
        build()


def test_an_oracle_caught_breaking_the_axioms_is_named():
    matchings_of_a_path = dl.OracleMatroid("abc", lambda X: len(X) < 2 or {"a", "c"} == X)
    with pytest.raises(dl.DiverseError, match="does not describe a matroid"):
        dl.CommonBases(matchings_of_a_path, two_of("abc")).extend({"a": 1, "b": 5, "c": 1})
