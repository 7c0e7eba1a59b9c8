"""The checkers of chapter 13. Each hands over one function, and counts its calls."""

import random
from collections.abc import Callable, Iterator
from itertools import combinations
from string import ascii_lowercase
from typing import Any

import networkx as nx

from ..checker import Verdict, check, same_as, shown

Sets = list[frozenset[str]]
Numbers = dict[str, Any]
MAX_CALLS, ACCURACY = 30, 0.01  # For the search on μ.


class Onward:
    """The ways to make a route one road longer, each with its whole length."""

    def __init__(self, G: nx.Graph) -> None:
        self._G, self._calls, self._most = G, 0, float("inf")

    def __call__(self, route: str) -> list[tuple[str, int]]:
        self._calls += 1
        if self._calls > self._most:
            raise RuntimeError(
                f"onward was called more than {self._most} times. Drop a route as soon as it "
                "cannot reach the target within the budget."
            )
        longer = (route + v for v in self._G[route[-1]] if v not in route)
        return [(way, nx.path_weight(self._G, list(way), "weight")) for way in longer]

    def __repr__(self) -> str:
        return f"<roads {' '.join(f'{u}{v}{km}' for u, v, km in self._G.edges(data='weight'))}>"


def within(source: str, target: str, budget: int, to_go: Numbers, onward: Onward) -> set[str]:
    found, waiting = set(), [source]
    while waiting:
        if (route := waiting.pop())[-1] == target:
            found.add(route)
        else:
            waiting += [way for way, km in onward(route) if km + to_go[way[-1]] <= budget]
    return found


def trips() -> Iterator[tuple[str, str, int, Numbers, Onward]]:
    for seed in range(40):
        rng, grid = random.Random(seed), nx.grid_2d_graph(2 + seed % 3, 2 + seed % 4)
        G = nx.relabel_nodes(grid, dict(zip(grid, ascii_lowercase)))
        nx.set_edge_attributes(G, {e: rng.randint(1, 4) for e in G.edges}, "weight")
        target = max(G)
        to_go = dict(sorted(nx.shortest_path_length(G, target, weight="weight").items()))
        trip, onward = ("a", target, to_go["a"] + rng.randint(0, 6), to_go), Onward(G)
        found = within(*trip, counted := Onward(G))
        onward._most = 2 * (counted._calls + len(found))
        yield *trip, onward


def check_good_routes(answer: Callable[..., Any]) -> Verdict:
    def fault(result: Any, *case: Any) -> str | None:
        truth = sorted(within(*case[:4], Onward(case[4]._G)))  # type: ignore[call-arg]
        return None if sorted(result) == truth else f"The right routes are {shown(truth)}."

    return check(answer, trips(), fault)


class Best:
    """The reader's only view of a family: its solution of greatest gain, a few times."""

    def __init__(self, family: Sets, most: int) -> None:
        self._family, self._most, self._calls = family, most, 0

    def __call__(self, gain: Numbers) -> frozenset[str]:
        self._calls += 1
        if self._calls > self._most:
            times = "once" if self._most == 1 else f"{self._most} times"
            raise RuntimeError(f"best may be called only {times}.")
        return max(self._family, key=lambda X: sum(gain[e] for e in X))

    def __repr__(self) -> str:
        return f"<best of {shown(self._family)}>"


def families() -> Iterator[tuple[random.Random, str, Sets]]:
    for seed in range(80):
        rng, letters = random.Random(seed), "abcdef"[: 3 + seed % 4]
        pool = [frozenset(c) for size in (1, 2, 3) for c in combinations(letters, size)]
        yield rng, letters, rng.sample(pool, rng.randint(4, min(len(pool), 12)))


def check_newcomer_bound(answer: Callable[..., Any]) -> Verdict:
    def truth(held: Sets, shares: list[float], w: Numbers, best: Best) -> float:
        pairs = list(zip(held, shares))
        return max(sum(s * w[e] for Y, s in pairs for e in X ^ Y) for X in best._family)

    cases = []
    for rng, letters, family in families():
        shares = rng.choice([[0.5, 0.5], [0.75, 0.25], [0.125, 0.875], [0.25, 0.125, 0.625]])
        w = {e: rng.randint(1, 5) for e in letters}
        cases.append((family[: len(shares)], shares, w, Best(family, 1)))
    return check(answer, cases, same_as(truth))


def lowest(gain: Numbers, score: Numbers, floor: int, best: Best) -> float:
    """The bound is the highest of some lines, so it is least at 0 or where two of them cross."""
    lines = {(sum(gain[e] for e in X), sum(score[e] for e in X) - floor) for X in best._family}
    crossings = [(b - a) / (s - t) for (a, s), (b, t) in combinations(lines, 2) if s != t]
    return min(max(a + mu * s for a, s in lines) for mu in [0, *crossings] if mu >= 0)


def check_lowest_bound(answer: Callable[..., Any]) -> Verdict:
    def fault(result: Any, *case: Any) -> str | None:
        truth = lowest(*case)
        return None if abs(result - truth) <= ACCURACY else f"The lowest bound is {truth:.5g}."

    cases = []
    for rng, letters, family in families():
        gain, score = ({e: rng.randint(low, 9) for e in letters} for low in (-9, 1))
        floor = max(sum(score[e] for e in X) for X in family) - rng.randint(1, 4)
        cases.append((gain, score, floor, Best(family, MAX_CALLS)))
    return check(answer, cases, fault)
