"""The caller's intervals as named rows: from a sequence, a mapping, a series or a frame's rows."""

import re
from collections.abc import Iterable, Mapping, Set
from typing import Any

from ...support.arrays import as_row, is_frame, is_itertuple, is_labelled_pair, is_series
from ...support.checks import brief, weight_of
from ...support.errors import DiverseError, warn
from ...support.labels import repeated

FRAME_ROWS = 'frame[["start", "end"]].itertuples()'  # What messages tell a pandas user to write.
START_WORDS = {"start", "begin", "dtstart"}
END_WORDS = {"end", "finish", "stop", "dtend"}


def weights_and_spans(intervals: Any) -> tuple[dict[Any, float], list[tuple[Any, Any]]]:
    """The checked weight of each element, and the (start, end) of each in the same order."""
    weights, spans = {}, []
    known_orders: dict[tuple[Any, ...], list[int]] = {}
    for name, item in named_items(intervals):
        fields = fields_of(item, known_orders)
        if len(fields) not in (2, 3):
            raise malformed(name, item)
        weights[name] = weight_of(name, fields[2]) if len(fields) == 3 else 1
        spans.append((fields[0], fields[1]))
    return weights, spans


def fields_of(item: Any, known_orders: dict[tuple[Any, ...], list[int]]) -> list[Any]:
    """An interval's values in the order start, end, weight. Empty if its values have no order.

    `known_orders` remembers the columns that were met, so that each warning is given only once.
    """
    row = as_row(item)
    if row and row.labels:
        columns = tuple(row.labels)
        if columns not in known_orders:
            known_orders[columns] = column_order(row.labels)
        return [row.values[i] for i in known_orders[columns]]
    if isinstance(item, Iterable) and not isinstance(item, Set | Mapping | str | bytes):
        return list(item)
    return []


def malformed(name: Any, item: Any) -> DiverseError:
    """The error for an item that is not an interval."""
    if hasattr(item, "left"):  # A pandas Interval.
        advice = "Write zip(index.left, index.right), with closed=False if they are half-open."
    else:
        advice = f"For a frame, write {FRAME_ROWS}."
    return DiverseError(
        f"Interval {brief(name)} must be (start, end) or (start, end, weight), "
        f"not {brief(item)}. {advice}"
    )


def named_items(intervals: Any) -> Iterable[tuple[Any, Any]]:
    """Each interval after its name: its key, the label of its row in a frame, or its position."""
    if is_frame(intervals):
        raise DiverseError(
            f"Pass the rows of the table: {FRAME_ROWS} names them by the index, and "
            'frame[["start", "end"]].to_numpy() by position. A third column is the weight.'
        )
    if isinstance(intervals, Set | str | bytes) or not isinstance(intervals, Iterable):
        raise DiverseError(
            f"intervals must be a sequence or a mapping of (start, end), not {brief(intervals)}."
        )
    if isinstance(intervals, Mapping):
        if "start" in intervals and "end" in intervals and len(intervals) <= 3:
            warn(
                '"start" and "end" are read as two intervals. '
                f"If they are columns, write {FRAME_ROWS}."
            )
        return intervals.items()

    items = list(intervals)
    if is_series(intervals):
        series = as_row(intervals)
        if series and series.labels != list(range(len(items))):
            warn(
                "The elements are the positions in the series of intervals, not its labels. For "
                "labels, write .to_dict(). For positions, write .tolist()."
            )
    if items and all(map(is_labelled_pair, items)):  # From `frame.iterrows()`.
        labels = [label for label, _ in items]
        items = [row for _, row in items]
    elif items and all(is_itertuple(item) and item._fields[0] == "Index" for item in items):
        labels = [item[0] for item in items]
    else:
        return enumerate(items)
    if len(set(labels)) < len(labels):
        raise DiverseError(repeated("intervals", labels))
    return zip(labels, items)


def column_order(columns: list[Any]) -> list[int]:
    """The positions of start, end and weight: by the columns' names if they tell, else as given."""
    words = [set(re.findall("[a-z]+", str(column).lower())) for column in columns]
    order = list(range(len(columns)))
    starts = [i for i in order if words[i] & START_WORDS]
    ends = [i for i in order if words[i] & END_WORDS]
    if len(starts) == len(ends) == 1 and starts != ends:
        others = [i for i in order if i not in starts + ends]
        order = starts + ends + others

    # A further column that is not called "weight" is taken for the weight only if it comes last.
    # Anywhere else it is more likely to be a name or a number that identifies the row.
    weight_is_guessed = len(order) == 3 and "weight" not in words[order[2]]
    if len(order) > 3 or (weight_is_guessed and order[2] != 2):
        raise DiverseError(
            f"The rows of intervals have the columns {brief(columns)}. Choose start, end and, "
            f"if there is one, the weight, in this order: {FRAME_ROWS}."
        )
    if len(order) > 1 and words[order[1]] & {"duration", "length"}:
        warn(f"The column {brief(columns[order[1]])} is read as the end. Add the start to it.")
    if weight_is_guessed and isinstance(columns[2], str):
        warn(
            f"The column {brief(columns[2])} is read as the weight. To say so, name it "
            f'"weight". To leave it out, write {FRAME_ROWS}.'
        )
    return order
