"""The k most diverse cuts of two edges (Theorem 20), in time polynomial in n and k.

The *helper graph* has a vertex for each edge of G and a link for each minimum cut. By Lemma 22
we want k links that maximise Σ f(degree), where f(i) = w·i·(k − i) is concave. This is the
problem of Theorem 21, and here the helper graph is a disjoint union of cliques.

The algorithm: k times, raise two degrees in one clique by 1 (or one degree by 2), choosing the
raise of most gain after which some set of links still has those degrees.

Why it is exact. Let F be a best set of j links and F* a best set of j + 1. Split F △ F* into
trails that alternate between the two, pairing their links at each vertex for as long as both
have one left. Some trail P has one link more of F* than of F, and it ends at vertices whose
degree is higher in F*. Moving P from F* to F raises the degrees at those ends in F, lowers them
in F* and changes no other. As f is concave, F gains at least what F* loses. What is left of F*
has j links and is no better than F, so F △ P is as good as F*. Hence one raise leads from any
best set of j links to a best set of j + 1, and the raise of most gain is such a one.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement
from typing import NamedTuple

import networkx as nx

from ...framework.problem import Solution
from ...support.clock import tick
from ..integers import as_integers


class Raise(NamedTuple):
    """One round: the two vertices whose degree rose (perhaps the same), and the links since."""

    ends: tuple[int, int]
    cuts: list[Solution]


def best_pairs(cliques: list[list[int]], weights: Sequence[float], k: int) -> Iterator[Raise]:
    """The k rounds. The cliques have at least k links in all.

    k links touch at most 2k vertices, and f ≥ 0, so an untouched heavier vertex can always take
    over a lighter one's links: only the 2k heaviest of a clique matter.
    """
    cliques = [heapq.nlargest(2 * k, clique, key=weights.__getitem__) for clique in cliques]
    kept = [e for clique in cliques for e in clique]
    w = dict(zip(kept, as_integers(weights[e] for e in kept)))
    degree: Counter[int] = Counter()
    links: dict[Solution, int] = {}  # Each chosen link, and its clique.
    queue: list[tuple[int, int, int, int]] = []

    def offer(c: int) -> None:
        tick()
        for gain, u, v in raises(cliques[c], w, degree, k):
            if nx.is_graphical((degree_in(cliques[c], degree) + Counter([u, v])).values()):
                return heapq.heappush(queue, (-gain, c, u, v))
        return None

    for c in range(len(cliques)):
        offer(c)
    for _ in range(k):
        _, c, u, v = heapq.heappop(queue)
        degree.update([u, v])
        if u != v and frozenset({u, v}) not in links:
            links[frozenset({u, v})] = c
        else:
            links = {link: home for link, home in links.items() if home != c}
            links.update(dict.fromkeys(links_with(degree_in(cliques[c], degree)), c))
        yield Raise((u, v), list(links))
        offer(c)


def raises(
    clique: list[int], w: dict[int, int], degree: Counter[int], k: int
) -> list[tuple[int, int, int]]:
    """(gain, u, v) for each raise worth trying, best first. The clique is heaviest first.

    In a clique, vertices of equal degree can stand in for each other. So only the best of each
    degree is tried, and there are O(√k) different degrees.
    """
    level = defaultdict(list)
    for e in clique:
        level[degree[e]].append(e)

    def best(d: int, rise: int) -> list[tuple[int, int]]:
        slope = rise * (k - 2 * d - rise)  # f(d + rise) − f(d), over w.
        return [(slope * w[e], e) for e in (level[d][:2] if slope >= 0 else level[d][:-3:-1])]

    options = []
    for a, b in combinations_with_replacement(level, 2):
        both = best(a, 1) if a == b else [best(a, 1)[0], best(b, 1)[0]]
        if len(both) == 2:
            options.append((both[0][0] + both[1][0], both[0][1], both[1][1]))
    options += [(gain, e, e) for d in level for gain, e in best(d, 2)[:1]]
    return sorted(options, key=lambda option: -option[0])


def degree_in(clique: list[int], degree: Counter[int]) -> Counter[int]:
    return Counter({e: degree[e] for e in clique if e in degree})


def links_with(degree: Counter[int]) -> list[Solution]:
    """Distinct links with these positive degrees, by the rule of Havel and Hakimi."""
    vertices = list(degree)
    graph = nx.havel_hakimi_graph(list(degree.values()))
    return [frozenset({vertices[i], vertices[j]}) for i, j in graph.edges]
