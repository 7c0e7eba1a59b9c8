"""Which of a model's 0/1 variables must change together when two solutions are mixed.

Crossover makes a child of two solutions by taking some pieces of their difference from one, and
the rest from the other. If all the differing variables of a row are in one piece, the child meets
that row because both parents do. A long row, such as the cost limit, would join everything into
one piece. So the long rows are left out of the pieces, and are checked as sums.
"""

import random
from collections import defaultdict

import numpy as np

from ....framework.problem import Solution
from ....solver.oracle import SumConstraint
from ....solver.tuning import MAX_CROSSOVER_PIECES
from ..model import Model

#: More sums leave smaller pieces, but make each child slower to check (benchmarks/programs.py).
MAX_SUM_CONSTRAINTS = 12


class Linkage:
    """The rows of a model, divided into long and short ones. The last row is the cost limit.

    If the model has free variables besides the 0/1 ones, a child could only be checked by a solve.
    Then the whole difference is one piece, so that the only children are the parents.
    """

    def __init__(self, model: Model) -> None:
        self.pure = model.pure
        #: The long rows.
        self.sum_constraints: list[SumConstraint] = []
        #: For each variable, the short rows that contain it.
        self.rows_of: list[list[int]] = []
        if not self.pure:
            return
        rows, n = model.rows, model.size
        A, fixed_part = rows.A[:, :n], rows.A[:, n:] @ model.low[n:]
        lengths = np.diff(A.indptr)
        lengths[-1] = n + 1  # The cost limit always counts as the longest row.
        long = np.argsort(-lengths, kind="stable")[:MAX_SUM_CONSTRAINTS]
        if len(lengths) > MAX_SUM_CONSTRAINTS:
            long = long[lengths[long] > n / 3]
        lower, upper = rows.lower - fixed_part, rows.upper - fixed_part
        self.sum_constraints = list(map(SumConstraint, A[long].toarray(), lower[long], upper[long]))
        short = A[np.setdiff1d(np.arange(len(lengths)), long)].tocsc()
        self.rows_of = [column.tolist() for column in np.split(short.indices, short.indptr[1:-1])]

    def pieces(self, differing: Solution) -> list[list[int]]:
        """Divide these variables into a few pieces, of which no two share a short row."""
        if not self.pure:
            return [sorted(differing)]
        pieces = self.components(differing)
        if len(pieces) > MAX_CROSSOVER_PIECES:
            # Merge the surplus instead of dropping it, so that the pieces still cover everything.
            random.Random(sum(differing)).shuffle(pieces)
            last = MAX_CROSSOVER_PIECES - 1
            pieces = [*pieces[:last], [e for piece in pieces[last:] for e in piece]]
        return pieces

    def components(self, variables: Solution) -> list[list[int]]:
        """The connected components, where two variables are adjacent if they share a short row."""
        in_row = defaultdict(list)
        for e in variables:
            for row in self.rows_of[e]:
                in_row[row].append(e)
        unreached, components = set(variables), []
        for first in sorted(variables):
            if first not in unreached:
                continue
            unreached.remove(first)
            component = [first]
            for e in component:  # A breadth-first search: the list grows while it is read.
                neighbours = (f for row in self.rows_of[e] for f in in_row.pop(row, ()))
                reached = unreached.intersection(neighbours)
                unreached -= reached
                component += sorted(reached)
            components.append(component)
        return components
