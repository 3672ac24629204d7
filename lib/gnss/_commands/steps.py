"""Where a `Receiver` starts a command, and the blocking driver of its steps."""

from .. import CommandError, _port
from .._link import Link

if False:  # types only
    from typing import Any

    from .. import Receiver
    from .._link import Steps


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


def finish(receiver: "Receiver", steps: "Steps") -> "Any":
    """Drive `steps` to their end, reading all the while."""
    link, held = receiver.hooks.part(Link), None
    try:
        while not held or link.is_busy():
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
    finally:
        steps.close()
        if held:
            raise held


def command_steps(receiver: "Receiver", name: str, args: tuple, named: dict) -> "Steps":
    if receiver.family is None:
        raise ValueError("commands need a family, as in Receiver(uart, gnss.mtk)")
    return receiver.family.FAMILY.steps(receiver, name, args, named)


def send_steps(receiver: "Receiver", body: "str | bytes") -> "Steps":
    line, link = sentence(body), idle_link(receiver)
    link.owe(line[1:-5].decode(), "", receiver.command_timeout_ms)  # it may well be answered
    yield from link.write(line)
    if receiver.family:
        receiver.family.FAMILY.show(receiver, line, len(line))
    yield from link.flush(len(line))


def idle_link(receiver: "Receiver") -> Link:
    link = receiver.hooks.part(Link)
    if link.is_moving:
        raise CommandError("the link is changing speed")
    return link
