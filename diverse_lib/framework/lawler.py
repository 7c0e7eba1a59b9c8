"""Lawler's enumeration (Lemma 9): every solution once, best first, from Weighted Extension.

A branch stands for the solutions that contain all of `include` (In) and none of `exclude` (Ex).
Once its best solution X is reported, the rest of the branch is split by the first element in which
a solution differs from X. That takes at most |E| + 1 extensions a solution. The enumeration is
lazy: a new branch waits in the queue under its parent's value, which is an upper bound on its own,
and is solved only if it reaches the front.
"""

import heapq
from collections.abc import Iterator, Mapping
from itertools import count
from typing import Any, Literal, NamedTuple

import numpy as np

from ..support.clock import tick
from ..support.errors import warn
from .problem import NOTHING, Extend, Problem, Solution, Vector, as_problem, total


class Branch(NamedTuple):
    """A node of the search tree. Branches are numbered in the order in which they are made.

    `solution` is its best solution and `value` is the gain of that. Until the branch is solved,
    `solution` is None and `value` is its parent's.
    """

    number: int
    parent: int | None
    include: Solution
    exclude: Solution
    value: float
    solution: Solution | None = None


#: What has just happened, and to which branch. The course's pictures replay these events.
Event = tuple[Literal["queued", "solved", "empty", "reported"], Branch]


def lawler(extend: Extend, gain: Vector) -> Iterator[Event]:
    """Grow the tree, and yield each thing that happens to a branch."""
    queue: list[tuple[float, bool, int, Branch]] = []
    numbers = count()

    def push(branch: Branch) -> None:
        # The greatest value comes first. Among equal values a solved branch goes ahead, because
        # it can be reported without another extension, and after that the newest branch.
        unsolved = branch.solution is None
        heapq.heappush(queue, (-branch.value, unsolved, -branch.number, branch))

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
    # First come the solutions that lack an element of `best`, by the first one that they lack.
    for e in sorted(best - include):
        yield include, exclude | {e}
        include |= {e}
    # The others contain `best` and more. Asking for the largest of them shows which elements can
    # be added. In most problems, the first answer shows that there are none.
    while True:
        tick()
        largest = extend(np.ones(size), best, exclude)
        if largest is None or largest == best:
            return
        for e in sorted(largest - best):
            yield best | {e}, exclude
            exclude |= {e}


def ranked(problem: Problem, gain: Vector) -> Iterator[Solution]:
    """Every solution by falling gain: `best_first` on indices."""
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
    """List the solutions of a problem from the greatest total gain down.

    Each solution is found only when it is asked for, so the first few come quickly even if the
    problem has billions. They are often nearly the same; for different ones, use `diverse`.

    Parameters
    ----------
    problem : Problem
        Any problem, such as ``Matchings(G)`` or ``Family(sets)``.
    gain : mapping
        A number for every element, which may be negative. The gain of a solution is the sum over
        its elements. To list the cheapest solutions first, negate the costs.

    Returns
    -------
    iterator of frozenset
        Every solution, once.

    Raises
    ------
    DiverseError
        If an element has no gain, or a gain is not a finite number.

    Warns
    -----
    UserWarning
        If the solutions come out of order, which shows that a `Custom` problem's function is wrong.

    References
    ----------
    Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions
    in Combinatorial Problems", AAAI 2023, Lemma 9. The method is Lawler's enumeration.

    Examples
    --------
    >>> from itertools import islice
    >>> import diverse_lib as dl
    >>> problem = dl.Family([{"a", "b"}, {"a"}, {"c"}])
    >>> ranking = dl.best_first(problem, {"a": 3, "b": -1, "c": 1})
    >>> [sorted(solution) for solution in islice(ranking, 2)]
    [['a'], ['a', 'b']]
    """
    problem = as_problem(problem)
    vector = problem._vector(gain)
    return map(problem._decode, warn_if_out_of_order(ranked(problem, vector), vector))


def warn_if_out_of_order(solutions: Iterator[Solution], gain: Vector) -> Iterator[Solution]:
    """Yield the solutions, and warn once if one has a greater gain than the one before it."""
    rounding = 1e-8 * abs(gain).sum()
    previous, warned = np.inf, False
    for X in solutions:
        value = total(gain, X)
        if value > previous + rounding and not warned:
            warn(
                f"A solution of gain {value:.10g} comes after one of {previous:.10g}, so extend "
                "did not return a best solution. check_extension(problem) looks for a "
                "counterexample."
            )
            warned = True
        previous = value
        yield X
