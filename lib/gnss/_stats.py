"""Counters of what was read and what was dropped, by cause."""

from array import array

from ._port import const

_COUNTER_MASK = const(0x1FFFFFFF)  # a sum of two stays a small integer

_NAMES = (
    "bytes",
    "sentences",
    "epochs",
    "other",
    "bad_checksum",
    "no_checksum",
    "truncated",
    "too_long",
    "bad_field",
    "out_of_range",
    "late",
    "time_jumps",
    "sky_overflow",
    "bad_message",
)


def zeros(words: int) -> array:
    return array("i", (0 for _ in range(words)))


class Stats:
    """Each counter is an attribute, reads without allocating, and wraps at 2**29."""

    def __init__(self) -> None:
        self._counts = zeros(len(_NAMES))

    def __getattr__(self, name: str) -> int:
        if name not in _NAMES:
            raise AttributeError(name)
        return self._counts[_NAMES.index(name)]

    def as_dict(self) -> "dict[str, int]":
        return dict(zip(_NAMES, self._counts))  # noqa: B905 (MicroPython has no `strict`)

    def __repr__(self) -> str:
        return repr(self.as_dict())

    def _add(self, counter: int, count: int = 1) -> None:
        self._counts[counter] = (self._counts[counter] + count) & _COUNTER_MASK
