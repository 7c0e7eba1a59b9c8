"""One round of the proof of Theorem 4 as a film: the points, two tables and the shortfall."""

from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from ...drawing.board import DASHES
from ...drawing.canvas import ON_TOP, Picture, boxes, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, INK, MUTED, PAPER, colour
from ...drawing.spots import spot, tell
from ...drawing.words import listing, signed
from ...framework.problem import Vector
from .blocks import NAMES, draw_points, grid
from .proof import PLACES, Round, example_round

CHOSEN, OPTIMAL = colour(0), colour(1)
Step = tuple[str, Callable[[], object]]  # A sentence, and what to add to the picture for it.


def proof_film(shared: bool) -> Film:
    """The argument for a Y that shares no point with O, or for one that does."""
    view = ProofView(example_round(shared))
    steps = [view.setting(), view.across_and_within(), view.all_swaps()]
    if shared:
        steps.append(view.detours())
    steps.append(view.average())
    sentences = [sentence for sentence, _ in steps]
    return Film(view.picture, sentences, lambda step: steps[step][1](), cover=3)


def letters(points: list[int]) -> str:
    return listing([NAMES[point] for point in points])


class ProofView:
    """The picture of one round, with a method for each step of the argument."""

    def __init__(self, numbers: Round) -> None:
        self.numbers = numbers
        self.picture = Picture(
            "Left: ten made-up points, with the chosen ones Y and the optimal ones O. Right: a "
            "table of the distances from Y to O, a table of the improvements of the swaps, and "
            "d_sum(Y) and the target on a scale from 0 to OPT.",
            height=360,
        )
        self.plane = self.draw_plane()
        self.distances = self.draw_table(500, numbers.table, "distances from Y to O")
        self.swaps = self.draw_table(696, numbers.improvements, "improvements of swaps")
        self.draw_sums()
        self.scale = self.draw_scale()

    def setting(self) -> Step:
        n = self.numbers
        sharing = "They share no point."
        if n.shared:
            sharing = f"They share {letters(n.shared)}, so Y′ and O′ have t = {n.t} points each."
        sentence = (
            f"The chosen points Y are {letters(n.chosen)}, with d_sum(Y) = {n.d_sum:g}. The "
            f"optimal points O are {letters(n.optimal)}, with OPT = {n.optimum:g}. {sharing}"
        )
        return sentence, lambda: None

    def across_and_within(self) -> Step:
        n = self.numbers
        sentence = (
            f"Across is at least within. The {n.k**2} distances from Y to O sum to across = "
            f"{n.across:g}, which is at least d_sum(Y) + OPT = {n.d_sum:g} + {n.optimum:g} = "
            f"{n.d_sum + n.optimum:g}."
        )
        return sentence, lambda: highlight(self.distances, n.k)

    def all_swaps(self) -> Step:
        n = self.numbers
        swaps = f"{n.t**2} swaps of a point of Y for a point of O"
        formula = "(k − 1) × across − 2k × d_sum(Y)"
        values = f"{n.k - 1} × {n.across:g} − {2 * n.k} × {n.d_sum:g}"
        if n.shared:
            swaps = f"{n.t**2} swaps of a point of Y′ for a point of O′"
            formula = "t × (across − 2 × d_sum(Y)) − frame"
            values = f"{n.t} × ({n.across:g} − 2 × {n.d_sum:g}) − {n.frame:g}"
        sentence = (
            f"Adding up the swaps. The improvements of the {swaps} sum to {formula} = {values} = "
            f"{n.improvements.sum():g}."
        )
        return sentence, lambda: highlight(self.swaps, n.t)

    def detours(self) -> Step:
        """One entry of the frame, and the two entries outside it that make up its detour."""
        n = self.numbers
        i, j, last = 0, 0, n.k - 1
        y, x, z = n.chosen[i], n.optimal[j], n.chosen[last]
        sentence = (
            f"Bounding the frame. No distance in the frame is longer than its detour through the "
            f"shared point {NAMES[z]}: from {NAMES[y]} to {NAMES[x]}, {n.table[i, j]:g} ≤ "
            f"{n.table[i, last]:g} + {n.table[last, j]:g}. Adding up all the detours gives "
            f"frame ≤ (t/k) × across, here {n.frame:g} ≤ {n.t / n.k * n.across:g}."
        )

        def paint() -> None:
            self.link(y, x, f"{n.table[i, j]:g}", linewidth=2)
            self.link(y, z, f"{n.table[i, last]:g}", linestyle=DASHES)
            self.link(z, x, f"{n.table[last, j]:g}", linestyle=DASHES)
            boxes(self.distances, [(j, i)], facecolors=GLOW)
            legs = [(last, i), (j, last)]
            boxes(self.distances, legs, facecolors=GLOW, edgecolors=INK, linestyles=[DASHES])

        return sentence, paint

    def average(self) -> Step:
        n = self.numbers
        i, j = divmod(int(n.improvements.argmax()), n.t)
        y, x = n.chosen[i], n.optimal[j]
        promised = (n.k + 1) / n.k**2 * n.shortfall
        sentence = (
            f"Taking the average. The shortfall is {n.target:g} − {n.d_sum:g} = {n.shortfall:g}, "
            f"and the proof promises that the average swap removes at least (k + 1)/k² of it, "
            f"about {promised:.2f}. Here the average improvement is {n.improvements.sum():g}/"
            f"{n.t**2}, about {n.improvements.mean():.0f}, and the best swap, of {NAMES[y]} for "
            f"{NAMES[x]}, raises d_sum by {n.improvements.max():g}."
        )

        def paint() -> None:
            boxes(self.swaps, [(j, i)], facecolors=GLOW)
            # The arrow is curved, so that it passes clear of the points near its start.
            arrow = {"arrowstyle": "-|>", "connectionstyle": "arc3,rad=-0.25", "color": INK}
            clearance = {"shrinkA": 10, "shrinkB": 14}
            self.plane.annotate("", PLACES[x], PLACES[y], arrowprops={**arrow, **clearance})
            # Only this step has the arrow, so its label stands on it and not in the legend.
            start, end = np.array(PLACES[y]), np.array(PLACES[x])
            across, up = end - start
            column, row = (start + end) / 2 + np.array([-up, across]) / 8
            plate = {"boxstyle": "round,pad=0.2", "facecolor": PAPER, "edgecolor": "none"}
            text(self.plane, column, row, "best swap", 10, bbox=plate)
            self.scale.hlines(0, n.d_sum, n.target, GLOW, linewidth=9)
            text(self.scale, n.target, -0.5, f"shortfall = {n.shortfall:g}", 9.5, ha="right")

        return sentence, paint

    def link(self, a: int, b: int, label: str, **style: Any) -> None:
        """A labelled line between two of the points."""
        ends = np.array([PLACES[a], PLACES[b]])
        self.plane.plot(*ends.T, color=INK, **style)
        x, y = ends.mean(axis=0)
        plate = {"boxstyle": "round,pad=0.2", "facecolor": PAPER, "edgecolor": "none"}
        text(self.plane, x, y, label, 10, bbox=plate)

    def ink(self, point: int) -> str:
        if point in self.numbers.shared:
            return INK
        if point in self.numbers.chosen:
            return CHOSEN
        return OPTIMAL

    def draw_plane(self) -> Axes:
        n, ax = self.numbers, grid(self.picture, (4, 6, 490, 322))
        draw_points(ax, PLACES, {point: self.ink(point) for point in n.chosen + n.optimal})
        square: dict[str, Any] = {"linestyle": "", "marker": "s", "mfc": "none", "mec": OPTIMAL}
        ax.plot(*np.transpose([PLACES[x] for x in n.optimal]), markersize=21, **square)
        spot(ax, "dot", dict(zip(NAMES, PLACES)), radius=11)
        tell(self.picture, "at", {name: str(place) for name, place in zip(NAMES, PLACES)})

        dot: dict[str, Any] = {"linestyle": "", "marker": "o", "markersize": 9}
        if n.shared:
            key = {
                "Y′: only in Y": {"color": CHOSEN, **dot},
                "O′: only in O": {"color": OPTIMAL, **dot},
                "shared": {"color": INK, **dot},
                "in O": {"markersize": 9, **square},
                "in the frame": {"color": INK, "linewidth": 2},
                "its detour": {"color": INK, "linewidth": 1.5, "linestyle": DASHES},
            }
        else:
            key = {
                "in Y, the chosen points": {"color": CHOSEN, **dot},
                "in O, the optimal points": {"markersize": 9, **square},
                "in neither": {"color": MUTED, "mfc": PAPER, **dot},
            }
        legend(self.picture, key)
        return ax

    def draw_table(self, left: int, values: Vector, title: str) -> Axes:
        """A row for each point of Y and a column for each point of O, as far as `values` goes."""
        n, side = self.numbers, len(values)
        ax = panel(self.picture, (left, 30, 176, 160))
        ax.set(xlim=(-1.45, n.k - 0.45), ylim=(n.k - 0.45, -1.45))
        heading(ax, title, MUTED)
        boxes(ax, product(range(side), range(side)), facecolors=FAINT, alpha=0.35)
        rows = {y: (-1, i) for i, y in enumerate(n.chosen[:side])}
        columns = {x: (j, -1) for j, x in enumerate(n.optimal[:side])}
        for heads in (rows, columns):
            for point, place in heads.items():
                text(ax, *place, NAMES[point], 11, color=self.ink(point), weight="bold")
            spot(ax, "dot", {NAMES[point]: place for point, place in heads.items()})
        for (i, j), value in np.ndenumerate(values):
            text(ax, j, i, signed(round(value)), 10)
        return ax

    def draw_sums(self) -> None:
        n = self.numbers
        text(self.distances, 1.2, n.k + 0.1, f"sum: across = {n.across:g}", 10)
        text(self.swaps, 1.2, n.k + 0.1, f"sum: {n.improvements.sum():g}", 10)
        if n.shared:
            frame = Rectangle((-0.5, -0.5), n.t, n.t, fill=False, color=INK, linewidth=1.2)
            self.distances.add_artist(frame)
            text(self.distances, 1.2, n.k + 0.8, f"framed part: frame = {n.frame:g}", 10)

    def draw_scale(self) -> Axes:
        n, ax = self.numbers, panel(self.picture, (516, 256, 344, 76))
        ax.set(xlim=(0, n.optimum), ylim=(-1, 1))
        ax.hlines([0, 0], 0, [n.optimum, n.d_sum], [FAINT, CHOSEN], linewidth=9)
        ax.vlines(n.target, -0.2, 0.3, INK, linewidth=1.5, zorder=ON_TOP)
        text(ax, 0, -0.5, f"d_sum(Y) = {n.d_sum:g}", 9.5, ha="left", color=CHOSEN)
        text(ax, n.target, 0.58, f"target = {n.k - 1}/{n.k + 1} × OPT = {n.target:g}", 9.5)
        text(ax, n.optimum, -0.5, f"OPT = {n.optimum:g}", 9.5, ha="right", color=OPTIMAL)
        return ax


def highlight(table: Axes, side: int) -> None:
    """Light up the first `side` rows and columns of a table."""
    boxes(table, product(range(side), range(side)), facecolors=GLOW)
