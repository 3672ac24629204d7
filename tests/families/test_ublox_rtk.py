"""The F9's commands for RTK, as its simulator takes them and as pyubx2 reads them."""

import pytest
from peers import assert_micropython_agrees
from test_family_habits import frames_sent
from ubx_peer import UbxPeer

from gnss import CommandError, ublox

F9 = {"model": "ZED-F9P"}
TYPES = {1005: 1, 1074: 1, 1084: 1, 1094: 1, 1124: 1, 1230: 5}
CALLS = [
    ["high_precision"],
    ["base_survey", 60, "0.5"],
    ["base_fixed", "-33.856789049", "151.215300051", "-12.3456", "USB"],
    ["base_off", 1],
]


def keys_set(connect, call):
    link = connect("ublox", sim_options=F9)
    assert link.rx.command(*call).name == "ACK-ACK"
    (frame,) = frames_sent(link)
    return {name[4:]: value for name, value in vars(frame).items() if name.startswith("CFG_")}


def rtcm_on(port, is_on=True):
    rates = {f"MSGOUT_RTCM_3X_TYPE{kind}_{port}": every * is_on for kind, every in TYPES.items()}
    return rates | {port + "OUTPROT_RTCM3X": 1}


def test_high_precision_gives_seven_decimals(connect):
    assert keys_set(connect, CALLS[0]) == dict(NMEA_COMPAT=0, NMEA_LIMIT82=0, NMEA_HIGHPREC=1)
    link = connect("ublox", sim_options=F9)
    link.rx.command("high_precision")
    fix = link.rx.wait_fix(3000)
    truth = link.sim.track.at(fix.second)
    assert float(fix.lon_text) == pytest.approx(truth.longitude, abs=2e-9)


def test_a_base_by_survey_in(connect):
    survey = dict(TMODE_MODE=1, TMODE_SVIN_MIN_DUR=60, TMODE_SVIN_ACC_LIMIT=5000)
    assert keys_set(connect, CALLS[1]) == survey | rtcm_on("UART2")


def test_a_base_at_a_known_place_keeps_every_digit(connect):
    keys = keys_set(connect, CALLS[2])
    parts = [(keys[f"TMODE_{n}"], keys[f"TMODE_{n}_HP"]) for n in ("LAT", "LON", "HEIGHT")]
    assert [100 * coarse + fine for coarse, fine in parts] == [-33856789049, 151215300051, -123456]
    assert (dict(TMODE_MODE=2, TMODE_POS_TYPE=1) | rtcm_on("USB")).items() <= keys.items()


def test_a_rover_again(connect):
    assert keys_set(connect, CALLS[3]) == dict(TMODE_MODE=0) | rtcm_on("UART1", False)


@pytest.mark.parametrize("model", ["NEO-M8N", "NEO-M9N"])
def test_another_module_refuses(connect, model):
    with pytest.raises(CommandError, match="says no"):
        connect("ublox", sim_options={"model": model}).rx.command("base_survey")


def test_micropython_sends_the_same(micropython):
    assert_micropython_agrees(micropython, ublox, [(call, UbxPeer("F9")) for call in CALLS])
