"""Reads the solutions that an answer must keep."""

from collections.abc import Iterator
from typing import Any

from ..framework.problem import Problem, Solution
from ..support.checks import brief, in_order
from ..support.collections import as_sets
from ..support.errors import DiverseError


def kept_solutions(problem: Problem, k: int, keep: Any) -> list[Solution]:
    """The distinct solutions in the caller's `keep`, in their order, each checked."""
    if isinstance(keep, Iterator):
        keep = list(keep)  # After an error it is read a second time.
    if keep is None or (isinstance(keep, tuple | list) and not keep):
        return []
    try:
        sets = as_sets(keep, "keep")
        if isinstance(keep, set | frozenset):
            sets = in_order(sets)  # The order of a set can change from one process to the next.
        kept = [checked_solution(problem, X, f"keep[{i}]") for i, X in enumerate(sets)]
    except DiverseError:
        if is_single_solution(problem, keep):
            raise DiverseError("keep takes a list of solutions. Write keep=[solution].") from None
        raise
    distinct = list(dict.fromkeys(kept))
    if len(distinct) > k:
        raise DiverseError(
            f"keep contains {len(distinct):,} solutions, but k = {k:,} counts them too."
        )
    return distinct


def is_single_solution(problem: Problem, keep: Any) -> bool:
    """Whether the caller has passed one solution in place of a list of them."""
    try:
        return problem.is_feasible(keep)
    except (DiverseError, TypeError):
        return False


def checked_solution(problem: Problem, elements: frozenset[Any], name: str) -> Solution:
    """The elements as indices. Raises `DiverseError`, with the reason, if they are no solution."""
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
