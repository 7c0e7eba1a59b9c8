"""Solutions and mappings, from whatever holds them. numpy's and pandas's types are read as their
users mean them, or refused with the line to write. pandas is known by its attributes alone.

`elements`, where a function takes it, is the ground set in order, such as `Problem._index`.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Set
from numbers import Integral
from typing import Any, NamedTuple, TypeVar

import numpy as np

from .checks import brief, is_missing, weight_of
from .errors import DiverseError, warn

T = TypeVar("T")
Elements = Collection[Any] | None
FUZZ = 1e-6  # Solvers return 0 and 1 to within this.
FLAGS = "If 1 marks a member, pass a numpy array, a series or a frame of dtype bool."


class Row(NamedTuple):
    """The values of an array, a series or a row of a frame, and their labels if they have any."""

    values: list[Any]
    labels: list[Any] | None = None


def is_frame(value: Any) -> bool:
    return hasattr(type(value), "columns")


def is_series(value: Any) -> bool:
    return hasattr(type(value), "iloc") and not is_frame(value)


def is_array(value: Any) -> bool:
    """True of series and indexes too."""
    return hasattr(type(value), "tolist") and getattr(value, "ndim", 0) > 0


def is_labelled_pair(value: Any) -> bool:
    """Whether it comes from `iterrows()` or a `groupby`."""
    return type(value) is tuple and len(value) == 2 and is_series(value[1])


def is_itertuple(value: Any) -> bool:
    return isinstance(value, tuple) and type(value).__name__ == "Pandas"


def as_row(value: Any) -> Row | None:
    """None unless it is numpy's or pandas's. The index in a row of `itertuples()` is left out."""
    if is_itertuple(value):
        skip = value._fields[:1] == ("Index",)
        return Row(list(value[skip:]), list(value._fields[skip:]))
    if not is_array(value):
        return None
    times = isinstance(value, np.ndarray) and value.dtype.kind in "mM"  # tolist() may give ints.
    values = list(value) if times else value.tolist()
    return Row(values, value.index.tolist() if is_series(value) else None)


def as_set(value: Any, name: str, elements: Elements = None) -> frozenset[Any]:
    """One solution: its elements, or an array or a series of flags that mark them."""
    if isinstance(value, Set | str):
        return frozenset(value)
    if is_frame(value):
        raise DiverseError(
            f'{name} must be a set of elements, not a frame. Write frame.index, frame["column"] '
            'or, for edges, zip(frame["source"], frame["target"]).'
        )
    if (row := as_row(value)) is None:
        if elements is not None and is_plain_flags(value) and len(value) == len(elements):
            warn(f"{name} is read as the elements {brief(set(value))}. {FLAGS}")
        return frozen(value, name)
    if getattr(value, "ndim", 1) > 1:  # Its rows are edges.
        sizes = {len(e) for e in elements or () if isinstance(e, tuple)}
        if value.ndim > 2 or value.shape[1] not in (sizes if elements else (2, 3)):
            raise DiverseError(
                f"{name} must be one set of elements, not an array of shape {value.shape}. "
                "Write array.ravel(), or numpy.argwhere(array) for the cells that are 1."
            )
        return frozenset(map(tuple, row.values))
    return read_rows([row], name, elements)[0]


def as_sets(values: Any, name: str, elements: Elements = None) -> list[frozenset[Any]]:
    """Several solutions. Those of a matrix or a frame are its rows."""
    each = f"Each member of {name}"
    if hasattr(type(values), "toarray"):
        values = values.toarray().astype(float)
    if is_frame(values):
        table = [Row(cells, list(values.columns)) for cells in values.to_numpy().tolist()]
        if not all(is_flag(v) or is_missing(v) for row in table for v in row.values):
            raise DiverseError(
                f"{name} is a frame with values other than 0 and 1. If each row lists a set, "
                "write frame.to_numpy(). If each row is one member of a set, write "
                'frame.groupby("set")["member"]. If a column names the rows, write '
                'frame.set_index("name"). For counts, write frame > 0.'
            )
        return [marked(row, name, elements) for row in table]
    if not isinstance(values, Iterable):
        raise DiverseError(f"{name} must be a collection of sets, not {brief(values)}.")
    if isinstance(values, np.ndarray) and values.dtype.names:
        raise DiverseError(f"{name} is an array of records. Write pandas.DataFrame(records).")
    items = list(values.A if isinstance(values, np.matrix) else values)
    if any(type(item) is tuple and any(map(is_frame, item)) for item in items[:1]):
        raise DiverseError(f'{name} holds frames. Write frame.groupby("set")["member"].')
    items = [item[1] if is_labelled_pair(item) else item for item in items]
    if any(isinstance(item, str) and len(item) > 1 for item in items):
        if is_array(values):
            warn(f'Each text in {name} is read as a set of letters. Write .str.split(",").')
        elif isinstance(values, Mapping):
            warn(f"Each key of {name} is read as a set of letters. Write .values().")
    rows = [row for x in items if getattr(x, "ndim", 1) == 1 and (row := as_row(x))]
    if len(rows) == len(items) and len({len(row.values) for row in rows}) == 1:
        return read_rows(rows, name, elements)
    if any(map(is_plain_flags, items)) and all(
        (isinstance(x, dict) or is_plain_flags(x)) and len(x) == len(items[0]) for x in items
    ):
        warn(f"The first of {name} is read as the elements {brief(set(items[0]))}. {FLAGS}")
    sets = [as_set(item, each, elements) for item in items]
    blanks = {e for e in frozenset().union(*sets) if e is not None and is_missing(e)}
    return [X - blanks for X in sets] if blanks else sets


def read_rows(rows: list[Row], name: str, elements: Elements) -> list[frozenset[Any]]:
    """Rows of one length are all flags, or all lists of elements in which a blank is padding."""
    filled = [[v for v in row.values if not is_missing(v)] for row in rows]
    if any(filled) and all(is_flag(v) for values in filled for v in values):
        one_frame = len(rows) > 1 and all(row.labels == rows[0].labels is not None for row in rows)
        if one_frame or any(must_be_flags(row, elements) for row in rows):
            return [marked(row, name, elements) for row in rows]
        if [1, 0] in filled and (len(rows) > 1 or len(elements or ()) == 2):
            warn(f"In {name}, [1, 0] is read as the elements 1 and 0. {FLAGS}")
    elif len(rows) > 1 and any(len(frozen(x, name)) < len(x) for x in filled):
        warn(
            f"A row of {name} repeats a value, but not all values are 0 or 1, so each row is read "
            "as a list of elements. For counts, write matrix > 0, without any column of names. "
            'For marks such as "x", write matrix == "x".'
        )
    if any(len(values) < len(row.values) for values, row in zip(filled, rows)):
        filled = [[int(v) if type(v) is float and v.is_integer() else v for v in x] for x in filled]
    return [frozen(values, name) for values in filled]


def must_be_flags(row: Row, elements: Elements) -> bool:
    """Whether these zeros and ones cannot be a list of different elements."""
    values, labels = row
    if len(values) > 2 or any(isinstance(v, bool | np.bool_) for v in values):
        return True
    if any(map(is_missing, values)):
        return False
    if len(values) == 2 and (values[0] == values[1] or isinstance(values[0], float)):
        return True
    return (
        elements is not None
        and labels is not None
        and all(e in elements for e in labels)
        and (not all(v in elements for v in values) or not all(type(e) is int for e in labels))
    )


def marked(row: Row, name: str, elements: Elements) -> frozenset[Any]:
    """The labels, or else the positions, at which the flag is 1."""
    if any(map(is_missing, row.values)):
        raise DiverseError(
            f"{name} has blanks among its zeros and ones. If a blank means 0, write .fillna(0)."
        )
    labels = row.labels
    if labels is None:
        labels = positions(len(row.values), name, elements, "itertools.compress(elements, flags)")
    elif any(label in (f"_{i}", f"_{i + 1}") for i, label in enumerate(labels)):
        raise DiverseError(f"itertuples() has lost the labels of {name}. Pass the frame itself.")
    elif elements and labels and not any(label in elements for label in labels):
        raise DiverseError(no_label(name, labels, elements))
    elif len(set(labels)) < len(labels):
        raise DiverseError(repeated(name, labels))
    return frozenset(label for label, flag in zip(labels, row.values) if flag > 0.5)


def mapping(value: Any, name: str, elements: Elements = None) -> Mapping[Any, Any]:
    """A mapping as it is, a series by label, or an array if the elements are its positions."""
    if isinstance(value, Mapping):
        return value
    if is_frame(value):
        raise DiverseError(
            f"{name} must be a mapping or a series, not a frame. "
            'Write frame.set_index("element")["value"].'
        )
    if (row := as_row(value)) is None or getattr(value, "ndim", 1) > 1:
        raise DiverseError(
            f"{name} must be a mapping such as a dict, not {brief(value)}. "
            "Write dict(zip(elements, values))."
        )
    values, labels = row
    if labels is None:
        labels = positions(len(values), name, elements, "dict(zip(elements, values))")
    if len(found := dict(zip(labels, values))) < len(labels):
        raise DiverseError(repeated(name, labels))
    if elements and found and not any(e in found for e in elements):
        if labels == list(range(len(labels))):
            raise DiverseError(no_label(name, labels, elements))
        warn(no_label(name, labels, elements))
    return found


def weights_for(elements: Iterable[T], weights: Any) -> dict[T, float]:
    """The checked weight of each element. A missing weight is 1."""
    ground = list(elements)
    given = {} if weights is None else mapping(weights, "weights", ground)
    return {e: weight_of(e, given.get(e, 1)) for e in ground}


def positions(size: int, name: str, elements: Elements, line: str) -> list[Any]:
    """The labels of an array, provided that the elements are positions in it, in rising order."""
    ground = list(elements or ())
    if not all(isinstance(e, Integral) and 0 <= int(e) < size for e in ground) or (
        ground != sorted(ground)
    ):
        raise DiverseError(
            f"{name} is an array of {size:,} values without labels, and the elements, "
            f"{brief(ground)}, are not its positions. Write {line}."
        )
    return list(range(size))


def is_flag(value: Any) -> bool:
    if isinstance(value, float):
        return abs(value) <= FUZZ or abs(value - 1) <= FUZZ
    return isinstance(value, (int, np.integer, np.floating, np.bool_)) and value in (0, 1)


def is_plain_flags(value: Any) -> bool:
    """A list or a dict of zeros and ones. It still lists elements, but hardly by intent."""
    if isinstance(value, dict):
        return all(map(is_flag, value.values())) and not all(value.values())
    return isinstance(value, list | tuple) and len(value) > 2 and all(map(is_flag, value))


def frozen(values: Any, name: str) -> frozenset[Any]:
    try:
        return frozenset(values)
    except TypeError:
        raise DiverseError(f"{name} must be a set of elements, not {brief(values)}.") from None


def no_label(name: str, labels: list[Any], elements: Collection[Any]) -> str:
    return (
        f"{name} is read by label, but none of its labels, {brief(labels)}, is among the "
        f'elements, {brief(list(elements))}. Write frame.set_index("element") first.'
    )


def repeated(name: str, labels: list[Any]) -> str:
    [(label, times)] = Counter(labels).most_common(1)
    return (
        f"{name} has the label {brief(label)} {times:,} times. Give each a label of its own, "
        "as with .reset_index(drop=True), or merge them, as with .groupby(level=0).max()."
    )
