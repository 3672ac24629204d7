"""The user's own sentences. Loaded by the first `Parser.handle`."""

from ._port import const

if False:  # types only
    from typing import Callable

    from ._parser import Parser

_COMMA = const(44)
_P = const(80)


def _is_addressed(line: bytearray, name: bytes) -> bool:
    """Compares in place: a sentence that nobody handles must not allocate."""
    at = 3 if len(name) == 3 and line[1] != _P else 1
    for letter in name:
        if line[at] != letter:
            return False
        at += 1
    return line[at] <= _COMMA


class Handlers:
    def __init__(self, parser: "Parser") -> None:
        self._parser = parser
        self._pairs: "list[tuple[bytes, Callable]]" = []
        parser._listen(self._hear, True)

    def set(self, name: "str | bytes", callback: "Callable | None") -> None:
        address = name.encode() if isinstance(name, str) else bytes(name)
        if len(address) < 3 or not all(48 <= letter <= 122 for letter in address):
            raise ValueError("name must be a sentence's address, such as 'PGRME' or 'HDT'")
        self._pairs = [pair for pair in self._pairs if pair[0] != address]
        if callback:
            self._pairs.append((address, callback))

    def _hear(self, line: bytearray, length: int) -> None:
        for name, callback in self._pairs:
            if _is_addressed(line, name):
                text = bytes(line[: length - 2]).decode()
                self._parser._notify(callback, text.split("*")[0].split(",")[1:])
