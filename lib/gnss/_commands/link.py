"""Getting a sentence onto the wire, whole, without holding up the fixes.

Whatever takes time is a generator of steps. Its driver reads the UART at each `yield`.
"""

from .. import CommandError, _port
from .._port import const

if False:  # types only
    from typing import Any, Generator

    Steps = Generator[None, None, Any]

_LONGEST_RTCM_FRAME_MS = const(2200)  # at 4800 baud
_MOST_DRAINING_POLLS = const(32)  # a full line never falls silent


def sentence(body: "str | bytes") -> bytes:
    data = body.encode() if isinstance(body, str) else body
    if not data or not isinstance(data, (bytes, bytearray)):
        raise ValueError("a sentence needs text")
    checksum = 0
    for byte in data:
        checksum ^= byte
    if min(data) < ord(" ") or max(data) > ord("~") or b"$" in data or b"*" in data:
        raise ValueError("a sentence is printable ASCII, without $, * or a line end")
    return b"$" + data + ("*%02X\r\n" % checksum).encode()


def finish(receiver: "Any", steps: "Steps") -> "Any":
    """Drive `steps` to their end, reading all the while."""
    held = None
    try:
        while True:
            try:
                next(steps)
            except StopIteration as end:
                return end.value
            try:
                if not receiver.uart.any():
                    _port.sleep_ms(1)
                receiver.poll()
            except Exception as error:
                held = held or error
            if held and not receiver._sending:  # never stop in mid-sentence or between speeds
                break
    finally:
        steps.close()
        if held:
            raise held


def command_steps(receiver: "Any", name: str, args: tuple, named: dict) -> "Steps":
    if receiver.family is None:
        raise ValueError("commands need a family, as in Receiver(uart, gnss.mtk)")
    return receiver.family.FAMILY.steps(receiver, name, args, named)


def since_ms(ticks_ms: int) -> int:
    return _port.ticks_diff(_port.ticks_ms(), ticks_ms)


def link_to(receiver: "Any") -> "Link":
    receiver._link = getattr(receiver, "_link", None) or Link(receiver)
    return receiver._link


class Link:
    """The sending side of one receiver's UART."""

    def __init__(self, receiver: "Any") -> None:
        self._receiver = receiver
        self._unsent = b""  # shared, so that a command from a callback first ends the line begun
        self.stop_bits: "int | None" = None  # once a command has changed them

    def check_idle(self) -> None:
        if self._receiver._sending and not self._unsent:
            raise CommandError("the link is changing speed")

    def send_sentence(self, body: "str | bytes") -> "Steps":
        """The steps of `Receiver.send`."""
        receiver, line = self._receiver, sentence(body)
        self.check_idle()
        yield from self.write(line)
        if receiver.family:
            receiver.family.FAMILY.show(receiver, line, len(line))

    def write(self, data: bytes) -> "Steps":
        receiver = self._receiver
        self._unsent += data
        was_sending, receiver._sending = receiver._sending, True
        patience_ms = receiver.command_timeout_ms
        if receiver._unfinished_write:
            patience_ms += _LONGEST_RTCM_FRAME_MS
        try:
            moved_ms = _port.ticks_ms()
            while self._unsent:
                if receiver._unfinished_write:
                    receiver._unfinished_write()
                count = not receiver._unfinished_write and receiver.uart.write(self._unsent)
                if count:
                    self._unsent = self._unsent[count:]
                    moved_ms = _port.ticks_ms()
                elif since_ms(moved_ms) > patience_ms:
                    raise CommandError("the UART takes no bytes")
                else:
                    yield
        finally:
            self._unsent = b""
            receiver._sending = was_sending

    def drain(self) -> "Steps":
        """Have what is waiting read."""
        for _ in range(_MOST_DRAINING_POLLS):
            if not self._receiver.uart.any():
                return
            yield


def pause(duration_ms: int) -> "Steps":
    started_ms = _port.ticks_ms()
    while since_ms(started_ms) < duration_ms:
        yield
