"""One fix for each timestamp, on time, with nothing from another epoch but the date."""

import datetime
from itertools import permutations

import pytest

from core.core_support import PLACE, Reader, gga, read, rmc
from gnss._calendar import add_days, pack

LEARNT = 2  # epochs after which a regular receiver's fixes are on time


def sentence(kind, n):
    """Epoch n's sentence of this kind. Every value tells its epoch."""
    time = f"12{n // 60:02}{n % 60:02}.00"
    return {
        "GGA": f"GPGGA,{time},{PLACE},1,08,{1 + n / 10:.1f},{n}.0,M,46.9,M,,",
        "RMC": f"GPRMC,{time},A,{PLACE},1.0,{n}.0,230324,{n}.0,E,A",
        "GLL": f"GPGLL,{PLACE},{time},A,A",
        "ZDA": f"GPZDA,{time},23,03,2024,00,{n % 60:02}",
        "GST": f"GPGST,{time},{n}.0,1,1,1,1,1,1",
        "VTG": f"GPVTG,{n}.0,T,{n}.0,M,1.0,N,1.9,K,A",
        "GSA": f"GPGSA,A,3,01,02,03,04,,,,,,,,,{n}.0,{1 + n / 10:.1f},1.0",
        "GSV": f"GPGSV,1,1,01,{n % 32 + 1:02},10,100,40",
    }[kind]


WITNESS = {
    "GGA": ("alt_mm", 1000),
    "RMC": ("variation_x100", 100),
    "ZDA": ("zone_minutes", 1),
    "GST": ("range_rms_mm", 1000),
    "VTG": ("magnetic_course_x100", 100),
    "GSA": ("pdop_x100", 100),
}


def epochs_in(fix):
    """For each kind that reached the fix, the epoch that it came from."""
    found = {kind: (getattr(fix, name), scale) for kind, (name, scale) in WITNESS.items()}
    return {kind: value // scale for kind, (value, scale) in found.items() if value is not None}


def run(bursts, **options):
    """Returns the reader, and the epochs whose fix came by the end of their own burst."""
    reader, on_time = Reader(**options), []
    for n, kinds in enumerate(bursts):
        reader.take(*(sentence(kind, n) for kind in kinds))
        if len(reader.fixes) > n:
            on_time.append(n)
    reader.flush()
    assert [fix.time_ms for fix in reader.fixes] == [
        43_200_000 + 1000 * n for n in range(len(bursts))
    ]
    return reader, on_time


def assert_whole(reader, bursts, skip=()):
    for n, (fix, kinds) in enumerate(zip(reader.fixes, bursts, strict=True)):
        if n not in skip:
            assert epochs_in(fix) == {kind: n for kind in kinds if kind in WITNESS}


@pytest.mark.parametrize("kinds", ["GGA RMC VTG GSA GSV ZDA", "GLL GST GSA", "RMC", "ZDA GST"])
def test_every_order_is_whole_and_on_time(kinds):
    for order in permutations(kinds.split()):
        bursts = [order] * 6
        reader, on_time = run(bursts)
        assert_whole(reader, bursts)
        assert (on_time, reader.stats.late) == (list(range(LEARNT, 6)), 0), order


def test_the_order_may_change_from_burst_to_burst():
    bursts = [("GGA", *rest) for rest in permutations(["RMC", "VTG", "GSA", "ZDA"])]
    reader, on_time = run(bursts)
    assert_whole(reader, bursts)
    assert on_time == list(range(LEARNT, len(bursts)))


@pytest.mark.parametrize("rare", ["GSA", "GSV", "GST", "ZDA", "RMC"])
@pytest.mark.parametrize("period", [2, 3, 5, 10])
@pytest.mark.parametrize("at", [1, 2])
def test_a_sentence_of_every_nth_epoch(rare, period, at):
    usual = ["GGA", "GLL"]
    bursts = [usual[:at] + [rare] * (n % period == 0) + usual[at:] for n in range(4 * period)]
    reader, on_time = run(bursts)
    # A ZDA that ends a burst is not waited for until it has shown its period: the date carries.
    assert_whole(reader, bursts, skip=[period] if (rare, at) == ("ZDA", 2) else [])
    assert set(range(max(period, LEARNT) + 1, len(bursts))) <= set(on_time)


def test_a_sentence_switched_on_is_late_once_unless_the_parser_is_not_eager():
    bursts = [["GGA"]] * 5 + [["GGA", "RMC"]] * 4
    reader, on_time = run(bursts)
    assert_whole(reader, bursts, skip=[5])
    assert (epochs_in(reader.fixes[5]), reader.stats.late) == ({"GGA": 5}, 1)
    assert on_time == list(range(LEARNT, 9))
    reader, on_time = run(bursts, eager=False)
    assert_whole(reader, bursts)
    assert (on_time, reader.stats.late) == ([], 0)


def test_a_sentence_switched_off_is_awaited_twice():
    bursts = [["GGA", "RMC"]] * 5 + [["GGA"]] * 4
    reader, on_time = run(bursts)
    assert_whole(reader, bursts)
    assert on_time == [2, 3, 4, 7, 8]


@pytest.mark.parametrize("order", [["GGA", "RMC", "GSA", "VTG"], ["GSA", "VTG", "GGA", "RMC"]])
def test_joining_in_mid_burst_is_put_right_by_the_values(order):
    bursts = [order[2:]] + [order] * 7
    reader = Reader()
    for n, kinds in enumerate(bursts):
        reader.take(*(sentence(kind, n) for kind in kinds))
    assert [epochs_in(fix) for fix in reader.fixes[-4:]] == [
        dict.fromkeys(order, n) for n in (4, 5, 6, 7)
    ]


def test_a_zda_on_another_clock_gives_the_date_and_no_fix():
    reader = Reader()
    for second in range(57, 60):
        ahead = datetime.datetime(2023, 12, 31, 23, 59, second) + datetime.timedelta(seconds=2)
        reader.take(gga(f"2359{second}"), f"GPZDA,{ahead:%H%M%S,%d,%m,%Y},00,00")
    reader.take(gga("000000"))
    assert [(fix.valid, fix.year) for fix in reader.fixes] == [(True, 2023)] * 3 + [(True, 2024)]


def test_epochs_without_time_are_told_apart_by_repetition():
    searching = ["GPRMC,,V,,,,,,,,,,N", "GPVTG,,,,,,,,,N", "GPGGA,,,,,,0,00,99.99,,,,,,"]
    reader = read(*searching * 3, rmc(), gga(), *searching)
    assert [(fix.valid, fix.time_ms) for fix in reader.fixes] == [
        *[(False, None)] * 3,
        (True, 43_200_000),
        (False, None),
    ]


def test_feed_and_flush_count_epochs():
    reader = Reader()
    assert [reader.take(gga(f"12000{n}")) for n in range(4)] == [0, 1, 2, 1]
    assert reader.flush() == 0
    reader = Reader()
    assert (reader.take(gga()), reader.flush(), reader.flush()) == (0, 1, 0)


def dates(*bodies, **options):
    return [(fix.year, fix.month, fix.day) for fix in read(*bodies, **options).fixes]


UNKNOWN = (None, None, None)


def test_the_date_rolls_at_midnight_and_keeps_the_leap_second():
    reader = read(rmc("235959", "311216"), gga("235960.5"), gga("000000.5"))
    assert [(fix.year, fix.day, fix.time_ms) for fix in reader.fixes] == [
        (2016, 31, 86_399_000),
        (2016, 31, 86_400_500),
        (2017, 1, 500),
    ]
    assert reader.stats.time_jumps == 0


def test_the_date_is_not_carried_over_a_restart():
    assert dates(rmc("150000"), gga("000003"), gga("000004")) == [(2024, 3, 23), UNKNOWN, UNKNOWN]
    assert dates(rmc(date="000000")) == dates("GPZDA,120000,00,00,0000,,") == [UNKNOWN]


def test_two_digit_years_and_week_rollover():
    assert dates(rmc(date="060180")) == [(1980, 1, 6)]
    assert dates(rmc(date="311279")) == [(2079, 12, 31)]
    true = datetime.date(2004, 8, 7) + datetime.timedelta(weeks=1024)
    assert dates(rmc(date="070804"), earliest_date=(2020, 1, 1)) == [true.timetuple()[:3]]
    assert dates(rmc(), earliest_date=(2024, 3, 23)) == [(2024, 3, 23)]


def test_add_days_against_datetime():
    for ordinal in range(
        datetime.date(1970, 1, 1).toordinal(), datetime.date(2080, 1, 1).toordinal(), 3
    ):
        for days in (-1, 1, 7168):
            start, end = (
                datetime.date.fromordinal(n).timetuple()[:3] for n in (ordinal, ordinal + days)
            )
            assert add_days(pack(*start), days) == pack(*end)
