"""A problem is immutable and small: threads can share it, and one hook is enough to write one."""

import ast
import sys
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from threading import Barrier

import networkx as nx
import numpy as np
import pytest
from instances import (
    OnlyExtend,
    family,
    knapsacks,
    matchings,
    near_best,
    routes,
    schedules,
    warehouses,
)
from truth import check_problem, pairwise, subsets

import diverse_lib as dl
from diverse_lib.framework.problem import Problem
from diverse_lib.inputs.examples import with_weights
from diverse_lib.inputs.examples.matroids import lattice


def custom():
    """Any three of ten numbers."""

    def extend(gain, include, exclude):
        others = sorted(set(gain) - include - exclude, key=gain.get, reverse=True)
        missing = 3 - len(include)
        return [*include, *others[:missing]] if 0 <= missing <= len(others) else None

    return dl.Custom({e: e + 1 for e in range(10)}, extend)


def common_bases(make_second):
    G = with_weights(lattice(2, 3), 9, seed=0)
    weights = nx.get_edge_attributes(G, "weight")
    return dl.CommonBases(dl.GraphicMatroid(G), make_second(list(weights)), weights)


def partition(edges):
    return dl.PartitionMatroid({e: i % 5 for i, e in enumerate(edges)})


def linear(edges):
    return dl.LinearMatroid({e: [i**power for power in range(5)] for i, e in enumerate(edges)})


def by_function(edges):
    return dl.OracleMatroid(edges, lambda X: len(X) <= 5)


def weighted(G):
    return with_weights(G, 20, seed=0)


KINDS = {
    "family": lambda: family(100, 20, 6),
    "custom": custom,
    "matchings": lambda: matchings(24, 50, 10),
    "large matchings": lambda: matchings(200, 300, 30),
    "schedules": lambda: schedules(300, 20),
    "cuts of two edges": lambda: dl.MinimumCuts(weighted(nx.cycle_graph(12))),
    "larger cuts": lambda: dl.MinimumCuts(weighted(nx.petersen_graph())),
    "partition matroid": lambda: common_bases(partition),
    "linear matroid": lambda: common_bases(linear),
    "oracle matroid": lambda: common_bases(by_function),
    "tied routes": lambda: dl.ShortestPaths(nx.grid_2d_graph(5, 5), (0, 0), (4, 4)),
    "listed routes": lambda: routes(5, 0.8),
    "many routes": lambda: routes(14, 0.4),
    "program": lambda: knapsacks(20, 1, 0.05),
    "mixed program": lambda: warehouses(8, 8, 0.2),
    "near best matchings": lambda: near_best(matchings(24, 50, 10), 0.1),
    "near best family": lambda: near_best(family(100, 20, 6), 0.3),
    "near best custom": lambda: near_best(custom(), 0.4),
}
RUNS = [
    {"k": 4, "effort": 0.03, "seed": 1},
    {"k": 3, "effort": 0.03, "objective": "min"},
]
#: Attributes that remember the values of a pure function, and so may grow.
CACHES = {"_completions", "_proven_solver"}


def test_every_class_of_problem_is_among_the_kinds():
    public = [getattr(dl, name) for name in dl.__all__]
    classes = {c for c in public if isinstance(c, type) and issubclass(c, Problem)}
    assert classes <= {type(make()) for make in KINDS.values()}


@pytest.fixture
def frequent_switches():
    """Python lets a thread run for 5 ms, in which a short run could finish undisturbed."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    yield
    sys.setswitchinterval(usual)


@pytest.mark.parametrize("kind", KINDS)
def test_threads_that_share_a_problem_get_the_answers_of_runs_alone(kind, frequent_switches):
    alone = [dl.diverse(KINDS[kind](), **options).steps for options in RUNS]
    shared, start = KINDS[kind](), Barrier(len(RUNS))

    def run(options):
        start.wait()
        return dl.diverse(shared, **options).steps

    with ThreadPoolExecutor(len(RUNS)) as threads:
        assert list(threads.map(run, RUNS)) == alone


def state(value, parents=()):
    """A copy of all the data that can be reached from `value`, which `==` can compare."""
    if any(value is parent for parent in parents):
        return "a reference to a parent"
    parents = *parents, value
    if isinstance(value, np.ndarray) and value.dtype != object:
        return value.shape, value.tobytes()
    if isinstance(value, np.random.Generator):
        return value.bit_generator.state
    if isinstance(value, set | frozenset):
        return frozenset(value)
    if isinstance(value, Mapping):
        return [(key, state(item, parents)) for key, item in value.items()]
    if isinstance(value, list | tuple | np.ndarray):
        return [state(item, parents) for item in value]
    if callable(value) or not hasattr(value, "__dict__"):
        return value
    attributes = dict(vars(value))
    if type(value).__module__.startswith("diverse_lib"):
        # A cached property may be filled at any time, but must not change after that.
        for name in dir(type(value)):
            if isinstance(getattr(type(value), name, None), cached_property):
                attributes[name] = getattr(value, name)
    else:
        attributes = {
            name: item
            for name, item in attributes.items()
            if not isinstance(getattr(type(value), name, None), cached_property)
        }
    return {name: state(item, parents) for name, item in attributes.items() if name not in CACHES}


@pytest.mark.parametrize("kind", KINDS)
def test_a_run_leaves_the_problem_unchanged(kind):
    problem = KINDS[kind]()
    before = state(problem)
    dl.diverse(problem, 3, effort=0.03, objective="min")
    assert state(problem) == before


def test_a_change_deep_inside_a_problem_would_be_noticed():
    inner = matchings(24, 50, 10)
    problem = near_best(inner, 0.1)
    before = state(problem)
    inner._ends[0, 0] += 1
    assert state(problem) != before


# The contract.


def test_a_problem_has_at_most_eight_hooks_and_its_docstring_names_them():
    helpers = {"_encode", "_decode", "_vector", "_abc_impl"}
    hooks = {name for name in vars(Problem) if name[0] == "_" and name[1] != "_"} - helpers
    assert len(hooks) <= 8
    assert all(f"`{hook}`" in Problem.__doc__ for hook in hooks)
    assert Problem.__abstractmethods__ == {"_extend"}


class AnyThree(Problem):
    """Any three of the elements, written with `_extend` alone."""

    def _extend(self, gain, include, exclude):
        others = [e for e in np.argsort(-gain).tolist() if e not in include | exclude]
        missing = 3 - len(include)
        if not 0 <= missing <= len(others):
            return None
        return include | frozenset(others[:missing])


WEIGHTS = {"a": 1, "b": 2, "c": 4, "d": 7, "e": 7, "f": 12}


def test_extend_alone_is_enough_for_every_method():
    check_problem(AnyThree(WEIGHTS), subsets(WEIGHTS, 3), seed=0)
    dl.check_extension(AnyThree(WEIGHTS))


@pytest.mark.parametrize("keep", [[], [frozenset("abc")]])
@pytest.mark.parametrize("method", ["auto", "exact"])
@pytest.mark.parametrize("objective", ["sum", "min"])
def test_extend_alone_is_enough_for_every_objective(objective, method, keep):
    measure = {"sum": sum, "min": min}[objective]
    best = max(
        measure(pairwise(pair, WEIGHTS) for pair in subsets(triple, 2))
        for triple in subsets(subsets(WEIGHTS, 3), 3)
        if triple.issuperset(keep)
    )
    result = dl.diverse(AnyThree(WEIGHTS), 3, method=method, objective=objective, keep=keep)
    assert result.diversity == best == result.upper_bound


@pytest.mark.parametrize("objective", ["sum", "min"])
def test_extend_alone_is_enough_where_the_solutions_are_too_many_to_list(objective):
    problem = near_best(OnlyExtend(schedules(80, 8)), 0.1)
    result = dl.diverse(problem, 3, objective=objective, effort=0.1)
    assert len(set(result.solutions)) == 3 and all(map(problem.is_feasible, result.solutions))
    assert result.ratio > 0.7


def test_the_framework_imports_nothing_from_the_solver():
    imported = set()
    for path in (Path(dl.__file__).parent / "framework").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module:
                imported.update(node.module.split("."))
            if isinstance(node, ast.Import | ast.ImportFrom):
                imported.update(part for alias in node.names for part in alias.name.split("."))
    assert "support" in imported and "solver" not in imported


def test_an_extension_cannot_overwrite_the_weights():
    class Scribbler(Problem):
        def _extend(self, gain, include, exclude):
            gain[0] = -1
            return include

    problem = Scribbler({"a": 1})
    with pytest.raises(ValueError, match="read-only"):
        dl.diverse(problem, 1)
    assert problem._w.tolist() == [1]


def test_a_tolerance_that_could_hide_a_solution_is_refused():
    class Sloppy(dl.Family):
        _tolerance = 0.25

    with pytest.raises(ValueError, match="_tolerance"):
        dl.diverse(Sloppy(["a", "abcd"]), 2)
