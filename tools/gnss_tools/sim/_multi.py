"""What the u-blox, CASIC and Airoha receivers share: their standard sentences, and saving."""

from copy import deepcopy
from typing import Any

from ._nmea import TALKERS, Dialect, Solution
from ._simulator import Simulator

DEFAULT_SENTENCES = ("GGA", "GLL", "GSA", "GSV", "RMC", "VTG")
_SYSTEM_IDS = {"GPS": 1, "GLONASS": 2, "Galileo": 3, "BeiDou": 4}


class MultiSystem(Simulator):
    _DIALECT: Dialect
    _ORDER: tuple[str, ...]  # of the sentences in an epoch
    _GSV_TALKERS = TALKERS
    _has_system_ids = True  # NMEA 4.1
    _SAVED: tuple[str, ...]  # the settings that can outlast the power
    _flash: dict[str, Any] = {}

    def _save(self) -> None:
        self._flash = {name: deepcopy(getattr(self, name)) for name in self._SAVED}

    def _stored_settings(self) -> None:
        self._factory_settings()
        vars(self).update(deepcopy(self._flash))

    def _due(self, epoch_ms: int) -> list[str]:
        due = super()._due(epoch_ms)
        return [name for name in self._ORDER if name in due]

    def _set_sentence(self, name: str, every: int) -> None:
        self.sentences.pop(name, None)
        if every:
            self.sentences[name] = every

    def _dialect(self) -> Dialect:
        return self._DIALECT

    def _write(self, name: str, fix: Solution) -> list[str]:
        dialect, talker, systems = self._dialect(), self._talker(), self._constellations()
        match name:
            case "GGA":
                return [dialect.gga(talker, fix)]
            case "GLL":
                return [dialect.gll(talker, fix)]
            case "GNS":
                return [dialect.gns(talker, fix, systems) + self._since_4_1("V")]
            case "GSA":
                return [
                    dialect.gsa(talker, fix, s) + self._since_4_1(_SYSTEM_IDS[s]) for s in systems
                ]
            case "GST":
                return [dialect.gst(talker, fix)]
            case "GSV":
                return [
                    body
                    for s in systems
                    for body in dialect.gsv(self._GSV_TALKERS[s], fix.seen(s), self._since_4_1(0))
                ]
            case "RMC":
                return [dialect.rmc(talker, fix) + self._since_4_1("V")]
            case "VTG":
                return [dialect.vtg(talker, fix, ",M")]
            case "ZDA":
                return [dialect.zda(talker, fix, "00,00")]
        return []

    def _since_4_1(self, field: object) -> str:
        return f",{field}" if self._has_system_ids else ""
