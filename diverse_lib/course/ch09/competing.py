"""The reader builds two schedules against Lemma 26's table, and watches ways compete in it."""

from collections.abc import Iterator
from typing import NamedTuple

from ...drawing.canvas import objection
from ...drawing.film import Film
from ...drawing.palette import BAD, name
from ...drawing.words import listing
from ..activity import Move, Refusal, Rules
from .lanes import interval
from .ways import EMPTY, Way, Ways, given, one_step_back, state_of, taken, until
from .ways_board import WaysBoard

ADOPT = "Take the rival's way"


class State(NamedTuple):
    way: Way = EMPTY
    news: str = ""
    shown: bool = False  # Whether the algorithm made this state.


class Competing(Rules[State]):
    goal = "Give Y₁ and Y₂ three intervals each, with the greatest d_sum."
    start = State()
    actions = (ADOPT,)

    def __init__(self, ways: Ways) -> None:
        self.ways, self.board = ways, WaysBoard(ways, ("this way", "a rival way"))
        self.picture, self.optimum = self.board.picture, ways.value(ways.best)

    def paint(self, state: State) -> None:
        way, rival = state.way, self.ways.rival(state.way)
        self.board.filled_to(state_of(way)[0])
        self.board.slots(way)
        self.board.duel([way, rival] if rival else [way])

    def move(self, state: State, move: Move) -> State:
        way = state.way
        if move.element == ADOPT:
            return self.adopted(way)
        i, p = move.element
        if p in way[i]:
            kept = given(until(way, p - 1), p, {j for j in range(2) if j != i and p in way[j]})
            back = kept if state_of(kept) in self.ways.into else until(way, p - 1)
            return State(back, f"You are back at {interval(p)}.")
        self.check(way, i, p)
        return self.stepped(given(way, p, {i}))

    def check(self, way: Way, i: int, p: int) -> None:
        ways, now, after = self.ways, state_of(way)[0], given(way, p, {i})
        if p < now:
            reason = (
                f"The table goes in order, and is at {interval(now)}. To go back, click one of "
                "your filled dots."
            )
            raise self.refusal(reason, f"{interval(p)} is past", (i, p))
        if len(way[i]) == ways.r:
            reason = f"{name(i)} has its {ways.r} intervals already."
            raise self.refusal(reason, f"{name(i)} is full", (i, p))
        if not ways.fits(way[i], p):
            last = way[i][-1]
            reason = f"{interval(p)} overlaps {interval(last)}, the last interval of {name(i)}."
            raise self.refusal(reason, f"{interval(p)} overlaps {interval(last)}", (i, p), last)
        for j, Y in enumerate(after):
            if (most := ways.most(Y, p)) < ways.r:
                reason = (
                    f"Then {name(j)} could reach only size {most}, since no schedule may go back "
                    f"before {interval(p)}. Hand out an earlier interval first."
                )
                raise self.refusal(reason, f"{name(j)} cannot fill up", (i, p))

    def refusal(
        self, reason: str, words: str, ring: tuple[int, int] | None = None, *others: int
    ) -> Refusal:
        def draw() -> None:
            lanes, grid = self.board.lanes, self.board.grids[0]
            if ring:
                lanes.board.mark(lanes.ax, [ring[1], *others], BAD, dashed=True)
                grid.plot(*ring, "x", color=BAD, markersize=11, markeredgewidth=2.5)
            objection(grid, (-3.5, 0.2), words)

        return Refusal(reason, draw)

    def stepped(self, way: Way) -> State:
        p = state_of(way)[0]
        takers = [name(i) for i, Y in enumerate(way) if p in Y]
        who = f"{takers[0]} takes" if len(takers) == 1 else "Both take"
        return State(way, f"{who} {interval(p)}, which adds {self.ways.adds(way, p)}.")

    def adopted(self, way: Way) -> State:
        rival, value = self.ways.rival(way), self.ways.value
        if rival is None:
            raise self.refusal("No other way leads to your cell, so far.", "no rival")
        if value(rival) < value(way):
            reason = (
                f"The rival's way has only {value(rival)}, so the table keeps your {value(way)}."
            )
            raise self.refusal(reason, "yours is better")
        return State(rival, f"The cell is the same, with {value(rival)} in place of {value(way)}.")

    def sentence(self, state: State) -> str:
        return f"{state.news} {self.standing(state)}".strip()

    def standing(self, state: State) -> str:
        ways, way = self.ways, state.way
        mine, rival = ways.value(way), ways.rival(way)
        if self.reached(state):
            return f"No cell in which both have size {ways.r} holds more than {mine}: the optimum."
        if state_of(way) not in ways.into:
            return "The other schedule must take it too, or it cannot fill up."
        if rival and (theirs := ways.value(rival)) > mine:
            lead = f"A rival way reaches the same cell with {theirs}, against {mine}."
            return f"{lead} The table keeps {theirs}."
        if ways.is_full(way):
            why = "another cell holds more" if ways.is_answer(way) else "the two must differ"
            return f"Both are full, but {why}."
        if rival:
            theirs = ways.value(rival)
            verdict = "the table drops it" if theirs < mine else "either will do"
            return f"A rival way reaches the same cell with {theirs}, against {mine}: {verdict}."
        return "Both schedules are still empty, so d_sum is 0." if way == EMPTY else ""

    def hint(self, state: State) -> str:
        ways, way = self.ways, state.way
        if state.shown or self.reached(state) or state_of(way) not in ways.into:
            return ""
        if ways.is_full(way):
            return "Click a filled dot to go back."
        if ways.rival(way):
            return ""  # The sentence about the two ways fills both of its lines.
        return "Going down, click a ring to give that interval to Y₁ or Y₂."

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {self.ways.value(state.way)}", f"The table: {self.optimum}"

    def reached(self, state: State) -> bool:
        return self.ways.is_answer(state.way) and self.ways.value(state.way) == self.optimum

    def show_me(self, state: State) -> Iterator[State]:
        ways, way = self.ways, state.way
        if self.reached(state):
            yield State(way, "There is nothing to improve.", shown=True)
        while (end := self.onward(way)) is None:
            news = (
                f"No best answer passes through that cell: back before {interval(taken(way)[-1])}."
            )
            way = one_step_back(way)
            yield State(way, news, shown=True)
        if ways.value(kept := until(end, state_of(way)[0])) > ways.value(way):
            yield self.adopted(way)._replace(way=kept, shown=True)
        for p in taken(end):
            if p > state_of(way)[0]:
                yield self.stepped(until(end, p))._replace(shown=True)

    def onward(self, way: Way) -> Way | None:
        """A best answer through this way's cell, with this way in it if that loses nothing."""
        for first in way, *self.ways.into.get(state_of(way), [])[:1]:
            end = self.ways.finished(first)
            if end and self.ways.value(end) == self.optimum:
                return end
        return None


def duel_film(ways: Ways) -> Film:
    """The table fills. For each interval, two ways compete for one of its cells."""
    board, value = WaysBoard(ways, ("the winner", "the loser")), ways.value
    steps: list[tuple[int, list[Way], str]] = []
    leads: dict[int, int] = {}  # By step, for the duels that have an ending still to come.
    for p in range(1, ways.n + 1):
        new = [into[0] for T, into in ways.into.items() if T[0] == p]
        opening = f"{interval(p)} fills {len(new)} cells."
        duels = [(way, rival) for way in new if (rival := ways.rival(way))]
        duels = [(way, rival) for way, rival in duels if value(rival) < value(way)]
        if not duels:
            steps.append((p, [max(new, key=value)], f"{opening} No way loses in any of them."))
            continue
        winner, loser = max(duels, key=lambda duel: (not ways.is_full(duel[0]), value(duel[0])))
        lead = value(winner) - value(loser)
        words = (
            f"{opening} Two ways compete for the yellow one, with the same sizes and last "
            f"intervals. It keeps {value(winner)} and drops {value(loser)}."
        )
        steps.append((p, [winner, loser], words))
        if (end := ways.finished(winner)) and end != winner:
            leads[len(steps) - 1] = lead
            copied = tuple(Y + Z[len(Y) :] for Y, Z in zip(loser, end))
            rest = listing([interval(q) for q in taken(end) if q > p])
            words = (
                f"Give both ways the same ending, {rest} (hollow). It fits both and adds "
                f"{value(end) - value(winner)} to both: {value(end)} against {value(copied)}. "
                f"The loser stays {lead} behind."
            )
            steps.append((p, [end, copied], words))
    words = (
        f"Of the cells in which both have size {ways.r} and differ, the greatest holds "
        f"{value(ways.best)}. The winners' arrows, followed back, give the two schedules."
    )
    steps.append((ways.n, [ways.best], words))

    def paint(t: int) -> None:
        p, shown, _ = steps[t]
        board.filled_to(p)
        board.duel(shown, p)

    clearest = max(leads, key=leads.__getitem__)
    return Film(board.picture, [words for _, _, words in steps], paint, cover=clearest)
