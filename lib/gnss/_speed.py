"""Moving both ends of the link to a new speed or stop bits, and back if that fails."""

from ._link import draining, pausing
from ._uart import set_speed, shown

if False:  # types only
    from typing import Any, Generator

    from ._exchange import Exchange

    Steps = Generator[None, None, Any]

_USUAL_BAUDRATES = (115200, 9600, 4800, 38400, 57600, 19200, 230400, 460800, 921600)


def move(exchange: "Exchange", body: str, expected: "list[str]") -> "Steps":
    receiver, values = exchange.receiver, exchange.plan["values"]
    if exchange.plan["dangerous"]:  # the port may stop speaking NMEA: nothing to follow
        return (yield from exchange.ask(body, expected))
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
            reply = yield from exchange.ask(body, expected)
            yield from _settling(receiver)
        finally:
            if is_ours and not exchange.refused:
                set_speed(receiver, *new)  # even if interrupted, since the other end will move
        if exchange.refused:
            return None
        setting, version = yield from _search(exchange, order, way_back[0])
    finally:
        receiver._sending = False
    if not version:
        exchange.problem = "no reply at the old or the new setting"
    elif setting == new and (is_ours or setting is new):
        exchange.problem = ""
    elif is_ours:
        exchange.problem = "did not take; the link is back at its old setting"
    return reply or version


def _settling(receiver: "Any") -> "Steps":
    for _ in range(60):
        if not hasattr(receiver.uart, "txdone") or receiver.uart.txdone():
            break
        yield from pausing(10)
    yield from pausing(150)  # a receiver takes up to 100 ms to change
    yield from draining(receiver)


def _search(exchange: "Exchange", order: list, fallback: tuple) -> "Steps":
    """The first setting that brings an answer, and the answer. The UART is at `order[0]`."""
    receiver = exchange.receiver
    for at, setting in enumerate(order):
        if at:
            set_speed(receiver, *setting)
        yield from draining(receiver)
        sentences = receiver.stats.sentences
        version = yield from exchange.probe(3 if at == 0 or len(order) == 2 else 1)
        if version:
            return setting, version
        if receiver.stats.sentences != sentences:
            fallback = setting  # no answer, but at least the fixes get through
    set_speed(receiver, *fallback)
    return fallback, None
