"""What only earlier releases of chapter 09 call."""

from ...drawing.film import Film
from ...problems.schedules import Schedules
from ...problems.schedules.table import fill, trace
from ..ch09.widgets import by_end, schedule_stepper, timeline_of
from ..gains import gain_menu, gains_for
from ..stepper import Stepper
from .ch09_table import table_film


def table_steps() -> Stepper:
    """Lemma 25, one cell a step."""

    def film(problem: Schedules, r: int, gains: bool) -> Film:
        timeline = timeline_of(problem)
        gain, before = gains_for(problem, gains)[timeline.order], timeline.before
        best = fill(before, gain, r)
        traced = [i + 1 for i in trace(before, best)]
        return table_film(by_end(problem), gain, before.tolist(), best, traced)

    return schedule_stepper(film, "seven intervals", gains=gain_menu())
