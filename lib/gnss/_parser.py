"""The parser: feeds chunks to the hot loops and calls the application back. No I/O."""

from ._calendar import pack
from ._engine import route
from ._epochs import Epochs
from ._port import const
from ._sentences import TABLE
from ._stats import Stats, zeros

if False:  # types only
    from typing import Any, Callable

# The frame (see _plain/scanner.py and fields.py).
_AT = const(0)
_END = const(1)
_STATE = const(2)
_LENGTH = const(3)
_MAX_LENGTH = const(9)
_CHECKSUM_OPTIONAL = const(10)
_SYSTEM = const(11)
_POWERS = const(13)
_SPARE_FIELD = const(126)
_SKIPPING = const(1)
_DOLLAR = const(36)

_OFFSET_MINUTES = const(4)  # the epoch
_DOUBT = const(7)
_DAMAGED = const(8)

_BURST_COMPLETE = const(1)  # why `route` returns
_OTHER_TIME = const(2)
_HEARD_STANDARD = const(4)
_HEARD_OTHER = const(8)

_BYTES = const(0)  # counters
_EPOCHS = const(2)
_TRUNCATED = const(6)
_BAD_MESSAGE = const(13)
_COUNTER_MASK = const(0x1FFFFFFF)

_BUFFERS = (bytearray, bytes, memoryview)


class Parser:
    """Turns NMEA bytes into `fix`, `satellites` and `stats`."""

    def __init__(
        self,
        family: "Any" = None,
        on_fix: "Callable | None" = None,
        *,
        on_message: "Callable | None" = None,
        on_sentence: "Callable | None" = None,
        max_length: int = 256,
        max_satellites: int = 64,
        require_checksum: bool = True,
        earliest_date: "tuple[int, int, int] | None" = None,
        eager: bool = True,
    ) -> None:
        if not (16 <= max_length <= 4096 and 0 <= max_satellites <= 1024):
            raise ValueError("max_length must be 16 to 4096, and max_satellites 0 to 1024")
        earliest = 0
        if earliest_date:
            year, month, day = earliest_date
            if not (1980 <= year <= 2079 and 1 <= month <= 12 and 1 <= day <= 31):
                raise ValueError("earliest_date must be a (year, month, day) from 1980 to 2079")
            earliest = pack(year, month, day)
        table = TABLE
        if family is not None:
            if not hasattr(family, "_FAMILY"):
                raise TypeError("family must be a module such as gnss.geos")
            for row in family._FAMILY.fix_sentences:
                table = row + table
        self.family = family
        self.on_fix = on_fix
        self.on_message = on_message
        self.on_sentence = on_sentence
        self.stats = Stats()
        self.satellites: "Any" = ()
        sky = hear = sky_state = None
        if max_satellites:
            from ._satellites import Satellites

            self.satellites = sky = Satellites(max_satellites, self.stats)
            hear = sky._hear
            sky_state = sky._sky
        epochs = self._epochs = Epochs(self.stats, sky, earliest, eager)
        self.fix = epochs.fix

        line = self._line = bytearray(max_length + 2)
        line[0] = _DOLLAR
        frame = self._frame = zeros(_SPARE_FIELD + 3)
        frame[_MAX_LENGTH] = max_length
        frame[_CHECKSUM_OPTIONAL] = not require_checksum
        for power in range(10):
            frame[_POWERS + power] = 10**power
        counts = self._counts = self.stats._counts
        self._parts = (
            line,
            frame,
            table,
            epochs.state,
            epochs.draft,
            epochs.cadence,
            counts,
            hear,
            sky_state,
        )
        self._chunk: "Any" = b""
        self._listeners: "tuple" = ()  # of (listener, which sentences); replaced, never changed
        self._taps = 0
        self._fix_listeners: "list[Callable]" = []
        self._handlers: "Any" = None
        self._queue: "list[tuple]" = []
        self._in_callback = False
        self._error: "Exception | None" = None
        if family is not None:
            family._FAMILY.attach(self)

    def feed(self, buf: "bytes | bytearray | memoryview", n: "int | None" = -1) -> int:
        """Take `n` bytes (by default all), cut anywhere. Returns the number of epochs completed."""
        if type(buf) not in _BUFFERS:
            raise TypeError("feed() takes bytes, a bytearray or a memoryview")
        if not n:  # None is what an idle UART's readinto() gives
            n = 0
        elif not 0 < n <= len(buf):
            n = len(buf)
        counts = self._counts
        before = counts[_EPOCHS]
        if self._in_callback:  # finish the chunk that it was called from
            self._read()
        self._frame[_END] = n
        self._frame[_AT] = 0
        self._chunk = buf
        counts[_BYTES] = (counts[_BYTES] + n) & _COUNTER_MASK
        self._read()
        self._chunk = b""
        if self._error:
            self._raise_error()
        return (counts[_EPOCHS] - before) & _COUNTER_MASK

    def flush(self) -> int:
        """End the open epoch, as at the end of a file. Returns the number of epochs completed."""
        counts = self._counts
        before = counts[_EPOCHS]
        counts[_BYTES] = (counts[_BYTES] - 1) & _COUNTER_MASK
        self.feed(b"\n")
        if self._epochs.end_burst(False):
            self._announce_fix()
        if self._epochs.end_aside():
            self._announce_fix()
        self._epochs.abandon()
        self._raise_error()
        return (counts[_EPOCHS] - before) & _COUNTER_MASK

    def handle(self, name: str, callback: "Callable | None") -> None:
        """Call `callback(fields)`, a list of str, for each sentence `name`; `None` stops that.

        `name` is a whole address such as "PGRME", or three letters for any talker, such as "HDT".
        """
        if not self._handlers:
            from ._handlers import Handlers

            self._handlers = Handlers(self)
        self._handlers.set(name, callback)

    def _read(self) -> None:
        try:
            while True:
                taps = _HEARD_STANDARD | _HEARD_OTHER if self.on_sentence else self._taps
                event = route(self._chunk, self._parts, taps)
                if not event:
                    return
                if event == _BURST_COMPLETE:
                    self._epochs.complete()
                    self._announce_fix()
                elif event != _OTHER_TIME:
                    self._announce_sentence(event)
                elif self._epochs.place(self._frame[_SYSTEM]):
                    self._announce_fix()
        except BaseException:  # Ctrl-C can land anywhere, so trust nothing half done
            self._recover()
            raise

    def _recover(self) -> None:
        self._frame[_AT] = self._frame[_END] = 0
        self._frame[_STATE] = _SKIPPING
        self._epochs.abandon()
        self._epochs.state[_DOUBT] = self._epochs.state[_DAMAGED] = 1
        self.stats._add(_TRUNCATED)
        if not self.fix.valid:
            self.fix._blank()

    def _announce_fix(self) -> None:
        for listener in self._fix_listeners:
            listener(self.fix)
        if self.on_fix:
            if self._in_callback:
                self._queue.append((self.on_fix, (self.fix.copy(),)))
            else:
                self._call(self.on_fix, self.fix, 0)

    def _announce_sentence(self, event: int) -> None:
        length = self._frame[_LENGTH]
        for listener in self._listeners:
            if listener[1] & event:
                listener[0](self._line, length)
        if self._in_callback:
            if self.on_sentence:
                self._queue.append((self.on_sentence, (self._line[:length], length)))
        elif self.on_sentence or self._queue:
            self._call(self.on_sentence, self._line, length)

    def _call(self, callback: "Callable | None", value: object, length: int) -> None:
        """Run a user's callback, then those that fell due meanwhile: callbacks never nest."""
        self._in_callback = True
        try:
            if callback and length:
                callback(value, length)
            elif callback:
                callback(value)
        except Exception as error:  # raised when the chunk is done, so that none of it is lost
            self._error = self._error or error
        finally:
            self._in_callback = False
        if self._queue:
            self._call_queued()

    def _call_queued(self) -> None:
        self._in_callback = True
        try:
            while self._queue:
                callback, args = self._queue.pop(0)
                try:
                    callback(*args)
                except Exception as error:
                    self._error = self._error or error
        finally:
            self._in_callback = False

    def _raise_error(self) -> None:
        error = self._error
        if error and not self._in_callback:
            self._error = None
            raise error

    # For the families and the extras.

    def _notify(self, callback: "Callable", value: object) -> None:
        """From a listener: call the user back once the listeners are done."""
        self._queue.append((callback, (value,)))

    def _listen(self, listener: "Callable", standard: bool = False) -> None:
        """Call `listener(line, length)` at once for each other sentence, or for every one."""
        taps = _HEARD_STANDARD | _HEARD_OTHER if standard else _HEARD_OTHER
        self._listeners += ((listener, taps),)
        self._taps |= taps

    def _unlisten(self, listener: "Callable") -> None:
        self._listeners = tuple(pair for pair in self._listeners if pair[0] != listener)
        self._taps = 0
        for pair in self._listeners:
            self._taps |= pair[1]

    def _set_local_offset(self, minutes: int) -> None:
        self._epochs.state[_OFFSET_MINUTES] = minutes

    def _require_checksum(self, required: bool) -> None:
        self._frame[_CHECKSUM_OPTIONAL] = not required

    def _resync(self) -> None:
        self._frame[_STATE] = _SKIPPING

    def _count_bad_message(self) -> None:
        self.stats._add(_BAD_MESSAGE)
