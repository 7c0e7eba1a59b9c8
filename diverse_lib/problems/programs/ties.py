"""Which rows tie a model's 0/1 variables together, for the default method's crossover."""

import random
from collections import defaultdict

import numpy as np

from ...framework.problem import Solution, Vector
from ...solver.tuning import MAX_CROSSOVER_PIECES
from .model import Model

MOST_BUDGETS = 12


class Ties:
    """The last row, which caps the cost, and a few other long ones are sums that a child must keep.

    Variables that share any other row change together. If there are variables besides the 0/1
    ones, a child could only be checked by a solve, so there are no children.
    """

    def __init__(self, model: Model) -> None:
        rows, n, self.pure = model.rows, model.size, model.pure
        self.budgets: list[tuple[Vector, float, float]] = []
        if self.pure:
            A, taken = rows.A[:, :n], rows.A[:, n:] @ model.low[n:]
            lengths = np.append(np.diff(A.indptr)[:-1], n + 1)
            long = np.argsort(-lengths, kind="stable")[:MOST_BUDGETS]
            if len(lengths) > MOST_BUDGETS:
                long = long[lengths[long] > n / 3]
            lower, upper = rows.lower - taken, rows.upper - taken
            self.budgets = [*zip(A[long].toarray(), lower[long], upper[long])]
            short = A[np.setdiff1d(np.arange(len(lengths)), long)].tocsc()
            self.rows_of = [part.tolist() for part in np.split(short.indices, short.indptr[1:-1])]

    def pieces(self, differing: Solution) -> list[list[int]]:
        """The connected components of these variables."""
        if not self.pure:
            return [sorted(differing)]
        sharing, left, pieces = defaultdict(list), set(differing), []
        for e in differing:
            for row in self.rows_of[e]:
                sharing[row].append(e)
        for first in sorted(differing):
            if first in left:
                left.remove(first)
                pieces.append(piece := [first])
                for e in piece:
                    met = left.intersection(f for r in self.rows_of[e] for f in sharing.pop(r, ()))
                    left -= met
                    piece += sorted(met)
        if (
            len(pieces) > MAX_CROSSOVER_PIECES
        ):  # All but a few become one, so that the donor is a child too.
            random.Random(sum(differing)).shuffle(pieces)
            pieces[MAX_CROSSOVER_PIECES - 1 :] = [
                [e for piece in pieces[MAX_CROSSOVER_PIECES - 1 :] for e in piece]
            ]
        return pieces
