"""A MediaTek module: an MT3339, which has GPS alone, or an MT3333.

After Quectel's L80 GPS Protocol Specification, u-blox's NMEA manual for the Fastrax IT500 series
and, for the refusal of a rate that the port cannot carry, Linx's RXM-GPS-FM manual.
"""

import re
from dataclasses import replace
from typing import Any

from ._commands import integer, number, require, utc
from ._nmea import TALKERS, Dialect, Solution, frame, join
from ._simulator import Simulator

_DIALECT = Dialect(time_decimals=3, dop=".2f", course=".2f", vtg_kmh=".2f")
_INVALID, _UNSUPPORTED, _FAILED, _DONE = range(4)
_RESTARTS = {101: "hot", 102: "warm", 103: "cold", 104: "cold"}
_FULL_COLD_START = 104
_DEFAULT_BAUDRATE = 9600
_DEFAULT_SENTENCES = {"GGA": 1, "GSA": 1, "GSV": 5, "RMC": 1, "VTG": 1}
_OUTPUT_ORDER = ("GGA", "GLL", "GSA", "GSV", "RMC", "VTG", "GST", "ZDA")
_SLOTS = {0: "GLL", 1: "RMC", 2: "VTG", 3: "GGA", 4: "GSA", 5: "GSV", 7: "GST", 17: "ZDA"}
_SLOT_COUNT = 19
_INTERVALS_MS = range(100, 10_001)
_SYSTEM_FIELDS = ("GPS", "GLONASS", "Galileo", "Galileo in full mode", "BeiDou")
_SYSTEMS_OF = {"MT3339": {"GPS"}, "MT3333": {"GPS", "GLONASS", "Galileo", "BeiDou"}}
_DYNAMICS = ("normal", "fitness", "aviation", "balloon", "stationary")
_PERIODIC_MS = range(1000, 518_400_001)


class Mtk(Simulator):
    _BAUDRATES = (4800, 9600, 14400, 19200, 38400, 57600, 115200)

    def __init__(self, *, model: str = "MT3339", **options: Any) -> None:
        if model not in _SYSTEMS_OF:
            raise ValueError(f"the model must be one of {', '.join(_SYSTEMS_OF)}")
        self.model = model
        super().__init__(**options)

    def _factory_settings(self) -> None:
        super()._factory_settings()
        self.dynamics = "normal"
        self.baudrate = _DEFAULT_BAUDRATE
        self.sentences = dict(_DEFAULT_SENTENCES)

    def _greeting(self) -> list[str]:
        return ["PMTK011,MTKGPS", "PMTK010,001"]

    def _solve(self, epoch_ms: int) -> Solution:
        # It never repeats an old position, and it passes off January 1980 as a date.
        fix = super()._solve(epoch_ms)
        return replace(fix, dated=True, point=fix.point if fix.quality else None)

    def _write(self, name: str, fix: Solution) -> list[str]:
        match name:
            case "GGA":
                return [_DIALECT.gga("GP", fix)]
            case "GLL":
                return [_DIALECT.gll("GP", fix)]
            case "GSA":
                return [_DIALECT.gsa(TALKERS[s], fix, s) for s in self._constellations()]
            case "GSV":
                systems = self._constellations()
                return [body for s in systems for body in _DIALECT.gsv(TALKERS[s], fix.seen(s))]
            case "GST":
                return [_DIALECT.gst("GP", fix)]
            case "RMC":
                return [_DIALECT.rmc("GP", fix)]
            case "VTG":
                return [_DIALECT.vtg("GP", fix, ",M")]
            case "ZDA":
                return [_DIALECT.zda("GP", fix, ",")]
        return []

    def _hear(self, byte: int | None) -> None:
        if self.asleep:  # the byte that wakes it is lost
            self.asleep = False
            self._say(["PMTK010,002"])
        else:
            super()._hear(byte)

    def _refusal(self, address: str) -> list[str]:
        return _ack(int(address[4:]), _INVALID) if re.fullmatch(r"PMTK\d{3}", address) else []

    def _command(self, address: str, fields: list[str]) -> list[str]:
        require(re.fullmatch(r"PMTK\d{3}", address))
        packet = int(address[4:])
        if packet in (0, 400, 414, 605, *_RESTARTS):
            require(not fields)
            return self._command_without_fields(packet)
        if packet == 314:
            self._set_sentences(fields)
        elif packet == 161:
            require(fields in (["0"], ["1"]))
            self.asleep = True
        elif packet in (220, 300):  # one setting, by the Linx manual
            require(fields and fields[1:] == ["0"] * (4 if packet == 300 else 0))
            interval_ms = integer(fields[0], _INTERVALS_MS)
            if self._mean_burst_ms() > interval_ms:
                return _ack(packet, _FAILED)
            self.rate_hz = 1000 / interval_ms
        elif packet == 251:
            require(len(fields) == 1)
            self._set_line(integer(fields[0], (0, *self._BAUDRATES)) or _DEFAULT_BAUDRATE, 1)
            return []
        else:
            return _ack(packet, self._later_command(packet, fields))
        return _ack(packet, _DONE)

    def _later_command(self, packet: int, fields: list[str]) -> int:
        match packet, fields:
            case 225, ["0"]:
                self.duty_s = None
            case 225, ["2", *times] if len(times) == 4:
                run_ms, sleep_ms, second_run_ms, _ = (integer(t, _PERIODIC_MS) for t in times)
                require(second_run_ms > run_ms)
                self.duty_s = (run_ms / 1000, (run_ms + sleep_ms) / 1000)
            case 353, flags if len(flags) == len(_SYSTEM_FIELDS):
                given = zip(_SYSTEM_FIELDS, flags, strict=True)
                systems = {name for name, flag in given if integer(flag, (0, 1))}
                if not systems <= _SYSTEMS_OF[self.model] or systems >= {"GLONASS", "BeiDou"}:
                    return _FAILED
                self.systems = systems
            case 740, _:
                self._aid(time=utc(*fields))
            case 741, [latitude, longitude, altitude, *when]:
                self._aid(
                    latitude=number(latitude, -90, 90),
                    longitude=number(longitude, -180, 180),
                    altitude=number(altitude),
                    time=utc(*when),
                )
            case 886, [mode]:
                self.dynamics = _DYNAMICS[integer(mode, range(len(_DYNAMICS)))]
            case _:
                return _INVALID if packet in (225, 353, 741, 886) else _UNSUPPORTED
        return _DONE

    def _command_without_fields(self, packet: int) -> list[str]:
        match packet:
            case 0:
                return _ack(packet, _DONE)
            case 400:
                return [f"PMTK500,{self._period_ms()},0,0,0,0"]
            case 414:
                rates = (self.sentences.get(_SLOTS.get(i, ""), 0) for i in range(_SLOT_COUNT))
                return [join("PMTK514", *rates)]
            case 605:
                return ["PMTK705,AXN_2.31_3339_13101700,5632,PA6H,1.0"]
        if packet == _FULL_COLD_START:
            self._factory_settings()
        self._restart(_RESTARTS[packet])
        return []

    def _set_sentences(self, fields: list[str]) -> None:
        if fields == ["-1"]:
            self.sentences = dict(_DEFAULT_SENTENCES)
            return
        require(len(fields) == _SLOT_COUNT)
        rates = [integer(text, range(6)) for text in fields]
        wanted = {name: rates[slot] for slot, name in _SLOTS.items()}
        self.sentences = {name: wanted[name] for name in _OUTPUT_ORDER if wanted[name]}

    def _mean_burst_ms(self) -> float:
        size = sum(
            len(frame(body)) / every
            for name, every in self.sentences.items()
            for body in self._write(name, self._latest())
        )
        return size * self._line().byte_ms


def _ack(packet: int, flag: int) -> list[str]:
    return [f"PMTK001,{packet},{flag}"]
