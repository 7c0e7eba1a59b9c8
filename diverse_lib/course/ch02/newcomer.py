"""The reader clicks a newcomer together, and each flavour's gain comes to light as it is tried."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, chart, heading, legend, objection, panel, panels, text
from ...drawing.palette import BAD, GLOW, GOOD, INK, MUTED, PAPER, colour, name
from ...drawing.spots import spot, tell
from ...drawing.words import element_name, listing, signed
from ...framework.diversity import reweight
from ...framework.lawler import best_first
from ...inputs.examples import flavours
from ...problems.matchings import Matchings
from ..activity import Move, Refusal, Rules
from ..stall import StallBoard, initials, toggled
from .reweighting import distances_to, equation
from .voting import votes, votes_written_out, with_sign

R = 3
STALL = Matchings(flavours(), R)
#: Against the three, the two greatest gains do not fit together. Against the four, the menu
#: of the greatest gain is one of them.
OTHERS = {
    3: ("BC EH FG", "BC DE FG", "AB DF EH"),
    4: ("AD EH FG", "BC DF EG", "BC DF EH", "AB DE GH"),
}


def others(count: int = 3) -> list[frozenset[Any]]:
    """The menus that the reader plays against."""
    flavour = {initials([e]): e for e in STALL.weights}
    return [frozenset(flavour[word] for word in menu.split()) for menu in OTHERS[count]]


def ink(gain: float) -> str:
    """The colour of a gain or a vote."""
    if gain == 0:
        return MUTED
    return GOOD if gain > 0 else BAD


class State(NamedTuple):
    X: tuple[Any, ...] = ()  # In the order of the clicks.
    known: frozenset[Any] = frozenset()  # The flavours whose gain is shown.
    last: Any = None  # The flavour that has just been added or dropped.


class Newcomer(Rules[State]):
    """The game against `count` others. `constant` is the total distance of the empty X."""

    goal = "Build the new menu X with the greatest total distance."
    start = State()
    actions = ("Show all gains",)

    def __init__(self, count: int) -> None:
        self.others, self.w, self.board = others(count), STALL.weights, StallBoard()
        self.gain = reweight(self.others, self.w)
        self.best = next(X for X in best_first(STALL, self.gain) if X not in self.others)
        self.constant, self.farthest = self.total(()), self.total(self.best)
        self.picture = Picture(
            "Left: the flavours, each with its weight w and, once tried, its gain. Right: the "
            "others, with their distances from X, and bars that add up the total distance."
        )
        self.stall = panel(self.picture, (4, 26, 410, 344))
        self.board.base(self.stall, labels=True)
        heading(self.stall, "The newcomer X, a menu of three flavours", colour(count))
        self.write_weights()
        self.slots = panels(self.picture, count, (430, 2, 446, 132), 1.1)
        for ax in self.slots:
            self.board.base(ax, labels=True)
        self.tally = panel(self.picture, (430, 152, 446, 20))
        self.draw_bars()
        tell(self.picture, "weight", self.w)
        legend(
            self.picture,
            {
                "in X": {"color": colour(count), "linewidth": 4},
                "raises the total": {"color": GOOD},
                "lowers the total": {"color": BAD, "linestyle": DASHES},
                "just changed": {"color": GLOW, "linewidth": 7},
            },
        )

    def total(self, X: Any) -> float:
        """The sum of the distances from X to the others."""
        return sum(distances_to(frozenset(X), self.others, self.w))

    def write_weights(self) -> None:
        for e, weight in self.w.items():
            self.board.write(self.stall, {e: f"w = {weight}"}, 8.5, color=MUTED)

    def draw_bars(self) -> None:
        """Rows from the top: the empty X, one for each flavour, and the total."""
        ax = self.bars = chart(self.picture, (528, 198, 340, 142), "total distance to the others")
        upper_bound = self.constant + sum(sorted(self.gain.values())[-R:])
        ax.set(xlim=(0, upper_bound + 18), ylim=(R + 1.6, -0.6), yticks=[])
        ax.axvline(self.farthest, color=INK, linewidth=1, linestyle=":")
        text(ax, self.farthest, -0.7, f"farthest {self.farthest:g}", 9, va="bottom")
        self.bar(0, "X empty", 0, self.constant, MUTED)
        text(ax, self.constant / 2, 0, signed(self.constant), 9.5, color=PAPER, weight="bold")

    def bar(self, row: int, label: str, start: float, end: float, shade: str) -> None:
        style: Any = {"linestyle": DASHES, "facecolor": PAPER} if end < start else {}
        self.bars.fill_between([start, end], row - 0.34, row + 0.34, color=shade, **style)
        text(self.bars, -2, row, label, 9, ha="right")

    def paint(self, state: State) -> None:
        board, X = self.board, frozenset(state.X)
        if state.last:
            board.glow(self.stall, [state.last])
            self.paint_votes(state.last)
        board.mark(self.stall, X, colour(len(self.others)), 1.3)
        board.touch(self.stall, board.lines, X)
        tell(self.picture, "gain", {e: self.gain[e] for e in state.known})
        self.write_gains(state.known)
        for i, (ax, distance) in enumerate(zip(self.slots, distances_to(X, self.others, self.w))):
            board.mark(ax, self.others[i], colour(i))
            heading(ax, f"d(X, {name(i)}) = {distance:g}", colour(i))
        self.paint_bars(state.X)

    def paint_votes(self, e: Any) -> None:
        """Under each of the others its vote on the flavour e, and under those their sum."""
        cast = votes(e, self.others, self.w)
        for ax, Y, vote in zip(self.slots, self.others, cast):
            self.board.glow(ax, [e])
            words = f"{'contains' if e in Y else 'lacks'} it: {with_sign(vote)}"
            text(ax, 0.5, -0.08, words, 9, color=ink(vote), transform=ax.transAxes)
        words = f"votes on {element_name(e)}: {votes_written_out(cast)}"
        text(self.tally, 0.5, 0.5, words, 10, weight="bold")

    def write_gains(self, known: frozenset[Any]) -> None:
        """Write each known gain under its flavour's weight."""
        plate = {"boxstyle": "square,pad=0.1", "facecolor": PAPER, "edgecolor": "none"}
        for e in known:
            (x, y), gain = self.board.centre(e), self.gain[e]
            text(
                self.stall, x, y - 0.09, with_sign(gain), color=ink(gain), weight="bold", bbox=plate
            )

    def paint_bars(self, X: tuple[Any, ...]) -> None:
        ends = list(accumulate((self.gain[e] for e in X), initial=self.constant))
        plate = {"boxstyle": "square,pad=0.1", "facecolor": PAPER, "edgecolor": "none"}
        for row, (e, start, end) in enumerate(zip(X, ends, ends[1:]), 1):
            shade = ink(end - start)
            self.bar(row, element_name(e), start, end, shade)
            words, left = with_sign(end - start), min(start, end) - 2
            text(self.bars, left, row, words, 9.5, ha="right", color=shade, bbox=plate)
        rows = {e: (0, row - 0.4, max(ends), row + 0.4) for row, e in enumerate(X, 1)}
        spot(self.bars, "box", rows)
        self.bar(R + 1, "X now", 0, ends[-1], colour(len(self.others)))
        text(self.bars, ends[-1] / 2, R + 1, signed(ends[-1]), 9.5, color=PAPER, weight="bold")

    def move(self, state: State, move: Move) -> State:
        if move.ax is None:  # The button "Show all gains" has no panel.
            return State(state.X, frozenset(self.w))
        X = toggled(self.board, self.stall, state.X, move.element, R)
        if X in self.others:
            raise self.taken(self.others.index(X), move.element)
        return self.clicked(state, move.element)

    def taken(self, i: int, flavour: Any) -> Refusal:
        """The refusal of a flavour that would turn X into the other menu number i."""

        def draw() -> None:
            self.board.mark(self.stall, [flavour], BAD, 1.3, dashed=True)
            self.board.mark(self.slots[i], self.others[i], BAD, 1.3, dashed=True)
            objection(self.stall, self.board.centre(flavour), f"that is {name(i)}")

        reason = f"With {element_name(flavour)}, X would be {name(i)}."
        return Refusal(f"{reason} The newcomer must differ from each of the others.", draw)

    def clicked(self, state: State, flavour: Any) -> State:
        kept = tuple(e for e in state.X if e != flavour)
        X = kept if flavour in state.X else (*kept, flavour)
        return State(X, state.known | {flavour}, flavour)

    def sentence(self, state: State) -> str:
        distances = equation(distances_to(frozenset(state.X), self.others, self.w))
        if state == self.start:
            return (
                f"The newcomer X is still empty, and its distances to the others are {distances}."
            )
        news = self.news(state)
        if self.reached(state):
            gains = equation([self.constant, *(self.gain[e] for e in state.X)])
            return (
                f"{news} No new menu is farther than this X. Its distances are {distances}, and "
                f"the empty X plus the gains gives the same: {gains}."
            )
        said = f"{news} The distances are now {distances}."
        if len(state.X) == R:
            return f"{said} This X is a whole menu, but another menu is farther."
        return said

    def news(self, state: State) -> str:
        """What the last move did."""
        e = state.last
        if e is None:
            return "Every flavour now shows its gain."
        if e not in state.X:
            return (
                f"Taking {element_name(e)} out of X undoes its gain of {with_sign(self.gain[e])}."
            )
        lacking = [name(i) for i, Y in enumerate(self.others) if e not in Y]
        containing = [name(i) for i, Y in enumerate(self.others) if e in Y]
        directions = []
        if lacking:
            directions.append(f"away from {listing(lacking)}")
        if containing:
            directions.append(f"toward {listing(containing)}")
        return (
            f"Adding {element_name(e)} moves X {', but '.join(directions)}, so its gain is "
            f"{votes_written_out(votes(e, self.others, self.w))}."
        )

    def hint(self, state: State) -> str:
        if state == self.start:
            return "Click a line on the left to put its flavour into X, and again to take it out."
        if len(state.X) == R and not self.reached(state):
            return "Click a flavour of X to take it out."
        return ""

    def scores(self, state: State) -> tuple[str, str]:
        so_far = "" if len(state.X) == R else f" with {len(state.X)} of {R}"
        return f"You: {self.total(state.X):g}{so_far}", f"Farthest: {self.farthest:g}"

    def reached(self, state: State) -> bool:
        return len(state.X) == R and self.total(state.X) == self.farthest

    def show_me(self, state: State) -> Iterator[State]:
        """Work out every gain, and then change X into the new menu of the greatest gain."""
        shown = State(state.X, frozenset(self.w))
        if shown != state or self.reached(state):
            yield shown
        if not self.reached(state):
            missing = sorted(self.best - set(state.X), key=lambda e: (-self.gain[e], e))
            for flavour in [e for e in state.X if e not in self.best] + missing:
                shown = self.clicked(shown, flavour)
                yield shown
