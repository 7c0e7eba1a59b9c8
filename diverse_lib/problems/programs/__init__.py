"""Linear programs with 0/1 variables. This is not in the paper.

The solutions are the 0/1 vectors that meet the constraints and cost nearly the least. That is
one more linear constraint, so Weighted Extension is again an integer program: the gain is its
objective, and In and Ex fix variables. It is NP-hard in general, and the solver HiGHS does the
work. A *point* is a vector of values for all the variables, and a *solution* is the set of the
0/1 variables that are 1 in it.

================  ============================================================================
`problem.py`      `Program` and `BinaryProgram`, with the exact Weighted Extension. Start here.
`model.py`        The data of a program, and the check of a point against its rows.
`cost_limit.py`   Finds the best cost, and from it the most that a solution may cost.
`solver.py`       An exact solve: it checks the answers of HiGHS, and cuts off wrong ones.
`highs.py`        The calls to HiGHS.
`arguments.py`    Reads the costs, names and weights that `BinaryProgram` is given.
`constraints.py`  Reads its constraints.
`forbidding.py`   The same program with some variables fixed at 0, which chapter 12 uses.
`fast/`           Approximate answers and upper bounds, which the default method uses instead.
================  ============================================================================
"""

from .problem import BinaryProgram, Program

__all__ = ["BinaryProgram", "Program"]
