"""An activity in JupyterLab: a refusal or a stray click after "Show me" loses nothing."""

from playwright.sync_api import expect


def activity_after_show_me(lab, chapter, call):
    (game,) = lab.run_code(f"from diverse_lib.course import {chapter}\n{chapter}.{call}")
    game.show()
    game.act("Show me")
    game.go(-1)
    return game


def test_a_refusal_at_the_end_of_show_me_gives_the_reader_no_score_and_keeps_the_run(lab):
    game = activity_after_show_me(lab, "ch08", "pack_cuts()")
    count = game.root.locator(".count")
    expect(game.score).to_have_text("Computer's run: 11")
    last_step = count.text_content()

    game.touch("v*")
    expect(game.words).to_contain_text("Every star is the apex")
    assert game.is_refused() and not game.is_reached()
    expect(game.score).to_have_text("Computer's run: 11")
    expect(count).to_have_text(last_step)

    game.press("Back")
    expect(game.score).to_have_text("Computer's run: 2")
    assert not game.is_refused()
    game.go(0)
    expect(game.score).to_have_text("You: 0")
    game.act("Undo")
    expect(game.score).to_have_text("You: 0")
    expect(game.root.get_by_role("button", name="Undo")).to_have_attribute("aria-disabled", "true")


def test_a_click_on_an_interval_at_the_end_of_show_me_leaves_the_table_filled(lab):
    game = activity_after_show_me(lab, "ch09", "fill_by_hand()")
    game.thing("I₄").click()
    game.touch("best(3, 7)")  # The kernel answers in order, so this follows any answer to that.
    expect(game.words).to_contain_text("The table is full.")
    expect(game.score).to_have_text("Computer's run: 14 right, last cell 15")
    assert not game.is_reached()
