"""What every simulated receiver does: keep time, send epochs, take commands, misbehave."""

import heapq
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Sequence
from datetime import datetime, timezone
from itertools import count
from typing import Any

from ._clock import Clock, VirtualClock
from ._commands import CommandReader, Rejected
from ._navigator import Navigator
from ._nmea import TALKERS, Solution, frame
from ._track import Track
from ._wire import Line, Wire

DEFAULT_START = datetime(2024, 5, 30, 12, tzinfo=timezone.utc)
_OUTPUT_DELAY_MS = 10  # from an epoch to its first byte
_REPLY_DELAY_MS = 2
_BOOT_MS = 300

Action = Callable[[], None]


class Simulator(ABC):
    """A receiver. Its times are milliseconds since it was made."""

    _BAUDRATES: Sequence[int]
    _RATES_HZ: Sequence[float] = (1, 2, 5, 10)

    rate_hz: float

    def __init__(
        self,
        *,
        clock: Clock | None = None,
        start: datetime = DEFAULT_START,
        track: Track | None = None,
        rate_hz: float | None = None,
        baudrate: int | None = None,
    ) -> None:
        self.clock = clock or VirtualClock()
        self.track = track or Track()
        self.start = start.astimezone(timezone.utc) if start.tzinfo else start
        self.start = self.start.replace(tzinfo=timezone.utc)

        self.signal = True
        self.connected = True
        self.antenna = "ok"
        self.reply_delay_ms = 0.0
        self.asleep = False
        self.commands: list[str] = []
        self.rejected: list[str] = []
        self.restarts: list[str] = []
        self.aided: dict[str, Any] = {}

        self._factory_settings()
        if rate_hz is not None:
            self.rate_hz = _chosen("the rate in Hz", rate_hz, self._RATES_HZ)
        if baudrate is not None:
            self.baudrate = int(_chosen("the baud rate", baudrate, self._BAUDRATES))

        self._wire = Wire()
        self._reader = CommandReader()
        self._navigator = Navigator(self.start, self.track)
        self._origin_ms = self.clock.now_ms()
        self._now_ms = 0.0
        self._busy_until_ms = 0.0
        self._events: list[tuple[float, int, Action]] = []
        self._event_order = count()
        self._epoch_count = 0
        self._recording: bytearray | None = None
        self._after_reply: list[tuple[float, Action]] = []
        self._replies_to_drop = 0
        self._commands_to_ignore: list[str] = []
        self._solution: Solution | None = None
        self._at(1, self._greet)
        if isinstance(self.clock, VirtualClock):
            self.clock._followers.append(self._catch_up)

    def stream(self, epochs: int) -> bytes:
        """All that it sends until so many more epochs have passed, however slow its port."""
        if not isinstance(self.clock, VirtualClock):
            raise ValueError("stream() needs a VirtualClock")
        recording = self._recording = bytearray(self._wire.drain())
        last = self._epoch_count + epochs
        while self._epoch_count < last:
            self.clock.sleep_ms(self._next_epoch_ms() + _OUTPUT_DELAY_MS - self._now_ms)
        self._recording = None
        return bytes(recording)

    def obey(self, body: str) -> list[str]:
        """Act on a command at once, past the wire and the faults, and return the replies."""
        self._catch_up()
        replies, actions = self._execute(body)
        for _, action in actions:
            action()
        return replies

    def inject(self, message: str | bytes) -> None:
        """Send a sentence, given its body, or raw bytes."""
        self._catch_up()
        self._transmit(frame(message) if isinstance(message, str) else message)

    def drop_replies(self, n: int = 1) -> None:
        """Obey, but do not answer, the next n commands that have an answer."""
        self._replies_to_drop = n

    def ignore_commands(self, n: int = 1, containing: str = "") -> None:
        """Neither obey nor answer the next n commands that contain this text."""
        self._commands_to_ignore = [containing] * n

    def power_cycle(self) -> None:
        """Switch off and on, with no backup battery: unsaved settings are lost."""
        self._catch_up()
        self._stored_settings()
        self._restart("cold")

    # What a family fills in.

    def _factory_settings(self) -> None:
        self.baudrate = 115200
        self.stop_bits = 1
        self.protocol = "nmea"
        self.rate_hz = 1
        self.systems = {"GPS"}
        self.elevation_mask_deg = 5
        self.sentences: dict[str, int] = {}
        self.duty_s: tuple[float, float] | None = None  # awake for so long in every so long

    def _stored_settings(self) -> None:
        self._factory_settings()

    @abstractmethod
    def _write(self, name: str, fix: Solution) -> list[str]:
        """The bodies of the sentences of this name."""

    @abstractmethod
    def _command(self, address: str, fields: list[str]) -> list[str]:
        """Obey and return the replies, or raise Rejected having changed nothing."""

    def _refusal(self, address: str) -> list[str]:
        return []

    def _usual_delay_ms(self, replies: list[str]) -> float:
        return 0

    def _greeting(self) -> list[str]:
        return []

    def _checksums_on(self) -> bool:
        return True

    def _thresholds(self) -> tuple[dict[str, int], int]:
        """The least elevation for each system, and the least SNR, of a satellite in use."""
        return dict.fromkeys(TALKERS, self.elevation_mask_deg), 0

    def _solve(self, epoch_ms: int) -> Solution:
        heard = self.signal and self.antenna == "ok"
        return self._navigator.solve(epoch_ms, heard, self.systems, *self._thresholds())

    def _due(self, epoch_ms: int) -> list[str]:
        index = epoch_ms // self._period_ms()
        return [name for name, every in self.sentences.items() if index % every == 0]

    # Time.

    def _period_ms(self) -> int:
        return round(1000 / self.rate_hz)

    def _next_epoch_ms(self) -> int:
        period_ms = self._period_ms()
        return int((self._now_ms - _OUTPUT_DELAY_MS) // period_ms + 1) * period_ms

    def _at(self, time_ms: float, action: Action) -> None:
        heapq.heappush(self._events, (time_ms, next(self._event_order), action))

    def _after(self, delay_ms: float, action: Action) -> None:
        """Do something later, unless the receiver restarts first."""
        restarts = len(self.restarts)
        self._at(
            self._now_ms + delay_ms, lambda: action() if restarts == len(self.restarts) else None
        )

    def _catch_up(self) -> None:
        until_ms = round(self.clock.now_ms() - self._origin_ms, 6)
        while True:
            epoch_ms = self._next_epoch_ms()
            burst_ms = epoch_ms + _OUTPUT_DELAY_MS
            if self._events and self._events[0][0] < burst_ms and self._events[0][0] <= until_ms:
                self._now_ms, _, action = heapq.heappop(self._events)
                action()
            elif burst_ms <= until_ms:
                self._now_ms = burst_ms
                self._epoch_count += 1
                if not (self.asleep or self._is_dozing()) and self._now_ms >= self._busy_until_ms:
                    self._send_epoch(epoch_ms)
            else:
                self._now_ms = until_ms
                return

    def _is_dozing(self) -> bool:
        return bool(self.duty_s and self._now_ms / 1000 % self.duty_s[1] >= self.duty_s[0])

    def _aid(self, **known: Any) -> None:
        self.aided |= known
        if {"latitude", "time"} <= self.aided.keys():
            self._navigator.aid(self._now_ms)

    def _restart(self, kind: str, greet: bool = True) -> None:
        self.restarts.append(kind)
        self.asleep = False
        self._solution = None
        self._wire.cut(self._now_ms)
        self._reader.reset()
        self._navigator.restart(kind, self._now_ms)
        self._busy_until_ms = self._now_ms + _BOOT_MS
        if greet:
            self._after(_BOOT_MS, self._greet)

    # Output.

    def _line(self) -> Line:
        return Line(self.baudrate, self.stop_bits)

    def _set_line(self, baudrate: int, stop_bits: int) -> None:
        if (baudrate, stop_bits) != self._line()[:2]:
            self._wire.cut(self._now_ms)
        self.baudrate, self.stop_bits = baudrate, stop_bits

    def _constellations(self) -> list[str]:
        return [system for system in TALKERS if system in self.systems]

    def _talker(self) -> str:
        systems = self._constellations()
        return TALKERS[systems[0]] if len(systems) == 1 else "GN"

    def _latest(self) -> Solution:
        return self._solution or self._solve(int(self._now_ms // 1000) * 1000)

    def _greet(self) -> None:
        self._say(self._greeting())

    def _send_epoch(self, epoch_ms: int) -> None:
        self._solution = self._solve(epoch_ms)
        for name in self._due(epoch_ms):
            # A port too slow for the load loses sentences; it does not fall ever further behind.
            if self._wire.idle_from_ms < self._now_ms + self._period_ms():
                self._say(self._write(name, self._solution))

    def _say(self, bodies: list[str]) -> None:
        if self.protocol == "nmea":
            for body in bodies:
                self._transmit(frame(body) if self._checksums_on() else f"${body}\r\n".encode())

    def _transmit(self, data: bytes) -> None:
        if not self.connected:
            return
        if self._recording is None:
            self._wire.send(data, self._line(), self._now_ms)
        else:
            self._recording += data

    def _output(self, reader: Line) -> bytes:
        """What a host's port with these settings has read since it last asked."""
        self._catch_up()
        return self._wire.take(reader, self._now_ms)

    # Input.

    def _input(self, data: bytes, sent_with: Collection[Line]) -> None:
        """Bytes arrive. They are legible if the receiver's settings are among `sent_with`."""
        for byte in data if self.connected else b"":
            if self._now_ms >= self._busy_until_ms:
                self._hear(byte if self._line() in sent_with else None)

    def _hear(self, byte: int | None) -> None:
        """Take one byte, or None for one that could not be read."""
        if byte is None or self.protocol != "nmea":
            self._reader.reset()
        elif body := self._reader.take(byte, self._checksums_on()):
            self._answer(body)

    def _answer(self, body: str) -> None:
        if self._commands_to_ignore and self._commands_to_ignore[-1] in body:
            self._commands_to_ignore.pop()
            self.commands.append(body)
            return
        replies, actions = self._execute(body)
        if replies and self._replies_to_drop:
            self._replies_to_drop -= 1
            replies = []

        def reply() -> None:
            self._say(replies)
            for delay_ms, action in actions:
                self._after(max(0, self._wire.idle_from_ms - self._now_ms) + delay_ms, action)

        self._after(_REPLY_DELAY_MS + (self.reply_delay_ms or self._usual_delay_ms(replies)), reply)

    def _once_replied(self, action: Action, delay_ms: float = 0) -> None:
        """Do something after the replies to the command in hand have left the wire."""
        self._after_reply.append((delay_ms, action))

    def _execute(self, body: str) -> tuple[list[str], list[tuple[float, Action]]]:
        self.commands.append(body)
        address, *fields = body.split(",")
        self._after_reply = []
        try:
            return self._command(address, fields), self._after_reply
        except Rejected:
            self.rejected.append(body)
            return self._refusal(address), []


def _chosen(what: str, value: float, allowed: Sequence[float]) -> float:
    if value not in allowed:
        if isinstance(allowed, range):
            raise ValueError(f"{what} must be from {allowed[0]} to {allowed[-1]}")
        raise ValueError(f"{what} must be {' or '.join(map(str, allowed))}")
    return value
