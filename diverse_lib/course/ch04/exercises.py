"""The checkers of chapter 04."""

import math
import random
from collections.abc import Callable, Iterator
from itertools import combinations, islice
from numbers import Real
from typing import Any, NamedTuple

from ...framework.diversity import sum_diversity
from ..checker import Verdict, check, pasteable, shown

Sets = list[frozenset[str]]
Numbers = dict[str, int]


class Swap(NamedTuple):
    leaves: frozenset[str]
    enters: frozenset[str]
    after: Sets  # The chosen sets once the swap is made.

    def __str__(self) -> str:
        return f"{shown(self.leaves)} for {shown(self.enters)}"


def small_families() -> Iterator[tuple[Sets, Sets, Numbers]]:
    """Chosen sets, the family they come from, and weights. Every other case is a local optimum."""
    for seed in range(300):
        rng = random.Random(seed)
        w = {e: rng.randint(1, 5) for e in "abcde"[: 3 + seed % 3]}
        pool = [frozenset(c) for size in (1, 2, 3) for c in combinations(w, size)]
        family, k = rng.sample(pool, rng.randint(5, 7)), rng.randint(2, 4)
        chosen = family[:k]
        while seed % 2 and (swap := improving_swap(chosen, family, w)):
            chosen = swap.after
        yield chosen, family, w


def every_swap(chosen: Sets, family: Sets) -> Iterator[Swap]:
    """Each way to replace one chosen set by a set that is not chosen."""
    for Y in chosen:
        for X in family:
            if X not in chosen:
                yield Swap(Y, X, [X if Z == Y else Z for Z in chosen])


def improving_swap(chosen: Sets, family: Sets, w: Numbers) -> Swap | None:
    """The first swap that raises d_sum, or None in a local optimum."""
    now = sum_diversity(chosen, w)
    for swap in every_swap(chosen, family):
        if sum_diversity(swap.after, w) > now:
            return swap
    return None


class Top:
    """The `top` of the exercise `best_change`, which is the reader's only view of a family.

    `top(gain)` returns the k + 1 sets of greatest gain, the best first. It may be called k times.
    """

    def __init__(self, family: Sets, k: int) -> None:
        self._family, self._k, self._calls = family, k, 0

    def __call__(self, gain: Numbers) -> Sets:
        self._calls += 1
        if self._calls > self._k:
            raise RuntimeError(f"top may be called only k = {self._k} times.")
        return sorted(self._family, key=lambda X: -sum(gain[e] for e in X))[: self._k + 1]

    def __repr__(self) -> str:
        """The call that makes it anew, so that a failing case can be pasted into the notebook."""
        return f"ch04.Top({pasteable(self._family)}, k={self._k})"


def change_fault(result: Any, chosen: Sets, w: Numbers, score: Numbers, top: Top) -> str | None:
    def total_score(solutions: Sets) -> int:
        return sum(score[e] for X in solutions for e in X)

    def value(solutions: Sets) -> float:
        return sum_diversity(solutions, w) + total_score(solutions)

    best = max(every_swap(chosen, top._family), key=lambda swap: value(swap.after))
    change = value(best.after) - value(chosen)
    if isinstance(result, Real) and math.isclose(result, change, abs_tol=1e-9):
        return None
    return (
        f"The right result is {change}. The best swap is {best}: it takes d_sum from "
        f"{sum_diversity(chosen, w)} to {sum_diversity(best.after, w)}, and the total score from "
        f"{total_score(chosen)} to {total_score(best.after)}."
    )


def check_best_change(answer: Callable[..., Any]) -> Verdict:
    """Check `best_change(chosen, w, score, top)` against a trial of every swap."""
    rng = random.Random(0)
    cases = [
        (chosen, w, {e: rng.randint(1, 9) for e in w}, Top(family, len(chosen)))
        for chosen, family, w in islice(small_families(), 90)
    ]
    return check(answer, cases, change_fault)
