"""The activity: the reader blocks streets, until a function contradicts itself."""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

import networkx as nx

from ...drawing.canvas import Picture, heading, legend, objection, panel
from ...drawing.palette import BAD, FAINT, GLOW, INK, MUTED
from ...drawing.spots import tell
from ...drawing.words import element_name, listing, signed
from ...problems.custom import Custom
from ...support.errors import DiverseError
from ..activity import Activity, Move, Refusal, Rules
from ..controls import menu
from .suspects import SUSPECTS, Extend, Suspect
from .town import GAINS, GOAL, HALO, KEY, START, STREETS, Route, Street, TownBoard, total, town

SLOTS = 6


class Answer(NamedTuple):
    blocked: frozenset[Street]
    route: Route

    @property
    def gain(self) -> float:
        return total(GAINS, self.route)


class State(NamedTuple):
    answers: tuple[Answer, ...]  # To each different question, in the order of asking.
    now: int = 0
    gave_up: bool = False

    @property
    def blocked(self) -> frozenset[Street]:
        return self.answers[self.now].blocked

    def contradiction(self) -> tuple[int, int] | None:
        """An answer, and a better one that its question allowed too."""
        for (i, beaten), (j, better) in permutations(enumerate(self.answers), 2):
            if better.gain > beaten.gain and not better.route & beaten.blocked:
                return i, j
        return None


def is_open(blocked: frozenset[Street]) -> bool:
    return nx.has_path(town(blocked), START, GOAL)


def named(streets: frozenset[Street]) -> str:
    return listing([*map(element_name, sorted(streets))]) if streets else "nothing"


class Blocking(Rules[State]):
    goal = "Make the function contradict itself, in few questions."

    def __init__(self, suspect: Suspect) -> None:
        self.problem, self.fault = Custom(dict.fromkeys(STREETS, 1), suspect.extend), suspect.fault
        self.start = State((self.ask(frozenset()),))
        self.rival = [*self.show_me(self.start)][-1]
        self.board, self.picture = (
            TownBoard(),
            Picture(
                "Left: the town with its gains, and the route that the function calls best. "
                "Right: its answers so far, each with the streets that were blocked."
            ),
        )
        self.map = panel(self.picture, (4, 22, 470, 350))
        self.board.with_gains(self.map)
        self.slots = [
            panel(self.picture, (510 + 186 * (i % 2), 22 + 120 * (i // 2), 166, 94))
            for i in range(SLOTS)
        ]
        for ax in self.slots:
            self.board.frame(ax)
            self.board.mark(ax, STREETS, FAINT, 0.38)
        legend(self.picture, KEY | {"the answer X": HALO})

    def ask(self, blocked: frozenset[Street]) -> Answer:
        X = self.problem.extend(GAINS, exclude=blocked)
        corners = [START, *(v for _, v in sorted(X or ()))]
        if X is None or corners[-1] != GOAL or sorted(X) != [*zip(corners, corners[1:])]:
            said = "None" if X is None else f"{named(X)}, which is no route"
            raise DiverseError(
                f"With {named(blocked)} blocked there is a route from {START} to {GOAL}, but the "
                f"function returned {said}. Repair it, and run both cells again."
            )
        return Answer(blocked, X)

    def asked(self, state: State, blocked: frozenset[Street]) -> State:
        questions = [answer.blocked for answer in state.answers]
        if blocked in questions:
            return State(state.answers, questions.index(blocked))
        return State((*state.answers, self.ask(blocked)), len(questions))

    def move(self, state: State, move: Move) -> State:
        street, board = move.element, self.board
        if is_open(blocked := state.blocked ^ {street}):
            return self.asked(state, blocked)

        def draw() -> None:
            board.nodes(self.map, nx.descendants(town(blocked), START) | {START}, "none", 21, BAD)
            board.crosses(self.map, [street])
            objection(self.map, board.centre(street), f"no way to {GOAL}")

        raise Refusal(
            f"Without {element_name(street)}, the courier reaches only the ringed corners, and "
            "there is no route to compare. Open another street first.",
            draw,
        )

    def show_me(self, state: State) -> Iterator[State]:
        """A better route lacks a street of the first answer. So block each in turn."""
        for street in sorted(state.answers[0].route, key=lambda e: (-GAINS[e], e)):
            if state.contradiction():
                break
            if all(answer.blocked != {street} for answer in state.answers):
                yield (state := self.asked(state, frozenset({street})))
                if state.contradiction():
                    return
        yield state._replace(gave_up=not state.contradiction())

    def reached(self, state: State) -> bool:
        return state.contradiction() is not None

    def scores(self, state: State) -> tuple[str, str]:
        def questions(state: State) -> str:
            count = len(state.answers) - 1
            return f"{count} question{'s' * (count != 1)}"

        in_vain = "" if self.reached(self.rival) else ", in vain"
        return f"You: {questions(state)}", f"Trying each street: {questions(self.rival)}{in_vain}"

    def sentence(self, state: State) -> str:
        if pair := state.contradiction():
            beaten, better = (state.answers[i] for i in pair)
            return (
                f"Caught. With {named(beaten.blocked)} blocked, it called {signed(beaten.gain)} "
                f"the best. But its answer with {named(better.blocked)} blocked was open then "
                f"too, and gains {signed(better.gain)}. {self.fault}"
            ).strip()
        if state.gave_up:
            return (
                "Each street of the first answer has been blocked in turn, and no answer beats "
                "another. That is evidence that the function is right, but no proof."
            )
        now = state.answers[state.now]
        said = f"With {named(now.blocked)} blocked, its route gains {signed(now.gain)}."
        if len(state.answers) == 1:
            return f"{said} Is that the best?"
        return f"{said} No contradiction so far."

    def hint(self, state: State) -> str:
        if self.reached(state) or state.gave_up:
            return ""
        if len(state.answers) == 1:
            return "Click a street to block it, and ask again."
        return "Block another street, or click one to open it."

    def paint(self, state: State) -> None:
        board, now, pair = self.board, state.answers[state.now], state.contradiction() or ()
        board.mark(self.map, now.route, GLOW, 4.2)
        board.crosses(self.map, now.blocked)
        board.touch(self.map, STREETS, now.blocked)
        heading(self.map, f"the answer X gains {signed(now.gain)}")
        tell(self.picture, "is", dict.fromkeys(now.blocked, "blocked"))
        wanted = dict.fromkeys([*pair, state.now, 0, *reversed(range(len(state.answers)))])
        verdicts = dict(zip(pair, [("called best", BAD), ("better", BAD)]))
        for ax, i in zip(self.slots, sorted([*wanted][:SLOTS])):
            answer = state.answers[i]
            board.mark(ax, answer.route if i == state.now else (), GLOW, 3.6)
            board.mark(ax, answer.route, INK, 0.9)
            board.crosses(ax, answer.blocked)
            board.spot(ax, answer.route | answer.blocked)
            words, colour = verdicts.get(i, (f"question {i}" if i else "first answer", MUTED))
            heading(ax, f"{words}: w′ = {signed(answer.gain)}", colour)


def block_a_street(best_route: Extend) -> Activity:
    """Three wrong functions to be caught, and the reader's own."""
    return Activity(Blocking, suspect=menu("function", SUSPECTS | {"yours": Suspect(best_route)}))
