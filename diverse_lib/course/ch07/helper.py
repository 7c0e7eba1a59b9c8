"""Theorem 20's helper graph, and the table of what each link at a vertex earns."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import Any

import networkx as nx
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from ...drawing.board import DASHES
from ...drawing.canvas import boxes, text
from ...drawing.graphs import GraphBoard
from ...drawing.palette import BAD, FAINT, GLOW, GOOD, INK, MUTED, PAPER
from ...drawing.words import listing, signed
from ...framework.indexing import to_indices
from ...problems.cuts.helper import best_pairs
from .maps import instance

LETTERS = "abcdghpqrsuvxyz"  # The chapter uses the others as symbols.
ORDINALS = ("1st", "2nd", "3rd", "4th")
Link = frozenset[str]
Links = frozenset[Link]


def degrees(links: Iterable[Link]) -> Counter[str]:
    return Counter(v for link in links for v in link)


def link_name(link: Link) -> str:
    return "".join(sorted(link))


def named(links: Iterable[Link]) -> str:
    return listing(sorted(map(link_name, links)))


class Helper:
    """The helper graph of a network with λ = 2. A vertex is a letter; a clique's heaviest first."""

    def __init__(self, network: str, k: int) -> None:
        problem, self.k = instance(network)[0], k
        self.weights = w = list(problem.weights.values())
        H = nx.Graph(tuple(to_indices(problem, cut)) for cut in problem.cuts())
        cliques = sorted(map(sorted, nx.connected_components(H)))
        by_weight = (sorted(clique, key=lambda e: -w[e]) for clique in cliques)
        self.numbered = sorted(by_weight, key=lambda clique: -len(clique))
        self.letter = dict(zip((e for clique in self.numbered for e in clique), LETTERS))
        self.cliques = [[self.letter[e] for e in clique] for clique in self.numbered]
        self.w = {v: w[e] for e, v in self.letter.items()}
        edges = list(problem.weights)
        self.edge = {v: edges[e] for e, v in self.letter.items()}

    def rounds(self) -> list[Links]:
        """The library's best sets of 0, 1, …, k links."""
        found = [[], *(step.cuts for step in best_pairs(self.numbered, self.weights, self.k))]
        return [frozenset(frozenset(self.letter[e] for e in c) for c in cuts) for cuts in found]

    def step(self, v: str, nth: int) -> float:
        """What the nth link at v earns: f(nth) − f(nth − 1)."""
        return self.w[v] * (self.k + 1 - 2 * nth)

    def total(self, links: Iterable[Link]) -> float:
        return sum(self.w[v] * m * (self.k - m) for v, m in degrees(links).items())


class HelperBoard(GraphBoard):
    """The cliques in a row, each on a circle."""

    def __init__(self, cliques: Sequence[Sequence[str]]) -> None:
        H = nx.Graph()
        for c, clique in enumerate(cliques):
            for i, v in enumerate(clique):
                angle = 2 * math.pi * (i + (len(clique) == 4) / 2) / len(clique)
                H.add_node(v, pos=(2.5 * c + math.sin(angle), math.cos(angle)))
            H.add_edges_from(combinations(clique, 2))
        super().__init__(H, {frozenset(link): link for link in H.edges})

    def base(self, ax: Axes, labels: bool = False) -> None:
        self.frame(ax, 18)
        self.mark(ax, self.lines, FAINT, 0.4)
        self.nodes(ax, self.place, PAPER, 17, edge=MUTED)
        for v, (x, y) in self.place.items():
            text(ax, x, y, v, 10)
        self.spot(ax, self.lines)

    def spot(self, ax: Axes, elements: Iterable[Any], **options: Any) -> None:
        names = {link: f"link {link_name(link)}" for link in self.lines}
        super().spot(ax, elements, names=names, **options)

    def change(self, ax: Axes, before: Links, after: Links) -> None:
        self.mark(ax, before & after, INK)
        self.mark(ax, after - before, GOOD)
        self.mark(ax, before - after, BAD, 0.8, dashed=True)


class StepTable:
    """A column for each vertex. Its links fill it from below, so a stack is as tall as a degree."""

    def __init__(self, ax: Axes, helper: Helper, cliques: Sequence[Sequence[str]]) -> None:
        self.ax, self.column = ax, {v: x for x, v in enumerate(v for c in cliques for v in c)}
        most = {v: min(len(clique) - 1, helper.k) for clique in cliques for v in clique}
        rows = max(most.values())
        ax.set(xlim=(-1.5, len(most) - 0.5), ylim=(-0.5, rows + 0.5))
        for nth in range(1, rows + 1):
            text(ax, -0.6, nth, f"{ORDINALS[nth - 1]} link", 8, color=MUTED, ha="right")
        text(ax, -0.6, 0, "weight", 8, color=MUTED, ha="right")
        for v, x in self.column.items():
            text(ax, x, 0, f"{v}: {helper.w[v]:,}", 8.5, weight="bold")
            boxes(ax, [(x, nth + 1) for nth in range(most[v])], edgecolors=FAINT, linewidths=0.6)
            for nth in range(1, most[v] + 1):
                text(ax, x, nth, signed(helper.step(v, nth)), 8.5)

    def cells(self, links: Links) -> set[tuple[int, int]]:
        return {(self.column[v], n + 1) for v, m in degrees(links).items() for n in range(m)}

    def change(self, before: Links, after: Links) -> None:
        old, new = self.cells(before), self.cells(after)
        boxes(self.ax, old & new, facecolors=FAINT)
        boxes(self.ax, new - old, facecolors=to_rgba(GOOD, 0.25), edgecolors=GOOD, linewidths=1.4)
        boxes(self.ax, old - new, edgecolors=BAD, linewidths=1.4, linestyles=[DASHES])

    def light(self, vertices: Iterable[str]) -> None:
        boxes(self.ax, [(self.column[v], 0) for v in vertices], facecolors=GLOW)
