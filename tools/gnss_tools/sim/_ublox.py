"""A u-blox module of any generation from the 6 to the M10, with the host on UART 1.

After the u-blox 6 Receiver Description, and the Interface Descriptions of the M10 and the ZED-F9P.
What those do not tell is from other projects' reports of real modules.
"""

import struct
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from . import _ubx
from ._commands import Rejected, require, utc
from ._multi import DEFAULT_SENTENCES, MultiSystem
from ._nmea import Dialect, Solution


class _Model(NamedTuple):
    software: str
    hardware: str
    protocol: float | None
    baudrate: int
    systems: str  # those that are on at the start
    other_systems: str
    most_major_systems: int
    shortest_period_ms: int


_ALL = "GPS GLONASS Galileo BeiDou QZSS"
_MODELS = {
    "NEO-6M": _Model("7.03 (45969)", "00040007", None, 9600, "GPS", "", 1, 200),
    "NEO-7M": _Model("1.00 (59842)", "00070000", 14, 9600, "GPS QZSS", "GLONASS", 1, 100),
    "NEO-M8N": _Model(
        "ROM CORE 3.01 (107888)", "00080000", 18, 9600, "GPS GLONASS QZSS", _ALL, 3, 100
    ),
    "NEO-M9N": _Model("EXT CORE 4.04 (7f89f7)", "00190000", 32.01, 38400, _ALL, "", 4, 40),
    "ZED-F9P": _Model("EXT CORE 1.00 (61b2dd)", "00190000", 27.11, 38400, _ALL, "", 4, 50),
    "MAX-M10S": _Model(
        "ROM SPG 5.10 (7b202e)", "000A0000", 34.1, 9600, "GPS Galileo QZSS", _ALL, 4, 100
    ),
    "NEO-F10N": _Model(
        "EXT SPGL1L5 6.00 (041e8a)", "000A0000", 40, 38400, "GPS Galileo BeiDou QZSS", "", 3, 100
    ),
    "clone": _Model("", "", None, 9600, "GPS", "", 1, 200),
}
_SHORT_NAMES = {"GPS": "GPS", "GLONASS": "GLO", "Galileo": "GAL", "BeiDou": "BDS"}
_DYNAMICS = {
    0: "portable", 2: "stationary", 3: "pedestrian", 4: "automotive", 5: "sea",
    6: "airborne 1g", 7: "airborne 2g", 8: "airborne 4g", 9: "wrist",
}  # fmt: skip
_GNSS_IDS = {0: "GPS", 1: "SBAS", 2: "Galileo", 3: "BeiDou", 5: "QZSS", 6: "GLONASS"}
_NMEA_NAMES = "GGA GLL GSA GSV RMC VTG GRS GST ZDA GBS DTM - - GNS".split()
_OUTPUT_IDS = {(0xF0, number): name for number, name in enumerate(_NMEA_NAMES) if name != "-"}
_OUTPUT_IDS |= {(1, 0x07): "NAV-PVT", (1, 0x35): "NAV-SAT"}
_UBX, _NMEA, _RTCM = 1, 2, 4  # bits of a port's protocols
_RESTARTS = {0x0000: "hot", 0x0001: "warm", 0xFFFF: "cold"}
_GNSS_RESET, _GNSS_STOP, _GNSS_START = 2, 8, 9
_PORT_LAYOUT = "<BxHIIHHxxxx"
_EIGHT_BITS_NO_PARITY = 0x08D0
_SPEED_CHANGE_MS = 1  # so soon that the acknowledgement is lost

_BAUDRATE_KEY, _PERIOD_KEY, _CYCLES_KEY = 0x40520001, 0x30210001, 0x30210002
_DYNAMICS_KEY, _ELEVATION_KEY = 0x20110021, 0x201100A4
_SYSTEM_KEYS = {
    0x1031001F: "GPS", 0x10310020: "SBAS", 0x10310021: "Galileo", 0x10310022: "BeiDou",
    0x10310024: "QZSS", 0x10310025: "GLONASS",
}  # fmt: skip
_UART1_OUTPUT_KEYS = {
    0x209100A7: "DTM", 0x209100AC: "RMC", 0x209100B1: "VTG", 0x209100B6: "GNS",
    0x209100BB: "GGA", 0x209100C0: "GSA", 0x209100C5: "GSV", 0x209100CA: "GLL",
    0x209100CF: "GRS", 0x209100D4: "GST", 0x209100D9: "ZDA", 0x209100DE: "GBS",
    0x20910007: "NAV-PVT", 0x20910016: "NAV-SAT",
}  # fmt: skip
_NMEA_OUT_KEY, _NMEA_IN_KEY = 0x10740002, 0x10730002
# The keys whose values are only kept, in `settings`.
_B1I, _B1C, _ACKNOWLEDGE_AIDING = 0x1031000D, 0x1031000F, 0x10110025
_POWER_MODE, _POWER_PERIOD, _POWER_ON_TIME = 0x20D00001, 0x40D00002, 0x30D00005
_HIGH_PRECISION = 0x10930006
_KEYS_OF_ALL = {
    _ACKNOWLEDGE_AIDING,
    0x10710002,
    0x10720002,
    0x10930003,
    0x10930005,
    _HIGH_PRECISION,
}
_USB_KEYS = {0x10770002, 0x10780002}
_POWER_KEYS = {_POWER_MODE, _POWER_PERIOD, 0x40D00003, _POWER_ON_TIME}
_RTCM_I2C_KEYS = (0x209102BD, 0x2091035E, 0x20910363, 0x20910368, 0x2091036D, 0x20910303)
_BASE_KEYS = {
    0x20030001, 0x20030002, 0x40030009, 0x4003000A, 0x4003000B, 0x2003000C, 0x2003000D, 0x2003000E,
    0x4003000F, 0x40030010, 0x40030011, 0x10720004, 0x10740004, 0x10760004, 0x10780004,
    *(key + port for key in _RTCM_I2C_KEYS for port in range(4)),
}  # fmt: skip
# The older settings that are read and written whole, with their lengths.
_BLOCK_BYTES = {"CFG-NMEA": 20, "CFG-NAVX5": 40, "CFG-PM2": 44}
_VALUE_LAYOUTS = {1: "B", 2: "B", 3: "H", 4: "I"}  # by the key's top digit


class Ublox(MultiSystem):
    _BAUDRATES = (4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600)
    _DIALECT = Dialect(
        position_decimals=5, dop=".2f", dop_without_fix="99.99", course=".2f", knots=".3f",
        vtg_knots=".3f", vtg_kmh=".3f",
    )  # fmt: skip
    _ORDER = ("RMC", "VTG", "GNS", "GGA", "GSA", "GSV", "GLL", "GST", "ZDA", "NAV-PVT", "NAV-SAT")
    _SAVED = (
        "baudrate", "rate_hz", "systems", "sentences", "elevation_mask_deg", "dynamics",
        "protocol", "settings", "duty_s", "_takes_nmea",
    )  # fmt: skip

    def __init__(self, *, model: str = "NEO-6M", protocol: str = "nmea", **options: Any) -> None:
        if model not in _MODELS:
            raise ValueError(f"the model must be one of {', '.join(_MODELS)}")
        self.model = model
        self._model = _MODELS[model]
        self._protocol = self._model.protocol or 0
        self._takes_keys = self._protocol > 23.01
        self._has_galileo = self._takes_keys  # an M8's comes up only at a reset
        self._frames = _ubx.FrameReader()
        self._in_backup = False
        super().__init__(**options)
        if protocol != "nmea":  # as a drone leaves it
            self.protocol, self._takes_nmea = "binary", False
            self.sentences = {"NAV-PVT": 1, "NAV-SAT": 1}

    def _factory_settings(self) -> None:
        super()._factory_settings()
        self.baudrate = self._model.baudrate
        self.systems = set(self._model.systems.split())
        self.sentences = dict.fromkeys(DEFAULT_SENTENCES, 1)
        self.dynamics = "portable"
        self.settings: dict[int | str, Any] = {}
        self._takes_nmea = True

    def _constellations(self) -> list[str]:
        shows_galileo = self._has_galileo and self._has_system_ids
        return [name for name in super()._constellations() if name != "Galileo" or shows_galileo]

    @property
    def _has_system_ids(self) -> bool:  # type: ignore[override]
        return self._takes_keys or self._block("CFG-NMEA")[1] >= 0x41

    def _block(self, name: str) -> bytes:
        return self.settings.get(name, bytes(_BLOCK_BYTES[name]))

    def _dialect(self) -> Dialect:
        is_precise = self.settings.get(_HIGH_PRECISION)
        return replace(self._DIALECT, position_decimals=7) if is_precise else self._DIALECT

    def _write(self, name: str, fix: Solution) -> list[str]:
        if name == "NAV-PVT":
            return [_ubx.nav_pvt(fix)]
        return ["NAV-SAT," + bytes(8).hex()] if name == "NAV-SAT" else super()._write(name, fix)

    def _greeting(self) -> list[str]:
        texts = ("u-blox ag - www.u-blox.com", f"ANTSTATUS={self.antenna.upper()}")
        return [f"{self._talker()}TXT,01,01,02,{text}" for text in texts]

    def _solve(self, epoch_ms: int) -> Solution:
        fix = super()._solve(epoch_ms)
        return fix if fix.quality else replace(fix, point=None)

    def _say(self, bodies: list[str]) -> None:
        for body in bodies:
            if _ubx.is_frame(body):
                self._transmit(_ubx.frame(body))
            else:
                super()._say([body])

    def _hear(self, byte: int | None) -> None:
        if self._in_backup:
            self._reboot("hot")
        elif byte is None or not self._frames.wants(byte):
            self._frames.reset()
            super()._hear(byte if self._takes_nmea else None)
        elif body := self._frames.take(byte):
            self._answer(body)

    def _reboot(self, kind: str) -> None:
        self._in_backup = False
        self._wire.cut(self._now_ms)
        self._stored_settings()
        self._has_galileo = self._takes_keys or "Galileo" in self.systems
        self._restart(kind)

    def _refusal(self, address: str) -> list[str]:
        is_cfg = _ubx.is_frame(address) and _ubx.class_and_id(address).startswith("06")
        return ["ACK-NAK," + _ubx.class_and_id(address)] if is_cfg else []

    def _command(self, address: str, fields: list[str]) -> list[str]:
        if (address, fields) == ("PUBX", ["04"]):  # its week and clock are the manual's example's
            time, date = self._DIALECT.time(self._latest().time), self._DIALECT.date(self._latest())
            return [f"PUBX,04,{time},{date},113851.00,1196,15D,1930035,-2660.664,43,"]
        require(_ubx.is_frame(address) and len(fields) == 1)
        payload = bytes.fromhex(fields[0])
        match address, len(payload):
            case "AID-INI", 48 if self._protocol < 34:
                self._aid(**_legacy_aiding(payload))
                return []
            case "MGA-INI", 20 | 24 if self._protocol >= 15:
                self._aid(**_aiding(payload))
                is_asked = self.settings.get(_ACKNOWLEDGE_AIDING) or self._block("CFG-NAVX5")[17]
                return ["MGA-ACK,01000040" + payload[:4].hex()] if is_asked else []
            case "NAV-PVT", 0 if self._protocol:
                return self._write(address, self._latest())
            case "MON-VER", 0 if self.model != "clone":
                return ["MON-VER," + self._version().hex()]
            case "CFG-RST", 4:
                self._reset(*struct.unpack("<HBx", payload))
                return []
            case "RXM-PMREQ", 8 | 16:
                self._back_up(payload)
                return []
            case "CFG-CFG", 12 | 13:
                cleared, saved, loaded = struct.unpack_from("<III", payload)
                require(not loaded and bool(cleared) != bool(saved))
                self._flash = {}
                if saved:
                    self._save()
            case "CFG-VALSET", _ if self._takes_keys:
                self._set_values(payload)
            case _ if self._protocol < 34:
                if answer := self._legacy_command(address, payload):
                    return [f"{address},{answer.hex()}", "ACK-ACK," + _ubx.class_and_id(address)]
            case _:
                raise Rejected
        return ["ACK-ACK," + _ubx.class_and_id(address)]

    def _version(self) -> bytes:
        if not self._protocol:
            extensions = [self._model.software]  # the ROM's
        elif self._protocol < 18:
            extensions = [f"PROTVER {self._protocol:.2f}", "GPS;SBAS;GLO;QZSS"]
        else:
            major = (short for n, short in _SHORT_NAMES.items() if n in self._supported_systems())
            extensions = [f"PROTVER={self._protocol:.2f}", "MOD=" + self.model, ";".join(major)]
            extensions.append("SBAS;QZSS" if "SBAS" in self._supported_systems() else "QZSS")
        start = struct.pack("30s10s", self._model.software.encode(), self._model.hardware.encode())
        return start + b"".join(struct.pack("30s", text.encode()) for text in extensions)

    def _reset(self, cleared: int, mode: int) -> None:
        require(cleared in _RESTARTS and mode in (0, 1, 4, _GNSS_RESET, _GNSS_STOP, _GNSS_START))
        if mode in (_GNSS_STOP, _GNSS_START):
            self.asleep = mode == _GNSS_STOP
        elif mode == _GNSS_RESET:
            self._restart(_RESTARTS[cleared], greet=False)
        else:
            self._reboot(_RESTARTS[cleared])

    def _back_up(self, payload: bytes) -> None:
        if len(payload) == 8:
            duration_ms, flags = struct.unpack("<II", payload)
            wakes_by_uart = self._protocol < 18
        else:
            duration_ms, flags, sources = struct.unpack("<xxxxIII", payload)
            wakes_by_uart = bool(sources & 1 << 3)
            require(self._protocol >= 18)
        require(flags & 1 << 1)
        if self._protocol >= 34 and not flags & 1 << 2:  # it must be forced
            return
        self.asleep = True
        self._wire.cut(self._now_ms)
        self._in_backup = True
        if not wakes_by_uart:
            self._busy_until_ms = float("inf")
        if duration_ms:
            self._after(duration_ms, partial(self._reboot, "hot"))

    def _legacy_command(self, name: str, payload: bytes) -> bytes | None:
        """Obey, and return the answer to a poll."""
        match name, len(payload):
            case "CFG-PRT", 1 if payload[0] in (0, 3):
                return struct.pack(_PORT_LAYOUT, payload[0], 0, 0, 0, 7, 3)
            case "CFG-PRT", 1 if payload[0] == 1:
                masks = (5 | _NMEA * self._takes_nmea, _UBX | _NMEA * (self.protocol == "nmea"))
                return struct.pack(_PORT_LAYOUT, 1, 0, _EIGHT_BITS_NO_PARITY, self.baudrate, *masks)
            case "CFG-PRT", 20:
                port, _, mode, baudrate, inputs, outputs = struct.unpack(_PORT_LAYOUT, payload)
                require((port, mode) == (1, _EIGHT_BITS_NO_PARITY))
                require((inputs | _NMEA, outputs | _NMEA) == (_UBX | _NMEA | _RTCM, _UBX | _NMEA))
                self._apply({"baudrate": baudrate, "in": inputs & _NMEA, "out": outputs & _NMEA})
            case "CFG-MSG", 3:
                output = _OUTPUT_IDS.get((payload[0], payload[1]), "")
                require(output and (self._protocol or output != "GNS"))
                self._set_sentence(output, payload[2])
            case _, 0 if name in _BLOCK_BYTES:
                return self._block(name)
            case _, size if size == _BLOCK_BYTES.get(name):
                self.settings[name] = payload
            case "CFG-RXM", 2:
                require(payload[1] in (0, 1))
                flags, period_ms, on_s = struct.unpack_from("<4xII8xH", self._block("CFG-PM2"))
                is_on_off = payload[1] and not flags >> 17 & 3
                self.duty_s = (on_s, period_ms / 1000) if is_on_off else None
            case "CFG-RATE", 0:
                return struct.pack("<HHH", self._period_ms(), 1, 1)
            case "CFG-RATE", 6:
                period_ms, cycles, time_system = struct.unpack("<HHH", payload)
                require(cycles == 1 and time_system < 2)
                self._apply({"period_ms": period_ms})
            case "CFG-NAV5", 36:
                mask, model, degrees = struct.unpack("<HB9xb23x", payload)
                offered = (("dynamics", model), ("elevation", degrees))
                self._apply(dict(item for bit, item in enumerate(offered) if mask >> bit & 1))
            case "CFG-GNSS", 0 if self._protocol:
                blocks = [
                    struct.pack("<BBBxI", number, 0, 16, 1 << 16 | (name in self.systems))
                    for number, name in _GNSS_IDS.items()
                    if name in self._supported_systems()
                ]
                return bytes([0, 32, 32, len(blocks)]) + b"".join(blocks)
            case "CFG-GNSS", size if self._protocol and size > 4 and size == 4 + 8 * payload[3]:
                given = list(struct.iter_unpack("<BxxxI", payload[4:]))
                require(all(number in _GNSS_IDS for number, _ in given))
                self._apply({_GNSS_IDS[number]: flags & 1 for number, flags in given})
            case _:
                raise Rejected
        return None

    def _set_values(self, payload: bytes) -> None:
        require(len(payload) > 4 and payload[0] == 0 and payload[1] & 1)  # version 0, to RAM
        has_usb = self._protocol < 34
        changes, kept = {}, {}
        names = _SYSTEM_KEYS | _UART1_OUTPUT_KEYS | {
            _BAUDRATE_KEY: "baudrate", _PERIOD_KEY: "period_ms", _DYNAMICS_KEY: "dynamics",
            _NMEA_IN_KEY: "in", _NMEA_OUT_KEY: "out",
        }  # fmt: skip
        for key, value in _pairs(payload[4:]):
            if key == _ELEVATION_KEY:
                changes["elevation"] = (value + 128) % 256 - 128
            elif key in names:
                require(key not in _SYSTEM_KEYS or names[key] in self._supported_systems())
                changes[names[key]] = value
            elif key in self._keys_to_keep():
                kept[key] = value
            else:
                for_i2c, for_usb = key + 1 in _UART1_OUTPUT_KEYS, key - 2 in _UART1_OUTPUT_KEYS
                require((key, value) == (_CYCLES_KEY, 1) or for_i2c or (for_usb and has_usb))
        settings = self.settings | kept
        if self.model == "MAX-M10S" and changes.get("GLONASS") and changes.get("BeiDou"):
            require(settings.get(_B1C) and not settings.get(_B1I, 1))
        self._apply(changes)
        self.settings = settings
        if _POWER_MODE in kept:
            is_on_off = kept[_POWER_MODE] == 1
            self.duty_s = (settings[_POWER_ON_TIME], settings[_POWER_PERIOD]) if is_on_off else None

    def _keys_to_keep(self) -> set[int]:
        if self._protocol >= 34:
            return _KEYS_OF_ALL | _POWER_KEYS | {_B1I, _B1C}
        return _KEYS_OF_ALL | _USB_KEYS | (_BASE_KEYS if self.model == "ZED-F9P" else _POWER_KEYS)

    def _apply(self, changes: dict[str, int]) -> None:
        """All of them or none."""
        systems = {name for name in _GNSS_IDS.values() if changes.get(name, name in self.systems)}
        require(systems <= self._supported_systems())
        require(0 < len(systems - {"SBAS", "QZSS"}) <= self._model.most_major_systems)
        require(changes.get("baudrate", self.baudrate) in self._BAUDRATES)
        require(changes.get("period_ms", 1000) >= self._model.shortest_period_ms)
        require(changes.get("dynamics", 0) in _DYNAMICS)
        require(changes.get("dynamics") != 9 or self._protocol >= 18)
        self.systems = systems
        for name, value in changes.items():
            if name == "baudrate":
                self._after(_SPEED_CHANGE_MS, partial(self._set_line, value, 1))
            elif name == "period_ms":
                self.rate_hz = 1000 / value
            elif name == "dynamics":
                self.dynamics = _DYNAMICS[value]
            elif name == "elevation":
                self.elevation_mask_deg = value
            elif name == "in":
                self._takes_nmea = bool(value)
            elif name == "out":
                self.protocol = "nmea" if value else "binary"
            elif name in _OUTPUT_IDS.values():
                self._set_sentence(name, value)

    def _supported_systems(self) -> set[str]:
        augmented = set() if self.model == "ZED-F9P" else {"SBAS"}  # as its first firmware
        return {*self._model.systems.split(), *self._model.other_systems.split(), *augmented}


def _pairs(data: bytes) -> Iterator[tuple[int, int]]:
    while data:
        require(len(data) > 4 and data[3] >> 4 in _VALUE_LAYOUTS)
        layout = struct.Struct("<I" + _VALUE_LAYOUTS[data[3] >> 4])
        require(len(data) >= layout.size)
        yield layout.unpack_from(data)
        data = data[layout.size :]


def _legacy_aiding(payload: bytes) -> dict[str, Any]:
    *place, month, year, second, minute, hour, day, flags = struct.unpack("<3iI2x6B20xI", payload)
    known = {}
    if flags & 0x01:
        require(flags & 0x20)
        known = _place(*place) | ({"altitude": None} if flags & 0x40 else {})
    if flags & 0x02:
        require(flags & 0x400)
        known["time"] = utc(2000 + year, month, day, hour, minute, second)
    return known


def _aiding(payload: bytes) -> dict[str, Any]:
    require((payload[0], len(payload)) in ((0x01, 20), (0x10, 24)))
    if payload[0] == 0x01:
        return _place(*struct.unpack("<4x3iI", payload))
    return {"time": utc(*struct.unpack_from("<4xH5B", payload))}


def _place(*numbers: int) -> dict[str, Any]:
    units = {"latitude": 1e7, "longitude": 1e7, "altitude": 100, "accuracy": 100}
    return {name: number / units[name] for name, number in zip(units, numbers, strict=True)}
