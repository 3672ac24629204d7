# Generated from ../_plain by `python -m gnss_tools.twins`. Edit the files there.
# ruff: noqa: F821 (the compiler knows `micropython.viper` without an import)
from .._port import const

_COMMAS = const(4)
_BODY_END = const(7)
_DOPS_AT = const(8)
_DAMAGED = const(17)
_LIST_END = const(4)
_LIST_FULL = const(5)
_SEARCH_END = const(6)
_WIDTH = const(7)
_SYSTEM = const(8)
_OVERFLOW = const(9)
_TALKERS = const(10)
_GROUPS = const(11)
_NEXT_PART = const(12)
_CARRIED = const(13)
_BROKEN = const(14)
_GEOS_V2 = const(15)
_SIGNAL = const(16)
_LAST_DAMAGED = const(17)
_ROWS = const(20)
_BELOW_HORIZON = const(128)
_BLANK = const(-1)
_MID_GROUP = const(-1)
_BAD_FIELD = const(8)
_OUT_OF_RANGE = const(9)
_COMMA = const(44)
_MINUS = const(45)
_POINT = const(46)
_ZERO = const(48)


@micropython.viper
def gather(at: int, line: ptr8, sky: ptr16, end: int) -> int:
    top = sky[_LIST_END]
    width = sky[_WIDTH]
    system = sky[_SYSTEM]
    search_end = sky[_SEARCH_END]
    full = sky[_LIST_FULL]
    column = below = 0
    while at ^ end:
        at += 1
        value = line[at] ^ _ZERO
        if value < 10:
            at += 1
        elif not value ^ (_COMMA ^ _ZERO):
            value = _BLANK
        elif value ^ (_MINUS ^ _ZERO) or column ^ 1 or (not line[at + 1] ^ _COMMA):
            return _BAD_FIELD
        else:
            below = _BELOW_HORIZON
            value = 0
            at += 1
        digit = line[at] ^ _ZERO
        while digit < 10:
            value = value * 10 + digit
            if value > sky[column]:
                return _OUT_OF_RANGE
            at += 1
            digit = line[at] ^ _ZERO
        if digit ^ (_COMMA ^ _ZERO):
            if not digit ^ (_POINT ^ _ZERO):
                at += 1
                while line[at] ^ _ZERO < 10:
                    at += 1
            if line[at] ^ _COMMA:
                return _BAD_FIELD
        sky[top + column] = value + 1
        column += 1
        if column ^ width:
            continue
        if below:
            sky[top + 1] = sky[top + 1] | below
        column = below = 0
        value = sky[top]
        if value < 2:
            continue
        value = sky[top] = value | system
        row = search_end
        while row and sky[row - width] ^ value:
            row = row - width if row > _ROWS + width else 0
        if row:
            row -= width
            for other in range(1, width):
                if sky[top + other] > sky[row + other]:
                    sky[row + other] = sky[top + other]
        elif top ^ full:
            top += width
        else:
            sky[_OVERFLOW] = sky[_OVERFLOW] + 1 & 4095
    sky[_LIST_END] = top
    return 0


@micropython.viper
def hear(sky_object, parts, system: int) -> int:
    sky = ptr16(sky_object)
    state = ptr32(parts[0])
    line = ptr8(parts[1])
    at = 6
    end = state[_DOPS_AT]
    part = signal = 0
    if not sky[_WIDTH] ^ 1:
        commas = 2
        while commas:
            at += 1
            if not line[at] ^ _COMMA:
                commas -= 1
    else:
        numbers = value = 0
        commas = 3
        while commas:
            at += 1
            digit = line[at] ^ _ZERO
            if not digit ^ (_COMMA ^ _ZERO):
                numbers = numbers << 8 | value
                value = 0
                commas -= 1
            elif digit > 9 or value > 24:
                return _BAD_FIELD
            else:
                value = value * 10 + digit
        total = numbers >> 16
        part = numbers >> 8 & 255
        if part > 1 and part > total:
            return _OUT_OF_RANGE
        end = state[_BODY_END]
        commas = state[_COMMAS] + 1 & 3
        spare = commas
        while commas:
            end -= 1
            if not line[end] ^ _COMMA:
                commas -= 1
        if not spare ^ 1:
            signal = line[end + 1]
        elif spare:
            if not system:
                system = line[state[_BODY_END] - 1] & 15
            elif line[end + 1] ^ _COMMA:
                return _BAD_FIELD
        if part < 2:
            if sky[_CARRIED]:
                sky[_LIST_END] = _ROWS
                sky[_TALKERS] = sky[_GROUPS] = sky[_BROKEN] = 0
            elif sky[_NEXT_PART]:
                sky[_BROKEN] = 1
            sky[_GEOS_V2] = 1 if not line[9] ^ _COMMA and (not line[10] ^ _ZERO) else 0
        elif sky[_NEXT_PART] ^ (total << 8 | part) or state[_DAMAGED] > sky[_LAST_DAMAGED]:
            sky[_BROKEN] = 1
        sky[_CARRIED] = 0
        sky[_NEXT_PART] = total << 8 | part + 1 if part < total else 0
    if system > 6:
        system = 0
    repeats = signal ^ sky[_SIGNAL]
    if part < 2:
        sky[_SEARCH_END] = 0
        repeats = sky[_TALKERS] >> system & 1
    if repeats and sky[_LIST_END] ^ _ROWS:
        sky[_SEARCH_END] = sky[_LIST_END]
    sky[_SIGNAL] = signal
    sky[_LAST_DAMAGED] = state[_DAMAGED]
    sky[_TALKERS] = sky[_TALKERS] | 1 << system
    sky[_SYSTEM] = system << 10
    outcome = int(gather(at, parts[1], sky_object, end))
    if outcome:
        sky[_BROKEN] = 1
        return outcome
    if sky[_NEXT_PART]:
        return _MID_GROUP
    sky[_GROUPS] = sky[_GROUPS] + 1 & 255
    return 0
