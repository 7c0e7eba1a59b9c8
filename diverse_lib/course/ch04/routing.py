"""The proof that greedy reaches half of the optimum, as pairs that are routed over links.

Greedy has chosen n points. Of the k optimal points, s are shared, which means chosen, and the
other t = k − s are available. A link joins a chosen point to an available one. By the triangle
inequality, the distance of each optimal pair is at most the length of its route over links.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import combinations, product
from typing import Any, NamedTuple

from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch, Rectangle

from ...drawing.board import DASHES
from ...drawing.canvas import Picture, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, GLOW, GOOD, INK, MUTED, PAPER, name
from ...drawing.spots import spot, tell
from ...drawing.words import listing
from ..ch01.proof_film import CHOSEN
from ..stepper import Stepper
from .detour_picture import DOT, SQUARE, fill_of

Link = tuple[str, str]  # A chosen point and an available point.

# Places in the picture, in pixels from its top left corner.
CHOSEN_X, AVAILABLE_X, TABLE_X, TABLE_WIDTH = 120, 400, 560, 306
FIRST_Y, LAST_Y = 96, 330
ROUTE: dict[str, Any] = {"color": GOOD, "linewidth": 4.5, "alpha": 0.55}


class Routing(NamedTuple):
    """One step of the proof: some optimal pairs, and the load that they add to each link."""

    pairs: list[tuple[str, str]]
    added: dict[Link, Fraction]
    sentence: str


def capacity(k: int, n: int, s: int) -> Fraction:
    """The greatest load of a link that the proof can afford."""
    return Fraction(k * (k - 1), n * (k - s))


def routings(
    chosen: Sequence[str], s: int, available: Sequence[str], fractions: Sequence[Fraction]
) -> list[Routing]:
    """Route every optimal pair. The first s chosen points are the shared ones."""
    shared, steps = chosen[:s], []
    if shared:
        pairs = list(product(shared, available))
        sentence = (
            f"Each of the {len(pairs)} pairs of a shared point and an available point is a link "
            "itself. It needs no detour, and adds 1 to the load of that link."
        )
        steps.append(Routing(pairs, dict.fromkeys(pairs, Fraction(1)), sentence))
    for pair in combinations(shared, 2):
        part = Fraction(1, len(available))
        sentence = (
            f"Both {listing(pair)} are shared. This pair takes {part} of its detour through each "
            f"available point, which adds {part} to the load of {2 * len(available)} links."
        )
        steps.append(Routing([pair], dict.fromkeys(product(pair, available), part), sentence))
    through = {y: fraction for y, fraction in zip(chosen, fractions) if fraction > 0}
    for pair in combinations(available, 2):
        added = {(y, o): fraction for y, fraction in through.items() for o in pair}
        steps.append(Routing([pair], added, detour_sentence(pair, through)))
    return steps


def detour_sentence(pair: tuple[str, str], through: Mapping[str, Fraction]) -> str:
    """How a pair of available points is routed, and the inequality that allows it."""
    a, b = pair
    routes, lengths = [], []
    for y, fraction in through.items():
        length = f"d({a}, {y}) + d({y}, {b})"
        if fraction == 1:
            routes.append(f"its whole detour through {y}")
            lengths.append(length)
        else:
            routes.append(f"{fraction} of its detour through {y}")
            lengths.append(f"{fraction} × [{length}]")
    return (
        f"The pair ({a}, {b}) takes {listing(routes)}. By the triangle inequality, "
        f"d({a}, {b}) ≤ {' + '.join(lengths)}."
    )


class LinkDiagram:
    """The chosen points on the left, the available ones on the right, and a table of loads."""

    def __init__(self, chosen: list[str], s: int, available: list[str], most: Fraction) -> None:
        self.chosen, self.most = chosen, most
        self.links = list(product(chosen, available))
        self.picture = Picture(
            f"Left: {len(chosen)} chosen points and {len(available)} available points, with a link "
            "between every two of different kinds. The links of the current route are thick. "
            f"Right: a table of the load on each link, against the capacity {most}."
        )
        self.ax: Axes = panel(self.picture, (0, 0, 880, 376))
        self.ax.set(xlim=(0, 880), ylim=(376, 0))
        self.place = column(chosen, CHOSEN_X, inset=25) | column(available, AVAILABLE_X, inset=0)
        self.draw_points(optimal=[*chosen[:s], *available])
        self.draw_table(available)
        self.answer_the_pointer()
        key: dict[str, Any] = {"chosen": {"color": CHOSEN, **DOT}}
        if s:
            key["shared"] = {"color": INK, **DOT}
        key |= {
            "optimal": {"markersize": 9, **SQUARE},
            "a link": {"color": FAINT, "linewidth": 1.5},
            "the pair being routed": {"color": INK, "linestyle": DASHES, "linewidth": 1.5},
            "its route": ROUTE,
        }
        legend(self.picture, key)

    def draw_points(self, optimal: Sequence[str]) -> None:
        ax = self.ax
        text(ax, CHOSEN_X, 30, "chosen by greedy", 10.5)
        text(ax, AVAILABLE_X, 30, "available", 10.5)
        for link in self.links:
            self.draw_line(link, color=FAINT, linewidth=1.5, zorder=1)
        for point, (x, y) in self.place.items():
            ax.plot(x, y, "o", markersize=24, color=fill_of(point, self.chosen, optimal), zorder=10)
            text(ax, x, y, point, 11, color=PAPER)
            if point in optimal:
                ax.plot(x, y, markersize=29, zorder=10, **SQUARE)
            if point in self.chosen and point in optimal:
                text(ax, x - 26, y, "shared", 9, ha="right", color=MUTED)

    def draw_table(self, available: Sequence[str]) -> None:
        ax = self.ax
        text(ax, TABLE_X + TABLE_WIDTH / 2, 22, "the load on each link", 10.5)
        text(ax, TABLE_X + TABLE_WIDTH / 2, 41, f"A full bar is the capacity, {self.most}.", 9)
        for y in self.chosen:
            left, _, width = self.cell((y, available[0]))
            text(ax, left + width / 2, FIRST_Y - 32, y, 11)
        for o in available:
            text(ax, TABLE_X - 14, self.place[o][1], o, 11)
        for link in self.links:
            self.draw_bar(link, Fraction(1), FAINT)

    def answer_the_pointer(self) -> None:
        """Pointing at a link lights up its place in the table, and the other way round."""
        lines, cells = {}, {}
        for link in self.links:
            left, y, width = self.cell(link)
            lines[link] = [self.place[point] for point in link]
            cells[link] = [(left, y - 20), (left + width, y + 17)]
        spot(self.ax, "line", lines)
        spot(self.ax, "box", cells)

    def cell(self, link: Link) -> tuple[float, float, float]:
        """The left end, the height and the width of a link's place in the table."""
        width = TABLE_WIDTH / len(self.chosen)
        left = TABLE_X + self.chosen.index(link[0]) * width
        return left + 8, self.place[link[1]][1], width - 16

    def draw_bar(self, link: Link, filled: Fraction, colour: str) -> None:
        left, y, width = self.cell(link)
        self.ax.add_patch(Rectangle((left, y + 6), width * filled, 9, color=colour, linewidth=0))

    def draw_line(self, ends: tuple[str, str], **style: Any) -> None:
        (x0, y0), (x1, y1) = self.place[ends[0]], self.place[ends[1]]
        self.ax.plot([x0, x1], [y0, y1], **style)

    def draw_pair(self, pair: tuple[str, str]) -> None:
        """A dashed line. Between two points of one column, it bends away from the links."""
        start, end = self.place[pair[0]], self.place[pair[1]]
        bend = 0.0
        if start[0] == end[0]:
            bend = 0.6 if start[0] == CHOSEN_X else -0.6
        arc = FancyArrowPatch(start, end, arrowstyle="-", connectionstyle=f"arc3,rad={bend}")
        arc.set(color=INK, linestyle=DASHES, linewidth=1.5, zorder=4)
        self.ax.add_patch(arc)

    def paint(self, step: Routing, loads: Mapping[Link, Fraction]) -> None:
        """Draw one step's pairs and routes, and the loads after it."""
        for pair in step.pairs:
            self.draw_pair(pair)
        for link in step.added:
            self.draw_line(link, **ROUTE, zorder=3)
        for link in self.links:
            left, y, width = self.cell(link)
            load, words, plate = loads[link], str(loads[link]), None
            if link in step.added:
                words = f"{load - step.added[link]} → {load}"
                plate = {"boxstyle": "round,pad=0.15", "facecolor": GLOW, "edgecolor": "none"}
            text(self.ax, left + width / 2, y - 8, words, 10, bbox=plate)
            self.draw_bar(link, load / self.most, MUTED)
        tell(self.picture, "load", {link: str(load) for link, load in loads.items()})


def column(points: Sequence[str], x: float, inset: float) -> dict[str, tuple[float, float]]:
    """Places for these points, evenly spaced from top to bottom."""
    top, bottom = FIRST_Y + inset, LAST_Y - inset
    step = (bottom - top) / (len(points) - 1)
    return {point: (x, top + row * step) for row, point in enumerate(points)}


def detour_film(k: int, s: int, fractions: Sequence[Fraction]) -> Film:
    """Route the optimal pairs one after another. Each chosen point has one of the `fractions`."""
    n, t, most = len(fractions), k - s, capacity(k, len(fractions), s)
    chosen, available = [name(j, "y") for j in range(n)], [name(j, "o") for j in range(t)]
    diagram = LinkDiagram(chosen, s, available, most)
    sharing = f"s = {s} are shared" if s else "none is shared"
    opening = (
        f"Greedy has chosen n = {n} points. Of the k = {k} optimal points, {sharing}, so t = {t} "
        f"are available. We route the {k * (k - 1) // 2} optimal pairs over the {n * t} links, "
        f"each of capacity {most}."
    )
    steps = [Routing([], {}, opening), *routings(chosen, s, available, fractions)]
    loads, running = [], dict.fromkeys(diagram.links, Fraction(0))
    for step in steps:
        running = {link: load + step.added.get(link, 0) for link, load in running.items()}
        loads.append(running)
    ending = (
        f"All pairs are routed, and the greatest load is {max(running.values())}. So OPT is at "
        f"most {most} times the total length of the links, and one of the {t} available points "
        f"adds at least {1 / (most * t)} of OPT to d_sum."
    )
    steps.append(Routing([], {}, ending))
    loads.append(running)
    sentences = [step.sentence for step in steps]
    cover = -2  # The still routes the last pair, so that all the loads are final.
    return Film(diagram.picture, sentences, lambda at: diagram.paint(steps[at], loads[at]), cover)


def detours(shared: bool = False) -> Stepper:
    """The routing in the proof for greedy, without or with points that the optimum shares."""
    if shared:
        k, s, fractions = 5, 2, [Fraction(0), Fraction(0), Fraction(1)]
    else:
        k, s, fractions = 4, 0, [Fraction(1, 2), Fraction(1, 2)]
    return Stepper(lambda: detour_film(k, s, fractions))
