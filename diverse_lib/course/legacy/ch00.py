"""What only earlier releases of chapter 00 call."""

from collections.abc import Callable
from typing import Any

from ..ch00.exercises import good_menus, small_stalls
from ..checker import Verdict, check, same_as


def check_in_all(answer: Callable[..., Any]) -> Verdict:
    """The elements that every solution contains."""
    cases = [(menus,) for menus, _, _ in small_stalls()]
    return check(answer, cases, same_as(lambda menus: set.intersection(*menus)))


def check_good_enough(answer: Callable[..., Any]) -> Verdict:
    """The solutions within a slack of the best."""
    cases = [(menus, score, i % 4) for i, (menus, score, _) in enumerate(small_stalls())]
    return check(answer, cases, same_as(good_menus))
