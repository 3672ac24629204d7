"""The satellites that a burst's GSA lines name. One list is shown while the next is gathered."""

from array import array

from ..record import Halfwords, Record, bytecode
from ..sentences.sentence import FIRST_ID_FIELD, Sentence
from ..wire.line import BLANK, Line
from ..wire.number import GARBAGE, SOUND, Number
from .numbering import MOST_ID, Numbering, key_of, number_of, system_of

_MOST_LINES = 255


class Used(Record):
    line: Line
    number: Number
    sentence: Sentence
    numbering: Numbering

    # Each is a system and an ID as sent: only the GSV that follow may show how they are numbered.
    ids: Halfwords = Halfwords(array("H"))
    half_size: int = 0
    start: int = 0  # of those being gathered
    end: int = 0
    highest: int = 0
    lines: int = 0
    last_lines: int = 0
    is_full: bool = False
    is_damaged: bool = False  # some line was lost meanwhile, perhaps a GSA

    shown_start: int = 0
    count: int = 0  # shown
    is_count_sure: bool = False
    was_shown_in_burst: bool = False

    @bytecode
    def make_room(self, max_satellites: int) -> None:
        self.half_size = self.shown_start = max_satellites
        self.ids = Halfwords(array("H", bytes(2 * 2 * max_satellites)))

    def includes(self, key: int) -> bool:
        for at in range(self.shown_start, self.shown_start + self.count):
            if self.numbering.key(system_of(self.ids[at]), number_of(self.ids[at])) == key:
                return True
        return False

    def hear(self) -> int:
        """Take a GSA. Returns SOUND, or why it must be dropped."""
        ids = self.ids
        numbers = self.line.numbers
        end = self.end
        for field in range(FIRST_ID_FIELD, min(self.sentence.dops_field, self.line.last_field + 1)):
            if not self.number.is_usable(field, MOST_ID):
                return GARBAGE
            wire_id = numbers[field]
            if not wire_id or wire_id == BLANK:
                continue
            entry = key_of(self.sentence.system, wire_id)
            at = self.start
            if entry > self.highest:  # most lists ascend, which saves a search
                self.highest = entry
                at = end
            while at < end and ids[at] != entry:
                at += 1
            if at == self.start + self.half_size:
                self.is_full = True
            elif at == end:
                ids[at] = entry
                end += 1
        self.end = end
        self.lines = min(self.lines + 1, _MOST_LINES)
        return SOUND

    def note_damage(self) -> None:
        self.is_damaged = True

    def show(self) -> None:
        if not self.lines:
            return
        if not self.was_shown_in_burst:  # or a late line would replace the whole
            is_whole = not self.is_damaged or self.lines == self.last_lines
            self.is_count_sure = is_whole and not self.is_full
            if is_whole or not self.last_lines:
                self.count = self.end - self.start
                self.shown_start = self.start
                self.start = self.half_size - self.start
            self.last_lines = self.lines
            self.was_shown_in_burst = True
        self.end = self.start
        self.highest = self.lines = 0
        self.is_full = False

    def end_burst(self) -> None:
        self.show()
        self.was_shown_in_burst = self.is_damaged = False
