"""GraphML, read as a stream of XML events so that every message has its line.

networkx's reader merges parallel edges that share an id, and skips defaults and most nested graphs.
"""

from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from ...support.checks import brief
from ..files.text import MOST_ROWS, Source
from .network import Edge, Network, Node, as_number, as_shown

BOOLEANS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}
TYPES: dict[str, Any] = {"int": int, "integer": int, "long": int, "float": float, "double": float}
TYPES["boolean"] = lambda text: BOOLEANS[text.lower()]
PARTS = ("graphml", "graph", "node", "edge", "port")  # What can own <data>.


def parse_graphml(source: Source) -> Network:
    source.limit(source.text.count("<edge "), MOST_ROWS, "edges")
    reader = Reader(source)
    try:
        reader.parser.Parse(source.text.lstrip(), True)
    except expat.ExpatError as error:
        raise source.error(
            error.lineno + reader.skipped,
            f"broken XML ({expat.ErrorString(error.code)}). Correct it, or export the file again.",
        ) from None
    if not reader.graphs:
        raise source.error(1, "there is no <graph> element. Export the graph as GraphML.")
    reader.network.numbered = all(n.id == f"n{i}" for i, n in enumerate(reader.network.nodes))
    return reader.network


@dataclass(slots=True)
class Part:
    """An open graph, node, edge or port."""

    tag: str
    data: dict[str, Any]
    directed: bool  # The edgedefault in force.
    edge: Edge | None = None
    drawing: dict[str, Any] = field(default_factory=dict)


class Reader:
    def __init__(self, source: Source) -> None:
        self.source, self.network = source, Network()
        self.skipped = source.text[: source.text.find("<")].count("\n")
        self.keys: dict[tuple[str, str], dict[str, str]] = {}  # By id and owner, and by id alone.
        self.defaults: dict[str, dict[str, Any]] = {"node": {}, "edge": {}}
        self.parts: list[Part] = []
        self.key: dict[str, str] = {}  # The <key> being declared, or that of the open <data>.
        self.open: list[tuple[int, list[str]]] = []  # Each open element's line and own text.
        self.inside = 0  # How deep in a <data> or <default>, whose markup is not GraphML's.
        self.graphs = 0
        self.flawed: set[str] = set()
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler, self.parser.EndElementHandler = self.start, self.end
        self.parser.CharacterDataHandler = lambda text: self.open[-1][1].append(text)
        self.parser.EntityDeclHandler = self.refuse_entity

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.skipped

    def refuse_entity(self, name: str, *rest: object) -> None:
        raise self.source.error(self.line, f"the entity {brief(name)} is not read. Write it out.")

    def warn_once(self, subject: str, line: int, message: str) -> None:
        if subject not in self.flawed:
            self.flawed.add(subject)
            self.source.warn(line, message)

    def start(self, tag: str, given: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if not self.open and tag != "graphml":
            raise self.source.error(self.line, f"<{tag}> is not GraphML. Export it as GraphML.")
        self.open.append((self.line, []))
        if self.inside:
            self.inside += 1
            self.draw(tag, given)
        elif tag in PARTS:
            try:
                self.parts.append(self.part(tag, given))
            except KeyError as error:
                raise self.source.error(
                    self.line, f"this <{tag}> has no {error}. Add it."
                ) from None
        elif tag == "key":
            self.key, id = given, given.get("id", "")
            self.keys[id, given.get("for", "all")] = self.keys[id, ""] = given
        elif tag == "data":
            self.inside, id = 1, given.get("key", "")
            self.key = self.keys.get((id, self.parts[-1].tag)) or self.keys.get(
                (id, ""), {"id": id}
            )
        elif tag == "default":
            self.inside = 1
        elif tag == "hyperedge":
            raise self.source.error(self.line, "a hyperedge. Replace it with ordinary edges.")

    def part(self, tag: str, given: dict[str, str]) -> Part:
        network = self.network
        part = Part(tag, {}, bool(self.parts) and self.parts[-1].directed)
        if tag == "graph" and "edgedefault" in given:
            part.directed = given["edgedefault"].strip().lower() == "directed"
        if tag == "node":
            part.data["id"] = given["id"]
            group = "yfiles.foldertype" in given
            network.nodes.append(Node(self.line, given["id"], part.data, group))
        elif tag == "edge":
            part.data.update({"id": given["id"]} if "id" in given else {})
            directed = BOOLEANS.get(given.get("directed", "").lower(), part.directed)
            part.edge = Edge(self.line, given["source"], given["target"], part.data, directed)
            network.edges.append(part.edge)
        elif len(self.parts) <= 1:
            part.data, network.directed = network.data, part.directed
            self.graphs += tag == "graph"
            if self.graphs > 1:
                raise self.source.error(self.line, "a second graph. Keep one <graph> in a file.")
        return part

    def draw(self, tag: str, given: dict[str, str]) -> None:
        """yEd's markup. A box is given by its upper left corner, and y runs downward."""
        part = self.parts[-1]
        if tag in ("Geometry", "RectD") and part.tag == "node" and "pos" not in part.drawing:
            box = {name.lower(): as_number(value) for name, value in given.items()}
            if (x := box.get("x")) is not None and (y := box.get("y")) is not None:
                centre = x + (box.get("width") or 0) / 2, -y - (box.get("height") or 0) / 2
                part.drawing.update(x=x, y=y, pos=centre)
        elif tag == "Arrows" and part.edge:
            at_source, at_target = (
                given.get(end, "none") != "none" for end in ("source", "target")
            )
            part.edge.heads = at_source, at_target
        elif tag == "Label":
            self.label(given.get("Text", "").strip())

    def label(self, text: str) -> None:
        if text := as_shown(text):
            self.parts[-1].drawing.setdefault("label", text)
            self.network.drawn = True

    def end(self, tag: str) -> None:
        line, pieces = self.open.pop()
        tag, text = tag.rpartition(":")[2], "".join(pieces).strip()
        if self.inside:
            self.inside -= 1
            if tag in ("NodeLabel", "EdgeLabel", "Label.Text"):
                self.label(text)
            elif text and not self.inside:
                self.store(tag, line, text)
        elif tag in PARTS:
            part = self.parts.pop()
            if tag in self.defaults:
                part.data.update(self.defaults[tag] | part.drawing | part.data)

    def store(self, tag: str, line: int, text: str) -> None:
        name = self.key.get("attr.name") or self.key.get("id")
        if not name:
            self.warn_once("", line, f"this <{tag}> has no key, and was left out.")
        elif tag == "data":
            part = self.parts[-1]
            part.data[name] = self.typed(line, name, text)
            if part.edge and line != part.edge.line:
                part.edge.lines[name] = line
        else:
            for kind, defaults in self.defaults.items():
                if self.key.get("for", "all") in (kind, "all"):
                    defaults[name] = self.typed(line, name, text)

    def typed(self, line: int, name: str, text: str) -> Any:
        kind = self.key.get("attr.type", "string")
        try:
            return TYPES.get(kind, str)(text)
        except (ValueError, KeyError):
            if (number := as_number(text)) is not None:
                return bool(number) if kind == "boolean" else number
        if name.lower() != "weight" or self.key.get("for") == "node":  # Weights are checked later.
            self.warn_once(
                name, line, f"{name} is declared as {kind}, but is {brief(text)}. It stays text."
            )
        return text
