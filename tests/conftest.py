"""Fixtures for the three interpreters, the reference folder and the Pico's firmware."""

import os
import signal
from pathlib import Path

import pytest

import runtimes

pytest.register_assert_rewrite("core.dialect_cases")

# A shell's background job ignores Ctrl-C, and so would the programs that the tests interrupt.
if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def _new_folder(tmp_path_factory):
    return lambda: tmp_path_factory.mktemp("run")


@pytest.fixture(scope="session")
def cpython(_new_folder):
    return runtimes.CPython(_new_folder)


@pytest.fixture(scope="session")
def wasm(_new_folder):
    """MicroPython without machine code and asyncio."""
    return runtimes.WebAssembly(_new_folder)


@pytest.fixture(scope="session")
def arm(_new_folder):
    """MicroPython with machine code and asyncio."""
    reason = runtimes.Arm.missing()
    if reason and os.environ.get("CI"):
        pytest.fail(reason, pytrace=False)
    if reason:
        pytest.skip(reason)
    return runtimes.Arm(_new_folder)


@pytest.fixture(scope="session")
def oldest(_new_folder):
    """The oldest MicroPython that is supported. It is 64-bit, and so runs bytecode."""
    if not runtimes.OLDEST.exists():
        pytest.skip(f"no {runtimes.OLDEST} (`make oldest-runtime`, which needs micromamba)")
    return runtimes.Oldest(_new_folder)


@pytest.fixture(scope="session", params=["wasm", "arm"])
def micropython(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session", params=["cpython", "wasm", "arm"])
def runtime(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def reference_dir():
    """The manuals' examples and the captures of real receivers, which are not in the repository."""
    folder = Path(os.environ.get("GNSS_REFERENCE_DIR") or runtimes.ROOT.parent / "shared")
    if not (folder / "corpus").is_dir():
        pytest.skip(f"no reference folder at {folder} (set GNSS_REFERENCE_DIR)")
    return folder.resolve()


@pytest.fixture(scope="session")
def pico_uf2():
    if not os.environ.get("PICO_UF2"):
        pytest.skip("no firmware for the emulated Pico (set PICO_UF2)")
    return Path(os.environ["PICO_UF2"]).resolve(strict=True)
