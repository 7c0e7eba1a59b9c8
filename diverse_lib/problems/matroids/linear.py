"""The matroid of linearly independent vectors, in exact arithmetic over the rationals."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence, Set
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...support.arrays import as_row, is_frame, is_itertuple, is_series
from ...support.checks import brief, real_number
from ...support.clock import tick
from ...support.collections import mapping
from ...support.errors import DiverseError
from ...support.labels import Axis
from .matroid import Matroid, Partners


class LinearMatroid(Matroid):
    """A matroid on vectors, in which a set is independent if it is linearly independent.

    Parameters
    ----------
    vectors : mapping
        Each element, with its vector as a sequence of numbers. Nothing is rounded. A float stands
        for the decimal that it prints as, so 0.1 is one tenth; write a third as `Fraction(1, 3)`.

    Raises
    ------
    DiverseError
        If an entry is not a finite number, or the vectors differ in length.

    Examples
    --------
    These three vectors lie on one line:

    >>> LinearMatroid({"a": (0.1, 0.3), "b": (1, 3), "c": (-2, -6)})
    <LinearMatroid of rank 1 on 3 elements>
    """

    def __init__(self, vectors: Mapping[Any, Iterable[Any]]) -> None:
        vectors = read_vectors(vectors)
        super().__init__(vectors)
        rows = [whole_multiple(e, vectors[e]) for e in self._elements]
        dimension = len(rows[0]) if rows else 0
        for e, row in zip(self._elements, rows):
            if len(row) != dimension:
                raise DiverseError(
                    f"The vector of {brief(e)} has length {len(row)}, but that of "
                    f"{brief(self._elements[0])} has length {dimension}."
                )
        self._vectors = np.array(rows, dtype=object).reshape(len(rows), dimension)
        self._row = {e: i for i, e in enumerate(self._elements)}

    def _greedy(self, order: Sequence[Any]) -> list[Any]:
        return self._eliminate(order)[0]

    def _exchanges(self, base: Collection[Any]) -> Partners:
        """y can replace x if y, written as a combination of the base, uses x."""
        members, transform = self._eliminate(list(base))
        coordinate = dict(zip(members, transform))

        def partners(e: Any) -> list[Any]:
            if e in base:
                used = self._vectors @ coordinate[e]
                return [self._elements[i] for i in used.nonzero()[0] if self._elements[i] != e]
            used = transform[: len(members)] @ self._vectors[self._row[e]]
            return [members[i] for i in used.nonzero()[0]]

        return partners

    def _eliminate(self, order: Sequence[Any]) -> tuple[list[Any], NDArray[Any]]:
        """The greedy choice, and a matrix that turns its i-th vector onto the i-th axis.

        This is Gauss-Jordan elimination in Bareiss's form, in which every division is exact.
        """
        transform = np.identity(self._vectors.shape[1], dtype=object)
        kept: list[Any] = []
        divisor = 1
        for e in order:
            i = len(kept)
            if i == len(transform):
                break
            tick()
            column = transform @ self._vectors[self._row[e]]
            # The kept vectors span the first i axes, so an entry beyond those is a new direction.
            pivots = column[i:].nonzero()[0]
            if len(pivots):
                j = i + pivots[0]
                transform[[i, j]], column[[i, j]] = transform[[j, i]], column[[j, i]]
                pivot_row = transform[i]
                transform = (transform * column[i] - np.outer(column, pivot_row)) // divisor
                transform[i], divisor = pivot_row, column[i]
                kept.append(e)
        return kept, transform

    def _numbered(self, elements: Sequence[Any]) -> Matroid:
        return LinearMatroid({i: self._vectors[self._row[e]] for i, e in enumerate(elements)})

    def _chain_work(self) -> float:
        dimension = self._vectors.shape[1]
        return super()._chain_work() + self._rank * (15 + dimension**2 / 2)


def read_vectors(vectors: Any) -> dict[Any, Any]:
    """Each element with its vector. Vectors that are series are aligned by their labels."""
    if is_frame(vectors) or getattr(vectors, "ndim", 1) > 1:
        rows, columns = "enumerate(matrix)", "enumerate(matrix.T)"
        if is_frame(vectors):
            rows, columns = "frame.iterrows()", "frame.items()"
        raise DiverseError(
            f"vectors must map each element to its vector. Write dict({rows}) if the elements "
            f"are the rows, or dict({columns}) if they are the columns."
        )
    found = dict(mapping(vectors, "vectors"))
    axes: dict[int, Axis] = {}
    for e, vector in found.items():
        if is_series(vector):
            axis = axes.setdefault(len(vector), Axis(len(vector)))
            found[e] = vector.to_numpy()[axis.order(vector.index, f"the vector of {brief(e)}")]
    return found


def whole_multiple(element: Any, vector: Any) -> list[int]:
    """`vector`, scaled so that its entries are integers. Scaling transforms no dependence."""
    name = f"the vector of {brief(element)}"
    if (
        not isinstance(vector, Iterable)
        or isinstance(vector, str | Set | Mapping)
        or is_frame(vector)
    ):
        raise DiverseError(f"Expected a sequence of numbers as {name}, not {brief(vector)}.")
    row = as_row(vector) if is_itertuple(vector) else None
    values = row.values if row else vector
    entries = [as_fraction(x, f"Each entry in {name}") for x in values]
    scale = math.lcm(*(x.denominator for x in entries))
    return [int(x * scale) for x in entries]


def as_fraction(value: Any, name: str) -> Fraction:
    """The exact value of a number. For a float, that is the decimal that it prints as."""
    if isinstance(value, np.bool_):
        value = bool(value)
    if isinstance(value, Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    number = real_number(value, name)
    return Fraction(str(value if isinstance(value, Decimal | np.floating) else number))
