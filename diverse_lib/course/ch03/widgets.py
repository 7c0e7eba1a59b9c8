"""The widgets and figures of chapter 03."""

from itertools import islice

import networkx as nx

from ...drawing.branches import FOUND
from ...drawing.canvas import Picture, heading, panels
from ...drawing.film import Film
from ...drawing.graphs import GraphBoard
from ...drawing.palette import name
from ...drawing.spots import tell
from ...drawing.words import signed
from ...framework.indexing import to_vector
from ...framework.lawler import best_first
from ...inputs.examples import flavours
from ...problems.listed import Family
from ...problems.matchings import Matchings
from ..activity import Activity
from ..controls import menu, slider
from ..gains import gain_menu, gains_for
from ..instances import instance
from ..runs import scores
from ..stall import StallBoard, initials
from ..stepper import Stepper
from ..subsets import subsets
from .lawler_shares import shares_film
from .lawler_tree import tree_film
from .queue_rules import QueueRules

STALL = "ice cream"
SCORES = "scores"
ANY_SIZE = "path, any size"
PATH_GAIN = {("a", "b"): 6, ("b", "c"): 4, ("c", "d"): -1, ("d", "e"): -3}


def path() -> nx.Graph:
    """The made-up path of `PATH_GAIN`, as a zigzag."""
    G = nx.Graph(list(PATH_GAIN))
    nx.set_node_attributes(G, {v: (i, 1.4 * (i % 2)) for i, v in enumerate(G)}, "pos")
    return G


def path_matchings() -> Family:
    """The path's matchings of every size, so that one can contain another."""
    G = path()
    return Family(X for X in subsets(PATH_GAIN) if nx.is_matching(G, set(X)))


def opening() -> Stepper:
    """The stall's three best menus, one a step."""
    board, stall = StallBoard(), Matchings(flavours(), 3)
    score = dict(zip(stall.weights, scores(stall)))
    menus = list(islice(best_first(stall, score), 3))
    totals = [signed(sum(score[e] for e in X)) for X in menus]
    picture = Picture(
        "The stall, once for each of its three best menus. Each flavour shows its score.",
        215,
    )
    axes = panels(picture, 3, (0, 2, 880, 210), board.aspect)
    for ax in axes:
        board.base(ax, labels=True)
        board.write(ax, {e: signed(s) for e, s in score.items()})
    tell(picture, "score", score)
    tell(picture, "weight", stall.weights)

    def paint(step: int) -> None:
        for i, (ax, X) in enumerate(zip(axes, menus)):
            board.mark(ax, X if i <= step else (), FOUND, 1.3)
            heading(ax, f"{name(i, 'X')}: " + (f"score {totals[i]}" if i <= step else "?"))

    sentences = [
        f"The {rank} menu is {initials(X)}, with score {points}."
        for rank, X, points in zip(("best", "second best", "third best"), menus, totals)
    ]
    return Stepper(lambda: Film(picture, sentences, paint, cover=0))


def be_the_queue() -> Activity:
    """The reader chooses which branch to solve, and which to report."""
    return Activity(QueueRules, by=menu("rank by", ("weight", "score")))


def shares(graph: str = "ladder") -> Stepper:
    """All matchings of a small graph, and the branch that each is in after every split."""
    G, board, _ = instance(graph, 0)

    def film(r: int) -> Film:
        problem = Matchings(G, r)
        return shares_film(board, problem, scores(problem))

    least = 3 if graph == STALL else 1  # Its matchings of two edges would not fit on one screen.
    return Stepper(film, r=slider("r", least, 4, 3))


def tree(graph: str = "ladder") -> Stepper:
    """The tree and the queue, one event a step."""
    choice = menu("graph", (STALL, "ladder", "grid", ANY_SIZE), graph)
    r, gains = slider("r", 1, 4, 3), gain_menu()
    without_scores = gains.options

    def adjust(changed: str | None) -> None:
        if changed in (None, "graph"):  # Only the stall has scores, and it starts with them.
            reweighted = gains.value is True
            with_scores = (("the scores", SCORES), *without_scores)
            gains.options = with_scores if choice.value == STALL else without_scores
            gains.value = True if reweighted else gains.options[0][1]
        r.layout.display = gains.layout.display = "none" if choice.value == ANY_SIZE else None
        r.max = 3 if choice.value == "grid" else 4  # A larger tree would be too small to read.

    def film(graph: str, r: int, k: int, gains: bool | str) -> Film:
        problem: Family | Matchings
        if graph == ANY_SIZE:
            problem, board = path_matchings(), GraphBoard(path())
            gain = to_vector(problem, PATH_GAIN)
        else:
            G, board, _ = instance(graph, 0)
            problem = Matchings(G, r)
            gain = scores(problem) if gains == SCORES else gains_for(problem, bool(gains))
        return tree_film(board, problem, gain, k)

    return Stepper(film, adjust, graph=choice, r=r, k=slider("k", 1, 6, 4), gains=gains)
