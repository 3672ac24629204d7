"""Turning one sentence off on the NVS receivers."""

from . import CommandError, _port
from ._link import frame, pausing, writing
from ._output import between_bursts

if False:  # types only
    from typing import Any, Generator

    Steps = Generator[None, None, Any]


def relist(receiver: "Any", plan: dict, rate_hz: "int | str | None") -> "Steps":
    """Drop a sentence from an NVS output list, which can only be cleared and added to.

    Nothing reads the list, so it is worked out from what comes, and how often.
    """
    values, address = plan["values"], plan["steps"][-1][1]
    if not isinstance(rate_hz, int):
        raise CommandError(plan["name"] + ": the receiver does not tell its rate")
    period_ms = 1000 // rate_hz
    unwanted = values["sentence"].encode()
    heard = yield from _listening(receiver, values["listen_s"] * 1000, period_ms, unwanted)
    if unwanted not in [entry[0] for entry in heard]:
        return
    bodies = [address]  # a sentence for each, so that a refused name costs no other
    for name, first_ms, last_ms, repeats in heard:
        if repeats and name != unwanted:
            every = (_port.ticks_diff(last_ms, first_ms) // repeats + period_ms // 2) // period_ms
            bodies.append("%s,%s,%d" % (address, name.decode(), every or 1))
    yield from writing(receiver, b"".join(map(frame, bodies)))  # as one, never to stop half way


def _listening(receiver: "Any", duration_ms: int, period_ms: int, unwanted: bytes) -> "Steps":
    heard: list = []  # of [name, first ticks_ms, last ticks_ms, repeats], in their order

    def listener(line: bytearray, length: int) -> None:
        name = bytes(line[1:9]).split(b",")[0]
        if not name.isalpha():
            return
        if name[:1] != b"P" and name != b"ALVER":
            name = name[2:]  # without its talker
        now_ms = _port.ticks_ms()
        for entry in heard:
            if entry[0] == name:
                # The lines of one GSV or GSA follow each other closely, and count as one.
                if _port.ticks_diff(now_ms, entry[2]) > period_ms // 2:
                    entry[3] += 1
                elif not entry[3]:
                    entry[1] = now_ms
                entry[2] = now_ms
                return
        if len(heard) < 24:  # the list holds 20
            heard.append([name, now_ms, now_ms, 0])

    yield from between_bursts(receiver)
    receiver._listen(listener, True)
    try:
        for _ in range(3):  # what came only once gets longer to show its period
            yield from pausing(duration_ms)
            if all(entry[3] or entry[0] == unwanted for entry in heard):
                break
        yield from between_bursts(receiver)
    finally:
        receiver._unlisten(listener)
    return heard
