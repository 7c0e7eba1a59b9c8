"""NearBest, the closest pair and kept solutions, alone and combined, against brute force."""

import random
from fractions import Fraction
from itertools import combinations, product
from math import comb

import networkx as nx
import numpy as np
import pytest
from truth import check_problem, pairwise, random_weights, seeds, subsets

import diverse_lib as dl
from diverse_lib.solver import tuning
from diverse_lib.solver.moves.crossover import Crossover
from diverse_lib.solver.oracle import oracle_for

KINDS = ["matchings", "schedules", "custom", "family", "trees"]


def small(kind, rng, scale=0):
    """A problem and all its solutions."""
    if kind in ("matchings", "trees"):
        n = 7 + scale if kind == "matchings" else 5
        G = nx.cycle_graph(n)
        G.add_edges_from(rng.sample(list(nx.non_edges(G)), 2 + scale))
        nx.set_edge_attributes(G, random_weights(G.edges, rng), "weight")
        if kind == "matchings":
            return dl.Matchings(G, 3), [X for X in subsets(G.edges, 3) if nx.is_matching(G, X)]
        trees = [X for X in subsets(G.edges, n - 1) if nx.is_forest(nx.Graph(list(X)))]
        weights = nx.get_edge_attributes(G, "weight")
        return dl.CommonBases(dl.GraphicMatroid(G), dl.GraphicMatroid(G), weights), trees
    w = random_weights(range(7 + scale), rng)
    if kind == "schedules":
        spans = [(s := 2 * e + rng.randint(0, 2), s + rng.randint(0, 3), w[e]) for e in w]
        apart = [
            X
            for X in subsets(w, 3)
            if all(
                spans[a][1] < spans[b][0] or spans[b][1] < spans[a][0]
                for a, b in combinations(X, 2)
            )
        ]
        return dl.Schedules(spans, 3), apart
    sets = [*rng.sample(subsets(w)[:-1], 20 + 5 * scale), frozenset(w)]
    if kind == "family":
        return dl.Family(sets, w), sets

    def extend(gain, include, exclude):
        allowed = [X for X in sets if include <= X and not exclude & X]
        return max(allowed, key=lambda X: sum(gain[e] for e in X), default=None)

    return dl.Custom(w, extend), sets


def near(problem, solutions, rng):
    """Costs or scores of either sign, whole or in tenths. The truth is in exact arithmetic."""
    low, unit = rng.choice([0, 1, -6]), rng.choice([1, Fraction(1, 10)])
    amount = {e: rng.randint(low, 9) * unit for e in problem.weights}
    gap, slack = Fraction(rng.choice([0, 10, 29, 60]), 100), rng.choice([0, 3, 6]) * unit
    name, sign = rng.choice([("cost", 1), ("score", -1)])
    cost = {X: sign * sum(amount[e] for e in X) for X in solutions}
    best = min(cost.values())
    given = {
        name: {e: float(a) for e, a in amount.items()},
        "gap": float(gap),
        "slack": float(slack),
    }
    within = [X for X in solutions if cost[X] <= best + gap * abs(best) + slack]
    return dl.NearBest(problem, **given), within


def objective_values(solutions, w):
    distances = [pairwise(pair, w) for pair in combinations(solutions, 2)]
    return {"sum": (sum(distances),), "min": (min(distances), sum(distances))}


def cases(kind, seed, scale=0):
    """Each combination of a gap, an objective and kept solutions, with its optimum."""
    rng = random.Random(seed)
    whole = small(kind, rng, scale)
    for (problem, solutions), keeps in product([whole, near(*whole, rng)], [0, rng.randint(1, 2)]):
        k = min(rng.randint(2, 4), len(solutions))
        while comb(len(solutions), max(k - keeps, 0)) > 1500:
            k -= 1
        if k >= max(2, keeps):
            keep = rng.sample(solutions, keeps)
            others = combinations([X for X in solutions if X not in keep], k - keeps)
            values = [objective_values([*keep, *rest], problem.weights) for rest in others]
            for objective in ("sum", "min"):
                yield problem, solutions, k, keep, objective, max(v[objective] for v in values)


def check(result, solutions, k, keep, objective, best, w):
    assert len(set(result.solutions)) == k
    assert set(result.solutions) <= set(solutions)
    assert list(result.solutions[: len(keep)]) == keep
    reached = objective_values(result.solutions, w)
    assert result.diversity == pytest.approx(float(reached[objective][0]), rel=1e-12)
    assert result.closest == pytest.approx(float(reached["min"][0]), rel=1e-12)
    assert all(step.upper_bound >= best[0] * (1 - 1e-15) for step in result.steps)
    return list(map(float, reached[objective]))


@pytest.mark.parametrize("seed", seeds(3, 3))
@pytest.mark.parametrize("kind", KINDS)
def test_near_best_is_a_problem_like_any_other(kind, seed):
    rng = random.Random(seed)
    check_problem(*near(*small(kind, rng), rng), seed)


@pytest.mark.parametrize("seed", seeds(2, 4))
@pytest.mark.parametrize("kind", KINDS)
def test_every_combination_reaches_the_optimum_on_small_instances(kind, seed):
    for problem, solutions, k, keep, objective, best in cases(kind, seed):
        for method in ["auto", "exact"] + ["greedy", "local"] * (objective == "sum"):
            result = dl.diverse(problem, k, method=method, objective=objective, keep=keep)
            reached = check(result, solutions, k, keep, objective, best, problem.weights)
            if method in ("auto", "exact"):
                assert reached[0] == pytest.approx(float(best[0]), rel=1e-9)
                assert reached[-1] >= best[-1] * (1 - 1e-9)
                assert result.ratio == pytest.approx(1)


@pytest.mark.parametrize("seed", seeds(3, 3))
@pytest.mark.parametrize("kind", KINDS)
def test_no_bound_is_below_the_optimum_when_nothing_is_listed(kind, seed, monkeypatch):
    monkeypatch.setattr(tuning, "FEW_SOLUTIONS", 0)
    monkeypatch.setattr(tuning, "LISTING_WORK", 0)
    for problem, solutions, k, keep, objective, best in cases(kind, 100 + seed, scale=2):
        result = dl.diverse(problem, k, objective=objective, keep=keep, effort=0.02, seed=seed)
        check(result, solutions, k, keep, objective, best, problem.weights)


@pytest.mark.parametrize("kind", ["matchings", "schedules"])
def test_a_crossover_gives_just_the_solutions_between_its_parents(kind):
    rng = random.Random(5)
    for _ in range(15):
        problem, solutions = near(*small(kind, rng, 3), rng)
        X, Y = rng.choice(solutions), rng.choice(solutions)
        parents = problem._encode(X), problem._encode(Y)
        cross = Crossover(oracle_for(problem), *parents, np.random.default_rng(0))
        children = {X ^ problem._decode(cross.flipped(c)) for c in range(len(cross.children))}
        assert {X, Y} <= children <= set(solutions)
        assert sorted(e for piece in cross.pieces for e in piece) == sorted(problem._encode(X ^ Y))


def scored(n=30, seed=0):
    G, rng = nx.gnm_random_graph(n, 3 * n, seed), random.Random(seed)
    for _, _, data in G.edges(data=True):
        data.update(weight=rng.randint(1, 20), bid=rng.randint(1, 20))
    return G


def test_the_everyday_call_is_good_far_apart_and_repeatable():
    G = scored()
    matchings, bids = dl.Matchings(G, 12), nx.get_edge_attributes(G, "bid")
    best, problem = matchings.extend(bids), dl.NearBest(matchings, score="bid", gap=0.1)
    first, again = (dl.diverse(problem, 4, objective="min", keep=[best], effort=0.2) for _ in "12")
    assert first == again
    assert first.solutions[0] == best
    for X in first.solutions:
        assert nx.is_matching(G, X)
        assert sum(map(bids.get, X)) >= 0.9 * sum(map(bids.get, best))
    assert first.ratio > 0.85
    assert repr(first).startswith(f"4 matchings of size 12: closest pair {first.closest},")


def test_a_gap_is_taken_as_it_was_meant():
    for gap, cost in (0.29, 129), (1 / 3, 133), (0.07, 107):
        problem = dl.NearBest(dl.Family("abc"), cost={"a": 100, "b": cost, "c": cost + 1}, gap=gap)
        assert [problem.is_feasible({e}) for e in "abc"] == [True, True, False]
    tenths = dl.NearBest(dl.Family(["ab", "c"]), cost={"a": 0.1, "b": 0.2, "c": 0.3})
    assert dl.diverse(tenths, 2).diversity == 3


def test_a_huge_cost_forbids_and_does_not_drown_the_others():
    G = nx.complete_bipartite_graph(3, 3)
    cost = {(u, v): 1e12 if v == u + 3 else 1 + 0.001 * (v == (u + 1) % 3 + 3) for u, v in G.edges}
    assert dl.diverse(dl.NearBest(dl.Matchings(G), cost=cost, gap=0.01), 2).diversity == 6
    with pytest.raises(dl.TooFewSolutions, match="cost of at most 3 count. A larger gap or slack"):
        dl.diverse(dl.NearBest(dl.Matchings(G), cost=cost), 2)


def test_two_budgets_nest():
    rng = random.Random(3)
    for kind in KINDS:
        check_problem(*near(*near(*small(kind, rng), rng), rng), 3)


def test_the_view_shows_each_score_and_each_distance_as_text():
    family = dl.Family([{"<b>", "x"}, {"x", "y"}, {"z"}], {"<b>": 1, "x": 10, "y": 100, "z": 1000})
    problem = dl.NearBest(family, score={"<b>": 3, "x": 70, "y": 5, "z": 77}, gap=0.1)
    html = dl.diverse(problem, 3)._repr_html_()
    for shown in "Score", ">73<", ">75<", ">77<", "<strong>101</strong>", "1,011", "1,110":
        assert shown in html
    assert "<b>" not in html


def test_one_solution_has_no_closest_pair():
    for objective in "sum", "min":
        result = dl.diverse(dl.Family("ab"), 1, objective=objective, keep=[{"b"}])
        assert (result.solutions, result.closest, result.ratio) == (({"b"},), None, 1)


def test_a_wrong_extension_is_caught_inside_near_best():
    sets = subsets(range(8), 3)

    def careless(gain, include, exclude):
        allowed = [X for X in sets if include <= X and not exclude & X]
        return max(allowed, key=lambda X: sum(max(gain[e], 0) for e in X), default=None)

    problem = dl.Custom(dict.fromkeys(range(8), 1), careless)
    with pytest.raises(dl.DiverseError, match="did not return a best solution"):
        dl.diverse(dl.NearBest(problem, cost={e: 9 - e for e in range(8)}, gap=0.5), 3)


RING = dl.Matchings(scored(6), 2)
ONES = dict.fromkeys(RING.weights, 1)
PAIR = {(0, 1), (2, 3)}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({}, "exactly one of"),
        ({"cost": ONES, "score": ONES}, "exactly one of"),
        ({"cost": "price"}, "no edge has that attribute. The edges have 'bid', 'weight'"),
        ({"cost": {(0, 1): 1}}, r"cost has no value for \(0, 2\)"),
        ({"score": {**ONES, (0, 1): float("nan")}}, r"score of \(0, 1\) must be finite"),
        ({"cost": ONES, "gap": -0.1}, "cannot be negative"),
        ({"cost": ONES, "slack": "1"}, "slack must be a number"),
    ],
)
def test_bad_budgets_are_named(arguments, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.NearBest(RING, **arguments)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"objective": "max"}, 'must be "sum" or "min"'),
        ({"objective": "min", "method": "local"}, "promises nothing for the closest pair"),
        ({"effort": 0}, "effort must be above 0"),
        ({"keep": PAIR}, r"Write keep=\[solution\]"),
        ({"keep": [{(0, 1)}]}, r"keep\[0\] is no matching of size 2.*It has 1 elements, not 2"),
        ({"keep": [PAIR, {(0, 9)}]}, r"keep\[1\] contains \(0, 9\), which is not an element"),
        (
            {"keep": [PAIR, {(0, 2), (1, 3)}, {(0, 3), (1, 2)}]},
            "keep contains 3 solutions, but k = 2",
        ),
    ],
)
def test_bad_calls_are_named(arguments, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.diverse(RING, 2, **arguments)


def test_a_kept_solution_outside_the_gap_is_refused_with_its_cost():
    problem = dl.NearBest(RING, cost={**ONES, (1, 0): 7, (0, 1): 7}, gap=0.5)
    with pytest.raises(
        dl.DiverseError, match="Its cost is 8, and only those with a cost of at most 3"
    ):
        dl.diverse(problem, 2, keep=[PAIR])
