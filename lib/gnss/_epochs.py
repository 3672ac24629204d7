"""Where one epoch ends and the next begins: the decisions that `route` leaves to the parser."""

from array import array

from . import _loops
from ._calendar import date_at
from ._port import const

if False:  # types only
    from ._parser import Parser

_KIND = const(10)
_TIME_MS = const(11)
_TOP = const(12)
_LEADING = const(13)
_OPEN_TIME_MS = const(14)
_DOUBT = const(16)
_WAITING = const(18)
_KINDS = const(19)
_EPOCH_TIME_MS = const(29)  # of the latest epoch, open or published
_ASIDE_MS = const(30)
_BETWEEN = const(
    31
)  # the last burst is known to be over: the line was silent, or this is the start
_COUNTERS = const(42)
_KNOWN_DATE = const(57)
_PREVIOUS_MS = const(63)
_PREVIOUS_KINDS = const(64)
_OPENER = const(65)  # the kind of the epoch's first timed sentence, and its talker << 4
_JOURNAL = const(160)
_JOURNAL_FULL = const(256)

_NO_KIND = const(-1)
_NEW = const(0x100)
_TRAILING = const(0x200)
_AHEAD = const(0x400)
_ASIDE = const(0x800)

# In place of a time.
_EMPTY = const(-1)
_TIMELESS = const(-2)
_UNTIMED = const(-3)  # of the open epoch and the sentences let into it, when its time is _EMPTY
_NONE = const(-4)

_GLL = const(3)
_POSITION_KINDS = const(0x000F)
_TIMELESS_KINDS = const(0x1F00)
_TOLD_DATE = const(7)
_LATE = const(10)
_COUNTER_MASK = const(0x1FFFFFFF)

_AWAITED = const(1)  # in the cadence, after the count seen (see _plain/cadence.py)
_N = const(78)  # talkers GN and GP
_P = const(80)


def count(state: array, index: int) -> None:
    state[_COUNTERS + index] = state[_COUNTERS + index] + 1 & _COUNTER_MASK


def place(self: "Parser") -> bool:
    """Deal with a sentence whose time is not the open epoch's. True if that gave a fix."""
    state = self._state
    kind = state[_KIND]
    time_ms = state[_TIME_MS]
    if time_ms == _EMPTY:
        # With no time to go by, only a second sentence of a kind shows a new epoch; but not
        # one from an idle system's talker.
        if kind <= _GLL:
            talks_for_all = self._line[2] in (_N, _P) or self._line[2] == state[_OPENER] >> 4
            if state[_BETWEEN] or (state[_KINDS] >> kind & 1 and talks_for_all):
                return _begin(self, time_ms)
            if state[_OPEN_TIME_MS] == _UNTIMED:
                state[_TIME_MS] = _UNTIMED
                return False
        state[_TIME_MS] = _TIMELESS
    elif time_ms == state[_EPOCH_TIME_MS]:
        count(state, _LATE)
        state[_TIME_MS] = _TIMELESS  # still tallied, so that it is awaited next time
    elif time_ms == state[_PREVIOUS_MS] and (kind > _GLL or not state[_PREVIOUS_KINDS] >> kind & 1):
        count(state, _LATE)
        state[_KIND] = _NO_KIND
    elif kind <= _GLL or state[_KINDS] >> kind & 1 or not state[_KINDS] & _POSITION_KINDS:
        return _begin(self, time_ms)
    elif state[_ASIDE_MS] == _NONE or state[_ASIDE_MS] == time_ms:
        # It may lead the next burst or just run on another clock; a position will tell.
        if state[_ASIDE_MS] == _NONE:
            take(state, _TRAILING, False)
        state[_ASIDE_MS] = time_ms
        state[_KIND] = _NO_KIND
    else:
        return _begin(self, time_ms)
    _leave_out(state, time_ms)
    return False


def _leave_out(state: array, time_ms: int) -> None:
    """Set the new sentence aside, or drop it. Either way its date holds."""
    for at in range(_JOURNAL, state[_TOP], 2):
        if state[at] & _NEW:
            if state[at] & 127 == _TOLD_DATE and time_ms >= 0:
                date_at(state, time_ms, state[at + 1])
            if time_ms == state[_ASIDE_MS] and state[_TOP] <= _JOURNAL_FULL:
                state[at] ^= _NEW | _ASIDE
    _loops.settle(state, 0, _TRAILING | _AHEAD | _ASIDE)


def take(state: array, tags: int, lost: int) -> None:
    """Give the open epoch the entries so tagged. If they are `lost` or too late, drop them."""
    top = state[_TOP]
    lost = lost or state[_OPEN_TIME_MS] == _NONE
    _loops.settle(state, 0 if lost else tags, (_NEW | _TRAILING | _AHEAD | _ASIDE) ^ tags)
    if lost and state[_TOP] != top:
        count(state, _LATE)


def publish(self: "Parser") -> None:
    if self._sky is not None:
        self._sky._tell_fix()
    self.fix.valid = False  # while it is being written
    self.fix.valid = _loops.publish(self._state, self.fix._values) == 1


def close(self: "Parser") -> bool:
    """The burst is over. True if that gave a fix."""
    was_open = self._state[_OPEN_TIME_MS] != _NONE
    if was_open:
        publish(self)
    if self._sky is not None:
        self._sky._end_burst()
    return was_open


def _begin(self: "Parser", time_ms: int) -> bool:
    state = self._state
    jumped = _loops.time_jumped(state)
    if state[_WAITING] or state[_ASIDE_MS] != _NONE:
        _share_out(state, self._cadence, jumped)
    gave_fix = close(self)
    if jumped and not self.fix.valid:  # that date came from a clock that was not yet set
        state[_KNOWN_DATE] = 0
    if time_ms == state[_ASIDE_MS]:
        _loops.settle(state, _ASIDE, _NEW | _TRAILING | _AHEAD)
    state[_ASIDE_MS] = _NONE
    state[_OPENER] = state[_KIND] | self._line[2] << 4
    _loops.open_epoch(state, self._cadence)
    return gave_fix


def _share_out(state: array, cadence: bytearray, jumped: int) -> None:
    """Of what waits in the journal, give the old epoch its own and leave the new one's."""
    announced = state[_TIME_MS] == state[_ASIDE_MS]
    if state[_ASIDE_MS] != _NONE and not announced:
        take(state, _ASIDE, True)
    lost = state[_DOUBT]
    if not (state[_BETWEEN] or announced):
        # After an overrun, what follows the hole may be the middle of a later burst.
        kind = state[_KIND]
        if kind == state[_OPENER] & 15:
            lost = lost and jumped
        elif cadence[kind * 8] < cadence[kind * 8 + _AWAITED]:
            lost = True
        take(state, _TRAILING, lost)
    elif lost:
        take(state, _TRAILING, True)
    elif state[_BETWEEN]:
        state[_LEADING] |= state[_WAITING] & _TIMELESS_KINDS
