"""NVS NV08C. See docs/commands/nv08c.md."""

from ._family import Family
from ._port import const
from ._sentences import ERROR_MM, ONLY_IF_VALID, row

if False:  # types only
    from typing import Any

_COMMA = const(44)
_ZERO = const(48)
_EAST = const(65)  # A: local time is ahead of UTC
_WEST = const(86)  # V


def _table() -> object:
    from . import _nv08c_table

    return _nv08c_table


def _watch(parser: "Any", line: bytearray, length: int) -> None:
    """Tell the core of a local offset or of checksums going off, without allocating."""
    at = _field(line, length, b"$PORZX,", 5) or _field(line, length, b"$PKON1,", 5)
    if at and at + 5 < length and line[at + 4] == _COMMA and line[at + 5] in (_EAST, _WEST):
        hhmm = 0
        for digit in range(at, at + 4):
            hhmm = hhmm * 10 + line[digit] - _ZERO if 0 <= line[digit] - _ZERO <= 9 else 9999
        if hhmm < 2400 and hhmm % 100 < 60:
            minutes = hhmm // 100 * 60 + hhmm % 100
            parser._set_local_offset(minutes if line[at + 5] == _EAST else -minutes)
    at = _field(line, length, b"$PONME,", 4)
    if at and line[at] in (_ZERO, _ZERO + 1):
        parser._require_checksum(line[at] == _ZERO)
    if _field(line, length, b"$PORST,F", 1):
        parser._set_local_offset(0)
        parser._require_checksum(True)


def _field(line: bytearray, length: int, start: bytes, number: int) -> int:
    """Where a field begins; 0 if the sentence has another start, or too few fields."""
    for at in range(len(start)):
        if line[at] != start[at]:
            return 0
    for at in range(length):
        number -= line[at] == _COMMA
        if not number:
            return at + 1
    return 0


_NAMES = {
    # Gauss-Kruger Y is the zone times 1,000 km, plus 500 km, plus the easting.
    "zone": ("e3", lambda y_mm, wire: y_mm // 1000000000),
    "easting": ("e3", lambda y_mm, wire: y_mm % 1000000000 - 500000000),
}

_FAMILY = Family(
    _table,
    _NAMES,
    fix_sentences=(row("PORZD", 2, [ONLY_IF_VALID, ERROR_MM]),),
    watch=_watch,
    max_length=76,  # 79 with the checksum
)
