"""The reader fills Lemma 25's table cell by cell, and drags the intervals beneath it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...drawing.board import DASHES
from ...drawing.canvas import boxes, objection
from ...drawing.palette import BAD, GLOW
from ...drawing.words import listing
from ..activity import Move, Refusal, Rules
from .lanes import entry, interval
from .sheet import Cell, R, Sheet
from .sheet_board import DAY, SheetBoard, cell_name

EMPTY = "Empty the table"


class State(NamedTuple):
    sheet: Sheet
    news: str = ""
    filled: Cell | None = None  # By the last move.
    changed: tuple[Cell, ...] = ()  # By the last drag.
    shown: bool = False  # Whether the algorithm filled that cell.


class Filling(Rules[State]):
    goal = "Fill every cell with the greatest gain that it can have."
    actions = (EMPTY,)

    def __init__(self, intervals: Mapping[int, tuple[int, int, int]]) -> None:
        self.board = SheetBoard(len(intervals))
        self.picture, self.start = self.board.picture, State(Sheet(intervals))

    def paint(self, state: State) -> None:
        board, sheet = self.board, state.sheet
        board.intervals(sheet)
        board.values(sheet)
        if state.filled and state.shown:
            q, p = state.filled
            board.focus(sheet, state.filled)
            board.clashing(sheet, range(sheet.b[p] + 1, p))
            if p in (Y := sheet.schedule(state.filled)):
                board.chosen(sheet, Y)
            for source in (q, p - 1), (q - 1, sheet.b[p]):
                board.choice(source, state.filled)
        elif sheet.due:
            board.focus(sheet, sheet.due)
            if state.filled:
                board.arrow(sheet.sources[state.filled], state.filled)
                board.chosen(sheet, sheet.schedule(state.filled))
        else:
            boxes(board.table, state.changed, facecolors=GLOW, edgecolors="none", zorder=0.9)
            board.traceback(sheet)

    def move(self, state: State, move: Move) -> State:
        sheet = state.sheet
        if move.element == EMPTY:
            return State(Sheet(sheet.intervals)) if sheet.sources else state
        if move.to is not None:
            return self.dragged(state, move.element, move.to[0])
        source = move.element
        if source in sheet.short and sheet.due is None:
            kept = sheet.cells[: sheet.cells.index(source)]
            return State(Sheet(sheet.intervals, {c: sheet.sources[c] for c in kept}))
        if sheet.due is None:
            reason = f"The table is full. Drag an interval, or press {EMPTY}."
            raise self.refusal(sheet, source, reason, "full")
        cell = q, p = sheet.due
        self.check(sheet, source, cell)
        after = sheet.built(cell, source)
        if source[0] == q:
            news = f"You leave {interval(p)} and keep {entry(after.value(cell))}."
        else:
            news = f"You take {interval(p)}: {sum_for(sheet, source, p)}."
        if cell in after.short:
            news += " That is allowed, but the cell can hold more."
        return State(after, news, cell)

    def check(self, sheet: Sheet, source: Cell, cell: Cell) -> None:
        """Refuse unless every schedule that `source` stands for leads to one for `cell`."""
        (size, row), (q, p), name = source, cell, interval(cell[1])
        clash = range(sheet.b[p] + 1, min(row, p - 1) + 1)
        if sheet.is_empty(source):
            reason = f"That cell is still empty. Click a filled one, above row {p}, to build on."
            raise self.refusal(sheet, source, reason, "empty")
        if size not in (q, q - 1):
            reason = f"Column {size} has schedules of size {size}. With {name} or without it, "
            raise self.refusal(sheet, source, f"{reason}that does not make {q}.", "wrong size")
        if not size:  # Every row of column 0 is the empty schedule.
            return
        if row >= p:
            reason = f"Row {row} may hold {name} already. Build on a row above row {p}."
            raise self.refusal(sheet, source, reason, f"may hold {name}")
        if size < q and clash:
            reason = (
                f"Row {row} may use {interval(row)}, which is not over when {name} starts, and a "
                f"cell keeps only a total. To take {name}, go up to a row that is sure to fit."
            )
            raise self.refusal(sheet, source, reason, f"{interval(row)} overlaps {name}", clash)
        if source not in sheet.sources:
            reason = f"−∞ says that {cell_name(source)} has no schedule to build on."
            raise self.refusal(sheet, source, reason, "no schedule")

    def refusal(
        self, sheet: Sheet, cell: Cell, reason: str, words: str, clash: range = range(0)
    ) -> Refusal:
        def draw() -> None:
            self.board.clashing(sheet, clash)
            boxes(self.board.table, [cell], edgecolors=BAD, linestyles=[DASHES], linewidths=2)
            x = sheet.rows[clash[-1]][1] if clash else DAY - 2.2
            objection(self.board.day, (x, 0.75), words)

        return Refusal(reason, draw)

    def dragged(self, state: State, key: int, centre: float) -> State:
        sheet = state.sheet
        old, end, _ = sheet.intervals[key]
        length, p = end - old, sheet.order.index(key) + 1
        start = min(max(round(centre - length / 2), 0), DAY - length)  # The day's ends are walls.
        if start == old:
            return state
        after = sheet.moved(key, start)
        now = after.order.index(key) + 1
        news = f"{interval(p)} now runs from {start} to {start + length}"
        news += f", so by its end it is {interval(now)}." if now != p else "."
        if not sheet.is_solved:
            lost = len(sheet.sources) > len(after.sources)
            return State(after, news + " Rows that may change are empty again." * lost)
        cells = self.board.cells
        changed = tuple(cell for cell in cells if sheet.best[cell] != after.best[cell])
        news += " The yellow cells have changed." if changed else " No cell has changed."
        return State(after, news, changed=changed)

    def sentence(self, state: State) -> str:
        if state.shown:
            return state.news
        return f"{state.news} {self.standing(state)}".strip()

    def standing(self, state: State) -> str:
        sheet = state.sheet
        if sheet.due:
            return "" if state.news else f"The next cell to fill is {cell_name(sheet.due)}."
        if sheet.short:
            return "A dashed cell could hold more."
        if sheet.last not in sheet.sources:
            return f"No {R} intervals fit together, so the last cell is −∞."
        chosen = listing([*map(interval, sheet.schedule(sheet.last))])
        return f"The way back from the last cell takes {chosen}: {entry(sheet.value(sheet.last))}."

    def hint(self, state: State) -> str:
        sheet = state.sheet
        if state.shown:
            return ""
        if state.filled in sheet.short and sheet.due:
            return "Undo, or go on and see the cost."
        if sheet.due:
            q, p = sheet.due
            click = f"For {cell_name(sheet.due)}, click" if state.news else "Click"
            return (
                f"{click} the cell to build on: in column {q - 1} to take {interval(p)}, or in "
                f"column {q} to leave it."
            )
        if sheet.short:
            return "Click the first one to fill it again."
        if sheet.last not in sheet.sources:
            return "Drag them apart."
        has_just_dragged = state.news and not state.filled
        return "" if has_just_dragged else "Now drag an interval."

    def scores(self, state: State) -> tuple[str, str]:
        sheet = state.sheet
        right, gain = len(sheet.sources) - len(sheet.short), entry(sheet.value(sheet.last))
        mine = f"You: {right} right" + ("" if sheet.due else f", last cell {gain}")
        return (
            mine,
            f"Algorithm: {len(sheet.cells)} right, last cell {entry(sheet.best[sheet.last])}",
        )

    def reached(self, state: State) -> bool:
        return state.sheet.is_solved

    def show_me(self, state: State) -> Iterator[State]:
        sheet = state.sheet
        for cell in sheet.cells:
            if sheet.is_empty(cell) or cell in sheet.short:
                (q, p), again = cell, "Once more: " * (cell in sheet.sources)
                leave = entry(sheet.value((q, p - 1)))
                take = sum_for(sheet, (q - 1, sheet.b[p]), p)
                sheet = sheet.by_recurrence(cell)
                news = f"{again}Leaving {interval(p)} keeps {leave}. Taking it, on row b({p}) = "
                news += f"{sheet.b[p]}, gives {take}. So {cell_name(cell)} = "
                yield State(sheet, f"{news}{entry(sheet.value(cell))}.", cell, shown=True)
        yield State(sheet)


def sum_for(sheet: Sheet, source: Cell, p: int) -> str:
    """The sum for taking interval p on top of a cell."""
    rest, gain = sheet.value(source), sheet.rows[p][2]
    return f"{entry(rest)} {'−' if gain < 0 else '+'} {abs(gain)} = {entry(rest + gain)}"
