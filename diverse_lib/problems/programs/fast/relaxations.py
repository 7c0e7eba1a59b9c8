"""Upper bounds on d_sum for a program: one linear program, and then column generation.

If m(e) of the k solutions contain e, then d_sum = Σ w(e)·m(e)·(k − m(e)), which is concave in the
counts. So a linear program can maximise it over fractional counts, and its dual values are
multipliers for the Lagrangian bound.

At first the counts may be k times any point of the model's linear relaxation. For some models,
such as a set cover, that bound is weak. Column generation improves it: a *master* program mixes
the solutions known so far, each at most once, and *pricing* looks for a solution that the master
would prefer.
"""

from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np
from scipy.sparse import block_array, csr_array, eye_array, kron

from ....framework.diversity import counts
from ....framework.problem import Problem, Solution, Vector, total
from ....solver.lagrangian import dual_value
from ....solver.oracle import Relaxation
from ....solver.pairs import incidence
from ..highs import LinearProgram, cost_scale
from ..model import Rows
from .search import Search

# All of these trade the tightness of the bound against time. See benchmarks/programs.py.
#: Each parabola m·(k − m) is replaced by at most so many chords, which lie within 0.5% of it.
MAX_CHORDS = 24
#: Once the master's value is a high share of the bound, the bound cannot fall much, and column
#: generation pauses. That share starts low, because the search needs the time more. It rises by a
#: step for each allowance of work that the run has spent.
FIRST_PAUSE_SHARE, PAUSE_SHARE_STEP, MAX_PAUSE_SHARE = 0.92, 0.03, 0.998
#: The linear relaxation counts as weak while the master's value is below this share of its bound.
WEAK_SHARE = 0.85
#: The share of the work that branch and bound gets, on a model where the heuristics often fail.
BRANCHING_SHARE = 0.6
#: The master's multipliers jump about, so pricing moves them this far towards the best ones so far.
SMOOTHING = 0.4
#: After so many steps of pricing by heuristics, the next may use branch and bound in any case.
MAX_HEURISTIC_STEPS = 4


class DiversityProgram(LinearProgram):
    """Maximise d_sum, where the counts are `kept_counts` + `to_counts`·x.

    The vector x meets `rows`, and lies from `low` to `high`. Each count is also written as a sum
    of one variable for each chord of its parabola. The slopes of the chords fall, so the optimum
    fills them in order.
    """

    def __init__(
        self,
        w: Vector,
        k: int,
        kept_counts: Vector,
        to_counts: csr_array,
        rows: Rows,
        low: Vector,
        high: Vector,
    ) -> None:
        self.w, self.k, self.scale = w, k, cost_scale(w, 3)
        corners = np.arange(k + 1.0)
        if k > MAX_CHORDS:  # The chords are shortest near 0 and k, where the parabola is low.
            corners = np.unique(np.rint(k * np.sin(np.linspace(0, np.pi / 2, MAX_CHORDS + 1)) ** 2))
        chords = kron(eye_array(len(w)), np.ones((1, len(corners) - 1)))
        A = block_array([[chords, -to_counts], [None, rows.A]], format="csr")
        slopes = np.outer(self.scale * w, k - corners[:-1] - corners[1:]).ravel()
        super().__init__(
            cost=np.append(-slopes, np.zeros(to_counts.shape[1])),
            rows=Rows(A, np.append(kept_counts, rows.lower), np.append(kept_counts, rows.upper)),
            low=np.append(np.zeros_like(slopes), low),
            high=np.append(np.tile(np.diff(corners), len(w)), high),
        )

    def optimum(self, search: Search) -> tuple[float, Vector] | None:
        """The greatest d_sum and its multipliers, or None on failure. `search` counts the work."""
        before = self.work
        solved = self.solve()
        search.other_work += self.work - before + 500
        if not solved:
            return None
        duals = np.array(self.highs.getSolution().row_dual[: len(self.w)]) / -self.scale
        steepest = (self.k - 1) * self.w
        return self.highs.getObjectiveValue() / -self.scale, np.clip(duals, -steepest, steepest)


class Master(DiversityProgram):
    """Mixes known solutions. Each has a share from 0 to 1, and the shares add up to `missing`."""

    def __init__(self, w: Vector, k: int, kept_counts: Vector, missing: int) -> None:
        no_variables, total_share = np.zeros(0), np.array([float(missing)])
        shares = Rows(csr_array((1, 0)), total_share, total_share)
        to_counts = csr_array((len(w), 0))
        super().__init__(w, k, kept_counts, to_counts, shares, no_variables, no_variables)
        self.columns: list[Solution] = []

    def add_columns(self, solutions: list[Solution]) -> None:
        """Give each solution a share, which counts for its elements and in the sum of shares."""
        n = len(self.w)  # Rows 0 to n − 1 are those of the elements, and row n is the sum.
        A = incidence(({*X, n} for X in solutions), n + 1)
        values, zeros = np.where(A.indices < n, -1.0, 1.0), np.zeros(len(solutions))
        self.highs.addCols(len(zeros), zeros, zeros, zeros + 1, A.nnz, A.indptr, A.indices, values)
        self.size += A.nnz
        self.columns += solutions


def relaxations(
    problem: Problem,
    search: Search,
    allowance: float,
    k: int,
    kept: Sequence[Solution],
    known: Sequence[Solution],
) -> Iterator[Relaxation]:
    """The bound of the linear relaxation, and then the best bound after each step of pricing.

    `known` contains k solutions or more, and grows between the steps.
    """
    w, n, missing = problem._w, len(problem._w), k - len(kept)
    kept_counts, strict, loose = counts(kept, n), search.cost_limit.strict, search.cost_limit.loose
    # The first k solutions were needed quickly. From now on, branch and bound gets its share.
    search.branching_share = BRANCHING_SHARE

    to_counts = missing * eye_array(n, len(loose.model.cost), format="csr")
    first = DiversityProgram(
        w, k, kept_counts, to_counts, loose.scaled_rows, loose.model.low, loose.model.high
    ).optimum(search)
    best_multipliers = w if first is None else first[1]
    max_gain = search.upper_bound(best_multipliers)
    bound = linear_bound = dual_value(problem, k, best_multipliers, max_gain, kept)
    yield Relaxation(bound, best_multipliers, [search.cheapest])

    master, master_value = Master(w, k, kept_counts, missing), 0.0
    used = set(kept)

    def should_pause() -> bool:
        share = FIRST_PAUSE_SHARE + PAUSE_SHARE_STEP * search.work / allowance
        return master_value >= bound * min(share, MAX_PAUSE_SHARE)

    for step in count(1):
        while should_pause():
            yield Relaxation(bound, best_multipliers, [])
        new = [X for X in known if X not in used]
        master.add_columns(new)
        used.update(new)
        optimum = master.optimum(search)
        if optimum is None:
            return
        master_value, master_multipliers = optimum
        if should_pause():
            continue

        # Pricing takes the multipliers as gains. A new solution is of use to the master if it
        # beats one of the `missing` best columns.
        multipliers = SMOOTHING * best_multipliers + (1 - SMOOTHING) * master_multipliers
        gains = incidence(master.columns, n) @ multipliers
        top = np.argsort(-gains, kind="stable")[:missing]
        gain_to_beat = gains[top[-1]]
        found = search.by_heuristics(multipliers)
        has_new_column = any(X not in used and total(multipliers, X) > gain_to_beat for X in found)

        # Only branch and bound can lower the bound, but it is slow. It waits while the heuristics
        # succeed and, unless the first bound is weak, for the first half of the allowance.
        is_weak = master_value < WEAK_SHARE * linear_bound
        is_due = step % (MAX_HEURISTIC_STEPS + 1) == 0
        is_early = not is_weak and search.work < allowance / 2
        if (is_due or not has_new_column) and not is_early:
            avoid = [*kept, *(master.columns[i] for i in top)]
            max_charge = 1 / 12 if is_weak else np.inf
            solved = search.branch(loose, multipliers, gain_to_beat, avoid, max_charge)
            found += search.solutions(filter(strict.accepts, solved.points))
            # The k solutions are distinct, so each of the top columns counts at most once, and
            # no other solution has a gain above the bound that HiGHS has just proven.
            mean_gain = float(np.maximum(gains[top], -solved.lower_bound).mean())
            proven = dual_value(problem, k, multipliers, mean_gain, kept)
            if proven < bound:
                bound, best_multipliers = proven, multipliers
        yield Relaxation(bound, best_multipliers, found)
