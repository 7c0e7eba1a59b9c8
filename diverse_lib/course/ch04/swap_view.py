"""The picture of the activity in which the reader swaps one of three matchings at a time."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

from matplotlib.ticker import MaxNLocator

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, chart, heading, legend, panel, text
from ...drawing.graphs import GraphBoard
from ...drawing.palette import BAD, GLOW, GOOD, INK, MUTED, colour, name
from ...drawing.spots import spot, tell
from ...drawing.words import listing, signed
from ...framework.diversity import sum_diversity
from ..stall import initials

Matching = frozenset[Any]
Point = tuple[float, float]

K = 3
LONGEST_SIDE = 150  # The pixels that the greatest distance between two solutions takes.
MAX_LABELLED = 10  # With more values of d_sum in the history, only the last gets a label.


def triangle(d01: float, d02: float, d12: float) -> list[Point]:
    """Three points in the plane with exactly these distances. The first two are on the x-axis."""
    x = (d01**2 + d02**2 - d12**2) / (2 * d01)  # The law of cosines.
    return [(0, 0), (d01, 0), (x, math.sqrt(max(d02**2 - x**2, 0)))]


class SwapView:
    """The chosen matchings, a large graph for the newcomer, a triangle, and a chart of d_sum."""

    def __init__(
        self, board: GraphBoard, w: Mapping[Any, float], diameter: float, optimum: int
    ) -> None:
        """`diameter` is the greatest distance between two solutions. It fixes the scale."""
        self.board, self.w, self.scale = board, w, LONGEST_SIDE / diameter
        self.picture = Picture(
            "Left: the three chosen matchings. Middle: the graph with its weights or, once a "
            "matching is leaving, with the gains and the newcomer X. Right: the three distances "
            "as a triangle drawn to scale, above a chart of d_sum."
        )
        self.slots = [panel(self.picture, (8, 22 + 124 * i, 142, 94)) for i in range(K)]
        self.graph = panel(self.picture, (166, 24, 390, 340))
        for ax in (*self.slots, self.graph):
            board.base(ax, labels=True)
        tell(self.picture, "weight", w)
        self.plane = panel(self.picture, (568, 24, 308, 172))
        self.plane.set(xlim=(0, 308), ylim=(0, 172))  # One unit is one pixel.
        self.chart = chart(self.picture, (602, 228, 266, 138))
        self.chart.set(xlim=(-0.07, 1.07), ylim=(0, 1.1 * optimum), xticks=[])
        self.chart.yaxis.set_major_locator(MaxNLocator(4, integer=True))
        self.chart.axhline(optimum, color=MUTED, linestyle=":", linewidth=1.2)
        key: dict[str, Any] = {
            "w′ > 0": {"color": GOOD},
            "w′ < 0": {"color": BAD, "linestyle": DASHES},
            "newcomer X": {"color": GLOW, "linewidth": 7},
            "would raise d_sum": {"color": GOOD, "linestyle": "", "marker": "o"},
            "d_sum now": {"color": INK, "linewidth": 0.8},
            "optimum": {"color": MUTED, "linestyle": ":", "linewidth": 1.2},
        }
        legend(self.picture, key)

    def show_chosen(self, chosen: Sequence[Matching], leaving: int | None) -> None:
        """Each chosen matching on its own small panel, the whole of which can be clicked."""
        for i, (ax, Y) in enumerate(zip(self.slots, chosen)):
            leaves = i == leaving
            self.board.mark(ax, Y, colour(i), 0.6 if leaves else 1.2, dashed=leaves)
            heading(ax, f"{name(i)} leaves" if leaves else name(i), colour(i))
            corners, pressed = ax.viewLim.get_points(), [Y] if leaves else []
            spot(ax, "box", {Y: corners}, names={Y: name(i)}, touch=True, pressed=pressed)

    def show_weights(self, chosen: Sequence[Matching]) -> None:
        """All chosen matchings on the large graph, with the weight of every edge."""
        shared = [e for e in self.w if sum(e in Y for Y in chosen) > 1]
        for i, Y in enumerate(chosen):
            self.board.mark(self.graph, Y.difference(shared), colour(i), 1.3)
        self.board.mark(self.graph, shared, INK, 1.3)
        self.board.write(self.graph, self.w, 11)
        self.board.touch(self.graph, self.board.lines)
        note = " (black = shared by several matchings)" if shared else ""
        heading(self.graph, f"the weights w{note}")

    def show_gains(self, gain: Mapping[Any, float], leaving: int, newcomer: Matching) -> None:
        """The gains against the matchings that stay, and the newcomer's edges so far."""
        self.board.mark(self.graph, newcomer, GLOW, 4.2)
        self.board.gains(self.graph, gain)
        self.board.write(self.graph, {e: signed(value) for e, value in gain.items()}, 11)
        self.board.touch(self.graph, self.board.lines, newcomer)
        others = listing([name(i) for i in range(K) if i != leaving])
        heading(self.graph, f"the gains w′ against {others}")

    def show_triangle(self, solutions: Sequence[Matching], newcomer_at: int | None) -> None:
        """Three solutions as the corners of a triangle, with a list of its sides."""
        ax, pairs = self.plane, list(combinations(range(K), 2))
        names = ["X" if i == newcomer_at else name(i) for i in range(K)]
        sides = [sum_diversity([solutions[i], solutions[j]], self.w) for i, j in pairs]
        x, y = zip(*triangle(*(self.scale * side for side in sides)))
        left, bottom = 98 - (min(x) + max(x)) / 2, 86 - max(y) / 2
        corners = [(left + across, bottom + up) for across, up in zip(x, y)]
        ax.plot(*zip(*corners, corners[0]), color=MUTED, linewidth=1.2)
        # Each name keeps to its own side, so that none overlap however small the triangle is.
        offsets = [(-10, -12), (10, -12), (0, 13)]
        for i, ((across, up), (dx, dy)) in enumerate(zip(corners, offsets)):
            ink = INK if i == newcomer_at else colour(i)
            if i == newcomer_at:
                ax.plot(across, up, "o", color=GLOW, markersize=12)
            ax.plot(across, up, "o", color=ink, markersize=5.5)
            text(ax, across + dx, up + dy, names[i], 10, color=ink, weight="bold")
        rows = [(f"{names[i]} to {names[j]}", side) for (i, j), side in zip(pairs, sides)]
        for height, (words, value) in zip((122, 101, 80, 52), [*rows, ("d_sum", sum(sides))]):
            text(ax, 206, height, words, 10, ha="left")
            text(ax, 300, height, signed(value), 10, ha="right")
        ax.plot([206, 300], [66, 66], color=MUTED, linewidth=0.8)
        heading(ax, "the three distances, drawn to scale")

    def show_history(self, values: Sequence[int]) -> None:
        """The value of d_sum at the start and after each swap so far."""
        ax, top = self.chart, self.chart.get_ylim()[1]
        places = [step / max(len(values) - 1, 6) for step in range(len(values))]
        ax.plot(places, values, color=INK, marker="o", markersize=4)
        labelled = list(zip(places, values))
        for x, value in labelled if len(values) <= MAX_LABELLED else labelled[-1:]:
            text(ax, x + 0.03, value - 0.075 * top, value, 8.5)
        heading(ax, "d_sum, swap by swap")

    def show_newcomers(self, after: Mapping[Matching, int], now: int, newcomer: Matching) -> None:
        """A dot for each possible newcomer, at the height of the d_sum that it would give."""
        ax, ranked = self.chart, sorted(after, key=lambda X: -after[X])
        place = {X: (rank / (len(ranked) - 1), after[X]) for rank, X in enumerate(ranked)}
        size = 6 if len(ranked) < 40 else 3.5
        ax.plot(ax.get_xlim(), [now, now], color=INK, linewidth=0.8)
        if newcomer in place:
            ax.plot(*place[newcomer], "o", color=GLOW, markersize=13)
        improving = [place[X] for X in ranked if after[X] > now]
        rest = [place[X] for X in ranked if after[X] <= now]
        if rest:
            ax.plot(*zip(*rest), "o", color=MUTED, alpha=0.5, mew=0, markersize=size)
        if improving:
            ax.plot(*zip(*improving), "o", color=GOOD, mew=0, markersize=size)
        spot(ax, "dot", place, names={X: initials(X) for X in ranked}, radius=5)
        tell(self.picture, "d_sum would be", after)
        heading(ax, "d_sum with each possible newcomer")
