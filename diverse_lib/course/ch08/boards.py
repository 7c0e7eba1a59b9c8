"""The hardness gadget: H, the new vertices along its edges, and their edges to the apex."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from string import ascii_lowercase
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from scipy.spatial.distance import cdist

from ...drawing.board import DASHES
from ...drawing.canvas import ON_TOP, Picture, objection, panel, room, text
from ...drawing.graphs import GraphBoard
from ...drawing.palette import BAD, INK, MUTED, PAPER
from ...drawing.spots import spot, tell
from ...inputs.examples.cuts import cubic
from ...problems.cuts.gadget import cut_gadget

STUB = 0.16  # The length of an edge to a star, where H is about 2 high.
STAR = {"linestyle": "", "marker": "*", "ms": 9, "mfc": MUTED, "mec": "none"}


def star_places(H1: nx.Graph, place: dict[Any, Any], new: Sequence[Any]) -> list[Any]:
    """A spot near each new vertex, as far as may be from the edges, vertices and other stars."""
    turns = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    around = STUB * np.c_[np.cos(turns), np.sin(turns)]
    lines = np.vstack([np.linspace(place[u], place[v], 25) for u, v in H1.edges])
    stars: list[Any] = []
    for v in new:
        spots, discs = place[v] + around, [place[u] for u in H1 if u != v] + stars
        clear = np.minimum(cdist(spots, lines).min(axis=1), 0.7 * cdist(spots, discs).min(axis=1))
        outward = 0.1 * np.hypot(*spots.T)
        stars.append(spots[np.argmax(clear + outward)])
    return stars


class GadgetBoard(GraphBoard):
    """The edges of G. The vertices of H are 0, 1, …, and have a `pos`.

    They are named a, b, …, and the new vertex next to a on the edge ab is named ab. Lines to one
    `apex` would run through other vertices in all but the smallest gadget. So unless its place is
    given, each edge to it is short and ends in a star of its own.
    """

    def __init__(self, H: nx.Graph, apex: tuple[float, float] | None = None) -> None:
        gadget = cut_gadget(H)
        self.H, self.gadget = H, gadget
        place = {v: np.array(p) for v, p in H.nodes(data="pos")}
        self.names: dict[Any, str] = {v: ascii_lowercase[v] for v in H}
        self.new = [(u, v) for u in H for v in sorted(H[u])]
        for u, v in self.new:
            place[u, v] = place[u] + H[u][v].get("share", 1 / 3) * (place[v] - place[u])
            self.names[u, v] = self.names[u] + self.names[v]
        self.stars = [("star", None if apex else v) for v in self.new]
        spots = [apex] if apex else star_places(gadget.subdivided, place, self.new)
        drawn = nx.Graph()
        drawn.add_nodes_from((v, {"pos": p}) for v, p in [*place.items(), *zip(self.stars, spots)])
        self.paths = [e for e in gadget.graph.edges if gadget.apex not in e]
        self.spokes = [(v, gadget.apex) for v in self.new]
        stubs = dict(zip(self.spokes, zip(self.new, self.stars)))
        super().__init__(drawn, {e: e for e in self.paths} | stubs)
        ends = self.names | {gadget.apex: "v*"}
        self.titles = {(u, v): f"{ends[u]}–{ends[v]}" for u, v in self.lines}

    def spot(self, ax: Axes, elements: Iterable[Any], **options: Any) -> None:
        super().spot(ax, elements, names=self.titles, **options)

    def spot_original(self, ax: Axes) -> None:
        """The edges of H, whole. A pair of its vertices would be a new vertex, so they are sets."""
        edges = {frozenset(e): sorted(e) for e in self.H.edges}
        lines = {e: [self.place[v] for v in ends] for e, ends in edges.items()}
        titles = {e: "–".join(self.names[v] for v in ends) for e, ends in edges.items()}
        spot(ax, "line", lines, names=titles)

    def path(self, u: int, v: int) -> list[Any]:
        """The three edges of G that the edge uv of H has become."""
        return [e for e in self.paths if {(u, v), (v, u)} & set(e)]

    def join(
        self, ax: Axes, edges: Iterable[Any], colour: str, width: float, dashed: bool = False
    ) -> None:
        """Mark these edges of H, each as one line."""
        lines = [[self.place[u], self.place[v]] for u, v in edges]
        style: Any = {"colors": colour, "linestyles": [DASHES if dashed else "solid"]}
        drawn = LineCollection(lines, linewidths=width * self.stroke(ax), zorder=2, **style)
        ax.add_collection(drawn, autolim=False)

    def stage(self, picture: Picture) -> tuple[Axes, Axes]:
        """A panel with the edges of H drawn, and one for notes."""
        ax = panel(picture, (0, 2, 620, 374))
        self.frame(ax, 14)
        self.mark(ax, self.paths, MUTED, 0.35)
        tell(picture, "weight", dict.fromkeys(self.lines, 1))
        return ax, panel(picture, (635, 20, 240, 340))

    def apex(self, ax: Axes) -> None:
        """The edges to the apex, each with its star. They complete G."""
        self.mark(ax, self.spokes, MUTED, 0.2)
        self.nodes(ax, self.stars, MUTED, 9, marker="*")
        self.spot(ax, self.lines)

    def touch_stars(self, ax: Axes) -> None:
        places = {star: self.place[star] for star in self.stars}
        spot(ax, "dot", places, names=dict.fromkeys(places, "v*"), radius=5, touch=True)

    def object_to_apex(self, ax: Axes, star: Any, words: str) -> None:
        self.mark(ax, self.spokes, BAD, 0.8, dashed=True)
        self.nodes(ax, self.stars, BAD, 12, marker="*")
        objection(ax, self.place[star], words)

    def cuts(self, ax: Axes, colours: Mapping[Any, str], skip: Sequence[Any] = ()) -> None:
        """The cut around each of these vertices. Its edges taper away from the vertex."""
        pixel, wedges, fills = np.ptp(ax.get_xlim()) / room(ax)[0], [], []
        for v, fill in colours.items():
            for e, line in self.lines.items():
                if v in self.ends[e] and e not in skip:
                    near, far = line[[0, -1] if self.ends[e][0] == v else [-1, 0]]
                    aside = (far - near)[::-1] * (pixel, -pixel) / np.hypot(*(far - near))
                    wide = (2.5 if e in self.spokes else 4.5) * aside
                    wedges.append([near + wide, far + aside, far - aside, near - wide])
                    fills.append(fill)
        ax.add_collection(PolyCollection(wedges, color=fills, lw=0, zorder=3), autolim=False)

    def fill(self, ax: Axes, colours: Mapping[Any, str], named: bool = True) -> None:
        """These vertices in these colours, over what `vertices` has drawn."""
        for v, face in colours.items():
            is_new, (x, y) = isinstance(v, tuple), self.place[v]
            marker, size = ("o", 15.5 if named else 8) if is_new else ("s", 15)
            ax.plot(x, y, marker, ms=size, mfc=face, mec=INK, zorder=ON_TOP + 2)
            if named or not is_new:
                size = 8 if is_new else 9.5
                text(ax, x, y, self.names[v], size, color=PAPER, zorder=ON_TOP + 3)

    def touch_vertices(self, ax: Axes, shown: Iterable[Any], pressed: Iterable[Any]) -> None:
        places = {v: self.place[v] for v in shown}
        spot(ax, "dot", places, names=self.names, radius=11, touch=True, pressed=set(pressed))

    def vertices(
        self, ax: Axes, shown: Iterable[Any], filled: Iterable[Any] = (), named: bool = True
    ) -> None:
        """Squares for H, circles for the rest. Unless `named`, the circles are small and bare."""
        filled = set(filled)
        for is_new, marker, size in (False, "s", 15), (True, "o", 15.5 if named else 8):
            for is_filled, face, ink in (False, PAPER, INK), (True, INK, PAPER):
                kind = (is_new, is_filled)
                some = [v for v in shown if (isinstance(v, tuple), v in filled) == kind]
                self.nodes(ax, some, face, size, edge=INK, marker=marker)
                places = {v: self.place[v] for v in some}
                spot(ax, "dot", places, names=self.names, radius=0.7 * size)
                for v in some if named or not is_new else ():
                    x, y = self.place[v]
                    text(ax, x, y, self.names[v], 8 if is_new else 9.5, color=ink)


@cache
def instance(name: str, n: int = 8) -> tuple[GadgetBoard, list[int]]:
    """The gadget's board, and a largest independent set of H."""
    H = cubic(name, n)
    return GadgetBoard(H), sorted(nx.max_weight_clique(nx.complement(H), None)[0])


def dot(marker: str, face: str = PAPER) -> dict[str, Any]:
    """A vertex in a legend."""
    return {"linestyle": "", "marker": marker, "ms": 8, "mfc": face, "mec": INK}


VERTICES = {"square, of H": dot("s"), "circle, new": dot("o"), "apex v*": STAR}


def notes(ax: Axes, rows: Sequence[tuple[str, str]], top: int = 0, **style: Any) -> None:
    """Rows of a label and its value, from row number `top` down."""
    for i, (label, value) in enumerate(rows, top):
        y = 0.95 - 0.085 * i
        text(ax, 0, y, label, 10, ha="left", **style)
        text(ax, 1, y, value, 10, ha="right", **style)
