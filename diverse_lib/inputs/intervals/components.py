"""A calendar's components and properties, each with its line.

`icalendar` parses each line. Its reader of whole files is not used: that forgets the lines, cannot
tell PT24H from P1D, and remembers zones from one file to the next.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from icalendar.parser import Contentline

from ...support.checks import brief
from ..files.text import Source

TIMING = {"DTSTART", "DTEND", "DURATION", "RRULE", "RDATE", "EXDATE", "EXRULE", "RECURRENCE-ID"}
EDGE = re.compile(r"(BEGIN|END): *(V\w+|X-[\w-]+|STANDARD|DAYLIGHT|AVAILABLE|PARTICIPANT)", re.I)
LISTS = ("RRULE", "RDATE", "EXDATE")
LINE = re.compile(r".++(?:\n++[ \t].*+)*+")  # With the lines that it is folded over.


class Property(NamedTuple):
    line: int
    name: str
    parameters: Any
    text: str


@dataclass
class Component:
    line: int
    name: str
    properties: dict[str, list[Property]] = field(default_factory=dict)
    parts: list["Component"] = field(default_factory=list)

    def every(self, name: str) -> list[Property]:
        return self.properties.get(name, [])

    def text(self, name: str) -> str:
        return next((found.text for found in self.every(name)), "")

    def walk(self) -> Iterator["Component"]:
        waiting = [self]
        while waiting:
            yield (component := waiting.pop())
            waiting += reversed(component.parts)


def warn_once(source: Source, cases: list[tuple[int, str]]) -> None:
    """One warning for many cases of a kind, each a line and what happened there."""
    if cases:
        source.warn(cases[0][0], f"{cases[0][1]} ({len(cases)} in all).")


def unfolded(text: str) -> Iterator[tuple[int, str]]:
    line, seen = 1, 0
    for match in LINE.finditer(text):
        line, seen = line + text.count("\n", seen, match.start()), match.start()
        if content := re.sub(r"\n+[ \t]", "", match[0]).strip():
            yield line, content


def calendars_in(source: Source) -> list[Component]:
    """Each VCALENDAR. A broken line of timing is kept, to fail if it is ever needed."""
    opened, empty, flaws, above = [Component(0, "")], [], [], ""
    for line, content in unfolded(source.text):
        if edge := EDGE.fullmatch(content):
            nest(source, opened, line, edge[1].upper(), edge[2].upper())
            above = ""
            continue
        found, broken = property_of(line, content)
        if (
            found.name in TIMING
            and found.text.strip(";, ") in ("", "FREQ=")
            and (not broken or content == found.name)
        ):
            empty.append((line, f"the empty {found.name} is ignored"))
            continue
        if not found.name and continues(above, content):
            raise source.error(line, f"{brief(content)} continues the {above}. Join the lines.")
        if broken and found.name in TIMING:
            found = found._replace(text=content)
        elif broken:
            flaws.append((line, f"the broken line {brief(content)} affects no event's time"))
        opened[-1].properties.setdefault(found.name, []).append(found)
        above = found.name
    if len(opened) > 1:
        last = opened[-1]
        raise source.error(last.line, f"the file ends inside this {last.name}. Was it cut short?")
    warn_once(source, empty)
    warn_once(source, flaws)
    outermost = opened[0].parts
    bare = Component(1, "VCALENDAR", parts=[p for p in outermost if p.name != "VCALENDAR"])
    return [*(part for part in outermost if part.name == "VCALENDAR"), bare]


def continues(above: str, content: str) -> bool:
    """Whether a line without a name may be the rest of a time or a rule that lost its fold."""
    rest = r"[A-Z\d,;=+/-]+" if above in LISTS else r"[\dTZWDHMS]+"
    return above in TIMING and bool(re.fullmatch(rest, content))


def property_of(line: int, content: str) -> tuple[Property, bool]:
    """The property on a line, and whether it is broken, in which case the rest is a guess."""
    try:
        name, parameters, text = Contentline(content).parts()
        if ":" in re.sub(r'"[^"]*"', "", content):
            return Property(line, name.upper(), parameters, text.strip()), False
    except ValueError:
        pass
    name = re.split(r"[^\w-]", content, maxsplit=1)[0]
    named = name in TIMING or content[len(name) :].startswith((":", ";")) and ":" in content
    return Property(line, name.upper() if named else "", {}, content.partition(":")[2]), True


def nest(source: Source, opened: list[Component], line: int, edge: str, name: str) -> None:
    """Open or close a component."""
    inner = opened[-1]
    if inner.name == "VALARM" and name == "VEVENT" and not TIMING & inner.properties.keys():
        source.warn(inner.line, "this VALARM has no END, so it was read up to the event's end.")
        opened.pop()
        inner = opened[-1]
    if edge == "BEGIN" and not name == inner.name == "VEVENT":
        opened.append(Component(line, name))
        inner.parts.append(opened[-1])
    elif edge == "END" and name == inner.name:
        opened.pop()
    elif any(component.name == name for component in opened):
        raise source.error(inner.line, f"BEGIN:{inner.name} has no END:{inner.name}. Add it.")
    else:
        raise source.error(line, f"END:{name} has no BEGIN:{name}. Add it.")
