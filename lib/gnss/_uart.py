"""Changing the speed of the board's UART while keeping the rest of its set-up."""

import sys

if False:  # types only
    from typing import Any


def shown(uart: "Any", name: str) -> "int | None":
    """A setting of a `machine.UART`, which tells them only by printing itself."""
    text = repr(uart)
    if text.startswith("UART("):
        for setting in text.rstrip(")").replace(";", ",").split(", "):
            if setting.startswith(name + "=") and setting[len(name) + 1 :].isdigit():
                return int(setting[len(name) + 1 :])
    return None


def set_speed(receiver: "Any", baudrate: "int | None", stop_bits: "int | None" = None) -> None:
    """Move this end of the link only."""
    stop_bits = stop_bits or getattr(receiver, "_stop_bits", None)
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
    receiver._stop_bits = stop_bits
    receiver._resync()
