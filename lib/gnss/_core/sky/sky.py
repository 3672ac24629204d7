"""The sky as an epoch and the user see it."""

from collections.abc import Iterator
from typing import NamedTuple

from ..record import Record, bytecode
from ..systems import SYSTEM_NAMES
from ..wire.line import BLANK
from ..wire.number import NEGATIVE
from .numbering import number_of, system_of
from .rounds import Rounds
from .used import Used
from .view import ROW_SIZE, View


class Satellite(NamedTuple):
    system: str | None  # "GPS", "SBAS", "GLONASS", ...; None for an ID in no known range
    number: int  # the system's own
    elevation: int | None  # degrees
    azimuth: int | None  # degrees from true north
    snr: int | None  # dB-Hz on the strongest band
    used: bool  # in the fix


class Sky(Record):
    view: View
    rounds: Rounds
    used: Used

    untracked_snr: int = BLANK  # what the receiver gives for a satellite that it does not track

    def set_untracked_snr(self, snr: int) -> None:
        self.untracked_snr = snr

    def is_wanted(self) -> bool:
        return self.view.half_size > 0

    @bytecode
    def make_room(self, max_satellites: int) -> None:
        self.view.make_room(max_satellites)
        self.used.make_room(max_satellites)

    def note_damage(self) -> None:
        self.rounds.note_damage()
        self.used.note_damage()

    def end_burst(self) -> None:
        """Show what leads the next burst, or came too late for the last."""
        self.rounds.end_burst()
        self.used.end_burst()

    @bytecode
    def satellite(self, index: int) -> Satellite:
        row = self.view.shown_start + range(self.view.count())[index] * ROW_SIZE
        key, elevation, azimuth, snr = self.view.rows[row : row + ROW_SIZE]
        if NEGATIVE < elevation < BLANK:
            elevation = NEGATIVE - elevation
        return Satellite(
            SYSTEM_NAMES[system_of(key)],
            number_of(key),
            _if_known(elevation),
            _if_known(azimuth),
            None if snr == self.untracked_snr else _if_known(snr),
            self.used.includes(key),
        )


class Satellites:
    """The last whole sky. Each satellite is made on request."""

    _sky: Sky

    def __init__(self, sky: Sky) -> None:
        self._sky = sky

    def __len__(self) -> int:
        return self._sky.view.count()

    def __getitem__(self, index: int) -> Satellite:
        return self._sky.satellite(index)

    def __iter__(self) -> Iterator[Satellite]:
        index = 0
        while index < len(self):  # which a poll() in the caller's loop may change
            yield self[index]
            index += 1

    def __repr__(self) -> str:
        return repr(list(self))


def _if_known(number: int) -> int | None:
    return None if number == BLANK else number
