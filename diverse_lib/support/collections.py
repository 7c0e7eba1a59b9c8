"""Reads solutions and mappings from whatever containers the caller passes.

The types of numpy and pandas are read as their users mean them. What could mean two things is
refused, and the message gives the line to write instead. docs/arrays.md states the rules.

In every function, `name` is what a message calls the argument, and `elements` lists all the
elements of the problem, if they are known.
"""

from collections.abc import Iterable, Mapping, Set
from typing import Any, TypeVar

import numpy as np

from .arrays import Row, as_row, is_array, is_frame, is_labelled_pair
from .checks import brief, is_missing, weight_of
from .errors import DiverseError, warn
from .flags import FLAGS_ADVICE, is_flag, is_plain_flags, marked, must_be_flags
from .labels import Elements, no_label, positions, repeated

T = TypeVar("T")


def as_set(value: Any, name: str, elements: Elements = None) -> frozenset[Any]:
    """One solution, from its elements, or from an array or a series of flags that mark them."""
    if isinstance(value, Set | str):
        return frozenset(value)
    if is_frame(value):
        raise DiverseError(
            f'{name} must be a set of elements, not a frame. Write frame.index, frame["column"] '
            'or, for edges, zip(frame["source"], frame["target"]).'
        )
    row = as_row(value)
    if row is None:
        if elements is not None and is_plain_flags(value) and len(value) == len(elements):
            warn(f"{name} is read as the elements {brief(set(value))}. {FLAGS_ADVICE}")
        return frozen(value, name)
    if getattr(value, "ndim", 1) > 1:  # Each row of a matrix is one element, such as an edge.
        widths = {len(e) for e in elements if isinstance(e, tuple)} if elements else {2, 3}
        if value.ndim > 2 or value.shape[1] not in widths:
            raise DiverseError(
                f"{name} must be one set of elements, not an array of shape {value.shape}. "
                "Write array.ravel(), or numpy.argwhere(array) for the cells that are 1."
            )
        return frozenset(map(tuple, row.values))
    return read_rows([row], name, elements)[0]


def as_sets(values: Any, name: str, elements: Elements = None) -> list[frozenset[Any]]:
    """Several solutions. Those of a matrix or a frame are its rows."""
    if hasattr(type(values), "toarray"):  # It is a sparse matrix.
        values = values.toarray().astype(float)
    if is_frame(values):
        return read_frame(values, name, elements)
    items = members(values, name)

    # Rows of one length form a table, and all of them together show whether they are flags.
    rows = [as_row(item) for item in items if getattr(item, "ndim", 1) == 1]
    table = [row for row in rows if row is not None]
    if len(table) == len(items) and len({len(row.values) for row in table}) == 1:
        return read_rows(table, name, elements)

    if any(map(is_plain_flags, items)) and all(
        (isinstance(x, dict) or is_plain_flags(x)) and len(x) == len(items[0]) for x in items
    ):
        warn(f"The first of {name} is read as the elements {brief(set(items[0]))}. {FLAGS_ADVICE}")
    sets = [as_set(item, f"Each member of {name}", elements) for item in items]
    # NaN and its like are padding, but None may be an element.
    blanks = {e for e in frozenset().union(*sets) if e is not None and is_missing(e)}
    return [X - blanks for X in sets] if blanks else sets


def members(values: Any, name: str) -> list[Any]:
    """The items of a collection of solutions, without the labels that pandas puts beside them."""
    if not isinstance(values, Iterable):
        raise DiverseError(f"{name} must be a collection of sets, not {brief(values)}.")
    if isinstance(values, np.ndarray) and values.dtype.names:
        raise DiverseError(f"{name} is an array of records. Write pandas.DataFrame(records).")
    items = list(values.A if isinstance(values, np.matrix) else values)
    if items and type(items[0]) is tuple and any(map(is_frame, items[0])):
        raise DiverseError(f'{name} contains frames. Write frame.groupby("set")["member"].')
    items = [item[1] if is_labelled_pair(item) else item for item in items]
    if any(isinstance(item, str) and len(item) > 1 for item in items):
        if is_array(values):
            warn(f'Each text in {name} is read as a set of letters. Write .str.split(",").')
        elif isinstance(values, Mapping):
            warn(f"Each key of {name} is read as a set of letters. Write .values().")
    return items


def read_frame(frame: Any, name: str, elements: Elements) -> list[frozenset[Any]]:
    """The solutions in a frame of zeros and ones: for each row, the columns that are 1."""
    table = [Row(cells, list(frame.columns)) for cells in frame.to_numpy().tolist()]
    if not all(is_flag(v) or is_missing(v) for row in table for v in row.values):
        raise DiverseError(
            f"{name} is a frame with values other than 0 and 1. If each row lists a set, "
            "write frame.to_numpy(). If each row is one member of a set, write "
            'frame.groupby("set")["member"]. If a column names the rows, write '
            'frame.set_index("name"). For counts, write frame > 0.'
        )
    return [marked(row, name, elements) for row in table]


def read_rows(rows: list[Row], name: str, elements: Elements) -> list[frozenset[Any]]:
    """The solutions in rows of one length.

    Either all the rows are flags, or all are lists of elements, in which a blank is padding.
    """
    filled = [[v for v in row.values if not is_missing(v)] for row in rows]
    if any(filled) and all(is_flag(v) for values in filled for v in values):
        labels = rows[0].labels
        from_one_frame = (
            len(rows) > 1 and labels is not None and all(row.labels == labels for row in rows)
        )
        if from_one_frame or any(must_be_flags(row, elements) for row in rows):
            return [marked(row, name, elements) for row in rows]
        if [1, 0] in filled and (len(rows) > 1 or len(elements or ()) == 2):
            warn(f"In {name}, [1, 0] is read as the elements 1 and 0. {FLAGS_ADVICE}")
    elif len(rows) > 1 and any(len(frozen(values, name)) < len(values) for values in filled):
        warn(
            f"A row of {name} repeats a value, but not all values are 0 or 1, so each row is read "
            "as a list of elements. For counts, write matrix > 0, without any column of names. "
            'For marks such as "x", write matrix == "x".'
        )
    if any(len(values) < len(row.values) for values, row in zip(filled, rows)):
        # Padding with NaN has turned the integers of the table into floats, so turn them back.
        filled = [[int(v) if type(v) is float and v.is_integer() else v for v in x] for x in filled]
    return [frozen(values, name) for values in filled]


def frozen(values: Any, name: str) -> frozenset[Any]:
    """`frozenset(values)`, with a message that names the argument if that fails."""
    try:
        return frozenset(values)
    except TypeError:
        raise DiverseError(f"{name} must be a set of elements, not {brief(values)}.") from None


def mapping(value: Any, name: str, elements: Elements = None) -> Mapping[Any, Any]:
    """A mapping from elements to values. A series is read by label, and an array by position."""
    if isinstance(value, Mapping):
        return value
    if is_frame(value):
        raise DiverseError(
            f"{name} must be a mapping or a series, not a frame. "
            'Write frame.set_index("element")["value"].'
        )
    row = as_row(value)
    if row is None or getattr(value, "ndim", 1) > 1:
        raise DiverseError(
            f"{name} must be a mapping such as a dict, not {brief(value)}. "
            "Write dict(zip(elements, values))."
        )
    values, labels = row
    if labels is None:
        labels = positions(len(values), name, elements, "dict(zip(elements, values))")
    found = dict(zip(labels, values))
    if len(found) < len(labels):
        raise DiverseError(repeated(name, labels))
    if elements and found and not any(e in found for e in elements):
        if labels == list(range(len(labels))):  # The caller has forgotten to set an index.
            raise DiverseError(no_label(name, labels, elements))
        warn(no_label(name, labels, elements))
    return found


def weights_for(elements: Iterable[T], weights: Any) -> dict[T, float]:
    """The checked weight of each element. A missing weight is 1."""
    listed = list(elements)
    given = {} if weights is None else mapping(weights, "weights", listed)
    return {e: weight_of(e, given.get(e, 1)) for e in listed}
