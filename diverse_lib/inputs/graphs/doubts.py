"""Tables that only look like edge lists, and names that only look different."""

import re
import unicodedata

from ...support.checks import brief
from ..files.numerals import readings
from ..files.rows import SAMPLE, SIGNS
from ..files.tables import Columns, Table
from ..files.text import Source
from .network import Edge

NO_MATRIX = "A matrix or a list of neighbours is not read: give each edge a row."
#: What may stand between an edge's ends, and whether it gives a direction.
DASHES = dict.fromkeys(("-", "--", "–", "—", "<->"), False)
DASHES |= dict.fromkeys(("->", "-->", "=>", "→", "<-", "←"), True)
#: What programs write for no value, and a spreadsheet for an error or a long number.
PLACEHOLDER = re.compile(r"nan|<?n/?a>?|null|none|\\N|inf|[-?]|#[\w/]+[!?]?|[\d.,]+e\+\d+", re.I)


def check_shape(table: Table, columns: Columns) -> None:
    """For a table without a header: refuse what is no edge list, and warn of what may be none."""
    rows = [row.cells for row in table.rows[:SAMPLE]]
    first, names = rows[0], [row[0] for row in rows[1:]]
    if first[:2] == ["Id", "Label"]:
        raise table.error(
            0, "this is Gephi's table of nodes. Export the table of edges, or the graph as GraphML."
        )
    if len(names) > 1 and not first[0] and first[1:SAMPLE] == names:
        raise table.error(0, f"this is an adjacency matrix. {NO_MATRIX}")
    if (
        "weight" not in columns
        and all(len(row) == 3 and row[2][:1] not in "{" and not readings(row[2]) for row in rows)
        and len({row[1] for row in rows}) == 1 < len(rows)
        and first[1] not in DASHES
    ):
        raise table.error(
            0,
            f"{brief(first[1])} seems to stand between an edge's ends, as in SIF. "
            'Pass columns={"source": 0, "target": 2, "weight": None}.',
        )
    if all(re.match(r"\w+:( |$)", row[0]) and ":" not in "".join(row[1:]) for row in rows):
        doubt = f"a list of neighbours. {NO_MATRIX}"
    elif is_matrix(rows) or is_matrix(rows[1:]) and not any(map(readings, first)):
        doubt = f"an adjacency matrix. {NO_MATRIX}"
    elif sign := hidden_separator(table, rows):
        doubt = f"separated by {sign!r}. If it is, add the first line sep={sign} to the file."
    else:
        return
    table.source.warn(table.rows[0].line, f"this was read as an edge list, but may be {doubt}")


def is_matrix(rows: list[list[str]]) -> bool:
    """Three rows of three cells with 0 on the diagonal. A larger matrix has too many columns."""
    return len(rows) == 3 and all(
        len(row) == 3 and readings(row[i]).get(".") == 0 for i, row in enumerate(rows)
    )


def hidden_separator(table: Table, rows: list[list[str]]) -> str | None:
    """A sign that splits each row into two names and a number, as in `New York#Reno#4`."""
    lines = [table.separator.join(row) for row in rows]
    for sign in SIGNS.findall(lines[0])[-1:]:
        split = (line.split(sign) for line in lines)
        if len(sign) == 1 and all(len(cells) == 3 and readings(cells[2]) for cells in split):
            in_names = all(cell.count(sign) == 1 for row in rows for cell in row[:2])
            return None if in_names or sign in "-/:" + table.separator else sign
    return None


def warn_of_placeholders(source: Source, edges: list[Edge]) -> None:
    """Among numbered nodes, NaN or #REF! is a lost value, and it would join unrelated edges."""
    names = {end for edge in edges for end in (edge.source, edge.target)}
    odd = {name for name in names if not name.isdecimal()}
    if 0 < 2 * len(odd) < len(names) and all(map(PLACEHOLDER.fullmatch, odd)):
        line, name = min((e.line, end) for e in edges for end in (e.source, e.target) if end in odd)
        source.warn(
            line,
            f"{brief(name)} was read as a name among numbered nodes, so all nodes are text. "
            "If a number was lost here, correct the row or remove it.",
        )


def warn_of_lookalikes(source: Source, edges: list[Edge]) -> None:
    """Bern, BERN and Bern. are probably one node. Short names, such as a and A, are not."""
    first_lines = {end: edge.line for edge in reversed(edges) for end in (edge.source, edge.target)}
    spellings: dict[object, str] = {}
    for name in sorted(first_lines, key=first_lines.__getitem__):
        folded = " ".join(unicodedata.normalize("NFKC", name).casefold().rstrip(".").split())
        value = readings(name).get(".") if name[0] != "0" else None
        if value is None and len(folded) < 3:
            continue
        if (other := spellings.setdefault(folded if value is None else value, name)) != name:
            source.warn(
                first_lines[name],
                f"{brief(name)} and {brief(other)} were read as two nodes. If they are one, spell "
                "them alike.",
            )
            return
