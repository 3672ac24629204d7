"""Make an NV08C-RTK a base at a surveyed point, and publish its corrections on an NTRIP caster.

Join the network first, and put HOST, PORT, MOUNTPOINT, USER and PASSWORD in ntrip_config.py.
UART 0 goes to the receiver's port 1, and UART 1 to its port 2, which gives the corrections.
"""

import asyncio

from machine import UART
from ntrip_config import HOST, MOUNTPOINT, PASSWORD, PORT, USER

from gnss import ntrip, nv08c_rtk
from gnss.board import connect

# Your antenna's position in ECEF metres. It is text because a 32-bit float would lose decimetres.
X_M, Y_M, Z_M = "4268995.2112", "721584.9731", "4668481.3737"

receiver = connect(nv08c_rtk, baudrate=115200)
receiver.command("port", 2, 115200, "RTCM", force=True)
receiver.command("rtk", mode="base", base_x_m=X_M, base_y_m=Y_M, base_z_m=Z_M)
receiver.unload()

uploader = ntrip.Uploader(HOST, MOUNTPOINT, USER, PASSWORD, PORT, on_error=print)
asyncio.run(uploader.run(UART(1, 115200, rxbuf=2048)))
