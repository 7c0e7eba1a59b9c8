"""Solutions as a table and as a CSV file. In both, a label is only ever text."""

import base64
import csv
import io
import math
from collections.abc import Sequence
from html import escape
from typing import Any

from ...drawing.appearance import quality_of
from ...drawing.gantt import coordinate, moment
from ...drawing.palette import name
from ...support.checks import number
from .question import Question
from .shots import merit

MAX_LISTED = 40  # Elements of one solution in the table. The file has them all.
HEADINGS = {
    "graph": "edges",
    "intervals": "intervals, with their starts",
    "model": "values, unless 0",
}

Row = dict[str, Any]


def rows_of(question: Question, solution: frozenset[Any]) -> list[Row]:
    """A row for each edge or interval, or for each of a model's variables that is not 0."""
    problem: Any = question.built.problem
    if question.data.kind == "model":
        return [{"variable": v, "value": x} for v, x in problem.values(solution).items() if x]
    w, whole, rows = problem.weights, question.whole, []
    elements = [e for e in w if e in solution]
    if question.data.kind == "intervals":
        elements.sort(key=lambda e: coordinate(whole[e][0]))
        return [
            {"name": e, "start": whole[e][0], "end": whole[e][1], "weight": w[e]} for e in elements
        ]
    legs = travel(elements, *question.ends) if question.ends[1:] else [(e, e) for e in elements]
    for e, leg in legs:
        rows.append(dict(zip(("from", "to", "key"), leg)) | {"weight": w[e]})
        if question.good and (column := question.good[1]) != "weight":
            rows[-1][f"edge {question.good[0]}"] = whole.edges[e][column]
    return rows


def travel(edges: Sequence[Any], at: Any, target: Any) -> list[tuple[Any, Any]]:
    """A route's edges in the order of travel, each with its name in that direction."""
    touching: dict[Any, set[Any]] = {}
    for e in edges:
        for end in e[:2]:
            touching.setdefault(end, set()).add(e)
    legs = []
    while at != target:
        e = touching[at].pop()
        onward = e[1] if e[0] == at else e[0]
        touching[onward].remove(e)
        legs.append((e, (at, onward, *e[2:])))
        at = onward
    return legs


def as_text(cell: Any) -> Any:
    """A spreadsheet would run a label such as =1+1, so it gets a leading apostrophe."""
    risky = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if risky else cell


def as_csv(question: Question) -> bytes:
    """One row for each element of each solution. The mark tells Excel that it is UTF-8."""
    problem, kept, lines = question.built.problem, question.wishes.kept, list[Row]()
    for i, Y in enumerate(question.result.solutions, 1):
        about: Row = {"kept": "yes" if Y in kept else "no"} if kept else {}
        if question.has_best:
            quality = quality_of(problem, Y)
            if quality is None:  # Only shortest routes have none, because they are equally long.
                quality = "length", math.fsum(problem.weights[e] for e in Y)
            word, value = quality
            about[f"total {word}"] = value
        lines += [{"solution": i} | row | about for row in rows_of(question, Y) or [{}]]
    file = io.StringIO()
    fullest = max(lines, key=len)  # An empty solution has a row with blanks.
    writer = csv.DictWriter(file, list(fullest))
    writer.writeheader()
    writer.writerows({column: as_text(cell) for column, cell in line.items()} for line in lines)
    return file.getvalue().encode("utf-8-sig")


def link(content: bytes, filename: str, words: str) -> str:
    kind = "csv" if filename.endswith(".csv") else "x-python"
    address = f"data:text/{kind};charset=utf-8;base64," + base64.b64encode(content).decode()
    style = "color:var(--jp-content-link-color);text-decoration:underline;white-space:nowrap"
    return f'<a download="{filename}" href="{address}" style="{style}">{words}</a>'


def as_table(question: Question) -> str:
    kind = question.data.kind
    arrows = kind == "graph" and (question.whole.is_directed() or question.ends[1:])

    def shown(row: Row) -> str:
        if kind == "model":
            return f"{row['variable']} = {number(row['value'])}"
        if kind == "graph":
            return f"{row['from']} {'→' if arrows else '–'} {row['to']}"
        return f"{row['name']} ({moment(row['start'])})"

    def line(cells: Sequence[str], tag: str) -> str:
        style = "text-align:left;vertical-align:top;padding:3px 10px 3px 0"
        wraps = [*["nowrap"] * (len(cells) - 1), "normal"]
        parts = (
            f'<{tag} style="{style};white-space:{wrap}">{escape(cell)}</{tag}>'
            for cell, wrap in zip(cells, wraps)
        )
        return f"<tr>{''.join(parts)}</tr>"

    lines = [line(["", "size", "", HEADINGS[kind]], "th")]
    for i, Y in enumerate(question.result.solutions):
        rows = rows_of(question, Y)
        listing = "; ".join(shown(row)[:200] for row in rows[:MAX_LISTED])
        if len(rows) > MAX_LISTED:
            listing += f"; and {len(rows) - MAX_LISTED:,} more in the CSV"
        called = name(i) + ", kept" * (Y in question.wishes.kept)
        lines.append(line([called, f"{len(Y):,}", merit(question.built.problem, Y), listing], "td"))
    opening = '<table class="tex2jax_ignore mathjax_ignore" style="line-height:1.4">'
    return f"{opening}{''.join(lines)}</table>"
