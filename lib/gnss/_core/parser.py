"""The parser: feeds chunks to the router and calls the application back."""

from collections.abc import Callable
from typing import Any

from .._calendar import pack
from .callbacks import Callbacks
from .fix import Fix
from .hooks import Hooks
from .router import ANY_SENTENCE, NEW_FIX, Router
from .sky.sky import Satellites
from .stats import Stats, count_bytes, epochs_since


class Parser:
    """Turns NMEA bytes into `fix`, `satellites` and `stats`."""

    _router: Router

    def __init__(
        self,
        family: Any = None,
        on_fix: Callable[[Fix], object] | None = None,
        *,
        on_message: Callable[[Any], object] | None = None,
        on_sentence: Callable[[bytearray, int], object] | None = None,
        max_length: int = 256,
        max_satellites: int = 64,
        require_checksum: bool = True,
        earliest_date: tuple[int, int, int] | None = None,
        eager: bool = True,
    ) -> None:
        if not (16 <= max_length <= 4096 and 0 <= max_satellites <= 1024):
            raise ValueError("max_length must be 16 to 4096, and max_satellites 0 to 1024")
        year, month, day = earliest_date or (1970, 1, 1)
        if not (1970 <= year <= 2079 and 1 <= month <= 12 and 1 <= day <= 31):
            raise ValueError("earliest_date must be a (year, month, day) from 1970 to 2079")
        if family is not None and not hasattr(family, "FAMILY"):
            raise TypeError("family must be a module such as gnss.geos")
        self.family = family
        self.on_fix = on_fix
        self.on_message = on_message
        self.on_sentence = on_sentence
        self._callbacks = Callbacks()
        self._router = Router()
        router = self._router
        router.line.make_room(max_length)
        router.line.require_checksum(require_checksum)
        router.sentence.read_nvs_error(family is not None)
        router.sky.make_room(max_satellites)
        router.epoch.dates.set_earliest(pack(year, month, day))
        if not eager:
            router.epoch.cadence.never_foresee()
        self.fix: Fix = router.epoch.publisher.fix
        self.stats: Stats = router.stats
        self.satellites: Satellites = Satellites(router.sky) if max_satellites else ()  # type: ignore
        self.hooks = Hooks(self, router, self._callbacks)
        if family:
            family.FAMILY.attach(self)

    def feed(self, buf: bytes | bytearray | memoryview, n: int | None = -1) -> int:
        """Take `n` bytes (by default all), cut anywhere. Returns the number of epochs completed."""
        if type(buf) is not bytes and type(buf) is not bytearray and type(buf) is not memoryview:
            raise TypeError("feed() takes bytes")
        n = n or 0  # None is what an idle UART's readinto() gives
        if not 0 <= n <= len(buf):
            n = len(buf)
        stats = self.stats
        epochs = stats.epochs
        if self._callbacks.is_busy:  # finish the chunk that the callback came from
            self._read()
        count_bytes(stats, n)
        if self._callbacks.frames:
            self._callbacks.frames.load(buf, n)
        else:
            self._router.line.load(buf, 0, n)
        self._read()
        if self._callbacks.error:
            self._callbacks.raise_held_error()
        return epochs_since(stats, epochs)

    def flush(self) -> int:
        """End the open epoch, as at the end of a file. Returns the number of epochs completed."""
        completed = self._read_held_bytes()
        count_bytes(self.stats, -1)  # the line end is ours
        completed += self.feed(b"\n")
        gave_fix = self._router.epoch.end_stream()
        self._router.restart()
        return completed + self._announce_if(gave_fix)

    def handle(self, name: str, callback: Callable[[list[str]], object] | None) -> None:
        """Call `callback(fields)` for each sentence of that name; `None` stops that.

        `name` is a whole address such as "PGRME", or three letters for any talker, such as "HDT".
        """
        from .handlers import handle

        handle(self.hooks, name, callback)

    def _read(self) -> None:
        try:
            while True:
                event = self._router.run(ANY_SENTENCE if self.on_sentence else self._callbacks.taps)
                if event == NEW_FIX:
                    self._announce_fix()
                elif event:
                    self._announce_sentence(event)
                elif not (self._callbacks.frames and self._load_text_between_frames()):
                    return
        except BaseException:  # Ctrl-C can land anywhere, so trust nothing half done
            self._router.restart()
            self._router.epoch.note_damage(may_hide_timestamp=True)
            self.stats._count("truncated")
            if not self.fix.valid:  # it may be half written
                self._blank_fix()
            raise

    def _load_text_between_frames(self) -> bool:
        has_text = bool(self._callbacks.frames and self._callbacks.frames.next_text(self))
        self._callbacks.call_queued()
        return has_text

    def _read_held_bytes(self) -> int:
        """What looked like the start of a frame was none, since no more has come."""
        if self._callbacks.frames:
            self._callbacks.frames.give_up()
        return self.feed(b"")

    def _announce_fix(self) -> None:
        for listener in self._callbacks.fix_listeners:
            listener(self.fix)
        if self.on_fix:
            self._callbacks.call(self.on_fix, self.fix, 0)

    def _announce_if(self, gave_fix: bool) -> int:
        """For a fix that no chunk gave. Returns the number of epochs completed."""
        if not gave_fix:
            return 0
        self._announce_fix()
        self._callbacks.raise_held_error()
        return 1

    def _announce_sentence(self, heard: int) -> None:
        line = self._router.line.text
        length = self._router.line.as_sent()
        for listener in self._callbacks.listeners:
            if listener[1] & heard:
                listener[0](line, length)
        if self.on_sentence:
            self._callbacks.call(self.on_sentence, line, length)
        elif self._callbacks.queue:
            self._callbacks.call_queued()

    # For the Receiver.

    def _load_text(self, buf: bytes, start: int, end: int) -> None:
        self._router.line.load(buf, start, end)

    def _stamp_chunks(self, earliest_ticks_ms: int, now_ticks_ms: int) -> None:
        self._router.epoch.stamps.stamp_chunks(earliest_ticks_ms, now_ticks_ms)

    def _fix_earliest_ms(self) -> int:
        return self._router.epoch.stamps.fix_earliest_ms

    def _fix_may_lack_start(self) -> bool:
        return self._router.epoch.stamps.fix_may_lack_start

    def _is_burst_over(self, silence_ms: int) -> bool:
        return self._router.is_burst_over(silence_ms)

    def _end_burst(self) -> int:
        completed = self._read_held_bytes()
        return completed + self._announce_if(self._router.epoch.hear_silence())

    def _blank_fix(self) -> None:
        self._router.epoch.publisher.blank()
