"""Sum diversity (§2) and the reweighting of Lemma 6.

If m(e) of k solutions hold e, then m(e)·(k − m(e)) pairs differ in e. So

    d_sum = Σₑ w(e)·m(e)·(k − m(e)),

and the counts m are all that the algorithms need to know about a set of solutions.
"""

import math
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from ..support.checks import in_order
from ..support.collections import as_sets, is_array, mapping, weights_for
from .problem import Solution, Vector, indices


def sum_diversity(
    solutions: Iterable[Iterable[Hashable]], weights: Mapping[Any, float] | None = None
) -> float:
    """The sum over all pairs of solutions of the weight of the elements in which they differ.

    A missing weight is 1. Integer weights give an exact integer.

    >>> sum_diversity([{"a", "b"}, {"b", "c"}, {"c", "d"}], {"a": 10})
    26
    """
    sets = as_sets(solutions, "solutions")
    held = Counter(e for solution in sets for e in solution)
    w = weights_for(in_order(held) if is_array(weights) else held, weights)
    return exact_sum([w[e] * m * (len(sets) - m) for e, m in held.items()])


def exact_sum(terms: list[float]) -> float:
    """An integer if the terms are, and the same float in whatever order they come."""
    return sum(terms) if all(isinstance(term, int) for term in terms) else math.fsum(terms)


def reweight(
    others: Iterable[Iterable[Hashable]], weights: Mapping[Any, float]
) -> dict[Any, float]:
    """Lemma 6's w′ = w·(Ex − In): the more of it a solution has, the farther it is from `others`.

    >>> reweight([{"a", "b"}, {"b"}], {"a": 1, "b": 2, "c": 3})
    {'a': 0, 'b': -4, 'c': 6}
    """
    sets = as_sets(others, "others")
    held = Counter(e for solution in sets for e in solution)
    given = mapping(weights, "weights", in_order(held) if is_array(weights) else None)
    w = weights_for([*given, *held], given)
    return {e: w[e] * (len(sets) - 2 * held[e]) for e in w}


def counts(solutions: Iterable[Solution], size: int) -> Vector:
    """m(e) for each of `size` elements."""
    m = np.zeros(size)
    for solution in solutions:
        m[indices(solution)] += 1
    return m


class Tally:
    """`counts` for distinct solutions of which few change from call to call."""

    def __init__(self, size: int) -> None:
        self.m = np.zeros(size)
        self.held: set[Solution] = set()

    def counts(self, solutions: Iterable[Solution]) -> Vector:
        now, m = set(solutions), self.m.copy()
        for solution in now ^ self.held:
            m[indices(solution)] += 1 if solution in now else -1
        self.held, self.m = now, m
        return m


def d_sum(w: Vector, solutions: Collection[Solution]) -> float:
    """`sum_diversity` on indices."""
    m = counts(solutions, len(w))
    return float((w * m * (len(solutions) - m)).sum())


def reweighted(w: Vector, others: Collection[Solution], tally: Tally | None = None) -> Vector:
    """`reweight` on indices."""
    return w * (len(others) - 2 * (tally.counts(others) if tally else counts(others, len(w))))


def incidence(solutions: Iterable[Iterable[int]], size: int) -> csr_array:
    """A 0/1 matrix with a row for each solution and a column for each of `size` elements."""
    rows = [sorted(solution) for solution in solutions]
    columns = np.array([e for row in rows for e in row], dtype=np.intp)
    starts = np.cumsum([0, *map(len, rows)])
    return csr_array((np.ones(len(columns)), columns, starts), shape=(len(rows), size))


def distance_table(w: Vector, solutions: Sequence[Solution]) -> Vector:
    """The distance of each pair. Nothing is subtracted, so no digits cancel."""
    rows = incidence(solutions, len(w))
    outside = np.array([rows @ (w * (1 - counts([X], len(w)))) for X in solutions])
    return outside + outside.T


def closest(weights: Sequence[float], solutions: Sequence[Solution]) -> float:
    """The distance of the closest pair among two or more solutions."""
    table = distance_table(np.array(weights, dtype=float), solutions)
    np.fill_diagonal(table, np.inf)
    i, j = divmod(int(table.argmin()), len(table))
    return exact_sum([weights[e] for e in solutions[i] ^ solutions[j]])
