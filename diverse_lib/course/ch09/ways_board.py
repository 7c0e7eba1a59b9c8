"""The picture of `Ways`: the intervals, two ways to hand them out, and the table of states."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patheffects import withStroke

from ...drawing.canvas import ON_TOP, Picture, boxes, heading, legend, panel, text
from ...drawing.palette import FAINT, GLOW, INK, MUTED, PAPER, colour, name
from ...drawing.spots import HANDLE, spot, tell
from ...drawing.words import listing
from .lanes import Lane, Lanes, interval
from .tuples import Tuple
from .ways import Way, Ways, state_of, taken, until

CELL, EQUAL = "#efefef", "#c8c8c8"


def state_name(T: Tuple) -> str:
    _, L, R, differ = T
    return f"L = {L}, R = {R}, {'different' if differ else 'equal'}"


class WaysBoard:
    """Y₁'s size and last interval choose a row of the table, and Y₂'s a column."""

    def __init__(self, ways: Ways, titles: Sequence[str]) -> None:
        self.ways, n = ways, ways.n
        self.picture = Picture(
            f"Left: {n} made-up intervals. Middle: two ways to hand them to Y₁ and Y₂. Right: the "
            "greatest d_sum that reaches each cell.",
            height=408,
        )
        rows = [Lane(span, interval(p), span[2]) for p, span in enumerate(ways.intervals, 1)]
        self.lanes = Lanes(self.picture, rows, [str(row.weight) for row in rows], 200)
        heading(self.lanes.ax, "weights", MUTED, zorder=1)
        self.lanes.ax.vlines(range(ways.intervals[-1][1] + 1), 0, n, CELL, linewidth=0.8, zorder=0)
        self.grids = [
            self.lanes.grid(x, 102, ["", title, ""], [INK] * 3)
            for x, title in zip((234, 354), titles)
        ]
        for grid in self.grids:
            for i, (words, ink) in enumerate([(name(0), colour(0)), (name(1), colour(1))]):
                text(grid, i, 0, words, 10, color=ink, zorder=1)
            text(grid, 2, 0, "adds", 9, color=MUTED, zorder=1)
            text(grid, 0.5, n + 0.75, "d_sum", 9, color=MUTED, zorder=1)
        self.heads = sorted({(T[2][0], T[1][0]) for T in ways.into})
        self.table = panel(self.picture, (530, 58, 346, 314))
        self.draw_table()
        key: dict[str, dict[str, Any]] = {
            "last taken": {"color": INK, "marker": "s", "mfc": "none", "ms": 10, "ls": ""},
            "the cell reached": {"color": GLOW, "linewidth": 7},
            titles[0]: {"color": INK, "linewidth": 1.5},
            titles[1]: {"color": INK, "linewidth": 1.5, "linestyle": ":"},
            "Y₁ and Y₂ are equal": {"color": EQUAL, "marker": "s", "ms": 10, "ls": ""},
        }
        legend(self.picture, key)

    def outline(self, T: Tuple) -> tuple[float, float, float, float]:
        """On the diagonal, equal and different schedules have a part of the square each."""
        y, x = (self.heads.index(head) for head in zip(T[2], T[1]))
        left, right = -0.47, 0.47
        if x == y and T[2][0] > 1:
            left, right = (-0.11, right) if T[3] else (left, -0.15)
        return x + left, y - 0.46, x + right, y + 0.46

    def centre(self, T: Tuple) -> tuple[float, float]:
        left, top, right, bottom = self.outline(T)
        return (left + right) / 2, (top + bottom) / 2

    def shade(self, states: Sequence[Tuple], **style: Any) -> None:
        shapes = [[(a, y), (z, y), (z, v), (a, v)] for a, y, z, v in map(self.outline, states)]
        self.table.add_collection(PolyCollection(shapes, **style), autolim=False)

    def blank(self, states: Sequence[Tuple], **style: Any) -> None:
        fills = [CELL if T[3] else EQUAL for T in states]
        self.shade(states, facecolors=fills or "none", edgecolors="none", **style)

    def draw_table(self) -> None:
        ax, m, ways = self.table, len(self.heads), self.ways
        ax.set(xlim=(-0.5, m - 0.5), ylim=(m - 0.5, -0.5))
        first, second = ({"color": colour(i), "zorder": 1} for i in range(2))
        text(ax, (m - 1) / 2, -1.9, "Y₂: its size and its last interval", 10, **second)
        text(ax, -1.8, (m - 1) / 2, "Y₁: its size and its last interval", 10, rotation=90, **first)
        for count, group in groupby(range(m), lambda i: self.heads[i][0]):
            places = list(group)
            middle, words = sum(places) / len(places), f"size {count}"
            text(ax, middle, -1.3, words, 8.5, **second)
            text(ax, -1.27, middle, words, 8.5, rotation=90, **first)
            ax.axhline(places[0] - 0.5, color=MUTED, linewidth=0.6, clip_on=False)
            ax.axvline(places[0] - 0.5, color=MUTED, linewidth=0.6, clip_on=False)
        for i, (_, last) in enumerate(self.heads):
            text(ax, i, -0.8, interval(last) if last else "–", 9.5, **second)
            text(ax, -0.8, i, interval(last) if last else "–", 9.5, **first)
        self.blank(list(ways.into))
        for T, (best, *_) in ways.into.items():
            size, fill = (9.5, CELL) if T[3] else (8, EQUAL)
            halo = [withStroke(linewidth=3, foreground=fill)]  # Arrows pass behind the numbers.
            text(ax, *self.centre(T), ways.value(best), size, path_effects=halo)
        names = {T: state_name(T) for T in ways.into}
        spot(ax, "box", {T: self.outline(T) for T in ways.into}, names=names)

    def filled_to(self, p: int) -> None:
        """Blank out the cells that later intervals fill."""
        into, value = self.ways.into, self.ways.value
        self.blank([T for T in into if T[0] > p], zorder=ON_TOP + 2)
        known = {T: ways for T, ways in into.items() if T[0] <= p}
        offers = {T: listing([str(value(way)) for way in ways]) for T, ways in known.items()}
        tell(self.picture, "reached with", offers)

    def way(self, side: int, way: Way, upto: int | None = None) -> None:
        """In one of the two columns and as a line through the table. After `upto` it is hollow."""
        grid, ways = self.grids[side], self.ways
        past = way if upto is None else until(way, upto)
        for i, (Y, done) in enumerate(zip(way, past)):
            for rows, face in (done, colour(i)), (Y[len(done) :], PAPER):
                grid.plot([i] * len(rows), rows, "o", color=colour(i), mfc=face, ms=10, mew=2)
        boxes(grid, [(i, Y[-1]) for i, Y in enumerate(past) if Y], edgecolors=INK, linewidths=1)
        for p in taken(way):
            text(grid, 2, p, f"+{ways.adds(way, p)}", 9.5)
        text(grid, 2, ways.n + 0.75, ways.value(way), 11, weight="bold")
        states = [state_of(until(way, p)) for p in (0, *taken(way))]
        for a, z in pairwise(states):
            line = {"arrowstyle": "-|>", "shrinkA": 8, "shrinkB": 8, "color": INK, "lw": 1.2}
            line |= {"ls": ":" if side else "-", "mutation_scale": 8}
            line["connectionstyle"] = f"arc3,rad={-0.3 if side else 0.3}"
            zorder = ON_TOP + 3 if z[0] > state_of(past)[0] else 3
            self.table.annotate("", self.centre(z), self.centre(a), arrowprops=line, zorder=zorder)

    def reach(self, way: Way) -> None:
        """Light the way's cell, and its intervals."""
        self.shade([state_of(way)], facecolors=GLOW, edgecolors=GLOW, linewidths=2)
        for p in taken(way):
            holders = [i for i, Y in enumerate(way) if p in Y]
            ink = colour(holders[0]) if len(holders) == 1 else INK
            self.lanes.board.mark(self.lanes.ax, [p], ink, 0.6)

    def crown(self, grid: Axes) -> None:
        """Mark the d_sum that the cell keeps."""
        grid.plot(2, self.ways.n + 0.75, "s", color=GLOW, markersize=16, clip_on=False)

    def duel(self, ways: Sequence[Way], upto: int | None = None) -> None:
        """One way, or two that meet in a cell after interval `upto`."""
        self.reach(ways[0] if upto is None else until(ways[0], upto))
        for side, way in enumerate(ways):
            self.way(side, way, upto)
        values = [*map(self.ways.value, ways)]
        if len(set(values)) > 1:
            self.crown(self.grids[values.index(max(values))])

    def slots(self, way: Way) -> None:
        """A place to click for each schedule and interval."""
        grid, rows, now = self.grids[0], range(1, self.ways.n + 1), state_of(way)[0]
        places = {(i, p): (i, p) for p in rows for i in range(2)}
        free = [(i, p) for i, p in places if p >= now and p not in way[i]]
        if free:
            grid.plot(*zip(*free), "o", color=FAINT, mfc=PAPER, ms=10, mew=1.5, gid=HANDLE)
        names = {(i, p): f"{interval(p)} in {name(i)}" for i, p in places}
        held = [(i, p) for i, p in places if p in way[i]]
        spot(grid, "dot", places, names=names, radius=11, touch=True, pressed=held)
