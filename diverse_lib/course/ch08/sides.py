"""The activity of Lemma 19: the reader hunts for a small cut that surrounds no single vertex."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any, NamedTuple

import networkx as nx

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, legend, objection, text
from ...drawing.palette import BAD, GLOW, INK, MUTED
from ...drawing.words import listing
from ..activity import Activity, Move, Refusal, Rules
from ..controls import menu
from .boards import VERTICES, dot, instance, notes

STAGES = {"H, the prism": "H", "H′, subdivided": "H′", "G, with the apex": "G"}
#: The cases of the proof, by the circles in the side, and why a side of two or more fails in each.
CASES = {
    "none": "With no circle, every square brings 3 edges of its own.",
    "one": "The circle brings edges to v* and to its partner, and a square at least 2 more.",
    "two partners": "Partners bring 2 edges to v*, and at least 1 at each end of their path.",
    "two others": "Each of the two circles brings an edge to v* and one to its partner.",
    "three": "Three circles bring 3 edges to v*, and one of them has its partner outside.",
    "four or more": "The edges to v* are too many by themselves.",
}
LEAST = (6, 4, 4, 4, 4, 4)  # The edges that each case's argument finds.


class State(NamedTuple):
    side: frozenset[Any] = frozenset()
    searched: bool = False  # The search has ended here.


def case(side: frozenset[Any]) -> int:
    """The place of a side's case in `CASES`."""
    circles = [v for v in side if isinstance(v, tuple)]
    if len(circles) == 2:
        return 2 if circles[0] == circles[1][::-1] else 3
    return len(circles) if len(circles) < 2 else min(len(circles) + 1, 5)


class Sides(Rules[State]):
    start = State()

    def __init__(self, stage: str) -> None:
        self.stage, self.board = stage, instance("prism")[0]
        board, gadget = self.board, self.board.gadget
        self.graph = {"H": board.H, "H′": gadget.subdivided, "G": gadget.graph}[stage]
        self.vertices = [v for v in self.graph if v != gadget.apex]
        # No larger side does better: in G by Lemma 19, and in H and H′ these reach λ.
        small = [frozenset(U) for size in (2, 3) for U in combinations(self.vertices, size)]
        sizes = {U: len(self.leaving(U)) for U in small}
        self.fewest = min(sizes.values())
        self.best = [U for U in small if sizes[U] == self.fewest]
        self.goal = "Pick a side of two or more vertices that the fewest edges leave."
        self.picture = Picture(
            f"The graph {stage} of the prism, with one side in black and the edges that leave it "
            "dashed. Right: their number and, in G, the cases of the proof."
        )
        self.ax, self.table = board.stage(self.picture)
        key = dict(list(VERTICES.items())[: 1 + list(STAGES.values()).index(stage)])
        dashed = {"color": BAD, "linestyle": DASHES}
        legend(self.picture, key | {"in the side": dot("s", INK), "leaves it": dashed})
        if stage == "H":
            board.spot_original(self.ax)
        elif stage == "H′":
            board.spot(self.ax, board.paths)
        else:
            board.apex(self.ax)
            notes(self.table, [("circles in the side", "at least")], 4)
            notes(self.table, [*zip(CASES, map(str, LEAST))], 5, color=MUTED)
        board.vertices(self.ax, self.vertices)

    def leaving(self, side: frozenset[Any]) -> list[Any]:
        return list(nx.edge_boundary(self.graph, side))

    def move(self, state: State, move: Move) -> State:
        thing = move.element
        if thing in self.board.stars:
            raise Refusal(
                "A cut has two sides, and we look at the one without v*. That misses no cut: "
                "to have v* with you, pick the vertices of the other side.",
                lambda: self.board.object_to_apex(self.ax, thing, "v* stays outside"),
            )
        side = state.side ^ {thing}
        if len(self.graph) - len(side) < 2:
            (last,) = (v for v in self.graph if v not in side)
            place = self.board.place[last if last in self.vertices else self.board.stars[0]]
            raise Refusal(
                "That would leave one vertex alone on the other side. We know those cuts already.",
                lambda: objection(self.ax, place, "would be alone"),
            )
        return State(side)

    def show_me(self, state: State) -> Iterator[State]:
        side = state.side
        target = side if self.reached(state) else min(self.best, key=lambda U: len(U ^ side))
        if side - target:
            yield State(side := side & target)
        for v in sorted(target - side, key=str):
            yield State(side := side | {v})
        yield State(side, searched=True)

    def reached(self, state: State) -> bool:
        return len(state.side) > 1 and len(self.leaving(state.side)) == self.fewest

    def scores(self, state: State) -> tuple[str, str]:
        yours = f"{len(self.leaving(state.side))} edges" if len(state.side) > 1 else "no side yet"
        return f"You: {yours}", f"Exact search: {self.fewest}"

    def sentence(self, state: State) -> str:
        side, edges = state.side, len(self.leaving(state.side))
        if not side:
            return "The side is still empty, so no edge leaves it."
        names = sorted(self.board.names[v] for v in side)
        said = f"{edges} edges leave {listing(names) if len(names) < 7 else 'the side'}."
        if len(side) == 1:
            return f"{said} That is the cut around one vertex."
        if state.searched:
            said = f"The search finds no better side. {said}"
        if self.stage == "G":
            said = f"{said} {list(CASES.values())[case(side)]}"
        verdict = {
            "H": "That is a minimum cut which surrounds no single vertex.",
            "H′": "That is smaller than the cut around a square.",
            "G": "No side does better, and 4 is too many for a minimum cut.",
        }
        return f"{said} {verdict[self.stage]}" if self.reached(state) else said

    def hint(self, state: State) -> str:
        if not state.side:
            return "Click vertices to put them in the side."
        if len(state.side) == 1:
            return "Add another."
        if self.reached(state):
            return {"H": "Now try H′.", "H′": "Now try G.", "G": ""}[self.stage]
        return ""

    def paint(self, state: State) -> None:
        board, side, edges = self.board, state.side, self.leaving(state.side)
        if self.stage == "H":
            board.join(self.ax, edges, BAD, 1.1, dashed=True)
        else:
            drawn = [e if e in board.lines else e[::-1] for e in edges]
            board.mark(self.ax, drawn, BAD, 1.1, dashed=True)
        board.fill(self.ax, dict.fromkeys(side, INK))
        board.touch_vertices(self.ax, self.vertices, side)
        notes(self.table, [("edges that leave", f"{len(edges)}")], weight="bold")
        if self.stage == "G":
            board.touch_stars(self.ax)
            up = sum(board.gadget.apex in e for e in edges)
            notes(self.table, [("to v*", f"{up}"), ("along paths", f"{len(edges) - up}")], 1)
            if len(side) > 1:
                y = 0.525 - 0.085 * case(side)
                self.table.axhspan(y - 0.04, y + 0.04, color=GLOW, linewidth=0)
        if state.searched:
            text(self.table, 0, 0, "No side has fewer.", 10, ha="left")


def hunt_cuts() -> Activity:
    """The prism at each stage of the construction, in which the reader picks a side."""
    return Activity(Sides, stage=menu("graph", STAGES))
