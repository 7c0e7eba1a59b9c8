"""Chooses the quickest exact algorithm for a best matching of size r. All agree with Lemma 11.

==================================  ===========================================================
The graph                           The algorithm
==================================  ===========================================================
Bipartite, and mid-sized or dense   `by_bipartite_assignment`
Otherwise, if it is large           `by_forest`, after `warm_start` if the matching is perfect
Otherwise                           `by_assignment`. If an odd cycle defeats it, rustworkx for
                                    a matching of ⌊n/2⌋ edges, and `by_price` for a smaller one
==================================  ===========================================================
"""

import numpy as np

from ...framework.problem import Solution, Vector
from .assignment import by_assignment, by_bipartite_assignment, left_end_first, left_side
from .blossom import heaviest_matching, scaled_gains
from .forest import by_forest
from .potentials import warm_start
from .price import by_price
from .reduction import Indices, residual

# The next three constants only trade the time of one algorithm against that of another. An
# assignment runs in compiled code but fills a whole matrix, while the forest runs in Python but
# looks only at edges. benchmarks/speed.py times matchings.
MAX_MATRIX_ROWS = 260  # Up to this many rows, an assignment beats the forest on any graph.
MAX_CELLS_PER_EDGE = 60  # A larger matrix still wins if the graph is bipartite and this dense.
FEW_NODES = 64  # Up to this many nodes, the smaller matrix of a bipartite graph saves no time.

# An assignment adds floats, so it could lose a gain that is this many times smaller than another.
MAX_GAIN_RATIO = 1e9


class Matcher:
    """Finds best matchings in one fixed graph. It never changes, so runs can share it."""

    def __init__(self, ends: Indices, n: int) -> None:
        """The nodes are 0, …, n − 1, and edge i joins the two nodes `ends[i]`."""
        self.ends = ends
        self.n = n
        #: The edges that a matching can contain.
        self.non_loops = np.flatnonzero(ends[:, 0] != ends[:, 1])
        u, v = np.sort(ends[self.non_loops]).T
        #: The pairs of adjacent nodes, each once: the graph without loops and parallel edges.
        self.pairs = np.column_stack(np.divmod(np.unique(u * n + v), max(n, 1)))
        #: Marks the nodes of one side, or is None if the graph is not bipartite.
        self.left = left_side(self.pairs, n)

    def largest_size(self) -> int:
        """The number of edges in a largest matching."""
        from scipy.sparse import csr_array
        from scipy.sparse.csgraph import maximum_bipartite_matching

        pairs, n = self.pairs, self.n
        if self.left is not None:
            u, v = left_end_first(pairs, self.left).T.astype(np.int32)
            mates = maximum_bipartite_matching(csr_array((np.ones(len(u)), (u, v)), (n, n)))
            return int((mates >= 0).sum())
        # With equal gains the forest first takes edges greedily, in the given order. Starting at
        # the nodes of low degree leaves it few augmenting paths to find afterwards.
        lower_degree = np.bincount(pairs.ravel())[pairs].min(axis=1)
        pairs = pairs[np.argsort(lower_degree, kind="stable")]
        matching, _ = by_forest(pairs, np.zeros(len(pairs)), n // 2, n)
        return len(matching)

    def extend(
        self, r: int, gain: Vector, include: Solution, exclude: Solution
    ) -> tuple[Solution | None, int]:
        """The answer to Weighted Extension for matchings of size r, and the work that it took."""
        rest = residual(self.ends, self.n, r, include, exclude)
        if rest is None:
            return None, 0
        if rest.r == 0:
            return include, 0
        edges = rest.edges
        if len(self.pairs) < len(self.non_loops):
            # Of several parallel edges, only the one of greatest gain matters.
            edges = edges[np.argsort(-gain[edges], kind="stable")]
            _, first = np.unique(np.sort(self.ends[edges]), axis=0, return_index=True)
            edges = edges[first]
        found, work = self.best(self.ends[edges], gain[edges], rest.r)
        if found is None or len(found) < rest.r:
            return None, work
        return include | frozenset(edges[found].tolist()), work

    def best(self, ends: Indices, gain: Vector, r: int) -> tuple[list[int] | None, int]:
        """The best matching of size r ≥ 1 in a simple subgraph, and the work that it took.

        The matching is a list of positions in `ends`. It is None, or shorter than r, if the
        subgraph has no matching of size r.
        """
        has_edge = np.bincount(ends.ravel()) > 0
        n, m = int(has_edge.sum()), len(ends)
        if n < 2 * r:
            return None, 0
        ends = (has_edge.cumsum() - 1)[ends]  # Renumber the nodes that have an edge.
        work = int(self.estimated_work(n, m, r))
        use_floats = floats_suffice(gain)

        if use_floats and self.left is not None and self.suits_bipartite_assignment(n, m, r):
            left = self.left[: len(has_edge)][has_edge]
            return by_bipartite_assignment(ends, gain, r, left), work

        if 2 * (n - r) > MAX_MATRIX_ROWS:
            shifted_gain = warm_start(ends, gain, n) if n == 2 * r else gain
            if shifted_gain is None:
                return None, work
            matching, steps = by_forest(ends, shifted_gain, r, n)
            return matching, work + steps

        if use_floats:
            assigned = by_assignment(ends, gain, r, n)
            if assigned is not None:
                return assigned, work
            work += 5 * m  # For the second attempt, below.
        u, v = ends.T.tolist()
        edges = list(zip(u, v, scaled_gains(gain)))
        if r == n // 2:  # No matching is larger than r, so the size needs no price.
            return heaviest_matching(edges), work
        return by_price(edges, r, n), work

    def suits_bipartite_assignment(self, n: int, m: int, r: int) -> bool:
        """Whether to assign one side to the other, in a subgraph of n nodes and m edges."""
        if self.left is None or n <= FEW_NODES:
            return False
        return (n - r) ** 2 <= max(MAX_MATRIX_ROWS**2, MAX_CELLS_PER_EDGE * m)

    def estimated_work(self, n: int, m: int, r: int) -> float:
        """Roughly the microseconds of the first algorithm tried, without the steps of a forest."""
        if self.suits_bipartite_assignment(n, m, r):
            return 120 + (n - r) ** 2 / 12
        if 2 * (n - r) <= MAX_MATRIX_ROWS:
            return 120 + (n - r) ** 2 / 4
        work = 100 + 2 * n + m / 4 + 5 * r
        if n == 2 * r:
            work += n + 2 * m  # For the warm start.
        return work


def floats_suffice(gain: Vector) -> bool:
    """Whether the gains are near enough in size to be added as floats, without losing any."""
    magnitudes = abs(gain[gain != 0])
    return len(magnitudes) == 0 or bool(magnitudes.max() < MAX_GAIN_RATIO * magnitudes.min())
