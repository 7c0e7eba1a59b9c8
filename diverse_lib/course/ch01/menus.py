"""Three menus of the stall, as graphs and as rows of numbers, and their d_sum counted two ways."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

from matplotlib.axes import Axes

from ...drawing.canvas import Picture, boxes, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, INK, MUTED, colour, name
from ...drawing.solutions import show_solution
from ...drawing.spots import spot, tell
from ...drawing.words import element_name, listing
from ...framework.diversity import sum_diversity
from ..stall import StallBoard, initials

Menu = frozenset[Any]
PAIRS = list(combinations(range(3), 2))


def menus_film(menus: Sequence[Menu], w: Mapping[Any, float]) -> Film:
    """The three menus, then the distance of each pair, then the count by flavours."""
    picture = Picture(
        "Top: three menus of the made-up stall, with the weights of their flavours. Bottom: a "
        "column for each flavour, by its initials, and a row for each menu.",
        height=410,
    )
    board, slots = StallBoard(), [panel(picture, (8 + 292 * i, 22, 280, 190)) for i in range(3)]
    for i, (ax, menu) in enumerate(zip(slots, menus)):
        board.base(ax, labels=True)
        show_solution(board, ax, i, menu)
        board.write(ax, {e: w[e] for e in menu}, 10, color=colour(i), weight="bold")
    tell(picture, "weight", w)
    table = panel(picture, (8, 218, 864, 188))
    draw_rows(table, menus, w)
    apart = [{e: w[e] for e in w if e in menus[i] ^ menus[j]} for i, j in PAIRS]
    shares = {e: sum_diversity([menu & {e} for menu in menus], w) for e in w}
    shares = {e: shares[e] for e in w if any(e in menu for menu in menus)}
    sums = [(f"d({name(i)}, {name(j)})", row) for (i, j), row in zip(PAIRS, apart)]
    sums.append(("d_sum", shares))

    def paint(step: int) -> None:
        for y, (label, row) in enumerate(sums[:step], 4):
            write_row(table, y, label, [row.get(e, "") for e in w], INK)
            text(table, len(w) - 0.2, y, f"= {sum(row.values())}", 11, ha="left", weight="bold")
        if step:
            lit = sums[step - 1][1]
            boxes(table, [(x, step + 3) for x, e in enumerate(w) if e in lit], facecolors=GLOW)
        if 0 < step <= len(PAIRS):
            for i in PAIRS[step - 1]:
                board.glow(slots[i], menus[i].intersection(lit))
                board.mark(slots[i], menus[i], colour(i))

    sentences = [
        "Each of the three menus is drawn as a graph, and written as a row of numbers: the weight "
        "of each flavour that it contains, and 0 for each flavour that it lacks."
    ]
    sentences += [
        f"{name(i)} and {name(j)} differ in {listing([*map(element_name, row)])}, so their "
        f"distance is {added(list(row.values()))}."
        for (i, j), row in zip(PAIRS, apart)
    ]
    sentences.append(
        f"Adding the three distances gives d_sum = {added([sum(row.values()) for row in apart])}. "
        f"Adding the columns, flavour by flavour, gives the same: {added(list(shares.values()))}."
    )
    return Film(picture, sentences, paint, cover=1)


def added(terms: Sequence[float]) -> str:
    return f"{' + '.join(map(str, terms))} = {sum(terms)}"


def draw_rows(ax: Axes, menus: Sequence[Menu], w: Mapping[Any, float]) -> None:
    """Each menu as a point: the weight of a flavour that it contains, and 0 for any other."""
    ax.set(xlim=(-2.2, len(w) + 1), ylim=(7.5, -0.5))
    write_row(ax, 0, "flavour", [initials([e]) for e in w], MUTED)
    for i, menu in enumerate(menus):
        write_row(ax, i + 1, name(i), [w[e] if e in menu else 0 for e in w], colour(i))
        contained = [(x, i + 1) for x, e in enumerate(w) if e in menu]
        boxes(ax, contained, facecolors=colour(i), alpha=0.18)
    ax.hlines([0.5, 3.5, 6.5], -2, len(w) + 0.7, color=FAINT, linewidth=1)
    spot(ax, "box", {e: (x - 0.42, -0.3, x + 0.42, 7.3) for x, e in enumerate(w)})


def write_row(ax: Axes, y: int, label: str, values: Sequence[object], ink: str) -> None:
    text(ax, -0.7, y, label, 10, ha="right", color=ink)
    for x, value in enumerate(values):
        text(ax, x, y, value, 10, color=ink if value else MUTED)
