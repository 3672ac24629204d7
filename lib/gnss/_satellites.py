"""The sky view: gathered out of sight from a round of GSV and GSA, and shown if that is whole."""

from array import array

from . import VIPER
from ._port import const

if VIPER:
    from ._viper.sky import hear
else:
    from ._plain.sky import hear

if False:  # types only
    from typing import Any

_LEADING = const(13)
_DAMAGED = const(17)
_WAITING = const(18)
_COUNTERS = const(42)
_DRAFT = const(72)

# A list of satellites: halfwords, with a row for each. A row is its ID + 1 | system << 10 and, in
# the list of those in view, elevation, azimuth and SNR, each + 1 so that 0 is unknown.
_LIST_END = const(0)
_LIST_FULL = const(1)
_SEARCH_END = const(2)  # the rows that a new one may repeat
_OVERFLOW = const(5)
_TALKERS = const(10)  # a bit for each system heard
_GROUPS = const(11)  # GSV groups or GSA lines
_NEXT_PART = const(12)  # total << 8 | number of the GSV that must follow; 0 between groups
_CARRIED = const(13)  # that group began in an earlier burst
_BROKEN = const(14)  # a line is missing
_ROWS = const(16)

# The lists: in view and used, as gathered and then as shown.
_VIEWED = const(0)
_USED = const(1)
_SHOWN = const(2)

_JUST_SHOWN = const(68)  # the talkers already shown in this burst; << 8 for the used
_DOUBTED = const(69)  # rounds in a row
_CYCLE = const(70)  # some receivers give each talker a burst in turn, until one repeats
_AWAITED_TALKERS = const(71)

_SATS_USED = const(8)  # slots
_MODE = const(9)
_SATS_IN_VIEW = const(23)
_UNKNOWN = const(-0x3FFFFFFF)

_GSA = const(8)
_GSV = const(12)
_SKY_OVERFLOW = const(12)
_COUNTER_MASK = const(0x1FFFFFFF)
_MOST_DOUBTED = const(3)  # after that the sky has really changed


class Satellites:
    """A sequence of `(system, number, elevation, azimuth, snr, used)`."""

    def __init__(self, state: array, size: int) -> None:
        self._state = state
        self._lists = [
            array(
                "H",
                [_ROWS, _ROWS + size * width, _ROWS, width, 0, 0, 999, 90, 360, 99]
                + [0] * (_ROWS - _TALKERS + size * width + width),
            )
            for width in (4, 1, 4, 1)
        ]
        self._hearing = (hear, self._lists)

    def __len__(self) -> int:
        return self._lists[_SHOWN + _VIEWED][_LIST_END] - _ROWS >> 2

    def __getitem__(self, index: int) -> "Any":
        from ._numbering import satellite

        return satellite(self._lists[_SHOWN + _VIEWED], self._lists[_SHOWN + _USED], index)

    def _show(self, which: int) -> None:
        """Show what was gathered, unless part of it is missing, and start another round."""
        state = self._state
        sky = self._lists[which]
        shown = self._lists[_SHOWN + which]
        if sky[_NEXT_PART]:  # a slow receiver spreads one group over several bursts
            sky[_CARRIED] = 1
            return
        if not sky[_TALKERS]:
            return
        # A group of one line can be lost with no gap in the numbering.
        if (
            state[_DAMAGED]
            and sky[_GROUPS] != shown[_GROUPS] != 0
            and state[_DOUBTED] < _MOST_DOUBTED
        ):
            state[_DOUBTED] += 1
        elif not (
            sky[_BROKEN] or state[_JUST_SHOWN] >> 8 * which & (255 if which else sky[_TALKERS])
        ):
            state[_JUST_SHOWN] |= sky[_TALKERS] << 8 * which
            if not state[_DAMAGED]:
                state[_DOUBTED] = 0
            if which == _VIEWED:
                if (
                    sky[_TALKERS] != state[_CYCLE] >> 8
                    or state[_AWAITED_TALKERS]
                    or sky[_TALKERS] != state[_CYCLE] & 255
                ):
                    _keep_silent_talkers(state, sky, shown)
                if sky[_OVERFLOW]:
                    state[_COUNTERS + _SKY_OVERFLOW] = (
                        state[_COUNTERS + _SKY_OVERFLOW] + sky[_OVERFLOW] & _COUNTER_MASK
                    )
            self._lists[_SHOWN + which] = sky
            self._lists[which] = sky = shown
        _empty(sky)

    def _tell_fix(self) -> None:
        state = self._state
        if not state[_WAITING] & state[_LEADING] & (1 << _GSA | 1 << _GSV):
            self._show(_VIEWED)
            self._show(_USED)
        if self._lists[_SHOWN + _VIEWED][_GROUPS]:
            state[_DRAFT + _SATS_IN_VIEW] = len(self)
        # GGA stops counting at 12 on many receivers.
        if state[_DRAFT + _SATS_USED] in (_UNKNOWN, 12) and state[_DRAFT + _MODE] != _UNKNOWN:
            used = self._lists[_SHOWN + _USED][_LIST_END] - _ROWS
            if used > state[_DRAFT + _SATS_USED] and not state[_DAMAGED]:
                state[_DRAFT + _SATS_USED] = used

    def _end_burst(self) -> None:
        """Show what leads the next burst, or came too late for the last."""
        for which in (_VIEWED, _USED):
            if self._lists[which][_TALKERS]:
                self._show(which)
        self._state[_JUST_SHOWN] = 0


def _empty(sky: array) -> None:
    sky[_LIST_END] = sky[_SEARCH_END] = _ROWS
    sky[_TALKERS] = sky[_GROUPS] = sky[_BROKEN] = sky[_OVERFLOW] = 0


def _keep_silent_talkers(state: array, sky: array, shown: array) -> None:
    """Keep the satellites of talkers whose turn is still to come."""
    talkers = sky[_TALKERS]
    cycle = state[_CYCLE] & 255  # above it, the talkers that began the cycle
    if talkers & cycle or not cycle:
        kept = cycle & ~(state[_CYCLE] >> 8)
        state[_CYCLE] = talkers << 8 | talkers
    else:
        kept = state[_AWAITED_TALKERS] | cycle
        state[_CYCLE] |= talkers
    kept = state[_AWAITED_TALKERS] = kept & ~talkers
    for at in range(_ROWS, shown[_LIST_END]):
        if kept >> (shown[at & ~3] >> 10) & 1 and sky[_LIST_END] < sky[_LIST_FULL]:
            sky[sky[_LIST_END]] = shown[at]
            sky[_LIST_END] += 1
