"""An asyncio loop whose sleeps move a virtual clock, and so take no time."""

import asyncio
import selectors
from collections.abc import Callable, Coroutine
from typing import Any

from ..sim import VirtualClock

_LONGEST_SLEEP_S = 0.1


class _Selector(selectors.SelectSelector):
    def __init__(self, clock: VirtualClock) -> None:
        super().__init__()
        self._clock = clock

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        sleep_s = _LONGEST_SLEEP_S if timeout is None else min(timeout, _LONGEST_SLEEP_S)
        has_sockets = len(self.get_map()) > 1  # beside the loop's own; their peers take real time
        ready = super().select(sleep_s if has_sockets else 0)
        if not ready:
            self._clock.sleep_ms(sleep_s * 1000)
        return ready


class VirtualLoop(asyncio.SelectorEventLoop):
    def __init__(self, clock: VirtualClock) -> None:
        self._virtual_clock = clock
        super().__init__(_Selector(clock))

    def time(self) -> float:
        return self._virtual_clock.now_ms() / 1000

    @classmethod
    def runner(cls, clock: VirtualClock) -> Callable[[Coroutine[Any, Any, Any]], Any]:
        """What takes the place of `asyncio.run`."""

        def run(main: Coroutine[Any, Any, Any]) -> Any:
            loop = cls(clock)
            try:
                return loop.run_until_complete(main)
            finally:
                tasks = asyncio.all_tasks(loop)
                for task in tasks:
                    task.cancel()
                loop.set_exception_handler(lambda _loop, _context: None)
                if tasks:
                    loop.run_until_complete(asyncio.wait(tasks, timeout=0.05))
                loop.close()

        return run
