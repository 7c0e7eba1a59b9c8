"""Sum diversity (Definition 1) and the reweighting of Lemma 6.

If m(e) of k solutions contain the element e, then m(e)·(k − m(e)) pairs differ in e. So

    d_sum = Σₑ w(e)·m(e)·(k − m(e)),

and the counts m are all that the algorithms need to know about a list of solutions.

Now let a newcomer X join some others, of which With(e) contain e and Without(e) lack it. If X
contains e, it differs from Without(e) of the others in e, and otherwise from With(e) of them. So
the sum of its distances to the others is a constant plus the sum over X of the gains

    w′(e) = w(e)·(Without(e) − With(e)),

and the farthest solution is the one of greatest gain. The paper writes In(e) and Ex(e) for With(e)
and Without(e).

The first two functions take the caller's labels. The others work on indices.
"""

import math
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from ..support.arrays import is_array
from ..support.checks import in_order
from ..support.collections import as_sets, mapping, weights_for
from .problem import Solution, Vector, indices


def sum_diversity(
    solutions: Iterable[Iterable[Hashable]], weights: Mapping[Any, float] | None = None
) -> float:
    """Add up the distances between all pairs of solutions.

    The distance between two solutions is the total weight of the elements that are in one of them
    but not in the other. The sum over all pairs is the diversity that `diverse` maximises.

    Parameters
    ----------
    solutions : iterable of sets
        Any sets of elements. They need not be distinct, or belong to a problem.
    weights : mapping, optional
        How much a difference in each element counts. A missing weight is 1.

    Returns
    -------
    int or float
        The diversity. It is an exact integer if the weights are integers.

    Raises
    ------
    DiverseError
        If a weight is negative or is not a finite number.

    References
    ----------
    Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions
    in Combinatorial Problems", AAAI 2023, Definition 1.

    Examples
    --------
    For two solutions, the diversity is their distance. These differ in "a" and "c":

    >>> import diverse_lib as dl
    >>> dl.sum_diversity([{"a", "b"}, {"b", "c"}])
    2

    If "a" weighs 10, these three pairs are 11, 13 and 2 apart:

    >>> dl.sum_diversity([{"a", "b"}, {"b", "c"}, {"c", "d"}], {"a": 10})
    26
    """
    sets = as_sets(solutions, "solutions")
    k = len(sets)
    m = Counter(e for solution in sets for e in solution)
    # An array of weights is read by position, which needs the elements in rising order.
    w = weights_for(in_order(m) if is_array(weights) else m, weights)
    return exact_sum([w[e] * m[e] * (k - m[e]) for e in m])


def reweight(
    others: Iterable[Iterable[Hashable]], weights: Mapping[Any, float]
) -> dict[Any, float]:
    """Give each element a gain, so that the best solution is the one farthest from `others`.

    The gain of an element is its weight times the number of others that lack it, less its weight
    times the number that contain it. For every set, the sum of its distances to the others is its
    total gain plus the same constant.

    Parameters
    ----------
    others : iterable of sets
        The solutions from which a new one should be far.
    weights : mapping
        How much a difference in each element counts, such as ``problem.weights``. An element of
        `others` that is missing here weighs 1.

    Returns
    -------
    dict
        The gain of every element of `weights` and of `others`. Gains may be negative.

    Raises
    ------
    DiverseError
        If a weight is negative or is not a finite number.

    References
    ----------
    Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions
    in Combinatorial Problems", AAAI 2023, Lemma 6.

    Examples
    --------
    Both of the others contain "b", so it has a negative gain. Neither contains "c".

    >>> import diverse_lib as dl
    >>> gain = dl.reweight([{"a", "b"}, {"b"}], {"a": 1, "b": 2, "c": 3})
    >>> gain
    {'a': 0, 'b': -4, 'c': 6}
    >>> sorted(dl.Family([{"a", "b"}, {"b", "c"}, {"a", "c"}]).extend(gain))
    ['a', 'c']
    """
    sets = as_sets(others, "others")
    with_e = Counter(e for solution in sets for e in solution)
    given = mapping(weights, "weights", in_order(with_e) if is_array(weights) else None)
    w = weights_for([*given, *with_e], given)
    without_e = {e: len(sets) - with_e[e] for e in w}
    return {e: w[e] * (without_e[e] - with_e[e]) for e in w}


def counts(solutions: Iterable[Solution], size: int) -> Vector:
    """m(e): how many of the solutions contain each of `size` elements."""
    m = np.zeros(size)
    for solution in solutions:
        m[indices(solution)] += 1
    return m


def d_sum(w: Vector, solutions: Collection[Solution]) -> float:
    """The diversity: `sum_diversity` on indices."""
    m, k = counts(solutions, len(w)), len(solutions)
    return float((w * m * (k - m)).sum())


def reweighted(w: Vector, others: Collection[Solution]) -> Vector:
    """The gains w′ of Lemma 6: `reweight` on indices."""
    with_e = counts(others, len(w))
    without_e = len(others) - with_e
    return w * (without_e - with_e)


def exact_sum(terms: list[float]) -> float:
    """A sum that is an integer if the terms are, and that does not depend on their order."""
    if all(isinstance(term, int) for term in terms):
        return sum(terms)
    return math.fsum(terms)
