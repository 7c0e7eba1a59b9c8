"""The problem of diverse matchings (Definition 10)."""

import networkx as nx
import numpy as np

from ...framework.presentation import Geometry, Presentation
from ...framework.problem import Solution, Vector, indices
from ...support.checks import whole_number
from ...support.errors import TooFewSolutions
from ..graphs import GraphProblem
from ..sizes import size_advice
from .fast import Matcher
from .oracle import MatchingsOracle


class Matchings(GraphProblem):
    """The matchings with exactly r edges in an undirected graph.

    A matching is a set of edges of which no two share a node, such as a way to pair people up.
    The elements of this problem are the edges, and each solution is a frozenset of r of them.

    Parameters
    ----------
    G : networkx.Graph or networkx.MultiGraph
        The graph, which is copied. An edge is named ``(u, v)``, or ``(u, v, key)`` in a
        multigraph, and its two nodes may be given in either order. Loops are never matched.
    r : int, optional
        The number of edges in each matching. The default is as many as possible.
    weight : str or None, default "weight"
        The edge attribute that says how much an edge adds to the distance between two matchings
        when only one of them contains it. An edge without it has weight 1, and so has every edge
        if this is None. A weight is not a cost: to ask for cheap matchings, use `NearBest`.

    Attributes
    ----------
    weights : mapping
        The weight of each edge.

    Raises
    ------
    TooFewSolutions
        If the graph has no matching of r edges.
    DiverseError
        If `G` is not an undirected graph, if `r` is not a whole number from 0 up, or if a weight
        is negative or not a finite number.

    References
    ----------
    Hanaka, Kiyomi, Kobayashi, Kobayashi, Kurita and Otachi, "A Framework to Design Approximation
    Algorithms for Finding Diverse Solutions in Combinatorial Problems", AAAI 2023, Section 4.1.

    Examples
    --------
    Six people sit at a round table. There are two ways to pair each with a neighbour, and they
    differ in all six edges:

    >>> import networkx as nx
    >>> import diverse_lib as dl
    >>> result = dl.diverse(dl.Matchings(nx.cycle_graph(6)), k=2)
    >>> sorted(sorted(matching) for matching in result.solutions)
    [[(0, 1), (2, 3), (4, 5)], [(0, 5), (1, 2), (3, 4)]]
    >>> result.diversity == 6
    True

    `extend` finds one matching of the greatest total gain:

    >>> gain = {(0, 1): 1, (1, 2): 9, (2, 3): 1}
    >>> sorted(dl.Matchings(nx.path_graph(4), r=1).extend(gain))
    [(1, 2)]
    >>> sorted(dl.Matchings(nx.path_graph(4), r=2).extend(gain))
    [(0, 1), (2, 3)]
    """

    _size: int

    def __init__(self, G: nx.Graph, r: int | None = None, *, weight: str | None = "weight") -> None:
        super().__init__(G, weight)
        if r is not None:
            r = whole_number(r, "r")
        self._matcher = Matcher(self._ends, len(G))
        largest = self._matcher.largest_size()
        if r is not None and r > largest:
            raise TooFewSolutions(
                f"There is no matching of size r = {r:,}: the largest has size {largest:,}. "
                f"Choose r ≤ {largest:,}."
            )
        self._size = largest if r is None else r
        self._advice = size_advice(
            self._size, largest, "matching", "edges share a node", len(self._matcher.pairs)
        )

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """Lemma 11, by the quickest of the algorithms that agree with it."""
        matching, _ = self._matcher.extend(self._size, gain, include, exclude)
        return matching

    def _is_feasible(self, solution: Solution) -> bool:
        """A matching of size r has r edges, which cover 2r different nodes."""
        covered = np.unique(self._ends[indices(solution)])
        return len(solution) == self._size and len(covered) == 2 * self._size

    @property
    def _presentation(self) -> Presentation:
        """Messages name the size, and pictures show the graph."""
        noun = f"matching of size {self._size:,}", f"matchings of size {self._size:,}"
        return Presentation(noun, self._advice, lambda: Geometry(self._graph))

    def _oracle(self) -> MatchingsOracle:
        """A new oracle for one run."""
        return MatchingsOracle(self, self._matcher, self._size)
