"""The problem whose solutions are the shortest, or nearly shortest, routes between two nodes."""

import math
from collections.abc import Hashable, Iterator

import networkx as nx

from ...framework.presentation import Geometry, Presentation, Quality
from ...framework.problem import Solution, Vector
from ...solver.oracle import Oracle
from ...support.checks import brief, gap_and_slack
from ...support.errors import DiverseError, TooLarge
from ..graphs import GraphProblem
from .corridor import Arc, Corridor
from .few import FewRoutes, every_route
from .many import ROUNDING, ManyRoutes
from .oracle import ManyRoutesOracle, RoutesOracle
from .tied import Dag, TiedRoutes, tight_arcs
from .zero_cycles import MAX_EXTRA_ARCS, State, unfolded


class ShortestPaths(GraphProblem):
    """The shortest routes from one node to another, each as the set of its edges.

    With `gap` or `slack`, every route of length at most ``shortest + gap * shortest + slack``
    counts. A route visits no node twice, so the only route from a node to itself is empty.

    Parameters
    ----------
    G : networkx.Graph
        The graph. It may be directed, and may have parallel edges.
    source, target : node
        Where the routes begin and end.
    weight : str or None, default "weight"
        The edge attribute that says how much a difference in each edge counts. An edge without it
        has weight 1, and so has every edge if this is None.
    length : str, optional
        The edge attribute that gives the length, such as a travel time. An edge without it has
        length 1. By default, an edge's length is its weight.
    gap : float, default 0
        How much longer than the shortest a route may be, as a share: 0.25 allows 25%.
    slack : float, default 0
        How much longer it may be beyond that, in the unit of the lengths.

    Attributes
    ----------
    weights : mapping
        The weight of each edge. The edges are named as in ``G.edges``.

    Raises
    ------
    DiverseError
        If `source` or `target` is not a node, if there is no route between them, or if a weight, a
        length, `gap` or `slack` is negative or not a finite number.
    TooLarge
        If the shortest routes can cross cycles of length zero in too many ways. Choosing the best
        way through such cycles is NP-hard. Other edges of length zero do no harm.

    Notes
    -----
    Whole lengths are compared exactly. With other lengths, two paths to a node are equally short
    if they differ by at most 1e-10 of the whole route.

    If a gap allows too many routes to list, the default method of `diverse` searches for good
    ones. It may miss the most diverse choice, but its upper bound is still proven.

    Examples
    --------
    A square has two shortest routes between opposite corners.

    >>> import networkx as nx
    >>> from diverse_lib import ShortestPaths, diverse
    >>> square = ShortestPaths(nx.cycle_graph(4), 0, 2)
    >>> sorted(sorted(route) for route in diverse(square, k=2).solutions)
    [[(0, 1), (1, 2)], [(0, 3), (2, 3)]]

    In a pentagon, the second route is 50% longer than the first, so it needs a gap.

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
        gap, slack = gap_and_slack(gap, slack)
        self._length = self._checked_lengths(length)
        arcs = [(u, v, e) for e, (u, v) in enumerate(self._ends.tolist()) if u != v]
        if not G.is_directed():
            arcs += [(v, u, e) for u, v, e in arcs]

        corridor = None
        if s == t:
            self._advice = "The source is the target, and a route visits no node twice."
        elif gap or slack:
            corridor = Corridor(arcs, self._length, s, t, gap, slack)
            self._advice = advice_on_gap(corridor.shortest, gap, slack)
        else:
            self._advice = (
                "Only routes that tie for the shortest count. gap=0.25 allows those 25% longer."
            )
        self._has_gap = corridor is not None

        self._routes: TiedRoutes | FewRoutes | ManyRoutes
        if corridor is None or not corridor.has_detours():
            self._routes = self._tied_routes(arcs, s, t)
        elif (routes := every_route(corridor)) is not None:
            self._routes = FewRoutes(corridor, routes)
        else:
            self._routes = ManyRoutes(corridor)
            self._tolerance = ROUNDING

    def _checked_lengths(self, attribute: str | None) -> list[float]:
        """The length of each element."""
        if attribute is None:
            return self._weights_as_lengths()
        lengths = self._numbers(attribute, "length")
        for e, value in zip(self._elements, lengths):
            if value < 0:
                raise DiverseError(
                    f"The length of {brief(e)} is {value}, but lengths cannot be negative."
                )
        return lengths

    def _tied_routes(self, arcs: list[Arc], s: int, t: int) -> TiedRoutes:
        """The routes that tie for the shortest."""
        tight = tight_arcs(arcs, self._length, s, t)
        if tight is None:
            raise DiverseError(
                f"There is no route from {brief(self._source)} to {brief(self._target)}."
            )
        states = unfolded(tight, s, t)
        if states is None:
            largest = max(nx.strongly_connected_components(tight), key=len)
            nodes = [node for node, i in self._number.items() if i in largest]
            raise TooLarge(
                f"The shortest routes can cross the zero-length cycles among {brief(nodes)} in "
                f"too many ways: the limit is {MAX_EXTRA_ARCS:,} steps. Give these edges a "
                "length that is not negligible, or merge their nodes."
            )
        return TiedRoutes(Dag(states, State(t)), len(self._w))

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
        """The sum of the lengths of these edges."""
        return math.fsum(self._length[e] for e in solution)

    def _oracle(self) -> Oracle:
        if isinstance(self._routes, ManyRoutes):
            return ManyRoutesOracle(self, self._routes.corridor)
        return RoutesOracle(self, self._routes.call_work)


def advice_on_gap(shortest: float, gap: float, slack: float) -> str:
    """What to tell a caller who asks for more routes than the gap allows."""
    limit = f"Only routes of length up to {shortest * (1 + gap) + slack:,.8g} count."
    if shortest == 0:
        return f"{limit} The shortest has length 0, so no gap allows more. A larger slack may."
    return f"{limit} A larger gap or slack may give more."
