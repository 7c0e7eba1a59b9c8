"""The graphs that the chapters on matchings offer, and the controls that choose one."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import networkx as nx

from ..drawing.film import Film
from ..drawing.graphs import GraphBoard
from ..inputs import examples
from ..problems.largest import largest_matching_size
from ..problems.matchings import Matchings
from .controls import menu, slider
from .stall import StallBoard
from .stepper import Stepper

#: Name → how to make the graph from the size slider's value, and the r to start with.
GRAPHS: dict[str, tuple[Callable[[int], nx.Graph], int]] = {
    "ice cream": (lambda n: examples.flavours(), 3),
    "ladder": (lambda n: examples.ladder(), 3),
    "grid": (lambda n: examples.grid(), 5),
    "Petersen": (lambda n: examples.petersen(), 4),
    "random": (examples.random_graph, 6),
    "Florentine families": (lambda n: examples.florentine_families(), 5),
    "karate club": (lambda n: examples.karate_club(), 10),
    "Les Misérables": (lambda n: examples.les_miserables(), 25),
}


@lru_cache(maxsize=16)
def instance(name: str, nodes: int) -> tuple[nx.Graph, GraphBoard, int]:
    """The graph, its board and the size of its largest matching."""
    G = GRAPHS[name][0](nodes)
    board = StallBoard() if name == "ice cream" else GraphBoard(G)
    return G, board, largest_matching_size(G)


def matching_stepper(
    make: Callable[..., Film], graph: str, first_r: int | None = None, **controls: Any
) -> Stepper:
    """A stepper of `make(problem, board, **other values)` with controls for the graph and r."""
    choice = menu("graph", list(GRAPHS), graph)
    nodes = slider("nodes", 8, 60, 16)
    r = slider("r", 1, 1, 1)  # `adjust` sets its range and its value to suit the graph.

    def current() -> tuple[nx.Graph, GraphBoard, int]:
        return instance(choice.value, nodes.value if choice.value == "random" else 0)

    def adjust(name: str | None) -> None:
        nodes.layout.display = None if choice.value == "random" else "none"
        r.max = current()[2]
        if name is None and first_r:
            r.value = first_r
        elif name in (None, "graph"):
            r.value = GRAPHS[choice.value][1]

    def film(graph: str, nodes: int, r: int, **values: Any) -> Film:
        G, board, _ = current()
        return make(Matchings(G, r), board, **values)

    return Stepper(film, adjust, graph=choice, nodes=nodes, r=r, **controls)
