"""Prints a line for each fix. Ctrl-C returns to the REPL, where `receiver` is still usable.

To change the wiring, put any of UART_ID, TX_PIN, RX_PIN, BAUDRATE and FAMILY in gnss_config.py.
"""

import sys
import time

from machine import UART, Pin

import gnss

COMPLAIN_AFTER_MS = 3000

uart_id, tx_pin, rx_pin = (2, 17, 16) if sys.platform == "esp32" else (0, 0, 1)
settings: dict = {
    "UART_ID": uart_id,
    "TX_PIN": tx_pin,
    "RX_PIN": rx_pin,
    "BAUDRATE": 115200,
    "FAMILY": None,
}
try:
    import gnss_config  # type: ignore[import-not-found]

    for name in settings:
        settings[name] = getattr(gnss_config, name, settings[name])
except ImportError:
    pass


def open_receiver() -> gnss.Receiver:
    options: dict = {"rxbuf": 2048}
    if settings["TX_PIN"] is not None:  # None on a port whose UART pins are fixed
        options.update(tx=Pin(settings["TX_PIN"]), rx=Pin(settings["RX_PIN"]))
    uart = UART(settings["UART_ID"], settings["BAUDRATE"], **options)
    name = settings["FAMILY"]
    family = getattr(__import__("gnss." + name), name) if name else None
    return gnss.Receiver(uart, family, show, baudrate=settings["BAUDRATE"], uart_init=options)


def show(fix: "gnss.Fix") -> None:
    when = "--:--:--"
    if fix.time_ms is not None:
        minutes = min(fix.time_ms // 60000, 1439)  # a leap second is second 60
        seconds, ms = divmod(fix.time_ms - minutes * 60000, 1000)
        when = "%02d:%02d:%02d.%03d" % (minutes // 60, minutes % 60, seconds, ms)
    if fix.year is not None:
        when = "%d-%02d-%02d %s" % (fix.year, fix.month, fix.day, when)
    if not fix.valid:
        print(when, "no fix yet; satellites in view:", fix.sats_in_view or 0)
        return
    altitude = "" if fix.alt_mm is None else " alt %.1f m" % fix.altitude
    used = "" if fix.sats_used is None else " sats %d" % fix.sats_used
    print(when, "lat", fix.lat_text, "lon", fix.lon_text + altitude + used)


def run(receiver: gnss.Receiver) -> None:
    stats = receiver.stats
    while True:
        bytes_before, sentences_before, epochs_before = stats.bytes, stats.sentences, stats.epochs
        start_ms = time.ticks_ms()
        while time.ticks_diff(time.ticks_ms(), start_ms) < COMPLAIN_AFTER_MS:
            receiver.poll()
            time.sleep_ms(2)
        if stats.bytes == bytes_before:
            print("No bytes: check power, ground, and that the receiver's TX goes to our RX pin.")
        elif stats.sentences == sentences_before:
            print("Only garbage: is the receiver set to NMEA at %d baud?" % settings["BAUDRATE"])
        elif stats.epochs == epochs_before:
            print("Sentences but no epochs: turn on the receiver's GGA or RMC.", stats)


receiver = open_receiver()
try:
    run(receiver)
except KeyboardInterrupt:
    print("Stopped.", receiver.stats)
