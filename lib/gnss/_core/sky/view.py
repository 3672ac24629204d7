"""The table of satellites in view. One half of it is shown while the other is gathered."""

from array import array

from ..record import Halfwords, Record, bytecode
from ..stats import Counter
from ..systems import SYSTEM_COUNT
from ..wire.line import BLANK, Line
from .numbering import Numbering, system_of

KEY, ELEVATION, AZIMUTH, SNR = range(4)  # a row, as in GSV. Any of the last three may be BLANK
ROW_SIZE = 4


class View(Record):
    line: Line
    numbering: Numbering
    counter: Counter

    rows: Halfwords = Halfwords(array("H"))
    half_size: int = 0
    start: int = 0  # of the rows being gathered
    end: int = 0
    shown_start: int = 0
    shown_size: int = 0
    highest_keys: list[int] = [0] * SYSTEM_COUNT  # gathered, of each system

    @bytecode
    def make_room(self, max_satellites: int) -> None:
        self.half_size = self.shown_start = max_satellites * ROW_SIZE
        self.rows = Halfwords(array("H", bytes(2 * 2 * self.half_size)))

    def count(self) -> int:
        return self.shown_size // ROW_SIZE

    def gathered_size(self) -> int:
        return self.end - self.start

    def gather(self, system: int, first_field: int, end_field: int) -> None:
        """Add the satellites in these fields of the line."""
        numbers = self.line.numbers
        rows = self.rows
        for field in range(first_field, end_field, ROW_SIZE):
            wire_id = numbers[field]
            if not wire_id or wire_id == BLANK:
                continue
            key = self.numbering.key(system, wire_id)
            if key > self.highest_keys[system_of(key)]:  # most lists ascend, which saves a search
                self.highest_keys[system_of(key)] = key
            elif self._merge_if_known(key, field):
                continue
            row = self.end
            if row - self.start == self.half_size:
                self.counter.count("sky_overflow")
                continue
            rows[row + KEY] = key
            rows[row + ELEVATION] = numbers[field + ELEVATION]
            rows[row + AZIMUTH] = numbers[field + AZIMUTH]
            rows[row + SNR] = numbers[field + SNR]
            self.end = row + ROW_SIZE

    def _merge_if_known(self, key: int, field: int) -> bool:
        """A satellite named again, as on another band, keeps the largest of each number."""
        rows = self.rows
        row = self.start
        while row < self.end and rows[row + KEY] != key:
            row += ROW_SIZE
        if row == self.end:
            return False
        for column in range(ELEVATION, ROW_SIZE):
            number = self.line.numbers[field + column]
            if rows[row + column] == BLANK or rows[row + column] < number < BLANK:
                rows[row + column] = number
        return True

    def keep_shown(self, size: int) -> None:
        """Add the first of the rows now shown to those gathered, as far as there is room."""
        for row in range(self.shown_start, self.shown_start + size, ROW_SIZE):
            if self.gathered_size() == self.half_size:
                self.counter.count("sky_overflow")
                continue
            for column in range(ROW_SIZE):
                self.rows[self.end + column] = self.rows[row + column]
            self.end += ROW_SIZE

    def start_afresh(self, shows_gathered: bool) -> None:
        if shows_gathered:
            self.shown_size = self.gathered_size()
            self.shown_start = self.start
            self.start = self.half_size - self.start
        self.end = self.start
        for system in range(SYSTEM_COUNT):
            self.highest_keys[system] = 0
