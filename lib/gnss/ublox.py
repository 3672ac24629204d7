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
receiver.command("ubx", 0x06, 0x01, b"\\x01\\x22\\x01")  # CFG-MSG: NAV-CLOCK to on_message
hardware = receiver.command("ubx", 0x0A, 0x09).payload  # poll MON-HW
```

## Sources

u-blox's *u-blox 6 Receiver Description* (GPS.G6-SW-10018-F), *M10 SPG 5.00 Interface Description*
(UBX-20053845) and *ZED-F9P Interface Description* (UBX-18010854). The M10's also gives the older
CFG messages, with the protocol versions that have each field, and is the only source for the 7, M8
and M9. The texts of ANTSTATUS are from receivers' logs. What `systems` and `backup` need beyond the
manuals is from other projects' reports of real modules.
"""

import struct

from . import CommandError
from ._port import const
from .tables import (
    Aiding,
    Choice,
    Command,
    Decimal,
    Derived,
    Family,
    Field,
    Flag,
    Integer,
    Layout,
    Message,
    NoReply,
    Packed,
    Refused,
    Rest,
    Skip,
    Systems,
    Word,
    decimal,
    scaled,
)

if False:  # types only
    from typing import Any, Iterator

    from .tables import Exchange, Steps

# A frame's class and ID.
_NAV_PVT = b"\x01\x07"
_RXM_PMREQ = b"\x02\x41"
_ACK_NAK = b"\x05\x00"
_ACK_ACK = b"\x05\x01"
_CFG_PRT = b"\x06\x00"
_CFG_MSG = b"\x06\x01"
_CFG_RST = b"\x06\x04"
_CFG_RATE = b"\x06\x08"
_CFG_CFG = b"\x06\x09"
_CFG_RXM = b"\x06\x11"
_CFG_NMEA = b"\x06\x17"
_CFG_NAVX5 = b"\x06\x23"
_CFG_NAV5 = b"\x06\x24"
_CFG_PM2 = b"\x06\x3b"
_CFG_GNSS = b"\x06\x3e"
_CFG_VALSET = b"\x06\x8a"
_MON_VER = b"\x0a\x04"
_AID_INI = b"\x0b\x01"
_MGA_INI = b"\x13\x40"
_MGA_ACK = b"\x13\x60"
_CFG_CLASS = const(0x06)
_NAV_CLASS = const(0x01)
_NMEA_CLASS = const(0xF0)

_FIRST_WITH_MGA = const(15)  # protocol versions
_FIRST_WITH_WAKE_PINS = const(18)
_FIRST_WITH_KEYS = const(24)
_FIRST_WITH_B1C = const(34)
_GENERATION_9 = "00190000"  # the hardware version of the M9 and F9; the M10 has no USB

# CFG-VALSET
_RAM_LAYER = const(0x01)
_UART1_BAUDRATE = 0x40520001
_RATE_MEAS = const(0x30210001)
_RATE_NAV = const(0x30210002)
_NAVSPG_DYNMODEL = const(0x20110021)
_NAVSPG_INFIL_MINELEV = const(0x201100A4)
_NAVSPG_ACKAIDING = const(0x10110025)
_PM_OPERATEMODE = const(0x20D00001)
_PM_POSUPDATEPERIOD = 0x40D00002
_PM_ACQPERIOD = 0x40D00003
_PM_ONTIME = const(0x30D00005)
_SIGNAL_BDS_B1 = const(0x1031000D)
_SIGNAL_BDS_B1C = const(0x1031000F)
_NMEA_COMPAT = const(0x10930003)
_NMEA_LIMIT82 = const(0x10930005)
_NMEA_HIGHPREC = const(0x10930006)
_TMODE_MODE = const(0x20030001)
_TMODE_POS_TYPE = const(0x20030002)
_TMODE_LAT = 0x40030009  # the longitude and the height follow, and so for the next
_TMODE_LAT_HP = const(0x2003000C)
_TMODE_FIXED_POS_ACC = 0x4003000F
_TMODE_SVIN_MIN_DUR = 0x40030010
_TMODE_SVIN_ACC_LIMIT = 0x40030011
_I2C_NAV_PVT = const(0x20910006)
_I2C_RTCM_OUT = const(0x10720004)
_I2C_NMEA_IN = const(0x10710002)
_I2C_NMEA_OUT = const(0x10720002)
_NEXT_PORTS_PROTOCOLS = const(0x20000)

_I2C_PORT = const(0)  # a sentence's key for a port is that for I2C plus this
_UART1_PORT = const(1)
_UART2_PORT = const(2)
_USB_PORT = const(3)

_GPS_TIME = const(1)  # CFG-RATE
_APPLY_MODEL = const(0x01)  # CFG-NAV5
_APPLY_ELEVATION = const(0x02)
_BAUDRATE_AT = const(8)  # CFG-PRT
_PROTOCOLS_IN_AT = const(12)
_PROTOCOLS_OUT_AT = const(14)
_NMEA = const(0x02)
_APPLY_ACK_AIDING = const(0x0400)  # CFG-NAVX5
_APPLY_AT = const(2)
_ACK_AIDING_AT = const(17)
_POWER_MODE_AT = const(6)  # CFG-PM2
_CYCLIC_TRACKING = const(0x06)
_PERIODS_AT = const(8)
_ON_TIME_AT = const(20)
_RXM_RESERVED = const(8)  # CFG-RXM
_HAS_DEGREES = const(0x021)  # AID-INI
_HAS_UTC = const(0x402)
_NO_ALTITUDE = const(0x040)
_POS_LLH = const(0x01)  # MGA-INI
_TIME_UTC = const(0x10)
_UNKNOWN_LEAP_SECONDS = const(-128)
_TIME_ACCURACY_S = const(10)
_NMEA_VERSION_AT = const(1)  # CFG-NMEA
_NMEA_4_1 = const(0x41)
_FIRST_BLOCK_AT = const(4)  # CFG-GNSS
_BLOCK_BYTES = const(8)
_FLAGS_IN_BLOCK = const(4)
_ENABLED = const(0x01)
_HARDWARE_RESET = const(0x00)  # CFG-RST
_GNSS_RESTART = const(0x02)
_GNSS_STOP = const(0x08)
_GNSS_START = const(0x09)
_COLD = const(0xFFFF)
_ALL_SETTINGS = const(0x1F)  # CFG-CFG
_BACKUP_RAM = b"\x01"
_ALL_MEMORIES = b"\x17"
_FORCED_BACKUP = const(0x06)  # RXM-PMREQ; an M10 stays awake unless it is forced
_BACKUP = const(0x02)
_WAKE_BY_RX_OR_EXTINT0 = const(0x28)

_ROVER = const(0)  # CFG-TMODE
_SURVEY_IN = const(1)
_FIXED = const(2)
_IN_DEGREES = const(1)
_FIXED_ACCURACY = const(100)  # in tenths of a millimetre

_SYSTEMS = ("GPS", "GLONASS", "Galileo", "BeiDou", "SBAS")
_SETTLING_MS = const(500)  # after a restart of its own
_BOOT_MS = const(1000)
_FIRST_SENTENCE_MS = const(2500)
_LOOK_MS = const(50)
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
    yield Command("version", _version, reply=mon_ver)
    # Set the number of fixes a second. At 9600 baud, first raise the speed or disable sentences.
    yield Command("rate", _set_rate,
                  Choice("rate_hz", {"0.1": 10000, "0.2": 5000, "0.5": 2000, 1: 1000, 2: 500,
                                     4: 250, 5: 200, 8: 125, 10: 100, 20: 50, 25: 40}), reply=ack)
    # Move both ends of the link, which must be the module's UART 1, to a new speed.
    yield Command("baud", _set_speed,
                  Choice("baud", (4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600)),
                  moves=True)
    sentence = Choice("sentence", _outputs())
    # Send a sentence, or NAV-PVT, with every Nth fix.
    yield Command("enable", _set_output, sentence, Integer("every", 1, 255, default=1), reply=ack)
    # Turn a sentence off.
    yield Command("disable", _set_output, sentence, reply=ack)
    # Bring UART 1, I2C and USB back from UBX alone, as a drone leaves them. The usual six sentences
    # come on, and the frames that it hears go off. The rate stays.
    yield Command("protocol", _set_protocol, Choice("protocol", ("nmea",)), reply=ack)
    # Say how the receiver moves. A balloon needs `airborne`, which works up to 50 km; the default,
    # `portable`, loses its fix at 12 km.
    yield Command("dynamics", _set_dynamics,
                  Choice("dynamics", {"portable": 0, "stationary": 2, "pedestrian": 3,
                                      "automotive": 4, "sea": 5, "airborne": 6, "airborne_2g": 7,
                                      "airborne_4g": 8, "wrist": 9}), reply=ack)
    # Leave out the satellites that are lower than this.
    yield Command("elevation_mask", _set_elevation, Integer("mask_deg", 0, 90), reply=ack)
    # Choose the satellite systems. A u-blox 6 has no choice, and many others cannot have all.
    # For Galileo, an M8 changes to NMEA 4.1, saves its settings to battery-backed RAM and resets.
    yield Command("systems", _set_systems, Systems(*_SYSTEMS), reply=ack)
    # Restart the receiver, keeping its settings.
    yield Command("restart", _restart, Choice("start", {"hot": 0, "warm": 1, "cold": _COLD}))
    # Erase the saved settings and restart, at the factory's speed. This end does not follow.
    yield Command("factory_reset", _factory_reset, force=True)
    # Stop receiving. The module keeps its settings and goes on taking commands.
    yield Command("sleep", _sleep)
    # Switch off all but the clock, until `wake` or for so long. This saves far more than `sleep`.
    # On I2C only the time can end it, and the module does not answer meanwhile.
    yield Command("backup", _back_up, Integer("seconds", 1, 1_000_000, optional=True))
    # End `sleep` or `backup`.
    yield Command("wake", _wake, reply=mon_ver)
    # Get a fix every `period_s`, track for `on_s` more, and switch off between. The F9 cannot, and
    # an M8 may refuse with GLONASS or Galileo on. While it is off, a command's first try is lost.
    yield Command("power_save", _save_power, Choice("mode", ("periodic", "off")),
                  Integer("period_s", 10, 65535, default=60), Integer("on_s", 1, 3600, default=5),
                  reply=ack)
    # Tell a receiver that starts cold where and when it is, which shortens the wait for a fix.
    # Degrees are text or numbers; `altitude` and `accuracy` are metres.
    yield Command("aid", _aid, *Aiding.arguments(), reply=mon_ver)
    # Keep the settings without power. A module with no flash or EEPROM needs its battery for that.
    yield Command("save", _save, reply=ack)
    # Send seven decimals of a minute, since the usual five are steps of 2 cm. For the F9 and later.
    yield Command("high_precision", _set_precision, Flag("on", default=True), reply=ack)
    port = Choice("port", {1: _UART1_PORT, 2: _UART2_PORT, "USB": _USB_PORT}, default=2)
    # Make an F9 a base, which averages its position for at least so long and until it is so good.
    # `port` gets RTCM 1005, 1074, 1084, 1094, 1124 and 1230; the first only when the survey ends.
    yield Command("base_survey", _survey, Integer("duration_s", 1, 10_000_000, default=300),
                  Decimal("accuracy_m", "0.001", 100, places=4, default=2), port, reply=ack)
    # Make an F9 a base at a known place: degrees, and metres above the ellipsoid.
    yield Command("base_fixed", _fix_base, Decimal("lat", -90, 90, places=9),
                  Decimal("lon", -180, 180, places=9), Decimal("height_m", -9999, 99999, places=4),
                  port, reply=ack)
    # Make it a rover again.
    yield Command("base_off", _end_base, port, reply=ack)
    # Send any frame. The payload is bytes, or text in hexadecimal.
    yield Command("ubx", _send_any, _Byte("ubx_class"), _Byte("ubx_id"),
                  _Payload("payload", optional=True), reply=other_frame, repeat=False)
# fmt: on


def _outputs() -> dict:
    """Each one's class and ID, and its CFG-MSGOUT key for I2C."""
    return {
        "GGA": (_NMEA_CLASS, 0x00, 0x209100BA),
        "GLL": (_NMEA_CLASS, 0x01, 0x209100C9),
        "GSA": (_NMEA_CLASS, 0x02, 0x209100BF),
        "GSV": (_NMEA_CLASS, 0x03, 0x209100C4),
        "RMC": (_NMEA_CLASS, 0x04, 0x209100AB),
        "VTG": (_NMEA_CLASS, 0x05, 0x209100B0),
        "GRS": (_NMEA_CLASS, 0x06, 0x209100CE),
        "GST": (_NMEA_CLASS, 0x07, 0x209100D3),
        "ZDA": (_NMEA_CLASS, 0x08, 0x209100D8),
        "GBS": (_NMEA_CLASS, 0x09, 0x209100DD),
        "DTM": (_NMEA_CLASS, 0x0A, 0x209100A6),
        "GNS": (_NMEA_CLASS, 0x0D, 0x209100B5),
        "NAV-PVT": (_NAV_CLASS, 0x07, _I2C_NAV_PVT),
    }


def _key_of_frame(class_and_id: bytes) -> "int | None":
    """The CFG-MSGOUT keys for I2C of the frames that flight controllers turn on."""
    return {
        b"\x01\x02": 0x20910029,  # NAV-POSLLH
        b"\x01\x03": 0x2091001A,  # NAV-STATUS
        b"\x01\x04": 0x20910038,  # NAV-DOP
        _NAV_PVT: _I2C_NAV_PVT,
        b"\x01\x12": 0x20910042,  # NAV-VELNED
        b"\x01\x20": 0x20910047,  # NAV-TIMEGPS
        b"\x01\x21": 0x2091005B,  # NAV-TIMEUTC
        b"\x01\x35": 0x20910015,  # NAV-SAT
        b"\x01\x43": 0x20910345,  # NAV-SIG
        b"\x01\x61": 0x2091015F,  # NAV-EOE
        b"\x0a\x09": 0x209101B4,  # MON-HW
        b"\x0a\x38": 0x20910359,  # MON-RF
    }.get(class_and_id)


def _version(exchange: "Exchange") -> "Steps":
    """Asks for MON-VER. A clone that never answers is asked for CFG-RATE instead; its fields are
    then `None`, and it gets the oldest commands.
    """
    traits, version = exchange.memory.get("traits"), None
    if not (traits and traits["is_clone"]):
        try:
            version = yield from exchange.read(mon_ver)
        except NoReply:
            if traits or exchange.tries_left:
                raise
    is_clone = not version
    if not version:
        try:
            yield from _ask(exchange, _CFG_RATE)
        except NoReply:
            raise NoReply("no reply; is it a u-blox, at this speed?")  # noqa: B904
        version = mon_ver.decode(_MON_VER + bytes(40))
    exchange.memory["traits"] = {  # all at once, as Ctrl-C can come at any time
        "is_clone": is_clone,
        "protocol": int((version.protocol or "0").split(".")[0]),  # a u-blox 6 does not tell
        "usb_keys": version.hardware == _GENERATION_9,
        "systems": ";".join([text for text in version.extensions if "=" not in text]),
    }
    return version


def _traits(exchange: "Exchange") -> "Steps":
    """What this generation can do. It is asked once."""
    if "traits" not in exchange.memory:
        yield from _version(exchange)
    return exchange.memory["traits"]


def _takes_keys(exchange: "Exchange") -> "Steps":
    return (yield from _traits(exchange))["protocol"] >= _FIRST_WITH_KEYS


def _valset(format: str, *keys_and_values: int) -> bytes:
    return _CFG_VALSET + struct.pack("<BBH" + format, 0, _RAM_LAYER, 0, *keys_and_values)


def _set(exchange: "Exchange", old_way: bytes, new_way: bytes) -> "Steps":
    body = new_way if (yield from _takes_keys(exchange)) else old_way
    return (yield from exchange.ask(body, ack))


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

    answer = nav_pvt if body == _NAV_PVT else Layout(body[:2], fields, name=other_frame.name)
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
    if (yield from _takes_keys(exchange)):
        return (yield from exchange.confirm(_valset("II", _UART1_BAUDRATE, baudrate)))
    port = yield from _read_settings(exchange, _CFG_PRT + bytes([_UART1_PORT]), _BAUDRATE_AT + 4)
    struct.pack_into("<I", port, _BAUDRATE_AT, baudrate)
    return (yield from exchange.confirm(_CFG_PRT + port))


def _set_output(exchange: "Exchange") -> "Steps":
    """Sends CFG-MSG for the port in use, or sets CFG-MSGOUT for I2C, UART 1 and USB alike."""
    return _output(exchange, exchange.codes["sentence"], exchange.values.get("every", 0))


def _ports(traits: dict) -> tuple:
    return (_I2C_PORT, _UART1_PORT, _USB_PORT)[: 3 if traits["usb_keys"] else 2]


def _output(exchange: "Exchange", output: tuple, every: int) -> "Steps":
    ubx_class, ubx_id, key = output
    traits = yield from _traits(exchange)
    old_way = new_way = _CFG_MSG + bytes([ubx_class, ubx_id, every])
    if key:
        pairs = [struct.pack("<IB", key + port, every) for port in _ports(traits)]
        new_way = _valset("") + b"".join(pairs)
    return (yield from _set(exchange, old_way, new_way))


def _set_protocol(exchange: "Exchange") -> "Steps":
    """Reads CFG-PRT and sends it back changed, or sets the ports' keys for NMEA. It then does as
    `enable` does, and waits for a sentence.
    """
    traits = yield from _traits(exchange)
    yield from _quieten(exchange)
    if traits["protocol"] >= _FIRST_WITH_KEYS:
        for port in _ports(traits):
            step = port * _NEXT_PORTS_PROTOCOLS
            body = _valset("IBIB", _I2C_NMEA_IN + step, 1, _I2C_NMEA_OUT + step, 1)
            yield from exchange.confirm(body)
    else:
        yield from _allow_nmea(exchange)
    stats = exchange.receiver.stats
    sentences = stats.sentences
    for name in "GGA", "GLL", "GSA", "GSV", "RMC", "VTG":
        reply = yield from _output(exchange, _outputs()[name], 1)
    for _ in range(_FIRST_SENTENCE_MS // _LOOK_MS):
        if stats.sentences != sentences:
            return reply
        yield from exchange.pause(_LOOK_MS)
    raise CommandError("no sentence follows: is the module asleep, or is this its UART 2?")


def _quieten(exchange: "Exchange") -> "Steps":
    heard = set()

    def note(frame: Message) -> None:
        heard.add(bytes([frame.ubx_class, frame.ubx_id]))

    any_frame = Layout(b"", other_frame.fields, name=other_frame.name)
    yield from exchange.collect(_MON_VER, (any_frame,), bool, note)  # for as long as a wait lasts
    for name in sorted(heard - {_MON_VER, _ACK_ACK, _ACK_NAK}):
        try:
            yield from _output(exchange, (name[0], name[1], _key_of_frame(name)), 0)
        except Refused:  # a frame that stays does no harm to the sentences
            pass


def _allow_nmea(exchange: "Exchange") -> "Steps":
    for number in _UART1_PORT, _I2C_PORT, _USB_PORT:
        try:
            poll = _CFG_PRT + bytes([number])
            port = yield from _read_settings(exchange, poll, _PROTOCOLS_OUT_AT + 1)
            if not port[_PROTOCOLS_IN_AT] & port[_PROTOCOLS_OUT_AT] & _NMEA:
                port[_PROTOCOLS_IN_AT] |= _NMEA
                port[_PROTOCOLS_OUT_AT] |= _NMEA
                yield from exchange.confirm(_CFG_PRT + port)
        except (Refused, NoReply):
            if number == _UART1_PORT:  # it may lack the others
                raise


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


def _systems() -> "Iterator[tuple[str, str, int, int]]":
    """Each one's name in MON-VER, its ID and its CFG-SIGNAL key."""
    yield "GPS", "GPS", 0, 0x1031001F
    yield "SBAS", "SBAS", 1, 0x10310020
    yield "Galileo", "GAL", 2, 0x10310021
    yield "BeiDou", "BDS", 3, 0x10310022
    yield "QZSS", "QZSS", 5, 0x10310024
    yield "GLONASS", "GLO", 6, 0x10310025


def _set_systems(exchange: "Exchange") -> "Steps":
    """Reads CFG-GNSS and sends it back changed, or sets CFG-SIGNAL. QZSS goes with GPS, and `all`
    is all that the module has.
    """
    steps = _set_signals if (yield from _takes_keys(exchange)) else _set_blocks
    reply = yield from steps(exchange)
    yield from exchange.pause(_SETTLING_MS)
    return reply


def _chosen(exchange: "Exchange", offered: dict) -> "list[str]":
    asked = exchange.values["systems"]
    for name in asked if len(asked) < len(_SYSTEMS) else ():
        if name not in offered:
            raise Refused("it has no " + name)
    return [name for name in offered if ("GPS" if name == "QZSS" else name) in asked]


def _set_signals(exchange: "Exchange") -> "Steps":
    """A frame is refused whole if it has the key of a system that the module lacks."""
    traits = exchange.memory["traits"]
    listed = traits["systems"] + ("" if "GPS" in traits["systems"] else "GPS;GLO;GAL;BDS;QZSS")
    keys = {name: key for name, short, _, key in _systems() if short in listed}
    chosen = _chosen(exchange, keys)
    pairs = [(keys[name], name in chosen) for name in sorted(keys)]
    if "GLONASS" in chosen and "BeiDou" in chosen and traits["protocol"] >= _FIRST_WITH_B1C:
        pairs += [(_SIGNAL_BDS_B1, False), (_SIGNAL_BDS_B1C, True)]  # B1 takes GLONASS's channel
    return exchange.confirm(_valset("") + b"".join([struct.pack("<IB", *pair) for pair in pairs]))


def _set_blocks(exchange: "Exchange") -> "Steps":
    blocks, flags_at = yield from _read_blocks(exchange)
    chosen = _chosen(exchange, flags_at)
    for name, at in flags_at.items():
        blocks[at] = blocks[at] | _ENABLED if name in chosen else blocks[at] & ~_ENABLED
    reply = yield from exchange.confirm(_CFG_GNSS + blocks)
    if "Galileo" in chosen:
        yield from exchange.pause(_SETTLING_MS)
        nmea = yield from _read_settings(exchange, _CFG_NMEA, _NMEA_VERSION_AT + 1)
        nmea[_NMEA_VERSION_AT] = max(nmea[_NMEA_VERSION_AT], _NMEA_4_1)
        yield from exchange.confirm(_CFG_NMEA + nmea)
        yield from exchange.confirm(_saving_to(_BACKUP_RAM))
        yield from exchange.send(_reset(_HARDWARE_RESET))
        yield from exchange.pause(_BOOT_MS)
        if not (yield from _read_blocks(exchange))[0][flags_at["Galileo"]] & _ENABLED:
            raise CommandError("did not take: the reset lost the settings")
    return reply


def _read_blocks(exchange: "Exchange") -> "Steps":
    """CFG-GNSS, and where each system's flags are in it."""
    blocks = yield from _read_settings(exchange, _CFG_GNSS, _FIRST_BLOCK_AT)
    starts = range(_FIRST_BLOCK_AT, len(blocks) - _FLAGS_IN_BLOCK, _BLOCK_BYTES)
    flags_at = {blocks[at]: at + _FLAGS_IN_BLOCK for at in starts}
    return blocks, {name: flags_at[id_] for name, _, id_, _ in _systems() if id_ in flags_at}


def _factory_reset(exchange: "Exchange") -> "Steps":
    """Sends CFG-CFG to erase, and CFG-RST."""
    erase = _CFG_CFG + struct.pack("<III", _ALL_SETTINGS, 0, 0)
    yield from _set(exchange, erase + _ALL_MEMORIES, erase)
    yield from exchange.send(_reset(_HARDWARE_RESET, _COLD))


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
    version = yield from _version(exchange)
    yield from exchange.send(_reset(action, to_forget))
    return version


def _reset(action: int, to_forget: int = 0) -> bytes:
    return _CFG_RST + struct.pack("<HBB", to_forget, action, 0)


def _back_up(exchange: "Exchange") -> "Steps":
    """Saves the settings to battery-backed RAM, or waking would lose them, and sends RXM-PMREQ."""
    duration_ms = 1000 * exchange.values.get("seconds", 0)
    request = struct.pack("<II", duration_ms, _BACKUP)
    if (yield from _traits(exchange))["protocol"] >= _FIRST_WITH_WAKE_PINS:
        request = struct.pack("<IIII", 0, duration_ms, _FORCED_BACKUP, _WAKE_BY_RX_OR_EXTINT0)
    yield from exchange.ask(_saving_to(_BACKUP_RAM), ack)
    yield from exchange.send(_RXM_PMREQ + request)


def _save_power(exchange: "Exchange") -> "Steps":
    """Sends a byte, and then CFG-PM2 and CFG-RXM, or sets CFG-PM. It saves the settings to
    battery-backed RAM, or switching off would lose them.
    """
    period_s, on_s = exchange.values["period_s"], exchange.values["on_s"]
    is_periodic = exchange.values["mode"] == "periodic"
    if on_s >= period_s:
        raise ValueError("on_s must be less than period_s")
    yield from exchange.wake(_SETTLING_MS)
    if is_periodic and not (yield from _takes_keys(exchange)):
        power = yield from _read_settings(exchange, _CFG_PM2, _ON_TIME_AT + 2)
        power[_POWER_MODE_AT] &= ~_CYCLIC_TRACKING
        struct.pack_into("<II", power, _PERIODS_AT, 1000 * period_s, 1000 * period_s)
        struct.pack_into("<H", power, _ON_TIME_AT, on_s)
        yield from exchange.confirm(_CFG_PM2 + power)
    times = (_PM_POSUPDATEPERIOD, period_s, _PM_ACQPERIOD, period_s, _PM_ONTIME, on_s)
    new_way = _valset("IIIIIHIB", *(times + (_PM_OPERATEMODE, is_periodic)))
    yield from _set(exchange, _CFG_RXM + bytes((_RXM_RESERVED, is_periodic)), new_way)
    return (yield from exchange.confirm(_saving_to(_BACKUP_RAM)))


def _aid(exchange: "Exchange") -> "Steps":
    """Asks for MON-VER, and sends AID-INI, which is not answered. From the M8 on, it turns
    MGA-ACK on and sends MGA-INI, which must be.
    """
    aiding = Aiding(exchange)
    version = yield from _version(exchange)
    place = aiding.degrees_e7 + (100 * (aiding.altitude_m or 0), 100 * aiding.accuracy_m)
    if exchange.memory["traits"]["protocol"] < _FIRST_WITH_MGA:
        yield from exchange.send(_aid_ini(aiding, place))
        return version
    yield from _acknowledge_aiding(exchange)
    if aiding.unix_time:
        kind = struct.pack("<BBBb", _TIME_UTC, 0, 0, _UNKNOWN_LEAP_SECONDS)
        accuracy = struct.pack("<5sH6s", b"", _TIME_ACCURACY_S, b"")
        yield from _give(exchange, kind + struct.pack("<H5B", *aiding.utc()) + accuracy)
    if aiding.has_place:
        yield from _give(exchange, struct.pack("<IiiiI", _POS_LLH, *place))
    return version


def _aid_ini(aiding: Aiding, place: tuple) -> bytes:
    flags = _HAS_DEGREES * aiding.has_place | _NO_ALTITUDE * (aiding.altitude_m is None)
    when = bytes(6)
    if aiding.unix_time:
        year, month, day, hour, minute, second = aiding.utc()
        when = bytes((month, year - 2000, second, minute, hour, day))
        flags |= _HAS_UTC
    rest = struct.pack("<H6siI12sI", 0, when, 0, 1000 * _TIME_ACCURACY_S, b"", flags)
    return _AID_INI + struct.pack("<iiiI", *place) + rest


def _acknowledge_aiding(exchange: "Exchange") -> "Steps":
    if (yield from _takes_keys(exchange)):
        return (yield from exchange.ask(_valset("IB", _NAVSPG_ACKAIDING, 1), ack))
    settings = yield from _read_settings(exchange, _CFG_NAVX5, _ACK_AIDING_AT + 1)
    struct.pack_into("<HI", settings, _APPLY_AT, _APPLY_ACK_AIDING, 0)
    settings[_ACK_AIDING_AT] = 1
    return (yield from exchange.ask(_CFG_NAVX5 + settings, ack))


def _give(exchange: "Exchange", payload: bytes) -> "Steps":
    def fields() -> "Iterator[Field]":
        yield Packed("B", Integer("is_used"))
        yield Skip(1)
        yield Packed("B", Integer("reason"))
        yield Skip(1)
        yield Rest("payload")

    layout = Layout(_MGA_ACK, fields, name="MGA-ACK")
    answer = yield from exchange.ask(_MGA_INI + payload, layout, lambda m: m.payload == payload[:4])
    if not answer.is_used:
        raise Refused("no, for reason %d" % answer.reason)


def _save(exchange: "Exchange") -> "Steps":
    """Sends CFG-CFG."""
    return _set(exchange, _saving_to(_ALL_MEMORIES), _saving_to(b""))  # none named: all it has


def _saving_to(memories: bytes) -> bytes:
    return _CFG_CFG + struct.pack("<III", 0, _ALL_SETTINGS, 0) + memories


def _set_precision(exchange: "Exchange") -> bytes:
    """Sets CFG-NMEA-HIGHPREC, and turns off the two settings that it cannot go with."""
    is_on = exchange.values["on"]
    return _valset("IBIBIB", _NMEA_COMPAT, 0, _NMEA_LIMIT82, 0, _NMEA_HIGHPREC, is_on)


def _survey(exchange: "Exchange") -> bytes:
    """Sets CFG-TMODE and CFG-MSGOUT."""
    duration_s, limit = exchange.values["duration_s"], scaled(exchange.values["accuracy_m"], 4)
    survey = struct.pack("<IIII", _TMODE_SVIN_MIN_DUR, duration_s, _TMODE_SVIN_ACC_LIMIT, limit)
    return _base(exchange, _SURVEY_IN) + survey


def _fix_base(exchange: "Exchange") -> bytes:
    """Sets CFG-TMODE and CFG-MSGOUT."""
    body = struct.pack("<IBII", _TMODE_POS_TYPE, _IN_DEGREES, _TMODE_FIXED_POS_ACC, _FIXED_ACCURACY)
    for at, (name, places) in enumerate((("lat", 9), ("lon", 9), ("height_m", 4))):
        coarse, fine = divmod(scaled(exchange.values[name], places) + 50, 100)
        body += struct.pack("<IiIb", _TMODE_LAT + at, coarse, _TMODE_LAT_HP + at, fine - 50)
    return _base(exchange, _FIXED) + body


def _end_base(exchange: "Exchange") -> bytes:
    """Sets CFG-TMODE and CFG-MSGOUT."""
    return _base(exchange, _ROVER)


def _base(exchange: "Exchange", mode: int) -> bytes:
    port = exchange.codes["port"]
    body = _valset("IBIB", _TMODE_MODE, mode, _I2C_RTCM_OUT + port * _NEXT_PORTS_PROTOCOLS, 1)
    for key, every in (
        (0x209102BD, 1),  # 1005, the base's position
        (0x2091035E, 1),  # 1074, GPS
        (0x20910363, 1),  # 1084, GLONASS
        (0x20910368, 1),  # 1094, Galileo
        (0x2091036D, 1),  # 1124, BeiDou
        (0x20910303, 5),  # 1230, GLONASS's biases
    ):
        body += struct.pack("<IB", key + port, 0 if mode == _ROVER else every)
    return body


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


class _Solution(Rest):
    """bytes"""

    def read(self, wire: "Any", values: dict) -> None:
        values.update(Layout(b"", self.parts, name=nav_pvt.name).decode(wire).as_dict())
        values[self.name] = wire

    def parts(self) -> "Iterator[Field]":
        yield Packed("<I", Integer("week_ms"))
        yield Packed("<H", Integer("year"))
        for name in "month", "day", "hour", "minute", "second":
            yield Packed("B", Integer(name))
        yield Packed("B", Word("time_flags", {0: "date_valid", 1: "time_valid"}))
        yield Skip(4)
        yield Packed("<i", Integer("fraction_ns"))
        kinds = {"none": 0, "dead_reckoning": 1, "2D": 2, "3D": 3, "combined": 4, "time": 5}
        yield Packed("B", Choice("fix_type", kinds))
        carrier = Choice("carrier", {"none": 0, "float": 1, "fixed": 2})
        yield Packed("B", Word("flags", {0: "valid", 1: "differential", (7, 6): carrier}))
        yield Skip(1)
        yield Packed("B", Integer("sats_used"))
        yield Packed("<i", _Degrees("lon"))
        yield Packed("<i", _Degrees("lat"))
        for name in "ellipsoid_mm", "alt_mm":
            yield Packed("<i", Integer(name))
        for name in "error_mm", "alt_error_mm":
            yield Packed("<I", Integer(name))
        for name in "north_mm_s", "east_mm_s", "down_mm_s", "speed_mm_s":
            yield Packed("<i", Integer(name))
        yield Packed("<i", Integer("course_x100"))
        yield Derived("course_x100", _hundredths, "course_x100")
        yield Skip(8)
        yield Packed("<H", Integer("pdop_x100"))
        yield Rest()


def _hundredths(degrees_e5: int) -> int:
    return (degrees_e5 + 500) // 1000


class _Degrees(Field):
    """degrees, as text"""

    def parse(self, text: str) -> str:
        return decimal(int(text), 7)


@FAMILY.message(_NAV_PVT, name="NAV-PVT")
def nav_pvt() -> "Iterator[Field]":
    """The solution in one frame, from the u-blox 7 on. It is no source of the fix."""
    yield Derived("ubx_class", lambda: _NAV_CLASS)
    yield Derived("ubx_id", lambda: _NAV_PVT[1])
    yield _Solution("payload")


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
