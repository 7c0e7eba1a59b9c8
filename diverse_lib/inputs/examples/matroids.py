"""Made-up pairs of matroids, each on the edges of a graph that can be drawn."""

import random
from collections.abc import Collection
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

import networkx as nx

from ...problems.matroids import CommonBases, GraphicMatroid, PartitionMatroid
from ...problems.matroids.matroid import Matroid


class Pair(NamedTuple):
    problem: CommonBases
    graph: nx.Graph
    ends: dict[str, tuple[str, str]]  # The edge that each element stands for.
    rules: tuple[str, str]  # What the first and the second matroid demand.
    coloured: bool = False  # Whether an element's first letter is its colour.

    @property
    def matroids(self) -> tuple[Matroid, Matroid]:
        """The two matroids whose common bases are the solutions."""
        return self.problem._first, self.problem._second

    def obeys(self, side: int, elements: Collection[str]) -> bool:
        """Whether these elements are independent in the first (0) or the second (1) matroid."""
        return self.matroids[side]._is_independent(elements)


def assignment(people: int, seed: int = 0) -> Pair:
    """People A, B, … and as many jobs 1, 2, …; each can do three. "A1" gives job 1 to A."""
    rng, G, ends = random.Random(seed), nx.Graph(), {}
    for i, person in enumerate(ascii_uppercase[:people]):
        G.add_node(person, pos=(i, 0.6 * (people - 1)))
        G.add_node(str(i + 1), pos=(i, 0))
        for j in sorted([i, *rng.sample([j for j in range(people) if j != i], 2)]):
            ends[f"{person}{j + 1}"] = person, str(j + 1)
    G.add_edges_from(ends.values())
    first, second = (PartitionMatroid({e: e[side] for e in ends}) for side in (0, 1))
    problem = CommonBases(first, second, {e: rng.randint(1, 9) for e in ends})
    return Pair(problem, G, ends, ("one job per person", "one person per job"))


def lattice(rows: int, columns: int) -> nx.Graph:
    """A grid with a diagonal in each square. Its nodes are a, b, … in reading order."""
    G = nx.grid_2d_graph(rows, columns)
    G.add_edges_from(((i, j), (i + 1, j + 1)) for i in range(rows - 1) for j in range(columns - 1))
    nx.set_node_attributes(G, {(i, j): (j, -i) for i, j in G}, "pos")
    return nx.relabel_nodes(G, dict(zip(G, ascii_lowercase)))


def arborescence(rows: int, columns: int, seed: int = 0) -> Pair:
    """One-way links with the root a. "bc" is the arc from b to c."""
    rng, plan, G = random.Random(seed), lattice(rows, columns), nx.DiGraph()
    G.add_nodes_from(plan.nodes(data=True))
    for u, v in map(sorted, plan.edges):
        diagonal = ord(v) - ord(u) > columns
        G.add_edges_from([(v, u)] if diagonal and u != "a" else [(u, v)])
        if u != "a" and not diagonal and rng.random() < 0.5:
            G.add_edge(v, u)
    ends = {u + v: (u, v) for u, v in G.edges}
    heads = PartitionMatroid({e: e[1] for e in ends})
    problem = CommonBases(GraphicMatroid(ends), heads, {e: rng.randint(1, 9) for e in ends})
    return Pair(problem, G, ends, ("no cycle", "one arc into a node"))


def rainbow(rows: int, columns: int, seed: int = 0) -> Pair:
    """As many colours A, B, … as a spanning tree has edges. "A2" is the second edge of colour A."""
    rng, G = random.Random(seed), lattice(rows, columns)
    edges, colours = rng.sample(list(G.edges), len(G.edges)), len(G) - 1
    ends = {f"{ascii_uppercase[i % colours]}{i // colours + 1}": e for i, e in enumerate(edges)}
    one_each = PartitionMatroid({e: e[0] for e in ends})
    problem = CommonBases(GraphicMatroid(ends), one_each, {e: rng.randint(1, 9) for e in ends})
    return Pair(problem, G, ends, ("no cycle", "one edge per colour"), coloured=True)
