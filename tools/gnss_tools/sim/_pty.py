"""Serves a simulated receiver on a pseudo-terminal, in real time."""

import os
import select
import struct
import sys
import threading
import time
from contextlib import ExitStack, suppress
from pathlib import Path

from ._clock import VirtualClock
from ._simulator import Simulator
from ._wire import Line

if sys.platform != "win32":
    import fcntl
    import termios
    import tty

_TICK_S = 0.005
_CONTROL_FLAGS, _INPUT_SPEED, _OUTPUT_SPEED = 2, 4, 5  # places in a termios list
_LINUX_TCGETS2 = 0x802C542A
_LINUX_TERMIOS2 = struct.Struct("40xI")  # all but the output speed skipped


class PtyServer:
    """Inside `with`, `path` is a serial port. Hold `lock` to touch the simulator meanwhile."""

    def __init__(self, simulator: Simulator, link: str | Path | None = None) -> None:
        self.lock = threading.RLock()
        self.path = ""
        self._simulator = simulator
        self._link = None if link is None else Path(link)
        self._stop = threading.Event()

    def __enter__(self) -> "PtyServer":
        if sys.platform == "win32":
            raise OSError("Windows has no pseudo-terminals")
        with ExitStack() as cleanup:
            # The far end is held open too, so that its settings last from one user to the next.
            self._near, self._far = os.openpty()
            cleanup.callback(os.close, self._near)
            cleanup.callback(os.close, self._far)
            os.set_blocking(self._near, False)
            _set_raw(self._far, self._simulator._line())
            self.path = os.ttyname(self._far)
            if self._link:
                _make_link(self._link, self.path)
                cleanup.callback(self._link.unlink, missing_ok=True)
                self.path = str(self._link)
            self._stop.clear()
            self._thread = threading.Thread(target=self._serve, daemon=True)
            self._thread.start()
            self._cleanup = cleanup.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        self._stop.set()
        self._thread.join()
        self._cleanup.close()

    def _serve(self) -> None:
        simulator = self._simulator
        then = time.monotonic()
        earlier = _line_of(self._far)
        while not self._stop.is_set():
            select.select([self._near], [], [], _TICK_S)
            before = _line_of(self._far)
            sent = b""
            with suppress(BlockingIOError):
                sent = os.read(self._near, 4096)
            line = _line_of(self._far)
            with self.lock:
                now = time.monotonic()
                if isinstance(simulator.clock, VirtualClock):
                    simulator.clock.sleep_ms((now - then) * 1000)
                output = simulator._output(line)
                # A pseudo-terminal does not tell whether a write or a change of speed came first.
                simulator._input(sent, _mixtures(earlier, before, line))
            then, earlier = now, before
            if output:
                self._send(output)

    def _send(self, data: bytes) -> None:
        try:
            os.write(self._near, data)
        except BlockingIOError:  # nobody has read for a long while
            termios.tcflush(self._far, termios.TCIFLUSH)


def _mixtures(*lines: Line) -> set[Line]:
    """The settings that the port may have passed through, changed one at a time."""
    return {Line(first.baudrate, second.stop_bits) for first in lines for second in lines}


def _make_link(link: Path, target: str) -> None:
    try:
        link.symlink_to(target)
    except OSError as error:  # which names the target first, though the fault is the link's
        raise OSError(error.errno, error.strerror, str(link)) from None


def _set_raw(descriptor: int, line: Line) -> None:
    """Start at the receiver's settings, so that `cat` shows sentences."""
    tty.setraw(descriptor)
    settings = termios.tcgetattr(descriptor)
    speed = getattr(termios, f"B{line.baudrate}", settings[_OUTPUT_SPEED])
    settings[_INPUT_SPEED] = settings[_OUTPUT_SPEED] = speed
    if line.stop_bits == 2:
        settings[_CONTROL_FLAGS] |= termios.CSTOPB
    termios.tcsetattr(descriptor, termios.TCSANOW, settings)


def _line_of(descriptor: int) -> Line:
    settings = termios.tcgetattr(descriptor)
    baudrate = settings[_OUTPUT_SPEED]
    if sys.platform == "linux":  # where termios gives a code, and none for a speed such as 14400
        (baudrate,) = _LINUX_TERMIOS2.unpack(
            fcntl.ioctl(descriptor, _LINUX_TCGETS2, bytes(_LINUX_TERMIOS2.size))
        )
    return Line(baudrate, 2 if settings[_CONTROL_FLAGS] & termios.CSTOPB else 1)
