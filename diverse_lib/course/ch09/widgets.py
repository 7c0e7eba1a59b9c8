"""The widgets and figures of chapters 09 and 09b."""

from collections.abc import Callable
from functools import lru_cache
from math import comb
from typing import Any

import numpy as np

from ...drawing.appearance import geometry_of
from ...drawing.canvas import Picture, panel, text
from ...drawing.film import Film
from ...drawing.gantt import GanttBoard
from ...drawing.palette import name
from ...framework.indexing import to_indices
from ...inputs.examples.intervals import conference, random_intervals, seven_intervals
from ...problems.largest import largest_schedule_size
from ...problems.schedules import Schedules
from ...problems.schedules.endpoints import as_integer_intervals
from ...problems.schedules.states import layers
from ...problems.schedules.timeline import Timeline
from ...solver.entry import diverse
from ..activity import Activity
from ..controls import menu, slider
from ..gains import gain_menu, gains_for
from ..runs import STARTS, swap_film
from ..stepper import Stepper
from . import tuples
from .competing import Competing, duel_film
from .filling import Filling
from .lanes import IntervalBoard, Lane
from .states import growth_film, state_film
from .ways import Ways, eight_intervals

#: Name → how to make the intervals from the size slider's value.
INSTANCES: dict[str, Callable[[int], Any]] = {
    "seven intervals": lambda n: seven_intervals(),
    "conference": lambda n: conference(),
    "random": random_intervals,
}
MAX_K = 6  # In the count of states.


def schedule_stepper(
    make: Callable[..., Film], first: str, most: int = 15, **controls: Any
) -> Stepper:
    """A stepper of `make(problem, r, **other values)`, with up to `most` random intervals."""
    choice = menu("intervals", list(INSTANCES), first)
    n, r = slider("n", 6, most, (6 + most) // 2 + 2), slider("r", 1, 1, 1)

    def adjust(changed: str | None) -> None:
        n.layout.display = None if choice.value == "random" else "none"
        r.max = largest_schedule_size(INSTANCES[choice.value](n.value))
        if changed in (None, "intervals"):
            r.value = max(3, 2 * r.max // 3)

    def film(intervals: str, n: int, r: int, **values: Any) -> Film:
        return make(Schedules(INSTANCES[intervals](n), r), r, **values)

    return Stepper(film, adjust, intervals=choice, n=n, r=r, **controls)


def timeline_of(problem: Schedules) -> Timeline:
    """The order by end, which both tables follow, for a problem that leaves `closed` unset."""
    intervals = geometry_of(problem).intervals or {}
    return Timeline(*as_integer_intervals(intervals, list(intervals.values()), closed=None))


def by_end(problem: Schedules) -> list[Lane]:
    """The intervals as I₁, I₂, …, each with its own name too unless that is a number."""
    intervals, w, lanes = geometry_of(problem).intervals or {}, problem.weights, []
    elements = list(w)
    for p, e in enumerate(elements[i] for i in timeline_of(problem).order):
        title = name(p, "I") + ("" if isinstance(e, int) else f" ({e})")
        lanes.append(Lane(intervals[e], title, int(w[e])))
    return lanes


def show(intervals: dict[int, tuple[int, int, int]]) -> Picture:
    """A few intervals, one a lane, with their endpoints and weights."""
    picture = Picture(
        f"{len(intervals)} made-up intervals, with their starts, ends and weights.",
        height=26 * len(intervals) + 28,
    )
    board, ax = GanttBoard(intervals, True), panel(picture, (8, 6, 864, picture.pixels[1] - 12))
    board.base(ax)
    for p, (start, end, w) in intervals.items():
        text(ax, *board.centre(p), f"{name(p - 1, 'I')} = [{start}, {end}], w = {w}", 9.5)
    return picture


def fill_by_hand() -> Activity:
    """The reader fills Lemma 25's table, and drags the intervals."""

    def rules(gains: bool) -> Filling:
        seven = seven_intervals()
        gain = gains_for(Schedules(seven, 3), gains)
        return Filling({e: (a, z, int(g)) for (e, (a, z, _)), g in zip(seven.items(), gain)})

    return Activity(rules, gains=gain_menu())


def one_cell(q: int, p: int) -> Picture:
    """The table as the algorithm fills best(q, p), with the two cells that it compares."""
    rules = Filling(seven_intervals())
    state = next(state for state in rules.show_me(rules.start) if state.filled == (q, p))
    rules.paint(state)
    rules.picture.description += f" {state.news}"
    return rules.picture


def two_ways() -> Ways:
    return Ways(list(eight_intervals().values()), r=3)


def pair_by_hand() -> Activity:
    """The reader builds two schedules, and meets the rivals in Lemma 26's table."""
    return Activity(lambda: Competing(two_ways()))


def duels() -> Stepper:
    """Lemma 26's table for two schedules, one interval at a time."""
    return Stepper(lambda: duel_film(two_ways()))


def path_to_optimum(problem: Schedules, k: int) -> list[tuples.Tuple]:
    """The states that the library's exact answer passes through."""
    timeline = timeline_of(problem)
    schedules = sorted(
        (timeline.positions_of(to_indices(problem, Y)) + 1).tolist()
        for Y in diverse(problem, k, method="exact", progress=False).solutions
    )
    path = [tuples.start(k)]
    for p in sorted({int(p) for Y in schedules for p in Y}):
        path.append(tuples.after(path[-1], p, {i for i, Y in enumerate(schedules) if p in Y}))
    return path


def state_steps() -> Stepper:
    """Lemma 26, one interval of the optimum a step."""

    def film(problem: Schedules, r: int, k: int) -> Film:
        return state_film(by_end(problem), path_to_optimum(problem, k))

    return schedule_stepper(film, "seven intervals", k=slider("k", 2, 5, 3))


@lru_cache(maxsize=256)
def states_kept(before: tuple[int, ...], r: int, k: int) -> list[int]:
    """How many states there are after each interval. The weights have no say in that."""
    return [len(layer) for layer in layers(np.array(before), np.ones(len(before)), r, k)]


def state_count(k: int = 4) -> Stepper:
    """How the number of states grows, from this k on."""

    def film(problem: Schedules, r: int, k: int) -> Film:
        n, before = len(problem.weights), tuple(timeline_of(problem).before.tolist())
        possible = [n * ((n + 1) * (r + 1)) ** j * 2 ** comb(j, 2) for j in range(1, MAX_K + 1)]
        return growth_film([states_kept(before, r, j) for j in range(1, k + 1)], possible, k)

    return schedule_stepper(film, "conference", k=slider("k", 1, MAX_K, k))


def swaps() -> Stepper:
    """Algorithm 1 on schedules."""

    def film(problem: Schedules, r: int, k: int, start: str) -> Film:
        intervals = geometry_of(problem).intervals or {}
        titles = {e: name(e - 1, "I") for e in intervals if isinstance(e, int)}
        return swap_film(problem, IntervalBoard(intervals, titles), k, start)

    return schedule_stepper(
        film, "conference", 40, k=slider("k", 2, 10, 4), start=menu("start", STARTS, "top-k")
    )
