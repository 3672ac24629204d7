"""The simulated GeoS-5 obeys its commands."""

import pytest
from sim_bench import Bench, addresses, named


@pytest.fixture
def bench():
    return Bench("geos")


def words(*texts):
    return ["GPSGG," + text for text in texts]


def rquery_words(heard):
    """Status, configuration 1 and configuration 2 of each RQUERY."""
    return [[int(w, 16) for w in f[5:]] for f in named(heard, "GPSGG") if f[1] == "RQUERY"]


def rquery(bench):
    return rquery_words(bench.send("GPSGG,RQUERY"))[-1]


def test_the_manuals_query_examples(bench):
    bench.send(*words("NMEAV2", "RMCOFF", "VTGOFF", "RLMOFF", "DTM ON"))
    assert "GPSGG,NQUERY,1,3,2,R,0,R,1,0,0,0,1,1,0" in bench.send("GPSGG,NQUERY")
    bench.sim.settings.datum = "999"
    assert rquery(bench)[1:] == [0x802DC097, 0xF7FF8064]


def test_settings_are_not_acknowledged(bench):
    assert not named(bench.send(*words("RATE05", "ELEV10", "GLL ON", "SAVEFL", "HSTART")), "GPSGG")


@pytest.mark.parametrize(("rate", "code"), [(1, 3), (2, 2), (5, 1), (10, 0)])
def test_rate(bench, rate, code):
    heard = bench.then(f"GPSGG,RATE{rate:02d}")
    assert (len(named(heard, "GGA")), len(named(heard, "ZDA"))) == (rate, 1)
    assert rquery(bench)[1] >> 18 & 3 == code


@pytest.mark.parametrize("name", ["GGA", "GLL", "GSA", "GSV", "RMC", "VTG", "ZDA", "DTM"])
def test_sentences_switch(bench, name):
    assert named(bench.then(f"GPSGG,{name} ON"), name)
    assert not named(bench.then(f"GPSGG,{name}OFF"), name)


def test_with_everything_off_the_queries_repeat(bench):
    names = ("GGA", "GSA", "GSV", "RMC", "VTG", "ZDA", "RLM")
    heard = bench.then(*words(*(name + "OFF" for name in names)))
    assert [body.split(",")[1] for body in heard] == ["RQUERY", "NQUERY"]


def test_version_2_numbers_galileo_from_101_under_gp(bench):
    heard = bench.then("GPSGG,NMEAV2")
    assert {a for a in addresses(heard) if not a.startswith("GP")} == {"GLGSA", "GAGSA"}
    assert all(101 <= int(n) <= 136 for n in named(heard, "GAGSA")[0][3:15] if n)


def test_gns_takes_the_place_of_gga(bench):
    bench.sim.settings.gns_for_gga = True
    heard = bench.send("GPSGG,NQUERY")
    whole, *parts = named(heard, "GNS")
    assert (len(whole), whole[6], [len(part) for part in parts]) == (14, "AAAN", [14] * 3)
    assert int(whole[7]) == sum(int(part[7]) for part in parts)
    assert named(heard, "GPSGG")[0][5:7] == ["0", "R"]


@pytest.mark.parametrize(("word", "talker", "bits"), [("GPS", "GP", 2), ("GLN", "GL", 1)])
def test_systems(bench, word, talker, bits):
    heard = bench.then("GPSGG,NVS" + word)
    assert {a[:2] for a in addresses(heard) if a != "GPGGA"} == {talker}
    assert rquery(bench)[1] & 7 == bits
    assert named(bench.then("GPSGG,NVSMIX"), "GAGSV")


def test_the_mask_takes_low_satellites_out_of_the_fix(bench):
    heard = bench.then(*words("NVSGLN", "ELEV15"))
    sky = [gsv[i : i + 2] for gsv in named(heard, "GSV") for i in range(4, len(gsv) - 1, 4)]
    high = [number for number, elevation in sky if int(elevation) >= 15]
    assert [n for n in named(heard, "GSA")[0][3:15] if n] == high and len(high) < len(sky)


def test_datum(bench):
    assert named(bench.then(*words("DATP90", "DTM ON")), "DTM")[0][1] == "P90"
    assert rquery(bench)[2] >> 14 & 3 == 1


@pytest.mark.parametrize(
    ("word", "line"),
    [("BDR009", {"baudrate": 9600}), ("BDR921", {"baudrate": 921600}), ("STOP02", {"stop": 2})],
)
def test_the_port_changes(bench, word, line):
    assert bench.then("GPSGG," + word) == []
    bench.uart.init(**line)
    assert rquery(bench)[2] >> 16 == 0xF7FF


@pytest.mark.parametrize(("word", "seconds"), [("HSTART", 1), ("WSTART", 4), ("CSTART", 8)])
def test_a_restart_loses_the_fix_but_not_the_settings(bench, word, seconds):
    bench.send("GPSGG,RATE02")
    heard = bench.send("GPSGG," + word, listen_ms=10_000)
    states = "".join(rmc[2] for rmc in named(heard, "RMC"))
    assert states == "V" * (2 * seconds - 1) + "A" * (20 - 2 * seconds)


def test_saving_shows_in_the_status(bench):
    assert rquery_words(bench.send(*words("SAVEFL", "RQUERY")))[0][0] >> 30 & 1
    assert not rquery(bench)[0] >> 30 & 1


def test_relaxed_fix_sleeps_and_wakes_by_itself(bench):
    heard = bench.send("GPSGG,PSM ON")
    ((status, config, _),) = rquery_words(heard)
    assert (len(heard), status >> 23 & 1, config >> 24 & 3) == (1, 0, 1)
    assert bench.send(*words("PSM ON", "RQUERY"), listen_ms=8000) == []
    heard = bench.listen(6000)
    assert [status >> 23 & 1 for status, _, _ in rquery_words(heard)] == [1, 0]
    assert named(heard, "GGA")
    assert len(named(bench.send("GPSGG,PSMOFF", listen_ms=30_000), "GGA")) == 30


def test_power_saving_outlasts_a_restart(bench):
    bench.send("GPSGG,PSM ON", listen_ms=11_000)
    bench.send("GPSGG,HSTART", listen_ms=4000)
    assert (bench.sim.restarts, bench.sim.asleep) == (["hot"], True)


def test_fix_by_request_sleeps_until_asked(bench):
    bench.sim.settings.fix_by_request = True
    assert len(bench.send("GPSGG,PSM ON", listen_ms=60_000)) == 1
    assert len(named(bench.send("GPSGG,PSM ON", listen_ms=60_000), "GGA")) == 3


def test_only_a_power_cycle_undoes_the_binary_protocol(bench):
    assert bench.then("GPSGG,SWPROT") == bench.send("GPSGG,RQUERY") == []
    assert bench.raw().startswith(b"GEOSr3PS")
    bench.sim.power_cycle()
    assert [fields[1] for fields in named(bench.listen(), "GPSGG")] == ["RQUERY", "NQUERY"]


def test_jamming_and_antenna(bench):
    bench.sim.jamming, bench.sim.antenna = True, "open"
    assert b"$GPSGG,JAMDET,*57\r\n" in bench.raw()
    status = rquery(bench)[0]
    assert (status >> 31, status >> 6 & 3, status >> 19 & 1) == (1, 2, 0)


def test_return_link_messages_come_only_when_enabled(bench):
    bench.sim.return_link("123456789ABCD12", 15, "3333")
    assert "GPRLM,123456789ABCD12,120001.00,F,3333" in bench.send("GPSGG,RLMOFF")
    bench.sim.return_link("123456789ABCD12", 15, "3333")
    assert not named(bench.listen(), "RLM")
