"""The occurrences of an event: its start, RRULE and RDATE, less EXDATE, with those it moved."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import Any

from ...support.errors import DiverseError
from .components import Property
from .events import Event, Length
from .rules import MARGIN, Rule, naive
from .zones import instant, placed

Window = tuple[datetime, datetime]
#: The event that speaks for an occurrence, its start and its length.
Occurrence = tuple[Event, Any, Length]


class Series:
    """An event with the others of its UID that replace some of its occurrences."""

    def __init__(self, event: Event, changes: list[Event]) -> None:
        if event.recurs and (unread := event.component.every("EXRULE")):
            raise event.error("has an EXRULE, which is not read. Use EXDATE.", unread[0])
        self.event = event
        self.rules = [Rule(event, found) for found in event.component.every("RRULE")]
        self.changes: dict[Any, Event] = {}
        self.onward: list[tuple[Any, Event]] = []  # Changes to "this and all later" occurrences.
        for change in sorted(changes, key=lambda change: change.revision):
            if found := change.replaces:
                self.changes[instant(start := self.like_start(found, found.text))] = change
                if str(found.parameters.get("RANGE")).upper() == "THISANDFUTURE":
                    self.onward.append((start, change))
        self.onward.sort(key=lambda pair: instant(pair[0]))

    def values(self, name: str) -> Iterator[tuple[Property, str]]:
        for found in self.event.component.every(name):
            yield from ((found, text) for text in found.text.split(",") if text.strip())

    def like_start(self, found: Property, text: str) -> Any:
        """A date if the event starts on one, and otherwise a time."""
        event, value = self.event, self.event.moment(found, text)
        if isinstance(event.wall, datetime):
            if isinstance(value, datetime):
                return event.timed(value)
            return placed(datetime.combine(value, event.wall.time()), event.zone)
        if not isinstance(value, datetime):
            return value
        local = value.astimezone(event.zone) if value.tzinfo and event.zone else value
        return (local if local.time() == time() else value).date()

    def reach(self, window: Window) -> Window:
        """The local times at which a repeat must start if it is to touch the window."""
        events = [self.event, *(change for _, change in self.onward if not change.cancelled)]
        longest = max(timedelta(e.length.days) + e.length.exact for e in events)
        moves = (abs(naive(change.wall) - naive(start)) for start, change in self.onward)
        margin = MARGIN + max(moves, default=timedelta())
        first, last = map(naive, window)
        return first - min(margin + longest, first - datetime.min), last + margin

    def planned(self, window: Window | None) -> dict[Any, tuple[Any, Length]]:
        """Each start and length, by its instant, so that none comes twice."""
        event = self.event
        starts = [(event.start, event.length)]
        if window:
            reach = self.reach(window)
            starts += (
                (start, event.length) for rule in self.rules for start in rule.starts(*reach)
            )
        for found, text in self.values("RDATE"):
            first, _, last = text.upper().partition("/")
            start, length = self.like_start(found, first), event.length
            if last:
                start = event.timed(event.moment(found, first))
                length = (
                    event.lasting(found, last) if "P" in last else event.until(start, found, last)
                )
            starts.append((start, length))
        starts.sort(key=lambda pair: instant(event.timed(pair[0])))
        return {instant(start): (start, length) for start, length in starts}

    def occurrences(self, window: Window | None) -> Iterator[Occurrence]:
        """Those in and near the window. An EXDATE that is a date takes out that whole day."""
        planned, excluded = self.planned(window), set()
        for found, text in self.values("EXDATE"):
            read = self.like_start if "T" in text.upper() else self.event.moment
            try:
                excluded.add(instant(read(found, text)))
            except DiverseError as error:
                if self.event.recurs:
                    raise
                self.event.source.excuse(error, "It is ignored, as the event does not repeat.")
        changes = dict(self.changes)
        for key, (start, length) in planned.items():
            if key in excluded or naive(start).date() in excluded:
                continue
            if change := changes.pop(key, None):
                yield change, change.start, change.length
            else:
                yield self.carried(start) or (self.event, start, length)
        for key, change in changes.items():
            if key in excluded or key in planned:
                self.warn(change, "changes an occurrence that an EXDATE removes, and is left out.")
                continue
            first, last = self.reach(window) if window else (datetime.min, datetime.max - MARGIN)
            if first + MARGIN / 2 < naive(key) < last - MARGIN / 2:
                self.warn(change, "matches no occurrence, so it is read as an event of its own.")
            yield change, change.start, change.length

    def carried(self, start: Any) -> Occurrence | None:
        """An occurrence as the last RANGE=THISANDFUTURE before it leaves it."""
        for origin, change in reversed(self.onward):
            if instant(self.event.timed(origin)) < instant(self.event.timed(start)):
                zone = self.event.zone
                wall = local(start, zone) + (local(change.start, zone) - local(origin, zone))
                timed = isinstance(change.start, datetime)
                return change, placed(wall, zone) if timed else wall.date(), change.length
        return None

    def warn(self, change: Event, message: str) -> None:
        change.source.warn((change.replaces or change).line, f"this RECURRENCE-ID {message}")


def local(moment: Any, zone: Any) -> datetime:
    """What the clocks of a zone show at a moment."""
    return naive(moment.astimezone(zone) if zone and getattr(moment, "tzinfo", None) else moment)
