"""From k sets with the right counts to k solutions of the right size.

Two sets may exchange any of the pieces in which they differ. That keeps the counts, and so
d_sum. Exchanges even out the sizes and tell equal sets apart.
"""

import random

import numpy as np

from ..framework.diversity import counts
from ..framework.problem import Solution, indices
from ..solver.oracle import Oracle
from ..support.clock import tick

TRIES = 20  # Exchanges for each set.


def as_solutions(oracle: Oracle, sets: list[Solution], r: int) -> list[Solution]:
    """The sets would be solutions but for their sizes, which add up to at most k·r.

    One that is left with the wrong size gives way to the solution farthest from the others.
    """
    sets, w, k, rng = list(sets), oracle.problem._w, len(sets), random.Random(0)
    sizes, stuck = np.array([len(X) for X in sets]), False
    for _ in range(TRIES * k):
        a, b = int(sizes.argmax()), rng.randrange(k) if stuck else int(sizes.argmin())
        if sizes[a] <= r:
            break
        moved = max((len(sets[a]) - len(sets[b])) // 2, 1)
        sets[a], sets[b] = exchange(oracle, sets[a], sets[b], moved, 0, rng)
        stuck = len(sets[a]) == sizes[a]
        sizes[a], sizes[b] = len(sets[a]), len(sets[b])
    for _ in range(TRIES):
        last = {X: i for i, X in enumerate(sets)}
        for a in [i for i, X in enumerate(sets) if last[X] != i]:
            X, Y = exchange(oracle, sets[a], sets[b := rng.randrange(k)], 0, 0.5, rng)
            if len(X) == len(sets[a]):
                sets[a], sets[b] = X, Y
    m = counts(sets, len(w))
    for i, X in enumerate(sets):
        if len(X) != r:
            m[indices(X)] -= 1
            sets[i] = next(oracle.ranked(w * (k - 1 - 2 * m)))
            m[indices(sets[i])] += 1
    return sets


def exchange(
    oracle: Oracle, X: Solution, Y: Solution, moved: int, chance: float, rng: random.Random
) -> tuple[Solution, Solution]:
    """Exchange each piece by `chance`, and then others, so that X shrinks by about `moved`."""
    tick()
    pieces = [(2 * len(X.intersection(p)) - len(p), p) for p in oracle.pieces(X, Y)]
    rng.shuffle(pieces)
    taken = [rng.random() < chance for _ in pieces]
    moved -= sum(surplus for (surplus, _), yes in zip(pieces, taken) if yes)
    changed: set[int] = set()
    for (surplus, piece), yes in zip(pieces, taken):
        if abs(rest := moved + (surplus if yes else -surplus)) < abs(moved):
            moved, yes = rest, not yes
        if yes:
            changed.update(piece)
    return X ^ changed, Y ^ changed
