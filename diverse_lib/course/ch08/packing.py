"""The activity: the reader picks vertices of the gadget, until their cuts are many and disjoint."""

from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any, NamedTuple

import networkx as nx

from ...drawing.canvas import objection
from ...drawing.words import listing
from ...inputs.examples.cuts import CUBIC
from ...support.checks import number
from ..activity import Activity, Move, Refusal, Rules
from ..controls import menu
from .boards import instance
from .packing_view import PackingView

FILL = "Fill the paths"


class State(NamedTuple):
    picked: dict[Any, int]  # In the order of picking. A cut keeps its number, and so its colour.
    news: str = ""

    def adding(self, vertices: Iterable[Any], news: str) -> "State":
        free = (i for i in count() if i not in self.picked.values())
        return State(self.picked | dict(zip(vertices, free)), news)

    def dropping(self, vertices: Iterable[Any], news: str) -> "State":
        gone = set(vertices)
        return State({v: i for v, i in self.picked.items() if v not in gone}, news)


class Packing(Rules[State]):
    """A square is a vertex of H, and the circle (u, v) lies next to u on the path from u to v."""

    actions, start = (FILL,), State({})

    def __init__(self, graph: str) -> None:
        self.board, largest = instance(graph)
        self.H, self.names = self.board.H, self.board.names
        self.most = len(largest) + self.H.size()
        self.view = PackingView(self.board)
        self.picture = self.view.picture
        self.goal = f"Pick {self.most} vertices whose cuts share no edge."

    def room(self, picked: Any) -> list[Any]:
        """For each path without a picked circle, one that has no picked neighbour, if any."""
        empty = [(u, v) for u, v in self.H.edges if (u, v) not in picked and (v, u) not in picked]
        return [(v, u) if u in picked else (u, v) for u, v in empty if not {u, v} <= picked.keys()]

    def move(self, state: State, move: Move) -> State:
        thing, board = move.element, self.board
        if thing == FILL:
            return self.filled(state)
        if thing in board.stars:
            edges = len(board.spokes)
            raise Refusal(
                f"Every star is the apex v*, which has {edges} edges. A minimum cut has 3, so the "
                "cut around v* is not a solution. Pick a square or a circle.",
                lambda: board.object_to_apex(self.view.ax, thing, f"{edges} edges, not 3"),
            )
        if thing in state.picked:
            return state.dropping([thing], f"{self.names[thing]} is dropped.")
        return state.adding([thing], f"{self.names[thing]} brings its cut of 3 edges.")

    def filled(self, state: State) -> State:
        if circles := self.room(state.picked):
            paths = "1 path takes" if len(circles) == 1 else f"{len(circles)} paths each take"
            return state.adding(circles, f"{paths} a circle, away from any picked square.")
        if blocked := self.view.blocked(state.picked):
            u, v = blocked[0]
            reason = (
                f"No path has room. {self.names[u]} and {self.names[v]} are neighbours in H, and "
                "each rules out the circle next to it. Drop one of the two."
            )
            place, words = (self.board.place[u] + self.board.place[v]) / 2, "no room"
        else:
            reason = "Every path has a circle. A second would be its neighbour, and share an edge."
            u, v = next(x for x in self.board.new if x in state.picked)
            place, words = self.board.place[v, u], "one circle to a path"

        def draw() -> None:
            self.view.flag_path(u, v)
            objection(self.view.ax, place, words)

        raise Refusal(reason, draw)

    def show_me(self, state: State) -> Iterator[State]:
        """Search H for the largest independent set that keeps most picks, and lift it."""
        if self.reached(state):
            yield state._replace(news="Exact search finds nothing larger.")
            return

        def kept(S: list[int]) -> set[Any]:
            fit = {x for x in self.board.new if x in state.picked and x[0] not in S}
            return {(u, v) for u, v in fit if u < v or (v, u) not in fit} | state.picked.keys() & S

        best = max(nx.find_cliques(nx.complement(self.H)), key=lambda S: (len(S), len(kept(S))))
        plan = f"Exact search in H finds {listing([self.names[v] for v in sorted(best)])}."
        if wrong := state.picked.keys() - kept(best):
            yield (state := state.dropping(wrong, f"{plan} What is in their way is dropped."))
        for v in sorted(set(best) - state.picked.keys()):
            yield (state := state.adding([v], f"{plan} It picks {self.names[v]}."))
        if self.room(state.picked):
            yield self.filled(state)

    def reached(self, state: State) -> bool:
        return len(state.picked) == self.most and not self.view.shared(state.picked)

    def scores(self, state: State) -> tuple[str, str]:
        k, shared = len(state.picked), len(self.view.shared(state.picked))
        yours = f"{k}, but not disjoint" if shared else f"{k}"
        return f"You: {yours}", f"Exact search: {self.most}"

    def sentence(self, state: State) -> str:
        return f"{state.news} {self.standing(state.picked)}".strip()

    def standing(self, picked: dict[Any, int]) -> str:
        k, value = len(picked), number(self.view.diversity(picked))
        if shared := self.view.shared(picked):
            u, v = (self.names[x] for x in shared[-1])
            return (
                f"{u} and {v} are neighbours, so their cuts share the edge {u}–{v} and are only 4 "
                f"apart. d_sum is {value}, short of {number(3 * k * (k - 1))}."
            )
        if k == 0:
            return "No cut is picked yet. Each square and each circle has a cut of 3 edges."
        if k == 1:
            return "One cut alone has d_sum 0."
        said = f"The {k} cuts are disjoint, so every pair is 6 apart and d_sum is {value}."
        if k == self.most:
            said = f"{said} No more fit."
        if blocked := self.view.blocked(picked):
            u, v = (self.names[x] for x in blocked[0])
            if k == self.most:
                return f"{said} {u} and {v} are neighbours in H: you could trade one for a circle."
            return f"{said} But {u} and {v} are neighbours in H: no circle fits between them."
        if k == self.most:
            return f"{said} In H, no larger set of squares avoids two neighbours."
        if nx.is_dominating_set(self.board.gadget.subdivided, picked):
            return f"{said} No vertex can join them."
        return said

    def hint(self, state: State) -> str:
        picked = state.picked
        if self.view.shared(picked):
            return "Drop one of the two."
        if len(picked) < 2:
            return "Click another vertex." if picked else "Click one of them to pick its cut."
        is_stuck = nx.is_dominating_set(self.board.gadget.subdivided, picked)
        if is_stuck and len(picked) < self.most and not self.view.blocked(picked):
            return "To get further, Reset and pick squares first."
        return ""

    def paint(self, state: State) -> None:
        self.view.paint(state.picked)


def pack_cuts(graph: str = "prism") -> Activity:
    """Disjoint minimum cuts of the gadget, to be picked one vertex at a time."""
    return Activity(Packing, graph=menu("H", CUBIC, graph))
