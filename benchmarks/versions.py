"""Compare the default method of this checkout with that of another, in one run.

    git worktree add ../before COMMIT
    python benchmarks/versions.py ../before [WORD]

Each version runs in a process of its own, and the two take turns on every instance, so that a
drift in the machine's speed affects both alike. A word selects the groups whose names contain it.
"""

import json
import os
import random
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import fmean
from typing import Any, NamedTuple

import instances
import models
import networkx as nx
import numpy as np
import routes
from measure import table

import diverse_lib as dl
from diverse_lib.inputs.examples import les_miserables, with_weights

#: Makes a problem, and gives it with k and further arguments of `diverse`.
Case = Callable[[], tuple[Any, int, dict[str, Any]]]


class Outcome(NamedTuple):
    """What one version did on one instance."""

    diversity: float
    certified: float
    seconds: float


def mid_sized(seed: int, gap: float = 0, objective: str = "sum", keep: bool = False) -> Any:
    instance = next(instances.mid_sized(1, 2000 + seed))
    problem: Any = instance.problem
    options: dict[str, Any] = {"objective": objective}
    if gap:
        rng = random.Random(seed)
        problem = dl.NearBest(
            problem, score={e: rng.randint(1, 20) for e in problem.weights}, gap=gap
        )
    if keep:
        options["keep"] = [problem.extend(problem.weights)]
    return problem, instance.k, options


def large(name: str) -> Any:
    instance = instances.LARGE[name].make(100)
    return instance.problem, instance.k, {}


def nearly_perfect(make_graph: Callable[[], nx.Graph]) -> Any:
    G = with_weights(make_graph(), 20, 0)
    largest = len(nx.max_weight_matching(G, weight=None))
    return dl.Matchings(G, largest - 1), 10, {}


def program(make_model: Callable[..., models.Model], size: int, k: int) -> Any:
    model = make_model(size, np.random.default_rng(size + k))
    return dl.BinaryProgram(model.cost, model[1:4], gap=model.gap), k, {}


def trip(blocks: int, objective: str) -> Any:
    G = routes.town(60, blocks)
    nodes = max(nx.strongly_connected_components(G), key=len)
    source = min(v for v in nodes if v % 60 + blocks < 60 and v + 61 * blocks in nodes)
    target = source + 61 * blocks
    problem = dl.ShortestPaths(G, source, target, weight="length", length="travel_time", gap=0.25)
    return problem, 3, {"objective": objective}


def groups() -> dict[str, list[Case]]:
    """The instances, by kind. All are made up, except for Les Misérables."""
    small_models = [(models.knapsack, 60), (models.set_cover, 40), (models.assignment, 20)]
    small_models.append((models.line_up, 100))
    return {
        "Mid-sized matchings and schedules": [partial(mid_sized, seed) for seed in range(20)],
        "Mid-sized, one kept": [partial(mid_sized, seed, keep=True) for seed in range(8)],
        "Large matchings and schedules": [partial(large, name) for name in instances.LARGE],
        "Nearly perfect matchings": [
            partial(nearly_perfect, lambda: nx.random_geometric_graph(400, 0.075, seed=0)),
            partial(nearly_perfect, lambda: nx.barabasi_albert_graph(400, 3, seed=0)),
            partial(nearly_perfect, lambda: nx.gnm_random_graph(400, 1200, seed=0)),
        ],
        "Large k": [
            lambda: (dl.Matchings(les_miserables(), 25), 40, {}),
            lambda: (instances.random_matchings(90, 280, 36, 200).problem, 200, {}),
        ],
        "Routes in a grid": [
            lambda: (dl.ShortestPaths(nx.grid_2d_graph(10, 10), (0, 0), (9, 9)), 10, {}),
            lambda: (dl.ShortestPaths(nx.grid_2d_graph(20, 20), (0, 0), (19, 19)), 10, {}),
        ],
        "Closest pair": [partial(mid_sized, seed, objective="min") for seed in range(8)],
        "Gap of 10%": [partial(mid_sized, seed, 0.1) for seed in range(8)],
        "Gap of 10%, closest pair": [partial(mid_sized, seed, 0.1, "min") for seed in range(8)],
        "Routes with a gap": [partial(trip, b, o) for b in (15, 40) for o in ("sum", "min")],
        "0/1 programs": [partial(program, *model, k) for model in small_models for k in (3, 8)],
    }


def serve() -> None:
    """Solve the instances that the parent process names, with the version on PYTHONPATH."""
    cases = groups()
    for line in sys.stdin:
        group, number = json.loads(line)
        problem, k, options = cases[group][number]()
        started = time.process_time()
        result = dl.diverse(problem, k, progress=False, **options)
        print(
            json.dumps([result.diversity, result.ratio, time.process_time() - started]), flush=True
        )


class Version:
    """A process that has imported the library from one checkout."""

    def __init__(self, checkout: Path) -> None:
        environment = os.environ | {"PYTHONPATH": str(checkout), "OPENBLAS_NUM_THREADS": "1"}
        command, pipe = [sys.executable, __file__, "--serve"], subprocess.PIPE
        self.process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, env=environment, text=True
        )

    def solve(self, group: str, number: int) -> Outcome:
        assert self.process.stdin is not None and self.process.stdout is not None
        print(json.dumps([group, number]), file=self.process.stdin, flush=True)
        return Outcome(*json.loads(self.process.stdout.readline()))


def rows(other: Path, word: str) -> Iterator[list[object]]:
    versions = Version(other.resolve()), Version(Path(__file__).resolve().parent.parent)
    for group, cases in groups().items():
        if word not in group:
            continue
        pairs = [[version.solve(group, i) for version in versions] for i in range(len(cases))]
        shares = [new.diversity / old.diversity for old, new in pairs]
        certified = [fmean(pair[side].certified for pair in pairs) for side in (0, 1)]
        seconds = [sum(pair[side].seconds for pair in pairs) for side in (0, 1)]
        yield [
            group,
            len(cases),
            f"{fmean(shares):.4f}",
            f"{min(shares):.4f}",
            f"{certified[0]:.4f} → {certified[1]:.4f}",
            f"{seconds[1] / seconds[0]:.2f}",
            f"{max(new.seconds / max(old.seconds, 0.1) for old, new in pairs):.2f}",
        ]


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    elif sys.argv[1] == "--serve":
        serve()
    else:
        header = ["Work", "Runs", "Diversity over the other's, mean", "Worst", "Certified, mean"]
        header += ["Time over the other's", "Worst, counting at least 0.1 s for the other"]
        table(header, rows(Path(sys.argv[1]), " ".join(sys.argv[2:])))
