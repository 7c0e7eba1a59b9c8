"""What one VEVENT says: its title, its times and its length."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo
from functools import cached_property
from typing import Any, NamedTuple

from icalendar import vDuration

from ...support.checks import brief
from ...support.errors import DiverseError
from ..files.text import Source
from .components import Component, Property
from .zones import Zones, after, instant, placed

STAMP = re.compile(r"\d{4}-?\d\d-?\d\d(T\d\d:?\d\d(:?\d\d)?Z?)?")


class Length(NamedTuple):
    """Days on the wall clock, and then an exact time."""

    days: int = 0
    exact: timedelta = timedelta()


def stamp(text: str) -> Any:
    """A date, a local time or a time in UTC."""
    match = STAMP.fullmatch(text := text.strip().upper())
    if not match:
        raise ValueError(f"{text} is not a date or a time")
    return (datetime if match[1] else date).fromisoformat(text)


@dataclass(eq=False)
class Event:
    source: Source
    component: Component
    zones: Zones
    home: tzinfo | None = None  # For times that name no zone.

    @property
    def line(self) -> int:
        return self.component.line

    @property
    def title(self) -> str:
        return " ".join(self.component.text("SUMMARY").split())

    @property
    def uid(self) -> str:
        return self.component.text("UID") or f"line {self.line}"

    @property
    def cancelled(self) -> bool:
        return self.component.text("STATUS").upper() == "CANCELLED"

    @cached_property
    def revision(self) -> int:
        for found in self.component.every("SEQUENCE"):
            if re.fullmatch(r"[+-]?\d{1,30}", found.text):
                return int(found.text)
            self.source.warn(found.line, f"the SEQUENCE {brief(found.text)} is taken as 0.")
        return 0

    @cached_property
    def replaces(self) -> Property | None:
        return self.only("RECURRENCE-ID")

    @property
    def recurs(self) -> bool:
        return not self.replaces and bool(self.component.properties.keys() & {"RRULE", "RDATE"})

    def error(self, message: str, at: Property | None = None) -> DiverseError:
        name = self.title or self.component.text("UID") or "untitled"
        return self.source.error((at or self).line, f"the event {brief(name)} {message}")

    def broken(self, found: Property, why: str = "") -> DiverseError:
        return self.error(
            f"has a broken {found.name}: {brief(why or found.text)}. Correct it.", found
        )

    def only(self, name: str) -> Property | None:
        found = self.component.every(name)
        for other in found[1:]:
            if other[1:] != found[0][1:]:
                raise self.error(f"has a second {name}. Remove one.", other)
        return found[0] if found else None

    def written(self, found: Property, zone: tzinfo | None, text: str | None = None) -> Any:
        """A date, or a time as the clock shows it, in its own zone or else in `zone`."""
        try:
            value = stamp(found.text if text is None else text)
        except ValueError:
            raise self.broken(found) from None
        if isinstance(value, datetime) and not value.tzinfo:
            return value.replace(tzinfo=self.zones.of(found) or zone)
        return value

    def moment(self, found: Property, text: str | None = None) -> Any:
        """A date or a time that exists. One that names no zone is in that of the start."""
        return settled(self.written(found, self.zone, text))

    @cached_property
    def wall(self) -> Any:
        """The start as it is written, which rules repeat even if the clocks skip it that day."""
        if not (found := self.only("DTSTART") or self.replaces):
            raise self.error("has no DTSTART. Give it one.")
        return self.written(found, self.home)

    @property
    def zone(self) -> tzinfo | None:
        return getattr(self.wall, "tzinfo", self.home)

    @cached_property
    def start(self) -> Any:
        return settled(self.wall)

    @cached_property
    def length(self) -> Length:
        """With no end, a date lasts for its day and a time is an instant (RFC 5545, 3.6.1)."""
        end, duration = self.only("DTEND"), self.only("DURATION")
        if end:
            if duration:
                self.source.warn(
                    duration.line, "the event has a DTEND, so its DURATION is ignored."
                )
            if isinstance(self.wall, datetime) and self.wall != self.start:
                return self.from_gap(end)
            return self.until(self.start, end, end.text)
        if duration:
            return self.lasting(duration, duration.text)
        return Length(0 if isinstance(self.start, datetime) else 1)

    def from_gap(self, end: Property) -> Length:
        """A start that the clocks skip moves forward. If it passes the end, that moves as well."""
        passed = instant(self.timed(self.moment(end))) < instant(self.start)
        shift = self.start - self.wall
        length = self.until(instant(self.start) - shift * passed, end, end.text)
        self.source.warn(
            end.line,
            f"the clocks skip {self.wall:%Y-%m-%d %H:%M}, so the event starts at "
            f"{self.start:%H:%M} and lasts {length.exact}. Give it a DURATION to say otherwise.",
        )
        return length

    def until(self, start: Any, found: Property, text: str) -> Length:
        """An end gives every occurrence the same exact length (RFC 5545, 3.8.5.3)."""
        end = self.moment(found, text)
        gap = instant(self.timed(end)) - instant(self.timed(start))
        if gap < timedelta():
            raise self.error(f"ends at {end}, before it starts at {start}. Correct it.", found)
        if isinstance(start, datetime) or isinstance(end, datetime):
            return Length(0, gap)
        return Length((end - start).days or 1)

    def lasting(self, found: Property, text: str) -> Length:
        days, _, hours = text.upper().partition("T")
        try:
            nominal, exact = vDuration.from_ical(days), vDuration.from_ical(f"PT{hours}")
        except (ValueError, OverflowError):
            raise self.broken(found) from None
        if days.startswith("-") and (nominal or exact):
            raise self.error(f"ends before it starts, as it lasts {text}. Correct it.", found)
        return Length(nominal.days, exact)

    def timed(self, value: Any) -> datetime:
        """A date as its midnight, and any time with a zone if and only if the start has one."""
        if not isinstance(value, datetime):
            return placed(datetime.combine(value, time()), self.zone)
        return value if self.zone else value.replace(tzinfo=None)

    def span(self, start: Any, length: Length) -> tuple[Any, Any]:
        if not isinstance(start, datetime) and not length.exact:
            return start, start + timedelta(length.days)
        return self.timed(start), after(self.timed(start), *length)


def settled(value: Any) -> Any:
    return placed(value, value.tzinfo) if isinstance(value, datetime) else value
