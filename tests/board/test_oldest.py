"""The driver on the oldest MicroPython that it supports."""

import os
import re
import subprocess

import pytest

from extras.support import CASE_FILES
from gnss_tools import sim
from gnss_tools.board import parts, survey

TRACK = sim.Track(latitude=-33.8568, longitude=151.2153, speed_mps=0)


def cases(module, call="cases.{}()"):
    """A script for each of the extras' cases."""
    names = re.findall(r"def (case_\w+)", CASE_FILES[module + ".py"].read_text())
    assert names
    return [f"import {module} as cases\n{call.format(name)}" for name in names]


def test_it_is_the_version_that_flash_asks_for(oldest):
    version = oldest.run("import sys; print(sys.implementation.version[:3])")
    assert version.strip() == str(survey.OLDEST_FIRMWARE)


def test_every_part_imports_and_fixes_come(oldest):
    script = f"""
        import gnss
        for name in {parts.families() + parts.extras()}:
            __import__("gnss." + name)
        parser = gnss.Parser(gnss.geos, lambda fix: print(fix.valid, fix.lat_text, fix.lon_text))
        parser.feed({sim.create("geos", track=TRACK).stream(3)!r})
        parser.flush()
    """
    # This build has no asyncio; a board of its age has it under this name.
    files = {"uasyncio.py": ""}
    assert oldest.run(script, files=files) == "True -33.856800000 151.215300000\n" * 3


def test_corrections_and_a_command_on_one_uart(oldest):
    for script in cases("rtcm_cases"):
        oldest.run(script, files=CASE_FILES)


def test_aio_with_the_asyncio_of_that_version(oldest, tmp_path):
    source = os.environ.get("MICROPYTHON_GIT")
    if not source:
        pytest.skip("no uasyncio for it (set MICROPYTHON_GIT to a clone of MicroPython)")
    tree = "v{}.{}.{}:extmod/uasyncio".format(*survey.OLDEST_FIRMWARE)
    archive = subprocess.check_output(["git", "-C", source, "archive", tree])
    subprocess.run(["tar", "x"], cwd=tmp_path, input=archive, check=True)
    cases_text = CASE_FILES["aio_cases.py"].read_text()
    files = CASE_FILES | {
        "uasyncio": tmp_path,
        "aio_cases.py": cases_text.replace("import asyncio", "import uasyncio as asyncio"),
    }
    for script in cases("aio_cases", "cases.asyncio.run(cases.{}())"):
        oldest.run(script, files=files, timeout_s=20)
