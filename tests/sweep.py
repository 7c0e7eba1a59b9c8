"""Drives steppers through every instance and the ends of every slider.

The notebook tests run this file in each chapter's kernel, so no widget can be left out.
"""

import random
from itertools import product

import ipywidgets as widgets

from diverse_lib.course.activity import Activity
from diverse_lib.course.controls import Picks
from diverse_lib.course.stepper import Stepper
from diverse_lib.drawing.spots import Slider


def is_shown(control):
    return control.layout.display != "none"


def choices(control):
    return [option[1] if isinstance(option, tuple) else option for option in control.options]


def ends(control):
    if isinstance(control, Picks):
        return [(), control.options]
    if isinstance(control, widgets.SelectionSlider):
        return [choices(control)[0], choices(control)[-1]]
    return [control.min, control.max]


def settings(stepper):
    """Set each control in turn, and yield after every change.

    Each choice of each menu meets both ends of every slider, all low and all high. The first
    menu's choices meet every corner of up to two sliders.
    """
    controls = list(stepper.controls.values())
    menus = [c for c in controls if isinstance(c, widgets.Dropdown)]
    kinds = (widgets.IntSlider, widgets.SelectionSlider, Picks)
    for menu in menus or [None]:
        for index in range(len(menu.options) if menu else 1):
            if menu:
                menu.index = index
                yield
            sliders = [c for c in controls if isinstance(c, kinds) and is_shown(c)]
            every = len(sliders) <= 2 and menu in (None, *menus[:1])
            corners = product((0, 1), repeat=len(sliders)) if every else ([0] * 9, [1] * 9)
            for corner in corners:
                for slider, end in zip(sliders, corner):
                    if slider.value != ends(slider)[end]:
                        slider.value = ends(slider)[end]
                        yield


def state(stepper):
    return {name: control.value for name, control in stepper.controls.items()}


def send(activity, step=0, **move):
    """What the page sends for a move."""
    activity.receive({"game": activity.game, "number": activity.player.number, "step": step} | move)
    assert activity.error is None and activity.film, (state(activity), move, activity.sentence)


def random_move(activity, rng, step=0):
    """Any button, or a click or a drag on anything that can be touched."""
    activity.player.reel.frame(step)
    things = activity.player.reel.touchable[step]
    if not things or rng.random() < 0.2:
        return {"action": rng.choice([*activity.rules.actions * 2, "Undo", "Show me"])}
    (panel, key), layer = rng.choice(list(things.items()))
    if isinstance(layer.control, Slider):
        low, high, by = layer.control.low, layer.control.high, layer.control.step
        value = low + by * rng.randint(0, round((high - low) / by))
        return {"panel": panel, "key": key, "to": [value, 0]}
    place = {"to": [rng.uniform(-50, 930), rng.uniform(-50, 450)], "gesture": rng.random()}
    drag = rng.choice([{}, place, {"by": [1, 0]}]) if layer.drag else {}
    return {"panel": panel, "key": key, **drag}


def check_random_play(activity, moves):
    """No move fails, each step of "Show me" can be drawn and left, and Reset undoes it all."""
    rng, first = random.Random(0), activity.player.film
    assert not first["reached"], f"There is nothing to do with {state(activity)}."
    for _ in range(moves):
        step = rng.randrange(len(activity.film))
        send(activity, step, **random_move(activity, rng, step))
    send(activity, action="Show me")
    assert len(activity.film) > 1
    check_steps(activity)
    send(activity, action="Reset")
    assert activity.player.film["frames"] == first["frames"]


def check_steps(stepper):
    assert stepper.error is None, (state(stepper), stepper.sentence)
    assert stepper.sentence
    if stepper.film is not None:
        for step in sorted({len(stepper.film) // 2, len(stepper.film) - 1}):
            stepper.player.reel.frame(step)


def check_every_step_shows_a_change(stepper):
    film = stepper.film
    assert film is not None, f"The default shows no picture: {stepper.sentence}"
    image = film.frame(0).image
    assert film.frame(film.cover).spots, f"Nothing answers the pointer: {stepper.sentence}"
    for step, (sentence, later) in enumerate(zip(film.sentences, film.sentences[1:]), 1):
        before, image = image, film.frame(step).image
        assert image != before, f"Step {step} looks the same: {sentence}"
        assert later != sentence, f"Step {step} says the same: {sentence}"


def sweep_all(every_setting):
    """Without `every_setting`, each widget is only tried briefly, as it first appears."""
    assert Stepper.live
    for stepper in list(Stepper.live):
        (check_every_step_shows_a_change if every_setting else check_steps)(stepper)
        if isinstance(stepper, Activity):
            check_random_play(stepper, 40 if every_setting else 4)
        for _ in settings(stepper) if every_setting else ():
            check_steps(stepper)
            if isinstance(stepper, Activity) and stepper.film is not None:
                check_random_play(stepper, 6)
