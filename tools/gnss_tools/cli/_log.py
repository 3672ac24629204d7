"""Reading a saved log, however it was saved, in bounded memory.

The parser already passes over whatever comes before a `$`: a byte-order mark, a title, timestamps,
blank lines. What needs undoing is text after the checksum, and wide characters. Those are known by
the sentences and not by a byte-order mark, since a raw capture can begin with those very bytes, and
PowerShell's `>>` appends UTF-16 to a file that began as ASCII.
"""

import io
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from typing import cast

from ..errors import ToolError

_CHUNK_BYTES = 65536
_LONGEST_LINE_BYTES = 32768  # well above the longest that the parser can take, in UTF-32
# Each character is followed by its zero bytes, in either byte order. The last one may lack them.
_WIDE_TEXT = re.compile(rb"\$(?:\0(?:[\t\r\n -~]\0){3,}|\0{3}(?:[\t\r\n -~]\0{3}){3,})")
# Such as blanks, a quote or a logger's timestamp. If it holds a `*`, the first one may be damage.
_SENTENCE_BEFORE_TRAILER = re.compile(
    rb"\$[^$*\r\n]*\*[0-9A-Fa-f]{2}(?=[ -#%-)+-~][^$*\r\n]*(?:[$\r\n]|\Z))"
)
_SAMPLE_BYTES = 4096


class Log:
    """A file, or standard input for "-". Iterating gives chunks to feed to a parser."""

    def __init__(self, path: str) -> None:
        self.name = "standard input" if path == "-" else path
        self.bytes_read = 0
        self.sample = b""  # how it begins, to tell what it is if it is not NMEA
        if path == "-" and (sys.stdin is None or sys.stdin.isatty()):
            raise ToolError("name a log file, or pipe one to standard input")
        self._owned = path != "-"
        self._file = open(path, "rb") if self._owned else cast(io.BufferedReader, sys.stdin.buffer)
        status = os.fstat(self._file.fileno())
        self.size = status.st_size if stat.S_ISREG(status.st_mode) else None

    def __enter__(self) -> "Log":
        return self

    def __exit__(self, *exception: object) -> None:
        if self._owned:
            self._file.close()

    def __iter__(self) -> Iterator[bytes]:
        yield from as_sent(self._raw_chunks())

    def _raw_chunks(self) -> Iterator[bytes]:
        while chunk := self._file.read1(_CHUNK_BYTES):  # read1: do not hold up a live pipe
            self.bytes_read += len(chunk)
            self.sample += chunk[: _SAMPLE_BYTES - len(self.sample)]
            yield chunk


def as_sent(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """The same stream, with each sentence as the receiver sent it."""
    held = b""
    bytes_since_dollar = 0
    for chunk in chunks:
        if b"$" in chunk:
            bytes_since_dollar = 0
        elif bytes_since_dollar > _LONGEST_LINE_BYTES:
            yield b""  # no sentence reaches here, and the parser would take long to find that out
            continue
        else:
            bytes_since_dollar += len(chunk)
        data = held + chunk
        cut = _start_of_open_line(data)
        held = data[cut:]
        yield _restore(data[:cut])
    yield _restore(held)


def _start_of_open_line(data: bytes) -> int:
    start = data.rfind(b"$", max(0, len(data) - _LONGEST_LINE_BYTES))
    is_open = start > max(data.rfind(b"\n"), data.rfind(b"\r"))
    return start if is_open else len(data)


def _restore(data: bytes) -> bytes:
    data = _WIDE_TEXT.sub(lambda match: match[0].replace(b"\0", b""), data)
    return _SENTENCE_BEFORE_TRAILER.sub(rb"\g<0>\n", data)
