"""The default call where it hurts: every r, other graphs and weights, short limits, large k.

Arguments choose among the tables: targets, others, local, limits and growth.
"""

import random
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple
from unittest.mock import patch

import networkx as nx
from instances import random_intervals
from measure import isolated, table

import diverse_lib as dl
from diverse_lib.framework.problem import Problem
from diverse_lib.inputs.examples import les_miserables

GRAPHS: dict[str, Callable[[int, int], nx.Graph]] = {
    "random": lambda n, seed: nx.gnm_random_graph(n, 3 * n, seed),
    "cubic": lambda n, seed: nx.random_regular_graph(3, n, seed),
    "geometric": lambda n, seed: nx.random_geometric_graph(n, (2 / n) ** 0.5, seed=seed),
    "scale-free": lambda n, seed: nx.barabasi_albert_graph(n, 3, seed),
    "complete": lambda n, seed: nx.complete_graph(n),
    "assignment": lambda n, seed: nx.complete_bipartite_graph(n // 2, n // 2),
    "Les Misérables": lambda n, seed: les_miserables(),
}
WEIGHTS: dict[str, Callable[[random.Random], float]] = {
    "whole": lambda rng: rng.randint(1, 20),
    "unit": lambda rng: 1,
    "real": lambda rng: rng.uniform(1, 20),
    "uneven": lambda rng: rng.lognormvariate(0, 3),
}


class Case(NamedTuple):
    """`kind` names a graph, or is the depth of intervals. r ≤ 0 counts down from the largest."""

    kind: str | int
    n: int
    r: int
    k: int = 10
    seed: int = 0
    weights: str = "whole"

    def problem(self) -> Problem:
        kind: Any = dl.Schedules
        if isinstance(self.kind, int):
            data: Any = random_intervals(self.n, self.kind, self.seed)
        else:
            kind, data = dl.Matchings, GRAPHS[self.kind](self.n, self.seed)
            rng = random.Random(self.seed)
            for *_, attributes in data.edges(data=True):
                attributes.setdefault("weight", WEIGHTS[self.weights](rng))
        return kind(data, self.r if self.r > 0 else kind(data)._size + self.r)


class Run(NamedTuple):
    seconds: float  # Of the processor, so that other work on the machine does not count.
    ratio: float
    diversity: float
    r: int


def solve(case: Case, options: dict[str, Any] | None = None) -> Run:
    problem = case.problem()
    with patch("time.monotonic", time.process_time):  # The time limit counts the same seconds.
        started = time.process_time()
        result = dl.diverse(problem, case.k, progress=False, **options or {})
    size = len(result.solutions[0])
    return Run(time.process_time() - started, result.ratio, result.diversity, size)


def solve_all(cases: list[Case], options: dict[str, Any] | None) -> list[Run]:
    return [solve(case, options) for case in cases]


def worst(name: str, cases: list[Case], options: dict[str, Any] | None = None) -> list[object]:
    runs, _, megabytes = isolated(solve_all, cases, options)
    slowest, ratio = max(runs), int(min(run.ratio for run in runs) * 10_000) / 10_000
    seconds = f"{slowest.seconds:.1f} (r = {slowest.r:,})"
    return [name, len(runs), seconds, f"{ratio:.4f}", f"{megabytes:.0f}"]


def sweep(kind: str | int, n: int, sizes: list[int], k: int = 10, **more: Any) -> list[Case]:
    """Each r has a seed of its own."""
    return [Case(kind, n, r, k, seed, **more) for seed, r in enumerate(sizes)]


def targets() -> Iterator[list[object]]:
    every = [*range(50, 451, 50), 460, 470, 480, 485, 490, -4, -3, -2, -1, 0, 0, 0]
    for name, cases, options, target in [
        ("300 × 300, perfect", sweep("assignment", 600, [0] * 3), None, "5 s, 0.9995"),
        ("1,000 nodes, r from 50 up", sweep("random", 1000, every), None, "8 s, 0.995"),
        ("10,000 nodes", sweep("random", 10_000, [4100] * 2), None, "60 s, 0.99"),
        (
            "1,000 nodes, k = 20, `time_limit=1`",
            sweep("random", 1000, [250] * 3, 20),
            {"time_limit": 1},
            "1.5 s, 0.9",
        ),
        ("10,000 intervals, 80 deep, k = 20", sweep(80, 10_000, [200] * 5, 20), None, "4 s, 0.995"),
    ]:
        yield [*worst(name, cases, options), target]


def others() -> Iterator[list[object]]:
    for weights in ("unit", "real", "uneven"):
        cases = sweep("random", 1000, [400, 480, 0], weights=weights)
        yield worst(f"1,000 nodes, {weights} weights", cases)
    for kind, n in ("geometric", 1000), ("scale-free", 1000), ("complete", 300):
        yield worst(f"{kind.capitalize()}, {n:,} nodes", sweep(kind, n, [n * 2 // 5, -10, 0]))
    yield worst("300 × 300, real weights", sweep("assignment", 600, [-20, 0], weights="real"))
    yield worst("10,000 nodes, largest r", [Case("random", 10_000, 0)])
    deep = [case for depth in (10, 80, 300) for case in sweep(depth, 10_000, [-60, -10, 0], 20)]
    yield worst("10,000 intervals, 10 to 300 deep, k = 20", deep)


def local() -> Iterator[list[object]]:
    """Where the default does not run Algorithm 1."""
    for name, cases in [
        ("1,000 nodes, k = 10", sweep("random", 1000, [470, 0])),
        ("1,000 nodes, unit weights, k = 10", sweep("random", 1000, [485], weights="unit")),
        ("1,000 nodes, uneven weights, k = 10", sweep("random", 1000, [470], weights="uneven")),
        ("Geometric, 1,000 nodes, k = 10", sweep("geometric", 1000, [450])),
        ("Les Misérables, k = 40", sweep("Les Misérables", 77, [25], 40)),
        ("10,000 intervals, 80 deep, k = 20", sweep(80, 10_000, [300], 20)),
    ]:
        pairs = [(solve(case), solve(case, {"method": "local"})) for case in cases]
        least = min(ours.diversity / theirs.diversity for ours, theirs in pairs)
        seconds = (f"{max(runs).seconds:.1f}" for runs in zip(*pairs))
        yield [name, f"{least:.4f}", *seconds]


def limits() -> Iterator[list[object]]:
    for name, case in [
        ("1,000 nodes, largest r", Case("random", 1000, 0)),
        ("Geometric, 1,000 nodes", Case("geometric", 1000, 470)),
        ("10,000 intervals, k = 50", Case(80, 10_000, 300, 50)),
    ]:
        first = solve(case, {"time_limit": 0})
        runs = {t: solve(case, {"time_limit": t}) for t in (0.5, 0.75, 1, 1.5, 2)}
        late = max(run.seconds / t - 1 for t, run in runs.items() if t > first.seconds)
        yield [name, f"{first.seconds:.2f}", f"{first.ratio:.3f}", f"{max(late, 0):.1%}"]


def growth() -> Iterator[list[object]]:
    for name, cases in [
        (
            "90 nodes, r = 36: k = 10, 100, 1,000",
            [Case("random", 90, 36, 10**i) for i in (1, 2, 3)],
        ),
        (
            "30 nodes, r = 14: k = 10, 100, 1,000",
            [Case("random", 30, 14, 10**i) for i in (1, 2, 3)],
        ),
        (
            "1,000 nodes, r = 300: k = 10, 100, 1,000",
            [Case("random", 1000, 300, 10**i) for i in (1, 2, 3)],
        ),
        ("1,000 and 10,000 nodes, r = 0.41n", [Case("random", n, n * 41 // 100) for n in SIZES]),
        ("600 intervals, r = 60: k = 10, 100, 1,000", [Case(8, 600, 60, 10**i) for i in (1, 2, 3)]),
        (
            "1,000, 10,000 and 100,000 intervals, r = n/50, k = 20",
            [Case(80, n, n // 50, 20) for n in (*SIZES, 10**5)],
        ),
    ]:
        runs = [isolated(solve, case) for case in cases]
        seconds = ", ".join(f"{run.value.seconds:.2f}" for run in runs)
        megabytes = ", ".join(f"{run.megabytes:.0f}" for run in runs)
        yield [name, seconds, megabytes, f"{min(run.value.ratio for run in runs):.4f}"]


SIZES = 1000, 10_000
WORST = ["Work", "Runs", "Seconds, worst", "Certified, worst", "MB"]
TABLES = {
    targets: [*WORST, "Target"],
    others: WORST,
    local: ["Work", 'Diversity over `"local"`, least', "Seconds", '`"local"`, seconds'],
    limits: ["Work", "First k, seconds", "Certified then", "Past the limit, worst"],
    growth: ["Work", "Seconds", "MB", "Certified, worst"],
}

if __name__ == "__main__":
    for rows, header in TABLES.items():
        if rows.__name__ in sys.argv[1:] or not sys.argv[1:]:
            table(header, rows())
