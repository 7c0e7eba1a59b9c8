"""The checkers of chapter 12."""

import random
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import combinations, pairwise
from typing import Any

import networkx as nx

from ...problems.custom import Custom
from ...problems.listed import Family
from ..checker import Verdict, check, same_as, shown

Route = frozenset[frozenset[str]]


class Rationed(Custom):
    """A family that answers one extension more than its largest solution has elements."""

    def __init__(self, sets: list[frozenset[str]]) -> None:
        self.family, self.written = Family(sets), shown(sets)
        self.allowed, self.asked = 1 + max(map(len, sets)), 0
        super().__init__(self.family.weights, self.counted_extend)

    def counted_extend(
        self, gain: dict[str, float], include: frozenset[str], exclude: frozenset[str]
    ) -> frozenset[str] | None:
        """The family's answer, for as long as the ration lasts."""
        self.asked += 1
        if self.asked > self.allowed:
            raise RuntimeError(f"{self.allowed} calls of extend are enough here.")
        return self.family.extend(gain, include, exclude)

    def is_feasible(self, solution: Iterable[Hashable]) -> bool:
        """This test is free, as it is for the family that a failing case shows."""
        return self.family.is_feasible(solution)

    def __repr__(self) -> str:
        return f"dl.Family({self.written})"


def check_unavoidable(answer: Callable[..., Any]) -> Verdict:
    truth = {}
    for seed in range(30):
        rng = random.Random(seed)
        always, size = "ab"[: seed % 3], 1 + seed % 4
        sets = [frozenset([*always, *rng.sample("cdefgh", size)]) for _ in range(2 + seed % 7)]
        truth[Rationed(list(dict.fromkeys(sets)))] = frozenset.intersection(*sets)
    return check(answer, [(problem,) for problem in truth], same_as(truth.__getitem__))


def road_maps() -> Iterator[tuple[nx.Graph, list[Route]]]:
    """Made-up maps, each with its routes from S to T that are within 25% of the shortest."""
    for seed in range(40):
        rng, rows = random.Random(seed), 3 + seed % 2
        G = nx.grid_2d_graph(rows, 3)
        G = nx.relabel_nodes(G, dict(zip(G, ["S", *"ABCDEFGHIJ"[: len(G) - 2], "T"])))
        nx.set_edge_attributes(G, {e: rng.randint(3, 9) for e in G.edges}, "km")
        longest = 1.25 * nx.shortest_path_length(G, "S", "T", "km")
        paths = [
            p for p in nx.all_simple_paths(G, "S", "T") if nx.path_weight(G, p, "km") <= longest
        ]
        if len(paths) > 4:
            yield G, [frozenset(map(frozenset, pairwise(path))) for path in paths]


def check_alternatives(answer: Callable[..., Any]) -> Verdict:
    maps, cases = {}, list[tuple[str, set[Any]]]()
    for G, routes in road_maps():
        text = "from,to,km\n" + "".join(f"{u},{v},{km}\n" for u, v, km in G.edges(data="km"))
        maps[text] = G, routes
        cases.append((text, {tuple(sorted(road)) for road in routes[len(cases) % len(routes)]}))

    def fault(result: Any, text: str, today: set[tuple[str, str]]) -> str | None:
        (G, routes), kept = maps[text], frozenset(map(frozenset, today))

        def closest(chosen: Any) -> int:
            pairs = combinations(chosen, 2)
            return min(sum(G[u][v]["km"] for u, v in X ^ Y) for X, Y in pairs)

        found = [frozenset(map(frozenset, route)) for route in result]
        if len(found) != 3 or not set(found) <= set(routes):
            return "It should be three routes, each at most 25% longer than the shortest."
        if kept not in found:
            return "Today's route is not among them."
        reached, best = (
            closest(found),
            max(closest([kept, *two]) for two in combinations(routes, 2)),
        )
        return (
            None if reached == best else f"The closest pair is {reached} apart; {best} is possible."
        )

    return check(answer, cases, fault)
