"""However a program reads and sleeps, a valid fix that it is given is fresh and whole."""

import asyncio
import random
import sys

import pytest

from extras.cases.i2c_bus import UbloxBus
from gnss import Receiver, aio, ublox
from gnss.background import Background
from gnss.i2c import I2CPort
from gnss_tools import sim
from gnss_tools.host_board.event_loop import VirtualLoop
from gnss_tools.host_board.machine import Board

TIMEOUT_MS, PERIOD_MS, NOON_MS = 3000, 1000, 43_200_000
SLEEPS_MS = [0, 3, 40, 300, 900, 2000, 2900, 4000, 11_000, 60_000]


class Rig:
    def __init__(self, seed, bus, has_frames):
        self.chance = random.Random(seed)
        self.module = sim.create("ublox", model="NEO-M8N", baudrate=38400)
        self.clock = self.module.clock
        self.has_frames = has_frames
        self.clock.sleep_ms(self.chance.choice([self.chance.uniform(0, 200), 500]))
        # A buffer that never fills, so that all that is sent comes, however late.
        self.uart = sim.SimulatedUART(self.module, rxbuf=30_000)
        self.uart.read()
        self.bus = UbloxBus(self.uart) if bus == "i2c" else None
        self.checked = 0

    def receiver(self):
        port = I2CPort(self.bus) if self.bus else self.uart
        self.rx = Receiver(port, ublox if self.has_frames else None, timeout_ms=TIMEOUT_MS)
        self.started_ms = self.clock.now_ms()
        return self.rx

    def be_busy(self):
        """Sleep, perhaps after a frame whose length is wrong; or poll through a bus's outage."""
        if self.has_frames:
            while self.module._wire.idle_from_ms > self.clock.now_ms():
                self.clock.sleep_ms(1)
            frame = bytearray(ublox.FAMILY.framing.frame(b"\x01\x22" + bytes(20)))
            frame[5] = self.chance.choice([0, 0, 1, 3])
            self.module.inject(bytes(frame))
        duration_ms = self.chance.choice(SLEEPS_MS[: -1 if self.bus else None])
        if self.bus and self.chance.random() < 0.4:
            self.bus.failures, end_ms = 10**6, self.clock.now_ms() + duration_ms
            while self.clock.now_ms() < end_ms:
                try:
                    self.rx.poll()
                except OSError:
                    pass
                self.clock.sleep_ms(7)
            self.bus.failures = 0
        else:
            self.clock.sleep_ms(duration_ms)

    def check(self, fix, promises_whole=False, most_ms=TIMEOUT_MS + PERIOD_MS):
        if not fix.valid:
            return
        sent_ms = fix.time_ms - NOON_MS
        age_ms = self.clock.now_ms() - sent_ms
        assert age_ms <= most_ms
        if fix.time_ms == self.rx.fix.time_ms:
            assert self.rx.age_ms() >= age_ms - PERIOD_MS
        if promises_whole or sent_ms > self.started_ms:
            assert None not in (fix.day, fix.speed_mm_s, fix.alt_mm, fix.pdop_x100)
        self.checked += 1


def by_poll(rig):
    receiver = rig.receiver()
    for _ in range(12):
        for _ in range(rig.chance.choice([1, 1, 300])):
            receiver.poll()
            rig.check(receiver.fix)
            rig.clock.sleep_ms(4)
        rig.be_busy()


def by_wait_fix(rig):
    receiver = rig.receiver()
    for _ in range(8):
        called_ms = rig.clock.now_ms()
        fix = receiver.wait_fix(20_000)
        rig.check(fix, promises_whole=True, most_ms=rig.clock.now_ms() - called_ms + 20)
        rig.be_busy()


def by_aio(rig):
    async def main():
        reader = aio.Reader(rig.receiver())
        reading = asyncio.create_task(reader.run())
        rig.check(await reader.valid_fix(), promises_whole=True)
        turns = 0
        async for fix in reader:
            # What a wrong length holds back is old when it comes.
            rig.check(fix, most_ms=TIMEOUT_MS + PERIOD_MS if rig.has_frames else 2 * PERIOD_MS)
            rig.be_busy()
            if turns % 3 == 2:
                rig.check(await reader.valid_fix(), promises_whole=True)
            if (turns := turns + 1) == 10:
                break
        reading.cancel()

    VirtualLoop.runner(rig.clock)(main())


def by_background(rig):
    background = Background(rig.receiver())
    for _ in range(8):
        rig.be_busy()
        try:
            fix = background.fix()
        except OSError:  # the timer met the outage
            fix = background.fix()
        rig.check(fix)
        before = fix.as_dict()
        rig.clock.sleep_ms(1100)
        assert fix.as_dict() == before
    background.stop()


@pytest.mark.parametrize("has_frames", [False, True], ids=["text", "frames"])
@pytest.mark.parametrize("bus", ["uart", "i2c"])
@pytest.mark.parametrize("read", [by_poll, by_wait_fix, by_aio, by_background])
def test_no_valid_fix_is_old_or_a_fragment(read, bus, has_frames, monkeypatch):
    checked = 0
    for seed in range(6):
        rig = Rig(seed, bus, has_frames)
        monkeypatch.setitem(sys.modules, "machine", Board(rig.clock, None).machine())
        with rig.clock:
            read(rig)
        checked += rig.checked
    assert checked > 30


def test_the_first_wait_fix_is_whole_wherever_in_a_burst_it_starts():
    for start_ms in range(0, 700, 3):
        module = sim.create("ublox")
        with module.clock:
            module.clock.sleep_ms(start_ms)
            uart = sim.SimulatedUART(module)
            uart.read()
            fix = Receiver(uart).wait_fix(3000)
        assert fix.day and fix.alt_mm, start_ms
