"""Why the best path gives the best set: any rival differs from I by one path and some loops."""

from collections.abc import Iterator
from functools import cache

from ...drawing.canvas import text
from ...drawing.film import Film
from ...drawing.palette import colour
from ...drawing.words import listing, signed
from ...framework.indexing import to_labels
from ...problems.matroids.augmenting import Augmentation, augmentations
from ...solver.exact import every_solution
from ..controls import menu
from ..stepper import Stepper
from .columns import GREY, KEY, Columns
from .exchanges import chain, onward, rise, total, working
from .instances import puzzle

RIVAL = colour(7)


@cache
def rivals() -> dict[str, frozenset[str]]:
    """Every assignment of the activity's five people."""
    problem = puzzle("assignment")[0].problem
    found = (to_labels(problem, X) for X in every_solution(problem))
    return {", ".join(sorted(J)): J for J in sorted(found, key=sorted)}


def pieces(graph: Augmentation, rival: frozenset[str]) -> Iterator[list[str]]:
    """The path, and then the loops. In an assignment, each element has one way on at most."""
    rest = set(graph.chosen ^ rival)
    while rest:
        piece: list[str] = []
        ahead = [e for e in graph.sources if e in rest] or sorted(rest - graph.chosen)
        while ahead:
            piece.append(ahead[0])
            rest.remove(ahead[0])
            ahead = [e for e in onward(graph, ahead[0]) if e in rest]
        yield piece


def split_film(rival: str) -> Film:
    (pair, gain), J = puzzle("assignment"), rivals()[rival]
    *_, graph, _ = augmentations(*pair.matroids, gain)
    chosen, (path, *loops) = graph.chosen, pieces(graph, J)
    view = Columns(
        "Left: the best set I of four elements, and a rival J of five. Right: the part of the "
        "exchange graph in which they differ.",
        pair,
        gain,
        {"in I": KEY["in I"], "in J": {"color": RIVAL, "linewidth": 2}, "piece": KEY["path"]}
        | dict(list(KEY.items())[2:]),
    )
    differ, now, best = chosen ^ J, total(chosen, gain), rise(graph.path, gain)
    arcs = [arc for arc in (*graph.first_arcs, *graph.second_arcs) if differ.issuperset(arc)]
    sums = f"w′(I) = {now}      w′(J) = {total(J, gain)}"
    text(view.left, 0.5, 0, sums, 10, transform=view.left.transAxes)
    parts = "".join(f" + ({signed(rise(piece, gain))})" for piece in (path, *loops))
    lit = [[], path, *([*loop, loop[0]] for loop in loops), graph.path]
    sentences = [
        f"To turn I into J, add {listing(sorted(J - chosen))}, and drop "
        f"{listing(sorted(chosen - J))}.",
        f"From the start, the arrows lead to an end: {chain(path)}. This path gains "
        f"{working(path, gain)}.",
        *(
            f"The rest is a loop: {chain([*loop, loop[0]])}. It gains {working(loop, gain)}. "
            "More than 0 would have improved I."
            for loop in loops
        ),
        f"So w′(J) = {now}{parts} = {total(J, gain)}. No loop gains, and no path beats the best, "
        f"{chain(graph.path)}, which gains {working(graph.path, gain)}. So J cannot pass "
        f"{now + best}.",
    ]

    def paint(step: int) -> None:
        view.arrows(arcs, chosen, GREY)
        view.glow(lit[step], chosen)
        view.boxes(graph, sorted(differ.union(lit[step])))
        view.board.mark(view.left, sorted(J), RIVAL, 0.6)
        if step == len(lit) - 1:
            text(view.left, 0.5, 0.07, "lit: the best path", 10, transform=view.left.transAxes)

    return Film(view.picture, sentences, paint, cover=1)


def split() -> Stepper:
    """I against each assignment."""
    return Stepper(split_film, rival=menu("rival J", list(rivals()), "A2, B1, C3, D5, E4"))
