"""A stand-in for `machine.UART`, wired to a simulated receiver."""

from functools import partial
from math import ceil
from typing import Any

from ._clock import VirtualClock
from ._simulator import Simulator
from ._wire import Line

Buffer = bytes | bytearray | memoryview


class SimulatedUART:
    """Never blocks. Bytes take their time on the wire, and a full `rxbuf` loses the newest."""

    def __init__(
        self,
        simulator: Simulator,
        baudrate: int | None = None,
        *,
        stop: int = 1,
        rxbuf: int = 4096,
        txbuf: int | None = None,
        max_write: int | None = None,
        idle_ms: float = 1,
    ) -> None:
        self.baudrate = baudrate or simulator.baudrate
        self.stop = stop
        self.parity: int | None = None
        self.rxbuf = rxbuf
        self.txbuf = txbuf
        self.max_write = max_write
        self.idle_ms = idle_ms
        self.written = bytearray()
        self.inits: list[dict[str, Any]] = []
        self.overrun = 0
        self._simulator = simulator
        self._received = bytearray()
        self._sent_by_ms = 0.0

    def __repr__(self) -> str:
        return f"UART(0, baudrate={self.baudrate}, stop={self.stop}, rxbuf={self.rxbuf})"

    def init(self, baudrate: int | None = None, **settings: Any) -> None:
        """Settings that are not named stay as they are, as on an ESP32 or a recent Pico."""
        self._receive()
        self.inits.append(settings if baudrate is None else {"baudrate": baudrate, **settings})
        self.baudrate = baudrate or self.baudrate
        self.stop = settings.get("stop", self.stop)
        self.parity = settings.get("parity", self.parity)
        self.rxbuf = settings.get("rxbuf", self.rxbuf)
        self.txbuf = settings.get("txbuf", self.txbuf)

    def any(self) -> int:
        self._receive()
        if not self._received:
            self._idle()
            return 0
        return len(self._received)

    def read(self, nbytes: int | None = None) -> bytes | None:
        self._receive()
        data = bytes(self._received[:nbytes])
        del self._received[:nbytes]
        return data or None

    def readinto(self, buf: bytearray | memoryview, nbytes: int | None = None) -> int | None:
        data = self.read(len(buf) if nbytes is None else min(nbytes, len(buf)))
        if data is None:
            return None
        buf[: len(data)] = data
        return len(data)

    def write(self, buf: Buffer | str, *span: int) -> int | None:
        """As on MicroPython, `span` is a length, or an offset and a length."""
        data = buf.encode() if isinstance(buf, str) else bytes(buf)
        if span:
            data = data[span[0] if len(span) == 2 else 0 :][: span[-1]]
        line = self._line()
        accepted = data[: self.max_write]
        if self.txbuf is not None:
            accepted = accepted[: max(0, self.txbuf - ceil(self._backlog_ms() / line.byte_ms))]
        if data and not accepted:
            self._idle()
            return None
        self.written += accepted
        for piece in accepted.splitlines(keepends=True):
            backlog_ms = self._backlog_ms() + len(piece) * line.byte_ms
            self._sent_by_ms = self._simulator._now_ms + backlog_ms
            self._simulator._at(self._sent_by_ms, partial(self._deliver, piece, line))
        return len(accepted)

    def txdone(self) -> bool:
        if self._backlog_ms():
            self._idle()
            return False
        return True

    def flush(self) -> None:
        while backlog_ms := self._backlog_ms():
            self._simulator.clock.sleep_ms(backlog_ms + 0.001)

    def _line(self) -> Line:
        return Line(self.baudrate, self.stop, self.parity)

    def _backlog_ms(self) -> float:
        self._simulator._catch_up()
        return max(0, self._sent_by_ms - self._simulator._now_ms)

    def _deliver(self, data: bytes, line: Line) -> None:
        # If the port was changed while these bytes were going out, nobody can read them.
        self._simulator._input(data, {line} & {self._line()})

    def _receive(self) -> None:
        data = self._simulator._output(self._line())
        room = max(0, self.rxbuf - len(self._received))
        self._received += data[:room]
        self.overrun += len(data[room:])

    def _idle(self) -> None:
        """Let virtual time pass, or a loop that waits on this port would never end."""
        if isinstance(self._simulator.clock, VirtualClock):
            self._simulator.clock.sleep_ms(self.idle_ms)
