"""Lemma 25's table being filled and traced back, beside the intervals."""

import math
from collections.abc import Sequence

from matplotlib.colors import to_rgba

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, boxes, heading, legend, text
from ...drawing.film import Film
from ...drawing.palette import BAD, GLOW, GOOD, INK, MUTED, PAPER
from ...drawing.spots import tell
from ...framework.problem import Vector
from ..ch09.lanes import Lane, Lanes, entry


def table_film(
    rows: Sequence[Lane], gain: Vector, before: Sequence[int], best: Vector, traced: Sequence[int]
) -> Film:
    """Replay `best[q, p]` cell by cell, then `traced`: intervals counted from 1, last first."""
    n, r = len(rows), len(traced)
    b, g = [0, *before], [0, *gain]
    picture = Picture(
        f"Left: {n} intervals in the order of their ends, each with its gain. Right: the table "
        "best(q, p), in which row p lines up with interval p."
    )
    lanes = Lanes(picture, rows, [entry(value) for value in gain], 426)
    board, gantt = lanes.board, lanes.ax
    heading(gantt, "the intervals and their gains", MUTED, zorder=1)
    lanes.numbers(462, 34, "p", range(n + 1))
    lanes.numbers(496, 44, "b(p)", ["", *before])
    ax = lanes.grid(552, min(320, 80 * (r + 1)), [f"q = {q}" for q in range(r + 1)])
    lanes.spot_rows(ax)
    tell(picture, "gain", dict(enumerate(gain, 1)))
    for q in range(r + 1):
        for p in range(n + 1):
            shade = MUTED if best[q, p] == -math.inf else INK
            text(ax, q, p, entry(best[q, p]), 10, color=shade, zorder=1)
    legend(
        picture,
        {
            "now": {"color": GLOW, "linewidth": 7},
            "take it, and build on these": {"color": GOOD},
            "leave it": {"color": INK, "linestyle": ":", "linewidth": 1.5},
            "overlaps it": {"color": BAD, "linestyle": DASHES, "linewidth": 1.5},
        },
    )
    cells = [(q, p) for q in range(1, r + 1) for p in range(1, n + 1)]
    reach = [n, *(b[p] for p in traced)]  # The row at which each step of the traceback starts.

    def now(q: int, p: int) -> None:
        boxes(ax, [(q, p)], edgecolors=GLOW, linewidths=4)
        board.glow(gantt, [p])
        boxes(ax, [(q - 1, b[p])], edgecolors=GOOD, linewidths=2)
        ax.plot([q - 0.54, q - 0.46], [b[p], p], color=GOOD, linewidth=1.5)

    def paint(t: int) -> None:
        if t <= len(cells):  # The values are in the background; blank out those yet to come.
            boxes(ax, cells[t:], facecolors=PAPER, edgecolors="none")
        if 1 <= t <= len(cells):
            q, p = cells[t - 1]
            now(q, p)
            boxes(ax, [(q, p - 1)], edgecolors=INK, linestyles=":", linewidths=1.3)
            board.mark(gantt, range(1, b[p] + 1), GOOD, 0.6)
            board.mark(gantt, range(b[p] + 1, p), BAD, dashed=True)
            gantt.plot([board.boxes[p][0]] * 2, [0, p], color=MUTED, linewidth=0.8)
        elif t > len(cells):
            done = t - len(cells)
            taken = [(r - i, p) for i, p in enumerate(traced[:done])]
            passed = [(q, up) for (q, p), low in zip(taken, reach) for up in range(p + 1, low + 1)]
            boxes(ax, passed, edgecolors=INK, linestyles=":", linewidths=1.3)
            boxes(ax, taken, facecolors=to_rgba(GOOD, 0.2), edgecolors="none")
            if done <= r:
                now(*taken[-1])
            board.mark(gantt, traced[:done], GOOD, 0.7)

    def filling(q: int, p: int) -> str:
        rest, leave = best[q - 1, b[p]], best[q, p - 1]
        take = f"{entry(g[p])} + best({q - 1}, {b[p]}) = {entry(g[p] + rest)}"
        why = "take it" if best[q, p] > leave else "leave it"
        why = f"{q} intervals do not fit yet" if best[q, p] == -math.inf else why
        return (
            f"Taking interval {p} gives {take}. Leaving it gives best({q}, {p - 1}) = "
            f"{entry(leave)}. So best({q}, {p}) = {entry(best[q, p])}: {why}."
        )

    sentences = [
        "Column q = 0 is all 0: choosing nothing gains nothing. The rest of row p = 0 is −∞, "
        "which means impossible: there is no interval to choose.",
        *(filling(q, p) for q, p in cells),
        *(
            f"Trace back from best({r - i}, {reach[i]}) = {entry(best[r - i, p])}. Its column "
            f"first reaches that value in row {p}, so take interval {p} and go to "
            f"best({r - i - 1}, {b[p]})."
            for i, p in enumerate(traced)
        ),
        f"The best schedule of size {r} is {{{', '.join(map(str, traced[::-1]))}}}, with gain "
        f"{entry(best[r, n])}.",
    ]
    return Film(picture, sentences, paint, cover=(len(cells) + 1) // 2)
