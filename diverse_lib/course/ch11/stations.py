"""Where to build fire stations: what a wider gap buys in diversity."""

from collections.abc import Sequence
from functools import cache
from string import ascii_lowercase

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from ...drawing.canvas import Picture, chart, heading, legend, panels, text
from ...drawing.film import Film
from ...drawing.graphs import GraphBoard
from ...drawing.palette import BAD, FAINT, GLOW, INK, MUTED, PAPER, colour, name
from ...drawing.spots import spot, tell
from ...drawing.words import listing
from ...inputs.examples import random_graph
from ...problems.listed import Family
from ...solver.entry import diverse
from ...solver.result import Result
from ...support.errors import TooFewSolutions
from ..controls import scale, slider
from ..stepper import Stepper

Plan = frozenset[str]

GAPS = range(0, 31, 2)  # Percent.
STATION = {"linestyle": "", "marker": "o", "markersize": 11, "mec": INK}


def villages() -> tuple[nx.Graph, dict[str, int]]:
    """A made-up map of 16 villages, and the cost of a station in each."""
    roads = nx.relabel_nodes(random_graph(16, seed=6), dict(enumerate(ascii_lowercase)))
    return roads, dict(zip(roads, np.random.default_rng(6).integers(20, 31, 16).tolist()))


@cache
def plans() -> dict[Plan, int]:
    """Each plan within the widest gap, and its cost, cheapest first. There are only 2¹⁶ to try."""
    roads, cost = villages()
    n = len(roads)
    x = np.arange(2**n)[:, None] >> np.arange(n) & 1
    x = x[(x @ (nx.to_numpy_array(roads, weight=None) + np.eye(n))).all(axis=1)]
    totals = x @ list(cost.values())
    return {
        frozenset(v for v, built in zip(roads, x[i]) if built): int(totals[i])
        for i in totals.argsort(kind="stable")
        if 100 * totals[i] <= (100 + GAPS[-1]) * totals.min()
    }


def within(gap: int) -> list[Plan]:
    least = min(plans().values())
    return [X for X, cost in plans().items() if 100 * cost <= (100 + gap) * least]


@cache
def most_diverse(k: int, gap: int) -> Result | None:
    try:
        return diverse(Family(within(gap)), k, method="exact", progress=False)
    except TooFewSolutions:
        return None


def spare(roads: nx.Graph, plan: Plan) -> list[str]:
    """The stations that the plan could do without, one at a time."""
    return [v for v in sorted(plan) if nx.is_dominating_set(roads, plan - {v})]


def price_of_diversity(look_ahead: bool = True) -> Stepper:
    """The k most diverse plans within a gap, beside their diversity at each gap.

    Without `look_ahead`, the curve ends at the chosen gap.
    """
    roads, cost = villages()
    board = GraphBoard(roads)

    def film(gap: int, k: int) -> Film:
        picture = Picture(
            "Left: the plans, each with its stations and the roads by which they serve other "
            f"villages. Right: the greatest diversity of {k} plans at each gap."
        )
        result, allowed = most_diverse(k, gap), within(gap)
        shown = [X for X in allowed if result is None or X in result.solutions]
        for i, (ax, plan) in enumerate(zip(panels(picture, k, (0, 2, 600, 374)), shown)):
            show_plan(board, roads, ax, i, plan)
        show_curve(chart(picture, (665, 30, 200, 300), "gap, %", "d_sum"), k, gap, look_ahead)
        tell(picture, "weight", dict.fromkeys(roads, 1))
        tell(picture, "cost", cost)
        built = {v: [name(i) for i, plan in enumerate(shown) if v in plan] for v in roads}
        tell(picture, "a station in", {v: listing(names) for v, names in built.items() if names})
        entries = {
            "station": {**STATION, "mfc": MUTED},
            "spare station": {**STATION, "mfc": PAPER, "mec": BAD, "marker": "s"},
            "serves a neighbour": {"color": MUTED, "linewidth": 1.5},
            "this gap": {"color": GLOW, "linewidth": 7},
        }
        legend(picture, entries)
        return Film(picture, [sentence(gap, k, allowed, result)])

    percent = {f"{gap}%": gap for gap in GAPS}
    return Stepper(film, gap=scale("gap", percent, 4), k=slider("k", 2, 5, 4))


def sentence(gap: int, k: int, allowed: Sequence[Plan], result: Result | None) -> str:
    count = "1 plan is" if len(allowed) == 1 else f"{len(allowed)} plans are"
    opening = f"{count} within {gap}% of the least cost, {plans()[allowed[0]]}."
    if result is None:
        return f"{opening} That is too few to choose {k}."
    highest = max(plans()[X] for X in result.solutions)
    return f"{opening} The {k} most diverse reach {result.diversity}, and cost up to {highest}."


def show_plan(board: GraphBoard, roads: nx.Graph, ax: Axes, i: int, plan: Plan) -> None:
    board.frame(ax, 13)
    board.mark(ax, board.lines, FAINT, 0.38)
    board.mark(ax, [e for e in board.lines if plan & set(e)], colour(i), 0.55)
    board.nodes(ax, roads, MUTED, 4)
    board.nodes(ax, spare(roads, plan), PAPER, 17, BAD, "s")
    board.nodes(ax, sorted(plan), colour(i), 13, INK)
    spot(ax, "dot", board.place, names={v: f"village {v}" for v in roads}, radius=9)
    for v in plan:
        x, y = board.place[v]
        text(ax, x, y, v, 8.5, color=PAPER, weight="bold")
    heading(ax, f"{name(i)} costs {plans()[plan]}", colour(i))


def show_curve(ax: Axes, k: int, gap: int, look_ahead: bool) -> None:
    curve = {g: result.diversity for g in GAPS if (result := most_diverse(k, g))}
    ax.set(xlim=(-1.5, GAPS[-1] + 1.5), ylim=(0, 1.1 * max(curve.values())))
    ax.locator_params(integer=True)
    curve = {g: value for g, value in curve.items() if look_ahead or g <= gap}
    ax.axvline(gap, color=GLOW, linewidth=7, zorder=0)
    ax.plot(list(curve), list(curve.values()), color=INK, marker="o", markersize=3.5)
    spot(ax, "dot", {f"gap {g}%": (g, value) for g, value in curve.items()}, radius=4)
    tell(ax.figure, "d_sum", {f"gap {g}%": value for g, value in curve.items()})
    heading(ax, "what a wider gap buys")
