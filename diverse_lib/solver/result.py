"""What `diverse` returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..framework.diversity import closest
from ..framework.problem import Problem
from ..support.checks import number
from .result_html import as_html

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Step:
    """The state of a run after one change.

    `action` is "add" (greedy), "swap" (one solution replaced), "improve" (several replaced),
    "bound" (the bound fell) or "exact". `upper_bound` is the best proven by then.
    """

    action: str
    solutions: tuple[frozenset[Any], ...] = field(repr=False)
    diversity: float
    upper_bound: float


@dataclass(frozen=True, repr=False)
class Result:
    """k distinct solutions, their diversity, and a proven ceiling on the diversity of any k.

    The diversity is d_sum, or the distance of the closest pair if `objective` is "min".
    """

    solutions: tuple[frozenset[Any], ...]
    diversity: float
    upper_bound: float
    steps: tuple[Step, ...]
    method: str
    cut_short: bool
    _problem: Problem = field(compare=False)
    objective: str = "sum"

    @cached_property
    def closest(self) -> float | None:
        """The distance of the closest pair, or None if k = 1."""
        solutions = [self._problem._encode(X) for X in self.solutions]
        weights = list(self._problem.weights.values())
        return closest(weights, solutions) if len(solutions) > 1 else None

    @property
    def ratio(self) -> float:
        """The share of the optimum that this answer is proven to reach."""
        return self.diversity / self.upper_bound if self.upper_bound else 1.0

    def plot(self) -> Figure:
        """A figure with one panel a solution."""
        from ..drawing.solutions import plot_solutions

        return plot_solutions(self._problem, self.solutions, repr(self))

    def __repr__(self) -> str:
        k, noun = len(self.solutions), "closest pair" if self.objective == "min" else "diversity"
        return (
            f"{k} {self._problem._presentation.noun[k > 1]}: {noun} {number(self.diversity)}, "
            f"upper bound {number(self.upper_bound)}, {certified(self.ratio)} "
            f"({self.method}{', cut short' if self.cut_short else ''})"
        )

    def _repr_html_(self) -> str:
        return as_html(self._problem, self.solutions, repr(self), self.closest)


def certified(ratio: float) -> str:
    """A ratio in words, never rounded up."""
    if ratio >= 1 - 1e-9:
        return "optimal" if ratio >= 1 else "optimal up to rounding"
    return f"at least {int(ratio * 10_000) / 100:.2f}% of the optimum"
