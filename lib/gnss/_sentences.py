"""The standard sentences, as a table: a row for each, and in it a step for each field."""

from array import array

from ._fix import NAMES
from ._port import const

# Kinds: four with a time and a position, four with a time, and the rest with neither.
_GGA = const(0)
_GNS = const(1)
_RMC = const(2)
_GLL = const(3)
_ZDA = const(4)
_GST = const(5)
_GBS = const(6)
_GNS_PART = const(7)
_GSA = const(8)
_VTG = const(9)
_DTM = const(10)
_VENDOR = const(11)
_GSV = const(12)

# Actions. A step is action | slot << 4 | scale << 11 | limit << 14.
_SKIP = const(0)
_SATELLITE_IDS = const(1)
_ONLY_IF_VALID = const(2)  # ends the row unless the field is A
_SIGN = const(3)  # of the field before; limit holds the letters for plus and minus
_UNIT = const(4)  # limit is the letter
_STATUS = const(5)
_MODES = const(6)
_WORD = const(7)  # up to five characters
_ANGLE = const(8)  # for these three, scale is the fewest digits before the point
_TIME = const(9)
_DATE = const(10)
_SPEED = const(11)  # limit is the unit, in 18ths of a mm/s
_LARGEST = const(12)  # where sentences differ, the largest stands
_UNSIGNED = const(13)  # scale is the decimals to keep; limit, if any, bounds the result
_SIGNED = const(14)

_BY_SYSTEM = const(57)  # a slot of the fix

_NORTH_SOUTH = const(_SIGN | 78 << 14 | 83 << 21)
_EAST_WEST = const(_SIGN | 69 << 14 | 87 << 21)
_UTC = const(_TIME | 6 << 11)


def _step(action: int, name: str, scale: int = 0, limit: int = 0) -> int:
    return action | NAMES.index(name) << 4 | scale << 11 | limit << 14


def _unit(letter: str) -> int:
    return _UNIT | ord(letter) << 14


def row(name: str, fewest: int, steps: "list[int]", kind: int = _VENDOR, rank: int = 0) -> array:
    """A sentence of at least `fewest` fields. Of two that give one value, the higher `rank` wins.

    A vendor's sentence is known by its length, its second letter and its last three.
    """
    key = ord(name[-3]) << 14 | ord(name[-2]) << 7 | ord(name[-1])
    if kind == _VENDOR:
        key |= ord(name[1]) << 21 | (len(name) & 3) << 28
    return array("i", [key, kind | rank << 4 | fewest << 8 | (len(steps) + 2) << 16] + steps)


# For the families' rows.
ONLY_IF_VALID = _ONLY_IF_VALID
ERROR_MM = _step(_UNSIGNED, "error_mm", 3)

_position = [
    _step(_ANGLE, "lat_whole", 3, 90),
    _NORTH_SOUTH,
    _step(_ANGLE, "lon_whole", 4, 180),
    _EAST_WEST,
]
_status = _step(_STATUS, "_status")
_modes = _step(_MODES, "_merit")
_sats_used = _step(_LARGEST, "sats_used", 0, 255)
_hdop = _step(_UNSIGNED, "hdop_x100", 2)
_altitude = _step(_SIGNED, "alt_mm", 3)
_geoid = _step(_SIGNED, "geoid_mm", 3)
_corrections = [_step(_UNSIGNED, "correction_age_ms", 3), _step(_UNSIGNED, "station", 0, 9999)]
_knots = _step(_SPEED, "speed_mm_s", 4, 9260)
_nav_status = _step(_WORD, "nav_status")

# The commonest come first. The fewest fields are what the oldest receivers send.
# fmt: off
TABLE = (
    row("GSV", 3, [], _GSV)
    + row("GSA", 17, [
        _step(_WORD, "selection"), _step(_LARGEST, "mode", 0, 3), _SATELLITE_IDS,
        _step(_UNSIGNED, "pdop_x100", 2), _step(_UNSIGNED, "_gsa_hdop", 2),
        _step(_UNSIGNED, "vdop_x100", 2),
    ], _GSA)
    + row("GGA", 12, [_UTC] + _position + [
        _step(_UNSIGNED, "quality", 0, 9), _sats_used, _hdop,
        _altitude, _unit("M"), _geoid, _unit("M"),
    ] + _corrections, _GGA, 5)
    + row("RMC", 9, [_UTC, _status] + _position + [
        _knots, _step(_UNSIGNED, "course_x100", 2, 36000), _step(_DATE, "_date", 6),
        _step(_SIGNED, "variation_x100", 2, 36000), _EAST_WEST, _modes, _nav_status,
    ], _RMC, 3)
    + row("VTG", 7, [
        _step(_UNSIGNED, "_vtg_course", 2, 36000), _unit("T"),
        _step(_SIGNED, "magnetic_course_x100", 2, 36000), _unit("M"),
        _knots, _unit("N"), _step(_SPEED, "speed_mm_s", 4, 5000), _unit("K"),
        _step(_WORD, "velocity_mode"),
    ], _VTG, 1)
    + row("GLL", 6, _position + [_UTC, _status, _modes], _GLL, 2)
    + row("ZDA", 4, [
        _UTC, _step(_DATE, "_date", 0, 1), _SKIP, _SKIP,
        _step(_SIGNED, "zone_hours", 0, 23), _step(_SIGNED, "zone_minutes", 0, 59),
    ], _ZDA, 1)
    + row("GNS", 10, [_UTC] + _position + [
        _modes, _sats_used, _hdop, _altitude, _geoid,
    ] + _corrections + [_nav_status], _GNS, 4)
    + row("GNS", 7, [  # with no mode: the slots are those of the talker's system
        _UTC, _SKIP, _SKIP, _SKIP, _SKIP, _SKIP, _UNSIGNED | _BY_SYSTEM << 4 | 255 << 14,
        _SKIP, _SKIP, _SKIP, _UNSIGNED | (_BY_SYSTEM + 1) << 4 | 3 << 11,
        _UNSIGNED | (_BY_SYSTEM + 2) << 4 | 9999 << 14,
    ], _GNS_PART)
    + row("GST", 8, [
        _UTC, _step(_UNSIGNED, "range_rms_mm", 3),
        _step(_UNSIGNED, "major_sd_mm", 3), _step(_UNSIGNED, "minor_sd_mm", 3),
        _step(_SIGNED, "major_angle_x100", 2, 36000), _step(_UNSIGNED, "lat_sd_mm", 3),
        _step(_UNSIGNED, "lon_sd_mm", 3), _step(_UNSIGNED, "alt_sd_mm", 3),
    ], _GST)
    + row("GBS", 4, [
        _UTC, _step(_SIGNED, "lat_error_mm", 3), _step(_SIGNED, "lon_error_mm", 3),
        _step(_SIGNED, "alt_error_mm", 3), _step(_UNSIGNED, "failed_id", 0, 999),
        _step(_UNSIGNED, "missed_ppm", 6), _step(_SIGNED, "bias_mm", 3),
        _step(_UNSIGNED, "bias_sd_mm", 3), _step(_UNSIGNED, "failed_system_id", 0, 15),
        _step(_WORD, "failed_signal_id"),
    ], _GBS)
    + row("DTM", 8, [
        _step(_WORD, "datum"), _step(_WORD, "subdatum"),
        _step(_SIGNED, "lat_offset_microminutes", 6), _NORTH_SOUTH,
        _step(_SIGNED, "lon_offset_microminutes", 6), _EAST_WEST,
        _step(_SIGNED, "alt_offset_mm", 3), _step(_WORD, "reference_datum"),
    ], _DTM)
    + array("i", [0])
)
# fmt: on
del _position, _corrections, _step, _unit  # RAM
