"""A progress line on standard error, for jobs long enough to need one."""

import time
from typing import TextIO

_QUIET_S = 0.5
_PERIOD_S = 0.2
_BAR_WIDTH = 30


class Progress:
    """`total_bytes` is None for a pipe. With no `out` it shows nothing."""

    def __init__(self, out: TextIO | None, total_bytes: int | None) -> None:
        self._out = out
        self._total_bytes = total_bytes
        self._started_s = time.monotonic()
        self._due_s = self._started_s + _QUIET_S
        self._width = 0

    def update(self, done_bytes: int) -> None:
        now_s = time.monotonic()
        if now_s < self._due_s or not done_bytes:
            return
        self._due_s = now_s + _PERIOD_S
        line = f"{done_bytes / 1e6:.1f} MB"
        if self._total_bytes:
            share = min(1, done_bytes / self._total_bytes)  # a log may still be growing
            left_s = (now_s - self._started_s) * (1 - share) / share
            bar = ("#" * round(share * _BAR_WIDTH)).ljust(_BAR_WIDTH, "-")
            line = f"[{bar}] {share:4.0%}  {line}, {left_s:.0f} s left"
        self._show(line)

    def clear(self) -> None:
        if self._width:
            self._show("")

    def _show(self, line: str) -> None:
        if self._out:
            self._out.write(f"\r{line:{self._width}}\r")
            self._out.flush()
            self._width = len(line)
