"""Damage on the wire, in full: `python -m gnss_tools.stress.damage [single|overruns|escapes]`.

single: every flipped bit, lost byte and inserted byte of an epoch; any wrong value is a failure.
overruns: how often a lost stretch of up to three epochs leaves a wrong value.
escapes: how often damage to several bytes of a GGA or RMC gets past the checks.
"""

import argparse
import random
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

import gnss

from .epochs import ORDERS, epoch, frame, values_of
from .trials import READERS, Trials

Damage = Callable[[bytes], bytes]

INSERTED = b"$*,.-!05AN \r\n\0\xff"  # one of each kind of byte that the parser tells apart
_PLACE_AND_TIME = {"time_ms", "lat_whole", "lat_nano", "lon_whole", "lon_nano"}


def replace(start: int, end: int, new: bytes = b"") -> Damage:
    return lambda data: data[:start] + new + data[end:]


def flip(at: int, bit: int) -> Damage:
    return lambda data: data[:at] + bytes([data[at] ^ 1 << bit]) + data[at + 1 :]


def single_damage(places: Iterable[int], inserted: bytes = INSERTED) -> Iterator[Damage]:
    for at in places:
        yield replace(at, at + 1)
        yield from (flip(at, bit) for bit in range(8))
        yield from (replace(at, at, bytes([byte])) for byte in inserted)


def leaves_a_trace(data: bytes) -> bool:
    """Whether a line has a sentence's start or its checksum, and yet is no good sentence."""
    lines = re.findall(rb"\$[^$\r\n]+|[^$\r\n]+\*\w\w", data)
    return any(frame(line[1:-3]) != line + b"\r\n" for line in lines)


def overrun(trials: Trials, chance: random.Random) -> tuple[Damage, int]:
    """A stretch lost from within one epoch to within it or the next two, and the epochs hit."""
    start = chance.randrange(trials.length)
    end = chance.randrange(start + 1, 3 * trials.length)
    return replace(start, end), end // trials.length + 1


def _two_bits(line: bytes, chance: random.Random) -> bytes:
    for bit in chance.sample(range(8 * len(line)), 2):
        line = flip(*divmod(bit, 8))(line)
    return line


def _two_bytes(line: bytes, chance: random.Random) -> bytes:
    for at in chance.sample(range(len(line)), 2):
        line = replace(at, at + 1, bytes([line[at] ^ chance.randrange(1, 256)]))(line)
    return line


def _noise(line: bytes, chance: random.Random) -> bytes:
    count = chance.randint(2, 8)
    at = chance.randrange(len(line) - count + 1)
    return replace(at, at + count, chance.randbytes(count))(line)


def _gap(line: bytes, chance: random.Random) -> bytes:
    count = chance.randint(2, 16)
    at = chance.randrange(len(line) - count + 1)
    return replace(at, at + count)(line)


MULTIPLE_DAMAGE = {
    "two bits flipped": _two_bits,
    "two bytes changed": _two_bytes,
    "2 to 8 bytes of noise": _noise,
    "2 to 16 bytes lost": _gap,
}


def escapes(kind: str, count: int) -> Counter[str]:
    """Of so many damaged sentences, those that pass the checksum and those that then mislead."""
    chance = random.Random(kind)
    sent = [epoch(name, index) for name in ("GGA", "RMC") for index in range(0, 7400, 7)]
    found: Counter[str] = Counter()
    for _ in range(count):
        truth = chance.choice(sent)
        line = MULTIPLE_DAMAGE[kind](truth.data, chance)
        parser = gnss.Parser(max_satellites=0)
        parser.feed(line)
        parser.flush()
        if not parser.stats.sentences or truth.data[:-2] in line:
            continue
        got = values_of(parser.fix)
        wrong = {name for name in got if got[name] not in (None, truth.values[name])} - {"valid"}
        found["pass the checksum"] += 1
        found["give a wrong value"] += bool(wrong)
        found["in a valid position or its time"] += got["valid"] and bool(wrong & _PLACE_AND_TIME)
    return found


def _report_single() -> int:
    faults = 0
    for name, order in ORDERS.items():
        for reader in READERS:
            trials = Trials(order, reader)
            outcomes = [trials.run(damage) for damage in single_damage(range(trials.length))]
            wrong, lost = sum(bool(o.wrong) for o in outcomes), sum(bool(o.lost) for o in outcomes)
            print(
                f"{name}, {reader}: {len(outcomes)} trials, {wrong} wrong, {lost} cost a neighbour"
            )
            faults += wrong
    return 1 if faults else 0


def _report_overruns() -> int:
    found: Counter[str] = Counter()
    for order in ORDERS.values():
        trials, chance = Trials(order, "eager"), random.Random(order)
        for _ in range(3000):
            outcome = trials.run(*overrun(trials, chance))
            wrong = {text.split("=")[0] for text in outcome.wrong} - {"sky"}
            found["overruns"] += 1
            found["leave no trace"] += not leaves_a_trace(outcome.sent)
            found["give a wrong value"] += bool(wrong)
            found["of those, with a trace"] += bool(wrong) and leaves_a_trace(outcome.sent)
            found["in the position or its time"] += bool(wrong & _PLACE_AND_TIME)
    print(", ".join(f"{count} {what}" for what, count in found.items()))
    return 0


def _report_escapes() -> int:
    for kind in MULTIPLE_DAMAGE:
        counts = ", ".join(f"{count} {what}" for what, count in escapes(kind, 100_000).items())
        print(f"{kind}: of 100000, {counts}")
    return 0


def main() -> int:
    reports = {"single": _report_single, "overruns": _report_overruns, "escapes": _report_escapes}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("only", nargs="?", choices=reports)
    only = parser.parse_args().only
    return max(report() for name, report in reports.items() if only in (None, name))


if __name__ == "__main__":
    sys.exit(main())
