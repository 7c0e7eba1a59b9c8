"""The picture of the reader's cuts: on the gadget, back in H, and two of them side by side."""

from collections.abc import Mapping
from typing import Any

from matplotlib.colors import to_rgba

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, boxes, heading, legend, panel, text
from ...drawing.palette import BAD, GLOW, INK, MUTED, colour, name
from ...drawing.spots import spot, tell
from ...framework.diversity import sum_diversity
from ...problems.cuts.gadget import cuts_around
from ...support.checks import number
from .boards import VERTICES, GadgetBoard, dot

Picked = Mapping[Any, int]  # A vertex, and the place of its cut among the solutions.


class PackingView:
    def __init__(self, board: GadgetBoard) -> None:
        self.board, self.H, H1 = board, board.H, board.gadget.subdivided
        self.cut = dict(zip(H1, cuts_around(board.gadget, H1)))
        self.picture = picture = Picture(
            "Left: the gadget G and the picked cuts. Right: their squares in H, two cuts "
            "edge by edge, and d_sum."
        )
        self.ax, self.small = panel(picture, (0, 2, 570, 374)), panel(picture, (600, 22, 260, 160))
        for ax in self.ax, self.small:
            board.frame(ax, 14)
            board.mark(ax, board.paths, MUTED, 0.35)
        board.apex(self.ax)
        board.vertices(self.ax, H1)
        board.vertices(self.small, self.H)
        text(self.ax, 0.03, 0.96, "G", 12, transform=self.ax.transAxes)
        heading(self.small, f"H, with q = {self.H.size()} edges")
        self.pair = panel(picture, (570, 216, 302, 56))
        self.pair.set(xlim=(-1.1, 5.5), ylim=(1.5, -0.5))
        self.sums = panel(picture, (590, 286, 280, 84))
        dashed = {"color": BAD, "linestyle": DASHES}
        key = {"picked": dot("o", colour(0)), "its cut": {"color": colour(0)}}
        legend(picture, VERTICES | key | {"joins two picked vertices": dashed})

    def shared(self, picked: Picked) -> list[Any]:
        """The edges that lie in two cuts. The last is at the latest pick that has one."""
        age = {v: i for i, v in enumerate(picked)}
        both = [e for e in self.board.paths if e[0] in age and e[1] in age]
        return sorted(both, key=lambda e: max(age[v] for v in e))

    def blocked(self, picked: Picked) -> list[Any]:
        """The edges of H whose ends are both picked."""
        return [(u, v) for u, v in self.H.edges if u in picked and v in picked]

    def diversity(self, picked: Picked) -> float:
        return sum_diversity(self.cut[v] for v in picked)

    def flag_path(self, u: int, v: int) -> None:
        self.board.glow(self.ax, self.board.path(u, v))
        self.board.nodes(self.ax, [(u, v), (v, u)], "none", 21, edge=BAD)

    def paint(self, picked: Picked) -> None:
        board, shared = self.board, self.shared(picked)
        colours = {v: colour(i) for v, i in picked.items()}
        board.cuts(self.ax, colours, skip=shared)
        board.glow(self.ax, shared)
        board.mark(self.ax, shared, BAD, 1.2, dashed=True)
        board.fill(self.ax, colours)
        board.join(self.small, self.blocked(picked), BAD, 1.2, dashed=True)
        board.fill(self.small, {v: c for v, c in colours.items() if v in self.H})
        board.touch_vertices(self.ax, self.cut, picked)
        board.touch_vertices(self.small, self.H, picked)
        board.touch_stars(self.ax)
        holders = {e: [name(picked[v]) for v in e if v in picked] for e in board.lines}
        tell(self.picture, "in", {e: " and ".join(Y) or "no cut" for e, Y in holders.items()})
        tell(self.picture, "its cut is", {v: name(i) for v, i in picked.items()})
        self.paint_pair(picked, [*shared[-1]] if shared else [*picked][-2:])
        self.paint_sums(picked, len(shared))

    def paint_pair(self, picked: Picked, pair: list[Any]) -> None:
        """Two cuts as rows, with a column for each edge. An edge in both adds no distance."""
        cuts, titles = [self.cut[v] for v in pair], self.board.titles
        edges = sorted(
            {e for cut in cuts for e in cut},
            key=lambda e: ((e in cuts[-1]) - (e in cuts[0]), titles[e]),
        )
        for row, (v, cut) in enumerate(zip(pair, cuts)):
            text(self.pair, -0.8, row, name(picked[v]), 9.5, color=colour(picked[v]))
            cells = {e: (edges.index(e), row) for e in cut}
            twice = [len(cuts) == 2 and all(e in C for C in cuts) for e in cells]
            fills = [GLOW if both else to_rgba(colour(picked[v]), 0.25) for both in twice]
            boxes(self.pair, cells.values(), facecolors=fills)
            shared = [cell for cell, both in zip(cells.values(), twice) if both]
            boxes(self.pair, shared, edgecolors=BAD, linewidths=1.5, linestyles=[DASHES])
            for e, cell in cells.items():
                text(self.pair, *cell, titles[e], 7.5)
            corners = {e: (x - 0.5, y - 0.5, x + 0.5, y + 0.5) for e, (x, y) in cells.items()}
            spot(self.pair, "box", corners, names=titles)
        if not pair:
            text(self.pair, 2.2, 0.5, "the last two cuts will be compared here", color=MUTED)
        if len(pair) == 2:
            apart = len(cuts[0] ^ cuts[1])
            words = f"{apart} edges are not shared: distance {apart}"
            heading(self.pair, words, INK if apart == 6 else BAD)

    def paint_sums(self, picked: Picked, shared: int) -> None:
        k, squares = len(picked), sum(v in self.H for v in picked)
        rows = {
            "k = squares + circles": f"{squares} + {k - squares} = {k}",
            "if all are disjoint, 3k(k − 1)": number(3 * k * (k - 1)),
            "shared edges": f"{shared}",
            "d_sum": number(self.diversity(picked)),
        }
        for i, (label, value) in enumerate(rows.items()):
            style: Any = {"color": BAD if shared and i > 1 else INK}
            style["weight"] = "bold" if label == "d_sum" else "normal"
            text(self.sums, 0, 0.88 - i / 4, label, 9.5, ha="left", **style)
            text(self.sums, 1, 0.88 - i / 4, value, 9.5, ha="right", **style)
