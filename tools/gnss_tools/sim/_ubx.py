"""UBX frames, and their form as text, in which the simulator handles them: "CFG-RATE,c800"."""

import struct
from itertools import accumulate
from math import cos, radians, sin

from ._nmea import Solution
from ._track import GEOID_M, Point

_SYNC = b"\xb5\x62"
_HEADER_BYTES = 6
_LONGEST_PAYLOAD = 1024
_NAMES = {
    "0107": "NAV-PVT",
    "0135": "NAV-SAT",
    "0241": "RXM-PMREQ",
    "0500": "ACK-NAK",
    "0501": "ACK-ACK",
    "0600": "CFG-PRT",
    "0601": "CFG-MSG",
    "0604": "CFG-RST",
    "0608": "CFG-RATE",
    "0609": "CFG-CFG",
    "0611": "CFG-RXM",
    "0617": "CFG-NMEA",
    "0623": "CFG-NAVX5",
    "0624": "CFG-NAV5",
    "063b": "CFG-PM2",
    "063e": "CFG-GNSS",
    "068a": "CFG-VALSET",
    "0a04": "MON-VER",
    "0b01": "AID-INI",
    "1340": "MGA-INI",
    "1360": "MGA-ACK",
}
_NUMBERS = {name: number for number, name in _NAMES.items()}


def is_frame(body: str) -> bool:
    return body[:4] in ("ACK-", "AID-", "CFG-", "MGA-", "MON-", "NAV-", "RXM-", "UBX-")


def class_and_id(name: str) -> str:
    """In hexadecimal. A message with no name here is called so: "UBX-0a09"."""
    return _NUMBERS.get(name, name.removeprefix("UBX-"))


def frame(body: str) -> bytes:
    name, _, text = body.partition(",")
    payload = bytes.fromhex(text)
    data = bytes.fromhex(class_and_id(name)) + len(payload).to_bytes(2, "little") + payload
    return _SYNC + data + bytes([sum(data) % 256, sum(accumulate(data)) % 256])


def nav_pvt(fix: Solution) -> str:
    point, time = fix.point or Point(0, 0, 0, 0, 0), fix.time
    speed_mm_s, course = point.speed_mps * 1000, radians(point.course_deg)
    status = (3, 1) if fix.quality else (0, 0)
    payload = struct.pack("<4xH5BB8x", *time.timetuple()[:6], 3 * fix.dated)
    payload += struct.pack("<BBxB", *status, sum(satellite.used for satellite in fix.sky))
    place = (point.longitude * 1e7, point.latitude * 1e7)
    heights_mm = ((point.altitude_m + GEOID_M) * 1000, point.altitude_m * 1000)
    velocity = (speed_mm_s * cos(course), speed_mm_s * sin(course), 0, speed_mm_s)
    numbers = (*place, *heights_mm, 1500, 2600, *velocity, point.course_deg * 1e5)
    return "NAV-PVT," + (payload + struct.pack("<11i24x", *map(round, numbers))).hex()


class FrameReader:
    def __init__(self) -> None:
        self._data = bytearray()

    def reset(self) -> None:
        self._data.clear()

    def wants(self, byte: int) -> bool:
        return bool(self._data) or byte == _SYNC[0]

    def take(self, byte: int) -> str | None:
        """The frame that this byte completes, if it is intact."""
        self._data.append(byte)
        data = bytes(self._data)
        length = int.from_bytes(data[4:_HEADER_BYTES], "little")
        if not _SYNC.startswith(data[:2]) or length > _LONGEST_PAYLOAD:
            self.reset()
        elif len(data) == _HEADER_BYTES + length + 2:
            self.reset()
            number = data[2:4].hex()
            body = f"{_NAMES.get(number, 'UBX-' + number)},{data[_HEADER_BYTES:-2].hex()}"
            return body if frame(body) == data else None
        return None
