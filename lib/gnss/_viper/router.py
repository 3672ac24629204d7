# Generated from _plain/router.py by `python -m gnss_tools.twins`; edit that.
from .._port import const
from .fields import decode
from .scanner import scan
_KIND = const(0)
_TIME_MS = const(1)
_TOP = const(2)
_LEADING = const(3)
_OPEN_TIME_MS = const(5)
_MISSING = const(6)
_DOUBT = const(7)
_DAMAGED = const(8)
_WAITING = const(9)
_KINDS = const(10)
_LAST_KIND = const(11)
_RANKS = const(16)
_CONTESTED = const(14)
_JOURNAL = const(32)
_RANK_SHIFT = const(12)
_NO_KIND = const(-1)
_TIMELESS = const(-2)
_NEW = const(256)
_TRAILING = const(512)
_AHEAD = const(1024)
_ASIDE = const(2048)
_GLL = const(3)
_ZDA = const(4)
_GSA = const(8)
_VENDOR = const(11)
_GSV = const(12)
_SEEN = const(0)
_AWAITED = const(1)
_END = const(1)
_SENTENCES = const(1)
_OTHER = const(3)
_COUNTER_MASK = const(536870911)
_UNKNOWN = const(-1073741823)
_SLOTS = const(75)
_BURST_COMPLETE = const(1)
_OTHER_TIME = const(2)
_HEARD_STANDARD = const(4)
_HEARD_OTHER = const(8)

@micropython.viper
def settle(epoch: ptr32, draft: ptr32, take: int, keep: int):
    at = top = _JOURNAL
    end = epoch[_TOP]
    while at < end:
        entry = epoch[at]
        if entry & take:
            slot = entry & 255
            rank = entry >> _RANK_SHIFT
            if slot >= _CONTESTED:
                if draft[slot] == _UNKNOWN:
                    draft[slot] = epoch[at + 1]
            elif draft[slot] == _UNKNOWN or rank > epoch[_RANKS + slot]:
                draft[slot] = epoch[at + 1]
                epoch[_RANKS + slot] = rank
        elif entry & keep:
            epoch[top] = entry
            epoch[top + 1] = epoch[at + 1]
            top += 2
        at += 2
    epoch[_TOP] = top

@micropython.viper
def hand_over(draft: ptr32, values: ptr32):
    slot = _SLOTS
    while slot:
        slot -= 1
        values[slot] = draft[slot]
        draft[slot] = _UNKNOWN

@micropython.viper
def route(data, parts, taps: int) -> int:
    line, frame, table, epoch_object, draft, cadence_object, counts_object, hear, sky = parts
    epoch = ptr32(epoch_object)
    cadence = ptr8(cadence_object)
    counts = ptr32(counts_object)
    bounds = ptr32(frame)
    size = int(len(data))
    if bounds[_END] > size:
        bounds[_END] = size
    while True:
        kind = epoch[_KIND]
        if kind != _NO_KIND:
            bit = 1 << kind
            if epoch[_TIME_MS] == _TIMELESS:
                epoch[_WAITING] |= bit
            elif epoch[_TIME_MS] == epoch[_OPEN_TIME_MS]:
                settle(epoch_object, draft, _NEW | _TRAILING | _AHEAD, _ASIDE)
                epoch[_LEADING] ^= epoch[_LEADING] & epoch[_WAITING]
                epoch[_WAITING] = epoch[_DOUBT] = 0
            else:
                return _OTHER_TIME
            epoch[_KIND] = _NO_KIND
            if epoch[_LEADING] & bit == 0:
                epoch[_KINDS] |= bit
                if kind != _GSV and kind != _ZDA:
                    epoch[_LAST_KIND] = kind
                seen = cadence[kind << 3 | _SEEN]
                if seen < 255:
                    cadence[kind << 3 | _SEEN] = seen + 1
                if seen < cadence[kind << 3 | _AWAITED]:
                    epoch[_MISSING] -= 1
                if epoch[_MISSING] | epoch[_DOUBT] == 0:
                    return _BURST_COMPLETE
        outcome = int(scan(data, line, frame))
        if outcome == 0:
            return 0
        heard = 0
        if outcome == _SENTENCES:
            counts[_SENTENCES] = counts[_SENTENCES] + 1 & _COUNTER_MASK
            outcome = int(decode(line, frame, table, epoch_object))
            kind = epoch[_KIND]
            heard = _HEARD_OTHER if outcome == _OTHER or kind == _VENDOR else _HEARD_STANDARD
            if outcome == 0 and (kind == _GSV or kind == _GSA):
                if hear:
                    outcome = int(hear(line, frame, sky, kind))
                elif kind == _GSV:
                    outcome = -1
        if outcome:
            epoch[_KIND] = _NO_KIND
            if outcome > 0:
                counts[outcome] = counts[outcome] + 1 & _COUNTER_MASK
            if outcome > _OTHER:
                epoch[_DAMAGED] = 1
                if heard == 0 or kind <= _GLL:
                    epoch[_DOUBT] |= epoch[_WAITING] | 1
        if heard & taps:
            return heard
