"""The caller's intervals as named rows: from a sequence, a mapping, a series or a frame's rows."""

import re
from collections.abc import Iterable, Mapping, Set
from typing import Any

from ...support.checks import brief, weight_of
from ...support.collections import (
    as_row,
    is_frame,
    is_itertuple,
    is_labelled_pair,
    is_series,
    repeated,
)
from ...support.errors import DiverseError, warn

ROWS = 'frame[["start", "end"]].itertuples()'
STARTS, ENDS = {"start", "begin", "dtstart"}, {"end", "finish", "stop", "dtend"}


def unpack(intervals: Any) -> tuple[dict[Any, float], list[tuple[Any, Any]]]:
    """The checked weight of each element, and its (start, end)."""
    weights, spans = {}, []
    orders: dict[tuple[Any, ...], list[int]] = {}
    for name, item in named(intervals):
        ordered = isinstance(item, Iterable) and not isinstance(item, Set | Mapping | str | bytes)
        parts = list(item) if ordered else []
        if (row := as_row(item)) and row.labels:
            if (columns := tuple(row.labels)) not in orders:
                orders[columns] = column_order(row.labels)
            parts = [row.values[i] for i in orders[columns]]
        if len(parts) not in (2, 3):
            line = f"For a frame, write {ROWS}."
            if hasattr(item, "left"):
                line = (
                    "Write zip(index.left, index.right), with closed=False if they are half-open."
                )
            raise DiverseError(
                f"Interval {brief(name)} must be (start, end) or (start, end, weight), "
                f"not {brief(item)}. {line}"
            )
        weights[name] = weight_of(name, parts[2]) if len(parts) == 3 else 1
        spans.append((parts[0], parts[1]))
    return weights, spans


def named(intervals: Any) -> Iterable[tuple[Any, Any]]:
    """Each interval with its key, the label of its row in a frame, or else its position."""
    if is_frame(intervals):
        raise DiverseError(
            f"Pass the rows of the table: {ROWS} names them by the index, and "
            'frame[["start", "end"]].to_numpy() by position. A third column is the weight.'
        )
    if isinstance(intervals, Set | str | bytes) or not isinstance(intervals, Iterable):
        raise DiverseError(
            f"intervals must be a sequence or a mapping of (start, end), not {brief(intervals)}."
        )
    if isinstance(intervals, Mapping):
        if "start" in intervals and "end" in intervals and len(intervals) <= 3:
            warn(f'"start" and "end" are read as two intervals. If they are columns, write {ROWS}.')
        return intervals.items()
    items = list(intervals)
    if is_series(intervals) and (row := as_row(intervals)) and row.labels != [*range(len(items))]:
        warn(
            "The elements are the positions in the series of intervals, not its labels. For "
            "labels, write .to_dict(). For positions, write .tolist()."
        )
    if items and all(map(is_labelled_pair, items)):
        labels, items = map(list, zip(*items))
    elif items and all(is_itertuple(item) and item._fields[0] == "Index" for item in items):
        labels = [item[0] for item in items]
    else:
        return enumerate(items)
    if len(set(labels)) < len(labels):
        raise DiverseError(repeated("intervals", labels))
    return zip(labels, items)


def column_order(columns: list[Any]) -> list[int]:
    """Where start, end and weight are: by name if the names tell, and else in this order."""
    words = [set(re.findall("[a-z]+", str(column).lower())) for column in columns]
    starts, ends = ([i for i, x in enumerate(words) if x & kind] for kind in (STARTS, ENDS))
    order = list(range(len(columns)))
    if len(starts) == len(ends) == 1 and starts != ends:
        order = [*starts, *ends, *(i for i in order if i not in starts + ends)]
    weighted = len(order) == 3 and "weight" in words[order[2]]
    if len(order) > 3 or (len(order) == 3 and order[2] != 2 and not weighted):
        raise DiverseError(
            f"The rows of intervals have the columns {brief(columns)}. Choose start, end and, "
            f"if there is one, the weight, in this order: {ROWS}."
        )
    if len(order) > 1 and words[order[1]] & {"duration", "length"}:
        warn(f"The column {brief(columns[order[1]])} is read as the end. Add the start to it.")
    if len(order) == 3 and not weighted and isinstance(columns[2], str):
        warn(
            f"The column {brief(columns[2])} is read as the weight. To say so, name it "
            f'"weight". To leave it out, write {ROWS}.'
        )
    return order
