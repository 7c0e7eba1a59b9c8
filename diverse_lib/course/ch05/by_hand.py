"""The activity: click edges into In and Ex, and find the best perfect matching of H by hand."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, NoReturn

from matplotlib.axes import Axes

from ...drawing.words import element_name, listing, signed
from ...inputs.examples import flavours
from ..activity import Activity, Move, Refusal, Rules
from ..controls import slider
from .question import GAIN, named, total
from .reduction import Reduction, count, reduce
from .two_graphs import ANY_DUMMY, TwoGraphs

Edges = frozenset[Any]


class Position(NamedTuple):
    """A question, with the algorithm's answer to it, and a matching of its H."""

    run: Reduction
    matched: Edges = frozenset()
    news: str = ""
    changed: Edges = frozenset()

    @property
    def chosen(self) -> Edges:
        """The real edges of the matching."""
        return self.matched.intersection(GAIN)

    @property
    def to_dummies(self) -> Edges:
        """The edges of the matching that end at a dummy."""
        return self.matched.difference(GAIN)

    @property
    def waiting(self) -> int:
        """How many dummies have no partner."""
        return self.run.dummies - len(self.to_dummies)

    @property
    def unmatched(self) -> list[str]:
        """The real nodes of H that have no partner."""
        return [v for v in self.run.nodes or () if all(v not in e for e in self.matched)]

    @property
    def is_perfect(self) -> bool:
        return not self.unmatched and not self.waiting


def dummies(number: int) -> str:
    return "1 dummy" if number == 1 else f"{number} dummies"


class MatchByHand(Rules[Position]):
    """A click on G changes In and Ex, and a click on H changes the matching."""

    goal = "Find a perfect matching of H with the greatest gain."

    def __init__(self, r: int) -> None:
        self.r, self.G, self.view = r, flavours(), TwoGraphs()
        self.picture, self.start = self.view.picture, Position(self.solve((), ()))

    def solve(self, include: Iterable[Any], exclude: Iterable[Any], liked: Any = ()) -> Reduction:
        """Run the reduction. Of several best matchings, it finds one with most edges of `liked`.

        Those edges get a bonus. The bonuses of a matching add up to less than 1, and the gains are
        whole numbers, so a bonus can only break a tie.
        """
        gain = {e: GAIN[e] + (e in liked) / (self.r + 1) for e in self.G.edges}
        return reduce(self.G, self.r, gain, include, exclude)

    def paint(self, state: Position) -> None:
        view, run, r = self.view, state.run, self.r
        rest, from_in, from_h = r - len(run.include), total(run.include), total(state.chosen)
        view.erase([e for e in GAIN if e not in run.edges])
        view.board.glow(view.H, state.changed)
        view.question(run, state.chosen)
        view.padded(run, state.chosen, state.to_dummies)
        view.sums(
            f"edges: {r} wanted − {len(run.include)} required = {rest} to find in H",
            f"gain: {signed(from_in)} from In, {signed(from_h)} from H, "
            f"{signed(from_in + from_h)} in all",
            f"{count(len(run.nodes or ()), 'real node')} − 2 · {count(rest, 'edge')} = "
            f"{dummies(run.dummies)}",
        )
        view.waiting_dummies(state.waiting)

    def move(self, state: Position, move: Move) -> Position:
        if move.ax is self.view.G:
            return self.ask(state, move.element)
        if move.ax is self.view.H:
            return self.match(state, move.element)
        free = [(v, ANY_DUMMY) for v in state.unmatched]
        reason = "A dummy is joined to every real node of H, and to no other dummy."
        if free:
            reason += " Click the dotted edge of the node that should be its partner."
        else:
            reason += " All the real nodes have a partner, so click an edge to remove it."
        raise Refusal(reason, lambda: self.view.point_out(free))

    def refuse(self, ax: Axes, edges: list[Any], words: str, reason: str, at: Any = ()) -> NoReturn:
        """The words stand at the node `at`, or else at the first edge."""
        board = self.view.board
        place = board.place[at] if at else board.centre(edges[0])
        raise Refusal(reason, lambda: self.view.refuse(ax, edges, place, words))

    def refuse_a_clash(self, ax: Axes, edge: Any, others: Edges, advice: str) -> None:
        """Refuse `edge` if it shares a real node with one of the `others`."""
        for v in (v for v in edge if v != ANY_DUMMY):
            for other in (e for e in others if v in e):
                reason = f"{element_name(other)} already uses {v}. {advice}"
                self.refuse(ax, [edge, other], f"{v} twice", reason, at=v)

    def ask(self, state: Position, edge: Any) -> Position:
        """A click on G takes an edge from free to In, to Ex, and back to free."""
        include, exclude, name = state.run.include, state.run.exclude, element_name(edge)
        if edge in include:
            include, exclude = include - {edge}, exclude | {edge}
            news = f"{name} is now forbidden (Ex), so it is deleted from H."
        elif edge in exclude:
            exclude, news = exclude - {edge}, f"{name} is free again."
        else:
            advice = "No matching contains both edges, so they cannot both be required."
            self.refuse_a_clash(self.view.G, edge, include, advice)
            if len(include) == self.r:
                reason = f"In is full: a solution has only {count(self.r, 'edge')}."
                self.refuse(self.view.G, [edge], f"more than {count(self.r, 'edge')}", reason)
            include = include | {edge}
            news = f"{name} is now required (In), so both its ends are deleted from H."
        run = self.solve(include, exclude)
        left = {*run.edges, *((v, ANY_DUMMY) for v in run.nodes or ())}
        return Position(run, state.matched & left, news)

    def match(self, state: Position, edge: Any) -> Position:
        """A click on H. No rule limits the number of real edges: the dummies see to that."""
        ax, name, run = self.view.H, element_name(edge), state.run
        if edge in state.matched:
            return Position(run, state.matched - {edge}, f"{name} leaves the matching.")
        if edge in GAIN and edge not in run.edges:
            if edge in run.include:
                why = "it is already required"
            elif edge in run.exclude:
                why = "it is forbidden"
            else:
                why = "a required edge uses one of its ends"
            self.refuse(ax, [edge], "not in H", f"{name} is not an edge of H, because {why}.")
        advice = "A node has only one partner. Click that edge to remove it."
        self.refuse_a_clash(ax, edge, state.matched, advice)
        if edge not in GAIN and not state.waiting:
            why = f"H has no dummies when r = {self.r}"
            if run.dummies:
                why = f"All {dummies(run.dummies)} already have a partner"
            reason = f"{why}, so {edge[0]} needs a real node as its partner."
            self.refuse(ax, [edge], "no dummy left", reason, at=edge[0])
        news = f"{name} joins the matching, with gain {signed(total([edge]))}."
        return Position(run, state.matched | {edge}, news, frozenset([edge]))

    def sentence(self, state: Position) -> str:
        if state != self.start:
            return f"{state.news} {self.standing(state)}"
        run = state.run
        return (
            f"H has {len(run.nodes or ())} real nodes and {dummies(run.dummies)}, so a perfect "
            f"matching of H contains exactly {count(self.r, 'real edge')}."
        )

    def standing(self, state: Position) -> str:
        """How far the matching is from the goal."""
        run, gain = state.run, signed(total(state.matched))
        rest = self.r - len(run.include)
        if run.found is None:
            return (
                f"H has no perfect matching, because what is left of G has no matching of size "
                f"{rest}. So no solution obeys these constraints."
            )
        if self.reached(state):
            return (
                f"This perfect matching has the greatest gain, {gain}. Its real edges and In form "
                f"the best solution, on the left: {count(self.r, 'edge')}, with gain "
                f"{signed(total(run.include | state.chosen))}."
            )
        if state.is_perfect:
            return (
                f"This matching is perfect and has {count(rest, 'real edge')}, but its gain, "
                f"{gain}, is not the greatest."
            )
        if len(state.chosen) > rest:
            return (
                f"That is more than the {count(rest, 'real edge')} that we need, and it leaves too "
                f"few nodes for the {dummies(state.waiting)} without a partner."
            )
        unmatched = state.unmatched
        if state.waiting:
            unmatched = [*unmatched, dummies(state.waiting)]
        return f"Still without a partner: {listing(unmatched)}."

    def hint(self, state: Position) -> str:
        if state == self.start:
            return "Click edges of H to match their ends. Click an edge of G for In, again for Ex."
        if state.run.found is None:
            return "Click an edge of G to change them."
        if self.reached(state):
            return ""
        if state.is_perfect:
            return "Click an edge to remove it, and try another."
        if len(state.chosen) > self.r - len(state.run.include):
            return "Click a real edge to remove it."
        return ""

    def scores(self, state: Position) -> tuple[str, str]:
        found, note = state.run.found, "" if state.is_perfect else ", not perfect"
        best = "none" if found is None else signed(total(found))
        return f"You: {signed(total(state.matched))}{note}", f"Blossom algorithm: {best}"

    def reached(self, state: Position) -> bool:
        return state.is_perfect and total(state.matched) == total(state.run.found or ())

    def show_me(self, state: Position) -> Iterator[Position]:
        """Toward the best perfect matching that keeps most of the reader's real edges."""
        run = state.run
        found = self.solve(run.include, run.exclude, state.chosen).found
        if found is None or self.reached(state):
            news = "finds nothing" if found is None else "can do no better"
            yield Position(run, state.matched, f"The blossom algorithm {news}.")
            return
        to_dummies = frozenset((v, ANY_DUMMY) for v in Position(run, found).unmatched)
        matched = state.matched & (found | to_dummies)
        if dropped := state.matched - matched:
            yield Position(
                run, matched, f"The blossom algorithm's matching lacks {named(dropped)}."
            )
        if new := to_dummies - matched:
            matched |= new
            partners = listing(sorted(v for v, _ in to_dummies))
            news = f"The blossom algorithm matches the dummies with {partners}."
            yield Position(run, matched, news, new)
        for edge in sorted(found - matched):
            matched |= {edge}
            news = f"The algorithm chooses {element_name(edge)}, with gain {signed(GAIN[edge])}."
            yield Position(run, matched, news, frozenset([edge]))


def match_by_hand() -> Activity:
    """Lemma 11 on the stall, for any In, Ex and r."""
    return Activity(MatchByHand, r=slider("r", 1, 4, 3))
