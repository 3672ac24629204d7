"""Finds a receiver's baud rate by listening, and its family from what it hears."""

from . import _port
from ._link import Link
from ._speed import BAUDRATES

if False:  # types only
    from typing import Callable

    from . import Receiver

_BEGINNINGS = (
    ("geos", b"$GPSGG,"),
    ("nv08c_rtk", b"$PNVG"),
    ("nv08c", b"$ALVER,NVS $PAMOD, $POCWT, $PONAV, $POPPS, $PORZ $POSST, $POTST, $POUTC,"),
    ("sony", b"$PSGSA,"),
    ("mtk", b"$PMTK"),
    ("ublox", b"$PUBX,"),
    ("airoha", b"$PAIR"),
)
# How the text of a TXT sentence begins. MediaTek modules send u-blox's ANTSTATUS too.
_TEXTS = (
    ("ublox", b"u-blox "),
    ("casic", b"MA=CASIC"),
    ("casic", b"SW=URANUS"),
    ("casic", b"ANTENNA "),
)
_TEXT_AT = len("$GPTXT,01,01,02,")
# Requests that change nothing, the commonest receivers' first.
_PROBES = ("PUBX,04", "PMTK605", "PCAS06,0", "PAIR051", "GPSGG,RQUERY", "PNVGVER", "POVER")


def family_of(line: "bytes | bytearray") -> "str | None":
    """The family that sends this sentence, or None if it could be anyone's."""
    start = bytes(line[: 2 * _TEXT_AT])
    for family, beginnings in _BEGINNINGS:
        for beginning in beginnings.split():
            if start.startswith(beginning):
                return family
    for family, text in _TEXTS if start.startswith(b"TXT,", 3) else ():
        if start.startswith(text, _TEXT_AT):
            return family
    return None


def find_baudrate(
    receiver: "Receiver", baudrates: "tuple[int, ...]" = BAUDRATES, listen_ms: int = 1500
) -> "int | None":
    """Leave the UART at the first speed that gives an intact sentence. It sends nothing."""
    link = receiver.hooks.part(Link)
    before = link.baudrate()
    found = None
    try:
        for baudrate in sorted(baudrates, key=lambda rate: (rate != before, baudrates.index(rate))):
            try:
                link.set_speed(baudrate)
            except ValueError:  # an STM32 refuses a speed that its clock cannot make
                continue
            receiver.poll()  # what came at the last speed says nothing of this one
            if _listen(receiver, listen_ms, _address):
                found = baudrate
                break
    finally:
        if before and not found:
            link.set_speed(before)
    return found


def find_family(receiver: "Receiver", listen_ms: int = 1500, probe: bool = False) -> "str | None":
    """The family's name. Only `probe` lets it send: some Sony units hang on others' commands."""
    family = _listen(receiver, listen_ms, family_of)
    for request in _PROBES if probe else ():
        family = family or _listen(receiver, listen_ms, family_of, request)
    return family


def _address(line: bytearray) -> "str | None":
    """Where checksums are optional, garbage can pass for a sentence, but hardly with a name."""
    start = bytes(line[1:5])
    return start.decode() if start.isalpha() and start.isupper() else None


def _listen(
    receiver: "Receiver",
    listen_ms: int,
    judge: "Callable[[bytearray], str | None]",
    request: str = "",
) -> "str | None":
    """The first verdict that `judge` gives on a sentence."""
    verdict = None

    def listener(line: bytearray, _length: int) -> None:
        nonlocal verdict
        verdict = verdict or judge(line)

    receiver.hooks.listen(listener, True)
    try:
        if request:
            receiver.send(request)
        started_ms = _port.ticks_ms()
        while not verdict and _port.ticks_diff(_port.ticks_ms(), started_ms) < listen_ms:
            if not receiver.uart.any():
                _port.sleep_ms(1)
            receiver.poll()
    finally:
        receiver.hooks.unlisten(listener)
    return verdict
