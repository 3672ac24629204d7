"""What an epoch's sentences, taken together, say of its position."""

from array import array

from ._port import const

_UNKNOWN = const(-0x3FFFFFFF)
_LAT_WHOLE = const(0)  # slots of the fix
_LON_WHOLE = const(2)
_ALT_MM = const(4)
_SPEED_MM_S = const(5)
_STATUS_LETTER = const(12)
_MERIT = const(13)
_QUALITY = const(16)
_COURSE_X100 = const(18)
_MAGNETIC_COURSE_X100 = const(28)

_V = const(86)
_ESTIMATED = const(1 << 6 | 1 << 8)  # qualities: dead reckoning and simulation
_QUALITY_BY_MERIT = b"\0\0\x08\6\7\1\x09\2\3\5\4"  # of the mode letters, "?NSEMAGDPFR"


def judge(draft: array) -> bool:
    """Whether the position is measured. Blanks one that the receiver merely repeats."""
    status = draft[_STATUS_LETTER]
    quality = draft[_QUALITY]
    if draft[_MERIT] != _UNKNOWN:
        implied = _QUALITY_BY_MERIT[draft[_MERIT]]
    elif status == _UNKNOWN:
        implied = quality
    else:
        implied = 1
    if implied == _UNKNOWN:  # no sentence said; a speed from VTG alone may stand
        last_blank = _ALT_MM
    else:
        if status == _V and not _ESTIMATED >> implied & 1:
            implied = 0
        if quality == _UNKNOWN:
            quality = draft[_QUALITY] = implied
        if _ESTIMATED & (1 << quality | 1 << implied):
            if draft[_LAT_WHOLE] != _UNKNOWN and draft[_LON_WHOLE] != _UNKNOWN:
                return False
        elif quality and implied and draft[_LAT_WHOLE] != _UNKNOWN != draft[_LON_WHOLE]:
            return True
        last_blank = _SPEED_MM_S
        draft[_COURSE_X100] = draft[_MAGNETIC_COURSE_X100] = _UNKNOWN
    for slot in range(last_blank + 1):
        draft[slot] = _UNKNOWN
    return False
