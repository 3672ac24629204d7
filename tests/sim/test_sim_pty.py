"""The pseudo-terminal and `gnss simulate`, through pyserial."""

import subprocess
import sys
import time

import pytest
import serial
from sim_bench import bodies, framed, named

from gnss_tools.cli import main
from gnss_tools.sim import PtyServer, RealClock, VirtualClock, create

needs_pty = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")
PATIENCE_S = 20


def wait_for(port, text):
    deadline, data = time.monotonic() + PATIENCE_S, b""
    while text not in data:
        assert time.monotonic() < deadline, data[-200:]
        data += port.read(256)


@needs_pty
@pytest.mark.parametrize("clock", [VirtualClock, RealClock])
def test_the_port_follows_a_change_of_speed_and_stop_bits(clock):
    sim = create("geos", rate_hz=10, clock=clock())
    with PtyServer(sim) as server, serial.Serial(server.path, 115200, timeout=0.05) as port:
        wait_for(port, b"$GPGGA")
        port.write(framed("GPSGG,BDR460"))
        port.baudrate = 460800
        port.write(framed("GPSGG,STOP02"))
        port.stopbits = 2
        port.write(framed("GPSGG,NQUERY"))
        wait_for(port, b"NQUERY,1,0,4")
        wait_for(port, b"$GPGGA")


@needs_pty
def test_the_wrong_speed_gives_garbage():
    sim = create("mtk", baudrate=14400)  # which has no termios constant
    with PtyServer(sim) as server, serial.Serial(server.path, 57600, timeout=PATIENCE_S) as port:
        garbage = port.read(600)
        assert len(garbage) == 600 and not bodies(garbage)
        port.baudrate = 14400
        port.write(framed("PMTK605"))
        port.timeout = 0.05
        wait_for(port, b"$PMTK705")


@needs_pty
def test_simulate_serves_until_it_is_stopped(tmp_path):
    link = tmp_path / "port"
    command = [sys.executable, "-m", "gnss_tools", "simulate", "nv08c", "--link", link]
    with subprocess.Popen(
        [*command, "--baud", "38400", "--drop-replies", "1"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            assert process.stdout.readline() == f"{link}\n"
            with serial.Serial(str(link), 38400, timeout=PATIENCE_S) as port:
                port.write(framed("GPGPQ,PONAV") + framed("PORST,X") + framed("POVER"))
                heard = port.read_until(b"$ALVER")
            assert heard.endswith(b"$ALVER") and b"PONAV" not in heard
            notes = [process.stderr.readline().strip() for _ in range(4)]
            assert notes[1:] == ["accepted $GPGPQ,PONAV", "rejected $PORST,X", "accepted $POVER"]
        finally:
            process.terminate()
    assert process.returncode == 0 and not link.is_symlink()


@needs_pty
def test_a_link_never_replaces_a_file(tmp_path):
    (tmp_path / "notes").write_text("mine")
    with pytest.raises(FileExistsError), PtyServer(create("geos"), tmp_path / "notes"):
        pass
    assert (tmp_path / "notes").read_text() == "mine"


def test_simulate_writes_epochs(capsysbinary):
    words = "mtk --epochs 3 --rate 2 --lat -33.5 --lon -70.25 --alt 12 --speed 0"
    assert main(["simulate", *words.split(), "--start", "2025-01-01T01:59:59+02:00"]) == 0
    heard = bodies(capsysbinary.readouterr().out)
    assert [(rmc[1], rmc[9]) for rmc in named(heard, "RMC")] == [
        ("235959.000", "311224"),
        ("235959.500", "311224"),
        ("000000.000", "010125"),
    ]
    gga = named(heard, "GGA")[-1]
    assert (*gga[2:6], gga[9]) == ("3330.0000", "S", "07015.0000", "W", "12.0")


@pytest.mark.parametrize("words", ["--rate 3", "--baud 1200", "--lat 95", "--speed -1"])
def test_simulate_refuses_in_one_line(capsys, words):
    assert main(["simulate", "geos", *words.split()]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("gnss simulate: ") and " must " in line
