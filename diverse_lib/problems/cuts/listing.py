"""All minimum cuts of a multigraph on the nodes 0..n−1, whose edge i joins `ends[i]`.

Cuts of one or two edges come from one depth-first search, in O(m log m) plus their number.
Larger ones come from n − 1 maximum flows, in O(λnm), by the chains of Karzanov and Timofeev.
"""

from collections import defaultdict
from collections.abc import Iterator
from math import comb

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from ...support.errors import TooLarge
from .small_cuts import small_cuts

# Past these limits the list would take too much memory or time. See benchmarks/cuts.py.
MAX_CUTS = 2_000_000
MAX_ENTRIES = 20_000_000  # The number of cuts times λ.
MAX_FLOW_WORK = 1_000_000_000  # Nodes times edges.

Ends = NDArray[np.intp]
Table = NDArray[np.int32]  # A row for each cut: its λ edges.


def minimum_cuts(n: int, ends: Ends) -> tuple[Table, list[list[int]]]:
    """Each minimum cut once and, if λ = 2, the cliques of Theorem 20's helper graph."""
    if not is_connected(n, ends):
        return np.empty((1, 0), np.int32), []
    bridges, cliques = small_cuts(n, ends)
    if bridges:
        check_limits(len(bridges), 1)
        return np.array(bridges, np.int32)[:, None], []
    if cliques:
        check_limits(sum(comb(len(clique), 2) for clique in cliques), 2)
        return np.concatenate([all_pairs(clique) for clique in cliques]), cliques
    return large_cuts(n, ends), []


def all_pairs(edges: list[int]) -> Table:
    """A row for each two of these edges."""
    return np.array(edges, np.int32)[np.transpose(np.triu_indices(len(edges), 1))]


def large_cuts(n: int, ends: Ends) -> Table:
    """The minimum cuts of any connected graph.

    Grow a set S from node 0, one neighbour t at a time. Every cut has a first t that it
    separates from node 0. So it is a minimum cut between that t and the S before it, and is found
    for no other pair.
    """
    from scipy.sparse.csgraph import maximum_flow  # Slow to import, and few problems need it.

    if n * len(ends) > MAX_FLOW_WORK:
        raise TooLarge(
            f"Listing the minimum cuts of {n:,} nodes and {len(ends):,} edges passes the limit of "
            f"{MAX_FLOW_WORK:,} on nodes times edges. Contract the parts that cannot be cut."
        )
    capacity = adjacency(n, ends)
    # The least degree is a first guess at λ. A smaller flow corrects it, and restarts the list.
    size, count = int(capacity.sum(axis=1).min()), 0
    found: list[Table] = []
    merged = np.arange(n)  # All of S goes by the name 0.
    for t, attached in growing_order(capacity):
        if attached <= size:  # Otherwise the edges from t to S alone exceed a minimum cut.
            contracted = adjacency(n, merged[ends])
            flow = maximum_flow(contracted, 0, t)
            if flow.flow_value < size:
                size, count, found = int(flow.flow_value), 0, []
            if flow.flow_value == size and is_within_limits(count, size):
                found.append(nested_cuts(contracted - flow.flow, merged[ends], size))
                count += len(found[-1])
        merged[t] = 0
    check_limits(count, size)  # Only now is it certain that no smaller cut replaces them.
    return np.concatenate(found)


def growing_order(capacity: csr_array) -> Iterator[tuple[int, int]]:
    """The maximum adjacency order: each node, with its number of edges to the earlier ones."""
    attached, t = np.zeros(capacity.shape[0]), 0
    for _ in range(len(attached) - 1):
        row = slice(capacity.indptr[t], capacity.indptr[t + 1])
        attached[capacity.indices[row]] += capacity.data[row]
        attached[t] = -np.inf
        t = int(attached.argmax())
        yield t, int(attached[t])


def nested_cuts(residual: csr_array, ends: Ends, size: int) -> Table:
    """The cuts of `size` edges that a maximum flow of that value from S to t saturates.

    The side of such a cut that contains S is a set that no residual arc leaves. If two minimum cuts
    crossed, no edge could join their opposite corners. But an edge joins S to t, so the sides are
    nested. The strong components of the residual graph therefore stand in a row, with a cut
    between each one and the next. (If `size` is more than λ, the answer is not used.)
    """
    from scipy.sparse.csgraph import connected_components

    residual.eliminate_zeros()
    component = connected_components(residual, connection="strong")[1]
    between = np.flatnonzero(component[ends[:, 0]] != component[ends[:, 1]])
    u, v = ends[between].T
    # An edge between two components is saturated, so its one residual arc opposes the flow.
    backward = residual[u, v] > 0
    tails, heads = component[np.where(backward, v, u)], component[np.where(backward, u, v)]
    leaving, entering = defaultdict(list), defaultdict(list)
    for e, tail, head in zip(between.tolist(), tails.tolist(), heads.tolist()):
        leaving[tail].append(e)
        entering[head].append(e)
    head_of = dict(zip(between.tolist(), heads.tolist()))
    waiting = {p: len(edges) for p, edges in entering.items()}
    cut: set[int] = set()
    cuts, ready = [], [int(component[0])]
    # Move one component at a time to the side of S, in topological order. No flow leaves the last.
    while leaving[p := ready.pop()]:
        cut.difference_update(entering[p])
        cut.update(leaving[p])
        cuts.append(sorted(cut))
        for e in leaving[p]:
            waiting[head_of[e]] -= 1
            if not waiting[head_of[e]]:
                ready.append(head_of[e])
    return np.array(cuts, np.int32).reshape(-1, size)


def adjacency(n: int, ends: Ends) -> csr_array:
    """The number of edges between each two different nodes."""
    u, v = ends[ends[:, 0] != ends[:, 1]].astype(np.int32).T
    arcs = np.concatenate([u, v]), np.concatenate([v, u])
    return csr_array((np.ones(2 * len(u), np.int32), arcs), shape=(n, n))


def is_connected(n: int, ends: Ends) -> bool:
    """Whether these edges connect all n nodes."""
    from scipy.sparse.csgraph import connected_components

    return connected_components(adjacency(n, ends), directed=False)[0] == 1


def is_within_limits(count: int, size: int) -> bool:
    """Whether `count` cuts of `size` edges each may be listed."""
    return count <= MAX_CUTS and count * size <= MAX_ENTRIES


def check_limits(count: int, size: int) -> None:
    """Raise `TooLarge` unless `count` cuts of `size` edges each may be listed."""
    if not is_within_limits(count, size):
        raise TooLarge(
            f"This graph has at least {count:,} minimum cuts of size {size:,}. The limit is "
            f"{MAX_CUTS:,} cuts, with {MAX_ENTRIES:,} edges in all. Long cycles make the most "
            "cuts: contract the edges in them that matter least."
        )
