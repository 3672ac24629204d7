"""The two kinds of time that a simulator can run on."""

import time
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any


class RealClock:
    """The host's own time."""

    def now_ms(self) -> float:
        return time.monotonic_ns() / 1e6

    def sleep_ms(self, duration_ms: float) -> None:
        time.sleep(duration_ms / 1000)


class VirtualClock:
    """Time that passes only when someone sleeps. Inside `with clock:` the driver runs on it too."""

    def __init__(self) -> None:
        self._now_ns = 0
        self._followers: list[Callable[[], None]] = []
        self._displaced: list[object] = []

    def now_ms(self) -> float:
        return self._now_ns / 1e6

    def sleep_ms(self, duration_ms: float) -> None:
        self._now_ns += max(0, round(duration_ms * 1e6))
        for catch_up in self._followers:
            catch_up()

    def __enter__(self) -> "VirtualClock":
        driver = _driver_globals()
        self._displaced.append(driver["time"])
        driver["time"] = SimpleNamespace(
            monotonic_ns=lambda: self._now_ns,
            sleep=lambda seconds: self.sleep_ms(seconds * 1000),
        )
        return self

    def __exit__(self, *exception: object) -> None:
        _driver_globals()["time"] = self._displaced.pop()


Clock = RealClock | VirtualClock


def _driver_globals() -> dict[str, Any]:
    from gnss import _cpython  # here, as nothing else in the simulators needs the driver

    return vars(_cpython)
