"""The k most diverse cuts of two edges (Theorem 20), in time polynomial in n and k.

The *helper graph* has a vertex for each edge of G and a link for each minimum cut. By Lemma 22
we want k links that maximise Σ f(degree), where f(i) = w·i·(k − i) is concave. This is the
problem of Theorem 21, and here the helper graph is a disjoint union of cliques.

The algorithm: k times, raise two degrees in one clique by 1 (or one degree by 2), choosing the
raise of greatest improvement after which some set of links still has those degrees.

Why it is exact. Let F be a best set of j links and F* a best set of j + 1. Split F △ F* into
trails that alternate between the two, pairing their links at each vertex for as long as both
have one left. Some trail P has one link more of F* than of F, and it ends at vertices whose
degree is higher in F*. Moving P from F* to F raises the degrees at those ends in F, lowers them
in F* and changes no other. As f is concave, F improves by at least what F* loses. What is left
of F* has j links and is no better than F, so F △ P is as good as F*. Hence one raise leads from any
best set of j links to a best set of j + 1, and the raise of greatest improvement is such a one.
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
    """One round: the two vertices whose degree rose (perhaps the same), and all links after it."""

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

    def queue_best_raise(c: int) -> None:
        """Queue the best raise in clique c after which some set of links has the new degrees."""
        tick()
        for improvement, u, v in raises(cliques[c], w, degree, k):
            if nx.is_graphical((degree_in(cliques[c], degree) + Counter([u, v])).values()):
                heapq.heappush(queue, (-improvement, c, u, v))
                return

    for c in range(len(cliques)):
        queue_best_raise(c)
    for _ in range(k):
        _, c, u, v = heapq.heappop(queue)
        degree.update([u, v])
        if u != v and frozenset({u, v}) not in links:
            links[frozenset({u, v})] = c
        else:  # No single new link gives these degrees, so choose the clique's links afresh.
            links = {link: home for link, home in links.items() if home != c}
            links.update(dict.fromkeys(links_with(degree_in(cliques[c], degree)), c))
        yield Raise((u, v), list(links))
        queue_best_raise(c)


def raises(
    clique: list[int], w: dict[int, int], degree: Counter[int], k: int
) -> list[tuple[int, int, int]]:
    """(improvement, u, v) for each useful raise, best first. The clique is heaviest first.

    In a clique, vertices of equal degree can stand in for each other. So only the best of each
    degree is tried, and there are O(√k) different degrees.
    """
    with_degree = defaultdict(list)
    for e in clique:
        with_degree[degree[e]].append(e)

    def best_two(d: int, rise: int) -> list[tuple[int, int]]:
        """(improvement, vertex) for the two vertices of degree d that it is best to raise."""
        slope = rise * (k - 2 * d - rise)  # f(d + rise) − f(d), divided by the weight.
        heaviest, lightest = with_degree[d][:2], with_degree[d][-2:][::-1]
        return [(slope * w[e], e) for e in (heaviest if slope >= 0 else lightest)]

    options = []
    for a, b in combinations_with_replacement(with_degree, 2):
        pair = best_two(a, 1) if a == b else [best_two(a, 1)[0], best_two(b, 1)[0]]
        if len(pair) == 2:
            (improvement_at_u, u), (improvement_at_v, v) = pair
            options.append((improvement_at_u + improvement_at_v, u, v))
    for d in with_degree:
        improvement, e = best_two(d, 2)[0]
        options.append((improvement, e, e))
    return sorted(options, key=lambda option: -option[0])


def degree_in(clique: list[int], degree: Counter[int]) -> Counter[int]:
    """The degrees of those vertices of the clique that have a link."""
    return Counter({e: degree[e] for e in clique if e in degree})


def links_with(degree: Counter[int]) -> list[Solution]:
    """Distinct links with these positive degrees, by the rule of Havel and Hakimi."""
    vertices = list(degree)
    graph = nx.havel_hakimi_graph(list(degree.values()))
    return [frozenset({vertices[i], vertices[j]}) for i, j in graph.edges]
