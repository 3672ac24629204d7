"""Decides when the satellites gathered from GSV are a sky to show.

A group is the numbered lines of one system and band. A round is the groups of one burst.
"""

from ..record import Record
from ..sentences.sentence import Sentence
from ..stats import Counter
from ..wire.ascii import ZERO
from ..wire.line import BLANK, Line
from ..wire.number import GARBAGE, IMPOSSIBLE, SOUND, Number
from .numbering import MOST_ID, Numbering
from .turns import Turns
from .view import AZIMUTH, ELEVATION, ROW_SIZE, SNR, View

_TOTAL, _PART, _IN_VIEW, _FIRST_SATELLITE = range(1, 5)  # GSV's fields
_MOST_LINES = 255
_MOST_ELEVATION, _MOST_AZIMUTH, _MOST_SNR = 90, 360, 99
_MOST_WITHHELD = 2  # broken rounds in a row. After that, a part of the sky is the best there is
_MOST_GROUPS = 255
_MOST_SET_AT_ONCE = 2  # satellites. If more are missing, another group is likely to follow


class Rounds(Record):
    line: Line
    number: Number
    sentence: Sentence
    numbering: Numbering
    view: View
    turns: Turns
    counter: Counter

    # The group being heard.
    part: int = 0
    total: int = 0
    system: int = 0
    band: int = 0  # its system and signal ID together
    is_carried: bool = False  # it began in an earlier burst
    began_late: bool = False  # after its burst's sky was shown

    # The round being gathered.
    groups: int = 0
    systems: int = 0
    is_broken: bool = False  # a line is known to be missing
    is_damaged: bool = False  # some line was lost meanwhile, perhaps a whole group
    has_ended: bool = False
    has_just_ended: bool = False  # with the line just heard

    # The last that was shown.
    last_groups: int = 0
    last_systems: int = 0
    last_band: int = 0
    least_size: int = 0  # of a round like it
    was_shown_in_burst: bool = False
    withheld: int = 0

    def has_sky(self) -> bool:
        return self.last_systems != 0

    def is_in_group(self) -> bool:
        return self.part < self.total

    def hear(self) -> int:
        """Take a GSV. Returns SOUND, or why it must be dropped."""
        line = self.line
        number = self.number
        numbers = line.numbers
        end = self._end_of_satellites()
        for field in range(_TOTAL, _FIRST_SATELLITE):
            if not number.is_usable(field, _MOST_LINES):
                return GARBAGE
        for field in range(_FIRST_SATELLITE, end, ROW_SIZE):
            if not (
                number.is_usable(field, MOST_ID)
                and (
                    numbers[field + ELEVATION] <= _MOST_ELEVATION
                    or numbers[field + ELEVATION] == BLANK
                    or number.tidy(field + ELEVATION, _MOST_ELEVATION, is_signed=True)
                )
                and number.is_usable(field + AZIMUTH, _MOST_AZIMUTH)
                and number.is_usable(field + SNR, _MOST_SNR)
            ):
                return GARBAGE
        if numbers[_TOTAL] < numbers[_PART] != BLANK and numbers[_PART] > 1:
            return IMPOSSIBLE
        self._follow_group(line.first_byte(end) if end <= line.last_field else 0)
        self.view.gather(self.system, _FIRST_SATELLITE, end)
        if not self.is_in_group():
            self._end_group()
        return SOUND

    def _end_of_satellites(self) -> int:
        """After them may come a signal ID, and then a system ID. The last may be cut short."""
        end = self.line.last_field + 1
        spare = end % ROW_SIZE
        if end < _FIRST_SATELLITE or spare < 2:
            return max(end - spare, _FIRST_SATELLITE)
        if spare > 2 or self.line.width(end - spare) > 1:
            return end
        if self.sentence.is_of_any_system():
            self.sentence.take_system_from(end - 1)
        return end - spare

    def _follow_group(self, signal_id: int) -> None:
        line = self.line
        part = line.numbers[_PART]
        total = line.numbers[_TOTAL]
        if part < 2 or part == BLANK:
            if self.is_in_group():  # the last never ended
                self.is_broken = True
                if self.is_carried:
                    self.was_shown_in_burst = self.began_late
                    self._close()
                    self.was_shown_in_burst = False  # that was an earlier burst's
            self.began_late = self.was_shown_in_burst
            self.numbering.set_geos_v2(line.width(_TOTAL) == 2 and line.first_byte(_PART) == ZERO)
            self.total = total if total != BLANK and part == 1 else 0
            part = 1
        else:
            if part != self.part + 1 or self.system != self.sentence.system:
                self.is_broken = True
            if total != self.total and total != BLANK:
                self.is_broken = True
                self.total = total
        self.part = part
        self.system = self.sentence.system
        self.systems |= 1 << self.system
        self.band = self.system * 256 + signal_id
        self.is_carried = self.has_just_ended = False

    def _end_group(self) -> None:
        self.groups = min(self.groups + 1, _MOST_GROUPS)
        if not self.has_ended and self._is_like_last_round():
            self.has_ended = self.has_just_ended = True

    def _is_like_last_round(self) -> bool:
        """Counting groups is not enough: a band that has just begun would end a round early."""
        return self.groups >= self.last_groups and (
            not self.systems & self.last_systems
            or (self.band == self.last_band and self.view.gathered_size() >= self.least_size)
        )

    def note_damage(self) -> None:
        self.is_damaged = True
        if self.is_in_group():  # the hole may join the halves of two rounds
            self.is_broken = True

    def show(self) -> None:
        if self.is_in_group():
            self.is_carried = True  # a slow receiver spreads one group over several bursts
        elif self.systems:
            self._close()

    def end_burst(self) -> None:
        self.show()
        self.was_shown_in_burst = self.is_damaged = False

    def _close(self) -> None:
        if self.is_damaged and self.has_sky() and self.groups != self.last_groups:
            self.is_broken = True
        is_shown = not self.is_broken or self.withheld == _MOST_WITHHELD
        if self.was_shown_in_burst:
            # These groups came after the fix, unforeseen. The next round is to wait for them.
            is_shown = False
            self.last_groups = min(self.last_groups + self.groups, _MOST_GROUPS)
            self.last_band = self.band
        elif is_shown:
            if self.is_broken:
                self.counter.count("sky_partial")
            else:
                self.withheld = 0
            self.least_size = self.view.gathered_size() - _MOST_SET_AT_ONCE * ROW_SIZE
            self.turns.keep_others(self.systems)
            self.last_groups = self.groups
            self.last_systems = self.systems
            self.last_band = self.band
            self.was_shown_in_burst = True
        else:
            self.withheld += 1
            if not self.has_sky():  # or the next round would seem to end with its first group
                self.last_groups = self.groups + 1 if self.is_in_group() else self.groups
        self.view.start_afresh(is_shown)
        self.part = self.total = self.groups = self.systems = 0
        self.is_broken = self.has_ended = False
