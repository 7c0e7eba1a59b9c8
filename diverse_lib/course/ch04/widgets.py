"""The widgets and figures of chapter 04."""

from ...drawing.board import Board
from ...drawing.canvas import Picture, panels
from ...drawing.film import Film
from ...drawing.solutions import board_for, show_solution
from ...problems.matchings import Matchings
from ...solver.result import Result
from ..controls import menu, slider
from ..instances import matching_stepper
from ..runs import STARTS, greedy_film, swap_film
from ..stepper import Stepper


def greedy_steps() -> Stepper:
    """Greedy adds one matching a step."""
    return matching_stepper(greedy_film, "grid", k=slider("k", 2, 10, 4))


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


def compare(problem: Matchings, stuck: Result, best: Result) -> Picture:
    """Two answers, one above the other, with the weights on the edges they use."""
    k, board = len(stuck.solutions), board_for(problem)
    picture = Picture(
        f"Above, a local optimum of diversity {stuck.diversity}. Below, the optimum, of diversity "
        f"{best.diversity}. The number on an edge is its weight."
    )
    for row, (words, result) in enumerate((("local optimum", stuck), ("optimum", best))):
        for i, ax in enumerate(panels(picture, k, (0, 4 + 198 * row, 880, 192), board.aspect)):
            board.base(ax, labels=True)
            show_solution(board, ax, i, result.solutions[i], f"of the {words}")
            board.write(ax, {e: problem.weights[e] for e in result.solutions[i]})
    return picture
