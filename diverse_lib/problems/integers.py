"""Whole numbers in place of floats, for algorithms in which no comparison may be rounded."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ..framework.problem import Vector

Integers = NDArray[np.int64]

# Weights that are not small whole numbers are rounded to multiples of a unit. A smaller unit makes
# a relaxation's bound tighter, and its flow slower. The bound is true for any unit.
UNITS_PER_TYPICAL_WEIGHT = 2**14
MAX_UNITS_PER_WEIGHT = 2**28  # So that sums of many weights stay exact in 64 bits.


def as_integers(values: Iterable[float]) -> list[int]:
    """The values multiplied by one power of two that makes them all whole. Nothing is rounded."""
    ratios = [value.as_integer_ratio() for value in values]
    scale = max((denominator for _, denominator in ratios), default=1)
    return [numerator * (scale // denominator) for numerator, denominator in ratios]


def unit_of(w: Vector) -> float:
    """A unit to whose multiples the weights can be rounded: without any error, if possible."""
    heaviest = float(w.max())
    if (w % 1 == 0).all() and 0 < heaviest < 2**53:
        divisor = float(np.gcd.reduce(w.astype(np.int64)))
        if heaviest <= MAX_UNITS_PER_WEIGHT * divisor:
            return divisor
    typical = float(np.median(w[w > 0])) if w.any() else 1.0
    unit = max(typical / UNITS_PER_TYPICAL_WEIGHT, heaviest / MAX_UNITS_PER_WEIGHT)
    return max(unit, 1e-300)  # Dividing a tiny weight may have given 0.
