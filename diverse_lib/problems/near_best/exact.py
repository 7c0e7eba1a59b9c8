"""Weighted Extension within a cost limit, exactly, by best-first branch and bound.

The Lagrangian relaxation of a branch ends with two solutions, one within the limit and one over
it. The branch is split on an element in which they differ, so neither half contains both.
"""

import heapq
from collections.abc import Callable
from functools import partial
from itertools import count
from typing import NamedTuple

import numpy as np

from ...framework.problem import Extend, Solution, Vector, total
from ...solver.oracle import Answer
from ...support.errors import DiverseError
from .cost_limit import CostLimit
from .lagrangian import MAX_STEPS, TOLERANCE, LimitRelaxation


class Branch(NamedTuple):
    """The solutions that contain `include` and avoid `exclude`, and what their parent learnt."""

    include: Solution
    exclude: Solution
    upper_bound: float
    mu: float
    known: list[Solution]


def branch_and_bound(
    extend_inner: Extend,
    add_solutions: Callable[[LimitRelaxation], None],
    gain: Vector,
    cost_limit: CostLimit,
    include: Solution,
    exclude: Solution,
    inner_error: float,
) -> Solution | None:
    """The solution of greatest gain within the limit, or None.

    `extend_inner` ignores the limit, and may miss the best gain by the share `inner_error`.
    `add_solutions` may add more of a branch's solutions to its relaxation, to prune sooner.
    """
    best, best_gain = None, -np.inf
    min_improvement = TOLERANCE * abs(gain).sum()
    if (gain % 1 == 0).all():
        min_improvement += 0.99  # With whole gains, a better solution is better by at least 1.
    # The heap gives the highest upper bound first and, of equal ones, the newest branch.
    order = count()
    queue = [(-np.inf, 0, Branch(include, exclude, np.inf, 0.0, []))]
    while queue:
        _, _, branch = heapq.heappop(queue)
        if branch.upper_bound <= best_gain + min_improvement:
            break
        include, exclude = branch.include, branch.exclude
        known = [X for X in branch.known if include <= X and not X & exclude]
        if not any(map(cost_limit.allows, known)):
            cheapest = extend_inner(-cost_limit.cost, include, exclude)
            if cheapest is None or not cost_limit.allows(cheapest):
                continue
            if not gain.any():
                return cheapest
            known.append(cheapest)

        relaxation = LimitRelaxation(gain, cost_limit, known)
        ask_inner = partial(exact_answer, extend_inner, include, exclude)
        relaxation.tighten(ask_inner, branch.mu, MAX_STEPS, inner_error)
        crossing = relaxation.lines.crossing
        add_solutions(relaxation)
        found = relaxation.best_feasible()
        if total(gain, found) > best_gain:
            best, best_gain = found, total(gain, found)
        if crossing is None:  # The branch's best solution is within the limit.
            continue

        within, over = crossing.within.answer, crossing.over.answer
        element = max(sorted(within ^ over), key=lambda e: abs(cost_limit.cost[e]))
        for half in (include | {element}, exclude), (include, exclude | {element}):
            child = Branch(*half, relaxation.upper_bound, relaxation.mu, [within, over])
            heapq.heappush(queue, (-child.upper_bound, -next(order), child))
    return best


def exact_answer(extend: Extend, include: Solution, exclude: Solution, gain: Vector) -> Answer:
    """The inner problem's best solution in a branch that is known to contain one."""
    X = extend(gain, include, exclude)
    if X is None:
        raise DiverseError(
            "Weighted Extension found no solution for an include and exclude that one of its "
            "own answers meets. check_extension(problem) looks for a counterexample."
        )
    return Answer([X], total(gain, X))
