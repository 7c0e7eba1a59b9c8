"""Brute force, and the properties that every problem must have against it."""

import random
from fractions import Fraction
from itertools import combinations
from math import comb

import pytest

import diverse_lib as dl
from diverse_lib.solver.oracle import oracle_for


def seeds(usual, swept):
    """The seeds below `usual` for every run, and those below `swept` under `--sweep`."""
    extra = [pytest.param(seed, marks=pytest.mark.sweep) for seed in range(usual, swept)]
    return [*range(usual), *extra]


def subsets(elements, size=None):
    elements = list(elements)
    sizes = range(len(elements) + 1) if size is None else [size]
    return [frozenset(c) for n in sizes for c in combinations(elements, n)]


def pairwise(solutions, weights):
    """d_sum from its definition, in exact arithmetic."""
    return sum(Fraction(weights[e]) for X, Y in combinations(solutions, 2) for e in X ^ Y)


def optimum(solutions, weights, k):
    table = {pair: pairwise(pair, weights) for pair in combinations(solutions, 2)}
    return max(sum(table[p] for p in combinations(c, 2)) for c in combinations(solutions, k))


def random_weights(elements, rng):
    """Ties and zeros, small integers, fractions, or sizes from 1e-9 to 1e12."""
    draw = rng.choice(
        [
            lambda: rng.randint(0, 2),
            lambda: rng.randint(1, 20),
            lambda: rng.uniform(0, 5),
            lambda: 10 ** rng.uniform(-9, 12),
        ]
    )
    return {e: draw() for e in elements}


def check_problem(problem, solutions, seed):
    """Check a problem against `solutions`, the independent list of all that it has."""
    rng = random.Random(seed)
    solutions = [frozenset(X) for X in solutions]
    check_membership(problem, solutions, rng)
    check_extension(problem, solutions, rng)
    check_enumeration(problem, solutions, rng)
    check_methods(problem, solutions)


def random_gain(problem, rng):
    draw = rng.choice([lambda: rng.randint(-2, 2), lambda: rng.uniform(-9, 9)])
    return {e: draw() for e in problem.weights}


def check_membership(problem, solutions, rng):
    elements = list(problem.weights)
    for X in solutions[:10]:
        assert problem.is_feasible(X)
        for e in rng.sample(elements, min(3, len(elements))):
            assert problem.is_feasible(X ^ {e}) == (X ^ {e} in solutions)
    for _ in range(10):
        size = len(rng.choice(solutions)) if solutions else rng.randint(0, len(elements))
        X = frozenset(rng.sample(elements, size))
        assert problem.is_feasible(X) == (X in solutions)
    assert not problem.is_feasible({"no such element"})


def check_extension(problem, solutions, rng):
    elements = list(problem.weights)
    for _ in range(12):
        gain = random_gain(problem, rng)
        fixed = rng.sample(elements, rng.randint(0, min(4, len(elements))))
        cut = rng.randint(0, min(2, len(fixed)))
        include, exclude = set(fixed[:cut]), set(fixed[cut:])
        allowed = [X for X in solutions if include <= X and not exclude & X]
        found = problem.extend(gain, include, exclude)
        if allowed:
            assert found in allowed
            best = max(sum(gain[e] for e in X) for X in allowed)
            assert sum(gain[e] for e in found) == pytest.approx(best)
        else:
            assert found is None


def check_enumeration(problem, solutions, rng):
    gain = random_gain(problem, rng)
    listed = list(dl.best_first(problem, gain))
    assert len(listed) == len(solutions)
    assert set(listed) == set(solutions)
    values = [sum(gain[e] for e in X) for X in listed]
    assert values == pytest.approx(sorted(values, reverse=True))


def check_methods(problem, solutions):
    w = problem.weights
    for k in (1, 2, 3, 5):
        if k > len(solutions):
            with pytest.raises(dl.TooFewSolutions) as caught:
                dl.diverse(problem, k)
            assert set(caught.value.solutions) == set(solutions)
            return
        if comb(len(solutions), k) > 3000:
            continue
        best, local = optimum(solutions, w, k), max(1 - 2 / k, 1 / 2)
        noise = 1e-13 * sum(w.values())
        reached = {}
        for method, share, eps in [
            ("greedy", 1 / 2, None),
            ("local", local, None),
            ("auto", local, None),
            ("exact", 1, None),
            ("ptas", 0.55, 0.45),
        ]:
            result = dl.diverse(problem, k, method=method, eps=eps)
            assert len(set(result.solutions)) == k
            assert set(result.solutions) <= set(solutions)
            assert result.diversity == pytest.approx(float(pairwise(result.solutions, w)))
            assert result.diversity >= share * best - noise, method
            assert result.upper_bound >= best, method
            reached[method] = result.diversity
        # On a hard problem, auto stops once its bound has met its answer up to rounding.
        rounding = 1e-10 if oracle_for(problem).approximate else 0
        assert reached["greedy"] <= reached["local"] <= reached["auto"] * (1 + rounding)
