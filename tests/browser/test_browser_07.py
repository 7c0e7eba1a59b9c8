"""Chapters 07 and 07b in JupyterLab."""

import pytest
from playwright.sync_api import expect
from pointing import point

pytestmark = pytest.mark.sweep


def test_a_student_breaks_cables_contracts_edges_and_flips_the_ptas(lab):
    drills, weak_points, game, ptas = widgets = lab.run("07")
    drills.show()
    expect(drills.rival).to_have_text("Trying every choice: 29,271")
    drills.touch("Sunnyvale–Denver")
    assert drills.is_refused() and "3 routes that share no cable" in drills.sentence
    drills.touch("Seattle–Denver", "New York–Chicago")
    assert drills.is_refused() and "still in one piece" in drills.sentence
    drills.touch("Seattle–Sunnyvale")
    assert drills.sentence.startswith("Y₁ cuts off Seattle.")
    drills.touch("New York–Chicago", "New York–Washington DC")
    expect(drills.score).to_have_text("You: 4,256")
    drills.touch("Drop Y₂", "New York–Chicago", "Washington DC–Atlanta")
    drills.touch("Los Angeles–Houston", "Denver–Kansas City", "Houston–Atlanta")
    assert not drills.is_reached()
    drills.touch("Kansas City–Indianapolis")
    expect(drills.score).to_contain_text("You: 29,271")
    assert drills.is_reached()

    with weak_points.changing():
        weak_points.choose("network", "Hibernia UK")
    assert "78 minimum cuts" in weak_points.sentence

    game.show()
    expect(game.rival).to_have_text("Random from the start: 7.1%")
    game.touch("Seattle–Denver", "Houston–Atlanta")
    assert game.is_refused() and "is an edge of C" in game.sentence
    game.touch("Seattle–Sunnyvale")
    assert game.sentence.startswith("9 nodes and 11 edges")
    game.touch("Los Angeles–Houston", "Denver–Kansas City", "Kansas City–Houston")
    game.touch("New York–Chicago", "Washington DC–Atlanta", "Atlanta–Indianapolis")
    expect(game.score).to_have_text("Your chance of C: 50.0%")  # Two of the four edges left.
    game.touch("New York–Washington DC")
    expect(game.score).to_contain_text("Your chance of C: 100.0%")
    assert game.is_reached()

    assert "local search runs" in ptas.sentence
    with ptas.changing():
        ptas.slide("ε", 0)
    assert "all 11,440 choices of 7 cuts are tried" in ptas.sentence
    assert all(widget.root.bounding_box()["height"] < 620 for widget in widgets)


def test_a_student_gets_stuck_at_121_rewires_and_follows_the_trail(lab):
    game, proof, listing = widgets = lab.run("07b")
    game.show()
    expect(game.rival).to_have_text("The algorithm: 122")
    game.touch("a", "h")
    assert game.is_refused() and "no link between a and h" in game.sentence
    game.touch("b", nth=1)
    game.touch("link cd", "link ac", "link hp")
    expect(game.score).to_have_text("You: 121")
    game.touch("link bd")
    assert game.is_refused() and "4 links already" in game.sentence
    game.touch("link cd", "link bd")
    expect(game.score).to_contain_text("You: 122")
    assert game.is_reached()
    game.act("Reset")
    game.act("Show me")
    game.go(3)
    assert "Dropped: cd. Added: ac and bd. Total: 90 → 107." in game.sentence

    with proof.changing():
        proof.go(-1)
    assert "F gains 51, and F* loses 17" in proof.sentence
    point(proof, "link ac", panels=3)
    with listing.changing():
        listing.go(3)
    assert listing.sentence.startswith("Round 1, cut 3: the side of S grows by 8 nodes")
    assert all(widget.root.bounding_box()["height"] < 620 for widget in widgets)
