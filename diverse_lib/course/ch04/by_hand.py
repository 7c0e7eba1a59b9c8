"""The activity in which the reader makes the swaps, and gets caught in a local optimum."""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from ...drawing.canvas import objection
from ...drawing.palette import name
from ...drawing.swaps import changed
from ...drawing.words import signed
from ...framework.dispersion import best_points
from ...framework.diversity import reweight, sum_diversity
from ...framework.indexing import to_indices, to_labels, to_vector
from ...framework.search import local_search
from ...problems.matchings import Matchings
from ...solver.exact import distances, every_solution
from ..activity import Activity, Move, Refusal, Rules
from ..controls import menu
from ..instances import instance
from ..runs import starting_set
from ..stall import toggled
from .swap_view import K, Matching, SwapView

#: For each graph, r and the start. The start "local" is where local search from greedy ends.
GAMES = {"ice cream": (3, "top-k"), "grid": (4, "local")}
BEST, SWAP = "Best newcomer", "Swap"


class State(NamedTuple):
    chosen: tuple[Matching, ...]
    leaving: int | None = None  # The place of the matching that is about to leave.
    newcomer: Matching = frozenset()  # The edges of X that have been picked so far.
    earlier: tuple[int, ...] = ()  # The d_sum before each of the swaps so far.
    replaced: int | None = None  # The place that the latest swap has changed.
    stopped: bool = False  # Whether local search has just ended here.

    @property
    def others(self) -> list[Matching]:
        return [Y for i, Y in enumerate(self.chosen) if i != self.leaving]

    @property
    def with_newcomer(self) -> tuple[Matching, ...]:
        return tuple(self.newcomer if i == self.leaving else Y for i, Y in enumerate(self.chosen))


class Swaps(Rules[State]):
    """Three matchings are chosen, and a swap replaces one of them by any other matching."""

    actions = (BEST, SWAP)

    def __init__(self, graph: str) -> None:
        (self.r, start), (G, board, _) = GAMES[graph], instance(graph, 0)
        problem = self.problem = Matchings(G, self.r)
        listed = every_solution(problem)
        self.solutions, self.w = [to_labels(problem, X) for X in listed], problem.weights
        distance = distances(to_vector(problem, problem.weights), listed)
        self.optimal = tuple(self.solutions[i] for i in best_points(distance, K))
        self.optimum = self.d_sum(self.optimal)
        first = starting_set(problem, K, "greedy" if start == "local" else start)
        run = [tuple(to_labels(problem, Y) for Y in first)]
        run += self.local_search(run[0])
        self.start = State(run[-1] if start == "local" else run[0])
        self.local_optimum = self.d_sum(run[-1])
        self.goal = f"Raise d_sum to the optimum, {self.optimum}, one swap at a time."
        self.view = SwapView(board, self.w, distance.max(), self.optimum)
        self.picture = self.view.picture

    def d_sum(self, chosen: tuple[Matching, ...]) -> int:
        return int(sum_diversity(chosen, self.w))

    def after_each_newcomer(self, state: State) -> dict[Matching, int]:
        """The d_sum that each matching that is not chosen would give, in the leaver's place."""
        unchosen = [X for X in self.solutions if X not in state.chosen]
        return {X: self.d_sum((*state.others, X)) for X in unchosen}

    def can_improve(self, state: State) -> bool:
        """Whether some newcomer raises d_sum in the place of the matching that is leaving."""
        return max(self.after_each_newcomer(state).values()) > self.d_sum(state.chosen)

    def is_stuck(self, state: State) -> bool:
        """Whether the chosen matchings are a local optimum that is not the optimum."""
        if self.reached(state):
            return False
        return not any(self.can_improve(state._replace(leaving=i)) for i in range(K))

    def swapped(self, state: State) -> State:
        earlier = (*state.earlier, self.d_sum(state.chosen))
        return State(state.with_newcomer, earlier=earlier, replaced=state.leaving)

    def move(self, state: State, move: Move) -> State:
        view = self.view
        if move.ax in view.slots:
            i = view.slots.index(move.ax)
            return state._replace(leaving=None if i == state.leaving else i, stopped=False)
        if state.leaving is None:
            raise Refusal(
                "The gains depend on which matchings stay. First click the matching that should "
                "leave, on the left.",
                lambda: objection(view.slots[0], view.board.middle, "none is leaving"),
            )
        if move.element == SWAP:
            if (missing := self.r - len(state.newcomer)) > 0:
                raise Refusal(
                    f"A newcomer needs {self.r} edges. Click {missing} more, or press {BEST}.",
                    lambda: objection(view.graph, view.board.middle, f"{missing} missing"),
                )
            return self.swapped(state)
        if move.element == BEST:
            after = self.after_each_newcomer(state)
            X = max(after, key=lambda X: after[X])
        else:
            X = toggled(view.board, view.graph, state.newcomer, move.element, self.r)
        if X in state.chosen:
            i = state.chosen.index(X)
            raise Refusal(
                f"That would be {name(i)} again. A newcomer must differ from every chosen one.",
                lambda: objection(view.slots[i], view.board.middle, "already chosen"),
            )
        return state._replace(newcomer=X)

    def local_search(self, chosen: tuple[Matching, ...]) -> Iterator[tuple[Matching, ...]]:
        """Algorithm 1 without its limit on rounds, so that it ends in a local optimum."""
        encoded = [to_indices(self.problem, Y) for Y in chosen]
        while run := list(local_search(self.problem, encoded)):
            for encoded in run:
                yield tuple(to_labels(self.problem, Y) for Y in encoded)

    def show_me(self, state: State) -> Iterator[State]:
        """Local search, with two states for each swap: one offers it, and the next has made it."""
        # If the reader has picked a matching to leave, and that can improve d_sum, it goes first.
        if state.leaving is not None and self.can_improve(state):
            offer = self.move(state, Move(BEST))
            if offer != state:
                yield offer
            state = self.swapped(offer)
            yield state
        for chosen in self.local_search(state.chosen):
            (i,) = changed(state.chosen, chosen)
            offer = State(state.chosen, i, chosen[i], state.earlier)
            state = self.swapped(offer)
            yield from (offer, state)
        yield State(state.chosen, earlier=state.earlier, stopped=True)

    def demonstration(self) -> Iterator[State]:
        """Local search until it is stuck, and then the way from there to the optimum."""
        run = list(self.show_me(self.start))
        yield from run
        yield from self.way_out(run[-1])

    def way_out(self, stuck: State) -> list[State]:
        """Swaps that bring in the optimal matchings, in the order that lowers d_sum the least."""
        places = [i for i, Y in enumerate(stuck.chosen) if Y not in self.optimal]
        newcomers = [X for X in self.optimal if X not in stuck.chosen]
        ways = []
        for leaving in permutations(places):
            for entering in permutations(newcomers):
                way, state = [], stuck
                for i, X in zip(leaving, entering):
                    offer = State(state.chosen, i, X, state.earlier)
                    state = self.swapped(offer)
                    way += [offer, state]
                ways.append(way)
        return max(ways, key=lambda way: sorted(self.d_sum(state.chosen) for state in way))

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {self.d_sum(state.chosen)}", f"Local search: {self.local_optimum}"

    def reached(self, state: State) -> bool:
        return self.d_sum(state.chosen) == self.optimum

    def sentence(self, state: State) -> str:
        if state.leaving is not None:
            return self.offer(state, state.leaving)
        now = self.d_sum(state.chosen)
        if state.stopped:
            news = f"Local search stops at {now}."
        elif state.replaced is not None:
            was = state.earlier[-1]
            news = f"Swapping {name(state.replaced)} has taken d_sum from {was} to {now}."
        else:
            news = f"The three distances between the chosen matchings add up to d_sum = {now}."
        if self.reached(state):
            return f"{news} That is the optimum: no three matchings differ more."
        if state.stopped and self.is_stuck(state):
            return (
                f"{news} This is a local optimum: no single swap raises d_sum, so every way out "
                "begins with a swap that is no improvement."
            )
        if self.is_stuck(state):
            return f"{news} This is a local optimum: no single swap raises d_sum."
        return news

    def offer(self, state: State, leaving: int) -> str:
        """The gains of the matching that is leaving and of the newcomer, as far as it is built."""
        gain, X = reweight(state.others, self.w), state.newcomer
        lost, won = sum(gain[e] for e in state.chosen[leaving]), sum(gain[e] for e in X)
        opening = f"{name(leaving)} is leaving, and its gain against the others is {signed(lost)}."
        if len(X) == self.r:
            now, after = self.d_sum(state.chosen), self.d_sum(state.with_newcomer)
            effect = f"leaves d_sum at {now}"
            if after != now:
                verb = "raises" if after > now else "lowers"
                effect = f"{verb} d_sum by {abs(after - now)}, from {now} to {after}"
            return f"{opening} The newcomer X has gain {signed(won)}, so the swap {effect}."
        if X:
            return f"{opening} X has {len(X)} of its {self.r} edges, with gain {signed(won)}."
        if not self.can_improve(state):
            return f"{opening} No newcomer has a greater gain, so none raises d_sum."
        return f"{opening} A newcomer with a greater gain will raise d_sum."

    def hint(self, state: State) -> str:
        if state.leaving is None:
            return "" if self.reached(state) else "Click the matching that should leave."
        if len(state.newcomer) == self.r:
            return f"Press {SWAP} to make it."
        return f"Click edges in the middle to build X, or press {BEST}."

    def paint(self, state: State) -> None:
        view, now = self.view, self.d_sum(state.chosen)
        view.show_chosen(state.chosen, state.leaving)
        if state.leaving is None:
            view.show_weights(state.chosen)
            view.show_history([*state.earlier, now])
        else:
            view.show_gains(reweight(state.others, self.w), state.leaving, state.newcomer)
            view.show_newcomers(self.after_each_newcomer(state), now, state.newcomer)
        if state.leaving is not None and len(state.newcomer) == self.r:
            view.show_triangle(state.with_newcomer, newcomer_at=state.leaving)
        else:
            view.show_triangle(state.chosen, newcomer_at=None)


def swap_by_hand() -> Activity:
    """Three matchings, to be swapped one at a time."""
    return Activity(Swaps, graph=menu("graph", list(GAMES)))
