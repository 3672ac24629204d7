"""What only MicroPython shows: allocation, RAM, imports and short floats."""

import json
from pathlib import Path

import pytest
from message_cases import MESSAGES, sentence

from gnss_tools import pico
from gnss_tools.board import build, parts
from gnss_tools.commands import FAMILIES

RAM_SCRIPT = Path(__file__).with_name("board_ram.py")
_XYZ = "PNVGRTK,BASEXYZ,4268995.2112,721584.9731,4668481.3737"
COMMANDS = {
    "geos": (["version"], {}, [next(iter(MESSAGES["geos"]))]),
    "nv08c": (["rate", 5], {}, ["PONAV,3,05,01,12,30", "PONAV,3,05,05,12,30"]),
    "nv08c_rtk": (["rtk", "base_x_m"], {}, [_XYZ]),
    "sony": (None, {}, []),
    "mtk": (["rate", 1], {}, ["PMTK001,220,3"]),
}


def ram_case(family):
    call, fields, answers = COMMANDS[family]
    unasked = sentence(next(iter(MESSAGES[family]))).decode()
    return json.dumps(
        [family, call, fields, [sentence(body).decode() for body in answers], unasked]
    )


@pytest.fixture(scope="module")
def core_bytes(arm):
    script = """
        import gc
        gc.collect()
        before = gc.mem_alloc()
        import gnss
        parser = gnss.Parser()
        gc.collect()
        print(gc.mem_alloc() - before)
    """
    return int(arm.run(script, mpy=True))


@pytest.mark.parametrize("family", FAMILIES)
def test_a_family_keeps_at_most_8_kb_and_runs_in_a_48_kb_heap(family, arm, core_bytes):
    files = {"case.json": ram_case(family)}
    # The core has its own test. Here it counts as its 20 KB, whatever it takes.
    heap_bytes = 48 * 1024 + core_bytes - 20 * 1024
    imported, after_command, *_ = arm.json(RAM_SCRIPT, files=files, mpy=True, heap_bytes=heap_bytes)
    assert 0 < imported <= after_command <= 8192


@pytest.mark.parametrize("family", FAMILIES)
def test_importing_a_family_loads_no_other_and_no_machinery(family, micropython):
    script = f"""
        import json, sys
        import gnss
        gnss.Parser()
        core = set(sys.modules)
        from gnss import {family}
        gnss.Parser({family})
        print(json.dumps(sorted(set(sys.modules) - core)))
    """
    assert micropython.json(script) == ["gnss._family", "gnss." + family]


@pytest.mark.parametrize("family", FAMILIES)
def test_messages_that_nobody_listens_to_allocate_nothing(family, micropython):
    script = f"""
        import micropython
        from gnss import Parser, {family}
        parser = Parser({family})
        data = open("in.nmea", "rb").read()
        micropython.heap_lock()
        parser.feed(data)
        micropython.heap_unlock()
        print(parser.stats.sentences)
    """
    files = {"in.nmea": b"".join(map(sentence, MESSAGES[family]))}
    assert int(micropython.run(script, files=files)) == len(MESSAGES[family])


def test_offset_and_error_reach_the_fix_with_the_heap_locked(micropython):
    script = """
        import json, micropython
        from gnss import Parser, nv08c
        parser = Parser(nv08c)
        data = open("in.nmea", "rb").read()
        micropython.heap_lock()
        parser.feed(data)
        parser.flush()
        micropython.heap_unlock()
        print(json.dumps([parser.fix.day, parser.fix.time_ms, parser.fix.error_mm]))
    """
    bodies = [
        "PORZX,000,0,,,0600,A",
        "GPRMC,054100.00,A,5552.9539,N,03727.3206,E,40.13,087.9,250211,,,A",
        "PORZD,A,003.3",
    ]
    found = micropython.json(script, files={"in.nmea": b"".join(map(sentence, bodies))})
    assert found == [24, (23 * 60 + 41) * 60000, 3300]


def test_positions_keep_their_digits_where_floats_are_short(pico_uf2):
    root = parts.library_directory()
    names = [path.relative_to(root).as_posix() for path in root.rglob("*.py")]
    names = [name for name in names if not parts.is_viper(name)]
    library = build.build_library(names, build.Target(4870))  # .mpy 6.3 for armv6m
    board = pico.start(pico_uf2, {"lib/" + name: data for name, data in library.items()})
    script = """
from gnss import Receiver, nv08c_rtk

class Echo:
    waiting = b""
    def any(self):
        return len(self.waiting)
    def readinto(self, buffer, count):
        buffer[:count], self.waiting = self.waiting, b""
        return count
    def write(self, line):
        self.waiting = line
        print(line.decode().strip())
        return len(line)

receiver = Receiver(Echo(), nv08c_rtk)
rest = {"base_y_m": "721584.9731", "base_z_m": "4668481.3737", "filter_m_s": 0.05}
print(receiver.command("rtk", base_x_m="4268995.2112", **rest).base_x_m)
try:
    receiver.command("rtk", base_x_m=4268995.2112, **rest)
except ValueError as error:
    print(error)
"""
    sent, shown, refused = board.run(script).strip().splitlines()
    assert sent == sentence(_XYZ + ",SFTRS,0.05").decode().strip()
    assert shown == "4268995.2112" and refused.startswith("give base_x_m as text")
