"""Linear constraints on 0/1 variables, read as scipy reads them."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy.sparse import csr_array, vstack

from ...framework.problem import Vector
from ...support.arrays import is_frame, is_series
from ...support.checks import LARGEST_NUMBER, brief
from ...support.errors import DiverseError, TooFewSolutions
from ...support.labels import Axis
from .model import Rows


def read_constraints(constraints: Any, size: int, axis: Axis | None = None) -> Rows:
    """A copy of a LinearConstraint, of a tuple (A, lower, upper), or of a sequence of those."""
    from scipy.optimize import LinearConstraint  # Slow to import, and only programs need it.

    if is_frame(constraints):
        raise DiverseError("constraints is a frame without bounds. Write (frame, lower, upper).")
    axis = axis or Axis(size)
    if constraints is None:
        constraints = []
    parts = list(constraints) if isinstance(constraints, Iterable) else [constraints]
    # Three items may be three constraints, or the matrix and the two bounds of a single one.
    if len(parts) == 3 and not any(map(is_constraint, parts[1:])):
        named: dict[str, Any] = {"constraints": parts}
    elif isinstance(constraints, LinearConstraint):
        named = {"constraints": constraints}
    else:
        named = {f"constraints[{i}]": part for i, part in enumerate(parts)}
    blocks = [Rows(csr_array((0, size)), np.empty(0), np.empty(0))]  # There may be no other.
    blocks += [read_constraint(constraint, name, axis) for name, constraint in named.items()]
    return Rows(
        vstack([block.A for block in blocks], format="csr"),
        np.concatenate([block.lower for block in blocks]),
        np.concatenate([block.upper for block in blocks]),
    )


def is_constraint(value: Any) -> bool:
    """Whether this is meant as a whole constraint, not as its bounds."""
    from scipy.optimize import LinearConstraint

    if isinstance(value, tuple | list):
        return any(np.iterable(part) or hasattr(part, "nnz") for part in value)
    return isinstance(value, LinearConstraint)


def aligned(constraint: Any, name: str, variables: Axis) -> list[Any]:
    """(A, lower, upper), with A's columns matched by label to the variables, its rows to bounds."""
    A, *bounds = constraint
    if is_frame(A):
        rows = Axis(len(A))
        rows.order(A.index, name)
        A = by_label(A, A.columns, variables, name)
    else:
        rows = Axis(max((len(b) for b in bounds if is_series(b)), default=0))
        if is_series(A):
            A = by_label(A, A.index, variables, name)
        elif isinstance(A, list | tuple):
            A = [by_label(a, a.index, variables, name) if is_series(a) else a for a in A]
    role = f"a bound of {name}"
    return [A, *(by_label(b, b.index, rows, role) if is_series(b) else b for b in bounds)]


def by_label(table: Any, labels: Any, axis: Axis, name: str) -> Vector:
    """A series or a frame as floats, with its last axis in the order of `axis`."""
    values = table.astype("Float64").to_numpy(dtype=float, na_value=np.nan)
    return values[..., axis.order(labels, name)] if len(labels) == len(axis.positions) else values


def read_constraint(constraint: Any, name: str, axis: Axis) -> Rows:
    """The checked rows of one LinearConstraint or tuple, which messages call `name`."""
    from scipy.optimize import LinearConstraint

    size = len(axis.positions)
    if not isinstance(constraint, LinearConstraint | tuple | list):
        raise DiverseError(
            f"{name} must be a LinearConstraint or a tuple (A, lower, upper), "
            f"not {brief(constraint)}."
        )
    try:
        if not isinstance(constraint, LinearConstraint):
            constraint = LinearConstraint(*aligned(constraint, name, axis))
        A = csr_array(constraint.A, dtype=float, copy=True)
        if A.ndim == 1:
            A = A.reshape(1, -1).tocsr()
    except DiverseError:
        raise
    except (TypeError, ValueError) as error:
        raise DiverseError(
            f"{name} must be a matrix of numbers with a lower and an upper bound that are each "
            f"one number, or one number a row. scipy says: {error}"
        ) from None
    if A.shape[1] != size:
        hint = " Write matrix.T." if A.shape[0] == size else ""
        raise DiverseError(
            f"The matrix of {name} has {A.shape[1]:,} columns, but cost has {size:,} entries. "
            f"Both need one for each variable.{hint}"
        )
    lower, upper = constraint.lb.astype(float), constraint.ub.astype(float)
    rows = Rows(A, lower, upper)
    bad = np.isnan(lower) | np.isnan(upper) | ~(abs(A).sum(axis=1) < LARGEST_NUMBER)
    if bad.any():
        raise DiverseError(
            f"Row {bad.argmax()} of {name} contains NaN, or a coefficient beyond "
            f"{LARGEST_NUMBER:g}. For no bound, write numpy.inf or -numpy.inf. "
            "For blanks that mean 0, write .fillna(0)."
        )
    impossible = rows.out_of_reach(np.zeros(size), np.ones(size)) | (lower > upper)
    if impossible.any():
        i = impossible.argmax()
        raise TooFewSolutions(
            f"The model is infeasible: no 0/1 values put row {i} of {name} between its "
            f"lower bound {lower[i]:g} and its upper bound {upper[i]:g}."
        )
    return rows
