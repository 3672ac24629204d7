"""Opens the UART for main.py and gnss.board: as gnss_config.py says, or as suits the board."""

import os
import sys
import time

from machine import UART, Pin

if False:  # types only
    from typing import Any

_RXBUF_BYTES = 2048
_LAST_CHANCE_S = 3

# UART_ID, TX_PIN and RX_PIN; None where the port fixes the pins. The first that opens is used.
_WIRINGS = {
    "rp2": ((0, 0, 1),),
    "esp32": ((2, 17, 16), (1, 5, 4)),  # PSRAM takes pins 16 and 17, and the S2 has no UART 2
    "esp8266": ((0, 15, 13),),
    "pyboard": ((1, None, None),),
    "mimxrt": ((1, None, None),),
    "nrf": ((0, None, None),),
}
_FIXED_PINS = {
    ("pyboard", 1): "RX is X10 and TX is X9 on a pyboard 1, Y2 and Y1 on a pyboard D",
    ("mimxrt", 1): "RX is D0 and TX is D1 on a Teensy",
}
# These ports can read only one UART. If it carries the REPL, it is in this slot of os.dupterm.
_REPL_SLOTS = {"esp8266": 1, "nrf": 0}


def read_settings() -> dict:
    try:
        import gnss_config  # type: ignore[import-not-found]
    except ImportError:
        return {}
    return {name: getattr(gnss_config, name) for name in dir(gnss_config)}


def family_in(settings: dict) -> "Any":
    name = settings.get("FAMILY")
    return getattr(__import__("gnss." + name), name) if name else None


def open_uart(settings: dict, baudrate: int) -> "tuple[UART, Any]":
    """For main.py. Boards keep copies of older ones, so this must not change."""
    uart, uart_init, wiring = open_quietly(settings, baudrate)
    print("Listening on", wiring)
    return uart, uart_init


def open_quietly(settings: dict, baudrate: int) -> "tuple[UART, Any, str]":
    """The UART, the `uart_init` with which a Receiver can change its speed, and its pins."""
    board = getattr(sys.implementation, "_machine", "").upper().replace("-", "")
    port = "nrf" if "NRF" in board else sys.platform  # older firmware has the board's name there
    wirings = _WIRINGS.get(port, _WIRINGS["rp2"])
    if "ESP32C" in board and "UART_ID" not in settings:
        wirings = wirings[1:]  # UART 2 is absent, or is the low-power one
    if port in _REPL_SLOTS:
        _take_from_repl(_REPL_SLOTS[port], "UART_ID" in settings)

    for uart_id, tx, rx in wirings:
        uart_id = settings.get("UART_ID", uart_id)
        tx, rx = settings.get("TX_PIN", tx), settings.get("RX_PIN", rx)
        try:
            return _open(port, uart_id, tx, rx, baudrate)
        except (ValueError, TypeError, OSError) as error:
            refusal = error
    needed = "UART_ID, and no pins," if wirings[0][1] is None else "UART_ID, TX_PIN and RX_PIN"
    raise ValueError("%s: set %s in gnss_config.py" % (refusal, needed))


def _open(port: str, uart_id: int, tx: "Any", rx: "Any", baudrate: int) -> tuple:
    options: dict = {} if port == "nrf" else {"rxbuf": _RXBUF_BYTES}
    pins = _FIXED_PINS.get((port, uart_id), "the board's pinout shows its RX and TX")
    if tx is not None:
        options.update(tx=Pin(tx), rx=Pin(rx))
        pins = "RX is pin %s and TX is pin %s" % (rx, tx)
    uart = UART(uart_id, baudrate, **options)
    wiring = "UART %s: %s." % (uart_id, pins)
    if port == "nrf":  # whose init() takes no arguments
        return uart, lambda baudrate: UART(uart_id, baudrate), wiring
    return uart, options, wiring


def _take_from_repl(slot: int, allowed: bool) -> None:
    if not hasattr(os, "dupterm"):
        return
    repl = os.dupterm(None, slot)  # the only way to see what is there
    os.dupterm(repl, slot)
    if not isinstance(repl, UART):
        return
    if not allowed:
        raise ValueError("the REPL has the only UART; UART_ID = 0 in gnss_config.py takes it")
    print("The REPL loses its UART in %d s, unless you press Ctrl-C." % _LAST_CHANCE_S)
    time.sleep(_LAST_CHANCE_S)
    os.dupterm(None, slot)
