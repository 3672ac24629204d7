"""From line to line: a sentence that plainly belongs to the open epoch joins it here.

Anything else goes back to the parser, about twice an epoch.
"""

from array import array

from .._lines import judge_line
from .._port import const
from .journal import settle
from .scanner import scan
from .sentence import read_sentence

_AT = const(0)
_END = const(1)
_LENGTH = const(2)
_XOR = const(3)
_KIND = const(10)  # of the sentence that awaits its place, or _NO_KIND
_TIME_MS = const(11)  # of that sentence
_LEADING = const(13)  # a bit for each timeless kind that comes before its burst's first timestamp
_OPEN_TIME_MS = const(14)
_MISSING = const(15)  # sentences until the burst is complete
_DOUBT = const(16)  # bytes were lost since the last timestamp
_DAMAGED = const(17)  # how many sentences of this burst were dropped
_WAITING = const(18)  # a bit for each kind heard since the last timestamp
_KINDS = const(19)  # a bit for each kind in this burst
_LAST_KIND = const(20)  # the latest that a fix would be the poorer without
_TAPS = const(24)
_ASIDE_MS = const(30)
_COUNTERS = const(42)

_NO_KIND = const(-1)
_TIMELESS = const(-2)  # in place of a time: the sentence has no such field
_NONE = const(-4)  # there is no such epoch

# Tags: where the journal's entries stand.
_NEW = const(0x100)  # from the timed sentence just read
_TRAILING = const(0x200)  # no timestamp; taken to follow the last one
_AHEAD = const(0x400)  # no timestamp; taken to precede the next one
_ASIDE = const(0x800)  # a timestamp for which no position has come

_GLL = const(3)
_ZDA = const(4)
_VENDOR = const(11)
_GSV = const(12)

_AWAITED = const(1)  # in the cadence, after the count seen (see cadence.py)

_INTACT = const(1)  # outcomes, numbered as their counters
_OTHER = const(3)
_COUNTER_MASK = const(0x1FFFFFFF)

# Why `route` returns. The last two are also the bits of _TAPS.
_BURST_COMPLETE = const(1)
_OTHER_TIME = const(2)
_HEARD_STANDARD = const(4)
_HEARD_OTHER = const(8)


def route(parts: tuple, data: "bytes") -> int:
    """Read sentences until one needs the parser. Returns why, or 0 at the end of the chunk."""
    state: array = parts[0]
    state_object, line, _, cadence_object, _ = parts
    cadence: bytearray = cadence_object
    size: int = len(data)
    if state[_END] > size:  # checked on every entry: a callback may have shrunk the buffer
        state[_END] = size
    while True:
        kind = state[_KIND]
        if kind != _NO_KIND:
            bit = 1 << kind
            if state[_TIME_MS] == _TIMELESS:
                state[_WAITING] |= bit
            elif state[_TIME_MS] == state[_OPEN_TIME_MS]:
                # What lies between two sentences of one time is of that time.
                settle(state_object, _NEW | _TRAILING | _AHEAD, _ASIDE)
                state[_LEADING] ^= state[_LEADING] & state[_WAITING]
                state[_WAITING] = state[_DOUBT] = 0
            else:
                return _OTHER_TIME
            state[_KIND] = _NO_KIND
            if not state[_LEADING] & bit:
                state[_KINDS] |= bit
                if not bit & (1 << _GSV | 1 << _ZDA):  # the sky and the date outlive their epoch
                    state[_LAST_KIND] = kind
                kind <<= 3
                seen = cadence[kind]
                cadence[kind] = seen + 1 & 127
                if seen < cadence[kind + _AWAITED]:
                    state[_MISSING] -= 1
                if not state[_MISSING] | state[_DOUBT]:
                    return _BURST_COMPLETE
        if state[_AT] >= state[_END]:
            return 0

        at = state[_AT]
        outcome: int = scan(at, state[_LENGTH] - at, state[_XOR], state_object, line, data)
        if outcome > _INTACT:
            outcome = int(judge_line(state_object, line))
        heard = 0
        if outcome == _INTACT:
            state[_COUNTERS + _INTACT] = state[_COUNTERS + _INTACT] + 1 & _COUNTER_MASK
            outcome = int(read_sentence(parts))
            heard = (
                _HEARD_OTHER if outcome == _OTHER or state[_KIND] == _VENDOR else _HEARD_STANDARD
            )
        if outcome > 0:
            state[_COUNTERS + outcome] = state[_COUNTERS + outcome] + 1 & _COUNTER_MASK
            if outcome != _OTHER:
                state[_DAMAGED] = (state[_DAMAGED] & 0x3FFF) + 1
                if state[_KIND] <= _GLL:
                    # The start of another burst may have gone with it. So what trails so far
                    # is safe, what trails from now on is not, and what leads may lead nothing.
                    safe = 0
                    if not state[_DOUBT] and state[_OPEN_TIME_MS] != _NONE:
                        if state[_ASIDE_MS] == _NONE:
                            safe = _TRAILING
                            state[_WAITING] = 0
                    settle(state_object, safe, _TRAILING | _ASIDE)
                    state[_DOUBT] = 1
        if outcome:
            state[_KIND] = _NO_KIND
        if heard & state[_TAPS]:
            return heard
