"""What only earlier releases of chapter 10 call."""

from collections.abc import Callable, Mapping
from itertools import product
from typing import Any

from ...drawing.board import Board
from ...drawing.canvas import Picture, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, INK, MUTED
from ...framework.diversity import d_sum
from ...framework.indexing import to_labels, to_vector
from ...framework.problem import Problem
from ...solver.entry import diverse
from ...support.checks import number
from ..ch10.certificates import Gallery, Solutions, Values
from ..ch10.exercises import claim
from ..ch10.pricing import Pricing
from ..ch10.widgets import default_run, stages
from ..checker import Verdict, check, same_as
from ..controls import slider
from ..instances import matching_stepper
from ..runs import starting_set
from ..stepper import Stepper


def check_claim(answer: Callable[..., Any]) -> Verdict:
    cases = product((0, 1, 3), (2, 3, 6), (-20, -3, -1, 0, 1, 4, 20))
    return check(answer, cases, same_as(claim))


def methods_film(
    board: Board, weights: Values, answers: Mapping[str, tuple[Solutions, float]], top: float
) -> Film:
    """One method a step: its solutions, and its bar under the bound `top`."""
    names, (solutions, values) = list(answers), zip(*answers.values())
    word = "optimum" if max(values) >= top else "upper bound"
    picture = Picture(
        f"Left: one method's solutions. Right: the diversity of each method so far, as a share "
        f"of the {word}."
    )
    gallery = Gallery(picture, board, weights, len(solutions[0]))
    bars = panel(picture, (584, 30, 280, 350))
    bars.set(xlim=(0, 1.01), ylim=(len(names) - 0.5, -0.7))
    bars.barh(range(len(names)), 1, 0.36, color=FAINT, alpha=0.4)
    bars.axvline(1, color=MUTED, linestyle=":")
    text(bars, 1, -0.82, f"{word} {number(top)}", 9.5, ha="right")
    shares = [value / top if top else 1 for value in values]
    figures = [f"{number(v)} ({int(1000 * s) / 10:g}%)" for v, s in zip(values, shares)]

    def paint(t: int) -> None:
        gallery.show(solutions[t], solutions[t])
        for row in range(t + 1):
            shade = INK if row == t else MUTED
            bars.plot([0, shares[row]], [row] * 2, color=shade, lw=18, solid_capstyle="butt")
            style: Any = {"color": shade, "weight": "bold" if row == t else "normal"}
            text(bars, 0, row - 0.34, names[row], 10, ha="left", **style)
            text(bars, 0.98, row - 0.34, figures[row], 10, ha="right", **style)

    sentences = [
        f"{name.capitalize()} reaches {figure}, against the {word} of {number(top)}."
        for name, figure in zip(names, figures)
    ]
    return Film(picture, sentences, paint, cover=0)


def compare(problem: Problem, board: Board, k: int) -> Film:
    """Five ways to choose k solutions."""
    best, answers = default_run(problem, k), {}
    unfinished = best.cut_short and best.steps[-1].action in ("add", "swap")
    local = diverse(problem, k, method="local", progress=False) if unfinished else best
    for name in ("top-k", "random"):
        chosen = starting_set(problem, k, name)
        diversity = d_sum(to_vector(problem, problem.weights), chosen)
        answers[name] = tuple(to_labels(problem, Y) for Y in chosen), diversity
    last = "default (cut short)" if best.cut_short else "the default"
    for name, step in (stages(local) | {last: best.steps[-1]}).items():
        answers[name] = step.solutions, step.diversity
    return methods_film(board, problem.weights, answers, best.upper_bound)


def methods() -> Stepper:
    """The five ways of `compare`, on a graph of the reader's choice."""
    return matching_stepper(compare, "random", 7, k=slider("k", 2, 10, 4))


def prices() -> Stepper:
    """The subgradient method from prices of 0, with nothing to touch."""

    def film(k: int) -> Film:
        rules = Pricing(k)
        states = [rules.start, *rules.show_me(rules.start)]

        def paint(t: int) -> None:
            rules.view.paint(states[t].prices, frozenset(), states[t].bounds, touchable=False)

        return Film(rules.picture, [*map(rules.sentence, states)], paint)

    return Stepper(film, k=slider("k", 2, 4, 4))
