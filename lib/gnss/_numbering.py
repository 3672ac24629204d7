"""From a satellite's ID on the wire to its system and its own number. Loaded on first use."""

from array import array
from collections import namedtuple

from ._port import const
from ._views import SYSTEMS

_LIST_END = const(4)  # a list of satellites (see _plain/sky.py)
_GEOS_V2 = const(15)
_ROWS = const(20)
_BELOW_HORIZON = const(128)

_GPS = const(1)
_GLONASS = const(2)
_GALILEO = const(3)
_QZSS = const(5)

# The IDs that tell their system by themselves: first, last, system, offset to its own number.
_SHARED_IDS = (
    (33, 64, "SBAS", 87),
    (65, 99, "GLONASS", -64),
    (101, 119, "Galileo", -100),
    (120, 158, "SBAS", 0),
    (193, 200, "QZSS", -192),
    (201, 263, "BeiDou", -200),
    (301, 336, "Galileo", -300),
    (401, 463, "BeiDou", -400),
)

Satellite = namedtuple("Satellite", ("system", "number", "elevation", "azimuth", "snr", "used"))


def _identify(key: int, geos_v2: int) -> "tuple[str | None, int]":
    system = key >> 10  # of the talker, or from the system ID; 0 if neither tells
    number = (key & 1023) - 1
    if system == _GALILEO and number in (201, 202):  # the two test satellites
        return "Galileo", number
    if system > _GLONASS and system != _QZSS:
        return SYSTEMS[system - 1], number % 100
    if number <= 32 or (system != _GPS and number <= 64):
        return SYSTEMS[system - 1] if system else None, number
    if geos_v2 and 101 <= number <= 136:
        return "Galileo", number - 100
    for first, last, name, offset in _SHARED_IDS:
        if first <= number <= last:
            return name, number + offset
    return None, number


def satellite(viewed: array, used: array, index: int) -> Satellite:
    at = range(_ROWS, viewed[_LIST_END], 4)[index]
    key, elevation, azimuth, snr = viewed[at : at + 4]
    identity = _identify(key, viewed[_GEOS_V2])
    in_use = used[_ROWS : used[_LIST_END]]
    degrees = (elevation & _BELOW_HORIZON - 1) - 1
    return Satellite(
        identity[0],
        identity[1],
        None if not elevation else -degrees if elevation & _BELOW_HORIZON else degrees,
        azimuth - 1 if azimuth else None,
        snr - 1 if snr else None,
        # GSA may name a satellite otherwise than GSV does.
        key in list(in_use) or any(_identify(k, viewed[_GEOS_V2]) == identity for k in in_use),
    )
