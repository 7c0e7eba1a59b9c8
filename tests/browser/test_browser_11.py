"""Chapter 11 in JupyterLab."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep


def test_a_student_catches_a_wrong_function_but_not_the_right_one(lab):
    table, game, _ = lab.run("11")
    table.show()
    table.go(-1)
    assert table.sentence.endswith("a f k p q r s t, with gain 19.")

    game.show()
    assert game.root.bounding_box()["height"] < 620
    expect(game.rival).to_have_text("Trying each street: 3 questions")
    game.touch("a–b", "a–f")
    assert game.is_refused() and "reaches only the ringed corners" in game.sentence
    expect(game.score).to_have_text("You: 1 question")
    game.act("Reset")
    game.touch("b–c")
    assert game.is_reached()
    assert "called 2 the best" in game.sentence and "gains 3. A is greedy" in game.sentence

    game.choose("function", "B")
    expect(game.rival).to_have_text("Trying each street: 4 questions")
    game.act("Show me")
    game.go(-1)
    assert "called 17 the best" in game.sentence and "gains 19." in game.sentence
    assert not game.is_reached()

    game.choose("function", "yours")
    expect(game.rival).to_have_text("Trying each street: 7 questions, in vain")
    game.act("Show me")
    game.go(-1)
    assert "no answer beats another" in game.sentence
