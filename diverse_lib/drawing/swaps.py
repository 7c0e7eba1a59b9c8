"""The film of a run, for any problem: the k solutions, the gains behind each move, and d_sum."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ..framework.diversity import reweight
from ..solver.result import Step
from ..support.checks import number
from .board import DASHES, Board
from .canvas import ON_TOP, Picture, chart, heading, legend, panel, panels, text
from .distances import distance_axes, show_distances
from .film import Film
from .graphs import GraphBoard
from .palette import BAD, FAINT, GLOW, GOOD, INK, MUTED, PAPER, colour, name
from .solutions import show_solution
from .spots import tell
from .words import signed

#: What d_sum is measured against: ("optimum", 42) or, where that is unknown, ("upper bound", 45).
Reference = tuple[str, float]

MAX_IN_PANELS = 1000  # If k times the number of elements is greater, one solution is shown large.
MAX_PRINTED = 17  # With more elements than this, only pointing at one tells its gain.
KEY: dict[str, dict[str, Any]] = {
    "enters": {"color": GLOW, "linewidth": 7},
    "leaves": {"color": INK, "linestyle": DASHES, "linewidth": 1.5},
    "gain w′ > 0": {"color": GOOD},
    "gain w′ < 0": {"color": BAD, "linestyle": DASHES},
    "not chosen": {"color": FAINT},
}


def run_film(
    board: Board,
    weights: Mapping[Any, float],
    steps: Sequence[Step],
    reference: Reference,
    share: float | None = None,
    opening: str = "The start",
    ending: str = "",
) -> Film:
    """Replay `steps` and compare their d_sum with the optimum or an upper bound.

    `share` is the part of the optimum that is guaranteed. `opening` names a first step that
    contains all k solutions, and `ending` is the sentence of one more step, with the answer.
    """
    k = len(steps[-1].solutions)
    crowded = k > 2 and k * len(weights) > MAX_IN_PANELS
    left = f"the {k} solutions, and what changes"
    if crowded:
        left = f"the newcomer or all {k} solutions, and their distances"
    picture = Picture(
        f"Left: {left}. Right: the gains w′, at a step that has a newcomer, and d_sum against the "
        f"{reference[0]}."
    )
    box = (0, 2, 350 if crowded else 590, 374)
    slots = panels(picture, 1 if crowded else k, box, board.aspect)
    gain_panel = panel(picture, (610, 22, 262, 160))
    for ax in (*slots, gain_panel):
        board.base(ax, labels=crowded or k <= 4)
    if crowded:
        distance_axes(table := panel(picture, (350, 64, 256, 256)), k)
        heading(table, "distances", zorder=1)
    tell(picture, "weight", weights)
    values = [step.diversity for step in steps]
    curve, gauge = curve_axes(picture, values, reference), gauge_axes(picture, reference, share)
    only_adds = all(step.action == "add" for step in steps)
    legend(picture, {word: KEY[word] for word in KEY if word != "leaves" or not only_adds})
    pairs = list(zip([(), *(step.solutions for step in steps)], steps))
    sentences = [
        sentence(weights, before, step, was) for (before, step), was in zip(pairs, [0, *values])
    ]
    if len(steps[0].solutions) == k > 1:
        pairs[0] = (steps[0].solutions, steps[0])
        sentences[0] = f"{opening} has d_sum = {number(values[0])}."
    if ending:
        pairs.append((steps[-1].solutions, steps[-1]))
        sentences.append(ending)

    def paint(t: int) -> None:
        before, step = pairs[t]
        moved = changed(before, step.solutions)
        if crowded:
            show_distances(table, step.solutions, weights, moved)
        single = len(moved) == 1 and len(step.solutions) > 1
        # In a crowded film, the large panel goes to the newcomer or else to all solutions.
        own, whole = (slots, gain_panel) if single or not crowded else ([gain_panel], slots[0])
        for ax, i in zip(own, (moved or [0]) if crowded else range(len(step.solutions))):
            now, swapped = step.solutions[i], i in moved and i < len(before)
            if i in moved:
                old = before[i] if swapped else frozenset()
                board.glow(ax, now - old)
                board.mark(ax, old - now, INK, 0.55, dashed=True)
            show_solution(board, ax, i, now, "swapped" if swapped else "")
        if single:
            others = [X for i, X in enumerate(step.solutions) if i != moved[0]]
            board.gains(gain_panel, gain := reweight(others, weights))
            if len(gain) <= MAX_PRINTED and isinstance(board, GraphBoard):
                board.write(gain_panel, {e: signed(value) for e, value in gain.items()}, 8)
            heading(gain_panel, f"gains w′ against all but {name(moved[0])}")
        else:
            words = "all together" if t < len(steps) else "the answer"
            show_together(board, whole, step.solutions, words)
        show_progress(curve, gauge, values[: t + 1])

    swaps = [t for t, step in enumerate(steps) if t and step.action == "swap"]
    return Film(picture, sentences, paint, cover=swaps[0] if swaps else len(steps) - 1)


def show_together(board: Board, ax: Axes, solutions: Sequence[frozenset[Any]], words: str) -> None:
    """All solutions on one panel. An element that several of them contain is black."""
    containing = Counter(e for Y in solutions for e in Y)
    shared = {e: 0.3 + 0.7 * m / len(solutions) for e, m in containing.items() if m > 1}
    for i, Y in enumerate(solutions):
        board.mark(ax, Y.difference(shared), colour(i), 0.7)
    board.mark(ax, shared, INK, list(shared.values()))
    heading(ax, f"{words}; black is shared" if shared else words)


def changed(before: Sequence[frozenset[Any]], after: Sequence[frozenset[Any]]) -> list[int]:
    """The places whose solution is new."""
    return [i for i, X in enumerate(after) if i >= len(before) or before[i] != X]


def sentence(
    weights: Mapping[Any, float], before: Sequence[frozenset[Any]], step: Step, was: float
) -> str:
    """What one step does. `before` and `was` are the solutions and the d_sum that it finds."""
    moved = changed(before, step.solutions)
    rise = f"d_sum from {number(was)} to {number(step.diversity)}"
    if not before:
        return f"Greedy starts with the heaviest solution, {name(0)}. With no pair yet, d_sum is 0."
    if step.action == "add":
        newcomer = name(moved[0])
        return f"Greedy adds {newcomer}, the solution farthest from the others. That takes {rise}."
    if len(moved) == 1:
        old, new = before[moved[0]], step.solutions[moved[0]]
        gain = reweight([X for X in before if old != X], weights)
        lost, won = (signed(sum(gain[e] for e in part)) for part in (old - new, new - old))
        return (
            f"Swapping {name(moved[0])} for a newcomer raises {rise}. The elements that leave "
            f"have a total gain of {lost}, and those that enter have {won}."
        )
    if moved:
        return f"Replacing {len(moved)} solutions at once takes {rise}."
    return f"The solutions stay, and the upper bound falls to {number(step.upper_bound)}."


def standing(value: float, reference: Reference) -> str:
    """How near d_sum has come to the optimum or to the upper bound, rounded down."""
    word, top = reference
    if value >= top:
        return f"{number(top)} is the optimum."
    percent = f"{int(1000 * value / top) / 10}%"
    comparison = f"{number(value)} is {percent} of the {word}, {number(top)}"
    if word == "optimum":
        return f"{comparison}."
    return f"{comparison}, so it is at least {percent} of the optimum."


def curve_axes(picture: Picture, values: list[float], reference: Reference) -> Axes:
    """d_sum step by step, zoomed to where it moves."""
    word, top = reference
    ax = chart(picture, (668, 214, 200, 86))
    pad = (top - values[0]) / 12 or max(top / 20, 1)
    ax.set(xlim=(-0.3, max(len(values) - 1, 1) + 0.3), ylim=(values[0] - pad, top + pad))
    ax.xaxis.set_major_locator(MaxNLocator(5, integer=True))
    ax.yaxis.set_major_locator(MaxNLocator(3, integer=isinstance(top, int)))
    ax.yaxis.set_major_formatter(FuncFormatter(lambda y, _: f"{y:,.6g}"))
    ax.axhline(top, color=MUTED, linestyle=":", linewidth=1.2)
    text(ax, 0.36, 1.17, f"d_sum by step; {word} {number(top)}", transform=ax.transAxes, zorder=1)
    return ax


def gauge_axes(picture: Picture, reference: Reference, share: float | None) -> Axes:
    """The same d_sum on the whole scale, from 0 to the optimum or the upper bound.

    The guarantee is a share of the optimum, so it is marked only where the optimum is known.
    """
    word, top = reference[0], reference[1] or 1
    ax = panel(picture, (618, 322, 250, 52))
    ax.set(xlim=(0, top), ylim=(-1, 1))
    ax.plot([0, top], [0, 0], color=FAINT, linewidth=6, solid_capstyle="butt")
    text(ax, 0, -0.55, "0", 8.5, ha="left", color=MUTED, zorder=1)
    text(ax, top, -0.55, word, 8.5, ha="right", color=MUTED, zorder=1)
    if share and word == "optimum":
        ax.plot([share * top] * 2, [-0.24, 0.3], color=BAD, linewidth=2, zorder=ON_TOP)
        x = min(share, 0.8) * top  # The words must end inside the picture.
        text(ax, x, 0.58, f"guarantee {share:.0%}", 8.5, color=BAD, zorder=1)
    return ax


def show_progress(curve: Axes, gauge: Axes, values: Sequence[float]) -> None:
    """The values so far on the curve, and the latest in figures and on the gauge."""
    curve.plot(values, color=INK, marker="o", markersize=3, clip_on=False)
    # The label keeps to the free side of a rising curve, and inside the panel.
    x, y = curve.transLimits.transform((len(values) - 1, values[-1]))
    side, below = "left" if x < 0.5 else "right", y > 0.25
    plate = {"boxstyle": "round,pad=0.1", "facecolor": PAPER, "edgecolor": "none"}
    y += -0.15 if below else 0.15
    text(curve, x, y, number(values[-1]), 8.5, ha=side, bbox=plate, transform=curve.transAxes)
    gauge.plot([0, values[-1]], [0, 0], color=INK, linewidth=6, solid_capstyle="butt")
