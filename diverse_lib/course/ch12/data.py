"""What the playground works on, with the Python that loads it, and the running of such code."""

import ast
import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, NamedTuple

from ...inputs.graphs.network import as_number
from ...support.clock import Clock, OutOfTime
from ...support.errors import TooLarge

TIME_LIMIT = 10  # Seconds.
IMPORTS = {
    "io": "import io",
    "nx": "import networkx as nx",
    "dl": "import diverse_lib as dl",
    "ch12": "from diverse_lib.course import ch12",
    "examples": "from diverse_lib.inputs import examples",
    "example_intervals": "from diverse_lib.inputs import example_intervals",
}
#: For each kind of data, the variable that holds it.
VARIABLES = {"graph": "G", "intervals": "intervals", "model": "model"}


class ModelFile(NamedTuple):
    """A model is read anew for each gap, so its file is kept."""

    name: str
    content: bytes
    arguments: str
    variables: tuple[str, ...]


@dataclass(eq=False)
class Data:
    """`code` sets the variable of this `kind` to `value`. `notes` holds the reader's warnings."""

    kind: str
    value: Any
    code: str
    notes: list[str] = field(default_factory=list)
    largest: int | None = None

    def names(self) -> dict[str, Any]:
        """What running `code` would leave."""
        if self.kind == "model":
            return {"model": opened(self.value.name, self.value.content)}
        return {VARIABLES[self.kind]: self.value}

    @cached_property
    def is_weighted(self) -> bool:
        """Whether some edge of the graph has a weight."""
        return any("weight" in data for *_, data in self.value.edges(data=True))

    @cached_property
    def numbers(self) -> list[str]:
        """The columns or attributes in which every element has a number."""
        if self.kind == "model":
            return []
        if self.kind == "intervals":
            return ["weight"] * all(len(span) == 3 for span in self.value.values())
        rows = [data for *_, data in self.value.edges(data=True)]

        def is_number(value: Any) -> bool:
            return not isinstance(value, str) and as_number(value) is not None

        named = (key for key in rows[0] if str(key).lower() not in ("id", "key"))
        full = [key for key in named if all(is_number(row.get(key)) for row in rows)]
        return sorted(full, key=lambda key: key != "weight")

    @cached_property
    def summary(self) -> str:
        if self.kind == "model":
            return f"{len(self.value.variables):,} variables that are 0 or 1"
        if self.kind == "intervals":
            return f"{len(self.value):,} intervals"
        G = self.value
        edges = f"{G.size():,} {'arcs' if G.is_directed() else 'edges'}"
        return f"{len(G):,} nodes and {edges}, {'with' if self.is_weighted else 'without'} weights"


def opened(name: str, content: bytes) -> io.BytesIO:
    file = io.BytesIO(content)
    file.name = name
    return file


def with_imports(code: str) -> str:
    """The code as a whole script."""
    used = {node.id for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Name)}
    return "\n".join([*(line for name, line in IMPORTS.items() if name in used), "", code, ""])


def run(code: str, **names: Any) -> dict[str, Any]:
    """The playground runs the very code it shows. A reader's text enters it only through `repr`."""
    exec(with_imports(code), names)
    return names


@cache
def example(code: str) -> Data:
    names = run(code)
    kind = next(kind for kind, variable in VARIABLES.items() if variable in names)
    return Data(kind, names[VARIABLES[kind]], code)


@contextmanager
def patience() -> Iterator[None]:
    """Ends the building of a problem at the time limit. A model's best cost may take hours."""
    try:
        with Clock(TIME_LIMIT, progress=False) as clock:
            clock.has_answer = True
            yield
    except OutOfTime:
        raise TooLarge(
            f"Finding the best solution takes more than the playground's {TIME_LIMIT} seconds. "
            "Do it in a cell, which has no limit."
        ) from None
