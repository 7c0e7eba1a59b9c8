"""The reader swaps points to beat Algorithm 1, and drags them to change the instance."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np
from matplotlib.collections import LineCollection

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, boxes, heading, legend, objection, panel, text
from ...drawing.palette import BAD, FAINT, GLOW, GOOD, INK, MUTED, PAPER, colour
from ...drawing.spots import spot, tell
from ...drawing.words import signed
from ...framework.dispersion import best_points, best_swaps, spread, swap_points
from ..activity import Move, Refusal, Rules
from .blocks import CORNER, NAMES, PLACES, START, Place, distances, draw_points, grid, walk

K = len(START)
PAIRS = list(combinations(range(K), 2))
LANES = np.linspace(-0.17, 0.17, len(PAIRS))  # Walks along one street stay apart.
PLATE = {"boxstyle": "round,pad=0.1", "facecolor": PAPER, "edgecolor": "none"}


class State(NamedTuple):
    places: tuple[Place, ...] = PLACES
    chosen: tuple[int, ...] = START
    leaving: int | None = None
    fresh: int | None = None  # The point that has just entered or moved.
    news: str = ""
    shown: bool = False  # Whether the algorithm made this state.

    @property
    def d_sum(self) -> int:
        return round(spread(distances(self.places), self.chosen))

    def swapped(self, x: int) -> "State":
        """With x in place of the leaving point."""
        chosen = tuple(x if y == self.leaving else y for y in self.chosen)
        return State(self.places, chosen, fresh=x)

    def gains(self) -> dict[int, int]:
        """What each newcomer would gain, once a point is leaving."""
        outside = [x for x in range(len(self.places)) if x not in self.chosen]
        return {x: self.swapped(x).d_sum - self.d_sum for x in outside if self.leaving is not None}


@lru_cache(maxsize=64)
def rivals(places: tuple[Place, ...]) -> tuple[int, int]:
    """The d_sum that Algorithm 1 reaches from the start, and the optimum."""
    table = distances(places)
    end = [START, *swap_points(table, START)][-1]
    return round(spread(table, end)), round(spread(table, best_points(table, K)))


def swap(state: State, x: int, y: int) -> State:
    after = state._replace(leaving=y).swapped(x)
    return after._replace(news=f"{NAMES[x]} replaces {NAMES[y]}, and d_sum is now {after.d_sum}.")


class Swapping(Rules[State]):
    goal = "Swap points until your four have a greater d_sum than Algorithm 1's."
    start = State()

    def __init__(self) -> None:
        self.picture = Picture(
            "Left: ten made-up points, four of them chosen. Right: the distances between those, in "
            "blocks, and their sum beside Algorithm 1's and the optimum."
        )
        self.plane = grid(self.picture, (4, 2, 570, 374))
        self.table = panel(self.picture, (630, 28, 200, 150))
        self.table.set(xlim=(-0.5, K - 0.5), ylim=(K - 1.5, -1.5))
        heading(self.table, "distances", MUTED)
        boxes(self.table, [(j, i) for i, j in PAIRS], facecolors=FAINT, alpha=0.35)
        self.bars = panel(self.picture, (606, 204, 262, 166))
        self.bars.set(xlim=(0, 1), ylim=(2.5, -0.6))
        self.bars.hlines(range(3), 0, 1, FAINT, linewidth=9)
        for y, words in enumerate(("d_sum of these four", "Algorithm 1, from a b c d", "optimum")):
            text(self.bars, 0, y - 0.32, words, 10, ha="left", color=MUTED, zorder=1)
        dot = {"linestyle": "", "marker": "o", "markersize": 9}
        key = {
            "not chosen": {"color": MUTED, "mfc": PAPER, **dot},
            "just changed": {"color": GLOW, **dot},
            "walk between two chosen": {"color": MUTED, "linewidth": 1.5},
            "walk lost in this swap": {"color": BAD, "linewidth": 1.5, "linestyle": DASHES},
        }
        legend(self.picture, key)

    def paint(self, state: State) -> None:
        places, plane = state.places, self.plane
        self.paint_pairs(state)
        if state.fresh is not None:
            plane.plot(*places[state.fresh], "o", color=GLOW, markersize=26, zorder=3)
        if state.leaving is not None:
            plane.plot(*places[state.leaving], "o", mfc=PAPER, mec=BAD, mew=2, ms=22, zorder=3)
        draw_points(plane, places, {y: colour(i) for i, y in enumerate(state.chosen)})
        for x, gain in state.gains().items():
            ink = GOOD if gain > 0 else BAD if gain else MUTED
            words, (across, up) = "+" * (gain > 0) + signed(gain), places[x]
            text(plane, across, up + 0.5, words, 9.5, color=ink, weight="bold", bbox=PLATE)
        on = [NAMES[y] for y in state.chosen if y != state.leaving]
        named = dict(zip(NAMES, places))
        spot(plane, "dot", named, radius=12, touch=True, pressed=on, drag=(1, 1))
        tell(self.picture, "at", {name: str(place) for name, place in named.items()})
        tell(self.picture, "gain", {NAMES[x]: gain for x, gain in state.gains().items()})
        values = state.d_sum, *rivals(places)
        self.bars.hlines(range(3), 0, np.divide(values, values[2]), [INK, MUTED, MUTED], lw=9)
        for y, value in enumerate(values):
            text(self.bars, 1, y - 0.32, value, 11, ha="right", weight="bold")

    def paint_pairs(self, state: State) -> None:
        """Each pair as a walk on the grid and as a cell of the table."""
        chosen, table = state.chosen, distances(state.places)
        walks, cells, lengths, names = {}, {}, {}, {}
        for (i, j), lane in zip(PAIRS, LANES):
            pair, x, y = (i, j), chosen[i], chosen[j]
            names[pair] = f"{NAMES[x]} to {NAMES[y]}"
            walks[pair] = np.add(walk(state.places[x], state.places[y], state.places), lane)
            lengths[pair] = round(table[x, y])
            cells[pair] = j - 0.4, i - 0.36, j + 0.4, i + 0.36
            text(self.table, j, i, lengths[pair], 11, color=BAD if state.leaving in (x, y) else INK)
        for i in range(K - 1):
            for j, cell in ((i, (0, i)), (i + 1, (i + 1, -1))):
                text(self.table, *cell, NAMES[chosen[j]], 11, color=colour(j), weight="bold")
        lost = [state.leaving in (chosen[i], chosen[j]) for i, j in PAIRS]
        lines = LineCollection(
            list(walks.values()),
            colors=[BAD if gone else MUTED for gone in lost],
            linestyles=[DASHES if gone else "solid" for gone in lost],
            linewidths=1.1,
        )
        self.plane.add_collection(lines, autolim=False)
        spot(self.plane, "line", walks, names=names)
        spot(self.table, "box", cells, names=names)
        tell(self.picture, "distance", lengths)

    def move(self, state: State, move: Move) -> State:
        x = NAMES.index(move.element)
        if move.to is not None:
            return self.dragged(state, x, move.to)
        if x in state.chosen:
            return State(state.places, state.chosen, None if x == state.leaving else x)
        if state.leaving is None:
            raise Refusal(
                f"{NAMES[x]} would be a fifth point. First click a coloured one, to let it go.",
                lambda: self.object_at(state.places[x], "only four"),
            )
        return swap(state, x, state.leaving)

    def dragged(self, state: State, x: int, to: tuple[float, float]) -> State:
        across, up = np.clip(np.round(to), 0, CORNER).astype(int).tolist()
        place = across, up
        if place in state.places and place != state.places[x]:
            other = NAMES[state.places.index(place)]
            raise Refusal(
                f"{NAMES[x]} cannot stand on {other}. Take it to a free crossing.",
                lambda: self.object_at(place, f"{other} is here"),
            )
        places = (*state.places[:x], place, *state.places[x + 1 :])
        return State(places, state.chosen, state.leaving, x, f"You have moved {NAMES[x]}.")

    def object_at(self, place: Place, words: str) -> None:
        """Level with the point, where the pointer's tip does not cover the words."""
        across, up = place
        inward = 1.7 if across < CORNER[0] / 2 else -1.7
        objection(self.plane, (across + inward, up - 0.75), words)

    def sentence(self, state: State) -> str:
        return state.news if state.shown else f"{state.news} {self.advice(state)}".strip()

    def advice(self, state: State) -> str:
        rival, optimum = rivals(state.places)
        if state.leaving is not None:
            y = NAMES[state.leaving]
            return f"Click a hollow point to replace {y}; each shows its gain. Or click {y} again."
        if rival == optimum:
            return f"Here Algorithm 1 finds the optimum, {optimum}. Drag points until it does not."
        if self.reached(state):
            return f"That beats {rival}. Now drag points: how far can Algorithm 1 fall behind?"
        if not can_gain(state):
            return "No single swap gains, yet this is not the optimum. You may swap without a gain."
        return "Click a coloured point to make it leave. You can also drag any point."

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {state.d_sum}", f"Algorithm 1: {rivals(state.places)[0]}"

    def reached(self, state: State) -> bool:
        return state.d_sum > rivals(state.places)[0]

    def show_me(self, state: State) -> Iterator[State]:
        for chosen in swap_points(distances(state.places), state.chosen):
            (y,), (x,) = set(state.chosen) - set(chosen), set(chosen) - set(state.chosen)
            gain = swap(state, x, y).d_sum - state.d_sum
            news = f"Of all swaps, {NAMES[x]} for {NAMES[y]} gains the most: {gain}."
            yield State(state.places, state.chosen, y, None, news, shown=True)
            state = swap(state, x, y)._replace(shown=True)
            yield state
        why = "The rounds are used up" if can_gain(state) else "No swap gains"
        news = f"{why}, so Algorithm 1 stops at {state.d_sum}. "
        news += f"The optimum is {rivals(state.places)[1]}. Click a coloured point to take over."
        yield State(state.places, state.chosen, news=news, shown=True)


def can_gain(state: State) -> bool:
    return any(gain > 0 for _, gain in best_swaps(distances(state.places), state.chosen))
