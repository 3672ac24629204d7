"""The sky view, and when a round of GSV and GSA sentences is whole enough to replace it."""

from array import array
from collections import namedtuple

from ._engine import VIPER
from ._fix import SYSTEMS
from ._port import const
from ._stats import Stats, zeros

if VIPER:
    from ._viper.sky import copy_set, hear, show
else:
    from ._plain.sky import copy_set, hear, show

# The sky (see _plain/sky.py).
_GATHERED_END = const(0)
_SHOWN = const(1)
_SHOWN_END = const(2)
_TALKERS = const(3)
_GROUPS = const(4)
_NEXT_PART = const(5)
_CARRIED = const(6)
_BROKEN = const(7)
_GSA_LINES = const(8)
_USED_COUNT = const(9)
_FRESH = const(10)
_OVERFLOW = const(11)
_RANGES = const(13)
_HEARD_SET = const(52)
_USED_SET = const(84)
_SHOWN_USED_SET = const(116)
_GATHERED = const(148)

_SKY_OVERFLOW = const(12)  # a counter
_MOST_DOUBTED = const(3)  # rounds in a row; after that the sky has really changed

_GLONASS = const(2)
_GALILEO = const(3)
_BEIDOU = const(4)
_QZSS = const(5)
_SBAS = const(7)

# Under GP and GN, a satellite's ID gives its system: (last ID, system, offset to its own number).
# fmt: off
_ID_RANGES = (
    64, _SBAS, 87,
    100, _GLONASS, -64,
    119, _GALILEO, -100,
    158, _SBAS, 0,
    192, 0, 0,
    200, _QZSS, -192,
    263, _BEIDOU, -200,
    300, 0, 0,
    336, _GALILEO, -300,
    400, 0, 0,
    463, _BEIDOU, -400,
    999, 0, 0,
)
# fmt: on

Satellite = namedtuple("Satellite", ("system", "number", "elevation", "azimuth", "snr", "used"))


class Satellites:
    """A sequence of `Satellite`. Its length reads without allocating."""

    def __init__(self, capacity: int, stats: Stats) -> None:
        sky = self._sky = zeros(_GATHERED + 4 * capacity)
        sky[_GATHERED_END] = _GATHERED
        sky[_SHOWN] = sky[_SHOWN_END] = _GATHERED + 2 * capacity
        sky[_RANGES : _RANGES + len(_ID_RANGES)] = array("i", _ID_RANGES)
        self._hear = hear
        self._stats = stats
        self._used_count = self._groups = self._gsa_lines = self._doubted = 0
        # Some receivers give each talker a burst in turn. A cycle ends when a talker repeats.
        self._cycle = self._cycle_start = self._awaited = 0

    def __len__(self) -> int:
        return (self._sky[_SHOWN_END] - self._sky[_SHOWN]) >> 1

    def __getitem__(self, index: int) -> Satellite:
        sky = self._sky
        at = range(sky[_SHOWN], sky[_SHOWN_END], 2)[index]
        system = sky[at] >> 10 & 7
        number = sky[at] & 1023
        snr = sky[at] >> 16
        elevation = sky[at + 1] >> 9
        azimuth = sky[at + 1] & 511
        return Satellite(
            ((None,) + SYSTEMS + ("SBAS",))[system],
            number,
            elevation - 91 if elevation else None,
            azimuth - 1 if azimuth else None,
            snr - 1 if snr else None,
            bool(sky[_SHOWN_USED_SET + (system << 2 | number >> 4 & 3)] >> (number & 15) & 1),
        )

    def _silent_talkers(self) -> int:
        """The talkers that said nothing in this round but whose turn is still to come."""
        talkers = self._sky[_TALKERS]
        if talkers & self._cycle:
            return self._cycle & ~self._cycle_start & ~talkers
        return (self._awaited | self._cycle) & ~talkers

    def _show(self, damaged: int) -> None:
        """A burst has ended: show what it told, unless part of that is missing."""
        sky = self._sky
        if not sky[_FRESH]:
            return
        sky[_FRESH] = self._used_count = 0
        groups = sky[_GROUPS]
        gsa_lines = sky[_GSA_LINES]
        # A group of one line can be lost with no gap in the numbering.
        if damaged and (
            (groups and groups != self._groups and self._groups)
            or (gsa_lines and gsa_lines != self._gsa_lines and self._gsa_lines)
        ):
            self._doubted += 1
            if self._doubted <= _MOST_DOUBTED:
                return
        self._doubted = 0
        if gsa_lines:
            copy_set(sky, _USED_SET, _SHOWN_USED_SET)
            self._gsa_lines = gsa_lines
            self._used_count = sky[_USED_COUNT]
        if groups and not sky[_NEXT_PART] | sky[_BROKEN]:
            show(sky, self._silent_talkers())
            self._groups = groups

    def _next_round(self, damaged: int) -> None:
        sky = self._sky
        if sky[_FRESH]:  # from sentences that lead this burst, or came late for the last
            self._show(damaged)
        else:
            self._used_count = 0
        if sky[_GSA_LINES]:
            sky[_GSA_LINES] = sky[_USED_COUNT] = 0
            copy_set(sky, 0, _USED_SET)
        talkers = sky[_TALKERS]
        if sky[_NEXT_PART]:  # a slow receiver spreads one group over several bursts
            sky[_CARRIED] = 1
        elif talkers:
            self._awaited = self._silent_talkers()
            if talkers & self._cycle or not self._cycle:
                self._cycle = self._cycle_start = talkers
            else:
                self._cycle |= talkers
            if sky[_OVERFLOW]:
                self._stats._add(_SKY_OVERFLOW, sky[_OVERFLOW])
            sky[_TALKERS] = sky[_GROUPS] = sky[_OVERFLOW] = 0
            sky[_GATHERED_END] = _GATHERED
            copy_set(sky, 0, _HEARD_SET)
        if not sky[_NEXT_PART]:
            sky[_BROKEN] = 0
