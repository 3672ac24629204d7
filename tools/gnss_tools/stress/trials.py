"""Damage a stream again and again, and hold each fix against what was sent."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import gnss

from ..sim import VirtualClock
from .epochs import Epoch, Values, epoch, values_of

READERS = ("eager", "patient", "receiver")  # Parser(), Parser(eager=False), Receiver with pauses
DROPS = (
    *("bad_checksum", "no_checksum", "truncated", "too_long", "bad_field", "out_of_range"),
    *("late", "time_jumps"),
)
_WARM_UP_EPOCHS = 5
_INTACT_EPOCHS = 3


class Wire:
    """A UART with whatever was put in `waiting`."""

    def __init__(self) -> None:
        self.waiting = b""

    def any(self) -> int:
        return len(self.waiting)

    def readinto(self, buffer: bytearray, count: int) -> int:
        buffer[:count], self.waiting = self.waiting[:count], self.waiting[count:]
        return count


@dataclass
class Outcome:
    sent: bytes
    counted: bool
    wrong: list[str] = field(default_factory=list)  # values that their epoch did not have
    lost: list[str] = field(default_factory=list)  # what the intact epochs around it lacked
    whole: bool = True  # even the damaged epochs lacked nothing


class Trials:
    """One reader on one endless stream, so each trial also meets what the last left behind."""

    def __init__(self, order: str, reader: str) -> None:
        self._order = order
        self._clock = VirtualClock()
        self._index = 0
        self._fixes: list[Values] = []
        self._skies: list[list[tuple[int, int]]] = []
        self._wire = Wire() if reader == "receiver" else None
        self.parser: Any = (
            gnss.Receiver(self._wire, on_fix=self._keep)
            if self._wire
            else gnss.Parser(on_fix=self._keep, eager=reader == "eager")
        )
        self._recent = self._next(_WARM_UP_EPOCHS)
        self.length = len(self._recent[0].data)
        self._send([each.data for each in self._recent])

    def run(self, damage: Callable[[bytes], bytes], epochs: int = 1) -> Outcome:
        """Send so many epochs through `damage`, and then some intact."""
        before, hit, after = self._recent[-2:], self._next(epochs), self._next(_INTACT_EPOCHS)
        self._recent = after
        pending = [before[-1]] if self._time_of_last_fix() != before[-1].values["time_ms"] else []
        self._fixes.clear()
        self._skies.clear()
        drops = self._drops()
        sent = damage(b"".join(each.data for each in hit))
        self._send([sent, *(each.data for each in after)])
        outcome = Outcome(sent, counted=self._drops() != drops)
        self._find_wrong(outcome, before + hit + after)
        for each in pending + after[:-1]:
            outcome.lost += self._lacks(each)
        outcome.whole = not any(self._lacks(each) for each in hit)
        return outcome

    def _next(self, count: int) -> list[Epoch]:
        self._index += count
        return [epoch(self._order, index) for index in range(self._index - count, self._index)]

    def _keep(self, fix: Any) -> None:
        self._fixes.append(values_of(fix))
        self._skies.append([(each.number, each.snr) for each in self.parser.satellites])

    def _time_of_last_fix(self) -> int | None:
        return self._fixes[-1]["time_ms"] if self._fixes else None

    def _drops(self) -> int:
        return sum(getattr(self.parser.stats, name) for name in DROPS)

    def _send(self, bursts: list[bytes]) -> None:
        if not self._wire:
            self.parser.feed(b"".join(bursts))
            return
        with self._clock:
            for self._wire.waiting in bursts:
                while self._wire.waiting:
                    self.parser.poll()
                for pause_ms in (600, 300):
                    self._clock.sleep_ms(pause_ms)
                    self.parser.poll()
                self._clock.sleep_ms(100)

    def _find_wrong(self, outcome: Outcome, epochs: list[Epoch]) -> None:
        unreported = {each.values["time_ms"]: each.values for each in epochs}
        for fix in self._fixes:
            truth = unreported.pop(fix["time_ms"], None)
            if truth is None:
                outcome.wrong.append(f"time_ms={fix['time_ms']}")
                continue
            outcome.wrong += [
                f"{name}={value}, not {truth[name]}"
                for name, value in fix.items()
                if value is not None and value != truth[name] and name != "valid"
            ]
        whole_skies = [each.sky for each in epochs]
        outcome.wrong += [f"sky={sky}" for sky in self._skies if sky not in whole_skies]

    def _lacks(self, sent: Epoch) -> list[str]:
        for fix in self._fixes:
            if fix["time_ms"] == sent.values["time_ms"]:
                return [name for name, value in fix.items() if value != sent.values[name]]
        return ["the epoch"]
