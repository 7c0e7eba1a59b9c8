"""Numbers and lists as a label or a sentence shows them."""

from collections.abc import Sequence
from typing import Any

from ..support.checks import number


def signed(value: float) -> str:
    """A number with a true minus sign."""
    return number(value).replace("-", "−")


def listing(words: Sequence[str]) -> str:
    """One word or more, as in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def element_name(element: Any) -> str:
    """An edge as Fig–Ginger, a parallel one as Fig–Ginger (2), and anything else as it prints."""
    if not isinstance(element, tuple) or len(element) not in (2, 3):
        return str(element)
    u, v, *key = element
    return f"{u}–{v} ({key[0]})" if key else f"{u}–{v}"
