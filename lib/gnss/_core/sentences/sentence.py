"""An intact line as a sentence: which row of the table it is, who sent it, and its shape."""

from ..fix import PART_SIZE
from ..record import Record
from ..systems import BEIDOU, GALILEO, GLONASS, GPS, NAVIC, NO_SYSTEM, QZSS
from ..wire.ascii import POINT, is_capital, is_letter
from ..wire.line import BLANK, LONG, MOST_FIELDS, TEXT, Line
from ..wire.number import GARBAGE, SOUND
from .columns import FEWEST_FIELDS, FIRST_LETTERS, KINDS, ROW_COUNT, SECOND_LETTERS, THIRD_LETTERS
from .drafts import SENTENCE, Drafts
from .fields import Fields
from .kinds import GLL, GNS, GNS_PART, GSA, GSV, NO_KIND, NVS_ERROR, VTG
from .slots import FIRST_PART, LAT_WHOLE, PART_SATS_USED, UNKNOWN

FIRST_ID_FIELD = 3  # of GSA
_USUAL_DOPS_FIELD = FIRST_ID_FIELD + 12
_USUAL_GSA_FIELDS = _USUAL_DOPS_FIELD + 2
_GNS_MODES_FIELD = 6
_OLD_FORMS_FIELDS = 4  # of GLL and VTG, though VTG may have a mode after them
_GEOS_QZSS_ID = 15  # written as 15 or as F

_A = ord("A")
_STANDARD_END = len("$GPGGA")  # of an address
_QUALCOMM = ord("P") * 256 + ord("Q")  # its talker for BeiDou, and for QZSS with a system ID

# By the talker's second letter: GA, GB or BD, GI or IR, GL, GQ or QZ. Others count as GPS.
_SYSTEMS = dict(A=GALILEO, B=BEIDOU, D=BEIDOU, I=NAVIC, R=NAVIC, L=GLONASS, Q=QZSS, Z=QZSS)
_TALKERS_SYSTEMS = tuple(_SYSTEMS.get(chr(ord("@") + place), GPS) for place in range(32))


class Sentence(Record):
    """The sentence just read. Its values are in the draft SENTENCE."""

    line: Line
    fields: Fields
    drafts: Drafts

    reads_nvs_error: bool = False
    row: int = 0
    kind: int = NO_KIND
    talker: int = 0  # its two letters
    system: int = NO_SYSTEM  # of its satellites
    dops_field: int = 0  # of a GSA

    def read_nvs_error(self, is_wanted: bool) -> None:
        self.reads_nvs_error = is_wanted

    def time_ms(self) -> int:
        return self.fields.time_ms

    def speaks_for_all(self) -> bool:
        """Whether the talker is GN or GP, rather than one system of several."""
        return self.talker % 256 in b"NP"

    def is_from_instrument(self) -> bool:
        """Such as II or EC. A receiver's talker begins with G."""
        return self.talker // 256 != ord("G")

    def is_of_any_system(self) -> bool:
        return self.speaks_for_all() or self.talker == _QUALCOMM

    def says_no_fix(self) -> bool:
        return self.drafts.get(SENTENCE, LAT_WHOLE) == UNKNOWN or self.fields.says_no_fix()

    def identify(self) -> bool:
        """False if the line is no part of a fix."""
        text = self.line.text
        end = self.line.end_of(0)
        self.kind = NO_KIND
        if end < _STANDARD_END:
            return False
        row = 0
        while (
            THIRD_LETTERS[row] != text[end - 1]
            or SECOND_LETTERS[row] != text[end - 2]
            or FIRST_LETTERS[row] != text[end - 3]
        ):
            row += 1
            if row == ROW_COUNT:
                return False
        kind = KINDS[row]
        self.talker = text[1] * 256 + text[2]
        self.system = BEIDOU if self.talker == _QUALCOMM else _TALKERS_SYSTEMS[text[2] % 32]
        if text[1] == ord("P") and self.talker != _QUALCOMM:  # a maker's own sentence
            if kind != NVS_ERROR or not self.reads_nvs_error:
                return False
        elif end != _STANDARD_END or kind == NVS_ERROR or text[1] < _A or text[2] < _A:
            return False
        if self.line.last_field <= _OLD_FORMS_FIELDS + 1 or kind == GNS:
            if kind != GSV and self._has_other_form(kind):
                row += 1
        self.row = row
        self.kind = KINDS[row]
        return True

    def decode(self) -> int:
        """Returns SOUND, or why the sentence must be dropped."""
        line = self.line
        if not FEWEST_FIELDS[self.row] <= line.last_field < MOST_FIELDS:
            return GARBAGE
        if self.kind == GSV:
            return SOUND
        if self.kind == GSA:
            self.dops_field = _USUAL_DOPS_FIELD
            if not self._is_usual_gsa():
                self.dops_field = self._find_dops()
            if line.last_field > self.dops_field + 2:
                self.take_system_from(line.last_field)
        outcome = self.fields.decode(self.row, self.dops_field)
        if self.kind == GNS_PART:
            self._file_under_system()
        return outcome

    def take_system_from(self, field: int) -> None:
        """Let a system ID overrule the talker. Some receivers have a fourth DOP in its place."""
        system_id = self.line.numbers[field]
        if GPS <= system_id <= NAVIC:
            self.system = system_id
        elif system_id == _GEOS_QZSS_ID or self.line.first_byte(field) == ord("F"):
            self.system = QZSS
        elif 0 < system_id < LONG:
            self.system = NO_SYSTEM

    def _has_other_form(self, kind: int) -> bool:
        line = self.line
        if kind == GNS:  # one system's part has no modes
            has_modes = line.last_field <= _GNS_MODES_FIELD or line.width(_GNS_MODES_FIELD)
            return not has_modes and line.text[2] != ord("N")
        if kind == VTG:  # the usual form has a unit in every other field
            for field in range(2, line.last_field + 1, 2):
                if line.width(field):
                    return line.width(field) > 1 or not is_capital(line.first_byte(field))
        return kind in (GLL, VTG) and line.last_field <= _OLD_FORMS_FIELDS

    def _file_under_system(self) -> None:
        first = FIRST_PART + (self.system - GPS) * PART_SIZE
        for at in range(PART_SIZE):
            self.drafts.put(SENTENCE, first + at, self.drafts.get(SENTENCE, PART_SATS_USED + at))

    def _is_usual_gsa(self) -> bool:
        """Twelve places, three DOPs and perhaps a system ID."""
        return self.line.numbers[_USUAL_DOPS_FIELD - 1] != TEXT and (
            self.line.last_field == _USUAL_GSA_FIELDS
            or self.line.last_field == _USUAL_GSA_FIELDS + 1
            and self.line.numbers[_USUAL_GSA_FIELDS + 1] != TEXT
        )

    def _find_dops(self) -> int:
        """The DOPs begin at the first field with a point, unless fewer than three fit there."""
        line = self.line
        field = FIRST_ID_FIELD
        while field <= line.last_field and not self._has_point(field):
            field += 1
        last_dop = line.last_field
        if line.width(last_dop) == 1 and is_letter(line.first_byte(last_dop)):
            last_dop -= 1  # a system ID
        elif line.numbers[last_dop] < LONG:
            last_dop -= 1
        # The first DOPs may be blank, `nan`, or in a long list whole numbers.
        while field > max(last_dop - 2, FIRST_ID_FIELD) and field != _USUAL_DOPS_FIELD:
            if field < _USUAL_DOPS_FIELD and line.numbers[field - 1] not in (BLANK, TEXT):
                break
            field -= 1
        return field

    def _has_point(self, field: int) -> bool:
        for at in range(self.line.start_of(field), self.line.end_of(field)):
            if self.line.text[at] == POINT:
                return True
        return False
