"""MicroPython's `const` and wrapping tick counters, on any Python."""

# ruff: noqa: F401
try:
    from time import sleep_ms, ticks_add, ticks_diff, ticks_ms, ticks_us

    from micropython import const
except ImportError:
    from ._cpython import const, sleep_ms, ticks_add, ticks_diff, ticks_ms, ticks_us
