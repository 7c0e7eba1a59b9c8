"""Columns that would keep a table's rows apart in time, and that nothing reads."""

import re
from datetime import date
from typing import Any

from ...support.checks import brief
from ..files.tables import Columns, Table, named, plain
from .columns import USUAL, is_bed, kind
from .moments import DAY_ONE

DAY = r"(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:days?)?|mo|tu|we|th|fr|sa|su"
OTHER_DAYS = (
    "(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche"
    "|lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo"
)
CODES = "Su|U", "Mo?", "Tu?", "We?", "Th?|R|H", "Fr?", "Sa?", "Su?|U"
#: Names of days in any order, or codes such as MWF and TTh in the order of the week.
WEEKDAYS = re.compile(
    rf"(?i:(?:(?:{OTHER_DAYS}|{DAY})(?:[ ,;/&+.–-]|and|to)*+){{1,7}})|(?=\w)"
    + "".join(f"(?:{code}|{code.upper()}|{code.lower()})?[ ,;/&+.–_-]*+" for code in CODES)
)
SEQUENCE = re.compile(
    r"(?:chr|chrom|contig|scaffold)[_-]?(?:\d|[xymzwiv]+\b|mt|un)\S*|N[CTW]_\d\S*", re.I
)
SEQUENCES = "chr chrom chromosome chromosomename contig scaffold seqname seqnames seqid"
RECORDINGS = "seq sequence file filename recording recordingid video videoid audio clip"
PERIODS = re.compile(
    r"(?:meeting|class|event|session|conference|iso|calendar)?"
    r"(?:days?|dates?|weekdays?|weeks?|months?|years?|terms?|semesters?|quarters?)"
    r"(?:no|nr|num|number|name|of(?:the)?week|pattern)?"
    r"|dow|tage?|wochentag|datum|woche|jours?|semaine|d[ií]as?|fecha|semana|giorno|dag"
)
CLOCKS = "timezone tz tzid utcoffset ampm meridiem"
ONE_DAY = 'Give each row one date or weekday, in the column that columns={"day": ...} names.'


def warn_of_other_axes(table: Table, roles: dict[str, int], columns: Columns, start: Any) -> None:
    """All rows share one time axis. `start` is the first row's; rooms and tracks are no axis."""
    if "day" in columns and columns["day"] is None:
        return
    read = {i for role, i in roles.items() if role != "name" or role in columns}
    first = table.header or table.rows[0]
    names = first.cells if table.header else ["chrom" * is_bed(table)] + [""] * (table.width - 1)
    flags = [name for name in names if WEEKDAYS.fullmatch(name)]  # A column for each weekday.
    for i, name in enumerate(names):
        label = brief(name) if table.header and name else i
        if i == roles.get("day") and "day" not in columns and name and not is_period(name):
            table.source.warn(
                first.line,
                f'the column {label} was taken as the day. If not, pass columns={{"day": None}}.',
            )
        if i in read or len(values := list(dict.fromkeys(table.column(i)))) < 2:
            continue
        if len(flags) > 2 and name in flags:
            advice, flags = ONE_DAY, []
        elif not (advice := advice_for(name, list(filter(None, values)), start)):
            continue
        table.source.warn(
            first.line,
            f"the column {label} ({brief(values[:3])}) does not affect the times, so rows that "
            f'differ in it may clash. {advice} If they should clash, pass columns={{"day": None}}.',
        )


def is_period(name: str) -> bool:
    return bool(PERIODS.fullmatch(plain(name)) or named([name], USUAL["day"]))


def advice_for(name: str, values: list[str], start: Any) -> str:
    """What to do about a column that splits the time axis, and nothing for any other."""

    def mostly(test: Any) -> bool:
        sample = values[:200]
        return 2 * sum(bool(test(value)) for value in sample) > len(sample)

    if named([name], SEQUENCES) or mostly(SEQUENCE.fullmatch):
        return "Read one chromosome at a time."
    if named([name], RECORDINGS) and not isinstance(start, date) and not mostly(str.isdecimal):
        return "Read the rows of one at a time."
    if named([name], CLOCKS) or mostly(lambda value: value.lower() in ("am", "pm")):
        return "Write it into the times, as in 9:30 PM or 2026-04-03 21:30+02:00."
    if type(start) is date and mostly(lambda value: kind(value) in ("time", "range")):
        return "Name the columns of days and of times in columns=."
    dated = isinstance(start, date) and not DAY_ONE.year - 1 <= start.year <= DAY_ONE.year
    initials = named([name], USUAL["name"] + " room track size sex gender")
    if not initials and mostly(lambda value: len(value) < 80 and WEEKDAYS.fullmatch(value)):
        single = re.compile(rf"(?:{OTHER_DAYS}|{DAY}|\w)\.?", re.I)
        return "" if dated and all(map(single.fullmatch, values)) else ONE_DAY
    return ONE_DAY if not dated and (is_period(name) or mostly(is_day)) else ""


def is_day(cell: str) -> bool:
    """A date, perhaps without its year, or a counted day or week."""
    counted = re.fullmatch(r"(?:day|week) ?\d+|\d\d?/\d\d?", cell, re.I)
    return bool(counted) or "date" in (
        kind(cell),
        kind(f"{cell} 2000") if not cell.isdigit() else "",
    )
