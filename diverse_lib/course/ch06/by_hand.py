"""The activity: the reader picks the augmenting paths, good or bad, and flips them."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ...drawing.palette import INK
from ...drawing.words import listing, signed
from ...inputs.examples.matroids import Pair
from ...problems.matroids.augmenting import augmentations
from ..activity import Activity, Move, Refusal, Rules
from ..controls import menu
from .columns import Columns
from .exchanges import (
    NAMES,
    breach,
    chain,
    changes,
    exchange_graph,
    next_path,
    onward,
    total,
    working,
)
from .instances import GAINS, Gain, puzzle

FLIP = "Flip"


class State(NamedTuple):
    chosen: frozenset[str]
    path: tuple[str, ...] = ()  # As far as it has been clicked.
    flipped: tuple[str, ...] = ()  # The path that has just made `chosen`.
    news: str = ""


class Paths(Rules[State]):
    """The algorithm has made the first `given` flips."""

    actions = (FLIP,)

    def __init__(self, pair: Pair, gain: Gain, given: int = 2) -> None:
        self.pair, self.gain = pair, gain
        self.best = [step.chosen for step in augmentations(*pair.matroids, gain)]  # By size.
        self.rank, self.start = len(self.best) - 1, State(self.best[given])
        self.goal = (
            f"Grow the set I to {self.rank} elements with the greatest gain, "
            f"{total(self.best[-1], gain)}."
        )
        self.view = Columns(
            "Left: the elements are edges, and I is thick. Right: the exchange graph of I. "
            "A box shows an element and its gain w′.",
            pair,
            gain,
        )
        self.picture = self.view.picture

    def paint(self, state: State) -> None:
        graph = exchange_graph(self.pair, state.chosen)._replace(path=list(state.path))
        self.view.draw(graph, touch=True)
        for tip in state.path[-1:]:
            self.view.arrows([(tip, e) for e in onward(graph, tip)], state.chosen, INK)

    def refusal(self, state: State, blamed: Sequence[str], words: str, reason: str) -> Refusal:
        return Refusal(reason, lambda: self.view.blame(blamed, state.chosen, words))

    def objection(self, state: State, side: int, bad: Collection[str], reason: str) -> Refusal:
        """A set breaks a rule. The reason has a {} for how it does."""
        circuit, words = breach(self.pair, side, bad)
        how = f"{listing(circuit)} make {words}, which {NAMES[side]} forbids"
        return self.refusal(state, circuit, words, reason.format(how))

    def move(self, state: State, move: Move) -> State:
        chosen, path, e = state.chosen, state.path, move.element
        graph = exchange_graph(self.pair, chosen)
        if e == FLIP:
            return self.flip(state)
        if e in path:
            return State(chosen, path[: path.index(e)])
        if e in graph.sources and path:
            reason = (
                f"No arrow leads to {e}, because it is a start: M₁ takes it as it is. To begin "
                f"there, first click {path[0]} to take your path back."
            )
            raise self.refusal(state, [e], "a second start", reason)
        if e in graph.sources:
            return State(chosen, (e,))
        if not path:
            if e in chosen:
                reason = f"{e} is in I already. A path begins on the left, at a start."
                raise self.refusal(state, [e], "already in I", reason)
            raise self.objection(state, 0, chosen | {e}, f"{e} is no start: {{}}.")
        if e in onward(graph, tip := path[-1]):
            return State(chosen, (*path, e))
        if tip in graph.sinks:
            reason = f"{tip} is an end: M₂ takes it as it is, so nothing need go. Press Flip."
            raise self.refusal(state, [e], "past the end", reason)
        if tip in chosen and e in chosen:
            reason = f"A path adds and drops in turn. {tip} is dropped, so now add an element."
            raise self.refusal(state, [tip, e], "two drops in a row", reason)
        if tip not in chosen and e not in chosen:
            reason = f"First drop an element to make room for {tip}: {{}}."
            raise self.objection(state, 1, chosen | {tip}, reason)
        side, x, y = (0, tip, e) if tip in chosen else (1, e, tip)
        reason = f"There is no arrow {tip} → {e}. With {y} in place of {x}, {{}}."
        raise self.objection(state, side, chosen ^ {x, y}, reason)

    def flip(self, state: State) -> State:
        chosen, path = state.chosen, state.path
        graph, after = exchange_graph(self.pair, chosen), chosen ^ set(path)
        if not path:
            advice = "Click a start first." if graph.sources else "The set I is full."
            raise self.refusal(state, [], "no path to flip", f"There is no path to flip. {advice}")
        if (tip := path[-1]) in chosen:
            reason = (
                f"This path drops as many as it adds, so the set cannot grow. Go on from {tip}."
            )
            raise self.refusal(state, [tip], "no end", reason)
        if tip not in graph.sinks:
            reason = f"{tip} is no end: {{}}. Follow a dotted arrow."
            raise self.objection(state, 1, chosen | {tip}, reason)
        for side in (0, 1):
            if not self.pair.obeys(side, after):
                return self.clash(state, side)
        return State(after, flipped=path)

    def clash(self, state: State, side: int) -> State:
        reason = "Each exchange is allowed alone, but together they clash: {}. Try another path."
        raise self.objection(state, side, state.chosen ^ set(state.path), reason)

    def behind(self, state: State) -> int:
        """How much more the best set of this size gains."""
        return total(self.best[len(state.chosen)], self.gain) - total(state.chosen, self.gain)

    def sentence(self, state: State) -> str:
        return f"{state.news} {self.so_far(state) if state.path else self.standing(state)}".strip()

    def so_far(self, state: State) -> str:
        graph, tip = exchange_graph(self.pair, state.chosen), state.path[-1]
        said = f"{chain(state.path)} gains {working(state.path, self.gain)}"
        if tip in graph.sinks:
            return f"{said}. It has reached an end, so it is an augmenting path."
        if not (options := [e for e in onward(graph, tip) if e not in state.path]):
            return f"{said} so far, but no arrow leads on."
        if tip in state.chosen:
            return f"{said} so far. With {tip} gone, M₁ lets you add {' or '.join(options)}."
        return f"{said} so far. M₂ takes {tip} only if you drop {' or '.join(options)}."

    def standing(self, state: State) -> str:
        size, now = len(state.chosen), total(state.chosen, self.gain)
        said = f"The set I contains {listing(sorted(state.chosen))}, and gains {signed(now)}."
        if state.flipped:
            was = total(state.chosen ^ set(state.flipped), self.gain)
            said = f"Flip: {changes(state.flipped)}. The gain goes from {was} to {now}."
        if self.behind(state):
            return f"{said} The best set of {size} gains more."
        if size == self.rank:
            return f"{said} This is a common base, and none gains more."
        return f"{said} No set of {size} does better."

    def hint(self, state: State) -> str:
        if state.path:
            graph, tip = exchange_graph(self.pair, state.chosen), state.path[-1]
            if tip in graph.sinks:
                return "You can press Flip."
            if all(e in state.path for e in onward(graph, tip)):
                return f"Click {tip} to take it back."
            return ""
        is_full = len(state.chosen) == self.rank
        if self.behind(state):
            return f"Undo to find a better path{'' if is_full else ', or play on'}."
        return "" if is_full else "Click a start, and follow arrows to an end."

    def scores(self, state: State) -> tuple[str, str]:
        size, now = len(state.chosen), total(state.chosen, self.gain)
        return f"You: gain {now} at size {size}", f"Best at that size: {now + self.behind(state)}"

    def reached(self, state: State) -> bool:
        return len(state.chosen) == self.rank and not self.behind(state)

    def show_me(self, state: State) -> Iterator[State]:
        chosen = state.chosen
        if self.reached(state):
            yield State(chosen, news="No path is left, so the algorithm stops.")
        elif self.behind(state):
            chosen = self.best[len(chosen)]
            yield State(chosen, news="The algorithm took better paths, and stands here.")
        while path := next_path(self.pair, chosen, self.gain):
            yield State(chosen, path, news="The best path:")
            yield State(chosen := chosen ^ set(path), flipped=path)


def paths_by_hand() -> Activity:
    """Weighted matroid intersection, with the reader choosing each path."""
    return Activity(lambda kind: Paths(*puzzle(kind)), kind=menu("problem", list(GAINS)))
