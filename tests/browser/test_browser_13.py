"""Chapter 13 in JupyterLab."""

import pytest
from playwright.sync_api import expect
from pointing import drag_knob, slider

pytestmark = pytest.mark.sweep

PERCENT = 376 / 31  # The pixels for which the slider moves the gap by one.


def test_a_student_finds_the_gap_parts_the_twins_and_tilts_the_line(lab):
    gap, twins, line = lab.run("13")
    gap.show()
    drag_knob(gap, "gap", -3 * PERCENT)
    expect(slider(gap, "gap")).to_have_value("5")  # A refusal sends the knob back.
    assert gap.is_refused() and "you need three" in gap.sentence
    drag_knob(gap, "gap", 15 * PERCENT)
    expect(gap.words).to_contain_text("A gap of 20%")
    assert not gap.is_reached()
    with gap.answered():
        slider(gap, "gap").press("ArrowLeft")
    expect(gap.score).to_contain_text("4,744")
    assert gap.is_reached()

    twins.show()
    expect(twins.score).to_have_text("You: 15")
    twins.touch("Y₁", *"BCFEI")
    assert twins.is_refused() and "after 23 km" in twins.sentence
    twins.touch(*"HKT")
    assert "from 299 to 293" in twins.sentence and not twins.is_reached()
    twins.touch("Y₃", *"CFIHKT")
    expect(twins.score).to_contain_text("You: 36")
    assert twins.is_reached()
    twins.act("Reset")
    twins.act("Show me")
    twins.go(-1)
    assert twins.sentence.endswith("No four routes do better.")

    with line.changing():
        line.go(3)
    assert "= 16." in line.sentence
    assert all(widget.root.bounding_box()["height"] < 620 for widget in (gap, twins, line))
