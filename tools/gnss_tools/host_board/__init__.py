"""Runs a board's program under CPython, on a virtual clock, with stand-ins for the board."""

import asyncio
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from unittest.mock import patch

from ..app_files import APP_FILES, app_directory
from ..sim import SimulatedUART, Simulator, VirtualClock
from .event_loop import VirtualLoop
from .machine import Board, Reset
from .recording import Recording

CAPTURE_BAUDRATE = 115200
_CHECK_END_MS = 100
_BOUND_TO_A_BOARD = ("_board", "aio", "board", "clock", "ntrip")


class _TimeIsUp(KeyboardInterrupt):
    """Programs run until Ctrl-C, so this is how they are stopped."""


def run_with_simulator(
    simulator: Simulator, family: str, seconds: float, program: Path | None = None
) -> dict[str, Any]:
    """Run for so long, and return the program's globals. The default is boot.py and main.py."""
    clock = simulator.clock
    assert isinstance(clock, VirtualClock)
    end_ms = clock.now_ms() + seconds * 1000

    def open_uart(baudrate: int, **settings: Any) -> SimulatedUART:
        uart = SimulatedUART(simulator, baudrate)
        uart.read()  # sent before anyone listened
        uart.init(**settings)
        return uart

    config = SimpleNamespace(BAUDRATE=simulator.baudrate, FAMILY=family)
    return _run(Board(clock, open_uart), config, lambda: clock.now_ms() >= end_ms, program)


def run_with_capture(chunks: Iterable[bytes], program: Path | None = None) -> dict[str, Any]:
    """Run to the end of a capture, and return the program's globals."""
    recording = Recording(chunks, VirtualClock())
    config = SimpleNamespace(BAUDRATE=CAPTURE_BAUDRATE)
    return _run(Board(recording.clock, recording.open), config, recording.is_over, program)


def _run(
    board: Board, config: object, is_over: Callable[[], bool], program: Path | None
) -> dict[str, Any]:
    paths = [program] if program else [app_directory() / name for name in APP_FILES]
    has_ended = False

    def check_end() -> None:
        nonlocal has_ended
        board.clock.call_later(_CHECK_END_MS, check_end)
        if is_over():
            has_ended = True
            raise _TimeIsUp

    board.clock.call_later(_CHECK_END_MS, check_end)
    names: dict[str, Any] = {}
    with board.clock, _as_on(board, None if program else config, paths[0].parent):
        try:
            while reset := _execute(paths, names):
                print(
                    f"gnss demo: the board is off for {reset.sleep_ms / 1000:g} s", file=sys.stderr
                )
                board.restart(reset)
        except _TimeIsUp:
            pass
        finally:
            board.clock.cancel(check_end)
            board.stop_timers()
    if not (has_ended or program):
        raise KeyboardInterrupt  # main.py caught the user's own
    return names


def _execute(paths: Sequence[Path], names: dict[str, Any]) -> Reset | None:
    names.clear()
    names["__name__"] = "__main__"
    try:
        for path in paths:  # they share their globals, as on a board
            exec(compile(path.read_bytes(), path, "exec"), names)
    except Reset as reset:
        return reset
    return None


@contextmanager
def _as_on(board: Board, config: object, folder: Path) -> Iterator[None]:
    """What is imported from now on gets the stand-ins."""
    loop = VirtualLoop.runner(board.clock)
    modules = board.modules() | {"uasyncio": asyncio} | ({"gnss_config": config} if config else {})
    with (
        patch.dict(sys.modules, modules),
        patch.dict(vars(sys.modules["gnss"])) as package,
        patch.dict(vars(asyncio), run=loop, sleep_ms=lambda ms: asyncio.sleep(ms / 1000)),
        patch.object(sys, "path", [str(folder), *sys.path]),
    ):
        for name in _BOUND_TO_A_BOARD:
            sys.modules.pop(f"gnss.{name}", None)
            package.pop(name, None)
        yield
