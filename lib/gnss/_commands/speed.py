"""Moving both ends of the link to a new speed or stop bits, and back if that fails."""

from .. import CommandError
from .._port import const
from .command import NoReply, Refused
from .link import pause
from .uart import BAUDRATES, baudrate_of, set_speed, shown

if False:  # types only
    from typing import Any

    from .link import Steps

_CHANGE_MS = const(150)  # a receiver takes up to 100 ms to change
_MOST_SENDING_MS = const(600)
_LOOK_MS = const(10)


def move(exchange: "Any", body: "Any") -> "Steps":
    """Send `body`, and follow to the arguments `baud` and `stop_bits`.

    Returns the receiver's echo if there is one, or else its version.
    """
    receiver, values = exchange.receiver, exchange.values
    if not (hasattr(receiver.uart, "init") or callable(receiver.uart_init)):
        raise ValueError("this port has no baud rate to change, or needs uart_init for that")
    baudrate, stop_bits = baudrate_of(receiver), exchange.link.stop_bits
    if "stop_bits" in values:
        stop_bits = stop_bits or shown(receiver.uart, "stop") or 1
    old = (baudrate, stop_bits)
    new = (values.get("baud", baudrate), values.get("stop_bits", stop_bits))
    way_back = [old] if old[0] or not new[0] else [(rate, stop_bits) for rate in BAUDRATES]
    # A port named by its number may or may not be the one in use, and most likely is not.
    # The port is then left out of the values, since an echo may give the current one's number.
    is_ours = values.pop("port", "current") == "current"
    order = [new] + way_back if is_ours else [old, new]
    receiver._sending = True
    try:
        try:
            echo = yield from _announce(exchange, body)
        except Refused:
            is_ours = False
            raise
        finally:
            if is_ours:
                set_speed(receiver, *new)  # even if interrupted, since the other end will move
        setting, version = yield from _search(exchange, order, way_back[0])
    finally:
        receiver._sending = False
    if is_ours and setting != new:
        raise CommandError("did not take; the link is back at its old setting")
    if not (is_ours or echo or setting is new):
        raise CommandError("no reply to %s" % body)
    return echo or version


def _announce(exchange: "Any", body: "str | bytes") -> "Steps":
    """Send the command, and wait until the receiver has had time to obey. Returns any echo."""
    reply, uart = exchange.command.reply, exchange.receiver.uart
    echoes = None
    if reply:
        echoes = yield from exchange.collect(body, (reply,), bool, exchange.is_shown)
    else:
        yield from exchange.send(body)
    for _ in range(_MOST_SENDING_MS // _LOOK_MS):
        if not hasattr(uart, "txdone") or uart.txdone():
            break
        yield from pause(_LOOK_MS)
    yield from pause(_CHANGE_MS)
    yield from exchange.link.drain()
    return echoes[0] if echoes else None


def _search(exchange: "Any", order: list, fallback: tuple) -> "Steps":
    """The first setting at which `version` is answered, and the answer.

    The UART is at `order[0]`.
    """
    receiver, stats = exchange.receiver, exchange.receiver.stats
    probe = type(exchange)(receiver, "version", (), {})
    for at, setting in enumerate(order):
        if at:
            set_speed(receiver, *setting)
        yield from exchange.link.drain()
        sentences, unreadable = stats.sentences, stats.bad_message
        try:
            return setting, (yield from probe.attempts(3 if at == 0 or len(order) == 2 else 1))
        except Refused:
            return setting, None
        except NoReply:
            if stats.sentences != sentences:
                if stats.bad_message != unreadable:  # an odd answer is still an answer
                    return setting, None
                fallback = setting  # at least the fixes get through
    set_speed(receiver, *fallback)
    raise CommandError("no reply at the old or the new setting")
