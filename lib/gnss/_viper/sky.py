# Generated from ../_plain by `python -m gnss_tools.twins`. Edit the files there.
from .._port import const

_COMMAS = const(4)
_BODY_END = const(7)
_DOPS_AT = const(8)
_LIST_END = const(0)
_LIST_FULL = const(1)
_SEARCH_END = const(2)
_WIDTH = const(3)
_SYSTEM = const(4)
_OVERFLOW = const(5)
_LIMITS = const(6)
_TALKERS = const(10)
_GROUPS = const(11)
_NEXT_PART = const(12)
_CARRIED = const(13)
_BROKEN = const(14)
_GEOS_V2 = const(15)
_ROWS = const(16)
_BELOW_HORIZON = const(128)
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
    column = below = 0
    width = sky[_WIDTH]
    while at ^ end:
        at += 1
        value = line[at] ^ _ZERO
        if not value ^ (_COMMA ^ _ZERO):
            value = -1
        else:
            if value > 9:
                if value ^ (_MINUS ^ _ZERO) or column ^ 1:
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
            sky[top + 1] = sky[top + 1] | _BELOW_HORIZON
            below = 0
        if sky[top] > 1:
            value = sky[top] = sky[top] | sky[_SYSTEM]
            row = _ROWS
            while row ^ sky[_SEARCH_END] and sky[row] ^ value:
                row += column
            if row ^ sky[_SEARCH_END]:
                while column:
                    column -= 1
                    if sky[top + column] > sky[row + column]:
                        sky[row + column] = sky[top + column]
            elif not top ^ sky[_LIST_FULL]:
                sky[_OVERFLOW] = sky[_OVERFLOW] + 1 & 4095
            else:
                top += column
        column = 0
    sky[_LIST_END] = top
    return 0


@micropython.viper
def hear(sky_object, parts, system: int) -> int:
    sky = ptr16(sky_object)
    state = ptr32(parts[0])
    line = ptr8(parts[1])
    at = 6
    end = state[_DOPS_AT]
    part = 0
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
            if digit < 10 and value < 25:
                value = value * 10 + digit
            elif not digit ^ (_COMMA ^ _ZERO):
                numbers = numbers << 8 | value
                value = 0
                commas -= 1
            else:
                return _BAD_FIELD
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
        if spare > 1:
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
        elif sky[_NEXT_PART] ^ (total << 8 | part):
            sky[_BROKEN] = 1
        sky[_CARRIED] = 0
        sky[_NEXT_PART] = total << 8 | part + 1 if part < total else 0
    if system > 6:
        system = 0
    if part < 2:
        sky[_SEARCH_END] = sky[_LIST_END] if sky[_TALKERS] >> system & 1 else _ROWS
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
