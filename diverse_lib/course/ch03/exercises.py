"""The checkers of chapter 03 for one extension and for one split."""

import random
from collections.abc import Callable, Iterator
from typing import Any

from ...drawing.words import signed
from ..checker import Verdict, check, shown
from ..subsets import subsets


def small_branches() -> Iterator[tuple[list[str], set[str], set[str], random.Random]]:
    """Elements, a disjoint In and Ex, and a source of further choices."""
    for seed in range(60):
        rng = random.Random(seed)
        elements = list("abcdef"[: 2 + seed // 12])
        fate = {e: rng.choice(["in", "ex", "free", "free", "free"]) for e in elements}
        include, exclude = ({e for e in elements if fate[e] == f} for f in ("in", "ex"))
        yield elements, include, exclude, rng


def broken_constraint(X: frozenset[Any], include: set[str], exclude: set[str]) -> str | None:
    """Which constraint the set X breaks, as the end of a sentence, or None if it obeys all."""
    if missing := include - X:
        return f"lacks {shown(min(missing))}, which is required"
    if forbidden := exclude & X:
        return f"contains {shown(min(forbidden))}, which is forbidden"
    return None


def check_best_subset(answer: Callable[..., Any]) -> Verdict:
    """Check `best_subset(gain, include, exclude, r)` against every set of r elements."""

    def fault(result: Any, gain: Any, include: set[str], exclude: set[str], r: int) -> str | None:
        allowed = (X for X in subsets(gain) if len(X) == r and include <= X and not exclude & X)
        totals = {X: sum(gain[e] for e in X) for X in allowed}
        if not totals:
            if result is None:
                return None
            reason = "More" if len(include) > r else "Fewer"
            which = "required" if len(include) > r else "allowed"
            return f"{reason} than r = {r} elements are {which}, so the right result is None."
        best = max(totals, key=totals.__getitem__)
        better = f"{shown(best)} obeys the constraints and has the gain {signed(totals[best])}"
        if result is None:
            return f"But there is a solution: {better}."
        X = frozenset(result)
        if not X.issubset(gain):
            return "Return a set of elements, which are the keys of gain."
        if broken := broken_constraint(X, include, exclude):
            return f"That set {broken}."
        if len(X) != r:
            return f"The size of that set is {len(X)}, and it must be r = {r}."
        if totals[X] < totals[best]:
            return f"Its gain is {signed(totals[X])}, but {better}."
        return None

    cases = [
        ({e: rng.randint(-9, 9) for e in elements}, include, exclude, rng.randint(1, 3))
        for elements, include, exclude, rng in small_branches()
    ]
    return check(answer, cases, fault)
