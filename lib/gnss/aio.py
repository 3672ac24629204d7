"""A receiver under asyncio: fixes to iterate over, and commands to await."""

try:
    import asyncio
except ImportError:  # its name before MicroPython 1.21
    import uasyncio as asyncio  # type: ignore[no-redef]

from . import Fix
from ._port import const, ticks_diff, ticks_ms

if False:  # types only
    from typing import Any, Callable, Coroutine, Generator

    from . import Receiver

_STEP_MS = const(2)  # between the steps of a command
_POLL_BYTES = const(256)  # between turns of the other tasks
_KEPT_EPOCHS = const(4)  # as many RMC sentences as fit one poll
_COUNTER_MASK = const(0x1FFFFFFF)  # keeps the count a small integer

# MicroPython's sleep_ms reuses one object, which its streams and its sleep() do not.
_sleep_ms: "Any" = getattr(asyncio, "sleep_ms", lambda ms: asyncio.sleep(ms / 1000))


class Reader:
    """Wraps a Receiver. Fixes come while `run()` runs as a task."""

    def __init__(self, receiver: "Receiver", poll_ms: int = 5) -> None:
        self._receiver = receiver
        self._poll_ms = poll_ms
        self._running = False
        self._epochs = 0
        self._fresh = 1  # how many came from the last poll that gave any
        self._kept: list[Fix] = []
        self._news = asyncio.Event()
        self._one_command = asyncio.Lock()
        self._error: Exception | None = None
        receiver.hooks.listen_to_fixes(self._on_fix)

    def run(self) -> "Coroutine[Any, Any, None]":
        """Read until cancelled. An error ends the task, and is raised in those that await a fix."""
        self._error = None  # at once, since another task may wait before this one starts
        return self._read()

    def __aiter__(self) -> "_Fixes":
        self._kept = self._kept or [Fix() for _ in range(_KEPT_EPOCHS)]
        return _Fixes(self)

    async def valid_fix(
        self, timeout_ms: "int | None" = None, accept: "Callable[[Fix], object] | None" = None
    ) -> Fix:
        """The present or next valid fix that `accept` takes. Raises asyncio.TimeoutError."""
        receiver = self._receiver
        started_ms = ticks_ms()
        judged = None
        while True:
            if receiver.fix.valid and judged != receiver.stats.epochs:
                judged = receiver.stats.epochs
                if not accept or accept(receiver.fix):
                    return receiver.fix
            self._check()
            if timeout_ms is not None and ticks_diff(ticks_ms(), started_ms) >= timeout_ms:
                raise asyncio.TimeoutError("no valid fix")
            await _sleep_ms(self._poll_ms)

    async def command(self, name: str, *args: "Any", **fields: "Any") -> "Any":
        """As `Receiver.command`. Commands from several tasks take turns."""
        from ._commands.link import command_steps

        return await self._drive(command_steps(self._receiver, name, args, fields))

    async def send(self, body: "str | bytes") -> None:
        """As `Receiver.send`."""
        from ._commands.link import link_to

        await self._drive(link_to(self._receiver).send_sentence(body))

    async def _read(self) -> None:
        receiver = self._receiver
        self._running = True
        try:
            while True:
                self._fresh = receiver.poll(_POLL_BYTES) or self._fresh
                await _sleep_ms(0 if receiver.uart.any() else self._poll_ms)
        except Exception as error:
            self._error = error
            self._wake()
            raise
        finally:
            self._running = False

    async def _drive(self, steps: "Generator[None, None, Any]") -> "Any":
        receiver = self._receiver
        held = None
        async with self._one_command:
            try:
                # Never stop in mid-sentence or between two speeds, even if cancelled.
                while held is None or receiver._sending:
                    next(steps)
                    try:
                        await _sleep_ms(_STEP_MS)
                        if not self._running:
                            receiver.poll(_POLL_BYTES)
                    except (asyncio.CancelledError, Exception) as error:
                        held = held or error
            except StopIteration as done:
                return done.value
            finally:
                steps.close()
                if held is not None:
                    raise held

    def _on_fix(self, fix: Fix) -> None:
        """Keep a copy: one poll can complete several epochs before any loop has its turn."""
        if not self._kept:
            return
        self._epochs = (self._epochs + 1) & _COUNTER_MASK
        self._receiver.hooks.copy_fix(self._kept[self._epochs % _KEPT_EPOCHS])
        self._wake()

    def _wake(self) -> None:
        self._news.set()
        self._news.clear()

    def _check(self) -> None:
        if self._error:
            raise self._error


class _Fixes:
    """One loop's place in the epochs. A loop that falls behind goes on from the latest poll."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._seen = reader._epochs

    async def __anext__(self) -> Fix:
        reader = self._reader
        while self._seen == reader._epochs:
            reader._check()
            await reader._news.wait()
        behind = min((reader._epochs - self._seen) & _COUNTER_MASK, reader._fresh, _KEPT_EPOCHS)
        self._seen = (reader._epochs - behind + 1) & _COUNTER_MASK
        return reader._kept[self._seen % _KEPT_EPOCHS]
