"""The running example: an ice-cream stall, whose menus are the matchings of three edges."""

from collections.abc import Collection, Iterable
from typing import Any

from matplotlib.axes import Axes

from ..drawing.canvas import objection, room, text
from ..drawing.graphs import GraphBoard
from ..drawing.palette import BAD, FAINT, MUTED, PAPER
from ..drawing.words import element_name
from ..inputs.examples import flavours
from .activity import Refusal


class StallBoard(GraphBoard):
    """The ingredients go by their names on a large panel, and by their initials on a small one."""

    def __init__(self) -> None:
        super().__init__(flavours())

    def base(self, ax: Axes, labels: bool = False) -> None:
        across, up = room(ax)
        named = labels and across >= 250 and up >= 170
        apart = self.frame(ax, 25 if named else 10 if labels else 7)
        self.mark(ax, self.lines, FAINT, 0.38)
        self.spot(ax, self.lines)
        if not labels or apart < 22:
            self.nodes(ax, self.place, MUTED, 1.35 * self.stroke(ax))
            return
        plate = {"boxstyle": "round,pad=0.25", "facecolor": PAPER, "edgecolor": MUTED}
        scale = min(apart / 42, 1)
        if not named:
            self.nodes(ax, self.place, PAPER, 13 * scale, edge=MUTED)
        for node, (x, y) in self.place.items():
            if named:
                text(ax, x, y, node, 9, bbox=plate)
            else:
                text(ax, x, y, node[0], 8 * scale)


def initials(edges: Iterable[Any]) -> str:
    """A menu in short, as in "AB DE FG"."""
    return " ".join(sorted(str(u)[0] + str(v)[0] for u, v in edges))


def toggled(
    board: GraphBoard, ax: Axes, picked: Collection[Any], edge: Any, r: int
) -> frozenset[Any]:
    """The edges that are picked after a click on `edge`, which adds it or takes it out.

    The click is refused unless the edges remain a matching of at most r edges.
    """
    if edge in picked:
        return frozenset(picked) - {edge}
    for node in edge:
        for other in picked:
            if node in other:
                raise node_used_twice(board, ax, edge, other, node)
    if len(picked) == r:
        raise too_many_edges(board, ax, edge, r)
    return frozenset(picked) | {edge}


def node_used_twice(board: GraphBoard, ax: Axes, edge: Any, other: Any, node: Any) -> Refusal:
    def draw() -> None:
        board.mark(ax, [edge, other], BAD, 1.3, dashed=True)
        objection(ax, board.place[node], f"{node} twice")

    return Refusal(
        f"{element_name(edge)} does not fit, because {element_name(other)} already uses {node}. "
        f"Click {element_name(other)} to take it out.",
        draw,
    )


def too_many_edges(board: GraphBoard, ax: Axes, edge: Any, r: int) -> Refusal:
    def draw() -> None:
        board.mark(ax, [edge], BAD, 1.3, dashed=True)
        objection(ax, board.centre(edge), f"more than {r} edges")

    return Refusal(
        f"The matching already has all {r} of its edges. Click one of them to take it out first.",
        draw,
    )
