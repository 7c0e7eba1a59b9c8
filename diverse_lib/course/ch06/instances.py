"""The chapter's made-up pairs of matroids, and the gains with which the reader meets them."""
# ruff: noqa: C408

from collections.abc import Callable, Mapping
from functools import cache

import networkx as nx

from ...inputs.examples.matroids import Pair, arborescence, assignment, rainbow
from ...problems.matroids import CommonBases, PartitionMatroid

Gain = Mapping[str, int]

#: Name → a small instance to step through, and a larger one to diversify.
KINDS: dict[str, Callable[[bool], Pair]] = {
    "assignment": lambda large: assignment(7) if large else assignment(4, seed=47),
    "arborescence": lambda large: arborescence(3, 4) if large else arborescence(2, 3, seed=32),
    "rainbow spanning tree": lambda large: rainbow(3, 3) if large else rainbow(2, 3, seed=41),
}

#: On each of these, greedy misses the best common base.
GAINS: dict[str, Gain] = {
    "assignment": dict(A1=4, A2=6, B1=1, B2=8, B3=9, C2=3, C3=-3, C4=-1, D3=5, D5=-2, E4=7, E5=2),
    "arborescence": dict(ab=6, ad=1, ae=-1, bc=-3, be=4, cf=3, de=7, eb=2, ed=8, ef=5, fb=9),
    "rainbow spanning tree": dict(A1=7, A2=9, B1=5, B2=1, C1=3, C2=-3, D1=8, D2=4, E1=-2),
}


@cache
def instance(kind: str, large: bool = False) -> Pair:
    return KINDS[kind](large)


def staffing(gain: Gain) -> Pair:
    """The assignment problem whose elements are these, such as "A1" for person A and job 1."""
    ends = {e: (e[0], e[1]) for e in gain}
    G = nx.Graph(list(ends.values()))
    people, jobs = (sorted({e[side] for e in ends}) for side in (0, 1))
    for row, height in (people, max(1, 0.6 * (len(people) - 1))), (jobs, 0):
        nx.set_node_attributes(G, {v: (i, height) for i, v in enumerate(row)}, "pos")
    first, second = (PartitionMatroid({e: e[side] for e in ends}) for side in (0, 1))
    return Pair(CommonBases(first, second), G, ends, instance("assignment").rules)


def puzzle(kind: str) -> tuple[Pair, Gain]:
    gain = GAINS[kind]
    if kind == "assignment":
        return staffing(gain), gain
    return arborescence(2, 3, seed=25) if kind == "arborescence" else rainbow(2, 3, seed=2), gain


def clash_puzzle() -> tuple[Pair, Gain]:
    """At its last augmentation two paths tie, and the longer one closes a cycle."""
    return rainbow(2, 3, seed=49), dict(A1=8, A2=8, B1=6, B2=8, C1=6, C2=6, D1=6, D2=5, E1=5)
