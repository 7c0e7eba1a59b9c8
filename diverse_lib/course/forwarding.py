"""Keeps a released name, such as `ch03.heaviest`, working after its code has moved to `legacy`."""

from collections.abc import Callable, Collection
from importlib import import_module
from typing import Any


def forward_to_legacy(chapter: str, names: Collection[str]) -> Callable[[str], Any]:
    """Make the `__getattr__` of a chapter's package, whose full name is `chapter`.

    Python calls that function for a name which the package does not define (PEP 562). So the
    chapter's module in `legacy` is imported only when a notebook asks for one of these `names`.
    """
    course, _, short_name = chapter.rpartition(".")

    def find(name: str) -> Any:
        if name not in names:
            raise AttributeError(f"module {chapter!r} has no attribute {name!r}")
        return getattr(import_module(f"{course}.legacy.{short_name}"), name)

    return find
