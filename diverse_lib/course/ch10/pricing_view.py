"""The picture of the reader's prices: the stall, a row for each flavour, and the bound."""

from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D

from ...drawing.canvas import (
    ON_TOP,
    Picture,
    boxes,
    chart,
    heading,
    legend,
    objection,
    panel,
    text,
)
from ...drawing.controls import add_slider
from ...drawing.palette import FAINT, GLOW, GOOD, INK, MUTED, PAPER
from ...drawing.spots import spot, tell
from ...drawing.words import element_name
from ..stall import StallBoard
from .certificates import BOUND
from .stall_prices import STALL, Prices

LOWEST, HIGHEST = -3, 12  # The ends of a price's slider.
ROW, TOP = 26, 44  # Pixels: a row of the table, and the room above the first.


class Knob(NamedTuple):
    """The handle of an edge's slider."""

    edge: Any


def tenths(value: float) -> str:
    return f"{value:z.1f}".removesuffix(".0").replace("-", "−")


@lru_cache(maxsize=1024)
def outline(words: str) -> Path:
    """Centred figures, in points. As sixty texts, the table would make a drag lag."""
    path = TextPath((0, 0), words, size=8.5)
    across = np.asarray(path.vertices)[:, 0]
    return path.transformed(Affine2D().translate(-across.max() / 2, -3.1))


class PricingView:
    def __init__(self, k: int, answer: float, first: float) -> None:
        self.k, self.answer, self.first = k, answer, first
        self.row = {e: i for i, e in enumerate(STALL.weights)}
        self.picture = picture = Picture(
            "Left: the stall, and the bound at each move. Right: each flavour's weight w, its "
            "price, and the claim that follows."
        )
        self.board, self.graph = StallBoard(), panel(picture, (8, 20, 320, 210))
        self.board.base(self.graph, labels=True)
        heading(self.graph, "the m that each flavour wants", zorder=1)
        tell(picture, "weight", STALL.weights)
        self.sums = panel(picture, (8, 234, 326, 60))
        self.curve = chart(picture, (40, 304, 292, 64))
        gap = first - answer
        self.curve.set(xlim=(-0.02, 1.02), ylim=(answer - gap / 6, first + gap), xticks=[])
        self.curve.set_yticks([answer, first])
        self.curve.axhline(answer, color=GOOD, linewidth=1.5)
        self.draw_table()
        key: dict[str, Any] = {
            "bound": BOUND,
            "answer": {"color": GOOD, "linewidth": 1.5},
            "a most expensive menu": {"color": INK},
            "the group": {"color": GLOW, "linewidth": 7},
            "claim": {"linestyle": "", "marker": "s", "ms": 10, "mfc": FAINT, "mec": INK},
        }
        legend(picture, key)

    def draw_table(self) -> None:
        n, k = len(self.row), self.k
        self.names, self.sliders, self.cells = columns = [
            panel(self.picture, (left, TOP, width, n * ROW))
            for left, width in ((350, 128), (486, 184), (676, 200))
        ]
        for ax, limits in zip(columns, ((0, 1), (LOWEST - 1.6, HIGHEST + 1.6), (-0.5, k + 0.5))):
            ax.set(xlim=limits, ylim=(n - 0.5, -0.5))
        for e, i in self.row.items():
            text(self.names, 0.02, i, element_name(e), ha="left")
            text(self.names, 0.94, i, STALL.weights[e])
        self.sliders.vlines(0, -0.4, n - 0.6, color=MUTED, linewidth=0.6, linestyle=":")
        fixed: dict[str, Any] = {"zorder": 1}
        text(self.names, 0.94, -0.9, "w", **fixed)
        text(self.sliders, (LOWEST + HIGHEST) / 2, -1.65, "price μ", 10, **fixed)
        text(self.cells, k / 2, -1.65, "profit, if on m menus", 10, **fixed)
        for price in LOWEST, 0, HIGHEST:
            text(self.sliders, price, -0.9, tenths(price), color=MUTED, **fixed)
        for m in range(k + 1):
            text(self.cells, m, -0.9, f"m={m}", 8.5, **fixed)
        spot(self.names, "box", {e: (0, i - 0.5, 1, i + 0.5) for e, i in self.row.items()})

    def object_to_empty_group(self) -> None:
        objection(self.graph, self.board.middle, "click flavours first")

    def object_to_price(self, edge: Any, price: float) -> None:
        objection(self.sliders, (price, self.row[edge]), "the slider ends here")

    def paint(
        self,
        prices: Prices,
        group: Collection[Any],
        bounds: Sequence[float],
        touchable: bool = True,
    ) -> None:
        board, graph = self.board, self.graph
        wants = {e: " or ".join(map(str, ms)) for e, ms in prices.wants.items()}
        board.mark(graph, group, GLOW, 4.2)
        board.mark(graph, prices.menu, INK, 0.9)
        board.write(graph, {e: words.replace(" or ", "|") for e, words in wants.items()}, 9.5)
        tell(self.picture, "price", {e: tenths(p) for e, p in prices.p.items()})
        tell(self.picture, "wants", wants)
        self.paint_table(prices, group)
        self.paint_prices(prices, touchable)
        self.paint_bound(prices, bounds)
        if touchable:
            board.touch(graph, board.lines, group)
            spot(graph, "dot", board.place, radius=16, touch=True)

    def paint_table(self, prices: Prices, group: Collection[Any]) -> None:
        best = [(m, i) for e, i in self.row.items() for m in prices.wants[e]]
        boxes(self.cells, best, facecolors=to_rgba(FAINT, 0.6), edgecolors=INK, linewidths=0.7)
        for e, i in self.row.items():
            if e in group:
                self.names.axhspan(i - 0.43, i + 0.43, color=GLOW, linewidth=0)
        cells = [(e, m) for e in self.row for m in range(self.k + 1)]
        profits = PathCollection(
            [outline(tenths(prices.rows[e][m])) for e, m in cells],
            offsets=[(m, self.row[e]) for e, m in cells],
            offset_transform=self.cells.transData,
            transform=Affine2D().scale(self.picture.dpi / 72),
            facecolors=[INK if m in prices.wants[e] else MUTED for e, m in cells],
            linewidths=0,
            zorder=ON_TOP,
        )
        self.cells.add_collection(profits, autolim=False)

    def paint_prices(self, prices: Prices, touchable: bool) -> None:
        """A slider for each flavour. Its knob is dark if the most expensive menu contains it."""
        for e, i in self.row.items():
            if not touchable:
                text(self.sliders, prices.p[e], i, tenths(prices.p[e]), backgroundcolor=PAPER)
                continue
            add_slider(
                self.sliders,
                Knob(e),
                (LOWEST, HIGHEST),
                i,
                prices.p[e],
                tenths(prices.p[e]),
                name=f"price of {element_name(e)}",
                knob_width=32,
                filled=e in prices.menu,
            )

    def paint_bound(self, prices: Prices, bounds: Sequence[float]) -> None:
        rows = {
            "sum of the claims": prices.claims,
            f"+ bill: {self.k} menus at {tenths(prices.cost)} each": prices.bill,
            "= bound": prices.bound,
        }
        for i, (label, value) in enumerate(rows.items()):
            style: Any = {"weight": "bold", "color": BOUND["color"]} if i == 2 else {}
            text(self.sums, 0, 0.84 - i / 3, label, 10, ha="left", **style)
            text(self.sums, 1, 0.84 - i / 3, tenths(value), 10, ha="right", **style)
        moves = np.arange(len(bounds)) / max(len(bounds) - 1, 12)
        self.curve.plot(moves, bounds, **BOUND, zorder=ON_TOP)
