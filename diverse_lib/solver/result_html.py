"""A result as a notebook shows it: its solutions, and how far apart each pair is."""

from collections.abc import Sequence
from html import escape
from typing import Any

from ..framework.problem import Problem, Solution
from ..support.checks import in_order, number
from .pairs import distance_table

MAX_SHOWN_SOLUTIONS, MAX_SHOWN_ELEMENTS = 20, 10
ALIGN_LEFT = 'style="text-align:left"'


def as_html(
    problem: Problem, solutions: Sequence[frozenset[Any]], title: str, closest: float | None
) -> str:
    """The title, a table of the solutions and, for two or more, a table of their distances."""
    shown = [problem._encode(X) for X in solutions[:MAX_SHOWN_SOLUTIONS]]
    html = f"<p>{escape(title)}</p>" + solutions_html(problem, shown, solutions)
    if closest is not None:
        html += distances_html(problem, shown, closest)
    # The classes keep MathJax from typesetting a label such as $x$.
    return f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>'


def solutions_html(
    problem: Problem, shown: list[Solution], solutions: Sequence[frozenset[Any]]
) -> str:
    """A row for each shown solution, with its cost or score, its size and its elements."""
    quality = problem._presentation.quality
    header = ["Solution", quality.name.capitalize(), "Size"] if quality else ["Solution", "Size"]
    rows = ["".join(f"<th>{word}</th>" for word in header) + f"<th {ALIGN_LEFT}>Elements</th>"]
    for i, X in enumerate(shown):
        figures = [quality.of(X), len(X)] if quality else [len(X)]
        cells = "".join(f"<td>{number(figure)}</td>" for figure in figures)
        elements = escape(elements_text(solutions[i]))
        rows.append(f"<td>{symbol(i)}</td>{cells}<td {ALIGN_LEFT}>{elements}</td>")
    hidden = len(solutions) - len(shown)
    if hidden > 0:
        more = f"… and {hidden:,} more solutions"
        rows.append(f'<td colspan="{len(header) + 1}" {ALIGN_LEFT}>{more}</td>')
    return table_html(rows)


def distances_html(problem: Problem, shown: list[Solution], closest: float) -> str:
    """The lower triangle of the table of distances, with the closest pairs in bold."""
    distance, k = distance_table(problem._w, shown), len(shown)
    rows = ["<th>Distance to</th>" + "".join(f"<th>{symbol(j)}</th>" for j in range(k - 1))]
    for i in range(1, k):
        texts = [number(d) for d in distance[i, :i]]
        texts = [f"<strong>{text}</strong>" if text == number(closest) else text for text in texts]
        texts += [""] * (k - 1 - i)
        rows.append(f"<th>{symbol(i)}</th>" + "".join(f"<td>{text}</td>" for text in texts))
    return f"<p>The closest pair is <strong>{number(closest)}</strong> apart.</p>{table_html(rows)}"


def table_html(rows: list[str]) -> str:
    """A table, from the cells of each row."""
    return "<table>" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


def symbol(i: int) -> str:
    """The paper's name for the solution at position i: Y₁ for position 0."""
    return f"Y<sub>{i + 1}</sub>"


def elements_text(solution: frozenset[Any]) -> str:
    """The first few elements of a solution, and how many more it has."""
    text = ", ".join(map(str, in_order(solution)[:MAX_SHOWN_ELEMENTS]))
    hidden = len(solution) - MAX_SHOWN_ELEMENTS
    if hidden > 0:
        return f"{text}, … ({hidden:,} more)"
    return text or "(empty)"
