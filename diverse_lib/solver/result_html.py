"""A result as a notebook shows it: its solutions, and how far apart each pair is."""

from collections.abc import Sequence
from html import escape
from typing import Any

from ..framework.diversity import distance_table
from ..framework.problem import Problem, Solution
from ..support.checks import in_order, number

SHOWN_SOLUTIONS, SHOWN_ELEMENTS = 20, 10
LEFT = 'style="text-align:left"'


def as_html(problem: Problem, solutions: Sequence[frozenset[Any]], title: str, closest: Any) -> str:
    shown = [problem._encode(X) for X in solutions[:SHOWN_SOLUTIONS]]
    quality = problem._presentation.quality
    header = ["Solution", quality.name.capitalize(), "Size"] if quality else ["Solution", "Size"]
    rows = "<tr>" + "".join(f"<th>{h}</th>" for h in header) + f"<th {LEFT}>Elements</th></tr>"
    for i, X in enumerate(shown):
        cells = [quality.of(X), len(X)] if quality else [len(X)]
        rows += f"<tr><td>{name(i)}</td>" + "".join(f"<td>{number(cell)}</td>" for cell in cells)
        rows += f"<td {LEFT}>{escape(listing(solutions[i]))}</td></tr>"
    if (hidden := len(solutions) - len(shown)) > 0:
        more = f"… and {hidden:,} more solutions"
        rows += f'<tr><td colspan="{len(header) + 1}" {LEFT}>{more}</td></tr>'
    pairs = triangle(problem, shown, closest) if len(shown) > 1 else ""
    # The classes keep MathJax from typesetting a label such as $x$.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p>{escape(title)}</p>'
        f"<table>{rows}</table>{pairs}</div>"
    )


def triangle(problem: Problem, shown: list[Solution], closest: float) -> str:
    table, k = distance_table(problem._w, shown), len(shown)
    heads = "".join(f"<th>{name(j)}</th>" for j in range(k - 1))
    rows = f"<tr><th>Distance to</th>{heads}</tr>"
    for i in range(1, k):
        cells = [number(d) for d in table[i, :i]]
        cells = [f"<strong>{d}</strong>" if d == number(closest) else d for d in cells]
        rows += f"<tr><th>{name(i)}</th>" + "".join(f"<td>{d}</td>" for d in cells)
        rows += "<td></td>" * (k - 1 - i) + "</tr>"
    return (
        f"<p>The closest pair is <strong>{number(closest)}</strong> apart.</p><table>{rows}</table>"
    )


def name(i: int) -> str:
    return f"Y<sub>{i + 1}</sub>"


def listing(solution: frozenset[Any]) -> str:
    shown = ", ".join(map(str, in_order(solution)[:SHOWN_ELEMENTS]))
    hidden = len(solution) - SHOWN_ELEMENTS
    return f"{shown}, … ({hidden:,} more)" if hidden > 0 else shown or "(empty)"
