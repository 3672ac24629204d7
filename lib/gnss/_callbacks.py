"""How a parser calls out: to listeners at once, and to the user one callback at a time."""

from array import array

from ._port import const

if False:  # types only
    from typing import Any, Callable

_LINE_END = const(6)
_BODY_END = const(7)
_TAPS = const(24)
_HEARD_STANDARD = const(4)
_HEARD_OTHER = const(8)

_LF = const(10)
_CR = const(13)
_STAR = const(42)


class Callbacks:
    """Listeners belong to the families and the extras. They must not feed or poll."""

    fix: "Any"
    on_fix: "Callable | None"
    on_sentence: "Callable | None"
    _state: array
    _line: bytearray
    _queue: "list[tuple]"
    _fix_listeners: "list[Callable]"

    _listeners: tuple = ()  # of (listener, which sentences); replaced, never changed
    _taps: int  # the sentences that any of them wants
    _busy: bool  # in a user's callback
    _error: "Exception | None"  # that one raised

    def _listen(self, listener: "Callable", standard: bool = False) -> None:
        """Call `listener(line, length)` for each sentence that is not standard, or for all."""
        taps = _HEARD_STANDARD | _HEARD_OTHER if standard else _HEARD_OTHER
        self._listeners += ((listener, taps),)
        self._taps |= taps
        self._state[_TAPS] |= taps

    def _unlisten(self, listener: "Callable") -> None:
        listeners = self._listeners
        self._listeners = ()
        self._taps = 0
        for other, taps in listeners:
            if other != listener:
                self._listen(other, taps != _HEARD_OTHER)

    def _notify(self, callback: "Callable", value: object) -> None:
        """From a listener: call the user back once the listeners are done."""
        self._queue.append((callback, value, 0))

    def _announce_fix(self) -> None:
        for listener in self._fix_listeners:
            listener(self.fix)
        if self.on_fix:
            self._call(self.on_fix, self.fix, 0)

    def _announce_sentence(self, heard: int) -> None:
        line = self._line
        end = self._state[_LINE_END]
        line[self._state[_BODY_END]] = _STAR
        line[end] = _CR
        line[end + 1] = _LF
        for listener in self._listeners:
            if listener[1] & heard:
                listener[0](line, end + 2)
        if self.on_sentence:
            self._call(self.on_sentence, line, end + 2)
        elif self._queue and not self._busy:
            self._call(*self._queue.pop(0))

    def _call(self, callback: "Callable", value: "Any", length: int) -> None:
        """Run a user's callback, then those that fell due while it ran a command."""
        if self._busy:
            self._queue.append((callback, value[:length] if length else value.copy(), length))
            return
        self._busy = True
        try:
            while True:
                try:
                    if length:
                        callback(value, length)
                    else:
                        callback(value)
                except Exception as error:  # raised when the chunk is done, so that none is lost
                    self._error = self._error or error
                if not self._queue:
                    return
                callback, value, length = self._queue.pop(0)
        finally:
            self._busy = False
