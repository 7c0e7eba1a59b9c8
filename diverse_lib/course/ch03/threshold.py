"""The exercise of chapter 03 that lists every solution whose gain reaches a threshold."""

import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import wraps
from typing import Any

from ...drawing.words import signed
from ..checker import Verdict, check, shown
from ..subsets import subsets

Gain = Mapping[Any, float]
RUNAWAY_CALLS = 2000  # Far more than any case needs, so that an endless loop comes to an end.


def total(X: Iterable[Any], gain: Gain) -> float:
    return sum(gain[e] for e in X)


class ListSolver:
    """Answers Weighted Extension by trying every solution in a list."""

    def __init__(self, solutions: Iterable[Iterable[Any]]) -> None:
        self.solutions = [frozenset(X) for X in solutions]

    def __call__(
        self, gain: Gain, include: Iterable[Any] = (), exclude: Iterable[Any] = ()
    ) -> frozenset[Any] | None:
        required, forbidden = set(include), set(exclude)
        allowed = [X for X in self.solutions if required <= X and not forbidden & X]
        return max(allowed, key=lambda X: total(X, gain), default=None)

    def __repr__(self) -> str:
        return f"ch03.solver_for({shown(self.solutions)})"


def solver_for(solutions: Iterable[Iterable[Any]]) -> ListSolver:
    """The function `extend(gain, include, exclude)` of the problem that has just these solutions.

    >>> extend = solver_for([{"a"}, {"a", "b"}])
    >>> extend({"a": 2, "b": -1}, set(), set())
    frozenset({'a'})
    """
    return ListSolver(solutions)


def threshold_cases() -> Iterator[tuple[ListSolver, dict[str, int], float]]:
    """Families of sets of any size. A threshold equals a solution's gain, or lies just above it."""
    yield solver_for([]), {"a": 1, "b": 2}, 0
    for seed in range(72):
        rng = random.Random(seed)
        gain = {e: rng.randint(-6, 9) for e in "abcdef"[: 2 + seed // 15]}
        every = subsets(gain)
        family = rng.sample(every, rng.randint(2, min(len(every), 24)))
        totals = sorted((total(X, gain) for X in family), reverse=True)
        threshold = rng.choice(totals[:6]) + rng.choice([0, 0, 1])
        yield solver_for(family), gain, threshold


def wrong_list(result: Any, extend: ListSolver, gain: Gain, threshold: float) -> str | None:
    """Why `result` is not the list of the solutions that reach the threshold, if it is not."""
    if not isinstance(result, list | tuple | set):
        return "Return a list of solutions. If no solution reaches the threshold, the list is []."
    if not all(isinstance(X, set | frozenset) for X in result):
        return "Each entry of the list must be a solution, that is, a set of elements."
    listed = [frozenset(X) for X in result]
    for X in listed:
        if X not in extend.solutions:
            return f"The set {shown(X)} is not a solution."
        if total(X, gain) < threshold:
            return f"The gain of {shown(X)} is {signed(total(X, gain))}, below the threshold."
        if listed.count(X) > 1:
            return (
                f"The solution {shown(X)} is listed {listed.count(X)} times. "
                "No solution may lie in two branches."
            )
    for X in extend.solutions:
        if total(X, gain) >= threshold and X not in listed:
            return (
                f"The solution {shown(X)} is missing. "
                f"Its gain is {signed(total(X, gain))}, which reaches the threshold."
            )
    return None


def check_all_at_least(answer: Callable[..., Any]) -> Verdict:
    """Check `all_at_least(extend, gain, threshold)`: its list, and how often it calls `extend`."""
    calls = 0  # Made by the latest run of the answer, which is the one that `fault` judges.

    @wraps(answer)
    def counting_answer(extend: ListSolver, gain: Gain, threshold: float) -> Any:
        nonlocal calls
        calls = 0

        def counting_extend(*arguments: Any, **keywords: Any) -> frozenset[Any] | None:
            nonlocal calls
            calls += 1
            if calls > RUNAWAY_CALLS:
                raise RuntimeError(
                    f"extend was called more than {RUNAWAY_CALLS} times. "
                    "Does a new branch still contain the solution that it was split around?"
                )
            return extend(*arguments, **keywords)

        return answer(counting_extend, gain, threshold)

    def fault(result: Any, extend: ListSolver, gain: Gain, threshold: float) -> str | None:
        if complaint := wrong_list(result, extend, gain, threshold):
            return complaint
        limit = 1 + len(gain) * len(result)
        if calls > limit:
            return (
                f"The list is right, but it took {calls} calls of extend, and the limit is "
                f"1 + {len(gain)} · {len(result)} = {limit}. "
                "A branch whose best solution is below the threshold need not be split."
            )
        return None

    return check(counting_answer, threshold_cases(), fault)
