"""The three places where the benchmark runs. Each measurement gets a fresh interpreter."""

import contextlib
import json
import platform
import posixpath
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from importlib.metadata import version
from pathlib import Path
from typing import Any

from .. import pico
from ..board import build, connection, parts, survey
from ..errors import ToolError

_FOLDER = "gnss_bench"
_LIBRARY_FOLDERS = {f"{_FOLDER}/whole", f"{_FOLDER}/plain"}
_LIMIT_S = 3600
_FORGET_DRIVER = """
import sys
for name in list(sys.modules):
    if name.split('.')[0] == 'gnss':
        print(name)
        del sys.modules[name]
globals().pop('gnss', None)
"""
_REMOVE_FOLDER = f"""
import os
def remove(path):
    if os.stat(path)[0] & 0x4000:
        for name in os.listdir(path):
            remove(path + '/' + name)
        os.rmdir(path)
    else:
        os.remove(path)
if {_FOLDER!r} in os.listdir():
    remove({_FOLDER!r})
"""


class Machine:
    """Holds the library twice, in `whole/` and, without its machine code, in `plain/`."""

    is_micropython = True
    is_emulated = False
    boot_imports_driver = False

    def __init__(self, description: str, console: connection.Console) -> None:
        self.description = f"{description}; mpy-cross {version('mpy-cross')}"
        self._console = console

    def path(self, name: str) -> str:
        return f"{_FOLDER}/{name}"

    def run(self, script: str, library: str = "whole") -> Any:
        """Decode the JSON that `script` prints."""
        self._console.restart()
        folders = [self.path(library), _FOLDER]
        if self._console.run(_FORGET_DRIVER + f"sys.path[:0] = {folders!r}", _LIMIT_S):
            self.boot_imports_driver = True
        return json.loads(self._console.run(script, _LIMIT_S))

    def measure(self, call: str, library: str = "whole") -> Any:
        """The result of a call of the probe."""
        call = f"probe.without_usb(lambda: {call})" if self.is_emulated else call
        return self.run(f"import json, probe, readers\nprint(json.dumps({call}))", library)

    def measure_polls(self, name: str, data: bytes, library: str) -> Any:
        return self.measure(f"probe.poll({self.path(name)!r}, False)", library)


class _EmulatedPico(Machine):
    is_emulated = True

    def measure_polls(self, name: str, data: bytes, library: str) -> Any:
        from ..pico.wire import Playback, Wire

        board: Any = self._console
        with Wire(board, Playback(data, 921600, burst_bytes=256)):
            return self.measure(f"probe.poll({self.path(name)!r}, True)", library)


class _Host(Machine):
    is_micropython = False
    _REPEATS = 5

    def __init__(self, folder: Path) -> None:
        self.description = f"CPython {platform.python_version()} on {platform.machine()}"
        self._folder = folder

    def run(self, script: str, library: str = "whole") -> Any:
        command = [sys.executable, "-c", f"import sys\nsys.path[:0] = [{_FOLDER!r}]\n{script}"]
        done = subprocess.run(command, cwd=self._folder, capture_output=True, text=True)
        if done.returncode:
            raise ToolError(f"a measurement failed: {done.stderr.strip().splitlines()[-1]}")
        return json.loads(done.stdout)

    def measure(self, call: str, library: str = "whole") -> Any:
        """Other programs can only slow a run, so the fastest of several is the truest."""
        repeats = 1 if "read_for_long" in call else self._REPEATS
        return super().measure(f"min(({call} for _ in range({repeats})), key=lambda r: r['us'])")


@contextlib.contextmanager
def cpython(files: Mapping[str, bytes]) -> Iterator[Machine]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, _FOLDER).mkdir()
        for name, content in {**_probe_sources(), **files}.items():
            Path(folder, _FOLDER, name).write_bytes(content)
        yield _Host(Path(folder))


@contextlib.contextmanager
def emulated_pico(firmware: Path | None, files: Mapping[str, bytes]) -> Iterator[Machine]:
    found = survey.take(pico.start(firmware, {}))
    board = pico.start(firmware, _board_files(files, found.target))
    yield _EmulatedPico(f"{found.description}, emulated", board)


@contextlib.contextmanager
def real_board(port: str | None, files: Mapping[str, bytes]) -> Iterator[Machine]:
    with connection.connect(port) as board:
        found = survey.take(board)
        board_files = _board_files(files, found.target)
        try:
            board.run(_REMOVE_FOLDER)  # what an interrupted run left
            for folder in sorted(
                {posixpath.dirname(name) for name in board_files} | _LIBRARY_FOLDERS
            ):
                board.run(f"os.mkdir({folder!r})")
            for name, content in board_files.items():
                board.write(name, content)
            yield Machine(found.description, board)
        finally:
            with contextlib.suppress(ToolError):
                board.restart()
                board.run(_REMOVE_FOLDER)


def _probe_sources() -> dict[str, bytes]:
    return {
        name: Path(__file__).with_name(name).read_bytes() for name in ("probe.py", "readers.py")
    }


def _board_files(files: Mapping[str, bytes], target: build.Target) -> dict[str, bytes]:
    built = dict(
        build.build_file(name, content, target) if name.endswith(".py") else (name, content)
        for name, content in {**_probe_sources(), **files}.items()
    )
    for folder, names in (("whole", parts.families()), ("plain", [])):
        library = build.board_files(names, target, machine_code=folder == "whole")
        built |= {f"{folder}/{name}": content for name, content in library.items()}
    return {f"{_FOLDER}/{name}": content for name, content in built.items()}
