"""Rounding a relaxation: from k sets with the right counts to k solutions of the right size.

A relaxation says how many solutions should contain each element, and d_sum depends only on these
counts. The sets that are made from them may have the wrong sizes, or be equal. Two sets can
exchange any of the pieces in which they differ without changing the counts. So exchanges can even
out the sizes and separate equal sets, at no loss in d_sum.
"""

import random

import numpy as np

from ..framework.diversity import counts
from ..framework.problem import Solution, indices
from ..solver.oracle import Oracle
from ..support.clock import tick

# More exchanges repair more sets without a loss, and spend longer on those that cannot be repaired.
MAX_EXCHANGES_PER_SET = 20


def as_solutions(oracle: Oracle, sets: list[Solution], r: int) -> list[Solution]:
    """Turn k sets into k solutions of size r, which may still repeat.

    Each set must be a solution in all but its size, and the sizes must add up to at most k·r.
    """
    sets, rng = list(sets), random.Random(0)
    even_out_sizes(oracle, sets, r, rng)
    separate_equal_sets(oracle, sets, rng)
    replace_wrong_sizes(oracle, sets, r)
    return sets


def even_out_sizes(oracle: Oracle, sets: list[Solution], r: int, rng: random.Random) -> None:
    """Move elements from the largest set to the smallest, until none has more than r."""
    sizes = np.array([len(X) for X in sets])
    stuck = False
    for _ in range(MAX_EXCHANGES_PER_SET * len(sets)):
        giver = int(sizes.argmax())
        # After an exchange that moved nothing, the same partner would fail again.
        taker = rng.randrange(len(sets)) if stuck else int(sizes.argmin())
        if sizes[giver] <= r:
            return
        amount = max((len(sets[giver]) - len(sets[taker])) // 2, 1)
        sets[giver], sets[taker] = exchange(oracle, sets[giver], sets[taker], amount, 0, rng)
        stuck = len(sets[giver]) == sizes[giver]
        sizes[giver], sizes[taker] = len(sets[giver]), len(sets[taker])


def separate_equal_sets(oracle: Oracle, sets: list[Solution], rng: random.Random) -> None:
    """Mix each repeated set with a random other one, if that leaves their sizes as they are."""
    for _ in range(MAX_EXCHANGES_PER_SET):
        last_copy = {X: i for i, X in enumerate(sets)}
        repeated = [i for i, X in enumerate(sets) if last_copy[X] != i]
        for i in repeated:
            partner = rng.randrange(len(sets))
            X, Y = exchange(oracle, sets[i], sets[partner], 0, 0.5, rng)
            if len(X) == len(sets[i]):
                sets[i], sets[partner] = X, Y


def replace_wrong_sizes(oracle: Oracle, sets: list[Solution], r: int) -> None:
    """Replace each set whose size is not r by the solution that is farthest from the others."""
    w, k = oracle.problem._w, len(sets)
    m = counts(sets, len(w))
    for i, X in enumerate(sets):
        if len(X) != r:
            m[indices(X)] -= 1
            gain = w * (k - 1 - 2 * m)  # The reweighting of Lemma 6, for the other k − 1 sets.
            sets[i] = next(oracle.ranked(gain))
            m[indices(sets[i])] += 1


def exchange(
    oracle: Oracle, X: Solution, Y: Solution, amount: int, probability: float, rng: random.Random
) -> tuple[Solution, Solution]:
    """Exchange pieces between X and Y, so that X shrinks by about `amount` elements.

    First choose each piece with the given probability. Then go through the pieces once more, and
    reverse each choice whose reversal brings X nearer to the size that is wanted.
    """
    tick()
    pieces = oracle.pieces(X, Y)
    rng.shuffle(pieces)
    chosen = [rng.random() < probability for _ in pieces]
    # By how much X shrinks if a piece is exchanged: its elements in X, less those in Y.
    surpluses = [2 * len(X.intersection(piece)) - len(piece) for piece in pieces]
    error = amount - sum(surplus for surplus, is_chosen in zip(surpluses, chosen) if is_chosen)

    exchanged: set[int] = set()
    for piece, surplus, is_chosen in zip(pieces, surpluses, chosen):
        error_if_reversed = error + surplus if is_chosen else error - surplus
        if abs(error_if_reversed) < abs(error):
            error = error_if_reversed
            is_chosen = not is_chosen
        if is_chosen:
            exchanged.update(piece)
    return X ^ exchanged, Y ^ exchanged
