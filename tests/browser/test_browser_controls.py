"""Real buttons and sliders in a picture, and input that the reader did not mean, in JupyterLab."""

import pytest
from lab import ROOT
from playwright.sync_api import expect
from pointing import centre, drag_knob, knob, record_moves, slider, unsteady_click
from toy_controls import MARKUP

COUNTER = (ROOT / "tests" / "toy_controls.py").read_text(encoding="utf-8")
COUNTER += "from diverse_lib.course.activity import Activity\nActivity(Counter)"
DECIBEL = 8  # Pixels.


@pytest.fixture
def counter(lab):
    (widget,) = lab.run_code(COUNTER)
    widget.show()
    return widget


def swipe(page, locator, dx, dy):
    (x, y), finger = centre(locator), page.context.new_cdp_session(page)
    for kind, shares in (("Start", [0]), ("Move", [0.5]), ("Move", [1]), ("End", [])):
        points = [{"x": x + share * dx, "y": y + share * dy} for share in shares]
        finger.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})


def test_controls_take_mouse_finger_and_keyboard_and_keep_the_focus(lab, counter):
    page, volume = lab.page, slider(counter, "volume")
    expect(counter.root.locator('input[type=range][data-element="volume"]')).to_have_count(1)
    expect(counter.root.locator('button[data-element="serve 1"]')).to_have_text("serve")
    expect(counter.thing("closed")).to_have_text(MARKUP)
    with counter.answered():
        counter.thing("serve 1").press("Enter")
    expect(counter.thing("serve 2")).to_be_focused()
    page.keyboard.press("Space")
    counter.thing("serve 3").tap()
    expect(counter.words).to_have_text("Ticket 4, volume 3.")

    volume.focus()
    for key in ("ArrowRight", "ArrowUp", "ArrowRight", "ArrowLeft"):  # Faster than the answers.
        page.keyboard.press(key)
    expect(volume).to_have_attribute("aria-valuetext", "5 dB")
    page.keyboard.press("End")
    expect(counter.words).to_have_text("Too loud.")
    expect(volume).to_have_value("5")
    expect(volume).to_be_focused()

    drag_knob(counter, "volume", 6 * DECIBEL)
    expect(counter.words).to_contain_text("volume 11")
    counter.act("Undo")  # The whole drag was one move.
    expect(volume).to_have_value("5")
    page.mouse.click(*centre(volume))
    expect(counter.words).to_contain_text("volume 10")
    swipe(page, knob(counter, "volume"), -8 * DECIBEL, 0)
    expect(counter.words).to_contain_text("volume 2")
    volume.tap()
    expect(counter.words).to_contain_text("volume 10")

    sent = record_moves(lab)
    for control, key in (counter.thing("closed"), "Enter"), (slider(counter, "locked"), "End"):
        expect(control).to_be_disabled()
        control.press(key)
        control.click(force=True, position={"x": 5, "y": 5})
    expect(slider(counter, "locked")).to_have_value("500")
    assert sent() == []


def test_a_click_with_a_slipping_mouse_is_a_click(lab, counter):
    sent = record_moves(lab)
    with counter.answered():
        unsteady_click(lab.page, counter.thing("clicked or dragged"))
    (click,) = sent()
    assert click["key"] == "clicked or dragged" and "to" not in click
    counter.drag("clicked or dragged", 12, 0)
    assert len(sent()) > 1 and all("to" in move for move in sent()[1:])


def test_a_click_on_what_can_only_be_dragged_is_no_move(lab, counter):
    sent = record_moves(lab)
    counter.thing("only dragged").click()
    counter.thing("only dragged").press("Enter")
    unsteady_click(lab.page, counter.thing("only dragged"))
    knob(counter, "volume").click(force=True, position={"x": 2, "y": 10})
    unsteady_click(lab.page, knob(counter, "volume"))
    swipe(lab.page, slider(counter, "volume"), 0, 80)  # A finger that scrolls the page.
    assert sent() == []
    expect(slider(counter, "volume")).to_have_value("3")


def test_a_double_click_or_a_held_key_is_one_move(lab, counter):
    page, sent = lab.page, record_moves(lab)
    counter.thing("clicked or dragged").dblclick()
    counter.touch("serve 1")
    expect(counter.thing("serve 2")).to_be_visible()
    page.mouse.down(click_count=2)  # The slow second half, on the button that has taken its place.
    page.mouse.up(click_count=2)
    page.keyboard.down("Enter")
    expect(counter.thing("serve 3")).to_be_focused()
    page.keyboard.down("Enter")  # The key repeats.
    page.keyboard.up("Enter")
    assert [move["key"] for move in sent()] == ["clicked or dragged", "serve 1", "serve 2"]


@pytest.mark.sweep
def test_stray_input_in_the_chapters(lab):
    calls = "ch01.swap_by_hand(), ch03.be_the_queue(), ch09.fill_by_hand()"
    points, queue, table = lab.run_code(
        f"from diverse_lib.course import ch01, ch03, ch09\ndisplay({calls})"
    )
    points.show()
    sent = record_moves(lab)
    with points.answered():
        unsteady_click(lab.page, points.thing("b"))
    (click,) = sent()
    assert "to" not in click

    queue.show()
    queue.touch("Solve B₁", "Report B₁")
    expect(queue.thing("Solve B₂")).to_be_visible()
    sent = record_moves(lab)
    lab.page.mouse.down(click_count=2)
    lab.page.mouse.up(click_count=2)
    assert sent() == []

    table.show()
    table.act("Show me")
    table.go(-1)
    filled, sent = table.sentence, record_moves(lab)
    unsteady_click(lab.page, table.thing("I₄"))
    assert sent() == [] and table.sentence == filled
