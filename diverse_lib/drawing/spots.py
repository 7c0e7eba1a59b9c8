"""Where each element lies in a picture, and what to say of it, so that a page can point at it."""

from collections.abc import Collection, Mapping
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.axes import Axes

from .words import element_name, signed

#: The gid of an artist that is drawn only where the page has no real control to show.
STAND_IN = "stand-in for a control"
#: The gid of an artist that is there only to be clicked or dragged. Only a live page shows it.
HANDLE = "handle"


class Button(NamedTuple):
    """How the page shows a box as a button. `controls.add_button` explains the fields."""

    label: str
    colour: str
    enabled: bool


class Slider(NamedTuple):
    """How the page shows a box as a slider. `controls.add_slider` explains the fields."""

    label: str
    low: float
    high: float
    step: float
    value: float
    knob_width: float
    filled: bool
    enabled: bool


class Spots(NamedTuple):
    """Some elements on one panel. The same element on another panel lights up with them.

    An outline is in the panel's coordinates: the points of a "line", two opposite corners of a
    "box", or the centre of a "dot" of `radius` pixels. `names` is for elements whose own name
    would not do. `touch` lets the reader click them, and `pressed` are those that are switched on.
    `drag` lets the reader move them, and is how far one arrow key does, across and up.
    With a `control`, the page shows a real button or slider in the box.
    """

    ax: Axes
    shape: Literal["line", "box", "dot"]
    outlines: Mapping[Any, Any]
    names: Mapping[Any, str] = {}
    radius: float = 8
    touch: bool = False
    pressed: Collection[Any] | None = None
    drag: tuple[float, float] | None = None
    control: Button | Slider | None = None

    def name(self, element: Any) -> str:
        return self.names.get(element) or element_name(element)

    def centre(self, element: Any) -> Any:
        """Of a box or a dot, in the panel's coordinates."""
        return np.reshape(self.outlines[element], (-1, 2)).mean(axis=0)


def spot(ax: Any, shape: Any, outlines: Mapping[Any, Any], **options: Any) -> None:
    """Add `Spots` to the panel's picture. What a film's step adds lasts for that step."""
    ax.figure.spots.append(Spots(ax, shape, outlines, **options))


def tell(picture: Any, what: str, values: Mapping[Any, Any]) -> None:
    """Pointing at one of these elements also says `what` and its value, as in "weight 7"."""
    picture.facts.append((what, values))


def facts(told: Collection[tuple[str, Mapping[Any, Any]]], element: Any) -> list[str]:
    """What has been told of an element. Of two values for one thing, the later counts."""
    latest = {what: values[element] for what, values in told if element in values}
    return [f"{what} {v if isinstance(v, str) else signed(v)}" for what, v in latest.items()]
