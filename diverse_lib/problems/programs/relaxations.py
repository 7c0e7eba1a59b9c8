"""Bounds on d_sum for a program: one linear program, and then column generation.

d_sum is concave in the counts m(e). So a linear program can maximise it over the average of the
k solutions, and its dual values are multipliers for the Lagrangian bound. At first the average
ranges over the model's linear relaxation. Where that is weak, as for a set cover, it then ranges
over the solutions known so far, each taken at most once, and HiGHS looks for a better one.
"""

from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np
from scipy.sparse import block_array, csr_array, eye_array, kron

from ...framework.diversity import counts, incidence
from ...framework.problem import Problem, Solution, Vector, total
from ...solver.lagrangian import dual_value
from ...solver.oracle import Relaxation
from .highs import Linear, magnifier
from .model import Rows
from .near import Search

CHORDS = 24  # At most, of each parabola. They lie within 0.5% of it.
# Once the known solutions reach a share of the bound, it cannot fall much. That share starts low,
# since the search needs the time more, and rises with each allowance that is spent.
FIRST_SHARE, RISE, LAST_SHARE = 0.92, 0.03, 0.998
WEAK = 0.85  # Below this share of the first bound, any method needs many searches by HiGHS.
BRANCHING = 0.6  # HiGHS's share of the work, on a model where the quick means often fail.
STEADY = 0.4  # The share of the best multipliers in the next ones.
QUICK_STEPS = 4  # At most, between two searches by HiGHS.


class Average(Linear):
    """Maximise d_sum where the counts are `held` + `counted`·x, and x meets rows and bounds."""

    def __init__(
        self, w: Vector, k: int, held: Vector, counted: csr_array, rows: Rows, *bounds: Vector
    ) -> None:
        m = np.arange(k + 1.0)
        if k > CHORDS:
            m = np.unique(np.rint(k * np.sin(np.linspace(0, np.pi / 2, CHORDS + 1)) ** 2))
        self.w, self.k, self.scale, n = w, k, magnifier(w, 3), len(w)
        chords = kron(eye_array(n), np.ones((1, len(m) - 1)))
        A = block_array([[chords, -counted], [None, rows.A]], format="csr")
        slopes = np.outer(self.scale * w, k - m[:-1] - m[1:]).ravel()
        super().__init__(
            np.append(-slopes, np.zeros(counted.shape[1])),
            Rows(A, np.append(held, rows.lower), np.append(held, rows.upper)),
            np.append(0 * slopes, bounds[0]),
            np.append(np.tile(np.diff(m), n), bounds[1]),
        )

    def optimum(self) -> tuple[float, Vector] | None:
        """Its value, and the multipliers."""
        if not self.solve():
            return None
        duals = np.array(self.highs.getSolution().row_dual[: len(self.w)]) / -self.scale
        widest = (self.k - 1) * self.w
        return self.highs.getObjectiveValue() / -self.scale, np.clip(duals, -widest, widest)

    def admit(self, solutions: list[Solution]) -> None:
        """A new variable from 0 to 1 for each, which also counts in the first of `rows`."""
        A = incidence(({*X, len(self.w)} for X in solutions), len(self.w) + 1)
        values, zeros = np.where(A.indices < len(self.w), -1.0, 1.0), np.zeros(len(solutions))
        self.highs.addCols(len(zeros), zeros, zeros, zeros + 1, A.nnz, A.indptr, A.indices, values)
        self.size += A.nnz


def relaxations(
    problem: Problem,
    search: Search,
    patience: float,
    k: int,
    kept: Sequence[Solution],
    known: Sequence[Solution],
) -> Iterator[Relaxation]:
    """`known` holds k solutions or more, and grows between the steps."""
    w, n, free = problem._w, len(problem._w), k - len(kept)
    held, outer = counts(kept, n), search.budget.outer

    def optimum(lp: Average) -> tuple[float, Vector] | None:
        found = lp.optimum()
        search.other_work, lp.work = search.other_work + lp.work + 500, 0
        return found

    search.share = BRANCHING  # The first k solutions came the cheapest way.
    model = outer.model
    counted = free * eye_array(n, len(model.cost), format="csr")
    first = optimum(Average(w, k, held, counted, outer.scaled, model.low, model.high))
    best = w if first is None else first[1]
    least = linear = dual_value(problem, k, best, search.ceiling(best), kept)
    yield Relaxation(least, best, [search.best])

    none, all_of = np.zeros(0), np.array([float(free)])
    master = Average(
        w, k, held, csr_array((n, 0)), Rows(csr_array((1, 0)), all_of, all_of), none, none
    )
    columns: list[Solution] = []
    seen = set(kept)
    reached = 0.0

    def close() -> bool:
        return reached >= least * min(FIRST_SHARE + RISE * search.work / patience, LAST_SHARE)

    for step in count(1):
        while close():
            yield Relaxation(least, best, [])
        master.admit(new := [X for X in known if X not in seen])
        columns += new
        seen.update(new)
        if (solved := optimum(master)) is None:
            return
        reached = solved[0]
        if close():
            continue
        p = STEADY * best + (1 - STEADY) * solved[1]
        gains = incidence(columns, n) @ p
        top = np.argsort(-gains, kind="stable")[:free]
        floor = gains[top[-1]]
        found = search.quickly(p)
        weak = reached < WEAK * linear
        lucky = any(X not in seen and total(p, X) > floor for X in found)
        if lucky and step % (QUICK_STEPS + 1) or not weak and search.work < patience / 2:
            yield Relaxation(least, best, found)
            continue
        # Any other solution gains at most the ceiling, and each of the top counts only once.
        avoid = [*kept, *(columns[i] for i in top)]
        most = 1 / 12 if weak else np.inf
        points, lowest, _ = search.branch(outer, p, floor, avoid, most)
        found += map(search.solution, filter(search.budget.inner.holds, points))
        mean = float(np.maximum(gains[top], -lowest).mean())
        if (proven := dual_value(problem, k, p, mean, kept)) < least:
            least, best = proven, p
        yield Relaxation(least, best, found)
