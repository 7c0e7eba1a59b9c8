"""Graphs, with their edges as the elements."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from scipy.spatial import KDTree

from .board import DASHES, Board
from .canvas import ON_TOP, SHARPNESS, room, text
from .fonts import label, length, shortened
from .palette import FAINT, INK, MUTED, PAPER
from .places import MAX_PLACED_NODES, given_places, is_clustered, layout, separated
from .spots import spot

LEAST_SEEN = 5  # The pixels of an edge that must be clear of the nodes.
MAX_RINGS = 40
UNUSED = " The coordinates would hide most edges, and are not used."
PLATE = (58, 22)  # The pixels that a name of eight letters takes, across and up.


class GraphBoard(Board):
    """The edges of G. `ends` maps other elements to their two nodes, if they are not G's edges."""

    def __init__(self, G: nx.Graph, ends: Mapping[Any, tuple[Any, Any]] | None = None) -> None:
        given = given_places(G)
        self.clustered = bool(given and len(G) <= MAX_PLACED_NODES and is_clustered(G, given))
        self.rigid, self.directed = given is not None and not self.clustered, G.is_directed()
        self.place = separated(given if given and self.rigid else layout(G))
        self.points = np.array(list(self.place.values()) or [np.zeros(2)])
        self.loop = 0.05 * (np.ptp(self.points, axis=0).max() or 1)
        self.ends = dict(ends or {e: e[:2] for e in G.edges})
        self.lines = {}
        bundle = Counter(frozenset(pair) for pair in self.ends.values())
        seen: Counter[frozenset[Any]] = Counter()
        for element, (u, v) in self.ends.items():
            pair = frozenset((u, v))
            bend = seen[pair] if u == v else seen[pair] - (bundle[pair] - 1) / 2
            self.lines[element] = self.line(u, v, bend or 0.35 * self.runs_over_a_node(u, v))
            seen[pair] += 1
        drawn = np.vstack([self.points, *self.lines.values()])
        self.middle, extent = (drawn.min(axis=0) + drawn.max(axis=0)) / 2, np.ptp(drawn, axis=0)
        self.extent = np.maximum(extent, extent.max() / 8 or 1)
        loose = 0.8 if len(G) > 8 and len(set(self.points[:, 0])) == 2 else 1.3  # Columns are tall.
        self.aspect = float(self.extent[0] / self.extent[1]) if self.rigid else loose

    def runs_over_a_node(self, u: Any, v: Any) -> bool:
        """Drawn straight, such an edge would be taken for two others."""
        if u == v or len(self.points) > MAX_PLACED_NODES or len(self.ends) > 4 * MAX_PLACED_NODES:
            return False
        (dx, dy), (x, y) = self.place[v] - self.place[u], (self.points - self.place[u]).T
        along, aside, square = x * dx + y * dy, x * dy - y * dx, dx * dx + dy * dy
        return bool((abs(aside) < square / 1000)[abs(2 * along - square) < 0.99 * square].any())

    def line(self, u: Any, v: Any, bend: float) -> Any:
        """Points from u to v. Parallel edges bend apart, and loops are small circles."""
        a, b = self.place[u], self.place[v]
        if u == v:
            turn = np.linspace(0, 2 * np.pi, 13)
            return a + self.loop * (1 + bend / 2) * np.c_[np.sin(turn), 1 - np.cos(turn)]
        t = np.linspace(0, 1, 9 if bend else 3)[:, None]
        across = np.array([a[1] - b[1], b[0] - a[0]]) * (1 if tuple(a) < tuple(b) else -1)
        if bend:  # However short they are, parallel edges stay apart.
            across *= max(1, 2 * self.loop / (np.hypot(*across) or np.inf))
        return a + t * (b - a) + 0.9 * bend * t * (1 - t) * across

    def frame(self, ax: Axes, margin: float = 7) -> float:
        """Set the panel's limits. Returns the pixels between the two nearest nodes."""
        pixels = np.array(room(ax))
        scale = np.maximum(pixels - 2 * margin, 1) / self.extent
        scale = np.minimum(scale, scale.min() * (1 if self.rigid else 1.6))
        low, high = self.middle - pixels / scale / 2, self.middle + pixels / scale / 2
        ax.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        return float(KDTree(self.points * scale).query(self.points * scale, 2)[0][:, 1].min())

    def stroke(self, ax: Axes) -> float:
        """The usual width of a marked edge: thinner where there is less room for each node."""
        across, up = room(ax)
        return float(np.clip((across * up / len(self.points)) ** 0.5 / 9, 1.5, 3.4))

    def base(self, ax: Axes, labels: bool = False) -> None:
        few = labels and len(self.place) <= MAX_PLACED_NODES
        names = [label(v, i) for i, v in enumerate(self.place)] if few else []
        short = all(length(words) <= 2 for words in names)
        apart = self.frame(ax, 13) if names else 0
        named = apart >= 24 if short else not self.rigid and self.plates_fit(ax)
        if not named:
            self.frame(ax)
        picture: Any = ax.figure
        if self.clustered and UNUSED not in picture.description:
            picture.description += UNUSED
        self.mark(ax, self.lines, FAINT, 0.38)
        self.spot(ax, self.lines)
        if not named:
            self.nodes(ax, self.place, MUTED, 1.35 * self.stroke(ax))
            ax.lines[-1].set_gid("dots")
            return
        plate = {"boxstyle": "round,pad=0.2", "facecolor": PAPER, "edgecolor": MUTED}
        scale = min(apart / 31, 1)  # Smaller discs leave some of the shortest edge in view.
        if short:
            self.nodes(ax, self.place, PAPER, 15 * scale, edge=MUTED)
        size, box = (8.5 * scale, None) if short else (8, plate)
        for words, (v, (x, y)) in zip(names, self.place.items()):
            text(ax, x, y, shortened(words, 8), size, bbox=box, label=str(v))

    def spot(self, ax: Axes, elements: Iterable[Any], **options: Any) -> None:
        lines = self.lines if elements is self.lines else {e: self.lines[e] for e in elements}
        spot(ax, "line", lines, **options)

    def plates_fit(self, ax: Axes) -> bool:
        """Leave room for names around the graph. Would they all stay clear of each other?"""
        self.frame(ax, PLATE[0] / 2 + 2)
        places = ax.transData.transform(self.points) / SHARPNESS / PLATE
        return not KDTree(places).query_pairs(1, p=np.inf)

    def nodes(
        self,
        ax: Axes,
        nodes: Iterable[Any],
        colour: str = INK,
        size: float = 8,
        edge: str = "none",
        marker: str = "o",
    ) -> None:
        """Draw these nodes over the edges."""
        x, y = np.array([self.place[v] for v in nodes]).reshape(-1, 2).T
        ax.plot(x, y, ls="", marker=marker, ms=size, mfc=colour, mec=edge, zorder=ON_TOP)

    def mark(
        self, ax: Axes, elements: Iterable[Any], colour: str, width: Any = 1.0, dashed: bool = False
    ) -> None:
        lines = [self.lines[e] for e in elements]
        if not lines:
            return
        widths = self.stroke(ax) * np.atleast_1d(width)
        style: Any = {"linestyles": [DASHES]} if dashed else {"capstyle": "round"}
        drawn = LineCollection(lines, colors=colour, linewidths=widths, zorder=2, **style)
        ax.add_collection(drawn, autolim=False)
        if np.isscalar(width) and width == 1:  # A choice, and not a shade or a halo.
            self.point_out(ax, lines, colour)
        if self.directed and len(lines) <= 400:
            self.arrowheads(ax, lines, colour, 4 + 2 * min(float(widths.mean()), 4))

    def point_out(self, ax: Axes, lines: list[Any], colour: str) -> None:
        """Draw again, over the nodes' dots, the lines that those hide. A few also get a ring."""
        dots: Any = next((line for line in ax.lines if line.get_gid() == "dots"), None)
        if dots is None:
            return
        scale = ax.transData.get_matrix().diagonal()[:2] / SHARPNESS
        tips = np.array([(line[0], line[len(line) // 2], line[-1]) for line in lines]) * scale
        t = np.linspace(0.05, 0.95, 10)[:, None, None, None]
        samples = tips[:, :2] + t * np.diff(tips, axis=1)  # On both halves of each line.
        clear = KDTree(self.points * scale).query(samples)[0] > dots.get_markersize() * 50 / 72
        seen = (clear.mean(axis=0) * np.linalg.norm(np.diff(tips, axis=1), axis=2)).sum(axis=1)
        lost = 30 * len(lines) < len(self.lines)  # A few among many need more, to be found.
        least = 3 * LEAST_SEEN if lost else LEAST_SEEN
        if not (hidden := [line for line, pixels in zip(lines, seen) if pixels < least]):
            return
        style: Any = {"color": colour, "zorder": ON_TOP + 0.5, "clip_on": False}
        drawn = LineCollection(hidden, linewidths=self.stroke(ax), capstyle="round", **style)
        ax.add_collection(drawn, autolim=False)
        x, y = np.array([line[len(line) // 2] for line in hidden]).T
        ax.plot(x, y, "o", ms=1.5 * self.stroke(ax), mew=0, **style)
        if len(hidden) <= MAX_RINGS:
            ax.plot(x, y, "o", ms=10, mfc="none", mew=1.2, **style)

    def arrowheads(self, ax: Axes, lines: list[Any], colour: str, size: float) -> None:
        a, b = (np.array([line[2 * len(line) // 3 + i] for line in lines]) for i in (-1, 0))
        tips = ax.transData.transform(a + 0.45 * (b - a))
        ahead = ax.transData.transform(b) - ax.transData.transform(a)
        ahead *= SHARPNESS * size / np.maximum(np.hypot(*ahead.T), 1e-9)[:, None]
        aside = 0.42 * ahead[:, ::-1] * (1, -1)
        heads = np.stack([tips - ahead + aside, tips, tips - ahead - aside], axis=1)
        corners = ax.transData.inverted().transform(heads.reshape(-1, 2)).reshape(-1, 3, 2)
        drawn = LineCollection(list(corners), colors=colour, facecolors=colour, linewidths=0.5)
        ax.add_collection(drawn, autolim=False)

    def centre(self, element: Any) -> tuple[float, float]:
        line = self.lines[element]
        return tuple(line[len(line) // 2])
