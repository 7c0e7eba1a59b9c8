"""Listed families, and the same families behind a Custom function."""

import random

import pytest
from truth import check_problem, random_weights, seeds, subsets

import diverse_lib as dl


def random_family(seed):
    """Sets of mixed sizes, so that one often contains another."""
    rng = random.Random(seed)
    elements = "abcdef"[: rng.randint(1, 6)]
    pool = subsets(elements)
    return rng.sample(pool, rng.randint(0, min(12, len(pool)))), random_weights(elements, rng)


def scanning(sets):
    def extend(gain, include, exclude):
        allowed = [X for X in sets if include <= X and not exclude & X]
        return max(allowed, key=lambda X: sum(gain[e] for e in sorted(X)), default=None)

    return extend


@pytest.mark.parametrize("seed", range(40))
def test_family_against_brute_force(seed):
    sets, weights = random_family(seed)
    check_problem(dl.Family(sets, weights), sets, seed)


@pytest.mark.parametrize("seed", seeds(15, 40))
def test_custom_against_brute_force(seed):
    sets, weights = random_family(seed)
    check_problem(dl.Custom(weights, scanning(sets)), sets, seed)


def test_a_chain_of_nested_solutions_is_listed_whole():
    chain = [frozenset(range(n)) for n in range(6)]
    problem = dl.Custom(dict.fromkeys(range(5), 1), scanning(chain))
    assert list(dl.best_first(problem, dict.fromkeys(range(5), -1))) == chain


def test_a_set_given_twice_counts_once():
    with pytest.raises(dl.TooFewSolutions, match="only 2 solutions"):
        dl.diverse(dl.Family([{1}, [1], {2}]), 3)


@pytest.mark.parametrize(
    ("answer", "options", "message"),
    [
        ({"a"}, {"include": {"b"}}, "lacks 'b', which is in include"),
        ({"a"}, {"exclude": {"a"}}, "contains 'a', which is in exclude"),
        ({"z"}, {}, "contains 'z', which is not an element"),
        (7, {}, "must be a set of elements, not 7"),
    ],
)
def test_a_custom_function_that_breaks_the_rules_is_named(answer, options, message):
    problem = dl.Custom({"a": 1, "b": 1}, lambda gain, include, exclude: answer)
    with pytest.raises(dl.DiverseError, match=message):
        problem.extend(problem.weights, **options)
