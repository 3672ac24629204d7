"""Runs the examples, and the code on the extras' pages, unchanged."""

import asyncio
import csv
import re
import runpy
import sys
import time
from datetime import datetime, timedelta, timezone
from itertools import groupby
from pathlib import Path
from types import SimpleNamespace

import pytest
from geographiclib.geodesic import Geodesic

from extras.cases.i2c_bus import MediaTekBus, UbloxBus
from extras.cases.rig import Uart, rtcm_frame
from extras.casters import LINE, WAIT, scripted
from extras.support import DOCS, EXAMPLES, pico_with
from gnss import Receiver
from gnss_tools import host_board, sim
from gnss_tools.pico.wire import SimulatedReceiver, Wire

TRACK = sim.Track(latitude=-33.8568, longitude=151.2153, speed_mps=5, turn_deg_s=0)
FRAMES = [rtcm_frame(b"\x43\x20\x07" + bytes([size % 251]) * size) for size in (20, 700, 150) * 3]


class Stop(Exception):
    """Ends an example's endless loop."""


class Board:
    """`machine`, `time.sleep_ms` and `print` for an example, with a simulator on UART 0."""

    def __init__(self, monkeypatch, simulator, second_uart=None, idle_ms=1):
        self.simulator = simulator
        self.lines = []
        self.rtc = []
        self.every_sleep = self.stop_when = lambda: None
        self.pin = SimpleNamespace(IRQ_RISING=8, irq=lambda **irq: vars(self.pin).update(irq))

        def uart(number, baudrate, rxbuf=256):
            if number:
                return second_uart
            return sim.SimulatedUART(simulator, baudrate, rxbuf=rxbuf, idle_ms=idle_ms)

        def pin(_number, _mode):
            return self.pin

        def sleep_ms(duration_ms):
            simulator.clock.sleep_ms(duration_ms)
            self.every_sleep()

        pin.IN = 0
        rtc = SimpleNamespace(datetime=lambda fields: self.rtc.append(tuple(fields)))
        machine = SimpleNamespace(UART=uart, Pin=pin, RTC=lambda: rtc)
        monkeypatch.setitem(sys.modules, "machine", machine)
        monkeypatch.setattr(time, "sleep_ms", sleep_ms, raising=False)

    def print(self, *words):
        self.lines.append(" ".join(map(str, words)))
        assert self.simulator.clock.now_ms() < 600_000, self.lines[-5:]
        if self.stop_when():
            raise Stop

    def run(self, name, lines=None):
        if lines:
            self.stop_when = lambda: len(self.lines) == lines
        with self.simulator.clock, pytest.raises(Stop):
            runpy.run_path(str(EXAMPLES / name), {"print": self.print}, "__main__")


@pytest.fixture
def quick_asyncio(monkeypatch):
    """An idle simulated UART moves the virtual clock on, so tasks need not really sleep."""
    sleep = asyncio.sleep
    monkeypatch.setattr(asyncio, "sleep", lambda seconds: sleep(0))


def metres_between(first_line, last_line):
    coordinates = [float(word) for line in (first_line, last_line) for word in line.split()[:2]]
    return Geodesic.WGS84.Inverse(*coordinates)["s12"]


def assert_on_track(elapsed, latitude, longitude):
    truth = TRACK.at(elapsed.total_seconds())
    place = (truth.latitude, truth.longitude)
    assert (float(latitude), float(longitude)) == pytest.approx(place, abs=2e-6)


@pytest.mark.parametrize("family", ["ublox", "casic", "mtk"])
def test_position(family, capsys):
    module = sim.create(family, start=datetime(2024, 12, 31, 21, 59, 57), track=TRACK)
    module.signal = False
    module.clock.call_later(2500, lambda: setattr(module, "signal", True))
    host_board.run_with_simulator(module, family, 5, EXAMPLES / "position.py")
    lines = capsys.readouterr().out.splitlines()
    assert lines[1:3] == ["--°--.----'- --°--.----'-", "-- km/h --"]
    # 20 m east of the start is 0.01297 minutes of longitude.
    assert lines[-3:] == ["2025-01-01 00:00:01", "33°51.4080'S 151°12.9310'E", "18.0 km/h E"]


@pytest.mark.parametrize("model", ["NEO-6M", "NEO-M8N", "MAX-M10S"])
def test_tracker_sleeps_aids_and_logs_through_a_tunnel(monkeypatch, tmp_path, capsys, model):
    monkeypatch.chdir(tmp_path)
    start = datetime(2024, 5, 30, 23, 58, tzinfo=timezone.utc)
    module = sim.create("ublox", model=model, start=start, track=TRACK)
    seen, taken_at, wait_fix = [], [], Receiver.wait_fix

    def timed_wait_fix(*args, **options):
        fix = wait_fix(*args, **options)
        if fix:
            taken_at.append(start + timedelta(milliseconds=module.clock.now_ms()))
        return fix

    def look():
        seen.append((module.asleep, dict(module.aided)))
        module.signal = not 110_000 < module.clock.now_ms() < 280_000
        module.clock.call_later(10_000, look)

    module.clock.call_later(10_000, look)
    monkeypatch.setattr(Receiver, "wait_fix", timed_wait_fix)
    host_board.run_with_simulator(module, "ublox", 400, EXAMPLES / "tracker.py")
    words = [line.split()[0] for line in capsys.readouterr().out.splitlines()]
    assert words == ["Logged", "Logged", "No", "Logged", "Logged"] and not module.rejected
    rows = list(csv.reader(Path("track.csv").read_text().splitlines()))
    for (when, latitude, longitude), now in zip(rows, taken_at, strict=True):
        utc = datetime.fromisoformat(when + "+00:00")
        assert timedelta(0) < now - utc < timedelta(seconds=1.5)
        assert_on_track(utc - start, latitude, longitude)
    assert [asleep for asleep, _ in seen[:6]] == [True] * 6 and len(rows) == 4
    aided = seen[8][1]
    assert aided["latitude"] == pytest.approx(float(rows[0][1]), abs=1e-7)
    assert 60 <= (aided["time"] - start).total_seconds() < 65


def test_tracker_on_the_emulated_pico(pico_uf2):
    program = (EXAMPLES / "tracker.py").read_text().replace("SLEEP_S = 60", "SLEEP_S = 2")
    board = pico_with(pico_uf2, ["ublox", "text"], {"main.py": program.encode()})
    module = sim.create("ublox", model="MAX-M10S", track=TRACK)
    with Wire(board, SimulatedReceiver(module)):
        board.run_until(lambda: module.asleep, 10)
        board.run_until(lambda: not module.asleep, 10)
        board.run_until(lambda: module.asleep, 10)
    assert module.aided["longitude"] == pytest.approx(151.2154, abs=0.0003)
    assert 3 <= (module.aided["time"] - module.start).total_seconds() < 8 and not module.rejected


def test_distance(monkeypatch):
    board = Board(monkeypatch, sim.create("ublox", track=TRACK))
    board.run("distance.py", lines=12)
    assert board.simulator.rate_hz == 5
    assert metres_between(board.lines[-6], board.lines[-1]) == pytest.approx(5, abs=0.03)
    travelled_m = metres_between(board.lines[0], board.lines[-1])
    assert travelled_m > 10
    assert float(board.lines[-1].split()[2]) == pytest.approx(travelled_m, abs=0.006)


def test_balloon(monkeypatch):
    board = Board(monkeypatch, sim.create("ublox", track=sim.Track(altitude_m=31_000)))
    board.run("balloon.py", lines=3)
    board.simulator.power_cycle()
    assert board.simulator.dynamics == "airborne 1g"
    assert [line.split(" ", 2)[2] for line in board.lines] == ["31000.0 m"] * 3


@pytest.mark.parametrize(("family", "bus"), [("mtk", MediaTekBus), ("ublox", UbloxBus)])
def test_i2c_module(monkeypatch, family, bus):
    board = Board(monkeypatch, sim.create(family, track=TRACK, baudrate=115200))
    machine = sys.modules["machine"]
    machine.Pin = int
    machine.I2C = lambda *_, **__: bus(sim.SimulatedUART(board.simulator, idle_ms=0))
    board.run("i2c_module.py", lines=5)
    assert metres_between(board.lines[0], board.lines[-1]) == pytest.approx(20, abs=0.3)


def test_with_asyncio(monkeypatch, quick_asyncio):
    board = Board(monkeypatch, sim.create("ublox", track=TRACK))
    board.run("with_asyncio.py", lines=12)
    assert metres_between(board.lines[-3], board.lines[-1]) == pytest.approx(5, abs=0.03)


def test_logger_keeps_what_it_flushed_and_starts_a_new_file(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    board = Board(monkeypatch, sim.create("ublox", track=TRACK))
    on_flash = {}

    def cut_the_power():
        if board.simulator.clock.now_ms() > cut_ms:
            on_flash.update({path.name: path.read_text() for path in tmp_path.iterdir()})
            raise Stop

    board.every_sleep = cut_the_power
    for cut_ms in (25_500, 41_500):  # noqa: B007
        board.run("logger.py")
        for name, text in on_flash.items():
            (tmp_path / name).write_text(text)  # a real cut gives the file no chance to close
    first, second = (on_flash[f"track000{number}.csv"].splitlines() for number in (1, 2))
    assert (len(first), len(second)) == (1 + 20, 1 + 10)
    for second_number, row in enumerate(csv.DictReader(first)):
        assert row["utc"] == f"2024-05-30 12:00:{second_number:02}.000"
        assert_on_track(timedelta(seconds=second_number), row["latitude"], row["longitude"])


def test_logger_misses_no_fix_when_polled_late_and_flushes_in_a_tunnel(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    board = Board(monkeypatch, sim.create("mtk", track=TRACK))
    clock, on_flash = board.simulator.clock, []

    def dawdle():
        board.simulator.signal = clock.now_ms() < 5000
        if clock.now_ms() > 15_000:
            on_flash.extend((tmp_path / "track0001.csv").read_text().splitlines())
            raise Stop
        clock.sleep_ms(2700)

    board.every_sleep = dawdle
    board.run("logger.py")
    assert [row["utc"][-6:] for row in csv.DictReader(on_flash)] == [f"0{n}.000" for n in range(6)]


def test_pps_clock(monkeypatch):
    start = datetime(2024, 12, 31, 18, 29, 55)
    board = Board(monkeypatch, sim.create("ublox", start=start))
    clock, printed_at_ms = board.simulator.clock, []

    def pulse_on_the_second():
        if (to_go_ms := -clock.now_ms() % 1000) < 10:
            clock.sleep_ms(to_go_ms)
            board.pin.handler(board.pin)

    board.every_sleep = pulse_on_the_second
    board.stop_when = lambda: printed_at_ms.append(clock.now_ms()) or len(board.lines) == 9
    board.run("pps_clock.py")
    local = start + timedelta(minutes=330, milliseconds=printed_at_ms[-1])
    assert local.year == 2025
    assert board.lines[-1] == f"{local:%Y-%m-%d %H:%M:%S.%f} pps"
    assert board.rtc[0][:6] == (2024, 12, 31, 2, 18, 29)


def with_two_uarts(tmp_path, example, caster, second_uart):
    """The example, with its settings beside it, and with this on UART 1."""
    settings = dict(HOST="127.0.0.1", PORT=caster.port, MOUNTPOINT="A", USER=None, PASSWORD="pw")
    (tmp_path / "ntrip_config.py").write_text(
        "".join(f"{k} = {v!r}\n" for k, v in settings.items())
    )
    code = (EXAMPLES / example).read_text()
    (tmp_path / example).write_text(re.sub(r"UART\(1, [^)]*\)", second_uart, code))
    return tmp_path / example


def test_rtk_base(tmp_path, monkeypatch):
    module, second = sim.create("nv08c_rtk"), Uart()
    monkeypatch.setitem(sys.modules, "wiring", SimpleNamespace(second=second))
    module.clock.call_later(1000, lambda: second.arrive(FRAMES[1][-40:] + b"".join(FRAMES)))
    with scripted([b"ICY 200 OK\r\n", WAIT]) as caster:
        program = with_two_uarts(tmp_path, "rtk_base.py", caster, "__import__('wiring').second")
        host_board.run_with_simulator(module, "", 3, program)
    position = "MODE,1,BASEXYZ,4268995.2112,721584.9731,4668481.3737"
    assert {"PNVGRZA,2,115200,7", "PNVGRTK," + position} <= set(module.commands)
    assert (caster.heard, module.rejected) == (b"".join(FRAMES), [])


def test_rtk_rover_goes_from_no_corrections_to_a_fixed_solution_and_back(tmp_path, capsys):
    module = sim.create("nv08c_rtk", track=TRACK, rate_hz=1)
    scripts = [[b"HTTP/1.1 503 Busy\r\n\r\n"], [b"ICY 200 OK\r\n", LINE, b"".join(FRAMES)]]
    with scripted(*scripts, scripts[0]) as caster:
        # The simulator has one port, and takes both corrections and commands on it.
        program = with_two_uarts(tmp_path, "rtk_rover.py", caster, "receiver.uart")
        host_board.run_with_simulator(module, "", 45, program)
    lines = [line for line in capsys.readouterr().out.splitlines() if "caster" not in line]
    stages = [stage for stage, _ in groupby(line.split(" ", 2)[2] for line in lines)]
    assert stages == ["no RTK", "float", "fixed", "no RTK"]
    assert (module.rtcm_frames, module.rtcm_errors) == (FRAMES, 0)
    assert re.fullmatch(rb"\$GPGGA,[\d.]+,3351\.\d+,S,.*\*\w\w\r\n", caster.heard)


def test_what_the_rover_keeps_on_the_emulated_pico(pico_uf2):
    """The whole example runs, with corrections from a stand-in for its socket."""
    stand_in = f"""
import gc, sys
gc.collect()
before = gc.mem_alloc()
import asyncio

class Socket:
    answer = {b"ICY 200 OK" + bytes([13, 10]) + FRAMES[0] * 3!r}
    def write(self, data):
        pass
    async def drain(self):
        pass
    async def read(self, most):
        data, self.answer = self.answer, b""
        if not data:
            await asyncio.sleep(4)
            gc.collect()
            print(gc.mem_alloc() - before)
            sys.exit()
        return data

async def open_connection(host, port):
    return Socket(), Socket()

asyncio.open_connection = open_connection
"""
    code = (EXAMPLES / "rtk_rover.py").read_text().replace("UART(1, 115200)", "receiver.uart")
    files = {"ntrip_config.py": b"HOST = MOUNTPOINT = USER = PASSWORD = 'x'; PORT = 1"}
    board = pico_with(pico_uf2, ["nv08c_rtk", "aio", "ntrip"], files)
    with Wire(board, SimulatedReceiver(sim.create("nv08c_rtk", rate_hz=1))):
        board.restart()
        board.type((stand_in + code).encode() + b"\x04")
        board.run_until(lambda: re.search(rb"\n\d+\r\n|Error", board.console), 20)
    printed = board.console.decode()
    (kept_bytes,) = map(int, re.findall(r"\n(\d+)\r\n", printed))
    print("the rover keeps", kept_bytes)
    assert " fixed" in printed and kept_bytes <= 82_000


def run_page(name, output):
    (code,) = re.findall(r"```python\n(.*?)```", (DOCS / name).read_text(), re.S)
    exec(code, {"print": lambda *words: output.extend(words)})


def test_the_geo_page():
    run_page("geo.md", printed := [])
    truth = Geodesic.WGS84.Inverse(51.477811, -0.001475, 48.836389, 2.336389)
    assert printed == [round(truth["s12"]), round(truth["azi1"])]


def test_the_detect_page(monkeypatch):
    board = Board(monkeypatch, sim.create("nv08c"))
    with board.simulator.clock:
        run_page("detect.md", printed := [])
    assert printed == [115200, "nv08c"]
