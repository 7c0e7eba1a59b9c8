"""The widgets of chapters 01 and 01b in JupyterLab."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep

SETUP = """\
import diverse_lib as dl
from diverse_lib.course import ch01
from diverse_lib.inputs import examples

w = dl.Matchings(examples.flavours(), r=3).weights
menus = [
    {("Apple", "Date"), ("Basil", "Elder"), ("Fig", "Ginger")},
    {("Basil", "Date"), ("Cocoa", "Elder"), ("Fig", "Ginger")},
    {("Apple", "Date"), ("Basil", "Cocoa"), ("Fig", "Ginger")},
]
"""


def run(lab, call):
    (widget,) = lab.run_code(f"{SETUP}ch01.{call}")
    widget.show()
    return widget


def fits_the_screen(widget):
    return widget.root.bounding_box()["height"] < 620


def test_a_student_beats_algorithm_1_and_drags_points(lab):
    points = run(lab, "swap_by_hand()")
    points.touch("g")
    assert points.is_refused() and "fifth point" in points.sentence
    points.touch("b")
    points.thing("f").hover()
    expect(points.tip).to_contain_text("improvement 23")
    points.touch("f")
    expect(points.score).to_have_text("You: 39")
    points.touch("c", "j")
    points.act("Undo")
    expect(points.score).to_have_text("You: 39")
    points.act("Show me")
    points.press("Pause")
    points.go(-1)
    expect(points.words).to_contain_text("Algorithm 1 stops at d_sum = 69. No single swap")
    points.touch("a", "g", "h", "i")
    expect(points.score).to_have_text("✓ You: 77")
    expect(points.rival).to_have_text("Algorithm 1: 69")
    assert fits_the_screen(points)

    points.drag("j", 80, 0)
    expect(points.rival).to_have_text("Algorithm 1: 77")
    assert not points.is_reached()
    points.thing("i").focus()
    with points.answered():
        lab.page.keyboard.press("ArrowLeft")
    expect(points.score).to_contain_text("You: 78")


def test_a_student_makes_across_equal_to_within(lab):
    line = run(lab, "across_and_within()")
    expect(line.score).to_have_text("You: across − within = 20")
    for name, steps in (("y₁", 3), ("y₂", 5), ("y₃", 4)):
        line.drag(name, steps * line.image.bounding_box()["width"] * 0.084, 0)
    expect(line.score).to_have_text("✓ You: across − within = 0")
    expect(line.words).to_contain_text("Across and within are both 20")
    assert fits_the_screen(line)


@pytest.mark.parametrize(
    ("call", "ending"),
    [
        ("menu_distances(menus, w)", "d_sum = 9 + 12 + 15 = 36"),
        ("one_round()", "The shortfall is 45 − 14 = 31"),
        ("one_round(shared=True)", "The shortfall is 45 − 39 = 6"),
    ],
)
def test_a_film_steps_to_its_end(lab, call, ending):
    film = run(lab, call)
    film.go(-1)
    expect(film.words).to_contain_text(ending)
    assert fits_the_screen(film)


def test_algorithm_1_finds_the_optimum_of_the_two_towns(lab):
    film = run(lab, "point_swaps()")
    with film.changing():
        film.choose("layout", "two towns")
    film.go(-1)
    expect(film.words).to_contain_text("450 is the optimum")
    assert fits_the_screen(film)
