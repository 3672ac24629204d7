"""The simulated NV08C-RTK obeys its commands and takes corrections."""

import pytest
from geographiclib.geodesic import Geodesic
from pynmeagps import ecef2llh
from sim_bench import Bench, addresses, framed, named

from gnss_tools.sim import Track

# A much-quoted example of message 1005: station 2003 and its ECEF position.
FRAME = bytes.fromhex("D300133ED7D30202980EDEEF34B4BD62AC0941986F33360B98")
FRAME_ECEF_M = (1114104.5999, -4850729.7108, 3975521.4643)


@pytest.fixture
def bench():
    return Bench("nv08c_rtk")


def test_the_defaults_are_the_manuals(bench):
    defaults = (
        "MODE,2,PVTRATE,5,SYSGPS,1,SYSGLO,1,ELGPS,5,ELGLO,5,SNR,33,BASEID,2,AVGTIME,30,AVGMODE,0,"
        "SFMODE,0,SFTRS,0.05,ICBGLO,0,ICBMODE,0,ICBTIME,20"
    )
    assert "PNVGRTK," + defaults in bench.send("PNVGRTK," + ",".join(defaults.split(",")[::2]))


def test_one_command_sets_and_asks(bench):
    assert "PNVGRTK,SNR,33,PVTRATE,10,SYSGPS,0" in bench.send("PNVGRTK,SNR,PVTRATE,10,SYSGPS,0")
    heard = bench.then("PNVGNME,2,9,1")
    assert [len(gga[2]) for gga in named(heard, "GLGGA")] == [14] * 10
    assert not named(heard, "GPGSV")


def test_the_forms_of_the_base_position_agree_as_in_the_manual(bench):
    heard = bench.send("PNVGRTK,BASEBLH,0.8263954319,0.1674465031,467.7040,BASEXYZ")
    ecef_m = [float(axis) for axis in named(heard, "PNVGRTK")[0][6:]]
    assert ecef_m == pytest.approx([4268995.2112, 721584.9731, 4668481.3737], abs=0.004)


def test_the_station_list_of_the_manual(bench):
    for station in ("1", "2,0.002", "7", "32", "43,0.072"):
        bench.send("PNVGIDL,ADD," + station)
    heard = bench.send("PNVGIDL,REMOVE,7", "PNVGIDL,SHOW")
    assert [body for body in heard if body.startswith("PNVGIDL,4")] == [
        "PNVGIDL,4,1,0001,0.0000",
        "PNVGIDL,4,2,0002,0.0020",
        "PNVGIDL,4,3,0032,0.0000",
        "PNVGIDL,4,4,0043,0.0720",
    ]
    assert len(named(bench.send("PNVGIDL,CLEAR", "PNVGIDL,SHOW"), "PNVGIDL")) == 1


def test_each_port_has_its_own_output_list(bench):
    assert len(named(bench.then("PNVGRZB,PORT,2", "PNVGRZB,PORT,3,ZDA,1"), "GGA")) == 5
    assert addresses(bench.then("PNVGRZB,PORT,1", "PNVGRZB,PORT,0,VTG,5")) == ["GNVTG"]


@pytest.mark.parametrize(("letters", "rate_hz"), [("", 5), ("W", 2), ("WE", 5), ("WR", 5)])
def test_only_saved_settings_survive_a_power_cycle(bench, letters, rate_hz):
    bench.send("PNVGRTK,PVTRATE,2", *("PNVGCFG," + letter for letter in letters))
    bench.sim.power_cycle()
    assert addresses(bench.listen())[0] == "PNVGTST"
    assert f"PNVGRTK,PVTRATE,{rate_hz}" in bench.send("PNVGRTK,PVTRATE")


def test_a_restart_keeps_settings_unless_it_is_the_erasing_one(bench):
    bench.send("PNVGRTK,PVTRATE,2", "PNVGRST,F")
    assert (bench.sim.rate_hz, bench.sim.restarts) == (2, ["cold"])
    heard = addresses(bench.send("PNVGCFG,R"))
    assert heard.index("PNVGCFG") < heard.index("PNVGTST") and bench.sim.rate_hz == 5


def test_corrections_give_float_then_fixed_and_grow_old(bench):
    seen = []
    for correct in [True] * 5 + [False] * 31:
        bench.uart.write(FRAME * correct)
        gga = named(bench.listen(), "GGA")[-1]
        seen.append((gga[6], gga[13], gga[14]))
    assert seen[0] == ("5", "0.8", "2003") and seen[4] == ("4", "0.8", "2003")
    assert seen[20] == ("4", "16.8", "2003") and seen[-1] == ("1", "", "")


def test_the_baseline_runs_from_the_broadcast_position():
    latitude, longitude, height_m = ecef2llh(*FRAME_ECEF_M)
    rover = Geodesic.WGS84.Direct(latitude, longitude, 30, 100)
    bench = Bench("nv08c_rtk", track=Track(rover["lat2"], rover["lon2"], height_m - 14.4 + 5, 0))
    bench.uart.write(FRAME)
    (bls,) = named(bench.then("PNVGRZB,BLS,5"), "PNVGBLS")
    expected = [86.603, 50, 5, 100.125, 30, 2.86]
    assert [float(value) for value in bls[1:7]] == pytest.approx(expected, abs=0.01)


def test_frames_pass_between_commands_but_not_inside_them(bench):
    bench.uart.write(FRAME + framed("PNVGVER") + FRAME)
    assert named(bench.listen(), "PNVGVER") and bench.sim.rtcm_frames == [FRAME] * 2
    bench.uart.write(FRAME[:10] + framed("PNVGVER") + FRAME[10:])
    bench.uart.write(b"$PNVG" + FRAME + b"VER*4E\r\n")
    assert not named(bench.listen(), "PNVGVER")
    assert named(bench.send("GPGPQ,PNVGBSS"), "PNVGBSS")[0][1:4] == ["4", "1", "3"]


@pytest.mark.parametrize(
    ("commands", "quality"),
    [
        (["PNVGIDL,MODE,1"], "1"),
        (["PNVGIDL,MODE,1", "PNVGIDL,ADD,2003"], "5"),
        (["PNVGRTK,MODE,0"], "1"),
    ],
)
def test_corrections_are_used_only_where_allowed(bench, commands, quality):
    bench.send(*commands)
    bench.uart.write(FRAME)
    assert named(bench.listen(), "GGA")[-1][6] == quality
