"""One connection to an NTRIP caster: the request, its answer's head, and the body after that."""

import sys

try:
    import asyncio
except ImportError:  # its name before MicroPython 1.21
    import uasyncio as asyncio  # type: ignore[no-redef]

from ._port import const

if False:  # types only
    from typing import Any

_READ_BYTES = const(256)
_LONGEST_LINE = const(1024)
_LONGEST_HEAD = const(4096)


class NtripError(Exception):
    """The caster refuses, and another try would do no better."""


class Connection:
    def __init__(self, incoming: "Any", outgoing: "Any") -> None:
        self.body = self._raw = _Lines(incoming)
        self.is_http = self.is_sourcetable = False
        self._outgoing = outgoing

    async def ask(self, request: str) -> int:
        """Returns the status, in HTTP's numbers whichever version answers; 0 if it hangs up."""
        await self.write(request.encode())
        line = await self._raw.line()
        words = line.split() + [b"", b""]
        if not line or words[0] in (b"ICY", b"OK"):
            return 200 if line else 0
        if words[0] == b"ERROR":
            return 401 if b"assword" in line else 404
        self.is_http = words[0].startswith(b"HTTP/")
        self.is_sourcetable = words[0] == b"SOURCETABLE"
        if not (self.is_http or self.is_sourcetable):
            raise OSError("the answer is not NTRIP")
        status = _number(words[1], 10)
        size = 0
        while status == 200 and line.strip():
            line = (await self._raw.line()).lower()
            size += len(line)
            if size > _LONGEST_HEAD:
                raise OSError("the answer's headers are too long")
            if line.startswith(b"transfer-encoding:") and b"chunked" in line:
                self.body = _Lines(_Chunks(self._raw))
            self.is_sourcetable |= line.startswith(b"content-type:") and b"sourcetable" in line
        return status

    async def write(self, data: "bytes | bytearray") -> None:
        self._outgoing.write(data)
        await self._outgoing.drain()

    async def close(self) -> None:
        if hasattr(self._outgoing, "transport"):  # CPython would wait for a stalled caster
            self._outgoing.transport.abort()
        else:
            await self._outgoing.wait_closed()


async def connect(host: str, port: int, context: "Any") -> Connection:
    options = {"ssl": context, "server_hostname": host} if context else {}
    incoming, outgoing = await asyncio.open_connection(host, port, **options)
    return Connection(incoming, outgoing)


def checking_context(authority: "Any") -> "Any":
    """From the certificate of the caster's authority, or True for those that CPython trusts."""
    if sys.implementation.name != "micropython":
        if isinstance(authority, bytes) and b"-----BEGIN" in authority:
            authority = authority.decode()
        ssl: "Any" = __import__("ssl")
        return ssl.create_default_context(cadata=None if authority is True else authority)
    if authority is True:
        raise ValueError("a board trusts nobody: give tls= the certificate of an authority")
    tls: "Any" = __import__("tls")
    context = tls.SSLContext(tls.PROTOCOL_TLS_CLIENT)
    context.verify_mode = tls.CERT_REQUIRED
    context.load_verify_locations(authority)
    return context


class _Lines:
    """A stream that also gives lines, of bounded length. Both calls give b"" at its end."""

    def __init__(self, stream: "Any") -> None:
        self._stream = stream
        self._held = b""

    async def read(self, most: int) -> bytes:
        data = self._held or await self._stream.read(most)
        self._held = data[most:]
        return data[:most]

    async def line(self) -> bytes:
        while b"\n" not in self._held:
            if len(self._held) > _LONGEST_LINE:
                raise OSError("a line of the answer is too long")
            more = await self._stream.read(_READ_BYTES)
            if not more:
                break
            self._held += more
        end = self._held.find(b"\n") + 1 or len(self._held)
        line, self._held = self._held[:end], self._held[end:]
        return line


class _Chunks:
    def __init__(self, raw: _Lines) -> None:
        self._raw = raw
        self._left = 0

    async def read(self, most: int) -> bytes:
        if not self._left:
            line = await self._raw.line()
            if not line.strip():  # the end of the last chunk
                line = await self._raw.line()
            self._left = _number(line.split(b";")[0].strip() or b"0", 16)
        data = await self._raw.read(min(most, self._left)) if self._left else b""
        self._left -= len(data)
        return data


def _number(digits: bytes, base: int) -> int:
    if not 0 < len(digits) < 8 or digits.lower().strip(b"0123456789abcdef"[:base]):
        raise OSError("the answer is garbled")
    return int(digits.decode(), base)
