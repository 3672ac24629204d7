"""The NV08C-RTK's engine parameters (PNVGRTK) and its list of base stations (PNVGIDL)."""

from collections.abc import Container
from dataclasses import dataclass, field
from math import degrees, pi, radians

from ._commands import Rejected, integer, number, position, require
from ._geodesy import Vector, from_ecef, to_ecef
from ._nmea import join

ROVER_MODES = (2, 4)
_NOT_NEGATIVE = range(1 << 31)
_STATION_IDS = range(4096)
_MOST_STATIONS = 32

# The default, and the whole numbers allowed (None for a fraction).
_PARAMETERS: dict[str, tuple[float, Container[int] | None]] = {
    "MODE": (2, range(5)),
    "PVTRATE": (5, (1, 2, 5, 10)),
    "SYSGPS": (1, range(2)),
    "SYSGLO": (1, range(2)),
    "ELGPS": (5, range(91)),
    "ELGLO": (5, range(91)),
    "SNR": (33, range(100)),
    "BASEID": (2, _STATION_IDS),
    "AVGTIME": (30, _NOT_NEGATIVE),
    "AVGMODE": (0, range(3)),
    "SFMODE": (0, range(4)),
    "SFTRS": (0.05, None),
    "ICBGLO": (0, None),
    "ICBMODE": (0, range(3)),
    "ICBTIME": (20, _NOT_NEGATIVE),
    "INITGPSWEEK": (1854, _NOT_NEGATIVE),  # July 2015, the date of the manual
}
_BASE_KEYS = ("BASEXYZ", "BASEBLH")


@dataclass
class Engine:
    parameters: dict[str, float] = field(
        default_factory=lambda: {key: default for key, (default, _) in _PARAMETERS.items()}
    )
    base_ecef_m: Vector = to_ecef(0, 0, 0)
    listed_stations_only: bool = False
    stations: dict[int, float] = field(default_factory=dict)  # GLONASS bias by station

    def set_and_report(self, fields: list[str]) -> list[str]:
        """Keys with values set, keys without ask, and the reply gives every key's value."""
        groups: list[tuple[str, list[str]]] = []
        for text in fields:
            if text in _PARAMETERS or text in _BASE_KEYS:
                groups.append((text, []))
            else:
                require(groups)
                groups[-1][1].append(text)
        require(groups)
        parameters, base = dict(self.parameters), self.base_ecef_m
        for key, values in groups:
            if values and key in _BASE_KEYS:
                base = _read_base(key, values)
            elif values:
                require(len(values) == 1)
                allowed = _PARAMETERS[key][1]
                parameters[key] = integer(values[0], allowed) if allowed else number(values[0])
        self.parameters, self.base_ecef_m = parameters, base
        return [join("PNVGRTK", *(join(key, self._value(key)) for key, _ in groups))]

    def edit_stations(self, fields: list[str], current_station: int | None) -> list[str]:
        match fields:
            case ["MODE", mode]:
                self.listed_stations_only = bool(integer(mode, range(2)))
                return [f"PNVGIDL,MODE,{self.listed_stations_only:d}"]
            case ["ADD", *values] if len(values) <= 2:
                station = integer(values[0], _STATION_IDS) if values else current_station
                bias = number(values[1]) if values[1:] else self.parameters["ICBGLO"]
                if station is None or len(self.stations.keys() | {station}) > _MOST_STATIONS:
                    raise Rejected
                self.stations[station] = bias
                return [f"PNVGIDL,ADD,{station:04d},{_plain(bias)}"]
            case ["REMOVE", listed]:
                self.stations.pop(integer(listed, _STATION_IDS), None)
                return ["PNVGIDL,REMOVE,OK"]
            case ["CLEAR"]:
                self.stations.clear()
                return ["PNVGIDL,CLEAR,OK"]
            case ["SHOW"]:
                return [
                    f"PNVGIDL,{len(self.stations)},{index},{station:04d},{bias:.4f}"
                    for index, (station, bias) in enumerate(self.stations.items(), 1)
                ]
        raise Rejected

    def _value(self, key: str) -> str:
        if key == "BASEXYZ":
            return join(*(f"{axis_m:.4f}" for axis_m in self.base_ecef_m))
        if key == "BASEBLH":
            latitude, longitude, height_m = from_ecef(self.base_ecef_m)
            return f"{radians(latitude):.10f},{radians(longitude):.10f},{height_m:.4f}"
        return _plain(self.parameters[key])


def _read_base(key: str, values: list[str]) -> Vector:
    if key == "BASEBLH" and len(values) == 5:
        return to_ecef(*position(values[:4]), number(values[4]))
    require(len(values) == 3)
    if key == "BASEXYZ":
        return number(values[0]), number(values[1]), number(values[2])
    slack = 1e-9  # pi itself, rounded up to ten decimals, is allowed
    latitude = number(values[0], -pi / 2 - slack, pi / 2 + slack)
    longitude = number(values[1], -pi - slack, pi + slack)
    return to_ecef(degrees(latitude), degrees(longitude), number(values[2]))


def _plain(value: float) -> str:
    return f"{value:.6f}".rstrip("0").rstrip(".")
