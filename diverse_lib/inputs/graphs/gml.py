"""GML: nested lists of keys and values.

networkx's reader refuses repeated labels, undeclared parallel edges and letters beyond ASCII.
"""

import html
import re
from typing import Any

from ...support.checks import brief
from ..files.text import MOST_ROWS, Source
from .network import Edge, Network, Node, as_number, as_shown

TOKEN = re.compile(r'\n|"[^"]*"|#.*|[][]|[^\s"[\]]+|"')
KEY = re.compile(r'[^][\d"+.-].*')
# Gephi writes one entry a line, with no quotes round an id and no escapes in a label.
GEPHI = re.compile(r'\s*graph\s*\[\s*Creator "?Gephi"?\n')
LOOSE = re.compile(r'^( *(?:id|source|target) )(?!-?[1-9]\d*$|0$|")(.+)$|^( *label )"(.*)"$', re.M)
ENTITY = re.compile(r"&#?\w{1,10};")
DEEPEST = 50
YES = (1, "1", "true", "True")

Entries = list[tuple[int, str, Any]]  # Line, key and value; a value may be entries again.


def parse_gml(source: Source) -> Network:
    source.limit(source.text.count("["), 4 * MOST_ROWS, "bracketed lists")
    if gephi := GEPHI.match(source.text):
        source = Source(source.name, LOOSE.sub(quoted, source.text))
    entries = entries_of(source)
    graphs = [e for e in entries if e[1].lower() == "graph" and isinstance(e[2], list)]
    if len(graphs) != 1:
        line = graphs[1][0] if graphs else 1
        raise source.error(line, f"{len(graphs)} graphs in one file. Keep one `graph [ ... ]`.")
    parts = [entry for entry in graphs[0][2] if entry[1].lower() in ("node", "edge")]
    data = as_dict([entry for entry in graphs[0][2] if entry[1].lower() not in ("node", "edge")])
    data.pop("multigraph", None)
    stated = [data.pop(key) for key in list(data) if key.lower() == "directed"]
    network = Network(directed=any(flag in YES for flag in stated), data=data)
    network.drawn = any(entry[1:] == ("Creator", "yFiles") for entry in entries)
    for line, key, value in parts:
        add(source, network, line, key, value if isinstance(value, list) else [])
    igraph = any(key == "Creator" and str(value).startswith("igraph") for _, key, value in entries)
    network.numbered = igraph or all(node.id == str(i) for i, node in enumerate(network.nodes))
    for edge in network.edges if gephi else ():
        if "value" in edge.data:
            edge.data.setdefault("weight", edge.data["value"])
    return network


def quoted(entry: re.Match[str]) -> str:
    key, text = entry.group(1, 2) if entry[1] else entry.group(3, 4)
    return key + '"' + text.replace('"', "&quot;") + '"'


def add(source: Source, network: Network, line: int, key: str, entries: Entries) -> None:
    """Add a node or an edge."""
    data = as_dict(entries)
    needed = ["id"] if key.lower() == "node" else ["source", "target"]
    spelled = {name.lower(): name for name in data}
    if missing := [name for name in needed if name not in spelled]:
        raise source.error(line, f"this {key} has no {missing[0]}. Give it one.")
    graphics = read_drawing(data) if network.drawn else {}
    if key.lower() == "node":
        network.nodes.append(Node(line, str(data[spelled["id"]]), data, data.get("isGroup") == 1))
        return
    u, v = (str(data.pop(spelled[name])) for name in needed)
    directed = data["directed"] in YES if "directed" in data else network.directed  # Gephi's way.
    edge = Edge(line, u, v, data, directed, lines={k: at for at, k, _ in entries if at != line})
    if graphics and "arrow" not in graphics:
        at_source, at_target = (graphics.get(f"{end}Arrow", "none") != "none" for end in needed)
        edge.heads = at_source, at_target
    network.edges.append(edge)


def read_drawing(data: dict[str, Any]) -> dict[str, Any]:
    """Add the label and place that yEd shows, whose y runs downward. Gives the part's graphics."""
    shown = data.get("LabelGraphics")
    for label in shown if isinstance(shown, list) else [shown]:
        if isinstance(label, dict) and "text" in label and data.get("label", "") == "":
            data["label"] = label["text"]
    if isinstance(data.get("label"), str):
        data["label"] = as_shown(data["label"])
    graphics = data["graphics"] if isinstance(data.get("graphics"), dict) else {}
    x, y = as_number(graphics.get("x")), as_number(graphics.get("y"))
    if x is not None and y is not None:
        data.setdefault("pos", (x, -y))
    return graphics


def entries_of(source: Source) -> Entries:
    stack: list[Entries] = [[]]
    line, key = 1, None
    runaway = 0  # The line of a string that ran on into the opening quote of the next.
    for match in TOKEN.finditer(source.text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token[0] == "#":
            continue
        elif key is None and token == "]" and len(stack) > 1:
            stack.pop()
        elif key is None and KEY.fullmatch(token):
            key = token
        elif key is None or token in ("]", '"'):
            if runaway:
                raise source.error(runaway, 'a quote (") does not close. Close it.')
            raise source.error(
                line,
                f"expected {f'a value for {brief(key)}' if key else 'a key'}, not {brief(token)}. "
                "Check the quotes and brackets up to here.",
            )
        else:
            value = [] if token == "[" else scalar(token)
            stack[-1].append((line, key, value))
            if "\n" in token and source.text[match.end() : match.end() + 1].strip(" \t\n]"):
                runaway = runaway or line
            key, line = None, line + token.count("\n")
            if token == "[":
                stack.append(value)
                source.limit(len(stack), DEEPEST, "levels of brackets", "Flatten it.")
    if len(stack) > 1 or key:
        opened, key = stack[-2][-1][:2] if len(stack) > 1 else (line, key)
        raise source.error(opened, f"the file ends inside this {key}. Was it cut short?")
    return stack[0]


def scalar(token: str) -> Any:
    if token[0] == '"':
        return ENTITY.sub(lambda entity: html.unescape(entity[0]), token[1:-1])
    try:
        return int(token) if token.lstrip("+-").isdecimal() else float(token)
    except ValueError:
        return token


def as_dict(entries: Entries) -> dict[str, Any]:
    """A repeated key gives a list."""
    grouped: dict[str, list[Any]] = {}
    for _, key, value in entries:
        grouped.setdefault(key, []).append(as_dict(value) if isinstance(value, list) else value)
    return {key: values[0] if len(values) == 1 else values for key, values in grouped.items()}
