"""The first activity: the reader breaks cables, and collects k diverse minimum cuts."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Any, NamedTuple

from matplotlib.colors import to_rgba

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, boxes, heading, legend, objection, panel, text
from ...drawing.controls import add_button
from ...drawing.distances import distance_axes
from ...drawing.palette import BAD, FAINT, GOOD, INK, MUTED, PAPER, colour, name
from ...drawing.spots import tell
from ...drawing.words import listing
from ...framework.diversity import sum_diversity
from ...inputs.examples.cuts import network
from ..activity import Activity, Move, Refusal, Rules
from ..controls import slider
from .boards import mark_cuts
from .maps import instance
from .routes import Cut, Edge, detours, separate_routes, smaller_side
from .scheme import best_choices

NETWORK = "Abilene"  # Its minimum cuts have two edges.
EMPTY: Cut = frozenset()


class State(NamedTuple):
    drills: tuple[Cut, ...]  # A free place is EMPTY, so that the others keep name and colour.
    broken: Edge | None = None
    newest: Cut = EMPTY
    said: str = ""

    def with_drill(self, i: int, cut: Cut, said: str) -> "State":
        return State((*self.drills[:i], cut, *self.drills[i + 1 :]), None, cut, said)


class Drills(Rules[State]):
    def __init__(self, k: int) -> None:
        problem, self.board = instance(NETWORK)
        self.k, self.G, self.w, self.cuts = k, network(NETWORK), problem.weights, problem.cuts()
        self.best = best_choices(NETWORK, k)
        self.optimum = sum_diversity(self.best[0], self.w)
        self.start = State((EMPTY,) * k)
        self.goal = f"Find {k} ways to split the network with two breaks, as diverse as can be."
        self.picture = Picture(
            "Left: the Abilene network, with the length of each cable in km. "
            "Right: the drills, and the distance between each two."
        )
        self.map = panel(self.picture, (0, 4, 676, 372))
        self.board.base(self.map, labels=True, written={e: f"{w:,}" for e, w in self.w.items()})
        self.slots = panel(self.picture, (686, 30, 190, 40))
        self.slots.set(xlim=(-0.5, k - 0.5), ylim=(-0.5, 0.5))
        heading(self.slots, "the drills")
        self.table = panel(self.picture, (672, 130, 204, 36 * k))
        distance_axes(self.table, k)
        heading(self.table, "their distances")
        tell(self.picture, "weight", self.w)
        key: dict[str, Any] = {
            "broken": {"color": BAD, "linestyle": DASHES},
            "cut off": {"color": BAD, "linestyle": "", "marker": "s"},
            "a route that still works": {"color": GOOD},
            "in several drills": {"color": INK},
        }
        legend(self.picture, key)

    def value(self, state: State) -> float:
        return sum_diversity(filter(None, state.drills), self.w)

    def move(self, state: State, move: Move) -> State:
        e = move.element
        if move.ax is self.slots:
            i = [*map(name, range(self.k))].index(e)
            return state.with_drill(i, EMPTY, f"{e} is dropped.")
        if all(state.drills):
            reason = f"You have {self.k} drills already. Click one at the top right to drop it."
            raise Refusal(reason, lambda: objection(self.slots, (1, -0.3), "drop one first"))
        if e == state.broken:
            return State(state.drills, said="The cable is mended.")
        if not any(e in cut for cut in self.cuts):
            raise self.too_strong(e)
        if state.broken is None:
            return State(state.drills, e)
        cut = frozenset({state.broken, e})
        if cut not in self.cuts:
            raise self.still_whole(cut, e)
        if cut in state.drills:
            held = name(state.drills.index(cut))
            reason = f"Those two are {held} already. Drills may share one cable, but not both."
            raise Refusal(reason, lambda: objection(self.map, self.board.centre(e), f"is {held}"))
        i, side = state.drills.index(EMPTY), smaller_side(self.G, cut)
        lost = listing([self.board.names[v] for v in self.G if v in side])
        return state.with_drill(i, cut, f"{name(i)} cuts off {lost}.")

    def too_strong(self, e: Edge) -> Refusal:
        routes = separate_routes(self.G, e[:1], e[1])

        def draw() -> None:
            self.board.mark(self.map, [edge for route in routes for edge in route], GOOD, 1.2)
            objection(self.map, self.board.centre(e), f"{len(routes)} routes")

        ends = listing([self.board.names[v] for v in e])
        return Refusal(
            f"{ends} are joined by {len(routes)} routes that share no cable, this one among "
            "them. Two breaks cannot stop them all, so this cable is of no use in a drill.",
            draw,
        )

    def still_whole(self, broken: Cut, last: Edge) -> Refusal:
        def draw() -> None:
            self.board.mark(self.map, detours(self.G, broken), GOOD, 1.2)
            self.paint_broken(last)
            objection(self.map, self.board.centre(last), "still in one piece")

        return Refusal(
            "With those two broken, the network is still in one piece: the blue routes lead round "
            "both. Try another second cable, or click the first to repair it.",
            draw,
        )

    def show_me(self, state: State) -> Iterator[State]:
        """On to the best choice that keeps most of the reader's drills."""
        best = max(self.best, key=lambda choice: len({*choice} & {*state.drills}))
        tried = f"Of all {math.comb(len(self.cuts), self.k)} choices of {self.k} drills, the best"
        if {*best} == {*state.drills}:
            yield State(state.drills, said=f"{tried} is yours.")
        for i, cut in enumerate(state.drills):
            if cut and cut not in best:
                yield (state := state.with_drill(i, EMPTY, f"{tried} does without {name(i)}."))
        for cut in [cut for cut in best if cut not in state.drills]:
            first, second = sorted(cut)
            yield (state := State(state.drills, first))
            yield (state := self.move(state, Move(second, self.map)))

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {self.value(state):,}", f"Trying every choice: {self.optimum:,}"

    def reached(self, state: State) -> bool:
        return all(state.drills) and self.value(state) == self.optimum

    def sentence(self, state: State) -> str:
        if state.broken:
            return f"{self.board.titles[state.broken]} is broken, but traffic gets round it."
        if self.reached(state):
            standing = f"d_sum is {self.optimum:,}, and no {self.k} drills differ more."
        elif all(state.drills):
            standing = f"d_sum is {self.value(state):,}."
        else:
            standing = f"Drills so far: {self.k - state.drills.count(EMPTY)} of {self.k}."
        return f"{state.said} {standing}".strip()

    def hint(self, state: State) -> str:
        if state.broken:
            return "Break a second cable."
        if self.reached(state):
            return ""
        if all(state.drills):
            return "Drop a drill with its button, and try for longer cables."
        return f"Click a cable to break it, for drill {name(state.drills.index(EMPTY))}."

    def paint_broken(self, e: Edge) -> None:
        self.board.mark(self.map, [e], PAPER, 1.3)
        self.board.mark(self.map, [e], BAD, 1.1, dashed=True)

    def paint(self, state: State) -> None:
        board, ax = self.board, self.map
        board.glow(ax, state.newest)
        held, tints = mark_cuts(board, ax, state.drills)
        board.label(ax, {e: f"{held.get(e, '')}\n{w:,}".strip() for e, w in self.w.items()}, tints)
        if state.newest:
            board.nodes(ax, smaller_side(self.G, state.newest), BAD, 7.5, marker="s")
        if state.broken:
            self.paint_broken(state.broken)
        board.touch(ax, board.lines, [state.broken])
        drills = {i: cut for i, cut in enumerate(state.drills) if cut}
        for i in range(self.k):
            add_button(
                self.slots,
                name(i),
                (i - 0.46, -0.43, i + 0.46, 0.43),
                f"{name(i)} ×" if i in drills else name(i),
                name=f"Drop {name(i)}",
                colour=colour(i) if i in drills else MUTED,
                enabled=i in drills,
                stand_in=name(i) if i in drills else "–",
            )
        boxes(self.table, combinations(range(self.k), 2), facecolors=to_rgba(FAINT, 0.4))
        for i, j in combinations(drills, 2):
            text(self.table, i, j, f"{sum_diversity([drills[i], drills[j]], self.w):,}", 8.5)


def break_cables() -> Activity:
    """A real network, to be split in k diverse ways."""
    return Activity(Drills, k=slider("k", 3, 5, 4))
