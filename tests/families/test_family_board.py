"""What only MicroPython shows: allocation, RAM, imports and short floats."""

import json
from pathlib import Path

import pytest
from message_cases import MESSAGES, sentence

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


@pytest.mark.parametrize("family", FAMILIES)
def test_a_family_keeps_at_most_8_kb_and_runs_in_a_48_kb_heap(family, arm):
    files = {"case.json": ram_case(family)}
    found = arm.json(RAM_SCRIPT, files=files, mpy=True, heap_bytes=48 * 1024)
    assert 0 < found["imported"] <= 8192 and found["after_command"] <= 8192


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
