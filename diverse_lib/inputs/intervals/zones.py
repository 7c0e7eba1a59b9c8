"""The time zones of one calendar, and arithmetic across their clock changes."""

import io
import re
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

from dateutil import tz
from icalendar.timezone.windows_to_olson import WINDOWS_TO_OLSON

from ...support.checks import brief
from ..files.text import Source
from .components import Component, Property

OBSERVANCE = ("DTSTART", "TZOFFSETFROM", "TZOFFSETTO", "RRULE", "RDATE")


def placed(wall: datetime, zone: tzinfo | None) -> datetime:
    """A repeated local time is its first, and a skipped one moves forward (RFC 5545, 3.3.5)."""
    return tz.resolve_imaginary(wall.replace(tzinfo=zone, fold=0))


def instant(moment: Any) -> Any:
    """A value to compare and subtract. Within one zone, Python would go by the wall clock."""
    return moment.astimezone(UTC) if getattr(moment, "tzinfo", None) else moment


def after(start: datetime, days: int, exact: timedelta) -> datetime:
    """Days follow the wall clock over a clock change, and hours do not (RFC 5545, 3.3.6)."""
    if days:
        start = placed(start + timedelta(days), start.tzinfo)
    end = instant(start) + exact
    local = end.astimezone(start.tzinfo) if start.tzinfo else end
    return local if instant(local) == end else end  # dateutil can slip where a zone is redrawn.


def well_known(name: str) -> tzinfo | None:
    """A zone by its IANA or Windows name, perhaps behind a prefix such as /vendor.org/2026/."""
    steps = WINDOWS_TO_OLSON.get(name, name).split("/")
    for i in range(len(steps) if name.startswith("/") else 1):
        with suppress(KeyError, ValueError, OSError):
            return ZoneInfo("/".join(steps[i:]))
    return None


def defined(zone: Component) -> tzinfo:
    """The zone that a VTIMEZONE defines. dateutil is shown only what it needs."""
    lines = ["BEGIN:VTIMEZONE", f"TZID:{' '.join(zone.text('TZID').split())}"]
    for part in zone.parts:
        if part.name in ("STANDARD", "DAYLIGHT"):
            if part.every(""):
                raise ValueError(f"line {part.every('')[0].line} is broken")
            if not re.fullmatch(r"(FREQ=YEARLY)?", "".join(frequencies(part))):
                raise ValueError("its clock changes do not repeat by the year")
            found = (f"{name}:{p.text.strip(';')}" for name in OBSERVANCE for p in part.every(name))
            lines += [f"BEGIN:{part.name}", *found, f"END:{part.name}"]
    # dateutil takes UNTIL, which is in UTC, for local time, and would lose the last change.
    text = re.sub(r"(?<=UNTIL=)(\d{8})T\d{6}Z", end_of_next_day, "\n".join(lines))
    result = tz.tzical(io.StringIO(f"{text}\nEND:VTIMEZONE")).get()
    result.utcoffset(datetime(2000, 1, 1))  # Some flaws show only in use.
    return result


def frequencies(part: Component) -> set[str]:
    rules = " ".join(rule.text.upper() for rule in part.every("RRULE"))
    return set(re.findall(r"FREQ=\w+|INTERVAL=0\b", rules))


def end_of_next_day(match: re.Match[str]) -> str:
    day = min(date.fromisoformat(match[1]), date(9999, 1, 1)) + timedelta(1)
    return f"{day:%Y%m%d}T235959"


class Zones:
    """Resolves the names of zones for one VCALENDAR, and for no other."""

    def __init__(self, source: Source, calendar: Component) -> None:
        self.source = source
        self.definitions = {p.text("TZID"): p for p in calendar.parts if p.name == "VTIMEZONE"}
        self.found: dict[str, tzinfo | None] = {}
        self.overruled: dict[tzinfo, tuple[int, tzinfo]] = {}
        self.stated = None
        for stated in calendar.every("X-WR-TIMEZONE")[:1]:
            self.stated = self.named(stated.text)
            if self.stated is None:
                source.warn(stated.line, f"the unknown zone {brief(stated.text)} is ignored.")

    def of(self, found: Property) -> tzinfo | None:
        """The zone that a property names, if it names one."""
        name = found.parameters.get("TZID") or ""
        name = ",".join(name) if isinstance(name, list) else name
        if name and self.named(name) is None:
            raise self.source.error(
                found.line,
                f"the {found.name} is in the unknown zone {brief(name)}. "
                "Use a name such as Europe/Paris, or add its VTIMEZONE.",
            )
        return self.named(name) if name else None

    def named(self, name: str) -> tzinfo | None:
        if name not in self.found:
            self.found[name] = self.resolve(name)
        return self.found[name]

    def resolve(self, name: str) -> tzinfo | None:
        """The file's definition, except of a place: exports cut short the history of those."""
        known, definition = well_known(name), self.definitions.get(name)
        if definition is None:
            return known
        try:
            own = defined(definition)
        except (ValueError, TypeError, IndexError, OverflowError) as error:
            problem = f"the zone {brief(name)} cannot be read ({brief(str(error))})"
            if known is None:
                raise self.source.error(definition.line, f"{problem}. Correct it.") from None
            self.source.warn(definition.line, f"{problem}, so the rules of {known} are used.")
            return known
        if known is None or "/" not in name:
            return own
        self.overruled[known] = definition.line, own
        return known

    def warn_of_overruled(self, moments: list[Any]) -> None:
        """Tell where the file's definition of a place would have given another time."""
        for zone, (line, own) in self.overruled.items():
            for moment in {m for m in moments if getattr(m, "tzinfo", None) is zone}:
                if moment.replace(tzinfo=own).utcoffset() != moment.utcoffset():
                    self.source.warn(
                        line,
                        f"this VTIMEZONE disagrees with the official rules of {zone} at {moment}. "
                        "Those were used. To use the file's, give the zone another name.",
                    )
                    break

    def written_in(self, found: Property) -> tzinfo | None:
        """The zone of a time, or None for a date or a floating time."""
        text = found.text.upper()
        return UTC if text.endswith("Z") else self.of(found) if "T" in text else None
