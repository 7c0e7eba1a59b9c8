"""What every graph format is parsed into, and the networkx graph made from it."""

import html
import math
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import networkx as nx

from ...support.checks import brief
from ..files.numerals import readings
from ..files.text import Source, distinct

COORDINATES = [
    ("longitude", "latitude"),
    ("lon", "lat"),
    ("lng", "lat"),
    ("long", "lat"),
    ("x", "y"),
]
INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")  # Not 007, which must stay apart from 7.


class Node(NamedTuple):
    line: int
    id: str
    data: dict[str, Any]
    group: bool = False  # A box that yEd draws round other nodes.


@dataclass(slots=True)
class Edge:
    line: int
    source: str
    target: str
    data: dict[str, Any]
    directed: bool | None = None  # None if the file does not say.
    heads: tuple[bool, bool] | None = None  # Whether an arrowhead is drawn at each end.
    lines: dict[str, int] = field(default_factory=dict)

    def line_of(self, attribute: str) -> int:
        return self.lines.get(attribute, self.line)


@dataclass
class Network:
    nodes: list[Node] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    directed: bool = False
    data: dict[str, Any] = field(default_factory=dict)
    numbered: bool = False  # The ids only count the nodes, as igraph's do.
    drawn: bool = False  # Saved by yEd, where people type weights as labels.
    header: int = 0  # The line of an edge list's header.


def build(source: Source, network: Network, directed: bool) -> nx.Graph:
    """The graph, with every node and edge. It is a multigraph only if it has to be."""
    names = node_names(source, network)
    edges = []
    for edge in network.edges:
        for role, end in (("source", edge.source), ("target", edge.target)):
            if end not in names:
                raise source.error(
                    edge.line_of(role),
                    f"an edge ends at {brief(end)}, but no node has that id. Add the node.",
                )
        edges.append((names[edge.source], names[edge.target], edge.data))
    pairs = {(u, v) if directed or u <= v else (v, u) for u, v, _ in edges}
    if len(pairs) < len(edges):
        G = nx.MultiDiGraph() if directed else nx.MultiGraph()
    else:
        G = nx.DiGraph() if directed else nx.Graph()
    G.graph.update(network.data)
    axes = COORDINATES[::-1] if "crs" in network.data else COORDINATES  # OSMnx draws x and y.
    G.add_nodes_from((names[node.id], with_position(node.data, axes)) for node in network.nodes)
    G.add_edges_from(edges)
    if boxes := [node for node in network.nodes if node.group and not G.degree(names[node.id])]:
        source.warn(
            boxes[0].line,
            "a group is a node without edges, which disconnects the graph. To leave groups out, "
            f"call G.remove_nodes_from({[names[node.id] for node in boxes]}).",
        )
    return G


def node_names(source: Source, network: Network) -> dict[str, Any]:
    """From id to name: the label if there is one, as an integer if all names are integers."""
    keys = ("label", "node label", "name", "id") if network.numbered else ("label", "node label")
    labels: dict[str, str] = {}
    for line, id, data, _ in network.nodes:
        if id in labels:
            raise source.error(line, f"two nodes have the id {brief(id)}. Give each its own.")
        given = (as_name(data[name]) for key in keys for name in data if name.lower() == key)
        labels[id] = next(filter(None, given), id)
    names = distinct(labels.values())
    return dict(zip(labels, map(int, names) if all(map(INTEGER.fullmatch, names)) else names))


def as_name(value: Any) -> str:
    if isinstance(value, float):  # igraph has no integers, and writes NaN for no value.
        return "" if math.isnan(value) else str(value).removesuffix(".0")
    return str(value).strip()


def as_shown(label: str) -> str:
    """yEd renders a label that starts with <html>."""
    if label[:6].lower() != "<html>":
        return label
    text = re.sub(r"<[^<>]*>", "", re.sub(r"(?i)<(br|p|div|li|td)\b", r" \g<0>", label))
    return " ".join(html.unescape(text).split())


def as_number(value: Any, decimal: str = ".") -> float | None:
    if isinstance(value, str):
        found = readings(value.strip())
        return found.get(decimal, next(iter(found.values()), None))
    return value if type(value) is int or type(value) is float and math.isfinite(value) else None


def with_position(data: dict[str, Any], axes: list[tuple[str, str]]) -> dict[str, Any]:
    """A node's attributes, with its coordinates, if it has any, as `pos`."""
    if not data:
        return data
    graphics = data.get("graphics")
    given = {**(graphics if isinstance(graphics, dict) else {}), **data}
    given = {key.lower(): value for key, value in given.items()}
    pos = given.get("pos")
    pairs = [re.split(r"[,\s]+", pos.strip("()[]! ")) if isinstance(pos, str) else pos]
    pairs += [(given.get(x), given.get(y)) for x, y in axes]
    for pair in pairs:
        if isinstance(pair, list | tuple) and len(pair) == 2:
            x, y = map(as_number, pair)
            if x is not None and y is not None:
                return {**data, "pos": (x, y)}
    return data
