"""`aid` and `power_save`, as the simulators obey them and as pyubx2 and pynmeagps read them."""

import json
from datetime import datetime, timezone

import pytest
from peers import Peer, assert_micropython_agrees
from pynmeagps import SET, NMEAReader
from test_family_habits import frames_sent
from ubx_peer import acknowledgement, built, version

from extras.support import pico_with
from gnss import CommandError, airoha, casic, ublox
from gnss_tools.pico.wire import SimulatedReceiver, Wire
from gnss_tools.sim import create

WHEN = datetime(2024, 2, 29, 23, 59, 58, tzinfo=timezone.utc)
KNOWN = dict(latitude="-33.85678901", longitude=151.2153, unix_time=int(WHEN.timestamp()))
UBLOX = [("ublox", {"model": m}) for m in ("NEO-6M", "NEO-7M", "NEO-M8N", "NEO-M9N", "MAX-M10S")]
RECEIVERS = [*UBLOX, ("mtk", {}), ("airoha", {}), ("casic", {"baudrate": 115200})]


@pytest.mark.parametrize(("family", "options"), RECEIVERS, ids=str)
def test_aid_reaches_the_module_and_shortens_a_cold_start(connect, family, options):
    link = connect(family, sim_options=options)
    link.rx.command("restart", "cold")
    started_ms = link.sim.clock.now_ms()
    link.run(400)
    assert link.rx.command("aid", altitude=-12.4, **KNOWN)
    assert link.rx.wait_fix(20_000) and link.sim.clock.now_ms() - started_ms < 7500
    aided = link.sim.aided
    assert (aided["latitude"], aided["longitude"]) == (-33.856789, 151.2153)
    assert (aided["altitude"], aided["time"], link.sim.rejected) == (-12, WHEN, [])


@pytest.mark.parametrize(("family", "options"), RECEIVERS, ids=str)
def test_a_time_or_a_place_alone(connect, family, options):
    link = connect(family, sim_options=options)
    link.rx.command("aid", unix_time=WHEN.timestamp() + 0.25)
    link.run(50)
    assert link.sim.aided == {"time": WHEN}
    if family != "mtk":
        link.sim.aided = {}
        link.rx.command("aid", 0, -180)
        link.run(50)
        assert (link.sim.aided["longitude"], link.sim.aided.get("time")) == (-180, None)


@pytest.mark.parametrize("family", ["ublox", "mtk", "airoha", "casic"])
@pytest.mark.parametrize(
    "wrong",
    [
        {"latitude": 90.0000001},
        {"longitude": "-180.1"},
        {"latitude": float("nan")},
        {"longitude": None},
        {"unix_time": 770_000_000},  # counted from 2000, as by some boards
        {"unix_time": 1_717_070_400_000},
        {"accuracy": 0},
        dict.fromkeys(KNOWN),
    ],
    ids=str,
)
def test_what_is_out_of_range_is_refused_before_anything_is_sent(connect, family, wrong):
    link = connect(family)
    with pytest.raises(ValueError):
        link.rx.command("aid", **KNOWN | wrong)
    assert not link.uart.written


@pytest.mark.parametrize("model", ["NEO-M8N", "MAX-M10S"])
def test_pyubx2_reads_mga_ini(connect, model):
    link = connect("ublox", sim_options={"model": model})
    link.rx.command("aid", altitude=160, accuracy=500, **KNOWN)
    *_, asking, time, place = frames_sent(link)
    assert getattr(asking, "CFG_NAVSPG_ACKAIDING", 0) or asking.ackAid and asking.ackAiding
    told = (time.year, time.month, time.day, time.hour, time.minute, time.second)
    assert (time.identity, told) == ("MGA-INI-TIME-UTC", WHEN.timetuple()[:6])
    assert (time.leapSecs, time.tAccS) == (-128, 10)
    assert (place.lat, place.lon, place.alt, place.posAcc) == (-33.856789, 151.2153, 16000, 50000)


def test_pyubx2_reads_aid_ini(connect):
    link = connect("ublox")
    link.rx.command("aid", **KNOWN)
    sent = frames_sent(link)[-1]
    assert (sent.ecefXOrLat, sent.ecefYOrLon, sent.posAcc) == (-338567890, 1512153000, 10**6)
    assert (sent.wn, sent.tow, sent.tAccMs) == (24 << 8 | 2, 0x1D173B3A, 10_000)
    assert sent.flags == (0x463).to_bytes(4, "little")


@pytest.mark.parametrize(
    ("family", "expected"),
    [
        ("mtk", "MTK740 2024,02,29,23,59,58 MTK741 -33.8567890,151.2153000,0,2024,02,29,23,59,58"),
        (
            "airoha",
            "AIR590 2024,02,29,23,59,58 AIR600 -33.8567890,151.2153000,0,50.0,50.0,0.0,50.0",
        ),
    ],
)
def test_pynmeagps_reads_the_sentences(connect, family, expected):
    """It knows no names for their fields, but checks their form."""
    link = connect(family)
    link.rx.command("aid", accuracy=50, **KNOWN)
    lines = bytes(link.uart.written).splitlines(keepends=True)
    read = [NMEAReader.parse(line, msgmode=SET, validate=1) for line in lines]
    assert " ".join(f"{m.msgID} {','.join(m.payload)}" for m in read) == expected


def m10(is_used):
    def answer(data):
        if data[2] == 0x13:
            return built("MGA-ACK-DATA0", payload=bytes([is_used, 0, 3, 0x40]) + data[6:10])
        return {0x0A: version("M10"), 0x06: acknowledgement(data)}.get(data[2], b"")

    return Peer(lambda data: answer(data) if data[2:] else b"")


def test_aid_that_the_module_does_not_use_is_an_error():
    with pytest.raises(CommandError, match="says no, for reason 3"):
        m10(0).command(ublox, "aid", **KNOWN)


def test_micropython_sends_the_same(micropython):
    call = ["aid", *KNOWN.values(), 160]
    old = Peer(lambda data: version("6") if data[2] == 0x0A else b"")
    calls = [(call, m10(1)), (call, old), (["power_save", "periodic"], m10(1))]
    assert_micropython_agrees(micropython, ublox, calls)
    for family in (airoha, casic):
        assert_micropython_agrees(micropython, family, [(call, Peer(lambda data: b""))])


@pytest.mark.parametrize("family", ["ublox", "casic"])
def test_aid_with_the_picos_32_bit_floats(pico_uf2, family):
    script = f"""
from gnss import {family}
from gnss.board import connect
connect({family}, baudrate=115200).command("aid", **{json.dumps(KNOWN)})
"""
    board, module = pico_with(pico_uf2, [family]), create(family, baudrate=115200)
    with Wire(board, SimulatedReceiver(module)):
        board.run(script + "import time; time.sleep_ms(20)")
    assert module.aided["time"] == WHEN
    assert module.aided["latitude"] == pytest.approx(-33.856789, abs=1e-5 * (family == "casic"))


@pytest.mark.parametrize(("family", "options"), [*UBLOX, ("mtk", {})], ids=str)
def test_periodic_power_save_and_back(connect, family, options):
    link = connect(family, sim_options=options)
    link.rx.command("power_save", "periodic", period_s=20, on_s=4)
    link.run(20_000 - link.sim.clock.now_ms() - 500)
    link.fixes.clear()
    link.run(40_000)
    assert (link.sim.duty_s, len(link.fixes)) == ((4, 20), 8)
    link.rx.command("power_save", "off")
    link.run(20_000)
    assert len(link.fixes) >= 8 + 19 and not link.sim.rejected
    with pytest.raises(ValueError, match="less than period_s"):
        link.rx.command("power_save", "periodic", 20, 20)
    if family == "ublox":
        told = {name: value for m in frames_sent(link)[-4::-1] for name, value in vars(m).items()}
        old = dict(operationMode=0, updatePeriod=20_000, onTime=4, lpMode=1).items()
        new = dict(CFG_PM_OPERATEMODE=1, CFG_PM_POSUPDATEPERIOD=20, CFG_PM_ONTIME=4).items()
        assert old <= told.items() or new <= told.items()
