"""The playground's problems: the Python that builds each from its data, and examples."""

from collections.abc import Callable
from typing import Any, NamedTuple

import networkx as nx

from ...support.checks import brief
from ...support.errors import DiverseError
from .files import PASTED, File
from .models import power_plants

WEIGHTS = 'weights = {e: G.edges[e].get("weight", 1) for e in G.edges}'
SEARCHED_EDGES = 20_000  # In all, when looking for the ends of a route to begin with.


def matchings(r: int, **rest: Any) -> str:
    return f"problem = dl.Matchings(G, r={r})"


def cuts(banned: Any, **rest: Any) -> str:
    """A banned edge stays in the graph, and may not be cut."""
    return "problem = dl.MinimumCuts(G)" + bool(banned) * (
        "\ncuts = [cut for cut in problem.cuts() if cut.isdisjoint(banned)]\n"
        "problem = dl.Family(cuts, {e: problem.weights[e] for cut in cuts for e in cut})"
    )


def schedules(r: int, **rest: Any) -> str:
    return f"problem = dl.Schedules(intervals, r={r})"


def routes(source: Any, target: Any, length: str | None, gap: float, **rest: Any) -> str:
    weight = "" if length == "weight" else f", weight={length!r}"
    return f"problem = dl.ShortestPaths(G, {source!r}, {target!r}{weight}, gap={gap})"


def models(model: Any, gap: float, banned: Any, **rest: Any) -> str:
    return f"problem = dl.read_model(model, gap={gap}{model.arguments})" + bool(banned) * (
        "\nproblem = ch12.without(problem, banned)  # as if the file fixed them at 0"
    )


def trees(G: nx.Graph, **rest: Any) -> str:
    check_reach(G, next(iter(G)), "spanning tree")
    return (
        "acyclic = dl.GraphicMatroid(G)\n"
        "enough = dl.UniformMatroid(G.edges, len(G) - 1)\n"
        f"{WEIGHTS}\nproblem = dl.CommonBases(acyclic, enough, weights)"
    )


def arcs(G: nx.Graph, source: Any, **rest: Any) -> str:
    """Those that an arborescence from the source can use."""
    return (
        f"G = G.{'copy()' if G.is_directed() else 'to_directed()  # an arc each way'}\n"
        f"G.remove_edges_from([e for e in G.edges if e[1] in ({source!r}, e[0])])"
    )


def arborescences(G: nx.Graph, source: Any, **rest: Any) -> str:
    check_reach(G, source, "arborescence from there")
    return (
        "acyclic = dl.GraphicMatroid(G)\n"
        "one_way_in = dl.PartitionMatroid({e: e[1] for e in G.edges})\n"
        f"{WEIGHTS}\nproblem = dl.CommonBases(acyclic, one_way_in, weights)"
    )


def check_reach(G: nx.Graph, root: Any, what: str) -> None:
    reached = nx.descendants(G, root) | {root}
    if cut_off := [v for v in G if v not in reached]:
        raise DiverseError(
            f"No path leads from {brief(root)} to {brief(cut_off[0])}, so there is no {what}."
        )


def first_ends(G: nx.Graph, route: bool) -> tuple[Any, Any]:
    """A root that no arc enters, if there is one, or two ends with many routes of fewest edges."""
    sources = sorted(G, key=G.in_degree) if G.is_directed() else list(G)
    merit = {}
    for source in sources[: max(SEARCHED_EDGES // G.size(), 1) if route else 1]:
        before, hops = nx.predecessor(G, source, return_seen=True)
        ways: dict[Any, int] = {}
        for v in before:  # The nearest first.
            ways[v] = sum(ways[u] for u in before[v]) or 1
        target = max(ways, key=lambda v: (ways[v], hops[v]))
        merit[source, target] = ways[target], hops[target]
    return max(merit, key=merit.__getitem__)


class Recipe(NamedTuple):
    """`prepare`, `ban` and `code` are run in this order."""

    code: Callable[..., str]
    #: The controls that it needs beside k, the objective and the method.
    controls: tuple[str, ...]
    #: From an example's name to the Python that makes it, or to its file.
    examples: dict[str, Any]
    kind: str = "graph"
    #: Whether it needs arcs, needs edges, or (None) takes either.
    directed: bool | None = False
    prepare: Callable[..., str] = lambda **settings: ""
    #: Takes the `banned` out of the data, unless `code` sees to them.
    ban: str = "G.remove_edges_from(banned)"


def backbone(key: str) -> str:
    return (
        f'G = examples.backbone("{key}")  # a real network, from topohub\n'
        'G = nx.relabel_nodes(G, dict(G.nodes(data="name")))'
    )


GRID = {"grid (made up)": "G = examples.grid()"}
RANDOM = {"random (made up)": "G = examples.random_graph(24)"}
NOVEL = {"Les Misérables": "G = examples.les_miserables()"}
STALL = {"ice-cream stall (made up)": "G = examples.flavours()"}
GERMANY = {"German backbone": backbone("sndlib/nobel-germany")}
CITIES = {"50 German cities": backbone("sndlib/germany50")}
STREETS = {"streets (made up)": "G = nx.grid_2d_graph(8, 6)"}
DARKSTRAND = {"Darkstrand backbone": backbone("topozoo/Darkstrand")}
PETERSEN = {"Petersen": "G = examples.petersen()"}
TALKS = {"talks (made up)": "intervals = example_intervals.conference()"}
PLANTS = {"power plants (made up)": File(PASTED, power_plants().encode(), {})}

RECIPES = {
    "matchings": Recipe(matchings, ("r", "good"), GERMANY | STALL | GRID | NOVEL),
    "shortest routes": Recipe(
        routes, ("source", "target", "length", "gap"), CITIES | STREETS, directed=None
    ),
    "LP or MPS model": Recipe(models, ("gap",), PLANTS, "model", ban=""),
    "minimum cuts": Recipe(cuts, ("good",), DARKSTRAND | PETERSEN, ban=""),
    "arborescences": Recipe(
        arborescences, ("source", "good"), GRID | GERMANY, directed=True, prepare=arcs
    ),
    "spanning trees": Recipe(trees, ("good",), GERMANY | GRID | RANDOM),
    "schedules": Recipe(
        schedules,
        ("r", "good"),
        TALKS,
        "intervals",
        ban="intervals = {e: span for e, span in intervals.items() if e not in banned}",
    ),
}
#: The problem that a file of each kind opens, if the chosen one cannot take it.
FIRST = {"graph": "matchings", "intervals": "schedules", "model": "LP or MPS model"}
