"""An edge list's other cells: the weight and the attributes of each edge."""

import ast
from typing import Any

from ...support.checks import brief
from ...support.errors import DiverseError
from ..files.numerals import Numbers, readings
from ..files.tables import Table, plain
from ..files.text import distinct
from .network import Edge, Network
from .weights import UNWEIGHTED, settle_weights, warn_of_gaps


def is_numeric(table: Table, column: int, most: bool = False) -> bool:
    """Whether all filled cells, or most of them, are numbers."""
    verdicts = [bool(readings(cell)) for cell in table.column(column)[:1000] if cell]
    return any(verdicts) and (2 * sum(verdicts) >= len(verdicts) if most else all(verdicts))


def attributes(
    table: Table, ends: set[int], weight: int | None, numbers: Numbers
) -> list[dict[str, Any]]:
    """Each row's other cells, under their columns' names."""
    if weight is not None and holds_literals(table, weight):
        return [literal(table, i, cell) for i, cell in enumerate(table.column(weight))]
    names = distinct(table.header.cells) if table.header else []
    others = [
        i for i, name in enumerate(names) if i not in ends and name and name.lower() != "weight"
    ]
    numeric = [i for i in others if is_numeric(table, i)]
    values: dict[str, list[Any]] = {}
    for i in others:
        values[names[i]] = cells = [cell or None for cell in table.column(i)]
        try:
            if i in numeric:
                values[names[i]] = [c and numbers.value(j, c, "") for j, c in enumerate(cells)]
        except DiverseError:
            pass  # Not plainly numbers, so the column stays text.
    return [
        {name: column[j] for name, column in values.items() if column[j] is not None}
        for j in range(len(table.rows))
    ]


def add_weights(
    table: Table, edges: list[Edge], column: int, chosen: bool, numbers: Numbers
) -> None:
    """A flaw in a column that is only guessed to be the weight costs a warning."""
    if holds_literals(table, column):
        settle_weights(table.source, Network(edges=edges), {}, numbers.stated)
        return
    name = table.header.cells[column] if table.header else "weight"
    guessed = not chosen and plain(name) not in ("weight", "weights")
    try:
        weights = numbers.weights(column)
    except DiverseError as error:
        if not guessed:
            raise
        table.source.excuse(error, f"It is in {brief(name)}. {UNWEIGHTED}")
        return
    for edge, weight in zip(edges, weights):
        if weight is not None:
            edge.data["weight"] = weight
    if guessed or any(weight is not None for weight in weights):
        warn_of_gaps(table.source, edges, name)
    if guessed and plain(name) == "time" and min(filter(None, weights), default=0) > 10**8:
        table.source.warn(
            edges[0].line,
            f"{brief(name)} was taken as the weight, but looks like a timestamp. "
            f'Pass columns={{"weight": None}} for no weights, or {brief(name)} to keep it.',
        )


def holds_literals(table: Table, column: int) -> bool:
    return table.header is None and table.column(column)[0].startswith("{")


def literal(table: Table, index: int, cell: str) -> dict[str, Any]:
    """The attributes as `networkx.write_edgelist` writes them."""
    try:
        return {str(key): value for key, value in ast.literal_eval(cell or "{}").items()}
    except (ValueError, SyntaxError, TypeError, AttributeError, RecursionError, MemoryError):
        raise table.error(
            index, f"cannot read the attributes {brief(cell)}. Write them as {{'weight': 3}}."
        ) from None
