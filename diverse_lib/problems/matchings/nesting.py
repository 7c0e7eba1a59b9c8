"""A matching in a graph whose odd cycles are shrunk to blossoms, which may nest.

A blossom is an odd cycle of smaller blossoms, its children. A single node counts as a blossom
without children. A blossom has the number of its largest child, and so in the end that of one of
its nodes. Shrinking and expanding then touch only the nodes of the other children.

Only one node of a blossom, its base, can be matched to the outside. The matching inside follows
from the base, so it is worked out only when the blossom is expanded.
"""

from typing import NamedTuple

NO_EDGE = -1


class Cycle(NamedTuple):
    """The odd cycle of a blossom, and what is needed to undo its shrinking."""

    children: list[int]
    #: `edges[i]` leads from `children[i]` to the next child.
    edges: list[int]
    #: The blossom overwrites the records of its largest child, so these three fields keep them.
    child_size: int
    child_cycle: "Cycle | None"
    child_dual: int


class Blossoms:
    """The nested blossoms on n nodes, and the matching between the outermost ones."""

    def __init__(self, n: int) -> None:
        #: The two nodes of each edge.
        self.ends: list[tuple[int, int]] = []
        #: For each node, the outermost blossom that contains it.
        self.top = list(range(n))
        # For each blossom: its nodes, its cycle, its matched edge, and half of its dual variable.
        self.nodes = [[v] for v in range(n)]
        self.cycle: list[Cycle | None] = [None] * n
        self.matched = [NO_EDGE] * n
        self.z = [0] * n

    def across(self, b: int, edge: int) -> int:
        """The blossom at the other end of an edge that leaves the blossom b."""
        u, v = self.ends[edge]
        return self.top[u] + self.top[v] - b

    def end_inside(self, b: int, edge: int) -> int:
        """The node at which an edge leaves the blossom b."""
        u, v = self.ends[edge]
        return u if self.top[u] == b else v

    def shrink(self, children: list[int], edges: list[int]) -> int:
        """Make one blossom of an odd cycle whose first child contains the base, and return it."""
        nodes, top = self.nodes, self.top
        b = max(children, key=lambda child: len(nodes[child]))
        self.cycle[b] = Cycle(children, edges, len(nodes[b]), self.cycle[b], self.z[b])
        self.matched[b] = self.matched[children[0]]
        self.z[b] = 0
        for child in children:
            if child != b:
                nodes[b] += nodes[child]
                for v in nodes[child]:
                    top[v] = b
        return b

    def expand(self, b: int, base: int) -> tuple[list[int], list[int]]:
        """Undo `shrink`, and match the children in pairs around the cycle.

        Returns the children and the edges of the cycle, starting at the child with the base.
        """
        cycle, top, matched = self.cycle[b], self.top, self.matched
        assert cycle is not None
        self.cycle[b] = cycle.child_cycle
        self.z[b] = cycle.child_dual
        del self.nodes[b][cycle.child_size :]
        for child in cycle.children:
            if child != b:
                for v in self.nodes[child]:
                    top[v] = child
        first = cycle.children.index(top[base])
        children = cycle.children[first:] + cycle.children[:first]
        edges = cycle.edges[first:] + cycle.edges[:first]
        matched[children[0]] = matched[b]
        for i in range(1, len(children), 2):
            matched[children[i]] = matched[children[i + 1]] = edges[i]
        return children, edges

    def expand_nested(self, b: int, base: int, only_zero_duals: bool) -> None:
        """Expand b and the blossoms in it: all of them, or only as far as their duals are 0."""
        stack = [(b, base)]
        while stack:
            b, base = stack.pop()
            if not self.cycle[b] or (only_zero_duals and self.z[b] != 0):
                continue
            children, _ = self.expand(b, base)
            stack.append((children[0], base))
            for child in children[1:]:
                if self.cycle[child]:
                    stack.append((child, self.end_inside(child, self.matched[child])))
