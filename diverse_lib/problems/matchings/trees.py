"""The alternating trees of Edmonds' algorithm, and the four ways in which they change.

A tree grows from every unmatched node, its root. Along a path from the root, the blossoms are even
and odd in turn, and each odd one is matched to the even one below it. As time passes, the dual of
each even node falls and that of each odd node rises. An edge is *tight* when the duals of its ends
add up to twice its gain, and only a tight edge is ever used. This file says what happens at such
an event, and forest.py takes the events in the order of time.
"""

from heapq import heappush

from .nesting import NO_EDGE, Blossoms

#: The label of a node or an outermost blossom. It is also the rate at which a node's dual falls.
EVEN, UNLABELLED, ODD = 1, 0, -1
#: The kinds of event, in the order in which they are taken at equal times: an edge between two
#: even blossoms turns tight, one from an even to an unlabelled blossom does, or an odd blossom's
#: dual reaches 0.
MEET, GROW, EXPAND = range(3)

Incidence = tuple[int, int, int]  # An edge at a node, the node at its other end, twice its gain.


class Trees(Blossoms):
    """The trees, the duals, and the heap of coming events.

    The duals change all the time, so they are stored as their values at time 0: node v has the
    dual y[v] − label[v]·now, and an outermost blossom b has z[b] + label[b]·now.
    """

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.now = 0
        self.size = 0  # The number of edges in the matching.
        self.steps = 0  # The work so far.
        self.y = [0] * n
        self.label = [EVEN] * n
        self.incident: list[list[Incidence]] = [[] for _ in range(n)]
        #: For each blossom in a tree, its root. For an odd one, also its edge toward the root.
        self.root = list(range(n))
        self.parent_edge = [NO_EDGE] * n
        #: For each root, the blossoms that have joined its tree. Some may have left it since.
        self.members = [[v] for v in range(n)]
        #: A heap of (time, kind, a number that breaks ties, edge or blossom).
        self.events: list[tuple[int, int, int, int]] = []
        #: For each edge, its time in the heap. That is never later than the time it turns tight.
        self.due: list[float] = []

    def schedule(self, u: int, edges: list[Incidence]) -> None:
        """Add an event for each of these edges of u that turns tight sooner than was known."""
        y, label, top, due = self.y, self.label, self.top, self.due
        y_u, label_u, top_u = y[u], label[u], top[u]
        self.steps += len(edges) + 4
        for edge, v, twice_gain in edges:
            rate = label_u + label[v]
            if rate > 0 and top[v] != top_u:
                time = (y_u + y[v] - twice_gain) // rate
                if time < due[edge]:
                    due[edge] = time
                    heappush(self.events, (time, MEET if rate == 2 else GROW, self.steps, edge))

    def relabel(self, b: int, new_label: int) -> None:
        """Change the label of a blossom and its nodes, and keep their present duals."""
        y, label = self.y, self.label
        shift = (new_label - label[b]) * self.now
        self.z[b] -= shift
        for v in self.nodes[b]:
            y[v] += shift
            label[v] = new_label

    def attach(self, b: int, parent_edge: int, root: int) -> None:
        """Add b to a tree: as odd by `parent_edge`, or as even if that is `NO_EDGE`."""
        self.root[b] = root
        self.parent_edge[b] = parent_edge
        self.members[root].append(b)
        if parent_edge == NO_EDGE:
            self.relabel(b, EVEN)
            for v in self.nodes[b]:
                self.schedule(v, self.incident[v])
        else:
            self.relabel(b, ODD)
            if self.cycle[b]:
                heappush(self.events, (self.z[b], EXPAND, 0, b))

    def grow(self, edge: int) -> None:
        """A tree reaches an unlabelled blossom. It joins as odd, and its mate as even."""
        u, v = self.ends[edge]
        if self.label[u] != EVEN:
            u, v = v, u
        root, odd = self.root[self.top[u]], self.top[v]
        self.attach(odd, edge, root)
        self.attach(self.across(odd, self.matched[odd]), NO_EDGE, root)

    def augment(self, edge: int) -> None:
        """Two trees meet. Flip the path between their roots, and dissolve both trees."""
        top, matched, label = self.top, self.matched, self.label
        self.size += 1
        were_odd, blossoms = [], []
        for end in self.ends[edge]:
            even, new_edge = top[end], edge
            root = self.root[even]
            while matched[even] != NO_EDGE:
                odd = self.across(even, matched[even])
                matched[even] = new_edge
                new_edge = matched[odd] = self.parent_edge[odd]
                even = self.across(odd, new_edge)
            matched[even] = new_edge

            for b in self.members[root]:
                if top[b] == b and label[b] != UNLABELLED and self.root[b] == root:
                    if label[b] == ODD:
                        were_odd += self.nodes[b]
                    self.relabel(b, UNLABELLED)
                    if self.cycle[b]:
                        blossoms.append(b)
            self.members[root] = []
        for b in blossoms:
            self.expand_nested(b, self.end_inside(b, matched[b]), only_zero_duals=True)
        for v in were_odd:  # Their duals have stopped rising, so other trees can now reach them.
            self.schedule(v, self.incident[v])

    def form_blossom(self, edge: int) -> None:
        """A tree meets itself. Shrink the odd cycle that the edge closes to an even blossom."""
        children, edges = self.cycle_closed_by(edge)
        root = self.root[children[0]]
        were_odd = []
        for child in children:
            if self.label[child] == ODD:
                were_odd += self.nodes[child]
                self.relabel(child, EVEN)
            self.z[child] += self.now  # The dual of an inner blossom stays at its present value.
        b = self.shrink(children, edges)
        self.z[b] = -self.now  # The new blossom's dual is 0 at present.
        self.root[b] = root
        for v in were_odd:
            self.schedule(v, self.incident[v])

    def cycle_closed_by(self, edge: int) -> tuple[list[int], list[int]]:
        """The blossoms and edges of the cycle, from the common ancestor of the edge's two ends."""
        paths = [[self.top[v]] for v in self.ends[edge]]
        path_edges: list[list[int]] = [[], []]
        seen = {paths[0][0], paths[1][0]}
        side = 0
        while True:  # Climb on both sides in turn, until one arrives where the other has been.
            even = paths[side][-1]
            if self.matched[even] != NO_EDGE:
                odd = self.across(even, self.matched[even])
                ancestor = self.across(odd, self.parent_edge[odd])
                paths[side] += odd, ancestor
                path_edges[side] += self.matched[even], self.parent_edge[odd]
                if ancestor in seen:
                    break
                seen.add(ancestor)
            side = 1 - side
        down, up = paths[0].index(ancestor), paths[1].index(ancestor)
        children = paths[0][down::-1] + paths[1][:up]
        return children, [*reversed(path_edges[0][:down]), edge, *path_edges[1][:up]]

    def expand_odd(self, b: int) -> None:
        """An odd blossom's dual has reached 0, so replace it by its children.

        Two paths lead around its cycle, from the base to the node at which the tree enters it. The
        one of even length stays in the tree, and the other children lose their labels.
        """
        parent_edge, root = self.parent_edge[b], self.root[b]
        entry_node = self.end_inside(b, parent_edge)
        children, edges = self.expand(b, self.end_inside(b, self.matched[b]))
        for child in children:
            self.z[child] += self.now  # It is outermost again, and so far odd.
        entry = children.index(self.top[entry_node])
        if entry % 2 == 1:  # Go around the other way.
            children = [children[0], *reversed(children[1:])]
            edges = edges[::-1]
            entry = len(children) - entry
        staying, leaving = children[: entry + 1], children[entry + 1 :]
        for child in leaving:
            self.relabel(child, UNLABELLED)
        for i, child in enumerate(staying):
            if i == entry:
                self.attach(child, parent_edge, root)
            elif i % 2 == 0:
                self.attach(child, edges[i], root)
            else:
                self.attach(child, NO_EDGE, root)
        for child in leaving:
            for v in self.nodes[child]:
                self.schedule(v, self.incident[v])
