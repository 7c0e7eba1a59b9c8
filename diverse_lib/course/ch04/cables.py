"""A made-up network of towns, whose spanning trees are the chapter's second problem."""

from collections.abc import Collection, Iterable, Sequence

import networkx as nx
from matplotlib.axes import Axes

from ...drawing.canvas import Picture, panels, text
from ...drawing.film import Film
from ...drawing.graphs import GraphBoard
from ...drawing.palette import FAINT, INK, MUTED, PAPER
from ...drawing.solutions import show_solution
from ...drawing.spots import tell
from ...support.errors import DiverseError
from ..stepper import Stepper

Cable = tuple[str, str]
MAX_TREES = 4  # With more panels, the names of the towns would cover the cables.

TOWNS = {
    "Ashby": (0, 3.4),
    "Brook": (4, 6.8),
    "Cliff": (12, 6.8),
    "Dale": (7.4, 3.4),
    "Elm": (16, 3.6),
    "Ford": (2.6, 0),
    "Glen": (10, 0),
}

#: The cables that could be laid. The weight of a cable is its length on the map, rounded.
CABLES: dict[Cable, int] = {
    ("Ashby", "Brook"): 5,
    ("Ashby", "Dale"): 7,
    ("Ashby", "Ford"): 4,
    ("Brook", "Cliff"): 8,
    ("Brook", "Dale"): 5,
    ("Cliff", "Dale"): 6,
    ("Cliff", "Elm"): 5,
    ("Dale", "Elm"): 9,
    ("Dale", "Ford"): 6,
    ("Dale", "Glen"): 4,
    ("Elm", "Glen"): 7,
    ("Ford", "Glen"): 7,
}


class TownBoard(GraphBoard):
    """The map of the towns, each under its full name."""

    def __init__(self) -> None:
        G = nx.Graph(list(CABLES))
        nx.set_node_attributes(G, TOWNS, "pos")
        super().__init__(G, {cable: cable for cable in CABLES})

    def base(self, ax: Axes, labels: bool = False) -> None:
        self.frame(ax, 12)
        self.mark(ax, self.lines, FAINT, 0.38)
        self.spot(ax, self.lines)
        plate = {"boxstyle": "round,pad=0.25", "facecolor": PAPER, "edgecolor": MUTED}
        for town, (x, y) in self.place.items():
            text(ax, x, y, town, 9, bbox=plate)


def show_trees(trees: Iterable[Collection[Cable]], sentence: str) -> Stepper:
    """Up to four spanning trees of `CABLES`, under a sentence. With none, the network alone."""
    listed = list(trees)
    return Stepper(lambda: tree_film(listed, sentence))


def tree_film(trees: Sequence[Collection[Cable]], sentence: str) -> Film:
    """One panel for each tree, with the weight of every cable."""
    if len(trees) > MAX_TREES:
        raise DiverseError(
            f"The picture has room for {MAX_TREES} trees, but it was given {len(trees)}. "
            f"Show the first few, with trees[:{MAX_TREES}]."
        )
    description = f"A map of {len(TOWNS)} towns and the {len(CABLES)} cables that could join them."
    if trees:
        description += " Each panel shows one spanning tree in colour."
    description += " The number on a cable is its weight."
    height = {0: 290, 1: 290, 2: 210}.get(len(trees), 400)
    picture, board = Picture(description, height), TownBoard()
    axes = panels(picture, max(len(trees), 1), (10, 2, 860, height - 4), board.aspect)
    for ax in axes:
        board.base(ax)
    tell(picture, "weight", CABLES)
    if not trees:
        board.mark(axes[0], CABLES, MUTED, 0.5)
        board.write(axes[0], CABLES, 10, color=INK)
    for i, (ax, edges) in enumerate(zip(axes, trees)):
        tree = as_cables(edges)
        show_solution(board, ax, i, tree, f"weighs {sum(CABLES[cable] for cable in tree)}")
        board.write(ax, {e: w for e, w in CABLES.items() if e in tree}, weight="bold")
        board.write(ax, {e: w for e, w in CABLES.items() if e not in tree}, 8, color=MUTED)
    return Film(picture, [sentence])


def as_cables(edges: Collection[Cable] | None) -> frozenset[Cable]:
    """The keys of `CABLES` that these edges name. An edge may give its towns in either order."""
    if edges is None:
        raise DiverseError("One of the trees is None, so there is nothing to draw for it.")
    cables = set()
    for edge in edges:
        if not isinstance(edge, tuple) or (edge not in CABLES and edge[::-1] not in CABLES):
            raise DiverseError(
                f"{edge!r} is not a cable. Give a list of trees, each a set of keys of CABLES."
            )
        cables.add(edge if edge in CABLES else (edge[1], edge[0]))
    return frozenset(cables)
