"""Commands against what real modules do, where that is not what their manuals lead one to think."""

import io

import pytest
from message_cases import sentence
from peers import Peer
from pyubx2 import POLL, SET, UBXReader

from gnss import CommandError, casic

KEYED = ("NEO-M9N", "ZED-F9P", "MAX-M10S")


def systems_seen(link):
    link.run(5000)
    return {satellite.system for satellite in link.rx.satellites}


def frames_sent(link):
    """As pyubx2 reads them. It must read all that was written, but for a line feed to wake."""
    written, frames = bytes(link.uart.written).lstrip(b"\n"), []
    while written:
        size = int.from_bytes(written[4:6], "little") + 8
        frames.append(UBXReader.parse(written[:size], msgmode=POLL if size <= 9 else SET))
        written = written[size:].lstrip(b"\n")
    return frames


def ublox(connect, model, **options):
    return connect("ublox", sim_options={"model": model, **options})


def test_backup_forces_an_m10(connect):
    link = ublox(connect, "MAX-M10S")
    link.rx.command("backup")
    link.run(50)
    assert link.sim.asleep and frames_sent(link)[-1].force == 1


def test_galileo_comes_up_on_an_m8_which_keeps_its_other_settings(connect):
    link = ublox(connect, "NEO-M8N")
    link.rx.command("baud", 115200)
    link.rx.command("systems", "GPS+Galileo")
    assert systems_seen(link) == {"GPS", "Galileo"} and link.sim.baudrate == 115200
    saving, reset = (m for m in frames_sent(link) if m.identity in ("CFG-CFG", "CFG-RST"))
    assert (saving.devBBR, saving.devFlash, reset.resetMode) == (1, 0, 0)


def test_an_m8_is_not_reset_for_other_systems(connect):
    link = ublox(connect, "NEO-M8N")
    link.rx.command("systems", "GPS+BeiDou")
    assert systems_seen(link) == {"GPS", "BeiDou"} and not link.sim.restarts


@pytest.mark.parametrize(
    ("model", "asked", "seen"),
    [
        ("NEO-F10N", "GPS+Galileo", {"GPS", "Galileo"}),
        ("NEO-F10N", "all", {"GPS", "Galileo", "BeiDou", "SBAS"}),
        ("ZED-F9P", "all", {"GPS", "GLONASS", "Galileo", "BeiDou"}),
        ("MAX-M10S", "GPS+GLONASS+BeiDou", {"GPS", "GLONASS", "BeiDou"}),
        ("NEO-M9N", "GLONASS+BeiDou", {"GLONASS", "BeiDou"}),
    ],
)
def test_systems_by_keys(connect, model, asked, seen):
    link = ublox(connect, model, baudrate=115200)
    link.rx.command("systems", asked)
    assert systems_seen(link) == seen and frames_sent(link)


def test_a_system_that_the_module_lacks_is_named(connect):
    with pytest.raises(CommandError, match="it has no GLONASS"):
        ublox(connect, "NEO-F10N").rx.command("systems", "GPS+GLONASS")


def test_a_clone_gets_the_oldest_commands_and_is_asked_for_its_version_only_at_first(connect):
    link = ublox(connect, "clone")
    for call in (("rate", 2), ("baud", 38400), ("disable", "GSV"), ("restart", "hot")):
        link.rx.command(*call)
    assert link.rx.command("version").firmware is None
    assert (link.sim.rate_hz, link.sim.baudrate, link.sim.restarts) == (2, 38400, ["hot"])
    assert [m.identity for m in frames_sent(link)].count("MON-VER") == 3


@pytest.mark.parametrize("model", ["NEO-6M", "NEO-7M", "NEO-M8N", *KEYED])
def test_a_ublox_comes_back_from_ubx_alone(connect, model):
    link = ublox(connect, model, protocol="binary")
    assert not link.fixes
    link.rx.command("protocol", "nmea")
    link.run(2500)
    assert set(link.sim.sentences) == {"GGA", "GLL", "GSA", "GSV", "RMC", "VTG"}
    assert link.rx.fix.valid and link.rx.fix.year and len(link.rx.satellites)
    assert link.sim.rejected == [] and len(frames_sent(link)) > 8


def test_protocol_fails_if_no_sentence_follows(connect):
    link = ublox(connect, "MAX-M10S", protocol="binary")
    link.rx.command("sleep")
    with pytest.raises(CommandError, match="no sentence"):
        link.rx.command("protocol", "nmea")


@pytest.mark.parametrize("model", ["NEO-6M", "MAX-M10S"])
def test_ublox_factory_reset(connect, model):
    link = ublox(connect, model)
    link.rx.command("rate", 2)
    link.rx.command("save")
    with pytest.raises(ValueError, match="force=True"):
        link.rx.command("factory_reset")
    link.rx.command("factory_reset", force=True)
    link.run(50)
    assert (link.sim.rate_hz, link.sim.restarts) == (1, ["cold"]) and frames_sent(link)


@pytest.mark.parametrize("model", ["NEO-M8N", "MAX-M10S"])
def test_nav_pvt_has_the_fields_that_pyubx2_reads_and_its_payload(connect, model):
    link = ublox(connect, model, baudrate=115200)
    link.rx.command("enable", "NAV-PVT")
    link.run(1100)
    ours = link.messages[-1]
    frame = link.rx.family.FAMILY.framing.frame(b"\x01\x07" + ours.payload)
    ((_, theirs),) = UBXReader(io.BytesIO(frame))
    assert (ours.name, ours.ubx_class, ours.ubx_id, ours.valid) == ("NAV-PVT", 1, 7, True)
    assert (float(ours.lat), float(ours.lon)) == (theirs.lat, theirs.lon)
    pairs = dict(
        year="year", second="second", sats_used="numSV", alt_mm="hMSL", ellipsoid_mm="height",
        error_mm="hAcc", alt_error_mm="vAcc", north_mm_s="velN", east_mm_s="velE",
        speed_mm_s="gSpeed",
    )  # fmt: skip
    assert [getattr(ours, name) for name in pairs] == [getattr(theirs, n) for n in pairs.values()]
    assert (ours.fix_type, ours.course_x100) == ("3D", round(theirs.headMot * 100))
    assert link.rx.command("ubx", 1, 7).sats_used == theirs.numSV


def test_a_casic_at_its_factory_settings_is_waited_for(connect):
    link = connect("casic")
    started_ms = link.sim.clock.now_ms()
    assert link.rx.command("version").firmware
    assert link.sim.clock.now_ms() - started_ms > 4200 and link.sim.commands == ["PCAS06,0"]


@pytest.mark.parametrize(
    ("letters", "systems"), [("GB", ["GPS", "BeiDou"]), ("GBQ", ["GPS", "BeiDou", "QZSS"])]
)
def test_casic_reads_back_galileo_and_qzss(letters, systems):
    def showing(letters):
        line = sentence("GPTXT,01,01,02,MO=" + letters)
        return Peer(lambda data: line if b"PCAS06" in data else b"")

    assert showing(letters).command(casic, "systems", "GPS+BeiDou").systems == systems
    with pytest.raises(CommandError, match="did not take"):
        showing(letters + "E").command(casic, "systems", "GPS+BeiDou")


@pytest.mark.parametrize(
    ("family", "baudrate"), [("casic", 9600), ("nv08c", 115200), ("nv08c", 0x1010 + 65536)]
)
def test_the_others_come_back_from_binary(connect, family, baudrate):
    link = connect(family, sim_options={"baudrate": baudrate})
    link.sim.protocol = "binary"
    if family == "casic":
        link.sim.sentences = {}
    link.run(5000)
    assert not link.rx.fix.valid
    link.rx.command("protocol", "nmea")
    link.run(2500)
    assert link.rx.fix.valid and link.uart.parity is None and not link.sim.rejected
    if baudrate == 115200:  # as the BINR specification prints it
        assert link.uart.written.startswith(bytes.fromhex("10 0B 00 00 C2 01 00 02 10 03"))


def test_an_nv08c_that_is_not_there_leaves_the_port_with_no_parity(connect):
    link = connect("nv08c")
    link.sim.connected = False
    with pytest.raises(CommandError, match="no reply"):
        link.rx.command("protocol", "nmea")
    assert link.uart.parity is None


def test_a_geos_has_no_known_way_back(connect):
    link = connect("geos")
    with pytest.raises(ValueError, match="no way back"):
        link.rx.command("protocol", "nmea")
    assert not link.uart.written


@pytest.mark.parametrize("model", ["LC76G", "LC29H", "AG3352"])
def test_airoha_settings_take_effect(connect, model):
    link = connect("airoha", sim_options={"model": model})
    link.rx.command("baud", 460800)
    link.rx.command("systems", "GPS+Galileo")
    link.rx.command("rate", 5)
    assert systems_seen(link) == {"GPS", "Galileo"}
    assert (link.sim.rate_hz, link.sim.baudrate, link.uart.baudrate) == (5, 460800, 460800)
    assert ("PAIR513" in link.sim.commands) == (model == "LC29H")
    assert link.rx.command("version").firmware.startswith(model)


def test_systems_of_a_mediatek(connect):
    link = connect("mtk", sim_options={"model": "MT3333", "baudrate": 115200})
    link.rx.command("systems", "GPS+BeiDou")
    link.run(6000)
    assert systems_seen(link) == {"GPS", "BeiDou"}
    with pytest.raises(CommandError, match="says failed"):
        connect("mtk").rx.command("systems", "GPS+GLONASS")


def test_nmea_format_keeps_what_is_not_given(connect):
    link = connect("nv08c")
    link.sim.obey("PONME,3,6,1")
    link.run(1000)
    link.rx.command("nmea_format", position_decimals=5, checksums=True)
    link.run(50)
    assert (link.sim.commands[-1], link.sim.rejected) == ("PONME,3,5,1,0", [])


def test_several_names_in_one_query(connect):
    link = connect("nv08c_rtk")
    version, gga, test = link.rx.command("query", "PNVGVER", "gga", "PNVGTST")
    assert (version.firmware, gga.name, test.antenna) == ("0102", "GGA", "ok")
    assert link.sim.commands == ["GPGPQ,PNVGVER,GGA,PNVGTST"]
    with pytest.raises(ValueError, match="sentence must be"):
        link.rx.command("query", "GGA", "XYZ")
