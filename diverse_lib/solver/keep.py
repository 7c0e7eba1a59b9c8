"""Reads the solutions that an answer must keep."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ..framework.problem import Problem, Solution
from ..support.checks import brief, in_order
from ..support.collections import as_sets
from ..support.errors import DiverseError


def kept_solutions(problem: Problem, k: int, keep: Any) -> list[Solution]:
    """The distinct ones, in their order. Each is checked to be a solution."""
    keep = list(keep) if isinstance(keep, Iterator) else keep
    if keep is None or isinstance(keep, tuple | list) and not keep:
        return []
    try:
        sets = as_sets(keep, "keep")
        sets = in_order(sets) if isinstance(keep, set | frozenset) else sets
        kept = [solution(problem, X, f"keep[{i}]") for i, X in enumerate(sets)]
    except DiverseError:
        single = False
        with suppress(DiverseError, TypeError):
            single = problem.is_feasible(keep)
        if single:
            raise DiverseError("keep takes a list of solutions. Write keep=[solution].") from None
        raise
    if len(kept := list(dict.fromkeys(kept))) > k:
        raise DiverseError(f"keep holds {len(kept):,} solutions, but k = {k:,} counts them too.")
    return kept


def solution(problem: Problem, elements: frozenset[Any], name: str) -> Solution:
    encoded = problem._encode(elements, name)
    if not problem._is_feasible(encoded):
        shown, objection = brief(in_order(elements)), objection_to(problem, encoded)
        raise DiverseError(
            f"{name} is no {problem._presentation.noun[0]}: {shown}. {objection}".strip()
        )
    return encoded


def objection_to(problem: Problem, elements: Solution) -> str:
    """A sentence on why these elements are not a solution, or "" if we cannot tell."""
    objection = problem._presentation.objection
    if objection is not None:
        return objection(elements)
    if problem._size is not None and len(elements) != problem._size:
        return f"It has {len(elements):,} elements, not {problem._size:,}."
    return ""
