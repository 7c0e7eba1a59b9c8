"""The checkers of chapter 05b. `best[s]` is the greatest gain of a solution of size s.

At the price μ, the profit of size s is best[s] − μ·s, which is a line. The sizes of greatest profit
can change only where two lines cross, so the checkers try all those prices, as exact fractions.
"""

import math
import random
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import accumulate, combinations
from numbers import Integral, Real
from typing import Any

from ..checker import Verdict, check


def written(number: Fraction) -> str:
    return str(number).replace("-", "−")


def profit(best: Sequence[int], size: int, price: Fraction) -> Fraction:
    return best[size] - price * size


def crossing(best: Sequence[int], size: int, other: int) -> Fraction:
    """The price at which two sizes have the same profit."""
    return Fraction(best[other] - best[size], other - size)


def winning_prices(best: Sequence[int], size: int) -> list[Fraction]:
    """Those of the crossings, and of the price 0, at which no size has a greater profit."""
    sizes = range(len(best))
    prices = {Fraction(0), *(crossing(best, s, t) for s, t in combinations(sizes, 2))}
    return [
        price
        for price in sorted(prices)
        if all(profit(best, size, price) >= profit(best, s, price) for s in sizes)
    ]


def concave_cases() -> Iterator[tuple[list[int], int]]:
    """Lists in which each step adds no more than the step before, and a size in the interior."""
    for seed in range(40):
        rng = random.Random(seed)
        steps = sorted((rng.randint(-5, 9) for _ in range(2 + seed // 10)), reverse=True)
        yield [0, *accumulate(steps)], rng.randint(1, len(steps) - 1)


def check_price_range(answer: Callable[..., Any]) -> Verdict:
    """Check `price_range(best, r)`: the lowest and the highest price at which size r wins."""

    def fault(result: Any, best: list[int], r: int) -> str | None:
        is_pair = isinstance(result, tuple | list) and len(result) == 2
        if not is_pair or not all(isinstance(x, Real) and math.isfinite(x) for x in result):
            return "Return a pair of finite numbers: the lowest price, and then the highest."
        if result[0] > result[1]:
            return "The lowest price must come first."
        prices = winning_prices(best, r)
        ends = ("lowest", result[0], prices[0]), ("highest", result[1], prices[-1])
        for end, given, right in ends:
            if math.isclose(given, right, abs_tol=1e-9):
                continue
            if prices[0] <= given <= prices[-1]:
                return (
                    f"That is not the {end} price: at the price {written(right)}, size {r} still "
                    f"has the greatest profit, {written(profit(best, r, right))}."
                )
            price = Fraction(float(given)).limit_denominator(10**10)
            winner = max(range(len(best)), key=lambda size: profit(best, size, price))
            return (
                f"At the price {written(price)}, size {r} has the profit "
                f"{written(profit(best, r, price))}, but size {winner} has the greater profit "
                f"{written(profit(best, winner, price))}."
            )
        return None

    return check(answer, concave_cases(), fault)


def any_cases() -> Iterator[tuple[list[int]]]:
    yield ([0, 2, 4],)  # The middle size wins only in a tie.
    yield ([0, 1, 1, 9],)  # Size 1 can beat both its neighbours, and yet never wins.
    yield ([0, 0, 1, 1, 2],)  # Size 2 wins only at the price 1/2.
    yield ([0, 0, 0, 1, 1, 1, 2],)  # Size 3 wins only at 1/3, which no float equals.
    yield ([0, 700, 1300, 1800],)  # The prices may be large.
    for seed in range(45):
        rng = random.Random(seed)
        yield ([0, *(rng.randint(-6, 12) for _ in range(1 + seed // 8))],)


def why_unreachable(best: Sequence[int], size: int) -> str:
    """A smaller size and a larger one, of which one or the other always has a greater profit."""
    smaller = min(range(size), key=lambda s: crossing(best, s, size))
    larger = max(range(size + 1, len(best)), key=lambda s: crossing(best, size, s))
    return (
        f"Size {size} never has the greatest profit: size {smaller} beats it at every price above "
        f"{written(crossing(best, smaller, size))}, and size {larger} beats it at every price "
        f"below {written(crossing(best, size, larger))}."
    )


def check_reachable_sizes(answer: Callable[..., Any]) -> Verdict:
    """Check `reachable_sizes(best)`: the sizes that have the greatest profit at some price."""

    def fault(result: Any, best: list[int]) -> str | None:
        if not isinstance(result, set | frozenset):
            return "Return a set of sizes."
        if not all(isinstance(size, Integral) and 0 <= int(size) < len(best) for size in result):
            return f"A size is a whole number from 0 to {len(best) - 1}."
        for size in range(len(best)):
            prices = winning_prices(best, size)
            if size in result and not prices:
                return why_unreachable(best, size)
            if size not in result and prices:
                price = min(prices, key=abs)
                return (
                    f"Size {size} is missing. At the price {written(price)} its profit is "
                    f"{written(profit(best, size, price))}, and no size has a greater one."
                )
        return None

    return check(answer, any_cases(), fault)
