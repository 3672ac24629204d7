"""Make an NV08C-RTK a base at a surveyed point, and pass its corrections to a radio.

UART 0 goes to the receiver's NMEA port. UART 1 receives from its RTCM port (COM2) and transmits
to the radio.
"""

import time

from machine import UART

from gnss import Receiver, nv08c_rtk, rtcm

# Your antenna's position in ECEF metres. It is text because a 32-bit float would lose decimetres.
X_M, Y_M, Z_M = "4268995.2112", "721584.9731", "4668481.3737"

receiver = Receiver(UART(0, 115200, rxbuf=2048), nv08c_rtk)
receiver.command("port", 2, 115200, "RTCM", force=True)
receiver.command("rtk", mode="base", base_x_m=X_M, base_y_m=Y_M, base_z_m=Z_M)

link = UART(1, 115200, rxbuf=2048)
corrections = rtcm.Forwarder(receiver, uart=link)
chunk = bytearray(128)
while True:
    if count := min(link.any(), len(chunk), corrections.room()):
        corrections.feed(chunk, link.readinto(chunk, count))
    corrections.poll()
    if receiver.poll():
        print(corrections.frames, "frames sent,", corrections.dropped_bytes, "bytes dropped")
    time.sleep_ms(2)
