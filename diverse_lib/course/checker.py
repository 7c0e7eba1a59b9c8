"""Checks a reader's answer to an exercise, and shows the smallest case on which it fails."""

import copy
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from numbers import Real
from types import GeneratorType
from typing import Any, Literal

import networkx as nx

from ..drawing.canvas import as_html
from ..drawing.palette import BAD, GOOD, MUTED


@dataclass(frozen=True, repr=False)
class Verdict:
    """What a checker says. A notebook shows the message beside a bar in the status's colour."""

    status: Literal["passed", "failed", "unsolved"]
    message: str

    def __repr__(self) -> str:
        return self.message

    def _repr_html_(self) -> str:
        colour = {"passed": GOOD, "failed": BAD, "unsolved": MUTED}[self.status]
        style = f"border-left:4px solid {colour};padding:4px 10px;white-space:pre-wrap"
        return as_html(self.message, style)


def check(
    answer: Callable[..., Any],
    cases: Iterable[tuple[Any, ...]],
    fault: Callable[..., str | None],
) -> Verdict:
    """Call `answer(*case)` on each case; `fault(result, *case)` says what is wrong, if anything.

    An answer that returns None every time has not been written yet.
    """
    failures, tried, written = [], 0, False
    for case in cases:
        tried += 1
        try:
            result = answer(*copy.deepcopy(case))
        except Exception as error:
            written = True
            failures.append((case, f"It raised {type(error).__name__}: {error}"))
            continue
        if result is not None:
            written = True
        if complaint := complaint_about(result, case, fault):
            failures.append((case, complaint))
    if not written:
        return Verdict("unsolved", "Not solved yet: the function returns nothing.")
    if not failures:
        return Verdict("passed", f"✓ Right on all {tried} cases.")
    case, complaint = min(failures, key=lambda failure: len(shown(failure[0])))
    call = f"{getattr(answer, '__name__', 'answer')}({', '.join(map(pasteable, case))})"
    return Verdict(
        "failed", f"✗ Wrong on {len(failures)} of {tried} cases. The smallest:\n{call}\n{complaint}"
    )


def complaint_about(
    result: Any, case: tuple[Any, ...], fault: Callable[..., str | None]
) -> str | None:
    """What the answer returned and why that is wrong, or None if it is right."""
    # `fault` may read a result several times. An iterator would be empty from the second time
    # on, and so would be blamed for a mistake that it does not contain.
    if (iterator := iterator_in(result)) is not None:
        what = "a generator" if isinstance(iterator, GeneratorType) else "an iterator"
        where = "It returned" if iterator is result else "Its result contains"
        return (
            f"{where} {what}, which can be read only once. Where the exercise asks for a "
            "collection, return a set or a list: write set(...) or list(...) around it."
        )
    try:
        reason = fault(result, *case)
    except (TypeError, ValueError, LookupError, AttributeError):
        reason = "That is not the kind of value the exercise asks for."
    return f"It returned {shown(result)}. {reason}" if reason else None


def iterator_in(value: Any) -> Iterator[Any] | None:
    """The value itself if it is a one-shot iterator, or else the first such among its parts."""
    if isinstance(value, Iterator):
        return value
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple | set | frozenset):
        for part in value:
            if (iterator := iterator_in(part)) is not None:
                return iterator
    return None


def same_as(truth: Callable[..., Any]) -> Callable[..., str | None]:
    """The `fault` of an exercise that has one right result."""

    def fault(result: Any, *case: Any) -> str | None:
        expected = truth(*case)
        near = isinstance(expected, float) and isinstance(result, Real)
        right = math.isclose(result, expected, abs_tol=1e-9) if near else result == expected
        return None if right else f"The right result is {shown(expected)}."

    return fault


def shown(value: Any) -> str:
    """A value for a sentence. To keep it short, a frozenset is written like a set."""
    return _source(value, exact=False)


def pasteable(value: Any) -> str:
    """A value as Python source. A frozenset stays one, since an answer may need to hash it."""
    return _source(value, exact=True)


def _source(value: Any, exact: bool) -> str:
    if isinstance(value, nx.Graph):
        return f"nx.{type(value).__name__}({list(value.edges())})"
    if isinstance(value, set | frozenset):
        members = ", ".join(sorted(_source(member, exact) for member in value))
        if exact and isinstance(value, frozenset):
            return f"frozenset({{{members}}})" if value else "frozenset()"
        return f"{{{members}}}" if value else "set()"
    if type(value) in (list, tuple):
        items = ", ".join(_source(item, exact) for item in value)
        if type(value) is list:
            return f"[{items}]"
        return f"({items},)" if len(value) == 1 else f"({items})"
    return repr(value)
