"""A live page gets real controls, and any other page only their values."""

import numpy as np
from toy_controls import Counter, State

from diverse_lib.course.player import Reel
from diverse_lib.drawing.canvas import Picture, panel
from diverse_lib.drawing.film import Film
from diverse_lib.drawing.spots import HANDLE


def film_of(*states):
    rules = Counter()
    return Film(rules.picture, [""] * len(states), lambda step: rules.paint(states[step]))


def is_blank(image):
    return np.ptp(np.asarray(image)) == 0


def uses(reel):
    return {key: layer["use"] for layer in reel.frame(0)["layers"] for key in layer["keys"]}


def test_a_live_frame_paints_no_control_and_a_still_shows_a_sliders_value():
    film = film_of(State(volume=3), State(volume=4), State(volume=4, ticket=2))
    assert is_blank(film.frame(0, live=True).image)
    quiet, louder, served = (film.frame(step).image for step in range(3))
    assert quiet != louder
    assert louder == served  # A button leaves no trace.


def test_a_handle_is_painted_only_in_a_live_frame():
    picture = Picture()
    ax = panel(picture, (0, 0, 100, 100))
    film = Film(picture, [""], lambda step: ax.plot(0.5, 0.5, "o", gid=HANDLE))
    assert is_blank(film.frame(0).image)
    assert not is_blank(film.frame(0, live=True).image)


def test_a_recording_has_no_controls():
    film = film_of(State())
    assert uses(Reel(film, live=False)) == {"only dragged": "point", "clicked or dragged": "point"}
    live = uses(Reel(film))
    assert (live["serve 1"], live["volume"]) == ("button", "slider")


def test_the_kernel_takes_no_move_from_a_disabled_control():
    reel = Reel(film_of(State()))
    reel.frame(0)
    touchable = {key for _, key in reel.touchable[0]}
    assert touchable == {"serve 1", "volume", "only dragged", "clicked or dragged"}
