"""gnss.background, on a stand-in timer and on the emulated Pico's own."""

import json
import re
import sys
from types import SimpleNamespace

import pytest

from extras.support import DOCS, pico_with
from gnss import Receiver, mtk
from gnss.background import Background
from gnss_tools import host_board, sim
from gnss_tools.host_board.machine import Board
from gnss_tools.pico.wire import SimulatedReceiver, Wire


@pytest.fixture
def board(monkeypatch):
    module = sim.create("mtk", baudrate=38400, rate_hz=5)
    machine = Board(module.clock, None).machine()
    monkeypatch.setitem(sys.modules, "machine", machine)
    times_ms = []
    with module.clock:
        uart = sim.SimulatedUART(module, rxbuf=64)
        rx = Receiver(uart, mtk, lambda fix: times_ms.append(fix.time_ms - 43_200_000))
        yield SimpleNamespace(
            module=module, uart=uart, rx=rx, times_ms=times_ms, sleep_ms=module.clock.sleep_ms
        )


def test_a_sleeping_program_loses_no_epoch_and_its_fix_stands_still(board):
    background = Background(board.rx)
    board.sleep_ms(1190)
    fix = background.fix()
    board.sleep_ms(5000)
    assert (fix.valid, fix.time_ms) == (True, 43_201_000)
    assert background.fix().time_ms == 43_206_000
    assert (board.times_ms, board.uart.overrun) == (list(range(0, 6001, 200)), 0)


def test_commands_work_and_stop_ends_it(board):
    background = Background(board.rx)
    board.sleep_ms(300)
    assert board.rx.command("version").firmware
    board.rx.command("baud", 19200)
    assert board.rx.wait_fix(2000)
    background.stop()
    count = len(board.times_ms)
    board.sleep_ms(2000)
    assert len(board.times_ms) == count


@pytest.mark.parametrize("error", [ZeroDivisionError, KeyboardInterrupt])
@pytest.mark.parametrize("call", ["fix", "stop"])
def test_an_exception_in_the_timer_reaches_the_program_once(board, error, call):
    def fail(_fix):
        board.rx.on_fix = None
        raise error

    board.rx.on_fix = fail
    background = Background(board.rx)
    board.sleep_ms(1190)
    with pytest.raises(error):
        getattr(background, call)()
    assert background.fix().time_ms == 43_201_000


def test_a_port_with_no_virtual_timer(board, monkeypatch):
    real = sys.modules["machine"].Timer

    class Esp32Timer(real):
        def __init__(self, number):
            if number < 0:
                raise ValueError("invalid Timer number")
            super().__init__(number)

    monkeypatch.setattr(sys.modules["machine"], "Timer", Esp32Timer)
    Background(board.rx)
    board.sleep_ms(1000)
    assert len(board.times_ms) >= 4


def test_on_the_emulated_pico_with_the_default_buffer(pico_uf2):
    script = """
import gc, json, time
from machine import UART
from gnss import mtk, Receiver
from gnss.background import Background

receiver = Receiver(UART(0, 38400), mtk)
background = Background(receiver)
time.sleep_ms(700)
first, epochs = background.fix().time_ms, receiver.stats.epochs
fix = background.fix()
before = gc.mem_alloc()
time.sleep(3)
allocated = gc.mem_alloc() - before
kept = fix.time_ms == first
passed_ms, epochs = background.fix().time_ms - first, receiver.stats.epochs - epochs
drops = receiver.stats.bad_checksum + receiver.stats.time_jumps
firmware = receiver.command("version").firmware
receiver.on_fix = lambda fix: 1 // 0
time.sleep_ms(500)
try:
    background.stop()
except ZeroDivisionError:
    print(json.dumps([allocated, kept, passed_ms, epochs, drops, firmware[:3]]))
"""
    board = pico_with(pico_uf2, ["background", "mtk"])
    with Wire(board, SimulatedReceiver(sim.create("mtk", baudrate=38400, rate_hz=5))):
        assert json.loads(board.run(script)) == [0, True, 3000, 15, 0, "AXN"]


def test_the_pages_program(tmp_path, capsys):
    (code,) = re.findall(r"```python\n(.*?)```", (DOCS / "background.md").read_text(), re.S)
    (tmp_path / "page.py").write_text(code)
    host_board.run_with_simulator(sim.create("ublox"), "", 10, tmp_path / "page.py")
    assert [line[:10] for line in capsys.readouterr().out.splitlines()] == ["True 55.83"] * 3
