"""The results of §4.4 as chapter 09 states them, and the slips in the preprint's text."""

import random
from functools import cache
from itertools import combinations, product

import pytest
from test_schedules import every_schedule
from truth import optimum, pairwise

import diverse_lib as dl
from diverse_lib.course import ch09, tuples
from diverse_lib.inputs.examples.intervals import random_intervals


def instance(seed, n):
    rng = random.Random(seed)
    spans = [(s, s + rng.randint(0, 4), rng.randint(1, 9)) for s in rng.choices(range(12), k=n)]
    return sorted(spans, key=lambda span: span[1])


def weights(intervals):
    return [w for _, _, w in intervals]


def by_definition(intervals, r, k):
    """opt(T) from every k schedules of at most r intervals."""
    opt = {}
    partial = [S for q in range(r + 1) for S in every_schedule(intervals, q)]
    for Y in product(partial, repeat=k):
        L = tuple(max(S, default=-1) + 1 for S in Y)
        differ = frozenset((i, j) for i, j in combinations(range(k), 2) if Y[i] != Y[j])
        T = max(L), L, tuple(map(len, Y)), differ
        opt[T] = max(opt.get(T, 0), pairwise(Y, weights(intervals)))
    return opt


def neither(C, k):
    return {(i, j) for i, j in combinations(range(k), 2) if not {i, j} & C}


@pytest.mark.parametrize("seed", range(12))
def test_lemma_26_gives_every_state_its_defined_value(seed):
    intervals, k = instance(seed, 5), 2 + seed % 2
    assert tuples.opt_table(intervals, 2, k) == by_definition(intervals, 2, k)


def test_the_printed_rule_for_gamma_disagrees_with_brute_force():
    two = [(0, 1, 1), (2, 3, 1)]
    assert tuples.optimum(two, 1, 2) == 2
    assert tuples.optimum(two, 1, 2, neither) is None
    wrong = 0
    for seed in range(60):
        intervals, r, k = instance(seed, 5), 1 + seed % 2, 2 + seed // 30
        every = every_schedule(intervals, r)
        best = optimum(every, weights(intervals), k) if len(every) >= k else None
        assert tuples.optimum(intervals, r, k) == best
        wrong += tuples.optimum(intervals, r, k, neither) != best
    assert wrong >= 20


def reachable(intervals, L, R, *, previous=True, others_stay=True):
    """Whether the recurrence, read backward and without Γ, gives a state a finite value."""

    @cache
    def finite(L, R):
        p = max(L)
        if p == 0 or min(R) < 0:
            return not any(R)
        options = []
        for last in L:
            if last < p:
                options.append([last] if others_stay else range(last + 1))
            else:
                tested = {e: e if previous else last for e in range(p)}
                start = intervals[p - 1][0]
                options.append(
                    [e for e, i in tested.items() if not i or intervals[i - 1][1] < start]
                )
        smaller = tuple(size - (last == p) for last, size in zip(L, R))
        return any(finite(earlier, smaller) for earlier in product(*options))

    return finite(L, R)


def test_condition_2_needs_the_previous_last_interval_and_the_others_to_stay():
    intervals = instance(1, 4)
    real = {(L, R) for _, L, R, _ in by_definition(intervals, 2, 2)}
    every = list(product(product(range(5), repeat=2), product(range(3), repeat=2)))
    assert {T for T in every if reachable(intervals, *T)} == real
    assert {T for T in every if reachable(intervals, *T, previous=False)} == {((0, 0), (0, 0))}
    assert {T for T in every if reachable(intervals, *T, others_stay=False)} > real


def test_theorem_24_full_diversity_means_an_equal_split():
    answers = set()
    for seed in range(40):
        k, r = [(2, 3), (3, 2)][seed % 2]
        intervals = [span[:2] for span in instance(seed, k * r)]
        every = every_schedule(intervals, r)
        if len(every) >= k:
            splits = any(len(frozenset().union(*Y)) == k * r for Y in combinations(every, k))
            best = dl.diverse(dl.Schedules(intervals, r), k, method="exact").diversity
            assert (best == k * r * (k - 1)) == splits
            answers.add(splits)
    assert answers == {True, False}


@pytest.mark.parametrize(("k", "eps"), list(product((2, 3, 4, 5), (0.1, 0.5, 0.7))))
def test_theorem_27_the_ptas_keeps_its_promise(k, eps):
    intervals = list(random_intervals(7, seed=k).values())
    best = optimum(every_schedule(intervals, 2), weights(intervals), k)
    result = dl.diverse(dl.Schedules(intervals, 2), k, method="ptas", eps=eps)
    assert result.diversity >= (best if k < 2 / eps else (1 - eps) * best)
    assert any(step.action == "exact" for step in result.steps) == (k < 2 / eps)


def test_the_ptas_is_exact_where_the_schedules_are_too_many_to_list():
    problem = dl.Schedules([(i, i, 1 + i % 7) for i in range(40)], 8)
    heaviest = sorted(problem.weights.values())[-24:]
    assert dl.diverse(problem, 3, method="ptas", eps=0.01).diversity == 2 * sum(heaviest)


@pytest.mark.parametrize("seed", range(6))
def test_the_states_that_the_chapter_follows_have_the_values_it_shows(seed):
    intervals = random_intervals(8, seed)
    opt, value = tuples.opt_table(list(intervals.values()), 2, 3), 0
    for T in ch09.path_to_optimum(dl.Schedules(intervals, 2), 3)[1:]:
        takers = T[1].count(T[0])
        value += intervals[T[0]][2] * takers * (3 - takers)
        assert opt[T] == value
    assert value == tuples.optimum(list(intervals.values()), 2, 3)
