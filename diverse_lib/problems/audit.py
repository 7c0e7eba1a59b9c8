"""Catches a wrong Weighted Extension by its own answers.

Each answer claims that no allowed solution gains more. Every other answer is a solution, and so a
test of that claim, at the cost of one product of a matrix and a vector.
"""

from typing import Any

import numpy as np

from ..framework.diversity import counts
from ..framework.problem import NOTHING, Problem, Solution, Vector, as_problem, total
from ..solver.oracle import Oracle
from ..support.checks import brief, in_order, whole_number
from ..support.errors import WrongExtension

TOLERANCE = 1e-9  # As a share of Σ|gain|. A smaller miss may be rounding.
#: An audit remembers at most so many questions, and so many numbers in each of its tables.
#: A longer memory catches more mistakes, but makes every call slower.
MAX_QUESTIONS, MAX_NUMBERS = 500, 1_000_000
CHALLENGES = 6  # The follow-up questions that look for a better solution near an answer.
MAX_SHOWN = 20  # A message names at most so many elements of a set.

CHECK_ROUNDS = 40  # `check_extension` tries so many random gains.
#: Their mean and standard deviation: mixed signs, positive, negative, and nearly equal. Nearly
#: equal gains expose a solver that stops when it is close to the optimum.
GAIN_DISTRIBUTIONS = [(0, 1), (2, 1), (-2, 1), (1, 0.01), (0, 1)]
#: Their scale. Small gains expose a function that rounds them to integers.
GAIN_SCALES = [10, 1, 1000, 0.01]


class Audit:
    """The latest questions and their answers. Each takes a row, and replaces the oldest."""

    def __init__(self, problem: Problem) -> None:
        self.problem, n = problem, len(problem._w)
        rows = int(np.clip(MAX_NUMBERS // (n + 1), 8, MAX_QUESTIONS))
        self.asked = 0
        self.gains = np.zeros((rows, n))
        #: +1 for a required element and −1 for a forbidden one. A question allows the 0/1 vector
        #: x exactly if signs·x is the number of required elements.
        self.signs, self.required = np.zeros((rows, n)), np.zeros(rows)
        #: The answer as a 0/1 vector, and whether it was a solution and not None.
        self.answers, self.found = np.zeros((rows, n)), np.zeros(rows, bool)
        #: The answer claims that no allowed solution has a greater gain than this.
        self.claims = np.zeros(rows)

    def check(self, gain: Vector, include: Solution, exclude: Solution, X: Solution | None) -> None:
        """Record the answer X. Raise if an earlier answer beats it, or it beats an earlier one."""
        n, row = len(gain), self.asked % len(self.claims)
        self.asked += 1
        self.gains[row] = gain
        self.signs[row] = counts([include], n) - counts([exclude], n)
        self.required[row] = len(include)
        self.answers[row], self.found[row] = counts([X or NOTHING], n), X is not None
        self.claims[row] = -np.inf if X is None else total(gain, X) + TOLERANCE * abs(gain).sum()

        filled = slice(self.asked)
        answers, x = self.answers[filled], self.answers[row]
        allowed_here = self.found[filled] & (answers @ self.signs[row] == len(include))
        better = allowed_here & (answers @ gain > self.claims[row])
        if better.any():
            raise self.error(row, int(better.argmax()))
        if X is not None:
            allows_x = self.signs[filled] @ x == self.required[filled]
            beaten = allows_x & (self.gains[filled] @ x > self.claims[filled])
            if beaten.any():
                raise self.error(int(beaten.argmax()), row)

    def error(self, question: int, better: int) -> WrongExtension:
        """The error for the question in one row, whose answer is beaten by that in another."""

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
        returned, difference = "None", ""
        if self.found[question]:
            returned = f"{shown(named(given))}, which gains {gain @ given:.10g}"
            gains = [f"{brief(e)}: {case['gain'][e]:.6g}" for e in named(given != other)]
            difference = f" Where the two differ, the gains were {shown(gains, str)}."
        error = WrongExtension(
            f"extend did not return a best solution. With include = {shown(named(sign > 0))} "
            f"and exclude = {shown(named(sign < 0))} it returned {returned}. "
            f"But another of its answers, {shown(named(other))}, is allowed too and gains "
            f"{gain @ other:.10g}.{difference} It must be exact for any real gains, also negative "
            "and fractional ones. This error's `counterexample` contains the whole case."
        )
        error.counterexample = case
        return error


class AuditedOracle(Oracle):
    """The oracle of a problem whose Weighted Extension a user has written."""

    audit: Audit | None = None

    def start_audit(self) -> None:
        """Compare all later answers with each other."""
        self.audit = Audit(self.problem)
        self.auditing = True

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """The user's answer, which is checked if the audit has started."""
        found = super().extend(gain, include, exclude)
        if self.audit is not None:
            self.audit.check(gain, include, exclude, found)
        return found

    def challenge(self, gain: Vector) -> None:
        """Ask for the rivals of the best solution, so that the audit can compare them with it."""
        best = self.extend(gain, NOTHING, NOTHING) or NOTHING
        for include, exclude in challenges(best, gain, CHALLENGES):
            self.extend(gain, include, exclude)


def shown(items: list[Any], write: Any = brief) -> str:
    """The items in braces, shortened if they are many."""
    more = f", … ({len(items) - MAX_SHOWN:,} more)" if len(items) > MAX_SHOWN else ""
    return "{" + ", ".join(map(write, items[:MAX_SHOWN])) + more + "}"


def challenges(X: Solution, gain: Vector, count: int) -> list[tuple[Solution, Solution]]:
    """Pairs (In, Ex) that lead to X's rivals: each forbids an element of X, or requires another."""
    order = np.argsort(-gain, kind="stable").tolist()
    forbidding = [(NOTHING, frozenset({e})) for e in order if e in X]
    requiring = [(frozenset({e}), NOTHING) for e in order if e not in X]
    return forbidding[: count // 2] + requiring[: count - count // 2]


def check_extension(problem: Problem, *, seed: int = 0) -> None:
    """Test the `extend` function of a problem on random questions.

    Every answer claims to be the best allowed solution. This asks a few hundred questions, with
    random gains and with random required and forbidden elements, and checks that no answer beats
    another one's claim. Passing is evidence and not proof: if the function never returns a certain
    solution, nothing can show that it is missing.

    Parameters
    ----------
    problem : Problem
        Usually a `Custom` problem.
    seed : int, default 0
        Chooses the questions.

    Raises
    ------
    DiverseError
        If an answer ignores `include` or `exclude`, contains an unknown element, or is not the
        best. In the last case, the error's `counterexample` is a dict with the keys "gain",
        "include", "exclude", "answer" and "better".

    Examples
    --------
    This function should pick the one best letter, but it forgets that gains can be negative.

    >>> from diverse_lib import Custom, DiverseError
    >>> def best_letter(gain, include, exclude):
    ...     allowed = sorted(include or gain.keys() - exclude)
    ...     if len(include) > 1 or not allowed:
    ...         return None
    ...     return {max(allowed, key=lambda letter: abs(gain[letter]))}
    >>> try:
    ...     check_extension(Custom(dict.fromkeys("abc", 1), best_letter))
    ... except DiverseError as error:
    ...     print(str(error).split(".")[0])
    extend did not return a best solution
    """
    problem, rng = as_problem(problem), np.random.default_rng(whole_number(seed, "seed"))
    audit, n = Audit(problem), len(problem._w)

    def ask(gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        X = problem._extend(gain, include, exclude)
        audit.check(gain, include, exclude, X)
        return X

    for turn in range(CHECK_ROUNDS):
        mean, deviation = GAIN_DISTRIBUTIONS[turn % len(GAIN_DISTRIBUTIONS)]
        gain = rng.normal(mean, deviation, n) * GAIN_SCALES[turn % len(GAIN_SCALES)]
        X = ask(gain, NOTHING, NOTHING)
        if X is None:
            continue
        for include, exclude in challenges(X, gain, CHALLENGES):
            ask(gain, include, exclude)
        # Fix some elements as they are in X. Then X is allowed, so None would be a wrong answer.
        fixed = frozenset(np.flatnonzero(rng.random(n) < rng.random() ** 2).tolist())
        ask(rng.permutation(gain), fixed & X, fixed - X)
