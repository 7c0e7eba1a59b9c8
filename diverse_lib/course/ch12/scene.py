"""The playground's picture: one large panel, a row for each solution, and their distances."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from ...drawing.canvas import WIDTH, Picture, boxes, heading, objection, panel, room, text
from ...drawing.controls import add_button
from ...drawing.distances import distance_axes, show_distances
from ...drawing.film import Film
from ...drawing.palette import BAD, INK, MUTED, colour, name
from ...drawing.spots import tell
from ...drawing.words import listing
from ...framework.diversity import reweight
from ...framework.problem import Problem
from ..player import Reel
from .ground import LOW, Ground
from .shots import Shot, merit

ROW = 24  # Pixels, at most.
SHOW, KEEP = (4, 50), (-58, -4)  # The left and right ends of a row's two buttons.


@dataclass(frozen=True)
class Button:
    """To "show" or to "keep" the solution in a place. With no place, to show them all."""

    verb: str
    place: int | None = None

    def __str__(self) -> str:
        if self.place is None:
            return "Show all"
        return f"{self.verb.capitalize()} {name(self.place)}"


class Scene:
    """What never changes is drawn once. `film` then shows any `shots`."""

    def __init__(self, ground: Ground, k: int) -> None:
        self.ground, self.k, self.shots = ground, k, list[Shot]()
        side = 250 if k <= 6 else 330
        board, height = ground.board, ground.height
        words = f"Left: {ground.description} Right: the {k} solutions, and their distances."
        self.board, self.picture = board, Picture(words, round(height) + 26)
        self.main = panel(self.picture, (4, 22, WIDTH - side - 14, height))
        board.base(self.main, labels=True)
        self.picture.spots.clear()  # They come again, with their names and to be touched.
        self.touch(ground.titles)
        for column, values in ground.facts.items():
            tell(self.picture, column, values)
        rows = min(ROW * (k + 1), 176)
        self.rows = panel(self.picture, (WIDTH - side, 4, side, rows))
        self.rows.set(xlim=(0, side), ylim=(k - 0.5, -1.5))
        down, across = min(26 * k, LOW - rows - 4), min(62 * k + 20, side - 6)
        self.table = panel(self.picture, (WIDTH - (side + across) / 2, rows + 28, across, down))
        distance_axes(self.table, k)
        heading(self.table, "distances; the least is framed", zorder=1)
        self.reel = Reel(Film(self.picture, [""], lambda step: self.paint(self.shots[step])))

    def film(self, shots: Sequence[Shot]) -> Reel:
        with self.reel.film.lock:
            self.shots, self.reel.film.sentences = list(shots), [shot.sentence for shot in shots]
        return self.reel

    def touch(self, elements: Collection[Any], pressed: Collection[Any] = ()) -> None:
        if elements:
            self.board.spot(
                self.main, elements, touch=True, pressed=pressed, names=self.ground.titles
            )

    def paint(self, shot: Shot) -> None:
        ground, solutions, alone = self.ground, shot.solutions, shot.alone
        if shot.fault and shot.fault[0] in ground.titles:
            self.board.glow(self.main, [shot.fault[0]])
        ground.show(self.main, solutions, alone)
        banned = [e for e in shot.banned if e in ground.titles]
        ground.strike(self.main, banned)
        self.touch(banned, banned)
        words = f"{name(alone)} alone" if alone is not None else "all together"
        words = words if solutions else "no answer"
        heading(self.main, words, INK if alone is None else colour(alone))
        if banned:
            style: Any = {"ha": "left", "va": "bottom", "transform": self.main.transAxes}
            text(self.main, 0.01, 1.01, f"✗ {len(banned)} banned", 9.5, color=BAD, **style)
        tell(self.picture, "banned", dict.fromkeys(banned, "by you"))
        if shot.problem is None:
            return
        self.tell(shot, shot.problem)
        self.list_rows(shot, shot.problem)
        if len(solutions) > 1:
            apart = show_distances(self.table, solutions, shot.problem.weights, shot.new or ())
            least = min(apart.values())
            boxes(self.table, [p for p, d in apart.items() if d == least], edgecolors=INK)
        if shot.fault:
            self.object(*shot.fault)

    def tell(self, shot: Shot, problem: Problem) -> None:
        tell(self.picture, "weight", problem.weights)
        holders: dict[Any, list[str]] = {}
        for i, Y in enumerate(shot.solutions):
            for e in Y:
                holders.setdefault(e, []).append(name(i))
        if shot.new and len(shot.new) == 1 < len(shot.solutions):
            others = [Y for i, Y in enumerate(shot.solutions) if i != shot.new[0]]
            tell(self.picture, "gain", reweight(others, problem.weights))
        tell(self.picture, "in", {e: listing(names) for e, names in holders.items()})

    def list_rows(self, shot: Shot, problem: Problem) -> None:
        ax, width = self.rows, room(self.rows)[0]
        size = min(9.5, room(ax)[1] / (self.k + 1) / 1.9)
        searching = shot.new is not None  # The solutions of a replayed search cannot be kept.

        def button(what: Button, ends: tuple[int, int], label: str, **options: Any) -> None:
            left, right = (x % width for x in ends)
            y = -1 if what.place is None else what.place
            corners = left, y - 0.44, right, y + 0.44
            add_button(ax, what, corners, label, enabled=not searching, **options)

        button(Button("show"), SHOW, "all", colour=MUTED, pressed=shot.alone is None)
        for i, Y in enumerate(shot.solutions):
            alone, kept = shot.alone == i, Y in shot.kept
            show, keep = Button("show", i), Button("keep", i)
            button(show, SHOW, name(i), colour=colour(i), pressed=alone, stand_in=name(i))
            text(ax, SHOW[1] + 10, i + 0.04, merit(problem, Y), size, ha="left")
            if kept:
                button(keep, KEEP, "kept", pressed=True, stand_in="kept")
            else:
                button(keep, KEEP, "keep", colour=MUTED, pressed=False)

    def object(self, culprit: Any, words: str) -> None:
        if isinstance(culprit, Button):
            objection(self.rows, (room(self.rows)[0] / 2, culprit.place or 0), words)
        elif culprit in self.ground.titles:
            objection(self.main, self.board.centre(culprit), words)
