"""The default method's work on its upper bound."""

from ..framework.diversity import reweighted
from ..framework.problem import Vector, total
from ..framework.search import greedy
from . import tuning
from .lagrangian import Subgradient, rounding_margin
from .methods import subgradient_at_answer, take_subgradient_steps
from .oracle import Relaxation
from .run import Run


class Bounding:
    """Lowers the bound on d_sum: by the problem's own relaxations, or else by subgradient steps."""

    def __init__(self, run: Run) -> None:
        self.run, self.record = run, run.record
        self.relaxations = run.oracle.relaxations(run.k, run.record.kept, run.pool.members)
        #: The first relaxation, once it has been solved.
        self.relaxation: Relaxation | None = None
        self.subgradient: Subgradient | None = None

    @property
    def multipliers(self) -> Vector:
        """The best multipliers so far, which guide the moves."""
        if self.run.approximate:
            return self.record.multipliers
        # The record's bound may come from a theorem, which has no multipliers to offer.
        return self.subgradient_method().best.multipliers

    def subgradient_method(self) -> Subgradient:
        """It is made when it is first needed, so that it starts from all that is known by then."""
        if self.subgradient is None:
            run, record = self.run, self.record
            # A list gives its top k for the price of its best solution, and that bound is lower.
            distinct = run.oracle.listed
            if self.relaxation is None:
                self.subgradient = subgradient_at_answer(run, record, distinct)
            else:
                start = self.relaxation.multipliers
                self.subgradient = Subgradient(run, run.k, start, distinct, record.kept)
        return self.subgradient

    def relax(self) -> None:
        """Take the bound of the problem's first relaxation, and try its solutions as an answer."""
        run, record = self.run, self.record
        self.relaxation = self.next_relaxation()
        if self.relaxation is None:
            return
        rounded = list(dict.fromkeys([*record.kept, *self.relaxation.solutions]))[: run.k]
        if run.approximate:  # Greedy would be too slow, so the present answer fills the list.
            rounded = list(dict.fromkeys([*rounded, *record.sums.chosen]))[: run.k]
        for longer in greedy(run.problem, run.k, rounded, run.ranked):
            rounded = longer
        record.offer("improve", rounded)

    def step(self) -> None:
        """Try once to lower the bound."""
        if self.relaxation is None or self.next_relaxation() is None:
            take_subgradient_steps(self.record, self.subgradient_method(), 1)

    def next_relaxation(self) -> Relaxation | None:
        """Solve one more of the problem's own relaxations, if it has one."""
        relaxation = next(self.relaxations, None)
        if relaxation is not None:
            self.record.prove(relaxation.upper_bound, relaxation.multipliers)
            if self.run.approximate:
                for X in relaxation.solutions:
                    self.run.pool.add(X)
        return relaxation

    def bound_distances_to_kept(self) -> None:
        """The closest pair is no farther apart than a newcomer can get from the kept solutions.

        That is true for each kept solution alone, and for the mean distance to all of them.
        """
        run, kept = self.run, self.record.kept
        groups = [[Y] for Y in kept[: tuning.MAX_KEPT_TRIED]]
        if len(kept) > 1:
            groups.append(kept)
        for group in groups:
            gain = reweighted(run.w, group)
            constant = sum(total(run.w, Y) for Y in group)  # The constant of Lemma 6.
            farthest = run.best(gain, None, prove=True).upper_bound + constant
            margin = rounding_margin(run.problem, len(group), gain)
            self.record.prove_for_goal((farthest + margin) / len(group))
