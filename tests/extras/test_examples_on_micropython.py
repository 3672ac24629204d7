"""The examples that people start from run unchanged on MicroPython, with a stand-in `machine`."""

import re

import pytest
from pyubx2 import GET, UBXMessage

from extras.cases.rig import rtcm_frame, sentence
from extras.casters import LINE, WAIT, scripted
from extras.support import CASE_FILES, EXAMPLES
from gnss_tools import sim

TRACK = sim.Track(latitude=-33.8568, longitude=151.2153, speed_mps=5, turn_deg_s=0)
FRAMES = b"".join(rtcm_frame(b"\x43\x20\x07" + bytes(size)) for size in (20, 700, 150) * 3)
# UART 0 has a burst every 100 ms, and answers. The program ends once UART 1 has had the frames.
MACHINE = """
import sys, time
from rig import Uart

PWRON_RESET, Pin, deepsleep = 1, int, lambda _: None

def reset_cause():
    return PWRON_RESET

class UART(Uart):
    def __init__(self, number, baudrate, **_):
        super().__init__()
        self.number, self.sent_ms = number, time.ticks_ms()

    def init(self, **_):
        pass

    def any(self):
        if time.ticks_diff(time.ticks_ms(), self.sent_ms) > 100:
            self.sent_ms = time.ticks_ms()
            self.arrive(BURSTS.pop(0))
        return super().any()

    def write(self, data, *part):
        count = super().write(data, *part)
        for request, answer in ANSWERS.items():
            if not self.number and request in data:
                self.arrive(answer)
        if self.number and self.write_count == FRAME_BYTES:
            print(self.written().hex())
            sys.exit()
        return count
"""


def run(arm, name, family, answers, start="", files=()):
    module = sim.create(family, track=TRACK, rate_hz=1)
    bursts = [module.stream(1) for _ in range(150)]
    machine = f"BURSTS, ANSWERS, FRAME_BYTES = {bursts}, {answers}, {len(FRAMES)}" + MACHINE
    script = "import sys, stand_in\nsys.modules['machine'] = stand_in\n" + start
    files = CASE_FILES | {"stand_in.py": machine} | dict(files)
    return arm.run(script + (EXAMPLES / name).read_text(), files=files)


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("position.py", r"2024-05-30 14:00:0\d\n33°51\.4080'S 151°12\.9\d{3}'E\n18\.0 km/h E\n"),
        ("tracker.py", r"Logged 12:00:\d\d\n"),
    ],
    ids=["position", "tracker"],
)
def test_the_first_examples(arm, name, lines):
    answers = {
        b"\xb5\x62\x0a\x04": UBXMessage("MON", "MON-VER", GET, payload=bytes(40)).serialize(),
        b"\xb5\x62\x06\x09": UBXMessage("ACK", "ACK-ACK", GET, clsID=6, msgID=9).serialize(),
    }
    stop = "def print(*words, show=print):\n show(*words)\n 'km/h' in words and sys.exit()\n"
    assert re.fullmatch(lines, run(arm, name, "ublox", answers, stop))


def test_rtk_rover(arm):
    answers = {b"$PNVGRTK": sentence("PNVGRTK,MODE,2")}
    with scripted([b"ICY 200 OK\r\n", LINE, FRAMES, WAIT]) as caster:
        config = f"HOST, PORT = '127.0.0.1', {caster.port}\nMOUNTPOINT = USER = PASSWORD = 'x'"
        printed = run(arm, "rtk_rover.py", "nv08c_rtk", answers, files={"ntrip_config.py": config})
    assert bytes.fromhex(printed.split()[-1]) == FRAMES
