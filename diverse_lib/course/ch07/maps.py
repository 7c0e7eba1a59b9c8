"""A tour of all of a network's weak points."""

from functools import cache

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, heading, legend, panel
from ...drawing.film import Film
from ...drawing.palette import BAD, FAINT, GOOD
from ...drawing.spots import tell
from ...drawing.words import listing
from ...inputs.examples.cuts import NETWORKS, network
from ...problems.cuts import MinimumCuts
from ..controls import menu
from ..stepper import Stepper
from .boards import MapBoard
from .routes import smaller_side

MAX_K = 10
MAX_NAMES = 30  # In a larger network, only the ends of the present cut are named.


@cache
def instance(name: str) -> tuple[MinimumCuts, MapBoard]:
    G = network(name)
    return MinimumCuts(G), MapBoard(G)


def weak_points(first: str = "Abilene") -> Stepper:
    """Every minimum cut of a network, one a step."""
    return Stepper(
        lambda network: weak_film(network), network=menu("network", list(NETWORKS), first)
    )


def weak_film(name: str) -> Film:
    problem, board = instance(name)
    G, cuts, names = network(name), problem.cuts(), board.names
    weak = [e for e in G.edges if any(e in cut for cut in cuts)]
    sides = [smaller_side(G, cut) for cut in cuts]
    sentences = [
        f"{name} has λ = {len(cuts[0])} and {len(cuts)} minimum cuts, on {len(G)} nodes. "
        f"Of its {G.size()} edges, {len(weak)} lie in such a cut."
    ]
    for i, (cut, side) in enumerate(zip(cuts, sides), 1):
        failed = listing([board.titles[e] for e in G.edges if e in cut])
        lost = (
            listing([names[v] for v in G if v in side]) if len(side) < 4 else f"{len(side)} nodes"
        )
        sentences.append(f"Cut {i} of {len(cuts)}: losing {failed} cuts off {lost}.")
    picture = Picture(
        f"{name}. Each step shows a minimum cut and the smaller side that it cuts off."
    )
    board.base(ax := panel(picture, (0, 22, 880, 354)), labels=len(G) <= MAX_NAMES)
    heading(ax, f"{len(G)} nodes, {G.size()} edges; {len(cuts)} minimum cuts")
    tell(picture, "weight", problem.weights)
    legend(
        picture,
        {
            "this cut": {"color": BAD, "linestyle": DASHES},
            "cut off": {"color": BAD, "linestyle": "", "marker": "s"},
            "in some minimum cut": {"color": GOOD, "linewidth": 2},
            "in none": {"color": FAINT, "linewidth": 1.5},
        },
    )

    def paint(step: int) -> None:
        cut, side = (cuts[step - 1], sides[step - 1]) if step else (frozenset(), set())
        board.mark(ax, [e for e in weak if e not in cut], GOOD, 0.6)
        board.glow(ax, cut)
        board.mark(ax, cut, BAD, dashed=True)
        board.nodes(ax, side, BAD, 7.5, marker="s")
        board.call_out(ax, sorted({v for e in cut for v in e}))

    return Film(
        picture, sentences, paint, cover=max(range(len(cuts)), key=lambda i: len(sides[i])) + 1
    )
