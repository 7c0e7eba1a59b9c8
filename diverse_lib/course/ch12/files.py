"""An upload or pasted text: what kind of data it holds, and reading it as that."""

import ast
import inspect
import re
import warnings
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from ...inputs.graphs import read_graph
from ...inputs.intervals import read_intervals
from ...inputs.intervals.columns import kind as kind_of_cell
from ...inputs.models import read_model
from ...support.checks import brief
from ...support.errors import DiverseError, TooLarge
from .data import VARIABLES, Data, ModelFile, opened, patience

MAX_BYTES = 5_000_000  # Jupyter drops the connection at a message of 10 MiB.
MAX_ELEMENTS = 20_000
PASTED = "pasted text"
READERS: dict[str, Any] = {"graph": read_graph, "intervals": read_intervals, "model": read_model}
MODEL = re.compile(rb"^(subject to|such that|s\.t\.|st|ENDATA)[ \t\r]*+$", re.I | re.M)
FIRST_GAP = 0.05  # A model is first read with this, to see that it can be.


@dataclass(eq=False)
class File:
    """A table is an edge list or a timetable as the problem needs."""

    name: str
    content: bytes
    options: dict[str, Any]
    readings: dict[tuple[str, bool | None], Data] = field(default_factory=dict)

    @property
    def holds(self) -> str | None:
        """The kind of data, or None for a table."""
        name = self.name.lower()
        if name.endswith((".gml", ".graphml", ".xml")):
            return "graph"
        if name.endswith(".ics") or b"BEGIN:VCALENDAR" in self.content[:100]:
            return "intervals"
        return "model" if name.endswith((".lp", ".mps")) or MODEL.search(self.content) else None

    def kind(self, wanted: str) -> str:
        """What to read it as. A table is what is wanted, unless it plainly is not."""
        return self.holds or ("graph" if self.is_edge_list(wanted != "intervals") else "intervals")

    def is_edge_list(self, wanted: bool) -> bool:
        try:
            kinds = {kind_of_cell(str(v)) for v in islice(self.read("graph", False).value, 20)}
        except DiverseError:
            return wanted and not self.is_timetable()
        if kinds & {"time", "date", "range"}:
            return False
        return wanted or kinds == {"text"} and not self.is_timetable()

    def is_timetable(self) -> bool:
        try:
            return bool(self.read("intervals", False))
        except DiverseError:
            return False

    def read(self, kind: str, directed: bool | None) -> Data:
        """`directed` says whether the problem needs arcs, or needs edges."""
        if (kind, directed) not in self.readings:
            arcs = kind == "graph" and directed and self.holds is None
            data = self.parse(kind, ({"directed": True} if arcs else {}) | self.options)
            if kind == "graph" and directed is False and data.value.is_directed():
                data = self.parse(kind, self.options | {"directed": False})
            self.readings[kind, directed] = data
        return self.readings[kind, directed]

    def parse(self, kind: str, options: dict[str, Any]) -> Data:
        if len(self.content) > MAX_BYTES:
            raise too_large(f"{MAX_BYTES // 10**6} MB")
        reader = READERS[kind]
        known = [name for name in inspect.signature(reader).parameters if name != "gap"][1:]
        if unknown := [name for name in options if name not in known]:
            raise DiverseError(f"The options here are {', '.join(known)}, not {brief(unknown[0])}.")
        gap = {"gap": FIRST_GAP} if kind == "model" else {}
        with warnings.catch_warnings(record=True, action="always") as caught, patience():
            value = reader(opened(self.name, self.content), **options, **gap)
        elements = value.weights if kind == "model" else value.edges if kind == "graph" else value
        if len(elements) > MAX_ELEMENTS:
            raise too_large(f"{MAX_ELEMENTS:,} edges, intervals or variables that are 0 or 1")
        if not elements:
            raise DiverseError(f"{self.name} has no {'edges' if kind == 'graph' else kind}.")
        arguments = "".join(f", {name}={option!r}" for name, option in options.items())
        code = f"dl.{reader.__name__}({self.path}{arguments})"
        if kind == "model":
            value, code = ModelFile(self.name, self.content, arguments, (*elements,)), self.path
        notes = [str(warning.message) for warning in caught or ()]
        return Data(kind, value, f"{VARIABLES[kind]} = {code}", notes)

    @property
    def path(self) -> str:
        """As Python."""
        if self.name != PASTED:
            return repr(self.name)
        lines = self.content.decode().splitlines(keepends=True)
        return "io.StringIO(\n" + "".join(f"    {line!r}\n" for line in lines) + ")"


def too_large(limit: str) -> TooLarge:
    return TooLarge(
        f"The playground takes at most {limit}. In a cell, dl.read_graph, dl.read_intervals and "
        "dl.read_model take files of up to 100 MB."
    )


def parse_options(text: str) -> dict[str, Any]:
    """Keyword arguments as a reader's message spells them. Only plain values are evaluated."""
    try:
        call: Any = ast.parse(f"read({text})", mode="eval").body
        if isinstance(call.func, ast.Name) and not call.args:
            return {word.arg: ast.literal_eval(word.value) for word in call.keywords}
    except (SyntaxError, ValueError, TypeError, AttributeError, RecursionError, MemoryError):
        pass
    raise DiverseError(
        f'Cannot read the options {brief(text)}. Write them like dayfirst=True, decimal=",".'
    )
