"""What `diverse` returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..framework.problem import Problem
from ..support.checks import number
from .pairs import closest
from .result_html import as_html

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Step:
    """The state of a run after one change. `Result.steps` lists them in order.

    Attributes
    ----------
    action : {"add", "swap", "improve", "bound", "exact"}
        What changed: a solution was added, Algorithm 1 swapped one, another search replaced one
        or more, the upper bound fell, or an exact search found the optimum.
    solutions : tuple of frozenset
        The solutions after the change. During the first steps they are fewer than k.
    diversity : int or float
        Their diversity.
    upper_bound : int or float
        The lowest upper bound that was proven by then.

    Examples
    --------
    >>> import diverse_lib as dl
    >>> problem = dl.Family([{"a", "b"}, {"a", "c"}, {"d", "e", "f"}])
    >>> for step in dl.diverse(problem, k=3, method="greedy").steps[:3]:
    ...     print(step.action, len(step.solutions), step.diversity)
    add 1 0
    add 2 5
    add 3 12
    """

    action: str
    solutions: tuple[frozenset[Any], ...] = field(repr=False)
    diversity: float
    upper_bound: float


@dataclass(frozen=True, repr=False)
class Result:
    """What `diverse` returns: k solutions, their diversity, and how close that is to the best.

    A notebook shows it as a table of the solutions and their distances. `plot` draws them.

    Attributes
    ----------
    solutions : tuple of frozenset
        The k distinct solutions, as sets of your own elements. Those in ``keep`` come first.
    diversity : int or float
        The sum of the distances of all pairs or, if `objective` is "min", the distance of the
        closest pair. A distance is the total weight of the elements in which two solutions differ.
    upper_bound : int or float
        No k distinct solutions have a greater diversity, if they include those in ``keep``. The
        optimum lies between `diversity` and this number.
    ratio : float
        ``diversity / upper_bound``: the share of the optimum that is proven to be reached.
    closest : int, float or None
        The distance of the closest pair, or None if k = 1.
    steps : tuple of Step
        The state of the run after each change.
    method : str
        The method that was asked for.
    objective : {"sum", "min"}
        The objective that was asked for.
    cut_short : bool
        Whether the time limit or Ctrl-C stopped the run. The upper bound is true even then.

    Examples
    --------
    >>> import diverse_lib as dl
    >>> result = dl.diverse(dl.Family([{"a", "b"}, {"a", "c"}, {"d", "e", "f"}]), k=3)
    >>> result
    3 solutions: diversity 12, upper bound 12, optimal (auto)
    >>> sorted(sorted(solution) for solution in result.solutions)
    [['a', 'b'], ['a', 'c'], ['d', 'e', 'f']]
    >>> result.closest, result.ratio, result.cut_short
    (2, 1.0, False)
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
        """The distance of the closest pair, or None if k = 1.

        Examples
        --------
        >>> import diverse_lib as dl
        >>> dl.diverse(dl.Family([{"a", "b"}, {"a", "c"}, {"d", "e"}]), k=3).closest
        2
        """
        if len(self.solutions) < 2:
            return None
        solutions = [self._problem._encode(X) for X in self.solutions]
        return closest(list(self._problem.weights.values()), solutions)

    @property
    def ratio(self) -> float:
        """The share of the optimum that this answer is proven to reach.

        It is ``diversity / upper_bound``, or 1 if both are 0. A ratio of 1 means optimal. Below 1
        the answer may still be optimal, because the upper bound may be above the optimum.

        Examples
        --------
        >>> import diverse_lib as dl
        >>> dl.diverse(dl.Family([{"a"}, {"b"}, {"c"}]), k=2).ratio
        1.0
        """
        return self.diversity / self.upper_bound if self.upper_bound else 1.0

    def plot(self) -> Figure:
        """Draw each solution in a panel of its own, with the distance of each pair.

        Routes on a graph with coordinates share one map.

        Returns
        -------
        matplotlib.figure.Figure
            A notebook shows it. Elsewhere, call its ``savefig``.

        Raises
        ------
        TooLarge
            For more than 120 solutions, or 2,500,000 elements over all panels.

        Examples
        --------
        >>> import io
        >>> import networkx as nx
        >>> import diverse_lib as dl
        >>> figure = dl.diverse(dl.Matchings(nx.cycle_graph(6)), k=2).plot()
        >>> figure.savefig(io.BytesIO(), format="png")  # Or give the name of a file.
        """
        from ..drawing.solutions import plot_solutions

        return plot_solutions(self._problem, self.solutions, repr(self))

    def __repr__(self) -> str:
        k = len(self.solutions)
        singular, plural = self._problem._presentation.noun
        measure = "closest pair" if self.objective == "min" else "diversity"
        how = f"{self.method}, cut short" if self.cut_short else self.method
        return (
            f"{k} {plural if k > 1 else singular}: {measure} {number(self.diversity)}, "
            f"upper bound {number(self.upper_bound)}, {certified(self.ratio)} ({how})"
        )

    def _repr_html_(self) -> str:
        """The tables that a notebook shows."""
        return as_html(self._problem, self.solutions, repr(self), self.closest)


def certified(ratio: float) -> str:
    """A ratio in words, never rounded up."""
    if ratio >= 1 - 1e-9:
        return "optimal" if ratio >= 1 else "optimal up to rounding"
    return f"at least {int(ratio * 10_000) / 100:.2f}% of the optimum"
