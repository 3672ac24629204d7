"""u-blox

For the NEO-6M, 7, M8, M9, M10 and F9, by UBX frames. The fixes still come from NMEA.

The first command asks for MON-VER, to learn the generation. Up to the M8 the settings are then made
with the CFG messages, and from protocol version 24 on with CFG-VALSET. They last until the power
goes, unless you `save`. An ACK-NAK raises `CommandError` at once: that is how a receiver refuses a
rate, a system or a model that it does not have.

## Frames

Frames are taken out of the stream before the sentences are read, so neither harms the other. With
no `on_message` and no command waiting they allocate nothing. One with a wrong checksum is counted
in `stats.bad_message`. A payload may have 1,016 bytes; a longer frame is passed over as noise.

```python
receiver.command("ubx", 0x06, 0x01, b"\\x01\\x07\\x01")  # CFG-MSG: NAV-PVT to on_message
hardware = receiver.command("ubx", 0x0A, 0x09).payload  # poll MON-HW
```

## Sources

u-blox's *u-blox 6 Receiver Description* (GPS.G6-SW-10018-F), *M10 SPG 5.00 Interface Description*
(UBX-20053845) and *ZED-F9P Interface Description* (UBX-18010854). The M10's also gives the older
CFG messages, with the protocol versions that have each field, and is the only source for the 7, M8
and M9. The texts of ANTSTATUS are from receivers' logs.
"""

import struct

from ._port import const
from .tables import (
    Choice,
    Command,
    Derived,
    Family,
    Field,
    Integer,
    Layout,
    NoReply,
    Packed,
    Refused,
    Rest,
    Skip,
    Systems,
)

if False:  # types only
    from typing import Any, Iterator

    from .tables import Exchange, Message, Steps

# A frame's class and ID.
_RXM_PMREQ = b"\x02\x41"
_ACK_NAK = b"\x05\x00"
_ACK_ACK = b"\x05\x01"
_CFG_PRT = b"\x06\x00"
_CFG_MSG = b"\x06\x01"
_CFG_RST = b"\x06\x04"
_CFG_RATE = b"\x06\x08"
_CFG_CFG = b"\x06\x09"
_CFG_NAV5 = b"\x06\x24"
_CFG_GNSS = b"\x06\x3e"
_CFG_VALSET = b"\x06\x8a"
_MON_VER = b"\x0a\x04"
_CFG_CLASS = const(0x06)
_NMEA_CLASS = const(0xF0)

_FIRST_WITH_WAKE_PINS = const(18)  # protocol versions
_FIRST_WITH_KEYS = const(24)
_GENERATION_9 = "00190000"  # the hardware version of the M9 and F9; the M10 has no USB

# CFG-VALSET
_RAM_LAYER = const(0x01)
_UART1_BAUDRATE = 0x40520001
_RATE_MEAS = const(0x30210001)
_RATE_NAV = const(0x30210002)
_NAVSPG_DYNMODEL = const(0x20110021)
_NAVSPG_INFIL_MINELEV = const(0x201100A4)

_I2C_PORT = const(0)  # a sentence's key for a port is that for I2C plus this
_UART1_PORT = const(1)
_USB_PORT = const(3)

_GPS_TIME = const(1)  # CFG-RATE
_APPLY_MODEL = const(0x01)  # CFG-NAV5
_APPLY_ELEVATION = const(0x02)
_BAUDRATE_AT = const(8)  # CFG-PRT
_FIRST_BLOCK_AT = const(4)  # CFG-GNSS
_BLOCK_BYTES = const(8)
_FLAGS_IN_BLOCK = const(4)
_ENABLED = const(0x01)
_GNSS_RESTART = const(0x02)  # CFG-RST
_GNSS_STOP = const(0x08)
_GNSS_START = const(0x09)
_ALL_SETTINGS = const(0x1F)  # CFG-CFG
_BACKUP_RAM = b"\x01"
_ALL_MEMORIES = b"\x17"
_BACKUP = const(0x02)  # RXM-PMREQ
_WAKE_BY_RX_OR_EXTINT0 = const(0x28)

_SETTLING_MS = const(500)  # after a restart of its own
_LONGEST_PAYLOAD = const(1016)


class _Framing:
    """B5 62, class, ID, the payload's length in two bytes, the payload, and a checksum in two."""

    sync = b"\xb5\x62"
    header_bytes = 6
    max_bytes = _LONGEST_PAYLOAD + 8
    is_fletcher = True

    def body(self, frame: bytes) -> bytes:
        return frame[2:4] + frame[self.header_bytes : -2]

    def frame(self, body: bytes) -> bytes:
        frame = self.sync + body[:2] + struct.pack("<H", len(body) - 2) + body[2:]
        low = high = 0
        for byte in frame[2:]:
            low += byte
            high += low
        return frame + bytes((low % 256, high % 256))


FAMILY = Family(framing=_Framing(), check=False)


# fmt: off
@FAMILY.commands
def commands() -> "Iterator[Command]":
    # Ask for the model and the versions.
    yield Command("version", _MON_VER, reply=mon_ver)
    # Set the number of fixes a second. At 9600 baud, first raise the speed or disable sentences.
    yield Command("rate", _set_rate,
                  Choice("rate_hz", {"0.1": 10000, "0.2": 5000, "0.5": 2000, 1: 1000, 2: 500,
                                     4: 250, 5: 200, 8: 125, 10: 100, 20: 50, 25: 40}), reply=ack)
    # Move both ends of the link, which must be the module's UART 1, to a new speed.
    yield Command("baud", _set_speed,
                  Choice("baud", (4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600)),
                  moves=True)
    sentence = Choice("sentence", {  # its ID, and its CFG-MSGOUT key for I2C
        "GGA": (0x00, 0x209100BA),
        "GLL": (0x01, 0x209100C9),
        "GSA": (0x02, 0x209100BF),
        "GSV": (0x03, 0x209100C4),
        "RMC": (0x04, 0x209100AB),
        "VTG": (0x05, 0x209100B0),
        "GRS": (0x06, 0x209100CE),
        "GST": (0x07, 0x209100D3),
        "ZDA": (0x08, 0x209100D8),
        "GBS": (0x09, 0x209100DD),
        "DTM": (0x0A, 0x209100A6),
        "GNS": (0x0D, 0x209100B5),
    })
    # Send a sentence with every Nth fix.
    yield Command("enable", _set_output, sentence, Integer("every", 1, 255, default=1), reply=ack)
    # Turn a sentence off.
    yield Command("disable", _set_output, sentence, reply=ack)
    # Say how the receiver moves. A balloon needs `airborne`, which works up to 50 km; the default,
    # `portable`, loses its fix at 12 km.
    yield Command("dynamics", _set_dynamics,
                  Choice("dynamics", {"portable": 0, "stationary": 2, "pedestrian": 3,
                                      "automotive": 4, "sea": 5, "airborne": 6, "airborne_2g": 7,
                                      "airborne_4g": 8, "wrist": 9}), reply=ack)
    # Leave out the satellites that are lower than this.
    yield Command("elevation_mask", _set_elevation, Integer("mask_deg", 0, 90), reply=ack)
    # Choose the satellite systems. A u-blox 6 has no choice, and many others cannot have all.
    yield Command("systems", _set_systems, Systems("GPS", "GLONASS", "Galileo", "BeiDou", "SBAS"),
                  reply=ack)
    # Restart the receiver, keeping its settings.
    yield Command("restart", _restart, Choice("start", {"hot": 0, "warm": 1, "cold": 0xFFFF}))
    # Stop receiving. The module keeps its settings and goes on taking commands.
    yield Command("sleep", _sleep)
    # Switch off all but the clock, until `wake` or for so long. This saves far more than `sleep`.
    # On I2C only the time can end it, and the module does not answer meanwhile.
    yield Command("backup", _back_up, Integer("seconds", 1, 1_000_000, optional=True))
    # End `sleep` or `backup`.
    yield Command("wake", _wake, reply=mon_ver)
    # Keep the settings without power. A module with no flash or EEPROM needs its battery for that.
    yield Command("save", _save, reply=ack)
    # Send any frame. The payload is bytes, or text in hexadecimal.
    yield Command("ubx", _send_any, _Byte("ubx_class"), _Byte("ubx_id"),
                  _Payload("payload", optional=True), reply=other_frame, repeat=False)
# fmt: on


def _traits(exchange: "Exchange") -> "Steps":
    """What this generation can do. It is asked once."""
    if "traits" not in exchange.memory:
        version = yield from exchange.read(mon_ver)
        protocol = int((version.protocol or "0").split(".")[0])  # a u-blox 6 does not tell
        exchange.memory["traits"] = {  # all at once, as Ctrl-C can come at any time
            "keys": protocol >= _FIRST_WITH_KEYS,
            "wake_pins": protocol >= _FIRST_WITH_WAKE_PINS,
            "usb_keys": version.hardware == _GENERATION_9,
            "sbas_key": "SBAS" in "".join(version.extensions),  # early F9s have none
        }
    return exchange.memory["traits"]


def _valset(format: str, *keys_and_values: int) -> bytes:
    return _CFG_VALSET + struct.pack("<BBH" + format, 0, _RAM_LAYER, 0, *keys_and_values)


def _set(exchange: "Exchange", old_way: bytes, new_way: bytes) -> "Steps":
    traits = yield from _traits(exchange)
    return (yield from exchange.confirm(new_way if traits["keys"] else old_way))


def _ask(exchange: "Exchange", body: bytes) -> "Steps":
    """The answer to a poll, or else the acknowledgement.

    A CFG poll gets both, and its acknowledgement must not be left for the next frame to take.
    """
    is_cfg = body[0] == _CFG_CLASS

    def is_complete(replies: list) -> bool:
        return not is_cfg or replies[-1].name == ack.name

    def fields() -> "Iterator[Field]":
        yield Derived("ubx_class", lambda: body[0])
        yield Derived("ubx_id", lambda: body[1])
        yield Rest("payload")

    answer = Layout(body[:2], fields, name=other_frame.name)
    replies = yield from exchange.collect(body, (answer, ack) if is_cfg else (answer,), is_complete)
    if not replies:
        raise NoReply("no reply to frame " + "".join(["%02x" % byte for byte in body]))
    return replies[0]


def _read_settings(exchange: "Exchange", poll: bytes, least_bytes: int) -> "Steps":
    payload = getattr((yield from _ask(exchange, poll)), "payload", b"")
    if len(payload) < least_bytes:
        raise NoReply("no reply that shows the present setting")
    return bytearray(payload)


def _set_rate(exchange: "Exchange") -> "Steps":
    """Sends CFG-RATE, or sets CFG-RATE-MEAS and CFG-RATE-NAV."""
    period_ms = exchange.codes["rate_hz"]
    old_way = _CFG_RATE + struct.pack("<HHH", period_ms, 1, _GPS_TIME)
    return _set(exchange, old_way, _valset("IHIH", _RATE_MEAS, period_ms, _RATE_NAV, 1))


def _set_speed(exchange: "Exchange") -> "Steps":
    """Reads CFG-PRT and sends it back changed, or sets CFG-UART1-BAUDRATE."""
    baudrate = exchange.values["baud"]
    if (yield from _traits(exchange))["keys"]:
        return (yield from exchange.confirm(_valset("II", _UART1_BAUDRATE, baudrate)))
    port = yield from _read_settings(exchange, _CFG_PRT + bytes([_UART1_PORT]), _BAUDRATE_AT + 4)
    struct.pack_into("<I", port, _BAUDRATE_AT, baudrate)
    return (yield from exchange.confirm(_CFG_PRT + port))


def _set_output(exchange: "Exchange") -> "Steps":
    """Sends CFG-MSG for the port in use, or sets CFG-MSGOUT for I2C, UART 1 and USB alike."""
    (nmea_id, key), every = exchange.codes["sentence"], exchange.values.get("every", 0)
    new_way = _valset("IBIB", key + _I2C_PORT, every, key + _UART1_PORT, every)
    if (yield from _traits(exchange))["usb_keys"]:
        new_way += struct.pack("<IB", key + _USB_PORT, every)
    return (yield from _set(exchange, _CFG_MSG + bytes([_NMEA_CLASS, nmea_id, every]), new_way))


def _set_dynamics(exchange: "Exchange") -> "Steps":
    """Sends CFG-NAV5, or sets CFG-NAVSPG-DYNMODEL."""
    model = exchange.codes["dynamics"]
    return _set(exchange, _nav5(_APPLY_MODEL, model, 0), _valset("IB", _NAVSPG_DYNMODEL, model))


def _set_elevation(exchange: "Exchange") -> "Steps":
    """Sends CFG-NAV5, or sets CFG-NAVSPG-INFIL_MINELEV."""
    mask_deg = exchange.values["mask_deg"]
    old_way = _nav5(_APPLY_ELEVATION, 0, mask_deg)
    return _set(exchange, old_way, _valset("Ib", _NAVSPG_INFIL_MINELEV, mask_deg))


def _nav5(to_apply: int, model: int, mask_deg: int) -> bytes:
    return _CFG_NAV5 + struct.pack("<HB9sb23s", to_apply, model, b"", mask_deg, b"")


def _systems() -> "Iterator[tuple[str, int, int]]":
    """Each one's ID and CFG-SIGNAL key."""
    yield "GPS", 0, 0x1031001F
    yield "SBAS", 1, 0x10310020
    yield "Galileo", 2, 0x10310021
    yield "BeiDou", 3, 0x10310022
    yield "QZSS", 5, 0x10310024
    yield "GLONASS", 6, 0x10310025


def _set_systems(exchange: "Exchange") -> "Steps":
    """Reads CFG-GNSS and sends it back changed, or sets CFG-SIGNAL. QZSS goes with GPS."""
    chosen = exchange.values["systems"]
    chosen = chosen + ["QZSS"] if "GPS" in chosen else chosen
    traits = yield from _traits(exchange)
    if traits["keys"]:
        body = _valset("")
        for name, _, key in _systems():
            if name != "SBAS" or traits["sbas_key"] or name in chosen:
                body += struct.pack("<IB", key, name in chosen)
    else:
        blocks = yield from _read_settings(exchange, _CFG_GNSS, _FIRST_BLOCK_AT)
        _enable_blocks(blocks, chosen)
        body = _CFG_GNSS + blocks
    reply = yield from exchange.confirm(body)
    yield from exchange.pause(_SETTLING_MS)
    return reply


def _enable_blocks(blocks: bytearray, chosen: "list[str]") -> None:
    starts = range(_FIRST_BLOCK_AT, len(blocks) - _FLAGS_IN_BLOCK, _BLOCK_BYTES)
    flags_at = {blocks[at]: at + _FLAGS_IN_BLOCK for at in starts}
    for name, gnss_id, _ in _systems():
        if gnss_id in flags_at:
            at = flags_at[gnss_id]
            blocks[at] = blocks[at] | _ENABLED if name in chosen else blocks[at] & ~_ENABLED
        elif name in chosen:
            raise Refused("it has no " + name)


def _restart(exchange: "Exchange") -> "Steps":
    """Asks for MON-VER, to see that the module listens, and sends CFG-RST."""
    yield from _control(exchange, _GNSS_RESTART, exchange.codes["start"])


def _sleep(exchange: "Exchange") -> "Steps":
    """Asks for MON-VER, to see that the module listens, and sends CFG-RST to stop the GNSS."""
    yield from _control(exchange, _GNSS_STOP)


def _wake(exchange: "Exchange") -> "Steps":
    """Sends a byte, asks for MON-VER, and sends CFG-RST to start the GNSS."""
    yield from exchange.wake(_SETTLING_MS)
    return (yield from _control(exchange, _GNSS_START))


def _control(exchange: "Exchange", action: int, to_forget: int = 0) -> "Steps":
    version = yield from exchange.read(mon_ver)
    yield from exchange.send(_CFG_RST + struct.pack("<HBB", to_forget, action, 0))
    return version


def _back_up(exchange: "Exchange") -> "Steps":
    """Saves the settings to battery-backed RAM, or waking would lose them, and sends RXM-PMREQ."""
    request = struct.pack("<II", 1000 * exchange.values.get("seconds", 0), _BACKUP)
    if (yield from _traits(exchange))["wake_pins"]:
        request = bytes(4) + request + struct.pack("<I", _WAKE_BY_RX_OR_EXTINT0)
    yield from exchange.ask(_saving_to(_BACKUP_RAM), ack)
    yield from exchange.send(_RXM_PMREQ + request)


def _save(exchange: "Exchange") -> "Steps":
    """Sends CFG-CFG."""
    return _set(exchange, _saving_to(_ALL_MEMORIES), _saving_to(b""))  # none named: all it has


def _saving_to(memories: bytes) -> bytes:
    return _CFG_CFG + struct.pack("<III", 0, _ALL_SETTINGS, 0) + memories


def _send_any(exchange: "Exchange") -> "Steps":
    """A CFG frame returns its answer if it is a poll, and otherwise ACK-ACK. Any other frame with
    no payload is a poll too, and returns its answer. The rest, and CFG-RST, return `None` at once.
    """
    payload = exchange.values.get("payload", b"")
    name = bytes([exchange.values["ubx_class"], exchange.values["ubx_id"]])
    if name == _CFG_RST or (payload and name[0] != _CFG_CLASS):
        return exchange.send(name + payload)
    return _ask(exchange, name + payload)


class _Byte(Field):
    def encode(self, given: "Any") -> tuple:
        number = int(str(given), 0)
        if not 0 <= number <= 0xFF:
            raise ValueError
        return number, number

    def allowed(self) -> str:
        return "0 to 255, or 0x00 to 0xFF"


class _Payload(Field):
    def encode(self, given: "Any") -> tuple:
        if isinstance(given, str):
            digits = given.replace(" ", "")
            if len(digits) % 2 or digits.upper().strip("0123456789ABCDEF"):
                raise ValueError
            given = bytes([int(digits[at : at + 2], 16) for at in range(0, len(digits), 2)])
        data = bytes(memoryview(given))
        if len(data) > _LONGEST_PAYLOAD:
            raise ValueError
        return data, data

    def allowed(self) -> str:
        return "up to %d bytes" % _LONGEST_PAYLOAD


class _Extensions(Rest):
    """a list of texts"""

    def read(self, wire: "Any", values: dict) -> None:
        texts = values[self.name] = []
        text = Packed("30s", Field("text"))
        values["protocol"] = values["model"] = None
        for at in range(0, len(wire) - text.width + 1, text.width):
            found: dict = {}
            text.read(wire[at : at + text.width], found)
            texts.append(found["text"] or "")
            key, value = (texts[-1].replace(" ", "=", 1).split("=", 1) + [""])[:2]
            if key == "PROTVER" and value.split(".")[0].isdigit():
                values["protocol"] = value
            elif key == "MOD":
                values["model"] = value


def _is_about(sent: "Any", answer: "Message") -> bool:
    return sent[0] == answer.ubx_class and sent[1] == answer.ubx_id


def _class_and_id() -> "Iterator[Field]":
    yield Packed("B", Integer("ubx_class"))
    yield Packed("B", Integer("ubx_id"))


@FAMILY.message(_ACK_ACK, name="ACK-ACK", acknowledges=_is_about)
def ack() -> "Iterator[Field]":
    """A CFG frame of this class and ID was obeyed."""
    return _class_and_id()


@FAMILY.message(_ACK_NAK, name="ACK-NAK", acknowledges=lambda *both: _is_about(*both) and "no")
def nak() -> "Iterator[Field]":
    """A CFG frame of this class and ID was refused."""
    return _class_and_id()


@FAMILY.message(_MON_VER, name="MON-VER", query=_MON_VER)
def mon_ver() -> "Iterator[Field]":
    """The versions. It also has `model` and `protocol`, such as "NEO-M8N" and "18.00", or `None`
    where the extensions do not tell.
    """
    yield Packed("30s", Field("firmware"))
    yield Packed("10s", Field("hardware"))
    yield _Extensions("extensions")


@FAMILY.message(b"", name="UBX")
def other_frame() -> "Iterator[Field]":
    """Any other frame."""
    yield from _class_and_id()
    yield Rest("payload")


@FAMILY.message("TXT", name="ANT", containing=",ANTSTATUS=")
def antenna() -> "Iterator[Field]":
    """The antenna's status, in a TXT sentence at start-up and when it changes."""
    yield Skip(3)
    yield Choice(
        "antenna",
        {
            "ok": "ANTSTATUS=OK",
            "open": "ANTSTATUS=OPEN",
            "short": "ANTSTATUS=SHORT",
            "starting": "ANTSTATUS=INIT",
            "unknown": "ANTSTATUS=DONTKNOW",
        },
    )
