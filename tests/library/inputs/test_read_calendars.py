"""Calendars give the events that RFC 5545 says. Every file here is made up."""

import io
import random
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import icalendar
import pytest
from test_read_intervals import calendar

import diverse_lib as dl

pytestmark = pytest.mark.filterwarnings("error")

P = ";TZID=Europe/Paris:"  # In 2026 the clocks change on 29 March and on 25 October.
NINE = "DTSTART:20260105T090000"


def read(*events, extra="", between=("2026-01-01", "2026-12-31")):
    return dl.read_intervals(io.StringIO(calendar(*events, extra=extra)), between=between)


def spans(*events, **options):
    found = read(*events, **options).values()
    return [f"{start:%d %H:%M%z} {end:%d %H:%M%z}" for start, end in found]


def days(rule, start=NINE):
    return [f"{start:%m-%d}" for start, _ in read(f"{start} RRULE:{rule}").values()]


def zone(name, winter, summer=None):
    def part(kind, month, before, after):
        return (
            f"BEGIN:{kind}\nDTSTART:1996{month:02}01T020000\nTZOFFSETFROM:{before}\n"
            f"TZOFFSETTO:{after}\nRRULE:FREQ=YEARLY;BYMONTH={month};BYDAY=-1SU\nEND:{kind}\n"
        )

    summer = summer or winter
    parts = part("STANDARD", 10, summer, winter) + part("DAYLIGHT", 3, winter, summer)
    return f"BEGIN:VTIMEZONE\nTZID:{name}\n{parts}END:VTIMEZONE\n"


@pytest.mark.parametrize("seed", range(60))
def test_a_series_over_a_clock_change_agrees_with_counting_by_hand(seed):
    rng = random.Random(seed)
    name, day = rng.choice(
        [
            ("Europe/Paris", "2026-03-28"),
            ("Europe/Paris", "2026-10-24"),
            ("America/New_York", "2026-03-07"),
            ("Australia/Lord_Howe", "2026-10-03"),
        ]
    )
    here, first = ZoneInfo(name), datetime.fromisoformat(f"{day} {rng.choice(['02:15', '22:00'])}")
    frequency, step = rng.choice([("HOURLY", timedelta(hours=1)), ("DAILY", timedelta(1))])
    hours = rng.randint(1, 30)
    # zoneinfo reads a skipped or repeated time with the earlier offset, as the RFC does.
    starts = {(first + i * step).replace(tzinfo=here).astimezone(UTC) for i in range(9)}
    gone, moved, twice = rng.sample(sorted(starts), 3)
    added = max(starts) + timedelta(minutes=7)

    def written(moment):
        other = rng.choice([name, "Asia/Tokyo", None])
        if other is None or moment.astimezone(ZoneInfo(other)).fold:
            return f":{moment:%Y%m%dT%H%M%SZ}"
        return f";TZID={other}:{moment.astimezone(ZoneInfo(other)):%Y%m%dT%H%M%S}"

    end = first.replace(tzinfo=here).astimezone(UTC) + timedelta(hours=hours)
    length = rng.choice([f"DURATION:PT{hours}H", f"DTEND{written(end)}"])
    later = moved + timedelta(minutes=5)
    events = [
        f"UID:1 DTSTART;TZID={name}:{first:%Y%m%dT%H%M%S} {length} RRULE:FREQ={frequency};COUNT=9 "
        f"EXDATE{written(gone)} RDATE{written(twice)} RDATE{written(added)}",
        f"UID:1 RECURRENCE-ID{written(moved)} DTSTART{written(later)} DURATION:PT{hours}H",
    ]
    rng.shuffle(events)
    found = sorted((a.astimezone(UTC), b.astimezone(UTC)) for a, b in read(*events).values())
    expected = sorted(starts - {gone, moved} | {added, later})
    assert found == [(start, start + timedelta(hours=hours)) for start in expected]


@pytest.mark.parametrize(
    ("length", "end"), [("PT8H", "07:00"), ("PT24H", "23:00"), ("P1D", "22:00")]
)
def test_hours_are_exact_and_days_are_nominal(length, end):
    night = spans(f"DTSTART{P}20260327T220000 DURATION:{length} RRULE:FREQ=DAILY;COUNT=2")[1]
    assert night == f"28 22:00+0100 29 {end}+0200"


def test_a_time_that_the_clocks_skip_moves_forward():
    daily = f"DTSTART{P}20260328T023000 DTEND{P}20260328T030000 RRULE:FREQ=DAILY;COUNT=3"
    later = ["29 03:30+0200 29 04:00+0200", "30 02:30+0200 30 03:00+0200"]
    assert spans(daily) == ["28 02:30+0100 28 03:00+0100", *later]
    with pytest.warns(UserWarning, match="line 5: the clocks skip 2026-03-29 02:30"):
        assert spans(daily.replace("0328", "0329").replace("T=3", "T=2")) == later


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("FREQ=WEEKLY;BYDAY=TU;COUNT=3", "01-05 01-06 01-13"),  # The start counts as one.
        ("FREQ=MONTHLY;BYDAY=MO,1FR;UNTIL=20260206", "01-05 01-12 01-19 01-26 02-02 02-06"),
        ("FREQ=MONTHLY;BYMONTHDAY=31;COUNT=3", "01-05 01-31 03-31"),
        ("FREQ=WEEKLY;BYDAY=SU,MO,TU;WKST=SU;BYSETPOS=2;COUNT=2", "01-05 01-12"),
        ("FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30", "01-05"),
    ],
)
def test_rules(rule, expected):
    assert days(rule) == expected.split()


def test_until_is_an_instant():
    start = f"DTSTART{P}20260105T090000"
    assert days("FREQ=DAILY;UNTIL=20260106T080000Z", start) == ["01-05", "01-06"]
    assert days("FREQ=DAILY;UNTIL=20260106T075959Z", start) == ["01-05"]


def test_periods_whole_days_and_changes_to_all_later_occurrences():
    assert spans(f"{NINE} RDATE;VALUE=PERIOD:20260106T100000/PT2H")[1] == "06 10:00 06 12:00"
    found = read("DTSTART:20260105 RRULE:FREQ=DAILY;COUNT=2 EXDATE;VALUE=DATE:20260105")
    assert found == {"untitled": (date(2026, 1, 6), date(2026, 1, 7))}
    assert spans(
        f"UID:1 {NINE} DURATION:PT1H RRULE:FREQ=DAILY;COUNT=3",
        "UID:1 RECURRENCE-ID;RANGE=THISANDFUTURE:20260106T090000 DTSTART:20260106T140000 "
        "DURATION:PT2H",
    ) == ["05 09:00 05 10:00", "06 14:00 06 16:00", "07 14:00 07 16:00"]


def test_an_occurrence_can_be_cancelled_or_moved_into_the_range():
    series = f"UID:1 {NINE} RRULE:FREQ=DAILY;COUNT=2"
    change = "UID:1 RECURRENCE-ID:20260106T090000"
    with pytest.warns(UserWarning, match="line 8.*cancelled"):
        assert spans(series, f"{change} STATUS:CANCELLED") == ["05 09:00 05 09:00"]
    june = ("2026-06-01", "2026-06-30")
    assert spans(series, f"{change} DTSTART:20260610T080000", between=june) == ["10 08:00 10 08:00"]


def test_a_zone_belongs_to_its_calendar():
    event = "DTSTART;TZID=Ours:20260705T090000"
    icalendar.Calendar.from_ical(calendar(event, extra=zone("Ours", "+0500")))
    east, west = zone("Ours", "+0100", "+0200"), zone("Ours", "-0800")
    assert spans(event, extra=east) == ["05 09:00+0200 05 09:00+0200"]
    assert spans(event, extra=west) == ["05 09:00-0800 05 09:00-0800"]
    with pytest.raises(dl.DiverseError, match="line 4: .*unknown zone 'Ours'"):
        read(event)
    joined = dl.read_intervals(
        io.StringIO(calendar(event, extra=east) + calendar(event, extra=west))
    )
    assert [f"{start:%z}" for start, _ in joined.values()] == ["+0200", "-0800"]


def test_a_definition_that_contradicts_its_place_is_pointed_out():
    with pytest.warns(UserWarning, match="line 3: .*official rules of Europe/Paris"):
        found = spans(f"DTSTART{P}20260705T090000", extra=zone("Europe/Paris", "+0100"))
    assert found == ["05 09:00+0200 05 09:00+0200"]


def test_floating_times():
    events = f"{NINE} RRULE:FREQ=WEEKLY;COUNT=2", "DTSTART:20260706T090000"
    found = spans(*events, extra="X-WR-TIMEZONE:Europe/Paris\n")
    assert [span.split()[1] for span in found] == ["09:00+0100", "09:00+0100", "09:00+0200"]
    assert all(start.tzinfo is None for start, _ in read(*events).values())
    with pytest.warns(UserWarning, match="line 4: .*taken as UTC"):
        assert spans(NINE, NINE + "Z") == ["05 09:00+0000 05 09:00+0000"] * 2


@pytest.mark.parametrize(
    "flaw",
    [
        'ATTENDEE;CN="A"B"C":mailto:a',
        "stray",
        "RRULE:",
        "RRULE",
        "RRULE:FREQ=",
        "RRULE:FREQ=DAILY;COUNT=1;BYDAY=",
        "EXDATE;VALUE=DATE:",
        "EXDATE:never",
        'DURATION;X="a"b":PT9H',
        "BEGIN:VALARM",
    ],
)
def test_a_flaw_that_no_time_depends_on_costs_a_warning(flaw):
    with pytest.warns(UserWarning, match="line 6: "):
        assert spans(f"{NINE} DTEND:20260105T100000 {flaw}") == ["05 09:00 05 10:00"]


@pytest.mark.parametrize(
    ("flaw", "message"),
    [
        ("RRULE:FREQ=MONTHLY;BYMONTHDAY=0", "BYMONTHDAY counts from 1 to 31"),
        ("RRULE:FREQ=YEARLY;BYMONTH=13", "BYMONTH counts from 1 to 12"),
        ("RRULE:W1", "vCalendar 1.0"),
        ("EXDATE:never RRULE:FREQ=DAILY", "broken EXDATE"),
        ('EXDATE;X="a"b":20260106T090000 RRULE:FREQ=DAILY', "broken EXDATE"),
        ('RRULE;X="a"b":FREQ=DAILY', "broken RRULE"),
        ("EXRULE:FREQ=WEEKLY RRULE:FREQ=DAILY", "EXRULE"),
        ("DTEND:20260105T080000", "before it starts"),
        ("DURATION:-PT1H", "before it starts"),
        ("DTSTART:20260106T090000", "second DTSTART"),
    ],
)
def test_a_flaw_in_a_time_is_refused_at_its_line(flaw, message):
    content = calendar(f"DESCRIPTION:folded~ {NINE} {flaw}").replace("~", "\r\n twice\r\n over")
    with pytest.raises(dl.DiverseError, match=f"line 8: .*{message}"):
        dl.read_intervals(io.StringIO(content), between=("2026-01-01", "2026-01-31"))


def test_a_rule_that_lost_its_fold_is_not_cut_short():
    with pytest.raises(dl.DiverseError, match="line 6: ';COUNT=2' continues the RRULE"):
        read(f"{NINE} RRULE:FREQ=DAILY ;COUNT=2")


def test_the_way_out_for_a_bare_event_works():
    event = "BEGIN:VEVENT\nDTSTART;TZID=Ours:20260105T090000\nEND:VEVENT\n"
    for text in (zone("Ours", "+0300") + event, event + zone("Ours", "+0300")):
        with pytest.raises(dl.DiverseError, match="bare VEVENT.*Put BEGIN:VCALENDAR above"):
            dl.read_intervals(io.StringIO(text))
        wrapped = io.StringIO(f"BEGIN:VCALENDAR\n{text}END:VCALENDAR")
        [(start, _)] = dl.read_intervals(wrapped).values()
        assert start == datetime(2026, 1, 5, 6, tzinfo=UTC)


def test_an_empty_rule_and_a_broken_line_are_told_apart():
    with pytest.warns(UserWarning) as caught:
        assert len(read(f"{NINE} RRULE: X-A;B:c")) == 1
    empty, broken = (str(warning.message) for warning in caught)
    assert "empty RRULE is ignored (1 in all)" in empty and "X-A" in broken
