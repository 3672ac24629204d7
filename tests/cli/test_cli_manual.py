"""docs/tool.md is true: its examples run, and it names every flag and column."""

import re
import shlex

import gpxpy
import pytest
from cli_support import gnss, posix_only

from gnss_tools.cli._records import COLUMNS
from gnss_tools.sim import PtyServer, create
from runtimes import ROOT

PAGE = (ROOT / "docs" / "tool.md").read_text(encoding="utf-8")


@posix_only
def test_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for example in re.findall(r"^\$ gnss (.*)", PAGE, re.MULTILINE):
        command, _, output = example.partition(" > ")
        family = re.search(r"--family (\w+)", command)
        with PtyServer(create(family[1] if family else "geos", baudrate=9600)) as server:
            words = shlex.split(command.replace("/dev/ttyUSB0", server.path))
            result = gnss(*words, *(["--seconds", 3] if words[0] == "monitor" else []))
        assert result.code == 0, (example, result)
        if output:
            (tmp_path / output).write_text(result.out)
    assert gpxpy.parse((tmp_path / "drive.gpx").read_text()).get_points_no() > 0


@pytest.mark.parametrize("name", ["decode", "monitor", "send"])
def test_every_flag_is_described(name):
    flags = set(re.findall(r"--[a-z-]+\b", gnss(name, "--help").out))
    assert flags - set(re.findall(r"--[a-z-]+", PAGE)) == set()


def test_columns_are_listed_in_order():
    table = PAGE.partition("| Columns |")[2].partition("\n\n")[0]
    first_cells = " ".join(re.findall(r"^\| (.*?) \|", table, re.MULTILINE))
    assert tuple(re.findall(r"`(\w+)`", first_cells)) == COLUMNS
