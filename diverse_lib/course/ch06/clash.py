"""Why the best and shortest path can be flipped: the reader finds a clash, and a film mends it."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from ...drawing.branches import FOUND
from ...drawing.canvas import Picture, legend, text
from ...drawing.film import Film
from ...drawing.palette import GLOW, INK
from ...drawing.spots import tell
from ...drawing.words import listing
from ..activity import Activity
from ..stepper import Stepper
from . import columns
from .by_hand import Paths, State
from .columns import DOTS, GREY, HALF_HEIGHT, HALF_WIDTH, arrows, blame, rims, strokes
from .exchanges import breach, chain, next_path, rise, working
from .instances import clash_puzzle

LONG = ("C2", "C1", "A2", "A1", "E1")
CLASH = "Each exchange is allowed alone, but together they clash."


class FindTheClash(Paths):
    def __init__(self) -> None:
        super().__init__(*clash_puzzle(), given=4)
        self.goal = "Find a path from a start to an end whose flip breaks a rule."

    def flip(self, state: State) -> State:
        after = super().flip(state)
        if self.reached(after):
            return after
        return State(state.chosen, news=f"Flipping {chain(state.path)} keeps both rules.")

    def clash(self, state: State, side: int) -> State:
        return State(state.chosen, state.path, news=CLASH)

    def reached(self, state: State) -> bool:
        return state.news == CLASH

    def paint(self, state: State) -> None:
        super().paint(state)
        if self.reached(state):
            circuit, words = breach(self.pair, 0, state.chosen ^ set(state.path))
            self.view.blame(circuit, state.chosen, words)

    def sentence(self, state: State) -> str:
        if self.reached(state):
            circuit, words = breach(self.pair, 0, state.chosen ^ set(state.path))
            return f"{CLASH} The flip lets {listing(circuit)} make {words}."
        if state.path:
            return self.so_far(state)
        members = listing(sorted(state.chosen))
        return state.news or f"The set I contains {members}, and obeys both rules."

    def hint(self, state: State) -> str:
        if self.reached(state):
            return ""
        if state.path:
            return super().hint(state)
        return "Click a start, follow arrows to an end, and press Flip."

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {'a' if self.reached(state) else 'no'} clash", "Algorithm: never clashes"

    def show_me(self, state: State) -> Iterator[State]:
        kept = len(state.path) if state.path == LONG[: len(state.path)] else 0
        for length in range(kept + 1, len(LONG) + 1):
            yield State(state.chosen, LONG[:length])
        yield self.flip(State(state.chosen, LONG))


def find_the_clash() -> Activity:
    """One exchange graph, in which one path cannot be flipped."""
    return Activity(FindTheClash)


def shortcut_film() -> Film:
    """The clashing path laid straight, with the two arrows that jump along it."""
    pair, gain = clash_puzzle()
    start, x1, y1, x2, y2 = LONG
    chosen = frozenset({"A1", "B2", "C1", "D1"})
    short, stretch = next_path(pair, chosen, gain), (y1, x2)
    picture = Picture("Left: the thick edges are chosen. Right: a path, laid straight.", 330)
    board, left = columns.network(picture, pair, 330)
    right = columns.pixel_panel(picture, (392, 0, 484, 300))
    place = {e: np.array([40 + 101 * i, 150]) for i, e in enumerate(LONG)}
    columns.spot_boxes(right, place, names=board.titles)
    tell(picture, "gain", gain)
    names = {"in I": "chosen", "path": "this step"}
    legend(picture, {names.get(words, words): style for words, style in columns.KEY.items()})
    shafts = {
        (u, v): np.array([place[u] + (HALF_WIDTH, 0), place[v] - (HALF_WIDTH, 0)])
        for u, v in pairwise(LONG)
    }
    t = np.linspace(0, 1, 40)[:, None]
    for u, v, bulge in (x1, y2, -300), (x2, y1, 190):
        lift = np.sign(bulge) * HALF_HEIGHT + bulge * t * (1 - t)
        shafts[u, v] = place[u] + t * (place[v] - place[u]) + lift * (0, 1)
    for e, words in (start, "start"), (y2, "end"):
        text(right, place[e][0], 176, words)
    circuit, _ = breach(pair, 0, chosen ^ set(LONG))
    both, crossed = [(x1, y1), (x2, y2)], [(x1, y2), (x2, y1)]
    #: What is flipped on the left, the arrows that are lit, and the sentence.
    steps: list[tuple[Any, list[Any], str]] = [
        ((), [], f"Here is I, and the path {chain(LONG)}. It has two solid arrows: two exchanges."),
        ((x1, y1), both[:1], f"The first exchange alone, {y1} for {x1}, closes no cycle."),
        ((x2, y2), both[1:], f"Nor does the second alone, {y2} for {x2}."),
        (LONG[1:], both, f"Both at once close a cycle: {listing(circuit)}."),
        (
            (),
            crossed,
            f"In I, {y1} and {y2} each close a cycle through both {x1} and {x2}. So they could "
            "trade partners, and M₁ allows two more arrows: one jumps ahead, and one jumps back.",
        ),
        (
            (),
            [stretch, stretch[::-1]],
            f"The jump back makes the loop {chain((*stretch, y1))}. It keeps the size, and I is "
            f"the best of its size, so it cannot gain. Indeed {working(stretch, gain)}.",
        ),
        (
            short,
            list(pairwise(short)),
            f"The jump ahead skips just that stretch, so it loses nothing: {chain(short)} gains "
            f"{working(short, gain)}. The long path also gains {rise(LONG, gain)}, and the tie "
            "goes to the shorter.",
        ),
    ]

    def paint(step: int) -> None:
        flipped, lit, _ = steps[step]
        looked_at = {e for arrow in lit for e in arrow}
        board.glow(left, sorted(looked_at))
        board.mark(left, sorted(looked_at), GREY, 0.4)
        board.mark(left, sorted(chosen ^ set(flipped)), FOUND, 1.2)
        columns.boxes(right, place, gain, chosen)
        rims(right, [place[e] for e in looked_at], GLOW, 4, 1)
        strokes(right, [shafts[arrow] for arrow in lit], GLOW, 7, zorder=1)
        for (u, v), shaft in shafts.items():
            if step > 3 or (u, v) not in crossed:
                arrows(right, [shaft], INK, "solid" if u in chosen else DOTS)
        if step == 3:
            blame(board, left, circuit, "a cycle")
        if step > 3:
            text(right, place[y1][0] + 50, 50, "jump ahead")
            text(right, place[y1][0] + 50, 224, "jump back")

    return Film(picture, [sentence for *_, sentence in steps], paint, cover=5)


def shortcut() -> Stepper:
    """A path that clashes has a shortcut that gains as much."""
    return Stepper(shortcut_film)
