"""Runs inside a chapter's kernel for widgets.py, and handles its steppers as a reader would."""

import random
import time
from collections.abc import Callable, Iterator
from statistics import median
from typing import Any

import psutil
from sweep import choices, is_shown, random_move, send, settings

from diverse_lib.course.activity import Activity
from diverse_lib.course.controls import Picks
from diverse_lib.course.stepper import Stepper


def seconds(action: Callable[..., object], *args: Any) -> float:
    started = time.perf_counter()
    action(*args)
    return time.perf_counter() - started


def frame_seconds(stepper: Stepper) -> float:
    """The median time to draw and send a frame."""
    return median(seconds(fetch, stepper, step) for step in range(len(stepper.film or "")))


def fetch(stepper: Stepper, step: int) -> None:
    stepper.receive({"number": stepper.player.number, "frame": step})


def neighbours(control: Any) -> list[Any]:
    """The values one notch from the present one."""
    if isinstance(control, Picks):
        return [control.value[:-1] or control.options[:1]]
    if hasattr(control, "options"):
        values = choices(control)
    else:
        values = range(control.min, control.max + 1) if hasattr(control, "max") else []
    at = values.index(control.value) if values else 0
    return [values[i] for i in (at - 1, at + 1) if 0 <= i < len(values)]


def notch_seconds(stepper: Stepper) -> Iterator[float]:
    """Each control one notch away from its default, and back."""
    for control in filter(is_shown, stepper.controls.values()):
        default = control.value
        for value in neighbours(control)[:1]:
            yield seconds(setattr, control, "value", value)
            yield seconds(setattr, control, "value", default)


def sweep_seconds(stepper: Stepper) -> Iterator[float]:
    started = time.perf_counter()
    for _ in settings(stepper):
        yield time.perf_counter() - started
        started = time.perf_counter()


def megabytes_after(steppers: list[Stepper], interactions: int, rng: random.Random) -> float:
    """Two frames, or two of an activity's moves, for every move of a control."""
    for i in range(interactions):
        stepper = rng.choice(steppers)
        moves = [(c, v) for c in stepper.controls.values() if is_shown(c) for v in neighbours(c)]
        if moves and (i % 3 == 0 or stepper.film is None):
            control, value = rng.choice(moves)
            control.value = value
        elif isinstance(stepper, Activity):
            send(stepper, **random_move(stepper, rng))
        else:
            fetch(stepper, rng.randrange(len(stepper.film or "")))
    return psutil.Process().memory_info().rss / 2**20


def measure() -> dict[str, float]:
    steppers, rng = list(Stepper.live), random.Random(0)
    figures = {
        "frame": max(map(frame_seconds, steppers)),
        "notch": max(median([*notch_seconds(stepper)] or [0]) for stepper in steppers),
        "300": megabytes_after(steppers, 300, rng),
        "600": megabytes_after(steppers, 300, rng),
        "worst": max((t for stepper in steppers for t in sweep_seconds(stepper)), default=0),
    }
    if errors := [stepper.error for stepper in steppers if stepper.error]:
        raise errors[0]
    return figures
