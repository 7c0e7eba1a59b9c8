"""Lemma 6 in pictures: w, With, Without and w′ on every edge, and both sides of the identity."""

from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes

from ...drawing.board import DASHES, Board
from ...drawing.canvas import Picture, chart, heading, legend, panel, panels, text
from ...drawing.film import Film
from ...drawing.palette import BAD, GLOW, GOOD, INK, MUTED, colour, name
from ...drawing.spots import tell
from ...drawing.words import element_name, signed
from ...framework.diversity import reweight, sum_diversity
from ...support.checks import number
from .voting import votes, votes_written_out

Solutions = Sequence[frozenset[Any]]
Numbers = Mapping[Any, float]


def distances_to(X: frozenset[Any], others: Solutions, w: Numbers) -> list[float]:
    """The distance from X to each of the others, from its definition."""
    return [sum_diversity([X, Y], w) for Y in others]


def lemma_film(
    board: Board, w: Numbers, chosen: Solutions, drop: int, newcomers: Mapping[str, frozenset[Any]]
) -> Film:
    """Work out a few gains, then try each of the named `newcomers` in the place `drop`."""
    stay = {i: Y for i, Y in enumerate(chosen) if i != drop}
    others = list(stay.values())
    gain = reweight(others, w)
    with_e = {e: sum(e in Y for Y in others) for e in w}
    without_e = {e: len(others) - with_e[e] for e in w}
    constant = sum(w[e] * with_e[e] for e in w)
    picture = Picture(
        f"Top: {len(chosen)} matchings, of which {name(drop)} is dropped. Middle: four copies of "
        "the graph, with w, With, Without and the gain w′ on every edge. Bottom: the two sides of "
        "Lemma 6 for a newcomer X."
    )
    slots = panels(picture, len(chosen), (0, 2, 880, 112), 1)
    for ax in slots:
        board.base(ax)
    for i, Y in stay.items():
        board.mark(slots[i], Y, colour(i))
        heading(slots[i], name(i), colour(i), zorder=1)
    columns = {
        "weight w": w,
        "With": with_e,
        "Without": without_e,
        "gain w′ = w × (Without − With)": gain,
    }
    views = number_panels(picture, board, columns)
    tell(picture, "weight", w)
    board.gains(views[-1], gain)
    sides = panel(picture, (0, 324, 880, 52))
    left_side = " + ".join(f"d(X, {name(i)})" for i in stay)
    for y, words in ((0.75, left_side), (0.25, "w′(X) + Σ w × With")):
        text(sides, 0.5, y, f"{words} =", 11, ha="right", zorder=1)
    legend(
        picture,
        {
            "w′ > 0": {"color": GOOD},
            "w′ < 0": {"color": BAD, "linestyle": DASHES},
            "in this step": {"color": GLOW, "linewidth": 7},
        },
    )
    # One example for each value of With: the heaviest edge that has it.
    samples = [
        max((e for e in w if with_e[e] == count), key=lambda e: (w[e], e))
        for count in sorted(set(with_e.values()))
    ]
    tried = list(newcomers.values())
    sentences = [
        f"{name(drop)} is dropped, and the matchings that stay are the others. With(e) counts "
        "the others that contain the edge e, and Without(e) those that lack it. The constant of "
        f"Lemma 6, the sum of w × With over all edges, is {number(constant)}."
    ]
    for e in samples:
        sentences.append(
            f"{element_name(e)} has With = {with_e[e]} and Without = {without_e[e]}, so the others "
            f"vote {votes_written_out(votes(e, others, w))}. The formula gives the same gain: "
            f"{w[e]} × ({without_e[e]} − {with_e[e]}) = {signed(gain[e])}."
        )
    for words, X in newcomers.items():
        before, after = (sum_diversity([*others, Y], w) for Y in (chosen[drop], X))
        sentences.append(
            f"Let X be {words}. Its gain is {signed(sum(gain[e] for e in X))}, and both sides of "
            f"Lemma 6 come to {number(sum(distances_to(X, others, w)))}. Swapping {name(drop)} for "
            f"X {effect_on_d_sum(before, after)}."
        )

    def paint(t: int) -> None:
        if t <= len(samples):
            heading(slots[drop], f"{name(drop)} dropped", MUTED)
            if t > 0:
                for ax in (*slots, *views):
                    board.glow(ax, [samples[t - 1]])
            for i, Y in stay.items():
                board.mark(slots[i], Y, colour(i))
            board.gains(views[-1], gain)
            board.mark(slots[drop], chosen[drop], INK, 0.55, dashed=True)
            lines = ["? (X is not chosen yet)", f"? + {number(constant)}"]
        else:
            X = tried[t - len(samples) - 1]
            board.glow(slots[drop], X)
            board.mark(slots[drop], X, colour(drop))
            heading(slots[drop], "newcomer X", colour(drop))
            board.glow(views[-1], X)
            board.gains(views[-1], gain)
            before, after = (sum_diversity([*others, Y], w) for Y in (chosen[drop], X))
            text(sides, 0.03, 0.25, f"d_sum {number(before)} → {number(after)}", 11, ha="left")
            terms = distances_to(X, others, w), [sum(gain[e] for e in X), constant]
            lines = list(map(equation, terms))
        for y, line in zip((0.75, 0.25), lines):
            text(sides, 0.507, y, line, 11, ha="left", weight="bold")

    return Film(picture, sentences, paint)


def effect_on_d_sum(before: float, after: float) -> str:
    if before == after:
        return f"leaves d_sum at {number(after)}"
    verb = "raises" if after > before else "lowers"
    return f"{verb} d_sum from {number(before)} to {number(after)}"


def equation(terms: Sequence[float]) -> str:
    """A sum written out, as in "4 − 1 = 3"."""
    total = f" = {signed(sum(terms))}" if len(terms) > 1 else ""
    return " + ".join(map(signed, terms)).replace("+ −", "− ") + total


def number_panels(picture: Picture, board: Board, columns: Mapping[str, Numbers]) -> list[Axes]:
    """The board with each of four titled sets of numbers. A film may paint under the last."""
    small = [panel(picture, (8 + 186 * i, 160, 166, 140)) for i in range(3)]
    large = panel(picture, (566, 138, 310, 186))
    for ax, (title, numbers) in zip([*small, large], columns.items()):
        board.base(ax, labels=ax is large)
        heading(ax, title, zorder=1)
        board.write(ax, {e: signed(value) for e, value in numbers.items()}, 8.5)
    return [*small, large]


def prediction_charts(solutions: Solutions, others: Solutions, w: Numbers) -> Picture:
    """Each solution's total distance to the others, against its weight and against its gain."""
    picture = Picture(
        f"Each dot is one of {len(solutions)} solutions. Against weight, their total distances to "
        "the others form a cloud. Against gain, they lie on one straight line.",
        height=280,
    )
    distances = [sum(distances_to(X, others, w)) for X in solutions]
    for left, label, value in ((60, "weight w(X)", w), (500, "gain w′(X)", reweight(others, w))):
        ax = chart(picture, (left, 14, 360, 222), label, "total distance to the others")
        ax.scatter([sum(value[e] for e in X) for X in solutions], distances, 16, INK, alpha=0.6)
    return picture
