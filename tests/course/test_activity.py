"""What an activity keeps, and whose score it shows, for the messages that a page can send."""

import pytest
from sweep import send
from toy_activity import NAMES, Toy

from diverse_lib.course import ch09, ch10
from diverse_lib.course.activity import Activity

FIRST, SECOND, THIRD = NAMES
BALL_AT_REST = [500, 200]  # In the page's pixels, as a drag reports it.


def click(activity, name, step=0):
    send(activity, step, panel=0, key=name)


def drag_ball(activity, to, step=0):
    send(activity, step, panel=0, key="ball", to=to, gesture=1)


def scores(activity):
    return [board["score"] for board in activity.player.film["scoreboards"]]


def run_to_its_end(activity):
    """Press "Show me", and return the number of its last step."""
    send(activity, action="Show me")
    return len(activity.film) - 1


@pytest.fixture
def toy():
    """The reader has collected one dot, and "Show me" has added the other two, in steps 1 and 2."""
    activity = Activity(Toy)
    click(activity, SECOND)
    assert run_to_its_end(activity) == 2
    return activity


def test_the_steps_of_show_me_are_scored_as_the_computers_and_earn_no_tick(toy):
    assert scores(toy) == ["You: 1", "Computer's run: 2", "Computer's run: 3"]
    assert not any(board["reached"] for board in toy.player.film["scoreboards"])


def test_a_refusal_at_the_end_of_show_me_changes_nothing(toy):
    history, run, before = toy.position.history, toy.position.run, scores(toy)
    click(toy, FIRST, step=2)
    film = toy.player.film
    assert toy.position == (history, run, 2)
    assert scores(toy) == before and not film["reached"] and not film["playing"]
    assert film["step"] == 2 and film["sentences"][2] == "Not twice."
    assert [board["refused"] for board in film["scoreboards"]] == [False, False, True]
    send(toy, 2, action="Undo")
    assert scores(toy) == ["You: 1"]


def test_a_refusal_is_drawn_only_on_its_own_step(toy):
    before = [toy.film.frame(step).image for step in range(3)]
    click(toy, FIRST, step=2)
    assert [toy.film.frame(step).image == before[step] for step in range(3)] == [True, True, False]


def test_a_second_click_that_overtakes_the_refusal_is_refused_too(toy):
    message = {"game": toy.game, "number": toy.player.number, "step": 2, "panel": 0, "key": FIRST}
    toy.receive(message)
    toy.receive(message)  # In the reader's own state, this move would be legal.
    assert scores(toy) == ["You: 1", "Computer's run: 2", "Computer's run: 3"]


def test_a_click_on_a_thing_that_is_only_dragged_changes_nothing(toy):
    history, run, _ = toy.position
    click(toy, "ball", step=2)
    assert toy.position == (history, run, 2)


def test_a_drag_that_ends_where_it_began_changes_nothing(toy):
    history, run, _ = toy.position
    drag_ball(toy, [600, 200], step=2)
    assert scores(toy) == ["✓ You: 3"]
    drag_ball(toy, BALL_AT_REST)
    assert toy.position == (history, run, 2)


def test_a_move_without_effect_leaves_nothing_to_undo():
    activity = Activity(Toy)
    drag_ball(activity, BALL_AT_REST)
    assert not dict(activity.player.film["actions"])["Undo"]


def test_a_legal_move_takes_the_run_over_and_can_be_undone(toy):
    click(toy, THIRD, step=1)
    assert scores(toy) == ["✓ You: 3"]
    for score in ("You: 2", "You: 1", "You: 0", "You: 0"):
        send(toy, action="Undo")
        assert scores(toy) == [score]


@pytest.mark.parametrize("make", [ch09.fill_by_hand, ch10.set_prices])
def test_a_stray_click_does_not_wipe_a_filled_table_or_the_prices(make):
    activity = make()
    last = run_to_its_end(activity)
    run = activity.position.run
    activity.reel.frame(last)
    handles = [place for place, layer in activity.reel.touchable[last].items() if layer.drag]
    assert handles
    for panel, key in handles:
        send(activity, last, panel=panel, key=key)
        assert activity.position.run is run and activity.position.step == last


def test_only_the_live_page_gets_the_hint():
    activity = Activity(Toy)
    assert activity.player.film["sentences"] == ["at (500, 200) Click a dot."]
    data, metadata = activity._repr_mimebundle_()
    assert "at (500, 200)" in metadata["image/png"]["alt"]
    assert "Click" not in metadata["image/png"]["alt"] + data["text/plain"]


def test_a_saved_activity_has_the_readers_moves_or_else_the_demonstration():
    class Detour(Toy):
        def demonstration(self):
            return self.show_me(((THIRD,), self.start[1]))

    activity = Activity(Detour)
    assert activity.film_to_save(activity.film).sentences[-1].startswith(THIRD)
    click(activity, SECOND)
    click(activity, SECOND)  # A refusal is no move.
    saved = activity.film_to_save(activity.film)
    assert saved.sentences == [" at (500, 200)", f"{SECOND} at (500, 200)"]
    assert saved.goal == "The goal is to collect all three dots."
