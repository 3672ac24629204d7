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
        self._alarms: dict[Callable[[], None], int] = {}
        self._is_ringing = False

    def now_ms(self) -> float:
        return self._now_ns / 1e6

    def sleep_ms(self, duration_ms: float) -> None:
        end_ns = self._now_ns + max(0, round(duration_ms * 1e6))
        while self._alarms and not self._is_ringing and min(self._alarms.values()) <= end_ns:
            action = min(self._alarms, key=self._alarms.__getitem__)
            self._move_to(self._alarms.pop(action))
            self._is_ringing = True
            try:
                action()
            finally:
                self._is_ringing = False
        self._move_to(end_ns)

    def call_later(self, delay_ms: float, action: Callable[[], None]) -> None:
        """It interrupts a sleep, but not another such action."""
        self._alarms[action] = self._now_ns + round(delay_ms * 1e6)

    def cancel(self, action: Callable[[], None]) -> None:
        self._alarms.pop(action, None)

    def _move_to(self, time_ns: int) -> None:
        self._now_ns = max(self._now_ns, time_ns)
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
