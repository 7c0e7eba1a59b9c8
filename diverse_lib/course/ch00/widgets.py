"""The widgets and figures of chapter 00."""

from collections.abc import Sequence

from ...drawing.board import Board
from ...drawing.film import Film
from ...framework.indexing import to_labels
from ...framework.problem import Problem
from ...solver.entry import diverse
from ..activity import Activity
from ..controls import slider
from ..instances import matching_stepper
from ..runs import scores, starting_set
from ..stepper import Stepper
from .contrast import contrast_film
from .menus import Menu, menu_film
from .minimum_score import MinimumScore
from .strikes import Strikes


def show_menus(menus: Sequence[Menu], sentence: str, weights: bool = False) -> Stepper:
    """A few menus of the stall, with the scores of their flavours, or with the weights."""
    return Stepper(lambda: menu_film(menus, sentence, weights))


def strike_out() -> Activity:
    """The reader strikes out flavours, to rule out the top-k menus and k diverse ones."""
    return Activity(Strikes, k=slider("k", 2, 8, 4))


def raise_the_floor() -> Activity:
    """The reader raises a minimum score, and so trades diversity for quality."""
    return Activity(MinimumScore)


def top_k_beside_diverse(graph: str = "random") -> Stepper:
    """The k best matchings on the left, and local search's k on the right."""

    def film(problem: Problem, board: Board, k: int) -> Film:
        best = [to_labels(problem, X) for X in starting_set(problem, k, "top-k")]
        varied = diverse(problem, k, method="local").solutions
        score = dict(zip(problem.weights, scores(problem).tolist()))
        return contrast_film(board, problem.weights, score, best, varied)

    return matching_stepper(film, graph, k=slider("k", 2, 9, 4))
