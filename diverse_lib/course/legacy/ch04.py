"""What only earlier releases of chapter 04 call."""

from collections.abc import Callable
from itertools import count
from typing import Any

from ...drawing.board import Board
from ...drawing.canvas import Picture, panels
from ...drawing.film import Film
from ...drawing.solutions import board_for, show_solution
from ...drawing.swaps import run_film
from ...framework.diversity import sum_diversity
from ...framework.problem import Problem
from ...framework.search import greedy
from ...problems.matchings import Matchings
from ...solver.result import Result
from ..ch04.exercises import Numbers, Sets, every_swap, small_families
from ..checker import Verdict, check
from ..controls import slider
from ..instances import matching_stepper
from ..runs import optimum_or_bound, recorded
from ..stepper import Stepper


def local_optimum_fault(result: Any, chosen: Sets, family: Sets, w: Numbers) -> str | None:
    if result not in (True, False):
        return "Return True or False."
    now = sum_diversity(chosen, w)
    best = max(every_swap(chosen, family), key=lambda swap: sum_diversity(swap.after, w))
    after = sum_diversity(best.after, w)
    if result and after > now:
        return f"But swapping {best} raises d_sum from {now} to {after}."
    if not result and after <= now:
        return (
            f"But this is a local optimum. Its d_sum is {now}, and the best swap for a set that "
            f"is not chosen, {best}, gives {after}, which is no improvement."
        )
    return None


def check_is_local_optimum(answer: Callable[..., Any]) -> Verdict:
    """Check `is_local_optimum(chosen, family, w)` against a trial of every swap."""
    return check(answer, small_families(), local_optimum_fault)


def safe_k_fault(result: Any, percent: int) -> str | None:
    smallest = next(k for k in count(2) if 100 * (k - 2) >= percent * k)
    if result == smallest:
        return None
    return (
        f"The right result is {smallest}. The guarantee 1 − 2/k is {1 - 2 / smallest:.3%} for "
        f"k = {smallest}, but only {1 - 2 / (smallest - 1):.3%} for k = {smallest - 1}."
    )


def check_smallest_safe_k(answer: Callable[..., Any]) -> Verdict:
    """Check `smallest_safe_k(percent)` for every percentage from 51 to 99."""
    return check(answer, [(percent,) for percent in range(51, 100)], safe_k_fault)


def greedy_film(problem: Problem, board: Board, k: int) -> Film:
    """Greedy, one solution a step."""
    record = recorded(problem, k, ("add", greedy(problem, k)))
    steps = record.result("greedy", cut_short=False).steps
    reference = optimum_or_bound(problem, record.sums.chosen)
    return run_film(board, problem.weights, steps, reference, share=1 / 2)


def greedy_steps() -> Stepper:
    """Greedy adds one matching a step."""
    return matching_stepper(greedy_film, "grid", k=slider("k", 2, 10, 4))


def compare(problem: Matchings, stuck: Result, best: Result) -> Picture:
    """Two answers, one above the other, with the weights on the edges they use."""
    k, board = len(stuck.solutions), board_for(problem)
    picture = Picture(
        f"Above, a local optimum of diversity {stuck.diversity}. Below, the optimum, of diversity "
        f"{best.diversity}. The number on an edge is its weight."
    )
    for row, (words, result) in enumerate((("local optimum", stuck), ("optimum", best))):
        for i, ax in enumerate(panels(picture, k, (0, 4 + 198 * row, 880, 192), board.aspect)):
            board.base(ax, labels=True)
            show_solution(board, ax, i, result.solutions[i], f"of the {words}")
            board.write(ax, {e: problem.weights[e] for e in result.solutions[i]})
    return picture
