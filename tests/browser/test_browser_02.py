"""The widgets of chapter 02 in JupyterLab."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep


def run(lab, call):
    (widget,) = lab.run_code(f"from diverse_lib.course import ch02\nch02.{call}")
    widget.show()
    return widget


def test_a_student_builds_the_farthest_menu(lab):
    game = run(lab, "build_newcomer()")
    game.touch("Ginger–Honey")
    assert "its gain is +9 +9 +9 = +27" in game.sentence
    expect(game.tip).to_have_text("Ginger–Honey: weight 9, gain 27")
    game.touch("Elder–Ginger")
    assert game.is_refused()
    game.touch("Basil–Date", "Cocoa–Elder")
    expect(game.score).to_have_text("You: 106")
    expect(game.rival).to_have_text("Farthest: 110")
    game.act("Show me")
    game.go(-1)
    assert "the same: 67 + 27 + 9 + 7 = 110" in game.sentence
    for _ in range(3):  # The first leaves the algorithm's run.
        game.act("Undo")
    expect(game.score).to_have_text("You: 94 with 1 of 3")
    game.touch("Basil–Elder", "Date–Fig")
    assert game.is_reached()
    assert "Its distances are 43 + 41 + 26 = 110" in game.sentence
    assert game.root.bounding_box()["height"] < 620


def test_both_sides_of_lemma_6_agree_after_another_drop(lab):
    lemma = run(lab, 'drop_one("ice cream")')
    with lemma.changing():
        lemma.slide("drop", 1 / 3)
    assert lemma.sentence.startswith("Y₂ is dropped")
    assert lemma.sentence.endswith("over all edges, is 40.")
    lemma.go(-1)
    assert "gain is 75, and both sides of Lemma 6 come to 115" in lemma.sentence
    assert lemma.sentence.endswith("from 52 to 149.")
    assert lemma.root.bounding_box()["height"] < 620
