"""Distance and bearing between two fixes, on the WGS 84 ellipsoid.

This is Vincenty's inverse method, rearranged so that it never subtracts two nearly equal floats:
the differences come from the integer coordinates. A 1 cm step then survives 32-bit floats.
"""

from math import atan2, cos, pi, sin, sqrt

if False:  # types only
    from . import Fix

_FLATTENING = 1 / 298.257223563
_AXIS_RATIO = 1 - _FLATTENING
_POLAR_RADIUS_M = 6356752.314245
_SECOND_ECCENTRICITY_SQUARED = 0.00673949674228
_NANO = 1_000_000_000
_RADIANS_PER_NANO = pi / 180e9
_PASSES = 5  # each gains two digits, except between nearly opposite points of the globe


def distance(start: "Fix", end: "Fix") -> float:
    """Metres along the surface by the shortest way. Altitude plays no part."""
    return _geodesic(start, end)[0]


def bearing(start: "Fix", end: "Fix") -> "float | None":
    """Degrees clockwise from true north in which to leave `start`. None if the two coincide."""
    length_m, azimuth = _geodesic(start, end)
    # Adding first keeps a tiny negative angle from rounding to 360.
    return (azimuth * 180 / pi + 360) % 360 if length_m else None


def _nanodegrees(whole: "int | None", nano: "int | None") -> int:
    if whole is None or nano is None:
        raise ValueError("the fix has no position")
    return whole * _NANO + nano


def _reduced_latitude(latitude_nano: int) -> "tuple[float, float, float]":
    """Sine and cosine of the latitude on the auxiliary sphere, and what both were divided by."""
    sine = _AXIS_RATIO * sin(latitude_nano * _RADIANS_PER_NANO)
    cosine = sin((90 * _NANO - abs(latitude_nano)) * _RADIANS_PER_NANO)  # exact near a pole
    norm = sqrt(sine * sine + cosine * cosine)
    return sine / norm, cosine / norm, norm


def _geodesic(start: "Fix", end: "Fix") -> "tuple[float, float]":
    """Length in metres, and azimuth at the start in radians."""
    start_nano = _nanodegrees(start.lat_whole, start.lat_nano)
    end_nano = _nanodegrees(end.lat_whole, end.lat_nano)
    east_nano = _nanodegrees(end.lon_whole, end.lon_nano)
    east_nano -= _nanodegrees(start.lon_whole, start.lon_nano)
    east_nano = (east_nano + 180 * _NANO) % (360 * _NANO) - 180 * _NANO  # across the date line

    sin_start, cos_start, start_norm = _reduced_latitude(start_nano)
    sin_end, cos_end, end_norm = _reduced_latitude(end_nano)
    sin_rise = sin((end_nano - start_nano) * _RADIANS_PER_NANO)
    sin_rise *= _AXIS_RATIO / (start_norm * end_norm)

    turn = longitude = east_nano * _RADIANS_PER_NANO  # on the sphere, and on the ellipsoid
    for _ in range(_PASSES):
        east = cos_end * sin(turn)
        north = sin_rise + 2 * sin_start * cos_end * sin(turn / 2) ** 2
        sin_arc = sqrt(east * east + north * north)
        cos_arc = sin_start * sin_end + cos_start * cos_end * cos(turn)
        arc = atan2(sin_arc, cos_arc)
        # The heading is the line's where it crosses the equator; `middle` is the cosine of twice
        # the arc from there to the line's midpoint.
        sin_heading = cos_start * east / sin_arc if sin_arc else 0.0
        cos2_heading = 1 - sin_heading * sin_heading
        middle = cos_arc - 2 * sin_start * sin_end / cos2_heading if cos2_heading > 0 else 0.0
        second_order = cos_arc * (2 * middle * middle - 1)
        c = _FLATTENING / 16 * cos2_heading * (4 + _FLATTENING * (4 - 3 * cos2_heading))
        swept = arc + c * sin_arc * (middle + c * second_order)
        turn = max(-pi, min(pi, longitude + (1 - c) * _FLATTENING * sin_heading * swept))

    u2 = cos2_heading * _SECOND_ECCENTRICITY_SQUARED
    scale = 1 + u2 / 256 * (64 + u2 * (5 * u2 - 12))
    b = u2 / 512 * (128 + u2 * (37 * u2 - 64))
    arc -= b * sin_arc * (middle + b / 4 * second_order)
    return _POLAR_RADIUS_M * scale * arc, atan2(east, north)
