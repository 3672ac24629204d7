"""The fix's everyday values, against CPython's datetime, on each interpreter."""

import calendar
import json
import random
from datetime import datetime, timedelta

import pytest

from core.core_support import PLACE, gga, line, one_fix, rmc

OFFSETS = [0, 1, -1, 60, 330, 345, -210, -720, 840, 1439, -1439]
EVERYDAY = "hour minute second heading_x100 heading speed_kmh speed_knots pdop vdop unix_time"
BURST = [
    f"GPRMC,075241.25,A,{PLACE},22.4,84.4,300524,3.1,W,A,S",
    gga("075241.25"),
    "GPGSA,A,3,04,05,,,,,,,,,,,2.5,0.9,2.1",
    "GPDTM,W84,,0,N,0,E,0,W84",
    "HEHDT,274.07,T",
]
PRELUDE = """
import json, gnss
def fix_of(data):
    parser = gnss.Parser()
    parser.feed(data.encode())
    parser.flush()
    return parser.fix
"""


def ask(runtime, expression, streams, prelude=""):
    """The value of an expression of `fix`, for each list of sentence bodies."""
    texts = [b"".join(map(line, bodies)).decode() for bodies in streams]
    script = f"{prelude}{PRELUDE}fixes = map(fix_of, json.load(open('streams.json')))\n"
    script += f"print(json.dumps([{expression} for fix in fixes]))"
    return runtime.json(script, files={"streams.json": json.dumps(texts)})


def moments():
    for year in (1971, 1999, 2000, 2001, 2023, 2024, 2034, 2038, 2079, 2098):
        for month in (1, 3, 12):
            yield datetime(year, month, 1)
            yield datetime(year, month, 1) - timedelta(seconds=1)
    yield from (datetime(1970, 1, 1), datetime(2038, 1, 19, 3, 14, 8))
    chance = random.Random(1)
    for _ in range(100):
        yield datetime(1980, 1, 1) + timedelta(seconds=chance.randrange(100 * 365 * 86_400))


@pytest.mark.parametrize("epoch_year", [1970, 2000])
def test_times_and_dates_whatever_the_ports_epoch(runtime, epoch_year):
    port = f"""
import sys, time as real
class time:
    gmtime = localtime = lambda seconds=0: ({epoch_year}, 1, 1, 0, 0, 0, 0, 1)
for name in ("ticks_ms", "ticks_us", "ticks_add", "ticks_diff", "sleep_ms"):
    setattr(time, name, getattr(real, name, None))
sys.modules["time"] = time
"""
    streams = [[f"GPZDA,{moment:%H%M%S.999,%d,%m,%Y},00,00"] for moment in moments()]
    asked = f"(fix.hour, fix.minute, fix.second, fix.unix_time, list(map(fix.datetime, {OFFSETS})))"
    for moment, found in zip(moments(), ask(runtime, asked, streams, port), strict=True):
        local = [list((moment + timedelta(minutes=each)).timetuple()[:6]) for each in OFFSETS]
        unix_time = calendar.timegm(moment.timetuple())
        assert found == [moment.hour, moment.minute, moment.second, unix_time, local]


def test_a_leap_second_is_second_60_in_every_zone(runtime):
    asked = "[fix.hour, fix.minute, fix.second, fix.unix_time]"
    asked += " + [fix.datetime(offset) for offset in (0, 330, -300)]"
    (found,) = ask(runtime, asked, [[rmc("235960.50", "311216")]])
    assert found[:4] == [23, 59, 60, calendar.timegm((2016, 12, 31, 23, 59, 60))]
    assert found[4:] == [
        [2016, 12, 31, 23, 59, 60],
        [2017, 1, 1, 5, 29, 60],
        [2016, 12, 31, 18, 59, 60],
    ]


def test_the_date_turns_at_midnight_though_only_gga_has_come(runtime):
    streams = [
        [rmc("235959", "280224"), gga("000000")],
        [rmc("235959", "311216"), gga("235960"), gga("000000")],
    ]
    assert ask(runtime, "(fix.datetime(), fix.unix_time)", streams) == [
        [[*day, 0, 0, 0], calendar.timegm((*day, 0, 0, 0))] for day in ((2024, 2, 29), (2017, 1, 1))
    ]


def test_speeds_dops_and_heading(runtime):
    knots = [0, 0.01, 22.4, 999.9, 14_000]
    streams = [[BURST[0].replace("22.4", str(each)), *BURST[1:]] for each in knots]
    asked = "(fix.speed_knots, fix.speed_kmh, fix.pdop, fix.hdop, fix.vdop, fix.heading)"
    for speed, found in zip(knots, ask(runtime, asked, streams), strict=True):
        assert found[:2] == pytest.approx([speed, speed * 1.852], abs=0.002)  # half a mm/s
        assert found[2:] == pytest.approx([2.5, 0.9, 2.1, 274.07])


def test_what_is_unknown_is_none(runtime):
    asked = f"[getattr(fix, name) for name in {EVERYDAY.split()}] + [fix.datetime(60)]"
    streams = [[], ["GPRMC,,V,,,,,,,,,,N"], ["GPRMC,,V,,,,,,,300524,,,N"], [gga("010203")]]
    assert ask(runtime, asked, streams) == [[None] * 11] * 3 + [[1, 2, 3] + [None] * 8]


@pytest.mark.parametrize("offset", [1440, -1440, 5.5, "60", None])
def test_an_offset_that_is_no_whole_number_of_minutes_within_a_day_is_refused(offset):
    with pytest.raises(ValueError, match="offset_minutes"):
        one_fix(rmc()).datetime(offset)


def test_as_dict_has_what_is_known_and_goes_through_json(runtime):
    whole, copied, empty = ask(runtime, "fix.as_dict()", [BURST]) + ask(
        runtime, "fix.copy().as_dict()", [BURST, []]
    )
    assert empty == {"valid": False}
    assert whole == copied == pytest.approx(one_fix(*BURST).as_dict())
    assert None not in whole.values() and not [name for name in whole if name[0] == "_"]
    expected = {"valid": True, "lat_text": "48.117300000", "alt_mm": 545_400, "datum": "W84"}
    expected |= {"hour": 7, "unix_time": calendar.timegm((2024, 5, 30, 7, 52, 41)), "pdop": 2.5}
    assert {name: whole[name] for name in expected} == expected


def test_the_whole_numbers_read_with_the_heap_locked(micropython):
    script = f"""{PRELUDE}
import micropython
def read(fix, found):
    micropython.heap_lock()
    found[0], found[1], found[2] = fix.hour, fix.minute, fix.second
    found[3] = fix.heading_x100
    micropython.heap_unlock()
    return found
fix = fix_of({b"".join(map(line, BURST)).decode()!r})
print(json.dumps([read(fix, [0] * 4), fix.heading, read(fix, [0] * 4)]))
"""
    first, _, after_a_float = micropython.json(script)
    assert first == after_a_float == [7, 52, 41, 27_407]


def test_a_board_lists_every_field(micropython):
    public = sorted(name for name in dir(one_fix(*BURST)) if name[0] != "_")
    assert {"latitude", "lat_whole", "datetime", *EVERYDAY.split()} < set(public)
    asked = "(dir(fix), hasattr(fix, 'lattitude'), fix.latitude, dir(fix), repr(fix))"
    ((before, has_misspelt, latitude, after, text),) = ask(micropython, asked, [BURST])
    for names in (before, after):
        assert sorted({name for name in names if name[0] != "_"}) == public
    assert (has_misspelt, latitude) == (False, pytest.approx(48.1173))
    assert text == "<Fix valid=True time_ms=28361250 lat=48.117300000 lon=11.516666667>"


def test_printing_the_satellites_shows_them(runtime):
    script = f"""
        import gnss
        parser = gnss.Parser()
        parser.feed({line(gga()) + line("GLGSV,1,1,01,65,40,083,")!r})
        parser.flush()
        print(parser.satellites)
    """
    assert runtime.run(script) == (
        "[Satellite(system='GLONASS', number=1, elevation=40, azimuth=83, snr=None, used=False)]\n"
    )
