"""What all checkers share: the verdicts, calls that can be pasted, and one-shot iterators."""

from itertools import count

import pytest

from diverse_lib.course import ch02, ch08
from diverse_lib.course.checker import check, pasteable, same_as, shown

CASES = [([3, 1, 2],), ([2, 1],), ([1],)]


def test_the_three_verdicts():
    assert check(sorted, CASES, same_as(sorted)).status == "passed"
    assert check(lambda items: None, CASES, same_as(sorted)).status == "unsolved"
    assert check(list, CASES, same_as(sorted)).message == (
        "✗ Wrong on 2 of 3 cases. The smallest:\nlist([2, 1])\n"
        "It returned [2, 1]. The right result is [1, 2]."
    )


def test_an_answer_cannot_change_the_case_that_judges_it():
    def emptied(items):
        items.clear()
        return items

    assert check(emptied, CASES, same_as(sorted)).status == "failed"


def yields(items):
    yield from items


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (yields, "It returned a generator"),
        (lambda items: map(abs, items), "It returned an iterator"),
        (lambda items: count(), "It returned an iterator"),
        (lambda items: [set(items), yields(items)], "Its result contains a generator"),
        (lambda items: (1, {"a": iter(items)}), "Its result contains an iterator"),
    ],
)
def test_an_iterator_is_named_and_never_judged(answer, words):
    verdict = check(answer, CASES, lambda result, items: "A wrong reason.")
    assert verdict.status == "failed" and "A wrong reason" not in verdict.message
    assert words in verdict.message and "return a set or a list" in verdict.message


@pytest.mark.parametrize("answer", [lambda items: range(3), dict.fromkeys, lambda items: "abc"])
def test_what_can_be_read_twice_is_judged(answer):
    assert check(answer, CASES, lambda result, items: None).status == "passed"


@pytest.mark.parametrize(
    "checker", [ch02.check_farthest_of_size, ch08.check_fill_paths, ch08.check_recover]
)
def test_a_chapter_asks_for_a_set_in_place_of_a_generator(checker):
    assert "return a set or a list" in checker(lambda first, *rest: yields(first)).message


@pytest.mark.parametrize(
    "value", [set(), frozenset(), {frozenset("ab")}, [frozenset("a"), {"b"}], ((1,), ()), {"a": 1}]
)
def test_a_pasted_value_is_the_same_value(value):
    pasted = eval(pasteable(value))
    assert pasted == value and pasteable(pasted) == pasteable(value)
    assert type(pasted) is type(value)


def test_a_sentence_shows_sets_briefly_and_in_order():
    assert shown([frozenset("ba"), frozenset()]) == "[{'a', 'b'}, set()]"
