"""Greedy and local search (§3, Algorithm 1, Theorem 7).

Greedy reaches 1/2 of the optimum and Algorithm 1 reaches 1 − 2/k. Both only ever ask for the
solution farthest from some others, which Lemma 6 turns into a question of greatest gain.
Each yields the chosen solutions after every change.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from ..support.errors import TooFewSolutions
from .diversity import Tally, reweighted
from .lawler import ranked
from .problem import Problem, Ranked, Solution, Vector, total

T = TypeVar("T")
#: Given the chosen items and a position: the best item to put there, and what that gains.
Replace = Callable[[list[T], int], tuple[T, float]]


def greedy(
    problem: Problem, k: int, start: Sequence[Solution] = (), top: Ranked | None = None
) -> Iterator[list[Solution]]:
    """Start with the heaviest solution, and keep adding the one farthest from those chosen.

    `top` is the top-k enumeration to use, if not the problem's own.
    """
    top = top or partial(ranked, problem)
    chosen, tally = list(start), Tally(len(problem._w))
    while len(chosen) < k:
        gain = reweighted(problem._w, chosen, tally) if chosen else problem._w
        farthest = next((X for X in top(gain) if X not in chosen), None)
        if farthest is None:
            raise too_few(problem, k, chosen)
        chosen = [*chosen, farthest]
        yield chosen


def algorithm_1(start: Sequence[T], replace: Replace[T]) -> Iterator[list[T]]:
    """Make the best single swap, until none gains or the rounds are used up."""
    chosen = list(start)
    for _ in range(rounds(len(chosen))):
        swaps = [(i, *replace(chosen, i)) for i in range(len(chosen))]
        i, newcomer, gained = max(swaps, key=lambda swap: swap[2])
        if gained <= 0:
            return
        chosen = [*chosen[:i], newcomer, *chosen[i + 1 :]]
        yield chosen


def local_search(problem: Problem, start: Sequence[Solution]) -> Iterator[list[Solution]]:
    """Algorithm 1 with solutions as its points."""
    top = partial(ranked, problem)
    return algorithm_1(start, lambda chosen, i: replacement(top, problem._w, chosen, i))


def replacement(
    top: Ranked, w: Vector, chosen: list[Solution], i: int, tally: Tally | None = None
) -> tuple[Solution, float]:
    """The best solution to stand in place i, and how much d_sum rises if it does."""
    old, others = chosen[i], chosen[:i] + chosen[i + 1 :]
    gain = reweighted(w, others, tally)
    for X in top(gain):
        gained = total(gain, X - old) - total(gain, old - X)
        if gained <= 1e-14 * total(abs(gain), X ^ old):  # No gain, or only rounding.
            break
        if X not in others:
            return X, gained
    return old, 0.0


def rounds(k: int) -> int:
    """Algorithm 1's limit on the number of swaps. It is 0 for k ≤ 2."""
    return math.ceil(k * (k - 1) / (k + 1) * math.log((k + 2) * (k - 1) ** 2 / 4)) if k > 2 else 0


def guarantee(k: int) -> float:
    """The share of the optimum that greedy followed by Algorithm 1 always reaches."""
    return max(1 - 2 / k, 1 / 2)


def needs_exact(k: int, eps: float) -> bool:
    """The PTAS rule (Corollary 5, Theorem 7): whether 1 − 2/k falls short of 1 − ε."""
    return k < 2 / eps


def too_few(problem: Problem, k: int, found: list[Solution]) -> TooFewSolutions:
    one, many = problem._presentation.noun
    amount = {0: f"is no {one}", 1: f"is only 1 {one}"}.get(len(found))
    amount = amount or f"are only {len(found):,} {many}"
    fewer = f"Choose k ≤ {len(found):,}." if found else ""
    sentences = [f"k = {k:,}, but there {amount}.", problem._presentation.advice, fewer]
    message = " ".join(sentence for sentence in sentences if sentence)
    return TooFewSolutions(message, map(problem._decode, found))
