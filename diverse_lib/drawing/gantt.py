"""Intervals as a Gantt chart."""

import datetime as dt
import heapq
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from .board import Board, BoxBoard
from .canvas import Box, room, text
from .fonts import label
from .palette import FAINT, MUTED, PAPER
from .timeline import Span, Timeline, coordinate, day, moment, whole_hours
from .titles import fitted, width

RULER = 16  # The pixels beneath the lanes.
LANE = 28  # The pixels of a lane with room for two lines of a title.
MAX_BARS = 14  # Bars of the usual length across a picture, if each is to show its title.


class GanttBoard(BoxBoard):
    """Each interval is a bar in the first lane where it fits, or in a lane of its own.

    Bars share a lane where they touch only if they are times, which are half-open by default.
    With a `row_length`, the axis goes on in a new row after a long gap, as a timetable's days do.
    """

    aspect = 2.6

    def __init__(
        self, intervals: Mapping[Any, Any], own_lanes: bool = False, row_length: float = np.inf
    ) -> None:
        self.intervals, self.own_lanes = intervals, own_lanes
        self.values = {coordinate(v): v for span in intervals.values() for v in span[:2]}
        spans = {e: (coordinate(span[0]), coordinate(span[1])) for e, span in intervals.items()}
        some = next(iter(self.values.values()), 0)
        dated = isinstance(some, dt.datetime | np.datetime64)
        self.half_open = dated or isinstance(
            some, dt.date | dt.time | dt.timedelta | np.timedelta64
        )
        self.axis = Timeline(spans.values(), dated, shorten=not own_lanes)
        self.rows = self.break_rows(row_length)
        self.left = self.rows[0][0]
        self.length = max(end - start for start, end in self.rows) or 1.0
        placed = self.axis.place(np.reshape(list(spans.values()), (-1, 2))).tolist()
        self.pieces: dict[Any, list[Box]] = {
            e: [] for e in spans
        }  # More than one past a row's end.
        self.floors: list[float] = []  # Where each row's lanes end.
        top = 0.0
        for left, right in self.rows:
            inside = {
                e: (max(start, left), min(end, right))
                for e, (start, end) in zip(spans, placed)
                if start < right and end > left or left <= start == end <= right
            }
            lanes = self.pack(inside)
            for e, (start, end) in inside.items():
                across = max(end - start, self.length / 400)
                self.pieces[e].append(
                    (start - left + self.left, top + lanes[e] + 0.12, across, 0.76)
                )
            self.floors.append(top + max(lanes.values(), default=0) + 1)
            top = self.floors[-1] + (RULER + 8) / LANE
        self.boxes = {e: max(boxes, key=lambda box: box[2]) for e, boxes in self.pieces.items()}
        self.lanes = self.floors[-1]

    def break_rows(self, row_length: float) -> list[Span]:
        """The parts of the axis that make the rows. Each starts with a stretch."""
        places = self.axis.places
        cuts = [places[0]]
        for start, end in zip(places[3::2], places[4::2]):
            if end - cuts[-1] > row_length:
                cuts.append(start)
        return list(zip(cuts, [*(cut - self.axis.gap / 2 for cut in cuts[1:]), places[-1]]))

    def pack(self, spans: Mapping[Any, Span]) -> dict[Any, int]:
        """A lane for each."""
        if self.own_lanes:
            return {e: lane for lane, e in enumerate(spans)}
        lanes: dict[Any, int] = {}
        busy: list[tuple[float, bool, int]] = []  # The end, whether it is held, and the lane.
        idle: list[int] = []
        for e, (start, end) in sorted(spans.items(), key=lambda item: item[1][0]):
            while busy and busy[0][:2] < (start, True):
                heapq.heappush(idle, heapq.heappop(busy)[2])
            lanes[e] = heapq.heappop(idle) if idle else len(busy)
            heapq.heappush(busy, (end, start == end or not self.half_open, lanes[e]))
        return lanes

    def enlarged(self, most: float) -> tuple[Board, float] | None:
        """In rows, if the titles need that: a row for each day, or else for as few as can be."""
        named = any(isinstance(e, str) for e in self.boxes)
        if not named and len(self.boxes) <= 2 * MAX_BARS:
            return None
        board, row_length = self, MAX_BARS * self.axis.usual or self.length / 8
        while row_length < self.length and len(self.boxes) * LANE <= 50 * most:
            wrapped = GanttBoard(self.intervals, row_length=row_length)
            if wrapped.lanes * LANE + RULER <= most:
                board = wrapped
                break
            row_length *= 1.5
        return board, min(board.lanes * LANE + RULER, most)

    def shapes(self, elements: Iterable[Any]) -> list[Box]:
        return [box for e in elements for box in self.pieces[e]]

    def base(self, ax: Axes, labels: bool = False) -> None:
        up = room(ax)[1]
        ruled = up >= 40
        ax.set_xlim(self.left - self.length / 60, self.left + self.length * 61 / 60)
        ax.set_ylim(self.lanes * up / (up - RULER) if ruled else self.lanes, 0)
        apart = self.axis.usual / self.length * room(ax)[0] >= 5  # Room for a line between bars.
        edges: Any = {"edgecolors": PAPER if apart else "none", "linewidths": 0.6}
        self.rectangles(ax, self.boxes, facecolors=to_rgba(FAINT, 0.6), **edges)
        self.spot(ax, self.boxes)
        if ruled:
            for row, floor in zip(self.rows, self.floors):
                self.ruler(ax, row, floor)
        if labels:
            self.names(ax)

    def ruler(self, ax: Axes, row: Span, floor: float) -> None:
        """A line that breaks where the axis is shortened, and as many times as stay apart."""
        across, up = self.scale(ax)
        shift = self.left - row[0]
        stretches = [s for s in self.axis.stretches if row[0] <= self.axis.place(s[0]) <= row[1]]
        ends = self.axis.place(stretches) + shift
        ax.hlines([floor] * len(ends), *ends.T, color=FAINT, linewidth=1, zorder=0)
        low, high = np.array(ax.get_xlim()) * across
        taken: list[Span] = []
        ticks = []
        for at, words, side in self.ticks(stretches, across):
            x, wide = float(self.axis.place(at)) + shift, width(words, 8)
            start = x * across - wide * {"left": 0, "center": 0.5, "right": 1}[side]
            free = all(start > b + 8 or start + wide < a - 8 for a, b in taken)
            if free and low <= start and start + wide <= high:
                taken.append((start, start + wide))
                ticks.append(x)
                text(ax, x, floor + 9 / up, words, 8, ha=side, color=MUTED, zorder=1)
        if len(ticks) > 2:
            ax.vlines(ticks, floor, floor + 3 / up, color=MUTED, linewidth=0.6, zorder=0)

    def ticks(self, stretches: list[Span], across: float) -> Iterator[tuple[float, str, str]]:
        """Coordinates with their words and alignment, the most wanted first."""
        named = [(a, b, self.values.get(a, a), self.values.get(b, b)) for a, b in stretches]
        for a, b, first, _ in named:
            cramped = len(named) > 1 and (b - a) * across < width(moment(first), 8)
            yield a, day(first) if cramped and _has_clock(first) else moment(first), "left"
        for _, b, first, last in named:
            same_day = _has_clock(first) and first.date() == last.date()
            yield b, moment(last.time() if same_day else last), "right"
        for a, b, first, last in named:
            if _has_clock(first) and (b - a) * across > 100:
                for hour in whole_hours(first, last):
                    yield coordinate(hour), moment(hour.time()), "center"

    def names(self, ax: Axes) -> None:
        across, up = self.scale(ax)
        size = 8 if self.axis.usual * across >= 70 else 6.5
        lines = int((0.76 * up + 1) / (1.5 * size))
        for i, (element, box) in enumerate(self.boxes.items()):
            wide = box[2] * across - 3
            if lines and wide >= 6 and (words := fitted(label(element, i), size, wide, lines)):
                text(ax, *self.centre(element), words, size, label=str(element), linespacing=1.05)


def _has_clock(value: Any) -> bool:
    return isinstance(value, dt.datetime)
