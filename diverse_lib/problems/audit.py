"""Catches a wrong Weighted Extension by its own answers.

Each answer claims that no allowed solution gains more. Every other answer is a solution, and so a
test of that claim, at the cost of one product of a matrix and a vector.
"""

from typing import Any

import numpy as np

from ..framework.diversity import counts
from ..framework.problem import (
    NOTHING,
    Problem,
    Solution,
    Vector,
    as_problem,
    total,
)
from ..solver.oracle import Oracle
from ..support.checks import brief, in_order, whole_number
from ..support.errors import WrongExtension

TOLERANCE = 1e-9  # As a share of Σ|gain|. A smaller miss may be rounding.
MOST_KEPT, MOST_NUMBERS = 500, 1_000_000  # Of answers, and of numbers in each of the tables.
ROUNDS, CHALLENGES = 40, 6


class Audit:
    """The latest questions and their answers, a row each."""

    def __init__(self, problem: Problem) -> None:
        self.problem, n = problem, len(problem._w)
        rows = int(np.clip(MOST_NUMBERS // (n + 1), 8, MOST_KEPT))
        self.gains, self.signs, self.answers = np.zeros((3, rows, n))  # In is +1, and Ex is −1.
        self.forced, self.claims, self.found = np.zeros(rows), np.zeros(rows), np.zeros(rows, bool)
        self.asked = 0

    def check(self, gain: Vector, include: Solution, exclude: Solution, X: Solution | None) -> None:
        """Raise if an earlier answer beats this one, or this one beats an earlier one."""
        n, now = len(gain), self.asked % len(self.claims)
        self.asked += 1
        self.gains[now], self.answers[now] = gain, counts([X or NOTHING], n)
        self.signs[now] = counts([include], n) - counts([exclude], n)
        self.forced[now], self.found[now] = len(include), X is not None
        self.claims[now] = -np.inf if X is None else total(gain, X) + TOLERANCE * abs(gain).sum()
        kept = slice(self.asked)
        answers, x = self.answers[kept], self.answers[now]
        allowed = self.found[kept] & (answers @ self.signs[now] == len(include))
        for better in np.flatnonzero(allowed & (answers @ gain > self.claims[now])):
            raise self.error(now, better)
        allows = (self.signs[kept] @ x == self.forced[kept]) & self.found[now]
        for beaten in np.flatnonzero(allows & (self.gains[kept] @ x > self.claims[kept])):
            raise self.error(beaten, now)

    def error(self, question: Any, better: Any) -> WrongExtension:
        def named(mask: Any) -> list[Any]:
            return in_order(self.problem._elements[e] for e in np.flatnonzero(mask))

        gain, sign = self.gains[question], self.signs[question]
        given, other = self.answers[question], self.answers[better]
        case: dict[str, Any] = {
            "gain": dict(zip(self.problem._elements, gain.tolist())),
            "include": set(named(sign > 0)),
            "exclude": set(named(sign < 0)),
            "answer": set(named(given)) if self.found[question] else None,
            "better": set(named(other)),
        }
        said, differ = "None", ""
        if self.found[question]:
            said = f"{shown(named(given))}, which gains {gain @ given:.10g}"
            gains = [f"{brief(e)}: {case['gain'][e]:.6g}" for e in named(given != other)]
            differ = f" Where the two differ, the gains were {shown(gains, str)}."
        error = WrongExtension(
            "extend did not return a best solution. With include = "
            f"{shown(named(sign > 0))} and exclude = {shown(named(sign < 0))} it returned {said}. "
            f"But another of its answers, {shown(named(other))}, is allowed too and gains "
            f"{gain @ other:.10g}.{differ} It must be exact for any real gains, also negative and "
            "fractional ones. This error's `counterexample` holds the whole case."
        )
        error.counterexample = case
        return error


class AuditedOracle(Oracle):
    """The oracle of a problem whose Weighted Extension a user has written."""

    audit: Audit | None = None

    def start_audit(self) -> None:
        self.audit, self.auditing = Audit(self.problem), True

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        found = super().extend(gain, include, exclude)
        if self.audit is not None:
            self.audit.check(gain, include, exclude, found)
        return found

    def challenge(self, gain: Vector) -> None:
        best = self.extend(gain, NOTHING, NOTHING) or NOTHING
        for include, exclude in challenges(best, gain, CHALLENGES):
            self.extend(gain, include, exclude)


def shown(items: list[Any], write: Any = brief) -> str:
    more = f", … ({len(items) - 20:,} more)" if len(items) > 20 else ""
    return "{" + ", ".join(map(write, items[:20])) + more + "}"


def challenges(X: Solution, gain: Vector, count: int) -> list[tuple[Solution, Solution]]:
    """In and Ex that lead to X's nearest rivals: ban one of its elements, or force another."""
    order = np.argsort(-gain, kind="stable").tolist()
    banned = [(NOTHING, frozenset({e})) for e in order if e in X]
    forced = [(frozenset({e}), NOTHING) for e in order if e not in X]
    return banned[: count // 2] + forced[: count - count // 2]


def check_extension(problem: Problem, *, seed: int = 0) -> None:
    """Try a problem's Weighted Extension against itself, with random real gains, In and Ex.

    It raises a `DiverseError` with a counterexample, or returns. Passing is evidence, not proof:
    a solution that the function never returns cannot be missed.

    >>> from diverse_lib import Family
    >>> check_extension(Family(["ab", "bc"]))
    """
    problem, rng = as_problem(problem), np.random.default_rng(whole_number(seed, "seed"))
    audit, n = Audit(problem), len(problem._w)

    def ask(gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        audit.check(gain, include, exclude, X := problem._extend(gain, include, exclude))
        return X

    for turn in range(ROUNDS):
        # Mixed, positive or negative gains; small ones show truncation, and near ties a loose gap.
        centre, spread = [(0, 1), (2, 1), (-2, 1), (1, 0.01), (0, 1)][turn % 5]
        gain = rng.normal(centre, spread, n) * [10, 1, 1000, 0.01][turn % 4]
        if (X := ask(gain, NOTHING, NOTHING)) is None:
            continue
        for include, exclude in challenges(X, gain, CHALLENGES):
            ask(gain, include, exclude)
        # X itself answers this question, so None would be wrong.
        fixed = frozenset(np.flatnonzero(rng.random(n) < rng.random() ** 2).tolist())
        ask(rng.permutation(gain), fixed & X, fixed - X)
