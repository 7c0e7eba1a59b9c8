"""The large panel: the board that suits the data's size, and solutions side by side on it."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import to_rgba

from ...drawing.board import Board, BoxBoard, TileBoard
from ...drawing.canvas import ON_TOP, SHARPNESS
from ...drawing.gantt import GanttBoard
from ...drawing.graphs import GraphBoard, given_places
from ...drawing.palette import BAD, INK, PAPER, colour
from ...drawing.routes import RouteMap, coordinates
from ...framework.presentation import Geometry
from .boards import MAX_REDRAWN, MapBoard, NamedBoard, title
from .question import Question

MAX_DRAWN = 2000  # Elements.
MAX_PLACED = 200  # Nodes that have no coordinates.
MAX_TILES = 120  # A model's variables. With more, the names would not fit.
LOW, TALLEST = 330, 800  # Pixels: as a rule, and for a timetable of many days.
BUNDLE = 12  # Pixels, for all solutions that share an edge.
NOUNS = {"graph": "edges", "intervals": "intervals", "model": "variables that are 0 or 1"}

Solutions = Sequence[frozenset[Any]]


class Ground:
    """All elements, if they can be told apart. If not, it is `partial` and shows those `used`."""

    def __init__(self, question: Question, used: Mapping[Any, tuple[int, ...]]) -> None:
        whole, kind, ends = question.whole, question.data.kind, question.ends
        graph, self.height, self.partial = kind == "graph", float(LOW), False
        elements = list(whole.edges if graph else whole.variables if kind == "model" else whole)
        few = len(elements) <= (MAX_TILES if kind == "model" else MAX_DRAWN)
        placed = graph and (len(whole) <= MAX_PLACED or given_places(whole))
        counted = f"{len(elements):,} {NOUNS[kind]}"
        self.description = f"the {counted}."
        self.streets: RouteMap | None = None
        board: Board | None = None
        if ends[1:] and placed and not (few and len(whole) <= MAX_REDRAWN):
            elements, self.partial = [e for e in elements if e in used], True
            self.streets = RouteMap(trip(whole, ends), coordinates(whole))
            board = MapBoard(self.streets, elements)
            self.description = "the part of the map that holds the routes."
        elif few and placed:
            board = named = NamedBoard(whole, ends)
            self.streets = RouteMap(trip(whole, ends), named.place) if ends[1:] else None
            if named.redrawn:
                self.description = (
                    f"the {counted}, not at their coordinates, which would hide some."
                )
        elif few and kind == "intervals":
            board, tall = (chart := GanttBoard(whole)).enlarged(TALLEST) or (chart, LOW)
            self.height = max(tall, LOW)
        elif not few or graph:
            elements = sorted(filter(used.__contains__, elements), key=used.__getitem__)
            elements, self.partial = elements[:MAX_DRAWN], True
            reason = (
                "have no coordinates" if few or graph and not placed else "are too many to draw"
            )
            self.description = f"{counted} {reason}, so here are {len(elements):,} that are in use."
        self.titles = {e: title(whole, e) if graph else str(e) for e in elements}
        self.board = board or tiles(self.titles)
        columns = [column for column in question.data.numbers if column != "weight"]
        self.facts = {column: {e: whole.edges[e][column] for e in elements} for column in columns}

    def show(self, ax: Axes, solutions: Solutions, alone: int | None) -> None:
        """One solution, or all of them. Where several hold an element, each has a stripe."""
        board, holders = self.board, dict[Any, list[int]]()
        if alone is not None:
            return board.mark(ax, [e for e in solutions[alone] if e in self.titles], colour(alone))
        if self.streets is not None:
            self.streets.show(ax, solutions)
            return None
        for i, Y in enumerate(solutions):
            for e in filter(self.titles.__contains__, Y):
                holders.setdefault(e, []).append(i)
        if holders and isinstance(board, GraphBoard):
            lanes(board, ax, holders)
        elif holders and isinstance(board, BoxBoard):
            stripes(board, ax, holders)
        return None

    def strike(self, ax: Axes, banned: Sequence[Any]) -> None:
        """Dashed, and with a cross that leaves a box's name free."""
        board = self.board
        if not banned:
            return
        board.mark(ax, banned, BAD, 0.6, dashed=True)
        places = np.array([board.centre(e) for e in banned])
        if isinstance(board, BoxBoard):
            places = np.array([(x + dx, y) for x, y, dx, _ in map(board.boxes.__getitem__, banned)])
        style: Any = {"ms": 10, "mfc": BAD, "mec": PAPER, "zorder": ON_TOP + 2, "clip_on": False}
        ax.plot(*places.T, "X", **style)


def tiles(titles: Mapping[Any, str]) -> TileBoard:
    """The longer the names, the wider."""
    longest = np.clip(max(map(len, titles.values()), default=0), 6, 24)
    return TileBoard(titles, max(round((8 * len(titles) / longest) ** 0.5), 1))


def trip(G: Any, ends: tuple[Any, ...]) -> Geometry:
    source, target = ends
    return Geometry(G, trip=(source, target))


def lanes(board: GraphBoard, ax: Axes, holders: dict[Any, list[int]]) -> None:
    lane = min(BUNDLE / max(map(len, holders.values())), board.stroke(ax) * 100 / 72)
    lines, colours, back = [], [], ax.transData.inverted().transform
    for e, places in holders.items():
        line = ax.transData.transform(board.lines[e])
        ahead = np.gradient(line, axis=0)
        aside = ahead[:, ::-1] * (1, -1) / np.maximum(np.hypot(*ahead.T), 1e-9)[:, None]
        for j, i in enumerate(places):
            lines.append(back(line + aside * SHARPNESS * lane * (j - (len(places) - 1) / 2)))
            colours.append(colour(i))
    drawn = LineCollection(lines, colors=colours, linewidths=0.66 * lane, zorder=2)
    ax.add_collection(drawn, autolim=False)
    if board.directed:
        board.arrowheads(ax, [board.lines[e] for e in holders], INK, 9)


def stripes(board: BoxBoard, ax: Axes, holders: dict[Any, list[int]]) -> None:
    shapes, colours, pixel = [], list[str](), 1 / board.scale(ax)[0]
    for e, places in holders.items():
        for x, y, across, up in board.shapes([e]):
            left, right = x + pixel, x + max(across - pixel, 4 * pixel)
            sides = pairwise(np.linspace(y, y + up, len(places) + 1))
            shapes += [[(left, a), (right, a), (right, b), (left, b)] for a, b in sides]
            colours += map(colour, places)
    fills = [to_rgba(hue, 0.55) for hue in colours]
    ax.add_collection(PolyCollection(shapes, facecolors=fills, edgecolors="none"), autolim=False)
