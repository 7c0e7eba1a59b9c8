"""What the endpoints and keys of intervals may be, and the errors for what they may not."""

import copy
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import numpy as np
import pytest

import diverse_lib as dl

LONDON = ZoneInfo("Europe/London")


def overlap(first, second, **options):
    return not dl.Schedules([first, second], **options).is_feasible({0, 1})


@pytest.mark.parametrize(
    ("a", "b", "c", "closed"),
    [
        (1, 2.0, Fraction(7, 2), True),
        (np.int8(1), np.float32(2), Decimal("2.5"), True),
        (10**30, 10**30 + 1, 10**30 + 2, True),
        (date(2026, 1, 1), np.datetime64("2026-02"), np.datetime64("2026-02-02"), False),
        (datetime(2026, 1, 1, 9), np.datetime64("2026-01-01T10"), datetime(2026, 1, 1, 11), False),
        (*(np.datetime64(10**18 + i, "ns") for i in range(3)), False),
        (
            datetime.min.replace(tzinfo=LONDON),
            datetime.now(UTC),
            datetime.max.replace(tzinfo=UTC),
            False,
        ),
        (time(9), time(9, 30), time(23, 59), False),
        (
            time(11, tzinfo=timezone(timedelta(hours=3))),
            time(9, tzinfo=UTC),
            time(10, tzinfo=UTC),
            False,
        ),
        (timedelta(0), np.timedelta64(5, "m"), timedelta(hours=1), False),
    ],
)
def test_numbers_are_closed_and_times_half_open_by_default(a, b, c, closed):
    assert overlap((a, b), (b, c)) == closed
    assert overlap((a, b), (b, c), closed=True)
    assert not overlap((a, b), (b, c), closed=False)
    assert not overlap((a, a), (b, c))
    assert overlap((a, c), (b, b))


def test_an_instant_overlaps_what_holds_it():
    assert overlap((2, 2), (2, 3), closed=False)
    assert overlap((2, 2), (2, 2), closed=False)
    assert not overlap((2, 2), (1, 2), closed=False)
    assert overlap((2, 2), (1, 2))


def test_the_repeated_hour_of_autumn_is_told_apart():
    def at(minute, fold):
        return datetime(2026, 10, 25, 1, minute, tzinfo=LONDON, fold=fold)

    assert not overlap((at(0, 0), at(50, 0)), (at(0, 1), at(50, 1)))
    assert overlap((at(45, 0), at(15, 1)), (at(0, 1), at(5, 1)))
    in_utc = datetime(2026, 10, 25, 1, 10, tzinfo=UTC)
    assert overlap((in_utc, in_utc), (at(10, 1), at(10, 1)))
    with pytest.raises(dl.DiverseError, match="before it starts"):
        dl.Schedules([(at(10, 1), at(40, 0))])


def test_pandas_values():
    pd = pytest.importorskip("pandas")
    t = pd.Timestamp("2026-01-01", tz="UTC")
    one, two = t + pd.Timedelta(1, "ns"), t + pd.Timedelta(2, "ns")
    assert not overlap((t, one), (one, two)) and overlap((t, two), (one, two))
    with pytest.raises(dl.DiverseError, match="Interval 0 has the endpoint NaT"):
        dl.Schedules([(t, pd.NaT)])
    frame = pd.DataFrame({"start": [t, one], "end": [one, two]})
    assert dl.Schedules(frame.to_numpy()).is_feasible({0, 1})
    with pytest.raises(dl.DiverseError, match="to_numpy"):
        dl.Schedules(frame)


def test_keys_name_the_elements_and_the_input_is_left_alone():
    talks = {"b": [3, 4], ("a", 1): [1, 2, 5], None: [1, 2, 0.5]}
    saved = copy.deepcopy(talks)
    result = dl.diverse(dl.Schedules(talks), 2)
    assert set(result.solutions) == {frozenset({"b", ("a", 1)}), frozenset({"b", None})}
    assert result.diversity == 5.5 and talks == saved


@pytest.mark.parametrize(
    ("intervals", "options", "message"),
    [
        ({"talk": (5, 3)}, {}, r"'talk' ends \(3\) before it starts \(5\)"),
        ([(time(22), time(1))], {}, "To pass midnight, use datetimes"),
        ([(1, 2), (1, float("nan"))], {}, "Interval 1 has the endpoint nan"),
        ([(1, float("inf"))], {}, "finite number"),
        ([("9:00", "10:00")], {}, "endpoint '9:00'"),
        ([(np.datetime64("NaT", "s"), 1)], {}, "endpoint .*NaT"),
        ([(1, 2), (time(1), time(2))], {}, "1 has a time of day .* 0 starts at a number"),
        ([(date(2026, 1, 1), datetime(2026, 1, 2))], {}, "a datetime .* a date"),
        ([(datetime(2026, 1, 1), datetime(2026, 1, 2, tzinfo=UTC))], {}, "with a time zone"),
        ([(1, 2, -1)], {}, "weight of 0 is -1"),
        ([(1, 2, 3, 4)], {}, r"Interval 0 must be \(start, end\)"),
        ([1, 2], {}, r"Interval 0 must be \(start, end\)"),
        ({(1, 2)}, {}, "a sequence or a mapping"),
        (None, {}, "a sequence or a mapping"),
        ([(1, 2)], {"r": 1.5}, "r must be an integer"),
        ([(1, 2)], {"r": -1}, "r must be an integer"),
        ([(1, 2)], {"closed": "left"}, "closed must be"),
        ([(1, 2), (2, 3)], {"r": 2}, r"no schedule of size r = 2: the largest has size 1"),
        ([(1, 2)], {"r": 10**12}, "no schedule"),
    ],
)
def test_bad_input_is_named(intervals, options, message):
    with pytest.raises(dl.DiverseError, match=message):
        dl.diverse(dl.Schedules(intervals, **options), 1)
