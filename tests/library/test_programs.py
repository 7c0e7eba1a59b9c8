"""0/1 linear programs, against brute force in exact arithmetic."""

import _thread
import os
import random
import sys
import threading
from fractions import Fraction

import numpy as np
import pytest
from scipy.optimize import LinearConstraint
from scipy.sparse import coo_array, csr_matrix
from truth import check_problem, random_weights, subsets

import diverse_lib as dl
from diverse_lib.problems.programs import solver
from diverse_lib.support import clock


def brute_force(cost, A, lower, upper, gap):
    def add(row, X):
        return sum(Fraction(str(row[j])) for j in X)

    rows = list(zip(A, lower, upper))
    feasible = [
        X for X in subsets(range(len(cost))) if all(a <= add(r, X) <= b for r, a, b in rows)
    ]
    best = min(add(cost, X) for X in feasible)
    return [X for X in feasible if add(cost, X) <= best + Fraction(str(gap)) * abs(best)]


def random_rows(n, draw, rng):
    """Two rows that some vector meets with no room to spare."""
    A, X = [[draw() for _ in range(n)] for _ in range(2)], rng.sample(range(n), n // 2)
    upper = [sum(row[j] for j in X) for row in A]
    return A, [rng.choice([-np.inf, -np.inf, b]) for b in upper], upper


def every_solution(problem):
    return set(dl.best_first(problem, problem.weights))


@pytest.mark.parametrize("seed", range(8))
def test_programs_against_brute_force(seed):
    rng = random.Random(seed)
    cost, gap = [rng.randint(-4, 4) for _ in range(5)], rng.choice([0, 0.5, 1, 2])
    rows = random_rows(5, lambda: rng.randint(-2, 3), rng)
    problem = dl.BinaryProgram(cost, rows, gap=gap, weights=random_weights(range(5), rng))
    check_problem(problem, brute_force(cost, *rows, gap), seed)


@pytest.mark.parametrize("seed", range(30))
def test_rows_that_differ_in_the_eighth_digit_and_gains_of_any_scale(seed):
    rng = random.Random(seed)
    cost = [rng.choice([1, 1, 1, 10**12]) * rng.randint(1, 9) for _ in range(8)]
    rows = random_rows(8, lambda: rng.randint(-3, 5) * 10**7 + rng.randint(0, 2), rng)
    problem, solutions = dl.BinaryProgram(cost, rows, gap=1), brute_force(cost, *rows, 1)
    for scale in (1e-9, 1e12):
        gain = {j: rng.uniform(-1, 1) * scale for j in range(8)}
        assert problem.extend(gain) == max(solutions, key=lambda X: sum(gain[j] for j in X))


def test_a_near_tie_is_not_left_to_the_default_gap():
    rng = np.random.default_rng(1)
    sizes = rng.integers(1000, 2000, 22).tolist()
    values, room = [100 * s + int(rng.integers(9)) for s in sizes], sum(sizes) // 2
    table = np.zeros(room + 1, dtype=int)
    for size, value in zip(sizes, values):
        table[size:] = np.maximum(table[size:], table[:-size] + value)
    found = dl.BinaryProgram([0] * 22, (sizes, 0, room)).extend(dict(enumerate(values)))
    assert sum(values[j] for j in found) == table[-1]


@pytest.mark.parametrize(
    ("cost", "gap", "expected"),
    [
        ([100, 105, 106], 0.05, "ab"),
        ([-100, -95, -94], 0.05, "ab"),
        ([0, 0, 1e-9], 5, "ab"),
        ([0.3, 0.1 + 0.2, 0.3000001], 0, "ab"),
        ([100, 129, 130], 0.29, "ab"),
        ([1e-9, 2e-9, 1e12], 0, "a"),
        ([10**9 + 1, 10**9, 10**9 + 2], 0, "b"),
    ],
)
def test_the_gap_is_a_share_of_the_size_of_the_best_cost(cost, gap, expected):
    problem = dl.BinaryProgram(cost, ([1, 1, 1], 1, 1), gap=gap, names="abc")
    assert every_solution(problem) == set(map(frozenset, expected))


ONE = [[1, 1, 1]]


@pytest.mark.parametrize(
    "constraints",
    [
        LinearConstraint(ONE, 1, 1),
        (ONE, [1], [1]),
        (np.ones(3), 1, 1),
        (csr_matrix(ONE), 1, 1),
        [LinearConstraint(coo_array(ONE), lb=1), (ONE, -np.inf, 1)],
        [(ONE, 1, 3), (ONE, 0, 1), (ONE, 0, 2)],
        [LinearConstraint(ONE, 1, 1)] * 3,
        (np.full(3, 1e-12), 1e-12, 1.5e-12),
        (np.full(3, 1e30), 1e30, 1.5e30),
    ],
)
def test_constraints_take_every_form_that_milp_does(constraints):
    assert every_solution(dl.BinaryProgram([2, 2, 3], constraints)) == set(subsets([0, 1], 1))


@pytest.mark.parametrize("constraints", [None, [], ()])
def test_a_model_may_have_no_constraints(constraints):
    assert every_solution(dl.BinaryProgram([0, 1], constraints)) == set(subsets([0]))


def test_inputs_are_copied_and_weights_may_be_listed():
    cost, A = np.ones(3), csr_matrix(ONE, dtype=float)
    problem = dl.BinaryProgram(
        cost, (A, 1, 1), names=dict.fromkeys("abc").keys(), weights=[5, 1, 7]
    )
    assert A.toarray().tolist() == ONE
    cost[0], A.data[2] = 9, 9
    assert dl.diverse(problem, 2).diversity == 12


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"constraints": ([[1, 1]], 1, 1)}, "2 columns, but cost has 3"),
        ({"constraints": [(ONE, 0, 1), ([1, 1], 0, 1)]}, r"constraints\[1\] has 2 columns"),
        ({"constraints": (ONE, [0, 0], [1, 1])}, "one number a row"),
        ({"constraints": ([[1, 1, 1], [1]], 0, 1)}, "matrix of numbers"),
        ({"constraints": np.ones((2, 3))}, "must be a LinearConstraint"),
        ({"constraints": ([1, np.nan, 1], 0, 1)}, "Row 0 of constraints contains NaN"),
        ({"constraints": (ONE * 2, [0, 4], 9)}, "infeasible.* row 1 "),
        ({"constraints": (ONE, 2, 1)}, "infeasible.* row 0 "),
        ({"constraints": ([2, 2, 2], 3, 3)}, "infeasible.* at once"),
        ({"cost": []}, "cost is empty"),
        ({"cost": [1, np.inf, 1]}, "cost of 1 must be finite"),
        ({"cost": np.ones((3, 3))}, "cost of 0 must be a number"),
        ({"cost": {0: 1, 1: 1, 2: 1}}, "one entry a variable"),
        ({"gap": -0.1}, "cannot be negative"),
        ({"slack": -1}, "slack is -1"),
        ({"names": "ab"}, "names has 2 entries, but cost has 3"),
        ({"names": "aba"}, "'a' is there 2 times"),
        ({"names": "abc", "weights": {0: 2}}, "key 0, which is not a variable"),
        ({"weights": [1, -1, 1]}, "weight of 1"),
    ],
)
def test_bad_input_names_its_cause(change, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.BinaryProgram(**{"cost": [1, 1, 1], "constraints": (ONE, 1, 1), **change})


def test_a_model_finer_than_highs_is_refused_not_answered_wrongly(monkeypatch):
    monkeypatch.setattr(solver, "MAX_ATTEMPTS", 5)
    problem = dl.BinaryProgram([0] * 12, (10**11 + np.arange(12), 0, 6 * 10**11 + 15))
    with pytest.raises(dl.DiverseError, match="more precision"):
        problem.extend({j: 100 + j for j in range(12)})


def test_other_writers_keep_their_stdout_while_highs_runs(capfd):
    rng, stop, seen = np.random.default_rng(0), threading.Event(), []
    sizes, stdout = rng.integers(1000, 2000, 22), os.fstat(1).st_ino
    problem = dl.BinaryProgram([0] * 22, (sizes, 0, sizes.sum() // 2))

    def write():
        while not stop.wait(0.001):
            seen.append(os.fstat(1).st_ino)
            os.write(1, b"mine\n")

    (writer := threading.Thread(target=write)).start()
    try:
        problem.extend(dict(enumerate(100 * sizes + rng.integers(0, 9, 22))))
    finally:
        stop.set()
        writer.join()
    assert set(seen) == {stdout}
    assert capfd.readouterr().out == "mine\n" * len(seen)


def market_split():
    """A small model that keeps branch and bound busy for hours."""
    A = np.random.default_rng(0).integers(0, 100, (6, 50))
    return np.ones(50), (A, A.sum(1) // 2, A.sum(1) // 2)


def test_a_constructor_shows_the_bar_and_hears_ctrl_c(monkeypatch, capsys):
    monkeypatch.setattr(clock, "BAR_AFTER_SECONDS", 0.1)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    before = set(threading.enumerate())
    threading.Timer(1, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        dl.BinaryProgram(*market_split())
    assert "solving the model" in capsys.readouterr().err
    for thread in set(threading.enumerate()) - before:
        if not thread.daemon:
            thread.join(60)
            assert not thread.is_alive()


def test_slack_adds_to_the_gap_and_is_named_where_a_gap_cannot_help():
    one = ([1] * 4, 1, 1)
    problem = dl.BinaryProgram([100, 107, 108, 90], one, gap=0.1, slack=8)
    assert every_solution(problem) == set(subsets([0, 1, 3], 1))
    assert problem.values({1}) == {0: 0, 1: 1, 2: 0, 3: 0}
    with pytest.raises(dl.TooFewSolutions, match=r"best cost is 0.*slack"):
        dl.diverse(dl.BinaryProgram([0, 1, 2, 3], one, gap=0.5), 2)
