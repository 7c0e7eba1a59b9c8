"""d_sum, the reweighting of Lemma 6, and what both say to bad input."""

import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from truth import pairwise, random_weights, subsets

import diverse_lib as dl
from diverse_lib.framework.diversity import d_sum, reweighted

each_seed = pytest.mark.parametrize("seed", range(30))
both_functions = pytest.mark.parametrize("function", [dl.sum_diversity, dl.reweight])


def random_sets(seed):
    """Up to six sets over 0 … 5, which may repeat, nest or be empty, and their weights."""
    rng = random.Random(seed)
    return rng.choices(subsets(range(6)), k=seed % 7), random_weights(range(6), rng)


@each_seed
def test_sum_diversity_counts_each_pair_once(seed):
    sets, w = random_sets(seed)
    assert dl.sum_diversity(sets, w) == pytest.approx(float(pairwise(sets, w)), rel=1e-14, abs=0)


@each_seed
def test_lemma_6_holds_for_every_set(seed):
    others, w = random_sets(seed)
    gain = dl.reweight(others, w)
    constant = sum(Fraction(w[e]) for Y in others for e in Y)
    for X in subsets(w):
        left = sum(pairwise([X, Y], w) for Y in others)
        right = sum(Fraction(gain[e]) for e in X) + constant
        assert abs(left - right) <= 1e-15 * len(others) * sum(w.values())


@each_seed
def test_a_swap_changes_d_sum_by_the_difference_of_two_gains(seed):
    rng = random.Random(seed)
    w = {e: rng.randint(0, 50) for e in range(6)}
    old, new, *others = rng.sample(subsets(w), 2 + seed % 5)
    gain = dl.reweight(others, w)
    change = pairwise([*others, new], w) - pairwise([*others, old], w)
    assert change == sum(gain[e] for e in new) - sum(gain[e] for e in old)


@each_seed
def test_the_forms_on_indices_agree_with_the_public_ones(seed):
    sets, w = random_sets(seed)
    vector = np.array(list(w.values()), dtype=float)
    assert d_sum(vector, sets) == pytest.approx(dl.sum_diversity(sets, w))
    assert reweighted(vector, sets).tolist() == list(dl.reweight(sets, w).values())


def test_gains_can_be_negative_zero_or_positive():
    assert dl.reweight(["ab", "a"], {"a": 2, "b": 5, "c": 3}) == {"a": -4, "b": 0, "c": 6}


def test_a_missing_weight_is_one():
    assert dl.sum_diversity(["ab", "bc"]) == 2
    assert dl.sum_diversity(["ab", "bc"], {"a": 10}) == 11
    assert dl.reweight(["ab"], {"a": 10}) == {"a": -10, "b": -1}


def test_integer_weights_stay_exact_beyond_floating_point():
    assert dl.sum_diversity(["a", "b"], {"a": 10**30, "b": 1}) == 10**30 + 1
    assert dl.sum_diversity(["a", "b"], {"a": np.int8(100), "b": np.int8(100)}) == 200
    assert dl.reweight(["b", "b"], {"a": 10**30 + 1})["a"] == 2 * 10**30 + 2


def test_any_real_weights_hashable_labels_and_iterables_will_do():
    w = {None: Fraction(1, 2), (1, 2): Decimal("0.25"), "x": np.float32(2)}
    sets = [[None, None, "x"], [(1, 2), "x"]]
    assert dl.sum_diversity(map(iter, sets), w) == 0.75
    assert dl.reweight(map(iter, sets), w) == {None: 0, (1, 2): 0, "x": -4}


@both_functions
def test_the_inputs_are_left_alone(function):
    sets, w = [{"a", "b"}, {"c"}], {"a": 2}
    function(sets, w)
    assert (sets, w) == ([{"a", "b"}, {"c"}], {"a": 2})


@both_functions
@pytest.mark.parametrize(
    ("sets", "weights", "message"),
    [
        (["a", "b"], {"a": -1}, "weight of 'a' is -1, but weights cannot be negative"),
        (["a", "b"], {"b": float("nan")}, "weight of 'b' must be finite"),
        (["a", "b"], {"b": float("inf")}, "weight of 'b' must be finite"),
        (["a", "b"], {"a": "3"}, "weight of 'a' must be a number, not '3'"),
        (["a", "b"], {"a": None}, "weight of 'a' must be a number, not None"),
        (["a", "b"], {"a": 1e200}, "weight of 'a' is beyond"),
        (["a", "b"], [1, 2], r"weights must be a mapping such as a dict, not \[1, 2\]"),
        (5, {}, "must be a collection of sets, not 5"),
        ([1, 2], {}, "must be a set of elements, not 1"),
        ([[["a"]]], {}, r"must be a set of elements, not \[\['a'\]\]"),
    ],
)
def test_bad_input_is_named(function, sets, weights, message):
    with pytest.raises(dl.DiverseError, match=message):
        function(sets, weights)


def test_reweight_needs_the_weights_to_know_the_elements():
    with pytest.raises(dl.DiverseError, match="weights must be a mapping"):
        dl.reweight(["a"], None)
