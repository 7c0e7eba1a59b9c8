"""Lemma 11 on a path: the graph, H with its dummies, and the perfect matching of H."""

from itertools import product
from typing import Any

import networkx as nx

from ...drawing.branches import FOUND
from ...drawing.canvas import Picture, heading, panels, text
from ...drawing.graphs import GraphBoard
from ...drawing.palette import INK, MUTED, PAPER
from .question import NUMBER_SIZE

DUMMY = MUTED
#: The style of an edge to a dummy, while it is not in the matching.
DOTTED: dict[str, Any] = {"color": DUMMY, "linestyle": ":", "linewidth": 1.5}


def path_picture(gain: dict[Any, int], best: Any) -> Picture:
    """A path of four nodes, its H for r = 1, and the perfect matching that contains `best`."""
    picture = Picture(
        "Left: a path with its gains. Middle: H, in which two dummies, x and y, are joined to "
        "every node of the path. Right: a perfect matching of H. The dummies are matched with two "
        "nodes, which leaves room for exactly one real edge.",
        height=170,
    )
    H = nx.Graph(list(gain))
    pos = {v: (i, 0.0) for i, v in enumerate(H)} | {"x": (0.5, 1.1), "y": (2.5, 1.1)}
    F, taken = list(product("xy", H)), list(zip("xy", (v for v in H if v not in best)))
    H.add_nodes_from((v, {"pos": place}) for v, place in pos.items())
    board, axes = (
        GraphBoard(H, {e: e for e in [*gain, *F]}),
        panels(picture, 3, (0, 4, 880, 162), 2),
    )
    for stage, (ax, title) in enumerate(zip(axes, ("G", "H", "M*"))):
        board.frame(ax, 20)
        heading(ax, title).set_fontsize(NUMBER_SIZE)
        board.mark(ax, gain, MUTED + "99", 0.42)
        board.write(ax, gain, NUMBER_SIZE)
        board.nodes(ax, "xy" if stage else "", DUMMY, 17, marker="s")
        board.nodes(ax, [v for v in H if v not in "xy"], PAPER, 19, edge=MUTED)
        for v, (x, y) in pos.items():
            if stage or v not in "xy":
                text(ax, x, y, v, NUMBER_SIZE - 2, color=PAPER if v in "xy" else INK)
    for edge in F:
        axes[1].plot(*board.lines[edge].T, **DOTTED)
    board.mark(axes[2], [*taken, best], FOUND)
    board.write(axes[2], dict.fromkeys(taken, 0), NUMBER_SIZE)
    return picture


def one_edge(path: dict[Any, int]) -> Picture:
    """The reduction for r = 1 on a path of three edges with these gains."""
    return path_picture(path, max(path, key=path.__getitem__))
