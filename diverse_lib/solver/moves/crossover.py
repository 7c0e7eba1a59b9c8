"""Partition crossover: the solutions that lie between two others.

Where two matchings differ, they form paths and cycles, and either matching can take over any of
these pieces from the other. Only sums, such as the size and the cost, tie the pieces together. So a
few matrix products can try every choice of pieces. Two good parents often have a better child,
which no choice of multipliers would find.
"""

from functools import cache
from itertools import chain

import numpy as np

from ...framework.problem import Solution, Vector, indices
from .. import tuning
from ..oracle import Oracle


@cache
def subsets(size: int) -> Vector:
    """Every subset of so many things, as a row of zeros and ones. The empty one comes first."""
    return (np.arange(2**size)[:, None] >> np.arange(size) & 1).astype(float)


class Crossover:
    """The children of X and Y that obey the sum constraints. If X does, it is child 0.

    In a `trade`, Y takes the pieces that X gives up, and has to obey the constraints too.
    """

    def __init__(
        self,
        oracle: Oracle,
        X: Solution,
        Y: Solution,
        rng: np.random.Generator,
        trade: bool = False,
    ) -> None:
        pieces = oracle.pieces(X, Y)
        if len(pieces) > tuning.MAX_CROSSOVER_PIECES:
            lucky = rng.permutation(len(pieces))[: tuning.MAX_CROSSOVER_PIECES]
            pieces = [pieces[i] for i in lucky]
        elements = list(chain.from_iterable(pieces))
        self.pieces, self.elements = pieces, np.array(elements, np.intp)
        #: signs[p, e] is +1 if taking piece p adds `elements[e]` to X, and −1 if it removes it.
        self.signs = np.zeros((len(pieces), len(elements)))
        piece_of = [p for p, piece in enumerate(pieces) for _ in piece]
        self.signs[piece_of, range(len(elements))] = [-1 if e in X else 1 for e in elements]
        #: A row for each child, with a 1 for each piece that it takes from Y.
        self.children = subsets(len(pieces))
        for amounts, low, high in oracle.sum_constraints():
            change = self.change(amounts)
            sums = amounts[indices(X)].sum() + change
            fits = (low <= sums) & (sums <= high)
            if trade:
                sums = amounts[indices(Y)].sum() - change
                fits &= (low <= sums) & (sums <= high)
            self.children = self.children[fits]
        self.work = tuning.CROSSOVER_WORK + len(X) + len(Y)

    def change(self, amounts: Vector) -> Vector:
        """How each child differs from X in a sum. `amounts` has an entry or a row per element."""
        return self.children @ (self.signs @ amounts[self.elements])

    def flipped(self, child: int) -> Solution:
        """The elements in which a child differs from X."""
        taken = self.children[child].tolist()
        return frozenset(e for piece, bit in zip(self.pieces, taken) if bit for e in piece)
