"""Which column of a table of intervals plays which role."""

import re
from datetime import date, datetime

from ...support.checks import brief
from ..files.numerals import readings
from ..files.rows import Row
from ..files.tables import Columns, Table, named
from .moments import clock, moments, timetable_day

#: The usual names for each role, the best first.
USUAL = {
    "start": "starttime begintime timestart fromtime timefrom start starts begin begins beginning "
    "from startdatetime startsat startat dtstart startmin starthour checkin arrival left time when "
    "chromstart",
    "end": "endtime finishtime stoptime timeend totime timeto end ends finish finishes stop to "
    "until till enddatetime endsat endat dtend endmin endhour checkout departure right chromend",
    "day": "startdate begindate datestart fromdate datefrom startday date day weekday dayofweek",
    "end_day": "enddate finishdate dateend todate dateto endday duedate",
    "duration": "duration durationmin durationmins durationminutes durationhours durationdays "
    "length minutes mins hours days",
    "name": "title name summary subject event session talk task job activity course label id key",
    "weight": "weight weights wt w value priority score profit importance",
}
ROLES = tuple(USUAL)
RANGE = re.compile(r"(.{1,12}?) ?(?:[-–—]| to ) ?(.{1,12})")


def usual_roles(cells: list[str]) -> dict[str, int]:
    return {role: found[0] for role, names in USUAL.items() if (found := named(cells, names))}


def is_header(cells: list[str]) -> bool:
    roles = usual_roles(cells)
    return len(roles) > 1 and bool(roles.keys() & {"start", "day"})


def roles_of(table: Table, columns: Columns) -> dict[str, int]:
    """The column of each role that has one. There is a start, and an end or a duration."""
    first = table.header or table.rows[0]
    if table.header is None and len(table.rows) > 1 and set(map(kind, first.cells)) <= {"text", ""}:
        table.promote_header()
    table.check_width()
    chosen = table.chosen(columns)
    if table.header:
        guessed = usual_roles(first.cells)
        for role, i in guessed.items():
            if role not in chosen and len(named(first.cells, first.cells[i].lower())) > 1:
                twice(table, first, role, i)
        if not (guessed.keys() | chosen.keys()) & {"start", "end", "end_day", "duration"}:
            guessed = dated_ends(table, guessed) | guessed
    else:
        guessed = {} if "start" in chosen else by_content(table)
    merged = {role: i for role, i in guessed.items() if i not in chosen.values()} | chosen
    roles = {role: i for role, i in merged.items() if i is not None}
    if "start" not in roles and "day" in roles:  # Whole days: "start date" and "end date".
        roles["start"] = roles.pop("day")
    if "end" not in roles and "end_day" in roles:
        roles["end"] = roles.pop("end_day")
    if "duration" in chosen and "end" not in chosen and "duration" in roles:
        roles.pop("end", None)
    if {"end", "duration"} <= roles.keys() and all(table.column(roles["end"])):
        del roles["duration"]  # It is not needed, and "Days" may well hold weekdays.
    elif "duration" in roles.keys() - chosen.keys() and is_days(table, roles["duration"]):
        del roles["duration"]
    free = [i for i in range(table.width) if i not in roles.values()]
    if "start" in roles and not roles.keys() & {"end", "duration"}:
        split_ranges(table, roles)
    if "start" not in roles or not roles.keys() & {"end", "duration"}:
        raise table.source.error(
            first.line,
            f"cannot tell which columns of {brief(first.cells)} hold the start and the end. Name "
            'them, as in columns={"start": "opens", "end": "closes"}, or count them from 0.',
        )
    firsts = {i: next(filter(None, table.column(i)), "") for i in free}
    start = table.column(roles["start"])[0]
    if "day" not in merged and clock(start) and not readings(start):
        # Times on different days must not collide, whatever the column of days is called.
        dated = [i for i in free if kind(firsts[i]) == "date" or are_weekdays(table, i)]
        if dated:
            roles["day"] = dated[0]
    texts = [i for i in free if kind(firsts[i]) == "text" and i != roles.get("day")]
    if texts and "name" not in merged:
        roles["name"] = texts[0]
    return roles


def twice(table: Table, header: Row, role: str, i: int) -> None:
    """Two columns have a role's name. That stops the reading only if the times depend on it."""
    problem = f"two columns are called {header.cells[i]!r}"
    way_out = f'Rename one, or choose by position, as in columns={{"{role}": {i}}}.'
    if role not in ("name", "weight"):
        raise table.source.error(header.line, f"{problem}. {way_out}")
    table.source.warn(header.line, f"{problem}, and the first is read. {way_out}")


def are_weekdays(table: Table, column: int) -> bool:
    return all(cell[:1].isalpha() and timetable_day(cell) for cell in table.column(column))


def is_days(table: Table, column: int) -> bool:
    """Whether a column called "Days" names days, and does not count them."""
    called = table.header and named([table.header.cells[column]], "days")
    return bool(called) and not any(map(str.isdigit, "".join(table.column(column))))


def kind(cell: str) -> str:
    if not cell:
        return ""
    if readings(cell):
        return "number"
    if is_range(cell) and ":" in cell:
        return "range"
    for value in moments(cell).values():
        return "time" if isinstance(value, datetime) or not isinstance(value, date) else "date"
    return "text"


def dated_ends(table: Table, taken: dict[str, int]) -> dict[str, int]:
    """Whatever their names: the only two columns of times or of dates, or one of ranges."""
    cells = {i: cell for i, cell in enumerate(table.rows[0].cells) if i not in taken.values()}
    times, dates = ([i for i in cells if kind(cells[i]) == wanted] for wanted in ("time", "date"))
    if len(ends := times or dates) == 2:
        return dict(zip(("start", "end"), ends))
    ranges = [i for i in cells if kind(cells[i]) == "range"]
    return {"start": ranges[0]} if len(ranges) == 1 else {}


def is_range(cell: str) -> bool:
    match = RANGE.fullmatch(cell)
    return bool(match and clock(match[1]) and clock(match[2]))


def is_bed(table: Table) -> bool:
    """By the file's name or, as a stream may have none, by a track line or a column of strands."""
    cells = table.rows[0].cells
    return bool(
        re.search(r"\.(bed\w*|\w+peak)(\.\w+)?$", table.source.name, re.I)
        or re.match(r"(#.*\n)*+(track \w+=|browser (position|hide) )", table.source.text)
        or table.header is None
        and cells[5:6] in (["+"], ["-"], ["."])
        and all(map(str.isdecimal, cells[1:3]))
    )


def by_content(table: Table) -> dict[str, int]:
    """Without a header: the start, then the end, then perhaps a weight, and text for a name."""
    cells = table.rows[0].cells
    numbers, times, dates, texts = (
        [i for i, cell in enumerate(cells) if kind(cell) == wanted]
        for wanted in ("number", "time", "date", "text")
    )
    if is_bed(table):  # Its first column is the chromosome, even if that is a number.
        numbers = [i for i in numbers if i in (1, 2, 4)]
    ends = times or dates or numbers[:2]
    weights = [i for i in numbers if i not in ends]
    if len(ends) != 2:
        return dated_ends(table, {}) if not numbers else {}
    if len(weights) > 1 or len(dates) > 2:
        return {}
    roles = dict(zip(("start", "end"), ends))
    if is_bed(table) and table.width > 3 and set(table.column(3)) != {"."}:
        roles["name"] = 3
    if times:
        weekdays = [i for i in texts if are_weekdays(table, i)]
        roles.update(zip(("day", "end_day"), dates or weekdays))
    if weights:
        roles["weight" if weights[0] > ends[1] else "name"] = weights[0]
    counted = len(table.rows) > 2 and all(c == str(n) for n, c in enumerate(table.column(0), 1))
    if counted and ends == [0, 1] and weights == [2]:
        table.source.warn(
            table.rows[0].line,
            "the columns were read as start, end and weight. If the first only numbers the "
            'rows, pass columns={"name": 0, "start": 1, "end": 2}.',
        )
    return roles


def split_ranges(table: Table, roles: dict[str, int]) -> None:
    """Turn a column of ranges such as 9:00–10:30 into a start and an end."""
    matches = [RANGE.fullmatch(cell) for cell in table.column(roles["start"])]
    if not any(map(is_range, table.column(roles["start"]))):
        return
    width = table.width
    for i, (row, match) in enumerate(zip(table.rows, matches)):
        start, end = match.groups() if match else ("", "")
        # In 1:00–2:30 PM the last word covers both times, but not in 11:00–1:00 PM.
        later, last = clock(f"{start} pm"), clock(end)
        if "p" in end.lower() and later and last and not last.tzinfo and later <= last:
            start += " pm"
        table.rows[i] = Row(row.line, [*(row.cells + [""] * width)[:width], start, end])
    roles.update(start=width, end=width + 1)
