"""How a parser calls out: to listeners at once, and to the user one callback at a time."""

from collections.abc import Callable
from typing import Any, Protocol

from .record import Record, bytecode
from .stats import Counter

Listener = Callable[[bytearray, int], object]


class Framing(Protocol):
    """A family's binary frames. docs/commands/tables.md tells how to write one."""

    sync: bytes
    header_bytes: int
    max_bytes: int

    def frame(self, body: bytes, /) -> bytes: ...
    def body(self, frame: bytes, /) -> bytes: ...


@bytecode
class Callbacks(Record):
    counter: Counter

    # Replaced and never changed, since a listener may leave while they are called.
    fix_listeners: tuple[Callable[[Any], object], ...] = ()
    listeners: tuple[tuple[Listener, int], ...] = ()
    poll_listeners: tuple[Callable[[], object], ...] = ()
    taps: int = 0  # the sentences that any of them wants
    framing: Any = None
    frame_listener: Any = None

    queue: list[tuple[Callable[..., object], Any, int]] = []
    busy_with: object = None  # the user's callback that is running
    is_catching_up: bool = False  # it is one that had to wait
    error: Exception | None = None  # that one raised

    def add(self, listener: Listener, taps: int) -> None:
        self.listeners += ((listener, taps),)
        self.taps |= taps

    def add_for_fixes(self, listener: Callable[[Any], object]) -> None:
        self.fix_listeners += (listener,)

    def add_for_polls(self, listener: Callable[[], object]) -> None:
        self.poll_listeners += (listener,)

    def add_for_frames(self, framing: Framing, listener: Listener) -> None:
        self.framing = framing
        self.frame_listener = listener

    def remove(self, listener: object) -> None:
        fix_listeners = self.fix_listeners
        listeners = self.listeners
        self.fix_listeners = self.listeners = ()
        self.taps = 0
        for other in fix_listeners:
            if other != listener:
                self.add_for_fixes(other)
        for pair in listeners:
            if pair[0] != listener:
                self.add(pair[0], pair[1])

    def call(self, callback: Callable[..., object], value: Any, length: int) -> None:
        """Run a user's callback, then those that fell due while it ran a command.

        If those run commands too, it could go on for ever. So what falls due then is dropped.
        """
        if self.is_catching_up:
            self.counter.count_late()
            return
        if self.busy_with:
            self.queue.append((callback, value[:length] if length else value.copy(), length))
            return
        try:
            while True:
                self.busy_with = callback
                try:
                    if length:
                        callback(value, length)
                    else:
                        callback(value)
                except Exception as error:  # raised when the chunk is done, so that none is lost
                    self.error = self.error or error
                    self._drop_calls_of(callback)
                if not self.queue:
                    return
                self.is_catching_up = True
                callback, value, length = self.queue.pop(0)
        finally:
            self.busy_with = None
            self.is_catching_up = False

    def _drop_calls_of(self, callback: object) -> None:
        for at in range(len(self.queue) - 1, -1, -1):
            if self.queue[at][0] is callback:
                del self.queue[at]
                self.counter.count_late()

    def call_queued(self) -> None:
        if self.queue and not self.busy_with:
            callback, value, length = self.queue.pop(0)
            self.call(callback, value, length)

    def raise_held_error(self) -> None:
        error = self.error
        if error and not self.busy_with:
            self.error = None
            raise error
