"""The PTAS of Theorem 16: ε and k choose between trying every choice and local search."""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import combinations

import numpy as np
from matplotlib.ticker import MultipleLocator
from scipy.optimize import linear_sum_assignment

from ...drawing.canvas import Picture, chart, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, INK, MUTED, colour
from ...drawing.spots import tell
from ...framework.diversity import sum_diversity
from ...framework.search import guarantee, needs_exact
from ...inputs.examples.cuts import NETWORKS
from ...solver.entry import diverse
from ...support.checks import number
from ..controls import menu, scale, slider
from ..stepper import Stepper
from .boards import mark_cuts
from .maps import MAX_K, instance
from .routes import Cut

MAX_CHOICES = 70_000  # More take too long to try while a slider waits.


@cache
def best_choices(network: str, k: int) -> list[list[Cut]]:
    """Every choice of k cuts that has the greatest d_sum, found by trying them all."""
    problem = instance(network)[0]
    cuts, w = problem.cuts(), problem.weights
    distance = np.array([[sum(w[e] for e in X ^ Y) for X in cuts] for Y in cuts])
    choices = np.array(list(combinations(range(len(cuts)), k)))
    values = np.sum([distance[a, b] for a, b in combinations(choices.T, 2)], axis=0)
    return [[cuts[i] for i in choice] for choice in choices[values == values.max()]]


def aligned(cuts: Sequence[Cut], earlier: Sequence[Cut]) -> list[Cut]:
    """Each cut in the place of the earlier one that it is, or else is most like."""
    likeness = [[len(X & Y) + 100 * (X == Y) for X in cuts] for Y in earlier]
    return [cuts[i] for i in linear_sum_assignment(likeness, maximize=True)[1]]


def ptas(first: str = "Darkstrand", k: int = 9, eps: float = 0.25) -> Stepper:
    """The answer of the PTAS on a map, beside the rule that chose its algorithm."""
    return Stepper(
        ptas_film,
        network=menu("network", list(NETWORKS), first),
        k=slider("k", 2, MAX_K, k),
        eps=scale("ε", {f"{i / 20:.2f}": i / 20 for i in range(1, 21)}, eps),
    )


def ptas_film(network: str, k: int, eps: float) -> Film:
    problem, board = instance(network)
    w, choices = problem.weights, math.comb(len(problem.cuts()), k)
    local = cuts = list(diverse(problem, k, method="local", progress=False).solutions)
    was = sum_diversity(local, w)
    title = f"local search: d_sum = {number(was)}"
    if needs_exact(k, eps):
        rule = f"k = {k} < 2/ε = {2 / eps:.3g}, so "
        if choices <= MAX_CHOICES:
            best = max(best_choices(network, k), key=lambda choice: len({*choice} & {*local}))
            rule += f"all {choices:,} choices of {k} cuts are tried."
        else:
            best = list(diverse(problem, k, method="exact", progress=False).solutions)
            rule += (
                f"all {choices:,} choices would have to be tried. That is too many to wait for: "
                "the picture shows the optimum, found by another method."
            )
        optimum = sum_diversity(best, w)
        title = f"the best of {choices:,} choices: d_sum = {number(optimum)}"
        if optimum > was:
            cuts, title = aligned(best, local), f"{title}, up from {number(was)}"
            rule += f" Local search alone stops at {number(was)}."
        else:
            rule += " None beats the answer of local search."
    else:
        rule = (
            f"k = {k} ≥ 2/ε = {2 / eps:.3g}, so local search runs: it promises "
            f"{guarantee(k):.0%} of the optimum, and ε asks for {1 - eps:.0%}."
        )
    picture = Picture(
        f"Left: the {k} cuts that the PTAS returns. "
        "Right: which algorithm runs for each k and ε, with a dot for this choice."
    )
    board.base(ax := panel(picture, (6, 24, 634, 350)))
    tell(picture, "weight", w)
    heading(ax, title)
    used, before = (Counter(e for cut in some for e in cut) for some in (cuts, local))
    board.glow(ax, changed := [e for e in w if used[e] != before[e]])
    board.label(ax, *mark_cuts(board, ax, cuts))
    rule_chart(picture, k, eps)
    keys = {"in one cut, in its colour": {"color": colour(0)}, "shared": {"color": INK}}
    glow = {"in more or fewer cuts than local search gave it": {"color": GLOW, "linewidth": 7}}
    legend(picture, {**keys, **(glow if changed else {})})
    return Film(picture, [rule])


def rule_chart(picture: Picture, k: int, eps: float) -> None:
    """The plane of k and ε, split by the rule, with a dot for the present choice."""
    ax = chart(picture, (692, 50, 180, 270), "k", "ε")
    ks = np.linspace(1.5, MAX_K + 0.5, 100)
    ax.set(xlim=(ks[0], ks[-1]), ylim=(0, 1.05))
    ax.xaxis.set_major_locator(MultipleLocator(2))
    ax.fill_between(ks, 0, 2 / ks, color=FAINT, alpha=0.6, linewidth=0)
    ax.plot(ks, 2 / ks, color=MUTED, linewidth=1)
    heading(ax, "the border is k = 2/ε")
    text(ax, 7, 0.775, "local search", color=MUTED, zorder=2)
    text(ax, 4.9, 0.125, "try every choice", color=MUTED, zorder=2)
    ax.plot([k], [eps], "o", color=INK, markersize=7, zorder=5)
