"""Checks on what callers pass in, and an order for their labels."""

import math
import reprlib
from collections.abc import Hashable, Iterable, Set
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, TypeVar

import numpy as np

from .errors import DiverseError

T = TypeVar("T")
LARGEST_NUMBER = 1e150  # Sums and products of such numbers stay far from overflow.

_short = reprlib.Repr()
_short.maxstring = _short.maxother = 80
#: A `repr` that is short enough for a message, however large the value is.
brief = _short.repr


def whole_number(value: Any, name: str, least: int = 0) -> int:
    """`value` as an int, if it is an integer of at least `least`."""
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise DiverseError(f"{name} must be an integer of at least {least}, not {brief(value)}.")
    return int(value)


def real_number(value: Any, name: str) -> float:
    """`value` as a finite int or float."""
    if type(value) not in (int, float):
        if not isinstance(value, Real | Decimal):
            raise DiverseError(f"{name} must be a number, not {brief(value)}.{remedy(value)}")
        value = int(value) if isinstance(value, Integral) else float(value)
    if isinstance(value, float) and not math.isfinite(value):
        raise DiverseError(f"{name} must be finite, not {value}.{remedy(value)}")
    if abs(value) > LARGEST_NUMBER:
        raise DiverseError(f"{name} is beyond {LARGEST_NUMBER:g}. Use a larger unit.")
    return value


def is_missing(value: Any) -> bool:
    """Whether it is None, NaN, NaT or pandas's NA."""
    if value is None or type(value).__name__ == "NAType":
        return True
    # NaN and NaT differ from themselves. For an array the comparison gives an array, not True.
    unequal = value != value
    return unequal is True or unequal is np.True_


def remedy(value: Any) -> str:
    """A sentence to append to a message about a blank or a text where a number should be."""
    if isinstance(value, str):
        return " Convert text first, as with float(text) or .astype(float)."
    if value is not None and is_missing(value):
        return " Fill or drop the blanks first, as with .fillna() or .dropna()."
    return ""


def weight_of(element: Hashable, value: Any) -> float:
    """`value` as the weight of `element`: a finite number that is not negative."""
    if type(value) in (int, float) and 0 <= value <= LARGEST_NUMBER:
        return value  # The usual case skips the formatting of a name, which is slow.
    name = f"The weight of {brief(element)}"
    weight = real_number(value, name)
    if weight < 0:
        raise DiverseError(f"{name} is {weight}, but weights cannot be negative.")
    return weight


def number(value: float) -> str:
    """A number as a sentence shows it: 1,200 for 1200.0, and otherwise eight digits at most."""
    if value == int(value) and abs(value) < 1e18:
        return f"{int(value):,}"
    return f"{value:,.8g}"


def gap_and_slack(gap: Any, slack: Any) -> tuple[float, float]:
    """Check how far from the best cost a solution may be: as a share of it, and as an amount."""
    gap = real_number(gap, "gap")
    if gap < 0:
        raise DiverseError(f"gap is {gap}, but it cannot be negative. For 5%, write 0.05.")
    slack = real_number(slack, "slack")
    if slack < 0:
        raise DiverseError(f"slack is {slack}, but it cannot be negative.")
    return gap, slack


def in_order(labels: Iterable[T]) -> list[T]:
    """Labels of any types, sorted in a way that does not depend on PYTHONHASHSEED."""
    return sorted(labels, key=_sort_key)


def _sort_key(label: Any) -> tuple[int, Any]:
    """Numbers come first, then texts, tuples, sets and the rest, so only like types compare."""
    if isinstance(label, Real):
        return 0, label
    if isinstance(label, str):
        return 1, label
    if isinstance(label, tuple):
        return 2, [_sort_key(part) for part in label]
    if isinstance(label, Set):
        return 3, sorted(_sort_key(part) for part in label)
    return 4, repr(label)
