"""The routine part of epochs: a sentence that plainly belongs to the open epoch joins it here.

Anything else goes back to `_epochs.py`, about twice an epoch.
"""

from array import array

from .._port import const
from .fields import decode
from .scanner import scan

# The epoch.
_KIND = const(0)  # of the sentence that awaits its place, or _NO_KIND
_TIME_MS = const(1)  # of that sentence
_TOP = const(2)  # of the journal
_LEADING = const(3)  # a bit for each timeless kind that comes before its burst's first timestamp
_OPEN_TIME_MS = const(5)
_MISSING = const(6)  # sentences until the burst is complete
_DOUBT = const(7)  # not 0 if bytes were lost since the last timestamp: _WAITING then, and bit 0
_DAMAGED = const(8)  # a sentence of this burst was dropped
_WAITING = const(9)  # a bit for each kind heard since the last timestamp
_KINDS = const(10)  # a bit for each kind in this burst
_LAST_KIND = const(11)  # the latest that a fix would be the poorer without
_RANKS = const(16)  # for each contested slot, the rank of the value in the draft
_CONTESTED = const(14)
_JOURNAL = const(32)  # pairs of words: slot | tag | rank << _RANK_SHIFT, and the value
_RANK_SHIFT = const(12)
_NO_KIND = const(-1)
_TIMELESS = const(-2)

# Tags: where the journal's entries stand.
_NEW = const(0x100)  # from the sentence just read
_TRAILING = const(0x200)  # no timestamp; taken to follow the last one
_AHEAD = const(0x400)  # no timestamp; taken to precede the next one
_ASIDE = const(0x800)  # a timestamp for which no position has come

_GLL = const(3)  # kinds
_ZDA = const(4)
_GSA = const(8)
_VENDOR = const(11)
_GSV = const(12)

_SEEN = const(0)  # the cadence (see cadence.py)
_AWAITED = const(1)

_END = const(1)  # the frame
_SENTENCES = const(1)  # counters
_OTHER = const(3)
_COUNTER_MASK = const(0x1FFFFFFF)
_UNKNOWN = const(-0x3FFFFFFF)
_SLOTS = const(75)

# Why `route` returns. The last two are also the bits of `taps`.
_BURST_COMPLETE = const(1)
_OTHER_TIME = const(2)
_HEARD_STANDARD = const(4)
_HEARD_OTHER = const(8)


def settle(epoch: array, draft: array, take: int, keep: int) -> None:
    """Move the entries tagged `take` into the draft fix, and drop those not tagged `keep`."""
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


def hand_over(draft: array, values: array) -> None:
    """Make the draft the fix, and leave the draft blank."""
    slot = _SLOTS
    while slot:
        slot -= 1
        values[slot] = draft[slot]
        draft[slot] = _UNKNOWN


def route(data: bytes | object, parts: tuple, taps: int) -> int:
    """Read sentences until one needs the caller. Returns why, or 0 at the end of the chunk."""
    line, frame, table, epoch_object, draft, cadence_object, counts_object, hear, sky = parts
    epoch: array = epoch_object
    cadence: bytearray = cadence_object
    counts: array = counts_object
    bounds: array = frame
    size: int = len(data)  # type: ignore[arg-type]
    if bounds[_END] > size:  # checked on every entry: a callback may have shrunk the buffer
        bounds[_END] = size
    while True:
        kind = epoch[_KIND]
        if kind != _NO_KIND:
            bit = 1 << kind
            if epoch[_TIME_MS] == _TIMELESS:
                epoch[_WAITING] |= bit
            elif epoch[_TIME_MS] == epoch[_OPEN_TIME_MS]:
                # What lies between two sentences of one time is of that time.
                settle(epoch_object, draft, _NEW | _TRAILING | _AHEAD, _ASIDE)
                epoch[_LEADING] ^= epoch[_LEADING] & epoch[_WAITING]
                epoch[_WAITING] = epoch[_DOUBT] = 0
            else:
                return _OTHER_TIME
            epoch[_KIND] = _NO_KIND
            if epoch[_LEADING] & bit == 0:
                epoch[_KINDS] |= bit
                if kind != _GSV and kind != _ZDA:  # the sky and the date outlive their epoch
                    epoch[_LAST_KIND] = kind
                seen = cadence[kind << 3 | _SEEN]
                if seen < 255:
                    cadence[kind << 3 | _SEEN] = seen + 1
                if seen < cadence[kind << 3 | _AWAITED]:
                    epoch[_MISSING] -= 1
                if epoch[_MISSING] | epoch[_DOUBT] == 0:
                    return _BURST_COMPLETE

        outcome: int = scan(data, line, frame)  # type: ignore[arg-type]
        if outcome == 0:
            return 0
        heard = 0
        if outcome == _SENTENCES:
            counts[_SENTENCES] = (counts[_SENTENCES] + 1) & _COUNTER_MASK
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
                counts[outcome] = (counts[outcome] + 1) & _COUNTER_MASK
            if outcome > _OTHER:
                epoch[_DAMAGED] = 1
                if heard == 0 or kind <= _GLL:  # the start of another burst may have gone with it
                    epoch[_DOUBT] |= epoch[_WAITING] | 1
        if heard & taps:
            return heard
