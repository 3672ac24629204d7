"""Learns how many sentences of each kind a burst has, and in which bursts they come."""

from .._port import const

# Eight bytes for each kind of sentence.
_SEEN = const(0)  # how many, in this burst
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


def foresee(cadence: bytearray, last_kind: int, forgive: int) -> int:
    """Learn from the burst just ended. Returns how many sentences the next should have."""
    total = 0
    at = _KIND_COUNT << 3
    while at:
        at -= 8
        seen = cadence[at + _SEEN]
        usual = cadence[at + _USUAL]
        if seen | usual == 0:
            continue
        if forgive and cadence[at + _AWAITED]:
            seen = usual
        idle = cadence[at + _IDLE] + 1
        if seen:
            gap = cadence[at + _LAST_GAP]
            if usual:
                cadence[at + _PERIOD] = idle if idle < gap else gap
                cadence[at + _LAST_GAP] = idle
                cadence[at + _PATIENCE] = 2
                usual = cadence[at + _LAST_SEEN]
            else:
                cadence[at + _PERIOD] = 1
                cadence[at + _LAST_GAP] = _LONGEST_PERIOD
                cadence[at + _PATIENCE] = _NEWCOMER_PATIENCE if at >> 3 == last_kind else 1
            if seen > usual:
                usual = seen
            cadence[at + _LAST_SEEN] = seen
            cadence[at + _SEEN] = idle = 0
        elif idle > _LONGEST_PERIOD:
            usual = idle = 0
        cadence[at + _USUAL] = usual
        cadence[at + _IDLE] = idle
        overdue = idle + 1 - cadence[at + _PERIOD]
        if overdue < 0 or overdue >= cadence[at + _PATIENCE]:
            usual = 0
        cadence[at + _AWAITED] = usual
        total += usual
    return total
