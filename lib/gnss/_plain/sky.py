"""Satellites from GSV and GSA, gathered in lists as they were numbered on the wire."""

from array import array

from .._port import const

_COMMAS = const(4)
_BODY_END = const(7)
_DOPS_AT = const(8)

# A list of satellites: halfwords, with a row for each. A row is its ID + 1 | system << 10 and, in
# the list of those in view, elevation, azimuth and SNR, each + 1 so that 0 is unknown.
_LIST_END = const(0)
_LIST_FULL = const(1)
_SEARCH_END = const(2)  # the rows that a new one may repeat
_WIDTH = const(3)
_SYSTEM = const(4)
_OVERFLOW = const(5)
_LIMITS = const(6)  # for each column
_TALKERS = const(10)  # a bit for each system heard
_GROUPS = const(11)  # GSV groups, or GSA lines
_NEXT_PART = const(12)  # total << 8 | number of the GSV that must follow; 0 between groups
_CARRIED = const(13)  # that group began in an earlier burst
_BROKEN = const(14)  # a line is missing
_GEOS_V2 = const(15)  # its three-digit IDs put Galileo where others put SBAS
_ROWS = const(16)
_BELOW_HORIZON = const(128)

_MID_GROUP = const(-1)  # outcomes; the rest are numbered as their counters
_BAD_FIELD = const(8)
_OUT_OF_RANGE = const(9)

_COMMA = const(44)
_MINUS = const(45)
_POINT = const(46)
_ZERO = const(48)

Halfwords = array


def gather(at: int, line: bytearray, sky: Halfwords, end: int) -> int:
    """List the satellites between two commas. Returns 0, or why they must be dropped."""
    top = sky[_LIST_END]
    column = below = 0
    width = sky[_WIDTH]
    while at != end:
        at += 1
        value = line[at] ^ _ZERO
        if value == _COMMA ^ _ZERO:
            value = -1
        else:
            if value > 9:
                if value != _MINUS ^ _ZERO or column != 1:
                    return _BAD_FIELD
                below = 1
                value = 0
            while True:
                at += 1
                digit = line[at] ^ _ZERO
                if digit > 9:
                    break
                value = value * 10 + digit
                if value > 999:
                    return _OUT_OF_RANGE
            if value > sky[_LIMITS + column]:
                return _OUT_OF_RANGE
            if digit != _COMMA ^ _ZERO:
                if digit == _POINT ^ _ZERO:  # some send tenths
                    at += 1
                    while line[at] ^ _ZERO < 10:
                        at += 1
                if line[at] != _COMMA:
                    return _BAD_FIELD
        sky[top + column] = value + 1
        column += 1
        if column != width:
            continue
        if below:
            sky[top + 1] |= _BELOW_HORIZON
            below = 0
        if sky[top] > 1:  # neither blank nor zero
            value = sky[top] = sky[top] | sky[_SYSTEM]
            row = _ROWS
            while row != sky[_SEARCH_END] and sky[row] != value:
                row += column
            if row != sky[_SEARCH_END]:  # on another band: keep the most that is known
                while column:
                    column -= 1
                    if sky[top + column] > sky[row + column]:
                        sky[row + column] = sky[top + column]
            elif top == sky[_LIST_FULL]:
                sky[_OVERFLOW] = sky[_OVERFLOW] + 1 & 0xFFF
            else:
                top += column
        column = 0
    sky[_LIST_END] = top
    return 0


def hear(sky_object: "array", parts: tuple, system: int) -> int:
    """Gather a GSV or a GSA into its list. Returns 0 if that ends a group."""
    sky: Halfwords = sky_object
    state: array = parts[0]
    line: bytearray = parts[1]
    at = 6
    end = state[_DOPS_AT]
    part = 0
    if sky[_WIDTH] == 1:
        commas = 2
        while commas:
            at += 1
            if line[at] == _COMMA:
                commas -= 1
    else:
        numbers = value = 0  # total << 16 | part << 8 | satellites in view
        commas = 3
        while commas:
            at += 1
            digit = line[at] ^ _ZERO
            if digit < 10 and value < 25:
                value = value * 10 + digit
            elif digit == _COMMA ^ _ZERO:
                numbers = numbers << 8 | value
                value = 0
                commas -= 1
            else:
                return _BAD_FIELD
        total = numbers >> 16
        part = numbers >> 8 & 255
        if part > 1 and part > total:
            return _OUT_OF_RANGE
        # After the groups of four, one field is the signal ID; Qualcomm adds a system ID.
        end = state[_BODY_END]
        commas = state[_COMMAS] + 1 & 3
        spare = commas
        while commas:
            end -= 1
            if line[end] == _COMMA:
                commas -= 1
        if spare > 1:
            if not system:
                system = line[state[_BODY_END] - 1] & 15
            elif line[end + 1] != _COMMA:
                return _BAD_FIELD
        if part < 2:
            if sky[_CARRIED]:  # the last round never ended: start afresh
                sky[_LIST_END] = _ROWS
                sky[_TALKERS] = sky[_GROUPS] = sky[_BROKEN] = 0
            elif sky[_NEXT_PART]:
                sky[_BROKEN] = 1
            sky[_GEOS_V2] = 1 if line[9] == _COMMA and line[10] == _ZERO else 0
        elif sky[_NEXT_PART] != total << 8 | part:
            sky[_BROKEN] = 1
        sky[_CARRIED] = 0
        sky[_NEXT_PART] = total << 8 | part + 1 if part < total else 0
    if system > 6:
        system = 0
    if part < 2:
        sky[_SEARCH_END] = sky[_LIST_END] if sky[_TALKERS] >> system & 1 else _ROWS
    sky[_TALKERS] |= 1 << system
    sky[_SYSTEM] = system << 10
    outcome: int = gather(at, parts[1], sky_object, end)
    if outcome:
        sky[_BROKEN] = 1
        return outcome
    if sky[_NEXT_PART]:
        return _MID_GROUP
    sky[_GROUPS] = sky[_GROUPS] + 1 & 255
    return 0
