"""The first activity: the reader drags the gap, and three routes move apart."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...drawing.appearance import geometry_of
from ...drawing.canvas import Picture, chart, heading, legend, objection, panel, text
from ...drawing.controls import add_slider
from ...drawing.palette import GLOW, INK, MUTED, colour, name
from ...drawing.routes import Route, RouteMap
from ...drawing.spots import spot, tell
from ...framework.dispersion import best_points, spread
from ...framework.indexing import to_indices, to_vector
from ...framework.lawler import best_first
from ...problems.paths import ShortestPaths
from ...solver.exact import distances
from ..activity import Activity, Move, Refusal, Rules
from .networks import germany

K, WIDEST = 3, 30  # A gap is in whole percent.
TRIP = "Hamburg", "Muenchen"
SLIDER = -1.05  # Its height among the bars, which stand at 0, 1 and 2.


class Answer(NamedTuple):
    allowed: int  # How many routes are within the gap.
    routes: list[Route]
    diversity: int
    shared: list[tuple[str, str]]  # The links of more than one route.


class State(NamedTuple):
    gap: int
    tried: frozenset[int]


class Buying(Rules[State]):
    goal = "Find the smallest gap at which the three routes share no link."

    def __init__(self) -> None:
        problem = self.problem = ShortestPaths(germany(), *TRIP, gap=WIDEST / 100)
        self.w = problem.weights
        self.routes = list(best_first(problem, {e: -km for e, km in self.w.items()}))
        self.shortest = self.length(self.routes[0])
        encoded = [to_indices(problem, route) for route in self.routes]
        apart = distances(to_vector(problem, self.w), encoded)
        self.answers: dict[int, Answer] = {}
        for gap in range(WIDEST + 1):
            if (n := self.allowed(gap)) >= K:
                best = sorted(best_points(apart[:n, :n], K))
                routes = [self.routes[i] for i in best]
                shared = [e for e, m in Counter(e for Y in routes for e in Y).items() if m > 1]
                self.answers[gap] = Answer(n, routes, int(spread(apart, best)), sorted(shared))
        self.least = min(self.answers)
        self.enough = min(gap for gap, answer in self.answers.items() if not answer.shared)
        self.top_k = int(spread(apart, range(K)))
        self.start = State(self.least, frozenset([self.least]))
        self.draw_fixed()

    def length(self, links: Route | list[tuple[str, str]]) -> int:
        return int(sum(self.w[e] for e in links))

    def allowed(self, gap: int) -> int:
        return sum(100 * self.length(Y) <= (100 + gap) * self.shortest for Y in self.routes)

    def draw_fixed(self) -> None:
        self.picture = Picture(
            "Left: three routes through Germany. Right: how much longer each is than the "
            "shortest, and the d_sum at each gap that has been tried."
        )
        self.map, self.ax = (
            RouteMap(geometry_of(self.problem)),
            panel(self.picture, (4, 2, 350, 376)),
        )
        self.map.base(self.ax, self.routes)
        place = self.map.place
        self.links = {e: np.array([place[e[0]], place[e[1]]]) for e in self.w}
        spot(self.ax, "line", {e: self.links[e] for Y in self.routes for e in sorted(Y)})
        tell(self.picture, "km", self.w)
        self.bars = panel(self.picture, (470, 24, 376, 116))
        self.bars.set(xlim=(-0.5, WIDEST + 0.5), ylim=(K - 0.4, -1.6))
        heading(self.bars, f"how much longer than the shortest route, of {self.shortest} km")
        self.curve = chart(self.picture, (470, 150, 376, 188), "gap, in %", "d_sum, in km")
        self.curve.set(xlim=self.bars.get_xlim(), ylim=(0, 1.15 * self.answers[WIDEST].diversity))
        legend(self.picture, {"a link that routes share": {"color": GLOW, "linewidth": 7}})

    def move(self, state: State, move: Move) -> State:
        gap = round(move.to[0]) if move.to else state.gap
        if gap < self.least:
            n = self.allowed(gap)
            few = "1 route is" if n == 1 else f"{n} routes are"
            raise Refusal(
                f"Only {few} within {gap}% of the shortest, and you need three. That takes a gap "
                f"of {self.least}% or more.",
                lambda: objection(self.curve, (WIDEST / 2, 4000), f"only {few} within {gap}%"),
            )
        return State(gap, state.tried | {gap})

    def show_me(self, state: State) -> Iterator[State]:
        """Bisection, which is enough because no wider gap brings a shared link back."""
        low = max((gap for gap in state.tried if gap < self.enough), default=self.least)
        high = min((gap for gap in state.tried if gap >= self.enough), default=WIDEST + 1)
        while high - low > 1:
            gap = (low + high) // 2
            low, high = (gap, high) if self.answers[gap].shared else (low, gap)
            if gap != high or high - low > 1:
                yield (state := State(gap, state.tried | {gap}))
        yield State(high, state.tried | {high})

    def scores(self, state: State) -> tuple[str, str]:
        ours = self.answers[state.gap].diversity
        return f"You: d_sum {ours:,}", f"The three shortest: {self.top_k:,}"

    def reached(self, state: State) -> bool:
        return state.gap == self.enough

    def sentence(self, state: State) -> str:
        answer = self.answers[state.gap]
        said = (
            f"A gap of {state.gap}% allows {answer.allowed} routes. The most diverse three have "
            f"d_sum {answer.diversity:,}, and share "
        )
        if answer.shared:
            return f"{said}{self.length(answer.shared)} km."
        if self.reached(state):
            return f"{said}no link. No smaller gap does that."
        return f"{said}no link."

    def hint(self, state: State) -> str:
        if self.answers[state.gap].shared:
            return "Drag the slider to the right."
        return "" if self.reached(state) else "Would a smaller gap do?"

    def paint(self, state: State) -> None:
        gap, answer, bars = state.gap, self.answers[state.gap], self.bars
        for e in answer.shared:
            self.ax.plot(*self.links[e].T, color=GLOW, lw=13, solid_capstyle="round", zorder=1.8)
        self.map.show(self.ax, answer.routes)
        shared = f"shared:\n{self.length(answer.shared)} km"
        text(self.ax, 0.98, 0.92, shared, 10, ha="right", transform=self.ax.transAxes)
        for i, Y in enumerate(answer.routes):
            extra = 100 * (self.length(Y) / self.shortest - 1)
            bars.plot([-0.1, extra], [i, i], color=colour(i), lw=11, solid_capstyle="butt")
            text(bars, -1, i, f"{name(i)} {self.length(Y)} km", 10, ha="right", color=colour(i))
        bars.plot([gap, gap], [SLIDER, K], color=INK, lw=1.2)
        add_slider(bars, "gap", (0, WIDEST), SLIDER, gap, f"gap {gap}%", knob_width=62, filled=True)
        side = 1 if gap < WIDEST / 2 else -1
        words, ha = f"{answer.allowed} routes allowed", "left" if side > 0 else "right"
        text(self.curve, gap + 0.5 * side, 1000, words, ha=ha, color=MUTED)
        self.curve.plot([gap, gap], self.curve.get_ylim(), color=INK, lw=1.2)
        tried = sorted(state.tried)
        self.curve.plot(tried, [self.answers[g].diversity for g in tried], "o", color=MUTED, ms=4)
        self.curve.plot(gap, answer.diversity, "o", color=INK, ms=7)
        text(self.curve, gap - 0.5, answer.diversity + 380, f"{answer.diversity:,}", 10, ha="right")


def drag_the_gap() -> Activity:
    """The three most diverse routes within a gap that the reader sets."""
    return Activity(Buying)
