"""Recognises the types of numpy and pandas. pandas is known by its attributes, never imported."""

from typing import Any, NamedTuple

import numpy as np


class Row(NamedTuple):
    """The values of an array, a series or a row of a frame, and their labels if they have any."""

    values: list[Any]
    labels: list[Any] | None = None


def is_frame(value: Any) -> bool:
    """Whether it is a data frame."""
    return hasattr(type(value), "columns")


def is_series(value: Any) -> bool:
    """Whether it is a pandas series."""
    return hasattr(type(value), "iloc") and not is_frame(value)


def is_array(value: Any) -> bool:
    """Whether it is a numpy array, a series or an index, with at least one dimension."""
    return hasattr(type(value), "tolist") and getattr(value, "ndim", 0) > 0


def is_labelled_pair(value: Any) -> bool:
    """Whether it is a pair (label, series), such as `iterrows()` and `groupby` yield."""
    return type(value) is tuple and len(value) == 2 and is_series(value[1])


def is_itertuple(value: Any) -> bool:
    """Whether it is a row that a frame's `itertuples()` has yielded."""
    return isinstance(value, tuple) and type(value).__name__ == "Pandas"


def as_row(value: Any) -> Row | None:
    """An array, a series or a row of `itertuples()` as a `Row`. Anything else gives None."""
    if is_itertuple(value):
        first = 1 if value._fields[:1] == ("Index",) else 0  # The row's own label is not a value.
        return Row(list(value[first:]), list(value._fields[first:]))
    if not is_array(value):
        return None
    if isinstance(value, np.ndarray) and value.dtype.kind in "mM":
        return Row(list(value))  # tolist() may turn dates and durations into integers.
    return Row(value.tolist(), value.index.tolist() if is_series(value) else None)
