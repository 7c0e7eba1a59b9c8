"""How all minimum cuts are listed: one maximum flow for each node."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import networkx as nx

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import BAD, FAINT, GOOD, INK, PAPER
from ...inputs.examples import cuts as examples
from ..controls import menu
from ..stepper import Stepper
from .maps import MAX_NAMES, instance
from .routes import Cut, Edge, separate_routes


class Round(NamedTuple):
    S: list[Any]
    t: Any
    routes: list[list[Edge]]
    cuts: list[tuple[Cut, set[Any]]]  # Those between S and t, with the side of S, smallest first.


def rounds(G: nx.Graph, cuts: list[Cut]) -> Iterator[Round]:
    """File each cut under the first node that it parts from the first of all."""
    order = list(nx.bfs_tree(G, next(iter(G))))
    sides = [(c, nx.node_connected_component(nx.restricted_view(G, [], c), order[0])) for c in cuts]
    sides.sort(key=lambda pair: len(pair[1]))
    for i, t in enumerate(order[1:], 1):
        S = order[:i]
        between = [(cut, side) for cut, side in sides if side >= {*S} and t not in side]
        yield Round(S, t, separate_routes(G, S, t), between)


def list_cuts() -> Stepper:
    """A step for each flow, and one for each cut that it yields."""
    return Stepper(listing_film, network=menu("network", ["Abilene", "Hibernia UK"]))


def listing_film(network: str) -> Film:
    (problem, board), G = instance(network), examples.network(network)
    cuts = problem.cuts()
    size, found, sentences = len(cuts[0]), 0, []
    steps: list[tuple[Round, Cut, set[Any], int]] = []
    for now in rounds(G, cuts):
        t = board.names[now.t]
        verdict = (
            f"A cut of λ = {size} edges that parts S from t takes one edge of each route."
            if len(now.routes) == size
            else f"λ = {size} edges cannot break them all, so this round has no cut."
        )
        sentences.append(
            f"Round {len(now.S)}: t is {t}. From S, {len(now.routes)} routes that share no edge "
            f"lead to t. {verdict}"
        )
        steps.append((now, frozenset(), set(), found))
        before = {*now.S}
        for cut, side in now.cuts:
            found, more = found + 1, len(side - before)
            grown = f"grows by {more} node{'s' * (more > 1)}" if more else "holds nothing else"
            sentences.append(
                f"Round {len(now.S)}, cut {found}: the side of S {grown}. Only the {size} routes "
                "leave that side, once each."
            )
            steps.append((now, cut, before := side, found))
    picture = Picture(
        f"{network}. The grey blob is S, the nodes that have had their turn. Routes lead from it "
        "to the next node, t, and each cut of the round crosses each route once."
    )
    board.base(ax := panel(picture, (0, 24, 880, 352)), labels=len(G) <= MAX_NAMES)
    key: dict[str, Any] = {
        "S, merged into one node": {"color": FAINT, "linewidth": 9},
        "a route from S to t": {"color": GOOD},
        "this cut": {"color": BAD, "linestyle": DASHES},
        "on the side of S": {"color": INK, "linestyle": "", "marker": "s"},
    }
    legend(picture, key)

    def paint(step: int) -> None:
        now, cut, side, found = steps[step]
        board.band(ax, [e for e in G.edges if {*e} <= {*now.S}])
        board.mark(ax, [e for route in now.routes for e in route if e not in cut], GOOD, 0.8)
        board.mark(ax, cut, BAD, 1.2, dashed=True)
        board.nodes(ax, side, INK, 7.5, marker="s")
        for v, letter, fill in ((now.S[0], "S", FAINT), (now.t, "t", PAPER)):
            board.nodes(ax, [v], fill, 13, edge=INK)
            x, y = board.place[v]
            text(ax, x, y, letter, 9.5, weight="bold")
        heading(ax, f"round {len(now.S)}: {len(now.routes)} routes; cuts so far: {found}")

    return Film(picture, sentences, paint, cover=2)
