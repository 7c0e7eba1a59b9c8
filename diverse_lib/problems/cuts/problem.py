"""Diverse Minimum Cuts (Definition 15).

A graph on n nodes has at most n(n − 1)/2 minimum cuts, so we list them all. Weighted Extension
is then a scan and the optimum for a fixed k a search, which makes the PTAS of Theorem 16. For
λ ≤ 2 the optimum takes polynomial time in k too (Theorem 20).
"""

from collections import deque
from typing import Any

import networkx as nx
import numpy as np
from scipy.sparse import csr_array

from ...framework.presentation import Geometry, Presentation
from ...framework.problem import Solution, indices
from ...solver.oracle import Oracle
from ...support.errors import DiverseError
from ..graphs import GraphProblem
from ..listed import Listed, Listing
from .helper import best_pairs
from .listing import is_connected, minimum_cuts


class MinimumCuts(GraphProblem, Listed):
    """The smallest sets of edges whose removal disconnects a graph.

    A cut is minimum by its *number* of edges, which is called λ. Parallel edges each count, a loop
    is in no cut, and a disconnected graph has one minimum cut, the empty set. For λ ≤ 2, `diverse`
    finds the most diverse cuts exactly.

    Parameters
    ----------
    G : networkx.Graph or networkx.MultiGraph
        An undirected graph with at least two nodes.
    weight : str or None, default "weight"
        The edge attribute that says how much a difference in an edge adds to the distance between
        two cuts. It is not a capacity. With None, every edge counts 1.

    Raises
    ------
    TooLarge
        The constructor lists all the cuts. It refuses more than 2,000,000 of them (a cycle of
        2,000 edges just fits), more than 20,000,000 edges in all cuts together and, for λ ≥ 3
        only, a graph whose nodes times edges exceed 1,000,000,000.
    DiverseError
        If G is not such a graph.

    References
    ----------
    Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions
    in Combinatorial Problems", Definition 15 and Theorems 16 and 20.

    Examples
    --------
    Any two edges cut a cycle. Three cuts that share no edge are each at distance 4 from the others.

    >>> from diverse_lib import diverse
    >>> diverse(MinimumCuts(nx.cycle_graph(6)), k=3).diversity
    12
    """

    def __init__(self, G: nx.Graph, *, weight: str | None = "weight") -> None:
        super().__init__(G, weight)
        if len(G) < 2:
            raise DiverseError(
                f"A cut separates two nodes or more, and this graph has {'one' if G else 'none'}."
            )
        self._table, self._cliques = minimum_cuts(len(G), self._ends)
        count, self._lambda = self._table.shape
        starts = np.arange(count + 1, dtype=np.int32) * self._lambda
        rows = csr_array(
            (np.ones(self._table.size), self._table.ravel(), starts), shape=(count, len(self._w))
        )
        self._listing = Listing(rows)
        if self._lambda > 0:
            self._advice = (
                f"Only the cuts of the fewest edges count, here {self._lambda:,}. For larger ones, "
                "make these weak points stronger, or cut a part such as G.subgraph(nodes)."
            )
        else:
            self._advice = (
                "The graph is disconnected already, so its one minimum cut is empty. Pass one "
                "part, such as G.subgraph(max(nx.connected_components(G), key=len))."
            )

    def cuts(self) -> list[frozenset[Any]]:
        """List every minimum cut.

        Returns
        -------
        list of frozenset
            Each cut once, as a set of edges.

        Examples
        --------
        >>> [sorted(cut) for cut in MinimumCuts(nx.path_graph("abc")).cuts()]
        [[('a', 'b')], [('b', 'c')]]
        """
        edges = np.fromiter(self._elements, object, len(self._elements))
        return list(map(frozenset, edges[self._table]))

    def _is_feasible(self, solution: Solution) -> bool:
        rest = np.delete(self._ends, indices(solution), axis=0)
        return len(solution) == self._lambda and not is_connected(len(self._number), rest)

    @property
    def _presentation(self) -> Presentation:
        noun = "minimum cut", "minimum cuts"
        return Presentation(noun, self._advice, lambda: Geometry(self._graph))

    def _oracle(self) -> Oracle:
        if 1 <= self._lambda <= 2:
            return SmallCutsOracle(self, self._listing.call_work)
        return super()._oracle()


class SmallCutsOracle(Oracle):
    """For cuts of one or two edges, Theorem 20 finds the optimum quickly for every k."""

    problem: MinimumCuts
    optimum_is_quick = True

    def optimum(self, k: int) -> list[Solution]:
        """The k heaviest bridges, or the cuts after the last of the k rounds of `best_pairs`."""
        problem = self.problem
        w = list(problem._weights.values())
        if problem._lambda == 1:  # Distinct bridges are disjoint, so d_sum = (k − 1)·their weight.
            bridges = sorted(problem._table[:, 0].tolist(), key=lambda e: -w[e])
            return [frozenset({e}) for e in bridges[:k]]
        [last_round] = deque(best_pairs(problem._cliques, w, k), maxlen=1)
        return last_round.cuts
