"""Chapter 08 in JupyterLab."""

from playwright.sync_api import expect
from pointing import point


def test_a_student_packs_disjoint_cuts_and_finds_no_others_in_the_gadget(lab):
    game, construction, hunt = lab.run("08")
    game.show()
    assert game.root.bounding_box()["height"] < 620
    expect(game.rival).to_have_text("Exact search: 11")
    game.touch("a", "e", "ab")
    assert "share the edge a–ab and are only 4 apart. d_sum is 16, short of 18" in game.sentence
    expect(game.score).to_have_text("You: 3, but not disjoint")
    point(game, "e–ef", "in Y₂")
    game.touch("v*")
    assert game.is_refused() and "18 edges" in game.sentence

    game.act("Reset")
    game.touch("a", "b", nth=1)
    game.act("Fill the paths")
    expect(game.score).to_have_text("You: 10")
    game.act("Fill the paths")
    assert game.is_refused() and "a and b are neighbours in H" in game.sentence
    game.act("Undo")
    game.touch("b", "e")
    assert not game.is_reached()
    game.act("Fill the paths")
    assert game.is_reached() and "11 cuts are disjoint" in game.sentence and "330" in game.sentence

    game.choose("H", "Petersen")
    expect(game.rival).to_have_text("Exact search: 19")
    game.touch("b", "e", "f")
    game.act("Fill the paths")
    expect(game.score).to_have_text("You: 18")
    game.act("Show me")
    game.go(-1)
    assert "19 cuts are disjoint" in game.sentence and "1,026" in game.sentence

    with construction.changing():
        construction.go(-1)
    assert "12 − 9 = 3" in construction.sentence

    hunt.show()
    assert hunt.root.bounding_box()["height"] < 620
    hunt.touch("a", "b")
    expect(hunt.score).to_have_text("You: 4 edges")
    hunt.touch("c")
    assert hunt.is_reached()
    hunt.choose("graph", "G, with the apex")
    expect(hunt.rival).to_have_text("Exact search: 4")
    hunt.touch("v*")
    assert hunt.is_refused()
    hunt.touch("a", "ab", "ba")
    expect(hunt.score).to_have_text("You: 5 edges")
    hunt.touch("a")
    assert hunt.is_reached() and hunt.sentence.startswith("4 edges leave ab and ba")
