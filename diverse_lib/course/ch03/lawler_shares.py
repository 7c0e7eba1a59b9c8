"""Every solution of a small problem at once, coloured by the branch that contains it."""

from collections import Counter
from collections.abc import Sequence

from matplotlib.colors import to_rgba

from ...drawing.canvas import Picture, boxes, legend, panel, text
from ...drawing.film import Film
from ...drawing.graphs import GraphBoard
from ...drawing.palette import INK, MUTED, PAPER, colour, name
from ...drawing.spots import tell
from ...drawing.words import listing, signed
from ...framework.indexing import to_vector
from ...framework.lawler import Branch, lawler
from ...framework.problem import Problem, Solution, Vector, total
from ...solver.oracle import oracle_for
from .gallery import Gallery
from .replay import Moment, contains, moments, title

#: The palette's colours, ordered so that those which are given out first differ most.
BRANCH_COLOURS = [colour(i) for i in (0, 1, 2, 3, 4, 8, 7, 5, 6, 9)]
TINT = 0.13  # The opacity of a branch's colour behind its solutions.


def after_each_report(run: Sequence[Moment]) -> list[Moment]:
    """The start, and then for each report the moment at which its split, if any, is done."""
    steps = [run[0]]
    for moment in run:
        if moment.action == "reported":
            steps.append(moment)
        elif moment.action == "split":
            steps[-1] = moment
    return steps


def branches_of(solutions: Sequence[Solution], moment: Moment) -> list[Branch]:
    """For each of these unreported solutions, the one waiting branch that contains it."""
    waiting = [branch for kind, branch in moment.tree.values() if kind in ("queued", "solved")]
    return [next(branch for branch in waiting if contains(branch, X)) for X in solutions]


def branch_colours(steps: Sequence[Sequence[Branch]]) -> dict[int, str]:
    """A colour for each branch number, which avoids those of its own step and the step before."""
    colours: dict[int, str] = {}
    before: set[int] = set()
    for branches in steps:
        now = {branch.number for branch in branches}
        for number in sorted(now - colours.keys()):
            in_use = Counter(colours.get(other) for other in now)
            just_used = {colours[other] for other in before}
            colours[number] = min(BRANCH_COLOURS, key=lambda c: (in_use[c], c in just_used))
        before = now
    return colours


def report_sentence(rank: int, reported: Branch, unreported: Sequence[Branch]) -> str:
    """Where the rest of a branch has gone. `unreported` has the branch of each solution left."""
    B = title(reported)
    words = f"We report {name(rank, 'X')}, the best solution of {B}."
    if not unreported:
        return f"{words} That was the last: all {rank + 1} are reported, each exactly once."
    parts = Counter(branch for branch in unreported if branch.parent == reported.number)
    if not parts:
        return f"{words} That branch contained no other solution, so nothing moves."
    sizes = [f"{parts[part]} in {title(part)}" for part in sorted(parts, key=lambda b: b.number)]
    return f"{words} The split puts the rest of {B} into new branches: {listing(sizes)}."


def shares_film(board: GraphBoard, problem: Problem, gain: Vector) -> Film:
    """One step for each report of a complete run, with the split after it."""
    steps = after_each_report(moments(lawler(oracle_for(problem).extend, gain), k=None))
    reported = [moment.branch for moment in steps[1:]]
    every = [branch.solution or frozenset() for branch in reported]
    # At step t, the solutions from every[t] on are unreported, and are in these branches.
    unreported = [branches_of(every[t:], moment) for t, moment in enumerate(steps)]
    colours = branch_colours(unreported)

    columns, row_height = (6, 72) if board.aspect > 2 else (8, 90)
    height = row_height * -(-len(every) // columns)
    picture = Picture(
        f"All {len(every)} solutions, from the greatest gain to the least. Each shows its gain, "
        "and the name and colour of the branch that contains it.",
        height=height + 30,
    )
    ax = panel(picture, (4, 4, 872, height))
    gallery = Gallery(ax, board, problem, every, columns)
    w = to_vector(problem, problem.weights)
    tell(picture, "weight", {X: total(w, X) for X in every})
    tell(picture, "gain", {X: total(gain, X) for X in every})
    for (x, y), branch in zip(gallery.cells, reported):
        text(ax, x + 0.38, y - 0.28, signed(branch.value), 10, ha="right")
    tile = {"marker": "s", "linestyle": "", "markersize": 11, "mfc": to_rgba(MUTED, 2 * TINT)}
    legend(
        picture,
        {
            "reported": tile | {"mfc": PAPER, "mec": INK},
            "tinted: waiting, in the colour of its branch": tile | {"mew": 0},
            "framed too: just moved to a new branch": tile | {"mec": MUTED, "mew": 1.8},
        },
    )

    def label(X: Solution, words: str, shade: str) -> None:
        x, y = gallery.cell[X]
        text(ax, x - 0.38, y - 0.28, words, 10, ha="left", color=shade, weight="bold")

    def paint(t: int) -> None:
        for rank, X in enumerate(every[:t]):
            label(X, name(rank, "X"), INK)
        gallery.mark(every[:t], INK, 1.1)
        boxes(ax, gallery.cells[:t], edgecolors=INK, linewidths=0.8)
        for branch in dict.fromkeys(unreported[t]):
            shade = colours[branch.number]
            members = [X for X in every[t:] if contains(branch, X)]
            is_new = t > 0 and branch.parent == reported[t - 1].number
            boxes(
                ax,
                [gallery.cell[X] for X in members],
                facecolors=to_rgba(shade, TINT),
                edgecolors=shade if is_new else "none",
                linewidths=1.8,
            )
            gallery.mark(members, shade, 1.1)
            for X in members:
                label(X, f"in {title(branch)}", shade)

    sentences = [f"At first, all {len(every)} solutions are in one branch, {title(reported[0])}."]
    for rank, branch in enumerate(reported):
        sentences.append(report_sentence(rank, branch, unreported[rank + 1]))
    return Film(picture, sentences, paint, cover=1)
