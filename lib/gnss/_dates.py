"""The date of each epoch: as told, or carried on from the last that was told."""

from ._calendar import add_days
from ._port import const

_DAY_MS = const(86_400_000)
_MOST_BACK_MS = const(10_000)  # some receivers stamp ZDA a few seconds ahead
_MOST_FORWARD_MS = const(12 * 3_600_000)
_MOST_OVER_MIDNIGHT_MS = const(3_600_000)  # a longer leap is likelier a restart at 00:00
_ROLLOVER_DAYS = const(1024 * 7)


class Dates:
    def __init__(self, earliest: int) -> None:
        self._earliest = earliest
        self._date = self._time_ms = 0

    def tell(self, told: int, time_ms: int) -> int:
        """Take a sentence's date: the packed date << 2 | the days that make it UTC, plus one."""
        date = told >> 2
        if told & 3 != 1:
            date = add_days(date, (told & 3) - 1)
        while date < self._earliest:
            date = add_days(date, _ROLLOVER_DAYS)
        self._date = date if time_ms >= 0 else 0
        self._time_ms = time_ms
        return date

    def carry(self, time_ms: int) -> int:
        """The packed date at `time_ms`, or 0 if time has jumped too far to know."""
        step_ms = (time_ms - self._time_ms + _MOST_BACK_MS) % _DAY_MS - _MOST_BACK_MS
        days = (self._time_ms + step_ms - time_ms) // _DAY_MS
        if time_ms < 0 or step_ms > (_MOST_OVER_MIDNIGHT_MS if days else _MOST_FORWARD_MS):
            self._date = 0
        elif days and self._date:
            self._date = add_days(self._date, days)
        self._time_ms = time_ms
        return self._date
