"""What holds for any input. Seeded, so a failure here repeats."""

import importlib
import random
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from trust_support import gga, nmea, read, read_on

import gnss
import stand_in
from gnss_tools.pack import packed
from gnss_tools.sim import FAMILIES
from gnss_tools.stress import checked, fuzz, invariants
from gnss_tools.stress.epochs import ORDERS, epoch, frame


def examples(count, **more):
    return settings(
        max_examples=count,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
        **more,
    )


HOSTILE_FIELDS = [
    *("", "0", "00", "1", "9", "12", "60", "90", "99", "255", "256", "360", "999", "1000"),
    *("-", "+", ".", "-.", "-0", "-1", "+1", "--1", "1.", ".5", "1.2.3", "1e9", " 1", "nan"),
    *("99999", "999999", "99999.99999", "999999.9999999999", "99999999", "9" * 40, "0" * 40 + "1"),
    *(str(2**power + step) for power in (30, 31, 32) for step in (-1, 0, 5)),
    *("0." + "9" * 40, "235960", "240000", "9000.0", "18000.0000001", "8959.9999999999"),
    *("A", "V", "N", "S", "E", "W", "M", "F", "Z", "a", "~", "@", "AAAAAAAAAAAA", "\x80", "\xff"),
    *("!", "*", "*00", "," * 3, "," * 200),
]
ADDRESSES = ["", "G", "GP", "GGA", "PGGA", "GPGGAX", "PQGSV", "PQGSA", "GLGNS", "GIGNS", "\xff" * 5]
# One sentence of each kind that the fuzzer starts from, the families' own included.
TEMPLATES = [
    line.decode().split(",")
    for line in {
        line.split(b",")[0]: line for seed in fuzz.seeds() for line in seed[2:].splitlines()
    }.values()
]


@st.composite
def hostile_sentences(draw):
    fields = list(draw(st.sampled_from(TEMPLATES)))
    for _ in range(draw(st.integers(0, 3))):
        at = draw(st.integers(0, len(fields)))
        new = draw(st.lists(st.sampled_from(HOSTILE_FIELDS if at else ADDRESSES), max_size=2))
        fields[at : at + draw(st.sampled_from([0, 1, 1, 1, 30]))] = new
    return frame(",".join(fields))


@st.composite
def bursts(draw):
    order = draw(st.sampled_from(list(ORDERS.values())))
    first = draw(st.sampled_from([0, 3, 597, 50_000]))
    data = b"".join(epoch(order, first + index).data for index in range(draw(st.integers(1, 6))))
    hole = draw(st.integers(0, len(data)))
    return data[:hole] + data[hole + draw(st.sampled_from([0, 1, 40, 300])) :]


STREAMS = st.lists(
    st.one_of(hostile_sentences(), hostile_sentences(), bursts(), st.binary(max_size=12)),
    max_size=8,
).map(b"".join)
OPTIONS = st.fixed_dictionaries(
    {
        "eager": st.booleans(),
        "require_checksum": st.booleans(),
        "max_length": st.sampled_from([256, 256, 16, 70, 1000]),
        "max_satellites": st.sampled_from([64, 0, 1, 4]),
    }
)


def _one_field_changed():
    """Each template with each field hostile in turn, and cut short after each."""
    for fields in TEMPLATES:
        for at in range(1, len(fields) + 1):
            texts = [[*fields[:at], new, *fields[at + 1 :]] for new in HOSTILE_FIELDS]
            yield [",".join(text) for text in (fields[:at], *texts)]


@examples(100)
@given(STREAMS, OPTIONS, st.lists(st.integers(0, 90), min_size=1, max_size=6).filter(any))
def test_any_chunking_gives_the_same(stream, options, sizes):
    chunks, at = [], 0
    while at < len(stream):
        chunks.append(stream[at : at + sizes[len(chunks) % len(sizes)]])
        at += len(chunks[-1])
    assert invariants.read(gnss, chunks, **options) == invariants.read(gnss, [stream], **options)


@st.composite
def angles(draw, limit, letters):
    """The text of an angle, and its exact value."""
    decimals = draw(st.integers(0, 9))
    per_degree = 60 * 10**decimals
    degrees = draw(st.integers(0, limit))
    edge = st.sampled_from([0, 1, per_degree - 1])
    rest = 0 if degrees == limit else draw(edge | st.integers(0, per_degree - 1))
    letter = draw(st.sampled_from(letters))
    minutes = f"{rest:0{decimals + 2}}"
    text = f"{degrees:0{len(str(limit))}}{minutes[:2]}.{minutes[2:]}".rstrip(".")
    value = degrees + Fraction(rest, per_degree)
    return f"{text},{letter}", -value if letter in "SW" else value


@examples(300)
@given(angles(90, "NS"), angles(180, "EW"))
def test_any_position_comes_back_to_the_billionth(latitude, longitude):
    (fix,), _ = read(gga("101500", place=f"{latitude[0]},{longitude[0]}"))
    for (_, truth), whole, nano, text in (
        (latitude, fix.lat_whole, fix.lat_nano, fix.lat_text),
        (longitude, fix.lon_whole, fix.lon_nano, fix.lon_text),
    ):
        assert abs(whole * 10**9 + nano - truth * 10**9) <= Fraction(1, 2)
        assert Fraction(text) == whole + Fraction(nano, 10**9)


@examples(200)
@given(STREAMS, OPTIONS, st.sampled_from([None, *FAMILIES]))
def test_hostile_sentences_do_nothing_that_a_board_could_not(stream, options, family):
    invariants.read(
        checked.load(), [stream], family and checked.load(family), on_message=repr, **options
    )


def test_nor_does_any_one_hostile_field():
    for bodies in _one_field_changed():
        checked.allow_for(300 * len(bodies))
        parser = checked.load().Parser()
        parser.feed(nmea(*bodies))
        assert parser.stats.sentences > len(bodies) - 5


def test_a_flood_of_one_sentence_overflows_nothing():
    for fields in TEMPLATES:
        stream = nmea(gga("101500"), *[",".join(fields)] * 140, gga("111500"))
        *_, (last, _), _ = invariants.read(checked.load(), [stream])
        assert 40_500_000 in last


@pytest.fixture(scope="module")
def streams():
    streams = []

    @examples(80, phases=[Phase.generate])
    @given(STREAMS, OPTIONS)
    def collect(stream, options):
        streams.append((stream, options))

    collect()
    chance = random.Random(1)
    for bodies in _one_field_changed():
        # Each after a time of its own, so that what it gives is seen.
        timed = [
            (f"GPGLL,,,,,{n:02}0000,", body) for n, body in enumerate(chance.sample(bodies, 4))
        ]
        streams.append((b"".join(nmea(*pair) for pair in timed), {"eager": False}))
    return streams


def test_the_source_and_both_packed_forms_agree(arm, cpython, streams):
    expected = read_on(cpython, streams)
    assert sum(fix["valid"] for report in expected for fix in report["fixes"]) > 150
    for machine_code in (True, False):
        reports = read_on(arm, streams, machine_code=machine_code)
        for stream, report, source in zip(streams, reports, expected, strict=True):
            assert report == source, (machine_code, stream)


def test_the_c_passes_the_sanitizers(streams, tmp_path):
    """With the frames of a u-blox too, of which the streams' binary data begins some."""
    texts, program = packed()
    ublox = importlib.import_module("gnss.ublox")
    frame = ublox.FAMILY.framing.frame(b"\x01\x07$GP")
    with stand_in.sanitized(program, tmp_path) as call:
        shell = stand_in.shell_of(texts["shell.py"], call)
        for at, (stream, options) in enumerate(streams):
            chunks = [stream[:at], frame[: at % 12], stream[at:]]
            family = ublox if at % 2 else None
            found = invariants.read(shell, chunks, family, **options)
            assert found == invariants.read(gnss, chunks, family, **options), stream


@pytest.mark.parametrize(
    "source",
    ["b'ab'[0 - 1]", "x = 2**29\nx += x", "x = 1 << 15\nx * x", "8 >> 32", "while 1: pass"],
)
def test_the_checks_catch_what_they_should(source):
    checked.allow_for(0)
    with pytest.raises(checked.BoardFault):
        exec(checked.compile_checked(source, Path("_core/example.py")), checked.namespace())


def test_the_checked_copy_has_the_checks():
    assert "_check_index" in checked.load("_core.wire.line").Line._scan.__code__.co_names
    assert checked.load("geos") is not importlib.import_module("gnss.geos")


def test_the_fuzzers_seeds_pass():
    for seed in fuzz.seeds():
        fuzz.fuzz_one(seed)
