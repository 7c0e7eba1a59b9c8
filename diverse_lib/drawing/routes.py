"""Routes on one map. Those that share a street run side by side, as on a map of a metro."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

from ..framework.presentation import Geometry
from ..inputs.graphs.network import COORDINATES, as_number, with_position
from .canvas import ON_TOP, SHARPNESS, room, text
from .fonts import label, shortened
from .palette import FAINT, INK, MUTED, PAPER, colour
from .places import given_places, layout

Route = frozenset[Any]
Leg = tuple[Any, Any, Any]  # From, to, and the edge.

LANE, BUNDLE = 3.6, 22  # The most pixels for one route, and for all that share a street.
MARGIN = 30  # Pixels, for the lanes and the names of the two ends.
MAX_DOTS = 400
DASHES = ("solid", (0, (3, 1)), (0, (1, 1)))  # For when the colours repeat.


def coordinates(G: nx.Graph) -> dict[Any, Any] | None:
    """From `pos`, lon and lat, x and y or the labels of a grid. Degrees are drawn to scale."""
    found: dict[Any, Any] = {
        v: with_position(names(data), COORDINATES).get("pos") for v, data in G.nodes.items()
    }
    placed: nx.Graph = nx.Graph()
    placed.add_nodes_from((v, {"pos": place}) for v, place in found.items())
    if any(place is None for place in found.values()):  # These are put near their neighbours.
        placed.add_edges_from(G.edges())
    if not (places := given_places(placed)):
        return None
    points = np.array(list(places.values()), dtype=float)
    if not np.ptp(points, axis=0).any():
        return None
    node = next((v for v in G if found[v] is not None), None)
    data = {} if node is None else names(G.nodes[node])
    latitudes = [as_number(value) for key, value in data.items() if key.lower()[:3] == "lat"]
    in_degrees = "4326" in str(G.graph.get("crs")) or latitudes and found[node][1] in latitudes
    if in_degrees and abs(points[:, 1]).max() <= 90:
        points[:, 0] *= np.cos(np.radians(np.median(points[:, 1])))
    return dict(zip(places, points))


def names(data: dict[Any, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if isinstance(key, str)}


def route_style(i: int) -> dict[str, Any]:
    """The look of the route in place i, for a `Line2D`."""
    return {"color": colour(i), "linestyle": DASHES[i // 10 % len(DASHES)]}


class RouteMap:
    """The streets of a trip. Draw `base` once on any Axes, and then `show` routes over it."""

    def __init__(self, trip: Geometry, place: dict[Any, Any] | None = None) -> None:
        """`trip` is the problem's geometry. Without coordinates, the graph is laid out."""
        assert trip.trip is not None and trip.graph is not None
        place = place or coordinates(trip.graph) or layout(trip.graph)
        self.place, self.ends = place, trip.trip
        self.points = np.array(list(place.values()), dtype=float)
        number = {v: i for i, v in enumerate(place)}
        pairs = np.array([(number[u], number[v]) for u, v in trip.graph.edges()], dtype=np.intp)
        self.streets = self.points[np.unique(np.sort(pairs.reshape(-1, 2)), axis=0)]

    def window(self, routes: Iterable[Route] | None) -> tuple[Any, Any]:
        """The middle and the extent of these routes or, with None, of the whole graph."""
        nodes = {*self.ends, *(v for route in routes or () for e in route for v in e[:2])}
        points = np.array([self.place[v] for v in nodes], dtype=float)
        if routes is None or not np.ptp(points, axis=0).any():
            points = self.points
        extent = np.ptp(points, axis=0)
        return points.min(axis=0) + extent / 2, np.maximum(extent, extent.max() / 100 or 1)

    def base(self, ax: Axes, around: Iterable[Route] | None = None) -> None:
        """Set the limits so as to show these routes, or everything. Draw the streets and ends."""
        (middle, extent), pixels = self.window(around), np.array(room(ax))
        scale = (np.maximum(pixels - 2 * MARGIN, pixels / 2) / extent).min()
        low, high = middle - pixels / scale / 2, middle + pixels / scale / 2
        ax.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        seen = ((self.streets.max(axis=1) >= low) & (self.streets.min(axis=1) <= high)).all(axis=1)
        dots = self.points[((self.points >= low) & (self.points <= high)).all(axis=1)]
        few = len(dots) <= MAX_DOTS
        style: Any = {"colors": FAINT, "linewidths": 1 if few else 0.5, "zorder": 1}
        ax.add_collection(LineCollection(list(self.streets[seen]), **style), autolim=False)
        if few:
            ax.plot(*dots.T, "o", ms=2.5, mew=0, color=MUTED, zorder=1.5)
        plate = {"boxstyle": "round,pad=0.2", "facecolor": PAPER, "edgecolor": "none", "alpha": 0.8}
        upper = bool(self.place[self.ends[0]][1] >= self.place[self.ends[1]][1])
        for i, (word, node) in enumerate(zip(("from", "to"), self.ends)):
            x, y = self.place[node]
            ax.plot(x, y, "os"[i], ms=9, mfc=(PAPER, INK)[i], mec=INK, mew=1.6, zorder=ON_TOP)
            words = f"{word} {shortened(label(node, list(self.place).index(node)), 18)}"
            half = (3.6 * len(words) + 4) / scale
            x, y = np.clip(x, low[0] + half, high[0] - half), y + (-18, 18)[upper != i] / scale
            text(ax, x, y, words, 8.5, bbox=plate)

    def legs(self, route: Route) -> Iterator[Leg]:
        """The edges in the order of travel."""
        touching = defaultdict(list)
        for e in route:
            touching[e[0]].append(e)
            touching[e[1]].append(e)
        at = self.ends[0]
        while touching[at]:
            e = touching[at].pop()
            onward = e[1] if e[0] == at else e[0]
            touching[onward].remove(e)
            yield at, onward, e
            at = onward

    def show(self, ax: Axes, routes: Sequence[Route]) -> list[Line2D]:
        """One line a route, in the colour of its place."""
        travelled = [list(self.legs(route)) for route in routes]
        sharing: dict[frozenset[Any], dict[Any, list[int]]] = defaultdict(dict)
        start: dict[frozenset[Any], Any] = {}  # Left and right are as the first route sees them.
        for i, legs in enumerate(travelled):
            for u, v, e in legs:
                sharing[street := frozenset((u, v))].setdefault(e, []).append(i)
                start.setdefault(street, u)
        lane = float(np.clip(BUNDLE / max(len(routes), 1), 1.2, LANE))
        to_pixels, lines = ax.transData.transform, []
        for i, legs in enumerate(travelled):
            sides, bends = [], []
            for u, v, e in legs:
                parallel = sharing[street := frozenset((u, v))]
                users = [j for group in parallel.values() for j in group]
                sign = 1 if start[street] == u else -1
                sides.append(sign * lane * (users.index(i) - (len(users) - 1) / 2))
                bends.append(sign * (list(parallel).index(e) - (len(parallel) - 1) / 2))
            corners = [self.place[v] for v in (self.ends[0], *(leg[1] for leg in legs))]
            points = beside(to_pixels(corners) / SHARPNESS, np.array(sides), np.array(bends))
            x, y = ax.transData.inverted().transform(points * SHARPNESS).T
            style = {"solid_capstyle": "round", "solid_joinstyle": "round", **route_style(i)}
            lines += ax.plot(x, y, lw=0.62 * lane, zorder=2, scalex=False, scaley=False, **style)
        return lines


def beside(corners: Any, sides: Any, bends: Any) -> Any:
    """A line that runs `sides` pixels to the left of each leg, and bulges by `bends` halfway."""
    if len(corners) < 2:
        return corners
    a, b = corners[:-1], corners[1:]
    length = np.maximum(np.hypot(*(b - a).T), 1e-9)[:, None]
    ahead = (b - a) / length
    left = ahead[:, ::-1] * (-1, 1)
    shift = left * sides[:, None]
    inset = ahead * np.minimum(length / 2, 4 + abs(sides)[:, None])  # Room to turn or change lanes.
    bulge = left * bends[:, None] * np.clip(length / 5, 7, 24)
    joints = corners + (np.r_[shift[:1], shift] + np.r_[shift, shift[-1:]]) / 2
    legs = [joints[:-1], a + inset + shift, (a + b) / 2 + shift + bulge, b - inset + shift]
    return np.r_[np.stack(legs, axis=1).reshape(-1, 2), joints[-1:]]
