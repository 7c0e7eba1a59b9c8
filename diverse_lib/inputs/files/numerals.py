"""Numbers as people write them: 1234.5, 1,234.5, 1.234,5 and 1 234,5."""

import math
import re
from collections.abc import Iterable

from ...support.checks import brief
from ...support.errors import DiverseError
from .tables import Table

PATTERNS = {
    point: re.compile(
        rf"[+-]?(?=[{point}]?\d)(\d*|[1-9]\d{{0,2}}([{group} '’]\d{{3}})+)([{point}]\d*)?"
        r"([eE][+-]?\d+)?"
    )
    for point, group in (".,", ",.")
}
WAY_OUT = 'Correct it, or pass columns={"weight": None} to read no weights.'
TIDY = str.maketrans("−－．，\xa0\u202f\u2009０１２３４５６７８９", "--.,   0123456789")


def readings(cell: str) -> dict[str, float]:
    """The finite value of a cell under each decimal mark that makes it a number."""
    if len(cell) > 100:
        return {}
    if cell.isdecimal():
        return dict.fromkeys(".,", int(cell))
    cell = cell.translate(TIDY).strip("$€£ ")
    found: dict[str, float] = {}
    for point, pattern in PATTERNS.items():
        if pattern.fullmatch(cell):
            bare = re.sub(rf"[^\deE+{point}-]", "", cell).replace(",", ".")
            value = int(bare) if bare.lstrip("+-").isdecimal() else float(bare)
            if math.isfinite(value):
                found[point] = value
    return found


def marks_shown(cells: Iterable[str]) -> set[str]:
    """The decimal marks of the numbers that can be read in only one way."""
    return {next(iter(found)) for found in map(readings, cells) if len(found) == 1}


class Numbers:
    """Reads a table's numbers. 1,234 is settled by the other numbers, or else by the separator."""

    def __init__(self, table: Table, columns: Iterable[int], decimal: str | None) -> None:
        if decimal not in (None, ".", ","):
            raise DiverseError(f'decimal must be "." or ",", not {brief(decimal)}.')
        self.table, self.stated = table, decimal
        cells = {cell for i in columns for cell in table.column(i) if "." in cell or "," in cell}
        self.shown = marks_shown(cells)

    def value(self, index: int, cell: str, what: str, way_out: str = "Correct it.") -> float:
        found = readings(cell)
        if self.stated:
            found = {point: value for point, value in found.items() if point == self.stated}
        if not found:
            raise self.table.error(index, f"the {what} {brief(cell)} is not a number. {way_out}")
        if len(set(found.values())) == 1:
            return next(iter(found.values()))
        if len(self.shown) == 1:
            return found[next(iter(self.shown))]
        expected = "," if self.table.separator == ";" else "."
        if not self.shown and expected in cell:
            return found[expected]
        raise self.table.error(
            index,
            f"the {what} {cell!r} could be {found['.']} or {found[',']}. "
            'Pass decimal="." for the first or decimal="," for the second.',
        )

    def weights(self, column: int) -> list[float | None]:
        """A column of weights, with None for an empty cell."""
        values = [
            self.value(i, cell, "weight", WAY_OUT) if cell else None
            for i, cell in enumerate(self.table.column(column))
        ]
        for i, value in enumerate(values):
            if value is not None and value < 0:
                raise self.table.error(i, f"the weight {value} is negative. {WAY_OUT}")
        return values
