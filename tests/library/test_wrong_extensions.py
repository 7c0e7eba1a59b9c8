"""A wrong `extend` must not give a false certificate in silence."""

import random
from itertools import islice

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from truth import subsets

import diverse_lib as dl
from diverse_lib.framework.dispersion import local_points, spread
from diverse_lib.problems.audit import AuditedOracle


class Knapsack:
    def __init__(self, seed, n=12):
        rng = random.Random(seed)
        self.size = {e: rng.randint(3, 20) for e in range(n)}
        self.weights = {e: rng.randint(1, 20) for e in range(n)}
        self.room = sum(self.size.values()) // 4
        self.sets = [X for X in subsets(range(n)) if sum(map(self.size.get, X)) <= self.room]

    def exact(self, gain, include, exclude):
        allowed = (X for X in self.sets if include <= X and not exclude & X)
        return max(allowed, key=lambda X: sum(map(gain.get, X)), default=None)

    def greedy(self, gain, include, exclude):
        chosen, room = set(include), self.room - sum(map(self.size.get, include))
        for e in sorted(gain.keys() - include - exclude, key=lambda e: -gain[e] / self.size[e]):
            if gain[e] > 0 and self.size[e] <= room:
                chosen.add(e)
                room -= self.size[e]
        return chosen if room >= 0 else None

    def truncating(self, gain, include, exclude):
        return self.exact({e: int(g) for e, g in gain.items()}, include, exclude)

    def giving_up(self, gain, include, exclude):
        return None if len(include) > 1 else self.exact(gain, include, exclude)

    def reachable(self, k):
        points = np.array([[w * (e in X) for e, w in self.weights.items()] for X in self.sets])
        distance = cdist(points, points, "cityblock")
        return spread(distance, local_points(distance, k))


def any_three(gain, include, exclude, key=lambda g: g):
    free = sorted(gain.keys() - include - exclude, key=lambda e: (-key(gain[e]), e))
    chosen = include | set(free[: max(3 - len(include), 0)])
    return chosen if len(chosen) == 3 else None


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("fault", ["greedy", "truncating", "giving_up"])
def test_check_extension_finds_a_true_counterexample(fault, seed):
    bag = Knapsack(seed)
    with pytest.raises(dl.DiverseError, match="did not return a best solution") as caught:
        dl.check_extension(dl.Custom(bag.weights, getattr(bag, fault)), seed=seed)
    gain, include, exclude, answer, better = caught.value.counterexample.values()
    assert getattr(bag, fault)(gain, include, exclude) == answer
    assert better in bag.sets and include <= better and not exclude & better
    assert answer is None or sum(map(gain.get, better)) > sum(map(gain.get, answer))


@pytest.mark.parametrize("key", [lambda g: max(g, 0), abs, round, lambda g: round(g, 2)])
def test_check_extension_catches_dropped_signs_and_digits(key):
    problem = dl.Custom(dict.fromkeys(range(9), 1), lambda *asked: any_three(*asked, key))
    with pytest.raises(dl.DiverseError, match="is allowed too"):
        dl.check_extension(problem)


def test_right_functions_pass():
    bag = Knapsack(0)
    for problem in (
        dl.Custom(bag.weights, bag.exact),
        dl.Custom(dict.fromkeys(range(9), 1), any_three),
        dl.Custom({}, lambda *_: set()),
        dl.Custom({"a": 1}, lambda *_: None),
        dl.Schedules([(0, 2), (1, 3), (4, 5)], 2),
    ):
        assert dl.check_extension(problem) is None


@pytest.mark.parametrize("method", ["auto", "local", "greedy"])
def test_at_most_one_in_twenty_greedy_stand_ins_gives_a_false_bound_in_silence(method, recwarn):
    false = caught = 0
    for bag in map(Knapsack, range(20)):
        try:
            result = dl.diverse(dl.Custom(bag.weights, bag.greedy), 4, method=method)
            false += result.upper_bound < bag.reachable(4)
        except dl.DiverseError:
            caught += 1
    assert false <= 1 < (caught if method == "auto" else len(recwarn))


def test_a_bound_below_the_answer_is_an_error_even_without_the_audit(monkeypatch):
    monkeypatch.setattr(AuditedOracle, "start_audit", lambda self: None)
    lightest_first = dl.Custom({e: 1 + 9 * (e > 2) for e in range(9)}, lambda g, i, x: (
        {0, 1, 2} if min(g.values()) > 0 else any_three(g, i, x)
    ))  # fmt: skip
    with pytest.raises(dl.DiverseError, match=r"should pass a diversity of \d+, but these reach"):
        dl.diverse(lightest_first, 2)


def test_best_first_warns_when_its_order_is_broken():
    bag = Knapsack(1)
    with pytest.warns(UserWarning, match="check_extension") as caught:
        list(islice(dl.best_first(dl.Custom(bag.weights, bag.greedy), bag.weights), 100))
    assert [warning.filename for warning in caught] == [__file__]
