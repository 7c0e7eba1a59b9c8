"""The widgets of chapters 05 and 05b in JupyterLab."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep


def run(lab, call):
    """The widget that this call of the chapter shows."""
    (widget,) = lab.run_code(f"from diverse_lib.course import ch05\nch05.{call}")
    widget.show()
    return widget


def test_the_opening_tells_the_weight_and_gain_of_a_flavour(lab):
    opening = run(lab, "opening()")
    opening.root.locator('[data-element="Basil–Cocoa"]').last.hover()
    expect(opening.tip).to_have_text("Basil–Cocoa: weight 9, gain −27")


def test_a_student_matches_H_by_hand_and_changes_the_question(lab):
    game = run(lab, "match_by_hand()")
    game.touch("Date–Fig in H", "Fig–Ginger in H")
    assert game.is_refused() and game.sentence.startswith("Date–Fig already uses Fig.")
    game.act("Undo")
    expect(game.score).to_have_text("You: 0, not perfect")
    game.touch("Cocoa–dummy in H", "Honey–dummy in H")
    game.touch("Apple–Basil in H", "Date–Elder in H", "Fig–Ginger in H")
    expect(game.score).to_have_text("✓ You: 57")
    expect(game.rival).to_have_text("Blossom algorithm: 57")
    assert game.is_reached()

    game.touch("Ginger–Honey in G", "Apple–Basil in G")
    with game.answered():  # A second click moves the edge from In to Ex. So does the Enter key.
        game.thing("Apple–Basil in G").press("Enter")
    expect(game.rival).to_have_text("Blossom algorithm: 30")
    assert not game.is_reached()
    game.act("Show me")
    game.go(-1)
    expect(game.words).to_contain_text("on the left: 3 edges, with gain 39.")
    assert game.root.bounding_box()["height"] < 620


def test_the_search_for_a_price_ends_with_a_tie(lab):
    search = run(lab, "multiplier_steps()")
    search.press("Next")
    expect(search.words).to_contain_text("= 12.75.")
    search.go(-1)
    expect(search.words).to_contain_text("ends with the sizes 1 and 3")
    assert search.root.bounding_box()["height"] < 620


def test_the_price_slider_jumps_over_two_edges(lab):
    prices = run(lab, "try_prices()")
    expect(prices.words).to_contain_text("μ = 0, the blossom algorithm returns AB DE FG")
    readout = prices.root.locator(".widget-readout")
    for price, edges in ("17.5", "3 edges"), ("18.5", "1 edge"):
        track = prices.root.locator(".noUi-base").bounding_box()
        along = (float(price) + 10) / 35 * track["width"]
        lab.page.mouse.click(track["x"] + along, track["y"] + track["height"] / 2)
        expect(readout).to_have_text(price)
        expect(prices.words).to_contain_text(f"μ = {price},")
        expect(prices.words).to_contain_text(f"which has {edges}.")
    assert prices.root.bounding_box()["height"] < 620
