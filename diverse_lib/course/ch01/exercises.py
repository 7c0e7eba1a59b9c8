"""The checkers of chapters 01 and 01b."""

import random
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, product
from typing import Any

from ...framework.diversity import sum_diversity
from ..checker import Verdict, check, same_as, shown
from .blocks import Place, blocks_apart

Weights = dict[str, int]
Sets = list[set[str]]


def wrong_number(result: Any, expected: float, reason: str) -> str | None:
    """None if the result is the expected number, and otherwise that number with the reason."""
    complaint = same_as(lambda: float(expected))(result)
    if complaint is None:
        return None
    return f"The right result is {expected:g}. {reason}"


def check_most_possible(answer: Callable[..., Any]) -> Verdict:
    """Check `most_possible(w, k)`, the greatest d_sum of any k subsets of the elements."""

    def fault(result: Any, w: Weights, k: int) -> str | None:
        best: Sets = [set() for _ in range(k)]
        for e in w:  # The elements do not affect each other, so each is tried by itself.
            choices = product([{e}, set()], repeat=k)
            for X, part in zip(best, max(choices, key=lambda sets: sum_diversity(sets, w))):
                X.update(part)
        reason = f"The sets {shown(best)} have that d_sum, and no {k} sets have more."
        if k == 1:
            reason = "One set makes no pair."
        return wrong_number(result, sum_diversity(best, w), reason)

    weightings = ({"a": 1}, {"a": 2, "b": 3}, {"a": 4, "b": 0, "c": 7})
    return check(answer, product(weightings, range(1, 8)), fault)


class CountedDistance:
    """The ℓ₁ distance in the plane. It counts its calls, and prints as code that can be pasted."""

    def __init__(self) -> None:
        self.calls = 0

    def __call__(self, a: Place, b: Place) -> int:
        self.calls += 1
        return blocks_apart(a, b)

    def __deepcopy__(self, memo: object) -> "CountedDistance":
        """The answer is given a copy of its case, and its calls must still be counted here."""
        return self

    def __repr__(self) -> str:
        return "lambda a, b: abs(a[0] - b[0]) + abs(a[1] - b[1])"


def check_swap_gain(answer: Callable[..., Any]) -> Verdict:
    """Check `swap_improvement(chosen, y, x, d)`, which may call d at most 2k times."""

    def d_sum(points: Iterable[Place]) -> int:
        return sum(blocks_apart(a, b) for a, b in combinations(points, 2))

    def fault(
        result: Any, chosen: list[Place], y: Place, x: Place, d: CountedDistance
    ) -> str | None:
        before, after = d_sum(chosen), d_sum({*chosen, x} - {y})
        reason = f"Before the swap d_sum is {before}, and after it d_sum is {after}."
        if complaint := wrong_number(result, after - before, reason):
            return complaint
        if d.calls > 2 * len(chosen):
            return (
                f"That is the right number, but it took {d.calls} calls of d, and only "
                f"2k = {2 * len(chosen)} are allowed."
            )
        return None

    return check(answer, swap_cases(), fault)


def swap_cases() -> Iterator[tuple[list[Place], Place, Place, CountedDistance]]:
    """Two to seven chosen points, one of them to leave, another point to enter, and d."""
    rng, places = random.Random(0), [(x, y) for x in range(8) for y in range(8)]
    for k, _ in product(range(2, 8), range(4)):
        x, *chosen = rng.sample(places, k + 1)
        yield chosen, rng.choice(chosen), x, CountedDistance()


def check_surplus(answer: Callable[..., Any]) -> Verdict:
    """Check `surplus(w, p, q)`: across − d_sum(Y) − d_sum(O), for two lists that it cannot see.

    p[e] is the number of sets of Y that contain e, and q[e] is that number for O.
    """
    cases, hidden = [], {}
    for w, chosen, optimal in pairs_of_lists():
        p = {e: sum(e in X for X in chosen) for e in w}
        q = {e: sum(e in X for X in optimal) for e in w}
        cases.append((w, p, q))
        hidden[shown((w, p, q))] = chosen, optimal

    def fault(result: Any, w: Weights, p: Weights, q: Weights) -> str | None:
        chosen, optimal = hidden[shown((w, p, q))]
        across = sum(sum_diversity(pair, w) for pair in product(chosen, optimal))
        first, second = sum_diversity(chosen, w), sum_diversity(optimal, w)
        reason = (
            f"These counts come from Y = {shown(chosen)} and O = {shown(optimal)}, for which "
            f"across = {across:g}, d_sum(Y) = {first:g} and d_sum(O) = {second:g}."
        )
        return wrong_number(result, across - first - second, reason)

    return check(answer, cases, fault)


def pairs_of_lists() -> Iterator[tuple[Weights, Sets, Sets]]:
    """Weights for one to five elements, and two lists of two to five sets each."""
    rng = random.Random(0)
    for size, k, _ in product(range(1, 6), range(2, 6), range(2)):
        w = {e: rng.randint(1, 9) for e in "abcde"[:size]}
        sets = [{e for e in w if rng.random() < 0.5} for _ in range(2 * k)]
        yield w, sets[:k], sets[k:]


def check_best_on_a_line(answer: Callable[..., Any]) -> Verdict:
    """Check `best_on_a_line(xs, k)`, the k numbers with the greatest sum of distances."""

    def d_sum(xs: Iterable[int]) -> int:
        return sum(abs(x - y) for x, y in combinations(xs, 2))

    def fault(result: Any, xs: list[int], k: int) -> str | None:
        if len(result) != k or len(set(result) & set(xs)) != k:
            return f"Return a list of k = {k} different numbers from xs."
        best = sorted(max(combinations(xs, k), key=d_sum))
        if d_sum(result) == d_sum(best):
            return None
        return f"Its d_sum is {d_sum(result)}, but {shown(best)} has d_sum {d_sum(best)}."

    lines = [random.Random(n).sample(range(30), n) for n in range(3, 10)]
    return check(answer, [(xs, k) for xs in lines for k in range(1, len(xs))], fault)
