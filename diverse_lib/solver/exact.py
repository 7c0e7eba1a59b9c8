"""The optimum of any small problem: list every solution, and search among them as points."""

from collections.abc import Callable, Sequence

import numpy as np

from ..framework.dispersion import WORK_LIMIT, best_points
from ..framework.diversity import counts
from ..framework.problem import Problem, Solution, Vector
from ..support.clock import tick
from .oracle import Oracle, cannot_list, oracle_for

#: From a table of distances, k, a limit on work and the points to keep, to the best k points.
PointSearch = Callable[[Vector, int, float, Sequence[int]], list[int]]


def exact(
    oracle: Oracle,
    k: int,
    limit: float = WORK_LIMIT,
    kept: Sequence[Solution] = (),
    search: PointSearch = best_points,
) -> list[Solution]:
    """The k solutions that `search` finds best, beginning with `kept`. At least k must exist."""
    solutions = list(dict.fromkeys([*kept, *oracle.all_solutions(limit)]))
    table = distances(oracle.problem._w, solutions, limit)
    return [solutions[i] for i in search(table, k, limit, range(len(kept)))]


def every_solution(problem: Problem, limit: float = WORK_LIMIT) -> list[Solution]:
    """All solutions of a problem. Raises `TooLarge` if they are too many or too slow to list."""
    return oracle_for(problem).all_solutions(limit)


def distances(w: Vector, solutions: list[Solution], limit: float = WORK_LIMIT) -> Vector:
    """The distance of each pair, as the ℓ₁ distance of their weighted indicator vectors."""
    from scipy.spatial.distance import cdist  # It is slow to load, and most runs never get here.

    m = counts(solutions, len(w))
    varies = (m > 0) & (m < len(solutions))
    if len(solutions) ** 2 * varies.sum() / 1000 > limit:
        raise cannot_list(f"comparing them passes the limit of {limit:,.0f} units of work")
    tick()
    points = np.array([(w * counts([X], len(w)))[varies] for X in solutions])
    table: Vector = cdist(points, points, "cityblock")
    return table
