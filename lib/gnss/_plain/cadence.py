"""Learns a receiver's rhythm: its period, and which sentences come in which bursts."""

from array import array

from .._port import const

_TIME_MS = const(11)
_LEADING = const(13)
_OPEN_TIME_MS = const(14)
_MISSING = const(15)
_DOUBT = const(16)
_DAMAGED = const(17)
_WAITING = const(18)
_KINDS = const(19)
_LAST_KIND = const(20)
_LESSONS = const(26)  # bursts to watch before foreseeing one; -1 for never
_FORGIVEN = const(27)  # damaged bursts in a row
_EPOCH_TIME_MS = const(29)
_BETWEEN = const(31)
_COUNTERS = const(42)
_NOW_TICKS_MS = const(60)
_OPEN_TICKS_MS = const(61)
_PREVIOUS_MS = const(63)
_PREVIOUS_KINDS = const(64)
_STEP_MS = const(66)  # between the last two epochs

_TIME_JUMPS = const(11)
_COUNTER_MASK = const(0x1FFFFFFF)
_DAY_MS = const(86_400_000)
_EMPTY = const(-1)
_UNTIMED = const(-3)

# The cadence: eight bytes for each kind of sentence, the first being how many this burst had.
_AWAITED = const(1)
_USUAL = const(2)  # the larger of the last two counts
_LAST_SEEN = const(3)
_IDLE = const(4)  # bursts since it last came
_LAST_GAP = const(5)
_PERIOD = const(6)  # the smaller of the last two gaps
_PATIENCE = const(7)  # for how many bursts it is awaited once it is due
_KIND_COUNT = const(13)

_LONGEST_PERIOD = const(200)
_NEWCOMER_PATIENCE = const(10)  # time to find the period of a sentence that ends some bursts
_MOST_FORGIVEN = const(4)  # after that, damage is the norm
_NEVER = const(0xFFFF)  # more sentences than a burst can be awaiting


def time_jumped(state: array) -> int:
    """1 if the sentence just read is not one period after the last epoch. Learns the period."""
    last_ms = state[_EPOCH_TIME_MS]
    if last_ms < 0:
        return 0
    step_ms = state[_TIME_MS] - last_ms
    if state[_TIME_MS] >= 0 and step_ms < -_DAY_MS // 2:
        step_ms += _DAY_MS + 1000 if last_ms >= _DAY_MS else _DAY_MS
    jumped = 0
    if step_ms < 0 or (state[_STEP_MS] and 2 * step_ms > 3 * state[_STEP_MS]):
        jumped = 1
        state[_COUNTERS + _TIME_JUMPS] = state[_COUNTERS + _TIME_JUMPS] + 1 & _COUNTER_MASK
    if step_ms > 0 and not jumped & state[_DOUBT]:
        state[_STEP_MS] = step_ms
    return jumped


def open_epoch(state: array, cadence: bytearray) -> None:
    """Begin an epoch at the sentence just read, and foresee its burst from those before."""
    forgive = missing = 0
    if not state[_DAMAGED]:
        state[_FORGIVEN] = 0
    elif state[_FORGIVEN] != _MOST_FORGIVEN and not state[_LESSONS]:
        forgive = state[_FORGIVEN] = state[_FORGIVEN] + 1
    at = _KIND_COUNT * 8
    while at:
        at -= 8
        seen = cadence[at]
        usual = cadence[at + _USUAL]
        if not seen | usual:
            continue
        if state[_LEADING] >> (at >> 3) & 1:  # it comes before the timestamp, so is never awaited
            cadence[at] = seen = usual = 0
        elif forgive and cadence[at + _AWAITED]:
            seen = usual
        idle = cadence[at + _IDLE] + 1 & 255
        if seen:
            period = cadence[at + _LAST_GAP]
            patience = 2
            if usual:
                usual = cadence[at + _LAST_SEEN]
                if period > idle:
                    period = idle
            else:
                period = 1
                patience = _NEWCOMER_PATIENCE if at == state[_LAST_KIND] << 3 else 1
                idle = _LONGEST_PERIOD
            if seen > usual:
                usual = seen
            cadence[at + _LAST_SEEN] = seen
            cadence[at + _LAST_GAP] = idle
            cadence[at + _PERIOD] = period
            cadence[at + _PATIENCE] = patience
            cadence[at] = idle = 0
        elif idle == _LONGEST_PERIOD:
            usual = 0
        cadence[at + _USUAL] = usual
        cadence[at + _IDLE] = idle
        if (idle + 1 - cadence[at + _PERIOD] & 255) >= cadence[at + _PATIENCE]:
            usual = 0
        cadence[at + _AWAITED] = usual
        missing += usual
    if state[_LESSONS] > 0:
        state[_LESSONS] -= 1
    state[_MISSING] = missing if missing and not state[_LESSONS] else _NEVER
    state[_PREVIOUS_MS] = state[_EPOCH_TIME_MS]
    state[_PREVIOUS_KINDS] = state[_KINDS]
    state[_EPOCH_TIME_MS] = state[_TIME_MS]
    if state[_TIME_MS] == _EMPTY:
        state[_TIME_MS] = _UNTIMED
    state[_OPEN_TIME_MS] = state[_TIME_MS]
    state[_OPEN_TICKS_MS] = state[_NOW_TICKS_MS]
    state[_KINDS] = state[_WAITING] = state[_DAMAGED] = state[_BETWEEN] = 0
