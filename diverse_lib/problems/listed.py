"""Problems whose solutions are few enough to list. Weighted Extension is then one scan."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from ..framework.diversity import counts
from ..framework.presentation import Presentation
from ..framework.problem import Problem, Solution, Vector
from ..solver.oracle import Oracle
from ..solver.pairs import incidence
from ..support.checks import in_order
from ..support.collections import as_sets, weights_for


class Listing:
    """Distinct solutions as the rows of a sparse 0/1 matrix, with a column for each element."""

    def __init__(self, rows: csr_array) -> None:
        self.rows = rows
        #: The work of one scan, in the unit of `Oracle.work`.
        self.call_work = 30 + rows.nnz / 400

    def solution(self, i: int) -> Solution:
        """The solution in row i."""
        starts = self.rows.indptr
        return frozenset(self.rows.indices[starts[i] : starts[i + 1]].tolist())

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """Weighted Extension, by one scan of all the solutions."""
        # Count +1 for a required element and −1 for a forbidden one. A solution reaches a sum of
        # len(include) only if it contains all of the first kind and none of the second.
        sign = counts([include], len(gain)) - counts([exclude], len(gain))
        allowed = np.flatnonzero(self.rows @ sign == len(include))
        if len(allowed) == 0:
            return None
        return self.solution(allowed[(self.rows @ gain)[allowed].argmax()])

    def ranking(self, gain: Vector) -> Iterator[Solution]:
        """Every solution by falling gain."""
        values = self.rows @ gain
        if len(values):
            yield self.solution(int(values.argmax()))  # Most callers stop here, before the sort.
            yield from map(self.solution, np.argsort(-values, kind="stable")[1:])


class Listed(Problem):
    """A problem whose constructor stores all its solutions in `_listing`."""

    _listing: Listing

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        return self._listing.extend(gain, include, exclude)

    def _ranking(self, gain: Vector) -> Iterator[Solution] | None:
        return self._listing.ranking(gain)

    def _oracle(self) -> Oracle:
        return Oracle(self, self._listing.call_work)


class Family(Listed):
    """A problem whose solutions are given as a list of sets.

    Parameters
    ----------
    sets : iterable of iterables, or a 0/1 matrix or frame
        The solutions. A set that is given twice counts once. In a matrix or a frame, each row
        marks the columns of one set.
    weights : mapping, optional
        How much a difference in each element adds to the distance between two solutions. A missing
        weight is 1.

    Raises
    ------
    DiverseError
        If `sets` is not a collection of sets, or a weight is invalid.

    Examples
    --------
    >>> from diverse_lib import diverse
    >>> menus = Family([{"soup", "fish"}, {"soup", "pasta"}, {"salad", "pasta"}])
    >>> sorted(sorted(X) for X in diverse(menus, k=2).solutions)
    [['fish', 'soup'], ['pasta', 'salad']]
    """

    def __init__(
        self, sets: Iterable[Iterable[Hashable]], weights: Mapping[Any, float] | None = None
    ) -> None:
        distinct = set(as_sets(sets, "sets"))
        super().__init__(weights_for(in_order(frozenset().union(*distinct)), weights))
        rows = sorted(sorted(self._encode(X)) for X in distinct)
        self._listing = Listing(incidence(rows, len(self._w)))

    @property
    def _presentation(self) -> Presentation:
        return Presentation(
            advice="A set that is given twice counts once, so list more different ones."
        )
