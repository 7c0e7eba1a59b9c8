"""What one step of the playground's film shows: the answer, or a step of the search for it."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from ...drawing.distances import rounded
from ...drawing.palette import name
from ...drawing.solutions import quality
from ...drawing.swaps import changed
from ...drawing.words import listing
from ...framework.problem import Problem
from ...problems.paths import ShortestPaths
from ...solver.result import Result
from ...support.checks import number


class Shot(NamedTuple):
    """One step. `alone` is the place of the one solution that the large panel shows, if any."""

    sentence: str
    solutions: Sequence[frozenset[Any]]
    alone: int | None
    banned: Collection[Any]
    kept: Collection[frozenset[Any]]
    #: None if there is no answer.
    problem: Problem | None
    #: The places that this step of the search has changed. None for the answer.
    new: Sequence[int] | None = None
    #: The element or button at fault, and a few words on why a move is refused.
    fault: tuple[Any, str] | None = None


def search(result: Result, answer: Shot) -> Iterator[Shot]:
    """The steps that change a solution."""
    before: Sequence[frozenset[Any]] = ()
    for step in result.steps:
        if new := changed(before, step.solutions):
            alone = None if answer.alone is None else new[0]
            shot = answer._replace(solutions=step.solutions, alone=alone, new=new)
            verb = "Start with" if not before else "Add" if new[0] >= len(before) else "Replace"
            state = ": " + ", ".join(measures(shot)) if len(step.solutions) > 1 else ""
            yield shot._replace(sentence=f"{verb} {listing([*map(name, new)])}{state}.")
        before = step.solutions


def in_use(shots: Sequence[Shot]) -> dict[Any, tuple[int, ...]]:
    """The elements that they show, each with a key that groups them by the answer's holders."""
    used = {e for shot in shots for elements in (shot.banned, *shot.solutions) for e in elements}
    holders = {e: [i for i, Y in enumerate(shots[-1].solutions) if e in Y] for e in used}
    return {e: (len(places), *places) for e, places in holders.items()}


def measures(shot: Shot) -> tuple[str, str]:
    if shot.problem is None:
        return "d_sum –", "closest pair –"
    w = shot.problem.weights
    apart = [sum(w[e] for e in X ^ Y) for X, Y in combinations(shot.solutions, 2)]
    return f"d_sum {number(sum(apart))}", f"closest pair {number(min(apart))}"


def merit(problem: Problem, solution: frozenset[Any]) -> str:
    """Its cost, score or length or, if it has none, its weight."""
    word = "length" if isinstance(problem, ShortestPaths) else "weight"
    weight = sum(problem.weights[e] for e in solution)
    return quality(problem, solution) or f"{word} {rounded(weight, 5)}"
