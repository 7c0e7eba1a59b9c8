"""Every solution of a small problem at once, each on its own little copy of the graph."""

from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes

from ...drawing.graphs import GraphBoard
from ...drawing.palette import FAINT
from ...drawing.spots import spot
from ...framework.indexing import to_labels
from ...framework.problem import Problem, Solution
from ..stall import initials


class Gallery:
    """The solutions fill a grid in reading order. The top of each cell is free for a label."""

    def __init__(
        self, ax: Axes, board: GraphBoard, problem: Problem, every: Sequence[Solution], columns: int
    ) -> None:
        self.ax, self.cells = ax, [(i % columns, i // columns) for i in range(len(every))]
        self.cell = dict(zip(every, self.cells))
        self.names = {X: initials(to_labels(problem, X)) for X in every}
        ax.set(xlim=(-0.5, columns - 0.5), ylim=(self.cells[-1][1] + 0.5, -0.5))
        unit = (board.points - board.points.min(axis=0)) / np.ptp(board.points, axis=0)
        offsets = dict(zip(board.place, unit * (0.7, -0.44) + (-0.35, 0.33)))
        copies = nx.Graph()
        for X, cell in self.cell.items():
            copies.add_nodes_from(((X, v), {"pos": p + cell}) for v, p in offsets.items())
        edges = list(enumerate(problem.weights))
        ends = {(X, e): ((X, u), (X, v)) for X in every for e, (u, v) in edges}
        self.copies = GraphBoard(copies, ends)
        self.copies.mark(ax, ends, FAINT, 0.35)
        self.spot(every)

    def spot(self, solutions: Iterable[Solution], **options: Any) -> None:
        cells = ((X, *self.cell[X]) for X in solutions)
        outlines = {X: (x - 0.46, y - 0.43, x + 0.46, y + 0.43) for X, x, y in cells}
        spot(self.ax, "box", outlines, names=self.names, **options)

    def mark(
        self, solutions: Iterable[Solution], colour: str, width: float, only: Solution | None = None
    ) -> None:
        """Draw the edges of these solutions, or `only` some edges that they all contain."""
        edges = [(X, e) for X in solutions for e in (X if only is None else only)]
        self.copies.mark(self.ax, edges, colour, width)
