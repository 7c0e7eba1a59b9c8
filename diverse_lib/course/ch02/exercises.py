"""The checkers of chapter 02."""

import random
from collections.abc import Callable, Iterator, Mapping
from itertools import combinations
from typing import Any

from ...drawing.words import signed
from ...framework.diversity import reweight
from ..checker import Verdict, check, shown
from .reweighting import distances_to
from .voting import votes, with_sign


def small_cases() -> Iterator[tuple[list[set[str]], dict[str, int], random.Random]]:
    """Two to five sets, weights, and a source of further choices."""
    for seed in range(48):
        rng = random.Random(seed)
        w = {e: rng.randint(1, 9) for e in "abcdef"[: 3 + seed // 12]}
        pool = [set(c) for size in (1, 2, 3) for c in combinations(w, size)]
        yield rng.sample(pool, 2 + seed % 4), w, rng


def check_farthest_of_size(answer: Callable[..., Any]) -> Verdict:
    """Check `farthest_of_size(others, w, r)`, the r elements that are farthest from the others."""

    def fault(result: Any, others: list[Any], w: dict[str, int], r: int) -> str | None:
        sets = map(frozenset, combinations(w, r))
        totals = {X: sum(distances_to(X, others, w)) for X in sets}
        found, best = frozenset(result), max(totals, key=lambda X: totals[X])
        if len(result) != r or found not in totals:
            return f"Return a set that contains exactly r = {r} of the keys of w."
        if totals[found] == totals[best]:
            return None
        return (
            f"Its distances to the others sum to {totals[found]}, but those of {shown(best)} sum "
            f"to {totals[best]}."
        )

    cases = [(others, w, rng.randint(1, len(w) - 1)) for others, w, rng in small_cases()]
    return check(answer, cases, fault)


def check_updated(answer: Callable[..., Any]) -> Verdict:
    """Check `updated(gain, w, old, new)`, the gains after one of the others is replaced."""

    def fault(result: Any, gain: Any, w: dict[str, int], old: set[str], new: set[str]) -> Any:
        if not isinstance(result, Mapping) or set(result) != set(w):
            return "Return a dict with the same keys as w."
        for e in w:
            old_vote, new_vote = votes(e, [old, new], w)
            expected = gain[e] - old_vote + new_vote
            if result[e] != expected:
                return (
                    f"The gain of {e!r} should be {signed(expected)}. It was {signed(gain[e])}, "
                    f"and old's vote of {with_sign(old_vote)} is replaced by new's vote of "
                    f"{with_sign(new_vote)}."
                )
        return None

    cases = [(reweight([old, *rest], w), w, old, new) for (old, new, *rest), w, _ in small_cases()]
    return check(answer, cases, fault)
