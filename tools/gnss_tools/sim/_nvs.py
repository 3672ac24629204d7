"""What the NV08C and the NV08C-RTK have in common."""

from abc import abstractmethod
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field, replace

from ._commands import integer, padded, require
from ._nmea import TALKERS, Dialect, Solution, join
from ._simulator import Simulator
from ._track import Point

ANTENNA_CODES = {"ok": 0, "open": 1, "short": 2}
DEVICE_ID = 268435534
OWN_PORT = 1
_DIALECT = Dialect(dop="04.1f", knots="05.2f", vtg_knots="05.2f", snr_unheard="00")
_LONGEST_OUTPUT_LIST = 20
_PORT_CHANGE_MS = 50  # "within 100 ms" of the reply

Handler = Callable[[list[str]], list[str]]


@dataclass
class NvsSettings:
    time_decimals: int = 2
    position_decimals: int = 4
    true_talkers: bool = False
    snr_mask_db: int = 12
    pps: tuple[str, ...] = ("P", "S", "U", "1", "1000", "D", "0")
    # Baud rate and protocol code, and output list, of the ports that the host is not on.
    other_ports: dict[int, tuple[int, int]] = field(default_factory=dict)
    other_sentences: dict[int, dict[str, int]] = field(default_factory=dict)


class Nvs(Simulator):
    _PROTOCOLS: Mapping[int, str]
    _STANDARD: Container[str]
    _ALWAYS_GP: Container[str]  # unless true talkers are asked for

    settings: NvsSettings

    @abstractmethod
    def _handlers(self) -> Mapping[str, Handler]:
        """The commands, by address."""

    @abstractmethod
    def _messages(self) -> Mapping[str, Callable[[Solution], str]]:
        """The proprietary messages that can be asked for: each writes its fields."""

    def _dialect(self) -> Dialect:
        return replace(
            _DIALECT,
            time_decimals=self.settings.time_decimals,
            position_decimals=self.settings.position_decimals,
        )

    def _talker_of(self, name: str) -> str:
        compatible = name in self._ALWAYS_GP and not self.settings.true_talkers
        return "GP" if compatible else self._talker()

    def _solve(self, epoch_ms: int) -> Solution:
        fix = super()._solve(epoch_ms)
        return fix if fix.point else replace(fix, point=Point(0, 0, 0, 0, 0))

    def _write(self, name: str, fix: Solution) -> list[str]:
        dialect, talker = self._dialect(), self._talker_of(name)
        systems = self._constellations()
        match name:
            case "GGA":
                return [dialect.gga(talker, fix)]
            case "RMC":
                return [dialect.rmc(talker, fix)]
            case "VTG":
                return [dialect.vtg(talker, fix)]
            case "ZDA":
                return [dialect.zda(talker, fix, "00,00")]
            case "GSA":
                return [dialect.gsa(talker, fix, system) for system in systems]
            case "GSV":
                return [body for s in systems for body in dialect.gsv(TALKERS[s], fix.seen(s))]
        return [join(name, self._messages()[name](fix))]

    def _command(self, address: str, fields: list[str]) -> list[str]:
        if len(address) == 5 and address.endswith("GPQ"):
            require(fields)
            names = [self._full_name(name) for name in fields]
            return [body for name in names for body in self._write(name, self._latest())]
        require(address in self._handlers())
        return self._handlers()[address](fields)

    def _full_name(self, name: str) -> str:
        """A proprietary message goes by its whole address or by the last three letters."""
        if name in self._STANDARD:
            return name
        matches = [address for address in self._messages() if name in (address, address[-3:])]
        require(matches)
        return matches[0]

    def _port_number(self, text: str) -> int:
        return integer(text, (0, OWN_PORT, *self.settings.other_ports)) or OWN_PORT

    def _port_fields(self, port: int) -> str:
        if port != OWN_PORT:
            return join(port, *self.settings.other_ports[port])
        return join(port, self.baudrate, 1)

    def _set_port(self, fields: list[str]) -> str:
        """Returns the fields of the reply, which goes out before the change."""
        require(len(fields) == 3)
        port = self._port_number(fields[0])
        baudrate, code = integer(fields[1], self._BAUDRATES), integer(fields[2], self._PROTOCOLS)

        def change() -> None:
            self._set_line(baudrate, self.stop_bits)
            self.protocol = self._PROTOCOLS[code]

        if port == OWN_PORT:
            self._once_replied(change, _PORT_CHANGE_MS)
        else:
            self.settings.other_ports[port] = (baudrate, code)
        return join(int(fields[0]), baudrate, code)

    def _set_output_list(self, fields: list[str], port: int = OWN_PORT) -> list[str]:
        """Add to the list, or with no fields clear it."""
        require(len(fields) % 2 == 0)
        own = port == OWN_PORT
        output = dict(self.sentences if own else self.settings.other_sentences.get(port, {}))
        for name, every in zip(fields[::2], fields[1::2], strict=True):
            output[self._full_name(name)] = integer(every, range(1, 1 << 31))
        require(len(output) <= _LONGEST_OUTPUT_LIST)
        if own:
            self.sentences = output if fields else {}
        else:
            self.settings.other_sentences[port] = output if fields else {}
        return []

    def _set_pps(self, fields: list[str]) -> None:
        fields = padded(fields, 7, 7)
        kind, period, reference, steered, width_us, validity, cable_ns = fields
        for text, letters in (
            (kind, "PA"), (period, "IS"), (reference, "USGN"), (steered, "01"), (validity, "ED"),
        ):  # fmt: skip
            require(text in ("", *letters))
        if width_us:
            integer(width_us, range(1, 1001))
        if cable_ns:
            integer(cable_ns, range(1 << 31))
        self.settings.pps = tuple(
            new or old for new, old in zip(fields, self.settings.pps, strict=True)
        )

    def _set_format(self, fields: list[str], position_decimals: range) -> None:
        """Time decimals, position decimals and talkers; a blank leaves its setting alone."""
        settings = self.settings
        old = settings.time_decimals, settings.position_decimals, settings.true_talkers
        new = [
            integer(text, allowed) if text else int(value)
            for text, allowed, value in zip(
                fields, (range(7), position_decimals, range(2)), old, strict=True
            )
        ]
        settings.time_decimals, settings.position_decimals = new[:2]
        settings.true_talkers = bool(new[2])
