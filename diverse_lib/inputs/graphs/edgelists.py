"""Edge lists: one edge a row, with or without a header."""

import re

from ...support.checks import brief
from ..files.numerals import Numbers, readings
from ..files.tables import Columns, Table, named, plain, read_table
from ..files.text import Source, distinct
from .cells import add_weights, attributes, is_numeric
from .directions import read_direction_column
from .doubts import DASHES, NO_MATRIX, check_shape, warn_of_lookalikes, warn_of_placeholders
from .network import Edge, Network, Node
from .weights import WEIGHTS, likely_weight

ROLES = ("source", "target", "weight")
NOUN = "(?:node|vertex|city|station|airport|site|stop|point|person|name|id|label){0,2}"
SOURCE = re.compile(f"{NOUN}(source|src|from|origin|start|tail){NOUN}")
TARGET = re.compile(f"{NOUN}(target|tgt|dst|dest|destination|to|end|head){NOUN}")
# These could be the names of nodes, so they are a header only where no other row uses them.
KIND = (
    "(?:left|right|parent|child|first|second|worker|employee|person|student|teacher|tutor|mentor"
    "|mentee|reviewer|paper|task|job|project|shift|course|room|user|item|home|away|name|partner)s?"
)
PAIRS = re.compile(rf"u v|i j|{KIND} {KIND}|(\w{{3,}})[1a] \1[2b]")
WHOLE = re.compile(r"(0|-?[1-9][0-9]*)(\.0+)?")


def parse_edge_list(source: Source, columns: Columns, decimal: str | None) -> Network:
    table = read_table(source, columns, lambda cells: len(usual_ends(cells)) == 2)
    arrows: dict[int, bool] = {}
    if table.header is None and "source" not in columns:
        check_shape(table, columns)
        arrows = without_dashes(table)
        settle_counts(table)
        settle_first_row(table)
    table.check_width()
    roles = roles_of(table, columns)
    u, v, weight = (roles.get(role) for role in ROLES)
    if u is None or v is None or u == v:
        first = table.header or table.rows[0]
        raise source.error(
            first.line,
            f"cannot tell which columns of {brief(first.cells)} hold an edge's two ends. Name "
            'them, as in columns={"source": "home", "target": "away"}, or count them from 0. '
            + NO_MATRIX,
        )
    tails, heads = table.required(u, "source"), table.required(v, "target")
    if all(map(WHOLE.fullmatch, tails + heads)):  # A data frame may write the node 7 as 7.0.
        tails, heads = ([end.partition(".")[0] for end in ends] for ends in (tails, heads))
    others = (i for i in range(table.width) if i not in (u, v))
    numeric = [i for i in others if i == weight or table.header and is_numeric(table, i)]
    numbers = Numbers(table, numeric, decimal)
    rows = zip(table.rows, tails, heads, attributes(table, {u, v}, weight, numbers))
    edges = [Edge(row.line, a, b, data, arrows.get(row.line)) for row, a, b, data in rows]
    if weight is not None:
        add_weights(table, edges, weight, "weight" in columns, numbers)
    read_direction_column(source, edges, table.header.cells if table.header else [])
    ids = dict.fromkeys(end for pair in zip(tails, heads) for end in pair)
    warn_of_lookalikes(source, edges)
    warn_of_placeholders(source, edges)
    header = table.header.line if table.header else 0
    return Network([Node(0, id, {}) for id in ids], edges, header=header)


def without_dashes(table: Table) -> dict[int, bool]:
    """Make two cells of `a -> b`. Gives, for each line, whether it had an arrow."""
    if not DASHES.keys() >= set(table.column(1)):
        return {}
    arrows = {}
    for line, cells, _ in table.rows:
        dash = cells.pop(1)
        arrows[line] = DASHES[dash]
        if dash in ("<-", "←"):
            cells[:2] = reversed(cells[:2])
    return arrows


def settle_counts(table: Table) -> None:
    """Textbooks put the numbers of nodes and edges on a first line of their own."""
    first, rest = table.rows[0], table.rows[1:]
    if first.cells[1:] != [str(len(rest))] or not rest or not first.cells[0].isdecimal():
        return
    counts = "the numbers of nodes and edges"
    if all(len(row.cells) == 3 for row in rest):
        table.source.warn(table.rows.pop(0).line, f"{brief(first.cells)} was taken as {counts}.")
    elif first.cells[0] == str(len({cell for row in rest for cell in row.cells})):
        table.source.warn(
            first.line,
            f'{brief(first.cells)} was read as an edge. If it is {counts}, start it with "# ".',
        )


def usual_ends(cells: list[str]) -> dict[str, list[int]]:
    """The columns with a usual name for each end. `source` and `from` beat `start`."""
    found: dict[str, list[int]] = {}
    for role, pattern in (("source", SOURCE), ("target", TARGET)):
        words = {i: m[1] for i, cell in enumerate(cells) if (m := pattern.fullmatch(plain(cell)))}
        if places := [i for i in words if words[i] not in ("start", "end")] or list(words):
            found[role] = places
    return found


def settle_first_row(table: Table) -> None:
    """Decide whether a first row without the usual names is a header or an edge."""
    first, rest = table.rows[0], table.rows[1:]
    if not rest or any(map(readings, first.cells)) or first.cells[-1].startswith("{"):
        return
    others = {cell for row in rest for cell in row.cells[:2]}
    columns = (table.column(i)[1:] for i in range(min(table.width, 20)))
    numeric = [any(cells) and all(readings(c) for c in cells if c) for cells in columns]
    if not others.isdisjoint(first.cells[:2]) and not named(first.cells[2:], f"weight w {WEIGHTS}"):
        return
    indexed = not first.cells[0] and numeric[0]  # R and pandas number the rows, under no name.
    pair = PAIRS.fullmatch(" ".join(map(plain, first.cells[:2])))
    paired = pair and not (pair[1] and any(plain(other).startswith(pair[1]) for other in others))
    if (
        indexed
        or paired
        or any(name and has_numbers for name, has_numbers in zip(first.cells, numeric))
    ):
        table.promote_header()
    elif len(others) < 2 * len(rest):
        table.source.warn(
            first.line,
            f"{brief(first.cells)} was read as an edge, but no other row has these nodes. If it "
            f'is a header, pass columns={{"source": {brief(first.cells[0])}, '
            f'"target": {brief(first.cells[1])}}}.',
        )


def roles_of(table: Table, columns: Columns) -> dict[str, int | None]:
    chosen = table.chosen(columns)
    first = table.header or table.rows[0]
    free = [i for i in range(table.width) if i not in chosen.values() and any(table.column(i))]
    if table.header is None:
        missing = [role for role in ROLES if role not in chosen]
        if len(free) > len(missing) and "weight" in missing:
            raise table.source.error(
                first.line,
                f"{table.width} columns and no header with names such as source and target. Add "
                'one, or pass positions, as in columns={"source": 0, "target": 1, "weight": 2}. '
                + NO_MATRIX,
            )
        return dict(zip(missing, free)) | chosen
    roles: dict[str, int | None] = {}
    for role, places in usual_ends(first.cells).items():
        roles[role] = places[0] if len(places) == 1 else None
    stated = [i for i in named(first.cells, "weight weights wt w") if i in free]
    weights = [i for i in stated if any(map(readings, table.column(i)))][:1]
    if not roles and not chosen.keys() & {"source", "target"}:
        roles = roles_by_place(table, first.cells, free, stated)
    roles |= chosen
    if "weight" not in roles:
        others = [i for i in free if i not in roles.values()]
        if weights or roles.get("source") is None or roles.get("target") is None:
            return roles | {"weight": weights[0] if weights else None}
        names = distinct(first.cells)
        numeric = {names[i]: is_numeric(table, i, most=True) for i in others}
        name = likely_weight(table.source, numeric, lambda _: first.line)
        roles["weight"] = names.index(name) if name else None
    return roles


def roles_by_place(
    table: Table, names: list[str], free: list[int], stated: list[int]
) -> dict[str, int | None]:
    """Under a header without the usual names for the ends, they come first."""
    weights = stated + [i for i in named(names, WEIGHTS) if is_numeric(table, i, most=True)]
    ends = [i for i in free if i not in stated + named(names, WEIGHTS)]
    if len(ends) > 2 and plain(names[ends[0]]) in ("", "id", "index", "edge"):
        del ends[0]
    if len(ends) == 3 and not weights and is_numeric(table, ends[2]):
        return dict(zip(ROLES, ends[:2] if plain(names[ends[2]]) in ("key", "id") else ends))
    paired = [plain(names[i]) for i in ends[:2]] == ["u", "v"]  # As OSMnx writes them.
    if len(ends) == 2 or paired or len(ends) == 3 and not stated and is_numeric(table, ends[2]):
        return dict(zip(ROLES, ends[:2]))
    return {}
