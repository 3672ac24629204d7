"""A Sony CXD2951 receiver. No commands are documented for it, so it takes none."""

from dataclasses import replace

from ._commands import Rejected
from ._nmea import Dialect, Solution, join
from ._simulator import Simulator

_DIALECT = Dialect(dop_without_fix="0.0", course=".1f", snr_unheard="00")
_PSGSA_DIALECT = replace(_DIALECT, dop="04.1f", dop_without_fix="00.0")
_VARIATION_EAST_DEG = 6.1
_EXTRAS = ("GLL", "VTG", "ZDA")  # 4800 baud has no room for these


class Sony(Simulator):
    _BAUDRATES = (4800, 9600, 19200, 38400, 57600, 115200)
    _RATES_HZ = (1,)

    def _factory_settings(self) -> None:
        super()._factory_settings()
        self.baudrate = 4800
        self.sentences = dict.fromkeys(("GGA", "GSA", "GSV", "RMC", *_EXTRAS, "PSGSA"), 1)

    def _due(self, epoch_ms: int) -> list[str]:
        return [n for n in super()._due(epoch_ms) if self.baudrate > 4800 or n not in _EXTRAS]

    def _write(self, name: str, fix: Solution) -> list[str]:
        match name:
            case "GGA":
                return [_DIALECT.gga("GP", fix)]
            case "GSA":
                return [_DIALECT.gsa("GP", fix, "GPS")]
            case "GSV":
                return _DIALECT.gsv("GP", fix.sky)
            case "RMC":
                return [_DIALECT.rmc("GP", fix, f"{_VARIATION_EAST_DEG},E")]
            case "GLL":
                return [_DIALECT.gll("GP", fix)]
            case "VTG" if fix.point:
                magnetic = _DIALECT.bearing(fix.point.course_deg - _VARIATION_EAST_DEG)
                return [_DIALECT.vtg("GP", fix, magnetic + ",M")]
            case "ZDA":
                return [_DIALECT.zda("GP", fix, "00,00")]
            case "PSGSA":  # its last three fields are those of the only known example
                slots, dops = _PSGSA_DIALECT.slots(fix.used()), _PSGSA_DIALECT.dops(fix)
                return [join(name, 3 if fix.quality else 0, slots, *dops, "01682,10270708,D")]
        return []

    def _command(self, address: str, fields: list[str]) -> list[str]:
        raise Rejected
