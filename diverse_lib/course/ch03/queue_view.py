"""The activity's picture: the queue, one branch on the stall, the list so far, and all menus."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from matplotlib.collections import PolyCollection

from ...drawing.branches import FOUND, KEY, show_branch
from ...drawing.canvas import Picture, boxes, heading, legend, objection, panel, text
from ...drawing.controls import add_button
from ...drawing.palette import BAD, FAINT, GLOW, GOOD, INK, MUTED, name
from ...drawing.spots import spot, tell
from ...drawing.words import signed
from ...framework.indexing import to_labels
from ...framework.lawler import Branch, ranked
from ...framework.problem import Problem, Solution, Vector
from ..runs import scores
from ..stall import StallBoard, initials
from .gallery import Gallery
from .replay import contains, known_value, title

ROWS = 8
NAME, IN, EX, VALUE = 10, 70, 146, 268  # Where the queue's columns start, in pixels.
CARD, BUTTON = (2, 322), (328, 400)  # The left and right ends of a row and of its button.


def outline(row: int, span: tuple[int, int]) -> tuple[float, float, float, float]:
    """Two opposite corners of the part of a row that lies within `span`."""
    return span[0], row - 0.42, span[1], row + 0.42


class QueueView:
    """Draws what never changes. Each of its drawing methods adds one part of a state."""

    def __init__(self, stall: Problem, gain: Vector, by: str, k: int) -> None:
        self.stall, self.board = stall, StallBoard()
        self.picture = picture = Picture(
            "Left: the queue of waiting branches. Middle: the selected branch on the stall, with "
            f"each flavour's {by}. Right: the menus reported so far. Below: all the menus, which "
            "the algorithm never sees at once.",
            height=420,
        )
        self.table = panel(picture, (4, 24, 400, 26 * ROWS))
        self.table.set(xlim=(0, 400), ylim=(ROWS - 0.5, -0.5))
        for x, words in (NAME, "branch"), (IN, "In"), (EX, "Ex"), (VALUE, by):
            text(self.table, x, -0.9, words, 9.5, ha="left", color=MUTED)
        self.graph = panel(picture, (420, 24, 296, 206))
        self.board.base(self.graph, labels=True)
        self.board.write(self.graph, dict(zip(stall.weights, map(signed, gain))))
        tell(picture, "weight", stall.weights)
        tell(picture, "score", dict(zip(stall.weights, scores(stall))))
        self.ranking = panel(picture, (730, 24, 146, 26 * k))
        self.ranking.set(ylim=(k - 0.5, -0.5))
        heading(self.ranking, "reported", MUTED)
        for i in range(k):
            text(self.ranking, 0.02, i, name(i, "X"), 9.5, ha="left")
        self.every = sorted(ranked(stall, gain), key=sorted)  # Not by rank, which is the puzzle.
        wall = panel(picture, (4, 258, 872, 138))
        self.gallery = Gallery(wall, self.board, stall, self.every, columns=15)
        legend(picture, {"just changed": {"color": GLOW, "linewidth": 7}, **KEY})

    def short(self, elements: Solution | None) -> str:
        return initials(to_labels(self.stall, elements or frozenset()))

    def menus_in(self, branch: Branch) -> list[Solution]:
        return [X for X in self.every if contains(branch, X)]

    def frame_rows(self, rows: Iterable[int], **style: Any) -> None:
        corners = (outline(row, CARD) for row in rows)
        shapes = [[(x0, y0), (x1, y0), (x1, y1), (x0, y1)] for x0, y0, x1, y1 in corners]
        drawn = PolyCollection(shapes, **{"facecolors": "none", **style})
        self.table.add_collection(drawn, autolim=False)

    def queue(self, waiting: Sequence[Branch], shown: Branch, changed: Collection[Branch]) -> None:
        """A row for each branch, oldest first: finding the front is the reader's task."""
        ax, rows = self.table, list(enumerate(waiting))
        self.frame_rows((i for i, b in rows if b in changed), edgecolors=GLOW, linewidths=4)
        self.frame_rows(range(len(rows)), edgecolors=FAINT)
        self.frame_rows((i for i, b in rows if b == shown), edgecolors=INK, linewidths=1.3)
        for i, b in rows:
            text(ax, NAME, i, title(b), 9.5, ha="left")
            text(ax, IN, i, self.short(b.include), ha="left", color=GOOD)
            text(ax, EX, i, self.short(b.exclude), ha="left", color=BAD)
            text(ax, VALUE, i, known_value(b), 9.5, ha="left")
        cards = {("look", b.number): outline(i, CARD) for i, b in rows}
        names = {("look", b.number): title(b) for b in waiting}
        spot(ax, "box", cards, names=names, touch=True, pressed=[("look", shown.number)])

    def buttons(self, waiting: Sequence[Branch]) -> None:
        """Beside each row, the one thing that can be done with its branch."""
        for row, branch in enumerate(waiting):
            label = "Solve" if branch.solution is None else "Report"
            element, corners = (label, branch.number), outline(row, BUTTON)
            add_button(self.table, element, corners, label, name=f"{label} {title(branch)}")

    def object_to(self, waiting: Sequence[Branch], ahead: Branch, words: str) -> None:
        """Frame the row that is ahead. The words go below the last row, so that they hide none."""
        self.frame_rows([waiting.index(ahead)], edgecolors=BAD, linewidths=2, linestyles="--")
        objection(self.table, (sum(CARD) / 2, len(waiting) + 1.3), words)

    def branch(self, branch: Branch) -> None:
        """The constraints of a branch on the stall, and its best menu once it is solved."""
        sets = branch.include, branch.exclude, branch.solution or frozenset()
        show_branch(self.board, self.graph, *(to_labels(self.stall, X) for X in sets))
        solved = " and its best menu" if branch.solution else ""
        heading(self.graph, f"branch {title(branch)}{solved}")

    def listed(self, reported: Sequence[Branch]) -> None:
        for i, b in enumerate(reported):
            text(self.ranking, 0.2, i, f"{self.short(b.solution)}: {signed(b.value)}", ha="left")

    def members(self, shown: Branch, waiting: Sequence[Branch], reported: Sequence[Branch]) -> None:
        """Frame the menus of one branch. If it has just been split, say where each has gone."""
        gallery, ax, inside = self.gallery, self.gallery.ax, self.menus_in(shown)
        branch_of = {X: title(b) for b in waiting for X in self.menus_in(b)}
        ranks = {b.solution: name(i, "X") for i, b in enumerate(reported) if b.solution}
        gallery.mark((X for X in self.every if X not in inside), "#c0c0c0", 0.8)
        gallery.mark(inside, MUTED, 1)
        gallery.mark([shown.solution] if shown.solution else [], FOUND, 1.3)
        gallery.mark(inside, GOOD, 1.5, only=shown.include)
        boxes(ax, map(gallery.cell.__getitem__, inside), edgecolors=INK, linewidths=0.8)
        moved = {X: branch_of[X] for X in inside if X in branch_of} if shown in reported else {}
        for X, words in (moved | ranks).items():
            x, y = gallery.cell[X]
            text(ax, x, y - 0.28, words, 8.5, color=FOUND if X in ranks else MUTED)
        verb = "contained" if shown in reported else "contains"
        heading(ax, f"{title(shown)} {verb} {len(inside)} of the {len(self.every)} menus")
        gallery.spot(branch_of, touch=True)
        tell(self.picture, "in", branch_of)
        tell(self.picture, "reported as", ranks)
