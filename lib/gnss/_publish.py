"""Turns the draft of an epoch into the fix: what its sentences say, taken together."""

from array import array

from . import _loops
from ._calendar import date_at
from ._port import const

if False:  # types only
    from ._parser import Parser

_LEADING = const(13)
_OPEN_TIME_MS = const(14)
_MISSING = const(15)
_EPOCH_TIME_MS = const(29)
_COUNTERS = const(42)
_LESSONS = const(26)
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


def publish(self: "Parser") -> None:
    state = self._state
    fix = self.fix
    if state[_EPOCH_TIME_MS] >= 0:
        state[_DRAFT + _FIX_TIME_MS] = state[_EPOCH_TIME_MS]
    date = date_at(state, state[_EPOCH_TIME_MS], state[_DRAFT + _TOLD_DATE])
    if date:
        state[_DRAFT + _YEAR] = date >> 9
        state[_DRAFT + _MONTH] = date >> 5 & 15
        state[_DRAFT + _DAY] = date & 31
    if state[_DRAFT + _GSA_HDOP] != state[_DRAFT + _HDOP_X100]:
        _compare(state, fix._values, _GSA_HDOP, _HDOP_X100, 1 << _GSA | 1 << _GSV)
    if state[_DRAFT + _VTG_COURSE] != state[_DRAFT + _COURSE_X100]:
        _compare(state, fix._values, _VTG_COURSE, _COURSE_X100, 1 << _VTG)
    if not state[_DRAFT + _MODE]:  # some write 0 for no fix
        state[_DRAFT + _MODE] = 1
    if self._sky is not None:
        self._sky._tell_fix()
    valid = _judge(state)
    fix.valid = False
    _loops.hand_over(state, fix._values)
    fix.valid = valid
    state[_FIX_TICKS_MS] = state[_OPEN_TICKS_MS]
    state[_OPEN_TIME_MS] = _NONE
    state[_MISSING] = _NEVER
    state[_COUNTERS + _EPOCHS] = state[_COUNTERS + _EPOCHS] + 1 & _COUNTER_MASK


def _compare(state: array, values: array, timeless: int, timed: int, kinds: int) -> None:
    """A value comes in a timed and a timeless sentence, and the two differ.

    Between two bursts, order alone cannot say whose a timeless sentence is. If its value is that
    of the epoch next door, it has been put on the wrong side.
    """
    if state[_DRAFT + timed] == _UNKNOWN:
        state[_DRAFT + timed] = state[_DRAFT + timeless]
    elif state[_DRAFT + timeless] != _UNKNOWN:
        if state[_LEADING] & kinds & ~(1 << _GSV):
            if state[_DRAFT + timeless] != values[timed]:
                return
            state[_LEADING] &= ~kinds
        elif values[timeless] == state[_DRAFT + timed] != values[timed]:
            state[_LEADING] |= kinds
        else:
            return
        state[_LESSONS] = 2


def _judge(state: array) -> bool:
    """Whether the position is measured. Blanks one that the receiver merely repeats."""
    quality = implied = state[_DRAFT + _QUALITY]
    if state[_DRAFT + _MERIT] != _UNKNOWN:
        implied = b"\7\1\x09\2\3\5\4\0\x08\6"[state[_DRAFT + _MERIT]]  # of "MAGDPFRNSE"
    elif state[_DRAFT + _STATUS_LETTER] != _UNKNOWN:
        implied = 1
    if implied != _UNKNOWN:  # else nothing was said, and a speed from VTG alone may stand
        if state[_DRAFT + _STATUS_LETTER] == _VOID and not _ESTIMATED >> implied & 1:
            implied = 0
        if quality == _UNKNOWN:
            quality = state[_DRAFT + _QUALITY] = implied
        if state[_DRAFT + _LAT_WHOLE] != _UNKNOWN != state[_DRAFT + _LON_WHOLE]:
            if _ESTIMATED & (1 << quality | 1 << implied):
                return False
            if quality and implied:
                return True
        state[_DRAFT + _SPEED_MM_S] = state[_DRAFT + _COURSE_X100] = _UNKNOWN
    state[_DRAFT + _ALT_MM] = _UNKNOWN
    for slot in range(_DRAFT, _DRAFT + _SPEED_MM_S):
        state[slot] = _UNKNOWN
    return False
