"""A result's picture: a panel for each solution or one map for all, and each pair's distance."""

import math
from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes

from ..framework.problem import Problem
from ..support.errors import TooLarge
from .appearance import geometry_of, quality_of
from .board import Board, TileBoard
from .canvas import HEADING, WIDTH, Picture, heading, panel, panels, room, text
from .distances import distance_axes, rounded, show_distances
from .gantt import GanttBoard
from .graphs import MAX_PLACED_NODES, GraphBoard, given_places
from .palette import INK, colour, name
from .routes import RouteMap, coordinates, route_style

MAX_PANELS = 120
MAX_SHAPES = 2_500_000  # Elements times panels.
KEY_ROW, BESIDE_MAP = 19, 5  # A row's pixels, and the most routes whose table is beside the map.


def board_for(problem: Problem) -> Board:
    """A graph, a Gantt chart or, where there is no geometry to show, one tile an element."""
    G, ends, intervals, _ = geometry_of(problem)
    if intervals is not None:
        return GanttBoard(intervals)
    if G is not None and (len(G) <= MAX_PLACED_NODES or given_places(G)):
        return GraphBoard(G, ends)
    return TileBoard(tuple(problem.weights))


def show_solution(board: Board, ax: Axes, i: int, solution: frozenset[Any], note: str = "") -> None:
    """The solution in place i, in its own colour, under its name."""
    board.mark(ax, solution, colour(i))
    heading(ax, f"{name(i)} {note}".strip(), colour(i))


def plot_solutions(
    on: Problem | Board, solutions: Sequence[frozenset[Any]], description: str
) -> Picture:
    """A picture that grows downward with the number of solutions."""
    k, trip = len(solutions), geometry_of(on) if isinstance(on, Problem) else None
    places = coordinates(trip.graph) if trip and trip.trip and trip.graph else None
    if (
        k > MAX_PANELS
        or isinstance(on, Problem)
        and not places
        and k * len(on.weights) > MAX_SHAPES
    ):
        raise TooLarge(
            f"A plot shows at most {MAX_PANELS} solutions and {MAX_SHAPES:,} elements over all "
            "its panels. Draw the ones you want from result.solutions."
        )
    if isinstance(on, Problem) and trip and places:
        return plot_routes(on, RouteMap(trip, places), solutions, description)
    board = board_for(on) if isinstance(on, Problem) else on
    most_columns = 2 if board.aspect > 2 else 4 if k <= 12 else 5
    rows = math.ceil(k / most_columns)
    down = min(max(WIDTH / math.ceil(k / rows) / board.aspect, 90), 280) + HEADING
    height = round(rows * down) + 8
    picture = Picture(description, height + (table_size(k)[1] if isinstance(on, Problem) else 0))
    for i, ax in enumerate(panels(picture, k, (0, 4, WIDTH, rows * down), board.aspect)):
        board.base(ax, labels=True)
        show_solution(board, ax, i, solutions[i], quality(on, solutions[i]))
    if isinstance(on, Problem):
        show_pairs(picture, on, solutions, 0, height)
    picture.description += stand_ins(picture.axes[0])
    return picture


def plot_routes(
    problem: Problem, streets: RouteMap, routes: Sequence[frozenset[Any]], description: str
) -> Picture:
    """The map with a key and the distances: to its right for a few routes, or else beneath it."""
    k, extent = len(routes), streets.window(routes)[1]
    beside = k <= BESIDE_MAP
    if beside:
        width, columns = WIDTH - 260, 1
    else:
        width, columns = WIDTH, 4 if quality(problem, routes[0]) else 10
    height = round(min(max(width * extent[1] / extent[0], 300), 520))
    left, top = (width + 10, 16) if beside else (0, height + 8)
    rows = math.ceil(k / columns)
    below = top + rows * KEY_ROW + 10
    picture = Picture(description, max(height + 8, below + table_size(k)[1]))
    streets.base(ax := panel(picture, (4, 4, width - 8, height)), routes)
    streets.show(ax, routes)
    key = panel(picture, (left, top, WIDTH - left, rows * KEY_ROW))
    across = room(key)[0] / columns
    key.set(xlim=(0, room(key)[0]), ylim=(rows - 0.5, -0.5))
    for i, route in enumerate(routes):
        x, y = i % columns * across + 12, i // columns
        key.plot([x, x + 24], [y, y], lw=2.5, **route_style(i))
        words = f"{name(i)} {quality(problem, route)}".strip()
        text(key, x + 32, y, words, 10, ha="left", color=colour(i))
    show_pairs(picture, problem, routes, left, below)
    return picture


def quality(on: Problem | Board, solution: frozenset[Any]) -> str:
    """Such as "cost 12", if solutions differ in how good they are."""
    measured = quality_of(on, solution) if isinstance(on, Problem) else None
    if measured is None:
        return ""
    word, value = measured
    return f"{word} {rounded(value, 5)}"


def table_size(k: int) -> tuple[int, int]:
    """The pixels across and down that the distances take. One pair needs only a line."""
    return min(62 * k, WIDTH - 60), min(22 * k, 420) + 34 if k > 2 else 22 * (k - 1)


def show_pairs(
    picture: Picture, problem: Problem, solutions: Sequence[frozenset[Any]], left: int, top: int
) -> None:
    """The distances, in the middle of the room to the right of `left`."""
    k, (width, height) = len(solutions), table_size(len(solutions))
    if k == 2:
        distance = sum(problem.weights[e] for e in solutions[0] ^ solutions[1])
        words = f"{name(0)} and {name(1)} are {rounded(distance)} apart"
    elif k > 2:
        width = min(width, WIDTH - left - 10)
        ax = panel(picture, ((WIDTH + left - width) / 2, top + 22, width, height - 34))
        distance_axes(ax, k)
        apart = show_distances(ax, solutions, problem.weights)
        i, j = min(apart, key=apart.__getitem__)
        words = f"Distances (closest: {name(i)} and {name(j)})"
        if k > BESIDE_MAP:
            least, most = rounded(apart[i, j]), rounded(max(apart.values()))
            words = f"Distances, from {least} ({name(i)} and {name(j)}) to {most} (darkest)"
    else:
        return
    x, y = (WIDTH + left) / 2 / WIDTH, 1 - (top + 10) / picture.pixels[1]
    picture.text(x, y, words, fontsize=10, color=INK, ha="center", va="center")


def stand_ins(ax: Axes) -> str:
    """A key to the names that were drawn as numbers. A browser has the fonts to show it."""
    names = ((t.get_text(), str(t.get_label())) for t in ax.texts)
    key = [f"{drawn} is {full}" for drawn, full in names if drawn[:1] == "#" != full[:1]]
    return f" [No installed font has these names: {', '.join(key)}.]" if key else ""
