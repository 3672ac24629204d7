"""Coordinate conversions on the WGS 84 ellipsoid. Angles are in degrees, lengths in metres."""

from math import atan2, cos, degrees, hypot, radians, sin, sqrt, tan

Vector = tuple[float, float, float]

_RADIUS_M = 6378137.0
_FLATTENING = 1 / 298.257223563
_E2 = _FLATTENING * (2 - _FLATTENING)  # eccentricity squared


def _normal_radius_m(phi: float) -> float:
    return _RADIUS_M / sqrt(1 - _E2 * sin(phi) ** 2)


def to_ecef(latitude: float, longitude: float, height_m: float) -> Vector:
    phi, lam = radians(latitude), radians(longitude)
    normal = _normal_radius_m(phi)
    from_axis = (normal + height_m) * cos(phi)
    return from_axis * cos(lam), from_axis * sin(lam), (normal * (1 - _E2) + height_m) * sin(phi)


def from_ecef(position: Vector) -> Vector:
    """Latitude, longitude and height above the ellipsoid."""
    x, y, z = position
    from_axis = hypot(x, y)
    phi = atan2(z, from_axis * (1 - _E2))
    for _ in range(5):  # each turn gains two digits
        phi = atan2(z + _E2 * _normal_radius_m(phi) * sin(phi), from_axis)
    height_m = from_axis * cos(phi) + z * sin(phi) - _RADIUS_M**2 / _normal_radius_m(phi)
    return degrees(phi), degrees(atan2(y, x)), height_m


def _axes(latitude: float, longitude: float) -> tuple[Vector, Vector, Vector]:
    phi, lam = radians(latitude), radians(longitude)
    north = -sin(phi) * cos(lam), -sin(phi) * sin(lam), cos(phi)
    east = -sin(lam), cos(lam), 0.0
    up = cos(phi) * cos(lam), cos(phi) * sin(lam), sin(phi)
    return north, east, up


def displace(latitude: float, longitude: float, north_m: float, east_m: float) -> Vector:
    """The point so far from a place on its tangent plane, which holds at the poles too."""
    north, east, _ = _axes(latitude, longitude)
    origin = to_ecef(latitude, longitude, 0)
    x, y, z = (origin[i] + north[i] * north_m + east[i] * east_m for i in range(3))
    return from_ecef((x, y, z))


def baseline(origin: Vector, target: Vector) -> Vector:
    """North, east and up from one ECEF position to another."""
    north, east, up = (
        sum(axis[i] * (target[i] - origin[i]) for i in range(3))
        for axis in _axes(*from_ecef(origin)[:2])
    )
    return north, east, up


def gauss_kruger(latitude: float, longitude: float) -> tuple[int, float, float]:
    """The six-degree zone, the northing, and the easting from the zone's central meridian."""
    zone = int(longitude % 360 // 6) + 1
    phi = radians(latitude)
    a = radians(longitude % 360 - (zone * 6 - 3)) * cos(phi)
    t, c = tan(phi) ** 2, _E2 / (1 - _E2) * cos(phi) ** 2
    meridian_arc_m = _RADIUS_M * (
        (1 - _E2 / 4 - 3 * _E2**2 / 64 - 5 * _E2**3 / 256) * phi
        - (3 * _E2 / 8 + 3 * _E2**2 / 32 + 45 * _E2**3 / 1024) * sin(2 * phi)
        + (15 * _E2**2 / 256 + 45 * _E2**3 / 1024) * sin(4 * phi)
        - 35 * _E2**3 / 3072 * sin(6 * phi)
    )
    normal = _normal_radius_m(phi)
    bend = a**2 / 2 + (5 - t + 9 * c + 4 * c**2) * a**4 / 24
    across = a + (1 - t + c) * a**3 / 6 + (5 - 18 * t + t**2) * a**5 / 120
    return zone, meridian_arc_m + normal * tan(phi) * bend, normal * across
