"""Runs in a chapter's kernel, and makes each stepper that a cell shows give its recording too."""

from typing import Any

from IPython import get_ipython

from diverse_lib.course.player.recording import recording
from diverse_lib.course.stepper import Stepper


def record_steppers() -> None:
    shell: Any = get_ipython()
    shell.display_formatter.formatters["application/json"].for_type(Stepper, recorded)


def recorded(stepper: Stepper) -> dict[str, Any]:
    """What the page shows of a stepper: the film that its `save` would write, and its settings."""
    film = None if stepper.film is None else stepper.film_to_save(stepper.film)
    shown = [control for control in stepper.controls.values() if control.layout.display != "none"]
    return {
        "recording": None if film is None else recording(film),
        "sentence": stepper.sentence,
        "is_playable": "actions" in stepper.player.film,  # An activity, or the playground.
        "settings": [*map(setting, shown)],
    }


def setting(control: Any) -> str:
    """What a control reads, as in "k = 4"."""
    if isinstance(control.value, tuple) and hasattr(control, "buttons"):
        return f"{control.label.value} = {', '.join(map(str, control.value)) or 'none'}"
    return f"{control.description} = {getattr(control, 'label', control.value)}"
