"""Each part of the default method is needed for some outcome. See guarding.py."""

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
from instances import OnlyExtend, family, matchings, near_best, routes, squares

import diverse_lib as dl
from diverse_lib.framework.lawler import reported
from diverse_lib.solver import driver
from diverse_lib.solver.bounding import Bounding
from diverse_lib.solver.moves import annealing, walk
from diverse_lib.solver.moves.selection import Selection
from diverse_lib.solver.run import Run
from diverse_lib.solver.sampling import Sampler

# Moves for d_sum.


@guard((walk.Walk, "steps", find_nothing))
def test_the_walk_passes_the_local_optimum_of_algorithm_1():
    results = solved(lambda seed: matchings(40, 100, 18, seed), 4, k=6, effort=0.3)
    assert mean_ratio(results) > 0.9995


@guard((walk, "climb", do_nothing))
def test_a_climb_improves_on_the_best_point_of_a_walk():
    results = solved(lambda seed: family(600, 40, 12, seed), 8, k=8, effort=0.01)
    assert mean_diversity(results) > 5820


@guard((driver, "climb", do_nothing))
def test_a_climb_stands_in_where_algorithm_1_is_too_expensive():
    results = solved(lambda seed: OnlyExtend(family(400, 200, 40, seed)), 3, k=30, effort=1e-6)
    assert mean_diversity(results) > 327_150


@guard((driver, "climb", do_nothing))
def test_a_climb_repairs_what_rounding_a_relaxation_has_lost():
    results = solved(lambda seed: matchings(150, 400, 70, seed), 4, k=21, effort=1e-6)
    assert mean_ratio(results) > 0.9999


@guard((driver, "run_algorithm_1", do_nothing), (driver, "prove_share", do_nothing))
def test_algorithm_1_keeps_even_the_least_effort_from_falling_below_local():
    problems = [matchings(30, 70, 13, seed) for seed in range(8)]
    shortfalls = [
        dl.diverse(p, 10, method="local").diversity - dl.diverse(p, 10, effort=1e-6).diversity
        for p in problems
    ]
    assert max(shortfalls) <= 0


@guard((Sampler, "ranked", lambda self, extend, gain: reported(extend, gain)))
def test_sampling_saves_work_where_the_best_solutions_are_all_taken():
    _, work = result_and_work(squares(10), 150, effort=0.01)
    assert work < 1.2e6


# Moves for the closest pair, and for approximate extensions.


@guard((annealing.Annealing, "move", find_nothing))
def test_annealing_finds_what_the_pool_lacks():
    def make(seed):
        return near_best(matchings(40, 120, 16, seed), 0.1, seed)

    assert mean_diversity(solved(make, 3, k=6, effort=0.1)) > 4950


@guard((annealing, "tabu_search", find_nothing))
def test_tabu_search_separates_the_closest_pair():
    results = solved(lambda seed: family(400, 40, 12, seed), 4, k=8, objective="min", effort=0.04)
    assert mean_diversity(results) > 172.5


@guard((Selection, "borrow", do_nothing))
def test_borrowing_pieces_helps_where_extensions_are_few():
    def make(seed):
        return near_best(matchings(100, 200, 40, seed), 0.03, seed)

    assert mean_diversity(solved(make, 4, k=12, effort=0.08)) > 25_800


@guard((Selection, "trade", do_nothing))
def test_trading_pieces_evens_out_the_distances():
    results = solved(lambda seed: squares(30, seed), 3, k=4, objective="min", effort=0.1)
    assert mean_ratio(results) > 0.995


@guard((annealing.Annealing, "choose_best_in_pool", do_nothing))
def test_an_exact_search_combines_the_members_of_a_small_pool():
    results = solved(lambda seed: routes(12, 0.3, seed), 6, k=4, objective="min", effort=0.03)
    assert mean_diversity(results) > 319.4


# Upper bounds.


@guard((Bounding, "step", do_nothing))
def test_subgradient_steps_between_the_rounds_lower_the_bound():
    def make(seed):
        return near_best(matchings(40, 120, 16, seed), 0.1, seed)

    assert mean_ratio(solved(make, 2, k=6, effort=0.05)) > 0.8


@guard((driver, "bound_by_top_k", do_nothing))
def test_the_top_k_lower_the_bound_where_repeating_a_solution_would_pay():
    def make(seed):
        """Any two of 80 instants. The best k would repeat pairs of the few heavy ones."""
        heavy = 3 + seed
        return OnlyExtend(dl.Schedules([(i, i, 101 if i < heavy else 1) for i in range(80)], 2))

    assert mean_ratio(solved(make, 3, k=20, effort=0.1)) > 0.935


@guard((Bounding, "bound_distances_to_kept", do_nothing))
def test_a_kept_solution_lowers_the_bound_on_the_closest_pair():
    results = []
    for seed in range(3):
        problem = matchings(40, 100, 18, seed)
        lightest = problem.extend({e: -w for e, w in problem.weights.items()})
        results.append(dl.diverse(problem, 3, objective="min", keep=[lightest], effort=0.01))
    assert mean_bound(results) < 410


# A list of all solutions proves the optimum. The default method tries one in three places.

NO_LISTING = Run, "try_listing", lambda *arguments: False


@guard(NO_LISTING)
def test_few_solutions_are_listed_at_once_for_the_closest_pair():
    results = solved(lambda seed: family(30, 12, 5, seed), 3, k=4, objective="min", effort=1e-6)
    assert mean_ratio(results) == 1


@guard(NO_LISTING)
def test_few_solutions_are_listed_after_the_walk():
    assert mean_ratio(solved(lambda seed: family(30, 12, 5, seed), 4, k=4)) == 1


@guard((annealing.Annealing, "list_if_few", do_nothing))
def test_few_solutions_are_listed_when_annealing_keeps_meeting_them():
    def make(seed):
        return near_best(matchings(12, 22, 4, seed), 0.2, seed)

    assert mean_ratio(solved(make, 3, k=4, effort=0.1)) == 1
