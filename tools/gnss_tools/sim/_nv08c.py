"""An NV08C-CSM, after version 1.4 of NVS's NMEA protocol specification."""

import re
import struct
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import timedelta

from ._commands import integer, number, padded, position, require
from ._geodesy import gauss_kruger
from ._nmea import Dialect, Solution, join
from ._nvs import ANTENNA_CODES, DEVICE_ID, OWN_PORT, Handler, Nvs, NvsSettings
from ._wire import Line

_DATUMS = {
    0: "W84,", 1: "P90,", 2: "S42,", 3: "S95,", 4: "P92,",
    249: "999,A", 250: "999,B", 251: "999,C", 252: "999,D", 253: "999,E", 255: "999,P",
}  # fmt: skip
_SYSTEMS = {
    0: {"GPS", "GLONASS"},
    1: {"GPS"},
    2: {"GLONASS"},
    10: {"GPS", "GLONASS", "SBAS"},
    11: {"GPS", "SBAS"},
}
_WAKE_UP_MS = 500
_RANGE_ERROR_M = 4.0
_LEAP_SECONDS = 18

# BINR: an ID, and data in which DLE is doubled, between DLE and DLE ETX.
_DLE, _END = b"\x10", b"\x10\x03"
_SET_PORT = re.compile(rb"\x10\x0b((?:[^\x10]|\x10\x10){6})\x10\x03\Z")
_BINR_NMEA = 2
_ODD = 1


@dataclass
class Settings(NvsSettings):
    datum: int = 0
    local_offset_min: int = 0
    corrections: int = 3
    position_filter: int = 30
    checksums: bool = True
    raim: bool = True
    forbid_2d: bool = True
    timing_mode: int = 0
    averaging_min: int = 20
    timing_position: tuple[float, float, float] = (0, 0, 0)
    tone_channel: int = 0  # the GLONASS frequency channel plus 8; 0 is no test
    tone_gps: bool = False


class Nv08c(Nvs):
    _BAUDRATES = range(4800, 230401)
    _PROTOCOLS = {0: "off", 1: "nmea", 2: "rtcm", 3: "binary", 4: "binary"}
    _STANDARD = ("DTM", "GBS", "GGA", "GLL", "GNS", "GSA", "GSV", "RMC", "VTG", "ZDA")
    _ALWAYS_GP = ("GGA", "RMC", "DTM", "GLL", "VTG", "ZDA")

    settings: Settings
    _heard = b""  # lately, in BINR

    def _factory_settings(self) -> None:
        super()._factory_settings()
        self.systems = set(_SYSTEMS[0])
        self.sentences = dict.fromkeys(("GGA", "RMC", "GSV", "GSA", "PORZD", "GBS"), 1)
        self.settings = Settings(other_ports={2: (115200, 3)})

    def _greeting(self) -> list[str]:
        return self._report("POTST")

    def _checksums_on(self) -> bool:
        return self.settings.checksums

    def _thresholds(self) -> tuple[dict[str, int], int]:
        return super()._thresholds()[0], self.settings.snr_mask_db

    def _hear(self, byte: int | None) -> None:
        if self.asleep:
            self.asleep = False
            self._busy_until_ms = self._now_ms + _WAKE_UP_MS
        elif self.protocol == "binary":
            self._heard = b"" if byte is None else self._heard[-20:] + bytes([byte])
            if match := _SET_PORT.search(self._heard):
                self._set_port_by_binr(match[1].replace(_DLE * 2, _DLE))
        else:
            super()._hear(byte)

    def _set_port_by_binr(self, data: bytes) -> None:
        port, baudrate, protocol = struct.unpack("<BIB", data)
        self.commands.append("0b" + data.hex())
        self._transmit(_binr(0x50, data))

        def change() -> None:
            self._set_line(baudrate, 1)
            self.protocol = "nmea"

        if port in (0, OWN_PORT) and protocol == _BINR_NMEA:
            self._after(max(0, self._wire.idle_from_ms - self._now_ms), change)

    # Output.

    def _line(self) -> Line:
        return super()._line()._replace(parity=_ODD if self.protocol == "binary" else None)

    def _send_epoch(self, epoch_ms: int) -> None:
        super()._send_epoch(epoch_ms)
        if self.protocol == "binary":  # as if an earlier host had asked for its fixes
            self._transmit(_binr(0x88, struct.pack("<I65x", epoch_ms)) + _binr(0x60, bytes(10)))

    def _write(self, name: str, fix: Solution) -> list[str]:
        dialect, talker = self._dialect(), self._talker_of(name)
        offset_min = self.settings.local_offset_min
        if name == "ZDA":  # its zone is what to add to local time to get UTC
            hours, minutes = divmod(abs(offset_min), 60)
            return [dialect.zda(talker, fix, f"{'-' * (offset_min > 0)}{hours:02d},{minutes:02d}")]
        if name != "POUTC":
            fix = replace(fix, time=fix.time + timedelta(minutes=offset_min))
        match name:
            case "GLL":
                return [dialect.gll(talker, fix)]
            case "GNS":
                return [dialect.gns(talker, fix, ("GPS", "GLONASS"))]
            case "DTM":
                return [f"{talker}DTM,{_DATUMS[self.settings.datum]},00.0000,S,00.0000,E,00.0,W84"]
            case "GBS":
                errors = ",,"
                if fix.dilution:
                    _, level_m, up_m = (dop * _RANGE_ERROR_M for dop in fix.dilution)
                    errors = f"{level_m * 0.6:.1f},{level_m * 0.8:.1f},{up_m:.1f}"
                return [f"{talker}GBS,{dialect.time(fix.time)},{errors},,,,"]
        return super()._write(name, fix)

    def _report(self, name: str) -> list[str]:
        return self._write(name, self._latest())

    def _messages(self) -> Mapping[str, Callable[[Solution], str]]:
        settings = self.settings
        return {
            "ALVER": lambda _: "NVS,CSM23,0206",
            "PAMOD": lambda _: self._pamod(),
            "POTST": lambda _: f"ID,{DEVICE_ID:010d},ANT,{ANTENNA_CODES[self.antenna]},RFG,0,RFR,0",
            "POCWT": lambda _: self._pocwt(),
            "PONAV": lambda _: self._ponav(),
            "POPPS": lambda _: join(*settings.pps),
            "PORZA": lambda _: self._port_fields(OWN_PORT),
            "PORZD": self._porzd,
            "PORZE": self._porze,
            "PORZX": lambda _: self._porzx(),
            "POSST": lambda _: f"PVT,0,{settings.raim:d},{settings.forbid_2d:d}",
            "POUTC": self._poutc,
        }

    def _pamod(self) -> str:
        settings = self.settings
        latitude, longitude, altitude_m = settings.timing_position
        place = Dialect(position_decimals=4).position(latitude, longitude)
        return f"{settings.timing_mode},{settings.averaging_min:04d},{place},{altitude_m:05.1f}"

    def _pocwt(self) -> str:
        glonass_mhz = 1602 + ((self.settings.tone_channel or 8) - 8) * 0.5625
        gps = "1575.4200,00,01299.4" if self.settings.tone_gps else ",,"
        return f"{glonass_mhz:.4f},00,04995.4,{gps}"

    def _ponav(self) -> str:
        return (
            f"{self.settings.corrections},{self.elevation_mask_deg:02d},{self.rate_hz:02.0f},"
            f"{self.settings.snr_mask_db:02d},{self.settings.position_filter:02d}"
        )

    def _porzd(self, fix: Solution) -> str:
        return f"A,{fix.dilution[1] * _RANGE_ERROR_M:05.1f}" if fix.dilution else "V,999.9"

    def _porze(self, fix: Solution) -> str:
        assert fix.point  # this receiver shows zeros when it has nothing else
        dialect = self._dialect()
        zone, northing_m, easting_m = gauss_kruger(fix.point.latitude, fix.point.longitude)
        grid = f"{northing_m:09.1f},,{zone * 1_000_000 + 500_000 + easting_m:010.1f},"
        motion, date = dialect.motion(fix), dialect.date(fix)
        return join(dialect.time(fix.time), fix.status, grid, motion, date, "CSM23")

    def _porzx(self) -> str:
        systems = next(code for code, members in _SYSTEMS.items() if members == self.systems)
        hours, minutes = divmod(abs(self.settings.local_offset_min), 60)
        sign = "V" if self.settings.local_offset_min < 0 else "A"
        return f"{self.settings.datum:03d},{systems},,,{hours:02d}{minutes:02d},{sign}"

    def _poutc(self, fix: Solution) -> str:
        leap = f"{_LEAP_SECONDS},0,0" if fix.dated else ",,"
        sawtooth_ns = fix.time.second * 7 % 39 - 19
        return join(f"{fix.time:%H%M%S}", self._dialect().date(fix), leap, sawtooth_ns)

    # Commands.

    def _handlers(self) -> Mapping[str, Handler]:
        return {
            "POVER": self._ask_version,
            "PASET": self._set_timing,
            "PKON1": self._set_configuration,
            "POCWT": self._set_tone_test,
            "PONAV": self._set_navigation,
            "PONME": self._set_nmea,
            "POPPS": self._set_pulse,
            "POPWR": self._sleep,
            "PORST": self._reset,
            "PORZA": lambda fields: [join("PORZA", self._set_port(fields))],
            "PORZB": self._set_output_list,
            "POSST": self._set_additional,
        }

    def _ask_version(self, fields: list[str]) -> list[str]:
        require(not fields)
        return self._report("ALVER")

    def _set_timing(self, fields: list[str]) -> list[str]:
        require(len(fields) == 7)
        mode, minutes = integer(fields[0], range(3)), integer(fields[1], range(1141))
        require(minutes >= 20 or (minutes == 0 and mode != 2))
        self.settings.timing_position = (*position(fields[2:6]), number(fields[6]))
        self.settings.timing_mode, self.settings.averaging_min = mode, max(minutes, 20)
        return self._report("PAMOD")

    def _set_configuration(self, fields: list[str]) -> list[str]:
        datum, systems, _, _, offset, sign = padded(fields, 6, 6)
        require(re.fullmatch(r"([01]\d|2[0-3])[0-5]\d", offset) and sign in ("A", "V"))
        self.settings.datum, self.systems = (
            integer(datum, _DATUMS),
            set(_SYSTEMS[integer(systems, _SYSTEMS)]),
        )
        minutes = int(offset[:2]) * 60 + int(offset[2:])
        self.settings.local_offset_min = minutes if sign == "A" else -minutes
        return []

    def _set_tone_test(self, fields: list[str]) -> list[str]:
        require(len(fields) == 2)
        channel, gps = integer(fields[0], range(16)), integer(fields[1], range(2))
        self.settings.tone_channel, self.settings.tone_gps = channel, bool(channel and gps)
        return self._report("POCWT") if channel else []

    def _set_navigation(self, fields: list[str]) -> list[str]:
        require(len(fields) == 5)
        allowed = range(4), range(91), (1, 2, 5, 10), range(100), range(101)
        settings = self.settings
        (
            settings.corrections,
            self.elevation_mask_deg,
            self.rate_hz,
            settings.snr_mask_db,
            settings.position_filter,
        ) = [integer(text, values) for text, values in zip(fields, allowed, strict=True)]
        return self._report("PONAV")

    def _set_nmea(self, fields: list[str]) -> list[str]:
        *format_fields, checksums_off = padded(fields, 2, 4)
        require(all(fields) and checksums_off in ("", "0", "1"))
        self._set_format(format_fields, range(1, 7))
        if checksums_off:
            self.settings.checksums = checksums_off == "0"
        return []

    def _set_pulse(self, fields: list[str]) -> list[str]:
        self._set_pps(fields)
        return [join("POPPS", *fields)]  # blanks stay blank

    def _sleep(self, fields: list[str]) -> list[str]:
        require(fields == ["1111"])
        self.asleep = True
        return []

    def _reset(self, fields: list[str]) -> list[str]:
        require(fields in (["F"], ["W"]))
        if fields == ["F"]:
            self._factory_settings()
        self._restart("cold" if fields == ["F"] else "warm")
        return []

    def _set_additional(self, fields: list[str]) -> list[str]:
        group, reserved, raim, forbid_2d = padded(fields, 3, 4)
        require(group == "PVT" and reserved in ("", "0") and {raim, forbid_2d} <= {"", "0", "1"})
        if raim:
            self.settings.raim = raim == "1"
        if forbid_2d:
            self.settings.forbid_2d = forbid_2d == "1"
        return self._report("POSST")


def _binr(number: int, data: bytes) -> bytes:
    return _DLE + bytes([number]) + data.replace(_DLE, _DLE * 2) + _END
