import contextlib
import importlib
from types import SimpleNamespace

import pytest

from gnss import Receiver
from gnss_tools.sim import SimulatedUART, create


@pytest.fixture
def connect():
    """Wire a Receiver to a simulator, in virtual time, and let the first fixes come."""
    with contextlib.ExitStack() as stack:

        def wire(family, *, sim_options=(), uart_options=(), **receiver_options):
            sim = create(family, **dict(sim_options))
            stack.enter_context(sim.clock)
            uart = SimulatedUART(sim, **dict(uart_options))
            fixes, messages = [], []
            receiver = Receiver(
                uart,
                importlib.import_module("gnss." + family),
                lambda fix: fixes.append(fix.copy()),
                **{"on_message": messages.append, **receiver_options},
            )

            def run(duration_ms):
                end_ms = sim.clock.now_ms() + duration_ms
                while sim.clock.now_ms() < end_ms:
                    receiver.poll()
                    if not uart.any():
                        sim.clock.sleep_ms(4)

            run(1500)
            messages.clear()
            return SimpleNamespace(
                sim=sim, uart=uart, rx=receiver, run=run, fixes=fixes, messages=messages
            )

        yield wire
