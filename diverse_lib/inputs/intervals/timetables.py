"""Intervals from a table: one a row."""

from datetime import date, datetime, time, timedelta
from typing import Any, NamedTuple

from ...support.checks import brief
from ...support.errors import DiverseError
from ..files.numerals import Numbers, readings
from ..files.tables import Columns, Table, named, read_table
from ..files.text import Source
from .axes import warn_of_other_axes
from .columns import is_bed, is_header, roles_of
from .moments import DAY_ONE, Moment, clock, days, duration, moments, on_day, timetable_day, unit_in
from .numeric import AS_DATE, are_numbers, is_day_count, numeric_pairs


class Entry(NamedTuple):
    """One interval, as a table or a calendar gives it."""

    line: int
    name: str
    start: Any
    end: Any
    weight: float | None = None


def parse_timetable(
    source: Source, columns: Columns, dayfirst: bool | None, decimal: str | None
) -> list[Entry]:
    table = read_table(source, columns, is_header)
    roles = roles_of(table, columns)
    numeric = [roles[role] for role in ("start", "end", "duration", "weight") if role in roles]
    numbers = Numbers(table, numeric, decimal)
    cells = {role: table.column(i) for role, i in roles.items()}
    if "day" not in roles and are_numbers(cells["start"]):
        pairs = numeric_pairs(table, roles, numbers)
    else:
        pairs = Times(table, roles, cells, numbers, dayfirst).pairs()
    names = cells.get("name") or [f"interval {n}" for n in range(1, len(pairs) + 1)]
    if names[-1].casefold().strip(":") in ("total", "totals", "sum", "grand total"):
        source.warn(
            table.rows[-1].line,
            f"{names[-1]!r} was read as an interval. If it sums the rows above, remove it.",
        )
    if is_bed(table) and {start for start, _ in pairs} & {end for _, end in pairs}:
        source.warn(
            table.rows[0].line,
            "BED intervals do not hold their end, and some of these touch. Pass closed=False to "
            "Schedules, or they clash.",
        )
    warn_of_other_axes(table, roles, columns, pairs[0][0])
    weights = weights_of(table, numbers, roles.get("weight"), "weight" in columns)
    return [
        Entry(row.line, name, start, end, weight)
        for row, name, (start, end), weight in zip(table.rows, names, pairs, weights)
    ]


def weights_of(table: Table, numbers: Numbers, column: int | None, chosen: bool) -> list[Any]:
    """A flaw is an error in a column meant as weights, and a warning in one only guessed at."""
    if column is not None:
        name, cells = table.header.cells[column] if table.header else column, table.column(column)
        meant = chosen or named([str(name)], "weight weights") and any(map(readings, cells))
        try:
            weights = [1 if w is None else w for w in numbers.weights(column)]
            if "" in cells and any(cells):
                line = table.rows[cells.index("")].line
                table.source.warn(line, "this row has no weight, so it counts as 1.")
            if meant or any(weights):
                return weights
            raise table.error(0, "every weight would be 0, so no difference would count.")
        except DiverseError as error:
            if meant:
                raise
            table.source.excuse(error, f"The column {name!r} is not read as weights.")
    return [None] * len(table.rows)


class Times:
    """Reads the dates and times of a table. 03/04/2026 is settled by the other dates, if at all."""

    def __init__(
        self,
        table: Table,
        roles: dict[str, int],
        cells: dict[str, list[str]],
        numbers: Numbers,
        dayfirst: bool | None,
    ) -> None:
        self.table, self.cells, self.numbers, self.dayfirst = table, cells, numbers, dayfirst
        dated = (cells.get(role, []) for role in ("day", "end_day", "start", "end"))
        self.found = {cell: moments(cell) for cell in dict.fromkeys(c for x in dated for c in x)}
        for cell, found in self.found.items():
            if self.dayfirst is None and len(found) == 1:
                self.dayfirst = next(iter(found))
                self.witness = f"{cell!r} shows"
        if dayfirst is not None:
            self.witness = "dayfirst= says"
        self.unit = None
        if table.header and "duration" in roles:
            self.unit = unit_in(table.header.cells[roles["duration"]])

    def pairs(self) -> list[tuple[Any, Any]]:
        pairs = []
        for i in range(len(self.table.rows)):
            try:
                pairs.append(self.pair(i))
            except OverflowError:
                raise self.table.error(i, "this ends after the year 9999. Correct it.") from None
        return pairs

    def pair(self, i: int) -> tuple[Moment, Moment]:
        day, end_day = self.day(i, "day"), self.day(i, "end_day")
        if day and not self.cell(i, "start") and not self.cell(i, "end"):
            return day, (end_day or day) + timedelta(1)  # An all-day entry among timed ones.
        start = self.moment(i, "start")
        if isinstance(start, time) and "day" in self.cells:
            start = on_day(day or self.table.missing(i, "day"), start)
        if not self.cell(i, "end") and "duration" in self.cells:
            return start, self.after(i, start)
        end = self.moment(i, "end")
        if isinstance(end, time):
            midnight = on_day(start, time()) if isinstance(start, date) else time()
            if end == time() and not end_day and start != midnight:
                end = time.max  # 22:00 to 0:00 ends at midnight.
            if isinstance(start, date):
                end = on_day(end_day or start, end)
                end = end.replace(tzinfo=end.tzinfo or getattr(start, "tzinfo", None))
        return start, end

    def cell(self, i: int, role: str) -> str:
        return self.cells[role][i] if role in self.cells else ""

    def day(self, i: int, role: str) -> date | None:
        if not (cell := self.cell(i, role)):
            return None
        if day := timetable_day(cell):
            return day
        if (
            len(cell) == 8
            and cell.isdecimal()
            and (found := days(f"{cell[:4]}-{cell[4:6]}-{cell[6:]}"))
        ):
            return found[True]
        value = self.moment(i, role)
        if isinstance(value, time):
            raise self.table.error(i, f"the day {cell!r} is no date. Write it as 2026-04-03.")
        return value.date() if isinstance(value, datetime) else value

    def moment(self, i: int, role: str) -> Moment:
        cell = self.cell(i, role) or self.table.missing(i, role)
        found = self.found[cell]
        if not found and cell.isdecimal() and (at := clock(f"{cell[:-2]}:{cell[-2:]}")):
            return at  # 0930
        if not found:
            way_out = "Write it as 2026-04-03, 9:30 or 2026-04-03 9:30."
            if role == "day":
                way_out = "Give each row one day, as 2026-04-03 or Monday."
            if any(map(is_day_count, readings(cell).values())):
                way_out = AS_DATE
            raise self.table.error(
                i, f"the {role} {brief(cell)} is not a date or a time. {way_out}"
            )
        if self.dayfirst is None and found[True] != found[False]:
            raise self.table.error(
                i,
                f"{cell!r} could be {found[True]:%d %B} or {found[False]:%d %B}. Pass "
                "dayfirst=True for the first or dayfirst=False for the second.",
            )
        if (order := self.dayfirst is not False) not in found:
            raise self.table.error(
                i,
                f"{self.witness} that the {'day' if order else 'month'} comes first, but "
                f"{cell!r} does not fit that. Write every date in one order.",
            )
        return found[order]

    def after(self, i: int, start: Moment) -> Moment:
        """The end of a row that gives a duration."""
        cell = self.cell(i, "duration") or self.table.missing(i, "duration")
        length = duration(cell)
        if length is None and self.unit:
            length = self.unit * self.numbers.value(i, cell, "duration")
        if length is None:
            raise self.table.error(
                i,
                f"the duration {brief(cell)} has no unit that is known. "
                'Write 90 min or 1:30, or call the column "duration (min)".',
            )
        if isinstance(start, time):
            end = on_day(DAY_ONE, start) + length
            if end.replace(tzinfo=None) == on_day(DAY_ONE, time.max):
                return time.max
            if end.date() != DAY_ONE:
                raise self.table.error(i, "this runs past midnight. Add a date column.")
            return end.timetz()
        if not isinstance(start, datetime) and length % timedelta(1):
            return on_day(start, time()) + length
        return start + length
