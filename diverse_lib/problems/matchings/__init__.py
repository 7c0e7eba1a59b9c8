"""Diverse matchings (§4.1: Definition 10, Lemma 11, Theorem 12)."""

from collections.abc import Iterator, Sequence

import networkx as nx
import numpy as np

from ...framework.presentation import Geometry, Presentation
from ...framework.problem import Solution, Vector, indices
from ...solver.lagrangian import dual_value
from ...solver.oracle import Oracle, Relaxation
from ...support.checks import whole_number
from ...support.errors import TooFewSolutions
from ..graphs import GraphProblem
from ..rounding import as_solutions
from ..sizes import size_advice
from .assignment import left_side
from .colouring import Colouring
from .fast import Solver
from .pieces import paths_and_cycles
from .reduction import residual
from .relaxation import relaxed_counts


class Matchings(GraphProblem):
    """The matchings with exactly r edges of an undirected graph or multigraph.

    `r=None` means as many edges as possible. Loops are never matched. `weight` names the edge
    attribute that says how much a difference in that edge counts.

    >>> import networkx as nx
    >>> Matchings(nx.path_graph(4)).extend({(0, 1): 1, (1, 2): 9, (2, 3): 1}) == {(0, 1), (2, 3)}
    True
    """

    _size: int

    def __init__(self, G: nx.Graph, r: int | None = None, *, weight: str | None = "weight") -> None:
        super().__init__(G, weight)
        r = None if r is None else whole_number(r, "r")
        n, self._proper = len(G), np.flatnonzero(self._ends[:, 0] != self._ends[:, 1])
        u, v = np.sort(self._ends[self._proper]).T
        pairs = np.column_stack(np.divmod(np.unique(u * n + v), max(n, 1)))
        self._left = left_side(pairs, n)
        largest = Solver(self._left).largest(pairs, n)
        if r is not None and r > largest:
            raise TooFewSolutions(
                f"There is no matching of size r = {r:,}: the largest has size {largest:,}. "
                f"Choose r ≤ {largest:,}."
            )
        self._size = largest if r is None else r
        self._advice = size_advice(
            self._size, largest, "matching", "edges share a node", len(pairs)
        )
        self._has_parallel_edges = G.is_multigraph()

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        return self._oracle().extend(gain, include, exclude)

    def _is_feasible(self, solution: Solution) -> bool:
        return len(np.unique(self._ends[indices(solution)])) == 2 * len(solution) == 2 * self._size

    @property
    def _presentation(self) -> Presentation:
        noun = f"matching of size {self._size:,}", f"matchings of size {self._size:,}"
        return Presentation(noun, self._advice, lambda: Geometry(self._graph))

    def _oracle(self) -> "MatchingsOracle":
        return MatchingsOracle(self)


class MatchingsOracle(Oracle):
    """Extensions whose work is counted as they run, and a flow for all k matchings at once."""

    problem: Matchings

    def __init__(self, problem: Matchings) -> None:
        self.solver = Solver(problem._left)
        self.ends, self.nodes, self.r = problem._ends, len(problem._number), problem._size
        super().__init__(problem, self.solver.effort(self.nodes, len(self.ends), self.r))

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        self.work += self.call_work
        rest = residual(self.ends, self.nodes, self.r, include, exclude)
        if rest is None:
            return None
        if rest.r == 0:
            return include
        edges = rest.edges
        if self.problem._has_parallel_edges:  # Of those, only the one of greatest gain matters.
            edges = edges[np.argsort(-gain[edges], kind="stable")]
            edges = edges[np.unique(np.sort(self.ends[edges]), axis=0, return_index=True)[1]]
        before = self.solver.work
        found = self.solver.best(self.ends[edges], gain[edges], rest.r)
        self.work += max(self.solver.work - before - self.call_work, 0)
        return None if found is None else include | frozenset(edges[found].tolist())

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        """The best counts m(e), split into k matchings."""
        if self.r == 0:
            return
        edges, w = self.problem._proper, self.problem._w
        multipliers = k * w
        m, multipliers[edges], greatest = relaxed_counts(
            self.ends[edges], w[edges], self.r, k, self.solver.left
        )
        colouring = Colouring(self.ends.tolist(), self.nodes, k)
        found = colouring.matchings(np.repeat(edges, m).tolist())
        bound = dual_value(self.problem, k, multipliers, greatest)
        yield Relaxation(bound, multipliers, as_solutions(self, found, self.r))

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        changed = sorted(X ^ Y)
        return paths_and_cycles(changed, self.ends[changed].tolist())
