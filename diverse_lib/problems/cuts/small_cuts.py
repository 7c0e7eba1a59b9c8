"""The cuts of one or two edges, from one depth-first search in O(m log m).

Each edge outside a depth-first tree is a *back edge*: it runs from a node up to an ancestor, and
*covers* the tree edges between them. A tree edge is a bridge if nothing covers it. It makes a cut
with its cover if it has only one, and with any tree edge that has the same covers.

To compare two sets of covers, it is enough to compare their sizes and the cover whose upper end is
deepest. If that cover is shared, then each cover of the lower tree edge reaches past the upper one.
"""

from collections import defaultdict

import networkx as nx
import numpy as np
from numpy.typing import NDArray


def small_cuts(n: int, ends: NDArray[np.intp]) -> tuple[list[int], list[list[int]]]:
    """The bridges of a connected graph, and the groups of other edges any two of which are a cut.

    The nodes are 0 to n − 1, and edge i joins `ends[i]`.
    """
    edges = ends.tolist()
    G = nx.Graph((u, v, {"number": e}) for e, (u, v) in enumerate(edges))
    parent = {v: u for u, v in nx.dfs_edges(G, 0)}
    # Below, a node also stands for the tree edge to its parent.
    tree_edge = {v: G[u][v]["number"] for v, u in parent.items()}
    depth = [0] * n
    for v, u in parent.items():
        depth[v] = depth[u] + 1
    others = sorted(set(range(len(edges))) - set(tree_edge.values()))
    back_edges = [(e, *sorted(edges[e], key=depth.__getitem__)) for e in others]

    # Count +1 at the lower end of each back edge and −1 at its top, and add up each subtree.
    cover_count = [0] * n
    for _, top, bottom in back_edges:
        cover_count[bottom] += 1
        cover_count[top] -= 1
    for v in reversed(parent):
        cover_count[parent[v]] += cover_count[v]

    # Take the back edges with the deepest top first, so that the first to cover a tree edge is the
    # one we want. `skip` leads upward past the tree edges that are done, as in union-find.
    deepest_cover: dict[int, int] = {}
    skip = dict(parent)
    for e, top, v in sorted(back_edges, key=lambda back_edge: -depth[back_edge[1]]):
        passed = []
        while depth[v] > depth[top]:
            deepest_cover.setdefault(v, e)
            passed.append(v)
            v = skip[v]
        skip.update(dict.fromkeys(passed, v))

    same_covers = defaultdict(list)
    for v, e in deepest_cover.items():
        same_covers[cover_count[v], e].append(tree_edge[v])
    for (count, e), group in same_covers.items():
        if count == 1:
            group.append(e)
    bridges = sorted(e for v, e in tree_edge.items() if cover_count[v] == 0)
    return bridges, sorted(sorted(group) for group in same_covers.values() if len(group) > 1)
