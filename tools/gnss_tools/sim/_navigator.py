"""The part of a receiver that finds, holds and loses its fix."""

from collections.abc import Collection
from datetime import datetime, timedelta, timezone

from . import _sky
from ._nmea import Solution
from ._track import Point, Track

# Far shorter than a real receiver's, in the same order.
_TIME_TO_FIX_MS = {"hot": 1000, "warm": 4000, "cold": 8000}
_GPS_EPOCH = datetime(1980, 1, 6, tzinfo=timezone.utc)


class Navigator:
    """Starts with a fix, like a receiver that was switched on a while ago."""

    def __init__(self, start: datetime, track: Track) -> None:
        self._start = start
        self._track = track
        self._fix_from_ms = 0.0
        self._time_lost_ms: int | None = None
        self._last_point: Point | None = None

    def restart(self, kind: str, now_ms: float) -> None:
        self._fix_from_ms = now_ms + _TIME_TO_FIX_MS[kind]
        self._last_point = None
        if kind == "cold":
            self._time_lost_ms = int(now_ms // 1000 * 1000)

    def aid(self, now_ms: float) -> None:
        """Knowing the place and the time makes a cold start a warm one."""
        self._fix_from_ms = min(self._fix_from_ms, now_ms + _TIME_TO_FIX_MS["warm"])

    def solve(
        self, epoch_ms: int, signal: bool, systems: Collection[str], masks: dict[str, int], snr: int
    ) -> Solution:
        """A solution from the satellites that reach their system's elevation mask and this SNR."""
        sky = _sky.in_view(systems, epoch_ms / 1000, signal)
        usable = [
            s for s in sky if s.snr and s.snr >= snr and s.elevation >= masks.get(s.system, 91)
        ]
        dilution = None
        if epoch_ms >= self._fix_from_ms:
            dilution = _sky.dilution(tuple((s.elevation, s.azimuth) for s in usable))
        if dilution:
            sky = [s._replace(used=s in usable) for s in sky]
            self._last_point = self._track.at(epoch_ms / 1000)
            self._time_lost_ms = None
        if self._time_lost_ms is None:
            time = self._start + timedelta(milliseconds=epoch_ms)
        else:
            time = _GPS_EPOCH + timedelta(milliseconds=epoch_ms - self._time_lost_ms)
        dated = self._time_lost_ms is None
        return Solution(time, dated, 1 if dilution else 0, self._last_point, sky, dilution)
