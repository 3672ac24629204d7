"""gnss.clock against a simulated NV08C, whose sentences take their time on the wire."""

from datetime import datetime, timedelta
from types import SimpleNamespace

import pytest

from gnss import Receiver, nv08c
from gnss.clock import Clock
from gnss_tools import sim

START = datetime(2024, 2, 28, 23, 59, 50)


@pytest.mark.parametrize(("baudrate", "rate_hz"), [(9600, 1), (115200, 1), (115200, 10)])
def test_pps_and_poutc_through_midnight(baudrate, rate_hz):
    simulator = sim.create("nv08c", start=START, baudrate=baudrate, rate_hz=rate_hz)
    pin = SimpleNamespace(IRQ_RISING=8, irq=lambda **irq: vars(pin).update(irq))
    with simulator.clock as time:
        receiver = Receiver(sim.SimulatedUART(simulator, idle_ms=0), nv08c)
        clock = Clock(receiver, pps=pin)
        receiver.command("enable", "POUTC")
        time.sleep_ms(-time.now_ms() % 10)
        while time.now_ms() < 15_000:
            time.sleep_ms(10)
            if time.now_ms() % 1000 == 0:
                pin.handler(pin)
            receiver.poll()
            if time.now_ms() > 6000:
                assert datetime(*clock.now()) == START + timedelta(milliseconds=time.now_ms())
    assert (clock.leap_seconds, clock.leap_warning) == (18, 0)
    assert abs(clock.sawtooth_ns) < 100
