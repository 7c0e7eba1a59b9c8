"""Chapters 06 and 06b in JupyterLab."""

import pytest
from playwright.sync_api import expect
from pointing import point

pytestmark = pytest.mark.sweep


def click(game, path, nth=0):
    """Click the elements of an assignment: their boxes or, with `nth=1`, their edges."""
    game.touch(*(f"{e} ({e[0]} does job {e[1]})" for e in path.split()), nth=nth)


def test_a_student_flips_a_poor_path_and_then_the_best_ones(lab):
    game, swaps = lab.run("06")
    game.show()
    assert game.root.bounding_box()["height"] < 620
    click(game, "B2")
    assert game.is_refused() and "B2 and B3 make two jobs for B" in game.sentence
    click(game, "A1", nth=1)
    game.act("Flip")
    assert "The best set of 3 gains more" in game.sentence
    game.act("Reset")
    click(game, "A2")
    game.act("Flip")
    click(game, "D3 E4")
    assert game.is_refused() and "There is no arrow D3 → E4" in game.sentence
    click(game, "B3 B2 A2 A1")
    assert "5 − 9 + 8 − 6 + 4 = 2" in game.sentence
    game.act("Flip")
    assert not game.is_reached()
    click(game, "C2 B2 B3 D3 D5")
    game.act("Flip")
    expect(game.score).to_contain_text("You: gain 21 at size 5")
    assert game.is_reached()

    game.choose("problem", "arborescence")
    expect(game.score).to_have_text("You: gain 17 at size 2")
    game.act("Show me")
    game.go(-1)
    assert game.sentence.endswith("This is a common base, and none gains more.")

    with swaps.changing():
        swaps.choose("problem", "rainbow spanning tree")
    with swaps.changing():
        swaps.press("Next")
    assert swaps.sentence.startswith("Swapping Y")
    point(swaps, "H2 (e–h, colour H)", "weight 4, gain −12", panels=5)


def test_a_student_finds_the_clash_sees_its_shortcut_and_forces_an_element(lab):
    game, shortcut, split, paths = widgets = lab.run("06b")
    game.show()
    c2, c1, a2 = "C2 (c–f, colour C)", "C1 (b–e, colour C)", "A2 (d–e, colour A)"
    a1, e1 = "A1 (a–b, colour A)", "E1 (a–e, colour E)"
    game.touch(c2, c1, e1)
    game.act("Flip")
    assert "keeps both rules" in game.sentence and not game.is_reached()
    game.touch(c2, c1, a2, a1, e1)
    game.act("Flip")
    assert game.is_reached() and "A2, D1 and E1 make a cycle" in game.sentence

    with shortcut.changing():
        shortcut.go(-1)
    assert "C2 → C1 → E1 gains 6 − 6 + 5 = 5" in shortcut.sentence
    with split.changing():
        split.go(-1)
    assert split.sentence.endswith("So J cannot pass 21.")

    with paths.changing():
        paths.press("Next")
    assert paths.sentence.startswith("Flip it: add C3.")
    point(paths, "A1 (A does job 1)", "gain −1, weight 7", panels=2)
    point(paths, "C3 (C does job 3)", "gain 6, weight 8, in I", panels=2, nth=1)
    with paths.changing():
        paths.root.get_by_title("In A2").click()
    with paths.changing():
        paths.go(-1)
    assert "no common base has all of In" in paths.sentence
    with paths.changing():
        paths.choose("problem", "arborescence")
    assert paths.root.get_by_title("In A2").count() == 0
    assert all(widget.root.bounding_box()["height"] < 620 for widget in widgets)
