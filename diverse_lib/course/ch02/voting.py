"""The gain of an element as the outcome of a vote among the others."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ...drawing.words import signed


def votes(e: Any, others: Sequence[Collection[Any]], w: Mapping[Any, float]) -> list[float]:
    """Each of the others votes −w(e) if it contains e, and +w(e) if it lacks e."""
    return [-w[e] if e in Y else w[e] for Y in others]


def with_sign(value: float) -> str:
    """A number as a change: +9, −9 or 0."""
    return f"+{signed(value)}" if value > 0 else signed(value)


def votes_written_out(cast: Sequence[float]) -> str:
    """The votes and their sum, as in "+9 −9 −9 = −9"."""
    if len(cast) == 1:
        return with_sign(cast[0])
    return f"{' '.join(map(with_sign, cast))} = {with_sign(sum(cast))}"
