"""The widgets and figures of chapter 10."""

from collections.abc import Iterator, Sequence

from ...drawing.board import Board
from ...drawing.canvas import Picture
from ...drawing.film import Film
from ...framework.problem import Problem
from ...framework.search import guarantee
from ...solver.entry import diverse
from ...solver.result import Result, Step
from ..controls import slider
from ..instances import matching_stepper
from ..stepper import Stepper
from .certificates import growth_picture, squeeze_film

PATIENCE = 1.3  # Seconds. On a slow computer, the largest graphs would keep a class waiting.


def default_run(problem: Problem, k: int) -> Result:
    return diverse(problem, k, time_limit=PATIENCE, progress=False)


def stages(run: Result) -> dict[str, Step]:
    """Where greedy and then Algorithm 1 ended. The default method begins with both."""
    return {
        name: [step for step in run.steps if step.action in actions][-1]
        for name, actions in (("greedy", {"add"}), ("local search", {"add", "swap"}))
    }


def growth(problem: Problem, ks: Sequence[int]) -> Picture:
    """What Theorem 7 promises for each k, and what the default's bound proves of each method."""
    shares: dict[str, list[float]] = {"guarantee": [guarantee(k) for k in ks]}
    for k in ks:
        best = diverse(problem, k, progress=False)
        for name, step in (stages(best) | {"the default": best.steps[-1]}).items():
            shares.setdefault(name, []).append(step.diversity / best.upper_bound)
    return growth_picture(ks, shares)


def notable(steps: Sequence[Step], k: int) -> Iterator[Step]:
    """A run from its first k solutions on, without the bounds that hardly narrow the gap."""
    gap = float("inf")
    for step, after in zip(steps[k - 1 :], [*steps[k:], None]):
        more_follow = after is not None and step.action == after.action == "bound"
        if not more_follow or step.upper_bound - step.diversity < 0.7 * gap:
            gap = step.upper_bound - step.diversity
            yield step


def squeeze(graph: str = "grid", k: int = 6) -> Stepper:
    """The default method, step by step."""

    def film(problem: Problem, board: Board, k: int) -> Film:
        run = default_run(problem, k)
        return squeeze_film(board, problem.weights, list(notable(run.steps, k)), run.cut_short)

    return matching_stepper(film, graph, 4 if graph == "grid" else None, k=slider("k", 2, 10, k))
