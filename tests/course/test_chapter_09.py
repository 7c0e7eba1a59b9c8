"""Chapters 09 and 09b: their two tables against brute force, and their checkers."""

import math
import random
import sys
from itertools import combinations, pairwise, product

import pytest

from diverse_lib.course import ch09
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch09 import competing, filling
from diverse_lib.course.ch09.sheet import Sheet
from diverse_lib.course.ch09.ways import Ways, state_of, taken, until
from diverse_lib.inputs.examples.intervals import seven_intervals

EIGHT = list(ch09.eight_intervals().values())


def is_schedule(spans):
    return all(a[1] < b[0] for a, b in pairwise(sorted(spans)))


def schedules(spans, r):
    """As places in `spans`, counted from 1."""
    choices = combinations(range(1, len(spans) + 1), r)
    return [Y for Y in choices if is_schedule([spans[p - 1] for p in Y])]


def best(spans, r):
    return max((sum(spans[p - 1][2] for p in Y) for Y in schedules(spans, r)), default=-math.inf)


def distance(way):
    return sum(EIGHT[p - 1][2] for p in set(way[0]) ^ set(way[1]))


@pytest.fixture(scope="module")
def table():
    return filling.Filling(seven_intervals())


@pytest.fixture(scope="module")
def game():
    return competing.Competing(Ways(EIGHT, 3))


@pytest.mark.parametrize("seed", range(20))
def test_any_clicks_and_drags_leave_true_schedules_and_show_me_mends_them(table, seed):
    rng, state = random.Random(seed), table.start
    for _ in range(300):
        drag = Move(rng.randint(1, 7), to=(rng.uniform(-3, 17), 0))
        click = Move(rng.choice(table.board.cells))
        try:
            state = table.move(state, drag if rng.random() < 0.02 else click)
        except Refusal:
            continue
        for q, p in state.sheet.sources:
            Y = state.sheet.schedule((q, p))
            assert len(Y) == q and max(Y) <= p and is_schedule([state.sheet.rows[i] for i in Y])
    *_, end = table.show_me(state)
    assert table.reached(end)
    for sheet in end.sheet, table.move(end, drag).sheet:
        spans = list(sheet.rows.values())
        assert all(sheet.value((q, p)) == best(spans[:p], q) for q, p in table.board.cells)


def test_any_0_starts_a_schedule_and_a_later_row_must_be_over_in_time(table):
    for row in range(8):
        assert table.move(table.start, Move((0, row))).sheet.value((1, 1)) == 3
    state = next(s for s in table.show_me(table.start) if s.sheet.due == (2, 4))
    assert table.move(state, Move((1, 2))).sheet.value((2, 4)) == 11
    reasons = {(1, 3): "not over", (1, 4): "may hold", (0, 2): "size 0", (1, 0): "−∞"}
    for cell, reason in reasons.items():
        with pytest.raises(Refusal, match=reason):
            table.move(state, Move(cell))


def test_the_numbers_that_the_chapter_gives_for_dragging():
    sheet = Sheet(seven_intervals()).solved()
    nudged = sheet.moved(4, 4)
    assert (sheet.b[4], sheet.value((3, 7)), nudged.b[4], nudged.value((3, 7))) == (2, 15, 1, 13)
    assert sheet.moved(5, 0).moved(4, 8).moved(7, 12).value((3, 7)) == 19
    threes = combinations(seven_intervals().values(), 3)
    fitting = (S for S in threes if sum(end - start for start, end, _ in S) + 2 <= filling.DAY)
    assert max(sum(gain for *_, gain in S) for S in fitting) == 19


def test_each_cell_for_two_schedules_holds_the_best_of_all_ways_to_it(game):
    opt = {}
    for pair in product(schedules(EIGHT, 3), repeat=2):
        for way in (until(pair, p) for p in (0, *taken(pair))):
            opt[state_of(way)] = max(opt.get(state_of(way), 0), distance(way))
    assert {T: game.ways.value(into[0]) for T, into in game.ways.into.items()} == opt
    assert game.optimum == max(map(distance, combinations(schedules(EIGHT, 3), 2))) == 32


def test_a_worse_rival_is_not_adopted(game):
    winners = [into[0] for into in game.ways.into.values() if game.ways.rival(into[0])]
    ahead = [way for way in winners if distance(game.ways.rival(way)) < distance(way)]
    assert ahead
    for way in ahead:
        with pytest.raises(Refusal, match="so the table keeps your"):
            game.move(competing.State(way), Move(competing.ADOPT))


def test_every_pair_can_be_clicked_and_show_me_leads_on_from_anywhere(game):
    seen, waiting = {game.start.way}, [game.start]
    while waiting:
        state = waiting.pop()
        shown = list(game.show_me(state))
        assert distance(shown[-1].way) == 32 and all(map(game.sentence, shown))
        for element in [competing.ADOPT, *product(range(2), range(1, 9))]:
            try:
                after = game.move(state, Move(element))
            except Refusal:
                continue
            if after.way not in seen:
                seen.add(after.way)
                waiting.append(after)
    assert set(filter(game.ways.is_full, seen)) == set(product(schedules(EIGHT, 3), repeat=2))


def count_by_recursion(intervals, r):
    if not r or not intervals:
        return int(not r)
    earlier = [span for span in intervals if span[1] < intervals[-1][0]]
    return count_by_recursion(intervals[:-1], r) + count_by_recursion(earlier, r - 1)


def within_by_subsets(intervals, hours):
    every = (S for r in range(len(intervals) + 1) for S in combinations(intervals, r))
    short = (S for S in every if sum(z - a for a, z, _ in S) <= hours and is_schedule(S))
    return max(sum(gain for *_, gain in S) for S in short)


def pair_by_pairs(intervals):
    every = [set(Y) for r in range(len(intervals) + 1) for Y in schedules(intervals, r)]
    return max(sum(intervals[p - 1][2] for p in Y ^ Z) for Y, Z in product(every, repeat=2))


@pytest.mark.parametrize(
    ("check", "answer"),
    [
        (ch09.check_count_schedules, count_by_recursion),
        (ch09.check_best_within, within_by_subsets),
        (ch09.check_best_pair, pair_by_pairs),
    ],
)
def test_brute_force_agrees_with_the_checker_and_is_refused_for_its_work(check, answer):
    tracer, verdict = sys.gettrace(), check(answer)
    assert verdict.status == "failed" and "lines of Python" in verdict.message
    assert sys.gettrace() is tracer


def test_a_slow_table_is_still_a_table():
    def count(intervals, r):
        """Looks through all earlier cells for each."""
        ending = [1] * len(intervals)
        for _ in range(r - 1):
            earlier, ending = ending, []
            for start, _ in intervals:
                ending.append(0)
                for ways, (_, end) in zip(earlier, intervals):
                    if end < start:
                        ending[-1] += ways
        return sum(ending)

    assert ch09.check_count_schedules(count).status == "passed"


def test_the_stepper_of_saved_notebooks_traces_the_best_schedule():
    film = ch09.table_steps().film
    assert film.sentences[-1] == "The best schedule of size 3 is {2, 4, 7}, with gain 15."
    assert film.frame(len(film) - 1).image != film.frame(0).image
