"""The library's errors, and its warnings."""

import inspect
import warnings
from collections.abc import Hashable, Iterable
from typing import Any

PACKAGE = __name__.partition(".")[0]


def warn(message: str) -> None:
    """Give a warning that points at the caller's line, and not at a line of the library."""
    frame, level = inspect.currentframe(), 1
    while frame and str(frame.f_globals.get("__name__")).partition(".")[0] == PACKAGE:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


class DiverseError(ValueError):
    """The input cannot be solved as given. The message names the cause.

    It is a `ValueError`, and the base class of `TooFewSolutions` and `TooLarge`.

    Examples
    --------
    >>> import diverse_lib as dl
    >>> try:
    ...     dl.Family([{"a"}, {"b"}], weights={"a": -1})
    ... except dl.DiverseError as error:
    ...     print(error)
    The weight of 'a' is -1, but weights cannot be negative.
    """


class TooFewSolutions(DiverseError):
    """The problem has fewer than k solutions. The error contains all that it has.

    Parameters
    ----------
    message : str
        How many solutions there are, and what to change to get more.
    solutions : iterable of frozenset, optional
        The solutions that exist.

    Attributes
    ----------
    solutions : tuple of frozenset
        Every solution of the problem. It is empty if the problem is infeasible.

    Examples
    --------
    >>> import diverse_lib as dl
    >>> try:
    ...     solutions = dl.diverse(dl.Family([{"a"}, {"b"}]), k=5).solutions
    ... except dl.TooFewSolutions as error:
    ...     solutions = error.solutions
    >>> len(solutions)
    2
    """

    def __init__(self, message: str, solutions: Iterable[frozenset[Hashable]] = ()) -> None:
        super().__init__(message)
        self.solutions = tuple(solutions)


class TooLarge(DiverseError):
    """The work would pass a stated limit. The message names the limit, and what to do instead.

    The library raises it where it would otherwise run for hours or exhaust the memory, most often
    for ``method="exact"``. docs/api.md lists the limits.

    Examples
    --------
    >>> import diverse_lib as dl
    >>> many = dl.Family([{i} for i in range(4000)])
    >>> try:
    ...     result = dl.diverse(many, k=3, method="exact")
    ... except dl.TooLarge:
    ...     result = dl.diverse(many, k=3)
    >>> result.method
    'auto'
    """


class WrongExtension(DiverseError):
    """Weighted Extension gave an answer that another of its answers beats.

    `counterexample` is a dict of the `gain`, `include` and `exclude` that it was given, its
    `answer`, and a `better` solution.
    """

    counterexample: dict[str, Any]
