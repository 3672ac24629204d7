"""A Quectel LC76G (AB), after Quectel's LC26G, LC76G and LC86G protocol specification 1.5.

The LC29H and the bare AG3352 differ from it as other projects report.
"""

import re
from functools import partial
from typing import Any

from ._commands import Rejected, integer, number, require, utc
from ._multi import DEFAULT_SENTENCES, MultiSystem
from ._nmea import Dialect

_DONE, _PROCESSING, _FAILED, _UNSUPPORTED, _BAD_PARAMETER, _BUSY = range(6)
_PACKETS = (2, 3, 4, 5, 6, 23, 50, 51, 62, 66, 72, 80, 382, 513, 590, 600, 864)
_RESTARTS = {4: "hot", 5: "warm", 6: "cold"}
_SYSTEMS = ("GPS", "GLONASS", "Galileo", "BeiDou", "QZSS")
_COMPANIONS_OF_GPS = (
    "",
    "GLONASS",
    "Galileo",
    "BeiDou",
    "Galileo BeiDou",
    "GLONASS Galileo BeiDou",
)
_NAVIGATION_MODES = {
    0: "normal",
    1: "fitness",
    3: "balloon",
    4: "stationary",
    5: "drone",
    7: "swimming",
}
_POWER_REST_MS = 2000  # between switching the GNSS system off and on
_MODELS = {  # Quectel's name for the firmware, and the chip's
    "LC76G": ("LC76GABNR02A01S", "AG3352Q_V2.5.0.AG3352_20230420"),
    "LC29H": ("LC29HAANR11A02S", "AG3335M_V2.5.0.AG3335_20230420"),
    "AG3352": ("", "AG3352Q_V2.5.0.AG3352_20230420"),
}
_SLOW_REBOOT_MS = 3000


class Airoha(MultiSystem):
    _BAUDRATES = (9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600)
    _DIALECT = Dialect(
        time_decimals=3, position_decimals=6, dop=".2f", altitude=".3f", geoid=".3f", course=".2f"
    )
    _ORDER = (*DEFAULT_SENTENCES, "ZDA", "GRS", "GST", "GNS")  # which is also how it numbers them
    _SAVED = ("rate_hz", "systems", "sentences", "elevation_mask_deg", "dynamics")

    processing_ms = 100.0
    busy_commands = 0
    _next_baudrate = None
    _stays_awake = False
    _switched_ms = -float(_POWER_REST_MS)

    def __init__(self, *, model: str = "LC76G", **options: Any) -> None:
        if model not in _MODELS:
            raise ValueError(f"the model must be one of {', '.join(_MODELS)}")
        self.model = model
        self._pending: dict[str, object] = {}  # an LC29H's changes, until they are saved...
        self._saved_pending: dict[str, object] = {}  # ...and it restarts
        super().__init__(**options)

    def _factory_settings(self) -> None:
        super()._factory_settings()
        self.baudrate = self._next_baudrate or self.baudrate
        self.systems = set(_SYSTEMS)
        self.sentences = dict.fromkeys(DEFAULT_SENTENCES, 1)
        self.dynamics = "normal"

    def _greeting(self) -> list[str]:
        return ["PAIR011,001"]

    def _restart(self, kind: str, greet: bool = True) -> None:
        self._stays_awake = False
        super()._restart(kind, greet)

    def _hear(self, byte: int | None) -> None:
        if self._stays_awake or not self.asleep:
            super()._hear(byte)

    def _refusal(self, address: str) -> list[str]:
        is_pair = re.fullmatch(r"PAIR\d{3}", address)
        return _ack(int(address[4:]), _BAD_PARAMETER) if is_pair else []

    def _command(self, address: str, fields: list[str]) -> list[str]:
        firmware, chip_firmware = _MODELS[self.model]
        if (address, fields) == ("PQTMVERNO", []) and firmware:
            return [f"PQTMVERNO,{firmware},2022/09/14,11:47:03"]
        require(re.fullmatch(r"PAIR\d{3}", address))
        packet = int(address[4:])
        if self.busy_commands:
            self.busy_commands -= 1
            return _ack(packet, _BUSY)
        match packet, fields:
            case 2 | 3, []:
                if self._now_ms - self._switched_ms < _POWER_REST_MS:
                    return _ack(packet, _FAILED)
                self._switched_ms = self._now_ms
                return self._process(packet)
            case 4 | 5 | 6, []:
                return self._process(packet)
            case 20, []:
                return [*_ack(packet, _DONE), f"PAIR020,{chip_firmware},S,N,9ec1cc8,2210141406"]
            case 23, []:
                self._once_replied(self._reboot)
            case 50, [interval]:
                self._reboot_to_change("rate_hz", 1000 / integer(interval, range(100, 1001)))
            case 51, []:
                return [*_ack(packet, _DONE), f"PAIR051,{self._period_ms()}"]
            case 62, [kind, every]:
                name = self._ORDER[integer(kind, range(len(self._ORDER)))]
                self._set_sentence(name, integer(every, range(21)))
            case 66, [*flags, "0"] if len(flags) == len(_SYSTEMS):
                self._reboot_to_change("systems", _search_mode(flags))
            case 72, [degrees]:
                self.elevation_mask_deg = integer(degrees, range(-90, 91))
            case 80, [mode]:
                self.dynamics = _NAVIGATION_MODES[integer(mode, _NAVIGATION_MODES)]
            case 382, [enabled]:
                self._stays_awake = bool(integer(enabled, (0, 1)))
            case 513, []:
                if self._pending.get("rate_hz", self.rate_hz) != 1 and not self.asleep:
                    return _ack(packet, _FAILED)
                self._save()
                self._flash |= self._pending
                self._saved_pending, self._pending = self._saved_pending | self._pending, {}
            case 590, _:
                self._aid(time=utc(*fields))
            case 600, [latitude, longitude, altitude, *errors] if len(errors) == 4:
                self._aid(
                    latitude=number(latitude, -90, 90),
                    longitude=number(longitude, -180, 180),
                    altitude=number(altitude),
                    accuracy=[number(text, 0) for text in errors][0],
                )
            case 864, ["0", "0", baudrate]:
                self._next_baudrate = integer(baudrate, self._BAUDRATES)
            case _ if packet in _PACKETS:
                raise Rejected
            case _:
                return _ack(packet, _UNSUPPORTED)
        return _ack(packet, _DONE)

    def _process(self, packet: int) -> list[str]:
        """Starting and stopping take time, and are acknowledged twice."""

        def finish() -> None:
            if packet in _RESTARTS:
                self._navigator.restart(_RESTARTS[packet], self._now_ms)
                self.restarts.append(_RESTARTS[packet])
                vars(self).update(self._saved_pending)
                self._saved_pending = {}
            self.asleep = packet == 3
            self._say(_ack(packet, _DONE))

        self._once_replied(finish, self.processing_ms)
        return _ack(packet, _PROCESSING)

    def _reboot_to_change(self, setting: str, value: object) -> None:
        if self.model == "LC29H":
            self._pending[setting] = value
        elif getattr(self, setting) != value:
            setattr(self, setting, value)
            self._once_replied(partial(self._restart, "hot"))

    def _reboot(self) -> None:
        self._set_line(self._next_baudrate or self.baudrate, 1)
        self._restart("hot", greet=self.model != "LC29H")
        if self.model == "LC29H":
            self._busy_until_ms = self._now_ms + _SLOW_REBOOT_MS


def _search_mode(flags: list[str]) -> set[str]:
    systems = {name for name, flag in zip(_SYSTEMS, flags, strict=True) if integer(flag, (0, 1))}
    with_gps = [{"GPS", *names.split()} for names in _COMPANIONS_OF_GPS]
    require(systems == {"BeiDou"} or systems - {"QZSS"} in with_gps)
    return systems


def _ack(packet: int, result: int) -> list[str]:
    return [f"PAIR001,{packet:03d},{result}"]
