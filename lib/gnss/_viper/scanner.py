# Generated from _plain/scanner.py by `python -m gnss_tools.twins`; edit that.
from .._port import const
_AT = const(0)
_END = const(1)
_STATE = const(2)
_LENGTH = const(3)
_FIELDS_END = const(4)
_XOR = const(5)
_VALUE = const(6)
_ROOM = const(7)
_FORM = const(8)
_MAX_LENGTH = const(9)
_CHECKSUM_OPTIONAL = const(10)
_POWERS = const(13)
_FIELDS = const(24)
_SPARE_FIELD = const(126)
_NANO = const(1)
_NEXT = const(2)
_FIELD = const(3)
_EMPTY = const(-1)
_TEXT = const(-2)
_NEGATIVE = const(-3)
_NO_POINT = const(-1)
_DIGITS = const(9)
_HAS_POINT = const(1)
_HAS_WHOLE = const(2)
_HAS_PLUS = const(4)
_HAS_MINUS = const(8)
_HAS_TEXT = const(16)
_HUNTING = const(0)
_SKIPPING = const(1)
_IN_BODY = const(2)
_CUT_SHORT = const(3)
_FIRST_HEX = const(4)
_SECOND_HEX = const(5)
_CHECKED = const(6)
_SENTENCES = const(1)
_BAD_CHECKSUM = const(4)
_NO_CHECKSUM = const(5)
_TRUNCATED = const(6)
_TOO_LONG = const(7)
_LF = const(10)
_CR = const(13)
_SPACE = const(32)
_BANG = const(33)
_DOLLAR = const(36)
_STAR = const(42)
_PLUS = const(43)
_COMMA = const(44)
_MINUS = const(45)
_POINT = const(46)
_ZERO = const(48)
_LOWER_A = const(97)
_TILDE = const(126)

@micropython.viper
def scan(data: ptr8, line: ptr8, frame: ptr32) -> int:
    at = frame[_AT]
    end = frame[_END]
    state = frame[_STATE]
    length = frame[_LENGTH]
    field = frame[_FIELDS_END]
    xor = frame[_XOR]
    value = frame[_VALUE]
    room = frame[_ROOM]
    form = frame[_FORM]
    outcome = 0
    while at < end:
        byte = data[at]
        if state < _IN_BODY:
            at += 1
            if byte == _DOLLAR:
                state = _IN_BODY
                length = 1
                field = _FIELDS
                xor = value = form = 0
                room = _DIGITS
            elif byte == _CR or byte == _LF:
                state = _HUNTING
            elif byte == _BANG:
                state = _SKIPPING
            elif byte == _STAR and state == _HUNTING:
                state = _FIRST_HEX
                length = 1
            continue
        if state == _IN_BODY:
            shift = length - at
            full = frame[_MAX_LENGTH] - 2 - shift
            stop = full if full < end else end
            while at < stop:
                byte = data[at]
                line[at + shift] = byte
                at += 1
                xor ^= byte
                if byte ^ _ZERO < 10:
                    if room:
                        room -= 1
                        value = value * 10 + byte - _ZERO
                    elif form & _HAS_POINT == 0:
                        form = _HAS_TEXT
                elif byte == _COMMA or byte == _STAR or byte < _SPACE or (byte > _TILDE) or (byte == _DOLLAR):
                    nano = _NO_POINT
                    if form:
                        if form & _HAS_TEXT or (room == _DIGITS and form & _HAS_WHOLE == 0):
                            value = _TEXT
                        else:
                            if form & _HAS_POINT:
                                nano = value * frame[_POWERS + room]
                                value = frame[field]
                            if form & _HAS_MINUS:
                                value = _NEGATIVE - value
                        form = 0
                    elif room == _DIGITS:
                        value = _EMPTY
                    frame[field] = value
                    frame[field + _NANO] = nano
                    frame[field + _NEXT] = at + shift
                    if field < _SPARE_FIELD:
                        field += _FIELD
                    value = 0
                    room = _DIGITS
                    if byte != _COMMA:
                        xor ^= byte
                        state = _FIRST_HEX
                        if byte != _STAR:
                            at -= 1
                            state = _CUT_SHORT
                        break
                elif byte == _POINT and form & _HAS_POINT == 0:
                    form |= _HAS_POINT if room == _DIGITS else _HAS_POINT | _HAS_WHOLE
                    frame[field] = value
                    value = 0
                    room = _DIGITS
                elif byte == _MINUS and room == _DIGITS and (form == 0):
                    form = _HAS_MINUS
                elif byte == _PLUS and room == _DIGITS and (form == 0):
                    form = _HAS_PLUS
                else:
                    form = _HAS_TEXT
            length = at + shift
            if state == _IN_BODY and at >= full:
                state = _SKIPPING
                outcome = _TOO_LONG
                break
            continue
        if state == _FIRST_HEX or state == _SECOND_HEX:
            nibble = byte ^ _ZERO
            if nibble > 9:
                nibble = (byte | _SPACE) - (_LOWER_A - 10)
                if nibble < 10:
                    nibble = 16
            if nibble < 16:
                xor ^= nibble << 4 if state == _FIRST_HEX else nibble
                line[length] = byte
                length += 1
                at += 1
                state += 1
                continue
        if byte == _CR or byte == _LF:
            if state == _CHECKED:
                outcome = _BAD_CHECKSUM if xor else _SENTENCES
            elif state == _SECOND_HEX:
                outcome = _BAD_CHECKSUM
            else:
                outcome = _SENTENCES if frame[_CHECKSUM_OPTIONAL] else _NO_CHECKSUM
        elif state != _CHECKED:
            outcome = _TRUNCATED
        elif xor == 0 and (byte == _DOLLAR or byte < _SPACE or byte > _TILDE):
            outcome = _SENTENCES
        else:
            outcome = _BAD_CHECKSUM
        if length > 3:
            line[length] = _CR
            line[length + 1] = _LF
            length += 2
            state = _SKIPPING
            break
        outcome = _TRUNCATED if state == _CHECKED and (byte == _CR or byte == _LF) else 0
        state = _HUNTING
        if outcome:
            break
    frame[_AT] = at
    frame[_STATE] = state
    frame[_LENGTH] = length
    frame[_FIELDS_END] = field
    frame[_XOR] = xor
    frame[_VALUE] = value
    frame[_ROOM] = room
    frame[_FORM] = form
    return outcome
