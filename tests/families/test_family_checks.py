"""What is refused before a byte is sent."""

import pytest

from gnss import Receiver

_XYZ = dict(base_x_m=1, base_y_m=2, base_z_m=3)
_BLH = dict(base_lat=1, base_lon=2, base_height_m=3)

# fmt: off
REFUSED = [
    ("geos", ("speed",), {}, "rate, baud"),
    ("geos", ("",), {}, "no command"),
    ("geos", ("rate", 3), {}, "1 or 2 or 5 or 10"),
    ("geos", ("rate", -1), {}, "rate_hz"),
    ("geos", ("rate", "-1"), {}, "rate_hz"),
    ("geos", ("rate", True), {}, "rate_hz"),
    ("geos", ("rate", None), {}, "rate_hz"),
    ("geos", ("rate",), {}, "rate_hz"),
    ("geos", ("rate", 1, 2), {}, "takes rate_hz"),
    ("geos", ("rate", 1), {"rate_hz": 2}, "twice"),
    ("geos", ("rate",), {"hz": 2}, "takes rate_hz"),
    ("geos", ("save", 1), {}, "no arguments"),
    ("geos", ("baud", 14400), {}, "921600"),
    ("geos", ("elevation_mask", 4), {}, "5 to 15"),
    ("geos", ("elevation_mask", 16), {}, "5 to 15"),
    ("geos", ("elevation_mask", 7.5), {}, "5 to 15"),
    ("geos", ("elevation_mask", float("nan")), {}, "5 to 15"),
    ("geos", ("elevation_mask", [7]), {}, "5 to 15"),
    ("geos", ("elevation_mask", ""), {}, "5 to 15"),
    ("geos", ("enable", "GST"), {}, "GGA or GLL"),
    ("geos", ("protocol", "binary"), {}, "force=True"),
    ("geos", ("protocol", "binary"), {"force": "no"}, "force=True"),
    ("nv08c", ("restart", "hot"), {}, "cold or warm"),
    ("nv08c", ("restart", "cold"), {}, "force=True"),
    ("nv08c", ("baud", 460800), {}, "4800 to 230400"),
    ("nv08c", ("port", "current", 115200, "off"), {}, "force=True"),
    ("nv08c", ("port", 1, 115200, "BINR"), {}, "force=True"),
    ("nv08c", ("navigation",), {}, "one or more"),
    ("nv08c", ("navigation",), {"filter": 101}, "0 to 100"),
    ("nv08c", ("nmea_format",), {}, "one or more"),
    ("nv08c", ("enable", "GGA", 10**30), {}, "every"),
    ("nv08c_rtk", ("rtk",), {**_XYZ, **_BLH}, "two forms"),
    ("nv08c", ("local_offset", 840), {}, "-839 to 839"),
    ("nv08c", ("timing_average", 19), {}, "20 to 1140"),
    ("nv08c", ("timing_fixed", "90.000000001", 0, 0), {}, "-90 to 90"),
    ("nv08c", ("timing_fixed", 0, "-181", 0), {}, "-180 to 180"),
    ("nv08c", ("timing_fixed", 0, 0), {}, "alt_m"),
    ("nv08c", ("tone_test", 8), {}, "channel"),
    ("nv08c", ("pps",), {"width_us": 0}, "1 to 1000"),
    ("nv08c", ("enable", "GGA", 0), {}, "1 or more"),
    ("nv08c", ("enable", "GGA", 1, "RMC"), {}, "sentence, every"),
    ("nv08c", ("enable", *("PORZD", 10) * 21), {}, "up to 20"),
    ("nv08c_rtk", ("enable", *("GGA", 1) * 21), {}, "up to 20"),
    ("nv08c_rtk", ("rtk",), {}, "one or more"),
    ("nv08c_rtk", ("rtk", "rover"), {}, "takes mode"),
    ("nv08c_rtk", ("rtk",), {"base_id": 4096}, "0 to 4095"),
    ("nv08c_rtk", ("rtk",), {"base_x_m": 1, "base_y_m": 2}, "incomplete"),
    ("nv08c_rtk", ("rtk",), {"base_lat": 1, "base_lon_rad": 1, "base_height_m": 1}, "incomplete"),
    ("nv08c_rtk", ("rtk",), {**_BLH, "base_lat_rad": 1, "base_lon_rad": 1}, "two forms"),
    ("nv08c_rtk", ("rtk",), {**_XYZ, "base_x_m": "1e6"}, "base_x_m"),
    ("nv08c_rtk", ("add_station",), {"bias": 0.1}, "needs its station"),
    ("nv08c_rtk", ("erase_settings",), {}, "force=True"),
    ("nv08c_rtk", ("factory_reset",), {"force": False}, "force=True"),
    ("nv08c_rtk", ("clear_stations",), {}, "force=True"),
    ("nv08c_rtk", ("port", "current", 115200, "RTCM"), {}, "force=True"),
    ("mtk", ("enable", "GGA", 6), {}, "1 to 5"),
    ("mtk", ("rate", 20), {}, "10 or 0.1 or"),
    ("sony", ("version",), {}, "has none"),
]
# fmt: on
for breaker in "$*,\r\n":
    REFUSED.append(("nv08c", ("query", "GGA" + breaker), {}, "sentence"))
    REFUSED.append(("nv08c_rtk", ("rtk",), {**_XYZ, "base_z_m": "3" + breaker}, "base_z_m"))


def test_bad_commands_raise_value_error_and_write_nothing(runtime):
    script = f"""
        import json
        import gnss
        from gnss import geos, mtk, nv08c, nv08c_rtk, sony
        nan = float("nan")

        class Unwritable:
            write = None
            def any(self):
                return 0

        errors = []
        for family, call, fields, _ in {REFUSED!r}:
            try:
                gnss.Receiver(Unwritable(), getattr(gnss, family)).command(*call, **fields)
            except ValueError as error:
                errors.append(str(error))
        print(json.dumps(errors))
    """
    for error, (*call, wanted) in zip(runtime.json(script), REFUSED, strict=True):
        assert wanted in error, call


@pytest.mark.parametrize("body", ["", "$GPGPQ,GGA", "A*00", "A\r", "A\nB", "A\x00", "Aé", 5, None])
def test_send_refuses_what_would_break_the_frame(body, connect):
    link = connect("geos")
    with pytest.raises(ValueError):
        link.rx.send(body)
    assert not link.uart.written


def test_send_frames_text_and_bytes_with_no_family(connect):
    uart = connect("nv08c").uart
    receiver = Receiver(uart)
    receiver.send("POVER")
    receiver.send(b"PORZB,UTC,1")
    assert uart.written == b"$POVER*5E\r\n$PORZB,UTC,1*26\r\n"


@pytest.mark.parametrize(
    "call", [("rate", "5"), ("rate", 5.0), (b"rate", b"5"), ("elevation_mask", 5.0)]
)
def test_a_number_may_come_as_text_bytes_or_a_whole_float(call, connect):
    link = connect("geos")
    link.rx.command(*call)
    assert link.uart.written.startswith((b"$GPSGG,RATE05*6F", b"$GPSGG,ELEV05*77"))
