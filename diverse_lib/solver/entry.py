"""`diverse`, the one entry point: it checks its arguments, and runs the chosen method."""

from collections.abc import Hashable, Iterable

from ..framework.problem import Problem, as_problem
from ..framework.search import needs_exact
from ..support.checks import brief, real_number, whole_number
from ..support.clock import Clock, OutOfTime
from ..support.errors import DiverseError, TooLarge, WrongExtension, warn
from .driver import default_method
from .keep import kept_solutions
from .methods import paper_method, run_algorithm_1, run_greedy
from .oracle import oracle_for
from .record import Record
from .result import Result
from .run import Run

METHODS = ("auto", "greedy", "local", "exact", "ptas")
LARGEST_K = 5_000  # A result lists the solutions after each step, which makes k² in all.


def diverse(
    problem: Problem,
    k: int,
    *,
    method: str = "auto",
    eps: float | None = None,
    seed: int = 0,
    time_limit: float | None = None,
    progress: bool | None = None,
    objective: str = "sum",
    keep: Iterable[Iterable[Hashable]] = (),
    effort: float = 1.0,
) -> Result:
    """k distinct solutions that differ as much as possible, and a proof of how close they come.

    `method` is "greedy" (at least 1/2 of the optimum), "local" (greedy, then Algorithm 1: at
    least max(1 − 2/k, 1/2)), "exact", "ptas" (at least 1 − `eps`) or "auto" (the best we can
    do; `effort` scales its steps). The same input and `seed` give the same answer.

    `objective` is "sum", of all distances, or "min", the distance of the closest pair, with the
    sum to break ties. `keep` lists solutions that must be among the k; they come first.

    After `time_limit` seconds, or on Ctrl-C, the best answer so far comes back with `cut_short`
    set. The first k solutions are always found first. `progress` turns the bar on or off; by
    default a long run shows one in a terminal or a notebook.

    >>> from diverse_lib import Family
    >>> diverse(Family(["ab", "ac", "bc", "de"]), k=2)
    2 solutions: diversity 4, upper bound 4, optimal (auto)
    """
    problem, k, seed = as_problem(problem), whole_number(k, "k", 1), whole_number(seed, "seed")
    if k > LARGEST_K:
        raise TooLarge(
            f"k = {k:,} is past the limit of {LARGEST_K:,} solutions. Choose a smaller k. To list "
            "solutions one by one, use best_first."
        )
    kept = kept_solutions(problem, k, keep)
    plan = plan_for(method, k, eps, objective, bool(kept))
    effort = real_number(effort, "effort")
    if effort <= 0:
        raise DiverseError(f"effort must be above 0, not {effort}. The default is 1.")

    with Clock(checked_time_limit(time_limit), progress) as clock:
        record = Record(problem, k, clock, kept, objective)
        try:
            try:
                solve(record, plan, seed, effort)
            except WrongExtension as error:
                if method not in ("greedy", "local"):
                    raise
                warn(f"{error} This answer has no guarantee, and only the most obvious bound.")
                clock.has_answer = False
                record = Record(problem, k, clock, kept)
                solve_without_proof(record, method)
        except (OutOfTime, KeyboardInterrupt):
            if not clock.has_answer:
                raise
            if record.fallback_bound is not None:
                record.prove(*record.fallback_bound)
            return record.result(method, cut_short=True)
        except TooLarge as error:
            if method == "ptas" and plan == "exact" and not kept:
                raise TooLarge(f"{error} From eps = 2/{k} up, no exact search is needed.") from None
            raise
    return record.result(method, cut_short=False)


def solve(record: Record, plan: str, seed: int, effort: float) -> None:
    """Run one method with a new oracle, and leave its answer and bound in the record."""
    oracle = oracle_for(record.problem)
    oracle.start_audit()
    if record.kept:
        record.offer("add", record.kept)
    if not record.free:
        record.prove_optimal(record.goal, record.kept)
    elif plan == "auto":
        default_method(Run(oracle, record, seed, effort))
    else:
        paper_method(plan, oracle, record)
    oracle.challenge(record.multipliers)


def solve_without_proof(record: Record, method: str) -> None:
    """With a wrong Weighted Extension, the searches still find solutions, but prove nothing."""
    oracle = oracle_for(record.problem)
    if record.kept:
        record.offer("add", record.kept)
    run_greedy(record, oracle.ranked)
    if method == "local":
        run_algorithm_1(record, oracle.ranked, record.sums.chosen)


def checked_time_limit(time_limit: float | None) -> float | None:
    """A number of seconds, or None for no limit."""
    if time_limit is None or time_limit == float("inf"):
        return None
    time_limit = real_number(time_limit, "time_limit")
    if time_limit < 0:
        raise DiverseError(f"time_limit is in seconds and cannot be negative: {time_limit}.")
    return time_limit


def plan_for(method: str, k: int, eps: float | None, objective: str, keeps: bool) -> str:
    """The method to run. "ptas" follows Theorem 7, which says nothing about kept solutions."""
    if method not in METHODS:
        raise DiverseError(f"method must be one of {', '.join(METHODS)}, not {brief(method)}.")
    if objective not in ("sum", "min"):
        raise DiverseError(f'objective must be "sum" or "min", not {brief(objective)}.')
    if objective == "min" and method not in ("auto", "exact"):
        raise DiverseError(
            f'method="{method}" raises the sum of distances, and promises nothing for the closest '
            'pair. With objective="min", use method="auto" or "exact".'
        )
    if method != "ptas":
        if eps is not None:
            raise DiverseError(f'eps belongs to method="ptas", but the method is "{method}".')
        return method
    if eps is None or not 0 < (eps := real_number(eps, "eps")) <= 1:
        raise DiverseError(f'method="ptas" needs an eps above 0 and at most 1, not {eps}.')
    return "exact" if keeps or needs_exact(k, eps) else "local"
