"""The chapter's question: the stall has three menus, and wants the farthest fourth."""

from collections.abc import Iterable
from typing import Any

from matplotlib.axes import Axes

from ...drawing.canvas import Picture, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, MUTED, PAPER
from ...drawing.solutions import show_solution
from ...drawing.spots import tell
from ...drawing.words import element_name, listing, signed
from ...framework.diversity import reweight
from ...inputs.examples import flavours
from ...problems.matchings import Matchings
from ..stall import StallBoard
from ..stepper import Stepper

MENUS = [
    frozenset({("Apple", "Date"), ("Basil", "Cocoa"), third})
    for third in (("Elder", "Ginger"), ("Elder", "Honey"), ("Ginger", "Honey"))
]
WEIGHTS = Matchings(flavours()).weights
GAIN = {e: int(gain) for e, gain in reweight(MENUS, WEIGHTS).items()}
NUMBER_SIZE = 13  # Points. A narrow window shrinks a picture to about half, so the type is large.


class LargeStallBoard(StallBoard):
    """The stall with its names in larger type, to go with numbers of `NUMBER_SIZE`."""

    def base(self, ax: Axes, labels: bool = True) -> None:
        self.frame(ax, 32)
        self.mark(ax, self.lines, FAINT, 0.38)
        self.spot(ax, self.lines)
        plate = {"boxstyle": "round,pad=0.2", "facecolor": PAPER, "edgecolor": MUTED}
        for v, (x, y) in self.place.items():
            text(ax, x, y, v, NUMBER_SIZE - 2, bbox=plate)


def named(edges: Iterable[Any]) -> str:
    """Some edges in words, as in "Apple–Basil and Fig–Ginger"."""
    return listing(sorted(map(element_name, edges)))


def total(edges: Iterable[Any]) -> int:
    """The gain of some edges. An edge to a dummy has the gain 0."""
    return sum(GAIN.get(e, 0) for e in edges)


def stall_picture(description: str, height: int) -> Picture:
    """A picture whose flavours tell their weight and gain."""
    picture = Picture(description, height)
    tell(picture, "weight", WEIGHTS)
    tell(picture, "gain", GAIN)
    return picture


def opening() -> Stepper:
    """The three menus, and the gains w′ against them."""
    picture = stall_picture("Left: three menus. Right: the gain of each flavour against them.", 310)
    board = LargeStallBoard()
    small_board = StallBoard()
    for i, menu in enumerate(MENUS):
        ax = panel(picture, (4 + 158 * i, 95, 146, 120))
        small_board.base(ax, labels=True)
        show_solution(small_board, ax, i, menu)
    ax = panel(picture, (480, 24, 396, 266))
    board.base(ax)
    # Blue and orange mean In and Ex in this chapter, so here they cannot show the sign of a gain.
    board.glow(ax, [e for e, gain in GAIN.items() if gain < 0])
    board.mark(ax, GAIN, MUTED, 0.42)
    board.write(ax, {e: signed(gain) for e, gain in GAIN.items()}, NUMBER_SIZE)
    heading(ax, "gains w′")
    legend(picture, {"negative gain": {"color": GLOW, "linewidth": 9}})
    shared = named(frozenset.intersection(*MENUS))
    sentence = f"All three menus contain {shared}, so the gains of these flavours are negative."
    return Stepper(lambda: Film(picture, [sentence]))
