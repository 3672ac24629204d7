"""An intact sentence: find its row of the table and its shape, and take it whole or not at all."""

from array import array

from .._port import const
from .fields import decode

_COMMAS = const(4)
_BODY_END = const(7)
_DOPS_AT = const(8)  # the comma before a GSA's PDOP
_KIND = const(10)
_TIME_MS = const(11)
_TOP = const(12)
_LEADING = const(13)
_TAG = const(21)  # for the sentence's entries in the journal
_JOURNAL_FULL = const(256)

_EMPTY = const(-1)  # in place of a time: the field was
_TIMELESS = const(-2)
_NEW = const(0x100)
_TRAILING = const(0x200)
_AHEAD = const(0x400)

_GNS = const(1)  # kinds
_GSA = const(8)
_GSV = const(12)
_QZSS = const(5)

_PASSED_OVER = const(-1)  # outcomes; the rest are numbered as their counters
_OTHER = const(3)
_BAD_FIELD = const(8)

_COMMA = const(44)
_POINT = const(46)
_N = const(78)
_P = const(80)
_Q = const(81)


def shape_gsa(state: array, line: bytearray, system: int) -> int:
    """GSA has 12 IDs or more, three DOPs or four, and perhaps a system ID. Returns the system."""
    at = state[_BODY_END]
    spare = state[_COMMAS] - 17
    dops = 3
    if spare:
        last = line[at - 1]
        if last == _COMMA:
            if spare == 1:
                dops = 4
        elif line[at - 2] == _COMMA or (line[at - 3] == _COMMA and line[at - 2] != _POINT):
            dops = 4
            if last & 15:
                system = _QZSS if last & 64 else last & 15  # GeoS's QZSS is F, or 15
    while dops:
        at -= 1
        if line[at] == _COMMA:
            dops -= 1
    state[_DOPS_AT] = at
    if state[_COMMAS] > 17:  # no ID has a point, so such a field is a DOP too
        at -= 1
        while line[at] != _COMMA:
            if line[at] == _POINT:
                dops = 1
            at -= 1
        if dops:
            state[_DOPS_AT] = at
    return system


def read_sentence(parts: tuple) -> int:
    """Returns 0 and leaves the sentence's _KIND, or says why it was not taken."""
    state: array = parts[0]
    line: bytearray = parts[1]
    table: array = parts[2]
    line[state[_BODY_END]] = _COMMA  # so that every field ends alike
    at = 6
    if state[_BODY_END] < at or line[at] != _COMMA or not line[1] & line[2] & 64:  # not two letters
        at = 1
        while line[at] != _COMMA:
            at += 1
        if at < 5:
            return _OTHER
    # The key is the address's last three letters; a vendor's also has its second, and its length.
    key = line[at - 3] << 14 | line[at - 2] << 7 | line[at - 1]
    # NMEA's system ID, by the talker's second letter. GP, GN and strangers count as GPS.
    system: int = b"\1\3\4\1\4\1\1\1\1\6\1\1\2\1\1\1\1\5\6\1\1\1\1\1\1\1\5\1\1\1\1\1"[line[2] & 31]
    if line[1] == _P:
        system = 0  # PQ is Qualcomm's talker for the systems that NMEA had none for
    if at != 6 or not (system or line[2] == _Q):
        key |= line[2] << 21 | (at - 1 & 3) << 28
    row = 1
    while table[row - 1] != key:
        if not table[row - 1]:
            return _OTHER
        row += table[row] >> 16
    tag = _NEW
    if table[row] & 15 == _GNS and line[2] != _N and system and state[_COMMAS] > 6:
        mode_at = at
        commas = 5
        while commas:
            mode_at += 1
            if line[mode_at] == _COMMA:
                commas -= 1
        if line[mode_at + 1] == _COMMA:  # no mode: one system's part of a fix, in the next row
            row += table[row] >> 16
            tag += 3 * (system - 1)
    kind = state[_KIND] = table[row] & 15
    if state[_COMMAS] < table[row] >> 4 & 255:
        return _BAD_FIELD
    state[_TIME_MS] = _EMPTY
    if kind >= _GSA:
        tag = _AHEAD if state[_LEADING] >> kind & 1 else _TRAILING
        state[_TIME_MS] = _TIMELESS
    state[_TAG] = tag
    top = state[_TOP]
    outcome = 0
    if kind == _GSA:
        system = int(shape_gsa(parts[0], parts[1], system))
    if kind != _GSV:
        outcome = int(decode(at, table[row + 1], row + 1, parts))
    if not outcome and (kind == _GSV or kind == _GSA):
        hearing = parts[4]
        if hearing:
            outcome = int(hearing[0](hearing[1][0 if kind == _GSV else 1], parts, system))
        elif kind == _GSV:
            return _PASSED_OVER
    if outcome or (kind >= _GSA and state[_TOP] > _JOURNAL_FULL):  # only a flood fills it
        state[_TOP] = top
    return outcome
