"""Diverse shortest routes, and nearly shortest ones. This problem is not in the paper.

Routes that tie are the paths of an acyclic graph (`dag.py`). With a gap they lie in a corridor
(`corridor.py`), where Weighted Extension is NP-hard (`near.py`).
"""

import math
from collections.abc import Hashable, Iterator

import networkx as nx

from ...framework.presentation import Geometry, Presentation, Quality
from ...framework.problem import Solution, Vector
from ...solver.oracle import Oracle
from ...support.checks import allowance, brief
from ...support.errors import DiverseError, TooLarge
from ..graphs import GraphProblem
from .corridor import TOLERANCE, Corridor
from .dag import MOST_EXTRA_ARCS, START, Dag, TiedRoutes, unfolded
from .near import FewRoutes, ManyRoutes, ManyRoutesOracle, RoutesOracle, routes_in
from .search import ROUNDING


class ShortestPaths(GraphProblem):
    """The shortest routes from `source` to `target`, each as the set of its edges.

    With `gap` or `slack`, all routes of length at most shortest + gap·shortest + slack count.

    G may be directed and may have parallel edges. An edge's length is its weight, unless `length`
    names another attribute; a missing value is 1. Whole lengths are compared exactly. With others,
    two ways to a node are equally short if they differ by at most 1e-10 of the whole route.

    A route visits no node twice, so loops are never used, and the only route from a node to
    itself is empty. Edges of length zero are allowed. Choosing the best way through cycles of them
    is NP-hard, so a large knot of such cycles that routes can cross is refused.

    >>> square = ShortestPaths(nx.cycle_graph(4), 0, 2)
    >>> sorted(square.extend(square.weights, exclude={(0, 1)}))
    [(0, 3), (2, 3)]
    >>> ShortestPaths(nx.cycle_graph(5), 0, 2, gap=0.5).is_feasible({(0, 4), (4, 3), (3, 2)})
    True
    """

    def __init__(
        self,
        G: nx.Graph,
        source: Hashable,
        target: Hashable,
        *,
        weight: str | None = "weight",
        length: str | None = None,
        gap: float = 0.0,
        slack: float = 0.0,
    ) -> None:
        super().__init__(G, weight, allow_directed=True)
        for role, node in ("source", source), ("target", target):
            if node not in G:
                raise DiverseError(f"The {role}, {brief(node)}, is not a node of the graph.")
        self._source, self._target = source, target
        s, t = self._number[source], self._number[target]
        gap, slack = allowance(gap, slack)
        self._length = self._lengths(length)
        arcs = [(u, v, e) for e, (u, v) in enumerate(self._ends.tolist()) if u != v]
        if not G.is_directed():
            arcs += [(v, u, e) for u, v, e in arcs]
        corridor = None
        self._advice = (
            "Only routes that tie for the shortest count. gap=0.25 allows those 25% longer."
        )
        if s == t:
            self._advice = "The source is the target, and a route visits no node twice."
        elif gap or slack:
            corridor = Corridor(arcs, self._length, s, t, gap, slack)
            longest = corridor.shortest * (1 + gap) + slack
            self._advice = f"Only routes of length up to {longest:,.8g} count. " + (
                "A larger gap or slack may give more."
                if corridor.shortest
                else "The shortest has length 0, so no gap allows more. A larger slack may."
            )
        self._has_gap = corridor is not None
        self._routes: TiedRoutes | FewRoutes | ManyRoutes
        if corridor and (corridor.detour > corridor.noise).any():
            self._routes = routes_in(corridor, len(self._w))
        else:
            self._routes = self._tied(self._tight(arcs, s, t), s, t)
        if isinstance(self._routes, ManyRoutes):
            self._tolerance = ROUNDING

    def _tied(self, tight: nx.MultiDiGraph, s: int, t: int) -> TiedRoutes:
        if (places := unfolded(tight, s, t)) is None:
            knot = max(nx.strongly_connected_components(tight), key=len)
            nodes = [node for node, i in self._number.items() if i in knot]
            raise TooLarge(
                f"The shortest routes can cross the zero-length cycles among {brief(nodes)} in "
                f"too many ways: the limit is {MOST_EXTRA_ARCS:,} steps. Give these edges a "
                "length that is not negligible, or merge their nodes."
            )
        return TiedRoutes(Dag(places, (t, *START)), len(self._w))

    def _lengths(self, length: str | None) -> list[float]:
        if length is None:
            return self._weights_as_lengths()
        lengths = self._numbers(length, "length")
        for e, value in zip(self._elements, lengths):
            if value < 0:
                raise DiverseError(
                    f"The length of {brief(e)} is {value}, but lengths cannot be negative."
                )
        return lengths

    def _tight(self, arcs: list[tuple[int, int, int]], s: int, t: int) -> nx.MultiDiGraph:
        """The tight edges that lead to t, on node numbers. An arc's key is its element."""
        whole = all(x == int(x) for x in self._length)
        lengths = [int(x) for x in self._length] if whole else self._length
        roads = nx.DiGraph()
        roads.add_node(s)
        longest_first = sorted(arcs, key=lambda arc: -lengths[arc[2]])  # The last parallel stays.
        roads.add_weighted_edges_from((u, v, lengths[e]) for u, v, e in longest_first)
        distance = nx.single_source_dijkstra_path_length(roads, s)
        if t not in distance:
            raise DiverseError(
                f"There is no route from {brief(self._source)} to {brief(self._target)}."
            )
        slack = 0 if whole else TOLERANCE * distance[t]
        tight = nx.MultiDiGraph()
        tight.add_node(t)
        for u, v, e in arcs:
            if u in distance and distance[u] + lengths[e] <= distance[v] + slack:
                tight.add_edge(u, v, e)
        tight.remove_nodes_from(set(tight) - nx.ancestors(tight, t) - {t})
        return tight

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        return self._routes.extend(gain, include, exclude)

    def _is_feasible(self, solution: Solution) -> bool:
        return self._routes.contains(solution)

    def _ranking(self, gain: Vector) -> Iterator[Solution] | None:
        if isinstance(self._routes, FewRoutes):
            return self._routes.ranking(gain)
        return None

    @property
    def _presentation(self) -> Presentation:
        def geometry() -> Geometry:
            return Geometry(self._graph, trip=(self._source, self._target))

        if self._has_gap:
            return Presentation(
                ("route", "routes"), self._advice, geometry, Quality("length", self._route_length)
            )
        return Presentation(("shortest route", "shortest routes"), self._advice, geometry)

    def _route_length(self, solution: Solution) -> float:
        return math.fsum(self._length[e] for e in solution)

    def _oracle(self) -> Oracle:
        if isinstance(self._routes, ManyRoutes):
            return ManyRoutesOracle(self, self._routes)
        return RoutesOracle(self, self._routes.call_work)
