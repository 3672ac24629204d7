"""The receiver: a parser on a UART, with a sense of time."""

from ._engine import Parser
from ._port import const, sleep_ms, ticks_add, ticks_diff, ticks_ms

if False:  # types only
    from typing import Any, Callable

    from ._engine import Fix

_CHUNK_BYTES = const(256)
_FIFO_BYTES = const(128)  # the most that a UART's hardware holds beyond what any() counts
_MOST_UNCOUNTED_BYTES = const(4096)  # behind an any() that says 1 however much is waiting
_PROMPT_MS = const(100)  # bytes that waited no longer than this count as fresh
_OLDEST_MS = const(1 << 28)  # three days; ticks_diff turns negative at six
_HALF_A_DAY_MS = const(43_200_000)


class Receiver(Parser):
    """Reads fixes from a UART and sends commands to it. Takes `Parser`'s options too."""

    def __init__(
        self,
        uart: "Any",
        family: "Any" = None,
        on_fix: "Callable[[Fix], object] | None" = None,
        *,
        timeout_ms: int = 3000,
        command_timeout_ms: int = 1000,
        baudrate: "int | None" = None,
        uart_init: "dict | Callable | None" = None,
        **options: "Any",
    ) -> None:
        self.uart = uart
        self.timeout_ms = timeout_ms
        self.command_timeout_ms = command_timeout_ms
        self.baudrate = baudrate
        self.uart_init = uart_init
        self._unfinished_write: "Callable | None" = None  # completes an RTCM frame in flight
        self._sending = False  # a command has the line
        self._buffer = bytearray(_CHUNK_BYTES)
        self._one_byte = bytearray(1)

        # All that is waiting arrived after `_since_ms`, and all but `_backlog` after `_counted_ms`.
        self._since_ms = self._counted_ms = ticks_ms()
        self._backlog = 0
        self._read_ms: "int | None" = None  # when the last bytes were, until their burst is over

        self._sent_ms: "int | None" = None  # the fix, at the earliest
        self._fix_time_ms: "int | None" = None  # by the receiver's clock
        self._was_valid = False
        self._period_ms = 0
        self._has_expired = False

        super().__init__(family, on_fix, **options)
        self._stamp_chunks(self._since_ms, self._since_ms)
        self._callbacks.fix_listeners = (self._date_fix,) + self._callbacks.fix_listeners

    def poll(self, max_bytes: "int | None" = None) -> int:
        """Read all that is waiting, or at most `max_bytes`. Returns the epochs completed."""
        try:
            return self._read_waiting(max_bytes)
        finally:
            self._expire_if_old()

    def wait_fix(
        self, timeout_ms: "int | None" = None, accept: "Callable[[Fix], object] | None" = None
    ) -> "Fix | None":
        """Block for a valid fix, sent after this call, that `accept` takes; or give `None`."""
        called_ms = ticks_ms()
        while True:
            if self.poll() and self.fix.valid and not self._fix_may_lack_start():
                if ticks_diff(self._fix_earliest_ms(), called_ms) > 0:
                    if not accept or accept(self.fix):
                        return self.fix
            waited_ms = ticks_diff(ticks_ms(), called_ms)
            if timeout_ms is not None and waited_ms >= timeout_ms:
                return None
            if timeout_ms is None and waited_ms > _OLDEST_MS:
                called_ms = ticks_ms()
            sleep_ms(1)

    def age_ms(self) -> "int | None":
        """Milliseconds since the fix arrived, or `None` before any fix."""
        then_ms = self.hooks.fix_arrived_ms
        return None if then_ms is None else _ms_between(then_ms, ticks_ms())

    def command(self, name: str, *args: "Any", **fields: "Any") -> "Any":
        """Check and send one of the family's commands; return the reply, where there is one."""
        from ._commands.link import command_steps, finish

        return finish(self, command_steps(self, name, args, fields))

    def send(self, body: "str | bytes") -> None:
        """Send any sentence, adding `$`, the checksum and the line end."""
        from ._commands.link import finish, link_to

        finish(self, link_to(self).send_sentence(body))

    def _read_waiting(self, max_bytes: "int | None") -> int:
        # Free the buffer of the chunk that the callback came from.
        completed = self.feed(b"") if self._callbacks.is_busy else 0
        waiting = self._count_waiting()
        if waiting:
            left = _most_behind(waiting) if max_bytes is None else max_bytes
            completed += self._catch_up(waiting, left)
        elif self._read_ms is not None:
            if self._is_burst_over(_ms_between(self._read_ms, self._since_ms)):
                self._read_ms = None
                completed += self._end_burst()
        return completed

    def _count_waiting(self) -> int:
        now_ms = ticks_ms()
        waiting = self.uart.any()
        if not waiting:
            self._since_ms = self._counted_ms = now_ms
            self._backlog = 0
        elif self._backlog <= 0:
            self._since_ms = self._counted_ms
            self._counted_ms = now_ms
            self._backlog = _most_behind(waiting)
        return waiting

    def _catch_up(self, waiting: int, left: int) -> int:
        completed = 0
        while waiting and left > 0:
            count = self._read_chunk(waiting, left)
            if not count:
                break
            left -= count
            self._backlog -= count
            self._read_ms = ticks_ms()
            self._stamp_chunks(self._since_ms, self._read_ms)
            completed += self.feed(self._buffer, count)
            waiting = self._count_waiting()
        return completed

    def _read_chunk(self, waiting: int, most: int) -> int:
        most = min(most, _CHUNK_BYTES)
        if waiting > 1:  # asking for more than is waiting would block
            return self.uart.readinto(self._buffer, min(waiting, most))
        count = 0
        while self.uart.readinto(self._one_byte, 1):
            self._buffer[count] = self._one_byte[0]
            count += 1
            if count == most or self.uart.any() != 1:
                break
        return count

    def _date_fix(self, fix: "Fix") -> None:
        """It came after the UART was last empty, and as long after the last fix as it says."""
        read_ms = self.hooks.fix_read_ms()
        waited_ms = _ms_between(self._fix_earliest_ms(), read_ms)
        if self._sent_ms is not None and fix.time_ms is not None and self._fix_time_ms is not None:
            passed_ms = _ms_between(self._sent_ms, read_ms)
            step_ms = (fix.time_ms - self._fix_time_ms) % _HALF_A_DAY_MS
            if step_ms <= passed_ms + _PROMPT_MS and (self._was_valid or not self._period_ms):
                due_ms = step_ms
            else:  # a leap may be the receiver's clock being set
                due_ms = min(step_ms, self._period_ms)
            waited_ms = min(waited_ms, max(passed_ms - due_ms, 0))
            self._period_ms = step_ms
        self._fix_time_ms = fix.time_ms
        self._was_valid = fix.valid
        self._sent_ms = ticks_add(read_ms, -waited_ms)
        self.hooks.fix_arrived_ms = ticks_add(read_ms, -max(waited_ms - _PROMPT_MS, 0))
        self._has_expired = False

    def _expire_if_old(self) -> None:
        if self.hooks.fix_arrived_ms is None:
            return
        now_ms = ticks_ms()
        age_ms = _ms_between(self.hooks.fix_arrived_ms, now_ms)
        if age_ms > self.timeout_ms:
            self.hooks.fix_arrived_ms = ticks_add(now_ms, -age_ms)  # never to wrap to young
            if self.fix.valid:
                self.stats._count("stale")
            if not self._has_expired:
                self._blank_fix()
                self._has_expired = True


def _most_behind(waiting: int) -> int:
    """How many bytes may be waiting when any() says so many. An ESP8266's says 1 at most."""
    return _MOST_UNCOUNTED_BYTES if waiting == 1 else waiting + _FIFO_BYTES


def _ms_between(earlier_ms: int, later_ms: int) -> int:
    duration_ms = ticks_diff(later_ms, earlier_ms)
    return duration_ms if 0 <= duration_ms < _OLDEST_MS else _OLDEST_MS
