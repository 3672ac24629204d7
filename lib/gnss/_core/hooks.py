"""All that a family or an extra may ask of a parser."""

from collections.abc import Callable
from typing import Any, TypeVar

from .callbacks import Callbacks, Listener
from .fix import Fix
from .frames import Frames, Framing
from .router import ANY_SENTENCE, OTHER_SENTENCE, Router

_Part = TypeVar("_Part")


class Hooks:
    """`parser.hooks`. A listener runs inside `feed()`, so it must not feed or poll."""

    _router: Router

    def __init__(self, parser: object, router: Router, callbacks: Callbacks) -> None:
        self.fix_arrived_ms: int | None = None  # in ticks, by a Receiver's best guess
        self._parser = parser
        self._router = router
        self._callbacks = callbacks
        self._parts: dict[object, Any] = {}

    def part(self, kind: Callable[[Any], _Part]) -> _Part:
        """This parser's one `kind(parser)`, which is made when it is first asked for."""
        if kind not in self._parts:
            self._parts[kind] = kind(self._parser)
        return self._parts[kind]

    def listen(self, listener: Listener, standard: bool = False) -> None:
        """Call `listener(line, length)` for each sentence that is not standard, or for all."""
        self._callbacks.add(listener, ANY_SENTENCE if standard else OTHER_SENTENCE)

    def listen_to_fixes(self, listener: Callable[[Fix], object]) -> None:
        self._callbacks.fix_listeners += (listener,)

    def unlisten(self, listener: Callable[..., object]) -> None:
        self._callbacks.remove(listener)

    def take_frames(self, framing: Framing, listener: Listener) -> None:
        """Cut such binary frames out from between the sentences, for `listener(frame, length)`."""
        self._callbacks.frames = Frames(framing, listener, self._router.stats)

    def notify(self, callback: Callable[[Any], object], value: object) -> None:
        """From a listener: call the user back once the listeners are done."""
        self._callbacks.queue.append((callback, value, 0))

    def is_in_callback(self) -> bool:
        return self._callbacks.is_busy

    def count_bad_message(self) -> None:
        self._router.stats._count("bad_message")

    def set_local_offset(self, minutes: int) -> None:
        """For a receiver that sends local time where UTC belongs."""
        self._router.sentence.fields.set_local_offset(minutes)

    def set_untracked_snr(self, snr: int) -> None:
        """For a receiver that sends this number where it has no signal."""
        self._router.sky.set_untracked_snr(snr)

    def require_checksum(self, required: bool) -> None:
        self._router.line.require_checksum(required)

    def resync(self) -> None:
        """The sentence or frame begun will never end, as after a change of speed."""
        if self._callbacks.frames:
            self._callbacks.frames.give_up()
        self._router.line.abandon()

    def copy_fix(self, into: Fix) -> None:
        """As `fix.copy()`, without allocating."""
        into._copy_from(self._router.epoch.publisher.fix)

    def is_date_told(self) -> bool:
        """Whether the fix's own epoch told the date. Otherwise an earlier one is carried on."""
        return self._router.epoch.publisher.fix._told_date is not None

    def fix_read_ms(self) -> int:
        """The ticks at which a Receiver read the fix's first sentence."""
        return self._router.epoch.stamps.fix_read_ms
