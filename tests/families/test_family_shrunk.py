"""The families as `gnss flash` regroups them are the same as their source.

The tests of each command on MicroPython run that form too.
"""

import ast
import builtins
import importlib
import symtable

import pytest
from costs import every_message

from gnss_tools.board import build, parts, shrink
from gnss_tools.commands import FAMILIES


def shrunk(part_names):
    root = parts.library_directory()
    files = filter(shrink.applies_to, parts.files_for(part_names))
    return shrink.shrink({file: (root / file).read_bytes() for file in files})


def globals_read(scope):
    names = {
        one.get_name() for one in scope.get_symbols() if one.is_global() and one.is_referenced()
    }
    return names.union(*map(globals_read, scope.get_children()))


def definitions(text):
    symbols = symtable.symtable(text, "", "exec").get_symbols()
    return {one.get_name() for one in symbols if one.is_assigned() or one.is_imported()}


@pytest.mark.parametrize("names", [[], ["tables"], *([one] for one in FAMILIES), FAMILIES], ids=str)
def test_each_name_resolves_even_where_no_test_goes(names):
    modules = {shrink.module_name(file): text for file, text in shrunk(names).items()}
    assert modules
    for module, text in modules.items():
        unknown = globals_read(symtable.symtable(text, module, "exec")) - definitions(text)
        assert unknown <= {"const", *dir(builtins)}, module
        tree = ast.parse(text)
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.module.count(".") == 2:
                assert node.names[0].name in definitions(modules[node.module]), module
        named = [line.name for line in tree.body if hasattr(line, "name")]
        assert len(named) == len(set(named)), f"{module} joins two definitions of one name"


def test_writing_a_statement_out_again_does_not_change_its_bytecode():
    for file in filter(shrink.applies_to, parts.all_files()):
        source = (parts.library_directory() / file).read_bytes()
        again = shrink.as_text(ast.parse(source).body).encode()
        first, second = (build._compile(file, text, "-O3", "-s", file) for text in (source, again))
        assert first == second


@pytest.mark.parametrize("family", FAMILIES)
def test_every_message_reads_the_same(family, cpython, arm):
    script = f"""
        import json
        from gnss import Parser, {family}
        found = []
        parser = Parser({family})
        parser.on_message = lambda message: found.append(message.as_dict())
        parser.feed(open("in", "rb").read())
        for message in found:
            if "payload" in message:
                message["payload"] = message["payload"].hex()
        print(json.dumps(found))
    """
    lines = every_message(family)
    expected = cpython.json(script, files={"in": b"".join(lines)})
    assert arm.json(script, files={"in": b"".join(lines)}, mpy=(family,)) == expected

    table = importlib.import_module("gnss." + family).FAMILY
    bodies = [
        line[1:-5].decode() if line[:1] == b"$" else table.framing.body(line) for line in lines
    ]
    used = {next(one for one in table.layouts if one.matches(body)) for body in bodies}
    assert len(expected) == len(lines) and used == set(table.layouts)


def test_a_user_can_add_to_a_family_whose_tables_are_not_loaded_yet(arm):
    script = """
        from gnss import Parser, mtk
        from gnss.tables import Integer

        @mtk.FAMILY.message("PMTK869")
        def easy():
            yield Integer("on")

        parser = Parser(mtk, on_message=lambda message: print(message.name))
        parser.feed(b"$PMTK869,1*28\\r\\n$PMTK001,604,3*32\\r\\n")
        print(mtk.FAMILY.layouts[-1] is easy, mtk.commands is mtk.FAMILY.rows, hasattr(mtk, "x"))
        print(mtk.pmtk705.name)
    """
    assert (
        arm.run(script, mpy=("mtk",)).split() == "PMTK869 PMTK001 True True False PMTK705".split()
    )


def test_tables_that_ran_out_of_memory_are_loaded_afresh(arm):
    script = """
        from gnss import Parser, mtk
        message = mtk.FAMILY.message

        def fail_at_the_third(*args, **options):
            if len(mtk.FAMILY.layouts) == 2:
                raise MemoryError
            return message(*args, **options)

        mtk.FAMILY.message = fail_at_the_third
        try:
            Parser(mtk, on_message=print)
        except MemoryError:
            del mtk.FAMILY.message
            Parser(mtk, on_message=print)
            print(*[layout.name for layout in mtk.FAMILY.layouts])
    """
    names = [layout.name for layout in importlib.import_module("gnss.mtk").FAMILY.layouts]
    assert arm.run(script, mpy=("mtk",)).split() == names
