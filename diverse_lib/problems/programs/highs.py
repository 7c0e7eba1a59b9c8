"""The calls to HiGHS.

A long solve runs on a thread of its own, so that the caller can still move the progress bar, keep
its time limit and react to Ctrl-C. No instance of HiGHS is ever shared between runs.
"""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from threading import Event
from typing import Any, NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...support import clock
from ...support.errors import DiverseError
from .model import FEASIBILITY_TOLERANCE, Mask, Rows

OPTIONS: dict[str, Any] = {
    "output_flag": False,
    "mip_rel_gap": 0.0,
    "mip_feasibility_tolerance": FEASIBILITY_TOLERANCE,
    "primal_feasibility_tolerance": FEASIBILITY_TOLERANCE,
    # Presolve loses solutions when a row's coefficients differ in the eighth digit.
    "presolve": "off",
    # This heuristic would take most of the time of a small solve.
    "mip_heuristic_run_feasibility_jump": False,
}
NO_ITERATION_LIMIT = 2**31 - 1
#: A linear program gets a thread only after this much work. Less would start threads for short
#: solves, and more would delay the reaction to Ctrl-C (benchmarks/programs.py).
MAX_WORK_WITHOUT_THREAD = 100_000
#: Decides whether to stop, from the nodes so far, the least cost found and the lower bound.
StopRule = Callable[[int, float, float], bool]


class Unbounded(DiverseError):
    """The linear relaxation has points of arbitrarily low cost, unless it has no point at all."""


class Outcome(NamedTuple):
    """What branch and bound reports. None of it has been checked."""

    #: Each point that was the best for a while, with the best of all last.
    points: list[Vector]
    #: No point costs less. Infinite if there is no point.
    lower_bound: float
    #: Whether the search ran to its end.
    finished: bool
    nodes: int
    iterations: int


def new_highs(options: dict[str, Any]) -> Any:
    """An empty instance of HiGHS with these options."""
    import highspy  # Only on need: once highspy 1.15 is loaded, OR-Tools 9.15 fails to import.

    highs = highspy.Highs()
    for name, value in options.items():
        highs.setOptionValue(name, value)
    return highs


def load(cost: Vector, rows: Rows, low: Vector, high: Vector, **options: Any) -> Any:
    """A new instance of HiGHS that contains this linear program."""
    highs, A = new_highs(OPTIONS | options), rows.A
    highs.addCols(len(cost), cost, low, high, 0, [], [], [])
    highs.addRows(A.shape[0], rows.lower, rows.upper, A.nnz, A.indptr, A.indices, A.data)
    return highs


def cost_scale(cost: Vector, bits: int = 20) -> float:
    """The power of two that brings the largest cost near 2^bits, far above HiGHS's tolerances."""
    return float(np.ldexp(1.0, min(bits - np.frexp(abs(cost).max())[1], 1000)))


def branch_and_bound(
    cost: Vector,
    rows: Rows,
    low: Vector,
    high: Vector,
    integral: Mask,
    cutoff: float = np.inf,
    should_stop: StopRule | None = None,
    branch_on_count: bool = False,
    **options: Any,
) -> Outcome:
    """Minimise over the points that cost less than `cutoff`. HiGHS sees only the free variables.

    With `branch_on_count`, it may also branch on how many 0/1 variables are 1. That shortens the
    proof where the costs are nearly equal.
    """
    free = low < high
    size, fixed = int(free.sum()), np.where(free, 0, low)
    fixed_part, fixed_cost, scale = rows.A @ fixed, float(cost @ fixed), cost_scale(cost[free])
    free_rows = Rows(rows.A[:, free], rows.lower - fixed_part, rows.upper - fixed_part)
    highs = load(scale * cost[free], free_rows, low[free], high[free], **options)
    has_integers = integral[free].any()
    if has_integers:
        highs.changeColsIntegrality(size, np.arange(size), integral[free].astype("u1"))
        if branch_on_count:
            add_count(highs, np.flatnonzero((integral & (low == 0) & (high == 1))[free]))
        highs.setOptionValue("objective_bound", (cutoff - fixed_cost) * scale)
        highs.setOptionValue("mip_improving_solution_save", True)

    def true_cost(scaled: float) -> float:
        return fixed_cost + scaled / scale

    def stop(state: Any) -> bool:
        if should_stop is None:
            return False
        best, lower_bound = true_cost(state.mip_primal_bound), true_cost(state.mip_dual_bound)
        return should_stop(state.mip_node_count, best, lower_bound)

    run_on_thread(highs, stop)
    status, info = highs.getModelStatus(), highs.getInfo()
    nodes, iterations = max(info.mip_node_count, 0), max(info.simplex_iteration_count, 0)
    if status.name in ("kInfeasible", "kObjectiveBound"):
        return Outcome([], cutoff, True, nodes, iterations)
    if status.name in ("kUnbounded", "kUnboundedOrInfeasible"):
        raise Unbounded("The model is unbounded.")
    if status.name not in ("kOptimal", "kInterrupt", "kSolutionLimit"):
        raise DiverseError(f"HiGHS could not solve the model: {highs.modelStatusToString(status)}")
    found = [saved.col_value for saved in highs.getSavedMipSolutions()][:-1]
    if np.isfinite(info.objective_function_value) and highs.getSolution().value_valid:
        found.append(highs.getSolution().col_value)
    points = np.tile(fixed, (len(found), 1))
    points[:, free] = np.reshape([x[:size] for x in found], (-1, size))
    lower_bound = true_cost(info.mip_dual_bound if has_integers else info.objective_function_value)
    finished = status.name == "kOptimal"
    return Outcome(list(points), min(lower_bound, cutoff), finished, nodes, iterations)


def add_count(highs: Any, binaries: Any) -> None:
    """Add an integer variable that equals the sum of the variables in `binaries`."""
    count = highs.getNumCol()
    highs.addVar(0, len(binaries))
    highs.changeColsIntegrality(1, [count], np.ones(1, "u1"))
    highs.addRow(0, 0, len(binaries) + 1, [*binaries, count], [*np.ones(len(binaries)), -1])


@contextmanager
def progress_bar() -> Iterator[clock.Clock | None]:
    """A bar for work outside any run, such as a constructor's. A run has its own, and gets None."""
    if clock._running.get() is not None:
        yield None
    else:
        with clock.Clock(None, None) as bar:
            bar.status = "solving the model"
            yield bar


def run_on_thread(highs: Any, stop: Callable[[Any], bool] = lambda state: False) -> None:
    """Run HiGHS on a new thread, until it ends or `stop` is true of its branch and bound."""
    abandoned = Event()
    highs.cbMipInterrupt.subscribe(
        lambda event: event.interrupt(bool(abandoned.is_set() or stop(event.data_out)))
    )
    for callback in (highs.cbSimplexInterrupt, highs.cbIpmInterrupt):
        callback.subscribe(lambda event: event.interrupt(abandoned.is_set()))
    clock.tick()
    pool = ThreadPoolExecutor(1)
    try:
        solving = pool.submit(highs.run)
        with progress_bar():
            while not wait([solving], 0.02).done:
                clock.tick()
        solving.result()
        highs.clearCallbacks()
    finally:
        # In some phases HiGHS calls no callback for seconds, so the caller does not wait for it.
        abandoned.set()
        pool.shutdown(wait=False)


def run_here(highs: Any) -> None:
    """Run HiGHS on the calling thread, and leave that thread free to use HiGHS in its own way.

    A thread's first solve creates a scheduler, and HiGHS then refuses any solve on that thread
    with another value of the option `threads`. So we drop the scheduler before and after. In
    spite of its name, `resetGlobalScheduler` concerns only the thread that calls it.
    """
    highs.resetGlobalScheduler(True)
    try:
        highs.run()
    finally:
        highs.resetGlobalScheduler(True)


class LinearProgram:
    """A linear program that HiGHS keeps, so that each solve starts from the last basis.

    It changes with every solve, and therefore belongs to one run.
    """

    def __init__(self, cost: Vector, rows: Rows, low: Vector, high: Vector) -> None:
        self.highs = load(cost, rows, low, high, threads=1)
        self.size = rows.A.nnz + sum(rows.A.shape)
        #: The work of all solves so far, in the unit of `Oracle.work`.
        self.work = 0

    def solve(self) -> bool:
        """Solve it, and return whether there is an optimum."""
        iteration_work = 8 + self.size // 200

        def attempt(run: Callable[[Any], None], max_iterations: int) -> str:
            self.highs.setOptionValue("simplex_iteration_limit", max_iterations)
            run(self.highs)
            iterations = max(self.highs.getInfoValue("simplex_iteration_count")[1], 0)
            self.work += 150 + self.size // 10 + iterations * iteration_work
            return str(self.highs.getModelStatus().name)

        status = attempt(run_here, MAX_WORK_WITHOUT_THREAD // iteration_work)
        if status == "kIterationLimit":
            status = attempt(run_on_thread, NO_ITERATION_LIMIT)
        return status == "kOptimal"
