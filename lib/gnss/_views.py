"""The fix and the counters as floats and text. These allocate, so they load on first use."""

from ._fix import Fix
from ._port import const

if False:  # types only
    from typing import Any

    from ._fix import Stats

_UNKNOWN = const(-0x3FFFFFFF)
_BY_SYSTEM = const(57)

SYSTEMS = ("GPS", "GLONASS", "Galileo", "BeiDou", "QZSS", "NavIC")  # by NMEA's system ID, from 1

_FLOATS = {
    "altitude": ("alt_mm", 1000),
    "speed": ("speed_mm_s", 1000),
    "course": ("course_x100", 100),
    "hdop": ("hdop_x100", 100),
}


def _unpack(packed: int, bits: int, letters: str = "") -> str:
    text = ""
    while packed:
        code = packed & ((1 << bits) - 1)
        text += letters[code - 1] if letters else chr(code + 32)
        packed >>= bits
    return text


def _angle(whole: "int | None", nano: int, as_text: bool) -> "float | str | None":
    if whole is None:
        return None
    if as_text:
        return "%s%d.%09d" % ("-" if whole < 0 or nano < 0 else "", abs(whole), abs(nano))
    return whole + nano / 1_000_000_000


def _by_system(fix: Fix, system: str) -> tuple:
    if system not in SYSTEMS:
        raise ValueError("system must be one of " + ", ".join(SYSTEMS))
    slot = _BY_SYSTEM + 3 * SYSTEMS.index(system)
    return tuple(None if value == _UNKNOWN else value for value in fix._values[slot : slot + 3])


def _of_fix(fix: Fix, name: str) -> "Any":
    if name in fix._names:
        return _unpack(fix._values[fix._names.index(name)], 6)
    if name in _FLOATS:
        value = getattr(fix, _FLOATS[name][0])
        return None if value is None else value / _FLOATS[name][1]
    if name in ("latitude", "lat_text"):
        return _angle(fix.lat_whole, fix.lat_nano, name == "lat_text")
    if name in ("longitude", "lon_text"):
        return _angle(fix.lon_whole, fix.lon_nano, name == "lon_text")
    if name == "system_modes":
        return None if fix._modes is None else _unpack(fix._modes, 4, "MAGDPFRNSE?")
    if name == "by_system":
        return lambda system: _by_system(fix, system)
    if name == "_repr":
        known = (fix.valid, fix.time_ms, fix.lat_text, fix.lon_text)
        return "<Fix valid=%s time_ms=%s lat=%s lon=%s>" % known
    raise AttributeError(name)


def _of_stats(stats: "Stats", name: str) -> "Any":
    if name == "as_dict":
        return lambda: {counter: getattr(stats, counter) for counter in stats._names}
    if name == "_repr":
        counts = [(counter, getattr(stats, counter)) for counter in stats._names]
        return "<Stats%s>" % "".join(" %s=%d" % pair for pair in counts if pair[1])
    raise AttributeError(name)


def derive(record: "Any", name: str) -> "Any":
    return _of_fix(record, name) if isinstance(record, Fix) else _of_stats(record, name)
