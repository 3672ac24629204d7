"""The bytes that are read."""

import os
import random
import re
from dataclasses import dataclass
from pathlib import Path

from ..app_files import app_directory
from ..errors import ToolError
from ..sim import create

EPOCHS = 10  # one a second
_CAPTURE_LIMIT_BYTES = 16_384  # a peer needs minutes of emulation for this much
_GARBAGE_BYTES = 8192
_TIMED_SENTENCE = re.compile(rb"\$..(?:GGA|RMC|ZDA|GNS),(\d\d)(\d\d)(\d\d)[^*]*\*(..)")


@dataclass(frozen=True)
class Stream:
    title: str
    data: bytes

    @property
    def sentences(self) -> int:
        return self.data.count(b"$")


def full() -> Stream:
    """Ten epochs of a GeoS-5 with all its satellites."""
    folder = os.environ.get("GNSS_REFERENCE_DIR") or app_directory().parent / "shared"
    path = Path(folder, "bench", "geos5-10s.nmea")
    if path.exists():
        return Stream(path.name, path.read_bytes())
    return Stream("Simulated GeoS-5", create("geos").stream(EPOCHS))


def position_only(stream: Stream) -> Stream:
    lines = stream.data.splitlines(keepends=True)
    return Stream("GGA and RMC only", b"".join(x for x in lines if x[3:6] in (b"GGA", b"RMC")))


def capture(path: Path) -> Stream:
    with path.open("rb") as file:
        data, cut = file.read(_CAPTURE_LIMIT_BYTES), bool(file.read(1))
    if b"$" not in data:
        raise ToolError(f"{path} does not begin with NMEA sentences")
    return Stream(f"The start of {path.name}" if cut else path.name, data)


def garbage(stream: Stream) -> list[Stream]:
    def spoil(match: re.Match[bytes]) -> bytes:
        return b"*%02X" % (int(match[1], 16) ^ 1)

    # Reordering the letters leaves the checksum right.
    unknown = re.sub(rb"(\$..)(.)(.)(.)", rb"\1\4\3\2", stream.data)
    return [
        Stream("Every address unknown", unknown),
        Stream("Random bytes", random.Random(0).randbytes(_GARBAGE_BYTES)),
        Stream("Every checksum wrong", re.sub(rb"\*([0-9A-F]{2})", spoil, stream.data)),
        Stream("Nothing but `$`", b"$" * _GARBAGE_BYTES),
        Stream("One endless sentence", b"$GPGGA" + b",1" * (_GARBAGE_BYTES // 2)),
    ]


def stamps(stream: Stream) -> list[tuple[int, int, int]]:
    """For each timed sentence: where its time and its checksum are, and the second of the day."""
    return [
        (match.start(1), match.start(4), int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3]))
        for match in _TIMED_SENTENCE.finditer(stream.data)
    ]
