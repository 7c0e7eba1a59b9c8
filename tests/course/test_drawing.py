"""Films, their saved forms, labels in any script, and what a stepper says when it has no film."""

import re

import networkx as nx
import numpy as np
import pytest
from PIL import Image

import diverse_lib as dl
from diverse_lib.course import ch01, ch04
from diverse_lib.course.controls import slider
from diverse_lib.course.runs import swap_film
from diverse_lib.course.stepper import Stepper
from diverse_lib.drawing import fonts
from diverse_lib.drawing.places import layout
from diverse_lib.drawing.solutions import board_for

CITIES = ["北京", "上海", "广州", "深圳", "成都", "杭州"]
PROBLEMS = {
    "graph": lambda names: dl.Matchings(nx.cycle_graph(names), r=2),
    "tiles": lambda names: dl.Family([names[:2], names[1:3], names[:3], names[3:]]),
    "Gantt": lambda names: dl.Schedules({e: (2 * i, 2 * i + 3) for i, e in enumerate(names)}, r=2),
}
each_board = pytest.mark.parametrize("make", PROBLEMS.values(), ids=PROBLEMS)


@each_board
def test_a_frame_is_what_matplotlib_draws_from_scratch_in_any_order_of_steps(make):
    problem = make(list("abcdef"))
    film = swap_film(problem, board_for(problem), 3, "top-k")
    frames = {step: film.frame(step).image for step in reversed(range(len(film)))}
    for step, frame in frames.items():
        with film.painted(step):
            film.picture.canvas.draw()
        difference = np.asarray(frame, dtype=int) - np.asarray(film.picture.snapshot())
        assert (abs(difference).max(axis=2) > 8).mean() < 0.0002


def test_a_saved_run_has_one_frame_or_page_a_step_and_leaves_the_widget_as_it_was(tmp_path):
    stepper = ch04.swaps()
    first = stepper.film.frame(0).image
    stepper.save(tmp_path / "run.gif")
    stepper.save(str(tmp_path / "run.PDF"))
    with Image.open(tmp_path / "run.gif") as gif:
        assert gif.n_frames == len(stepper.film) > 2
    pages = re.findall(rb"/Type /Page\b", (tmp_path / "run.PDF").read_bytes())
    assert len(pages) == len(stepper.film)
    assert stepper.film.frame(0).image == first


@pytest.mark.parametrize(
    ("name", "words"),
    [("run.png", ".gif or .pdf"), ("run", ".gif or .pdf"), ("missing/run.gif", "no folder")],
)
def test_a_bad_file_name_is_refused_and_nothing_is_written(tmp_path, name, words):
    with pytest.raises(dl.DiverseError, match=words):
        ch01.distance_table().save(tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_stepper_advises_only_a_k_that_its_slider_can_reach(tmp_path):
    def film(k, n):
        problem = dl.Family([{i} for i in range(n)])
        return swap_film(problem, board_for(problem), k, "greedy")

    stepper = Stepper(film, k=slider("k", 2, 5, 3), n=slider("n", 1, 5, 2))
    assert stepper.sentence.endswith("Choose k ≤ 2.")
    stepper.controls["n"].value = 1
    assert "only 1 solution." in stepper.sentence and "Choose k" not in stepper.sentence
    assert stepper.sentence.endswith(" Change one of the other controls.")
    with pytest.raises(dl.DiverseError, match="no run to save"):
        stepper.save(tmp_path / "run.gif")


@each_board
@pytest.mark.filterwarnings("error")
def test_a_name_is_drawn_in_a_font_that_has_it_or_as_a_number_with_a_key(make):
    names = [*CITIES[:4], "tab\tbed", "\u0378"]  # The last is no character, so no font has it.
    picture = dl.diverse(make(names), 2, method="local").plot()
    picture.canvas.draw()
    drawn = {text.get_label(): text.get_text() for text in picture.axes[0].texts}
    assert drawn["tab\tbed"] == "tab bed"
    assert re.fullmatch(r"#\d", drawn["\u0378"])
    for name in (*CITIES[:4], "\u0378"):
        assert drawn[name] == name or f"{drawn[name]} is {name}" in picture.description


def test_a_character_that_the_usual_font_lacks_is_taken_from_another():
    script_g = "ℊ"  # The STIX fonts, which come with matplotlib, have it.
    lettering = fonts.lettering(f"a{script_g}\u0378")
    assert lettering["s"] == f"a{script_g}?"
    assert len(lettering["family"]) == 2


def test_a_wide_character_takes_the_room_of_two_letters():
    assert fonts.shortened("北京上海", 8) == "北京上海"
    assert fonts.shortened("北京上海广州", 8) == "北京上…"
    assert fonts.shortened("Barbadori", 8) == "Barbado…"


def test_an_assignment_stands_in_two_columns():
    places = layout(nx.complete_bipartite_graph("abcde", range(6)))
    assert [places[v][0] for v in places] == [-1] * 5 + [1] * 6
    assert len({tuple(place) for place in places.values()}) == 11
