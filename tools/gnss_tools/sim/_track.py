"""Where a simulated receiver truly is."""

from dataclasses import astuple, dataclass
from math import atan2, cos, degrees, hypot, isfinite, radians, sin

from . import _geodesy

GEOID_M = 14.4  # the same everywhere: there is no geoid model
_STEP_S = 0.01


@dataclass(frozen=True)
class Point:
    latitude: float
    longitude: float
    altitude_m: float
    speed_mps: float
    course_deg: float


@dataclass(frozen=True)
class Track:
    """A level circle from a starting point, or a straight line if `turn_deg_s` is 0."""

    latitude: float = 55.84
    longitude: float = 37.54
    altitude_m: float = 188.9
    speed_mps: float = 5.0
    course_deg: float = 90.0
    turn_deg_s: float = 1.0

    def __post_init__(self) -> None:
        if not all(map(isfinite, astuple(self))):
            raise ValueError("a track's values must be finite numbers")
        if abs(self.latitude) > 90 or abs(self.longitude) > 180:
            raise ValueError("latitude must be within 90 degrees and longitude within 180")
        if self.speed_mps < 0:
            raise ValueError("speed must not be negative")

    def at(self, seconds: float) -> Point:
        """The truth so long after the start."""
        latitude, longitude = self._position(seconds)
        if not self.speed_mps:
            return Point(latitude, longitude, self.altitude_m, 0.0, self.course_deg % 360)
        # Velocity is taken from the positions, so that the two agree as the meridians converge.
        north_m, east_m, _ = _geodesy.baseline(
            _geodesy.to_ecef(*self._position(seconds - _STEP_S / 2), 0),
            _geodesy.to_ecef(*self._position(seconds + _STEP_S / 2), 0),
        )
        course_deg = degrees(atan2(east_m, north_m)) % 360
        speed_mps = hypot(north_m, east_m) / _STEP_S
        return Point(latitude, longitude, self.altitude_m, speed_mps, course_deg)

    def _position(self, seconds: float) -> tuple[float, float]:
        half_turn = radians(self.turn_deg_s * seconds) / 2
        chord_m = self.speed_mps * seconds * (sin(half_turn) / half_turn if half_turn else 1)
        bearing = radians(self.course_deg) + half_turn
        return _geodesy.displace(
            self.latitude, self.longitude, chord_m * cos(bearing), chord_m * sin(bearing)
        )[:2]
