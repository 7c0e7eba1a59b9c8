"""What only earlier releases of chapter 05 call."""

from collections.abc import Callable
from typing import Any

import networkx as nx

from ...drawing.film import Film
from ...inputs.examples import grid, ladder, with_weights
from ...problems.matchings import Matchings
from ..ch05.reduction import reduce
from ..controls import Picks, menu, slider
from ..gains import gain_menu, gains_for
from ..stepper import Stepper
from .ch05_film import reduction_film, word


def triangles() -> nx.Graph:
    """A made-up strip of five triangles: an odd number of nodes, and odd cycles."""
    G = nx.power(nx.path_graph("abcdefg"), 2)
    nx.set_node_attributes(G, {v: (i, 1.7 * (i % 2)) for i, v in enumerate(G)}, "pos")
    return with_weights(G, 9, seed=5)


#: Name → how to make the graph, and the r, In and Ex to start with.
QUESTIONS: dict[str, tuple[Callable[[], nx.Graph], int, str, str]] = {
    "ladder": (ladder, 3, "ae", "cg"),
    "grid": (grid, 5, "ei", "fg"),
    "triangles": (triangles, 3, "ab", "df"),
}


def reduction_steps() -> Stepper:
    """G → G′ → H → perfect matching → answer, for any In, Ex and r."""
    choice, r = menu("graph", list(QUESTIONS)), slider("r", 1, 1, 1)
    include, exclude = Picks("In", ()), Picks("Ex", ())
    for picks in include, exclude:
        picks.layout.width, picks.label.layout.width = "100%", "22px"

    def adjust(changed: str | None) -> None:
        if changed in (None, "graph"):
            make, size, *fixed = QUESTIONS[choice.value]
            G = make()
            r.max, r.value = len(G) // 2, size
            for picks, first in zip((include, exclude), fixed):
                picks.options, picks.value = tuple(sorted(map(word, G.edges))), (first,)
        newer, older = (exclude, include) if changed == "exclude" else (include, exclude)
        older.value = tuple(edge for edge in older.value if edge not in newer.value)

    def film(graph: str, r: int, gains: bool, include: Any, exclude: Any) -> Film:
        G = QUESTIONS[graph][0]()
        gain = dict(zip(G.edges, gains_for(Matchings(G, r), gains)))
        In, Ex = ([e for e in G.edges if word(e) in picked] for picked in (include, exclude))
        return reduction_film(G, reduce(G, r, gain, In, Ex))

    return Stepper(
        film, adjust, graph=choice, r=r, gains=gain_menu(), include=include, exclude=exclude
    )
