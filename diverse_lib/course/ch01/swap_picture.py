"""The picture of the game of swaps: the points on their grid, their distances, and three bars."""

from itertools import combinations
from typing import Any

import numpy as np

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, boxes, heading, legend, objection, panel, text
from ...drawing.palette import BAD, FAINT, GLOW, GOOD, INK, MUTED, PAPER, colour
from ...drawing.spots import spot, tell
from ...drawing.words import signed
from .blocks import CORNER, NAMES, START, Place, blocks_apart, draw_points, grid, walk
from .swap_state import State, algorithm_and_optimum

K = len(START)
PAIRS = list(combinations(range(K), 2))
BARS = ("d_sum of the chosen points", "Algorithm 1, from a, b, c, d", "optimum")
PLATE = {"boxstyle": "round,pad=0.1", "facecolor": PAPER, "edgecolor": "none"}
WALK: dict[str, Any] = {"color": "#b5b5b5", "linewidth": 5}


class SwapPicture:
    """`__init__` draws what never changes, and `paint` adds a state."""

    def __init__(self) -> None:
        self.picture = Picture(
            "Left: ten made-up points on a grid, four of them chosen. A thin line joins each two "
            "chosen points, and a walk along the grid shows how the longest distance is measured. "
            "Right: the six distances, and their sum beside that of Algorithm 1 and the optimum."
        )
        self.plane = grid(self.picture, (4, 2, 570, 374))
        self.table = panel(self.picture, (630, 24, 200, 136))
        self.table.set(xlim=(-0.5, K - 0.5), ylim=(K - 1.5, -1.5))
        heading(self.table, "distances", MUTED)
        boxes(self.table, [(j, i) for i, j in PAIRS], facecolors=FAINT, alpha=0.35)
        self.bars = panel(self.picture, (606, 210, 262, 160))
        self.bars.set(xlim=(0, 1), ylim=(2.5, -0.6))
        self.bars.hlines(range(3), 0, 1, FAINT, linewidth=9)
        for y, words in enumerate(BARS):
            text(self.bars, 0, y - 0.32, words, 10, ha="left", color=MUTED, zorder=1)
        dot = {"linestyle": "", "marker": "o", "markersize": 9}
        key = {
            "not chosen": {"color": MUTED, "mfc": PAPER, **dot},
            "just changed": {"color": GLOW, **dot},
            "a chosen pair": {"color": MUTED, "linewidth": 1},
            "lost in this swap": {"color": BAD, "linewidth": 1.2, "linestyle": DASHES},
            "the longest distance, as a walk": WALK,
        }
        legend(self.picture, key)

    def paint(self, state: State) -> None:
        self.paint_pairs(state)
        self.paint_longest_walk(state)
        self.paint_points(state)
        values = state.d_sum, *algorithm_and_optimum(state.places)
        self.bars.hlines(range(3), 0, np.divide(values, values[2]), [INK, MUTED, MUTED], lw=9)
        for y, value in enumerate(values):
            text(self.bars, 1, y - 0.32, value, 11, ha="right", weight="bold")

    def paint_points(self, state: State) -> None:
        """The points and, once one is leaving, the improvement of each swap above its newcomer."""
        places, plane, improvements = state.places, self.plane, state.improvements()
        if state.changed is not None:
            plane.plot(*places[state.changed], "o", color=GLOW, markersize=26, zorder=3)
        if state.leaving is not None:
            plane.plot(*places[state.leaving], "o", mfc=PAPER, mec=BAD, mew=2, ms=22, zorder=3)
        draw_points(plane, places, {y: colour(i) for i, y in enumerate(state.chosen)})
        for x, improvement in improvements.items():
            words, ink = signed(improvement), MUTED
            if improvement > 0:
                words, ink = f"+{words}", GOOD
            elif improvement < 0:
                ink = BAD
            column, row = places[x]
            text(plane, column, row + 0.5, words, 9.5, color=ink, weight="bold", bbox=PLATE)
        staying = [NAMES[y] for y in state.chosen if y != state.leaving]
        named = dict(zip(NAMES, places))
        spot(plane, "dot", named, radius=12, touch=True, pressed=staying, drag=(1, 1))
        tell(self.picture, "at", {name: str(place) for name, place in named.items()})
        tell(self.picture, "improvement", {NAMES[x]: value for x, value in improvements.items()})

    def paint_pairs(self, state: State) -> None:
        """Each pair as a line and as a cell of the table. Pointing at it lights up its walk."""
        chosen, places = state.chosen, state.places
        outlines, cells, lengths, names = {}, {}, {}, {}
        for i, j in PAIRS:
            a, b = places[chosen[i]], places[chosen[j]]
            names[i, j] = f"{NAMES[chosen[i]]} to {NAMES[chosen[j]]}"
            outlines[i, j] = [*walk(a, b, places), a]  # Out along the grid, and straight back.
            lengths[i, j] = blocks_written_out(a, b)
            cells[i, j] = j - 0.4, i - 0.36, j + 0.4, i + 0.36
            if state.leaving in (chosen[i], chosen[j]):
                self.plane.plot(*zip(a, b), color=BAD, linewidth=1.2, linestyle=DASHES)
                text(self.table, j, i, blocks_apart(a, b), 11, color=BAD)
            else:
                self.plane.plot(*zip(a, b), color=MUTED, linewidth=0.9)
                text(self.table, j, i, blocks_apart(a, b), 11)
        for i, point in enumerate(chosen):
            style = {"color": colour(i), "weight": "bold"}
            if i < K - 1:
                text(self.table, 0, i, NAMES[point], 11, **style)
            if i > 0:
                text(self.table, i, -1, NAMES[point], 11, **style)
        spot(self.plane, "line", outlines, names=names)
        spot(self.table, "box", cells, names=names)
        tell(self.picture, "distance", lengths)

    def paint_longest_walk(self, state: State) -> None:
        """Draw one walk only, because all six would cross and cover each other."""
        places = state.places
        y, x = max(
            combinations(state.chosen, 2),
            key=lambda pair: blocks_apart(places[pair[0]], places[pair[1]]),
        )
        self.plane.plot(*zip(*walk(places[y], places[x], places)), zorder=1, **WALK)
        length = blocks_written_out(places[y], places[x])
        words = f"walk from {NAMES[y]} to {NAMES[x]}: {length} blocks"
        text(self.table, (K - 1) / 2, K - 1, words, 10)

    def object_at(self, place: Place, words: str) -> None:
        """Write an objection beside a point, where the pointer's tip does not cover it."""
        column, row = place
        inward = 1.7 if column < CORNER[0] / 2 else -1.7
        objection(self.plane, (column + inward, row - 0.75), words)


def blocks_written_out(a: Place, b: Place) -> str:
    """The ℓ₁ distance as the sum of its horizontal and its vertical part."""
    return f"{abs(a[0] - b[0])} + {abs(a[1] - b[1])} = {blocks_apart(a, b)}"
