"""`NearBest`: any problem, cut down to the solutions within a limit on the cost.

This is not in the paper. The plain form:

    problem.py      the class. It finds the cheapest solution, and sets the limit from its cost
    cost_limit.py   the cost of each element, and the limit
    lagrangian.py   turns the limit into a price μ on the cost: good solutions and an upper bound
    exact.py        Weighted Extension, exactly, by branch and bound on that upper bound

The fast path:

    oracle.py       approximate answers for the default method, from `lagrangian.py` alone

With a limit on the cost, Weighted Extension contains Knapsack, so it is NP-hard. The default method
therefore calls `NearBestOracle.best`, which asks the inner problem for its best solution under
gain − μ·cost, for a few values of μ. This gives two things.

Approximate answers. A low μ gives a solution over the limit, and a high μ gives one within it.
Only those within the limit are returned, with the best crossover of one from each side. Annealing
builds its k solutions from these, so they are all feasible, though perhaps not the best.

True upper bounds. For every μ ≥ 0, no solution within the limit gains more than μ·limit plus the
inner problem's best value. The Lagrangian bound on d_sum (`solver/lagrangian.py`) needs only such
an upper bound on the best gain, and not the best solution itself. A poor μ makes it loose, but
never false. With objective="min", the closest pair is at most as far apart as the average pair,
so the bound on d_sum, divided by the number of pairs, is a bound on that objective too.
"""

from .problem import NearBest

__all__ = ["NearBest"]
