"""Finds RTCM 3 frames in a host's bytes, and reads the little that a simulated rover needs."""

from ._geodesy import Vector

_PREAMBLE = 0xD3
_HEADER_BYTES = _CRC_BYTES = 3
_CRC24Q_POLYNOMIAL = 0x1864CFB
_BASE_POSITION_TYPES = (1005, 1006)
_BASE_POSITION_BITS = 152


class FrameReader:
    def __init__(self) -> None:
        self._frame = bytearray()

    def reset(self) -> None:
        self._frame.clear()

    def wants(self, byte: int) -> bool:
        if len(self._frame) == 1 and byte > 3:  # six bits are zero in a true header
            self._frame.clear()
        return bool(self._frame) or byte == _PREAMBLE

    def take(self, byte: int) -> bytes | None:
        """The frame that this byte completes, sound or not."""
        self._frame.append(byte)
        length = int.from_bytes(self._frame[1:_HEADER_BYTES], "big")
        if len(self._frame) < _HEADER_BYTES + length + _CRC_BYTES:
            return None
        frame = bytes(self._frame)
        self._frame.clear()
        return frame


def is_sound(frame: bytes) -> bool:
    crc = 0
    for byte in frame:
        crc ^= byte << 16
        for _ in range(8):
            crc <<= 1
            if crc >> 24:
                crc ^= _CRC24Q_POLYNOMIAL
    return crc == 0


def station(frame: bytes) -> int | None:
    """Ephemerides, which have a satellite's number in that place, name no station."""
    if _payload_bits(frame) < 24 or _bits(frame, 0, 12) in (1019, 1020, *range(1041, 1047)):
        return None
    return _bits(frame, 12, 12)


def base_position(frame: bytes) -> Vector | None:
    """The ECEF position in a message 1005 or 1006."""
    if _payload_bits(frame) < _BASE_POSITION_BITS:
        return None
    if _bits(frame, 0, 12) not in _BASE_POSITION_TYPES:
        return None
    x, y, z = (((_bits(frame, at, 38) ^ 1 << 37) - (1 << 37)) / 10_000 for at in (34, 74, 114))
    return x, y, z


def _payload_bits(frame: bytes) -> int:
    return 8 * (len(frame) - _HEADER_BYTES - _CRC_BYTES)


def _bits(frame: bytes, first: int, count: int) -> int:
    payload = int.from_bytes(frame[_HEADER_BYTES:-_CRC_BYTES], "big")
    return (payload >> (_payload_bits(frame) - first - count)) % (1 << count)
