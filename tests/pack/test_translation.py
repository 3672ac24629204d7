"""Packed code does what CPython does with the source, or else is refused."""

import importlib.util
import inspect
import os
import sys

import generated
import pytest

import stand_in
from gnss._core.record import Record, bytecode
from gnss_tools.pack import machine, pack
from gnss_tools.pack.layout import Layout
from gnss_tools.pack.module import Module
from gnss_tools.pack.source import Global, Refusal

ARGUMENTS = [(x, y) for x in (0, 1, -5, 400) for y in (0, 2, -1, 77)]


@pytest.fixture
def source(request, tmp_path, monkeypatch):
    path = tmp_path / "made_up.py"
    path.write_text(generated.module_text(request.param))
    spec = importlib.util.spec_from_file_location(path.stem, path)
    module = importlib.util.module_from_spec(spec)
    monkeypatch.setitem(sys.modules, path.stem, module)
    spec.loader.exec_module(module)
    return module


def results(form):
    holder = form.Holder()
    return [holder.run(x, y) for x, y in ARGUMENTS]


@pytest.mark.parametrize("source", range(20), indirect=True)
def test_generated_functions_as_bytecode(source):
    packed = stand_in.shell_of(pack(source.Root, False, source.Holder).text())
    assert results(packed) == results(source)


@pytest.mark.parametrize(
    "source, processor", list(enumerate(["host"] * 4 + [*stand_in.PROCESSORS])), indirect=["source"]
)
def test_generated_functions_as_machine_code(source, processor, tmp_path):
    shell = pack(source.Root, True, source.Holder)
    if processor == "host":
        runner = stand_in.sanitized(shell.program, tmp_path)
    else:
        stand_in.require(stand_in.PROCESSORS[processor].tools + "-gcc")
        mpy = machine.mpy_file(shell.program, stand_in.PROCESSORS[processor])
        runner = stand_in.emulated(processor, mpy, shell.layout.header_words, tmp_path)
    with runner as call:
        assert results(stand_in.shell_of(shell.text(), call)) == results(source)


class Neighbour(Record):
    count: int = 0
    text: bytearray = bytearray()


class Slips(Record):
    neighbour: Neighbour
    seen: list[int] = [0] * 4

    def writes_to_another_record(self):
        self.neighbour.count = 1  # only the methods of Neighbour may write

    @bytecode
    def writes_by_another_name(self):
        text = self.neighbour.text
        text[0] = 1  # only the methods of Neighbour may write

    @bytecode
    def hands_out_a_list(self):
        return self.seen  # a list of integers is for machine code alone

    @bytecode
    def uses_the_host(self):
        return os.getpid()  # getpid is not there on a board

    @bytecode
    def takes_a_name(self):
        core = 1  # the name core is taken
        return core

    def builds_a_list(self):
        return [1]  # machine code has no `[1]`

    def loops_over_a_tuple(self):
        for _ in (1, self.seen[0]):  # a loop is over a table
            self.seen[0] = 1

    def has_an_else(self):
        for at in range(3):  # no `else` after a loop
            self.seen[at] = 1
        else:
            self.seen[3] = 1

    def divides_truly(self):
        return self.seen[0] / 2  # machine code has no `self.seen[0] / 2`

    def counts_from_the_end(self):
        return self.seen[-1]  # no negative index

    def is_too_large(self):
        return 0x40000000  # is not a small integer

    def calls_bytecode(self):
        return self.takes_a_name()  # takes_a_name is bytecode

    def turns_arguments_round(self):
        return self.two(b=1, a=2)  # arguments must be given in their order

    def leaves_an_argument_out(self):
        return self.two(1)  # every argument must be given

    def two(self, a, b):
        return a + b


@pytest.mark.parametrize("name", [name for name in vars(Slips) if "_" in name.strip("_")])
def test_a_refusal_names_the_file_the_line_and_the_reason(name):
    method = Global(getattr(Slips, name), name, Slips)
    lines, first = inspect.getsourcelines(method.value)
    at, reason = next((at, line.split("# ")[1]) for at, line in enumerate(lines) if "# " in line)
    module = Module(Layout(Slips, for_c=True))
    with pytest.raises(Refusal) as refusal:
        (module.program.operation if method.is_machine_code else module.name_of)(method)
    assert str(refusal.value).startswith(f"{__file__}:{first + at}: ")
    assert reason.strip() in str(refusal.value)
