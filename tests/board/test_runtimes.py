"""The interpreters that the other tests rely on are what they claim, and report failure."""

import pytest

from runtimes import ScriptError


def test_script_reads_its_files_and_imports_the_library(runtime):
    script = """
        import json, sys
        import gnss, helper
        print(json.dumps([sys.implementation.name, list(open("a/b", "rb").read()), helper.VALUE]))
    """
    name = "micropython" if runtime.is_micropython else "cpython"
    files = {"a/b": b"\x00\xff", "helper.py": "VALUE = 7"}
    assert runtime.json(script, files=files) == [name, [0, 255], 7]


def test_exception_fails_the_test_with_its_traceback(runtime):
    with pytest.raises(ScriptError, match=r'(?s)"[^"]*_script.py", line 2.*KeyError'):
        runtime.run("pass\n{}[1]")


def test_endless_script_is_stopped(runtime):
    with pytest.raises(ScriptError, match="no end"):
        runtime.run("while True: pass", timeout_s=0.2)
    assert runtime.run("print(1)") == "1\n"


def test_integers_past_31_bits_allocate(micropython):
    script = "import micropython\ndef f(x):\n micropython.heap_lock()\n x += x\nf(1 << %d)"
    micropython.run(script % 28 + "\nmicropython.heap_unlock()")
    with pytest.raises(ScriptError, match="MemoryError"):
        micropython.run(script % 29)


def test_heap_size_is_a_limit(micropython):
    micropython.run("bytearray(60_000)")
    with pytest.raises(ScriptError, match="MemoryError"):
        micropython.run("bytearray(60_000)", heap_bytes=48 * 1024)


def test_compiled_library_is_the_one_imported(micropython):
    assert micropython.run("import gnss; print(gnss.__file__)", mpy=True).endswith(".mpy\n")


def test_a_full_webassembly_heap_is_an_error_and_is_never_collected(wasm):
    with pytest.raises(ScriptError, match="MemoryError"):
        wasm.run("for _ in range(2000): bytes(1000)", heap_bytes=1 << 20)
