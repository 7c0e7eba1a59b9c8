"""Which attribute of the edges is their weight, and numbers that were stored as text."""

import math
import re
from collections.abc import Callable
from typing import Any

from ...support.checks import brief
from ...support.errors import DiverseError
from ..files.numerals import WAY_OUT, marks_shown
from ..files.tables import Columns, named, same
from ..files.text import Source
from .network import Edge, Network, as_number

WEIGHTS = "cost length distance dist km miles capacity value strength count score minutes time"
NEARLY = re.compile(r"length|distance|^dist_|cost|weight|travel.?time|duration|^len$", re.I)
UNWEIGHTED = "No weights were taken, so every edge counts as 1."
NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,17})(\.[0-9]+)?([eE][+-]?[0-9]{1,2})?")
NAMES = {"id", "label", "name", "ref"}  # Text, even where they look like numbers.


def likely_weight(
    source: Source, numeric: dict[str, bool], line_of: Callable[[str], int]
) -> str | None:
    """The one numeric attribute with a usual name. `numeric` says which are mostly numbers."""
    names = list(numeric)
    usual = [names[i] for i in named(names, f"weight weights edgeweight {WEIGHTS}")]
    found = [name for name in usual if numeric[name]]
    if len(found) == 1:
        return found[0]
    if found := found or [name for name in names if numeric[name] and NEARLY.search(name)]:
        source.warn(
            line_of(found[0]),
            f"{' or '.join(map(brief, found[:6]))} could be the weight. {UNWEIGHTED} "
            f'Choose with columns={{"weight": {brief(found[0])}}}, or None for no weights.',
        )
    elif usual:
        source.warn(
            line_of(usual[0]), f"{brief(usual[0])} does not hold numbers. {UNWEIGHTED} {WAY_OUT}"
        )
    return None


def warn_of_gaps(source: Source, edges: list[Edge], name: str) -> None:
    if gaps := [edge for edge in edges if "weight" not in edge.data]:
        source.warn(
            gaps[0].line,
            f"this edge has no {brief(name)}, which is the weight, so it counts as 1 "
            f"({len(gaps):,} of {len(edges):,} edges do). {WAY_OUT}",
        )


def is_missing(value: Any) -> bool:
    """igraph and pandas write NaN where there is no value."""
    return value.lower() in ("nan", "") if isinstance(value, str) else value != value


def restore_numbers(records: list[dict[str, Any]]) -> None:
    """Make numbers of each attribute whose texts all are: OSMnx saves everything as text."""
    for name in {name for data in records for name in data if name.lower() not in NAMES}:
        holders = [data for data in records if isinstance(data.get(name), str)]
        filled = [data for data in holders if not is_missing(data[name])]
        if all(NUMBER.fullmatch(data[name]) for data in filled):
            for data in filled:
                text = data[name]
                data[name] = int(text) if text.lstrip("-").isdecimal() else float(text)


def settle_weights(source: Source, network: Network, columns: Columns, decimal: str | None) -> None:
    """Give the edges of a GraphML or GML file their `weight`."""
    edges = network.edges
    verdicts: dict[str, list[bool]] = {}
    for edge in edges:
        for name, value in edge.data.items():
            if not is_missing(value) and len(seen := verdicts.setdefault(name, [])) < 1000:
                seen.append(as_number(value) is not None)
    if "weight" in columns:
        weigh(source, edges, chosen(source, columns["weight"], list(verdicts)), decimal)
    elif stated := [name for name in verdicts if name.lower() == "weight" and any(verdicts[name])]:
        blanks = [edge for edge in edges if is_missing(edge.data.get(stated[0], 0))]
        weigh(source, edges, sorted(stated, reverse=True), decimal)
        if blanks:
            warn_of_gaps(source, edges, stated[0])
    elif edges:
        numeric = {name: 2 * sum(seen) >= len(seen) for name, seen in verdicts.items()}
        guess_weights(source, network, numeric, decimal)


def chosen(source: Source, wanted: str | int | None, names: list[str]) -> list[str]:
    if wanted is None:
        return []
    found = [name for name in names if name == wanted]
    if found := found or [name for name in names if same(name, str(wanted))]:
        return found
    raise DiverseError(
        f"No edge in {source.name} has the attribute {brief(wanted)}. Give columns= one of "
        f"{', '.join(map(brief, names[:30]))}{' or ' * bool(names)}None."
    )


def guess_weights(
    source: Source, network: Network, numeric: dict[str, bool], decimal: str | None
) -> None:
    """A flaw in what is only guessed to be the weight costs a warning."""
    edges = network.edges

    def line_of(name: str) -> int:
        return next(edge for edge in edges if name in edge.data).line_of(name)

    if network.drawn and numeric.get("label") and not named(list(numeric), WEIGHTS):
        name: str | None = "label"
        source.warn(
            line_of("label"),
            "the numbers that label the edges were taken as their weights. "
            'Pass columns={"weight": "label"} to say so, or None for no weights.',
        )
    else:
        name = likely_weight(source, numeric, line_of)
    try:
        weigh(source, edges, [name] if name else [], decimal, least=0)
    except DiverseError as error:
        source.excuse(error, f"It is in {brief(name)}. {UNWEIGHTED}")
        weigh(source, edges, [], decimal)
    else:
        if name:
            warn_of_gaps(source, edges, name)


def weigh(
    source: Source,
    edges: list[Edge],
    names: list[str],
    decimal: str | None,
    least: float = -math.inf,
) -> None:
    """Set each edge's weight to the first of these attributes that it has."""
    texts = {x for edge in edges for name in names if isinstance(x := edge.data.get(name), str)}
    mark = decimal or ("," if marks_shown(texts) == {","} else ".")
    for edge in edges:
        name = next((n for n in names if n in edge.data and not is_missing(edge.data[n])), None)
        if name is None:
            edge.data.pop("weight", None)
            continue
        given = edge.data[name]
        weight = as_number(given, mark)
        if weight is None or weight < least:
            flaw = "not a number" if weight is None else "negative"
            raise source.error(
                edge.line_of(name), f"the weight {brief(given)} is {flaw}. {WAY_OUT}"
            )
        edge.data["weight"] = weight
