"""What only earlier releases of chapter 01 call."""

import random
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import Any

from ...drawing.board import TileBoard
from ...drawing.canvas import Picture, panel, panels, text
from ...drawing.film import Film
from ...drawing.palette import name
from ...drawing.solutions import show_solution
from ..ch01.blocks import distances
from ..ch01.exercises import Sets
from ..ch01.widgets import scatter
from ..checker import Verdict, check, shown
from ..controls import Picks, menu
from ..stepper import Stepper
from .ch01_membership import membership_film

__all__ = ["check_has_disjoint", "distance_table", "distances", "scatter", "shortlists"]

LETTERS = "abcdefgh"
WEIGHTS = {"all 1": (1,) * 8, "uneven": (5, 1, 3, 2, 1, 4, 2, 9)}


def shortlists(w: dict[str, int], **lists: list[set[str]]) -> Picture:
    """Each named list of sets as a row of tiles."""
    picture = Picture(
        f"The shortlists {' and '.join(lists)}, one a row. Each panel shows all the elements and "
        "fills in those of one solution. The number after an element is its weight.",
        height=130 * len(lists),
    )
    tiles = {e: f"{e} {weight}" for e, weight in w.items()}
    board = TileBoard(tiles.values(), columns=3)
    for row, (title, sets) in enumerate(lists.items()):
        text(panel(picture, (0, 130 * row + 20, 50, 100)), 0.5, 0.5, title, 14, weight="bold")
        for i, ax in enumerate(panels(picture, len(sets), (50, 130 * row + 4, 830, 120), 2.6)):
            board.base(ax, labels=True)
            show_solution(board, ax, i, frozenset(tiles[e] for e in sets[i]))
    return picture


def distance_table() -> Stepper:
    """Four sets whose elements the reader toggles."""

    def film(weights: tuple[int, ...], **picked: tuple[str, ...]) -> Film:
        sets = [frozenset(X) for X in picked.values()]
        return membership_film(sets, dict(zip(LETTERS, weights)), remark(sets, weights))

    picks = {
        f"Y{i + 1}": Picks(name(i), LETTERS, X) for i, X in enumerate(("ab", "ac", "cd", "ae"))
    }
    return Stepper(film, lambda name: None, **picks, weights=menu("weights", WEIGHTS))


def remark(sets: list[frozenset[str]], weights: tuple[int, ...]) -> str:
    """What Observation 1 has to say about these sets."""
    k, r = len(sets), len(sets[0])
    if len(set(sets)) < k:
        return "Two of the sets are the same, but the sets of an answer must be distinct."
    if set(weights) != {1} or any(len(X) != r for X in sets):
        return "Observation 1 does not apply: it needs sets of one size and weights of 1."
    bound = f"the upper bound k(k − 1)r = {k * (k - 1) * r}"
    shared = sorted({e for X, Y in combinations(sets, 2) for e in X & Y})
    if shared:
        return f"That is below {bound}, because some sets share {', '.join(shared)}."
    return f"That is {bound}: no two sets share an element."


def equal_sized_families() -> Iterator[tuple[Sets, int]]:
    for seed in range(48):
        rng, k, r = random.Random(seed), 2 + seed % 2, 2 + seed % 3 // 2
        pool = [set(c) for c in combinations("abcdefghi"[: k * r], r)]
        yield rng.sample(pool, rng.randint(k, 3 * k)), k


def check_has_disjoint(answer: Callable[..., Any]) -> Verdict:
    """Check `has_disjoint(family, k)`, whether k sets are disjoint."""

    def fault(result: Any, family: Sets, k: int) -> str | None:
        for sets in combinations(family, k):
            if all(X.isdisjoint(Y) for X, Y in combinations(sets, 2)):
                expected, reason = True, f"The sets {shown(list(sets))} are disjoint."
                break
        else:
            expected, reason = False, f"Among any {k} of these sets, two share an element."
        if result == expected:
            return None
        return f"The right result is {expected}. {reason}"

    return check(answer, equal_sized_families(), fault)
