"""GeoStar GeoS-5M, 5MR, 5MH and 5MP. See docs/commands/geos.md."""

from ._family import Family

if False:  # types only
    from typing import Any


def _table() -> object:
    from . import _geos_table

    return _geos_table


def _is_on(values: dict, nquery: "Any") -> bool:
    sentence = values["sentence"].lower()
    # GGA and GNS share a switch, and the manual does not say which of them it turns on.
    return getattr(nquery, sentence) != "off" or (sentence == "gga" and nquery.gns != "off")


def _each_system(values: dict) -> dict:
    word = values["systems"]
    return {"gps": word != "GLONASS", "glonass": word != "GPS", "galileo": word == "all"}


def _geopath(config1: int, wire: list) -> "bool | None":
    # The two editions of the manual give this bit different meanings; only a 5MP has GeoPath.
    return bool(config1 & 1 << 12) if wire[-1][:4].upper() == "D7FE" else None


_NAMES = {
    "period": "off=0|1s=1|2s=2|20s=3|every_fix=R",
    "geopath": ("hex", _geopath),
    "each_system": _each_system,
    "is_on": _is_on,
    "is_off": lambda values, nquery: not _is_on(values, nquery),
}

_FAMILY = Family(_table, _NAMES)
