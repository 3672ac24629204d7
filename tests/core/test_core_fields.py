"""Every field of the standard sentences, and what makes one bad."""

from fractions import Fraction

import pytest

from core.core_support import PLACE, gga, one_fix, read, replaced, rmc, values

EVERY_FIELD = {
    "GNGGA,235959.987,3352.123456789,S,15112.000000030,W,4,31,0.55,-0.5,M,-12.3456,M,1.25,4095": {
        "valid": True,
        "time_ms": 86_399_987,
        "lat_whole": -33,
        "lat_nano": -868_724_280,
        "lon_whole": -151,
        "lon_nano": -200_000_001,
        "lat_text": "-33.868724280",
        "quality": 4,
        "sats_used": 31,
        "hdop_x100": 55,
        "alt_mm": -500,
        "geoid_mm": -12346,
        "correction_age_ms": 1250,
        "station": 4095,
        "mode": None,
        "year": None,
        "speed": None,
    },
    f"GNRMC,010203,A,{PLACE},100.00001,359.99,290200,3.1,W,F,S": {
        "time_ms": 3_723_000,
        "year": 2000,
        "month": 2,
        "day": 29,
        "speed_mm_s": 51444,
        "course_x100": 35999,
        "variation_x100": -310,
        "quality": 5,
        "nav_status": "S",
        "course": 359.99,
    },
    f"GNGNS,010203,{PLACE},NEDR,20,0.7,+12.5,3,2,7,U": {
        "valid": True,
        "system_modes": "NEDR",
        "quality": 4,
        "sats_used": 20,
        "altitude": 12.5,
        "geoid_mm": 3000,
        "correction_age_ms": 2000,
        "station": 7,
        "nav_status": "U",
    },
    "GPGLL,0000.5,S,00000.25,W,010203.5,A": {
        "valid": True,
        "quality": 1,
        "lat_text": "-0.008333333",
        "lon_text": "-0.004166667",
        "lon_whole": 0,
        "time_ms": 3_723_500,
    },
    "GPVTG,10.5,T,12.25,M,,N,3.6,K,D": {
        "course_x100": 1050,
        "magnetic_course_x100": 1225,
        "speed_mm_s": 1000,
        "velocity_mode": "D",
        "valid": False,
    },
    "GPGSA,M,2,01,02,03,,,,,,,,,,2.51,1.2,": {
        "selection": "M",
        "mode": 2,
        "pdop_x100": 251,
        "hdop": 1.2,
        "vdop_x100": None,
        "sats_used": 3,
    },
    "GPZDA,234500,09,06,1995,-12,45": {"year": 1995, "zone_hours": -12, "zone_minutes": 45},
    "GPDTM,999,CH,0.002,S,1.000005,E,-5.8,W84": {
        "datum": "999",
        "subdatum": "CH",
        "lat_offset_umin": -2000,
        "lon_offset_umin": 1_000_005,
        "alt_offset_mm": -5800,
        "reference_datum": "W84",
    },
    "GNGBS,010203,1.4,1.3,3.1,03,0.00005,-21.4,3.8,1,B": {
        "lat_error_mm": 1400,
        "lon_error_mm": 1300,
        "alt_error_mm": 3100,
        "failed_id": 3,
        "missed_ppm": 50,
        "bias_mm": -21400,
        "bias_sd_mm": 3800,
        "failed_system_id": 1,
        "failed_signal_id": "B",
    },
    "GNGST,010203,0.006,0.023,0.020,273.6,0.024,0.021,0.031": {
        "range_rms_mm": 6,
        "major_sd_mm": 23,
        "minor_sd_mm": 20,
        "major_angle_x100": 27360,
        "lat_sd_mm": 24,
        "lon_sd_mm": 21,
        "alt_sd_mm": 31,
    },
}


@pytest.mark.parametrize("body", EVERY_FIELD, ids=lambda body: body[2:5])
def test_every_field(body):
    assert values(one_fix(body), EVERY_FIELD[body]) == EVERY_FIELD[body]


@pytest.mark.parametrize(
    "minutes", ["00", "00.000000029", "00.000000030", "59.999999969", "59.999999970", "7.1", "33."]
)
def test_position_is_rounded_to_the_billionth(minutes):
    whole, _, decimals = minutes.partition(".")
    exact = 179 + Fraction(int(whole + decimals), 60 * 10 ** len(decimals))
    fix = one_fix(gga(place=f"0000.0,N,179{whole:0>2}{minutes[len(whole) :]},W"))
    assert (-fix.lon_whole, -fix.lon_nano) == divmod(int(exact * 10**9 + Fraction(1, 2)), 10**9)


@pytest.mark.parametrize(("decimals", "ms"), [("1234", 123), ("1236", 124), ("99999", 999)])
def test_time_is_rounded_within_its_second(decimals, ms):
    assert one_fix(gga(f"235959.{decimals}")).time_ms == 86_399_000 + ms


def test_the_position_with_more_decimals_stands():
    precise = gga(place="4807.038123,N,01131.000456,E")
    assert one_fix(precise, rmc()).lat_text == one_fix(rmc(), precise).lat_text == "48.117302050"


@pytest.mark.parametrize(
    ("bodies", "valid", "quality", "has_position"),
    [
        *[([gga(quality=q)], True, q, True) for q in (1, 2, 3, 4, 5, 7, 9)],
        *[([gga(quality=q)], False, q, True) for q in (6, 8)],
        ([gga(quality=0)], False, 0, False),
        ([gga(quality="")], False, None, False),
        ([gga(place=",,,")], False, 1, False),
        ([gga(place="4807.038,,01131.000,E")], False, 1, False),
        ([gga(place="8960.0000,N,00000.0000,E", quality=0)], False, 0, False),
        *[
            ([rmc(mode=m)], True, q, True)
            for m, q in zip("ADPRFMG", (1, 2, 3, 4, 5, 7, 9), strict=True)
        ],
        ([rmc(mode="")], True, 1, True),
        ([rmc(mode="N")], False, 0, False),
        ([rmc(status="V")], False, 0, False),
        ([rmc(status="V", mode="E")], False, 6, True),
        ([gga(quality=6), rmc(status="V", mode="N")], False, 6, True),
        ([gga(), rmc(status="V", mode="N")], False, 1, False),
        ([f"GNGNS,120000,{PLACE},NN,00,9.9,1.0,2.0,,"], False, 0, False),
        ([f"GNGNS,120000,{PLACE},NE,00,9.9,1.0,2.0,,"], False, 6, True),
    ],
)
def test_validity(bodies, valid, quality, has_position):
    fix = one_fix(*bodies)
    assert (fix.valid, fix.quality, fix.lat_whole is not None) == (valid, quality, has_position)
    if not has_position:
        assert (fix.longitude, fix.alt_mm, fix.speed_mm_s, fix.course_x100) == (None,) * 4


def test_per_system_gns_lines_add_to_the_fix():
    whole = f"GNGNS,080606.00,{PLACE},DDAN,25,0.5,00182.1,0014.4,,,V"
    parts = ["GPGNS,080606.00,,,,,,11,,,,001.0,0100,", "GAGNS,080606.00,,,,,,05,,,,,,"]
    for bodies in ([whole, *parts], [*parts, whole]):
        fix = one_fix(*bodies)
        assert (fix.valid, fix.sats_used, fix.alt_mm, fix.station) == (True, 25, 182_100, None)
        assert fix.by_system("GPS") == (11, 1000, 100)
        assert fix.by_system("Galileo") == (5, None, None)
        assert fix.by_system("GLONASS") == (None, None, None)
    with pytest.raises(ValueError, match="GLONASS"):
        fix.by_system("glonass")


@pytest.mark.parametrize("slots", [12, 13, 16, 24])
@pytest.mark.parametrize("tail", ["", ",1", ",F", ",15", ",0.7"])
@pytest.mark.parametrize("filled", [3, None])
def test_gsa_shapes(slots, tail, filled):
    ids = [f"{n + 1:02}" if n < (filled or slots) else "" for n in range(slots)]
    fix = one_fix(f"GNGSA,A,3,{','.join(ids)},1.5,0.9,1.2{tail}")
    assert (fix.pdop_x100, fix.hdop_x100, fix.vdop_x100) == (150, 90, 120)
    assert fix.sats_used == (filled or slots)


def test_an_idle_systems_gsa_does_not_hide_the_dops():
    idle, busy = (
        "GLGSA,A,1" + "," * 13 + "99.9,99.9,99.9",
        "GPGSA,A,3,01" + "," * 12 + "1.5,0.9,1.2",
    )
    for fix in (one_fix(idle, busy), one_fix(busy, idle)):
        assert (fix.mode, fix.pdop_x100, fix.hdop_x100, fix.vdop_x100) == (3, 150, 90, 120)


def test_dialects():
    assert one_fix("GPGSA,A,0" + "," * 15).mode == 1
    fix = one_fix(f"GPGGA,120000,{PLACE},2, 8, 0.9,  -1.,M, ,M,1.0,AAAA")
    assert (fix.sats_used, fix.hdop_x100, fix.alt_mm, fix.geoid_mm) == (8, 90, -1000, None)
    assert (fix.correction_age_ms, fix.station) == (1000, None)


@pytest.mark.parametrize(
    ("body", "counter"),
    [
        *[
            (replaced(gga(), 1, t), "out_of_range")
            for t in ("240000", "126000", "120060", "235961")
        ],
        *[(replaced(gga(), 1, t), "bad_field") for t in ("1200", "12:00:00", "120000.0.0")],
        *[(replaced(gga(), 2, t), "out_of_range") for t in ("4860.0", "9000.01", "-4807.0")],
        *[(replaced(gga(), 2, t), "bad_field") for t in ("4807.0x", ".", "9" * 20)],
        (replaced(gga(), 3, "E"), "bad_field"),
        (replaced(gga(), 3, "NN"), "bad_field"),
        (replaced(gga(), 4, "18000.1"), "out_of_range"),
        (replaced(gga(), 6, "1.5"), "bad_field"),
        (rmc(date="2324"), "bad_field"),
        (rmc(mode="1A"), "bad_field"),
        ("GPDTM,TOOLONG,,0,N,0,E,0,W84", "bad_field"),
    ],
)
def test_a_bad_field_drops_the_whole_sentence(body, counter):
    reader = read("GPGST,120000,1,1,1,1,1,1,1", body)
    assert reader.drops() == {counter: 1}
    untouched = one_fix("GPGST,120000,1,1,1,1,1,1,1")
    assert [fix.as_dict() for fix in reader.fixes] == [untouched.as_dict()]


@pytest.mark.parametrize("address", ["PGRMC", "PSGSA", "GPTXT", "XGPGGA", "GGA", "", ",,GGA"])
def test_lookalikes_are_not_standard(address):
    reader = read(address + gga()[5:])
    assert (reader.fixes, reader.stats.other) == ([], 1)


def test_a_copy_is_kept_and_a_wrong_name_is_an_error():
    reader = read(gga("120000"), gga("120001", quality=0))
    assert [fix.valid for fix in reader.fixes] == [True, False]
    assert (
        repr(reader.fixes[0])
        == "<Fix valid=True time_ms=43200000 lat=48.117300000 lon=11.516666667>"
    )
    assert reader.stats.as_dict()["epochs"] == 2
    for record in (reader.fix, reader.stats):
        with pytest.raises(AttributeError, match="lattitude"):
            record.lattitude  # noqa: B018
