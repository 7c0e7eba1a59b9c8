"""The checkers of chapter 06 on exchange graphs: their arrows, and their best path."""

import random
from collections.abc import Callable, Collection, Iterator
from functools import partial
from itertools import pairwise, product
from typing import Any

import networkx as nx

from ...inputs.examples.matroids import Pair
from ...problems.matroids.augmenting import Augmentation, augmentations
from ..checker import Verdict, check, same_as
from .exchanges import onward
from .instances import GAINS, Gain, clash_puzzle, puzzle, staffing

MAX_SUMS = 100_000
LAYERS, WIDTH = 11, 3  # Of the graph that has too many paths to try.


class Oracle:
    """One rule of a pair, which prints as its words."""

    def __init__(self, pair: Pair, side: int) -> None:
        self.test, self.words = partial(pair.obeys, side), pair.rules[side]
        self.edges = f" among {pair.ends}" if pair.coloured and not side else ""

    def __call__(self, elements: Collection[str]) -> bool:
        return self.test(set(elements))

    def __deepcopy__(self, memo: object) -> "Oracle":
        return self

    def __repr__(self) -> str:
        return f"<{self.words}{self.edges}>"


def exchange_graphs(seeds: int) -> Iterator[tuple[Pair, Gain, Augmentation]]:
    """Those that the algorithm meets. The gains are small, so that many paths tie."""
    runs = [clash_puzzle()]
    pairs = [staffing(dict.fromkeys(("A1", "A2", "B1", "B2"), 0)), *(puzzle(k)[0] for k in GAINS)]
    for pair, seed in product(pairs, range(seeds)):
        rng = random.Random(seed)
        runs.append((pair, {e: rng.randint(-1, 2) for e in sorted(pair.ends)}))
    for pair, gain in runs:
        for graph in augmentations(*pair.matroids, gain):
            yield pair, gain, graph


def check_is_augmenting(answer: Callable[..., Any]) -> Verdict:
    """Walks that mostly follow the arrows, but may begin, turn or stop in the wrong place."""
    rng, cases, truth = random.Random(0), [], {}
    for pair, gain, graph in exchange_graphs(3):
        oracles = Oracle(pair, 0), Oracle(pair, 1)
        walks = [graph.path, graph.path[::-1], graph.path[:-1], graph.path[2:]]
        for _, *path, _ in nx.all_simple_paths(as_digraph(graph, gain)[0], "start", "end"):
            if len(path) == 5:  # It may clash. With its members in the other order, it flips alike.
                walks += [path, [path[i] for i in (0, 3, 2, 1, 4)]]
        for _ in range(8):
            walk: list[str] = []
            for i in range(rng.choice((1, 3, 3, 5))):
                column = [e for e in gain if (e in graph.chosen) == i % 2 and e not in walk]
                ahead = onward(graph, walk[-1]) if walk else graph.sources
                ahead = [e for e in ahead if e in column and rng.random() < 0.8] or column
                if not ahead:
                    break
                walk.append(rng.choice(ahead))
            walks.append(walk)
        for walk in filter(None, walks):
            alternates = all((e in graph.chosen) == i % 2 for i, e in enumerate(walk))
            # A second start, or an end before the last, could be read either way.
            doubtful = {*walk[1:]} & {*graph.sources} or {*walk[:-1]} & {*graph.sinks}
            if alternates and not doubtful:
                joined = all(v in onward(graph, u) for u, v in pairwise(walk))
                right = joined and walk[0] in graph.sources and walk[-1] in graph.sinks
                cases.append((walk, set(graph.chosen), *oracles))
                truth[tuple(walk), oracles] = right
    return check(answer, cases, same_as(lambda walk, _, *oracles: truth[tuple(walk), oracles]))


def as_digraph(graph: Augmentation, gain: Gain) -> tuple[nx.DiGraph, dict[str, int]]:
    D = nx.DiGraph([*graph.first_arcs, *graph.second_arcs])
    D.add_nodes_from(["start", "end"])
    D.add_edges_from([*(("start", y) for y in graph.sources), *((y, "end") for y in graph.sinks)])
    return D, {e: -gain[e] if e in graph.chosen else gain.get(e, 0) for e in D}


def fault_of_path(path: Any, D: nx.DiGraph, worth: Gain, best: list[str]) -> str | None:
    whole = ["start", *path, "end"]
    if len(set(whole)) < len(whole) or not all(D.has_edge(*arc) for arc in pairwise(whole)):
        return "That is no path from a start to an end. Leave out 'start' and 'end' themselves."
    if sum(worth[e] for e in path) < sum(worth[e] for e in best):
        return f"{best} gains more."
    return f"{best} gains as much, and is shorter." if len(path) > len(best) else None


def counted(worth: Gain) -> dict[str, int]:
    """The same numbers, but they and all that is made of them allow only `MAX_SUMS` sums."""
    left = MAX_SUMS

    def counting(name: str) -> Callable[..., Any]:
        def operate(*numbers: int) -> Any:
            nonlocal left
            if (left := left - 1) < 0:
                raise RuntimeError(f"more than {MAX_SUMS:,} sums. Do not try every path.")
            result = getattr(int, name)(*numbers)
            return result if result is NotImplemented else number(result)

        return operate

    names = [f"__{name}__" for name in ("add", "radd", "sub", "rsub", "mul", "rmul", "neg")]
    number = type("number", (int,), {name: counting(name) for name in names})
    return {e: number(value) for e, value in worth.items()}


def check_fast_path(answer: Callable[..., Any]) -> Verdict:
    def fault(path: Any, D: nx.DiGraph, worth: Gain) -> str | None:
        paths = (p[1:-1] for p in nx.all_simple_paths(D, "start", "end"))
        best = max(paths, key=lambda p: (sum(worth[e] for e in p), -len(p)))
        return fault_of_path(path, D, worth, best)

    cases = [as_digraph(graph, gain) for _, gain, graph in exchange_graphs(8) if graph.path]
    # Two paths of different lengths that gain the same.
    for route in ("abcde", "edcba"):
        D = nx.path_graph(["start", *route, "end"], nx.DiGraph)
        D.add_edges_from([("start", "f"), ("f", "g"), ("g", route[-1])])
        for f, g in (0, 0), (-2, 2), (2, -2):
            cases.append((D, dict.fromkeys(D, 0) | {"f": f, "g": g}))
    if (verdict := check(answer, cases, fault)).status != "passed":
        return verdict
    rng = random.Random(0)
    layers = [[f"{i}.{j}" for j in range(WIDTH)] for i in range(LAYERS)]
    D = nx.DiGraph([a for ab in pairwise([["start"], *layers, ["end"]]) for a in product(*ab)])
    worth = {"start": 0, "end": 0} | {e: rng.randint(-9, 9) for layer in layers for e in layer}
    best = [max(layer, key=worth.__getitem__) for layer in layers]
    try:
        complaint = fault_of_path(answer(D.copy(), counted(worth)), D, worth, best)
    except Exception as error:
        complaint = f"It stopped with {type(error).__name__}: {error}"
    if complaint:
        where = f"a graph with {WIDTH**LAYERS:,} paths"
        return Verdict("failed", f"✗ Right on the small cases, but not on {where}. {complaint}")
    return Verdict("passed", f"✓ Right on all {len(cases) + 1} cases, without trying every path.")
