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
UNITS: dict[str, int | Fraction] = {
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


def ranks(
    names: Iterable[Hashable], spans: list[tuple[Any, Any]], closed: bool | None
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Closed integer intervals that overlap exactly as `spans` do."""
    keys, first_kind, first_name = [], None, None
    for name, span in zip(names, spans):
        for value in span:
            if (found := position(value)) is None:
                raise DiverseError(
                    f"Interval {brief(name)} has the endpoint {brief(value)}. "
                    "An endpoint must be a finite number, a date or a time."
                )
            kind, key = found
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
    rank = {key: 2 * i for i, key in enumerate(sorted(set(keys)))}
    start, end = np.array([rank[key] for key in keys], dtype=np.intp).reshape(-1, 2).T
    closed = first_kind in (NUMBER, None) if closed is None else closed
    return start, end if closed else np.maximum(start, end - 1)


def position(value: Any) -> tuple[str, Any] | None:
    """The kind of an endpoint and an exact number that orders it, or None if it is no endpoint."""
    if type(value) is int:
        return NUMBER, value
    if isinstance(value, np.datetime64 | np.timedelta64):
        return numpy_position(value)
    if isinstance(value, float | np.floating):
        return (NUMBER, float(value)) if math.isfinite(value) else None
    if isinstance(value, Decimal):
        return (NUMBER, value) if value.is_finite() else None
    if isinstance(value, Real) and not isinstance(value, bool):
        return NUMBER, int(value) if isinstance(value, Integral) else value
    if isinstance(value, datetime):
        return None if value != value else moment(value)  # pandas's NaT is a datetime.
    if isinstance(value, date):
        return "a date", (value - EPOCH.date()).days * UNITS["D"]
    if isinstance(value, time):
        clock = datetime.combine(EPOCH, value, tzinfo=None) - EPOCH
        if (offset := value.utcoffset()) is not None:
            return "a time of day with a UTC offset", nanoseconds(clock - offset)
        zone = f" in {value.tzinfo}" if value.tzinfo else ""  # Without a date, no offset is known.
        return f"a time of day{zone}", nanoseconds(clock)
    if isinstance(value, timedelta):
        return "a duration", nanoseconds(value) + getattr(value, "nanoseconds", 0)
    return None


def moment(value: datetime) -> tuple[str, int]:
    """Python compares within a zone by the wall clock, which repeats an hour each autumn."""
    wall = datetime.combine(value.date(), value.time()) - EPOCH
    offset = value.utcoffset()
    kind = "a datetime without a time zone" if offset is None else "a datetime with a time zone"
    return kind, nanoseconds(wall - (offset or timedelta())) + getattr(value, "nanosecond", 0)


def numpy_position(value: Any) -> tuple[str, Any] | None:
    unit, step = np.datetime_data(value.dtype)
    is_moment = isinstance(value, np.datetime64)
    if is_moment and unit in "YM":
        return numpy_position(value.astype("datetime64[D]"))
    if np.isnat(value) or unit not in UNITS:
        return None
    kind = "a date" if unit in "WD" else "a datetime without a time zone"
    return kind if is_moment else "a duration", int(value.astype(np.int64)) * step * UNITS[unit]


def nanoseconds(span: timedelta) -> int:
    return span // timedelta(microseconds=1) * 1000
