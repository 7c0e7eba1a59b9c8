"""From the caller's numbers, dates and times to closed intervals of small integers."""

import math
from collections.abc import Hashable, Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...support.checks import brief
from ...support.errors import DiverseError

NUMBER = "a number"
EPOCH = datetime(1970, 1, 1)
#: Nanoseconds in each of numpy's units.
NANOSECONDS_IN: dict[str, int | Fraction] = {
    "W": 604_800 * 10**9,
    "D": 86_400 * 10**9,
    "h": 3_600 * 10**9,
    "m": 60 * 10**9,
    "s": 10**9,
    "ms": 10**6,
    "us": 10**3,
    "ns": 1,
    "ps": Fraction(1, 10**3),
    "fs": Fraction(1, 10**6),
    "as": Fraction(1, 10**9),
}


def as_integer_intervals(
    names: Iterable[Hashable], spans: list[tuple[Any, Any]], closed: bool | None
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The starts and ends of closed integer intervals that overlap exactly as `spans` do."""
    kind, keys = checked_keys(names, spans)
    # Only even numbers are used, so that a half-open interval can end just before an endpoint.
    rank = {key: 2 * i for i, key in enumerate(sorted(set(keys)))}
    start, end = np.array([rank[key] for key in keys], dtype=np.intp).reshape(-1, 2).T
    if closed is None:
        closed = kind in (NUMBER, None)
    if not closed:
        end = np.maximum(start, end - 1)  # An interval of zero length keeps its one instant.
    return start, end


def checked_keys(
    names: Iterable[Hashable], spans: list[tuple[Any, Any]]
) -> tuple[str | None, list[Any]]:
    """The one kind of all the endpoints, and their sort keys: start, end, start, end, and so on."""
    keys, first_kind, first_name = [], None, None
    for name, span in zip(names, spans):
        for value in span:
            endpoint = kind_and_key(value)
            if endpoint is None:
                raise DiverseError(
                    f"Interval {brief(name)} has the endpoint {brief(value)}. "
                    "An endpoint must be a finite number, a date or a time."
                )
            kind, key = endpoint
            if first_kind is None:
                first_kind, first_name = kind, name
            if kind != first_kind:
                raise DiverseError(
                    f"Interval {brief(name)} has {kind} ({value}), but interval "
                    f"{brief(first_name)} starts at {first_kind}. Use one kind for all endpoints."
                )
            keys.append(key)
        if keys[-1] < keys[-2]:
            hint = " To pass midnight, use datetimes." if isinstance(span[0], time) else ""
            raise DiverseError(
                f"Interval {brief(name)} ends ({span[1]}) before it starts ({span[0]}).{hint}"
            )
    return first_kind, keys


def kind_and_key(value: Any) -> tuple[str, Any] | None:
    """An endpoint's kind, as messages name it, and an exact number by which to sort it.

    Returns None if the value cannot be an endpoint.
    """
    if type(value) is int:  # The commonest case comes first, for speed.
        return NUMBER, value
    if isinstance(value, np.datetime64 | np.timedelta64):
        return numpy_kind_and_key(value)
    if isinstance(value, float | np.floating):
        return (NUMBER, float(value)) if math.isfinite(value) else None
    if isinstance(value, Decimal):
        return (NUMBER, value) if value.is_finite() else None
    if isinstance(value, Real) and not isinstance(value, bool):
        return NUMBER, int(value) if isinstance(value, Integral) else value
    if isinstance(value, datetime):
        if value != value:  # pandas's missing value, NaT, is a datetime that is unequal to itself.
            return None
        return datetime_kind_and_key(value)
    if isinstance(value, date):
        return "a date", (value - EPOCH.date()).days * NANOSECONDS_IN["D"]
    if isinstance(value, time):
        clock = datetime.combine(EPOCH, value, tzinfo=None) - EPOCH
        offset = value.utcoffset()
        if offset is not None:
            return "a time of day with a UTC offset", nanoseconds(clock - offset)
        zone = f" in {value.tzinfo}" if value.tzinfo else ""  # Without a date, no offset is known.
        return f"a time of day{zone}", nanoseconds(clock)
    if isinstance(value, timedelta):
        return "a duration", nanoseconds(value) + getattr(value, "nanoseconds", 0)
    return None


def datetime_kind_and_key(value: datetime) -> tuple[str, int]:
    """The kind of a datetime, and its nanoseconds since 1970 in real time.

    The datetime itself would be a wrong key. Python compares two in the same time zone by the wall
    clock, which repeats an hour when summer time ends.
    """
    wall = datetime.combine(value.date(), value.time()) - EPOCH
    offset = value.utcoffset()
    key = nanoseconds(wall) + getattr(value, "nanosecond", 0)  # Only pandas has nanoseconds.
    if offset is None:
        return "a datetime without a time zone", key
    return "a datetime with a time zone", key - nanoseconds(offset)


def numpy_kind_and_key(value: Any) -> tuple[str, Any] | None:
    """`kind_and_key` for numpy's datetime64 and timedelta64."""
    unit, step = np.datetime_data(value.dtype)
    is_moment = isinstance(value, np.datetime64)
    if is_moment and unit in ("Y", "M"):  # Years and months have no fixed length.
        return numpy_kind_and_key(value.astype("datetime64[D]"))
    if np.isnat(value) or unit not in NANOSECONDS_IN:
        return None
    key = int(value.astype(np.int64)) * step * NANOSECONDS_IN[unit]
    if not is_moment:
        return "a duration", key
    if unit in ("W", "D"):
        return "a date", key
    return "a datetime without a time zone", key


def nanoseconds(span: timedelta) -> int:
    """A duration in nanoseconds, down to the whole microseconds that Python's own type has."""
    return span // timedelta(microseconds=1) * 1000
