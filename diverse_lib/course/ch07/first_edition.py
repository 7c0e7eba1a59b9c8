"""The checkers that saved copies of chapter 07 call."""

import random
from collections.abc import Callable, Iterator
from itertools import combinations, combinations_with_replacement
from typing import Any

import networkx as nx

from ...problems.cuts import MinimumCuts
from ...solver.entry import diverse
from ..checker import Verdict, check, same_as


def check_best_bridges(answer: Callable[..., Any]) -> Verdict:
    def cases() -> Iterator[tuple[nx.Graph, dict[Any, int], int]]:
        for seed in range(40):
            rng, G = random.Random(seed), nx.cycle_graph(3 + seed % 2)
            for _ in range(extra := 2 + seed // 8):
                G.add_edge(rng.randrange(len(G)), len(G))
            yield G, {e: rng.randint(1, 9) for e in G.edges}, rng.randint(2, extra)

    def truth(G: nx.Graph, w: dict[Any, int], k: int) -> float:
        weighted = nx.Graph((u, v, {"weight": w[u, v]}) for u, v in G.edges)
        return diverse(MinimumCuts(weighted), k, method="exact").diversity

    return check(answer, cases(), same_as(truth))


def check_clique_of(answer: Callable[..., Any]) -> Verdict:
    def cases() -> Iterator[tuple[nx.Graph, Any]]:
        for seed in range(40):
            rng, G = random.Random(seed), nx.cycle_graph(4 + seed // 8)
            G.add_edges_from(rng.sample(list(combinations(range(1, len(G)), 2)), seed % 3))
            yield G, rng.choice(list(G.edges))

    def truth(G: nx.Graph, e: Any) -> set[Any]:
        return {e}.union(*(cut for cut in MinimumCuts(G).cuts() if e in cut))

    return check(answer, cases(), same_as(truth))


def check_can_be_degrees(answer: Callable[..., Any]) -> Verdict:
    lists = (c for n in range(1, 6) for c in combinations_with_replacement(range(n + 1), n))
    return check(answer, [(list(degrees),) for degrees in lists], same_as(nx.is_graphical))
