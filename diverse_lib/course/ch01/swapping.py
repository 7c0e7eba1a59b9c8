"""The reader swaps points to beat Algorithm 1, and drags them to change the instance."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ...drawing.words import listing
from ...framework import dispersion
from ..activity import Move, Refusal, Rules
from .blocks import CORNER, NAMES, distances
from .swap_picture import SwapPicture
from .swap_state import State, algorithm_and_optimum


class Swapping(Rules[State]):
    """A swap takes two clicks: first the point that leaves, and then the one that enters."""

    goal = "Swap points until their d_sum is greater than Algorithm 1's."
    start = State()

    def __init__(self) -> None:
        self.view = SwapPicture()
        self.picture = self.view.picture

    def paint(self, state: State) -> None:
        self.view.paint(state)

    def move(self, state: State, move: Move) -> State:
        x = NAMES.index(move.element)
        if move.to is not None:
            return self.dragged(state, x, move.to)
        if x == state.leaving:
            return State(state.places, state.chosen)
        if x in state.chosen:
            return State(state.places, state.chosen, leaving=x)
        if state.leaving is None:
            raise Refusal(
                f"Point {NAMES[x]} would be a fifth point, and only four can be chosen. First "
                "click the coloured point that should leave.",
                lambda: self.view.object_at(state.places[x], "only four"),
            )
        return state.after_swap(state.leaving, x)

    def dragged(self, state: State, x: int, to: tuple[float, float]) -> State:
        """Move point x to the crossing of the grid that is nearest to `to`."""
        column, row = np.clip(np.round(to), 0, CORNER).astype(int).tolist()
        place = column, row
        if place == state.places[x]:
            return state
        if place in state.places:
            other = NAMES[state.places.index(place)]
            raise Refusal(
                f"Point {NAMES[x]} cannot stand on point {other}. Drag it to a free crossing.",
                lambda: self.view.object_at(place, f"{other} is here"),
            )
        places = (*state.places[:x], place, *state.places[x + 1 :])
        news = f"Point {NAMES[x]} has moved to {place}."
        return State(places, state.chosen, state.leaving, changed=x, news=news)

    def sentence(self, state: State) -> str:
        if state.mid_run:
            return state.news
        news = state.news
        if not news:
            chosen = listing([NAMES[y] for y in state.chosen])
            news = f"The chosen points are {chosen}, and their distances sum to {state.d_sum}."
        return f"{news} {self.standing(state)}".strip()

    def standing(self, state: State) -> str:
        """What is worth knowing about this state, if anything is."""
        algorithm, optimum = algorithm_and_optimum(state.places)
        if state.leaving is not None:
            y = NAMES[state.leaving]
            return f"Each hollow point shows the improvement of swapping {y} for it."
        if self.reached(state):
            return f"That is more than the {algorithm} of Algorithm 1."
        if algorithm == optimum:
            return f"On these points, Algorithm 1 finds the optimum, {optimum}."
        if not state.can_improve():
            return f"No single swap raises d_sum, although the optimum is {optimum}."
        return ""

    def hint(self, state: State) -> str:
        algorithm, optimum = algorithm_and_optimum(state.places)
        if state.mid_run:
            return ""
        if state.leaving is not None:
            return f"Click a hollow point, or click {NAMES[state.leaving]} again to keep it."
        if self.reached(state):
            return "Now drag the points: how far can you make Algorithm 1 fall behind the optimum?"
        if algorithm == optimum:
            return "Drag the points until it does not."
        if not state.can_improve():
            return "You may also make a swap that does not raise d_sum."
        return "Click the coloured point that should leave. You can also drag any point."

    def scores(self, state: State) -> tuple[str, str]:
        algorithm, _ = algorithm_and_optimum(state.places)
        return f"You: {state.d_sum}", f"Algorithm 1: {algorithm}"

    def reached(self, state: State) -> bool:
        algorithm, _ = algorithm_and_optimum(state.places)
        return state.d_sum > algorithm

    def show_me(self, state: State) -> Iterator[State]:
        """Algorithm 1, with two steps for each swap: the choice of it, and its result."""
        for chosen in dispersion.swap_points(distances(state.places), state.chosen):
            (y,) = set(state.chosen) - set(chosen)
            (x,) = set(chosen) - set(state.chosen)
            news = (
                f"Algorithm 1 tries all swaps. The best one takes {NAMES[y]} out and puts "
                f"{NAMES[x]} in, with an improvement of {state.improvement(y, x)}."
            )
            yield State(state.places, state.chosen, leaving=y, news=news, mid_run=True)
            state = state.after_swap(y, x)._replace(mid_run=True)
            yield state
        news = f"Algorithm 1 stops at d_sum = {state.d_sum}."
        if state.can_improve():
            news += " It has reached its limit on rounds."
        yield State(state.places, state.chosen, news=news)

    def demonstration(self) -> Iterator[State]:
        """Algorithm 1 gets stuck, so after its run the missing optimal points are swapped in."""
        run = list(self.show_me(self.start))
        yield from run
        state = run[-1]
        optimal = dispersion.best_points(distances(state.places), len(state.chosen))
        while not self.reached(state):
            unwanted = [y for y in state.chosen if y not in optimal]
            missing = [x for x in optimal if x not in state.chosen]
            y, x = max(product(unwanted, missing), key=lambda swap: state.improvement(*swap))
            if state.improvement(y, x) > 0:
                news = f"Now swapping {NAMES[y]} for {NAMES[x]} would raise d_sum."
            else:
                news = (
                    "To get further, we must make a swap that Algorithm 1 never would. Swapping "
                    f"{NAMES[y]} for {NAMES[x]} does not raise d_sum, but the next swap will."
                )
            yield State(state.places, state.chosen, leaving=y, news=news, mid_run=True)
            state = state.after_swap(y, x)
            yield state
