"""Set a GeoS-5 to 5 Hz, and print each position with its distance from the first."""

import time

from machine import UART

from gnss import Receiver, geo, geos

receiver = Receiver(UART(0, 115200, rxbuf=2048), geos)
receiver.command("rate", 5)
fix = receiver.fix
start = None
while True:
    if receiver.poll() and fix.valid:
        start = start or fix.copy()
        print(fix.lat_text, fix.lon_text, f"{geo.distance(start, fix):.2f} m")
    time.sleep_ms(2)
