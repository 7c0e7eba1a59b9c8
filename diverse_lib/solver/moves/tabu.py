"""Tabu search among the members of the pool. It needs no extension, so its swaps are cheap.

It makes the best swap even if that loses. So that the next swap does not simply undo it, a
solution that has been chosen once is *tabu*: it may leave, but it may not come back.
"""

from collections.abc import Iterator

import numpy as np

from ...framework.problem import Vector, total
from .. import tuning
from .selection import Selection


def tabu_search(selection: Selection) -> Iterator[Selection]:
    """Yields the selection after each swap."""
    run, pool, free = selection.run, selection.run.pool, selection.run.record.free
    # A full pool drops its oldest member for each new one, and that may be a chosen solution.
    while not all(X in pool.position for X in selection.chosen):
        for X in selection.chosen:
            pool.add(X)

    def utilities_to(j: int) -> Vector:
        """What the distance to solution j would add to the objective, for each member (Lemma 6)."""
        distances = pool.gains(selection.away[:, j]) + total(run.w, selection.chosen[j])
        return selection.utility(distances)

    utilities = np.array([utilities_to(j) for j in range(run.k)])
    tabu = [pool.position[X] for X in selection.chosen]
    for _ in range(tuning.TABU_SWAPS + len(free)):
        # improvements[i, member]: the change if that member takes the i-th free position.
        present = selection.utility(selection.distance)
        leaving = present.sum(axis=1) - present.diagonal()
        entering = utilities.sum(axis=0) - utilities
        improvements = entering[free.start :] - leaving[free.start :, None]
        improvements[:, tabu] = -np.inf
        run.budget.spend(60 + improvements.size / 200)
        i, member = divmod(int(improvements.argmax()), improvements.shape[1])
        if improvements[i, member] == -np.inf:
            return  # Every member is tabu.
        selection.put(free[i], pool.members[member])
        utilities[free[i]] = utilities_to(free[i])
        tabu.append(member)
        yield selection
