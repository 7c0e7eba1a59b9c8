"""The gadget being built, and a graph that needs it."""

from collections.abc import Callable, Iterable
from typing import Any

import networkx as nx

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import BAD, INK, MUTED, PAPER, colour
from ...framework.diversity import sum_diversity
from ...inputs.examples.cuts import CUBIC
from ...problems.cuts.gadget import cuts_around, lift, project, vertices_inside
from ...support.checks import number
from ..controls import menu, scale
from ..stepper import Stepper
from .boards import VERTICES, GadgetBoard, dot, instance, notes

APEX = (1.35, 0.34)  # A place from which the apex of K₄'s gadget sees every new vertex.


def gadget_stepper(make: Callable[..., Film], graph: str, **controls: Any) -> Stepper:
    """A stepper of `make(board, largest independent set, **other values)`."""
    choice, n = menu("H", CUBIC, graph), scale("vertices", (8, 10, 12), 8)

    def adjust(name: str | None) -> None:
        n.layout.display = None if choice.value == "random" else "none"
        if "picks" in controls:
            controls["picks"].options = tuple(instance(choice.value, n.value)[0].names.values())

    def film(graph: str, n: int, **values: Any) -> Film:
        return make(*instance(graph, n), **values)

    return Stepper(film, adjust, graph=choice, n=n, **controls)


def coloured(vertices: Iterable[Any]) -> dict[Any, str]:
    """A solution's colour for the cut around each vertex."""
    return {v: colour(i) for i, v in enumerate(sorted(vertices, key=str))}


def overview() -> Picture:
    """K₄ with a largest independent set, its subdivision, and its gadget with the cuts."""
    starred, S = instance("K₄")
    board, lifted = GadgetBoard(starred.H, APEX), lift(starred.gadget, S)
    picture = Picture(
        f"Left: a graph H with {len(S)} black vertex. Middle: two more vertices on each edge. Now "
        f"{len(lifted)} are black, and no edge joins two of them. Right: the gadget, with one last "
        "vertex, v*. The three edges of each colour are a minimum cut, and no two cuts overlap.",
        height=240,
    )
    left, middle, right = axes = [panel(picture, (x, 26, 310, 210)) for x in (0, 284, 568)]
    titles = "H, the start", "H′, subdivided", f"G, with {len(lifted)} disjoint cuts"
    for ax, title in zip(axes, titles):
        board.frame(ax, 17)
        board.mark(ax, board.paths, MUTED, 0.35)
        heading(ax, title).set_x(0.403)
    board.vertices(left, board.H, S)
    board.vertices(middle, board.gadget.subdivided, lifted, named=False)
    board.mark(right, board.spokes, MUTED, 0.15)
    board.cuts(right, coloured(lifted))
    board.nodes(right, board.stars[:1], PAPER, 21, edge=INK)
    text(right, *APEX, "v*", 10)
    board.vertices(right, board.gadget.subdivided, named=False)
    board.fill(right, coloured(lifted), named=False)
    return picture


def diamonds() -> nx.Graph:
    """A cubic graph whose two halves hang together by two edges."""
    H, half = nx.Graph(), [(0.6, 0.7), (0.6, -0.7), (1.3, 0), (2.6, 0)]
    places = [(-x, y) for x, y in half] + half
    H.add_nodes_from((v, {"pos": place}) for v, place in enumerate(places))
    for i in 0, 4:
        H.add_edges_from((i + u, i + v) for u, v in ((0, 2), (0, 3), (1, 2), (1, 3), (2, 3)))
    H.add_edges_from([(0, 4), (1, 5)])
    return H


def weak_spot() -> Picture:
    """The two diamonds, with a largest independent set and their only minimum cut."""
    H = diamonds()
    board, S = GadgetBoard(H), nx.max_weight_clique(nx.complement(H), None)[0]
    cut = nx.minimum_edge_cut(H)
    picture = Picture(
        f"A cubic graph of two diamonds. The {len(S)} black vertices are independent, but the only "
        f"minimum cut is the {len(cut)} dashed edges, which surround no vertex.",
        height=190,
    )
    board.frame(ax := panel(picture, (140, 0, 600, 168)), 10)
    whole = [e for e in H.edges if e not in cut and e[::-1] not in cut]
    board.join(ax, whole, MUTED, 0.35)
    board.join(ax, cut, BAD, 0.9, dashed=True)
    board.vertices(ax, H, S)
    dashed = {"color": BAD, "linestyle": DASHES}
    legend(picture, {"independent": dot("s", INK), "the only minimum cut": dashed})
    return picture


def construction() -> Stepper:
    """H → H′ → G, with a largest independent set carried there and back."""
    return gadget_stepper(construction_film, "K₃,₃")


def construction_film(board: GadgetBoard, S: list[int]) -> Film:
    gadget = board.gadget
    H, H1, G = board.H, gadget.subdivided, gadget.graph
    lifted = lift(gadget, S)
    cuts = cuts_around(gadget, lifted)
    back = project(gadget, vertices_inside(gadget, cuts))
    q, k, reached = H.size(), len(lifted), number(sum_diversity(cuts))
    sentences = [
        f"H is cubic: each of its {len(H)} vertices has three neighbours. It has q = {q} edges.",
        f"A largest independent set has α(H) = {len(S)} of them. Finding it is the hard part.",
        f"H′: subdivide every edge twice. That makes {2 * q} new vertices, the circles.",
        f"Lemma 18: each of the {q} paths has room for one circle, away from a picked end. "
        f"So α(H′) = {len(S)} + {q} = {k}.",
        "G: join an apex v* to every circle. All the stars stand for that one vertex. Now "
        "every other vertex has three edges.",
        f"Lemma 19: the edges at the {k} picked vertices are {k} disjoint minimum cuts, so "
        f"d_sum = 3·{k}·{k - 1} = {reached}.",
        f"And back: each cut names the vertex it surrounds. Drop one vertex for each path, and an "
        f"independent set of H is left, of size {k} − {q} = {len(back)}.",
    ]
    rows = [
        ("H", f"{len(H)} vertices, {q} edges"),
        ("α(H)", f"{len(S)}"),
        ("H′", f"{len(H1)} vertices, {H1.size()} edges"),
        ("α(H′)", f"{k}"),
        ("G", f"{len(G)} vertices, {G.size()} edges"),
        (f"d_sum of {k} cuts", reached),
        ("back in H", ", ".join(board.names[v] for v in sorted(back))),
    ]
    picture = Picture(
        "A cubic graph H is subdivided and gains an apex. Its independent set grows, and becomes "
        "disjoint cuts."
    )
    ax, side = board.stage(picture)
    legend(picture, VERTICES | {"picked": dot("o", INK)})

    def paint(step: int) -> None:
        if step in (4, 5):
            board.apex(ax)
        elif step in (2, 3):
            board.spot(ax, board.paths)
        else:
            board.spot_original(ax)
        if step == 5:
            board.cuts(ax, coloured(lifted))
        chosen = [(), S, S, lifted, lifted, lifted, back][step]
        board.vertices(ax, H1 if 2 <= step <= 5 else H, chosen, named=False)
        board.fill(ax, coloured(lifted) if step == 5 else {}, named=False)
        notes(side, rows[:step], color=MUTED)
        notes(side, rows[step : step + 1], step, weight="bold")

    return Film(picture, sentences, paint, cover=0)
