"""A run that is cut short, a large k, and the default where Algorithm 1 is too expensive."""

import math
import random

import pytest
from instances import matchings, schedules
from truth import optimum, seeds, subsets

import diverse_lib as dl
from diverse_lib.solver import driver, tuning
from diverse_lib.support import clock


def test_an_absurd_k_is_refused_before_any_work():
    problem = dl.Custom({"a": 1}, lambda *_: pytest.fail("An extension was asked for."))
    with pytest.raises(dl.TooLarge, match="k = 10,000,000 is past the limit of 5,000"):
        dl.diverse(problem, 10**7)


def test_a_thousand_matchings():
    problem = matchings(50, 150, 15)
    result = dl.diverse(problem, 1000)
    assert len(set(result.solutions)) == 1000 and all(map(problem.is_feasible, result.solutions))
    assert result.diversity == dl.sum_diversity(result.solutions, problem.weights)
    assert result.ratio > 0.999


@pytest.mark.parametrize("make", [lambda: matchings(160, 450, 70), lambda: schedules(300, 25)])
def test_wherever_a_run_stops_it_has_greedys_answer_and_a_useful_bound(make, monkeypatch):
    problem = make()
    greedy, whole = dl.diverse(problem, 20, method="greedy"), dl.diverse(problem, 20)
    stops = 0
    for ticks in (0, 25, 30, 40, 60, 100):  # The clock moves by a second whenever it is read.
        monkeypatch.setattr(clock.time, "monotonic", iter(range(10**9)).__next__)
        result = dl.diverse(problem, 20, time_limit=ticks, progress=False)
        monkeypatch.undo()
        assert greedy.diversity <= result.diversity <= whole.diversity <= result.upper_bound
        assert result.ratio > 0.85
        stops += result.cut_short
    assert stops >= 4


@pytest.mark.parametrize("seed", range(6))
def test_without_algorithm_1_the_default_still_passes_it(seed, monkeypatch):
    problem = matchings(300, 700, 125, seed) if seed % 2 else schedules(200, 14, seed)
    k = 5 if seed % 2 else 22
    monkeypatch.setattr(driver, "run_algorithm_1", None)
    monkeypatch.setattr(tuning, "AFFORDABLE_WORK", 1e5)
    monkeypatch.setattr(tuning, "SMALL_WORK", 0)
    result = dl.diverse(problem, k)
    monkeypatch.undo()
    assert result.diversity >= dl.diverse(problem, k, method="local").diversity


@pytest.mark.parametrize("seed", seeds(10, 25))
def test_sampling_in_place_of_lawler_keeps_answers_and_bounds_true(seed, monkeypatch):
    monkeypatch.setattr(tuning, "AFFORDABLE_WORK", 0)
    rng = random.Random(seed)
    sets, weights = rng.sample(subsets(range(5)), 9), {e: 9**e for e in range(5)}

    def extend(gain, include, exclude):
        allowed = (X for X in sets if include <= X and not exclude & X)
        return max(allowed, key=lambda X: math.fsum(map(gain.get, X)), default=None)

    problem, k = dl.Custom(weights, extend), rng.randint(5, 9)
    result, best = dl.diverse(problem, k), optimum(sets, weights, k)
    assert len(set(result.solutions) & set(sets)) == k
    assert all(step.diversity <= best <= step.upper_bound for step in result.steps)
    with pytest.raises(dl.TooFewSolutions, match="are only 9 solutions") as caught:
        dl.diverse(problem, 10)
    assert set(caught.value.solutions) == set(sets)
