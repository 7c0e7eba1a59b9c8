"""Chapter 00: its activities against brute force, the numbers in its prose, and its checkers."""

import random
from itertools import combinations, product

import pytest

import diverse_lib as dl
from diverse_lib.course import ch00
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch00.menus import STALL, ranking, score
from diverse_lib.course.ch00.minimum_score import MinimumScore
from diverse_lib.course.ch00.strikes import State, Strikes, smallest_hitting_sets
from diverse_lib.inputs import examples

FLAVOURS = list(STALL.weights)


def fewest(menus):
    """A hitting set picks one flavour from each menu."""
    picked = {frozenset()}
    for X in menus:
        picked = {H | {e} for H in picked for e in X}
    return min(map(len, picked))


@pytest.mark.parametrize("k", range(2, 9))
def test_only_wasted_strikes_are_refused_and_show_me_always_finds_the_fewest(k):
    rules, rng = Strikes(k), random.Random(k)
    menus, state = rules.lists[0] + rules.lists[1], rules.start
    assert rules.fewest == fewest(menus)
    for flavour in rng.choices(FLAVOURS, k=80):
        left = [X for X in menus if not X & state.struck]
        assert rules.reached(state) == (not left and len(state.struck) == rules.fewest)
        assert rules.reached(list(rules.show_me(state))[-1])
        if flavour in state.struck or any(flavour in X for X in left):
            state = rules.move(state, Move(flavour, rules.stall))
        else:
            with pytest.raises(Refusal, match="wasted"):
                rules.move(state, Move(flavour, rules.stall))


def test_show_me_keeps_the_strikes_that_belong_to_an_answer():
    rules = Strikes(4)
    for answer in rules.answers:
        *_, last = rules.show_me(State(frozenset(sorted(answer)[1:])))
        assert len(last.struck & answer) >= 2


def test_the_lists_fall_to_as_many_strikes_as_the_chapter_says():
    top, varied = Strikes(4).lists
    assert smallest_hitting_sets(top) == [{("Fig", "Ginger")}]
    assert fewest(varied) == 3
    assert set(varied) == set(dl.diverse(STALL, 4).solutions)
    assert max(sum(e in X for X in varied) for e in FLAVOURS) == 2
    assert {("Fig", "Ginger"), ("Apple", "Date")} in smallest_hitting_sets(ranking()[:8])


def test_each_minimum_score_shows_the_most_diverse_list_above_it():
    rules, most = MinimumScore(), {}
    for four in combinations(ranking(), 4):
        value = sum(STALL.weights[e] for X, Y in combinations(four, 2) for e in X ^ Y)
        most[score(four[-1])] = max(value, most.get(score(four[-1]), 0))
    for minimum, shown in rules.lists.items():
        assert min(map(score, shown)) >= minimum
        assert rules.diversity(minimum) == max(v for low, v in most.items() if low >= minimum)
        assert rules.reached(list(rules.show_me(minimum))[-1])
    assert [rules.diversity(minimum) for minimum in (11, 17, 23, 24)] == [208, 206, 157, 52]
    assert rules.highest == 23


def test_the_slider_spans_exactly_the_minimum_scores_that_leave_four_menus():
    rules = MinimumScore()
    assert (rules.start, rules.end) == (11, 24)
    assert sum(score(X) > rules.end for X in ranking()) == 3
    for value, minimum in (-40, 11), (17.0, 17), (90, 24):
        assert rules.move(15, Move("minimum score", rules.axis, (value, 0))) == minimum


def test_the_replay_of_the_minimum_score_shows_the_drop_and_ends_at_the_goal():
    rules = MinimumScore()
    *_, too_high, last = rules.demonstration()
    assert "all four contain Fig–Ginger" in rules.sentence(too_high)
    assert rules.reached(last)


def greedy_strikes(order):
    def answer(menus):
        if not menus:
            return set()
        elements = sorted(set().union(*menus), reverse=order)
        worst = max(elements, key=lambda e: sum(e in X for X in menus))
        return {worst} | answer([X for X in menus if worst not in X])

    return answer


@pytest.mark.parametrize(
    "wrong",
    [
        greedy_strikes(False),
        greedy_strikes(True),
        lambda menus: set.intersection(*menus),
        lambda menus: {min(X) for X in menus},
        lambda menus: len(smallest_hitting_sets(menus)[0]),
    ],
)
def test_wrong_strikes_are_rejected(wrong):
    assert ch00.check_fewest_strikes(wrong).status == "failed"


def test_some_case_defeats_greedy_strikes_however_ties_are_broken():
    def luckiest(menus):
        ruled_out = {e: sum(e in X for X in menus) for X in menus for e in X}
        worst = [e for e in ruled_out if ruled_out[e] == max(ruled_out.values())]
        runs = ({e} | luckiest([X for X in menus if e not in X]) for e in worst)
        return min(runs, key=len, default=set())

    assert ch00.check_fewest_strikes(luckiest).status == "failed"


@pytest.mark.parametrize("judge, measure, margin", [*product("sw", "sw1", (0, -1, 99))])
def test_only_a_minimum_by_score_with_distances_by_weight_is_accepted(judge, measure, margin):
    def answer(menus, score, w, slack, k):
        numbers = {"s": score, "w": w, "1": dict.fromkeys(w, 1)}
        totals = [sum(numbers[judge][e] for e in X) for X in menus]
        good = [X for X, total in zip(menus, totals) if total >= max(totals) - slack - margin]
        return max(combinations(good, k), key=lambda some: dl.sum_diversity(some, numbers[measure]))

    right = (judge, measure, margin) == ("s", "w", 0)
    assert ch00.check_good_and_varied(answer).status == ("passed" if right else "failed")


def test_a_failure_names_a_better_answer():
    verdict = ch00.check_fewest_strikes(lambda menus: set().union(*menus))
    assert "The smaller set {" in verdict.message

    def best_scores(menus, score, w, slack, k):
        return sorted(menus, key=lambda X: -sum(score[e] for e in X))[:k]

    assert "but the good menus [{" in ch00.check_good_and_varied(best_scores).message


def test_a_generator_of_the_right_strikes_is_told_to_be_a_set():
    verdict = ch00.check_fewest_strikes(lambda menus: (e for e in smallest_hitting_sets(menus)[0]))
    assert verdict.status == "failed" and "return a set" in verdict.message


def test_the_lowest_minimum_shows_the_list_that_the_chapter_has_just_found():
    stall = dl.Matchings(examples.flavours(), r=3)
    rules = MinimumScore()
    assert rules.lists[rules.start] == list(dl.diverse(stall, k=4).solutions)
