"""Lawler's enumeration (Lemma 9): every solution once, best first, from Weighted Extension.

A branch stands for the solutions that hold all of `include` and none of `exclude`. Once its best
solution X is reported, the rest of the branch is split by the first element in which a solution
differs from X. That is at most |E| + 1 extensions a solution, and the generator is lazy: a new
branch waits in the queue under its parent's value and is solved only if it reaches the front.
"""

import heapq
from collections.abc import Iterator, Mapping
from itertools import chain, count
from typing import Any, Literal, NamedTuple

import numpy as np

from ..support.clock import tick
from ..support.errors import warn
from .problem import NOTHING, Extend, Problem, Solution, Vector, as_problem, total


class Branch(NamedTuple):
    """A node of the search tree. Until it is solved, `value` is its parent's."""

    number: int
    parent: int | None
    include: Solution
    exclude: Solution
    value: float
    solution: Solution | None = None


Event = tuple[Literal["queued", "solved", "empty", "reported"], Branch]


def lawler(extend: Extend, gain: Vector) -> Iterator[Event]:
    """Grow the tree, and yield each thing that happens to a branch."""
    queue: list[tuple[float, bool, int, Branch]] = []
    numbers = count()

    def push(branch: Branch) -> None:  # Among equal values: solved first, then the newest.
        heapq.heappush(queue, (-branch.value, branch.solution is None, -branch.number, branch))

    push(Branch(next(numbers), None, NOTHING, NOTHING, np.inf))
    while queue:
        branch = heapq.heappop(queue)[-1]
        if branch.solution is not None:
            yield "reported", branch
            for include, exclude in split(extend, len(gain), branch):
                child = Branch(next(numbers), branch.number, include, exclude, branch.value)
                push(child)
                yield "queued", child
            continue
        tick()
        best = extend(gain, branch.include, branch.exclude)
        if best is None:
            yield "empty", branch
        else:
            branch = branch._replace(solution=best, value=total(gain, best))
            push(branch)
            yield "solved", branch


def split(extend: Extend, size: int, branch: Branch) -> Iterator[tuple[Solution, Solution]]:
    """In and Ex of disjoint branches that contain all of a solved branch but its best solution.

    `size` is the number of elements.
    """
    best, include, exclude = branch.solution, branch.include, branch.exclude
    assert best is not None
    for e in sorted(best - include):  # The solutions that lack an element of `best`.
        yield include, exclude | {e}
        include |= {e}
    while True:  # The solutions that contain `best`. In most problems one call shows there is none.
        tick()
        largest = extend(np.ones(size), best, exclude)
        if largest is None or largest == best:
            return
        for e in sorted(largest - best):
            yield best | {e}, exclude
            exclude |= {e}


def ranked(problem: Problem, gain: Vector) -> Iterator[Solution]:
    """`best_first` on indices."""
    tick()
    ranking = problem._ranking(gain)
    if ranking is not None:
        return ranking
    return reported(problem._extend, gain)


def reported(extend: Extend, gain: Vector) -> Iterator[Solution]:
    """The solutions in the order in which Lawler's enumeration reports them."""
    for event, branch in lawler(extend, gain):
        if event == "reported" and branch.solution is not None:
            yield branch.solution


def best_first(problem: Problem, gain: Mapping[Any, float]) -> Iterator[frozenset[Any]]:
    """Every solution once, lazily, by falling total gain. Gains may be negative.

    >>> from diverse_lib import Family
    >>> [sorted(s) for s in best_first(Family(["ab", "a", "c"]), {"a": 3, "b": -1, "c": 1})]
    [['a'], ['a', 'b'], ['c']]
    """
    problem = as_problem(problem)
    vector = problem._vector(gain)
    return map(problem._decode, falling(ranked(problem, vector), vector))


def falling(solutions: Iterator[Solution], gain: Vector) -> Iterator[Solution]:
    """Pass them on, with a warning if one gains more than the one before: extend is then wrong."""
    last = np.inf
    for X in solutions:
        if (value := total(gain, X)) > last + 1e-8 * abs(gain).sum():
            warn(
                f"A solution of gain {value:.10g} comes after one of {last:.10g}, so extend did "
                "not return a best solution. check_extension(problem) looks for a counterexample."
            )
            yield from chain([X], solutions)
            return
        last = value
        yield X
