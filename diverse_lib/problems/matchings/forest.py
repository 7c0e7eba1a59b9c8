"""Edmonds' primal-dual algorithm for a large sparse graph, stopped at r edges.

An alternating tree grows from every unmatched node. As time passes, the dual y of each even node
falls and that of each odd node rises, until an edge has y(u) + y(v) = 2·gain. The unmatched nodes
share the lowest dual, −time, so after each augmentation the matching is the best of its size.

rustworkx cannot stop at a size, and starts all trees anew after each augmentation. Here only the
two trees that met are given up, a heap says when each edge is due, and an edge is not looked at
before the time −gain. All numbers are integers.
"""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from math import inf

import numpy as np

from ...support.clock import tick
from .blossom import Edge, as_integers
from .nesting import NONE, Nesting
from .reduction import Indices

EVEN, OUTSIDE, ODD = 1, 0, -1
#: What is due, in the order in which ties are taken.
MEET, GROW, OPEN = range(3)
BATCH = 512


def by_forest(ends: Indices, gain: np.ndarray, r: int, n: int) -> tuple[list[int], int]:
    """Positions of the best matching of size r, or else of the largest, and the steps taken.

    The gains are floats, or Python's integers. Only those that the forest gets to are converted.
    """
    order = np.argsort(-gain, kind="stable")

    def falling() -> Iterator[Edge]:
        for part in np.split(order, range(BATCH, len(order), BATCH)):
            whole = gain[part].tolist()
            if gain.dtype != object:  # The extremes fix the scale.
                whole = as_integers(np.append(gain[order[[0, -1]]], whole))[2:]
            yield from zip(ends[part, 0].tolist(), ends[part, 1].tolist(), whole)

    forest = Forest(n)
    return order[forest.best(falling(), r)].tolist(), forest.steps


class Forest(Nesting):
    """Node v has the dual y[v] − sign[v]·now, and an outermost blossom z[b] + sign[b]·now."""

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.y, self.sign = [0] * n, [EVEN] * n
        self.root, self.tree = list(range(n)), [[v] for v in range(n)]
        self.link = [NONE] * n  # The edge from an odd blossom toward its root.
        self.around: list[list[tuple[int, int, int]]] = [[] for _ in range(n)]
        self.twice: list[int] = []
        self.due: list[float] = []  # An edge's time in the heap, never later than its true time.
        self.heap: list[tuple[int, int, int, int]] = []
        self.now = self.size = self.steps = self.ticked = 0

    def best(self, edges: Iterable[Edge], r: int) -> list[int]:
        """Positions of the best matching of size r, or else of the largest. Gains must fall."""
        sign, matched, cycle, heap = self.sign, self.matched, self.cycle, self.heap
        top, around = self.top, self.around
        for e, (u, v, gain) in enumerate(edges):
            if heap and heap[0][0] < -gain:
                self.advance(-gain, r)
            if self.size == r:
                break
            self.now = -gain
            self.ends.append((u, v))
            self.twice.append(2 * gain)
            self.due.append(inf)
            around[u].append((e, v, 2 * gain))
            around[v].append((e, u, 2 * gain))
            if matched[u] == matched[v] == NONE and not (cycle[top[u]] or cycle[top[v]]):
                self.augment(e)
            elif sign[u] + sign[v] > 0:
                self.watch(u, around[u][-1:])
            if not e & 4095:
                tick()
        self.advance(inf, r)
        for b in set(top):
            if cycle[b]:
                base = self.root[b] if matched[b] == NONE else self.inside(b, matched[b])
                self.flatten(b, base, wholly=True)
        return sorted(set(matched) - {NONE})

    def watch(self, u: int, edges: list[tuple[int, int, int]]) -> None:
        """Note when these edges of u are due, if that is sooner than was thought."""
        y, sign, top, due = self.y, self.sign, self.top, self.due
        mine, own, b = y[u], sign[u], top[u]
        self.steps += len(edges) + 4
        for e, v, twice in edges:
            if (rate := own + sign[v]) > 0 and top[v] != b:
                time = (mine + y[v] - twice) // rate
                if time < due[e]:
                    due[e] = time
                    heappush(self.heap, (time, 2 - rate, self.steps, e))

    def advance(self, until: float, r: int) -> None:
        """Do all that is due before this time."""
        heap, due, sign, top, y = self.heap, self.due, self.sign, self.top, self.y
        while heap and heap[0][0] < until and self.size < r:
            self.now, kind, _, e = heappop(heap)
            self.steps += 4
            if self.steps > self.ticked + 4096:
                self.ticked = self.steps
                tick()
            if kind == OPEN:
                if top[e] == e and sign[e] == ODD and self.cycle[e] and self.z[e] == self.now:
                    self.expand(e)
            elif due[e] == self.now:
                due[e] = inf
                u, v = self.ends[e]
                if (rate := sign[u] + sign[v]) <= 0 or top[u] == top[v]:
                    continue
                if (time := (y[u] + y[v] - self.twice[e]) // rate) > self.now:
                    due[e] = time
                    heappush(heap, (time, 2 - rate, self.steps, e))
                elif rate == 1:
                    even, odd = (top[u], top[v]) if sign[u] else (top[v], top[u])
                    self.attach(odd, e, self.root[even])
                    self.attach(self.across(odd, self.matched[odd]), NONE, self.root[even])
                elif self.root[top[u]] == self.root[top[v]]:
                    self.close(e)
                else:
                    self.augment(e)

    def label(self, b: int, new: int) -> None:
        y, sign = self.y, self.sign
        shift = (new - sign[b]) * self.now
        self.z[b] -= shift
        for v in self.nodes[b]:
            y[v] += shift
            sign[v] = new

    def attach(self, b: int, link: int, root: int) -> None:
        """Add b to a tree: as odd by the edge `link`, or as even by its matched edge."""
        self.root[b], self.link[b] = root, link
        self.tree[root].append(b)
        self.label(b, EVEN if link == NONE else ODD)
        if link == NONE:
            for v in self.nodes[b]:
                self.watch(v, self.around[v])
        elif self.cycle[b]:
            heappush(self.heap, (self.z[b], OPEN, 0, b))

    def augment(self, edge: int) -> None:
        """Two trees meet. Flip the path between their roots, and give both up."""
        top, matched, sign = self.top, self.matched, self.sign
        self.size += 1
        freed, blossoms = [], []
        for end in self.ends[edge]:
            b, e, root = top[end], edge, self.root[top[end]]
            while (old := matched[b]) != NONE:
                odd = self.across(b, old)
                matched[b], e = e, self.link[odd]
                matched[odd], b = e, self.across(odd, e)
            matched[b] = e
            for b in self.tree[root]:
                if top[b] == b and sign[b] and self.root[b] == root:
                    if sign[b] == ODD:
                        freed += self.nodes[b]
                    self.label(b, OUTSIDE)
                    if self.cycle[b]:
                        blossoms.append(b)
            self.tree[root] = []
        for b in blossoms:
            self.flatten(b, self.inside(b, matched[b]), wholly=False)
        for v in freed:
            self.watch(v, self.around[v])

    def close(self, edge: int) -> None:
        """A tree meets itself. Shrink the odd cycle to an even blossom."""
        paths = [[self.top[v]] for v in self.ends[edge]]
        links: list[list[int]] = [[], []]
        seen, side = {paths[0][0], paths[1][0]}, 0
        while True:  # Climb on both sides in turn, until one steps where the other has been.
            path, side = paths[side], 1 - side
            if (e := self.matched[path[-1]]) != NONE:
                odd = self.across(path[-1], e)
                path += odd, self.across(odd, self.link[odd])
                links[1 - side] += e, self.link[odd]
                if path[-1] in seen:
                    break
                seen.add(path[-1])
        left, right = (p.index(path[-1]) for p in paths)
        children = paths[0][left::-1] + paths[1][:right]
        root, turned = self.root[children[0]], []
        for child in children:
            if self.sign[child] == ODD:
                turned += self.nodes[child]
                self.label(child, EVEN)
            self.z[child] += self.now
        b = self.shrink(children, [*links[0][:left][::-1], edge, *links[1][:right]])
        self.z[b] = -self.now
        for v in turned:
            self.watch(v, self.around[v])
        self.root[b] = root

    def expand(self, b: int) -> None:
        """An odd blossom's dual has run out. The even way round it stays in the tree."""
        link, root = self.link[b], self.root[b]
        entry = self.inside(b, link)
        children, edges = self.open(b, self.inside(b, self.matched[b]))
        for child in children:
            self.z[child] += self.now
        if (j := children.index(self.top[entry])) % 2:
            children, edges, j = children[:1] + children[:0:-1], edges[::-1], len(children) - j
        for child in children[j + 1 :]:
            self.label(child, OUTSIDE)
        for i, child in enumerate(children[: j + 1]):
            self.attach(child, NONE if i % 2 else link if i == j else edges[i], root)
        for child in children[j + 1 :]:
            for v in self.nodes[child]:
                self.watch(v, self.around[v])
