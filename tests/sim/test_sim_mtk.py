"""The simulated MediaTek module obeys its commands."""

import pytest
from sim_bench import Bench, addresses, named

ONLY_RMC_AND_ZDA = "0,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,5,0"


@pytest.fixture
def bench():
    return Bench("mtk")


def test_a_rate_that_the_port_cannot_carry_fails_until_the_speed_is_raised(bench):
    assert "PMTK001,220,2" in bench.send("PMTK220,100")
    assert bench.sim.rate_hz == 1
    assert not named(bench.send("PMTK251,57600"), "PMTK001")
    bench.uart.init(baudrate=57600)
    assert "PMTK001,220,3" in bench.send("PMTK220,100")
    assert len(named(bench.listen(), "GGA")) == 10


def test_sentences_are_chosen_and_read_back(bench):
    assert "PMTK514," + ONLY_RMC_AND_ZDA in bench.send("PMTK314," + ONLY_RMC_AND_ZDA, "PMTK414")
    assert sorted(addresses(bench.listen(5000))) == ["GPRMC"] * 5 + ["GPZDA"]


def test_the_version_is_not_acknowledged_and_an_unknown_packet_is(bench):
    heard = bench.send("PMTK605", "PMTK999")
    assert named(heard, "PMTK705")[0][1].startswith("AXN_")
    assert named(heard, "PMTK001") == [["PMTK001", "999", "1"]]


def test_standby_lasts_until_any_byte(bench):
    assert bench.send("PMTK161,0")[-1] == "PMTK001,161,3"
    assert bench.raw(5000) == b""
    bench.uart.write(b"\n")
    assert addresses(bench.listen())[:2] == ["PMTK010", "GPGGA"]


@pytest.mark.parametrize(
    ("packet", "kind", "date"),
    [(101, "hot", "300524"), (102, "warm", "300524"), (103, "cold", "060180")],
)
def test_a_restart_is_announced_not_acknowledged(bench, packet, kind, date):
    heard = bench.send(f"PMTK{packet}", listen_ms=2000)
    assert [body for body in heard if body[0] == "P"] == ["PMTK011,MTKGPS", "PMTK010,001"]
    rmc = named(heard, "RMC")[0]
    assert (bench.sim.restarts, rmc[2], rmc[3], rmc[9]) == ([kind], "V", "", date)
