"""Intervals from iCalendar: the events that stand, and their occurrences."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, tzinfo
from typing import Any

from ...support.checks import brief
from ..files.text import Source
from .components import TIMING, calendars_in, warn_once
from .events import Event
from .recurrence import Occurrence, Series, Window
from .timetables import Entry
from .zones import Zones, instant

MOST_EVENTS = 200_000
MOST_REPEATS = 1_000_000  # From each rule's first day, since that is where expansion starts.
FEWER = "Choose a shorter range, or remove events that repeat by the minute."


def parse_calendar(source: Source, window: Window | None) -> tuple[list[Entry], tzinfo | None]:
    """The events in and near the window, and the zone for those that name none."""
    source.limit(source.text.upper().count("\nBEGIN:VEVENT"), MOST_EVENTS, "events")
    events = latest(source, events_of(source))
    home = settle_homes(source, events)
    dropped = {event.uid for event in events if event.cancelled and not event.replaces}
    dropped -= {event.uid for event in events if not event.cancelled and not event.replaces}
    cancelled = [e for e in events if e.uid in dropped or e.cancelled and not e.replaces]
    gone = set(cancelled)
    entries = []
    for owner, (event, start, length) in expanded([e for e in events if e not in gone], window):
        if event.cancelled:
            cancelled.append(event)
            continue
        with within_years(event):
            entries.append(
                Entry(event.line, event.title or owner.title, *event.span(start, length))
            )
        source.limit(len(entries), MOST_EVENTS, "events in the range", FEWER)
    left_out(source, cancelled, "is cancelled")
    for zones in dict.fromkeys(event.zones for event in events):
        zones.warn_of_overruled([entry.start for entry in entries])
    return entries, home


def events_of(source: Source) -> list[Event]:
    events: list[Event] = []
    others: list[tuple[int, str]] = []
    for calendar in calendars_in(source):
        zones = Zones(source, calendar)
        events += (Event(source, part, zones) for part in calendar.walk() if part.name == "VEVENT")
        others += (
            (part.line, f"only events are read, so this {part.name} is left out")
            for part in calendar.parts
            if part.name not in ("VEVENT", "VTIMEZONE")
        )
    warn_once(source, others)
    return events


def settle_homes(source: Source, events: list[Event]) -> tzinfo | None:
    """Place times without a zone in the one that their calendar states, or else the commonest."""
    home = next((event.zones.stated for event in events if event.zones.stated), None)
    if home is None:
        starts = [(e, p) for e in events if not e.cancelled for p in e.component.every("DTSTART")]
        zones = [event.zones.written_in(found) for event, found in starts]
        counts = Counter(map(id, zones))  # dateutil's zones cannot be hashed.
        home = max(filter(None, zones), key=lambda zone: counts[id(zone)], default=None)
        floating = [p.line for (_, p), zone in zip(starts, zones) if "T" in p.text and not zone]
        if home is UTC:  # That tells nothing of where the calendar's owner lives.
            guess = "with no X-WR-TIMEZONE, this time without a zone is taken as UTC"
            warn_once(source, [(line, guess) for line in floating])
    for event in events:
        event.home = event.zones.stated or home
    return home


def latest(source: Source, events: list[Event]) -> list[Event]:
    """Without copies, and without the events that a revision with a higher SEQUENCE replaces."""
    versions: dict[Any, list[Event]] = defaultdict(list)
    for event in events:
        with within_years(event):
            found = event.replaces
            versions[event.uid, found and instant(event.written(found, None))].append(event)
    kept: dict[Any, Event] = {}
    for identity, group in versions.items():
        newest = max(event.revision for event in group) if len(group) > 1 else None
        for event in group:
            if newest is None or event.revision == newest:
                kept.setdefault((identity, newest is None or content(event)), event)
    standing = set(kept.values())
    left_out(source, [e for e in events if e not in standing], "was revised or is a copy,")
    return [event for event in events if event in standing]


def content(event: Event) -> str:
    names = ("SUMMARY", "STATUS", *TIMING)
    return str([found[1:] for name in names for found in event.component.every(name)])


def expanded(events: list[Event], window: Window | None) -> Iterator[tuple[Event, Occurrence]]:
    """Each occurrence, with the event that it stems from."""
    if window is None:
        refuse_repeats([event for event in events if event.recurs])
    changes: dict[str, list[Event]] = {e.uid: [] for e in events if not e.replaces}
    owners = [event for event in events if not event.replaces or event.uid not in changes]
    for event in events:
        if event.replaces and event.uid in changes:
            changes[event.uid].append(event)
    repeats = 0.0
    for event in owners:
        with within_years(event):
            if event.replaces:  # An invitation to one occurrence comes without its series.
                yield event, (event, event.start, event.length)
                continue
            series = Series(event, changes.pop(event.uid, []))
            if window:
                repeats += sum(rule.estimate(series.reach(window)[1]) for rule in series.rules)
            event.source.limit(repeats, MOST_REPEATS, "repeats up to the end of the range", FEWER)
            yield from ((event, found) for found in series.occurrences(window))


def refuse_repeats(series: list[Event]) -> None:
    if series:
        year = Series(series[0], []).event.wall.year  # A broken rule is the first thing to tell.
        others = f", as do {len(series) - 1} more" if len(series) > 1 else ""
        raise series[0].error(
            f'repeats{others}. Say which days to read, as in between=("{year}-01-01", '
            f'"{year}-12-31").',
        )


@contextmanager
def within_years(event: Event) -> Iterator[None]:
    try:
        yield
    except OverflowError:
        raise event.error("reaches beyond the years 1 to 9999. Correct it.") from None


def left_out(source: Source, events: list[Event], why: str) -> None:
    warn_once(source, [(e.line, f"{brief(e.title)} {why} and is left out") for e in events])
