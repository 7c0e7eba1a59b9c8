"""The widgets of chapters 04 and 04b in JupyterLab."""

from playwright.sync_api import expect

IMPORT = "from diverse_lib.course import ch04\n"


def test_a_student_gets_caught_at_114_and_escapes_to_the_optimum(lab):
    (game,) = lab.run_code(IMPORT + "ch04.swap_by_hand()")
    game.show()
    height = game.root.bounding_box()["height"]
    assert height < 620
    expect(game.rival).to_have_text("Local search: 114")
    game.touch("Y₂", "Basil–Cocoa", "Apple–Basil")
    assert game.is_refused() and "Basil–Cocoa already uses Basil" in game.sentence
    game.touch("Date–Fig", "Ginger–Honey")
    assert "X has gain 50, so the swap raises d_sum by 64, from 18 to 82" in game.sentence
    assert game.root.bounding_box()["height"] == height
    game.act("Swap")
    expect(game.score).to_have_text("You: 82")
    game.act("Undo")
    expect(game.score).to_have_text("You: 18")

    game.act("Show me")
    game.go(-1)
    assert game.sentence.startswith("Local search stops at 114. This is a local optimum")
    expect(game.score).to_have_text("Computer's run: 114")
    game.touch("Y₁", "Basil–Cocoa", "Date–Elder", "Ginger–Honey")
    game.act("Swap")
    expect(game.score).to_have_text("You: 110")
    for leaver, value in (("Y₂", 116), ("Y₃", 122)):
        assert not game.is_reached()
        game.touch(leaver)
        game.act("Best newcomer")
        game.act("Swap")
        expect(game.score).to_contain_text(f"You: {value}")
    assert game.is_reached()

    game.choose("graph", "grid")
    expect(game.score).to_have_text("You: 142")


def test_the_steppers_step_and_fit_the_screen(lab):
    calls = 'display(ch04.swaps("random", k=6, cover=0), ch04.detours(shared=True))'
    swaps, detours = lab.run_code(IMPORT + calls)
    with swaps.changing():
        swaps.choose("graph", "Les Misérables")
    with swaps.changing():
        swaps.press("Next")
    assert swaps.sentence.startswith("Swapping Y")
    with detours.changing():
        detours.press("Next")
    detours.go(-1)
    assert "the greatest load is 2" in detours.sentence
    for stepper in (swaps, detours):
        assert stepper.root.bounding_box()["height"] < 620
