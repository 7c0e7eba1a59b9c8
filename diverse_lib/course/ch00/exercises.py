"""The checkers of chapter 00."""

import random
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import Any

from ...framework.diversity import sum_diversity
from ..checker import Verdict, check, shown
from .strikes import smallest_hitting_sets

Menus = list[set[str]]
Numbers = dict[str, int]


def small_stalls() -> Iterator[tuple[Menus, Numbers, Numbers]]:
    """Three to eight menus of letters, and a score and a weight for each letter."""
    for seed in range(90):
        rng, letters = random.Random(seed), "abcdefg"[: 4 + seed // 24]
        score, w = ({e: rng.randint(1, 9) for e in letters} for _ in range(2))
        pool = [set(c) for c in combinations(letters, 2 + (seed >= 72))]
        yield rng.sample(pool, min(3 + seed % 6, len(pool))), score, w


def total(X: set[str], score: Numbers) -> int:
    return sum(score[e] for e in X)


def check_fewest_strikes(answer: Callable[..., Any]) -> Verdict:
    """Check `fewest_strikes(menus)`, a smallest set of elements that rules out every menu."""

    def fault(result: Any, menus: Menus) -> str | None:
        struck, fewest = set(result), smallest_hitting_sets(menus)[0]
        for X in menus:
            if X.isdisjoint(struck):
                return f"The menu {shown(X)} contains none of these, so it is not ruled out."
        if len(struck) > len(fewest):
            return f"The smaller set {shown(fewest)} also rules out every menu."
        return None

    # Here a is on the most menus, and yet striking it out is wasted: b, c and d are enough.
    trap_for_greedy = [set(X) for X in ("ab", "ac", "ad", "be", "cf", "dg")]
    cases = [(trap_for_greedy,)] + [(menus,) for menus, _, _ in small_stalls()]
    return check(answer, cases, fault)


def check_good_and_varied(answer: Callable[..., Any]) -> Verdict:
    """Check `good_and_varied(menus, score, w, slack, k)`, the most diverse k good menus."""

    def fault(result: Any, menus: Menus, score: Numbers, w: Numbers, slack: int, k: int) -> Any:
        chosen, good = [set(X) for X in result], good_menus(menus, score, slack)
        if len(chosen) != k or sum(X in chosen for X in menus) != k:
            return f"Return a list of k = {k} different menus, each of them one of `menus`."
        for X in chosen:
            if X not in good:
                best_score = max(total(Y, score) for Y in menus)
                return (
                    f"The menu {shown(X)} scores {total(X, score)}, which is more than {slack} "
                    f"below the best score, {best_score}."
                )
        best = list(max(combinations(good, k), key=lambda some: sum_diversity(some, w)))
        found, most = sum_diversity(chosen, w), sum_diversity(best, w)
        if found == most:
            return None
        return f"Its diversity is {found}, but the good menus {shown(best)} have diversity {most}."

    cases = []
    for i, (menus, score, w) in enumerate(small_stalls()):
        k = 2 + i // 6 % 2
        # The slack allows at least k menus and, if it can, leaves out the worst one.
        totals = sorted((total(X, score) for X in menus), reverse=True)
        slack = totals[0] - totals[max(k - 1, len(menus) - 2)]
        cases.append((menus, score, w, slack, k))
    return check(answer, cases, fault)


def good_menus(menus: Menus, score: Numbers, slack: int) -> Menus:
    """The menus whose score is at most `slack` below the best."""
    best = max(total(X, score) for X in menus)
    return [X for X in menus if total(X, score) >= best - slack]
