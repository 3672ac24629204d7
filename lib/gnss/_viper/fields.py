# Generated from _plain/fields.py by `python -m gnss_tools.twins`; edit that.
from .._port import const
_FIELDS_END = const(4)
_SYSTEM = const(11)
_IDS_END = const(12)
_POWERS = const(13)
_FIELDS = const(24)
_SPARE_FIELD = const(126)
_NANO = const(1)
_NEXT = const(2)
_FIELD = const(3)
_EMPTY = const(-1)
_TEXT = const(-2)
_NEGATIVE = const(-3)
_KIND = const(0)
_TIME_MS = const(1)
_TOP = const(2)
_LEADING = const(3)
_OFFSET_MINUTES = const(4)
_JOURNAL_FULL = const(128)
_NEW = const(256)
_TRAILING = const(512)
_AHEAD = const(1024)
_RANK_SHIFT = const(12)
_TIMELESS = const(-2)
_GNS = const(1)
_ZDA = const(4)
_GNS_PART = const(7)
_GSA = const(8)
_SKIP = const(0)
_SATELLITE_IDS = const(1)
_ONLY_IF_VALID = const(2)
_SIGN = const(3)
_UNIT = const(4)
_STATUS = const(5)
_MODES = const(6)
_WORD = const(7)
_ANGLE = const(8)
_TIME = const(9)
_DATE = const(10)
_SPEED = const(11)
_LARGEST = const(12)
_SIGNED = const(14)
_SYSTEM_MODES = const(14)
_OTHER = const(3)
_BAD_FIELD = const(8)
_OUT_OF_RANGE = const(9)
_ZERO = const(48)
_A = const(65)
_N = const(78)
_P = const(80)
_Q = const(81)
_V = const(86)
_BILLION = const(1000000000)
_SYSTEM_BY_LETTER = b'\x01\x03\x04\x01\x04\x01\x01\x01\x01\x06\x01\x01\x02\x01\x01\x01\x01\x05\x06\x01\x01\x01\x01\x01\x01\x01\x05\x01\x01\x01\x01\x01'
_MERIT_BY_LETTER = b'\x00\x05\x00\x00\x07\x03\t\x06\x00\x00\x00\x00\x00\x04\x01\x00\x08\x00\n\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00'
_ESTIMATED_MERIT = const(3)

@micropython.viper
def _skip_satellite_ids(line: ptr8, frame: ptr32) -> int:
    end = frame[_FIELDS_END]
    last = end - _FIELD
    if end == _SPARE_FIELD:
        return 0
    if last > _FIELDS + 17 * _FIELD and frame[last + _NANO] < 0:
        system = frame[last]
        if system == 15 or line[frame[last - 1]] | 32 == 102:
            system = 5
        if system != _EMPTY or last == _FIELDS + 18 * _FIELD:
            end = last
            if system > 0:
                frame[_SYSTEM] = system if system < 7 else 0
    end -= 3 * _FIELD
    if end > _FIELDS + 15 * _FIELD and frame[end - _FIELD + _NANO] >= 0:
        end -= _FIELD
    field = _FIELDS + 3 * _FIELD
    while field < end:
        if frame[field] < _EMPTY or frame[field] > 999 or frame[field + _NANO] >= 0:
            return 0
        field += _FIELD
    frame[_IDS_END] = end
    return end

@micropython.viper
def _date(frame: ptr32, field: int, in_three_fields: int) -> int:
    day = frame[field]
    if in_three_fields:
        month = frame[field + _FIELD]
        year = frame[field + 2 * _FIELD]
    else:
        year = day % 100
        month = day // 100 % 100
        day //= 10000
    if day == 0 and month <= 0:
        return 0
    if year >= 0 and year < 100:
        year += 1900 if year >= 80 else 2000
    last_day = 30 + (month + (month >> 3) & 1)
    if month == 2:
        last_day = 28 if year & 3 else 29
    if year < 1970 or year > 2099 or month < 1 or (month > 12) or (day < 1) or (day > last_day):
        return -1
    return year << 9 | month << 5 | day

@micropython.viper
def _letters(line: ptr8, at: int, end: int, as_modes: int) -> int:
    packed = best = 0
    if end - at > (6 if as_modes else 5):
        if as_modes == 0:
            return -1
        end = at + 6
    while end > at:
        end -= 1
        letter = line[end]
        if letter > 95 or (as_modes and letter < _A):
            return -1
        if as_modes:
            merit = int(_MERIT_BY_LETTER[letter & 31])
            packed = packed << 4 | merit
            if merit > best:
                best = merit
        else:
            packed = packed << 6 | letter - 32
    return packed << 4 | best if as_modes else packed

@micropython.viper
def decode(line_object, frame_object, table: ptr32, epoch: ptr32) -> int:
    line = ptr8(line_object)
    frame = ptr32(frame_object)
    width = frame[_FIELDS + _NEXT] - 2
    if width < 4:
        return _OTHER
    key = line[width - 2] << 14 | line[width - 1] << 7 | line[width]
    system = int(_SYSTEM_BY_LETTER[line[2] & 31])
    if width != 5 or (line[1] == _P and line[2] != _Q):
        key |= line[2] << 21 | (width & 3) << 28
    elif line[1] == _P:
        system = 0
    frame[_SYSTEM] = system
    row = 0
    while table[row] != key:
        if table[row] == 0:
            return _OTHER
        row += table[row + 1] >> 16
    end = frame[_FIELDS_END]
    first_slot = 0
    if table[row + 1] & 15 == _GNS and frame[_FIELDS + 6 * _FIELD] == _EMPTY and (line[2] != _N):
        row += table[row + 1] >> 16
        first_slot = 3 * (system - 1 if system else 0)
    head = table[row + 1]
    kind = head & 15
    epoch[_KIND] = kind
    if end <= _FIELDS + (head >> 8 & 255) * _FIELD:
        return _BAD_FIELD
    tag = _NEW
    time_ms = _EMPTY
    if kind > _GNS_PART:
        tag = _AHEAD if epoch[_LEADING] >> kind & 1 else _TRAILING
        time_ms = _TIMELESS
    top = epoch[_TOP]
    if top > _JOURNAL_FULL:
        top = _JOURNAL_FULL
    row_rank = head >> 4 & 15
    row_end = row + (head >> 16)
    row += 2
    field = _FIELDS
    days = 0
    unsigned_from = top
    while row < row_end:
        field += _FIELD
        if field >= end:
            break
        step = table[row]
        row += 1
        action = step & 15
        whole = frame[field]
        if action <= _SIGN:
            letter = line[frame[field - 1]]
            if action == _SIGN:
                if letter == step >> 21:
                    while unsigned_from < top:
                        epoch[unsigned_from + 1] = 0 - epoch[unsigned_from + 1]
                        unsigned_from += 2
                elif letter != step >> 14 & 127 and (whole != _EMPTY or top - unsigned_from > 2):
                    return _BAD_FIELD
            elif action == _SATELLITE_IDS:
                ids_end = int(_skip_satellite_ids(line_object, frame_object))
                if ids_end == 0:
                    return _BAD_FIELD
                field = ids_end - _FIELD
            elif action != _SKIP and letter != _A:
                break
            continue
        unsigned_from = top
        if whole == _EMPTY:
            continue
        start = frame[field - 1]
        limit = step >> 14
        scale = step >> 11 & 7
        rank = row_rank
        slot = first_slot + (step >> 4 & 127)
        if action <= _WORD:
            letter = line[start]
            if action == _UNIT:
                if letter & 95 != limit:
                    return _BAD_FIELD
                continue
            if action == _STATUS:
                if letter != _A and letter != _V:
                    return _BAD_FIELD
                value = rank = letter
            else:
                value = int(_letters(line_object, start, frame[field + _NEXT] - 1, _WORD - action))
                if value < 0:
                    return _BAD_FIELD
                if action == _MODES:
                    if kind == _GNS:
                        epoch[top] = _SYSTEM_MODES | tag
                        epoch[top + 1] = value >> 4
                        top += 2
                    value &= 15
                    if value == 0:
                        continue
                    if value <= _ESTIMATED_MERIT:
                        rank = 16 + value
        else:
            nano = frame[field + _NANO]
            if nano < 0:
                nano = 0
            if whole == _TEXT:
                return _BAD_FIELD
            if action <= _DATE:
                digits = 0
                while line[start + digits] >= _ZERO:
                    digits += 1
                if digits < scale and whole:
                    return _BAD_FIELD
            if action == _ANGLE:
                if whole == 8960 or (whole | nano == 0 and frame[field + _FIELD] == _EMPTY):
                    continue
                minutes = whole % 100
                whole //= 100
                if minutes > 59 or whole > limit or (whole == limit and minutes | nano):
                    return _OUT_OF_RANGE
                value = minutes * (_BILLION // 60) + (minutes * (_BILLION % 60) + nano + 30) // 60
                if value == _BILLION:
                    value = 0
                    whole += 1
                rank += frame[field + _NEXT] - start - digits << 4
                epoch[top] = slot | tag | rank << _RANK_SHIFT
                epoch[top + 1] = whole
                top += 2
                slot += 1
            elif action == _TIME:
                seconds = whole % 100
                minutes = whole // 100 % 100
                if whole >= 240000 or minutes > 59:
                    return _OUT_OF_RANGE
                minutes += whole // 10000 * 60
                if epoch[_OFFSET_MINUTES] and kind != _ZDA:
                    minutes -= epoch[_OFFSET_MINUTES]
                    days = minutes // 1440
                    minutes -= days * 1440
                if seconds > (60 if minutes == 1439 else 59):
                    return _OUT_OF_RANGE
                time_ms = (minutes * 60 + seconds) * 1000 + nano // 1000000
                continue
            elif action == _DATE:
                value = int(_date(frame_object, field, limit))
                if value < 0:
                    return _OUT_OF_RANGE
                if value == 0:
                    continue
                value = value << 2 | days + 1
            else:
                if whole < 0:
                    whole = _NEGATIVE - whole
                unit = frame[_POWERS + 9 - scale]
                if whole >= unit:
                    return _OUT_OF_RANGE
                if action == _SPEED:
                    value = (whole * limit + nano // 10000 * limit // 100000 + 9) // 18
                elif scale == 0 and nano:
                    return _BAD_FIELD
                else:
                    value = whole * frame[_POWERS + scale] + (nano + (unit >> 1)) // unit
                    if limit and value > limit:
                        return _OUT_OF_RANGE
                if frame[field] < 0 and value:
                    if action != _SIGNED:
                        return _OUT_OF_RANGE
                    value = 0 - value
                if action == _LARGEST:
                    rank = value
                    if kind == _GSA:
                        row_rank = value
                        if value == 0:
                            return _OUT_OF_RANGE
        epoch[top] = slot | tag | rank << _RANK_SHIFT
        epoch[top + 1] = value
        top += 2
    epoch[_TIME_MS] = time_ms
    if top <= _JOURNAL_FULL or tag == _NEW:
        epoch[_TOP] = top
    return 0
