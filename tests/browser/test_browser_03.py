"""The widgets of chapter 03 in JupyterLab."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep


def run(lab, call):
    """The widget that this call of the chapter shows."""
    (widget,) = lab.run_code(f"from diverse_lib.course import ch03\nch03.{call}")
    widget.show()
    return widget


def test_a_student_reports_four_menus_with_fewer_extensions_than_the_library(lab):
    game = run(lab, "be_the_queue()")
    expect(game.thing("Solve B₁")).to_have_text("Solve")
    game.touch("Solve B₁", "Report B₁", "B₂")
    assert game.sentence.startswith("B₂ contains 19 menus")
    game.touch("BC DF EG")
    assert game.sentence.startswith("B₄ contains 2 menus")
    game.touch("Solve B₄", "Report B₄")
    assert game.is_refused()
    assert "has weight 24, but B₃ may contain a menu with weight 25." in game.sentence
    game.touch("Solve B₃", "Solve B₂", "Report B₄", "Report B₃", "Solve B₅")
    expect(game.score).to_have_text("You: 5 extensions")
    game.act("Undo")
    expect(game.score).to_have_text("You: 4 extensions")
    game.touch("Solve B₆", "Report B₆")
    assert game.is_reached()
    assert game.sentence.endswith("with 5 extensions: 1 fewer than the library needs.")
    expect(game.rival).to_have_text("Library: 6")

    game.act("Reset")
    game.press("Show me")
    expect(game.words).to_contain_text("with 6 extensions: just as many as the library needs.")
    assert game.root.bounding_box()["height"] < 620


def test_seven_extensions_earn_no_tick(lab):
    game = run(lab, "be_the_queue()")
    game.touch("Solve B₁", "Report B₁", "Solve B₂", "Solve B₃", "Solve B₄", "Report B₄")
    game.touch("Report B₃", "Solve B₅", "Solve B₇", "Solve B₆", "Report B₆")
    expect(game.words).to_contain_text("1 more than the library needs, so the goal is missed.")
    expect(game.score).to_have_text("You: 7 extensions")
    assert not game.is_reached()


def test_a_slow_double_click_on_report_does_not_solve_the_row_that_takes_its_place(lab):
    game = run(lab, "be_the_queue()")
    game.touch("Solve B₁", "Report B₁")
    expect(game.thing("Solve B₂")).to_be_visible()
    lab.page.mouse.down(click_count=2)  # The second half arrives after the picture has changed.
    lab.page.mouse.up(click_count=2)
    game.touch("B₃")
    expect(game.words).to_contain_text("B₃ contains 7 menus")
    expect(game.score).to_have_text("You: 1 extension")


@pytest.mark.parametrize(
    "call, words",
    [
        ("opening()", "score 26."),
        ('tree("ice cream")', "gain 27."),
        ('shares("ice cream")', "1 in B₄."),
    ],
)
def test_a_film_steps_and_fits_the_screen(lab, call, words):
    widget = run(lab, call)
    widget.press("Next")
    expect(widget.words).to_contain_text(words)
    assert widget.root.bounding_box()["height"] < 620
