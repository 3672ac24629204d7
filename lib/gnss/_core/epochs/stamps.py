"""When each epoch came, and how old the fix is. The ticks are a Receiver's."""

from ..._calendar import DAY_MS
from ..record import Record
from ..sentences.fields import NO_TIME
from ..wire.backlog import OLDEST_MS, Backlog, ms_between
from ..wire.line import Line

NO_AGE = -1

_PROMPT_MS = 100  # bytes that waited no longer than this count as fresh
_HALF_A_DAY_MS = DAY_MS // 2


class Stamps(Record):
    line: Line
    backlog: Backlog

    # The first timestamp of the open epoch...
    earliest_ms: int = 0  # it cannot have arrived before this
    read_ms: int = 0
    may_lack_start: bool = False
    has_opened: bool = False  # any epoch
    # ...and that of the fix.
    fix_earliest_ms: int = 0
    fix_read_ms: int = 0
    fix_may_lack_start: bool = False
    waited_ms: int = 0  # until it was read, at most

    time_ms: int = NO_TIME  # of the fix, by the receiver's clock
    period_ms: int = 0
    was_valid: bool = False

    age_ms: int = NO_AGE  # of the fix...
    aged_at_ms: int = 0  # ...at these ticks
    has_expired: bool = False

    def open(self, may_lack_start: bool) -> None:
        self.earliest_ms = self.line.stamp_ms
        self.read_ms = self.backlog.read_ms
        self.may_lack_start = may_lack_start or self.backlog.began_in_burst and not self.has_opened
        self.has_opened = True

    def publish(self, time_ms: int, is_valid: bool) -> None:
        """It came after the UART was last empty, and as long after the last fix as it says."""
        waited_ms = ms_between(self.earliest_ms, self.read_ms)
        if time_ms != NO_TIME and self.time_ms != NO_TIME:
            passed_ms = ms_between(self.fix_read_ms, self.read_ms) + self.waited_ms
            due_ms = step_ms = (time_ms - self.time_ms) % _HALF_A_DAY_MS
            if step_ms > passed_ms + _PROMPT_MS or (self.period_ms and not self.was_valid):
                due_ms = min(step_ms, self.period_ms)  # a leap may be its clock being set
            waited_ms = min(waited_ms, max(passed_ms - due_ms, 0))
            self.period_ms = step_ms
        self.fix_earliest_ms = self.earliest_ms
        self.fix_read_ms = self.aged_at_ms = self.read_ms
        self.fix_may_lack_start = self.may_lack_start
        self.waited_ms = waited_ms
        self.time_ms = time_ms
        self.was_valid = is_valid
        self.age_ms = max(waited_ms - _PROMPT_MS, 0)
        self.has_expired = False

    def age_at(self, now_ms: int) -> int:
        if self.age_ms == NO_AGE:
            return NO_AGE
        return min(self.age_ms + ms_between(self.aged_at_ms, now_ms), OLDEST_MS)

    def expire(self, now_ms: int) -> bool:
        """True the first time. The age is noted afresh, so that it never wraps to young."""
        is_news = not self.has_expired
        self.age_ms = self.age_at(now_ms)
        self.aged_at_ms = now_ms
        self.has_expired = True
        return is_news
