"""The user's own sentences. Loaded by the first `Parser.handle`."""

from ._port import const

if False:  # types only
    from typing import Callable

    from ._parser import Parser

_STAR = const(42)
_COMMA = const(44)
_P = const(80)


class _Handler:
    def __init__(self, parser: "Parser", name: bytes, callback: "Callable") -> None:
        self.parser = parser
        self.name = name
        self.callback = callback

    def __call__(self, line: bytearray, length: int) -> None:
        # Compared in place: a sentence that nobody handles must not allocate.
        at = 3 if len(self.name) == 3 and line[1] != _P else 1
        for letter in self.name:
            if line[at] != letter:
                return
            at += 1
        if line[at] > _COMMA:
            return
        body = bytes(line[at : length - 5 if line[length - 5] == _STAR else length - 2])
        if body and max(body) > 127:
            self.parser._count_bad_message()
        else:
            self.parser._notify(self.callback, body.decode().split(",")[1:])


def handle(parser: "Parser", name: "str | bytes", callback: "Callable | None") -> None:
    address = name.encode() if isinstance(name, str) else bytes(name)
    if len(address) < 3 or not all(48 <= letter <= 122 for letter in address):
        raise ValueError("name must be a sentence's address, such as 'PGRME' or 'HDT'")
    for listener, _ in parser._listeners:
        if isinstance(listener, _Handler) and listener.name == address:
            parser._unlisten(listener)
    if callback:
        parser._listen(_Handler(parser, address, callback), True)
