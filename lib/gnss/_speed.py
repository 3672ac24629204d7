"""Moving both ends of the link to a new speed or stop bits, and back if that fails.

Replies are known here by their text, so that the decoder need not be in RAM as well.
"""

from . import CommandError, _port
from ._link import check_idle, draining, frame, pausing, writing
from ._uart import set_speed, shown

if False:  # types only
    from typing import Any, Generator

    Steps = Generator[None, None, Any]

_USUAL_BAUDRATES = (115200, 9600, 4800, 38400, 57600, 19200, 230400, 460800, 921600)


def run(receiver: "Any", plan: dict) -> "Steps":
    """Returns the line that confirms the move."""
    check_idle(receiver)
    values, (_, body, expected) = plan["values"], plan["steps"][0]
    uart = receiver.uart
    baudrate = receiver.baudrate or getattr(uart, "baudrate", None) or shown(uart, "baudrate")
    stop_bits = getattr(receiver, "_stop_bits", None)
    if "stop_bits" in values:
        stop_bits = stop_bits or shown(uart, "stop") or 1
    old = (baudrate, stop_bits)
    new = (values.get("baud", baudrate), values.get("stop_bits", stop_bits))
    way_back = [old] if old[0] or not new[0] else [(rate, stop_bits) for rate in _USUAL_BAUDRATES]
    # A port named by its number may or may not be the one in use, and most likely is not.
    is_ours = values.get("port", "current") == "current"
    order = [new] + way_back if is_ours else [old, new]
    receiver._sending = True
    try:
        try:
            if expected:  # the command comes back, perhaps with the port's own number
                address, _port_number, settings = body.split(",", 2)
                echo = yield from _asking(receiver, body, address, "," + settings)
            else:
                echo = yield from writing(receiver, frame(body))
            yield from _settling(receiver)
        finally:
            if is_ours:
                set_speed(receiver, *new)  # even if interrupted, since the other end will move
        setting, version = yield from _search(receiver, plan["probe"], order, way_back[0])
    finally:
        receiver._sending = False
    if not version:
        problem = "no reply at the old or the new setting"
    elif is_ours and setting != new:
        problem = "did not take; the link is back at its old setting"
    elif is_ours or echo or setting is new:
        return echo or version
    else:
        problem = "no reply to " + body
    raise CommandError(plan["name"] + ": " + problem)


def _asking(receiver: "Any", body: str, start: str, part: str = "") -> "Steps":
    """Send a sentence. Returns the first line that starts so and has that part, or None."""
    lines: list = []

    def catch(line: bytearray, length: int) -> bool:
        text = bytes(line[:length])
        if lines or text.find((start + ",").encode()) != 1 or part.encode() not in text:
            return False
        lines.append(text)
        return True

    yield from draining(receiver)  # what was said before is no reply
    receiver._catch = catch
    try:
        yield from writing(receiver, frame(body))
        started_ms = _port.ticks_ms()
        while not lines:
            if _port.ticks_diff(_port.ticks_ms(), started_ms) > receiver.command_timeout_ms:
                yield from draining(receiver)  # a slow callback may have held it up
                break
            yield
    finally:
        receiver._catch = None
    return lines[0] if lines else None


def _settling(receiver: "Any") -> "Steps":
    for _ in range(60):
        if not hasattr(receiver.uart, "txdone") or receiver.uart.txdone():
            break
        yield from pausing(10)
    yield from pausing(150)  # a receiver takes up to 100 ms to change
    yield from draining(receiver)


def _search(receiver: "Any", probe: tuple, order: list, fallback: tuple) -> "Steps":
    """The first setting that brings an answer, and the answer. The UART is at `order[0]`."""
    for at, setting in enumerate(order):
        if at:
            set_speed(receiver, *setting)
        yield from draining(receiver)
        sentences = receiver.stats.sentences
        for _ in range(3 if at == 0 or len(order) == 2 else 1):
            version = yield from _asking(receiver, *probe)
            if version:
                return setting, version
        if receiver.stats.sentences != sentences:
            fallback = setting  # no answer, but at least the fixes get through
    set_speed(receiver, *fallback)
    return fallback, None
