"""One direction of a serial line: bytes take time, and both ends must agree on their shape."""

from collections import deque
from random import Random
from typing import NamedTuple

_MOST_NOISE_PER_BYTE = 4


class Line(NamedTuple):
    baudrate: int
    stop_bits: int
    parity: int | None = None  # 1 is odd, as for machine.UART

    @property
    def byte_ms(self) -> float:
        return (9 + self.stop_bits + (self.parity is not None)) * 1000 / self.baudrate


class _Run(NamedTuple):
    start_ms: float
    data: bytes
    line: Line

    def sent_by(self, time_ms: float) -> int:
        count = int((time_ms - self.start_ms) / self.line.byte_ms + 1e-6)
        return max(0, min(count, len(self.data)))


class Wire:
    """Bytes on their way from a receiver to its host."""

    def __init__(self) -> None:
        self.idle_from_ms = 0.0
        self._runs: deque[_Run] = deque()
        self._noise = Random(0)

    def send(self, data: bytes, line: Line, now_ms: float) -> None:
        start_ms = max(now_ms, self.idle_from_ms)
        self._runs.append(_Run(start_ms, data, line))
        self.idle_from_ms = start_ms + len(data) * line.byte_ms

    def cut(self, now_ms: float) -> None:
        """Lose whatever has not been sent yet."""
        self._runs = deque(
            run._replace(data=run.data[: run.sent_by(now_ms)])
            for run in self._runs
            if run.start_ms < now_ms
        )
        self.idle_from_ms = min(self.idle_from_ms, now_ms)

    def take(self, reader: Line, now_ms: float) -> bytes:
        """What a port with these settings has read since the last call."""
        arrived = b""
        while self._runs:
            run = self._runs[0]
            count = run.sent_by(now_ms)
            # A board's UART keeps a byte whose parity bit it takes for a missing stop bit.
            is_legible = reader in (run.line, run.line._replace(parity=None))
            arrived += run.data[:count] if is_legible else self._garbage(count, run, reader)
            if count < len(run.data):
                start_ms = run.start_ms + count * run.line.byte_ms
                self._runs[0] = _Run(start_ms, run.data[count:], run.line)
                break
            self._runs.popleft()
        return arrived

    def drain(self) -> bytes:
        """Everything that is on its way, at once and intact."""
        data = b"".join(run.data for run in self._runs)
        self._runs.clear()
        self.idle_from_ms = 0.0
        return data

    def _garbage(self, count: int, run: _Run, reader: Line) -> bytes:
        # A slower port sees fewer bytes than were sent, and a faster one more.
        ratio = min(reader.baudrate / run.line.baudrate, _MOST_NOISE_PER_BYTE)
        return self._noise.randbytes(int(count * ratio + self._noise.random()))
