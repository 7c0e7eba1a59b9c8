"""The reader raises a minimum score, and sees the most diverse of the menus that reach it."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from ...drawing.canvas import Picture, chart, heading, legend, panel, panels, text
from ...drawing.controls import add_slider
from ...drawing.palette import FAINT, INK, MUTED, PAPER, colour, name
from ...drawing.spots import spot
from ...drawing.words import element_name, listing
from ...framework.diversity import sum_diversity
from ...problems.listed import Family
from ...solver.entry import diverse
from ..activity import Move, Rules
from ..stall import StallBoard, initials
from .menus import STALL, Menu, ranking, score, tell_numbers

K = 4
SLIDER_HEIGHT = 5.3  # In dots. The slider runs above the tallest pile of them.


def allowed(minimum: int) -> list[Menu]:
    """The menus that reach the minimum score, the best first."""
    return [X for X in ranking() if score(X) >= minimum]


def most_diverse(minimum: int) -> list[Menu]:
    """The most diverse K of the allowed menus.

    The default method is exact on so few menus. The chapter calls it too, so of several optimal
    lists, both show the same one.
    """
    return list(diverse(Family(allowed(minimum), STALL.weights), K).solutions)


class MinimumScore(Rules[int]):
    """A state is the minimum score. The slider ends at the last one that allows K menus."""

    goal = "Find the highest minimum score with no flavour on all four menus."

    def __init__(self) -> None:
        self.start, self.end = score(ranking()[-1]), score(ranking()[K - 1])
        self.lists = {m: most_diverse(m) for m in range(self.start, self.end + 1)}
        self.highest = max(minimum for minimum in self.lists if not self.shared(minimum))
        self.board = StallBoard()
        self.picture = Picture(
            "Bottom: every menu is a dot above its score. A vertical line marks the minimum score, "
            "and the menus to its right are allowed. Top: the four allowed menus with the greatest "
            "diversity.",
            height=380,
        )
        self.slots = panels(self.picture, K, (0, 24, 880, 166), self.board.aspect)
        for ax in self.slots:
            self.board.base(ax, labels=True)
        self.banner = panel(self.picture, (0, 2, 880, 22))
        self.axis = chart(self.picture, (30, 204, 820, 116), "score of the menu")
        self.draw_dots()
        tell_numbers(self.picture)
        dot = {"marker": "o", "linestyle": "", "markersize": 8}
        legend(
            self.picture,
            {
                "an allowed menu": {"color": MUTED, **dot},
                "below the minimum score": {"color": FAINT, **dot},
                "a flavour on all four menus": {"color": INK, "linewidth": 5},
            },
        )

    def draw_dots(self) -> None:
        """A dot for every menu. Menus with the same score are piled up."""
        ax, piles, best_score = self.axis, Counter[int](), score(ranking()[0])
        ax.set(xlim=(self.start - 1.4, best_score + 1.4), ylim=(0.3, 6), yticks=[])
        ax.set_xticks(range(self.start, best_score + 1))
        ax.spines["left"].set_visible(False)
        words = f"the range of the minimum score: {self.start} to {self.end}"
        text(ax, (self.start + self.end - 1) / 2, SLIDER_HEIGHT + 0.85, words, 9, color=MUTED)
        self.dots: dict[Any, tuple[int, int]] = {}
        for X in ranking():
            piles[score(X)] += 1
            self.dots[X] = score(X), piles[score(X)]
        self.colour_dots(list(self.dots), FAINT)
        spot(ax, "dot", self.dots, names={X: f"{initials(X)}: score {score(X)}" for X in self.dots})

    def colour_dots(self, menus: list[Menu], ink: str, size: float = 8) -> None:
        xs, ys = zip(*(self.dots[X] for X in menus))
        self.axis.plot(xs, ys, "o", color=ink, markersize=size)

    def shared(self, minimum: int) -> frozenset[Any]:
        """The flavours that all K menus contain."""
        return frozenset.intersection(*self.lists[minimum])

    def diversity(self, minimum: int) -> float:
        return sum_diversity(self.lists[minimum], STALL.weights)

    def paint(self, state: int) -> None:
        words = f"The most diverse four of the allowed menus: diversity {self.diversity(state):g}"
        text(self.banner, 0.5, 0.5, words, 11, weight="bold")
        self.colour_dots(allowed(state), MUTED)
        for i, (ax, X) in enumerate(zip(self.slots, self.lists[state])):
            self.board.mark(ax, X, colour(i))
            self.board.mark(ax, self.shared(state), INK, 1.6)
            heading(ax, f"{name(i)} scores {score(X)}", colour(i))
            self.colour_dots([X], colour(i), 12.5)
            text(self.axis, *self.dots[X], i + 1, 8, color=PAPER, weight="bold")
        # The line stands half a unit to the left of the lowest score that it allows.
        self.axis.plot([state - 0.5] * 2, [0, SLIDER_HEIGHT], color=INK, linewidth=1.5)
        add_slider(
            self.axis,
            "minimum score",
            (self.start, self.end),
            SLIDER_HEIGHT,
            state,
            f"minimum {state}",
            track=(self.start - 0.5, self.end - 0.5),
            knob_width=96,
        )

    def move(self, state: int, move: Move) -> int:
        if move.to is None:
            return state
        return min(max(round(move.to[0]), self.start), self.end)

    def sentence(self, state: int) -> str:
        said = (
            f"A minimum score of {state} allows {len(allowed(state))} menus, and the most "
            f"diverse four of them have diversity {self.diversity(state):g}."
        )
        if shared := self.shared(state):
            flavours = listing([element_name(e) for e in sorted(shared)])
            return f"{said} This minimum is too high, because all four contain {flavours}."
        if self.reached(state):
            return f"{said} No flavour is on all four, and no higher minimum achieves that."
        return f"{said} No flavour is on all four."

    def hint(self, state: int) -> str:
        if state == self.start:
            return "Move the slider to the right."
        return ""

    def scores(self, state: int) -> tuple[str, str]:
        return f"You: minimum {state}", f"Highest: {self.highest}"

    def reached(self, state: int) -> bool:
        return state == self.highest

    def show_me(self, state: int) -> Iterator[int]:
        yield from range(state + 1, self.highest)
        yield self.highest

    def demonstration(self) -> Iterator[int]:
        """Go all the way up and then back, because the last step is where the diversity drops."""
        yield from range(self.start + 1, self.end + 1)
        yield self.highest
