"""The calls to HiGHS. A solve runs beside the caller, who can move the bar and hear Ctrl-C."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...support import clock
from ...support.errors import DiverseError
from .model import SLACK, Mask, Rows

OPTIONS: dict[str, Any] = {
    "output_flag": False,
    "mip_rel_gap": 0.0,
    "mip_feasibility_tolerance": SLACK,
    "primal_feasibility_tolerance": SLACK,
    "presolve": "off",  # It loses solutions when a row's coefficients differ in the eighth digit.
    "mip_heuristic_run_feasibility_jump": False,  # Most of the time of a small solve.
}
UNLIMITED = 2**31 - 1
#: Given the nodes so far, the least cost found and the bound on it: whether to stop.
Enough = Callable[[int, float, float], bool]


class Unbounded(DiverseError):
    """The cost of the linear relaxation has no floor, if that has a solution at all."""


class Found(NamedTuple):
    #: The incumbents, with the best last.
    points: list[Vector]
    #: No point costs less. Infinite if there is none.
    bound: float
    #: Whether the search ran to its end.
    finished: bool
    nodes: int
    iterations: int


def new_highs(options: dict[str, Any]) -> Any:
    import highspy  # Only on need: once highspy 1.15 is loaded, OR-Tools 9.15 fails to import.

    highs = highspy.Highs()
    for name, value in options.items():
        highs.setOptionValue(name, value)
    return highs


def load(cost: Vector, rows: Rows, low: Vector, high: Vector, **options: Any) -> Any:
    """HiGHS, holding this linear program."""
    highs, A = new_highs(OPTIONS | options), rows.A
    highs.addCols(len(cost), cost, low, high, 0, [], [], [])
    highs.addRows(A.shape[0], rows.lower, rows.upper, A.nnz, A.indptr, A.indices, A.data)
    return highs


def magnifier(cost: Vector, bits: int = 20) -> float:
    """A power of two that lifts the costs far above HiGHS's absolute tolerances."""
    return float(np.ldexp(1.0, min(bits - np.frexp(abs(cost).max())[1], 1000)))


def branch_and_bound(
    cost: Vector,
    rows: Rows,
    low: Vector,
    high: Vector,
    integral: Mask,
    cutoff: float = np.inf,
    enough: Enough | None = None,
    tally: bool = False,
    **options: Any,
) -> Found:
    """Minimise over the points that cost less than `cutoff`. HiGHS sees only the free variables.

    With `tally`, it may also branch on how many of them are 1, which helps where costs nearly tie.
    """
    free = low < high
    base = np.where(free, 0, low)
    taken, offset, scale = rows.A @ base, float(cost @ base), magnifier(cost[free])
    rest = Rows(rows.A[:, free], rows.lower - taken, rows.upper - taken)
    highs = load(scale * cost[free], rest, low[free], high[free], **options)
    if branching := integral[free].any():
        highs.changeColsIntegrality(free.sum(), np.arange(free.sum()), integral[free].astype("u1"))
        if tally:
            bits = np.flatnonzero((integral & (low == 0) & (high == 1))[free])
            highs.addVar(0, len(bits))
            highs.changeColsIntegrality(1, [last := free.sum()], np.ones(1, "u1"))
            highs.addRow(0, 0, len(bits) + 1, [*bits, last], [*np.ones(len(bits)), -1])
        highs.setOptionValue("objective_bound", (cutoff - offset) * scale)
        highs.setOptionValue("mip_improving_solution_save", True)

    def stop(now: Any) -> bool:
        bounds = offset + now.mip_primal_bound / scale, offset + now.mip_dual_bound / scale
        return enough is not None and enough(now.mip_node_count, *bounds)

    watch(highs, stop)
    status, info = highs.getModelStatus(), highs.getInfo()
    counts = max(info.mip_node_count, 0), max(info.simplex_iteration_count, 0)
    if status.name in ("kInfeasible", "kObjectiveBound"):
        return Found([], cutoff, True, *counts)
    if status.name in ("kUnbounded", "kUnboundedOrInfeasible"):
        raise Unbounded("The model is unbounded.")
    if status.name not in ("kOptimal", "kInterrupt", "kSolutionLimit"):
        raise DiverseError(f"HiGHS could not solve the model: {highs.modelStatusToString(status)}")
    found = [saved.col_value for saved in highs.getSavedMipSolutions()][:-1]
    if np.isfinite(info.objective_function_value) and highs.getSolution().value_valid:
        found.append(highs.getSolution().col_value)
    points = np.tile(base, (len(found), 1))
    points[:, free] = np.reshape([x[: free.sum()] for x in found], (-1, free.sum()))
    bound = offset + (info.mip_dual_bound if branching else info.objective_function_value) / scale
    return Found(list(points), min(bound, cutoff), status.name == "kOptimal", *counts)


@contextmanager
def progress() -> Iterator[clock.Clock | None]:
    """A bar for work that is outside any run, such as a constructor's. None inside a run."""
    if clock._running.get() is not None:
        yield None
    else:
        with clock.Clock(None, None) as own:
            own.status = "solving the model"
            yield own


def watch(highs: Any, stop: Callable[[Any], bool] = lambda now: False) -> None:
    """Run `highs` on another thread, until it ends or `stop` says so of its search."""
    leaving: list[bool] = []
    highs.cbMipInterrupt.subscribe(lambda e: e.interrupt(bool(leaving or stop(e.data_out))))
    for check in (highs.cbSimplexInterrupt, highs.cbIpmInterrupt):
        check.subscribe(lambda event: event.interrupt(bool(leaving)))
    clock.tick()
    pool = ThreadPoolExecutor(1)
    try:
        solving = pool.submit(highs.run)
        with progress():
            while not wait([solving], 0.02).done:
                clock.tick()
        solving.result()
        highs.clearCallbacks()
    finally:
        leaving.append(True)
        pool.shutdown(wait=False)  # In some phases HiGHS is deaf for seconds. It then ends alone.


class Linear:
    """A linear program that HiGHS keeps, so that each solve starts from the last basis."""

    def __init__(self, cost: Vector, rows: Rows, low: Vector, high: Vector) -> None:
        self.highs = load(cost, rows, low, high, threads=1)
        self.size, self.work = rows.A.nnz + sum(rows.A.shape), 0

    def solve(self) -> bool:
        """Whether there is an optimum. Most solves are too short to be worth a thread."""
        highs, each = self.highs, 8 + self.size // 200
        for limit in (100_000 // each, UNLIMITED):
            highs.setOptionValue("simplex_iteration_limit", limit)
            watch(highs) if limit == UNLIMITED else self.here()
            iterations = max(highs.getInfoValue("simplex_iteration_count")[1], 0)
            self.work += 150 + self.size // 10 + iterations * each
            if (status := highs.getModelStatus().name) != "kIterationLimit":
                break
        return status == "kOptimal"

    def here(self) -> None:
        """A thread's first solve fixes the option `threads` for the caller's own solves too."""
        self.highs.resetGlobalScheduler(True)
        try:
            self.highs.run()
        finally:
            self.highs.resetGlobalScheduler(True)
