"""The stall's menus, by score or by weight, and a picture of a few of them."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from ...drawing.canvas import Picture, panels
from ...drawing.film import Film
from ...drawing.solutions import show_solution
from ...drawing.spots import tell
from ...framework.lawler import best_first
from ...inputs.examples import flavours
from ...problems.matchings import Matchings
from ..stall import StallBoard

Menu = frozenset[Any]

STALL = Matchings(flavours(), r=3)
SCORE: Mapping[Any, int] = {(u, v): score for u, v, score in flavours().edges(data="score")}


def score(menu: Menu) -> int:
    """The sum of the scores of a menu's flavours."""
    return sum(SCORE[e] for e in menu)


@cache
def ranking() -> tuple[Menu, ...]:
    """Every menu, the best first."""
    return tuple(best_first(STALL, SCORE))


def counted(number: int, noun: str) -> str:
    """A number with its noun, as in "1 strike" or "3 strikes"."""
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def tell_numbers(picture: Picture) -> None:
    """Let the pointer tell each flavour's score and weight."""
    tell(picture, "score", SCORE)
    tell(picture, "weight", STALL.weights)


def menu_film(menus: Sequence[Menu], sentence: str, weights: bool) -> Film:
    """One panel a menu, with the score or the weight of each of its flavours."""
    what, values = ("weight", STALL.weights) if weights else ("score", SCORE)
    board = StallBoard()
    picture = Picture(
        "Each panel shows all the flavours as lines between their two ingredients, and one menu in "
        f"colour. The number on a flavour is its {what}.",
        height=410,
    )
    for i, ax in enumerate(panels(picture, len(menus), (90, 2, 700, 406), board.aspect)):
        board.base(ax, labels=True)
        weighs = f"weighs {sum(values[e] for e in menus[i])} and " if weights else ""
        show_solution(board, ax, i, menus[i], f"{weighs}scores {score(menus[i])}")
        board.write(ax, {e: values[e] for e in menus[i]}, weight="bold")
    tell_numbers(picture)
    return Film(picture, [sentence])
