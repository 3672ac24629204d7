# Generated from _plain/cadence.py by `python -m gnss_tools.twins`; edit that.
from .._port import const
_SEEN = const(0)
_AWAITED = const(1)
_USUAL = const(2)
_LAST_SEEN = const(3)
_IDLE = const(4)
_LAST_GAP = const(5)
_PERIOD = const(6)
_PATIENCE = const(7)
_KIND_COUNT = const(13)
_LONGEST_PERIOD = const(200)
_NEWCOMER_PATIENCE = const(10)

@micropython.viper
def foresee(cadence: ptr8, last_kind: int, forgive: int) -> int:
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
