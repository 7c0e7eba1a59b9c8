"""A few sets as rows of a table, and their d_sum counted both by pairs and by elements."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from ...drawing.canvas import Picture, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, INK, MUTED, colour, name
from ...framework.diversity import sum_diversity

Sets = Sequence[frozenset[str]]


def membership_film(sets: Sets, w: Mapping[str, int], remark: str) -> Film:
    """The totals with a `remark`, then each pair in turn, then the count by elements."""
    k, total = len(sets), sum_diversity(sets, w)
    picture = Picture(
        f"Left: {k} sets as rows and their elements as columns; m is the number of sets that "
        "contain an element. Right: the distance between every two sets."
    )
    rows, table = panel(picture, (0, 8, 560, 360)), panel(picture, (590, 8, 280, 360))
    rows.set(xlim=(-3.4, len(w) - 0.4), ylim=(k + 2.6, -2.5))
    table.set(xlim=(-0.7, k - 0.4), ylim=(k + 2.6, -2.5))
    shares = [sum_diversity([X & {e} for X in sets], w) for e in w]
    draw_rows(rows, sets, w, shares)
    pairs = list(combinations(range(k), 2))
    distances = {(i, j): sum_diversity([sets[i], sets[j]], w) for i, j in pairs}
    draw_distances(table, k, distances)
    for ax, x, way in ((rows, (len(w) - 1) / 2, "elements"), (table, k / 2, "pairs")):
        write(ax, x, k + 2.1, f"summed over {way}: {total}", weight="bold")
    dot = {"marker": "o", "linestyle": "", "markersize": 8}
    legend(
        picture,
        {
            "in the set": {"color": INK, **dot},
            "not in the set": {"color": FAINT, **dot, "markersize": 4},
            "counted in this step": {"color": GLOW, "linewidth": 7},
        },
    )
    sentences = [f"The {len(pairs)} distances sum to d_sum = {total}. {remark}"]
    sentences += [pair_sentence(sets, w, i, j) for i, j in pairs]
    sentences.append(
        f"Count by columns instead: an element in m of the {k} sets separates m × ({k} − m) pairs. "
        f"With the weights, {' + '.join(map(str, shares))} = {total} again."
    )

    def paint(t: int) -> None:
        if t > len(pairs):
            for x in range(len(w)):
                outline(rows, x, k + 1)
        elif t:
            i, j = pairs[t - 1]
            outline(table, j, i)
            for x, e in enumerate(w):
                if e in sets[i] ^ sets[j]:
                    for y in (-1, i, j):
                        outline(rows, x, y)

    return Film(picture, sentences, paint, cover=1)


def write(ax: Axes, x: float, y: float, words: object, **style: Any) -> None:
    text(ax, x, y, words, 11, zorder=3, **style)


def outline(ax: Axes, x: int, y: int) -> None:
    ax.add_artist(Rectangle((x - 0.38, y - 0.38), 0.76, 0.76, fill=False, color=GLOW, linewidth=4))


def draw_rows(ax: Axes, sets: Sets, w: Mapping[str, int], shares: Sequence[float]) -> None:
    k = len(sets)
    lines: list[tuple[int, str, Any]] = [
        (-2, "element", w),
        (-1, "weight w", w.values()),
        (k, "m", [sum(e in X for X in sets) for e in w]),
        (k + 1, f"w × m × ({k} − m)", shares),
    ]
    for y, label, values in lines:
        write(ax, -0.6, y, label, ha="right", color=MUTED)
        for x, value in enumerate(values):
            write(ax, x, y, value)
    ax.hlines([-0.5, k - 0.5], -0.5, len(w) - 0.5, color=FAINT, linewidth=1)
    for i, X in enumerate(sets):
        write(ax, -0.6, i, name(i), ha="right", color=colour(i))
        inks = [colour(i) if e in X else FAINT for e in w]
        ax.scatter(range(len(w)), [i] * len(w), [170 if e in X else 14 for e in w], inks)


def draw_distances(ax: Axes, k: int, distances: Mapping[tuple[int, int], float]) -> None:
    write(ax, k / 2, -2, "distance", color=MUTED)
    for i in range(k - 1):
        write(ax, 0, i, name(i), color=colour(i))
        write(ax, i + 1, -1, name(i + 1), color=colour(i + 1))
    for (i, j), distance in distances.items():
        ax.add_artist(Rectangle((j - 0.46, i - 0.46), 0.92, 0.92, color=FAINT, alpha=0.3, lw=0))
        write(ax, j, i, distance)


def pair_sentence(sets: Sets, w: Mapping[str, int], i: int, j: int) -> str:
    apart, both = sorted(sets[i] ^ sets[j]), f"{name(i)} and {name(j)}"
    if not apart:
        return f"{both} are the same set, so their distance is 0."
    terms = " + ".join(str(w[e]) for e in apart)
    result = f" = {sum(w[e] for e in apart)}" if len(apart) > 1 else ""
    return f"{both} differ in {', '.join(apart)}, so their distance is {terms}{result}."
