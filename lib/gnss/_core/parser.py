"""The parser: feeds chunks to the router and calls the application back."""

from collections.abc import Callable
from typing import Any

from .._calendar import pack
from .fix import Fix
from .hooks import Hooks
from .router import ANY_SENTENCE, NEW_FIX, Router
from .sky.sky import Satellites
from .stats import WRAP, Stats
from .wire.intake import FRAME_HEADER, SOUND_FRAME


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
        self._router = Router()
        router = self._router
        router.line.make_room(max_length)
        router.line.require_checksum(bool(require_checksum))
        router.sentence.read_nvs_error(family is not None)
        router.sky.make_room(max_satellites)
        router.epoch.dates.set_earliest(pack(year, month, day))
        if not eager:
            router.epoch.cadence.never_foresee()
        self.fix: Fix = router.epoch.publisher.fix
        self.stats: Stats = router.counter.stats
        self.satellites: Satellites = Satellites(router.sky) if max_satellites else ()  # type: ignore
        self.hooks = Hooks(self, router)
        if family:
            family.FAMILY.attach(self)

    def feed(self, buf: bytes | bytearray | memoryview, n: int | None = -1) -> int:
        """Take `n` bytes (by default all), cut anywhere. Returns the number of epochs completed."""
        if type(buf) is not bytes and type(buf) is not bytearray and type(buf) is not memoryview:
            raise TypeError("feed() takes bytes")
        n = n or 0  # None is what an idle UART's readinto() gives
        if not 0 <= n <= len(buf):
            n = len(buf)
        epochs = self.stats.epochs
        if self._router.callbacks.busy_with:  # finish the chunk that the callback came from
            self._read()
        self._router.intake.load(buf, n)
        self._read()
        if self._router.callbacks.error:
            self._router.callbacks.raise_held_error()
        return (self.stats.epochs - epochs) % WRAP

    def flush(self) -> int:
        """End the open epoch, as at the end of a file. Returns the number of epochs completed."""
        completed = self._read_held_bytes()
        self._router.counter.count_bytes(-1)  # the line end is ours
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
            while event := self._router.run(ANY_SENTENCE if self.on_sentence else 0):
                if event < NEW_FIX:
                    self._announce_sentence(event)
                elif event == NEW_FIX:
                    self._announce_fix()
                else:
                    self._announce_frame(event)
        except BaseException:
            self._router.recover()
            raise

    def _read_held_bytes(self) -> int:
        """What looked like the start of a frame was none, since no more has come."""
        self._router.intake.give_up()
        return self.feed(b"")

    def _announce_fix(self) -> None:
        for listener in self._router.callbacks.fix_listeners:
            listener(self.fix)
        if self.on_fix:
            self._router.callbacks.call(self.on_fix, self.fix, 0)

    def _announce_if(self, gave_fix: bool) -> int:
        """For a fix that no chunk gave. Returns the number of epochs completed."""
        if not gave_fix:
            return 0
        self._announce_fix()
        self._router.callbacks.raise_held_error()
        return 1

    def _announce_sentence(self, heard: int) -> None:
        callbacks = self._router.callbacks
        line = self._router.line.text
        length = self._router.line.as_sent()
        for listener in callbacks.listeners:
            if listener[1] & heard:
                listener[0](line, length)
        if self.on_sentence:
            callbacks.call(self.on_sentence, line, length)
        elif callbacks.queue:
            callbacks.call_queued()

    def _announce_frame(self, event: int) -> None:
        callbacks = self._router.callbacks
        intake = self._router.intake
        if event == FRAME_HEADER:
            intake.expect(min(callbacks.framing.length(intake.held), len(intake.held) + 1))
        elif event == SOUND_FRAME or callbacks.framing.is_sound(intake.held, intake.length):
            callbacks.frame_listener(intake.held, intake.accept())
            callbacks.call_queued()
        else:
            intake.reject()
