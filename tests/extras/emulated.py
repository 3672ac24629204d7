"""An emulated Pico with the library on its flash."""

from runtimes import LIB


def pico_with_library(firmware, files=None):
    from gnss_tools.pico.emulator import Pico

    library = {f"lib/{path.relative_to(LIB)}": path.read_bytes() for path in LIB.rglob("*.py")}
    return Pico(firmware, {**library, **(files or {})})
