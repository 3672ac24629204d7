"""Set a GeoS-5 to 5 Hz and print each position, leaving time for other tasks."""

import asyncio

from machine import UART

from gnss import Receiver, aio, geos


async def track(reader: aio.Reader) -> None:
    await reader.command("rate", 5)
    await reader.valid_fix(timeout_ms=120_000)
    async for fix in reader:
        print(f"{fix.lat_text} {fix.lon_text}" if fix.valid else "no fix")


async def main() -> None:
    reader = aio.Reader(Receiver(UART(0, 115200, rxbuf=2048), geos))
    await asyncio.gather(reader.run(), track(reader))


asyncio.run(main())
