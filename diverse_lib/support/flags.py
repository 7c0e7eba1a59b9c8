"""Reads a row of zeros and ones as flags that mark the elements of a solution.

The row [0, 1] could also list the elements 0 and 1, so some of these functions decide which of
the two the caller means. docs/arrays.md states the rules.
"""

from typing import Any

import numpy as np

from .arrays import Row
from .checks import is_missing
from .errors import DiverseError
from .labels import Elements, no_label, positions, repeated

FLAG_TOLERANCE = 1e-6  # Solvers of integer programs return 0 and 1 to within this.
FLAGS_ADVICE = "If 1 marks a member, pass a numpy array, a series or a frame of dtype bool."


def is_flag(value: Any) -> bool:
    """Whether it is 0, 1, True or False."""
    if isinstance(value, float):
        return abs(value) <= FLAG_TOLERANCE or abs(value - 1) <= FLAG_TOLERANCE
    return isinstance(value, (int, np.integer, np.floating, np.bool_)) and value in (0, 1)


def is_plain_flags(value: Any) -> bool:
    """Whether it is a list, a tuple or a dict that looks like flags.

    Plain containers always list elements, so the caller of such a one deserves a warning.
    """
    if isinstance(value, dict):
        return all(map(is_flag, value.values())) and not all(value.values())
    return isinstance(value, list | tuple) and len(value) > 2 and all(map(is_flag, value))


def must_be_flags(row: Row, elements: Elements) -> bool:
    """Whether a row of zeros and ones cannot be meant as a list of different elements."""
    values, labels = row
    if len(values) > 2 or any(isinstance(v, bool | np.bool_) for v in values):
        return True
    if any(map(is_missing, values)):
        return False  # Blanks pad a list of elements, and turn its integers into floats.
    if len(values) == 2 and (values[0] == values[1] or isinstance(values[0], float)):
        return True
    if elements is None or labels is None or not all(label in elements for label in labels):
        return False
    # The labels are elements. That decides it, unless the values are elements too and the labels
    # are integers, which pandas gives to any series by default.
    values_are_elements = all(v in elements for v in values)
    labels_are_integers = all(type(label) is int for label in labels)
    return not (values_are_elements and labels_are_integers)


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
        # itertuples() puts _1, _2 and so on in place of labels that are not Python names.
        raise DiverseError(f"itertuples() has lost the labels of {name}. Pass the frame itself.")
    elif elements and labels and not any(label in elements for label in labels):
        raise DiverseError(no_label(name, labels, elements))
    elif len(set(labels)) < len(labels):
        raise DiverseError(repeated(name, labels))
    return frozenset(label for label, flag in zip(labels, row.values) if flag > 0.5)
