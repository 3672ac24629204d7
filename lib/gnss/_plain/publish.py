"""Turns the draft of an epoch into the fix: what its sentences say, taken together."""

from array import array

from .._calendar import date_at
from .._port import const

_LEADING = const(13)
_OPEN_TIME_MS = const(14)
_MISSING = const(15)
_EPOCH_TIME_MS = const(29)
_COUNTERS = const(42)
_LESSONS = const(26)
_EARLIEST = const(56)
_KNOWN_DATE = const(57)
_DATE_TIME_MS = const(58)
_OPEN_TICKS_MS = const(61)
_FIX_TICKS_MS = const(62)
_DRAFT = const(72)

_LAT_WHOLE = const(0)  # slots
_LON_WHOLE = const(2)
_SPEED_MM_S = const(4)
_STATUS_LETTER = const(5)
_MERIT = const(6)
_TOLD_DATE = const(7)
_MODE = const(9)
_GSA_HDOP = const(12)
_VTG_COURSE = const(13)
_ALT_MM = const(15)
_QUALITY = const(16)
_HDOP_X100 = const(17)
_COURSE_X100 = const(18)
_FIX_TIME_MS = const(19)
_YEAR = const(20)
_MONTH = const(21)
_DAY = const(22)
_SLOTS = const(75)
_UNKNOWN = const(-0x3FFFFFFF)

_GSA = const(8)
_VTG = const(9)
_GSV = const(12)
_EPOCHS = const(2)
_COUNTER_MASK = const(0x1FFFFFFF)
_NONE = const(-4)
_NEVER = const(0xFFFF)

_VOID = const(54)  # the status V
_ESTIMATED = const(1 << 6 | 1 << 8)  # qualities: dead reckoning and simulation


def publish(state_object: "array", values_object: "array") -> int:
    """Make the draft the fix's `values`, and close the epoch. Returns 1 if the fix is valid."""
    state: array = state_object
    values: array = values_object
    time_ms = state[_EPOCH_TIME_MS]
    told = state[_DRAFT + _TOLD_DATE]
    date = told >> 2
    if told & 3 == 1 and date >= state[_EARLIEST] and time_ms >= 0:  # as told, with no arithmetic
        state[_KNOWN_DATE] = date
        state[_DATE_TIME_MS] = time_ms
    else:
        date = int(date_at(state_object, time_ms, told))
    compare(state_object, values_object, _GSA_HDOP, _HDOP_X100, _GSA)
    compare(state_object, values_object, _VTG_COURSE, _COURSE_X100, _VTG)
    slot = _SLOTS
    while slot:
        slot -= 1
        values[slot] = state[_DRAFT + slot]
        state[_DRAFT + slot] = _UNKNOWN
    if time_ms >= 0:
        values[_FIX_TIME_MS] = time_ms
    if date:
        values[_YEAR] = date >> 9
        values[_MONTH] = date >> 5 & 15
        values[_DAY] = date & 31
    if not values[_MODE]:  # some write 0 for no fix
        values[_MODE] = 1
    state[_FIX_TICKS_MS] = state[_OPEN_TICKS_MS]
    state[_OPEN_TIME_MS] = _NONE
    state[_MISSING] = _NEVER
    state[_COUNTERS + _EPOCHS] = state[_COUNTERS + _EPOCHS] + 1 & _COUNTER_MASK
    return int(judge(values_object))


def compare(state: array, values: array, timeless: int, timed: int, kind: int) -> None:
    """A value comes in a timed sentence and in a timeless one of this `kind`, as a fallback.

    Between two bursts, order alone cannot say whose a timeless sentence is. If its value is that
    of the epoch next door, it has been put on the wrong side.
    """
    own = state[_DRAFT + timed]
    other = state[_DRAFT + timeless]
    if own == _UNKNOWN:
        state[_DRAFT + timed] = other
    elif other != own and other != _UNKNOWN:
        kinds = 1 << kind | (1 << _GSV if kind == _GSA else 0)
        if state[_LEADING] >> kind & 1:
            if other == values[timed]:
                state[_LEADING] ^= state[_LEADING] & kinds
                state[_LESSONS] |= 2
        elif values[timeless] == own and values[timed] != own:
            state[_LEADING] |= kinds
            state[_LESSONS] |= 2


def judge(values: array) -> int:
    """1 if the position is measured. Blanks one that the receiver merely repeats."""
    unknown = _UNKNOWN
    implied = values[_QUALITY]
    if values[_MERIT] != unknown:
        implied = int(b"\7\1\x09\2\3\5\4\0\x08\6"[values[_MERIT]])  # of "MAGDPFRNSE"
    elif values[_STATUS_LETTER] != unknown:
        implied = 1
    if implied != unknown:  # else nothing was said, and a speed from VTG alone may stand
        if values[_STATUS_LETTER] == _VOID and not _ESTIMATED >> implied & 1:
            implied = 0
        if values[_QUALITY] == unknown:
            values[_QUALITY] = implied
        if values[_LAT_WHOLE] != unknown and values[_LON_WHOLE] != unknown:
            if _ESTIMATED & (1 << values[_QUALITY] | 1 << implied):
                return 0
            if values[_QUALITY] and implied:
                return 1
        values[_SPEED_MM_S] = values[_COURSE_X100] = unknown
    values[_LAT_WHOLE] = values[_LAT_WHOLE + 1] = values[_ALT_MM] = unknown
    values[_LON_WHOLE] = values[_LON_WHOLE + 1] = unknown
    return 0
