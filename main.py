"""Prints a line for each fix. Ctrl-C returns to the REPL, where `receiver` is still usable.

It needs no settings. To choose your own, put any of UART_ID, TX_PIN, RX_PIN, BAUDRATE and FAMILY
in gnss_config.py.
"""

import time

import gnss
from gnss._board import family_in, open_uart, read_settings
from gnss.detect import diagnose, find_baudrate

if False:  # types only
    from typing import Any

FIRST_BAUDRATE = 115200  # without a BAUDRATE setting, the other usual speeds are tried next

settings = read_settings()


def open_receiver() -> gnss.Receiver:
    baudrate = settings.get("BAUDRATE") or FIRST_BAUDRATE
    uart, uart_init = open_uart(settings, baudrate)
    return gnss.Receiver(uart, family_in(settings), show, baudrate=baudrate, uart_init=uart_init)


def show(fix: "Any") -> None:
    when = "--:--:--"
    if fix.time_ms is not None:
        when = "%02d:%02d:%02d.%03d" % (fix.hour, fix.minute, fix.second, fix.time_ms % 1000)
    if fix.year is not None:
        when = "%d-%02d-%02d %s" % (fix.year, fix.month, fix.day, when)
    if not fix.valid:
        print(when, "no fix yet; satellites in view:", fix.sats_in_view or 0)
        return
    altitude = "" if fix.alt_mm is None else " alt %.1f m" % fix.altitude
    used = "" if fix.sats_used is None else " sats %d" % fix.sats_used
    print(when, "lat", fix.lat_text, "lon", fix.lon_text + altitude + used)


def run(receiver: gnss.Receiver) -> None:
    searching = may_search = not settings.get("BAUDRATE")
    while True:
        if searching and find_baudrate(receiver):
            print("Found a receiver at %s baud." % receiver.baudrate)
            searching = False
        diagnosis = diagnose(receiver, 1500 if searching else 3000)
        if diagnosis.cause != "ok":
            print(diagnosis.advice)
        searching |= may_search and diagnosis.cause == "wrong_speed"
        while receiver.fix.valid:
            receiver.poll()
            time.sleep_ms(2)


receiver = open_receiver()
try:
    run(receiver)
except KeyboardInterrupt:
    print("Stopped.", receiver.stats)
