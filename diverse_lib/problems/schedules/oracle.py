"""What one run of the default method can ask about schedules, beyond Weighted Extension."""

from collections.abc import Iterator, Sequence

from ...framework.problem import Problem, Solution
from ...solver.lagrangian import lagrangian_bound
from ...solver.oracle import MAX_LISTED, Oracle, Relaxation
from ...support.errors import TooLarge
from ..rounding import as_solutions
from .relaxation import lanes, relaxed_counts
from .states import most_diverse
from .table import count
from .timeline import Timeline

# Counting the schedules fills a table of r·n cells. Past this size, an exact search that has
# already failed gives up at once, without asking whether the schedules are few enough to list.
MAX_COUNTING_CELLS = 10**7


class SchedulesOracle(Oracle):
    """A flow for all k schedules at once, and the exact dynamic program of Lemma 26."""

    def __init__(self, problem: Problem, timeline: Timeline, r: int, call_work: float) -> None:
        super().__init__(problem, call_work)
        self.timeline = timeline
        self.r = r
        self.sorted_weights = problem._w[timeline.order]

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        """Find how many of the k schedules should use each interval, and split that into k."""
        if self.r == 0:
            return
        timeline = self.timeline
        counts, multipliers = relaxed_counts(timeline.before, self.sorted_weights, self.r, k)
        schedules = [timeline.elements_at(lane) for lane in lanes(timeline.before, counts, k)]
        dual = lagrangian_bound(self, k, multipliers[timeline.position])
        yield Relaxation(dual.bound, dual.multipliers, as_solutions(self, schedules, self.r))

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        """The chains of overlapping intervals in which two schedules differ."""
        return self.timeline.components(X ^ Y)

    def optimum(self, k: int) -> list[Solution] | None:
        """Lemma 26. If that is too large but the schedules are few, None asks for a listing."""
        try:
            schedules = most_diverse(self.timeline.before, self.sorted_weights, self.r, k)
        except TooLarge:
            if self.few_enough_to_list():
                return None
            raise
        return [self.timeline.elements_at(schedule) for schedule in schedules]

    def few_enough_to_list(self) -> bool:
        """Whether a quick count shows that an exact search can list all the schedules."""
        before = self.timeline.before
        if self.r * len(before) > MAX_COUNTING_CELLS:
            return False
        return count(before, self.r, MAX_LISTED + 1) <= MAX_LISTED
