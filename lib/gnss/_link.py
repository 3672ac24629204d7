"""Getting a sentence onto the wire, whole, without holding up the fixes."""

from . import CommandError, _port

if False:  # types only
    from typing import Any, Generator

    Steps = Generator[None, None, Any]


def frame(body: "str | bytes") -> bytes:
    data = body.encode() if isinstance(body, str) else body
    if not data or not isinstance(data, (bytes, bytearray)):
        raise ValueError("a sentence needs text")
    checksum = 0
    for byte in data:
        if not 32 <= byte < 127 or byte in (36, 42):
            raise ValueError("a sentence is printable ASCII, without $, * or a line end")
        checksum ^= byte
    return b"$" + data + ("*%02X\r\n" % checksum).encode()


def send(receiver: "Any", body: "str | bytes") -> None:
    finish(receiver, sending(receiver, body))


def sending(receiver: "Any", body: "str | bytes") -> "Steps":
    line = frame(body)
    check_idle(receiver)
    yield from writing(receiver, line)
    watch = receiver.family and receiver.family._FAMILY.watch
    if watch:
        watch(receiver, line, len(line))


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


def check_idle(receiver: "Any") -> None:
    if receiver._sending and not getattr(receiver, "_unsent", None):
        raise CommandError("the link is changing speed")


def writing(receiver: "Any", data: bytes) -> "Steps":
    # The queue is the receiver's, so that a command from a callback first ends this one's line.
    receiver._unsent = getattr(receiver, "_unsent", b"") + data
    was_sending, receiver._sending = receiver._sending, True
    patience_ms = receiver.command_timeout_ms
    if receiver._unfinished_write:
        patience_ms += 2200  # the longest RTCM frame at 4800 baud
    try:
        moved_ms = _port.ticks_ms()
        while receiver._unsent:
            if receiver._unfinished_write:
                receiver._unfinished_write()
            count = not receiver._unfinished_write and receiver.uart.write(receiver._unsent)
            if count:
                receiver._unsent = receiver._unsent[count:]
                moved_ms = _port.ticks_ms()
            elif _port.ticks_diff(_port.ticks_ms(), moved_ms) > patience_ms:
                raise CommandError("the UART takes no bytes")
            else:
                yield
    finally:
        receiver._unsent = b""
        receiver._sending = was_sending


def draining(receiver: "Any") -> "Steps":
    for _ in range(32):  # bounded, since a full line never falls silent
        if not receiver.uart.any():
            return
        yield


def pausing(duration_ms: int) -> "Steps":
    started_ms = _port.ticks_ms()
    while _port.ticks_diff(_port.ticks_ms(), started_ms) < duration_ms:
        yield
