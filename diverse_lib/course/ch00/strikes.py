"""The reader strikes out flavours until no menu is left, on the top-k list or the diverse one."""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import Any, NamedTuple

from matplotlib.axes import Axes

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, heading, legend, objection, panel, panels, text
from ...drawing.palette import BAD, GLOW, INK, MUTED, colour
from ...drawing.words import element_name
from ...solver.entry import diverse
from ..activity import Move, Refusal, Rules
from ..stall import StallBoard
from .menus import STALL, Menu, counted, ranking, tell_numbers

TITLES = "Top-k", "Diverse"


def smallest_hitting_sets(sets: Collection[Collection[Any]]) -> list[frozenset[Any]]:
    """All the smallest sets that share an element with each of these non-empty sets."""
    elements = sorted({e for X in sets for e in X})
    for size in range(len(elements) + 1):
        candidates = map(frozenset, combinations(elements, size))
        hitting = [H for H in candidates if all(H.intersection(X) for X in sets)]
        if hitting:
            return hitting
    raise ValueError("Nothing shares an element with an empty set.")


class State(NamedTuple):
    struck: frozenset[Any] = frozenset()
    last: Any = None  # The flavour that has just been struck out or brought back.


class Strikes(Rules[State]):
    """`lists` are the top-k menus and k diverse ones, and `answers` the best sets to strike."""

    goal = "Rule out every menu with as few strikes as possible."
    start = State()

    def __init__(self, k: int) -> None:
        self.lists = ranking()[:k], tuple(diverse(STALL, k, method="local").solutions)
        self.answers = smallest_hitting_sets(self.lists[0] + self.lists[1])
        self.fewest, self.board = len(self.answers[0]), StallBoard()
        self.picture = Picture(
            f"Left: the stall's flavours. Right: the {k} best menus, and below them {k} menus "
            "chosen to differ. A menu is ruled out when one of its flavours is struck out."
        )
        self.stall = panel(self.picture, (4, 50, 340, 290))
        self.board.base(self.stall, labels=True)
        heading(self.stall, "The flavours of the stall")
        self.banners = [panel(self.picture, (370, top, 500, 24)) for top in (2, 190)]
        self.rows = [panels(self.picture, k, (365, top, 510, 160), 1.3) for top in (26, 214)]
        for banner, row in zip(self.banners, self.rows):
            banner.axhline(0.03, color=INK, linewidth=1)
            for ax in row:
                self.board.base(ax, labels=k <= 4)
        tell_numbers(self.picture)
        legend(
            self.picture,
            {
                "on a menu (one colour each)": {"color": INK},
                "on a menu that is ruled out": {"color": MUTED, "linewidth": 1.5},
                "struck out": {"color": BAD, "linestyle": DASHES},
                "just changed": {"color": GLOW, "linewidth": 7},
            },
        )

    def left(self, struck: Collection[Any]) -> list[int]:
        """How many menus of each list can still be served."""
        return [sum(Y.isdisjoint(struck) for Y in menus) for menus in self.lists]

    def paint(self, state: State) -> None:
        board = self.board
        if state.last:
            board.glow(self.stall, [state.last])
        board.mark(self.stall, state.struck, BAD, dashed=True)
        board.write(self.stall, dict.fromkeys(state.struck, "✗"), 13, color=BAD)
        board.touch(self.stall, board.lines, state.struck)
        for side, left in enumerate(self.left(state.struck)):
            words = f"{TITLES[side]}: {left} of {len(self.lists[side])} menus left"
            ink = INK if left else BAD
            text(self.banners[side], 0.5, 0.55, words, 11, weight="bold", color=ink)
            for i, ax in enumerate(self.rows[side]):
                self.paint_menu(ax, i, self.lists[side][i], state.struck)

    def paint_menu(self, ax: Axes, i: int, menu: Menu, struck: frozenset[Any]) -> None:
        if menu.isdisjoint(struck):
            self.board.mark(ax, menu, colour(i))
            return
        self.board.mark(ax, menu - struck, MUTED, 0.45)
        self.board.mark(ax, menu & struck, BAD, dashed=True)
        text(ax, 0.5, 1, "ruled out", 8.5, color=BAD, va="bottom", transform=ax.transAxes)

    def move(self, state: State, move: Move) -> State:
        flavour = move.element
        if flavour in state.struck:
            return State(state.struck - {flavour}, flavour)
        struck = state.struck | {flavour}
        if self.left(struck) != self.left(state.struck):
            return State(struck, flavour)

        def draw() -> None:
            self.board.mark(self.stall, [flavour], BAD, 0.5, dashed=True)
            objection(self.stall, self.board.centre(flavour), "rules out nothing")

        raise Refusal(
            f"None of the remaining menus contains {element_name(flavour)}, so striking it out "
            "would be wasted. Strike out another flavour, or click a ✗ to bring one back.",
            draw,
        )

    def sentence(self, state: State) -> str:
        if state == self.start:
            return (
                "No flavour is struck out yet, so every menu can be served. Striking out a flavour "
                "rules out every menu that contains it."
            )
        if state.last is None:
            return self.standing(state)
        change = "struck out" if state.last in state.struck else "available again"
        return f"{element_name(state.last)} is {change}. {self.standing(state)}"

    def standing(self, state: State) -> str:
        """How many menus are left or, once none is, whether fewer strikes would have done."""
        top, varied = self.left(state.struck)
        if top or varied:
            return (
                f"That leaves {counted(top, 'menu')} on the top-k list and {varied} on the "
                "diverse list."
            )
        said = f"Every menu is ruled out, with {counted(len(state.struck), 'strike')}"
        if self.reached(state):
            return f"{said}. It cannot be done with fewer."
        return f"{said}, but {self.fewest} would be enough."

    def hint(self, state: State) -> str:
        if state == self.start:
            return "Click a line on the left to strike out its flavour, and again to bring it back."
        if not any(self.left(state.struck)) and not self.reached(state):
            return "Click a ✗ to bring its flavour back."
        return ""

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {counted(len(state.struck), 'strike')}", f"Fewest: {self.fewest}"

    def reached(self, state: State) -> bool:
        return state.struck in self.answers

    def show_me(self, state: State) -> Iterator[State]:
        """Go to the answer that keeps most of the reader's strikes.

        The new strikes begin with the one that rules out most of the top-k list.
        """
        struck = state.struck
        answer = max(self.answers, key=lambda H: len(H & struck))
        if answer == struck:
            yield State(struck)
        missing = sorted(answer - struck, key=lambda flavour: (self.left([flavour]), flavour))
        for flavour in sorted(struck - answer) + missing:
            struck ^= {flavour}
            yield State(struck, flavour)
