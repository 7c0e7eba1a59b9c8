"""LP and MPS files, as PuLP and Pyomo write them and as people type them."""

from functools import cache, partial
from io import BytesIO, StringIO

import pytest
from damage import damaged_copies
from modelling import BINARY, BOUNDS, WHOLE, best_objectives, by_pulp, by_pyomo, dot, random_spec
from truth import check_problem, subsets

import diverse_lib as dl

WRITERS = {
    "pulp.lp": by_pulp,
    "pulp.mps": by_pulp,
    "objsense.mps": partial(by_pulp, with_objsense=True),
    "pyomo.lp": by_pyomo,
    "pyomo.mps": by_pyomo,
}


@cache
def truth(seed, maximised):
    return best_objectives(random_spec(seed, maximised))


def near_best(objectives, maximised, gap, slack):
    best = (max if maximised else min)(objectives.values())
    return {X for X, v in objectives.items() if abs(v - best) <= gap * abs(best) + slack + 1e-9}


def listed(problem):
    return set(dl.best_first(problem, problem.weights))


@pytest.mark.parametrize("maximised", [pytest.param(False, marks=pytest.mark.sweep), True])
@pytest.mark.parametrize("file", WRITERS)
def test_what_pulp_and_pyomo_write_against_brute_force(file, maximised, tmp_path):
    constant = 7.5 * ("pyomo" in file)  # PuLP leaves it out of the file.
    spec = random_spec(1, maximised, constant)
    WRITERS[file](spec, tmp_path / file)
    objectives = {X: value + constant for X, value in truth(1, maximised).items()}
    solutions = near_best(objectives, maximised, 0.15, 3)
    assert 2 < len(solutions) < len(objectives)
    problem = dl.read_model(tmp_path / file, gap=0.15, slack=3)
    assert set(problem.weights) == set(BINARY)
    assert listed(problem) == solutions == set(filter(problem.is_feasible, subsets(BINARY)))
    for X in solutions:
        values = problem.values(X)
        assert values.keys() == BOUNDS.keys()
        assert {v for v in BINARY if values[v]} == X
        assert all(type(values[v]) is int for v in WHOLE)
        x = [values[v] for v in BOUNDS]
        assert dot(spec.objective, x) + constant == pytest.approx(objectives[X])
        for a, lower, upper in spec.rows:
            assert lower is None or dot(a, x) >= lower - 1e-7
            assert upper is None or dot(a, x) <= upper + 1e-7


@pytest.mark.parametrize(("seed", "maximised"), [(2, False), (3, True)])
def test_every_method_on_a_mixed_model(seed, maximised, tmp_path):
    by_pulp(random_spec(seed, maximised), tmp_path / "plan.lp")
    weights = dict(zip(BINARY, [3, 1, 4, 1, 5]))
    problem = dl.read_model(tmp_path / "plan.lp", gap=0.2, slack=1, weights=weights)
    check_problem(problem, near_best(truth(seed, maximised), maximised, 0.2, 1), seed)


def test_a_model_with_no_objective_has_every_feasible_set(tmp_path):
    spec = random_spec(1, False)._replace(objective=[0] * 8)
    by_pulp(spec, tmp_path / "plan.lp")
    problem = dl.read_model(tmp_path / "plan.lp")
    assert set(filter(problem.is_feasible, subsets(BINARY))) == set(truth(1, False))
    assert problem.values(next(iter(truth(1, False)))).keys() == BOUNDS.keys()


@pytest.mark.parametrize("suffix", ["lp", "mps"])
def test_indexed_names_and_integers_with_no_upper_bound(suffix, tmp_path):
    import pulp
    import pyomo.environ as pyo

    path, keys = tmp_path / f"plan.{suffix}", [("Köln", 1), ("new york", 2), ("a-b", 3.5)]
    model = pulp.LpProblem("plan")
    x = [model.add_variable(f"go_{key}", cat="Binary") for key in keys]
    trucks = model.add_variable("trucks", 0, cat="Integer")
    model += trucks
    model += sum(x) == 1
    model += dot([7, 8, 30], x) <= 2 * trucks
    (model.writeLP if suffix == "lp" else model.writeMPS)(str(path))
    problem = dl.read_model(path)
    assert listed(problem) == set(subsets([x[0].name, x[1].name], 1))
    assert problem.values({x[0].name})["trucks"] == 4

    m = pyo.ConcreteModel()
    m.go, m.trucks = pyo.Var(keys, domain=pyo.Binary), pyo.Var(domain=pyo.NonNegativeIntegers)
    m.cost, m.one = pyo.Objective(expr=m.trucks), pyo.Constraint(expr=sum(m.go.values()) == 1)
    m.fits = pyo.Constraint(expr=dot([7, 8, 30], m.go.values()) <= 2 * m.trucks)
    m.write(str(path), io_options={"symbolic_solver_labels": True})
    problem = dl.read_model(path)
    assert len(problem.weights) == 3 and len(listed(problem)) == 2
    assert problem.values({"go(new_york_2)"})["trucks"] == 4


LP = """\\ Made up.
Maximize
 profit: 3 a + 2 b + c + y
Subject To
 one: a + b + c <= 1
 link: y - 1.5 b <= 0
Bounds
 y <= 4
Binary
 a b c
End
"""
MPS = """NAME plan
OBJSENSE
    MAX
ROWS
 N profit
 L one
 L link
COLUMNS
    M1 'MARKER' 'INTORG'
    a profit 3 one 1
    b profit 2 one 1
    b link -1.5
    c profit 1 one 1
    M2 'MARKER' 'INTEND'
    y profit 1 link 1
RHS
    RHS one 1
BOUNDS
 BV BND a
 BV BND b
 UP BND c 1
 UP BND y 4
ENDATA
"""


@pytest.mark.parametrize(
    "text",
    [
        LP,
        LP.replace("Maximize", "MAXIMISE").replace("Subject To", "s.t."),
        LP.replace("<=", "≤").replace("- 1.5", "− 1.5"),
        LP.replace("Binary", " a <= 1\n b <= 1\n c <= 1.5\nGeneral"),
        LP.replace("3 a", "a + 2 a").replace("y - 1.5 b", "y - b - 0.5 b"),
        MPS,
        MPS.replace("OBJSENSE\n    MAX", "OBJSENSE MAXIMIZE"),
        MPS.replace("    ", "\t"),
        "* A comment\n\n" + MPS,
    ],
    ids=range(9),
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_spellings_of_one_model(text, encoding):
    problem = dl.read_model(BytesIO(text.replace("\n", "\r\n").encode(encoding)), gap=0.2)
    assert listed(problem) == set(subsets("ab", 1))
    assert problem.values("b") == {"a": 0, "b": 1, "c": 0, "y": 1.5}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LP.replace("<= 1\n", ">= 4\n"), "infeasible: .* the constraint 'one'"),
        (LP.replace("a + b + c <= 1", "2 a + 2 b = 1"), "infeasible: no values"),
        (LP.replace("y <= 4", "5 <= y <= 4"), "'y' has no value .* infeasible"),
        (LP.replace("c + y", "c + y + z"), "unbounded"),
        (LP.replace("c + y", "c + z").replace("a + b + c <= 1", "2 a + 2 b = 1"), "infeasible"),
        (LP.replace("Binary", "General"), "no 0/1 variable among its 4"),
        (LP.replace("Binary\n a b c\n", ""), "no 0/1 variable among its 4"),
        (LP.replace("End", "Semi\n y\nEnd"), "'y' is semi-continuous"),
        (LP.replace("c + y", "c + [ y^2 ] / 2"), "quadratic"),
        (LP.replace("y - 1.5 b", "y + [ a * b ]"), "(?i)quadratic"),
        (LP.replace("End", "SOS\n s: S1:: a:1 b:2\nEnd"), "SOS"),
        (LP.replace("<= 1\n", "\n"), "broken"),
        (LP.replace("c <= 1", "c + 2 <= 3"), "line 5: move the constant 2"),
        (LP.replace("1.5", "1,5"), "line 6: '1,5' has a comma"),
        (LP[:-12], "cut short"),
        (MPS[:200], "cut short"),
        (MPS.replace("b link", "b lnik"), "broken.*lnik"),
        (MPS.replace("-1.5", "-1.x5"), "broken.*-1.x5"),
        (MPS.replace("-1.5", "abc"), "broken.*abc"),
        ("max: 3a + 2b;\nc1: a + b <= 1;\nbin a, b;", "lp_solve"),
        ("from,to\na,b\n", "line 1: an LP file starts with"),
        (" \n", "empty"),
    ],
    ids=lambda value: value if "\n" not in value else "",
)
def test_a_bad_model_names_its_cause(text, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.read_model(StringIO(text))


def test_values_and_weights_name_what_is_wrong():
    problem = dl.read_model(StringIO(LP), gap=0.2)
    for solution, message in [("ab", "a constraint fails"), ("c", "score of 1 "), ("y", "not an")]:
        with pytest.raises(dl.DiverseError, match=message):
            problem.values(solution)
    for key, message in [("y", "only 0/1 variables"), ("z", "not a variable")]:
        with pytest.raises(dl.DiverseError, match=message):
            dl.read_model(StringIO(LP), weights={key: 2})


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("sample", [LP, MPS], ids=["lp", "mps"])
def test_a_damaged_file_is_read_or_refused(sample):
    refused = 0
    for text in list(damaged_copies(sample, ["\n", " ", "-", ":", "1e40", "nan", "é"]))[:150]:
        try:
            dl.read_model(StringIO(text))
        except dl.DiverseError:
            refused += 1
    assert 50 < refused < 150
