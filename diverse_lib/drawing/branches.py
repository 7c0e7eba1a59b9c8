"""What the pictures of one extension share: In, Ex and the solution on a graph."""

from collections.abc import Iterable
from typing import Any

from matplotlib.axes import Axes

from .board import DASHES, Board
from .palette import BAD, GOOD, INK

FOUND = INK  # The edges that the extension chose freely. Colours are for Y₁, Y₂, …
KEY: dict[str, dict[str, Any]] = {
    "In": {"color": GOOD, "linewidth": 5},
    "Ex": {"color": BAD, "linestyle": DASHES},
    "chosen": {"color": FOUND},
}


def show_branch(
    board: Board, ax: Axes, include: Iterable[Any], exclude: Iterable[Any], found: Iterable[Any]
) -> None:
    """Draw In, Ex and a solution in the styles of `KEY`."""
    board.mark(ax, exclude, BAD, 0.8, dashed=True)
    board.mark(ax, found, FOUND)
    board.mark(ax, include, GOOD, 1.8)
