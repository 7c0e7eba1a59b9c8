"""The default method on programs: its answers and bounds against brute force, and threads."""

import random
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from io import StringIO
from itertools import combinations, islice, product

import numpy as np
import pytest
from modelling import best_objectives, by_pulp, random_spec
from truth import seeds

import diverse_lib as dl
from diverse_lib.framework.problem import total
from diverse_lib.problems.programs import Program, cost_limit
from diverse_lib.problems.programs.fast import relaxations, search

INF = np.inf


def knapsack(rng):
    sizes = rng.integers(10, 60, 11)
    return -(sizes + rng.integers(0, 30, 11)), sizes[None], -INF, sizes.sum() // 3


def cover(rng):
    return rng.integers(18, 23, 11), np.array([rng.permutation(11) < 3 for _ in range(13)]), 1, INF


def assignment(rng):
    A = np.vstack([np.kron(np.eye(4), np.ones(4)), np.kron(np.ones(4), np.eye(4))])
    return rng.integers(20, 60, 16), np.vstack([A, A]), 1, 1  # Enough equations for a dive.


def sites(rng):
    A = rng.random((4, 12)).round(3)
    return rng.uniform(190, 215, 12).round(2), A, 0.3 * A.sum(1), INF


@cache
def instance(seed):
    """A problem, and its 14 or so cheapest solutions, which are just those within its slack."""
    rng = np.random.default_rng(seed)
    cost, A, lower, upper = [knapsack, cover, assignment, sites][seed % 4](rng)
    x = np.array(list(product([0.0, 1.0], repeat=len(cost))))
    x = x[((lower <= x @ A.T) & (x @ A.T <= upper)).all(axis=1)]
    excess = x @ cost - (x @ cost).min()
    slack = np.sort(excess)[13] + 0.001
    weights = [np.ones(len(cost)), rng.integers(0, 9, len(cost)), rng.random(len(cost))][seed % 3]
    problem = dl.BinaryProgram(cost, (A, lower, upper), slack=slack, weights=weights)
    return problem, [frozenset(np.flatnonzero(y).tolist()) for y in x[excess <= slack]]


def optimum(problem, solutions, k, kept, objective):
    w, measure = problem.weights, {"sum": sum, "min": min}[objective]
    apart = {(X, Y): sum(w[e] for e in X ^ Y) for X in solutions for Y in solutions}
    choices = combinations([X for X in solutions if X not in kept], k - len(kept))
    return max(measure(apart[pair] for pair in combinations([*kept, *c], 2)) for c in choices)


def check(problem, solutions, seed, objective, keeps, share):
    rng = random.Random(seed)
    k = min(rng.randint(3, 5), len(solutions))
    kept = rng.sample(solutions, keeps)
    result = dl.diverse(problem, k, objective=objective, keep=kept, effort=0.3)
    best = optimum(problem, solutions, k, kept, objective)
    assert list(result.solutions[:keeps]) == kept
    assert len(set(result.solutions) & set(solutions)) == k
    assert share * best <= result.diversity <= best + 1e-9
    assert all(step.upper_bound >= best - 1e-9 for step in result.steps)


@pytest.mark.parametrize("objective", ["sum", "min"])
@pytest.mark.parametrize("seed", seeds(5, 12))
def test_both_objectives_with_kept_solutions(seed, objective):
    check(*instance(seed), seed, objective, seed // 4, 1 - 1e-9)


@pytest.mark.parametrize(("objective", "keeps"), [("sum", 1), ("min", 0), ("min", 2)])
def test_both_objectives_on_a_mixed_model(objective, keeps, tmp_path):
    by_pulp(spec := random_spec(4, False), tmp_path / "plan.lp")
    costs = best_objectives(spec)
    solutions = [X for X in costs if costs[X] <= min(costs.values()) + 7.1]
    assert 5 < len(solutions) < len(costs)
    check(dl.read_model(tmp_path / "plan.lp", slack=7.1), solutions, 0, objective, keeps, 1)


@pytest.mark.parametrize("seed", range(8))
def test_the_search_alone_keeps_its_bounds_true(seed, monkeypatch):
    monkeypatch.setattr(search, "MAX_AVOIDED", 0)
    monkeypatch.setattr(search, "MAX_SEEN_FOR_LISTING", 0)
    check(*instance(seed), seed, ("sum", "min")[seed // 4], seed % 3, 0.6)


def test_a_program_inside_near_best():
    problem, solutions = instance(0)
    cost = {e: 5 + e % 4 for e in problem.weights}
    totals = {X: sum(cost[e] for e in X) for X in solutions}
    cheap = [X for X in solutions if totals[X] <= min(totals.values()) + 10]
    assert 4 < len(cheap) < len(solutions)
    check(dl.NearBest(problem, cost=cost, slack=10), cheap, 0, "sum", 1, 0.9)


def test_too_few_solutions_are_all_named():
    problem, solutions = instance(1)
    with pytest.raises(dl.TooFewSolutions) as caught:
        dl.diverse(problem, len(solutions) + 1)
    assert set(caught.value.solutions) == set(solutions)


@pytest.mark.parametrize("seed", range(12))
def test_approximate_answers_are_solutions_under_a_true_upper_bound(seed):
    problem, solutions = instance(seed)
    oracle, rng = problem._oracle(), np.random.default_rng(seed)
    for scale in (1e-9, 1, 1e12, 0):
        gain = scale * rng.normal(size=len(problem._w))
        found, upper_bound, _ = oracle.best(gain, None, True)
        assert found and set(found) <= set(solutions)
        assert max(total(gain, X) for X in solutions) <= upper_bound + 1e-9 * scale < INF


@pytest.mark.parametrize("seed", range(12))
def test_column_generation_stays_above_the_optimum_and_comes_close(seed, monkeypatch):
    monkeypatch.setattr(relaxations, "FIRST_PAUSE_SHARE", 1)
    monkeypatch.setattr(relaxations, "WEAK_SHARE", 2)
    monkeypatch.setattr(relaxations, "MAX_CHORDS", 3 if seed % 5 == 4 else 24)
    problem, solutions = instance(seed)
    known, kept = solutions[:4], solutions[: seed % 3]
    best = optimum(problem, solutions, 4, kept, "sum")
    for relaxed in islice(problem._oracle().relaxations(4, kept, known), 15):
        assert relaxed.upper_bound >= best and set(relaxed.solutions) <= set(solutions)
        known += [X for X in relaxed.solutions if X not in known]
    assert relaxed.upper_bound <= (1.3 if seed % 5 == 4 else 1.06) * best


@pytest.mark.parametrize("seed", [3, 7, 11])
def test_a_best_cost_in_doubt_and_searches_cut_short_keep_the_bound_true(seed, monkeypatch):
    problem, solutions = instance(seed)
    model, slack, solve = problem._model, problem._slack, cost_limit.find_cheapest

    def doubtful(solver, gap, slack, prove):
        solved = solve(solver, gap, slack, prove)
        if prove:
            return solved
        return solved._replace(lower_bound=solved.lower_bound - 0.3 * slack, proven=False)

    monkeypatch.setattr(cost_limit, "find_cheapest", doubtful)
    monkeypatch.setattr(search, "MAX_TREE_SIZE", -1e9)
    problem = Program(dict(problem.weights), model, 0, slack)
    assert not problem._cost_limit.is_exact
    check(problem, solutions, seed, "sum", seed % 2, 0.6)


def line_ups():
    rng = np.random.default_rng(0)
    salary = rng.integers(30, 91, 60)
    points = salary / 4 + rng.normal(0, 2.5, 60)
    return dl.BinaryProgram(-points, ([np.ones(60), salary], [9, 0], [9, 500]), gap=0.05)


def test_a_run_with_no_time_has_many_solutions_and_a_useful_bound():
    problem = line_ups()
    result = dl.diverse(problem, 40, time_limit=0)
    assert result.cut_short and result.ratio > 0.9
    assert len(set(result.solutions)) == 40 and all(map(problem.is_feasible, result.solutions))


def test_a_run_does_not_depend_on_those_before_it():
    problem = line_ups()
    first = dl.diverse(problem, 4, effort=0.2)
    dl.diverse(problem, 3, effort=0.1)
    assert dl.diverse(problem, 4, effort=0.2).steps == first.steps


def warehouses():
    """A mixed model: x opens a warehouse, and y is the amount that it supplies."""
    cost = np.random.default_rng(0).integers(10, 30, 10)
    lines = [
        "min",
        " + ".join(f"{cost[i]} x{i} + {1 + i % 4} y{i}" for i in range(10)),
        "st",
        " + ".join(f"y{i}" for i in range(10)) + " >= 20.5",
        *(f"y{i} - {4 + i % 3} x{i} <= 0" for i in range(10)),
        "binary",
        " ".join(f"x{i}" for i in range(10)),
        "end",
    ]
    return dl.read_model(StringIO("\n".join(lines)), gap=0.15)


def covers():
    """A model on which the heuristics fail often, so that branch and bound runs too."""
    rng = np.random.default_rng(0)
    return dl.BinaryProgram(rng.integers(18, 23, 30), (rng.random((40, 30)) < 0.2, 1, INF), gap=0.1)


@pytest.mark.parametrize("make", [line_ups, covers, warehouses])
def test_threads_that_share_a_program_get_the_answers_of_runs_alone(make, monkeypatch):
    monkeypatch.setattr("diverse_lib.problems.programs.problem.MAX_CACHED_VALUES", 0)

    def run(problem, seed):
        objective = ("sum", "min")[seed % 2]
        result = dl.diverse(problem, 3 + seed // 2, objective=objective, seed=seed, effort=0.3)
        return result.solutions, result.steps, [problem.values(X) for X in result.solutions]

    alone, shared = [run(make(), seed) for seed in range(4)], make()
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(run, [shared] * 4, range(4))) == alone


@pytest.mark.parametrize("make", [covers, warehouses])
def test_a_run_changes_nothing_in_the_solvers(make):
    problem = make()
    solvers = [problem._unlimited, problem._cost_limit.strict, problem._cost_limit.loose]

    def snapshot():
        rows = [r for solver in solvers for r in (solver.model.rows, solver.scaled_rows)]
        arrays = [a for r in rows for a in (r.A.data, r.A.indices, r.lower, r.upper)]
        arrays += [a for solver in solvers for a in (solver.model.low, solver.model.high)]
        return [dict(vars(solver)) for solver in solvers], [a.tolist() for a in arrays]

    before = snapshot()
    dl.diverse(problem, 3, effort=0.3)
    problem.extend(problem.weights)
    assert snapshot() == before


def test_a_completion_survives_another_thread_that_empties_the_cache():
    class EmptiedAtOnce(dict):
        def __setitem__(self, key, value):
            super().__setitem__(key, value)
            self.clear()

    problem = dl.BinaryProgram([5, 5], ([1, 1], 1, 1))
    problem._completions = EmptiedAtOnce()
    assert problem.values({0}) == {0: 1, 1: 0}


def own_solve(threads):
    """The status of a caller's own use of HiGHS, with so many threads."""
    import highspy

    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", threads)
    highs.addVar(0, 1)
    return highs.run().name


def test_a_run_leaves_the_highs_scheduler_of_other_threads_alone():
    with ThreadPoolExecutor(1) as other:
        assert other.submit(own_solve, 2).result() == "kOk"
        dl.diverse(line_ups(), 2, effort=0.1)
        # HiGHS refuses a new number of threads only if the old scheduler is still there.
        assert other.submit(own_solve, 3).result() == "kError"
        assert other.submit(own_solve, 2).result() == "kOk"


def test_the_caller_may_still_choose_the_threads_of_highs():
    text = "max\n 3 a + 3 b + 3 c\nst\n a + b + c <= 1\nbinary\n a b c\nend"
    for threads in (2, 3):
        assert dl.diverse(dl.read_model(StringIO(text)), 2).upper_bound == 2
        assert own_solve(threads) == "kOk"
