"""Why ℓ₁ is of negative type: two lists of points on a line, counted segment by segment."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product

import numpy as np

from ...drawing.canvas import Picture, boxes, panel, text
from ...drawing.palette import FAINT, GLOW, INK, MUTED, PAPER, colour, name
from ...drawing.spots import spot, tell
from ..activity import Move, Rules

K = 3  # The number of points in each list.
END = 8  # The places on the line run from 0 to this.
NAMES = [name(i, letter) for letter in "yo" for i in range(K)]
ROWS = (
    "p: points of Y to the left",
    "q: points of O to the left",
    "pairs across",
    "pairs within",
    "across − within",
)
ACROSS = list(product(range(K), range(K, 2 * K)))
WITHIN = [*combinations(range(K), 2), *combinations(range(K, 2 * K), 2)]
State = tuple[int, ...]  # The places of Y's points, and then of O's.


def column(places: State, segment: int) -> tuple[int, ...]:
    """The ROWS for the segment from the place `segment` to the next one, by counting pairs."""
    left = [place <= segment for place in places]
    across, within = (sum(left[i] != left[j] for i, j in pairs) for pairs in (ACROSS, WITHIN))
    return sum(left[:K]), sum(left[K:]), across, within, across - within


def total(places: State, pairs: Sequence[tuple[int, int]]) -> int:
    """The sum of the distances of these pairs."""
    return sum(abs(places[i] - places[j]) for i, j in pairs)


class NumberLine(Rules[State]):
    """The reader looks for two lists with across < within, and can only make the two equal."""

    goal = "Make across no greater than within."
    start = (0, 1, 4, 3, 6, 8)

    def __init__(self) -> None:
        self.picture = Picture(
            "The three points of Y and the three points of O on one number line, each drawn at a "
            "height of its own. Under each segment of length 1, a column counts the pairs that "
            "have one point on each side of it.",
            height=330,
        )
        self.ax = ax = panel(self.picture, (4, 4, 872, 322))
        ax.set(xlim=(-3.4, END + 0.4), ylim=(len(ROWS) + 0.6, -2 * K - 1.6))
        self.rails = range(-2 * K - 1, -1)
        ax.hlines(self.rails, -0.5, END - 0.5, FAINT, linewidth=0.6)
        ax.plot(np.arange(END + 1) - 0.5, [-0.8] * (END + 1), "|-", color=INK, markersize=8)
        for x in range(END + 1):
            text(ax, x - 0.5, -0.1, x, 9, color=MUTED, zorder=1)
        for y, (words, ink) in enumerate(zip(ROWS, (colour(0), colour(1), INK, INK, INK)), 1):
            text(ax, -0.7, y, words, 10, ha="right", color=ink, zorder=1)
        boxes(ax, product(range(END), range(1, 6)), facecolors=FAINT, alpha=0.3)
        text(ax, END, 2, "sum", 10, color=MUTED, zorder=1)

    def paint(self, state: State) -> None:
        ax, inks = self.ax, [colour(0)] * K + [colour(1)] * K
        xs = [place - 0.5 for place in state]  # The columns are at whole numbers.
        ax.vlines(xs, self.rails, -0.8, inks, linewidth=1)
        ax.scatter(xs, self.rails, 250, inks, zorder=3)
        for words, x, y in zip(NAMES, xs, self.rails):
            text(ax, x, y, words, 9, color=PAPER, weight="bold")
        spot(ax, "dot", dict(zip(NAMES, zip(xs, self.rails))), radius=11, drag=(1, 0))
        tell(self.picture, "at", dict(zip(NAMES, state)))
        columns = np.array([column(state, segment) for segment in range(END)])
        boxes(ax, [(segment, 5) for segment in range(END) if columns[segment, -1]], facecolors=GLOW)
        for (segment, row), count in np.ndenumerate(columns):
            text(ax, segment, row + 1, count, 10)
        for y, count in enumerate(columns.sum(axis=0)[2:], 3):
            text(ax, END, y, count, 11, weight="bold")

    def move(self, state: State, move: Move) -> State:
        if move.to is None:
            return state
        i, place = NAMES.index(move.element), min(max(round(move.to[0] + 0.5), 0), END)
        return (*state[:i], place, *state[i + 1 :])

    def sentence(self, state: State) -> str:
        across, within = total(state, ACROSS), total(state, WITHIN)
        if across == within:
            return (
                f"Across and within are both {across}, because Y and O stand on the same places, "
                "and so every segment has p = q."
            )
        return (
            f"The distances from Y to O sum to across = {across}, and those inside the two lists "
            f"sum to within = {within}. The difference, {across - within}, comes from the segments "
            "that are marked in yellow."
        )

    def hint(self, state: State) -> str:
        if self.reached(state):
            return "Can you make across smaller than within?"
        if state == self.start:
            return "Drag a point to the left or to the right."
        return ""

    def scores(self, state: State) -> tuple[str, str]:
        difference = total(state, ACROSS) - total(state, WITHIN)
        return f"You: across − within = {difference}", "Goal: 0 or less"

    def reached(self, state: State) -> bool:
        return total(state, ACROSS) <= total(state, WITHIN)

    def show_me(self, state: State) -> Iterator[State]:
        """Take the leftmost y to the leftmost o, and so on."""
        if self.reached(state):
            yield state
        for i, place in zip(sorted(range(K), key=state.__getitem__), sorted(state[K:])):
            if state[i] != place:
                state = (*state[:i], place, *state[i + 1 :])
                yield state
