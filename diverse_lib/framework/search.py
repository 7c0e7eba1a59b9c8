"""Greedy and local search (§3, Algorithm 1, Theorem 7).

Greedy reaches 1/2 of the optimum and Algorithm 1 reaches 1 − 2/k. Both only ever ask for the
solution farthest from some others, which Lemma 6 turns into a question of greatest gain. That
solution may be one of the others, so they take the first new one from a top-k enumeration.
Each search yields the chosen solutions after every change.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from ..support.errors import TooFewSolutions
from .diversity import counts, reweighted
from .lawler import ranked
from .problem import Problem, Ranked, Solution, Vector, indices, total

T = TypeVar("T")
#: From the chosen items and a position, to the best newcomer there and the improvement it brings.
Replace = Callable[[list[T], int], tuple[T, float]]
#: An improvement below this share of the gains that were added up may be only a rounding error.
ROUNDING = 1e-14


def greedy(
    problem: Problem, k: int, start: Sequence[Solution] = (), top: Ranked | None = None
) -> Iterator[list[Solution]]:
    """Start with the heaviest solution, and keep adding the one farthest from those chosen.

    `start` lists solutions that are chosen already. `top` is the top-k enumeration to use, if not
    the problem's own.
    """
    if top is None:
        top = partial(ranked, problem)
    w, chosen = problem._w, list(start)
    with_e = counts(chosen, len(w))
    while len(chosen) < k:
        without_e = len(chosen) - with_e
        gain = w * (without_e - with_e) if chosen else w
        farthest = next((X for X in top(gain) if X not in chosen), None)
        if farthest is None:
            raise too_few(problem, k, chosen)
        chosen = [*chosen, farthest]
        with_e[indices(farthest)] += 1
        yield chosen


def algorithm_1(start: Sequence[T], replace: Replace[T]) -> Iterator[list[T]]:
    """Make the best single swap, until none improves the diversity or the rounds are used up.

    `replace(chosen, i)` returns the best newcomer for position i, and the improvement it brings.
    """
    chosen = list(start)
    k = len(chosen)
    for _ in range(rounds(k)):
        best_swap, best_improvement = None, 0.0
        for i in range(k):
            newcomer, improvement = replace(chosen, i)
            if improvement > best_improvement:
                best_swap, best_improvement = (i, newcomer), improvement
        if best_swap is None:
            return  # This is a local optimum.
        i, newcomer = best_swap
        chosen = [*chosen[:i], newcomer, *chosen[i + 1 :]]
        yield chosen


def local_search(problem: Problem, start: Sequence[Solution]) -> Iterator[list[Solution]]:
    """Algorithm 1 with the solutions of a problem as its points (Theorem 7)."""
    top, gains_against = partial(ranked, problem), partial(reweighted, problem._w)
    return algorithm_1(start, partial(replacement, top, gains_against))


def replacement(
    top: Ranked, gains_against: Callable[[list[Solution]], Vector], chosen: list[Solution], i: int
) -> tuple[Solution, float]:
    """The best newcomer for position i and its improvement, or the present solution and 0.

    `top` is a top-k enumeration, and `gains_against(others)` gives the gains of Lemma 6.
    """
    old, others = chosen[i], chosen[:i] + chosen[i + 1 :]
    gain = gains_against(others)
    for X in top(gain):
        improvement = total(gain, X - old) - total(gain, old - X)
        if improvement <= ROUNDING * total(abs(gain), X ^ old):
            break  # The solutions that follow have no greater gain, so they improve nothing.
        if X not in others:
            return X, improvement
    return old, 0.0


def rounds(k: int) -> int:
    """Algorithm 1's limit on the number of swaps, which is enough to reach 1 − 2/k."""
    if k <= 2:
        return 0
    return math.ceil(k * (k - 1) / (k + 1) * math.log((k + 2) * (k - 1) ** 2 / 4))


def guarantee(k: int) -> float:
    """The share of the optimum that greedy followed by Algorithm 1 always reaches."""
    return max(1 - 2 / k, 1 / 2)


def needs_exact(k: int, eps: float) -> bool:
    """The PTAS rule (Corollary 5, Theorem 7): whether 1 − 2/k falls short of 1 − ε."""
    return k < 2 / eps


def too_few(problem: Problem, k: int, found: list[Solution]) -> TooFewSolutions:
    """The error for a problem that has no solutions besides `found`, which are fewer than k."""
    singular, plural = problem._presentation.noun
    if not found:
        sentences = [f"k = {k:,}, but there is no {singular}."]
    elif len(found) == 1:
        sentences = [f"k = {k:,}, but there is only 1 {singular}."]
    else:
        sentences = [f"k = {k:,}, but there are only {len(found):,} {plural}."]
    if problem._presentation.advice:
        sentences.append(problem._presentation.advice)
    if found:
        sentences.append(f"Choose k ≤ {len(found):,}.")
    return TooFewSolutions(" ".join(sentences), map(problem._decode, found))
