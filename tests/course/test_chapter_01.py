"""Chapter 01: each step of its proof, its activities against brute force, and its checkers."""

import math
import random
from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from diverse_lib.course import ch01
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch01 import blocks, number_line, proof, swapping
from diverse_lib.course.ch01.proof_film import proof_film
from diverse_lib.course.ch01.swap_state import algorithm_and_optimum
from diverse_lib.framework import search


def d_sum(places, chosen):
    pairs = combinations([places[i] for i in chosen], 2)
    return sum(abs(a - b) for pair in pairs for a, b in zip(*pair))


def optimal(places, k):
    return max(combinations(range(len(places)), k), key=lambda chosen: d_sum(places, chosen))


def rounds_of_the_proof(k, t):
    """Random points, some on one spot, and a Y that has all but t points of the optimum."""
    rng = random.Random(10 * k + t)
    for _ in range(12):
        axes, far = rng.randint(1, 4), rng.choice([1, 30])
        places = [[rng.randint(0, 3) for _ in range(axes)] for _ in range(k)]
        places += [[far * rng.randint(-3, 3) for _ in range(axes)] for _ in range(k)]
        best = optimal(places, k)
        others = [x for x in range(2 * k) if x not in best]
        chosen = rng.sample(best, k - t) + rng.sample(others, t)
        table = cdist(places, places, "cityblock")
        yield table, proof.Round(table, chosen, best)


@pytest.mark.parametrize(("k", "t"), [(k, t) for k in (3, 4, 5) for t in range(1, k + 1)])
def test_each_step_of_a_round_holds_with_any_number_of_shared_points(k, t):
    for table, r in rounds_of_the_proof(k, t):
        assert r.t == t
        assert r.d_sum + r.optimum <= r.across
        for (i, y), (j, x) in product(enumerate(r.chosen[:t]), enumerate(r.optimal[:t])):
            brought, lost = table[x, r.chosen].sum() - table[x, y], table[y, r.chosen].sum()
            assert r.improvements[i, j] == brought - lost
        total = r.improvements.sum()
        assert t * (r.across - 2 * r.d_sum) - r.frame == total
        for z in range(t, k):
            assert t * (r.table[:t, z].sum() + r.table[z, :t].sum()) >= r.frame
        assert k * r.frame <= t * r.across
        middle = (k - 1) * r.across - 2 * k * r.d_sum
        low = (k - 1) * r.optimum - (k + 1) * r.d_sum
        assert k * total >= t * middle >= t * low
        assert t < k or total == middle
        assert low == pytest.approx((k + 1) * r.shortfall)
        assert low <= 0 or k**2 * r.improvements.mean() >= low


def test_the_random_rounds_include_shortfalls_with_shared_points():
    assert any(r.shortfall > 0 for _, r in rounds_of_the_proof(5, 4))


def test_the_round_limit_shrinks_the_shortfall_into_the_margin():
    for k in range(3, 80):
        target, kept = Fraction(k - 1, k + 1), 1 - Fraction(k + 1, k * k)
        margin, A, P = (
            Fraction(2, k * (k + 1)),
            Fraction((k + 2) * (k - 1) ** 2, 4),
            math.comb(k, 2),
        )
        assert target - margin == 1 - Fraction(2, k) and target == P * margin
        assert kept**k <= 0.5
        assert kept ** search.rounds(k) * target <= margin
        if k >= 4:
            assert float(kept) ** search.rounds(k) <= A ** (-(k - 1) / k)
            assert A >= 2 * P and 2 ** (k - 1) >= P and A ** (k - 1) >= P**k


@pytest.mark.parametrize("shared", [False, True])
def test_the_film_of_the_proof_tells_the_numbers_of_its_example(shared):
    points, chosen, best = ch01.proof_example(shared)
    assert len(set(chosen) & set(best)) == shared
    ours, optimum = d_sum(points, chosen), d_sum(points, best)
    assert optimum == max(d_sum(points, four) for four in combinations(points, 4))
    shortfall = Fraction(3, 5) * optimum - ours
    assert shortfall > 0
    across = sum(d_sum(points, pair) for pair in product(chosen, best))
    swaps = product(set(chosen) - set(best), set(best) - set(chosen))
    improvements = [d_sum(points, {*chosen, x} - {y}) - ours for y, x in swaps]

    sentences = proof_film(shared).sentences
    assert f"across = {across}," in sentences[1]
    assert sentences[2].endswith(f"= {sum(improvements)}.")
    assert f"− {ours} = {shortfall}," in sentences[-1]
    assert sentences[-1].endswith(f"by {max(improvements)}.")
    assert any("frame" in sentence for sentence in sentences) == shared


def test_each_segment_of_the_line_adds_a_square_and_show_me_makes_them_all_zero():
    rules, rng = number_line.NumberLine(), random.Random(0)
    for _ in range(200):
        state = tuple(rng.randint(0, number_line.END) for _ in range(6))
        p, q, across, within, more = np.transpose([number_line.column(state, g) for g in range(8)])
        assert (more == (p - q) ** 2).all()
        assert across.sum() == sum(abs(y - o) for y in state[:3] for o in state[3:])
        assert rules.scores(state)[0] == f"You: across − within = {across.sum() - within.sum()}"
        assert rules.reached(list(rules.show_me(state))[-1])


def clicked(rules, state, names):
    for name in names:
        state = rules.move(state, Move(name))
    return state


def test_the_folded_answers_about_the_ten_points():
    rules = swapping.Swapping()
    end = list(rules.show_me(rules.start))[-1]
    assert (end.d_sum, rules.reached(end)) == (69, False) and 0 in end.chosen
    assert "No single swap raises d_sum" in rules.sentence(end)
    assert clicked(rules, end, "ag").d_sum == 69
    escaped = clicked(rules, end, "aghi")
    assert (escaped.d_sum, rules.reached(escaped)) == (77, True)
    assert sorted(escaped.chosen) == list(optimal(blocks.PLACES, 4)) == [4, 5, 6, 8]


def test_the_replay_goes_on_from_where_algorithm_1_stops_to_the_optimum():
    rules = swapping.Swapping()
    states = list(rules.demonstration())
    assert list(dict.fromkeys(state.d_sum for state in states)) == [16, 39, 61, 69, 77]
    assert rules.reached(states[-1])
    assert d_sum(ch01.POINTS, "efgi") == 77


def test_a_drag_that_ends_where_it_began_changes_nothing():
    rules = swapping.Swapping()
    state = clicked(rules, rules.start, "bf")
    assert rules.move(state, Move("a", to=(8.2, 2.9))) == state


def test_a_walk_follows_the_axes_and_goes_round_a_point_if_it_can():
    for a, b in combinations(blocks.PLACES, 2):
        start, corner, end = blocks.walk(a, b, blocks.PLACES)
        assert (start, end) == (a, b) and corner in [(a[0], b[1]), (b[0], a[1])]
    assert blocks.walk((0, 0), (2, 2), [(1, 0)])[1] == (0, 2)
    assert blocks.walk((0, 0), (2, 2), [(1, 2)])[1] == (2, 0)


def test_random_play_agrees_with_brute_force():
    rules, rng, refusals = swapping.Swapping(), random.Random(0), set()
    state = rules.start
    for _ in range(150):
        to = rng.choice([None, None, (rng.uniform(-3, 16), rng.uniform(-3, 11)), state.places[0]])
        try:
            state = rules.move(state, Move(rng.choice(blocks.NAMES), to=to))
        except Refusal:
            refusals.add(to is None)
        places, now = state.places, d_sum(state.places, state.chosen)
        assert len(set(places)) == 10 and len(set(state.chosen)) == 4
        assert all(0 <= x <= 13 and 0 <= y <= 8 for x, y in places)
        algorithm, optimum = algorithm_and_optimum(places)
        assert state.d_sum == now and optimum == d_sum(places, optimal(places, 4)) <= 2 * algorithm
        for x, improvement in state.improvements().items():
            assert improvement == d_sum(places, {*state.chosen, x} - {state.leaving}) - now
        swaps = [{*state.chosen, x} - {y} for y in state.chosen for x in range(10)]
        best = max(d_sum(places, chosen) for chosen in swaps)
        assert list(rules.show_me(state))[:2][-1].d_sum == best
    assert refusals == {True, False}


def recount(chosen, y, x, d):
    after = [x if z == y else z for z in chosen]
    return sum(d(*p) for p in combinations(after, 2)) - sum(d(*p) for p in combinations(chosen, 2))


def swap_improvement(chosen, y, x, d):
    return sum(d(x, z) - d(y, z) for z in chosen if z != y)


@pytest.mark.parametrize(
    ("check", "wrong"),
    [
        (ch01.check_swap_gain, recount),
        (ch01.check_swap_gain, lambda *case: max(swap_improvement(*case), 0)),
        (ch01.check_swap_gain, lambda *case: -swap_improvement(*case)),
        (ch01.check_swap_gain, lambda chosen, y, x, d: sum(d(x, z) for z in chosen if z != y)),
        (ch01.check_most_possible, lambda w, k: sum(w.values()) * (k - 1)),
        (ch01.check_most_possible, lambda w, k: sum(w.values()) * (k // 2) ** 2),
        (ch01.check_most_possible, lambda w, k: len(w) * (k * k // 4)),
        (ch01.check_best_on_a_line, lambda xs, k: sorted(xs)[: k - 1] + [max(xs)]),
        (ch01.check_best_on_a_line, lambda xs, k: [min(xs), max(xs)] * (k // 2)),
        (ch01.check_surplus, lambda w, p, q: sum(w[e] * abs(p[e] - q[e]) for e in w)),
        (ch01.check_surplus, lambda w, p, q: sum((p[e] - q[e]) ** 2 for e in w)),
        (ch01.check_surplus, lambda w, p, q: sum(w[e] * (p[e] - q[e]) for e in w) ** 2),
        (ch01.check_has_disjoint, lambda family, k: True),
    ],
)
def test_the_checkers_reject_plausible_mistakes(check, wrong):
    assert check(wrong).status == "failed"


def test_a_swap_may_be_judged_with_all_2k_distances():
    def with_the_leaver(chosen, y, x, d):
        return sum(d(x, z) for z in chosen) - sum(d(y, z) for z in chosen if z != y) - d(x, y)

    assert ch01.check_swap_gain(with_the_leaver).status == "passed"


def test_the_surplus_is_a_weighted_sum_of_squares():
    def surplus(w, p, q):
        return sum(w[e] * (p[e] - q[e]) ** 2 for e in w)

    assert ch01.check_surplus(surplus).status == "passed"


def test_a_failing_swap_can_be_pasted_under_the_name_that_the_reader_gave():
    def my_attempt(chosen, y, x, d):
        return sum(d(x, z) - d(y, z) for z in chosen)

    _, call, complaint = ch01.check_swap_gain(my_attempt).message.splitlines()
    returned = eval(call, {"my_attempt": my_attempt})
    right = eval(call, {"my_attempt": swap_improvement})
    assert complaint.startswith(f"It returned {returned}. The right result is {right}. Before")


@pytest.mark.parametrize(
    ("check", "wrong", "reason"),
    [
        (ch01.check_swap_gain, recount, "calls of d"),
        (ch01.check_most_possible, lambda w, k: sum(w.values()) * (k - 1), "have that d_sum"),
        (ch01.check_best_on_a_line, lambda xs, k: sorted(xs)[:k], "] has d_sum"),
        (ch01.check_surplus, lambda w, p, q: 0, "come from Y = ["),
        (ch01.check_has_disjoint, lambda family, k: False, "are disjoint"),
    ],
)
def test_a_failure_says_why(check, wrong, reason):
    assert reason in check(wrong).message
