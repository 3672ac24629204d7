"""NVS NV08C-RTK. See docs/commands/nv08c_rtk.md."""

from ._family import Family


def _table() -> object:
    from . import _nv08c_rtk_table

    return _nv08c_rtk_table


def _each_system(values: dict) -> dict:
    return {"gps": values["systems"] != "GLONASS", "glonass": values["systems"] != "GPS"}


def _one_base(values: dict) -> dict:
    if "base_x_m" in values and "base_height_m" in values:
        raise ValueError("the base position is given in two forms")
    return {}


def _station_first(values: dict) -> dict:
    if "bias" in values and "station" not in values:
        raise ValueError("a bias needs its station")
    return {}


def _degrees(radians_e10: int, wire: list) -> str:
    from ._table import decimal

    # 180 / pi to sixteen digits, in integers
    return decimal((radians_e10 * 5729577951308232 + 5 * 10**14) // 10**15, 9)


_NAMES = {
    "radians": ("e10", _degrees),
    "each_system": _each_system,
    "one_base": _one_base,
    "station_first": _station_first,
}

_FAMILY = Family(_table, _NAMES)
