"""Every widget of every chapter, as the site and a saved page show it: with no kernel."""

import inspect
import json
import pkgutil
from importlib import import_module
from importlib.util import find_spec

import ipywidgets as widgets
import pytest
from bs4 import BeautifulSoup
from matplotlib.text import Text
from orders import IN_A_WIDGET, orders_in

from diverse_lib import course
from diverse_lib.course import ch11, ch12
from diverse_lib.course.activity import Activity, Rules
from diverse_lib.course.ch11.suspects import SUSPECTS
from diverse_lib.course.controls import close
from diverse_lib.course.player.recording import Replay
from diverse_lib.course.stepper import Stepper


def legacy_names(chapter):
    """The names that a chapter forwards to its module in `legacy`."""
    if find_spec(f"{course.__name__}.legacy.{chapter}") is None:
        return []
    package = import_module(f"{course.__name__}.{chapter}")
    old = inspect.getmembers(import_module(f"{course.__name__}.legacy.{chapter}"), callable)
    return [name for name, _ in old if name not in vars(package) and hasattr(package, name)]


def widget_makers(kind):
    """The chapters' public functions that return this kind of widget, by name."""
    makers = {}
    for module in pkgutil.iter_modules(course.__path__):
        if module.ispkg and module.name.startswith("ch"):
            chapter = import_module(f"{course.__name__}.{module.name}")
            functions = dict(inspect.getmembers(chapter, inspect.isfunction))
            functions |= {name: getattr(chapter, name) for name in legacy_names(module.name)}
            for name, function in functions.items():
                if inspect.signature(function).return_annotation is kind:
                    makers[f"{module.name}.{name}"] = function
    return makers


def needs_no_argument(function):
    return all(p.default is not p.empty for p in inspect.signature(function).parameters.values())


ACTIVITIES = widget_makers(Activity)
# The goal is to catch a wrong function, so the reader's own is a wrong one here.
ACTIVITIES["ch11.block_a_street"] = lambda: ch11.block_a_street(SUSPECTS["A"].extend)
STEPPERS = {name: f for name, f in widget_makers(Stepper).items() if needs_no_argument(f)}
STEPPERS["ch12.Playground"] = ch12.Playground


def words_of(film, steps):
    """All that a page says: sentences, goal and alt text and, at these steps, labels and tips."""
    picture = film.picture
    words = {*film.sentences, picture.description}
    if isinstance(film, Replay):
        words.add(film.goal)
    for step in steps:
        with film.painted(step):
            words.update(label.get_text() for label in picture.findobj(Text))
            for heading, values in picture.facts:
                words.update(f"{heading} {value}" for value in values.values())
    return sorted(words)


def orders_of(film, steps):
    return [order for words in words_of(film, steps) for order in orders_in(words, IN_A_WIDGET)]


def each_setting(activity):
    """Yield at the first setting, at every choice of each menu, and at the ends of each slider."""
    yield
    for control in activity.controls.values():
        if isinstance(control, widgets.Dropdown):
            trait, values = "index", range(len(control.options))
        else:
            trait, values = "value", (control.min, control.max)
        for value in values:
            if getattr(control, trait) != value:
                setattr(control, trait, value)
                yield


def all_subclasses(cls):
    return {each for child in cls.__subclasses__() for each in (child, *all_subclasses(child))}


def test_no_activity_is_left_out():
    played = set()
    for make in ACTIVITIES.values():
        activity = make()
        played.update(type(activity.rules).__mro__)
        close(activity)
    written = {rules for rules in all_subclasses(Rules) if rules.__module__.startswith("diverse")}
    assert written and written <= played


@pytest.mark.parametrize("name", ACTIVITIES)
def test_a_replay_is_narrated_reaches_its_goal_and_gives_no_order(name):
    activity = ACTIVITIES[name]()
    for _ in each_setting(activity):
        setting = {key: control.value for key, control in activity.controls.items()}
        rules, replay = activity.rules, activity.film_to_save(activity.film)
        states = [rules.start, *rules.demonstration()]
        assert replay.sentences == [rules.sentence(state) for state in states]
        assert all(sentence.strip() for sentence in replay.sentences), setting
        assert not rules.reached(states[0]) and rules.reached(states[-1]), setting
        assert rules.scores(rules.start)[0].startswith("You"), "Show me replaces this word."
        assert orders_of(replay, {0, len(replay) // 2, len(replay) - 1}) == [], setting
    close(activity)


@pytest.mark.parametrize("name", STEPPERS)
def test_a_recorded_stepper_gives_no_order(name):
    stepper = STEPPERS[name]()
    film = stepper.film_to_save(stepper.film)
    assert orders_of(film, {0, len(film) - 1}) == []
    close(stepper)


@pytest.mark.parametrize("name", ["ch13.drag_the_gap", "ch09.fill_by_hand", "ch12.Playground"])
def test_a_saved_page_has_no_handle_and_no_control(name, tmp_path):
    widget = (ACTIVITIES | STEPPERS)[name]()
    widget.save(tmp_path / "run.html")
    close(widget)
    page = BeautifulSoup((tmp_path / "run.html").read_bytes(), "html.parser")
    film = json.loads(page.select_one(".diverse-recording script").string)
    layers = [layer for part in (film, *film["frames"]) for layer in part.get("layers", ())]
    assert {layer["use"] for layer in layers} == {"point"}
    assert not any(layer["control"] for layer in layers)
