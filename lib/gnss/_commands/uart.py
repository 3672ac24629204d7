"""Changing the speed of the board's UART while keeping the rest of its set-up."""

import sys

from .link import link_to

if False:  # types only
    from typing import Any

BAUDRATES = (9600, 115200, 38400, 4800, 57600, 19200, 230400, 460800, 921600)  # likeliest first


def shown(uart: "Any", name: str) -> "int | None":
    """A setting of a `machine.UART`, which tells them only by printing itself."""
    text = repr(uart)
    if text.startswith("UART("):
        for setting in text.rstrip(")").replace(";", ",").split(", "):
            if setting.startswith(name + "=") and setting[len(name) + 1 :].isdigit():
                return int(setting[len(name) + 1 :])
    return None


def baudrate_of(receiver: "Any") -> "int | None":
    uart = receiver.uart
    return receiver.baudrate or getattr(uart, "baudrate", None) or shown(uart, "baudrate")


def set_speed(receiver: "Any", baudrate: "int | None", stop_bits: "int | None" = None) -> None:
    """Move this end of the link only."""
    link = link_to(receiver)
    stop_bits = stop_bits or link.stop_bits
    settings = {"baudrate": baudrate} if baudrate else {}
    if stop_bits:
        settings["stop"] = stop_bits
    if callable(receiver.uart_init):
        uart = receiver.uart_init(**settings)
        if hasattr(uart, "readinto"):
            receiver.uart = uart
    else:
        keywords = {}
        if sys.platform != "esp32":  # which keeps them, and would reinstall its driver for rxbuf
            for name in ("rxbuf", "timeout", "stop"):
                value = shown(receiver.uart, name)
                if value is not None:
                    keywords[name] = value
        keywords.update(receiver.uart_init or {})
        keywords.update(settings)
        receiver.uart.init(**keywords)
    receiver.baudrate = baudrate
    link.stop_bits = stop_bits
    receiver.hooks.resync()
