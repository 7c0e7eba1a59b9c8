"""Local search that makes each improving swap at once, without waiting for the best one.

It reaches a local optimum with far fewer extensions than Algorithm 1, but has no guarantee.
"""

import math
from itertools import cycle

from ...framework.problem import Solution
from ...framework.search import replacement
from ..run import Run


def climb(run: Run, chosen: list[Solution], max_calls: float = math.inf) -> None:
    """Go round the free positions, until a whole pass improves nothing or the calls are used up."""
    record, last_call = run.record, run.calls + max_calls
    settled = 0  # Positions in a row that are known to have no better replacement.
    for i in cycle(record.free):
        if settled == len(record.free) or record.sums.closed or run.calls >= last_call:
            return
        newcomer, improvement = replacement(run.ranked, record.d_sum.tally.reweighted, chosen, i)
        if improvement > 0:
            chosen = [*chosen[:i], newcomer, *chosen[i + 1 :]]
            record.offer("improve", chosen)
            settled = 1
        else:
            settled += 1
