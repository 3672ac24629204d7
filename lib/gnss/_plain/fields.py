"""Fields to values: runs a sentence's row of the table, checks ranges, fills the journal."""

from array import array

from .._port import const
from .._sentences import read_word

_BODY_END = const(7)
_DOPS_AT = const(8)
_DEGREES = const(9)  # of the angle just read
_TIME_MS = const(11)
_TOP = const(12)
_TAG = const(21)
_OFFSET_MINUTES = const(22)
_DAYS = const(23)  # from the sentence's local date to the UTC one
_DAY_MONTH = const(28)  # the last two small numbers, for ZDA's year to use
_POWERS = const(32)  # of ten
_JOURNAL_END = const(290)

# A step of the table (see _sentences.py).
_LETTER = const(1)
_WORD = const(2)
_ANGLE = const(4)
_TIME = const(8)
_DATE = const(16)
_SIGNED = const(32)
_ENDS_ROW = const(32)
_HEMISPHERE = const(64)
_RANKED = const(128)
_SPEED = const(256)
_AFTER_IDS = const(512)
_SLOT_SHIFT = const(10)
_SCALE_SHIFT = const(17)
_LIMIT_SHIFT = const(20)
_NO_SLOT = const(127)
_STATION_STEP = const(26 << _SLOT_SHIFT)
_RANK_SHIFT = const(12)

# In place of a value: nothing, or an outcome negated.
_NOTHING = const(-1)
_BAD_FIELD = const(8)
_OUT_OF_RANGE = const(9)

_SPACE = const(32)
_PLUS = const(43)
_COMMA = const(44)
_MINUS = const(45)
_POINT = const(46)
_ZERO = const(48)
_BILLION = const(1_000_000_000)


def convert(state: array, step: int, whole: int, nano: int, digits: int) -> int:
    """The numbers that need more than scaling: speeds, angles, times and dates."""
    limit = step >> _LIMIT_SHIFT
    if step & _SPEED:  # `limit` is the unit, in 900ths of a m/s
        if whole > 99_999:
            return -_OUT_OF_RANGE
        return (whole * limit * 20 + nano // 10000 * limit // 5000 + 9) // 18
    # Two equal digits can be lost with no change to the checksum, so count them.
    if whole and digits < step >> _SCALE_SHIFT & 7:
        return -_BAD_FIELD
    high = whole // 100  # the rest are written in pairs of digits
    low = whole - high * 100
    if step & _ANGLE:
        if whole == 8960:  # MediaTek's "no position"
            return _NOTHING
        if low > 59 or high + (1 if low | nano else 0) > limit:
            return -_OUT_OF_RANGE
        # (minutes + nano / 1e9) / 60, rounded, with no step past 31 bits
        nano = low * (_BILLION // 60) + (low * (_BILLION % 60) + nano + 30) // 60
        if nano == _BILLION:
            nano = 0
            high += 1
        state[_DEGREES] = high
        return nano
    middle = high % 100
    high //= 100
    if step & _TIME:
        minutes = high * 60 + middle
        if not limit:  # ZDA is never moved by the receiver's local offset
            minutes -= state[_OFFSET_MINUTES]
        days = state[_DAYS] = minutes // 1440
        minutes -= days * 1440
        if high > 23 or middle > 59 or low > (60 if minutes == 1439 else 59):
            return -_OUT_OF_RANGE
        if nano < 999_000_000:  # round, but never into the next second
            nano += 500_000
        state[_TIME_MS] = (minutes * 60 + low) * 1000 + nano // 1_000_000
        return _NOTHING
    if limit:  # ZDA's year, after its day and month
        high = state[_DAY_MONTH] >> 7
        middle = state[_DAY_MONTH] & 127
        low = whole
    if not high | middle:  # a receiver that has no date yet
        return _NOTHING
    if low < 100:
        low += 1900 if low >= 80 else 2000
    last_day = 30 + (middle + (middle >> 3) & 1)
    if middle == 2:
        last_day = 28 if low & 3 else 29
    if low < 1970 or low > 2099 or not middle or middle > 12 or not high or high > last_day:
        return -_OUT_OF_RANGE
    return low << 11 | middle << 7 | high << 2 | state[_DAYS] + 1


def decode(at: int, step: int, row: int, parts: tuple) -> int:
    """Journal the fields after the comma at `at`, by the steps from `row`, the first being `step`.

    Returns 0, or why the sentence must be dropped. A comma stands in for the `*`.
    """
    state: array = parts[0]
    line: bytearray = parts[1]
    table: array = parts[2]
    end = state[_BODY_END]
    rank = state[_DAY_MONTH] = 0
    while True:  # a test here would be a longer conditional jump than Xtensa has
        if not step or at == end:
            return 0
        if step & _AFTER_IDS:
            at = state[_DOPS_AT]
        at += 1
        first = line[at]
        row += 1
        if first == _COMMA:
            step = table[row]
            continue
        limit = step >> _LIMIT_SHIFT
        negative = 0
        if step & _LETTER:
            start = at
            at += 1
            while line[at] != _COMMA:
                at += 1
            value = first - 32 & 63
            if limit:
                first ^= 64
                if at - start != 1 or (first != limit & 31 and first != limit >> 5):
                    return 0 if step & _ENDS_ROW else _BAD_FIELD
            elif step & _WORD:
                value = int(read_word(parts, step, start, at))
        else:
            if first < _POINT:
                if first == _SPACE:  # padding: take it for the comma, and this step again
                    row -= 1
                    step &= ~_AFTER_IDS
                    continue
                if first != _MINUS and first != _PLUS:
                    return _BAD_FIELD
                negative = first - _PLUS
                at += 1
            digits = at
            whole = nano = 0
            digit = line[at] ^ _ZERO
            while digit < 10:
                whole = (whole & 0x3FFFFFF) * 10 + digit
                at += 1
                digit = line[at] ^ _ZERO
            digits = at - digits
            place = _POWERS + 9
            if digit == _POINT ^ _ZERO:
                while True:
                    at += 1
                    digit = line[at] ^ _ZERO
                    if digit > 9:
                        break
                    if place != _POWERS:
                        place -= 1
                        nano += digit * state[place]
            if digit != _COMMA ^ _ZERO or digits > 8 or (not digits and place == _POWERS + 9):
                # NovAtel and Unicore name stations with capitals, as in AAAA.
                return 0 if step == _STATION_STEP and first >> 5 == 2 else _BAD_FIELD
            if negative and whole | nano and not step & _SIGNED:
                return _OUT_OF_RANGE
            if step & _HEMISPHERE and at != end and line[at + 1] & 16:  # S or W, not N or E
                negative = 1
            if step & (_ANGLE | _TIME | _DATE | _SPEED):
                value = _NOTHING
                if not step & _ANGLE or line[at + 1] != _COMMA:
                    value = int(convert(parts[0], step, whole, nano, digits))
            else:
                scale = step >> _SCALE_SHIFT & 7
                unit = state[_POWERS + 9 - scale]
                if whole >= unit:
                    return _OUT_OF_RANGE
                value = whole * state[_POWERS + scale]
                if nano:
                    if not scale:
                        return _BAD_FIELD
                    value += nano // (unit >> 1) + 1 >> 1
                    whole += 1
                if limit:
                    if whole > limit:
                        return _OUT_OF_RANGE
                    state[_DAY_MONTH] = (state[_DAY_MONTH] & 127) << 7 | whole
        entry = step >> _SLOT_SHIFT & 127
        if value < 0:
            if value != _NOTHING:
                return 0 - value
        elif entry != _NO_SLOT:
            top = state[_TOP]
            if top > _JOURNAL_END - 4:  # cannot happen; but viper checks no bounds
                return _BAD_FIELD
            if step & _RANKED:
                rank = value
            entry += state[_TAG]
            if step & _ANGLE:
                entry |= _POWERS + 9 - place << _RANK_SHIFT  # more decimals win
                state[top] = entry
                state[top + 1] = 0 - state[_DEGREES] if negative else state[_DEGREES]
                top += 2
                entry += 1
            else:
                entry |= rank << _RANK_SHIFT
            state[top] = entry
            state[top + 1] = 0 - value if negative else value
            state[_TOP] = top + 2
        step = table[row]
