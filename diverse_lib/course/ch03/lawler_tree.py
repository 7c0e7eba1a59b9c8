"""Lawler's tree and queue, replayed from the events of `framework.lawler`."""

from collections.abc import Iterable
from typing import Any

from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import to_rgba

from ...drawing.board import Board
from ...drawing.branches import FOUND, KEY, show_branch
from ...drawing.canvas import Picture, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import GLOW, INK, MUTED, PAPER
from ...drawing.spots import spot, tell
from ...drawing.words import signed
from ...framework.lawler import Event, lawler
from ...framework.problem import Problem, Vector
from ...solver.oracle import oracle_for
from .replay import Moment, Story, braces, children, known_value, moments, queue, title

ACROSS, DOWN = 590, 350  # The tree's panel, in pixels.
QUEUE_ROWS = 5
BOXES: dict[str, dict[str, Any]] = {
    "queued": {"edgecolors": MUTED, "facecolors": "none", "linestyles": ":"},
    "solved": {"edgecolors": INK, "facecolors": "none"},
    "reported": {"edgecolors": FOUND, "facecolors": to_rgba(FOUND, 0.18), "linewidths": 1.8},
    "empty": {"edgecolors": "none", "facecolors": to_rgba(MUTED, 0.08)},
}


def places(tree: dict[int, Event]) -> dict[int, tuple[int, float]]:
    """The column and row of each branch. A leaf has a row to itself."""
    place: dict[int, tuple[int, float]] = {}
    rows = iter(range(len(tree)))

    def visit(number: int, column: int) -> float:
        below = [visit(child, column + 1) for child in children(tree, number)] or [next(rows)]
        place[number] = column, (below[0] + below[-1]) / 2
        return place[number][1]

    visit(0, 0)
    return place


class Tree:
    """The final tree is in the background, and a step blanks out what has not grown yet."""

    def __init__(self, picture: Picture, story: Story) -> None:
        self.story, self.ax = story, panel(picture, (6, 24, ACROSS, DOWN))
        self.ax.set(xlim=(0, ACROSS), ylim=(DOWN, 0))
        heading(self.ax, "the branches: + requires an edge, − forbids one", MUTED, zorder=1)
        tree = story.run[-1].tree
        grid = places(tree)
        columns, rows = (max(place[i] for place in grid.values()) + 1 for i in (0, 1))
        across, down = ACROSS / columns, DOWN / rows
        self.width, self.height = min(across - 14, 128), min(down - 4, 38)
        self.place = {n: ((c + 0.5) * across, (row + 0.5) * down) for n, (c, row) in grid.items()}
        self.size = min(9.0, self.height / 3.1)
        for number, (x, y) in self.place.items():
            constraints = story.new_constraints(tree[number][1])
            while (
                len(" ".join(constraints)) * self.size * 0.88 > self.width and len(constraints) > 2
            ):
                constraints = ["…", *constraints[2:]]
            words = " ".join(constraints)
            text(self.ax, x, y + self.height / 4.2, words, self.size - 0.5, color=MUTED, zorder=1)

    def boxes(self, numbers: Iterable[int], **style: Any) -> None:
        dx, dy = self.width / 2, self.height / 2
        shapes = [
            [(x - dx, y - dy), (x + dx, y - dy), (x + dx, y + dy), (x - dx, y + dy)]
            for x, y in map(self.place.__getitem__, numbers)
        ]
        self.ax.add_collection(PolyCollection(shapes, **style), autolim=False)

    def paint(self, moment: Moment) -> None:
        """Draw the branches that exist at this moment, each in the style of its state."""
        action, now, tree, _ = moment
        self.boxes(self.place.keys() - tree.keys(), facecolors=PAPER, edgecolors=PAPER)
        new = children(tree, now.number) if action == "split" else [now.number]
        self.boxes(new, facecolors="none", edgecolors=GLOW, linewidths=5)
        for state, style in BOXES.items():
            self.boxes([n for n, (kind, _) in tree.items() if kind == state], **style)
        links = []
        for number, (kind, branch) in tree.items():
            x, y = self.place[number]
            words = f"{title(branch)} {'empty' if kind == 'empty' else known_value(branch)}"
            words += f": {self.story.rank(branch)}" if kind == "reported" else ""
            text(self.ax, x, y - self.height / 5, words, self.size)
            if branch.parent is not None:
                (x0, y0), half = self.place[branch.parent], self.width / 2
                links.append(
                    [(x0 + half, y0), ((x0 + x) / 2, y0), ((x0 + x) / 2, y), (x - half, y)]
                )
        self.ax.add_collection(LineCollection(links, colors=MUTED, linewidths=0.8), autolim=False)
        self.spot(tree)

    def spot(self, tree: dict[int, Event]) -> None:
        """Pointing at a branch gives the whole of its In and Ex."""
        dx, dy, named = self.width / 2, self.height / 2, self.story.named
        shown = {title(b): (b, *self.place[b.number]) for _, b in tree.values()}
        outlines = {B: (x - dx, y - dy, x + dx, y + dy) for B, (_, x, y) in shown.items()}
        spot(self.ax, "box", outlines)
        tell(self.ax.figure, "In", {B: braces(named(b.include)) for B, (b, *_) in shown.items()})
        tell(self.ax.figure, "Ex", {B: braces(named(b.exclude)) for B, (b, *_) in shown.items()})


def queue_rows(story: Story, t: int) -> list[str]:
    """The waiting branches and, after a report, the one whose parts are about to join them."""
    moment = story.run[t]
    coming = [f"{title(moment.branch)} is yet to be split"] if moment.unsplit else []
    rows = [
        f"{title(b)} {known_value(b)}   "
        + ("not solved yet" if b.solution is None else braces(story.named(b.solution)))
        for b in queue(story.run, t)
    ]
    fit = QUEUE_ROWS - len(coming)
    if len(rows) > fit:
        rows[fit - 1 :] = [f"and {len(rows) - fit + 1} more"]
    return rows + coming or ["empty"]


def tree_film(board: Board, problem: Problem, gain: Vector, k: int) -> Film:
    """Lawler's enumeration up to the k-th report."""
    run, edges = moments(lawler(oracle_for(problem).extend, gain), k), tuple(problem.weights)
    story = Story(run, edges, k)
    picture = Picture(
        "Left: the tree of branches, each with its greatest gain (=) or an upper bound on it (≤). "
        "Right: the current branch on the graph, with each edge's gain, and below it the queue."
    )
    tree = Tree(picture, story)
    graph, line = panel(picture, (606, 24, 268, 212)), panel(picture, (606, 266, 268, 104))
    board.base(graph, labels=True)
    board.write(graph, dict(zip(edges, map(signed, gain))), 8.5)
    tell(picture, "weight", problem.weights)
    tell(picture, "gain", dict(zip(edges, gain)))
    heading(line, "the queue, front first", MUTED, zorder=1)
    square = {"marker": "s", "linestyle": "", "markersize": 10}
    reported = {**square, "color": FOUND, "mfc": BOXES["reported"]["facecolors"]}
    legend(picture, {"current": {"color": GLOW, "linewidth": 7}, "reported": reported, **KEY})

    def paint(t: int) -> None:
        tree.paint(run[t])
        branch = run[t].branch
        show_branch(board, graph, *map(story.named, (*branch[2:4], branch.solution)))
        best = " and its best solution" if branch.solution is not None else ""
        heading(graph, f"branch {title(branch)}{best}")
        rows = "\n".join(queue_rows(story, t))
        text(line, 0.16, 0.95, rows, ha="left", va="top", linespacing=1.55)

    return Film(picture, [story.sentence(t) for t in range(len(run))], paint, cover=3)
