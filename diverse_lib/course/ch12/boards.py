"""Where the reader's elements are drawn, however many they are."""

import math
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Bbox

from ...drawing.board import DASHES, Board
from ...drawing.canvas import SHARPNESS, text
from ...drawing.fonts import label, lettering, shortened
from ...drawing.graphs import GraphBoard, given_places
from ...drawing.palette import INK, PAPER
from ...drawing.routes import RouteMap
from ...drawing.spots import spot

MAX_NAMED = 80
MAX_REDRAWN = 100  # Nodes. With more, a crowded map is still the clearer drawing.
NAME_SIZE = 7
NAME_GAP = 4 * SHARPNESS  # Rendered pixels between a node and its name.
AROUND = ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1))


def title(G: nx.Graph, edge: Any) -> str:
    """An arc has an arrow, which tells it from the opposite one. Parallel edges show their keys."""
    u, v, *key = edge
    ends = f"{u} → {v}" if G.is_directed() else f"{u}–{v}"
    return f"{ends} ({key[0]})" if key and G.number_of_edges(u, v) > 1 else ends


class NamedBoard(GraphBoard):
    """A graph with as many of its nodes' names as fit, and a star or a ring on some nodes."""

    def __init__(self, G: nx.Graph, starred: Sequence[Any]) -> None:
        self.starred, self.redrawn = starred, len(G) <= MAX_REDRAWN and hides_edges(G)
        if self.redrawn:
            G = G.copy()
            nx.set_node_attributes(G, None, "pos")
        super().__init__(G)

    def frame(self, ax: Axes, margin: float = 0) -> float:
        return super().frame(ax, max(margin, 14))  # Room for names above and below.

    def base(self, ax: Axes, labels: bool = False) -> None:
        super().base(ax, labels)
        if ax.texts:  # Very short names are already inside their nodes.
            self.nodes(ax, self.starred, "none", 19, edge=INK)
        else:
            self.nodes(ax, self.starred, INK, 10, marker="*")
            if labels and len(self.place) <= MAX_NAMED:
                self.names(ax)

    def names(self, ax: Axes) -> None:
        """Each name goes where it covers no node, edge or name, if there is such a place."""
        nodes = {v: ax.transData.transform(place) for v, place in self.place.items()}
        pieces = [np.linspace(line[:-1], line[1:], 10) for line in self.lines.values()]
        ink = ax.transData.transform(np.concatenate([[], *pieces], axis=None).reshape(-1, 2))
        taken = [Bbox([node, node]).padded(NAME_GAP / 2) for node in nodes.values()]
        inside = ax.bbox.padded(NAME_GAP)
        for i, (v, node) in enumerate(nodes.items()):
            words = shortened(label(v, i), 12)
            half = half_size(words)
            for side in AROUND:
                middle = node + side * (half + NAME_GAP)
                box = Bbox([middle - half, middle + half])
                covers = box.count_overlaps(taken) or box.count_contains(ink)
                if not covers and inside.count_contains(box.corners()) == 4:
                    taken.append(box)
                    x, y = ax.transData.inverted().transform(middle)
                    text(ax, x, y, words, NAME_SIZE)
                    break
            else:
                if v in self.starred:  # Its name matters more than what it covers.
                    x, y = ax.transData.inverted().transform(node + (0, half[1] + 2 * NAME_GAP))
                    text(ax, x, y, words, NAME_SIZE, bbox={"fc": PAPER, "ec": "none", "pad": 1})


def hides_edges(G: nx.Graph) -> bool:
    """Whether its coordinates make a fifth of the edges too short to see, as within one city."""
    if not (places := given_places(G)):
        return False
    lengths = np.array([math.dist(places[u], places[v]) for u, v in G.edges() if u != v])
    extent = np.ptp(list(places.values()), axis=0).max()
    return bool((lengths <= extent / 70).sum() > G.size() / 5)


@lru_cache(maxsize=256)
def half_size(words: str) -> Any:
    """Half a name's width and height in rendered pixels."""
    font = FontProperties(family=lettering(words)["family"], size=NAME_SIZE)
    points = text_to_path.get_text_width_height_descent(words, font, ismath=False)[0]
    return np.array([points + 2, NAME_SIZE + 1]) / 2 * SHARPNESS * 100 / 72


class MapBoard(Board):
    """The part of a large map that holds some edges. Only those can be marked."""

    def __init__(self, streets: RouteMap, edges: Collection[Any]) -> None:
        self.streets = streets
        self.lines = {e: np.linspace(streets.place[e[0]], streets.place[e[1]], 3) for e in edges}

    def base(self, ax: Axes, labels: bool = False) -> None:
        self.streets.base(ax, [frozenset(self.lines)])

    def mark(
        self, ax: Axes, elements: Iterable[Any], colour: str, width: Any = 1.0, dashed: bool = False
    ) -> None:
        style: Any = {"linewidths": 2.4 * width, "linestyles": [DASHES if dashed else "solid"]}
        lines = LineCollection([self.lines[e] for e in elements], colors=colour, **style)
        ax.add_collection(lines, autolim=False)

    def centre(self, element: Any) -> tuple[float, float]:
        return tuple(self.lines[element][1])

    def spot(self, ax: Axes, elements: Iterable[Any], **options: Any) -> None:
        spot(ax, "line", {e: self.lines[e] for e in elements}, **options)
