"""The reduction of Lemma 11 as a film, for `ch05.reduction_steps`."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import product
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.colors import to_rgba
from scipy.optimize import linear_sum_assignment

from ...drawing.branches import KEY, show_branch
from ...drawing.canvas import ON_TOP, Picture, legend, panel, text
from ...drawing.film import Film
from ...drawing.graphs import GraphBoard
from ...drawing.palette import BAD, FAINT, GLOW, INK, MUTED, PAPER
from ...drawing.words import signed
from ..ch05.padding import DUMMY
from ..ch05.reduction import Reduction, count


def word(edge: Any) -> str:
    """The edge ("a", "b") as ab."""
    return "".join(map(str, edge))


def braces(edges: Iterable[Any]) -> str:
    return "{" + ", ".join(sorted(map(word, edges))) + "}"


STAGES = (
    "G: the question",
    "G′: what is left",
    "H: add dummies",
    "M*: match all of H",
    "the answer",
)


def clashes(run: Reduction) -> list[Any]:
    """The nodes at which two edges of In meet."""
    return sorted(v for v, times in Counter(v for e in run.include for v in e).items() if times > 1)


def narrate(G: nx.Graph, run: Reduction) -> list[tuple[str, str]]:
    """For each stage that is reached, a short note and a sentence."""
    r, fixed = run.r, len(run.include)
    story = [
        (
            f"{len(G)} nodes, r = {r}",
            f"We want the best matching of {count(r, 'edge')} that contains all of "
            f"In = {braces(run.include)} and none of Ex = {braces(run.exclude)}.",
        )
    ]
    if run.nodes is None:
        why = f"In has {count(fixed, 'edge')}, so r′ = {r} − {fixed} is negative"
        if met := clashes(run):
            why = f"Edges of In meet at node {met[0]}, so In is not a matching"
        return [*story, ("no solution", f"{why}. There is no solution.")]
    n, rest, spare = len(run.nodes), r - fixed, run.dummies
    story += [
        (
            f"{count(n, 'node')}, r′ = {rest}",
            f"Delete Ex and the ends of In. What is left, G′, has {count(n, 'node')} and "
            f"{count(len(run.edges), 'edge')}, and must supply r′ = {r} − {fixed} = {rest} more.",
        ),
        (
            f"{n} − 2 · {rest} = {count(spare, 'dummy node')}",
            f"A matching of size {rest} misses {n} − 2 · {rest} = {spare} of the nodes of G′. "
            + (
                f"Add {count(spare, 'dummy node')}, joined to all of G′ by "
                f"{count(spare * n, 'edge')} F of gain 0."
                if spare
                else "So no dummy is needed, and H is G′."
            ),
        ),
    ]
    if run.found is None:
        why = f"H has no perfect matching, because G′ has no matching of size {rest}."
        return [*story, ("there is none", f"{why} There is no solution.")]
    answer = run.found | run.include
    part, whole = (signed(sum(run.gain[e] for e in X)) for X in (run.found, answer))
    return [
        *story,
        (
            f"{rest} real + {count(spare, 'dummy edge')}, gain {part}",
            f"The best perfect matching of H has gain {part}. Dummies take {spare} of the {n} "
            f"nodes of G′, so the other {2 * rest} pair up along {count(rest, 'real edge')}.",
        ),
        (
            f"{count(r, 'edge')}, gain {whole}",
            f"Drop the dummies and put In back. The answer is {braces(answer)}, with gain {whole}.",
        ),
    ]


def dummy_places(G: nx.Graph) -> Any:
    """Ten places for dummies, in a row above the graph and a row below it."""
    points = np.array([place for _, place in G.nodes(data="pos")])
    (left, low), (right, high) = points.min(axis=0), points.max(axis=0)
    margin = (right - left) / 6
    xs = np.linspace(left - margin, right + margin, 5)[[2, 1, 3, 0, 4]]
    return np.array(list(product(xs, (high + 1.3 * margin, low - 1.3 * margin))))


def places_near(G: nx.Graph, partners: Sequence[Any]) -> list[int]:
    """For each of these nodes, a place for its dummy: near it, with no other node in between."""
    pos = {v: np.array(place) for v, place in G.nodes(data="pos")}

    def cost(v: Any, place: Any) -> float:
        line = np.linspace(pos[v], place, 20)
        clearance = min(np.hypot(*(line - pos[u]).T).min() for u in G if u != v)
        return float(np.hypot(*(place - pos[v])) + 0.5 / (clearance + 0.01))

    places = dummy_places(G)
    costs = np.array([[cost(v, place) for place in places] for v in partners])
    return linear_sum_assignment(costs.reshape(-1, len(places)))[1].tolist()


def reduction_film(G: nx.Graph, run: Reduction) -> Film:
    """The stages of `run` on a graph whose nodes have a `pos`."""
    story, nodes = narrate(G, run), run.nodes or []
    picture = Picture(
        "Left: the graph at this stage, with the gain of each edge. Right: the stages so far.", 350
    )
    partners = [v for v in nodes if run.found is not None and all(v not in e for e in run.found)]
    dummies = [("dummy", i) for i in places_near(G, partners) or range(run.dummies)]
    F = list(product(dummies, nodes))
    H = G.copy()
    H.add_nodes_from((("dummy", i), {"pos": place}) for i, place in enumerate(dummy_places(G)))
    board = GraphBoard(H, {e: e for e in [*G.edges, *F]})
    ax, ledger = panel(picture, (6, 4, 590, 320)), panel(picture, (616, 14, 256, 300))
    board.frame(ax, 12)
    board.nodes(ax, G, PAPER, 17, edge=MUTED)
    for v in G:
        text(ax, board.place[v][0], board.place[v][1], v, 10)
    ledger.set_ylim(len(STAGES) - 0.5, -0.5)
    for i, stage in enumerate(STAGES):
        text(ledger, 0.06, i - 0.17, stage, 10.5, ha="left", color=INK if i < len(story) else FAINT)
    dummy = {"color": DUMMY, "marker": "s", "linewidth": 1}
    taken = {"color": DUMMY, "linestyle": ":"}
    legend(picture, {**KEY, "dummy, with its edges F": dummy, "chosen from F": taken})

    def paint(t: int) -> None:
        whole = t in (0, 4) or run.nodes is None
        edges = list(G.edges) if whole else run.edges
        if t in (2, 3):
            board.mark(ax, F, DUMMY + ("66" if t == 2 and len(F) < 50 else "30"), 0.25)
            board.nodes(ax, dummies, DUMMY, 12, marker="s")
        board.mark(ax, edges, MUTED + "99", 0.42)
        found = run.found or () if t >= 3 else ()
        show_branch(board, ax, run.include if whole else (), run.exclude if whole else (), found)
        if t == 3:
            for u, v in zip(dummies, partners):
                ax.plot(*board.lines[u, v].T, color=DUMMY, linewidth=3, linestyle=":")
        board.write(ax, {e: signed(run.gain[e]) for e in edges}, 9.5)
        if not whole:  # The deleted nodes fade.
            x, y = np.array([board.place[v] for v in G if v not in nodes]).reshape(-1, 2).T
            ax.plot(x, y, "o", ms=20, mfc=to_rgba(PAPER, 0.8), mew=0, zorder=ON_TOP + 2)
        elif t == 1:
            board.nodes(ax, clashes(run), "none", 26, edge=BAD)
        ledger.fill_between([0, 1], t - 0.44, t + 0.44, color=GLOW, alpha=0.55, linewidth=0)
        for i, (note, _) in enumerate(story[: t + 1]):
            text(ledger, 0.06, i + 0.19, note, 9.5, ha="left", color=MUTED)

    return Film(picture, [sentence for _, sentence in story], paint, cover=3)
