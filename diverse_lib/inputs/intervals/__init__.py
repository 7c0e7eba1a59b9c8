"""`read_intervals`: tables and iCalendar."""

import re
from datetime import date, datetime, time, tzinfo
from typing import Any

from ...support.checks import brief
from ...support.errors import DiverseError
from ..files.tables import Columns, checked_columns
from ..files.text import File, Source, distinct, load
from .columns import ROLES
from .moments import moments, on_day
from .timetables import Entry, parse_timetable

CALENDAR = re.compile(r"^[ \t]*+BEGIN:VCALENDAR", re.I | re.M)


def read_intervals(
    path: File,
    *,
    columns: Columns | None = None,
    between: tuple[date | str, date | str] | None = None,
    dayfirst: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> dict[str, tuple[Any, ...]]:
    """Read the intervals for `Schedules` from a table (CSV or TSV) or an iCalendar file.

    The format is told from the content. docs/timetables.md describes what is accepted.

    Parameters
    ----------
    path : str, path or open file
        The file to read.
    columns : mapping, optional
        Which columns of a table are the "start", "end", "duration", "day", "end_day", "name" and
        "weight", by name or by position from 0. By default they are told from the header.
    between : pair of dates, optional
        Keeps what falls on the days from the first to the last, both included, as in
        ``("2026-04-01", "2026-04-30")``. A calendar with recurring events needs it.
    dayfirst : bool, optional
        Whether 03/04/2026 is the third of April, for a file that leaves this open.
    decimal : {".", ","}, optional
        The decimal mark, for a file in which a number such as 1,234 could be read in two ways.
    encoding : str, optional
        Overrides the encoding that is detected.

    Returns
    -------
    dict
        Each key is a title, with repeats numbered. Each value is ``(start, end)``, or
        ``(start, end, weight)`` if the table has weights.

    Raises
    ------
    DiverseError
        If the file is broken, ambiguous or too large. The message gives the line and the cause.

    Warns
    -----
    UserWarning
        If a guess is doubtful, or an entry is left out.

    Examples
    --------
    >>> from io import StringIO
    >>> import diverse_lib as dl
    >>> dl.read_intervals(StringIO("Talk,From,To\\nWelcome,9:30 AM,1 PM"))
    {'Welcome': (datetime.time(9, 30), datetime.time(13, 0))}
    """
    columns = checked_columns(columns, ROLES)
    if dayfirst not in (None, True, False):
        raise DiverseError(f"dayfirst must be True, False or None, not {brief(dayfirst)}.")
    window = None if between is None else window_of(between)
    source, zone = load(path, encoding), None
    if CALENDAR.search(source.text, 0, 10_000):
        from .calendars import parse_calendar  # icalendar is slow to import.

        if columns:
            raise DiverseError(f"{source.name} is a calendar, so leave out columns=.")
        entries, zone = parse_calendar(source, window)
    else:
        entries = parse_timetable(source, columns, dayfirst, decimal)
    entries = comparable(source, entries, zone)
    if window:
        entries = within(source, entries, window, zone)
    if not entries:
        raise DiverseError(f"{source.name} has no events{' in that range' if window else ''}.")
    names = distinct(" ".join(entry.name.split()) or "untitled" for entry in entries)
    return {name: e[2:4] if e.weight is None else e[2:] for name, e in zip(names, entries)}


def window_of(between: Any) -> tuple[datetime, datetime]:
    """The range from its first moment up to, and not including, its last."""
    given = list(between) if isinstance(between, tuple | list) else []
    for i, end in enumerate(given):
        found = moments(end) if isinstance(end, str) else {}
        if len(found) == 2 and found[True] == found[False]:
            given[i] = found[True]
    if len(given) == 2 and all(isinstance(end, date) and 1 < end.year < 9999 for end in given):
        first, last = (
            end if isinstance(end, datetime) else on_day(end, at)
            for end, at in zip(given, (time(), time.max))
        )
        if (first.tzinfo is None) == (last.tzinfo is None) and first < last:
            return first, last
    raise DiverseError(
        'between is a first and a last day, as in ("2026-04-01", "2026-04-30"), '
        f"not {brief(between)}."
    )


def as_datetime(day: date, zone: tzinfo | None) -> datetime:
    moment = day if isinstance(day, datetime) else on_day(day, time())
    return moment if moment.tzinfo or not zone else moment.replace(tzinfo=zone)


def comparable(source: Source, entries: list[Entry], zone: tzinfo | None) -> list[Entry]:
    """The entries with endpoints of one kind: among datetimes, a date is its midnight."""
    timed = (end for entry in entries for end in entry[2:4] if isinstance(end, datetime))
    if first := next(timed, None):
        for i, entry in enumerate(entries):
            start, end = (
                as_datetime(x, zone or (None if isinstance(x, datetime) else first.tzinfo))
                if isinstance(x, date)
                else x
                for x in entry[2:4]
            )
            entries[i] = Entry(entry.line, entry.name, start, end, entry.weight)
    expected = kind(entries[0].start) if entries else ""
    for line, name, start, end, _ in entries:
        for value in (start, end):
            if kind(value) != expected:
                raise source.error(
                    line,
                    f"{value} is {kind(value)}, but line {entries[0].line} starts with "
                    f"{expected}. Write them all in one way.",
                )
        if is_before(end, start):
            advice = "If it runs past midnight, give its end a date; if not, correct it."
            raise source.error(
                line,
                f"{brief(name or 'untitled')} ends at {end}, before it starts at {start}. "
                + (advice if isinstance(end, time | datetime) else "Correct it."),
            )
    return entries


def is_before(a: Any, b: Any) -> bool:
    if getattr(a, "tzinfo", None) and hasattr(a, "date"):  # `<` may go by the wall clock.
        return a.replace(tzinfo=None) - b.replace(tzinfo=None) < a.utcoffset() - b.utcoffset()
    return a < b


def overlaps(start: datetime, end: datetime, first: datetime, last: datetime) -> bool:
    return is_before(start, last) and (is_before(first, end) or not is_before(start, first))


def kind(value: Any) -> str:
    if not isinstance(value, date | time):
        return "a number"
    zoned = " with a zone" if getattr(value, "tzinfo", None) else ""
    return ("a time of day" if isinstance(value, time) else "a date") + zoned


def within(
    source: Source, entries: list[Entry], window: tuple[datetime, datetime], zone: tzinfo | None
) -> list[Entry]:
    """The entries that overlap the window. One that only ends as it opens does not."""
    if entries and not isinstance(entries[0].start, date):
        raise DiverseError(f"{source.name} has no dates, so leave out between=.")
    zone = zone or (getattr(entries[0].start, "tzinfo", None) if entries else None)
    first, last = (as_datetime(end, zone or window[0].tzinfo) for end in window)
    spans = ([as_datetime(end, first.tzinfo) for end in entry[2:4]] for entry in entries)
    return [e for e, (a, b) in zip(entries, spans) if overlaps(a, b, first, last)]
