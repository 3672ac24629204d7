"""Reads what a host sends: finds its sentences and checks their fields."""

import re
from collections.abc import Container
from datetime import datetime, timezone

from ._nmea import frame

_LONGEST_LINE = 512
_SENTENCE = re.compile(rb"\$([ -#%-)+-~]+)(\*[0-9A-F]{2})?\r\n")


class Rejected(Exception):
    """The manual does not allow this command."""


class CommandReader:
    """As strict as the manuals: CR LF at the end, and the checksum in upper case."""

    def __init__(self) -> None:
        self._line = bytearray()

    def reset(self) -> None:
        self._line.clear()

    def take(self, byte: int, require_checksum: bool) -> str | None:
        """The body of the sentence that this byte completes, if it is intact."""
        if byte == ord("$") or len(self._line) >= _LONGEST_LINE:
            self._line.clear()
        self._line.append(byte)
        if byte != ord("\n"):
            return None
        line = bytes(self._line)
        self._line.clear()
        match = _SENTENCE.fullmatch(line)
        if not match:
            return None
        body = match[1].decode()
        return body if frame(body) == line or not (match[2] or require_checksum) else None


def require(condition: object) -> None:
    if not condition:
        raise Rejected


def integer(text: str, allowed: Container[int]) -> int:
    require(re.fullmatch(r"-?\d+", text) and int(text) in allowed)
    return int(text)


def number(text: str, lowest: float = -1e9, highest: float = 1e9) -> float:
    require(re.fullmatch(r"-?\d+(\.\d*)?", text) and lowest <= float(text) <= highest)
    return float(text)


def padded(fields: list[str], fewest: int, most: int) -> list[str]:
    """The fields, with blanks for the optional ones that were left off the end."""
    require(fewest <= len(fields) <= most)
    return fields + [""] * (most - len(fields))


def position(fields: list[str]) -> tuple[float, float]:
    """Degrees from the four fields of an NMEA position."""
    return _angle(fields[0], fields[1], 2, "NS", 90), _angle(fields[2], fields[3], 3, "EW", 180)


def _angle(text: str, hemisphere: str, width: int, hemispheres: str, limit: int) -> float:
    require(re.fullmatch(rf"\d{{{width}}}[0-5]\d(\.\d*)?", text))
    degrees = int(text[:width]) + float(text[width:]) / 60
    require(degrees <= limit and hemisphere in tuple(hemispheres))
    return degrees if hemisphere == hemispheres[0] else -degrees


def utc(*parts: int | str) -> datetime:
    """From the year to the second."""
    try:
        year, month, day, hour, minute, second = map(int, parts)
        return datetime(year, month, day, hour, minute, second, tzinfo=timezone.utc)
    except ValueError:
        raise Rejected from None
