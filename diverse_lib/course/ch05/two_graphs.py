"""The picture of the activity: the question on the stall's graph G, and beside it H.

All the edges from the dummies to the real nodes would hide the graph. The dummies are all alike,
so each real node gets one short edge that stands for its edges to all of them. A dummy, drawn as a
square, waits below H until it is matched, and then moves to the end of its partner's short edge.
"""

from collections.abc import Collection, Iterable
from typing import Any

from matplotlib.axes import Axes

from ...drawing.branches import FOUND, KEY, show_branch
from ...drawing.canvas import ON_TOP, heading, legend, objection, panel, text
from ...drawing.graphs import GraphBoard
from ...drawing.palette import BAD, MUTED, PAPER
from ...drawing.spots import spot, tell
from ...drawing.words import element_name, signed
from ...inputs.examples import flavours
from .padding import DOTTED, DUMMY
from .question import GAIN, NUMBER_SIZE, LargeStallBoard, stall_picture
from .reduction import Reduction

#: (v, ANY_DUMMY) stands for the edge from v to any one of the dummies.
ANY_DUMMY = "dummy"
UPRIGHT_LENGTH, SIDEWAYS_LENGTH = 0.38, 0.55  # Of a short edge, in the stall's coordinates.
GAIN_SIZE = 15  # Points. The reader compares these numbers, so they are the largest.


def board_with_dummy_edges(stall: GraphBoard) -> GraphBoard:
    """The stall's edges, and for each node one short edge that leads outward, to a dummy."""
    H = flavours()
    for v, place in stall.place.items():
        across, up = place - stall.middle
        if up:
            outward = 0.0, UPRIGHT_LENGTH * up / abs(up)
        else:
            outward = SIDEWAYS_LENGTH * across / abs(across), 0.0
        H.add_node((v, ANY_DUMMY), pos=place + outward)
    dummy_edges = {(v, ANY_DUMMY): (v, (v, ANY_DUMMY)) for v in stall.place}
    return GraphBoard(H, stall.ends | dummy_edges)


class TwoGraphs:
    """Draws what never changes. Each of its methods adds one part of a position."""

    def __init__(self) -> None:
        self.picture = stall_picture(
            "Left: the stall's graph G, with its gains, In and Ex. Right: the graph H. Its dummies "
            "are drawn as squares, and one short edge at each node stands for that node's edges to "
            "all the dummies.",
            396,
        )
        stall = LargeStallBoard()
        self.board = board_with_dummy_edges(stall)
        self.G, self.H = (panel(self.picture, (left, 24, 420, 300)) for left in (8, 452))
        self.below_G, self.below_H = (panel(self.picture, (x, 326, 420, 46)) for x in (8, 452))
        for ax in self.G, self.H:
            stall.base(ax)
            ax.set(xlim=(-0.3, 2.3), ylim=(-1.97, 0.47))
        heading(self.G, "G: the question, with In and Ex").set_fontsize(NUMBER_SIZE)
        heading(self.H, "H: what is left of G, and the dummies").set_fontsize(NUMBER_SIZE)
        self.board.mark(self.G, GAIN, MUTED + "66", 0.42)
        self.write_gains(self.G, GAIN)
        tell(self.picture, "gain", {e: 0 for e in self.board.lines if e not in GAIN})
        square = {"marker": "s", "linestyle": "", "color": DUMMY, "markersize": 8}
        legend(self.picture, {**KEY, "dummy": square, "edge to any dummy": DOTTED})

    def write_gains(self, ax: Axes, edges: Iterable[Any]) -> None:
        self.board.write(ax, {e: signed(GAIN[e]) for e in edges}, GAIN_SIZE)

    def offer(self, ax: Axes, graph: str, edges: Collection[Any], pressed: Collection[Any]) -> None:
        """Let the reader click these edges. Both graphs have them, so a name says its graph."""
        names = {e: f"{element_name(e)} in {graph}" for e in edges}
        self.board.spot(ax, edges, names=names, touch=True, pressed=pressed)

    def question(self, run: Reduction, chosen: Collection[Any]) -> None:
        """In, Ex and the real edges chosen in H, all on G."""
        self.board.mark(self.G, run.exclude, PAPER)
        show_branch(self.board, self.G, run.include, run.exclude, chosen)
        self.offer(self.G, "G", GAIN, run.include | run.exclude)

    def padded(self, run: Reduction, chosen: Collection[Any], to_dummies: Collection[Any]) -> None:
        """H, with the real edges that are chosen and the dummies that have a partner."""
        board, ax = self.board, self.H
        dummy_edges = [(v, ANY_DUMMY) for v in run.nodes or ()]
        board.mark(ax, run.edges, MUTED + "99", 0.42)
        for edge in dummy_edges:
            self.dummy_edge(edge)
        board.mark(ax, [*chosen, *to_dummies], FOUND, 1.2)
        board.nodes(ax, to_dummies, DUMMY, 14, marker="s")
        self.write_gains(ax, run.edges)
        self.offer(ax, "H", [*GAIN, *dummy_edges], {*chosen, *to_dummies})
        for v in (v for e in run.include for v in e):  # The nodes that In has taken fade.
            x, y = board.place[v]
            ax.fill_between(
                [x - 0.24, x + 0.24], y - 0.13, y + 0.13, fc=PAPER + "d8", lw=0, zorder=ON_TOP + 2
            )

    def dummy_edge(self, edge: Any) -> None:
        """A short edge, with its gain of 0 beside the part that no name and no dummy covers."""
        line = self.board.lines[edge]
        self.H.plot(*line.T, **DOTTED)
        x, y = line[0] + 0.6 * (line[-1] - line[0])
        if line[0][1] == line[-1][1]:
            y += 0.1
        else:
            x += 0.12
        text(self.H, x, y, 0, NUMBER_SIZE - 1, color=MUTED)

    def erase(self, edges: Collection[Any]) -> None:
        """Leave only a trace of the edges that H lacks."""
        self.board.mark(self.H, edges, PAPER + "b0", 0.8)

    def sums(self, size: str, gain: str, dummies: str) -> None:
        """The arithmetic under the two graphs."""
        text(self.below_G, 0.5, 0.75, size, NUMBER_SIZE - 1)
        text(self.below_G, 0.5, 0.25, gain, NUMBER_SIZE - 1)
        text(self.below_H, 0.5, 0.75, dummies, NUMBER_SIZE - 1)

    def waiting_dummies(self, number: int) -> None:
        """The dummies that have no partner yet, in a row under H."""
        if not number:
            return
        text(self.below_H, 0.55, 0.25, "without a partner:", NUMBER_SIZE - 1, ha="right")
        places = {f"dummy {i + 1}": (0.6 + 0.06 * i, 0.25) for i in range(number)}
        self.below_H.plot(*zip(*places.values()), "s", ms=14, color=DUMMY, mew=0)
        spot(self.below_H, "dot", places, touch=True)

    def refuse(self, ax: Axes, edges: Collection[Any], place: Any, words: str) -> None:
        self.board.mark(ax, edges, BAD, 1.3, dashed=True)
        objection(ax, place, words)

    def point_out(self, dummy_edges: Collection[Any]) -> None:
        """The answer to a click on a waiting dummy: the edges that it could take."""
        self.board.glow(self.H, dummy_edges)
        for edge in dummy_edges:
            self.H.plot(*self.board.lines[edge].T, **DOTTED, zorder=3)
        words = "which partner?" if dummy_edges else "no node left"
        objection(self.below_H, (0.02, -0.35), words)
