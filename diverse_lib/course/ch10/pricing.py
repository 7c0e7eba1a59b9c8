"""The activity: the reader sets a price on each flavour, until the bound meets the answer."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...drawing.words import element_name
from ...framework.indexing import to_vector
from ...solver.entry import diverse
from ...solver.lagrangian import Subgradient
from ...solver.oracle import oracle_for
from ..activity import Activity, Move, Refusal, Rules
from ..controls import slider
from .pricing_view import HIGHEST, LOWEST, PricingView, tenths
from .stall_prices import STALL, Prices

#: A button's label → whether it is for all flavours, and what it adds to their prices.
BUTTONS = {
    "All +1": (True, 1),
    "All −1": (True, -1),
    "Group +1": (False, 1),
    "Group −1": (False, -1),
}
MAX_STEPS = 150  # Of the subgradient method.


class State(NamedTuple):
    prices: Prices
    bounds: tuple[float, ...]  # After each change of prices so far.
    group: frozenset[Any] = frozenset()
    news: str = ""

    def priced(self, p: dict[Any, float], what: str) -> "State":
        old, new = self.prices, Prices(self.prices.k, p)
        news = (
            f"{what} Claims {tenths(old.claims)} → {tenths(new.claims)}, bill {tenths(old.bill)} "
            f"→ {tenths(new.bill)}, so the bound {'is still' if new.bound == old.bound else 'is'} "
            f"{tenths(new.bound)}."
        )
        return State(new, (*self.bounds, new.bound), self.group, news)


class Pricing(Rules[State]):
    actions = tuple(BUTTONS)

    def __init__(self, k: int) -> None:
        self.k, self.answer = k, diverse(STALL, k, method="exact", progress=False).diversity
        free = Prices(k, dict.fromkeys(STALL.weights, 0))
        self.start = State(free, (free.bound,))
        self.view = PricingView(k, self.answer, free.bound)
        self.picture = self.view.picture
        self.goal = f"Set prices that push the bound down to the answer, {self.answer}."
        *_, last = self.show_me(self.start)
        self.rival = f"Subgradient method: {tenths(min(last.bounds))}"

    def move(self, state: State, move: Move) -> State:
        thing, p = move.element, state.prices.p
        if move.to is not None:
            edge, price = thing.edge, round(move.to[0])
            if price == p[edge]:
                return state
            return state.priced(p | {edge: price}, f"{element_name(edge)} costs {tenths(price)}.")
        if thing in BUTTONS:
            return self.shifted(state, *BUTTONS[thing])
        clicked = {thing} if thing in p else {e for e in p if thing in e}
        group = state.group - clicked if clicked <= state.group else state.group | clicked
        return state._replace(group=group, news="")

    def shifted(self, state: State, everything: bool, by: int) -> State:
        p = state.prices.p
        edges = [e for e in p if everything or e in state.group]
        if not edges:
            raise Refusal(
                "Your group is empty. Click flavours in the graph to put them in it, or an "
                "ingredient for all its flavours.",
                self.view.object_to_empty_group,
            )
        after = {e: round(p[e] + by, 1) for e in edges}
        if past := [e for e in edges if not LOWEST <= after[e] <= HIGHEST]:
            raise Refusal(
                f"{element_name(past[0])} would cost {tenths(after[past[0]])}. That would give a "
                f"true bound too, but the sliders run from {tenths(LOWEST)} to {HIGHEST}, which "
                "is enough to reach the goal.",
                lambda: self.view.object_to_price(past[0], p[past[0]]),
            )
        whose = "All prices" if everything else "The group's prices"
        return state.priced(p | after, f"{whose} {'rise' if by > 0 else 'fall'}.")

    def show_me(self, state: State) -> Iterator[State]:
        """The library's subgradient method, with its prices shown to a tenth."""
        state = state._replace(group=frozenset())
        if self.reached(state):
            yield state._replace(news="No prices can prove less than a real answer.")
            return
        method = Subgradient(oracle_for(STALL), self.k, to_vector(STALL, state.prices.p))
        for step in range(1, MAX_STEPS + 1):
            method.step(self.answer)
            method.multipliers = np.clip(method.multipliers, LOWEST, HIGHEST)
            p = dict(zip(STALL.weights, method.multipliers.round(1).tolist()))
            yield (state := state.priced(p, f"Subgradient step {step}."))
            if self.reached(state):
                return

    def reached(self, state: State) -> bool:
        return state.prices.bound < self.answer + 1

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {tenths(state.prices.bound)}", self.rival

    def sentence(self, state: State) -> str:
        return f"{state.news} {self.standing(state)}".strip()

    def standing(self, state: State) -> str:
        if self.reached(state):
            whole = "d_sum is a whole number, so that" if state.prices.bound % 1 else "That"
            return f"{whole} proves that no {self.k} menus pass {self.answer}."
        wanted, held = state.prices.booking(state.group or STALL.weights)
        who = "Your group wants" if state.group else "The flavours want"
        said = f"{who} at least {wanted} place{'s' * (wanted != 1)}, and {self.k} menus"
        if wanted > held:
            return f"{said} have only {held} to give: overbooked."
        if state.group:
            return f"{said} can give it {held}: not overbooked."
        most = state.prices.most_wanted
        if most < held:
            return f"The flavours want at most {most} of the {held} places: prices are too high."
        return f"{said} have {held}."

    def hint(self, state: State) -> str:
        if self.reached(state) or state.group:
            return ""
        wanted, places = state.prices.booking(STALL.weights)
        if wanted <= places <= state.prices.most_wanted:
            return "Look for a smaller group that is overbooked."
        return ""

    def paint(self, state: State) -> None:
        self.view.paint(state.prices, state.group, state.bounds)


def set_prices() -> Activity:
    """The stall's flavours, each with a price for the reader to set."""
    return Activity(Pricing, k=slider("k", 2, 4, 3))
