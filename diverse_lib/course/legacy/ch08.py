"""What only earlier releases of chapter 08 call."""

from collections import Counter
from collections.abc import Callable
from typing import Any

import networkx as nx

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, legend
from ...drawing.film import Film
from ...drawing.palette import BAD, GOOD, INK, MUTED
from ...drawing.spots import tell
from ...framework.diversity import sum_diversity
from ...problems.cuts.gadget import cut_gadget, cuts_around, lift
from ...support.checks import number
from ..ch08.boards import VERTICES, GadgetBoard, dot, instance, notes
from ..ch08.exercises import crowded_sets, independent_in, independent_sets
from ..ch08.films import gadget_stepper
from ..checker import Verdict, check
from ..controls import Picks
from ..stepper import Stepper

#: The cases of Lemma 19, by the number of vertices of D in the side X, and what each leaves.
CASES = ("one vertex of H", "that vertex alone", "none", "none", "none")
#: Examples of X, where b and c stand for two neighbours of a.
SIDES = {
    "a": "A vertex of H alone is a minimum cut.",
    "a b": "With no vertex of D in X, each vertex of H brings three edges of its own.",
    "ab": "A vertex of D alone is a minimum cut.",
    "ab a": "Adding its neighbour in H saves one edge and costs two.",
    "ab b": "Adding any other vertex of H costs three.",
    "ab ac": "Two that are not partners each lose their partner and v*: four edges already.",
    "ab ac a": "Adding vertices of H cannot save those four.",
    "ab ba": "Two partners lose v* twice, and both ends of their path.",
    "ab ba a": "Adding an end of the path saves one edge and costs two.",
    "ab ba ac a": "Three is odd, so one has its partner outside. With three to v*, that is four.",
    "ab ba ac ca a": "From four on, the edges to v* are too many by themselves.",
}


def pick_vertices() -> Stepper:
    """The reader's vertices, their cuts, and the edges that these share."""
    names = instance("K₄", 8)[0].names.values()
    return gadget_stepper(pick_film, "K₄", picks=Picks("pick", names, ("a", "ab", "bd")))


def pick_film(board: GadgetBoard, S: list[int], picks: tuple[str, ...]) -> Film:
    chosen = [v for v, name in board.names.items() if name in picks]
    cuts, k = cuts_around(board.gadget, chosen), len(chosen)
    held = Counter(e for cut in cuts for e in cut)
    shared = [e for e in board.paths if held[e] > 1]
    reached, most, largest = sum_diversity(cuts), 3 * k * (k - 1), len(lift(board.gadget, S))
    if not chosen:
        sentence = "Press some of the buttons to pick vertices."
    elif shared:
        u, v = (board.names[x] for x in shared[0])
        others = f" In all, {len(shared)} edges are shared." * (len(shared) > 1)
        sentence = (
            f"Not independent: {u} and {v} are adjacent, so their cuts share an edge.{others} "
            f"d_sum = {number(reached)} falls {most - reached} short of 3k(k − 1) = {number(most)}."
        )
    else:
        verdict = "No independent set is larger." if k == largest else "A larger one exists."
        sentence = (
            f"Independent: no edge is in two cuts, and d_sum = {number(reached)} = 3k(k − 1) for "
            f"k = {k}. {verdict}"
        )
    picture = Picture(
        "The gadget G with the cut around each picked vertex. An edge in two cuts is flagged."
    )
    ax, side = board.stage(picture)
    board.apex(ax)
    board.cuts(ax, dict.fromkeys(chosen, GOOD), skip=shared)
    board.glow(ax, shared)
    board.mark(ax, shared, BAD, dashed=True)
    board.vertices(ax, board.names, chosen)
    tell(picture, "in", {e: "two cuts" if m > 1 else "one cut" for e, m in held.items()})
    notes(side, [("cuts, k", f"{k}"), ("shared edges", f"{len(shared)}")])
    notes(side, [("3k(k − 1)", number(most))], 3)
    notes(side, [("d_sum", number(reached))], 4, weight="bold", color=BAD if shared else GOOD)
    flagged = {"color": BAD, "linestyle": DASHES}
    extra = {"picked": dot("o", INK), "in one cut": {"color": GOOD}, "shared": flagged}
    legend(picture, VERTICES | extra)
    return Film(picture, [sentence])


def proof_cases() -> Stepper:
    """Sides X with 0, 1, 2, 3 and 4 vertices of D, and the edges that leave them."""
    return gadget_stepper(cases_film, "K₄")


def cases_film(board: GadgetBoard, S: list[int]) -> Film:
    role = dict(zip("abc", [0, *sorted(board.H[0])]))
    sides = [
        [role[x] if len(x) == 1 else (role[x[0]], role[x[1]]) for x in words.split()]
        for words in SIDES
    ]
    cuts = [[e for e in board.lines if (e[0] in X) != (e[1] in X)] for X in sides]
    cases = [sum(v in board.new for v in X) for X in sides]
    sentences = [
        f"|X ∩ D| = {case}: X = {{{', '.join(board.names[v] for v in X)}}} has {len(cut)} edges "
        f"leaving it. {why}"
        for X, cut, case, why in zip(sides, cuts, cases, SIDES.values())
    ]
    picture = Picture(
        "A side X of the gadget and the edges that leave it, beside the five cases of the proof."
    )
    ax, side = board.stage(picture)
    rows = [(f"{i}" + " or more" * (i == 4), left) for i, left in enumerate(CASES)]
    notes(side, [("|X ∩ D|", "X with three edges")], zorder=1)
    too_many = {"color": BAD, "linestyle": DASHES}
    extra = {"in X": dot("o", INK), "three edges": {"color": GOOD}, "more than three": too_many}
    legend(picture, VERTICES | extra)
    board.apex(ax)
    board.vertices(ax, board.gadget.subdivided, named=False)
    notes(side, rows, 1, color=MUTED, zorder=1)

    def paint(step: int) -> None:
        minimum, y = len(cuts[step]) == 3, 0.865 - 0.085 * cases[step]
        board.mark(ax, cuts[step], GOOD if minimum else BAD, 0.9, dashed=not minimum)
        board.vertices(ax, sides[step], sides[step])
        side.axhspan(y - 0.04, y + 0.04, color=GOOD, alpha=0.15, linewidth=0)

    return Film(picture, sentences, paint, cover=3)


def check_lift(answer: Callable[..., Any]) -> Verdict:
    def fault(result: Any, H: nx.Graph, S: set[Any]) -> str | None:
        return independent_in(cut_gadget(H).subdivided, "H′", result, len(S) + H.size())

    return check(answer, independent_sets(), fault)


def check_project(answer: Callable[..., Any]) -> Verdict:
    def fault(result: Any, H: nx.Graph, S1: set[Any]) -> str | None:
        return independent_in(H, "H", result, len(S1) - H.size())

    return check(answer, crowded_sets(), fault)
