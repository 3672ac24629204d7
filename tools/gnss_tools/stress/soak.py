"""A simulated day at 10 Hz: `python -m gnss_tools.stress.soak [--hours H] [-- INTERPRETER...]`.

Midnight and a wrap of `ticks_ms` come half way, and the counters wrap early on. Name a unix
MicroPython as the interpreter to run with the heap locked; the default is this Python.
"""

import argparse
import contextlib
import datetime
import os
import subprocess
import sys
from pathlib import Path

import gnss

from .epochs import ORDERS, epoch

_ORDER = ORDERS["timed first"]
_MIDNIGHT = datetime.datetime(2025, 1, 1)
_PERIOD = datetime.timedelta(milliseconds=100)


def soak(epochs: int, interpreter: list[str]) -> int:
    """Pipe so many epochs to soak_board.py, which judges them. Returns its exit status."""
    library = str(Path(gnss.__file__).parent.parent)
    script = Path(__file__).with_name("soak_board.py")
    command = [*interpreter, str(script), str(epochs), str(len(epoch(_ORDER, 0).data))]
    environment = {**os.environ, "PYTHONPATH": library, "MICROPYPATH": ".frozen:" + library}
    with contextlib.suppress(BrokenPipeError):  # it stopped early, and has said why
        with subprocess.Popen(command, stdin=subprocess.PIPE, env=environment) as board:
            assert board.stdin
            for index in range(epochs):
                when = _MIDNIGHT + (index - epochs // 2) * _PERIOD
                board.stdin.write(epoch(_ORDER, index, when).data)
    return board.wait()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=float, default=24, help="from 0.01 to 48 (default 24)")
    parser.add_argument("interpreter", nargs="*", default=[sys.executable])
    args = parser.parse_args()
    if not 0.01 <= args.hours <= 48:
        parser.error("--hours must be from 0.01 to 48")
    try:
        return soak(round(args.hours * 36_000), args.interpreter)
    except FileNotFoundError:
        parser.error(f"no such program: {args.interpreter[0]}")


if __name__ == "__main__":
    sys.exit(main())
