"""Reading on a timer, while the program sleeps or waits for something else."""

from . import Fix
from ._port import const

if False:  # types only
    from typing import Any

    from . import Receiver

_PERIOD_MS = const(10)  # an STM32's 64 bytes last 16 ms at 38,400 baud


class Background:
    """Polls `receiver` until `stop()`. Pass a `timer` if the usual one is taken."""

    def __init__(self, receiver: "Receiver", timer: "Any" = None) -> None:
        self._receiver = receiver
        self._fix = Fix()
        self._error: "BaseException | None" = None
        self._timer = None  # a first turn may come before the next line ends
        self._timer = _start(timer, self._read)

    def fix(self) -> Fix:
        """The newest fix, which stays as it is until the next call. Raises the timer's error."""
        self._raise_error()
        hooks = self._receiver.hooks
        with hooks:
            if not hooks.is_in_callback():
                self._receiver.poll()  # the timer may have been held up
            hooks.copy_fix(self._fix)
        return self._fix

    def stop(self) -> None:
        timer, self._timer = self._timer, None
        if timer:
            timer.deinit()
        self._raise_error()

    def _read(self, _timer: object) -> None:
        if self._timer and not self._receiver.hooks.busy:
            try:
                self._receiver.poll()
            except BaseException as error:  # Ctrl-C too, which would end here and be lost
                self._error = self._error or error

    def _raise_error(self) -> None:
        error = self._error
        if error:
            self._error = None
            raise error


def _start(timer: "Any", read: "Any") -> "Any":
    from machine import Timer

    kind: "Any" = Timer
    if hasattr(kind, "start"):  # an nRF's counts microseconds, and calls from a hard interrupt
        from micropython import schedule

        def soon(_timer: object) -> None:
            try:
                schedule(read, None)
            except RuntimeError:  # the queue is full of earlier turns
                pass

        timer = kind(2, period=_PERIOD_MS * 1000, mode=kind.PERIODIC, callback=soon)
        timer.start()
        return timer
    if timer is None:
        try:
            timer = kind(-1)
        except ValueError:  # an ESP32 may have no virtual timer
            timer = kind(0)
    timer.init(period=_PERIOD_MS, mode=kind.PERIODIC, callback=read)
    return timer
