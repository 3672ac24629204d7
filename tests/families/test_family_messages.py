import importlib
import json
import random
import subprocess
import sys

import pytest
from message_cases import MESSAGES, sentence

from gnss import Parser

STANDARD = "GGA GLL GNS GSA GSV RMC VTG ZDA DTM GBS GST".split()


def decode(family, *bodies):
    messages = []
    parser = Parser(importlib.import_module("gnss." + family), on_message=messages.append)
    parser.feed(b"".join(map(sentence, bodies)))
    return messages, parser.stats


def assert_fields(found, expected):
    assert {name: found[name] for name in expected} == expected
    assert all(type(found[name]) is type(value) for name, value in expected.items())
    others = {name: value for name, value in found.items() if name not in expected}
    assert all(value is None or value is False for value in others.values()), others


@pytest.mark.parametrize("family", MESSAGES)
def test_every_message_has_its_fields(family, runtime):
    script = f"""
        import json
        from gnss import Parser, {family}
        found = []
        parser = Parser({family}, on_message=lambda message: found.append(message.as_dict()))
        parser.feed(open("in.nmea", "rb").read())
        print(json.dumps(found))
    """
    found = runtime.json(script, files={"in.nmea": b"".join(map(sentence, MESSAGES[family]))})
    for message, expected in zip(found, MESSAGES[family].values(), strict=True):
        assert_fields(message, expected)


@pytest.mark.parametrize("family", ["geos", "nv08c", "nv08c_rtk", "sony"])
def test_the_decode_command_gives_every_vendor_example(family, reference_dir, tmp_path):
    table = (reference_dir / "protocols" / "vectors.tsv").read_text(encoding="utf-8")
    rows = [line.split("\t") for line in table.splitlines()]
    lines = [row[2] for row in rows if row[:2] == [family, "out"]]
    lines = [line for line in lines if line[1] == "P" or line[3:6] not in STANDARD]
    assert lines
    (tmp_path / "in.nmea").write_text("\r\n".join(lines) + "\r\n")
    run = [sys.executable, "-c", "import sys, gnss_tools.cli as cli; sys.exit(cli.main())"]
    run += ["decode", str(tmp_path / "in.nmea"), "--family", family, "--format", "messages"]
    printed = subprocess.run(run, capture_output=True, text=True, check=True).stdout
    for line, found in zip(lines, printed.splitlines(), strict=True):
        assert_fields(json.loads(found), MESSAGES[family][line[1:-3]])


# For each word, the flags from bit 31 down to bit 0, after revision 1.1 of the manual.
FLAGS = (
    "jamming saving - geopath_active reference_matches surveying rtcm_used sbas_used active "
    "differential extrapolated static has_fix had_fix - fix_2d time_restored ionosphere_known "
    "date_known time_known qzss_almanac galileo_almanac glonass_almanac gps_almanac - - "
    "glonass_agc_ok gps_agc_ok settings_loaded pll_ok rtc_ok backup_ram_ok",
    "- antenna_power - position_hold raim smoothed_ranges - power_save - - - - - - - - kalman "
    "allow_2d_first allow_2d - - - - pps_inverted pps search_unused - "
    "sbas qzss galileo gps glonass",
    "- " * 23 + "allow_differential - - - sbas_test_mode use_uncorrected sbas_auto - -",
)


def rquery(status=0, config1=0, config2=0):
    body = f"GPSGG,RQUERY,GEOS-5,V.5.102,100518,{status:08X},{config1:08X},{config2:08X}"
    return decode("geos", body)[0][0]


def test_each_rquery_bit_sets_its_own_flag():
    for word, flags in enumerate(FLAGS):
        for bit, flag in zip(range(31, -1, -1), flags.split(), strict=True):
            fields = rquery(*(1 << bit if at == word else 0 for at in range(3))).as_dict()
            assert {name for name, value in fields.items() if value is True} == {flag} - {"-"}


def test_rquery_fields_of_several_bits():
    antennas = [rquery(status=code << 6).antenna for code in range(4)]
    assert antennas == ["unmeasured", "overload", "open", "ok"]
    assert [rquery(config1=code << 18).rate_hz for code in range(4)] == [10, 5, 2, 1]
    scales = [rquery(config1=code << 9).pps_timescale for code in range(5)]
    assert scales == ["GPS", "UTC", "GLONASS", "UTC-SU", "4"]
    assert rquery(config1=4 << 21).dynamics == "high_dynamic"
    assert rquery(config1=1 << 25).power_save_mode == "fix_by_request"
    assert rquery(config2=1 << 14).datum == "PZ-90.11"
    models = [rquery(config2=code << 16).model for code in (0xF7FE, 0xF7FD, 0xD7FE, 0xABCD)]
    assert models == ["GeoS-5MR", "GeoS-5MH", "GeoS-5MP", "ABCD"]


def test_geopath_is_read_only_on_the_model_that_has_it():
    assert rquery(config1=1 << 12, config2=0xD7FE << 16).geopath is True
    assert rquery(config2=0xD7FE << 16).geopath is False
    assert rquery(config1=1 << 12, config2=0xF7FF << 16).geopath is None


def test_ten_return_link_messages_in_one_chunk_all_arrive():
    beacons = [f"{number:015X}" for number in range(10)]
    messages, _ = decode("geos", *(f"GPRLM,{beacon},000128.00,F,0001" for beacon in beacons))
    assert [(message.beacon, message.service) for message in messages] == [
        (beacon, "test") for beacon in beacons
    ]


_RQUERY = "GPSGG,RQUERY,GEOS-5,V.5.102,100518,{},802DC097,F7FF8064"
_PSGSA = "PSGSA,4,11,23,27,03,08,28,20,{},,,,,01.5,00.9,01.2,01682,10270708,D"
MALFORMED = {
    "geos": [
        *map(_RQUERY.format, ["0008303G", "0x083037", "-0083037", " 0083037", "0_083037", "F" * 9]),
        "GPSGG,RQUERY,GEOS-5,V.5.102,-1-118,00083037,802DC097,F7FF8064",
        "GPSGG,NQUERY,1,3,2",
        "GPSGG,NQUERY,1,3,2,R,0,R,1,0,0,0,1,1,0,0",
        "GPSGG,NQUERY,1," + "9" * 200 + ",2,R,0,R,1,0,0,0,1,1,0",
        "GPRLM,123456789ABCD12,250128.00,3,3333",
        "GPRLM,123456789ABCD12,-1+128.00,3,3333",
        "GPRLM,123456789ABCD12,0001289.0,3,3333",
        "GPRLM,123456789ABCD1é,000128.00,3,3333",
    ],
    "nv08c": [
        "ALVER,NVS,CSM23",
        "PAMOD,1,0020,3772.4256,N,12258.8560,W,1347.0",
        "PAMOD,1,0020,9122.4256,N,12258.8560,W,1347.0",
        "PAMOD,1,0020,3722.4256,E,12258.8560,W,1347.0",
        "PAMOD,1,0020,3722.4256,N,12258.8560,W," + "9" * 200,
        "PONAV,3,1_0,01,12,30",
        "PORZD,X,003.3",
        "PORZX,000,0,,,0360,A",
        "POTST",
        "POUTC,072543,091312,15,1,1,-12",
        "POUTC,072543,090512," + "9" * 11 + ",1,1,-12",
    ],
    "nv08c_rtk": [
        "PNVGBLS,0.437,0.374,-0.040,0.576,40.61,R",
        "PNVGBLS,1,124538.60,1.974,1.196,0.272,2.324,31.20,6.73,R",
        "PNVGBSS,34,1,33,32x7.281,0.7",
        "PNVGBSS,３４,1,33,3257.281,0.7",
        "PNVGRTK,BASEXYZ,1.0,2.0",
        "PNVGRTK,BASEBLH," + "9" * 200 + ",0.1,467.7",
        "PNVGRTK,SYSGPS,2",
    ],
    "sony": ["PSGSA,1,11,23", *map(_PSGSA.format, ["31,", "9" * 99, "x"])],
    "mtk": ["PMTK001", "PMTK001,220,³", "PMTK514,1,1", "PMTK705"],
}


@pytest.mark.parametrize("family", MALFORMED)
def test_a_malformed_message_is_dropped_and_counted(family, runtime):
    script = f"""
        import json
        from gnss import Parser, {family}
        found = []
        parser = Parser({family}, on_message=found.append)
        for line in open("in.nmea", "rb"):
            before = parser.stats.bad_message
            parser.feed(line)
            found.append(parser.stats.bad_message - before)
        print(json.dumps([repr(item) for item in found]))
    """
    lines = [sentence(body) for body in MALFORMED[family]]
    # Each good message, with a byte that is not even UTF-8 at the end of its last field.
    for line in map(sentence, MESSAGES[family]):
        lines.append(line[:-5] + b"\xff*%02X\r\n" % (int(line[-4:-2], 16) ^ 0xFF))
    found = runtime.json(script, files={"in.nmea": b"".join(lines)})
    assert list(zip(lines, found, strict=True)) == [(line, "1") for line in lines]


def test_another_makers_sentence_is_no_message_and_no_fault():
    messages, stats = decode("mtk", "PMTK0011,1", "PMTK", "PUBX,00", "PORZD,A,003.3")
    assert (messages, stats.bad_message) == ([], 0)


def test_a_missing_field_is_an_attribute_error():
    (message,), _ = decode("nv08c", "ALVER,NVS,CSM23,0206")
    assert not hasattr(message, "antenna")
    assert "ALVER" in repr(message) and "0206" in repr(message)


@pytest.mark.parametrize("family", MESSAGES)
def test_hostile_fields_never_raise_and_every_runtime_agrees(family, cpython, micropython):
    chance = random.Random(3)
    junk = ["", "", "-", ".", "+", "9" * 30, "1e5", "0x10", " 1", "1_0", "A", "N", "-0", "1.2.3"]
    junk += ["é", "٣", "\x7f", "9" * 150, "0." + "9" * 150, "MODE", "mode:", "...", "^"]
    bodies = []
    for body in list(MESSAGES[family]) * (200 // len(MESSAGES[family])):
        fields = body.split(",")
        at = chance.randrange(1, len(fields))
        fields[at : at + chance.randrange(3)] = chance.choices(junk, k=chance.randrange(3))
        bodies.append(",".join(fields))
    script = f"""
        import json
        from gnss import Parser, {family}
        found = []
        parser = Parser({family}, on_message=lambda message: found.append(message.as_dict()))
        parser.feed(open("in.nmea", "rb").read())
        print(json.dumps([parser.stats.bad_message, found]))
    """
    files = {"in.nmea": b"".join(map(sentence, bodies))}
    expected = cpython.json(script, files=files)
    assert expected[0] and expected[1]
    assert micropython.json(script, files=files) == expected
