"""Why there is no fix, judged from what a receiver has lately sent."""

from ._protocols import binary_protocol_of

if False:  # types only
    from . import Fix

_POSITIONS = (b"GGA,", b"RMC,", b"GNS,", b"GLL,")
_MODEM_REPLIES = b"+CGNSINF +UGNSINF +CGPSINFO +CGNSSINFO +QGPSLOC \nOK\r \nERROR\r"
_MOST_DAMAGED_BY_CHANCE = 2
_FAMILY_OF = {"UBX": "ublox", "BINR": "nv08c", "CASIC": "casic"}


class Diagnosis:
    def __init__(self, cause: str, advice: str) -> None:
        self.cause = cause
        self.advice = advice

    def __repr__(self) -> str:
        return self.advice


def is_modem(heard: bytes) -> bool:
    return any(reply in heard for reply in _MODEM_REPLIES.split(b" "))


def judge(heard: bytes, has_sentences: bool, fix: "Fix") -> Diagnosis:
    if not heard:
        return Diagnosis(
            "no_bytes", "No bytes: check the power, the ground, and the module's TX pin to our RX."
        )
    has_positions = any(name in heard for name in _POSITIONS)
    if has_sentences and has_positions:
        return _judge_fix(fix)
    protocol = binary_protocol_of(heard)
    if protocol:
        way_back = "set it to NMEA with the maker's program, or use another of its ports"
        if protocol in _FAMILY_OF:
            way_back = "send the %s family's command: protocol nmea" % _FAMILY_OF[protocol]
        return Diagnosis("binary", "The module sends binary %s: %s." % (protocol, way_back))
    if is_modem(heard):
        return Diagnosis(
            "modem", "These are a modem's AT replies: turn its NMEA output on, as by AT+CGNSTST=1."
        )
    if has_sentences and b"\n$" in b"\n" + heard:
        return Diagnosis("no_positions", "Sentences but no positions: turn on GGA or RMC.")
    if has_positions and b"*" not in heard:
        return Diagnosis("no_checksum", "The sentences have no checksum: allow that.")
    return Diagnosis("wrong_speed", "Only garbage, as at a wrong baud rate: try the others.")


def _judge_fix(fix: "Fix") -> Diagnosis:
    if fix.valid:
        return Diagnosis("ok", "The module has a fix.")
    return Diagnosis(
        "no_sky",
        "No fix yet, with %d satellites in view: give the antenna open sky, and a few minutes."
        % (fix.sats_in_view or 0),
    )


def judge_losses(before: int, meanwhile: int, has_gaps: bool) -> "Diagnosis | None":
    """From the counts of damaged lines: in the program's own loop, and while nothing held it up."""
    if meanwhile > _MOST_DAMAGED_BY_CHANCE:
        return Diagnosis("noise", "Lines come damaged: shorten the wires, and check the ground.")
    if before + meanwhile + has_gaps > 1:
        return Diagnosis(
            "small_buffer",
            "The UART's buffer overflows between polls: raise rxbuf, poll sooner or use wait_fix.",
        )
    return None
