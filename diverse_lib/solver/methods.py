"""The paper's methods, run on a record: greedy, Algorithm 1 and the exact search.

The framework finds the solutions. This file offers them to the record, together with the upper
bounds that the paper's theorems give. The default method uses the same functions as its steps.
"""

from ..framework.dispersion import WORK_LIMIT
from ..framework.diversity import reweighted
from ..framework.problem import Ranked, Solution, total
from ..framework.search import algorithm_1, greedy, guarantee, replacement
from . import tuning
from .exact import exact
from .lagrangian import Source, Subgradient, dual_value, first_bound, rounding_margin
from .oracle import Oracle
from .record import Incumbent, Record


def paper_method(method: str, oracle: Oracle, record: Record) -> None:
    """Run "greedy", "local" or "exact"."""
    run_greedy(record, oracle.ranked)
    prove_greedy_bounds(record, ranking_was_exact=True)
    if record.k == 1:
        return
    if method == "exact":
        find_optimum(oracle, record)
        return
    if method == "local":
        run_algorithm_1(record, oracle.ranked, record.sums.chosen)
        if not record.kept:
            prove_share(record, guarantee(record.k))
    take_subgradient_steps(record, subgradient_at_answer(oracle, record), tuning.PAPER_BOUND_STEPS)


def run_greedy(record: Record, top: Ranked) -> None:
    """Fill the free positions, each with the solution that is farthest from those before it."""
    for chosen in greedy(record.problem, record.k, record.kept, top):
        record.offer("add", chosen)
        record.clock.done = 0.1 * len(chosen) / record.k


def prove_greedy_bounds(record: Record, ranking_was_exact: bool) -> None:
    """Take the bounds that follow from greedy's run without another extension."""
    problem, k, chosen = record.problem, record.k, record.sums.chosen
    if k > 1:
        # Under greedy's last gains, the best of all solutions is one of those that it has.
        gain = record.d_sum.tally.reweighted(chosen[:-1])
        greatest = max(total(gain, X) for X in chosen)
        record.fallback_bound = dual_value(problem, k, gain, greatest, record.kept), gain
    if not record.kept:
        if ranking_was_exact:
            prove_share(record, 1 / 2)
        record.prove_with_last_step(first_bound(problem, k, heaviest=total(problem._w, chosen[0])))
    elif ranking_was_exact and len(record.free) == 1:
        prove_share(record, 1)  # For a single free position, the farthest solution is the best.


def run_algorithm_1(record: Record, top: Ranked, start: list[Solution]) -> None:
    """Algorithm 1 on the free positions. Its guarantee is true only if all positions are free."""

    def replace(chosen: list[Solution], i: int) -> tuple[Solution, float]:
        if i not in record.free:
            return chosen[i], 0
        return replacement(top, record.d_sum.tally.reweighted, chosen, i)

    record.follow("swap", algorithm_1(start, replace))


def prove_share(record: Record, share: float) -> None:
    """A theorem says that the present d_sum is at least this share of the optimum."""
    margin = rounding_margin(record.problem, record.k, record.k * record.problem._w)
    record.prove_with_last_step((record.sums.value + margin) / share)


def find_optimum(oracle: Oracle, record: Record) -> None:
    """By the problem's own algorithm, which knows only d_sum, or else among all solutions."""
    best = None
    if not record.for_closest_pair and not record.kept:
        best = oracle.optimum(record.k)
    if best is None:
        search_all_solutions(oracle, record, record.goal)
    else:
        record.prove_optimal(record.sums, best)


def search_all_solutions(
    oracle: Oracle, record: Record, incumbent: Incumbent, limit: float = WORK_LIMIT
) -> None:
    """List every solution and take the best k for `incumbent`, or raise `TooLarge`."""
    best = exact(oracle, record.k, limit, record.kept, incumbent.objective.best_points)
    record.prove_optimal(incumbent, best)


def subgradient_at_answer(source: Source, record: Record, distinct: bool = False) -> Subgradient:
    """A subgradient method that starts from the slope of d_sum at the answer, w·(k − 2m)."""
    slope = reweighted(record.problem._w, record.sums.chosen)
    return Subgradient(source, record.k, slope, distinct, record.kept)


def take_subgradient_steps(record: Record, subgradient: Subgradient, steps: int) -> None:
    """Lower the bound on d_sum, but stop as soon as it meets the answer."""
    for _ in range(steps):
        if record.sums.closed:
            return
        dual = subgradient.step(record.sums.value)
        record.prove(dual.bound, dual.multipliers)
