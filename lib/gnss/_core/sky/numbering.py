"""From a satellite's ID on the wire to its key: its system and that system's own number."""

from ..record import Record
from ..systems import BEIDOU, GALILEO, GLONASS, GPS, NAVIC, NO_SYSTEM, QZSS, SBAS

MOST_ID = 999
_NUMBERS_A_SYSTEM = 1024
_MOST_OWN_ID = 32  # up to here an ID is the number in the talker's system
_MOST_SBAS_ID = 64  # under any talker but GP and GN, these are too
_FIRST_QZSS_ID, _LAST_QZSS_ID = 193, 200
_UNICORE_SHIFT, _MOST_BEIDOU_NUMBER = 160, 63
_GALILEO_TEST_IDS = (201, 202)
_FIRST_GEOS_GALILEO_ID, _LAST_GEOS_GALILEO_ID = 101, 136

# The IDs that tell their system by themselves: first, last, system, and the first's own number.
_FIRST_IDS, _LAST_IDS, _SYSTEMS, _FIRST_NUMBERS = zip(
    (33, _MOST_SBAS_ID, SBAS, 120),
    (65, 99, GLONASS, 1),
    (101, 119, GALILEO, 1),
    (120, 158, SBAS, 120),
    (_FIRST_QZSS_ID, _LAST_QZSS_ID, QZSS, 1),
    (201, 263, BEIDOU, 1),
    (301, 336, GALILEO, 1),
    (401, 463, BEIDOU, 1),
    strict=True,
)
_RANGE_COUNT = len(_SYSTEMS)


def key_of(system: int, number: int) -> int:
    return system * _NUMBERS_A_SYSTEM + number


def system_of(key: int) -> int:
    return key // _NUMBERS_A_SYSTEM


def number_of(key: int) -> int:
    return key % _NUMBERS_A_SYSTEM


class Numbering(Record):
    is_geos_v2: bool = False  # whose three-digit IDs put Galileo where others put SBAS
    is_unicore: bool = False  # which adds 160 to BeiDou's numbers

    def set_geos_v2(self, is_geos_v2: bool) -> None:
        self.is_geos_v2 = is_geos_v2

    def key(self, system: int, wire_id: int) -> int:
        """`system` is that of the talker, or of the sentence's system ID."""
        return (
            key_of(system, wire_id) if wire_id <= _MOST_OWN_ID else self._look_up(system, wire_id)
        )

    def _look_up(self, system: int, wire_id: int) -> int:
        if _UNICORE_SHIFT < wire_id <= _UNICORE_SHIFT + _MOST_BEIDOU_NUMBER:
            if system == BEIDOU and wire_id < _FIRST_QZSS_ID:
                self.is_unicore = True
            is_qzss = _FIRST_QZSS_ID <= wire_id <= _LAST_QZSS_ID
            if self.is_unicore and (system == BEIDOU or system == GPS and not is_qzss):
                return key_of(BEIDOU, wire_id - _UNICORE_SHIFT)
        if system == GALILEO and wire_id in _GALILEO_TEST_IDS:
            return key_of(system, wire_id)
        if system in (GALILEO, BEIDOU, NAVIC) and not _FIRST_QZSS_ID <= wire_id <= _LAST_QZSS_ID:
            return key_of(system, wire_id % 100)
        if system != GPS and wire_id <= _MOST_SBAS_ID:
            return key_of(system, wire_id)
        if self.is_geos_v2 and _FIRST_GEOS_GALILEO_ID <= wire_id <= _LAST_GEOS_GALILEO_ID:
            return key_of(GALILEO, wire_id - 100)
        for at in range(_RANGE_COUNT):
            if _FIRST_IDS[at] <= wire_id <= _LAST_IDS[at]:
                return key_of(_SYSTEMS[at], wire_id - _FIRST_IDS[at] + _FIRST_NUMBERS[at])
        return key_of(NO_SYSTEM, wire_id)
