# Generated from ../_plain by `python -m gnss_tools.twins`. Edit the files there.
# ruff: noqa: F821 (the compiler knows `micropython.viper` without an import)
from .._port import const
from .._sentences import read_word
from .._calendar import date_at
from .._lines import judge_line

_TIME_MS = const(11)
_LEADING = const(13)
_OPEN_TIME_MS = const(14)
_MISSING = const(15)
_DOUBT = const(16)
_DAMAGED = const(17)
_WAITING = const(18)
_KINDS = const(19)
_LAST_KIND = const(20)
_LESSONS = const(26)
_FORGIVEN = const(27)
_EPOCH_TIME_MS = const(29)
_BETWEEN = const(31)
_COUNTERS = const(42)
_NOW_TICKS_MS = const(60)
_OPEN_TICKS_MS = const(61)
_PREVIOUS_MS = const(63)
_PREVIOUS_KINDS = const(64)
_STEP_MS = const(66)
_TIME_JUMPS = const(11)
_COUNTER_MASK = const(536870911)
_DAY_MS = const(86400000)
_EMPTY = const(-1)
_UNTIMED = const(-3)
_AWAITED = const(1)
_USUAL = const(2)
_LAST_SEEN = const(3)
_IDLE = const(4)
_LAST_GAP = const(5)
_PERIOD = const(6)
_PATIENCE = const(7)
_KIND_COUNT = const(13)
_LONGEST_PERIOD = const(200)
_NEWCOMER_PATIENCE = const(10)
_MOST_FORGIVEN = const(4)
_NEVER = const(65535)
_BODY_END = const(7)
_DOPS_AT = const(8)
_DEGREES = const(9)
_TOP = const(12)
_TAG = const(21)
_OFFSET_MINUTES = const(22)
_DAYS = const(23)
_DAY_MONTH = const(28)
_POWERS = const(32)
_JOURNAL_END = const(290)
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
_NOTHING = const(-1)
_BAD_FIELD = const(8)
_OUT_OF_RANGE = const(9)
_SPACE = const(32)
_PLUS = const(43)
_COMMA = const(44)
_MINUS = const(45)
_POINT = const(46)
_ZERO = const(48)
_BILLION = const(1000000000)
_DRAFT = const(72)
_RANKS = const(147)
_JOURNAL = const(160)
_CONTESTED = const(13)
_UNKNOWN = const(-1073741823)
_EARLIEST = const(56)
_KNOWN_DATE = const(57)
_DATE_TIME_MS = const(58)
_FIX_TICKS_MS = const(62)
_LAT_WHOLE = const(0)
_LON_WHOLE = const(2)
_SPEED_MM_S = const(4)
_STATUS_LETTER = const(5)
_MERIT = const(6)
_TOLD_DATE = const(7)
_MODE = const(9)
_GSA_HDOP = const(12)
_VTG_COURSE = const(13)
_ALT_MM = const(15)
_QUALITY = const(16)
_HDOP_X100 = const(17)
_COURSE_X100 = const(18)
_FIX_TIME_MS = const(19)
_YEAR = const(20)
_MONTH = const(21)
_DAY = const(22)
_SLOTS = const(75)
_GSA = const(8)
_VTG = const(9)
_GSV = const(12)
_EPOCHS = const(2)
_NONE = const(-4)
_VOID = const(54)
_ESTIMATED = const(1 << 6 | 1 << 8)
_AT = const(0)
_END = const(1)
_LENGTH = const(2)
_XOR = const(3)
_KIND = const(10)
_TAPS = const(24)
_ASIDE_MS = const(30)
_NO_KIND = const(-1)
_TIMELESS = const(-2)
_NEW = const(256)
_TRAILING = const(512)
_AHEAD = const(1024)
_ASIDE = const(2048)
_GLL = const(3)
_ZDA = const(4)
_VENDOR = const(11)
_INTACT = const(1)
_OTHER = const(3)
_BURST_COMPLETE = const(1)
_OTHER_TIME = const(2)
_HEARD_STANDARD = const(4)
_HEARD_OTHER = const(8)
_COMMAS = const(4)
_MAX_LENGTH = const(5)
_LINE_END = const(6)
_ODD = const(2)
_DOLLAR = const(36)
_STAR = const(42)
_JOURNAL_FULL = const(256)
_GNS = const(1)
_QZSS = const(5)
_PASSED_OVER = const(-1)
_N = const(78)
_P = const(80)
_Q = const(81)


@micropython.viper
def time_jumped(state: ptr32) -> int:
    last_ms = state[_EPOCH_TIME_MS]
    if last_ms < 0:
        return 0
    step_ms = state[_TIME_MS] - last_ms
    if state[_TIME_MS] >= 0 and step_ms < -_DAY_MS // 2:
        step_ms += _DAY_MS + 1000 if last_ms >= _DAY_MS else _DAY_MS
    jumped = 0
    if step_ms < 0 or (state[_STEP_MS] and 2 * step_ms > 3 * state[_STEP_MS]):
        jumped = 1
        state[_COUNTERS + _TIME_JUMPS] = state[_COUNTERS + _TIME_JUMPS] + 1 & _COUNTER_MASK
    if step_ms > 0 and (not jumped & state[_DOUBT]):
        state[_STEP_MS] = step_ms
    return jumped


@micropython.viper
def open_epoch(state: ptr32, cadence: ptr8):
    forgive = missing = 0
    if not state[_DAMAGED]:
        state[_FORGIVEN] = 0
    elif state[_FORGIVEN] ^ _MOST_FORGIVEN and (not state[_LESSONS]):
        forgive = state[_FORGIVEN] = state[_FORGIVEN] + 1
    at = _KIND_COUNT * 8
    while at:
        at -= 8
        seen = cadence[at]
        usual = cadence[at + _USUAL]
        if not seen | usual:
            continue
        if state[_LEADING] >> (at >> 3) & 1:
            cadence[at] = seen = usual = 0
        elif forgive and cadence[at + _AWAITED]:
            seen = usual
        idle = cadence[at + _IDLE] + 1 & 255
        if seen:
            period = cadence[at + _LAST_GAP]
            patience = 2
            if usual:
                usual = cadence[at + _LAST_SEEN]
                if period > idle:
                    period = idle
            else:
                period = 1
                patience = _NEWCOMER_PATIENCE if not at ^ state[_LAST_KIND] << 3 else 1
                idle = _LONGEST_PERIOD
            if seen > usual:
                usual = seen
            cadence[at + _LAST_SEEN] = seen
            cadence[at + _LAST_GAP] = idle
            cadence[at + _PERIOD] = period
            cadence[at + _PATIENCE] = patience
            cadence[at] = idle = 0
        elif not idle ^ _LONGEST_PERIOD:
            usual = 0
        cadence[at + _USUAL] = usual
        cadence[at + _IDLE] = idle
        if idle + 1 - cadence[at + _PERIOD] & 255 >= cadence[at + _PATIENCE]:
            usual = 0
        cadence[at + _AWAITED] = usual
        missing += usual
    if state[_LESSONS] > 0:
        state[_LESSONS] = state[_LESSONS] - 1
    state[_MISSING] = missing if missing and (not state[_LESSONS]) else _NEVER
    state[_PREVIOUS_MS] = state[_EPOCH_TIME_MS]
    state[_PREVIOUS_KINDS] = state[_KINDS]
    state[_EPOCH_TIME_MS] = state[_TIME_MS]
    if not state[_TIME_MS] ^ _EMPTY:
        state[_TIME_MS] = _UNTIMED
    state[_OPEN_TIME_MS] = state[_TIME_MS]
    state[_OPEN_TICKS_MS] = state[_NOW_TICKS_MS]
    state[_KINDS] = state[_WAITING] = state[_DAMAGED] = state[_BETWEEN] = 0


@micropython.viper
def convert(state: ptr32, step: int, whole: int, nano: int, digits: int) -> int:
    limit = step >> _LIMIT_SHIFT
    if step & _SPEED:
        if whole > 99999:
            return -_OUT_OF_RANGE
        return (whole * limit * 20 + nano // 10000 * limit // 5000 + 9) // 18
    if whole and digits < step >> _SCALE_SHIFT & 7:
        return -_BAD_FIELD
    high = whole // 100
    low = whole - high * 100
    if step & _ANGLE:
        if not whole ^ 8960:
            return _NOTHING
        if low > 59 or high + (1 if low | nano else 0) > limit:
            return -_OUT_OF_RANGE
        nano = low * (_BILLION // 60) + (low * (_BILLION % 60) + nano + 30) // 60
        if not nano ^ _BILLION:
            nano = 0
            high += 1
        state[_DEGREES] = high
        return nano
    middle = high % 100
    high //= 100
    if step & _TIME:
        minutes = high * 60 + middle
        if not limit:
            minutes -= state[_OFFSET_MINUTES]
        days = state[_DAYS] = minutes // 1440
        minutes -= days * 1440
        if high > 23 or middle > 59 or low > (60 if not minutes ^ 1439 else 59):
            return -_OUT_OF_RANGE
        if nano < 999000000:
            nano += 500000
        state[_TIME_MS] = (minutes * 60 + low) * 1000 + nano // 1000000
        return _NOTHING
    if limit:
        high = state[_DAY_MONTH] >> 7
        middle = state[_DAY_MONTH] & 127
        low = whole
    if not high | middle:
        return _NOTHING
    if low < 100:
        low += 1900 if low >= 80 else 2000
    last_day = 30 + (middle + (middle >> 3) & 1)
    if not middle ^ 2:
        last_day = 28 if low & 3 else 29
    if low < 1970 or low > 2099 or (not middle) or (middle > 12) or (not high) or (high > last_day):
        return -_OUT_OF_RANGE
    return low << 11 | middle << 7 | high << 2 | state[_DAYS] + 1


@micropython.viper
def decode(at: int, step: int, row: int, parts) -> int:
    state = ptr32(parts[0])
    line = ptr8(parts[1])
    table = ptr32(parts[2])
    end = state[_BODY_END]
    rank = state[_DAY_MONTH] = 0
    while True:
        if not step or not at ^ end:
            return 0
        if step & _AFTER_IDS:
            at = state[_DOPS_AT]
        at += 1
        first = line[at]
        row += 1
        if not first ^ _COMMA:
            step = table[row]
            continue
        limit = step >> _LIMIT_SHIFT
        negative = 0
        if step & _LETTER:
            start = at
            at += 1
            while line[at] ^ _COMMA:
                at += 1
            value = first - 32 & 63
            if limit:
                first ^= 64
                if at - start ^ 1 or (first ^ limit & 31 and first ^ limit >> 5):
                    return 0 if step & _ENDS_ROW else _BAD_FIELD
            elif step & _WORD:
                value = int(read_word(parts, step, start, at))
        else:
            if first < _POINT:
                if not first ^ _SPACE:
                    row -= 1
                    step &= ~_AFTER_IDS
                    continue
                if first ^ _MINUS and first ^ _PLUS:
                    return _BAD_FIELD
                negative = first - _PLUS
                at += 1
            digits = at
            whole = nano = 0
            digit = line[at] ^ _ZERO
            while digit < 10:
                whole = (whole & 67108863) * 10 + digit
                at += 1
                digit = line[at] ^ _ZERO
            digits = at - digits
            place = _POWERS + 9
            if not digit ^ (_POINT ^ _ZERO):
                while True:
                    at += 1
                    digit = line[at] ^ _ZERO
                    if digit > 9:
                        break
                    if place ^ _POWERS:
                        place -= 1
                        nano += digit * state[place]
            if digit ^ (_COMMA ^ _ZERO) or digits > 8 or (not digits and (not place ^ _POWERS + 9)):
                return 0 if not step ^ _STATION_STEP and (not first >> 5 ^ 2) else _BAD_FIELD
            if negative and whole | nano and (not step & _SIGNED):
                return _OUT_OF_RANGE
            if step & _HEMISPHERE and at ^ end and line[at + 1] & 16:
                negative = 1
            if step & (_ANGLE | _TIME | _DATE | _SPEED):
                value = _NOTHING
                if not step & _ANGLE or line[at + 1] ^ _COMMA:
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
            if value ^ _NOTHING:
                return 0 - value
        elif entry ^ _NO_SLOT:
            top = state[_TOP]
            if top > _JOURNAL_END - 4:
                return _BAD_FIELD
            if step & _RANKED:
                rank = value
            entry += state[_TAG]
            if step & _ANGLE:
                entry |= _POWERS + 9 - place << _RANK_SHIFT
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


@micropython.viper
def settle(state: ptr32, take: int, keep: int):
    at = top = _JOURNAL
    end = state[_TOP]
    while at ^ end:
        entry = state[at]
        value = state[at + 1]
        at += 2
        if entry & take:
            slot = entry & 127
            wins = state[_DRAFT + slot] == _UNKNOWN
            if slot < _CONTESTED:
                entry >>= _RANK_SHIFT
                if wins or entry > state[_RANKS + slot]:
                    state[_RANKS + slot] = entry
                    wins = True
            if wins:
                state[_DRAFT + slot] = value
        elif entry & keep:
            state[top] = entry
            state[top + 1] = value
            top += 2
    state[_TOP] = top


@micropython.viper
def publish(state_object, values_object) -> int:
    state = ptr32(state_object)
    values = ptr32(values_object)
    time_ms = state[_EPOCH_TIME_MS]
    told = state[_DRAFT + _TOLD_DATE]
    date = told >> 2
    if not told & 3 ^ 1 and date >= state[_EARLIEST] and (time_ms >= 0):
        state[_KNOWN_DATE] = date
        state[_DATE_TIME_MS] = time_ms
    else:
        date = int(date_at(state_object, time_ms, told))
    compare(state_object, values_object, _GSA_HDOP, _HDOP_X100, _GSA)
    compare(state_object, values_object, _VTG_COURSE, _COURSE_X100, _VTG)
    slot = _SLOTS
    while slot:
        slot -= 1
        values[slot] = state[_DRAFT + slot]
        state[_DRAFT + slot] = _UNKNOWN
    if time_ms >= 0:
        values[_FIX_TIME_MS] = time_ms
    if date:
        values[_YEAR] = date >> 9
        values[_MONTH] = date >> 5 & 15
        values[_DAY] = date & 31
    if not values[_MODE]:
        values[_MODE] = 1
    state[_FIX_TICKS_MS] = state[_OPEN_TICKS_MS]
    state[_OPEN_TIME_MS] = _NONE
    state[_MISSING] = _NEVER
    state[_COUNTERS + _EPOCHS] = state[_COUNTERS + _EPOCHS] + 1 & _COUNTER_MASK
    return int(judge(values_object))


@micropython.viper
def compare(state: ptr32, values: ptr32, timeless: int, timed: int, kind: int):
    own = state[_DRAFT + timed]
    other = state[_DRAFT + timeless]
    if not own ^ _UNKNOWN:
        state[_DRAFT + timed] = other
    elif other ^ own and other ^ _UNKNOWN:
        kinds = 1 << kind | (1 << _GSV if not kind ^ _GSA else 0)
        if state[_LEADING] >> kind & 1:
            if not other ^ values[timed]:
                state[_LEADING] = state[_LEADING] ^ state[_LEADING] & kinds
                state[_LESSONS] = state[_LESSONS] | 2
        elif not values[timeless] ^ own and values[timed] ^ own:
            state[_LEADING] = state[_LEADING] | kinds
            state[_LESSONS] = state[_LESSONS] | 2


@micropython.viper
def judge(values: ptr32) -> int:
    unknown = _UNKNOWN
    implied = values[_QUALITY]
    if values[_MERIT] ^ unknown:
        implied = int(b'\x07\x01\t\x02\x03\x05\x04\x00\x08\x06'[values[_MERIT]])
    elif values[_STATUS_LETTER] ^ unknown:
        implied = 1
    if implied ^ unknown:
        if not values[_STATUS_LETTER] ^ _VOID and (not _ESTIMATED >> implied & 1):
            implied = 0
        if not values[_QUALITY] ^ unknown:
            values[_QUALITY] = implied
        if values[_LAT_WHOLE] ^ unknown and values[_LON_WHOLE] ^ unknown:
            if _ESTIMATED & (1 << values[_QUALITY] | 1 << implied):
                return 0
            if values[_QUALITY] and implied:
                return 1
        values[_SPEED_MM_S] = values[_COURSE_X100] = unknown
    values[_LAT_WHOLE] = values[_LAT_WHOLE + 1] = values[_ALT_MM] = unknown
    values[_LON_WHOLE] = values[_LON_WHOLE + 1] = unknown
    return 0


@micropython.viper
def route(parts, data) -> int:
    state = ptr32(parts[0])
    state_object, line, _, cadence_object, _ = parts
    cadence = ptr8(cadence_object)
    size = int(len(data))
    if state[_END] > size:
        state[_END] = size
    while True:
        kind = state[_KIND]
        if kind ^ _NO_KIND:
            bit = 1 << kind
            if not state[_TIME_MS] ^ _TIMELESS:
                state[_WAITING] = state[_WAITING] | bit
            elif not state[_TIME_MS] ^ state[_OPEN_TIME_MS]:
                settle(state_object, _NEW | _TRAILING | _AHEAD, _ASIDE)
                state[_LEADING] = state[_LEADING] ^ state[_LEADING] & state[_WAITING]
                state[_WAITING] = state[_DOUBT] = 0
            else:
                return _OTHER_TIME
            state[_KIND] = _NO_KIND
            if not state[_LEADING] & bit:
                state[_KINDS] = state[_KINDS] | bit
                if not bit & (1 << _GSV | 1 << _ZDA):
                    state[_LAST_KIND] = kind
                kind <<= 3
                seen = cadence[kind]
                cadence[kind] = seen + 1 & 127
                if seen < cadence[kind + _AWAITED]:
                    state[_MISSING] = state[_MISSING] - 1
                if not state[_MISSING] | state[_DOUBT]:
                    return _BURST_COMPLETE
        if state[_AT] >= state[_END]:
            return 0
        at = state[_AT]
        outcome = int(scan(at, state[_LENGTH] - at, state[_XOR], state_object, line, data))
        if outcome > _INTACT:
            outcome = int(judge_line(state_object, line))
        heard = 0
        if not outcome ^ _INTACT:
            state[_COUNTERS + _INTACT] = state[_COUNTERS + _INTACT] + 1 & _COUNTER_MASK
            outcome = int(read_sentence(parts))
            heard = _HEARD_OTHER if not outcome ^ _OTHER or not state[_KIND] ^ _VENDOR else _HEARD_STANDARD
        if outcome > 0:
            state[_COUNTERS + outcome] = state[_COUNTERS + outcome] + 1 & _COUNTER_MASK
            if outcome ^ _OTHER:
                state[_DAMAGED] = (state[_DAMAGED] & 16383) + 1
                if state[_KIND] <= _GLL:
                    safe = 0
                    if not state[_DOUBT] and state[_OPEN_TIME_MS] ^ _NONE:
                        if not state[_ASIDE_MS] ^ _NONE:
                            safe = _TRAILING
                            state[_WAITING] = 0
                    settle(state_object, safe, _TRAILING | _ASIDE)
                    state[_DOUBT] = 1
        if outcome:
            state[_KIND] = _NO_KIND
        if heard & state[_TAPS]:
            return heard


@micropython.viper
def scan(at: int, shift: int, xor: int, state: ptr32, line: ptr8, data: ptr8) -> int:
    commas = state[_COMMAS]
    outcome = 0
    stop = state[_MAX_LENGTH] + 1 - shift
    if stop > state[_END]:
        stop = state[_END]
    while at < stop:
        byte = line[at + shift] = data[at]
        at += 1
        xor ^= byte
        if byte < _MINUS:
            if not byte ^ _COMMA:
                commas += 1
            elif not byte ^ _DOLLAR or byte < _SPACE:
                length = at + shift - 1
                if length > 1:
                    if not line[0] ^ _DOLLAR:
                        outcome = _ODD
                    if length > 2 and (not line[length - 3] ^ _STAR):
                        high = line[length - 2]
                        low = line[length - 1]
                        xor ^= byte ^ high ^ low ^ _STAR ^ _DOLLAR
                        digits = ptr8(b'0123456789abcdef')
                        wrong = digits[xor >> 4] ^ (high | 32) | digits[xor & 15] ^ (low | 32)
                        outcome = _INTACT if outcome and (not wrong) else _ODD
                    if outcome:
                        state[_BODY_END] = length - 3
                        state[_LINE_END] = length
                        if not byte ^ _DOLLAR:
                            at -= 1
                        shift = 0 - at
                        break
                shift = 0 - at
                xor = commas = 0
                if not byte ^ _DOLLAR:
                    line[0] = xor = byte
                    shift += 1
    state[_AT] = at
    state[_LENGTH] = at + shift
    state[_XOR] = xor
    state[_COMMAS] = commas
    return _ODD if at + shift > state[_MAX_LENGTH] else outcome


@micropython.viper
def shape_gsa(state: ptr32, line: ptr8, system: int) -> int:
    at = state[_BODY_END]
    spare = state[_COMMAS] - 17
    dops = 3
    if spare:
        last = line[at - 1]
        if not last ^ _COMMA:
            if not spare ^ 1:
                dops = 4
        elif not line[at - 2] ^ _COMMA or (not line[at - 3] ^ _COMMA and line[at - 2] ^ _POINT):
            dops = 4
            if last & 15:
                system = _QZSS if last & 64 else last & 15
    while dops:
        at -= 1
        if not line[at] ^ _COMMA:
            dops -= 1
    state[_DOPS_AT] = at
    if state[_COMMAS] > 17:
        at -= 1
        while line[at] ^ _COMMA:
            if not line[at] ^ _POINT:
                dops = 1
            at -= 1
        if dops:
            state[_DOPS_AT] = at
    return system


@micropython.viper
def read_sentence(parts) -> int:
    state = ptr32(parts[0])
    line = ptr8(parts[1])
    table = ptr32(parts[2])
    line[state[_BODY_END]] = _COMMA
    at = 6
    if state[_BODY_END] < at or line[at] ^ _COMMA or (not line[1] & line[2] & 64):
        at = 1
        while line[at] ^ _COMMA:
            at += 1
        if at < 5:
            return _OTHER
    key = line[at - 3] << 14 | line[at - 2] << 7 | line[at - 1]
    system = int(b'\x01\x03\x04\x01\x04\x01\x01\x01\x01\x06\x01\x01\x02\x01\x01\x01\x01\x05\x06\x01\x01\x01\x01\x01\x01\x01\x05\x01\x01\x01\x01\x01'[line[2] & 31])
    if not line[1] ^ _P:
        system = 0
    if at ^ 6 or not (system or not line[2] ^ _Q):
        key |= line[2] << 21 | (at - 1 & 3) << 28
    row = 1
    while table[row - 1] ^ key:
        if not table[row - 1]:
            return _OTHER
        row += table[row] >> 16
    tag = _NEW
    if not table[row] & 15 ^ _GNS and line[2] ^ _N and system and (state[_COMMAS] > 6):
        mode_at = at
        commas = 5
        while commas:
            mode_at += 1
            if not line[mode_at] ^ _COMMA:
                commas -= 1
        if not line[mode_at + 1] ^ _COMMA:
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
    if not kind ^ _GSA:
        system = int(shape_gsa(parts[0], parts[1], system))
    if kind ^ _GSV:
        outcome = int(decode(at, table[row + 1], row + 1, parts))
    if not outcome and (not kind ^ _GSV or not kind ^ _GSA):
        hearing = parts[4]
        if hearing:
            outcome = int(hearing[0](hearing[1][0 if not kind ^ _GSV else 1], parts, system))
        elif not kind ^ _GSV:
            return _PASSED_OVER
    if outcome or (kind >= _GSA and state[_TOP] > _JOURNAL_FULL):
        state[_TOP] = top
    return outcome
