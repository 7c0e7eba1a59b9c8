"""What only earlier releases of chapter 03 call."""

from collections.abc import Callable
from itertools import islice
from typing import Any

from ...drawing.branches import FOUND
from ...drawing.canvas import Picture, heading, panels
from ...drawing.palette import name
from ...drawing.solutions import board_for
from ...framework.lawler import best_first
from ...problems.matchings import Matchings
from ..ch03.exercises import broken_constraint, small_branches
from ..checker import Verdict, check, shown
from ..subsets import subsets


def check_full_split(answer: Callable[..., Any]) -> Verdict:
    """Check that `full_split` puts every other set of a branch into exactly one new branch."""

    def fault(
        result: Any, elements: list[str], best: set[str], include: set[str], exclude: set[str]
    ) -> str | None:
        branches = [(set(In), set(Ex)) for In, Ex in result]
        for X in subsets(elements):
            count = sum(In <= X and not Ex & X for In, Ex in branches)
            if best == X:
                wanted, reason = 0, "it is X itself"
            elif broken := broken_constraint(X, include, exclude):
                wanted, reason = 0, f"it {broken}"
            else:
                wanted, reason = 1, "it obeys the constraints and is not X"
            if count != wanted:
                return (
                    f"The set {shown(X)} is in {count} of these branches, and must be in {wanted}, "
                    f"because {reason}."
                )
        if len(branches) > len(elements):
            return f"That is {len(branches)} branches, and {len(elements)} are enough."
        return None

    cases = [
        (elements, In | {e for e in elements if e not in Ex and rng.random() < 0.5}, In, Ex)
        for elements, In, Ex, rng in small_branches()
    ]
    return check(answer, cases, fault)


def heaviest(problem: Matchings, k: int) -> Picture:
    """The k heaviest matchings, with the weight on every edge."""
    board, w = board_for(problem), problem.weights
    picture = Picture(f"The {k} heaviest matchings. The number on an edge is its weight.", 140)
    boxes = panels(picture, k, (0, 4, 880, 132), board.aspect)
    for i, (ax, X) in enumerate(zip(boxes, islice(best_first(problem, w), k))):
        board.base(ax, labels=True)
        board.mark(ax, X, FOUND, 1.3)
        board.write(ax, w)
        heading(ax, f"{name(i, 'X')}: weight {sum(w[e] for e in X)}")
    return picture
