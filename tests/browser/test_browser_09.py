"""Chapters 09 and 09b in JupyterLab."""

from playwright.sync_api import expect
from pointing import point


def cells(*places):
    return [f"best({q}, {p})" for q, p in places]


def test_a_student_fills_the_table_and_drags_it_up_to_19(lab):
    table, swaps = lab.run("09")
    table.show()
    assert table.root.bounding_box()["height"] < 620
    table.touch(*cells((0, 1), (0, 0), (0, 1)))
    assert "0 + 4 = 4. That is allowed, but the cell can hold more" in table.sentence
    expect(table.score).to_have_text("You: 2 right")
    expect(table.rival).to_have_text("Algorithm: 14 right, last cell 15")
    table.act("Undo")
    table.touch(*cells((1, 2), (0, 2), (0, 0), (1, 5), (1, 6), (1, 1), (1, 3)))
    assert table.is_refused() and "I₃, which is not over when I₄ starts" in table.sentence
    table.touch(*cells((1, 2), (2, 4), (1, 3), (1, 5), (2, 3), (2, 5)))
    expect(table.score).to_have_text("You: 13 right, last cell 15")
    assert not table.is_reached()
    table.touch(*cells((2, 6), (2, 5), (1, 5), (2, 3), (2, 5)))
    assert table.is_reached() and "takes I₂, I₄ and I₇: 15" in table.sentence

    hour = table.image.bounding_box()["width"] * 470 / 880 / 15.3
    table.drag("I₄", -hour, 0)
    expect(table.score).to_contain_text("last cell 13")
    table.act("Undo")
    table.drag("I₅", -3 * hour, 0)
    expect(table.words).to_contain_text("I₅ now runs from 0 to 7, so by its end it is I₄")
    table.drag("I₇", 2 * hour, 0)
    table.drag("I₅", 3 * hour, 0)
    expect(table.score).to_contain_text("last cell 19")
    table.act("Empty the table")
    table.act("Show me")
    table.go(-1)
    assert ": 19." in table.sentence and not table.is_reached()
    table.drag("I₇", -2 * hour, 0)  # One drag is many messages, and all start from Show me's table.
    expect(table.score).to_contain_text("last cell 13")
    table.act("Undo")
    expect(table.score).to_contain_text("last cell 19")

    with swaps.changing():
        swaps.press("Next")
    assert swaps.sentence.startswith("Swapping Y")
    point(swaps, "Heaps", "weight 2, gain 6", panels=5)


def test_a_student_is_beaten_in_a_cell_and_takes_the_rivals_way_to_32(lab):
    game, duels, states, count = lab.run("09b")
    game.show()
    assert game.root.bounding_box()["height"] < 620
    game.touch("I₁ in Y₁", "I₂ in Y₁")
    assert game.is_refused() and "I₂ overlaps I₁" in game.sentence
    game.touch("I₂ in Y₂", "I₄ in Y₁", "I₅ in Y₂")
    assert "same cell with 19, against 12" in game.sentence
    point(game, "L = (4, 5), R = (2, 2), different", "reached with 19, 12 and 12")
    game.act("Take the rival's way")
    expect(game.score).to_have_text("You: 19")
    game.touch("I₆ in Y₁", "I₈ in Y₂")
    expect(game.score).to_have_text("You: 28")
    assert not game.is_reached()
    game.touch("I₆ in Y₁", "I₇ in Y₁", "I₈ in Y₂")
    expect(game.score).to_contain_text("You: 32")
    assert game.is_reached()

    with duels.changing():
        duels.go(6)
    assert "32 against 25. The loser stays 7 behind" in duels.sentence
    states.go(-1)
    point(states, "I₁", "weight 3, in Y₁ and Y₂, adds 6", panels=2, nth=1)
    with count.changing():
        count.slide("k", 1)
    expect(count.words).to_contain_text("For k = 6")
