"""The widgets and figures of chapter 04."""

from ...drawing.board import Board
from ...drawing.film import Film
from ...problems.matchings import Matchings
from ..controls import menu, slider
from ..instances import matching_stepper
from ..runs import STARTS, swap_film
from ..stepper import Stepper


def swaps(
    graph: str = "grid", k: int = 4, start: str = "top-k", cover: int | None = None
) -> Stepper:
    """Algorithm 1 on matchings. `cover` is the step of the still, if not the first swap."""

    def film(problem: Matchings, board: Board, k: int, start: str) -> Film:
        made = swap_film(problem, board, k, start)
        made.cover = made.cover if cover is None else cover
        return made

    return matching_stepper(
        film, graph, k=slider("k", 2, 10, k), start=menu("start", STARTS, start)
    )
