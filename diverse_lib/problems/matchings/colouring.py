"""From counts to k matchings: colour m(e) copies of each edge, so that no colour meets itself.

The edges of two colours form paths and cycles, the Kempe chains. Swapping the colours of a chain
makes room for an edge. In a bipartite graph every edge finds room (König). Elsewhere a few may not.
"""

import random

from ...framework.problem import Solution
from ...support.clock import tick

TRIES = 30  # An edge without room displaces another, and that one the next, this often.


class Colouring:
    def __init__(self, ends: list[list[int]], n: int, k: int) -> None:
        self.ends, self.rng = ends, random.Random(0)
        self.at: list[dict[int, int]] = [{} for _ in range(k)]  # Colour → node → edge.
        self.free = [(1 << k) - 1] * n  # A bit for each colour that a node lacks.

    def matchings(self, copies: list[int]) -> list[Solution]:
        """k matchings of any size, from copies of which at most k meet in a node."""
        self.rng.shuffle(copies)
        for i, e in enumerate(copies):
            if not i % 256:
                tick()
            self.insert(e)
        return [frozenset(at.values()) for at in self.at]

    def insert(self, e: int) -> None:
        for _ in range(TRIES):
            u, v = self.ends[e]
            if common := self.free[u] & self.free[v]:
                return self.paint(e, self.any_of(common))
            if self.rng.random() < 0.5:
                u, v = v, u
            a, b = self.any_of(self.free[u]), self.any_of(self.free[v])
            chain, end = self.chain(v, a, b)
            if end != u:
                self.swap(chain, a, b)
                return self.paint(e, a)
            e, displaced = chain[0], e
            self.erase(e, a)
            self.paint(displaced, a)
        return None

    def chain(self, start: int, a: int, b: int) -> tuple[list[int], int]:
        """The edges of colours a, b, a, … from a node that lacks b, and where they end."""
        edges, node, ends, here, there = [], start, self.ends, self.at[a], self.at[b]
        while (e := here.get(node)) is not None:
            edges.append(e)
            u, v = ends[e]
            node, here, there = u + v - node, there, here
        return edges, node

    def swap(self, chain: list[int], a: int, b: int) -> None:
        for colour, edges in (a, chain[::2]), (b, chain[1::2]):
            for e in edges:
                self.erase(e, colour)
        for colour, edges in (b, chain[::2]), (a, chain[1::2]):
            for e in edges:
                self.paint(e, colour)

    def paint(self, e: int, colour: int) -> None:
        for v in self.ends[e]:
            self.at[colour][v] = e
            self.free[v] ^= 1 << colour

    def erase(self, e: int, colour: int) -> None:
        for v in self.ends[e]:
            del self.at[colour][v]
            self.free[v] ^= 1 << colour

    def any_of(self, colours: int) -> int:
        """The first of these colours from a random place on."""
        skip = int(self.rng.random() * colours.bit_length())
        colours >>= skip
        return skip + (colours & -colours).bit_length() - 1
