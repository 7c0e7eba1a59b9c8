"""The widgets and figures of chapter 02."""

from typing import Any

from ...drawing.film import Film
from ...drawing.palette import name
from ...framework.diversity import reweight
from ...framework.indexing import to_labels
from ...framework.lawler import best_first
from ...problems.matchings import Matchings
from ..activity import Activity
from ..controls import menu, slider
from ..instances import GRAPHS, instance
from ..runs import STARTS, starting_set
from ..stepper import Stepper
from .newcomer import OTHERS, Newcomer
from .reweighting import lemma_film


def build_newcomer() -> Activity:
    """The reader builds the menu that is farthest from the others, one flavour at a time."""
    return Activity(Newcomer, count=menu("others", OTHERS.keys()))


def drop_one(graph: str = "grid") -> Stepper:
    """Lemma 6 on the graphs that have room for a number on every edge."""
    k, drop = slider("k", 2, 5, 4), slider("drop", 1, 4, 4)

    def film(graph: str, k: int, drop: int, start: str) -> Film:
        G, board, _ = instance(graph, 0)
        problem, i = Matchings(G, GRAPHS[graph][1]), drop - 1
        chosen = [to_labels(problem, Y) for Y in starting_set(problem, k, start)]
        others = chosen[:i] + chosen[i + 1 :]
        gain = reweight(others, problem.weights)

        def first(value: dict[Any, float]) -> frozenset[Any]:
            """The matching of greatest total value that is not one of the others."""
            return next(X for X in best_first(problem, value) if X not in others)

        negated = {e: -value for e, value in gain.items()}
        newcomers = {
            f"{name(i)} itself, put back": chosen[i],
            "the matching of least gain that is not one of the others": first(negated),
            "the matching of greatest gain that is not one of the others": first(gain),
        }
        return lemma_film(board, problem.weights, chosen, i, newcomers)

    return Stepper(
        film,
        lambda changed: setattr(drop, "max", k.value),
        graph=menu("graph", ("ice cream", "ladder", "grid"), graph),
        k=k,
        drop=drop,
        start=menu("start", STARTS, "top-k"),
    )
