"""The checkers of chapter 10."""

import random
from collections.abc import Callable, Iterable, Mapping
from itertools import combinations, product
from math import isfinite
from typing import Any

from ...framework.indexing import to_vector
from ...problems.listed import Family
from ...solver.lagrangian import lagrangian_bound
from ...solver.oracle import oracle_for
from ..checker import Verdict, check, same_as, shown


def claim(w: float, k: int, p: float) -> float:
    return max(w * m * (k - m) - p * m for m in range(k + 1))


def check_best_price(answer: Callable[..., Any]) -> Verdict:
    def fault(price: float, weights: list[float], k: int, r: int) -> str | None:
        def bound(p: float) -> float:
            return sum(claim(w, k, p) for w in weights) + k * r * p

        if not isfinite(price):
            return "A price is a real number."
        lowest = min(bound(w * (k - 1 - 2 * m)) for w in weights for m in range(k))
        if bound(price) < lowest + 1e-6:
            return None
        return f"That price proves {bound(price):.8g}, and another proves {lowest:.8g}."

    rng = random.Random(0)
    cases = [
        ([rng.randint(1, 9) + part * rng.randrange(8) for _ in range(n)], k, r)
        for part, n, k in product((0, 1 / 8), (3, 5, 8), (2, 3, 4))
        for r in (1, n // 2 + 1)
    ]
    return check(answer, cases, fault)


class Extend:
    """The reader's only view of a family: a call for each element, and one more."""

    def __init__(self, family: list[frozenset[str]]) -> None:
        self._family, self._calls = family, 0

    def __call__(self, p: Mapping[str, float], include: Iterable[str] = ()) -> Any:
        self._calls += 1
        if self._calls > len(p) + 1:
            raise RuntimeError("extend may be called once for each element, and once more.")
        allowed = filter(frozenset(include).issubset, self._family)
        return max(allowed, key=lambda X: sum(p[e] for e in X), default=None)

    def __repr__(self) -> str:
        return f"<extend of {shown(self._family)}>"


def check_ruled_out(answer: Callable[..., Any]) -> Verdict:
    def truth(p: dict[str, int], gap: int, extend: Extend) -> set[str]:
        cost = {X: sum(p[e] for e in X) for X in extend._family}
        return set(p).difference(*(X for X in cost if cost[X] >= max(cost.values()) - gap))

    def fault(result: Any, *case: Any) -> str | None:
        return same_as(truth)(set(result), *case)

    rng, cases = random.Random(0), []
    for n, gap, _ in product(range(4, 8), range(4), range(4)):
        family = rng.sample([*map(frozenset, combinations("abcdefg"[:n], n // 2))], 2 * n - 4)
        p = {e: rng.randint(-2, 7) for e in sorted(set().union(*family))}
        cases.append((p, gap, Extend(family)))
    return check(answer, cases, fault)


def check_proof(answer: Callable[..., Any]) -> Verdict:
    def fault(prices: dict[Any, float], k: int) -> str | None:
        fan = Family([{"hub", spoke} for spoke in range(2 * k)])
        if missing := [e for e in fan.weights if e not in prices]:
            return f"{missing[0]!r} has no price."
        bound = lagrangian_bound(oracle_for(fan), k, to_vector(fan, prices)).bound
        best = k * (k - 1)
        return None if bound < best + 1e-6 else f"These prove {bound:.6g}; the optimum is {best}."

    return check(answer, [(k,) for k in range(2, 10)], fault)
