"""`gnss monitor` through pyserial and a simulator's pseudo-terminal, and on logs."""

import os
import signal
import time

import pytest
from cli_support import (
    PATIENCE_S,
    Reader,
    assert_one_line_error,
    epoch,
    gnss,
    lost_epoch,
    nmea,
    objects,
    posix_only,
    running,
)

from gnss import detect
from gnss_tools.sim import PtyServer, Track, create

pytestmark = posix_only

POSITION = r"3D fix  -33\.500000000  151\.250000000"
LOG = epoch("120000") + lost_epoch("120001") + epoch("120002")


def parked(**settings):
    return create("geos", track=Track(latitude=-33.5, longitude=151.25, speed_mps=0), **settings)


@pytest.fixture
def log(tmp_path):
    (tmp_path / "log").write_text(LOG, encoding="utf-16", newline="")
    return tmp_path / "log"


def test_finds_the_speed_records_and_sends_nothing(tmp_path):
    simulator = parked(baudrate=detect.BAUDRATES[1])
    record = tmp_path / "record"
    noise = b"\xb5\x62\x00\xff\n\r\x1b"
    with PtyServer(simulator) as server, running("monitor", server.path, "--record", record) as run:
        Reader(run.stderr.fileno()).expect(f": {simulator.baudrate} baud")
        out = Reader(run.stdout.fileno())
        out.expect(POSITION)
        with server.lock:
            simulator.inject(noise)
            simulator.inject("GPTXT,01,01,02,marker")
        out.expect("TXT marker")
        run.kill()
    assert simulator.commands == []
    assert noise in record.read_bytes()
    fixes = [fix for fix in objects(gnss("decode", record).out) if fix["valid"]]
    assert {fix["lat"] for fix in fixes} == {"-33.500000000"}


def test_record_is_exactly_the_bytes_and_only_appends_when_asked(tmp_path):
    record = tmp_path / "record"
    record.write_bytes(b"precious")
    data = bytes(range(256)) + LOG.encode() + nmea("GPTXT,01,01,02,end").encode()
    near, far = os.openpty()
    words = ["monitor", os.ttyname(far), "--baud", 9600, "--record", record]
    assert_one_line_error(gnss(*words), 1, "exists", "--append")
    with running(*words, "--append") as run:
        Reader(run.stderr.fileno()).expect("9600 baud")
        os.write(near, data)
        Reader(run.stdout.fileno()).expect("TXT end")
    os.close(near)
    os.close(far)
    assert record.read_bytes() == b"precious" + data


def test_survives_unplugging(tmp_path):
    port = tmp_path / "port"
    first = PtyServer(parked(rate_hz=5), link=port).__enter__()
    with running("monitor", port, "--baud", 115200) as run:
        out, err = Reader(run.stdout.fileno()), Reader(run.stderr.fileno())
        try:
            out.expect(POSITION)
        finally:
            first.__exit__()
        err.expect("the port has gone")
        with PtyServer(create("geos", rate_hz=5), link=port):
            err.expect("115200 baud")
            out.expect(r"3D fix  55\.8")
            run.send_signal(signal.SIGINT)
            assert run.wait(PATIENCE_S) == 130
        assert b"Traceback" not in err.rest()


def test_follows_a_change_of_speed():
    simulator = parked(baudrate=detect.BAUDRATES[0])
    with PtyServer(simulator) as server, running("monitor", server.path) as run:
        err = Reader(run.stderr.fileno())
        err.expect(f": {detect.BAUDRATES[0]} baud")
        with server.lock:
            simulator.obey("GPSGG,BDR115")
        err.expect("wrong baud")
        err.expect(": 115200 baud")


@pytest.mark.parametrize("family", ["geos", "nv08c", "nv08c_rtk"])
def test_named_family_is_asked_for_its_status(family):
    simulator = create(family, rate_hz=5)
    simulator.stream(1)  # what it says at power-up is long past
    simulator.antenna = "open"
    with PtyServer(simulator) as server:
        with running("monitor", server.path, "--baud", 115200, "--family", family) as run:
            Reader(run.stdout.fileno()).expect("antenna=open")
    assert simulator.commands and not simulator.rejected


def test_wrong_speed_and_silence_are_named():
    simulator = parked(rate_hz=5)
    with PtyServer(simulator) as server:
        result = gnss("monitor", server.path, "--baud", 57600, "--seconds", 0.7)
        assert result.code == 1
        assert "wrong baud" in result.err
        with server.lock:
            simulator.connected = False
        result = gnss("monitor", server.path, "--baud", 115200, "--seconds", 0.2)
        assert result.code == 1
        assert "TX pin" in result.err


def test_missing_port_leaves_no_record(tmp_path):
    result = gnss("monitor", tmp_path / "none", "--record", tmp_path / "record")
    assert_one_line_error(result, 1, "no such port")
    assert not (tmp_path / "record").exists()


def test_piped_replay_is_plain_lines(log):
    result = gnss("monitor", log)
    first, second, _ = result.out.splitlines()
    assert first.startswith("2024-05-30 12:00:00.000  fix  48.117300000  11.516666667  alt 545.400")
    assert second.startswith("2024-05-30 12:00:01.000  no fix")
    assert (result.code, result.err) == (0, "")


def test_replay_keeps_the_pace_of_the_log(log):
    log.write_text("".join(epoch(f"1200{second:02}") for second in range(11)))
    started_s = time.monotonic()
    assert len(gnss("monitor", log, "--speed", 20).out.splitlines()) == 11
    assert time.monotonic() - started_s >= 9 / 20
    assert len(gnss("monitor", log, "--speed", 0.01, "--seconds", 0.2).out.splitlines()) <= 2


def test_replay_refuses_to_record_and_names_what_is_no_log(log):
    assert_one_line_error(gnss("monitor", log, "--record", log, "--append"), 2, "--record")
    assert log.read_text(encoding="utf-16").count("$") == 6
    log.write_bytes(b"")
    assert_one_line_error(gnss("monitor", log), 1, "empty")


@pytest.mark.parametrize(("stop", "code"), [("q", 0), ("SIGINT", 130), ("SIGTERM", 143)])
def test_live_screen_gives_the_terminal_back(stop, code):
    import termios

    near, far = os.openpty()
    settings = termios.tcgetattr(far)
    screen = Reader(near)
    with PtyServer(parked(rate_hz=5)) as server:
        with running("monitor", server.path, "--baud", 115200, stdin=far, stdout=far) as run:
            screen.expect(r"\x1b\[\?1049h")
            screen.expect(r"-33\.500000000°")
            if stop == "q":
                os.write(near, b"q")
            else:
                run.send_signal(getattr(signal, stop))
            screen.expect(r"\x1b\[\?1049l")
            screen.expect("dropped")
            assert (run.wait(PATIENCE_S), run.stderr.read()) == (code, b"")
    assert termios.tcgetattr(far) == settings
    os.close(near)
    os.close(far)


@pytest.mark.parametrize("speed", [["--baud", 9600], []], ids=["given", "found"])
def test_a_binary_protocol_is_named(speed):
    with PtyServer(create("ublox", protocol="binary", rate_hz=5)) as server:
        result = gnss("monitor", server.path, *speed, "--seconds", 2)
    assert result.code == 1 and "binary UBX" in result.err and "protocol nmea" in result.err
