"""The second activity: the reader redraws routes until the closest pair is far apart."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from ...drawing.appearance import geometry_of
from ...drawing.canvas import ON_TOP, Picture, boxes, heading, legend, objection, panel, text
from ...drawing.controls import add_button
from ...drawing.distances import distance_axes, show_distances
from ...drawing.graphs import GraphBoard
from ...drawing.palette import BAD, FAINT, GLOW, INK, PAPER, colour, name
from ...drawing.routes import Route, RouteMap
from ...drawing.spots import spot, tell
from ...drawing.words import listing
from ...framework.lawler import best_first
from ...problems.paths import ShortestPaths
from ..activity import Activity, Move, Refusal, Rules
from .networks import town

K, GAP = 4, 0.25
SOURCE, TARGET = "S", "T"


class State(NamedTuple):
    chosen: tuple[str, ...]  # A route is the letters of its junctions.
    redrawn: int | None = None
    draft: str = SOURCE
    said: str = ""  # What has just happened.


class Twins(Rules[State]):
    def __init__(self) -> None:
        self.G = town()
        problem = ShortestPaths(self.G, SOURCE, TARGET, gap=GAP)
        self.w, self.board = problem.weights, GraphBoard(self.G)
        self.map = RouteMap(geometry_of(problem), self.board.place)
        found = best_first(problem, self.w)
        self.routes = sorted(SOURCE + "".join(v for _, v, _ in self.map.legs(Y)) for Y in found)
        self.budget = int((1 + GAP) * min(map(self.length, self.routes)))
        self.choices = {four: self.apart(four).values() for four in combinations(self.routes, K)}
        self.start = State(max(self.choices, key=lambda four: sum(self.choices[four])))
        self.optimum = max(map(min, self.choices.values()))
        self.goal = f"Redraw routes, until even the closest pair is {self.optimum} km apart."
        self.draw_fixed()

    def draw_fixed(self) -> None:
        self.picture = Picture(
            "Left: four routes through a town, with each road's length. Right: the junctions and "
            "the length of each route, and the distance of each pair."
        )
        self.ax, self.key = (
            panel(self.picture, b) for b in [(8, 8, 604, 364), (626, 26, 248, 136)]
        )
        self.board.frame(self.ax, 18)
        self.board.mark(self.ax, self.w, FAINT, 0.45)
        self.board.spot(self.ax, self.board.lines)
        self.board.nodes(self.ax, self.G, PAPER, 18, edge=INK)
        for v, (x, y) in self.board.place.items():
            text(self.ax, x, y, v, 10)
        for (u, v), km in self.w.items():  # Beside the road, clear of the routes on it.
            a, b = self.board.place[u], self.board.place[v]
            aside = (b - a)[::-1] * (-1, 1) / np.hypot(*(b - a))
            x, y = (a + b) / 2 + 0.55 * aside
            text(self.ax, x, y, km, 9.5)
        tell(self.picture, "km", self.w)
        self.key.set(xlim=(0, 1), ylim=(K - 0.5, -0.5))
        heading(self.key, f"routes of at most {self.budget} km")
        self.table = panel(self.picture, (630, 206, 230, 150))
        distance_axes(self.table, K)
        key: dict[str, Any] = {
            "the closest pair, and the roads that it shares": {"color": GLOW, "linewidth": 7}
        }
        legend(self.picture, key)

    def roads(self, route: Sequence[str]) -> Route:
        return frozenset(e if e in self.w else e[::-1] for e in pairwise(route))

    def length(self, route: Sequence[str]) -> int:
        return int(sum(self.w[e] for e in self.roads(route)))

    def apart(self, chosen: Sequence[str]) -> dict[tuple[int, int], int]:
        pairs = combinations(enumerate(map(self.roads, chosen)), 2)
        return {(i, j): int(sum(self.w[e] for e in X ^ Y)) for (i, X), (j, Y) in pairs}

    def closest(self, state: State) -> int:
        return min(self.apart(state.chosen).values())

    def move(self, state: State, move: Move) -> State:
        thing, i = move.element, state.redrawn
        if move.ax is self.key:
            return State(state.chosen, None if thing == i else thing)
        if i is None:
            raise Refusal(
                "First press the button of the route to redraw, in the list on the right.",
                lambda: objection(self.key, (0.5, K + 0.7), "press one of these"),
            )
        if thing in state.draft:
            return State(state.chosen, i, state.draft[: state.draft.index(thing) + 1])
        self.check(state, draft := state.draft + thing)
        return self.replaced(state, i, draft) if thing == TARGET else State(state.chosen, i, draft)

    def check(self, state: State, draft: str) -> None:
        """Refuse the draft's last step, unless it can end in a new route within the budget."""
        u, v = draft[-2], draft[-1]

        def refusal(reason: str, words: str, way: Sequence[str] = ()) -> Refusal:
            def draw() -> None:
                self.board.mark(self.ax, self.roads(way), BAD, 0.9, dashed=True)
                objection(self.ax, self.board.place[v], words)

            return Refusal(reason, draw)

        if v not in self.G[u]:
            raise refusal(f"No road leads from {u} to {v}.", f"no road from {u}")
        try:
            rest = nx.shortest_path(
                self.G.subgraph(set(self.G) - {*draft[:-1]}), v, TARGET, "weight"
            )
        except nx.NetworkXNoPath:
            reason = f"From {v}, every way to {TARGET} passes a junction that you have visited."
            raise refusal(reason, "a dead end", (u, v)) from None
        there, onward = self.length(draft), self.length(rest)
        if there + onward > self.budget:
            raise refusal(
                f"Too long. You would reach {v} after {there} km"
                + f", and the shortest way on, dashed, takes {onward} more" * (v != TARGET)
                + f". The budget is {self.budget} km.",
                f"{there} + {onward} > {self.budget}" if onward else f"{there} > {self.budget}",
                [u, *rest],
            )
        if draft in state.chosen and (j := state.chosen.index(draft)) != state.redrawn:
            reason = f"That would be {name(j)} again. Click a junction of your route to go back."
            raise refusal(reason, f"the same as {name(j)}", (u, v))

    def replaced(self, state: State, i: int, route: str) -> State:
        after = State((*state.chosen[:i], route, *state.chosen[i + 1 :]))
        was, now = (sum(self.apart(s.chosen).values()) for s in (state, after))
        return after._replace(said=f"{name(i)} is redrawn, and d_sum goes from {was} to {now}. ")

    def show_me(self, state: State) -> Iterator[State]:
        """Of the best answers, the one that takes the fewest new routes."""
        best = [four for four, apart in self.choices.items() if min(apart) == self.optimum]
        aim = max(best, key=lambda four: (len({*four} & {*state.chosen}), sum(self.choices[four])))
        leaving = [i for i, route in enumerate(state.chosen) if route not in aim]
        if not leaving:
            yield State(state.chosen, said="There is nothing left to redraw. ")
        for i, route in zip(leaving, [route for route in aim if route not in state.chosen]):
            yield State(state.chosen, i, route[:-1])
            yield (state := self.replaced(state, i, route))

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {self.closest(state)}", f"Best possible: {self.optimum}"

    def reached(self, state: State) -> bool:
        return self.closest(state) == self.optimum

    def sentence(self, state: State) -> str:
        if state.redrawn is not None:
            at = state.draft[-1]
            onward = [v for v in self.G[at] if v not in state.draft]
            return (
                f"The new {name(state.redrawn)} is at {at}, after {self.length(state.draft)} of "
                f"{self.budget} km. Roads lead on to {listing(onward)}."
            )
        apart = self.apart(state.chosen)
        i, j = min(apart, key=apart.__getitem__)
        said = f"{state.said}The closest pair, {name(i)} and {name(j)}, is {apart[i, j]} km apart."
        if self.reached(state):
            return f"{said} No four routes do better."
        return said

    def hint(self, state: State) -> str:
        if state.redrawn is None:
            return "" if self.reached(state) else "Press a route's button in the list to redraw it."
        if state.draft == SOURCE:
            return "Click the next junction."
        return "Click the next junction, or an earlier one to go back."

    def paint(self, state: State) -> None:
        ax, i, apart = self.ax, state.redrawn, self.apart(state.chosen)
        held = [*map(self.roads, state.chosen)]
        shown = [state.draft if j == i else route for j, route in enumerate(state.chosen)]
        pair = min(apart, key=apart.__getitem__)
        if i is None:
            self.board.mark(ax, held[pair[0]] & held[pair[1]], GLOW, 4.6)
        for j, line in enumerate(self.map.show(ax, [*map(self.roads, shown)])):
            line.set_alpha(1 if i in (None, j) else 0.45)
        if i is not None:
            place = self.board.place[state.draft[-1]]
            ax.plot(*place, "o", ms=22, mfc="none", mec=colour(i), mew=3, zorder=ON_TOP + 2)
        spot(ax, "dot", self.board.place, radius=13, touch=True)
        self.paint_list(shown, i)
        show_distances(self.table, held, self.w)
        boxes(self.table, [pair], edgecolors=GLOW, linewidths=3)
        heading(self.table, f"distances in km; d_sum {sum(apart.values())}")

    def paint_list(self, shown: Sequence[str], redrawn: int | None) -> None:
        for j, route in enumerate(shown):
            add_button(
                self.key,
                j,
                (0, j - 0.4, 0.17, j + 0.4),
                name(j),
                name=name(j),
                colour=colour(j),
                pressed=j == redrawn,
                stand_in=name(j),
            )
            junctions = " ".join(route) + (" …" if j == redrawn else "")
            text(self.key, 0.21, j, junctions, 10, ha="left", color=colour(j))
            text(self.key, 0.99, j, f"{self.length(route)} km", 10, ha="right")


def part_the_twins() -> Activity:
    """Four routes of the greatest d_sum, to be redrawn junction by junction."""
    return Activity(Twins)
