"""The simulated NV08C obeys its commands."""

from datetime import datetime

import pytest
from geographiclib.geodesic import Geodesic
from sim_bench import Bench, addresses, framed, named

from gnss_tools.sim import Track


@pytest.fixture
def bench():
    return Bench("nv08c")


def test_the_output_list_counts_fixes_and_keeps_its_order(bench):
    heard = bench.then("PONAV,3,05,10,12,30", "PORZB", "PORZB,UTC,5", "PORZB,RMC,2")
    assert " ".join(addresses(heard)) == "POUTC GPRMC GPRMC GPRMC POUTC GPRMC GPRMC"


def test_the_output_list_holds_twenty(bench):
    bench.send("PORZB,DTM,1,GLL,1,GNS,1,VTG,1,ZDA,1,VER,1,MOD,1", "PORZB,TST,1,CWT,1,NAV,1,PPS,1")
    bench.send("PORZB,RZA,1,RZE,1,RZX,1", "PORZB,SST,1")
    assert (len(bench.sim.sentences), bench.sim.rejected) == (20, ["PORZB,SST,1"])


@pytest.mark.parametrize("command", ["PONAV,3,70,01,12,30", "PONAV,3,05,01,60,30"])
def test_masks_that_leave_too_few_satellites_end_the_fix(bench, command):
    assert "PORZD,V,999.9" in bench.then(command)


@pytest.mark.parametrize(
    ("utc", "offset", "zone", "local"),
    [  # the manual's Chatham and Cook Islands
        (datetime(1995, 6, 9, 23, 44, 57), "1245,A", "234500,09,06,1995,-12,45", "123000"),
        (datetime(1995, 6, 11, 1, 29, 57), "1030,V", "013000,11,06,1995,10,30", "150000"),
    ],
)
def test_a_local_offset_moves_all_but_zda(utc, offset, zone, local):
    bench = Bench("nv08c", start=utc)
    heard = bench.then("PKON1,2,1,,," + offset, "PORZB,ZDA,1,RZX,1,DTM,1", "PONME,0,4")
    (rmc,) = named(heard, "RMC")
    assert (rmc[1], rmc[9]) == (local, "100695")
    assert {"GPZDA," + zone, "PORZX,002,1,,," + offset} <= set(heard)
    assert named(heard, "DTM")[0][1] == "S42" and not named(heard, "GLGSV")


def test_decimals_and_talkers(bench):
    (gga,) = named(bench.then("PONME,3,6,1"), "GGA")
    assert (gga[0], gga[1], len(gga[2])) == ("GNGGA", "120003.000", 11)
    (gga,) = named(bench.then("PONME,3,6,0"), "GGA")
    assert (gga[0], len(gga[2])) == ("GPGGA", 11)


def test_checksums_turn_off_and_on(bench):
    bench.send("PONME,2,4,0,1")
    bare = bench.raw()
    assert bare.startswith(b"$GPGGA,") and b"*" not in bare
    assert named(bench.then("PONME,2,4,0,0"), "GGA")


def test_blank_pulse_settings_are_left_alone(bench):
    bench.send("POPPS,A,I,G,0,10,E,55", "POPPS,,,N,,,,")
    assert "POPPS,A,I,N,0,10,E,55" in bench.send("GPGPQ,POPPS")


def test_tone_test_channels_are_0_5625_mhz_apart(bench):
    assert named(bench.send("POCWT,1,0"), "POCWT")[0][1::3] == ["1598.0625", ""]
    assert not named(bench.send("POCWT,0,1"), "POCWT")


def test_the_port_changes_within_100_ms_of_its_reply(bench):
    bench.then("PORZB")
    assert bench.send("PORZA,0,9600,1", listen_ms=10) == ["PORZA,0,9600,1"]
    assert bench.sim.baudrate == 115200
    bench.listen(100)
    bench.uart.init(baudrate=9600)
    assert bench.send("GPGPQ,PORZA") == ["PORZA,1,9600,1"]


@pytest.mark.parametrize(("port", "still_heard"), [(1, False), (2, True)])
def test_another_protocol_cuts_only_its_own_port(bench, port, still_heard):
    assert f"PORZA,{port},115200,3" in bench.send(f"PORZA,{port},115200,3")
    assert bool(bench.send("POVER")) == still_heard


def test_waking_takes_half_a_second_and_swallows_the_command(bench):
    assert bench.send("POPWR,1111", listen_ms=5000) == []
    bench.uart.write(b"\n")
    heard = bench.send("POVER", listen_ms=480) + bench.send("POVER", listen_ms=30)
    assert heard == []
    assert {"ALVER", "GPGGA"} <= set(addresses(bench.send("POVER")))


@pytest.mark.parametrize(("letter", "kind", "rate_hz"), [("W", "warm", 5), ("F", "cold", 1)])
def test_only_a_factory_reset_loses_settings(bench, letter, kind, rate_hz):
    bench.send("PONAV,3,05,05,12,30")
    bench.uart.write(framed("PORST," + letter) + framed("POVER"))
    heard = bench.listen(2000)
    assert addresses(heard)[0] == "POTST" and "ALVER" not in addresses(heard)
    assert (bench.sim.restarts, bench.sim.rate_hz) == ([kind], rate_hz)


@pytest.mark.parametrize(("latitude", "longitude", "zone"), [(55.9, 37.5, 7), (10, -70.5, 49)])
def test_gauss_kruger_against_the_geodesic_to_the_central_meridian(latitude, longitude, zone):
    bench = Bench("nv08c", track=Track(latitude, longitude, speed_mps=0))
    (porze,) = named(bench.send("GPGPQ,PORZE"), "PORZE")
    # The foot of the perpendicular on the central meridian has the same northing, and the
    # easting is the perpendicular's length, stretched by the projection's scale.
    foot = Geodesic.WGS84.Direct(0, zone * 6 - 3, 0, float(porze[3]))
    across = Geodesic.WGS84.Inverse(foot["lat2"], foot["lon2"], latitude, longitude)
    stretched_m = across["s12"] * (1 + (across["s12"] / 6.37e6) ** 2 / 6)
    assert across["azi1"] == pytest.approx(-90, abs=1e-4)
    assert float(porze[5]) == pytest.approx(zone * 1e6 + 5e5 - stretched_m, abs=0.2)
