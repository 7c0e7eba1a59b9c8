"""Pictures of how good an answer is: the shares that are proved, and the closing gap."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator

from ...drawing.board import DASHES, Board
from ...drawing.canvas import Picture, chart, heading, legend, panel, panels
from ...drawing.distances import distance_axes, show_distances
from ...drawing.film import Film
from ...drawing.palette import BAD, FAINT, GLOW, GOOD, INK, MUTED
from ...drawing.solutions import show_solution
from ...drawing.spots import tell
from ...drawing.swaps import MAX_IN_PANELS, changed
from ...framework.diversity import reweight
from ...solver.result import Step, certified
from ...support.checks import number

ANSWER: dict[str, Any] = {"color": GOOD, "marker": "o", "markersize": 3, "linewidth": 1.8}
BOUND: dict[str, Any] = {**ANSWER, "color": BAD, "marker": "v", "linestyle": DASHES}
Solutions = Sequence[frozenset[Any]]
Values = Mapping[Any, float]


class Gallery:
    """k solutions in a panel each or, if those could not be read, one large and all distances."""

    def __init__(self, picture: Picture, board: Board, weights: Values, k: int) -> None:
        self.board, self.weights, self.table = board, weights, None
        if k > 2 and k * len(weights) > MAX_IN_PANELS:
            self.table = panel(picture, (318, 76, 236, 236))
            distance_axes(self.table, k)
            heading(self.table, "distances", zorder=1)
            self.slots = panels(picture, 1, (0, 2, 330, 374), board.aspect)
        else:
            self.slots = panels(picture, k, (0, 2, 540, 374), board.aspect)
        for ax in self.slots:
            board.base(ax, labels=len(self.slots) <= 6)
        tell(picture, "weight", weights)

    def show(self, now: Solutions, before: Solutions) -> None:
        """What has entered since `before` gets a halo."""
        moved, places = changed(before, now), list(range(len(now)))
        if self.table is not None:
            show_distances(self.table, now, self.weights, moved)
            places = moved or places
        for ax, i in zip(self.slots, places):
            self.board.glow(ax, now[i] - before[i])
            show_solution(self.board, ax, i, now[i])


def growth_picture(ks: Sequence[int], shares: Mapping[str, Sequence[float]]) -> Picture:
    """The first row of `shares` is the guarantee. The right chart enlarges the others."""
    picture = Picture(
        "The share of the optimum against k: the guarantee of Theorem 7, and what each method is "
        "proven to reach on one graph. The right chart enlarges the top of the left one.",
        300,
    )
    marks = zip(shares, (INK, MUTED, INK, GOOD), "xs^o", ("-", ":", "-.", "-"))
    styles: dict[str, Any] = {
        n: {"color": c, "marker": m, "linestyle": s, "linewidth": 1.5} for n, c, m, s in marks
    }
    for skipped, left in enumerate((62, 505)):
        ax = chart(picture, (left, 14, 360, 220), "k", "share of the optimum")
        for name in list(shares)[skipped:]:
            ax.plot(ks, shares[name], markersize=4, **styles[name])
        ax.set_xticks(ks)
        ax.yaxis.set_major_formatter(FuncFormatter(percent))
    legend(picture, styles)
    return picture


def percent(share: float, _: object = None) -> str:
    return f"{100 * share:.4g}%"


def step_axes(picture: Picture, box: Any, count: int, low: float, high: float) -> Axes:
    ax = chart(picture, box, "step")
    pad = (high - low) / 14 or 1
    ax.set(xlim=(-0.4, max(count - 1, 1) + 0.4), ylim=(low - pad, high + pad))
    ax.xaxis.set_major_locator(MaxNLocator(5, integer=True))
    ax.yaxis.set_major_locator(MaxNLocator(4, integer=True))
    ax.yaxis.set_major_formatter(FuncFormatter(lambda y, _: f"{y:,.7g}"))
    return ax


def squeeze_film(board: Board, weights: Values, steps: Sequence[Step], cut_short: bool) -> Film:
    """The answer and the bound of a run, from its first k solutions on."""
    picture = Picture(
        "Left: the solutions. Right: the answer and the bound and, below, their gap on a "
        "logarithmic scale."
    )
    gallery = Gallery(picture, board, weights, len(steps[0].solutions))
    values, bounds = np.array([(s.diversity, s.upper_bound) for s in steps], dtype=float).T
    gaps = 1 - np.divide(values, bounds, out=np.ones(len(steps)), where=bounds > 0)
    floor = gaps[gaps > 0].min(initial=1) / 4  # Where a gap of 0 is drawn.
    top = min(bounds[0], max(4 * bounds[-1] - 3 * values[0], 1.1 * bounds[-1]))  # A close view.
    curve = step_axes(picture, (612, 22, 256, 170), len(steps), values[0], top)
    curve.set_xlabel("")
    below = step_axes(picture, (612, 240, 256, 100), len(steps), 0, 1)
    below.set(ylim=(floor / 1.5, 1), yscale="log")
    marks = [10.0**-n for n in range(7) if 10.0**-n > 2.5 * floor]
    below.set_yticks([*marks, floor], [*map(percent, marks), "0" if gaps[-1] == 0 else ""])
    below.yaxis.set_minor_locator(NullLocator())
    heading(below, "gap, as a share of the bound")
    keys = {"enters": {"color": GLOW, "linewidth": 7}, "answer": ANSWER, "upper bound": BOUND}
    legend(picture, keys | {"the optimum is in here": {"color": FAINT, "linewidth": 7}})

    def paint(t: int) -> None:
        before, now = steps[max(t - 1, 0)].solutions, steps[t].solutions
        gallery.show(now, before)
        if t and steps[t].action == "swap":
            tell(picture, "gain", reweight([X for X in now if X in before], weights))
        curve.fill_between(range(t + 1), values[: t + 1], bounds[: t + 1], color=FAINT, lw=0)
        curve.plot(values[: t + 1], **ANSWER)
        curve.plot(bounds[: t + 1], **BOUND)
        above = " ↑" if bounds[t] > curve.get_ylim()[1] else ""
        heading(curve, f"answer {number(values[t])}, bound {number(bounds[t])}{above}")
        below.plot(np.maximum(gaps[: t + 1], floor), **{**ANSWER, "color": INK})

    sentences = [
        f"{what_happened(before, step)} The answer is {certified(1 - gap)}."
        for before, step, gap in zip([None, *steps], steps, gaps)
    ]
    if cut_short:
        sentences[-1] += " The run was cut short here, to keep you from waiting."
    return Film(picture, sentences, paint, cover=0)


def what_happened(before: Step | None, step: Step) -> str:
    if before is None:
        return f"Greedy reaches {number(step.diversity)}; the bound is {number(step.upper_bound)}."
    moved = len(changed(before.solutions, step.solutions))
    rise = f"{number(before.diversity)} → {number(step.diversity)}"
    fall = f"{number(before.upper_bound)} → {number(step.upper_bound)}"
    if step.action == "exact":
        return f"The solutions are few enough to search them all. Answer {rise}, bound {fall}."
    if step.action == "bound":
        return f"Better prices lower the bound: {fall}."
    if step.action == "swap" and step.upper_bound < before.upper_bound:
        return f"Local search makes its last swap: {rise}. Theorem 7 now lowers the bound: {fall}."
    if step.action == "swap":
        return f"Local search swaps a solution: {rise}."
    return f"The walk under prices replaces {moved} of the solutions: {rise}."
