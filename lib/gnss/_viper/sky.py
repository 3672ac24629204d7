# Generated from _plain/sky.py by `python -m gnss_tools.twins`; edit that.
from .._port import const
_FIELDS_END = const(4)
_SYSTEM = const(11)
_IDS_END = const(12)
_FIELDS = const(24)
_SPARE_FIELD = const(126)
_NEXT = const(2)
_FIELD = const(3)
_EMPTY = const(-1)
_TEXT = const(-2)
_NEGATIVE = const(-3)
_GATHERED_END = const(0)
_SHOWN = const(1)
_SHOWN_END = const(2)
_TALKERS = const(3)
_GROUPS = const(4)
_NEXT_PART = const(5)
_CARRIED = const(6)
_BROKEN = const(7)
_GSA_LINES = const(8)
_USED_COUNT = const(9)
_FRESH = const(10)
_OVERFLOW = const(11)
_GEOS_V2 = const(12)
_RANGES = const(13)
_HEARD_SET = const(52)
_USED_SET = const(84)
_SHOWN_USED_SET = const(116)
_GATHERED = const(148)
_KEY_MASK = const(8191)
_GPS = const(1)
_GLONASS = const(2)
_GALILEO = const(3)
_QZSS = const(5)
_GSV = const(12)
_MID_GROUP = const(-1)
_BAD_FIELD = const(8)
_OUT_OF_RANGE = const(9)

@micropython.viper
def hear(line: ptr8, frame: ptr32, sky: ptr32, kind: int) -> int:
    talker = home = frame[_SYSTEM]
    field = _FIELDS + 3 * _FIELD
    end = frame[_IDS_END]
    stride = _FIELD
    outcome = 0
    if kind == _GSV:
        total = frame[_FIELDS + _FIELD]
        part = frame[_FIELDS + 2 * _FIELD]
        end = frame[_FIELDS_END]
        if total < 0 or part < 0 or frame[field] < _EMPTY or (end == _SPARE_FIELD):
            return _BAD_FIELD
        if total > 99 or (part > total and part > 1):
            return _OUT_OF_RANGE
        field += _FIELD
        stride = 4 * _FIELD
        left_over = (end - field) % stride
        end -= left_over
        if left_over > _FIELD:
            if talker == 0 and frame[end + _FIELD] > 0:
                home = frame[end + _FIELD] & 7
            elif frame[end] != _EMPTY:
                return _BAD_FIELD
        if part <= 1:
            if sky[_CARRIED]:
                sky[_GATHERED_END] = _GATHERED
                sky[_TALKERS] = sky[_GROUPS] = sky[_BROKEN] = 0
            elif sky[_NEXT_PART]:
                sky[_BROKEN] = 1
            sky[_GEOS_V2] = frame[_FIELDS + 2 * _FIELD + _NEXT] - frame[_FIELDS + _FIELD + _NEXT] - 2
        elif sky[_NEXT_PART] != total << 8 | part:
            sky[_BROKEN] = 1
        sky[_CARRIED] = sky[_NEXT_PART] = 0
        sky[_TALKERS] |= 1 << talker
        if part < total:
            sky[_NEXT_PART] = total << 8 | part + 1
            outcome = _MID_GROUP
        else:
            sky[_GROUPS] = sky[_GROUPS] + 1 & 255
    else:
        sky[_GSA_LINES] = sky[_GSA_LINES] + 1 & 255
    sky[_FRESH] = 1
    field -= stride
    end -= stride
    while field < end:
        field += stride
        number = frame[field]
        if number == _EMPTY or number == 0:
            continue
        if number < 0 or number > 999:
            sky[_BROKEN] = 1
            return _BAD_FIELD
        system = home
        if number > 32:
            if home == _GLONASS and number > 64 and (number < 100):
                number -= 64
            elif home == _QZSS and number > 192:
                number -= 192
            elif home > _GLONASS and home != _QZSS:
                if home != _GALILEO or number // 100 != 2:
                    number %= 100
            elif sky[_GEOS_V2] and number > 100 and (number <= 136):
                system = _GALILEO
                number -= 100
            elif home or number > 64:
                at = _RANGES
                while number > sky[at]:
                    at += 3
                system = sky[at + 1]
                number += sky[at + 2]
        word = system << 2 | number >> 4 & 3
        bit = 1 << (number & 15)
        if kind != _GSV:
            if sky[_USED_SET + word] & bit == 0:
                sky[_USED_SET + word] |= bit
                sky[_USED_COUNT] += 1
            continue
        elevation = frame[field + _FIELD]
        azimuth = frame[field + 2 * _FIELD] + 1
        snr = frame[field + 3 * _FIELD] + 1
        if elevation >= 0:
            elevation += 91
        elif elevation <= _NEGATIVE:
            elevation += 91 - _NEGATIVE
            if elevation == 0:
                elevation = -1
        else:
            elevation += 1
        if elevation | azimuth | snr < 0 or elevation > 181 or azimuth > 361 or (snr > 100):
            sky[_BROKEN] = 1
            return _BAD_FIELD if azimuth == _TEXT + 1 or snr == _TEXT + 1 else _OUT_OF_RANGE
        key = number | system << 10
        at = top = sky[_GATHERED_END]
        if sky[_HEARD_SET + word] & bit:
            at = _GATHERED
            while at < top and sky[at] & _KEY_MASK != key:
                at += 2
        sky[_HEARD_SET + word] |= bit
        if at == top:
            if at == sky[_SHOWN]:
                sky[_OVERFLOW] = sky[_OVERFLOW] + 1 & 65535
                continue
            sky[_GATHERED_END] = at + 2
            sky[at] = sky[at + 1] = 0
        key |= talker << 13 | snr << 16
        if key > sky[at]:
            sky[at] = key
        if sky[at + 1] == 0:
            sky[at + 1] = azimuth | elevation << 9
    return outcome

@micropython.viper
def show(sky: ptr32, kept_talkers: int):
    at = top = sky[_SHOWN]
    gathered_end = sky[_GATHERED_END]
    room_end = 2 * top - gathered_end
    end = sky[_SHOWN_END] if kept_talkers else at
    while at < end and top < room_end:
        key = sky[at]
        heard = sky[_HEARD_SET + (key >> 8 & 28 | key >> 4 & 3)] >> (key & 15)
        if kept_talkers >> (key >> 13 & 7) & 1 and heard & 1 == 0:
            sky[top] = key
            sky[top + 1] = sky[at + 1]
            top += 2
        at += 2
    at = _GATHERED
    while at < gathered_end:
        sky[top] = sky[at]
        top += 1
        at += 1
    sky[_SHOWN_END] = top

@micropython.viper
def copy_set(sky: ptr32, source: int, target: int):
    word = 32
    while word:
        word -= 1
        sky[target + word] = sky[source + word] if source else 0
