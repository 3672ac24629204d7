"""Sentences written by hand, and ways to run the `gnss` command."""

import contextlib
import functools
import io
import json
import operator
import os
import re
import select
import subprocess
import sys
import time
from collections import namedtuple

import pytest

from gnss_tools.cli import main

COMMAND = [sys.executable, "-m", "gnss_tools"]
PATIENCE_S = 30
Result = namedtuple("Result", "code out err")

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs pseudo-terminals and signals")


def nmea(*bodies):
    return "".join(
        f"${body}*{functools.reduce(operator.xor, body.encode()):02X}\r\n" for body in bodies
    )


def epoch(time="120000.00", lat="4807.0380,N", lon="01131.0000,E", alt="545.4", date="300524"):
    return nmea(
        f"GPGGA,{time},{lat},{lon},1,08,0.9,{alt},M,46.9,M,,",
        f"GPRMC,{time},A,{lat},{lon},10.0,84.4,{date},,,A",
    )


def lost_epoch(time):
    return nmea(f"GPGGA,{time},,,,,0,00,,,,,,,", f"GPRMC,{time},V,,,,,,,300524,,,N")


def gnss(*words):
    """Run the command in this process."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            code = main([str(word) for word in words])
        except SystemExit as stop:
            code = stop.code
    return Result(code, out.getvalue(), err.getvalue())


def objects(text):
    """JSON lines, with decimals kept as they were written."""
    return [json.loads(line, parse_float=str) for line in text.splitlines()]


def assert_one_line_error(result, code, *phrases):
    assert (result.code, result.out, result.err.count("\n")) == (code, "", 1), result
    assert "internal error" not in result.err
    for phrase in phrases:
        assert phrase in result.err


class Reader:
    """Collects what a running command writes to a pipe or a terminal."""

    def __init__(self, descriptor):
        self._descriptor = descriptor
        self._position = 0
        self.data = b""

    def expect(self, pattern):
        """Wait for `pattern` to come after the last thing that was expected."""
        deadline = time.monotonic() + PATIENCE_S
        while not (match := re.compile(pattern.encode()).search(self.data, self._position)):
            assert self._read(deadline), f"no {pattern!r} in {self.data[-2000:]!r}"
        self._position = match.end()
        return match

    def rest(self):
        deadline = time.monotonic() + PATIENCE_S
        while self._read(deadline):
            pass
        return self.data[self._position :]

    def _read(self, deadline):
        left_s = deadline - time.monotonic()
        if left_s <= 0 or not select.select([self._descriptor], [], [], left_s)[0]:
            return False
        try:
            data = os.read(self._descriptor, 65536)
        except OSError:  # a terminal whose other end has closed
            return False
        self.data += data
        return bool(data)


@contextlib.contextmanager
def running(*words, **streams):
    streams = {
        "stdin": subprocess.DEVNULL,
        "stdout": subprocess.PIPE,
        "stderr": subprocess.PIPE,
        **streams,
    }
    environment = {**os.environ, "TERM": "xterm", "COLUMNS": "80", "LINES": "24", "PYTHONUTF8": "1"}
    environment.pop("PYTHONUNBUFFERED", None)
    with subprocess.Popen([*COMMAND, *map(str, words)], env=environment, **streams) as process:
        try:
            yield process
        finally:
            process.kill()
