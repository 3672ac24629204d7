"""The board's code uses nothing that some builds of MicroPython lack."""

import ast

import pytest

from gnss_tools.board import parts
from runtimes import ROOT

# Each is behind an option in py/mpconfig.h that a supported port leaves off, is newer than 1.19.1,
# or is CPython's alone.
LACKING = """
    partition rpartition center splitlines hex fromhex gmtime localtime mktime bit_length
    removeprefix removesuffix zfill ljust rjust capitalize title casefold isalnum isdecimal
    isascii isnumeric expandtabs translate __dict__ frozenset
""".split()
FILES = [parts.library_directory() / name for name in parts.all_files() if name.endswith(".py")]


def lacking_in(source):
    nodes = list(ast.walk(ast.parse(source)))
    names = [node.attr for node in nodes if isinstance(node, ast.Attribute)]
    names += [node.name for node in nodes if isinstance(node, ast.alias)]
    names += [node.id for node in nodes if getattr(node, "id", "") == "frozenset"]
    return [name for name in names if name in LACKING]


@pytest.mark.parametrize("path", [*FILES, ROOT / "main.py", ROOT / "boot.py"], ids=lambda p: p.name)
def test_a_file_uses_no_such_name(path):
    assert lacking_in(path.read_text()) == []


def test_the_check_finds_them():
    assert lacking_in("from time import gmtime\nx.partition(b''.hex())") == [
        "partition",
        "hex",
        "gmtime",
    ]
