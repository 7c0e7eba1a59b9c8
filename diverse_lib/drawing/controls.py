"""Buttons and sliders that stand in a picture. The player makes each a real control of the page.

Nothing that looks like a control is ever painted, because a still or a recording could not make it
work. There, a control leaves only a stand-in: plain words that give its value. Add controls in a
film's `paint`, and not to its fixed background.
"""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.colors import to_hex

from .canvas import room, text
from .palette import FAINT, INK, PAPER
from .spots import STAND_IN, Button, Slider, spot

KNOB_HEIGHT = 20  # Pixels.


def add_button(
    ax: Axes,
    element: Any,
    corners: tuple[float, float, float, float],
    label: str,
    *,
    name: str = "",
    colour: Any = INK,
    pressed: bool | None = None,
    enabled: bool = True,
    stand_in: str = "",
) -> None:
    """A button between two opposite corners (x0, y0, x1, y1). A press is `Move(element, ax)`.

    The button reads `label`. Its accessible name is `name`, or else the element's own name. With
    `pressed` it is a switch, which is filled with its colour while it is on. A page that cannot be
    played shows the words `stand_in` in its place.
    """
    switched_on = None
    if pressed is not None:
        switched_on = [element] if pressed else []
    spot(
        ax,
        "box",
        {element: corners},
        names={element: name},
        touch=enabled,
        pressed=switched_on,
        control=Button(label, to_hex(colour), enabled),
    )
    if stand_in:
        x0, y0, x1, y1 = corners
        weight = "bold" if pressed else "normal"
        text(ax, (x0 + x1) / 2, (y0 + y1) / 2, stand_in, color=colour, weight=weight, gid=STAND_IN)


def add_slider(
    ax: Axes,
    element: Any,
    limits: tuple[float, float],
    y: float,
    value: float,
    label: str,
    *,
    name: str = "",
    step: float = 1,
    track: tuple[float, float] | None = None,
    knob_width: float = 40,
    filled: bool = False,
    enabled: bool = True,
) -> None:
    """A horizontal slider at height `y`. In the `Move` that it makes, `to[0]` is the new value.

    Its track runs from x = `limits[0]` to x = `limits[1]` in the panel, unless `track` gives other
    ends. The knob reads `label`, is `knob_width` pixels wide, and is dark if `filled`. A page that
    cannot be played shows the label on a thin line.
    """
    low, high = limits
    left, right = track or limits
    bottom, top = ax.get_ylim()
    half_height = KNOB_HEIGHT / 2 * (top - bottom) / room(ax)[1]
    slider = Slider(label, float(low), float(high), step, float(value), knob_width, filled, enabled)
    spot(
        ax,
        "box",
        {element: (left, y - half_height, right, y + half_height)},
        names={element: name},
        drag=(step, 0) if enabled else None,
        control=slider,
    )
    x = left + (right - left) * (value - low) / (high - low)
    ax.plot([left, right], [y, y], color=FAINT, linewidth=1, gid=STAND_IN)
    backing = {"facecolor": PAPER, "edgecolor": "none", "pad": 2}
    text(ax, x, y, label, bbox=backing, weight="bold" if filled else "normal", gid=STAND_IN)
