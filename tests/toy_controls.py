"""The least activity with real controls: a slider, and buttons that replace each other."""

from typing import NamedTuple

from diverse_lib.course.activity import Refusal, Rules
from diverse_lib.drawing.canvas import Picture, objection, panel
from diverse_lib.drawing.controls import add_button, add_slider
from diverse_lib.drawing.spots import spot

MARKUP = "<img src=x onerror=alert(1)>"


class State(NamedTuple):
    ticket: int = 1
    volume: int = 3
    dots: int = 0


class Counter(Rules):
    """Serving a ticket puts the next one's button in its place. A unit is a pixel."""

    goal, start = "Serve three tickets.", State()

    def __init__(self):
        self.picture = Picture("Two buttons, two sliders, and two dots.")
        self.ax = panel(self.picture, (0, 0, 880, 400))
        self.ax.set(xlim=(0, 880), ylim=(0, 400))

    def paint(self, state):
        ax, volume = self.ax, state.volume
        add_button(ax, f"serve {state.ticket}", (100, 300, 200, 330), "serve")
        add_button(ax, "closed", (300, 300, 600, 330), MARKUP, enabled=False)
        add_slider(ax, "volume", (0, 20), 200, volume, f"{volume} dB", track=(100, 260))
        add_slider(ax, "locked", (400, 600), 200, 500, "500", enabled=False)
        spot(ax, "dot", {"only dragged": (100, 100)}, drag=(1, 1))
        spot(ax, "dot", {"clicked or dragged": (300, 100)}, drag=(1, 1), touch=True)

    def move(self, state, move):
        if move.element == "volume":
            if move.to[0] > 15:
                raise Refusal("Too loud.", lambda: objection(self.ax, (260, 200), "too loud"))
            return state._replace(volume=round(move.to[0]))
        if move.element.startswith("serve"):
            return state._replace(ticket=state.ticket + 1)
        return state._replace(dots=state.dots + 1)

    def sentence(self, state):
        return f"Ticket {state.ticket}, volume {state.volume}."

    def scores(self, state):
        return f"You: {state.ticket - 1}", "Algorithm: 3"

    def reached(self, state):
        return state.ticket > 3

    def show_me(self, state):
        yield state._replace(ticket=4)
