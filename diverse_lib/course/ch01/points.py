"""Algorithm 1 on points in the plane: the chosen points, their best swaps, and d_sum."""

from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, INK, MUTED, PAPER, colour, name
from ...drawing.spots import spot, tell
from ...drawing.swaps import curve_axes, gauge_axes, show_progress, standing
from ...framework.dispersion import best_swaps, spread
from ...framework.problem import Vector
from ...support.checks import number

FIELD = (60, 36)  # The points have whole coordinates from 0 up to these.
DOT: dict[str, Any] = {"linestyle": "", "marker": "o"}
SQUARE: dict[str, Any] = {"linestyle": "", "marker": "s", "mfc": "none", "color": INK}


def points_film(
    points: Vector, distance: Vector, run: Sequence[list[int]], best: list[int], share: float
) -> Film:
    """The chosen points of `run` after each swap, and at last the `best` points over them."""
    k, top = len(best), round(spread(distance, best))
    picture = Picture(
        f"Left: {len(points)} made-up points, {k} of them chosen. Right: for each chosen point, "
        "a bar for the greatest improvement of a swap that removes it, and below that, d_sum "
        "against the optimum."
    )
    plane, bars = panel(picture, (4, 4, 590, 368)), panel(picture, (618, 24, 250, 160))
    plane.set(xlim=(-2.5, FIELD[0] + 2.5), ylim=(-2.3, FIELD[1] + 2.3))
    plane.plot(*points.T, color=MUTED, markersize=4, **DOT)
    labels = [f"({x:g}, {y:g})" for x, y in points]
    spot(plane, "dot", dict(zip(labels, points)), radius=4)
    values = [spread(distance, chosen) for chosen in run]
    improvements = [best_improvements(distance, chosen) for chosen in run]
    tallest = max(np.max(improvements), 1)
    bars.set(xlim=(-0.6, k - 0.4), ylim=(-0.2 * tallest, 1.17 * tallest))
    heading(bars, "best improvement for each point", zorder=1)
    for i in range(k):
        text(bars, i, -0.1 * tallest, name(i, "y"), 10, color=colour(i), zorder=1)
    curve = curve_axes(picture, values, ("optimum", top))
    gauge = gauge_axes(picture, ("optimum", top), share)
    legend(
        picture,
        {
            "entered last": {"color": GLOW, "markersize": 10, **DOT},
            "the last swap": {"color": INK, "linestyle": DASHES, "linewidth": 1.5},
            "a pair in d_sum": {"color": FAINT, "linewidth": 1},
            "not chosen": {"color": MUTED, "markersize": 4, **DOT},
            "optimum (last step)": {"markersize": 9, **SQUARE},
        },
    )
    moved = [int(np.argmax(np.not_equal(*pair))) for pair in zip(run, run[1:])]
    sentences = [f"At the start, the {k} chosen points have d_sum = {number(values[0])}."]
    sentences += [
        f"Replacing {name(i, 'y')} raises d_sum by {number(now - was)}, from {number(was)} to "
        f"{number(now)}."
        for i, was, now in zip(moved, values, values[1:])
    ]
    for t, i in enumerate(moved):
        sentences[t] += (
            f" The best swap from here replaces {name(i, 'y')}, with an improvement of "
            f"{number(improvements[t][i])}."
        )
    why = "No swap raises d_sum, so Algorithm 1 stops."
    if any(improvements[-1]):
        why = "Algorithm 1 has reached its limit on rounds, so it stops."
    reached = standing(values[-1], ("optimum", top))
    sentences.append(f"{why} {reached} The squares mark {k} optimal points.")

    def paint(t: int) -> None:
        now = min(t, len(run) - 1)
        if t == len(run):
            plane.plot(*points[best].T, markersize=19, zorder=2.5, **SQUARE)
        if now:
            old, new = (points[chosen[moved[now - 1]]] for chosen in run[now - 1 : now + 1])
            plane.plot(*new, color=GLOW, markersize=27, **DOT)
            plane.plot(*zip(old, new), color=INK, linestyle=DASHES, linewidth=1.5)
            plane.plot(*old, color=INK, mfc=PAPER, markersize=9, **DOT)
        draw_chosen(plane, points[run[now]])
        names = {labels[y]: name(i, "y") for i, y in enumerate(run[now])}
        spot(plane, "dot", dict(zip(names, points[run[now]])), names=names, radius=11)
        tell(picture, "best improvement", dict(zip(names, improvements[now])))
        inks = [colour(i) for i in range(k)]
        bars.vlines(range(k), 0, improvements[now], inks, linewidth=14)
        for i, improvement in enumerate(improvements[now]):
            text(bars, i, improvement + 0.07 * tallest, number(improvement))
        show_progress(curve, gauge, values[: now + 1])

    return Film(picture, sentences, paint)


def best_improvements(distance: Vector, chosen: list[int]) -> list[float]:
    """For each chosen point, the most by which a swap of it raises d_sum, or 0 if none does."""
    return [max(improvement, 0) for _, improvement in best_swaps(distance, chosen)]


def draw_chosen(ax: Axes, chosen: Vector) -> None:
    """The chosen points under their names, with a thin line for each pair."""
    pairs = LineCollection(list(combinations(chosen, 2)), colors=FAINT, linewidths=0.8, zorder=1)
    ax.add_collection(pairs, autolim=False)
    ax.scatter(chosen[:, 0], chosen[:, 1], 250, c=[colour(i) for i in range(len(chosen))], zorder=3)
    for i, (x, y) in enumerate(chosen):
        text(ax, x, y, name(i, "y"), 9, color=PAPER, weight="bold")
