"""Chapter 02: its activity against brute force, the numbers in its prose, and its checkers."""

import random
from itertools import combinations

import pytest

import diverse_lib as dl
from diverse_lib.course import ch02
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch02.newcomer import OTHERS, STALL, Newcomer
from diverse_lib.course.controls import close
from diverse_lib.drawing.film import Film

W = STALL.weights


def is_matching(X):
    return len({v for e in X for v in e}) == 2 * len(X)


@pytest.mark.parametrize("count", OTHERS)
def test_the_rules_agree_with_brute_force_and_show_me_always_finds_the_farthest(count):
    rules, rng = Newcomer(count), random.Random(count)

    def total(X):
        return sum(W[e] for Y in rules.others for e in Y ^ set(X))

    new = [X for X in combinations(W, 3) if is_matching(X) and set(X) not in rules.others]
    assert len(new) == 29 - count
    assert rules.farthest == max(map(total, new))
    state = rules.start
    for flavour in rng.choices(list(W), k=400):
        X = set(state.X) ^ {flavour}
        if len(X) > 3 or not is_matching(X) or X in rules.others:
            with pytest.raises(Refusal):
                rules.move(state, Move(flavour, rules.stall))
            continue
        state = rules.move(state, Move(flavour, rules.stall))
        assert set(state.X) == X <= state.known
        assert total(X) == rules.constant + sum(rules.gain[e] for e in X)
        assert rules.reached(state) == (len(X) == 3 and total(X) == rules.farthest)
        onward = list(rules.show_me(state))
        assert all(is_matching(later.X) and set(later.X) not in rules.others for later in onward)
        assert rules.reached(onward[-1])


def words_shown(rules, state):
    """The sentence and the hint of a state, and every text in its picture."""
    film = Film(rules.picture, [""], lambda step: rules.paint(state))
    with film.painted(0):
        texts = [text.get_text() for ax in rules.picture.axes for text in ax.texts]
    return [rules.sentence(state), rules.hint(state), rules.picture.description, *texts]


@pytest.mark.parametrize("count", OTHERS)
def test_the_votes_on_a_flavour_appear_only_when_it_is_tried(count):
    rules = Newcomer(count)
    assert not any("vote" in words for words in words_shown(rules, rules.start))
    for e in W:
        changes = [sum(W[f] for f in Y ^ {e}) - sum(W[f] for f in Y) for Y in rules.others]
        tally = " ".join(f"{change:+}" for change in changes).replace("-", "−")
        sentence, *rest = words_shown(rules, rules.move(rules.start, Move(e, rules.stall)))
        assert f"its gain is {tally} = " in sentence
        assert any(words.startswith(f"votes on {e[0]}–{e[1]}: {tally} = ") for words in rest)


def test_against_four_others_the_menu_of_greatest_gain_is_refused():
    rules = Newcomer(4)
    state, (*first, last) = rules.start, next(dl.best_first(STALL, rules.gain))
    for flavour in first:
        state = rules.move(state, Move(flavour, rules.stall))
    with pytest.raises(Refusal, match="X would be Y₄"):
        rules.move(state, Move(last, rules.stall))


def test_the_drops_end_as_the_chapter_says():
    stepper, reached = ch02.drop_one("ice cream"), []
    for drop in range(1, 5):
        stepper.controls["drop"].value = drop
        reached.append(int(stepper.film.sentences[-1].split()[-1].rstrip(".")))
        assert 0 not in dict(stepper.film.picture.facts)["gain"].values()
    assert max(reached) == reached[1] == 149
    assert reached[3] == 126
    stepper.controls["k"].value = 5
    assert 0 in dict(stepper.film.picture.facts)["gain"].values()
    close(stepper)


def top(value, r):
    return set(sorted(value, key=value.get, reverse=True)[:r])


@pytest.mark.parametrize(
    "wrong",
    [
        lambda others, w, r: top(w, r),
        lambda others, w, r: top({e: -g for e, g in dl.reweight(others, w).items()}, r),
        lambda others, w, r: top({e: g for e, g in dl.reweight(others, w).items() if g > 0}, r),
        lambda others, w, r: top({e: w[e] * sum(e not in Y for Y in others) for e in w}, r),
    ],
)
def test_wrong_farthest_sets_are_rejected(wrong):
    assert ch02.check_farthest_of_size(wrong).status == "failed"


@pytest.mark.parametrize(
    "wrong",
    [
        lambda gain, w, old, new: {e: gain[e] + 2 * w[e] * ((e in new) - (e in old)) for e in w},
        lambda gain, w, old, new: {e: gain[e] + 2 * ((e in old) - (e in new)) for e in w},
        lambda gain, w, old, new: {e: gain[e] - 2 * w[e] * (e in new) for e in w},
        lambda gain, w, old, new: dl.reweight([new], w),
    ],
)
def test_wrong_updates_are_rejected(wrong):
    assert ch02.check_updated(wrong).status == "failed"


def test_a_failure_names_a_farther_set_or_the_votes_that_change():
    heaviest = ch02.check_farthest_of_size(lambda others, w, r: top(w, r))
    assert "but those of {" in heaviest.message
    assert "old's vote of" in ch02.check_updated(lambda gain, w, old, new: gain).message


def test_a_generator_of_the_right_elements_is_told_to_be_a_set():
    def farthest_of_size(others, w, r):
        return (e for e in top(dl.reweight(others, w), r))

    verdict = ch02.check_farthest_of_size(farthest_of_size)
    assert verdict.status == "failed" and "return a set" in verdict.message
