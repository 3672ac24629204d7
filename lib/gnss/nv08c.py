"""NVS NV08C

For the NV08C-CSM and its relatives, from the maker's NMEA protocol 1.4. PONAV and PKON1 set several
things at once, so the driver reads the others first and sends them back unchanged.
[Turning a sentence off](README.md#turning-a-sentence-off-on-an-nvs-receiver) takes time.

## Where the manual is unclear

- With a local offset set, every sentence but ZDA carries local time. The driver undoes it once it
  has seen ZDA or PORZX, or has sent PKON1. If an offset may have been set earlier, `query` PORZX at
  start-up: fixes before the first of these are in local time.
- With checksums off, sentences are taken to end without `*hh`. If they were turned off earlier,
  pass `require_checksum=False`.
- The driver cannot tell which numbered `port` it is wired to, so any protocol but NMEA needs
  `force=True` on every port.
- There is no hot start. After a cold one the port is at its factory speed, and this end does not
  follow.
- The averaging time is 20 to 1140 minutes as printed, though the binary protocol says 1440. The
  other two timing modes send 0, as the examples do.
- PAMOD is rounded, so a position counts as confirmed within 0.00002 degrees and 0.1 m.
- The tone test's `channel` is the frequency channel, not the orbital slot. GLONASS uses -7 to 6,
  but the manual allows 7 too. Channels are 0.5625 MHz apart, which the manual misprints.
- PKON1 lists no datums and PORZX omits the SBAS choices; they are taken to share both lists.
- The "time zone" of PORZE is the Gauss-Kruger zone.
- PORZD has no unit; metres are assumed. An invalid one still carries a number.
- The last field of POSST is 1 when 2D fixes are forbidden; `allow_2d` is its opposite.
- POTST is asked for as `TST`, as in the maker's example.
- No limits are given for the SNR, the cable delay and the altitude. The first two may fill their
  fields, and the last is only kept sane.
"""

import struct

from ._nvs.fields import antenna, error_fields, pulse_fields
from ._nvs.rows import OutputList, query
from ._nvs.watch import watch
from ._port import const
from .tables import (
    Angle,
    Choice,
    Command,
    Date,
    Decimal,
    Derived,
    Family,
    Field,
    Flag,
    Integer,
    Rest,
    Scaled,
    Skip,
    Time,
)

if False:  # types only
    from typing import Any, Iterator

    from .tables import Exchange, Message, Steps

_SENTENCES = """DTM GBS GGA GLL GNS GSA GSV RMC VTG ZDA
    ALVER PAMOD POCWT PONAV POPPS PORZA PORZD PORZE PORZX POSST POTST POUTC"""
_CHANNEL_0_HZ = 1_602_000_000
_CHANNEL_STEP_HZ = const(562_500)
_ZONE_MM = const(1_000_000_000)
_LONGEST_OFFSET_MIN = const(13 * 60 + 59)
_BINR_NMEA = const(2)

FAMILY = Family(max_length=76, watch=watch, check=False)  # 79 with the checksum


# fmt: off
@FAMILY.commands
def commands() -> "Iterator[Command]":
    # Ask for the firmware version.
    yield Command("version", "POVER", reply=alver)
    # Ask once for a sentence.
    yield Command("query", query, _sentence(), reply="{sentence}")
    # Set the number of fixes a second.
    yield Command("rate", _set_navigation, "rate_hz", reply=ponav)
    # Leave out satellites below this elevation.
    yield Command("elevation_mask", _set_navigation, "mask_deg", reply=ponav)
    # Set up the solution. What is not given stays as it is.
    yield Command("navigation", _set_navigation, ponav, reply=ponav, needs_one=True)
    # Choose the satellite systems. `all` is GPS and GLONASS.
    yield Command("systems", _configure, "systems", shown_by=porzx)
    # Choose the datum of the positions.
    yield Command("datum", _configure, "datum", shown_by=porzx)
    # Have the receiver send local time, this many minutes ahead of UTC. The fix stays UTC.
    yield Command("local_offset", _configure, "offset_min", shown_by=porzx)

    output = OutputList("PORZB", tells_rate=ponav)
    sentence = _sentence(POUTC="UTC")
    pairs = (sentence, Integer("every", 1, default=1), Rest())
    # Send a sentence with every Nth fix. Further pairs of sentence and N may follow, 20 in all.
    yield Command("enable", output.enable, *pairs)
    # Turn a sentence off.
    yield Command("disable", output.disable, sentence, Integer("listen_s", 2, 600, default=21))
    # Send these sentences and no others. Pairs as for `enable`.
    yield Command("set_output", output.replace, *pairs)
    # Send no sentences, and so no fixes, until some are enabled.
    yield Command("clear_output", output.clear)

    # Set the decimals of time and of minutes of arc, the talker, and checksums, without which
    # damage goes unseen.
    yield Command("nmea_format", _set_format,
                  Integer("time_decimals", 0, 6, optional=True),
                  Integer("position_decimals", 1, 6, optional=True),
                  Choice("talker", {"GP": 0, "actual": 1}, optional=True),
                  Flag("checksums", no=1, yes=0, optional=True),
                  needs_one=True)
    # Move both ends of the link to a new speed.
    yield Command("baud", "PORZA,0,{},1", "baud", reply=porza, moves=True)
    # Set up a port. If it is the one in use, this end follows.
    yield Command("port", "PORZA,{},{},{}", "port", "baud", "protocol", reply=porza, moves=True)
    # Bring the port in use back from BINR, at the same speed. Port 2 leaves the factory in BINR, at
    # 115200 baud, and may be silent.
    yield Command("protocol", _set_protocol, Choice("protocol", ("nmea",)), reply=alver)
    # Set up the time pulse. What is not given stays as it is.
    yield Command("pps", "POPPS,{},{},{},{},{},{},{}", popps, reply=popps, needs_one=True)
    # Switch RAIM, and allow or forbid 2D fixes. From firmware 02.06.
    yield Command("integrity", _set_integrity, posst, reply=posst, needs_one=True)
    # Enter timing mode at a known position: degrees, and metres above sea level.
    yield Command("timing_fixed", "PASET,1,0,{},{},{}", "lat", "lon", "alt_m", reply=pamod,
                  shows={"mode": "fixed"})
    # Average the position, then enter timing mode there.
    yield Command("timing_average", "PASET,2,{},0000.00,N,00000.00,E,0.0", "averaging_min",
                  reply=pamod, shows={"mode": "averaging"}, repeat=False)
    # Leave timing mode.
    yield Command("timing_off", "PASET,0,0,0000.00,N,00000.00,E,0.0", reply=pamod,
                  shows={"mode": "navigation"})
    # Start the RF tone test on a GLONASS channel, and on GPS.
    yield Command("tone_test", "POCWT,{},{}",
                  Choice("channel", {k: k + 8 for k in range(-7, 8)}, default=0),
                  Flag("gps", default=True), reply=pocwt, shows=_is_this_tone)
    # End the tone test.
    yield Command("tone_test_off", "POCWT,0,1")
    # Restart the receiver. A cold start restores the factory settings.
    yield Command("restart", "PORST,{}",
                  Choice("start", {"warm": "W", "cold": "F"}, force=("cold",)))
    # Put the receiver to sleep. The next thing sent wakes it, and is lost.
    yield Command("sleep", "POPWR,1111")
    # Wake the receiver.
    yield Command("wake", _wake, reply=alver)
# fmt: on


def _sentence(**short_codes: str) -> Choice:
    """The short codes are those of the manual's examples."""
    codes = {name: "TST" if name == "POTST" else name for name in _SENTENCES.split()}
    codes.update(short_codes)
    return Choice("sentence", codes)


def _set_navigation(exchange: "Exchange") -> "Steps":
    """Reads PONAV, and sends it back changed."""
    settings = yield from exchange.amend(ponav)
    return (yield from exchange.confirm("PONAV," + settings))


def _configure(exchange: "Exchange") -> "Steps":
    """Reads PORZX, and sends it back changed as `PKON1`."""
    settings = yield from exchange.amend(porzx)
    if "offset_min" in exchange.values:
        from ._nvs.listening import between_bursts

        yield from between_bursts(exchange)
    return (yield from exchange.confirm("PKON1," + settings))


def _set_format(exchange: "Exchange") -> "Steps":
    """Sends `PONME,{time_decimals},{position_decimals}[,{talker}[,{checksums}]]`. No field may be
    blank, so what is not given is taken from a GGA.
    """
    codes = exchange.codes
    count = 4 if "checksums" in codes else 3 if "talker" in codes else 2
    if len(codes) < count:
        from ._nvs.listening import ask_for

        address, time, latitude = (yield from ask_for(exchange, ["GGA"]))[0].lines[0][:3]
        codes.setdefault("time_decimals", len(time[len("hhmmss.") :]))
        codes.setdefault("position_decimals", len(latitude[len("ddmm.") :]) or 4)
        codes.setdefault("talker", int(address != "GPGGA"))
    yield from exchange.send(exchange.fill("PONME" + ",{}" * count))


def _set_protocol(exchange: "Exchange") -> "Steps":
    """Sends BINR's message 0B with odd parity, and then `POVER` with none."""
    link = exchange.link
    baudrate = link.baudrate()
    if not baudrate:
        raise ValueError("protocol needs the Receiver's baudrate")
    port = struct.pack("<BIB", 0, baudrate, _BINR_NMEA).replace(b"\x10", b"\x10\x10")
    try:
        link.set_speed(baudrate, parity=1)
    except TypeError:
        raise ValueError("this port cannot have odd parity, which BINR needs")  # noqa: B904
    try:
        yield from exchange.send_bytes(b"\x10\x0b" + port + b"\x10\x03")
    finally:
        link.set_speed(baudrate, parity=None)
    yield from exchange.pause(200)
    return (yield from exchange.confirm("POVER"))


def _set_integrity(exchange: "Exchange") -> str:
    """Sends `POSST,PVT,,{raim}[,{allow_2d}]`."""
    return exchange.fill("POSST,PVT,,{},{}").rstrip(",")


def _is_this_tone(exchange: "Exchange", shown: "Message") -> bool:
    tone_hz = _CHANNEL_0_HZ + exchange.values["channel"] * _CHANNEL_STEP_HZ
    is_channel = abs((shown.glonass_hz or 0) - tone_hz) < _CHANNEL_STEP_HZ // 2
    return is_channel and (shown.gps_hz is not None) == exchange.values["gps"]


def _wake(exchange: "Exchange") -> "Steps":
    """Sends a byte, waits the half second that the receiver needs, and sends `POVER`."""
    yield from exchange.wake(550)
    return (yield from exchange.confirm("POVER"))


class _Offset(Integer):
    """minutes

    On the wire it is `hhmm`, then A for ahead of UTC or V for behind.
    """

    width = 2

    def parse(self, text: str, letter: str = "") -> int:
        hours, minutes = divmod(super().parse(text), 100)
        if not 0 <= hours < 24 or minutes >= 60:
            raise ValueError
        return (hours * 60 + minutes) * (1, -1)[["A", "V"].index(letter)]

    def encode(self, given: "Any") -> tuple:
        minutes = super().encode(given)[0]
        return minutes, "%02d%02d," % divmod(abs(minutes), 60) + "AV"[minutes < 0]


@FAMILY.message("ALVER")
def alver() -> "Iterator[Field]":
    """Maker, device and firmware version."""
    yield Field("maker")
    yield Field("device")
    yield Field("firmware")


@FAMILY.message("PAMOD")
def pamod() -> "Iterator[Field]":
    """The timing mode and its position."""
    yield Choice("mode", {"navigation": 0, "fixed": 1, "averaging": 2})
    yield Integer("averaging_min", 20, 1140)
    yield Angle("lat", "NS", minute_places=6, slack="0.00002")
    yield Angle("lon", "EW", minute_places=6, slack="0.00002")
    yield Decimal("alt_m", -9999, 99999, slack="0.1")


@FAMILY.message("POTST")
def potst() -> "Iterator[tuple]":
    """Self-test results, also sent at start-up. An RF error of 0 means sound.

    An antenna with its own power supply always shows as `open`.
    """
    yield "ID", Field("device_id")
    yield "ANT", antenna()
    yield "RFG", Integer("gps_rf_error")
    yield "RFR", Integer("glonass_rf_error")


@FAMILY.message("POCWT")
def pocwt() -> "Iterator[Field]":
    """Tone test results: frequency, SNR (dB-Hz) and Doppler shift (Hz times 10)."""
    yield Scaled("glonass_hz", 6)
    yield Scaled("glonass_snr", 0)
    yield Scaled("glonass_doppler_x10", 1)
    yield Scaled("gps_hz", 6)
    yield Scaled("gps_snr", 0)
    yield Scaled("gps_doppler_x10", 1)


@FAMILY.message("PONAV", query="GPGPQ,PONAV")
def ponav() -> "Iterator[Field]":
    """The corrections allowed, elevation mask, rate, least SNR (dB-Hz) and filter (0 is off)."""
    yield Choice("corrections", {"RTCM": 0, "SBAS": 1, "none": 2, "all": 3})
    yield Integer("mask_deg", 0, 90, digits=2)
    yield Choice("rate_hz", (1, 2, 5, 10), digits=2)
    yield Integer("min_snr", 0, 99, digits=2)
    yield Integer("filter", 0, 100)


popps = FAMILY.message("POPPS")(pulse_fields)


@FAMILY.message("PORZA")
def porza() -> "Iterator[Field]":
    """The settings of a port."""
    yield Choice("port", {"current": 0, 1: 1, 2: 2})
    yield Integer("baud", 4800, 230400)
    protocols = {"NMEA": 1, "off": 0, "RTCM": 2, "BINR": 3, "BINR2": 4}
    yield Choice("protocol", protocols, force=("off", "RTCM", "BINR", "BINR2"), default="NMEA")


porzd = FAMILY.message("PORZD")(error_fields)


@FAMILY.message("PORZE")
def porze() -> "Iterator[Field]":
    """Gauss-Kruger position; the easting is from the zone's central meridian.

    Time and date are as sent, so local if an offset is set.
    """
    yield Time("time_ms")
    yield Flag("valid", no="V", yes="A")
    yield Scaled("northing_mm", 3)
    yield Skip()
    yield Scaled("easting_mm", 3)  # as sent, plus 1,000 km for each zone and 500 km more
    yield Derived("zone", _zone, "easting_mm")
    yield Derived("easting_mm", lambda y_mm: y_mm % _ZONE_MM - _ZONE_MM // 2, "easting_mm")
    yield Skip()
    yield Scaled("knots_x100", 2)
    yield Scaled("course_x100", 2)
    yield Date("date")
    yield Field("device")


def _zone(y_mm: int) -> int:
    """integer"""
    return y_mm // _ZONE_MM


@FAMILY.message("PORZX", query="GPGPQ,PORZX")
def porzx() -> "Iterator[Field]":
    """Datum, satellite systems and local offset."""
    datums = {"WGS-84": 0, "PZ-90": 1, "SK-42": 2, "SK-95": 3, "PZ-90.02": 4}
    datums.update({"user1": 249, "user2": 250, "user3": 251, "user4": 252, "user5": 253})
    yield Choice("datum", datums)
    yield Derived("datum", lambda datum: "user1" if datum == "255" else datum, "datum")
    yield Choice("systems", {"all": 0, "GPS": 1, "GLONASS": 2, "all+SBAS": 10, "GPS+SBAS": 11})
    yield Skip(2)
    yield _Offset("offset_min", -_LONGEST_OFFSET_MIN, _LONGEST_OFFSET_MIN)


@FAMILY.message("POSST,PVT")
def posst() -> "Iterator[Field]":
    """RAIM and 2D settings."""
    yield Skip()
    yield Flag("raim")
    yield Flag("allow_2d", no=1, yes=0, optional=True)


@FAMILY.message("POUTC")
def poutc() -> "Iterator[Field]":
    """Leap seconds in use, the change that each system announces, and the pulse's sawtooth."""
    yield Time("time_ms")
    yield Date("date")
    yield Integer("leap_seconds")
    yield Integer("gps_leap")
    yield Integer("glonass_leap")
    yield Scaled("sawtooth_ns", 0)
