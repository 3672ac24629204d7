"""Paths, and an emulated Pico with parts of the library on its flash."""

from pathlib import Path

from gnss_tools import pico
from gnss_tools.board import build, parts
from runtimes import ROOT

CASE_FILES = {path.name: path for path in (Path(__file__).parent / "cases").glob("*.py")}
DOCS = ROOT / "docs"
EXAMPLES = DOCS / "examples"
PICO_TARGET = build.Target(4870)  # .mpy 6.3 for armv6m


def pico_with(firmware, part_names, files=None):
    library = build.build_library(parts.files_for(part_names), PICO_TARGET)
    library = {f"lib/{name}": content for name, content in library.items()}
    return pico.start(firmware, library | (files or {}))
