"""Feed an NV08C-RTK from an NTRIP caster, and print each position with its quality.

Join the network first, and put HOST, PORT, MOUNTPOINT, USER and PASSWORD in ntrip_config.py.
UART 0 goes to the receiver's NMEA port, and UART 1 to its RTCM port.
"""

import asyncio
import binascii
import time

from machine import UART
from ntrip_config import HOST, MOUNTPOINT, PASSWORD, PORT, USER

from gnss import Receiver, aio, nv08c_rtk, rtcm

receiver = Receiver(UART(0, 115200, rxbuf=2048), nv08c_rtk)
corrections = rtcm.Forwarder(receiver, uart=UART(1, 115200))


async def download() -> None:
    incoming, outgoing = await asyncio.open_connection(HOST, PORT)
    try:
        login = binascii.b2a_base64(f"{USER}:{PASSWORD}".encode()).decode().replace("\n", "")
        request = f"GET /{MOUNTPOINT} HTTP/1.0\r\nUser-Agent: NTRIP gnss\r\n"
        outgoing.write(f"{request}Authorization: Basic {login}\r\n\r\n".encode())
        await outgoing.drain()
        status = await asyncio.wait_for(incoming.readline(), 10)
        if b" 200 " not in status or status.startswith(b"SOURCETABLE"):
            raise OSError(f"the caster refused: {status}")
        reported_s = 0
        while True:
            if abs(time.time() - reported_s) >= 10 and (gga := corrections.gga()):
                reported_s = time.time()
                outgoing.write(gga)  # a network of bases needs to know where the rover is
                await outgoing.drain()
            while corrections.room() < 256:
                await asyncio.sleep(0.01)
            data = await asyncio.wait_for(incoming.read(256), 30)
            if not data:
                raise OSError("the caster hung up")
            corrections.feed(data)
    finally:
        outgoing.close()
        await outgoing.wait_closed()


async def stay_connected(reader: aio.Reader) -> None:
    await reader.command("rtk", mode="rover")
    while True:
        await reader.valid_fix()
        try:
            await download()
        except (OSError, asyncio.TimeoutError) as error:
            print("no corrections:", repr(error))
        await asyncio.sleep(2)


async def forward() -> None:
    while True:
        corrections.poll()
        await asyncio.sleep(0.005)


async def show(reader: aio.Reader) -> None:
    async for fix in reader:
        print(fix.lat_text, fix.lon_text, {4: "fixed", 5: "float"}.get(fix.quality, "no RTK"))


async def main() -> None:
    reader = aio.Reader(receiver)
    await asyncio.gather(reader.run(), stay_connected(reader), forward(), show(reader))


asyncio.run(main())
