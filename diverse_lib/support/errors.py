"""The library's errors, and its warnings."""

import inspect
import warnings
from collections.abc import Hashable, Iterable
from typing import Any

PACKAGE = __name__.partition(".")[0]


def warn(message: str) -> None:
    """Warn at the line that called the library, however deep inside it we are."""
    frame, level = inspect.currentframe(), 1
    while frame and str(frame.f_globals.get("__name__")).partition(".")[0] == PACKAGE:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


class DiverseError(ValueError):
    """The input cannot be solved as given. The message names the cause."""


class TooFewSolutions(DiverseError):
    """Fewer than k solutions exist. `solutions` holds all of them."""

    def __init__(self, message: str, solutions: Iterable[frozenset[Hashable]] = ()) -> None:
        super().__init__(message)
        self.solutions = tuple(solutions)


class TooLarge(DiverseError):
    """The work would pass a stated limit. The message names the limit and the way out."""


class WrongExtension(DiverseError):
    """Weighted Extension gave an answer that another of its answers beats.

    `counterexample` contains the whole case.
    """

    counterexample: dict[str, Any]
