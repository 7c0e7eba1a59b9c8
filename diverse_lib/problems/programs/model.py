"""A mixed-integer linear program, and the check of a point against its rows."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, diags_array, vstack

from ...framework.problem import Vector

Mask = NDArray[np.bool_]
EPSILON = 2.0**-52  # The distance from 1 to the next float.
FEASIBILITY_TOLERANCE = 1e-8  # How far HiGHS may stray from a whole number or from a row's bounds.


class Coefficients(NamedTuple):
    """Matrices of the same shape as A, which the checks of its rows need again and again."""

    positive: csr_array
    negative: csr_array
    absolute: csr_array
    #: 1 wherever A is not 0.
    nonzero: csr_array
    #: The distance to the nearest whole number.
    fractional: csr_array


class Rows:
    """The constraints lower ≤ A·x ≤ upper. They never change."""

    def __init__(self, A: csr_array, lower: Vector, upper: Vector) -> None:
        # scipy sorts a matrix in place when it is first given to an operation such as `abs`.
        # Doing so now keeps that from happening while another thread reads the matrix.
        A.sum_duplicates()
        self.A, self.lower, self.upper = A, lower, upper

    @cached_property
    def coefficients(self) -> Coefficients:
        """The matrices that are derived from A."""
        A, absolute = self.A, abs(self.A)
        fractional = abs(A - A.rint())
        return Coefficients(A.maximum(0), A.minimum(0), absolute, absolute.sign(), fractional)

    def are_met(self, x: Vector, tolerance: Vector | float = 0.0) -> bool:
        """Whether x meets every row, up to rounding and to a further `tolerance`."""
        value = self.A @ x
        excess = np.maximum(self.lower - value, value - self.upper) - tolerance
        return bool((excess <= 0).all() or (excess <= self.rounding_error(abs(x))).all())

    def out_of_reach(self, low: Vector, high: Vector) -> Mask:
        """The rows that no vector from `low` to `high` can meet."""
        positive, negative = self.coefficients.positive, self.coefficients.negative
        least, most = positive @ low + negative @ high, positive @ high + negative @ low
        error = self.rounding_error(np.maximum(abs(low), abs(high)))
        return (most < self.lower - error) | (least > self.upper + error)

    def rounding_error(self, x: Vector) -> Vector:
        """How far floats can put each row off at x ≥ 0. With it, 0.1 + 0.2 ≤ 0.3 is true."""
        coefficients, used = self.coefficients, np.sign(x)
        # Whole numbers add up exactly. In any other row, each term can add an error.
        inexact_terms = np.where(coefficients.fractional @ used > 0, coefficients.nonzero @ used, 0)
        return EPSILON * (coefficients.absolute @ x) * (2 + inexact_terms)

    def with_row(self, row: Vector, lower: float, upper: float) -> "Rows":
        """These rows and one more."""
        A = vstack([self.A, csr_array(row[None])], format="csr")
        return Rows(A, np.append(self.lower, lower), np.append(self.upper, upper))

    def excluding(self, bits: Vector, free: Mask) -> "Rows":
        """These rows, and a no-good cut for each row of `bits`, which lists 0/1 values.

        The cut says that at least one of the free 0/1 variables has the other value.
        """
        signs = (1 - 2 * bits) * free[: bits.shape[1]]
        cuts = csr_array(signs)
        cuts.resize(len(bits), len(free))
        lower, upper = 1 + (signs * bits).sum(axis=1), np.full(len(bits), np.inf)
        A = vstack([self.A, cuts], format="csr")
        return Rows(A, np.append(self.lower, lower), np.append(self.upper, upper))


class Model(NamedTuple):
    """Minimise cost·x over the x from `low` to `high` that meet `rows`."""

    cost: Vector
    rows: Rows
    low: Vector
    high: Vector
    #: The variables that must be whole numbers.
    integral: Mask
    #: How many variables are 0/1. They come first.
    size: int

    @property
    def pure(self) -> bool:
        """Whether all variables but the 0/1 ones are fixed, so that a solution is one point."""
        return bool((self.low == self.high)[self.size :].all())

    def with_cost_limit(self, limit: float) -> "Model":
        """The model with one more row, which limits the cost."""
        return self._replace(rows=self.rows.with_row(self.cost, -np.inf, limit))

    def fixed(self, bits: Vector) -> "Model":
        """The model with these values for its 0/1 variables."""
        low, high = self.low.copy(), self.high.copy()
        low[: self.size] = np.maximum(low[: self.size], bits)
        high[: self.size] = np.minimum(high[: self.size], bits)
        return self._replace(low=low, high=high)

    def rows_for_highs(self) -> Rows:
        """The rows on the free variables, in a form that suits the tolerances of HiGHS.

        Where HiGHS cannot be exact, it should accept too many points and not too few, because a
        wrong point is caught by the exact check and a lost one is never noticed.
        """
        rows, free = self.rows, self.low < self.high
        A = (rows.A @ diags_array(1.0 * free)).tocsr()
        A.eliminate_zeros()
        absolute, magnitude = abs(A), np.maximum(abs(self.low), abs(self.high))
        largest = absolute.max(axis=1).toarray()
        integer_variables = absolute @ ~self.integral == 0
        integer_coefficients = abs(A - A.rint()).sum(axis=1) == 0

        # Move the fixed variables into the bounds, and widen those by the error of rounding.
        # In a row with a continuous variable, the tolerance of HiGHS already covers a small error.
        error = rows.rounding_error(np.where(free, np.minimum(magnitude, 1), magnitude))
        error[~integer_variables & (error <= FEASIBILITY_TOLERANCE / 10 * largest)] = 0
        fixed_part = rows.A @ np.where(free, 0, self.low)
        lower, upper = rows.lower - fixed_part - error, rows.upper - fixed_part + error

        # A row whose value is always whole gets whole bounds. One that needs many digits is
        # loosened a little.
        whole = integer_variables & integer_coefficients
        many_digits = integer_variables & ((largest > 1000) | ~integer_coefficients)
        margin = np.where(many_digits, 3 * FEASIBILITY_TOLERANCE * largest, 0)
        lower = np.where(whole, np.ceil(lower), lower) - margin
        upper = np.where(whole, np.floor(upper), upper) + margin

        # HiGHS reads a huge bound as infinite, or as an error. Twice the row's range is enough.
        limit = 2 * (absolute @ magnitude) + margin
        lower, upper = np.maximum(lower, -limit), np.minimum(upper, limit)

        # Bring each row's largest coefficient between 1 and 2²⁰. A power of two does so exactly.
        exponent = np.frexp(largest)[1]
        scale = np.ldexp(1.0, np.minimum(np.clip(exponent, 1, 20) - exponent, 500))
        return Rows((diags_array(scale) @ A).tocsr(), lower * scale, upper * scale)
