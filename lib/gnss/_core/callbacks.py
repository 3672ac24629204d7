"""How a parser calls out: to listeners at once, and to the user one callback at a time."""

from collections.abc import Callable
from typing import Any

from .frames import Frames

Listener = Callable[[bytearray, int], object]


class Callbacks:
    def __init__(self) -> None:
        # Replaced and never changed, since a listener may leave while they are called.
        self.fix_listeners: tuple[Callable[[Any], object], ...] = ()
        self.listeners: tuple[tuple[Listener, int], ...] = ()
        self.taps = 0  # the sentences that any of them wants
        self.frames: Frames | None = None
        self.queue: list[tuple[Callable[..., object], Any, int]] = []
        self.is_busy = False  # in a user's callback
        self.error: Exception | None = None  # that one raised

    def add(self, listener: Listener, taps: int) -> None:
        self.listeners += ((listener, taps),)
        self.taps |= taps

    def remove(self, listener: object) -> None:
        self.fix_listeners = tuple([other for other in self.fix_listeners if other != listener])
        listeners = self.listeners
        self.listeners = ()
        self.taps = 0
        for other, taps in listeners:
            if other != listener:
                self.add(other, taps)

    def call(self, callback: Callable[..., object], value: Any, length: int) -> None:
        """Run a user's callback, then those that fell due while it ran a command."""
        if self.is_busy:
            self.queue.append((callback, value[:length] if length else value.copy(), length))
            return
        self.is_busy = True
        try:
            while True:
                try:
                    if length:
                        callback(value, length)
                    else:
                        callback(value)
                except Exception as error:  # raised when the chunk is done, so that none is lost
                    self.error = self.error or error
                if not self.queue:
                    return
                callback, value, length = self.queue.pop(0)
        finally:
            self.is_busy = False

    def call_queued(self) -> None:
        if self.queue and not self.is_busy:
            self.call(*self.queue.pop(0))

    def raise_held_error(self) -> None:
        if self.error and not self.is_busy:
            error, self.error = self.error, None
            raise error
