"""Taking binary frames out from between the sentences, without allocating."""

from collections.abc import Callable
from typing import Any, Protocol

from .stats import Stats


class Framing(Protocol):
    """A family's binary frames. docs/commands/tables.md tells how to write one."""

    sync: bytes
    header_bytes: int
    max_bytes: int

    def length(self, header: bytearray, /) -> int: ...
    def is_sound(self, frame: bytearray, length: int, /) -> bool: ...


class Frames:
    """Stands before the scanner, which is given only the text.

    What may be a frame is held back until it is whole. If it then proves to be none, its bytes
    are gone through again, so that a false start costs no sentence.
    """

    def __init__(
        self, framing: Framing, listener: Callable[[bytearray, int], object], stats: Stats
    ) -> None:
        self._listener = listener
        self._stats = stats
        self._framing = framing
        self._mark = framing.sync[:1]
        self._chunk: "Any" = b""
        self._at = self._end = 0  # in the chunk
        self._held = bytearray(framing.max_bytes)
        self._first = self._count = 0  # the held bytes from `_first` to `_count` are undecided
        self._giving_up = False

    def load(self, chunk: "bytes | bytearray | memoryview", count: int) -> None:
        self._chunk = chunk
        self._at = 0
        self._end = count

    def give_up(self) -> None:
        """The frame begun will never end, so read what is held as text from the next call on."""
        self._giving_up = self._first < self._count

    def next_text(self, parser: "Any") -> bool:
        """Hand the parser the next run of text. False if the chunk has no more."""
        self._end = min(self._end, len(self._chunk))  # a callback may have shrunk it
        while True:
            if self._first == self._count:
                self._first = self._count = 0
                self._giving_up = False
                start = self._at
                self._at = self._find_mark(self._chunk, start, self._end)
                if self._at > start:
                    parser._load_text(self._chunk, start, self._at)
                    return True
            self._move_to_front()
            length = self._expected_length()
            if self._count < length and not self._giving_up:
                if not self._hold(length):
                    return False
            elif not (0 < length <= self._count and self._deliver(length)):
                self._first = self._find_mark(self._held, 1, self._count)
                parser._load_text(self._held, 0, self._first)
                return True

    def _find_mark(self, data: "Any", at: int, end: int) -> int:
        """Where a frame may next begin, or `end`."""
        if hasattr(data, "find"):
            at = data.find(self._mark, at, end)
            return end if at < 0 else at
        while at < end and data[at] != self._mark[0]:
            at += 1
        return at

    def _move_to_front(self) -> None:
        held = self._held
        first = self._first
        if first:
            for at in range(first, self._count):
                held[at - first] = held[at]
            self._first = 0
            self._count -= first

    def _expected_length(self) -> int:
        """How many bytes must be held before more can be said; 0 if they begin no frame."""
        framing = self._framing
        sync = framing.sync
        for at in range(len(sync)):
            if at == self._count:
                return at + 1
            if self._held[at] != sync[at]:
                return 0
        if self._count < framing.header_bytes:
            return framing.header_bytes
        length = framing.length(self._held)
        return length if framing.header_bytes <= length <= framing.max_bytes else 0

    def _hold(self, length: int) -> bool:
        """Take bytes from the chunk until so many are held. False if it runs out."""
        held = self._held
        chunk = self._chunk
        shift = self._at - self._count
        count = min(length, self._end - shift)
        for at in range(self._count, count):
            held[at] = chunk[at + shift]
        self._count = count
        self._at = count + shift
        return count == length

    def _deliver(self, length: int) -> bool:
        if not self._framing.is_sound(self._held, length):
            self._stats._count("bad_message")
            return False
        self._first = length
        self._listener(self._held, length)
        return True
