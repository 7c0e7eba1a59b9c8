"""What only earlier releases of chapter 11 call."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import networkx as nx

from ...drawing.canvas import Picture
from ...drawing.film import Film
from ...drawing.graphs import GraphBoard
from ...drawing.solutions import plot_solutions
from ...framework.problem import Problem
from ...problems.custom import Custom
from ...problems.paths import ShortestPaths
from ...solver.result import Result
from ..controls import menu, slider
from ..instances import GRAPHS, instance
from ..runs import STARTS, swap_film
from ..stepper import Stepper

RANDOM_NODES = 16


def draw(G: nx.Graph, result: Result) -> Picture:
    """The solutions of a `Custom` problem whose elements are the edges of G."""
    return plot_solutions(GraphBoard(G), result.solutions, repr(result))


def unspoiled_swaps(problem: Problem, board: GraphBoard, k: int, start: str) -> Film:
    """The swaps, with the start as their still picture."""
    film = swap_film(problem, board, k, start)
    film.cover = 0
    return film


def tree_swaps(best_tree: Callable[..., Any]) -> Stepper:
    """Algorithm 1 on the solutions that `best_tree(G, gain, include, exclude)` defines."""

    def film(graph: str, k: int, start: str) -> Film:
        G, board, _ = instance(graph, RANDOM_NODES)
        weights = {e: G.edges[e].get("weight", 1) for e in G.edges}
        return unspoiled_swaps(Custom(weights, partial(best_tree, G)), board, k, start)

    return Stepper(
        film,
        graph=menu("graph", list(GRAPHS), "grid"),
        k=slider("k", 3, 8, 4),
        start=menu("start", STARTS, "top-k"),
    )


@cache
def streets(side: int) -> tuple[ShortestPaths, GraphBoard]:
    G = nx.grid_2d_graph(side, side)
    return ShortestPaths(G, (0, 0), (side - 1, side - 1)), GraphBoard(G)


def route_swaps() -> Stepper:
    """Algorithm 1 on the routes between opposite corners of a square grid."""
    return Stepper(
        lambda side, k, start: unspoiled_swaps(*streets(side), k, start),
        side=slider("side", 3, 12, 6),
        k=slider("k", 3, 10, 4),
        start=menu("start", STARTS, "top-k"),
    )
