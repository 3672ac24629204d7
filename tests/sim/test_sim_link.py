"""The wire, the stand-in UART, the virtual clock and the faults."""

import time

import pytest
from sim_bench import Bench, bodies, framed, named

from gnss import _port
from gnss_tools.sim import RealClock, SimulatedUART, create

VERSION = "ALVER,NVS,CSM23,0206"


def silent_bench(**options):
    bench = Bench("nv08c", **options)
    bench.then("PORZB")
    return bench


def test_bytes_arrive_at_the_baud_rate():
    bench = silent_bench(baudrate=9600)
    bench.sim.inject(bytes(2000))
    assert [len(bench.raw(500)) for _ in range(5)] == [480, 480, 480, 480, 80]


def test_reading_is_as_on_micropython():
    bench, buffer = silent_bench(), bytearray(4)
    assert (bench.uart.any(), bench.uart.readinto(buffer), bench.uart.read()) == (0, None, None)
    bench.sim.inject(b"abcdefg")
    bench.sim.clock.sleep_ms(1)
    assert (bench.uart.any(), bench.uart.readinto(buffer, 2), buffer) == (7, 2, b"ab\0\0")
    assert (bench.uart.readinto(buffer, 99), buffer, bench.uart.any()) == (4, b"cdef", 1)


def test_a_full_buffer_loses_the_newest_bytes():
    sim, whole = create("geos"), create("geos").stream(1)
    uart = SimulatedUART(sim, rxbuf=256)
    sim.clock.sleep_ms(900)
    assert (uart.read(), uart.overrun) == (whole[:256], len(whole) - 256)


def test_short_writes_add_up_to_a_command():
    bench, data = silent_bench(), framed("POVER")
    bench.uart.max_write = 4
    assert [bench.uart.write(data, start, 99) for start in (0, 4, 8)] == [4, 4, 3]
    assert bench.listen() == [VERSION]


def test_a_full_transmit_buffer_takes_nothing():
    uart = SimulatedUART(create("mtk"), txbuf=8, idle_ms=0)
    assert (uart.write(bytes(20)), uart.write(b"x"), uart.txdone()) == (8, None, False)
    uart.flush()
    assert (uart.txdone(), uart.write(b"xyz", 2), uart.written) == (True, 2, bytes(8) + b"xy")


@pytest.mark.parametrize("wrong", [{"baudrate": 9600}, {"baudrate": 230400}, {"stop": 2}])
def test_ends_that_differ_exchange_garbage(wrong):
    bench = Bench("nv08c")
    bench.uart.init(**wrong)
    bench.uart.write(framed("POVER"))
    garbage = bench.raw(2000)
    assert len(garbage) > 50 and not bodies(garbage) and not bench.sim.commands
    bench.uart.init(baudrate=115200, stop=1)
    assert VERSION in bench.send("POVER")


@pytest.mark.parametrize(("flush", "baudrate"), [(False, 115200), (True, 9600)])
def test_a_command_must_leave_the_wire_before_the_speed_changes(flush, baudrate):
    bench = Bench("geos")
    bench.uart.write(framed("GPSGG,BDR009"))
    if flush:
        bench.uart.flush()
    bench.uart.init(baudrate=9600)
    bench.listen()
    assert bench.sim.baudrate == baudrate


def test_a_slow_port_loses_sentences_and_stays_current():
    bench = Bench("geos", baudrate=9600, rate_hz=10)
    heard = bench.listen(30_000)
    assert len(named(heard, "RMC")) < 150
    assert named(heard, "GGA")[-1][1] in ("120031.80", "120031.90")


@pytest.mark.parametrize(
    "line", [b"$POVER*5F\r\n", b"$POVER*5e\r\n", b"$POVER\r\n", b"$POVER*5E\n", b"POVER*5E\r\n"]
)
def test_a_badly_framed_command_is_not_heard(line):
    bench = silent_bench()
    bench.uart.write(line + b"\xff" * 600 + b"$POV$POVER*5E\r\n")
    assert bench.listen() == [VERSION]


def test_dropped_replies_are_still_obeyed():
    bench = silent_bench()
    bench.sim.drop_replies(2)
    assert bench.send("PONME,3,5", "PONAV,3,05,10,12,30", "POVER", "POVER") == [VERSION]
    assert bench.sim.rate_hz == 10


def test_ignored_commands_are_not():
    bench = silent_bench()
    bench.sim.ignore_commands(1, containing="PONAV")
    assert bench.send("POVER", "PONAV,3,05,10,12,30") == [VERSION]
    assert bench.sim.rate_hz == 1
    assert bench.send("PONAV,3,05,10,12,30") == ["PONAV,3,05,10,12,30"]


def test_fixes_overtake_a_delayed_reply():
    bench = Bench("nv08c")
    bench.sim.reply_delay_ms = 2500
    meanwhile = bench.send("POVER", listen_ms=2490)
    assert VERSION not in meanwhile and len(named(meanwhile, "GGA")) == 3
    assert bench.listen(30) == [VERSION]


def test_a_pulled_cable_carries_nothing():
    bench = Bench("nv08c")
    bench.sim.connected = False
    bench.uart.write(framed("POVER"))
    assert (bench.raw(3000), bench.sim.commands) == (b"", [])
    bench.sim.connected = True
    assert named(bench.listen(), "GGA")[0][1] == "120005.00"


def test_the_driver_follows_the_virtual_clock_only_inside_with():
    sim = create("geos")
    with sim.clock:
        _port.sleep_ms(60_000)
        assert _port.ticks_ms() == sim.clock.now_ms() == 60_000
    _port.sleep_ms(1)
    assert sim.clock.now_ms() == 60_000


def test_a_real_clock_needs_no_help():
    uart = SimulatedUART(create("geos", clock=RealClock()), rxbuf=1 << 20)
    time.sleep(0.15)
    assert named(bodies(uart.read()), "GGA")[0][1] == "120000.00"
