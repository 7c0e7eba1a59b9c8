"""The least activity with something to click and something to drag, and awkward names."""

from diverse_lib.course.activity import Refusal, Rules
from diverse_lib.drawing.canvas import Picture, objection, panel
from diverse_lib.drawing.spots import spot

NAMES = {"<img src=x onerror=alert(1)>": (100, 100), "$x$": (200, 100), "__proto__": (300, 100)}


class Toy(Rules):
    """A state is the names clicked so far, and the place of the ball. A unit is a pixel."""

    goal, start = "Collect all three dots.", ((), (500, 200))

    def __init__(self):
        self.picture = Picture("Three dots and a ball.")
        self.ax = panel(self.picture, (0, 0, 880, 400))
        self.ax.set(xlim=(0, 880), ylim=(0, 400))

    def paint(self, state):
        for x, y in [*NAMES.values(), state[1]]:
            self.ax.plot(x, y, "o", color="black", markersize=12)
        spot(self.ax, "dot", NAMES, touch=True, pressed=state[0])
        spot(self.ax, "dot", {"ball": state[1]}, drag=(10, 10))

    def move(self, state, move):
        if move.to:
            return state[0], tuple(round(x / 10) * 10 for x in move.to)
        if move.element in state[0]:
            raise Refusal("Not twice.", lambda: objection(self.ax, NAMES[move.element], "twice"))
        return (*state[0], move.element), state[1]

    def sentence(self, state):
        return f"{' '.join(state[0])} at {state[1]}"

    def hint(self, state):
        return "Click a dot." if state == self.start else ""

    def scores(self, state):
        return f"You: {len(state[0])}", "Algorithm: 3"

    def reached(self, state):
        return len(state[0]) == 3

    def show_me(self, state):
        for name in NAMES:
            if name not in state[0]:
                yield (state := ((*state[0], name), state[1]))
