"""Epochs whose every value is known, and differs from that of the epochs around it."""

import datetime
from dataclasses import dataclass
from functools import reduce
from operator import xor
from typing import Any

# The sentences of a burst. GSA, GSV, VTG and DTM carry no time, so their place is what matters.
ORDERS = {
    "timed ends": "RMC VTG GGA GSA GSV GLL",
    "timed first": "GGA GSA GSV RMC VTG",
    "timeless last": "RMC GGA VTG GSA GSV",
    "timeless first": "GSA GSV RMC GGA",
    "timeless ends": "DTM GGA RMC GSA VTG",
    "clock first": "ZDA GGA GST VTG RMC",
    "one timed": "GGA VTG GSA",
}
START = datetime.datetime(2024, 2, 28, 23, 50)

Values = dict[str, Any]

_POSITION = "time_ms lat_whole lat_nano lon_whole lon_nano valid quality"
_GIVES = {
    "GGA": _POSITION + " alt_mm geoid_mm sats_used hdop_x100",
    "RMC": _POSITION + " year month day speed_mm_s course_x100",
    "GLL": _POSITION,
    "VTG": "speed_mm_s course_x100 magnetic_course_x100",
    "GSA": "mode sats_used pdop_x100 hdop_x100 vdop_x100",
    "GSV": "",
    "ZDA": "time_ms year month day",
    "GST": "time_ms lat_sd_mm",
    "DTM": "alt_offset_mm",
}
NAMES = sorted({name for names in _GIVES.values() for name in names.split()})


def frame(body: str | bytes) -> bytes:
    data = body.encode("latin-1") if isinstance(body, str) else body
    return b"$%s*%02X\r\n" % (data, reduce(xor, data, 0))


def values_of(fix: Any) -> Values:
    return {name: getattr(fix, name) for name in NAMES}


@dataclass
class Epoch:
    data: bytes
    values: Values
    sky: list[tuple[int, int]]  # number and SNR


def epoch(order: str, index: int, when: datetime.datetime | None = None) -> Epoch:
    """Epoch `index` of a 1 Hz receiver. All of one order are equally long."""
    when = when or START + datetime.timedelta(seconds=index)
    n = index % 37
    used = 4 + index % 2
    clock = f"{when:%H%M%S}.{when.microsecond // 10_000:02}"
    place = f"48{10 + n}.{600 + 6 * n}0,N,123{50 - n}.{300 + 3 * n}0,W"
    knots, course, hdop = f"{18 + 0.9 * n:.1f}", f"{100 + n}.5", f"1.{10 + n}"
    letter = "AD"[index % 2]
    ids = "02,05,11,23," + ("30" if used == 5 else "00")
    sky = [(number, 10 + n + number) for number in (2, 5, 11, 23, 30)]
    views = [f"{number:02},45,120,{snr}" for number, snr in sky]
    bodies = {
        "GGA": [f"{clock},{place},{1 + index % 2},0{used},{hdop},{500 + n}.4,M,-{20 + n}.9,M,,"],
        "RMC": [f"{clock},A,{place},{knots},{course},{when:%d%m%y},,,{letter}"],
        "GLL": [f"{place},{clock},A,{letter}"],
        "VTG": [f"{course},T,{200 + n}.5,M,{knots},N,,K,{letter}"],
        "GSA": [f"A,{2 + index % 2},{ids},,,,,,,,3.{10 + n},{hdop},2.{10 + n}"],
        "GSV": ["2,1,05," + ",".join(views[:4]), "2,2,05," + views[4]],
        "ZDA": [f"{clock},{when:%d,%m,%Y},,"],
        "GST": [f"{clock},,,,,{10 + n}.5,,"],
        "DTM": [f"999,,0.0,N,0.0,E,{10 + n}.5,W84"],
    }
    values = {
        "valid": True,
        "time_ms": (when.hour * 3600 + when.minute * 60 + when.second) * 1000
        + when.microsecond // 1000,
        "year": when.year,
        "month": when.month,
        "day": when.day,
        "lat_whole": 48,
        "lat_nano": round((10_600 + 1006 * n) * 10**6 / 60),
        "lon_whole": -123,
        "lon_nano": -round((50_300 - 997 * n) * 10**6 / 60),
        "quality": 1 + index % 2,
        "mode": 2 + index % 2,
        "sats_used": used,
        "alt_mm": 500_400 + 1000 * n,
        "geoid_mm": -20_900 - 1000 * n,
        "speed_mm_s": 463 * (20 + n),  # 0.9 knots is 463 mm/s
        "course_x100": 10_050 + 100 * n,
        "magnetic_course_x100": 20_050 + 100 * n,
        "hdop_x100": 110 + n,
        "vdop_x100": 210 + n,
        "pdop_x100": 310 + n,
        "lat_sd_mm": 10_500 + 1000 * n,
        "alt_offset_mm": 10_500 + 1000 * n,
    }
    kinds = order.split()
    given = {name for kind in kinds for name in _GIVES[kind].split()}
    return Epoch(
        b"".join(frame(f"GP{kind},{body}") for kind in kinds for body in bodies[kind]),
        {name: values[name] if name in given else None for name in NAMES},
        sky if "GSV" in kinds else [],
    )
