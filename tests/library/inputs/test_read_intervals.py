"""Timetables and calendars, clean and as people save them. Every file here is made up."""

import io
import warnings
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

import pytest
from damage import damaged_copies

import diverse_lib as dl

pytestmark = pytest.mark.filterwarnings("error")

PARIS = ZoneInfo("Europe/Paris")
CLEAN = "title,date,start,end\nCafé,2026-03-04,09:30,10:30\nCafé,2026-03-14,12:00,13:15\n"
TALKS = {
    "Café": (datetime(2026, 3, 4, 9, 30), datetime(2026, 3, 4, 10, 30)),
    "Café (2)": (datetime(2026, 3, 14, 12), datetime(2026, 3, 14, 13, 15)),
}


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return dl.read_intervals(io.BytesIO(data), **options)


def dated(first, second):
    return CLEAN.replace("2026-03-04", first).replace("2026-03-14", second)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-16"),
        CLEAN.partition("\n")[2],
        CLEAN.replace(",", "\t"),
        "Spring programme,,,\n,,,\n" + CLEAN.replace("title,date", "EVENT,Day"),
        dated("04/03/2026", "14/03/2026"),
        dated("3/4/26", "3/14/26"),
        dated("4.3.2026", "14.3.2026").replace(",", ";").replace(":", "."),
        dated("4 Mar 2026", '"Saturday, March 14th, 2026"'),
        dated("04-Mar-26", "20260314"),
        CLEAN.replace(":", ""),
        CLEAN.replace("date", "Datum"),
        CLEAN.replace("title,date,start,end", "Titel,Datum,Beginn,Ende"),
        CLEAN.replace("start,end", "opens,closes"),
        "Wann,Tag,Was\n9:30-10:30,2026-03-04,Café\n12:00-13:15,2026-03-14,Café",
        CLEAN.replace("09:30", "9:30\u202fAM")
        .replace("12:00", "noon")
        .replace("13:15", "1:15p.m."),
        "To,From,Name\n2026-03-04T10:30,2026-03-04T09:30,Café\n"
        "3/14/2026 1:15 PM,3/14/2026 12 PM,Café",
        "Subject,Start Date,Start Time,End Date,End Time\n"
        "Café,3/4/2026,9:30:00 AM,3/4/2026,10:30:00 AM\nCafé,3/14/2026,12:00,3/14/2026,13:15",
        "name,start,Duration (min)\nCafé,2026-03-04 9:30,60\nCafé,2026-03-14 12:00,75",
        "name,start,duration\nCafé,2026-03-04 9:30,1 h\nCafé,2026-03-14 12:00,1:15",
        "Date,Time,What\n2026-03-04,9:30–10:30,Café\n2026-03-14,12:00 - 1:15 PM,Café",
    ],
)
def test_a_table_as_people_save_it_reads_like_the_clean_one(content):
    assert read(content) == TALKS


def test_numbers_and_weights():
    expected = {"NA": (1, 2.5, 3), "untitled": (-2, 4, 1)}
    with pytest.warns(UserWarning, match="line 3: .*counts as 1"):
        assert read("name,start,end,weight\nNA,1,2.5,3\n,-2,4,") == expected
    with pytest.warns(UserWarning, match="line 3: .*counts as 1"):
        assert read("Value;Job;Length;Start\n3;NA;1,5;1\n;;6;-2") == expected
    assert read("0 2 5\n1 3 7") == {"interval 1": (0, 2, 5), "interval 2": (1, 3, 7)}
    with pytest.warns(UserWarning, match="line 3.*Total"):
        assert len(read("name,start,end\na,1,2\nTotal,1,2")) == 2


def test_columns_by_argument():
    content = "shop,opens,closes,staff,delivery\nBaker,6am,24:00,2,5am"
    with pytest.raises(dl.DiverseError, match="line 1: cannot tell.*columns="):
        read(content)
    chosen = {"start": "Opens", "end": 2, "weight": "staff"}
    assert read(content, columns=chosen) == {"Baker": (time(6), time.max, 2)}


def test_ranges_without_a_header():
    expected = {"Yoga": (time(9, 30), time(10, 30)), "Run": (time(10), time(11))}
    assert read("9:30-10:30,Yoga\n10:00-11:00,Run") == expected
    assert read("Yoga 9:30–10:30\nRun 10:00–11:00") == expected


def test_days_keep_equal_times_apart():
    for monday, tuesday in [("Mon", "TUESDAY"), ("Day 1", "2")]:
        found = read(f"day,from,to\n{monday},9:00,0:00\n{tuesday},9:00,10:00")
        assert list(found.values()) == [
            (datetime(2001, 1, 1, 9), datetime(2001, 1, 2)),
            (datetime(2001, 1, 2, 9), datetime(2001, 1, 2, 10)),
        ]


def test_an_ambiguous_date_is_refused_until_settled():
    content = "name,start date,end date\nStay,03/04/2026,05/06/2026"
    with pytest.raises(dl.DiverseError, match="line 2.*03 April or 04 March.*dayfirst=True"):
        read(content)
    assert read(content, dayfirst=True) == {"Stay": (date(2026, 4, 3), date(2026, 6, 5))}
    assert read(content, dayfirst=False) == {"Stay": (date(2026, 3, 4), date(2026, 5, 6))}


def calendar(*events, extra=""):
    blocks = "".join(
        f"BEGIN:VEVENT\n{event.replace(' ', chr(10))}\nEND:VEVENT\n" for event in events
    )
    return f"BEGIN:VCALENDAR\nVERSION:2.0\n{extra}{blocks}END:VCALENDAR\n".replace("\n", "\r\n")


def test_dates_that_a_spreadsheet_saved_as_numbers_are_pointed_out():
    with pytest.warns(UserWarning, match="line 2: 46085.375 was read as a number.*as dates"):
        assert read("title,start,end\nTea,46085.375,46085.5") == {"Tea": (46085.375, 46085.5)}
    with pytest.raises(dl.DiverseError, match="line 2: the day '46085'.*as dates"):
        read(dated("46085", "46095"))


def test_zones_durations_whole_days_and_no_end():
    found = read(
        calendar(
            "SUMMARY:night DTSTART;TZID=Europe/Paris:20260329T010000 DURATION:PT2H",
            "SUMMARY:day DTSTART;VALUE=DATE:20260330",
            "SUMMARY:bell DTSTART;TZID=Europe/Paris:20260330T090000",
            "UID:same DTSTART:20260330T090000Z DTEND:20260330T100000Z",
            "UID:same DTSTART:20260330T090000 DTEND:20260330T100000",
        )
    )
    march = [datetime(2026, 3, 29, tzinfo=PARIS) + timedelta(hours=h) for h in range(49)]
    assert found == {
        "night": (march[1], march[4]),  # The clocks go forward in between.
        "day": (march[24], march[48]),
        "bell": (march[33], march[33]),
        "untitled": (march[35], march[36]),
        "untitled (2)": (march[33], march[34]),
    }
    assert len(dl.diverse(dl.Schedules(found), 2, method="local").solutions) == 2


def test_a_zone_that_the_file_defines():
    zone = (
        "BEGIN:VTIMEZONE\nTZID:Ship time\nBEGIN:STANDARD\nDTSTART:19700101T000000\n"
        "TZOFFSETFROM:+0330\nTZOFFSETTO:+0330\nEND:STANDARD\nEND:VTIMEZONE\n"
    )
    content = calendar("DTSTART;TZID=Ship_time:20260101T120000", extra=zone).replace("_", " ")
    assert read(content)["untitled"][0] == datetime(2026, 1, 1, 8, 30, tzinfo=UTC)


def test_a_line_folded_inside_a_character():
    content = calendar("SUMMARY:Café\\,tea DTSTART;VALUE=DATE:20260101").encode()
    found = read(content.replace(b"\xc3", b"\xc3\r\n "))
    assert found == {"Café,tea": (date(2026, 1, 1), date(2026, 1, 2))}


WEEKLY = calendar(
    "UID:1 SUMMARY:Choir DTSTART;TZID=Europe/Paris:20260302T190000 DURATION:PT1H RRULE:FREQ=WEEKLY "
    "EXDATE;TZID=Europe/Paris:20260316T190000",
    "UID:1 SUMMARY:Concert RECURRENCE-ID;TZID=Europe/Paris:20260323T190000 "
    "DTSTART;TZID=Europe/Paris:20260324T200000 DURATION:PT2H",
    "SUMMARY:Fair DTSTART;VALUE=DATE:20260308",
)


def test_recurring_events_need_a_range():
    with pytest.raises(dl.DiverseError, match="line 3: the event 'Choir' repeats.*between="):
        read(WEEKLY)
    found = read(WEEKLY, between=("2026-03-09", date(2026, 3, 30)))
    assert {name: start for name, (start, _) in found.items()} == {
        "Choir": datetime(2026, 3, 9, 18, tzinfo=UTC),
        "Concert": datetime(2026, 3, 24, 19, tzinfo=UTC),
        "Choir (2)": datetime(2026, 3, 30, 17, tzinfo=UTC),
    }
    assert list(read(CLEAN, between=("2026-03-14", "2026-03-14"))) == ["Café"]
    with pytest.raises(dl.DiverseError, match="between is a first and a last day"):
        read(WEEKLY, between=("2026-04-01", "2026-03-01"))


def test_a_rule_that_ends_on_a_date_includes_it():
    content = calendar("DTSTART:20260101T090000Z RRULE:FREQ=DAILY;UNTIL=20260103")
    assert len(read(content, between=("2026-01-01", "2026-12-31"))) == 3


def test_too_many_repeats_are_refused_before_they_are_made():
    content = calendar("DTSTART:19700101T000000Z RRULE:FREQ=SECONDLY")
    with pytest.raises(dl.TooLarge, match="1,000,000 repeats"):
        read(content, between=("2026-01-01", "2026-01-01"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (calendar("DTSTART:20260101", "SUMMARY:b DTSTART:20260102 STATUS:CANCELLED"), "cancelled"),
        (calendar("UID:1 DTSTART:20260102", "UID:1 SEQUENCE:1 DTSTART:20260101"), "revised"),
        (calendar("DTSTART:20260101", extra="BEGIN:VTODO\nEND:VTODO\n"), "VTODO"),
    ],
)
def test_what_is_left_out_is_announced(content, message):
    with pytest.warns(UserWarning, match=f"line .*{message}"):
        assert read(content) == {"untitled": (date(2026, 1, 1), date(2026, 1, 2))}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name,start,end\na,1,2\n\nb,5,3", "line 4: 'b' ends at 3, before it starts at 5"),
        ("name,start,end\nLate,23:00,1:00", "line 2: 'Late' ends.*give its end a date"),
        ("name,start,end\na,9:00,", "line 2: .* has no end"),
        ("name,start,end\na,9:00,25:00", "line 2: the end '25:00' is not"),
        ("name,start,end\na,1,2\nb,9:00,10:00", "line 3: the start '9:00' is not a number"),
        ("start,duration\n9:00,90", "line 2: the duration '90' has no unit"),
        ("start,end,End\n1,2,3", "line 1: two columns"),
        ("start,end\n2026-01-01T09:00Z,2026-01-01T10:00", "line 2: .*with a zone"),
        (dated("13/03/2026", "03/14/2026"), "line 3: '13/03/2026' shows that the day comes first"),
        (dated("2026-02-30", "2026-03-01"), "line 2: the day '2026-02-30'"),
        (dated("2026-02-03", ""), "line 3: .* has no day"),
        (calendar("SUMMARY:a"), "line 3: the event 'a' has no DTSTART"),
        (calendar("SUMMARY:a DTSTART:20260101 DTEND:soon"), "line 6: .*DTEND"),
        (calendar("SUMMARY:a DTSTART:20260101 RRULE:FREQ=OFTEN"), "line 6: .*RRULE"),
        (calendar("DTSTART;TZID=Mars:20260101T090000"), "line 4: .*unknown zone 'Mars'"),
        (calendar("DTSTART:20260101")[:-28], "line 3: the file ends inside this VEVENT"),
        (calendar(), "has no events"),
    ],
)
def test_a_broken_file_gets_its_line_and_cause(content, message):
    with pytest.raises(dl.DiverseError, match=message):
        read(content)


@pytest.mark.parametrize(
    "sample", [CLEAN, WEEKLY, "2026-03-04 9:30+01:00,2026-03-04 11:00Z,a,1.5\n" * 2]
)
def test_a_damaged_file_is_refused_or_gives_what_schedules_takes(sample):
    accepted = 0
    for damaged in damaged_copies(sample, '\n",;:0-= '):
        with warnings.catch_warnings(action="ignore"):
            try:
                found = read(damaged, between=("2026-03-01", "2026-03-31"))
            except dl.DiverseError:
                continue
        accepted += len(dl.Schedules(found).weights) > 0
    assert 0 < accepted < 400


@pytest.mark.parametrize(
    ("name", "first", "second"),
    [
        ("Days", "MW", "TTh"),
        ("Meets", "MWF", "TR"),
        ("Pattern", "M", "F"),
        ("Runs", "Mon/Wed", "Tue & Thu"),
        ("Wann", "Montag", "Dienstag"),
        ("Held", "3 April", "4 April"),
        ("Week", "1", "2"),
        ("Semester", "Autumn", "Spring"),
        ("Half", "AM", "PM"),
        ("Time zone", "CET", "EST"),
        ("chrom", "1", "X"),
        ("Locus", "chr1", "chr2"),
    ],
)
@pytest.mark.parametrize("times", ["9:00,10:00", "100,200"])
def test_a_column_that_splits_the_time_axis_is_named(name, first, second, times):
    content = f"title,{name},start,end\na,{first},{times}\nb,{second},{times}"
    with pytest.warns(UserWarning, match=f"line 1: the column '{name}'.*may clash"):
        found = read(content)
    assert read(content, columns={"day": None}) == found
    assert read(content.replace(f",{second},", f",{first},")) == found


def test_other_columns_are_no_axis():
    assert len(read("name,room,sex,host,start,end\nM,F,F,Tom,1,2\nT,S,M,Sam,1,2")) == 2


def test_days_as_ticks_and_a_guessed_day_are_named():
    with pytest.warns(UserWarning, match="the column 'Mon'.*may clash"):
        read("name,Mon,Tue,Wed,start,end\na,x,,x,9:00,10:00\nb,,x,,9:00,10:00")
    with pytest.warns(UserWarning, match="the column 'created' was taken as the day"):
        assert read(CLEAN.replace("date", "created")) == TALKS


@pytest.mark.parametrize(("track", "more"), [("track name=x\n", ""), ("", "\t1\t+")])
def test_bed_is_known_without_the_name_of_its_file(track, more):
    with pytest.warns(UserWarning) as warned:
        found = read(f"{track}1\t10\t20\ta{more}\n2\t15\t25\tb{more}")
    assert {name: row[:2] for name, row in found.items()} == {"a": (10, 20), "b": (15, 25)}
    assert any("one chromosome at a time" in str(w.message) for w in warned)


def test_numbered_chromosomes_are_not_starts(tmp_path):
    (path := tmp_path / "peaks.bed").write_text("1\t100\t200\ta\n2\t150\t250\tb\n")
    with pytest.warns(UserWarning, match="the column 0 .*one chromosome at a time"):
        assert dl.read_intervals(path) == {"a": (100, 200), "b": (150, 250)}


@pytest.mark.parametrize(
    ("name", "cells"),
    [("priority", "1 high"), ("value", "2 -1"), ("score", '2 "1,234"'), ("weight", " heavy")],
)
def test_a_column_that_merely_has_the_name_of_weights_costs_a_warning(name, cells):
    content = "start,end,{}\n1,2,{}\n3,4,{}".format(name, *cells.split(" "))
    with pytest.warns(UserWarning, match=f"line 3: .*'{name}' is not read as weights"):
        assert list(read(content).values()) == [(1, 2), (3, 4)]
    with pytest.raises(dl.DiverseError, match="line 3: the weight"):
        read(content, columns={"weight": name})


def test_a_flaw_among_real_weights_is_refused():
    with pytest.raises(dl.DiverseError, match="line 3: the weight 'x'"):
        read("start,end,weight\n1,2,5\n3,4,x")


def test_a_bed_file_names_its_intervals_and_says_that_they_are_half_open(tmp_path):
    (path := tmp_path / "exons.bed").write_text("chr7\t10\t40\tfirst\nchr7\t40\t90\tsecond\n")
    with pytest.warns(UserWarning, match="closed=False"):
        assert dl.read_intervals(path) == {"first": (10, 40), "second": (40, 90)}


@pytest.mark.parametrize("name", ["seq", "Recording", "file name"])
def test_positions_in_different_sequences_or_recordings_are_named(name):
    with pytest.warns(UserWarning, match=f"the column '{name}'.*one at a time"):
        read(f"label,{name},start,end\na,2L,1,5\nb,3R,2,6")
    assert len(read(f"label,{name},start,end\na,1,1,5\nb,2,2,6")) == 2  # It counts the rows.


@pytest.mark.parametrize("start", ["0930", "9.30", "9"])
def test_minutes_are_not_added_in_silence_to_what_may_be_a_time_of_day(start):
    with pytest.warns(UserWarning, match="line 2: .*unit of 'minutes'.*colon"):
        read(f"title,start,minutes\na,{start},45")


def test_a_length_in_the_unit_of_the_start_is_added():
    assert read("title,start,hours\na,9,2") == {"a": (9, 11)}
    assert read("title,start (min),minutes\na,9,45") == {"a": (9, 54)}
    assert read("title,start,minutes\na,0,45\nb,130,5") == {"a": (0, 45), "b": (130, 135)}


def test_whole_counts_of_days_under_a_name_for_dates_are_told_of():
    with pytest.warns(UserWarning, match="46115 was read as a number.*spreadsheet"):
        read("guest,start date,end date\na,46115,46117")
    assert read("gene,start,end\na,46115,46117") == {"a": (46115, 46117)}


def test_a_flaw_in_the_first_of_many_numbers_is_named_as_one():
    with pytest.raises(dl.DiverseError, match="line 2: the start 'NaN' is not a number"):
        read("start,end\nNaN,2\n3,4\n5,6")


def test_a_blank_among_weights_is_told_of():
    with pytest.warns(UserWarning, match="line 3: .*counts as 1"):
        assert read("name,start,end,value\na,1,2,40\nb,2,3,") == {"a": (1, 2, 40), "b": (2, 3, 1)}
