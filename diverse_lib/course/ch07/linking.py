"""The activity of the optional part: the reader chooses k links of the helper graph."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, heading, legend, objection, panel
from ...drawing.palette import BAD, GLOW, GOOD, INK, MUTED
from ...drawing.spots import spot, tell
from ...drawing.words import listing
from ...inputs.examples import cuts as examples
from ..activity import Activity, Move, Refusal, Rules
from ..controls import menu, slider
from .helper import Helper, HelperBoard, Link, Links, StepTable, degrees, named
from .maps import instance
from .routes import detours
from .trails import raising_trail

NETWORKS = ["two rings", "Abilene", "Nobel Europe"]


class State(NamedTuple):
    links: Links = frozenset()
    before: Links = frozenset()
    held: str | None = None  # The first vertex of a link in the making.
    said: str = ""


class Linking(Rules[State]):
    start = State()

    def __init__(self, network: str, k: int) -> None:
        self.helper = helper = Helper(network, k)
        self.k, self.G, self.board = k, examples.network(network), instance(network)[1]
        self.best, self.graph = helper.rounds(), HelperBoard(helper.cliques)
        self.optimum = helper.total(self.best[k])
        self.goal = f"Choose {k} links whose total is as great as can be."
        self.picture = Picture(
            "Left: the network, with a letter on each edge that lies in a minimum cut. Right: the "
            "helper graph. Below: what each link at a vertex earns."
        )
        self.left = panel(self.picture, (6, 24, 380, 226))
        self.right = panel(self.picture, (400, 24, 474, 226))
        self.table = StepTable(panel(self.picture, (10, 258, 860, 114)), helper, helper.cliques)
        self.board.base(self.left)
        self.board.label(self.left, {e: v for v, e in helper.edge.items()})
        self.graph.base(self.right)
        self.vertex = {e: v for v, e in helper.edge.items()}
        self.titles = {
            e: f"{v} ({self.board.titles[e]})" if self.board.names else v
            for e, v in self.vertex.items()
        }
        heading(self.left, "the network")
        tell(self.picture, "weight", instance(network)[0].weights)
        key: dict[str, Any] = {
            "chosen": {"color": INK},
            "just added": {"color": GOOD},
            "just dropped": {"color": BAD, "linestyle": DASHES},
            "waits for a partner": {"color": GLOW, "linewidth": 7},
        }
        legend(self.picture, key)

    def move(self, state: State, move: Move) -> State:
        if move.element not in self.vertex:
            return self.toggled(state, move.element)
        v = self.vertex[move.element]
        if state.held in (None, v):
            return State(state.links, state.links, None if state.held else v)
        link = frozenset({v, str(state.held)})
        if link in self.graph.lines:
            return self.toggled(state, link)

        def draw() -> None:
            broken = [self.helper.edge[u] for u in link]
            self.board.mark(self.left, detours(self.G, broken), MUTED, 1.6)
            self.board.mark(self.left, broken, BAD, 1.2, dashed=True)
            objection(self.right, self.graph.place[v], "no link")

        raise Refusal(
            f"There is no link between {listing(sorted(link))}, because they are not a cut: on "
            "the left, the thick grey routes lead round both.",
            draw,
        )

    def toggled(self, state: State, link: Link) -> State:
        if link not in state.links and len(state.links) == self.k:
            raise Refusal(
                f"You have {self.k} links already. Click a chosen one to drop it.",
                lambda: objection(self.right, self.graph.centre(link), "drop one first"),
            )
        return State(state.links ^ {link}, state.links)

    def is_best(self, links: Links) -> bool:
        return self.helper.total(links) == self.helper.total(self.best[len(links)])

    def show_me(self, state: State) -> Iterator[State]:
        """Back to a best set of its size, and from there one raise a round."""
        links, total = state.links, self.helper.total
        if self.reached(state):
            yield State(links, links, said="No round is left to play.")
        while not self.is_best(links):
            fewer = max((links - {link} for link in sorted(links, key=sorted)), key=total)
            yield State(fewer, links, said="A round must start from a best set of its size.")
            links = fewer
        while (j := len(links) + 1) <= self.k:
            trail = raising_trail(links, self.best[j])
            u, v = sorted((trail.walk[0], trail.walk[-1]))
            raised = f"{u} by 2" if u == v else f"{u} and {v}"
            rewiring = ", which takes rewiring" * (len(trail.links) > 1)
            yield State(links ^ trail.links, links, said=f"Round {j} raises {raised}{rewiring}.")
            links ^= trail.links

    def scores(self, state: State) -> tuple[str, str]:
        return f"You: {self.helper.total(state.links):,}", f"The algorithm: {self.optimum:,}"

    def reached(self, state: State) -> bool:
        return len(state.links) == self.k and self.is_best(state.links)

    def sentence(self, state: State) -> str:
        if state.held:
            return f"{state.held} waits for a partner."
        links, before, said = state.links, state.before, [state.said]
        said += [f"Dropped: {named(before - links)}."] if before - links else []
        said += [f"Added: {named(links - before)}."] if links - before else []
        if links != before:
            said.append(f"Total: {self.helper.total(before):,} → {self.helper.total(links):,}.")
        if self.reached(state):
            said.append(f"With all {self.k} links chosen, the total is d_sum, and it is optimal.")
        elif len(links) == self.k:
            said.append("Other links do better.")
        elif not state.said:
            said.append(f"Links so far: {len(links)} of {self.k}.")
        return " ".join(said).strip()

    def hint(self, state: State) -> str:
        if state.held:
            return "Click an edge that makes a cut with it."
        if self.reached(state) or state.said:
            return ""
        if len(state.links) == self.k:
            return "Which cells would you rather fill?"
        return "Click a link, or its two edges in the network."

    def paint(self, state: State, touch: bool = True) -> None:
        edge, degree = self.helper.edge, degrees(state.links)
        held = [edge[state.held]] if state.held else []
        self.board.glow(self.left, held)
        self.board.mark(self.left, [edge[v] for v in sorted(degree)], INK, 0.9)
        self.graph.change(self.right, state.before, state.links)
        self.table.change(state.before, state.links)
        if state.held:
            self.graph.nodes(self.right, [state.held], GLOW, 17, edge=INK)
        total = self.helper.total(state.links)
        heading(
            self.right, f"the helper graph: {len(state.links)} of {self.k} links, total {total:,}"
        )
        tell(self.picture, "degree", {e: degree[v] for v, e in edge.items()})
        options: dict[str, Any] = {"names": self.titles, "touch": touch, "pressed": held}
        self.graph.spot(self.right, self.graph.lines, touch=touch, pressed=state.links)
        self.board.spot(self.left, self.vertex, **options)
        places = {edge[v]: place for v, place in self.graph.place.items()}
        spot(self.right, "dot", places, radius=13, **options)


def choose_links() -> Activity:
    """The helper graph, in which to choose k links."""
    return Activity(Linking, network=menu("network", NETWORKS[:2]), k=slider("k", 2, 8, 4))
