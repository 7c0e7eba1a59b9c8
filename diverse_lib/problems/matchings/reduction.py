"""Weighted Extension for matchings as the paper does it (Lemma 11): G → G′ → H.

The task is the best matching of size r that contains the edges In and avoids the edges Ex.

1. G′ is G without Ex and without the ends of In. It must supply r′ = r − |In| more edges.
2. H adds |V′| − 2r′ dummy nodes to G′, and joins each to all of V′ by edges F of gain 0.
3. A perfect matching of H spends |V′| − 2r′ nodes of V′ on the dummies, so exactly r′ of its edges
   are in G′. The best perfect matching of H therefore gives the best matching of size r′ in G′.

The fast paths share step 1. They avoid H, which is dense even if G is sparse.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...framework.problem import Solution, Vector, indices
from .blossom import Edge, heaviest_matching, scaled_gains

Indices = NDArray[np.intp]


class Residual(NamedTuple):
    """G′, as nodes and edges of G, and r′."""

    nodes: Indices
    edges: Indices
    r: int


class Padded(NamedTuple):
    """H and its best perfect matching."""

    dummies: range
    #: The edges of G′ in their order, and then F.
    edges: list[Edge]
    #: Positions in `edges`, or None if H has no perfect matching.
    perfect: list[int] | None


def residual(
    ends: Indices, n: int, r: int, include: Solution, exclude: Solution
) -> Residual | None:
    """Step 1: G′ and r′, where G has n nodes and its edge i joins the two nodes `ends[i]`.

    Returns None if In is not a matching, if r′ < 0, or if |V′| < 2r′.
    """
    is_free = np.ones(n, dtype=bool)
    is_free[ends[indices(include)]] = False
    nodes = np.flatnonzero(is_free)
    if len(nodes) != n - 2 * len(include):
        return None
    remaining = r - len(include)
    if remaining < 0 or len(nodes) < 2 * remaining:
        return None
    u, v = ends.T
    usable = is_free[u] & is_free[v] & (u != v)
    usable[indices(exclude)] = False
    return Residual(nodes, np.flatnonzero(usable), remaining)


def padded(ends: Indices, n: int, gain: Vector, rest: Residual) -> Padded:
    """Step 2: build H for a graph without parallel edges, and find its best perfect matching."""
    dummies = range(n, n + len(rest.nodes) - 2 * rest.r)
    real = zip(ends[rest.edges].tolist(), scaled_gains(gain[rest.edges]))
    edges = [(u, v, g) for (u, v), g in real]
    edges += [(dummy, v, 0) for dummy in dummies for v in rest.nodes.tolist()]
    matching = heaviest_matching(edges)
    is_perfect = 2 * len(matching) == len(rest.nodes) + len(dummies)
    return Padded(dummies, edges, matching if is_perfect else None)


def real_edges(rest: Residual, H: Padded) -> Solution | None:
    """Step 3: without F, the perfect matching is a best matching of size r′ in G′."""
    if H.perfect is None:
        return None
    return frozenset(int(rest.edges[i]) for i in H.perfect if i < len(rest.edges))
