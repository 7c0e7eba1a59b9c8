"""Chapter 10 in real JupyterLab."""

import pytest
from playwright.sync_api import expect
from pointing import drag_knob, knob, point, record_moves, unsteady_click

pytestmark = pytest.mark.sweep


def test_a_student_pushes_the_bound_down_until_it_meets_the_answer(lab):
    _, game, squeeze = lab.run("10")
    game.show()
    assert game.root.bounding_box()["height"] < 620
    expect(game.score).to_have_text("You: 134")
    game.act("Group +1")
    assert game.is_refused() and "group is empty" in game.sentence
    drag_knob(game, "price of Apple–Basil", 30)
    expect(game.score).to_have_text("You: 140")
    assert "Claims 134 → 131, bill 0 → 9" in game.sentence
    point(game, "Apple–Basil", "weight 6, price 3, wants 1", panels=2)
    game.act("Undo")
    for _ in range(6):
        assert not game.is_reached()
        game.act("All +1")
    assert game.is_reached() and "no 3 menus pass 122" in game.sentence

    game.slide("k", 1)
    expect(game.score).to_have_text("You: 268")
    for _ in range(7):
        game.act("All +1")
    game.touch("Basil")
    assert "at least 5 places, and 4 menus have only 4" in game.sentence
    game.act("Group +1")
    game.act("Group +1")
    expect(game.score).to_have_text("You: 209")
    game.touch("Basil", "Elder–Ginger", "Elder–Honey", "Ginger–Honey")
    game.act("Group +1")
    assert game.is_reached() and "no 4 menus pass 208" in game.sentence
    game.act("Undo")
    game.act("Show me")
    game.go(-1)
    assert "Subgradient step" in game.sentence and "no 4 menus pass 208" in game.sentence
    sent = record_moves(lab)
    unsteady_click(lab.page, knob(game, "price of Apple–Basil"))
    assert sent() == [] and "no 4 menus pass 208" in game.sentence

    with squeeze.changing():
        squeeze.press("Next")
    assert "108 → 114" in squeeze.sentence
    with squeeze.changing():
        squeeze.go(-1)
    expect(squeeze.words).to_contain_text("114 → 122. The answer is optimal.")
