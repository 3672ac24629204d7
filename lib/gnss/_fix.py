"""The fix and the counters: named integers in an array, which read without allocating."""

from array import array

from ._port import const

if False:  # types only
    from typing import Any

_COUNTERS = const(42)
_UNKNOWN = const(-0x3FFFFFFF)
_SLOTS = const(75)
_FIRST_TEXT = const(50)


class _Record:
    _names: "list[str]"
    _values: "Any"
    _first = 0  # of those values

    def __getattr__(self, name: str) -> "Any":
        if name in self._names:
            slot = self._names.index(name)
            value = self._values[self._first + slot]
            if value == _UNKNOWN:
                return None
            if slot < _FIRST_TEXT:
                return value
        from ._views import derive  # all that allocates anyway is loaded on first use

        return derive(self, name)

    def __repr__(self) -> str:
        return self._repr


class Fix(_Record):
    """What one epoch said; `None` where it said nothing. Reused: `copy()` keeps one.

    `valid` and the integers read without allocating. Floats and text are made on request.
    """

    # Sentences contest the first 13 slots, by rank; for the rest the first value stands.
    # After these come three for each system (see `by_system`).
    # fmt: off
    _names = [
        "lat_whole", "lat_nano", "lon_whole", "lon_nano", "speed_mm_s",
        "_status", "_merit", "_date", "sats_used", "mode",
        "pdop_x100", "vdop_x100", "_gsa_hdop", "_vtg_course", "_modes",
        "alt_mm", "quality", "hdop_x100", "course_x100", "time_ms",
        "year", "month", "day", "sats_in_view", "geoid_mm",
        "correction_age_ms", "station", "variation_x100", "magnetic_course_x100", "error_mm",
        "range_rms_mm", "major_sd_mm", "minor_sd_mm", "major_angle_x100", "lat_sd_mm",
        "lon_sd_mm", "alt_sd_mm", "lat_error_mm", "lon_error_mm", "alt_error_mm",
        "failed_id", "missed_ppm", "bias_mm", "bias_sd_mm", "failed_system_id",
        "zone_hours", "zone_minutes", "lat_offset_umin", "lon_offset_umin", "alt_offset_mm",
        "datum", "subdatum", "reference_datum", "selection", "nav_status",
        "velocity_mode", "failed_signal_id",
    ]
    # fmt: on

    def __init__(self) -> None:
        self.valid = False
        self._values = array("i", [_UNKNOWN] * _SLOTS)

    def copy(self) -> "Fix":
        kept = Fix()
        kept.valid = self.valid
        kept._values[:] = self._values
        return kept

    def _blank(self) -> None:
        self.valid = False
        for slot in range(_SLOTS):
            self._values[slot] = _UNKNOWN


class Stats(_Record):
    """What was read and what was dropped, by cause. Each counter wraps at 2**29."""

    _first = _COUNTERS
    # fmt: off
    _names = [
        "bytes", "sentences", "epochs", "other", "bad_checksum", "no_checksum", "truncated",
        "too_long", "bad_field", "out_of_range", "late", "time_jumps", "sky_overflow",
        "bad_message",
    ]
    # fmt: on
