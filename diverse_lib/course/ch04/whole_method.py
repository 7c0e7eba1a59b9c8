"""The exercise in which the reader writes the whole method: greedy, and then local search."""

import random
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import cache
from itertools import combinations
from string import ascii_lowercase
from typing import Any

from ...framework.diversity import reweight
from ...framework.search import rounds
from ..ch03.threshold import Gain, ListSolver, total
from ..checker import Verdict, check, shown
from ..subsets import subsets
from .exercises import Numbers, Sets, every_swap

#: An eager Lawler needs at most 320 calls for a round, and the large families have 15,504 sets.
MAX_CALLS = 5000
Chosen = frozenset[frozenset[str]]


def d_sum(chosen: Iterable[frozenset[str]], w: Numbers) -> int:
    return sum(w[e] for X, Y in combinations(chosen, 2) for e in X ^ Y)


class HiddenFamily(ListSolver):
    """The reader's `extend` for a small family. It refuses to be called without end."""

    calls = 0

    def __call__(
        self, gain: Gain, include: Iterable[Any] = (), exclude: Iterable[Any] = ()
    ) -> frozenset[Any] | None:
        self.calls += 1
        if self.calls > MAX_CALLS:
            raise RuntimeError(
                f"extend was called more than {MAX_CALLS:,} times. Do not list all the solutions, "
                "and stop when no swap improves d_sum."
            )
        return self.best(gain, set(include), set(exclude))

    def best(self, gain: Gain, include: set[str], exclude: set[str]) -> frozenset[str] | None:
        return super().__call__(gain, include, exclude)

    def __repr__(self) -> str:
        """A call that can be pasted into notebook 04, which does not import chapter 03."""
        return super().__repr__().replace("ch03.", "ch04.", 1)

    def contains(self, X: frozenset[str]) -> bool:
        return X in self.solutions

    def optimum(self, w: Numbers, k: int) -> int:
        return max(d_sum(chosen, w) for chosen in combinations(self.solutions, k))

    def newcomers(self, chosen: Sets, w: Numbers) -> Sets:
        """Some solutions, among which is the newcomer of a best swap."""
        return self.solutions


class AllOfSize(HiddenFamily):
    """Every set of `size` of the letters: a family that is too large to list."""

    def __init__(self, letters: str, size: int) -> None:
        self.letters, self.size = letters, size

    def best(self, gain: Gain, include: set[str], exclude: set[str]) -> frozenset[str] | None:
        free = [e for e in self.letters if e not in include and e not in exclude]
        missing = self.size - len(include)
        if include & exclude or not 0 <= missing <= len(free):
            return None
        return frozenset(include).union(sorted(free, key=lambda e: -gain[e])[:missing])

    def contains(self, X: frozenset[str]) -> bool:
        return len(X) == self.size and X.issubset(self.letters)

    def optimum(self, w: Numbers, k: int) -> int:
        """The weights of `large_cases` are so alike that k disjoint, heavy sets are best."""
        return (k - 1) * sum(sorted(w.values(), reverse=True)[: k * self.size])

    def newcomers(self, chosen: Sets, w: Numbers) -> Sets:
        """For each Y, the k + 1 sets of greatest gain against the others."""
        found, k = [], len(chosen)
        for Y in chosen:
            gain = reweight([Z for Z in chosen if Z != Y], w)
            letters = sorted(self.letters, key=lambda e: -gain[e])[: self.size + k]
            sets = sorted(combinations(letters, self.size), key=lambda X: -total(X, gain))
            found += [frozenset(X) for X in sets[: k + 1]]
        return found

    def __repr__(self) -> str:
        return f"ch04.solver_for(combinations({self.letters!r}, {self.size}))"


def best_of(options: Iterable[Chosen], value: Callable[[Chosen], int]) -> set[Chosen]:
    """All the options that tie for the greatest value."""
    values = {option: value(option) for option in options}
    greatest = max(values.values(), default=0)
    return {option for option in values if values[option] == greatest}


def always_settles(family: Sets, w: Numbers, k: int) -> bool:
    """Whether Algorithm 1 ends in a local optimum, from any first solution and with any ties."""
    value = cache(lambda chosen: d_sum(chosen, w))
    states = {frozenset([X]) for X in family}
    for _ in range(k - 1):
        grown: set[Chosen] = set()
        for chosen in states:
            grown |= best_of((chosen | {X} for X in family if X not in chosen), value)
        states = grown
    for _ in range(rounds(k) + 1):  # The extra pass finds the runs that the limit cuts short.
        improved: set[Chosen] = set()
        for chosen in states:
            swapped = (frozenset(swap.after) for swap in every_swap(list(chosen), family))
            improved |= best_of((after for after in swapped if value(after) > value(chosen)), value)
        states = improved
    return not states


def small_cases() -> Iterator[tuple[HiddenFamily, Numbers, int]]:
    """Families of sets of all sizes, so that one set can contain another."""
    for seed in range(160):
        rng = random.Random(seed)
        w = {e: rng.randint(1, 9) for e in "abcdef"[: 2 + min(seed // 12, 4)]}
        every, k = subsets(w), 2 + seed % 3
        family = rng.sample(every, rng.randint(k, min(len(every), 11)))
        if k == 2 or always_settles(family, w, k):
            yield HiddenFamily(family), w, k


def large_cases() -> Iterator[tuple[HiddenFamily, Numbers, int]]:
    """Here greedy's sets are disjoint, and one swap, of its first set, leads to the optimum."""
    letters = ascii_lowercase[:20]
    for k in 2, 3, 4:
        rng = random.Random(k)
        yield AllOfSize(letters, 5), {e: rng.randint(5, 9) for e in letters}, k


def method_fault(result: Any, family: HiddenFamily, w: Numbers, k: int) -> str | None:
    """Why `result` is not what the method promises, or None if it is."""
    if not isinstance(result, list | tuple | set | frozenset):
        return "Return a list of k solutions."
    chosen = [frozenset(X) for X in result]
    if len(chosen) != k:
        return f"The list must have k = {k} solutions, and it has {len(chosen)}."
    for X in chosen:
        if not family.contains(X):
            return f"But {shown(X)} is not a solution."
        if chosen.count(X) > 1:
            return f"The solutions must be distinct, but {shown(X)} is repeated."
    now, optimum = d_sum(chosen, w), family.optimum(w, k)
    guarantee = max(1 - Fraction(2, k), Fraction(1, 2))
    if now < guarantee * optimum:
        return f"Its d_sum is {now}, which is less than {guarantee} of the optimum, {optimum}."
    if k == 2:  # Algorithm 1 has no rounds for k = 2, so it promises no local optimum.
        return None
    for swap in every_swap(chosen, family.newcomers(chosen, w)):
        if (after := d_sum(swap.after, w)) > now:
            return (
                f"This is not a local optimum: swapping {swap} raises d_sum from {now} to {after}."
            )
    return None


def check_whole_method(answer: Callable[..., Any]) -> Verdict:
    """Check `my_diverse_solutions(extend, w, k)` for the guarantee and for a local optimum."""
    return check(answer, [*small_cases(), *large_cases()], method_fault)
