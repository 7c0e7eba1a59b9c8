"""The widgets of chapter 00 in JupyterLab, with the mouse and with the keyboard."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep


def run(lab, call):
    (widget,) = lab.run_code(f"from diverse_lib.course import ch00\nch00.{call}")
    widget.show()
    return widget


def fits_the_screen(widget):
    return widget.root.bounding_box()["height"] < 620


def tab_to(target, key="Tab"):
    for _ in range(25):
        target.page.keyboard.press(key)
        if target.evaluate("node => node == document.activeElement"):
            return
    raise AssertionError(f"{key} does not reach {target}.")


def leave_code(lab, code):
    lab.notebook.locator(".cm-line").get_by_text(code).click()
    lab.page.keyboard.press("Escape")


def press(widget, *keys):
    with widget.answered():
        for key in keys:
            widget.page.keyboard.press(key, delay=300 * (len(keys) > 1))  # A list opens slowly.


def test_a_student_rules_out_both_lists(lab):
    game = run(lab, "strike_out()")
    leave_code(lab, "ch00.strike_out()")
    tab_to(game.root.locator(".stage"))
    for key in "ArrowDown", "ArrowDown", "ArrowUp":
        lab.page.keyboard.press(key)
    expect(game.tip).to_have_text("Apple–Basil: score 3, weight 6")
    tab_to(game.thing("Fig–Ginger"))
    press(game, "Enter")
    assert "0 menus on the top-k list and 3 on the diverse list" in game.sentence
    game.touch("Apple–Date")
    assert game.is_refused()
    expect(game.score).to_have_text("You: 1 strike")
    game.touch("Date–Fig", "Apple–Basil")
    assert game.is_reached()
    expect(game.score).to_have_text("✓ You: 3 strikes")
    expect(game.rival).to_have_text("Fewest: 3")
    game.act("Undo")
    assert not game.is_reached()
    game.act("Show me")
    expect(game.words).to_contain_text("with 3 strikes. It cannot be done with fewer.")
    game.act("Reset")
    expect(game.score).to_have_text("You: 0 strikes")
    assert fits_the_screen(game)


def test_a_student_raises_the_minimum_score_with_a_real_slider(lab):
    game = run(lab, "raise_the_floor()")
    slider = game.root.get_by_role("slider", name="minimum score")
    box = slider.bounding_box()
    middle, one_point = (
        box["y"] + box["height"] / 2,
        43.6 * game.image.bounding_box()["width"] / 880,
    )
    knob = box["x"] + box["width"] / 2 - 6.5 * one_point  # The track spans 13 points of score.
    lab.page.mouse.move(knob, middle)
    lab.page.mouse.down()
    lab.page.mouse.move(knob + 9 * one_point, middle, steps=5)
    lab.page.mouse.up()
    expect(game.score).to_have_text("You: minimum 20")
    expect(game.words).to_contain_text("have diversity 171")
    slider.focus()
    for _ in range(4):
        press(game, "ArrowRight")
    assert "diversity 52. This minimum is too high" in game.sentence
    assert slider.get_attribute("max") == slider.input_value() == "24"
    press(game, "ArrowLeft")
    assert game.is_reached()
    assert "A minimum score of 23 allows 8 menus" in game.sentence
    game.act("Undo")
    expect(game.score).to_have_text("You: minimum 24")
    game.act("Show me")
    expect(game.words).to_contain_text("no higher minimum")
    expect(slider).to_have_value("23")
    assert fits_the_screen(game)


def test_a_student_watches_a_run_without_a_mouse(lab):
    film = run(lab, 'top_k_beside_diverse("ice cream")')
    leave_code(lab, "ch00.top_k_beside_diverse")
    tab_to(film.control("graph").locator("select"))
    press(film, "Enter", "ArrowDown", "Enter")
    press(film, "Enter", "ArrowUp", "Enter")
    expect(film.words).to_contain_text("diversity 52, and the 4 diverse ones have diversity 208")
    tab_to(film.control("k").locator(".noUi-handle"))
    for key, k in ("ArrowRight", 5), ("ArrowLeft", 4):
        press(film, key)
        expect(film.words).to_contain_text(f"The {k} best")
    tab_to(film.root.get_by_role("button", name="Next"))
    for key, menu in ("Enter", "Y₂"), ("ArrowRight", "Y₃"), ("ArrowLeft", "Y₂"):
        press(film, key)
        expect(film.words).to_contain_text(f"On the left, {menu} adds")
    tab_to(film.root.locator(".stage"))
    press(film, "ArrowLeft")
    expect(film.words).to_contain_text("The 4 best")
    tab_to(film.root.get_by_role("button", name="Play"), "Shift+Tab")
    press(film, "Enter")
    expect(film.words).to_contain_text("use 6 of the graph's 12 edges, and the diverse ones use 9")
    assert fits_the_screen(film)
