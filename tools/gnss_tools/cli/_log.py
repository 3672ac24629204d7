"""Reading a saved log, however it was saved, in bounded memory."""

import io
import os
import stat
import sys
from collections.abc import Iterator
from typing import cast

from ..errors import ToolError
from ._restore import as_sent

_CHUNK_BYTES = 65536
_SAMPLE_BYTES = 4096


class Log:
    """A file, or standard input for "-". Iterating gives chunks to feed to a parser."""

    def __init__(self, path: str, sync: bytes = b"") -> None:
        """From the first `sync` of a binary frame on, the log is taken to be a raw capture."""
        self._sync = sync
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
        chunks, first_raw = self._raw_chunks(), []

        def saved_text() -> Iterator[bytes]:
            for chunk in chunks:
                if self._sync and self._sync in chunk:
                    first_raw.append(chunk)
                    return
                yield chunk

        yield from as_sent(saved_text())
        yield from first_raw
        yield from chunks

    def _raw_chunks(self) -> Iterator[bytes]:
        while chunk := self._file.read1(_CHUNK_BYTES):  # read1: do not hold up a live pipe
            self.bytes_read += len(chunk)
            self.sample += chunk[: _SAMPLE_BYTES - len(self.sample)]
            yield chunk
