"""Algorithm 1 from a start of the reader's choice, as a film, for any problem."""

from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from itertools import islice

import numpy as np

from ..drawing.appearance import geometry_of
from ..drawing.board import Board
from ..drawing.film import Film
from ..drawing.swaps import Reference, run_film, standing
from ..framework.dispersion import best_points
from ..framework.indexing import to_vector
from ..framework.lawler import ranked
from ..framework.problem import Problem, Solution, Vector
from ..framework.search import greedy, guarantee, local_search, rounds, too_few
from ..solver.exact import distances, every_solution
from ..solver.methods import find_optimum, subgradient_at_answer, take_subgradient_steps
from ..solver.oracle import oracle_for
from ..solver.record import Record
from ..support.clock import Clock
from ..support.errors import TooLarge

STARTS = ("greedy", "top-k", "random")
QUICK_WORK = 1.2e5  # The work that a widget may spend on the optimum, and again on a bound.


def scores(problem: Problem) -> Vector:
    """How good each element is: its edge's `score` or, in an example that has none, its weight."""
    G, ends, _, _ = geometry_of(problem)
    edges = {} if G is None or ends else G.edges
    w = problem.weights
    return to_vector(problem, {e: edges[e].get("score", w[e]) if edges else w[e] for e in w})


def starting_set(problem: Problem, k: int, start: str, seed: int = 0) -> list[Solution]:
    """k distinct solutions: greedy's, the top k by score, or each the best under random gains."""
    if start == "greedy":
        return list(greedy(problem, k))[-1]
    if start == "top-k":
        chosen = list(islice(ranked(problem, scores(problem)), k))
    else:
        chosen, rng = [], np.random.default_rng(seed)
        for _ in range(k):
            gain = rng.random(len(problem.weights))
            unused = (X for X in ranked(problem, gain) if X not in chosen)
            chosen += islice(unused, 1)
    if len(chosen) < k:
        raise too_few(problem, k, chosen)
    return chosen


def recorded(problem: Problem, k: int, *runs: tuple[str, Iterable[list[Solution]]]) -> Record:
    """The record of some runs, each given as its action, "add" or "swap", and its steps."""
    record = Record(problem, k, Clock(None, progress=False))
    for action, run in runs:
        record.follow(action, run)
    return record


@lru_cache(maxsize=1)
def listing(problem: Problem) -> list[Solution]:
    """Every solution, or none if they are too many. It is the same for each k and start."""
    with suppress(TooLarge):
        return every_solution(problem, QUICK_WORK)
    return []


def optimum_or_bound(problem: Problem, chosen: list[Solution]) -> Reference:
    """The optimum if it is quickly found, and otherwise an upper bound on it."""
    record = recorded(problem, len(chosen), ("add", [chosen]))
    oracle = oracle_for(problem)
    with suppress(TooLarge):
        if oracle.optimum_is_quick:
            find_optimum(oracle, record)
        elif solutions := listing(problem):
            w = to_vector(problem, problem.weights)
            best = best_points(distances(w, solutions, QUICK_WORK), record.k, QUICK_WORK)
            record.prove_optimal(record.sums, [solutions[i] for i in best])
    if not record.closed:
        calls = int(np.clip(QUICK_WORK / oracle.call_work, 5, 100))
        take_subgradient_steps(record, subgradient_at_answer(oracle, record), calls)
    return ("optimum", record.sums.value) if record.closed else ("upper bound", record.sums.bound)


def swap_film(problem: Problem, board: Board, k: int, start: str | list[Solution]) -> Film:
    """The swaps of Algorithm 1 from one of `STARTS`, or from given solutions."""
    first = starting_set(problem, k, start) if isinstance(start, str) else start
    record = recorded(problem, k, ("add", [first]), ("swap", local_search(problem, first)))
    steps = record.result("local", cut_short=False).steps
    reference = optimum_or_bound(problem, record.sums.chosen)
    if len(steps) <= rounds(k):
        why = "No swap improves d_sum, so this is a local optimum."
    else:
        why = f"Algorithm 1 allows {rounds(k)} rounds for k = {k}, so it stops here."
    ending = f"{why} {standing(record.sums.value, reference)}"
    share = guarantee(k) if start == "greedy" else 1 - 2 / k
    opening = f"The {start} start" if isinstance(start, str) else "The start"
    return run_film(board, problem.weights, steps, reference, share, opening, ending)
