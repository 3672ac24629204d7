"""The forwarder keeps up with a slow loop, and drops old corrections where the line cannot."""

import itertools

import pytest

from extras.cases.rig import rtcm_frame
from gnss import Receiver
from gnss.rtcm import Forwarder
from gnss_tools import sim

FRAME_BYTES, FRAMES_A_SECOND = 330, 5


def forward_for_a_minute(baudrate, *turns_ms):
    """As rtk.md does. Returns the forwarder, and how many seconds old each frame arrived."""
    module = sim.create("nv08c_rtk", baudrate=baudrate, rate_hz=1)
    source, ages_s, second = bytearray(), [], 0
    turns_ms = itertools.cycle(turns_ms)
    with module.clock as clock:
        receiver = Receiver(sim.SimulatedUART(module, idle_ms=0))
        corrections = Forwarder(receiver)
        while clock.now_ms() < 60_000:
            if clock.now_ms() >= second * 1000:
                frame = rtcm_frame(b"\x43\x20\x07" + bytes([second]) * (FRAME_BYTES - 9))
                source += frame * FRAMES_A_SECOND
                second += 1
            count = min(len(source), corrections.room())
            corrections.feed(source, count)
            del source[:count]
            corrections.poll()
            receiver.poll()
            clock.sleep_ms(next(turns_ms))
            ages_s += [clock.now_ms() / 1000 - new[6] for new in module.rtcm_frames[len(ages_s) :]]
    assert not module.rtcm_errors
    return corrections, ages_s


@pytest.mark.parametrize("baudrate", [38400, 115200])
@pytest.mark.parametrize("turns_ms", [(5,), (100,), (150,), (15, 285), (0, 0, 0, 150)])
def test_it_keeps_up_with_1650_bytes_a_second(baudrate, turns_ms):
    corrections, ages_s = forward_for_a_minute(baudrate, *turns_ms)
    assert corrections.dropped_bytes == 0
    assert len(ages_s) >= 59 * FRAMES_A_SECOND and max(ages_s) < 1.5


@pytest.mark.parametrize(("baudrate", "loop_ms"), [(9600, 20), (9600, 150), (115200, 900)])
def test_where_it_cannot_the_old_are_dropped_and_counted(baudrate, loop_ms):
    corrections, ages_s = forward_for_a_minute(baudrate, loop_ms)
    assert len(ages_s) > 100 and max(ages_s) < 6
    unaccounted = (60 * FRAMES_A_SECOND - len(ages_s)) * FRAME_BYTES - corrections.dropped_bytes
    assert 0 <= unaccounted < 6 * FRAMES_A_SECOND * FRAME_BYTES


def test_one_stall_in_a_fast_loop_does_not_make_for_a_long_poll():
    module = sim.create("nv08c_rtk")
    with module.clock as clock:
        uart = sim.SimulatedUART(module, idle_ms=0)
        corrections = Forwarder(Receiver(uart))
        corrections.feed(rtcm_frame(bytes(FRAME_BYTES)) * 5)
        for turn_ms in [1000] + [2] * 20 + [500]:
            clock.sleep_ms(turn_ms)
            before = len(uart.written)
            corrections.poll()
            assert len(uart.written) - before < 300  # a Pico checks and writes 30 bytes a ms
    assert len(uart.written) > FRAME_BYTES
