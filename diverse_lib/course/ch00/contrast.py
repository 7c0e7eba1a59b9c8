"""The k best solutions beside k diverse ones, and what each adds to those before it."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...drawing.board import Board
from ...drawing.canvas import Picture, legend, panel, panels, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, INK, name
from ...drawing.solutions import show_solution
from ...drawing.spots import tell
from ...framework.diversity import sum_diversity
from ...support.checks import number
from ..stall import StallBoard
from .menus import counted

Solutions = Sequence[frozenset[Any]]
Numbers = Mapping[Any, float]


def first_seen(solutions: Solutions, i: int) -> frozenset[Any]:
    """The elements of solution i that no solution before it contains."""
    return solutions[i].difference(*solutions[:i])


def contrast_film(
    board: Board, weights: Numbers, score: Numbers, best: Solutions, diverse: Solutions
) -> Film:
    """Both lists of matchings in full; each step then lights up the new edges of one more."""
    k, sides = len(best), (best, diverse)
    picture = Picture(
        f"Left: the {k} best matchings. Right: {k} matchings chosen to differ. From the second "
        "step on, yellow marks each edge that no earlier matching on the same side contains."
    )
    totals = [number(sum_diversity(side, weights)) for side in sides]
    halves = [panels(picture, k, (left, 30, 424, 346), board.aspect) for left in (0, 456)]
    for left, words, total, half in zip((0, 456), ("Top-k", "Diverse"), totals, halves):
        banner = panel(picture, (left + 5, 2, 414, 24))
        banner.axhline(0.03, color=INK, linewidth=1)
        text(banner, 0.5, 0.55, f"{words}: diversity {total}", 11, weight="bold", zorder=1)
        for ax in half:
            board.base(ax, labels=isinstance(board, StallBoard))
    tell(picture, "score", score)
    tell(picture, "weight", weights)
    legend(
        picture,
        {
            "in the matching (one colour each)": {"color": INK},
            "in no earlier matching on this side": {"color": GLOW, "linewidth": 7},
            "not in the matching": {"color": FAINT},
        },
    )
    sentences = [
        f"The {k} best matchings have diversity {totals[0]}, and the {k} diverse ones have "
        f"diversity {totals[1]}."
    ]
    for i in range(1, k):
        new = [len(first_seen(side, i)) for side in sides]
        seen = [len(frozenset().union(*side[: i + 1])) for side in sides]
        sentences.append(
            f"On the left, {name(i)} adds {counted(new[0], 'new edge')}, and on the right it adds "
            f"{new[1]}. So far the best matchings use {seen[0]} of the graph's {len(weights)} "
            f"edges, and the diverse ones use {seen[1]}."
        )

    def paint(t: int) -> None:
        for side, half in zip(sides, halves):
            for i, ax in enumerate(half):
                note = ""
                if 0 < i <= t:
                    board.glow(ax, first_seen(side, i))
                    note = f"adds {len(first_seen(side, i))}"
                show_solution(board, ax, i, side[i], note)

    return Film(picture, sentences, paint, cover=-1)
