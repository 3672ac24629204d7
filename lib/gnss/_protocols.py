"""Tells a protocol by its frames, in bytes that are cut anywhere."""

from ._port import const

if False:  # types only
    from typing import Callable, Iterator

_LONGEST_SENTENCE = const(512)
_CRC24Q_POLYNOMIAL = const(0x1864CFB)
_DLE, _ETX, _CRC_FOLLOWS = const(0x10), const(0x03), const(0xFF)  # BINR


def protocol_of(data: bytes) -> "str | None":
    return "NMEA" if _has_frame(data, b"$", _is_sentence) else binary_protocol_of(data)


def binary_protocol_of(data: bytes) -> "str | None":
    for name, sync, is_frame in (
        ("UBX", b"\xb5\x62", _is_ubx),
        ("GeoS", b"GEOSr3PS", _is_geos),
        ("GeoS", b"PSGG", _is_geos),
        ("SiRF", b"\xa0\xa2", _is_sirf),
        ("CASIC", b"\xba\xce", _is_casic),
        ("RTCM", b"\xd3", _is_rtcm),
        ("BINR", b"\x10", _is_binr),
    ):
        if _has_frame(data, sync, is_frame):
            return name
    return None


def _has_frame(data: bytes, sync: bytes, is_frame: "Callable[[bytes, int], bool]") -> bool:
    at = data.find(sync)
    while at >= 0 and not is_frame(data, at):
        at = data.find(sync, at + 1)
    return at >= 0


def _whole(data: bytes, at: int, length: int) -> bytes:
    return data[at : at + length] if at + length <= len(data) else b""


def _little(data: bytes, at: int, count: int = 2) -> int:
    return int.from_bytes(data[at : at + count], "little")


def _big(data: bytes, at: int) -> int:
    return int.from_bytes(data[at : at + 2], "big")


def _words(frame: bytes) -> "Iterator[int]":
    return (_little(frame, at, 4) for at in range(0, len(frame), 4))


def _xor(numbers: "Iterator[int] | bytes") -> int:
    total = 0
    for number in numbers:
        total ^= number
    return total


def _is_sentence(data: bytes, at: int) -> bool:
    address = data[at + 1 : at + 5]
    if not (address.isalpha() and address.isupper()):
        return False
    end = data.find(b"*", at, at + _LONGEST_SENTENCE)
    checksum = data[end + 1 : end + 3].upper()
    return end > 0 and checksum == ("%02X" % _xor(data[at + 1 : end])).encode()


def _is_ubx(data: bytes, at: int) -> bool:
    frame = _whole(data, at, _little(data, at + 4) + 8)
    low = high = 0
    for byte in frame[2:-2]:
        low = (low + byte) % 256
        high = (high + low) % 256
    return frame[-2:] == bytes((low, high)) and frame[2] != 0


def _is_geos(data: bytes, at: int) -> bool:
    header = 8 if data.startswith(b"PSGG", at) else 12
    frame = _whole(data, at, header + 4 * _little(data, at + header - 2) + 4)
    return bool(frame) and _xor(_words(frame)) == 0


def _is_sirf(data: bytes, at: int) -> bool:
    frame = _whole(data, at, _big(data, at + 2) + 8)
    return frame[-2:] == b"\xb0\xb3" and sum(frame[4:-4]) % 0x8000 == _big(frame, len(frame) - 4)


def _is_casic(data: bytes, at: int) -> bool:
    frame = _whole(data, at + 2, _little(data, at + 2) + 8)
    if not frame or len(frame) % 4 or not frame[2]:
        return False
    head = (_little(frame, len(frame) - 4, 4) - sum(_words(frame[4:-4]))) % 2**32
    swapped = _big(frame, 2) << 16 | _little(frame, 0)  # as some editions of the manual have it
    return head in (_little(frame, 0, 4), swapped)


def _is_rtcm(data: bytes, at: int) -> bool:
    length = _big(data, at + 1)
    frame = _whole(data, at, length + 6) if length < 1024 else b""
    crc = 0
    for byte in frame:
        crc ^= byte << 16
        for _ in range(8):
            crc = crc << 1 ^ _CRC24Q_POLYNOMIAL if crc >> 23 else crc << 1
    return bool(frame) and crc == 0


def _is_binr(data: bytes, at: int) -> bool:
    """It seldom has a checksum, so it takes two frames in a row, or one and nothing else."""
    end = _end_of_binr(data, at)
    return end > 0 and (_end_of_binr(data, end) > 0 or (at, end) == (0, len(data)))


def _end_of_binr(data: bytes, at: int) -> int:
    """0 if no frame begins here."""
    if at + 4 > len(data) or data[at] != _DLE or data[at + 1] in (_DLE, _ETX, _CRC_FOLLOWS):
        return 0
    while True:
        at = data.find(b"\x10", at + 2, len(data) - 1)
        if at < 0 or data[at + 1] not in (_DLE, _ETX, _CRC_FOLLOWS):
            return 0
        if data[at + 1] == _ETX:
            return at + 2
        if data[at + 1] == _CRC_FOLLOWS:
            at += 2
