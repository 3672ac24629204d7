"""Awaited commands against the simulated receivers."""

import asyncio
import importlib

import pytest

from gnss import Receiver, aio
from gnss_tools import sim


def connect(family):
    simulator = sim.create(family)
    uart = sim.SimulatedUART(simulator, max_write=5)
    module = importlib.import_module("gnss." + family)
    return simulator, uart, Receiver(uart, module, baudrate=uart.baudrate)


@pytest.fixture(autouse=True)
def no_real_waiting(monkeypatch):
    """An idle simulated UART moves the virtual clock on, so a task need only give way."""
    monkeypatch.setattr(aio, "_sleep_ms", lambda _ms: asyncio.sleep(0))


@pytest.mark.parametrize("family", ["geos", "nv08c", "nv08c_rtk", "mtk"])
def test_awaited_and_blocking_commands_send_the_same_bytes(family):
    commands = [("baud", 57600), ("rate", 5), ("version",)]
    simulator, blocking_uart, receiver = connect(family)
    with simulator.clock:
        expected = [receiver.command(*command) for command in commands]

    async def all_at_once(reader):
        reading = asyncio.create_task(reader.run())
        replies = await asyncio.gather(*(reader.command(*command) for command in commands))
        reading.cancel()
        return replies

    simulator, uart, receiver = connect(family)
    with simulator.clock:
        replies = asyncio.run(all_at_once(aio.Reader(receiver)))
    assert (simulator.baudrate, simulator.rate_hz) == (57600, 5)
    assert uart.written == blocking_uart.written
    assert replies[-1].firmware == expected[-1].firmware


@pytest.mark.parametrize("stop_reading", [False, True])
@pytest.mark.parametrize("turns", [1, 2, 5, 20, 60, 120])
def test_a_cancelled_change_of_speed_leaves_both_ends_together(turns, stop_reading):
    async def cancel_baud(reader):
        reading = asyncio.create_task(reader.run())
        baud = asyncio.create_task(reader.command("baud", 38400))
        for _ in range(turns):
            await asyncio.sleep(0)
        baud.cancel()
        if stop_reading:
            reading.cancel()
        await asyncio.gather(baud, return_exceptions=True)
        return await reader.command("version")

    simulator, uart, receiver = connect("geos")
    with simulator.clock:
        assert asyncio.run(cancel_baud(aio.Reader(receiver))).name == "RQUERY"
    assert uart.baudrate == simulator.baudrate
    assert not simulator.rejected
