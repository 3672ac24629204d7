"""The fix: one epoch's values, as integers in one array."""

from array import array

from ._port import const

if False:  # types only
    from typing import Any

_UNKNOWN = const(-0x3FFFFFFF)
_SLOTS = const(75)
_LAT_WHOLE = const(0)
_LON_WHOLE = const(2)
_SYSTEM_MODES = const(14)
_FIRST_TEXT = const(50)
_BY_SYSTEM = const(57)  # satellites, correction age and station for each of SYSTEMS

SYSTEMS = ("GPS", "GLONASS", "Galileo", "BeiDou", "QZSS", "NavIC")  # by NMEA's system ID, from 1

# The slots. Sentences contest the first 14, by rank; for the rest the first value stands.
NAMES = (
    "lat_whole",
    "lat_nano",
    "lon_whole",
    "lon_nano",
    "alt_mm",
    "speed_mm_s",
    "sats_used",
    "mode",
    "pdop_x100",
    "vdop_x100",
    "_gsa_hdop",
    "_date",
    "_status",
    "_merit",
    "_modes",
    "_vtg_course",
    "quality",
    "hdop_x100",
    "course_x100",
    "time_ms",
    "year",
    "month",
    "day",
    "sats_in_view",
    "geoid_mm",
    "correction_age_ms",
    "station",
    "variation_x100",
    "magnetic_course_x100",
    "error_mm",
    "range_rms_mm",
    "major_sd_mm",
    "minor_sd_mm",
    "major_angle_x100",
    "lat_sd_mm",
    "lon_sd_mm",
    "alt_sd_mm",
    "lat_error_mm",
    "lon_error_mm",
    "alt_error_mm",
    "failed_id",
    "missed_ppm",
    "bias_mm",
    "bias_sd_mm",
    "failed_system_id",
    "zone_hours",
    "zone_minutes",
    "lat_offset_microminutes",
    "lon_offset_microminutes",
    "alt_offset_mm",
    "datum",
    "subdatum",
    "reference_datum",
    "selection",
    "nav_status",
    "velocity_mode",
    "failed_signal_id",
)

# Floats, made on request: the slot each comes from, and its scale.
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
        text += letters[code] if letters else chr(code + 32)
        packed >>= bits
    return text


class Fix:
    """What one epoch said; `None` where it said nothing. Reused: `copy()` keeps one.

    `valid` and the integers read without allocating. Floats and text are made on request.
    """

    def __init__(self, values: "array | None" = None) -> None:
        self.valid = False
        self._values = array("i", values or (_UNKNOWN for _ in range(_SLOTS)))

    def __getattr__(self, name: str) -> "Any":
        if name not in NAMES:
            return self._derived(name)
        slot = NAMES.index(name)
        value = self._values[slot]
        if value == _UNKNOWN:
            return None
        return value if slot < _FIRST_TEXT else _unpack(value, 6)

    def _derived(self, name: str) -> "float | str | None":
        if name in _FLOATS:
            name, scale = _FLOATS[name]
            value = getattr(self, name)
            return None if value is None else value / scale
        if name == "system_modes":
            return None if self._modes is None else _unpack(self._modes, 4, "?NSEMAGDPFR")
        if name not in ("latitude", "longitude", "lat_text", "lon_text"):
            raise AttributeError(name)
        slot = _LAT_WHOLE if name[1] == "a" else _LON_WHOLE
        whole = self._values[slot]
        nano = self._values[slot + 1]
        if whole == _UNKNOWN:
            return None
        if name[3] != "_":
            return whole + nano / 1_000_000_000
        return "%s%d.%09d" % ("-" if whole < 0 or nano < 0 else "", abs(whole), abs(nano))

    def by_system(self, system: str) -> "tuple[int | None, ...]":
        """(sats_used, correction_age_ms, station) from that system's own GNS line."""
        if system not in SYSTEMS:
            raise ValueError("system must be one of " + ", ".join(SYSTEMS))
        slot = _BY_SYSTEM + 3 * SYSTEMS.index(system)
        return tuple(None if v == _UNKNOWN else v for v in self._values[slot : slot + 3])

    def copy(self) -> "Fix":
        kept = Fix(self._values)
        kept.valid = self.valid
        return kept

    def __repr__(self) -> str:
        return "<Fix valid=%s time_ms=%s lat=%s lon=%s>" % (
            self.valid,
            self.time_ms,
            self.lat_text,
            self.lon_text,
        )

    def _blank(self) -> None:
        self.valid = False
        for slot in range(_SLOTS):
            self._values[slot] = _UNKNOWN
