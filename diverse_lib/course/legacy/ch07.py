"""What only earlier releases of chapter 07 call."""

import random
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, combinations_with_replacement
from typing import Any

import networkx as nx

from ...drawing.canvas import WIDTH, Picture, panel
from ...drawing.film import Film
from ...problems.cuts import MinimumCuts
from ...solver.entry import diverse
from ..ch07.boards import mark_cuts
from ..ch07.linking import NETWORKS, Linking, State
from ..ch07.maps import MAX_K, instance
from ..checker import Verdict, check, same_as
from ..controls import menu, slider
from ..stepper import Stepper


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


def helper_graph() -> Stepper:
    """The algorithm's rounds alone."""

    def film(network: str, k: int) -> Film:
        rules = Linking(network, k)
        states = [State(said="Each link of the helper graph is a minimum cut.")]
        states += rules.show_me(rules.start)
        sentences = [*map(rules.sentence, states)]
        return Film(rules.picture, sentences, lambda j: rules.paint(states[j], False), cover=2)

    return Stepper(film, network=menu("network", NETWORKS), k=slider("k", 2, MAX_K, 4))


def cut_map(name: str, cuts: Sequence[frozenset[Any]], height: int = 340) -> Picture:
    """Some minimum cuts on the map of a network."""
    board = instance(name)[1]
    picture = Picture(
        f"The network “{name}”, with {len(cuts)} of its minimum cuts. Edges with the same label "
        "form a cut: if they fail together, the network falls in two.",
        height,
    )
    ax = panel(picture, (0, 0, WIDTH, height))
    board.base(ax, labels=True, written={e: "Y₁" for cut in cuts for e in sorted(cut)})
    board.label(ax, *mark_cuts(board, ax, cuts))
    return picture
