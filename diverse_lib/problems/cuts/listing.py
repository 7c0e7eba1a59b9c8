"""All minimum cuts of a multigraph on the nodes 0..n−1, whose edge i joins `ends[i]`.

Cuts of one or two edges come from one depth-first search, in O(m log m) plus their number.
Larger ones come from n − 1 maximum flows, in O(λnm), by the chains of Karzanov and Timofeev.
"""

from collections import defaultdict
from collections.abc import Iterator
from math import comb

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, maximum_flow

from ...support.errors import TooLarge

MOST_CUTS = 2_000_000
MOST_ENTRIES = 20_000_000  # The number of cuts times λ.
MOST_FLOW_WORK = 1_000_000_000  # Nodes times edges.

Ends = NDArray[np.intp]
Table = NDArray[np.int32]  # A row for each cut: its λ edges.


def minimum_cuts(n: int, ends: Ends) -> tuple[Table, list[list[int]]]:
    """Each minimum cut once and, if λ = 2, the cliques of Theorem 20's helper graph."""
    if not is_connected(n, ends):
        return np.empty((1, 0), np.int32), []
    bridges, cliques = small_cuts(n, ends)
    if bridges:
        check_room(len(bridges), 1)
        return np.array(bridges, np.int32)[:, None], []
    if cliques:
        check_room(sum(comb(len(clique), 2) for clique in cliques), 2)
        pairs = [np.array(c, np.int32)[np.transpose(np.triu_indices(len(c), 1))] for c in cliques]
        return np.concatenate(pairs), cliques
    return large_cuts(n, ends), []


def small_cuts(n: int, ends: Ends) -> tuple[list[int], list[list[int]]]:
    """The bridges of a connected graph, and the groups of other edges any two of which are a cut.

    Each edge outside a depth-first tree runs from a node up to an ancestor, and *covers* the tree
    edges between them. A tree edge is a bridge if nothing covers it. It makes a cut with its
    cover if it has only one, and with any tree edge that has the same covers. Two tree edges have
    the same covers if they agree in their number and in the one whose top is deepest, because
    then each cover of the lower edge reaches past the upper.
    """
    edges = ends.tolist()
    G = nx.Graph((u, v, {"number": e}) for e, (u, v) in enumerate(edges))
    parent = {v: u for u, v in nx.dfs_edges(G, 0)}
    tree_edge = {v: G[u][v]["number"] for v, u in parent.items()}
    depth, covers = [0] * n, [0] * n
    for v, u in parent.items():
        depth[v] = depth[u] + 1
    others = sorted(set(range(len(edges))) - set(tree_edge.values()))
    spans = [(e, *sorted(edges[e], key=depth.__getitem__)) for e in others]
    deepest: dict[int, int] = {}
    skip = dict(parent)  # From a node upward, past tree edges whose deepest cover is known.
    for e, top, v in sorted(spans, key=lambda span: -depth[span[1]]):
        covers[v] += 1
        covers[top] -= 1
        passed = []
        while depth[v] > depth[top]:
            deepest.setdefault(v, e)
            passed.append(v)
            v = skip[v]
        skip.update(dict.fromkeys(passed, v))
    for v in reversed(parent):
        covers[parent[v]] += covers[v]
    alike = defaultdict(list)
    for v, e in deepest.items():
        alike[covers[v], e].append(tree_edge[v])
    groups = [sorted([*group, e] if count == 1 else group) for (count, e), group in alike.items()]
    bridges = sorted(e for v, e in tree_edge.items() if not covers[v])
    return bridges, sorted(group for group in groups if len(group) > 1)


def large_cuts(n: int, ends: Ends) -> Table:
    """The minimum cuts of any connected graph.

    Grow a set S from node 0, one neighbour t at a time. Every cut has a first t that it parts
    from node 0, so it is among the cuts between that t and the S before it, and no other pair.
    """
    if n * len(ends) > MOST_FLOW_WORK:
        raise TooLarge(
            f"Listing the minimum cuts of {n:,} nodes and {len(ends):,} edges passes the limit of "
            f"{MOST_FLOW_WORK:,} on nodes times edges. Contract the parts that cannot be cut."
        )
    capacity = adjacency(n, ends)
    size, count = int(capacity.sum(axis=1).min()), 0
    found: list[Table] = []
    merged = np.arange(n)  # All of S goes by the name 0.
    for t, attached in growing_order(capacity):
        if attached <= size:
            contracted = adjacency(n, merged[ends])
            flow = maximum_flow(contracted, 0, t)
            if flow.flow_value < size:
                size, count, found = int(flow.flow_value), 0, []
            if flow.flow_value == size and has_room(count, size):
                found.append(chain(contracted - flow.flow, merged[ends], size))
                count += len(found[-1])
        merged[t] = 0
    check_room(count, size)  # Only now is it certain that no smaller cut replaces them.
    return np.concatenate(found)


def growing_order(capacity: csr_array) -> Iterator[tuple[int, int]]:
    """Node after node, the one with the most edges to those before it, and that number."""
    attached, t = np.zeros(capacity.shape[0]), 0
    for _ in range(len(attached) - 1):
        row = slice(capacity.indptr[t], capacity.indptr[t + 1])
        attached[capacity.indices[row]] += capacity.data[row]
        attached[t] = -np.inf
        t = int(attached.argmax())
        yield t, int(attached[t])


def chain(residual: csr_array, ends: Ends, size: int) -> Table:
    """The cuts of `size` edges that a maximum flow of that value from node 0 fills.

    Their sides are the sets that no residual arc leaves. No edge joins opposite corners of two
    minimum cuts that cross, and one joins S to t, so the sides are nested: the strong components
    stand in a row, with a cut in each gap. (If `size` is more than λ, the answer is not used.)
    """
    residual.eliminate_zeros()
    part = connected_components(residual, connection="strong")[1]
    between = np.flatnonzero(part[ends[:, 0]] != part[ends[:, 1]])
    u, v = ends[between].T
    backward = residual[u, v] > 0
    tails, heads = part[np.where(backward, v, u)], part[np.where(backward, u, v)]
    leaving, entering = defaultdict(list), defaultdict(list)
    for e, tail, head in zip(between.tolist(), tails.tolist(), heads.tolist()):
        leaving[tail].append(e)
        entering[head].append(e)
    head_of = dict(zip(between.tolist(), heads.tolist()))
    waiting = {p: len(edges) for p, edges in entering.items()}
    cut: set[int] = set()
    cuts, ready = [], [int(part[0])]
    while leaving[p := ready.pop()]:  # Move one component at a time to the side of S.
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
    return connected_components(adjacency(n, ends), directed=False)[0] == 1


def has_room(count: int, size: int) -> bool:
    return count <= MOST_CUTS and count * size <= MOST_ENTRIES


def check_room(count: int, size: int) -> None:
    if not has_room(count, size):
        raise TooLarge(
            f"This graph has at least {count:,} minimum cuts of size {size:,}. The limit is "
            f"{MOST_CUTS:,} cuts, with {MOST_ENTRIES:,} edges in all. Long rings make the most "
            "cuts: contract the links in them that matter least."
        )
