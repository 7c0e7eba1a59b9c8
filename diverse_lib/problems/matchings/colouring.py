"""From counts to k matchings: colour m(e) copies of each edge e with k colours.

No two edges of one colour may meet, so each colour is a matching. The edges of two colours form
paths and cycles, the Kempe chains. Swapping the two colours along a chain frees a colour at its
end, which makes room for a new edge. In a bipartite graph that always works (König's edge colouring
theorem). In other graphs a few copies may be left out.
"""

import random

from ...framework.problem import Solution
from ...support.clock import tick

# An edge without a free colour displaces another, which then displaces the next, at most this
# often. A higher limit leaves fewer copies out, and spends longer on those that cannot fit.
MAX_DISPLACEMENTS = 30
EDGES_PER_TICK = 256  # How often the time limit is checked.


class EdgeColouring:
    """A proper colouring with k colours, which grows by one copy of an edge at a time."""

    def __init__(self, ends: list[list[int]], n: int, k: int) -> None:
        self.ends = ends
        self.rng = random.Random(0)
        #: `edge_at[colour][node]` is the edge of that colour at that node, if there is one.
        self.edge_at: list[dict[int, int]] = [{} for _ in range(k)]
        #: For each node, a bit mask of the colours that none of its edges has.
        self.free = [(1 << k) - 1] * n

    def matchings(self, copies: list[int]) -> list[Solution]:
        """k matchings of any size, from copies of edges of which at most k meet in a node."""
        self.rng.shuffle(copies)
        for i, edge in enumerate(copies):
            if i % EDGES_PER_TICK == 0:
                tick()
            self.insert(edge)
        return [frozenset(edge_at.values()) for edge_at in self.edge_at]

    def insert(self, edge: int) -> None:
        """Colour one more copy of an edge. If no room is found, it or another copy is left out."""
        for _ in range(MAX_DISPLACEMENTS):
            u, v = self.ends[edge]
            free_at_both = self.free[u] & self.free[v]
            if free_at_both:
                self.paint(edge, self.random_colour(free_at_both))
                return
            if self.rng.random() < 0.5:
                u, v = v, u
            a, b = self.random_colour(self.free[u]), self.random_colour(self.free[v])
            chain, last_node = self.kempe_chain(v, a, b)
            if last_node != u:
                self.swap_colours(chain, a, b)
                self.paint(edge, a)
                return
            # The chain and the edge form an odd cycle, so a swap would free a at v but use it at
            # u. Take the colour from the first edge of the chain, and go on with that edge.
            self.erase(chain[0], a)
            self.paint(edge, a)
            edge = chain[0]

    def kempe_chain(self, start: int, a: int, b: int) -> tuple[list[int], int]:
        """The path of colours a, b, a, … from a node at which b is free, and its last node."""
        chain, node, ends = [], start, self.ends
        this_colour, next_colour = self.edge_at[a], self.edge_at[b]
        while node in this_colour:
            edge = this_colour[node]
            chain.append(edge)
            u, v = ends[edge]
            node = v if node == u else u
            this_colour, next_colour = next_colour, this_colour
        return chain, node

    def swap_colours(self, chain: list[int], a: int, b: int) -> None:
        """Turn a chain of colours a, b, a, … into one of colours b, a, b, …"""
        had_a, had_b = chain[::2], chain[1::2]
        for edge in had_a:
            self.erase(edge, a)
        for edge in had_b:
            self.erase(edge, b)
        for edge in had_a:
            self.paint(edge, b)
        for edge in had_b:
            self.paint(edge, a)

    def paint(self, edge: int, colour: int) -> None:
        """Give an edge a colour that is free at both of its ends."""
        for v in self.ends[edge]:
            self.edge_at[colour][v] = edge
            self.free[v] ^= 1 << colour

    def erase(self, edge: int, colour: int) -> None:
        """Undo `paint`."""
        for v in self.ends[edge]:
            del self.edge_at[colour][v]
            self.free[v] ^= 1 << colour

    def random_colour(self, colours: int) -> int:
        """One colour of a bit mask: the first one from a random position on."""
        skipped = int(self.rng.random() * colours.bit_length())
        colours >>= skipped
        lowest_bit = colours & -colours
        return skipped + lowest_bit.bit_length() - 1
