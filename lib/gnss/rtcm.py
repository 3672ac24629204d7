"""Forwards RTCM 3 corrections to a receiver, in whole frames and a little at a time."""

from array import array

from ._link import Link
from ._port import const

if False:  # types only
    from typing import Any

    from . import Receiver

_PREAMBLE = const(0xD3)
_HEADER_BYTES = const(3)  # preamble, six zero bits, ten bits of length
_CRC_BYTES = const(3)
_LONGEST_FRAME = const(1029)
_CRC24Q_POLYNOMIAL = const(0x1864CFB)
_CHECK_BYTES = const(256)  # the most that one poll examines
_WRITE_BYTES = const(128)  # the most that one poll writes: it fits an idle port's buffer
_GGA_BYTES = const(160)
_GGA_QUALITY_FIELD = const(6)
_COUNTER_MASK = const(0x3FFFFFFF)  # counters stay small integers
_A = const(0x41)
_G = const(0x47)


def _crc_of_byte(byte: int) -> int:
    crc = byte << 16
    for _ in range(8):
        crc <<= 1
        if crc >> 24:
            crc ^= _CRC24Q_POLYNOMIAL
    return crc


_CRC_TABLE = array("I", [_crc_of_byte(byte) for byte in range(256)])


class Forwarder:
    """Queues bytes from any source, and writes the intact frames among them to the receiver.

    `uart` names another port to write to, for a receiver that takes corrections on its second.
    """

    def __init__(self, receiver: "Receiver", uart: "Any" = None, buffer_size: int = 2048) -> None:
        if buffer_size < _LONGEST_FRAME:
            raise ValueError("buffer_size must be at least 1029, the longest frame")
        self.frames = 0
        self.dropped_bytes = 0
        self._receiver = receiver
        is_shared = uart is None or uart is receiver.uart
        self._link = receiver.hooks.part(Link) if is_shared else Link(receiver, uart)
        self._ring = bytearray(buffer_size)
        self._head = 0
        self._queued = 0
        self._checked = 0  # bytes of the frame at the head that are in _crc
        self._crc = 0
        self._unsent = 0  # bytes of the frame at the head, once it is known to be intact
        self._gga = bytearray(_GGA_BYTES)
        self._gga_length = 0
        self._bound_write = self._write  # binding a method allocates, so do it once
        receiver.hooks.listen(self._keep_gga, True)

    def room(self) -> int:
        """How many bytes `feed` can take now."""
        return len(self._ring) - self._queued

    def feed(self, buf: "bytes | bytearray | memoryview", n: "int | None" = -1) -> None:
        """Queue `n` bytes (default all), cut anywhere. Those beyond `room()` are dropped."""
        if not n:  # None is what an idle stream's readinto() gives
            return
        if n < 0 or n > len(buf):
            n = len(buf)
        taken = min(n, self.room())
        ring = self._ring
        size = len(ring)
        tail = self._head + self._queued
        for index in range(taken):
            ring[(tail + index) % size] = buf[index]
        self._queued += taken
        self.dropped_bytes = (self.dropped_bytes + n - taken) & _COUNTER_MASK

    def poll(self) -> None:
        """Check and write a bounded part of the queue."""
        if not self._unsent:
            self._find_frame()
        if self._unsent:
            self._write()

    def gga(self) -> "bytes | None":
        """The latest GGA sentence with its line end, or None while there is no fix."""
        line = bytes(self._gga[: self._gga_length])
        fields = line.split(b",")
        if len(fields) <= _GGA_QUALITY_FIELD or fields[_GGA_QUALITY_FIELD] in (b"", b"0"):
            return None
        return line if self._receiver.fix.valid else None

    def _keep_gga(self, line: bytearray, length: int) -> None:
        if line[5] == _A and line[4] == _G and line[3] == _G and length <= _GGA_BYTES:
            gga = self._gga
            for index in range(length):
                gga[index] = line[index]
            self._gga_length = length

    def _find_frame(self) -> None:
        ring = self._ring
        size = len(ring)
        table = _CRC_TABLE
        budget = _CHECK_BYTES
        while budget > 0 and self._queued >= _HEADER_BYTES:
            head = self._head
            length = ring[(head + 1) % size] << 8 | ring[(head + 2) % size]
            length += _HEADER_BYTES + _CRC_BYTES
            if ring[head] == _PREAMBLE and length <= _LONGEST_FRAME:
                stop = min(length, self._queued, self._checked + budget)
                crc = self._crc
                for index in range(head + self._checked, head + stop):
                    crc = (crc & 0xFFFF) << 8 ^ table[crc >> 16 ^ ring[index % size]]
                if stop < length:
                    self._checked = stop
                    self._crc = crc
                    return
                budget -= stop - self._checked
                self._checked = self._crc = 0
                if crc == 0:  # as it is over any message followed by its own CRC
                    self._unsent = length
                    return
            # Drop one byte only: a true frame may begin inside a false one.
            self._consume(1)
            self.dropped_bytes = (self.dropped_bytes + 1) & _COUNTER_MASK
            budget -= 8  # a turn of this loop costs about as much as eight bytes of CRC

    def _write(self) -> None:
        link, head = self._link, self._head
        if not link.claim(self._bound_write):
            return
        count = min(self._unsent, _WRITE_BYTES, len(self._ring) - head)
        count = link.write_some(self._ring, head, count)
        self._consume(count)
        self._unsent -= count
        if not self._unsent:
            self.frames = (self.frames + 1) & _COUNTER_MASK
            link.release()

    def _consume(self, count: int) -> None:
        self._head = (self._head + count) % len(self._ring)
        self._queued -= count
