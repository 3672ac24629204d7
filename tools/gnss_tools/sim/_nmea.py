"""Writes the standard sentences, each in the digits and padding of a given receiver."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import reduce
from operator import xor

from ._sky import Satellite
from ._track import GEOID_M, Point

KNOTS_PER_MPS = 3600 / 1852
TALKERS = {"GPS": "GP", "GLONASS": "GL", "Galileo": "GA", "BeiDou": "GB"}
_MODE_LETTERS = {0: "N", 1: "A", 4: "R", 5: "F"}
_GSA_SLOTS = 12


def frame(body: str) -> bytes:
    data = body.encode("ascii")
    return b"$%s*%02X\r\n" % (data, reduce(xor, data, 0))


def join(*fields: object) -> str:
    return ",".join("" if field is None else str(field) for field in fields)


@dataclass(frozen=True)
class Solution:
    """What a receiver knows at one epoch. With no fix, `point` is whatever it goes on showing."""

    time: datetime
    dated: bool
    quality: int
    point: Point | None
    sky: Sequence[Satellite]
    dilution: tuple[float, float, float] | None
    correction_age_s: float | None = None
    station: int | None = None

    @property
    def mode(self) -> str:
        return _MODE_LETTERS[self.quality]

    @property
    def status(self) -> str:
        return "A" if self.quality else "V"

    def seen(self, system: str) -> list[Satellite]:
        """NMEA lists SBAS along with GPS."""
        return [s for s in self.sky if s.system.replace("SBAS", "GPS") == system]

    def used(self, system: str | None = None) -> list[Satellite]:
        return [s for s in self.sky if s.used and system in (None, s.system)]


@dataclass(frozen=True)
class Dialect:
    """One receiver's way with numbers. The strings are format specifications."""

    time_decimals: int = 2
    position_decimals: int = 4
    dop: str = ".1f"
    dop_without_fix: str = ""  # literal text
    altitude: str = ".1f"
    geoid: str = ".1f"
    course: str = "05.1f"
    knots: str = ".2f"
    vtg_knots: str = ".2f"
    vtg_kmh: str = ".1f"
    satellite_id: str = "02d"
    galileo_offset: int = 0
    gsv_count: str = "d"
    snr_unheard: str = ""  # literal text

    def time(self, time: datetime) -> str:
        return f"{time:%H%M%S.%f}"[: 7 + self.time_decimals].rstrip(".")

    def position(self, latitude: float, longitude: float) -> str:
        return join(self._angle(latitude, 2, "NS"), self._angle(longitude, 3, "EW"))

    def gga(self, talker: str, fix: Solution) -> str:
        height = ",,,"
        if fix.point:
            height = f"{fix.point.altitude_m:{self.altitude}},M,{GEOID_M:{self.geoid}},M"
        start = join(talker + "GGA", self.time(fix.time), self._place(fix), fix.quality)
        return join(start, self._count_and_hdop(fix), height, self._corrections(fix))

    def gns(self, talker: str, fix: Solution, systems: Sequence[str]) -> str:
        modes = "".join(fix.mode if fix.used(system) else "N" for system in systems)
        height = ","
        if fix.point:
            height = f"{fix.point.altitude_m:{self.altitude}},{GEOID_M:{self.geoid}}"
        start = join(talker + "GNS", self.time(fix.time), self._place(fix), modes)
        return join(start, self._count_and_hdop(fix), height, self._corrections(fix))

    def gll(self, talker: str, fix: Solution) -> str:
        return join(talker + "GLL", self._place(fix), self.time(fix.time), fix.status, fix.mode)

    def rmc(self, talker: str, fix: Solution, variation: str = ",") -> str:
        start = join(talker + "RMC", self.time(fix.time), fix.status, self._place(fix))
        return join(start, self.motion(fix), self.date(fix), variation, fix.mode)

    def vtg(self, talker: str, fix: Solution, magnetic: str = ",") -> str:
        if not fix.point:
            return join(talker + "VTG", ",T,,,,N,,K", fix.mode)
        knots = format(fix.point.speed_mps * KNOTS_PER_MPS, self.vtg_knots)
        kmh = format(fix.point.speed_mps * 3.6, self.vtg_kmh)
        course = self.bearing(fix.point.course_deg)
        return join(talker + "VTG", course, "T", magnetic, knots, "N", kmh, "K", fix.mode)

    def zda(self, talker: str, fix: Solution, zone: str) -> str:
        date = f"{fix.time:%d,%m,%Y}" if fix.dated else ",,"
        return join(talker + "ZDA", self.time(fix.time), date, zone)

    def gsa(self, talker: str, fix: Solution, system: str) -> str:
        mode = 3 if fix.quality else 1
        return join(talker + "GSA", "A", mode, self.slots(fix.used(system)), *self.dops(fix))

    def gst(self, talker: str, fix: Solution) -> str:
        return join(talker + "GST", self.time(fix.time), "2.1,,,,1.2,0.9,2.6")

    def gsv(self, talker: str, satellites: Sequence[Satellite], suffix: str = "") -> list[str]:
        groups = [
            f",{self._id(s)},{s.elevation:02d},{s.azimuth:03d},{s.snr or self.snr_unheard}"
            for s in satellites
        ]
        parts = ["".join(groups[first : first + 4]) for first in range(0, len(groups), 4)]
        return [
            f"{talker}GSV,{len(parts):{self.gsv_count}},{index:{self.gsv_count}},"
            f"{len(groups):02d}{part}{suffix}"
            for index, part in enumerate(parts, 1)
        ]

    def slots(self, satellites: Sequence[Satellite]) -> str:
        return join(*([self._id(s) for s in satellites] + [""] * _GSA_SLOTS)[:_GSA_SLOTS])

    def dops(self, fix: Solution) -> list[str]:
        if not fix.dilution:
            return [self.dop_without_fix] * 3
        return [format(value, self.dop) for value in fix.dilution]

    def date(self, fix: Solution) -> str:
        return f"{fix.time:%d%m%y}" if fix.dated else ""

    def motion(self, fix: Solution) -> str:
        if not fix.point:
            return ","
        knots = format(fix.point.speed_mps * KNOTS_PER_MPS, self.knots)
        return join(knots, self.bearing(fix.point.course_deg))

    def bearing(self, degrees: float) -> str:
        """Rounded first, so that 359.99 becomes 0.0 and not 360.0."""
        return format(float(format(degrees % 360, self.course)) % 360, self.course)

    def _angle(self, degrees: float, width: int, hemispheres: str) -> str:
        scale = 10**self.position_decimals
        minutes, fraction = divmod(round(abs(degrees) * 60 * scale), scale)
        text = f"{minutes // 60:0{width}d}{minutes % 60:02d}"
        if self.position_decimals:
            text += f".{fraction:0{self.position_decimals}d}"
        return join(text, hemispheres[degrees < 0 and minutes + fraction > 0])

    def _place(self, fix: Solution) -> str:
        return self.position(fix.point.latitude, fix.point.longitude) if fix.point else ",,,"

    def _count_and_hdop(self, fix: Solution) -> str:
        return f"{len(fix.used()):02d},{self.dops(fix)[1]}" if fix.point else ","

    def _corrections(self, fix: Solution) -> str:
        if fix.correction_age_s is None:
            return ","
        return f"{fix.correction_age_s:.1f},{fix.station:04d}"

    def _id(self, satellite: Satellite) -> str:
        offset = {"GLONASS": 64, "Galileo": self.galileo_offset}.get(satellite.system, 0)
        return format(satellite.number + offset, self.satellite_id)
