"""From rows to a table: where the header is, and which column plays which role."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NoReturn

from ...support.checks import brief
from ...support.errors import DiverseError
from .formats import is_markup
from .rows import MOST_CELLS, Row, rows_of, separator_of
from .text import Source

MOST_TITLE_ROWS = 20
MOST_COLUMNS = 20_000

#: The caller's choice for a role: a name in the header, a position from 0, or None for no column.
Columns = Mapping[str, str | int | None]


@dataclass
class Table:
    source: Source
    separator: str
    header: Row | None
    rows: list[Row]

    @property
    def width(self) -> int:
        return len((self.header or self.rows[0]).cells)

    def column(self, i: int) -> list[str]:
        return [row.cells[i] if i < len(row.cells) else "" for row in self.rows]

    def required(self, i: int, what: str) -> list[str]:
        """A column in which no cell may be empty."""
        cells = self.column(i)
        if "" in cells:
            self.missing(cells.index(""), what)
        return cells

    def missing(self, index: int, what: str) -> NoReturn:
        raise self.error(
            index,
            f"the row {brief(self.rows[index].cells)} has no {what}. "
            'Fill it in, or start the line with "# " to leave it out.',
        )

    def error(self, index: int, message: str) -> DiverseError:
        return self.source.error(self.rows[index].line, message)

    def promote_header(self) -> None:
        """Take the first row as the header."""
        self.header = self.rows.pop(0)

    def chosen(self, columns: Columns) -> dict[str, int | None]:
        """The position of each column that the caller chose."""
        found: dict[str, int | None] = {}
        first = self.header or self.rows[0]
        names = self.header.cells if self.header else []
        for role, wanted in columns.items():
            if isinstance(wanted, str):
                places = [i for i, name in enumerate(names) if name == wanted]
                places = places or [i for i, name in enumerate(names) if same(name, wanted)]
            else:
                places = [i for i in range(self.width) if i == wanted]
            if wanted is not None and len(places) != 1:
                raise self.source.error(
                    first.line,
                    f"{'several columns match' if places else 'there is no column'} {wanted!r} in "
                    f"{brief(first.cells)}. Give columns= a name from the header, or a position "
                    "counted from 0.",
                )
            found[role] = places[0] if places else None
        return found

    def check_width(self) -> None:
        """Refuse a row with cells that belong to no column."""
        width = self.width
        self.source.limit(width, MOST_COLUMNS, "columns", "Put each row on a line of its own.")
        self.source.limit(width * len(self.rows), MOST_CELLS, "cells", "Remove unused columns.")
        for row in self.rows:
            if len(row.cells) > width and any(row.cells[width:]):
                raise self.source.error(
                    row.line,
                    f"{len(row.cells)} cells, but line {(self.header or self.rows[0]).line} has "
                    f"{width}: {brief(row.cells)}. Put quotes round a cell that holds "
                    f"{'a space' if self.separator == ' ' else repr(self.separator)}.",
                )


def plain(name: str) -> str:
    """A column name without case, punctuation or a unit in brackets."""
    return re.sub(r"\([^()]*\)|\[[^][]*\]|[\W_]", "", name[:100].casefold())


def same(name: str, wanted: str) -> bool:
    return name.casefold().split() == wanted.casefold().split()


def named(cells: Sequence[str], names: str) -> list[int]:
    """The positions of the cells that have one of these usual names, best name first."""
    keys = [plain(cell) for cell in cells]
    return [
        i for name in names.split() if name in keys for i, key in enumerate(keys) if key == name
    ]


def checked_columns(columns: Columns | None, roles: Sequence[str]) -> Columns:
    columns = {} if columns is None else columns
    if not isinstance(columns, Mapping):
        raise DiverseError(f"columns must be a mapping such as a dict, not {brief(columns)}.")
    for role, wanted in columns.items():
        if role not in roles:
            raise DiverseError(f"The keys of columns are {', '.join(roles)}, not {brief(role)}.")
        if wanted is not None and type(wanted) not in (str, int):
            raise DiverseError(f"columns[{role!r}] is a name or a position, not {brief(wanted)}.")
    return columns


def read_table(source: Source, columns: Columns, usual: Callable[[list[str]], bool]) -> Table:
    """The table under the first row that has the caller's column names, or else `usual` ones."""
    source.refuse_other_formats()
    if is_markup(source.text):
        raise source.error(
            1, "this is XML or GML, and no table. Save it as CSV, or give a graph to read_graph."
        )
    wanted = [name for name in columns.values() if isinstance(name, str)]

    def is_header(cells: list[str]) -> bool:
        if wanted:
            return len(cells) > 1 and any(same(cell, name) for cell in cells for name in wanted)
        return len(cells) > 1 and usual(cells)

    separator = separator_of(source, is_header)
    every = list(rows_of(source, separator))
    rows = [row for row in every if not row.mark]
    header = header_among(rows[:MOST_TITLE_ROWS], is_header)
    first = header or next((row for row in rows if row.filled > 1), None)
    if first is None:
        raise source.error(
            (rows or every or [Row(1, [])])[0].line,
            "no row has two cells. Separate them with commas, semicolons, tabs or spaces.",
        )
    above = every[: every.index(first)]
    if header is None and above and above[-1].mark:  # A header written as a comment.
        last = above[-1]
        header = last if len(last.cells) == len(first.cells) and is_header(last.cells) else None
    titles = [row for row in above if not row.mark]
    if doubtful := [row for row in titles if not header or row.filled >= header.filled]:
        source.warn(
            doubtful[0].line,
            f"{brief(doubtful[0].cells)} was taken as a title, and the table as starting on line "
            f'{first.line}. Start a title with "# " to say so.',
        )
    below = (
        row for row in every if row is not header and row.line > (titles or [Row(0, [])])[-1].line
    )
    body = [
        row for row in below if not header or row.line > header.line and row.cells != header.cells
    ]
    return Table(source, separator, header, without_comments(source, separator, first, body))


def header_among(rows: list[Row], is_header: Callable[[list[str]], bool]) -> Row | None:
    """The first row with column names, unless the table has plainly begun above it."""
    header = next((row for row in rows if is_header(row.cells)), None)
    if header is None:
        return None
    full = [row for row in rows if row is not header and row.filled >= header.filled]
    for row in full:
        elsewhere = {cell for other in full if other is not row for cell in other.cells[:2]}
        if row.line < header.line and elsewhere.intersection(filter(None, row.cells[:2])):
            return None
    return header


def without_comments(source: Source, separator: str, first: Row, rows: list[Row]) -> list[Row]:
    """`# text` is a comment. `#1 seed,Ann,3` is shaped like a row, and is kept as one."""
    kept, doubtful = [], []
    for row in rows:
        if not row.mark:
            kept.append(row)
        elif separator != " " and row.mark[-1] != " " and len(row.cells) == len(first.cells):
            doubtful.append(Row(row.line, [row.mark + row.cells[0], *row.cells[1:]]))
            kept.append(doubtful[-1])
    for row in islice(doubtful, 1):
        source.warn(
            row.line,
            f'{brief(row.cells)} was read as a row. Start a comment with "# ".',
        )
    if not kept:
        raise source.error(first.line, "there are no rows under the header. Add some.")
    return kept
