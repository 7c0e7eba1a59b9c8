"""The checkers of chapter 04b, which proves that greedy reaches half of the optimum."""

import math
from collections.abc import Callable, Sequence
from itertools import combinations, permutations
from numbers import Real
from typing import Any

from ..checker import Verdict, check
from .routing import capacity

Table = list[list[float]]
TOLERANCE = 1e-9  # For the rounding errors of an answer that computes with floats.


def is_number(value: Any) -> bool:
    return isinstance(value, Real) and math.isfinite(value)


def fractions_fault(result: Any, k: int, n: int, s: int) -> str | None:
    """Why these fractions of the detours are not valid, or None if they are."""
    if result is None or isinstance(result, set | dict | Real) or not all(map(is_number, result)):
        return "Return a list of numbers, with one fraction for each chosen point."
    if len(result) != n:
        return f"The list needs one fraction for each chosen point, so its length must be {n}."
    if min(result) < -TOLERANCE:
        return f"The fraction {min(result)} is negative."
    if abs(sum(result) - 1) > TOLERANCE:
        return f"The fractions sum to {sum(result)}, but a pair needs one whole detour."
    t, most = k - s, capacity(k, n, s)
    for point, fraction in enumerate(result):
        load = (t - 1) * float(fraction)
        kind, terms = "not shared", f"{t - 1} × {float(fraction):.4g}"
        if point < s:
            load += (k - 1) / t
            kind, terms = "shared", f"{k - 1}/{t} + {terms}"
        if load > most + TOLERANCE:
            return (
                f"The chosen point at index {point} is {kind}, so each of its links has the load "
                f"{terms} = {load:.4g}. That exceeds the capacity, {float(most):.4g}."
            )
    return None


def check_detour_shares(answer: Callable[..., Any]) -> Verdict:
    """Check `detour_fractions(k, n, s)`. Any fractions that respect the capacity are right."""
    cases = [(k, n, s) for k in range(2, 10) for n in range(1, k) for s in range(n + 1)]
    return check(answer, cases, fractions_fault)


def metric_fault(d: Table) -> str | None:
    """Why a square table is not a metric with positive distances, or None if it is one."""
    points = range(len(d))
    for a in points:
        if d[a][a] != 0:
            return f"The distance from point {a} to itself must be 0."
    for a, b in combinations(points, 2):
        if d[a][b] <= 0:
            return f"The distance from point {a} to point {b} must be positive."
        if not math.isclose(d[a][b], d[b][a], rel_tol=TOLERANCE):
            return f"The distance from {a} to {b} is {d[a][b]:g}, but the way back is {d[b][a]:g}."
    for a, b, via in permutations(points, 3):
        if d[a][b] > (d[a][via] + d[via][b]) * (1 + TOLERANCE):
            return (
                f"The triangle inequality fails: points {a} and {b} are {d[a][b]:g} apart, but "
                f"the detour through point {via} is only {d[a][via]:g} + {d[via][b]:g}."
            )
    return None


def greedy_points(d: Table, k: int) -> list[int]:
    """The k points that greedy chooses from point 0, with ties going to the lowest number."""
    chosen = [0]
    while len(chosen) < k:
        totals = {x: sum(d[x][y] for y in chosen) for x in range(len(d)) if x not in chosen}
        farthest = max(totals.values())
        chosen.append(min(x for x in totals if totals[x] >= farthest * (1 - TOLERANCE)))
    return chosen


def bad_table_fault(result: Any, k: int) -> str | None:
    """Why greedy does not end with exactly half of the optimum here, or None if it does."""
    if result is None or not all(len(row) == len(result) for row in result):
        return "Return a square table: a list of lists, with a row and a column for each point."
    if not all(is_number(distance) for row in result for distance in row):
        return "Every distance must be a finite number."
    if not k <= len(result) <= 2 * k:
        return f"The table must have between {k} and {2 * k} points, and it has {len(result)}."
    d = [[float(distance) for distance in row] for row in result]
    if reason := metric_fault(d):
        return reason

    def d_sum(points: Sequence[int]) -> float:
        return sum(d[a][b] for a, b in combinations(points, 2))

    chosen, best = greedy_points(d, k), max(combinations(range(len(d)), k), key=d_sum)
    if math.isclose(2 * d_sum(chosen), d_sum(best), rel_tol=TOLERANCE):
        return None
    return (
        f"Greedy chooses the points {chosen}, with d_sum {d_sum(chosen):g}. That is more than "
        f"half of the optimum, {d_sum(best):g}, which the points {list(best)} reach."
    )


def check_bad_for_greedy(answer: Callable[..., Any]) -> Verdict:
    """Check `bad_for_greedy(k)`, by running greedy and brute force on the table it returns."""
    return check(answer, [(k,) for k in range(2, 6)], bad_table_fault)
