"""Framing, checksums and the arguments of feed()."""

import pytest

import gnss
from core.core_support import Reader, gga, line, read

FIRST, SECOND = line(gga("120000")), line(gga("120001"))


def times(reader):
    return [fix.time_ms // 1000 - 43200 for fix in reader.fixes]


@pytest.mark.parametrize("end", [b"\r\n", b"\n", b"\r", b"\r\r\n\n", b""])
def test_any_line_end(end):
    reader = read(FIRST[:-2] + end + SECOND[:-2] + end)
    assert (times(reader), reader.drops()) == ([0, 1], {})


def test_checksum_in_either_case():
    sentence = b"$GNVTG,224.5,T,,,0000.0,N,0000.0,K,D*5A\r\n"  # from the GeoS-5 manual
    for text in (sentence, sentence.replace(b"5A", b"5a")):
        assert read(text).fix.course_x100 == 22450


def test_cut_anywhere():
    stream = FIRST + b"\xb5\x62\x01$\x00" + SECOND
    for cut in range(len(stream) + 1):
        reader = read(stream[:cut], stream[cut:])
        assert (times(reader), reader.drops(), reader.stats.bytes) == ([0, 1], {}, len(stream))


@pytest.mark.parametrize(
    ("damaged", "counter"),
    [
        (FIRST.replace(b"4807", b"4808"), "bad_checksum"),
        (FIRST[:-4] + b"ZZ\r\n", "bad_checksum"),
        (FIRST[:-3] + b"\r\n", "bad_checksum"),
        (FIRST[:-2] + b"0\r\n", "bad_checksum"),
        (FIRST[:-5] + b"\r\n", "no_checksum"),
        (FIRST[:30], "truncated"),
        (FIRST[30:], "truncated"),
        (FIRST[:30] + b"\0" + FIRST[30:], "truncated"),
        (b"$GP\r\n", "truncated"),
        (line("GPTXT," + "x" * 600), "too_long"),
    ],
)
def test_a_damaged_line_is_counted_once_and_costs_only_itself(damaged, counter):
    reader = read(damaged + SECOND)
    assert (times(reader), reader.drops()) == ([1], {counter: 1})


def test_binary_data_and_ais_between_sentences_are_not_faults():
    binary = bytes(range(256))
    ais = b"!AIVDM,1,1,,A,13u?etPv2;0n:dDPwUM1U1Cb069D,0*24\r\n"
    reader = read(binary.replace(b"$", b"") + FIRST + ais + b"\x10$\x03" + SECOND)
    assert (times(reader), reader.drops()) == ([0, 1], {})


@pytest.mark.parametrize("limit", [None, 82, 1000])
def test_length_limit_counts_from_dollar_to_checksum(limit):
    options = {"max_length": limit} if limit else {}
    fits = line("GPTXT," + "x" * ((limit or 256) - 10))
    assert len(fits) - 2 == (limit or 256)
    assert read(fits, **options).stats.other == 1
    assert read(line("GPTXT," + "x" * ((limit or 256) - 9)), **options).drops() == {"too_long": 1}


@pytest.mark.parametrize("tail", [b"\r\n", b"*\r\n"])
def test_no_checksum_is_by_choice(tail):
    stream = FIRST[:-5] + tail + SECOND.replace(b"4807", b"4808")
    assert read(stream).fixes == []
    reader = read(stream, require_checksum=False)
    assert (times(reader), reader.drops()) == ([0], {"bad_checksum": 1})
    assert reader.fix.geoid_mm == 46900


def test_garbage_is_no_sentence_even_without_checksums():
    assert read(b"$@^\xe5\xe93\r\n", require_checksum=False).stats.sentences == 0


@pytest.mark.parametrize("kind", [bytes, bytearray, memoryview])
def test_n_bounds_what_is_read(kind):
    reader = Reader()
    buffer = kind(FIRST + SECOND)
    for n in (0, None, len(FIRST)):
        reader.feed(buffer, n)
    assert (reader.stats.bytes, reader.stats.sentences) == (len(FIRST), 1)
    reader.feed(kind(SECOND), 10**6)
    assert (reader.stats.bytes, reader.stats.sentences) == (len(FIRST + SECOND), 2)


@pytest.mark.parametrize("wrong", [FIRST.decode(), None, 7, list(FIRST)])
def test_only_bytes_can_be_fed(wrong):
    with pytest.raises(TypeError, match="bytes"):
        gnss.Parser().feed(wrong)


@pytest.mark.parametrize(
    "options",
    [
        {"max_length": 3},
        {"max_length": 5000},
        {"max_satellites": -1},
        {"earliest_date": (2020, 13, 1)},
    ],
)
def test_bad_options_are_named(options):
    with pytest.raises(ValueError, match=next(iter(options))):
        gnss.Parser(**options)


def test_a_family_is_a_module():
    with pytest.raises(TypeError, match="gnss.geos"):
        gnss.Parser("geos")


def test_the_tap_gets_every_intact_sentence_as_sent():
    sent = [FIRST, line("PXYZ,1"), line(gga(quality="x")), SECOND]
    tapped = []
    stream = sent[0] + FIRST[:20] + sent[1] + sent[2] + sent[3][:-2] + b"\n"
    read(stream, on_sentence=lambda text, length: tapped.append(bytes(text[:length])))
    assert tapped == sent


def test_own_sentences_by_address_or_by_any_talker():
    reader, heard = Reader(), []
    reader.handle("PGRME", heard.append)
    reader.handle("HDT", heard.append)
    reader.take("PGRME,15.0,M,,M", "PGRMEX,1", "HEHDT,274.07,T", "PXHDT,1", "GPHDT,\xe9")
    reader.handle("HDT", None)
    reader.take("GPHDT,1.0,T", "PGRME")
    assert heard == [["15.0", "M", "", "M"], ["274.07", "T"], []]
    assert reader.stats.bad_message == 1
    with pytest.raises(ValueError, match="address"):
        reader.handle("$", print)
