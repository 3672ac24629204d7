"""Dates packed into one small integer that sorts as they do. Right from 1901 to 2099."""

from array import array

from ._port import const

_EARLIEST = const(56)
_KNOWN_DATE = const(57)  # the last that was told, and at what time
_DATE_TIME_MS = const(58)

_DAY_MS = const(86_400_000)
_MOST_BACK_MS = const(10_000)  # some receivers stamp ZDA a few seconds ahead
_MOST_FORWARD_MS = const(12 * 3_600_000)
_MOST_OVER_MIDNIGHT_MS = const(3_600_000)  # a longer leap is likelier a restart at 00:00
_ROLLOVER_DAYS = const(1024 * 7)


def pack(year: int, month: int, day: int) -> int:
    return year << 9 | month << 5 | day


def add_days(date: int, days: int) -> int:
    if not days:
        return date
    # Years are counted from March, so that the leap day is the last of its year.
    months = (date >> 9) * 12 + (date >> 5 & 15) - 3
    days += months // 12 * 1461 // 4 + (months % 12 * 153 + 2) // 5 + (date & 31) - 1
    year = (days * 4 + 3) // 1461
    days -= year * 1461 // 4
    months = (days * 5 + 2) // 153
    days -= (months * 153 + 2) // 5
    return pack(year + (months + 2) // 12, (months + 2) % 12 + 1, days + 1)


def date_at(state: array, time_ms: int, told: int) -> int:
    """The date as `told` by a sentence, or else carried on from the last; 0 if unknown."""
    if told > 0:
        date = add_days(told >> 2, (told & 3) - 1)
        while date < state[_EARLIEST]:
            date = add_days(date, _ROLLOVER_DAYS)
    else:
        date = state[_KNOWN_DATE]
        step_ms = (time_ms - state[_DATE_TIME_MS] + _MOST_BACK_MS) % _DAY_MS - _MOST_BACK_MS
        days = (state[_DATE_TIME_MS] + step_ms - time_ms) // _DAY_MS
        if time_ms < 0 or step_ms > (_MOST_OVER_MIDNIGHT_MS if days else _MOST_FORWARD_MS):
            date = 0
        elif date:
            date = add_days(date, days)
    state[_KNOWN_DATE] = date if time_ms >= 0 else 0
    state[_DATE_TIME_MS] = time_ms
    return date
