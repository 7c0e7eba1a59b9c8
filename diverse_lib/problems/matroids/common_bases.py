"""Diverse common bases (Definition 13, Theorem 14).

The common bases with all of In and none of Ex are In plus a common base of the two minors
(M \\ Ex) / In, provided that In is independent in both matroids and that deleting Ex lowers
neither rank. The best of those is a weighted matroid intersection.
"""

from collections.abc import Mapping
from functools import cached_property
from random import Random
from statistics import fmean
from typing import Any

import networkx as nx

from ...framework.presentation import Geometry, Presentation
from ...framework.problem import Problem, Solution, Vector
from ...solver.oracle import Oracle
from ...support.checks import brief
from ...support.collections import mapping, weights_for
from ...support.errors import DiverseError, TooFewSolutions, warn
from ..graphs import attributes, number
from ..integers import as_integers
from .graphic import GraphicMatroid
from .matroid import Matroid, Minor
from .splitting import intersect, not_a_matroid, starting_bases


class CommonBases(Problem):
    """The sets that are a base of two matroids at once.

    A matroid is a rule that says which sets are independent, and a base is a largest independent
    set. Many problems combine two such rules. Assignments are the common bases of two partition
    matroids. Arborescences and rainbow spanning trees are those of a graphic matroid and a
    partition matroid.

    Parameters
    ----------
    first, second : matroid
        Each is a `PartitionMatroid`, `UniformMatroid`, `GraphicMatroid`, `LinearMatroid` or
        `OracleMatroid`. They must have the same elements and the same rank.
    weights : mapping, optional
        How much a difference in each element adds to the distance between two solutions. A missing
        weight is 1.

    Raises
    ------
    TooFewSolutions
        If the matroids have no common base.
    DiverseError
        If their elements or their ranks differ.

    References
    ----------
    Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions
    in Combinatorial Problems", Definition 13 and Theorem 14.

    Examples
    --------
    Choose one cell in each row (a, b) and in each column (1, 2) of a table.

    >>> from diverse_lib import PartitionMatroid, diverse
    >>> cells = ["a1", "a2", "b1", "b2"]
    >>> rows = PartitionMatroid({cell: cell[0] for cell in cells})
    >>> columns = PartitionMatroid({cell: cell[1] for cell in cells})
    >>> sorted(sorted(B) for B in diverse(CommonBases(rows, columns), k=2).solutions)
    [['a1', 'b2'], ['a2', 'b1']]
    """

    _size: int

    def __init__(
        self, first: Matroid, second: Matroid, weights: Mapping[Any, float] | None = None
    ) -> None:
        check_pair(first, second)
        other_name = reversed_edges(first) | reversed_edges(second)
        super().__init__(read_weights(weights, first, second, other_name))
        self._index |= {name: self._index[e] for name, e in other_name.items()}
        self._first, self._second, self._size = first, second, first._rank
        # The same two matroids on the indices of the elements, which the algorithms use.
        self._pair = first._numbered(self._elements), second._numbered(self._elements)
        largest = len(intersect(*self._pair, [0] * len(self._w)))
        if largest < self._size:
            raise TooFewSolutions(
                f"The matroids have no common base: their rank is {self._size:,}, but the largest "
                f"set that is independent in both has size {largest:,}."
            )
        self._advice = (
            f"A base of rank {self._size:,} among {len(self._w):,} elements leaves little choice: "
            "add elements, or lower both ranks."
        )

    @property
    def _presentation(self) -> Presentation:
        return Presentation(("common base", "common bases"), self._advice, self._geometry)

    def _geometry(self) -> Geometry:
        """The graph of the first graphic matroid, if there is one."""
        for M in (self._first, self._second):
            if isinstance(M, GraphicMatroid):
                return Geometry(M._graph or nx.MultiGraph(list(M._edges.values())), M._edges)
        return Geometry()

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        if not all(matroid._is_independent(include) for matroid in self._pair):
            return None
        missing = self._size - len(include)
        if missing == 0:
            return include
        first, second = (Minor(matroid, exclude, include) for matroid in self._pair)
        if min(first._rank, second._rank) < missing:
            return None
        base = include | intersect(first, second, as_integers(gain.tolist()))
        if len(base) < self._size:
            return None
        if not self._is_feasible(base):  # Only a user's function can cause this.
            raise not_a_matroid(f"swaps that it allows lead to {brief(set(self._decode(base)))}")
        return base

    def _is_feasible(self, solution: Solution) -> bool:
        return len(solution) == self._size and all(M._is_independent(solution) for M in self._pair)

    def _oracle(self) -> Oracle:
        chain_work = self._first._chain_work() + self._second._chain_work()
        return Oracle(self, (1 + self._mean_chains) * chain_work)

    @cached_property
    def _mean_chains(self) -> float:
        """How many chains of swaps an extension needs, on average over a few fixed gains."""
        shuffles = (Random(i).sample(range(len(self._w)), len(self._w)) for i in range(5))
        starts = (starting_bases(*self._pair, gain) for gain in shuffles)
        return fmean(len(one.base - two.base) for one, two in starts)


def check_pair(first: Any, second: Any) -> None:
    """Raise unless both are matroids, with the same elements and the same rank."""
    for name, matroid in (("first", first), ("second", second)):
        if not isinstance(matroid, Matroid):
            raise DiverseError(
                f"{name} must be a matroid such as GraphicMatroid(G), not {brief(matroid)}."
            )
    for name, own, other in (("first", first, second), ("second", second, first)):
        shared = set(other._elements)
        if alone := [e for e in own._elements if e not in shared]:
            more = f" (and {len(alone) - 1:,} more)" if len(alone) > 1 else ""
            raise DiverseError(
                "The matroids must have the same ground set, but the element "
                f"{brief(alone[0])}{more} is only in the {name}."
            )
    if first._rank != second._rank:
        raise DiverseError(
            f"The first matroid has rank {first._rank:,} and the second has rank "
            f"{second._rank:,}. A common base needs the ranks to be equal."
        )


def read_weights(
    weights: Any, first: Matroid, second: Matroid, other_name: dict[Any, Any]
) -> dict[Any, float]:
    """Each element with its checked weight, which may be given under its `other_name`."""
    graphic = any(isinstance(M, GraphicMatroid) for M in (first, second))
    if graphic and isinstance(weights, str):
        raise DiverseError(
            f"weights must be a mapping. Write nx.get_edge_attributes(G, {brief(weights)})."
        )
    names = [*first._elements, *other_name]
    given = {} if weights is None else dict(mapping(weights, "weights", names))
    for name, e in other_name.items():
        if name in given:
            given.setdefault(e, given[name])
    if graphic:
        given = {e: number(given[e], "weight", e) for e in first._elements if e in given}
        if isinstance(weights, Mapping) and not given and first._elements:
            warn("weights names no edge, so every weight is 1." + attributes_hint(first, second))
    return weights_for(first._elements, given)


def attributes_hint(*matroids: Matroid) -> str:
    """The attributes that the edges have, if one of the matroids was made from a graph."""
    graphs = [M._graph for M in matroids if isinstance(M, GraphicMatroid) and M._graph]
    return f" {attributes(graphs[0])}" if graphs else ""


def reversed_edges(matroid: Matroid) -> dict[Any, Any]:
    """Maps (v, u) to the element (u, v), since an undirected edge may be named from either end."""
    G = matroid._graph if isinstance(matroid, GraphicMatroid) else None
    if G is None or G.is_directed():
        return {}
    return {(e[1], e[0], *e[2:]): e for e in matroid._elements}
