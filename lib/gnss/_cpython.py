"""Stand-ins for what MicroPython has built in. A board never imports this file."""

import time

_TICKS_PERIOD = 1 << 30  # as on a 32-bit board, so that the host meets the same wrap


def const(value: int) -> int:
    return value


def ticks_ms() -> int:
    return time.monotonic_ns() // 1_000_000 % _TICKS_PERIOD


def ticks_us() -> int:
    return time.monotonic_ns() // 1_000 % _TICKS_PERIOD


def ticks_add(ticks: int, delta: int) -> int:
    return (ticks + delta) % _TICKS_PERIOD


def ticks_diff(later: int, earlier: int) -> int:
    return (later - earlier + _TICKS_PERIOD // 2) % _TICKS_PERIOD - _TICKS_PERIOD // 2


def sleep_ms(duration_ms: int) -> None:
    time.sleep(duration_ms / 1000)
