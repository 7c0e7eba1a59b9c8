"""The checkers of chapter 05."""

import random
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import combinations, product
from typing import Any

import networkx as nx

from ...drawing.words import signed
from ..checker import Verdict, check, shown


def matchings(edges: Iterable[Any], r: int) -> list[tuple[Any, ...]]:
    """All matchings of size r, found by trying every set of r edges."""
    return [X for X in combinations(edges, r) if len({v for e in X for v in e}) == 2 * r]


def small_graphs(count: int, most: int) -> Iterator[tuple[nx.Graph, int, random.Random]]:
    """A graph on 3 to `most` nodes, none of them isolated, an r, and a source of choices."""
    for seed in range(count):
        rng = random.Random(seed)
        pairs = list(combinations("abcdefg"[: 3 + seed % (most - 2)], 2))
        G = nx.Graph(sorted(rng.sample(pairs, rng.randint(2, min(len(pairs), 8)))))
        yield G, rng.randint(1, len(G) // 2), rng


def not_a_solution(M: Collection[Any], gain: dict[Any, int], r: int, must: set[str]) -> str | None:
    """Why the edges M are not a matching of size r that covers `must`, if they are not."""
    for u, v in M:
        if (u, v) not in gain and (v, u) not in gain:
            return f"{shown((u, v))} is not an edge of the graph. Return only the real edges."
    ends = [v for e in M for v in e]
    for v in sorted(ends):
        if ends.count(v) > 1:
            return f"That is not a matching, because it uses the node {shown(v)} more than once."
    if len(M) != r:
        return f"The size of that matching is {len(M)}, and it must be r = {r}."
    if uncovered := must.difference(ends):
        return f"That matching does not cover the node {shown(min(uncovered))}, which is in must."
    return None


def check_best_covering(answer: Callable[..., Any]) -> Verdict:
    """Check `best_covering(gain, r, must)` against every matching of size r."""

    def fault(result: Any, gain: dict[Any, int], r: int, must: set[str]) -> str | None:
        def total(M: Iterable[Any]) -> int:
            return sum(gain[u, v] if (u, v) in gain else gain[v, u] for u, v in M)

        if result is not None and (reason := not_a_solution(result, gain, r, must)):
            return reason
        allowed = [M for M in matchings(gain, r) if must <= {v for e in M for v in e}]
        if not allowed:  # Then the result is None, since anything else was refused above.
            return None
        best = max(allowed, key=total)
        better = f"{shown(set(best))} covers must and has the gain {signed(total(best))}"
        if result is None:
            return f"But there is a solution: {better}."
        if total(result) < total(best):
            return f"Its gain is {signed(total(result))}, but {better}."
        return None

    cases = [
        ({e: rng.randint(-9, 9) for e in G.edges}, r, set(rng.sample(list(G), rng.randint(1, 2))))
        for G, r, rng in small_graphs(60, 7)
    ]
    return check(answer, cases, fault)


def check_perfect_matchings_of_H(answer: Callable[..., Any]) -> Verdict:
    """Check `perfect_matchings_of_H(n, r, count)` against a count of them, one by one."""
    counted = {}
    for G, r, _ in small_graphs(40, 6):
        dummies = range(len(G) - 2 * r)
        perfect = matchings([*G.edges, *product(dummies, G)], r + len(dummies))
        counted[len(G), r, len(matchings(G.edges, r))] = len(perfect)

    def fault(result: Any, n: int, r: int, count: int) -> str | None:
        right = counted[n, r, count]
        if result == right:
            return None
        if not count:
            return f"The graph has no matching of size {r}, so H has no perfect matching."
        return (
            f"H has {n} − 2 · {r} = {n - 2 * r} dummies, and they are different nodes. The number "
            f"of ways to give them partners is {right // count} for each matching of size {r}, so "
            f"the right result is {right}."
        )

    return check(answer, counted, fault)
