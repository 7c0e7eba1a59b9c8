"""Each fast path of a problem is needed for some outcome. See guarding.py."""

import cProfile
import tracemalloc
from statistics import fmean

import networkx as nx
import numpy as np
import pytest
from guarding import (
    do_nothing,
    find_nothing,
    guard,
    mean_bound,
    mean_diversity,
    mean_ratio,
    result_and_work,
    solved,
)
from instances import knapsacks, matchings, near_best, routes, schedules, warehouses

import diverse_lib as dl
from diverse_lib.framework.problem import NOTHING, total
from diverse_lib.inputs.examples import with_weights
from diverse_lib.problems.cuts.problem import SmallCutsOracle
from diverse_lib.problems.matchings import fast as fast_matchings
from diverse_lib.problems.matchings.forest import by_forest
from diverse_lib.problems.matchings.oracle import MatchingsOracle
from diverse_lib.problems.near_best.oracle import NearBestOracle
from diverse_lib.problems.paths import oracle as routes_oracle
from diverse_lib.problems.programs.fast.diving import Diver
from diverse_lib.problems.programs.fast.oracle import ProgramOracle
from diverse_lib.problems.programs.fast.search import Search
from diverse_lib.problems.schedules import fast as fast_schedules
from diverse_lib.problems.schedules.band import best_schedule, cells
from diverse_lib.problems.schedules.oracle import SchedulesOracle
from diverse_lib.solver.oracle import oracle_for


def random_gains(problem, count):
    """So many seeded vectors of gains, of both signs."""
    return np.random.default_rng(0).normal(size=(count, len(problem.weights)))


def mean_best_gain(problem, count):
    """The mean gain that the oracle's approximate answers reach under random gains."""
    oracle = oracle_for(problem)
    return fmean(
        max(total(gain, X) for X in oracle.best(gain, None, prove=False).solutions)
        for gain in random_gains(problem, count)
    )


# Matchings. The work of an extension is counted from outside, so a wrong estimate hides nothing.


def function_calls(problem):
    """The mean number of function calls in an extension. Compiled algorithms make only a few."""
    gains = random_gains(problem, 5)
    problem._extend(gains[0], NOTHING, NOTHING)  # The first extension may import modules.
    with cProfile.Profile() as profile:
        for gain in gains:
            problem._extend(gain, NOTHING, NOTHING)
    return sum(entry.callcount for entry in profile.getstats()) / len(gains)


@guard((MatchingsOracle, "relaxations", find_nothing))
def test_one_flow_solves_bipartite_matchings_outright():
    for seed in range(2):
        G = with_weights(nx.bipartite.gnmk_random_graph(50, 50, 300, seed), 20, seed)
        result, work = result_and_work(dl.Matchings(G, 45), 10)
        assert result.ratio == 1 and work < 30_000


@guard((fast_matchings, "by_assignment", do_nothing))
def test_a_small_graph_is_matched_by_an_assignment():
    assert function_calls(matchings(120, 600, 45)) < 600


@guard((fast_matchings.Matcher, "suits_bipartite_assignment", lambda *arguments: False))
def test_a_dense_bipartite_graph_is_matched_by_an_assignment():
    G = nx.bipartite.gnmk_random_graph(200, 200, 4000, seed=0)
    assert function_calls(dl.Matchings(G, 180)) < 1000


def heaviest_by_forest(edges):
    """What `heaviest_matching` returns, without rustworkx."""
    ends, gain = (
        np.array([edge[:2] for edge in edges]),
        np.array([edge[2] for edge in edges], float),
    )
    n = int(ends.max()) + 1
    return by_forest(ends, gain, n // 2, n)[0]


@guard((fast_matchings, "heaviest_matching", heaviest_by_forest))
def test_rustworkx_finds_a_small_perfect_matching_among_odd_cycles():
    assert function_calls(dl.Matchings(nx.ring_of_cliques(20, 3))) < 1000


def price_by_forest(edges, r, n):
    """What `by_price` returns, without a search for the price."""
    ends, gain = np.array([edge[:2] for edge in edges]), np.array([float(e[2]) for e in edges])
    return by_forest(ends, gain, r, n)[0]


@guard((fast_matchings, "by_price", price_by_forest))
def test_a_price_finds_a_small_matching_among_odd_cycles():
    """The forest takes its steps in Python, and each of them pops an event from a heap."""
    problem = dl.Matchings(nx.ring_of_cliques(10, 5), 24)
    with cProfile.Profile() as profile:
        for gain in random_gains(problem, 5):
            problem._extend(gain, NOTHING, NOTHING)
    pops = sum(entry.callcount for entry in profile.getstats() if "heappop" in str(entry.code))
    assert pops == 0


@guard((fast_matchings, "MAX_MATRIX_ROWS", 10**6))
def test_the_forest_matches_a_large_sparse_graph_without_a_matrix():
    problem = matchings(1000, 2000, 100)
    problem.extend(problem.weights)  # The first extension may import modules.
    tracemalloc.start()
    problem._extend(random_gains(problem, 1)[0], NOTHING, NOTHING)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak_bytes < 4e6


@guard((fast_matchings, "warm_start", lambda ends, gain, n: gain))
def test_a_warm_start_shortens_the_search_for_a_large_perfect_matching():
    assert function_calls(dl.Matchings(nx.random_regular_graph(6, 400, seed=0))) < 12_000


# Schedules.


def table_cells(problem):
    """The mean number of cells that an extension fills in the table of Lemma 25."""
    gains, filled = random_gains(problem, 5), []

    def counting(before, gain, band):
        filled.append(cells(band))
        return best_schedule(before, gain, band)

    problem._extend(gains[0], NOTHING, NOTHING)  # The first extension may make a trial.
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(fast_schedules, "best_schedule", counting)
        for gain in gains:
            problem._extend(gain, NOTHING, NOTHING)
    return sum(filled) / len(gains)


@guard((SchedulesOracle, "relaxations", find_nothing))
def test_one_flow_solves_schedules_outright():
    for seed in range(2):
        result, work = result_and_work(schedules(300, 25, seed), 20)
        assert result.ratio == 1 and work < 250_000


@guard((fast_schedules, "MAX_SHORTLIST_SHARE", 0))
def test_a_shortlist_keeps_the_table_small_if_few_intervals_are_chosen():
    assert 0 < table_cells(schedules(5000, 30)) < 20_000


@guard((fast_schedules.Scheduler, "without_dominated", lambda self, candidates, *_: candidates))
def test_dropping_dominated_intervals_keeps_the_table_small_if_many_are_nested():
    rng = np.random.default_rng(0)
    start = rng.integers(0, 10_000, 10_000)
    intervals = np.column_stack([start, start + rng.integers(1, 1000, len(start))])
    assert 0 < table_cells(dl.Schedules(intervals, 110)) < 150_000


# Cuts.


@guard((SmallCutsOracle, "optimum_is_quick", False))
def test_cuts_of_two_edges_get_their_optimum_without_a_search():
    for seed in range(2):
        problem = dl.MinimumCuts(with_weights(nx.cycle_graph(40), 1000, seed))
        result, work = result_and_work(problem, 25)
        _, greedy_work = result_and_work(problem, 25, method="greedy")
        assert result.ratio == 1 and work <= greedy_work


# Nearly best solutions.


@guard((NearBestOracle, "add_child", do_nothing))
def test_a_child_of_two_solutions_comes_closer_to_the_cost_limit():
    problems = [near_best(matchings(60, 150, 25, seed), 0.03, seed) for seed in range(3)]
    assert fmean(mean_best_gain(problem, 15) for problem in problems) > 8.5


# Routes.


@guard((routes_oracle, "spliced", find_nothing))
def test_splicing_finds_routes_that_the_flow_misses():
    assert mean_diversity(solved(lambda seed: routes(24, 0.25, seed), 3, k=5, effort=0.1)) > 6420


@guard((routes_oracle, "MAX_SEARCHED_ARCS", 0))
def test_a_short_search_improves_the_routes_of_a_small_corridor():
    assert fmean(mean_best_gain(routes(12, 0.4, seed), 10) for seed in range(3)) > 14.03


@guard((routes_oracle.ManyRoutesOracle, "relaxations", find_nothing))
def test_one_flow_lowers_the_bound_for_routes():
    assert mean_bound(solved(lambda seed: routes(24, 0.25, seed), 3, k=5, effort=0.1)) < 6750


# Programs.


@guard((ProgramOracle, "relaxations", find_nothing))
def test_linear_programs_lower_the_bound_for_a_program():
    results = solved(lambda seed: knapsacks(40, 2, 0.03, seed), 3, k=5, effort=0.1)
    assert mean_ratio(results) > 0.85


@guard((Search, "by_tabu_search", lambda *arguments: []))
def test_exchanges_of_variables_solve_knapsacks_with_little_work():
    runs = [result_and_work(knapsacks(40, 2, 0.03, seed), 5, effort=0.1) for seed in range(3)]
    assert sum(work for _, work in runs) < 1e6


@guard((Diver, "dive", lambda self: []))
def test_dives_find_good_solutions_of_a_mixed_program():
    assert fmean(mean_best_gain(warehouses(16, 8, 0.3, seed), 8) for seed in range(3)) > 1
