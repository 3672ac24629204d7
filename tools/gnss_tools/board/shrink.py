"""Regroups the families and what they are built from, so that on a board they take less RAM.

A board pays for each module, and for each definition that it loads and never uses. So:

- the modules behind `gnss.tables` are joined into `_commands/shared`. What no family on the board
  uses goes to `gnss.tables` itself, which only a user's own family then imports;
- a family is cut in two: what `FAMILY` needs, and its tables, which load at their first use;
- its commands go to pieces of a few each, and a piece is in RAM only while one of them runs;
- so is a module that only some commands need.

Whole top-level statements move from one module to another, with private names shortened.
"""

import ast
import copy
from collections.abc import Iterable, Mapping
from importlib.util import resolve_name
from typing import Any

from ..pack.inline import size_of
from . import parts, rename

Body = list[ast.stmt]

_PACKAGE = "gnss._commands."
_TABLES = "gnss.tables"
_SHARED = _PACKAGE + "shared"
_CHECKS = _PACKAGE + "checks"  # only a user's own family is checked
_JOINED = [_PACKAGE + name for name in ("decimals", "fields", "messages", "command")]
_JOINED += ["gnss._nvs.fields"]
_BORROWED = (_PACKAGE + "move", "gnss._nvs.listening", "gnss._nvs.output", "gnss._nvs.relist")
_PASTED = (_PACKAGE + "waiting", "gnss._nvs.rows")  # into the modules that import them
_ALSO_SHORTENED = "tables _engine _link _speed _board board aio rtcm ntrip _caster".split()
_PIECE_NODES = 150
_MOST_PIECES = 32

_END_OF_FIRST_PART = """
FAMILY.tables_module = {tables!r}

def __getattr__(name):
    FAMILY.load()
    if name in {messages!r}.split():
        name = chr(ord("A") + {messages!r}.split().index(name))
    return getattr(__import__({tables!r}, None, None, True), name)
"""
_COMMANDS_BY_PIECES = """
@FAMILY.commands
def commands(wanted=None):
    from gnss._port import borrow

    for number, names in enumerate({names!r}):
        if not wanted or wanted in names.split():
            yield from borrow({tables!r} + str(number)).rows()
"""


def applies_to(file: str) -> bool:
    if file.startswith(("_commands/", "_nvs/")):
        return not file.endswith("__init__.py")
    return file.removesuffix(".py") in (*_ALSO_SHORTENED, *parts.families())


def added_files() -> list[str]:
    """What `shrink` can return that has no source of the same name."""
    numbers = ["", *map(str, range(_MOST_PIECES))]
    tables = [_tables_of(family) + number for family in parts.families() for number in numbers]
    return [_file(module) for module in (_SHARED, *tables)]


def module_name(file: str) -> str:
    return "gnss." + file.removesuffix(".py").replace("/", ".")


def shrink(sources: Mapping[str, bytes]) -> dict[str, str]:
    """Takes and returns files by their names below the package."""
    modules = {module_name(file): _parse(file, source) for file, source in sources.items()}
    messages = {module: " ".join(rename.message_names(body)) for module, body in modules.items()}
    rename.shorten_members(modules.values())
    for pasted in filter(modules.__contains__, _PASTED):
        _paste(modules, pasted)
    for module in modules.keys() - {_TABLES, *_JOINED}:
        modules[module] = rename.shorten_globals(modules[module])
    if _TABLES in modules:
        _join(modules)
    for family in parts.families():
        module, tables = f"gnss.{family}", _tables_of(family)
        if module in modules:
            modules[module], modules[tables] = _cut(modules[module], {"FAMILY"}, module)
            modules[module] += ast.parse(
                _END_OF_FIRST_PART.format(tables=tables, messages=messages[module])
            ).body
            modules |= _cut_off_commands(modules[tables], tables)
    rename.shorten_inner_names(modules.values())
    return {_file(module): as_text(body) for module, body in modules.items()}


def as_text(body: Body) -> str:
    """`ast.unparse` writes `a, b = (c, d)`, for which MicroPython would allocate a tuple."""
    module = copy.deepcopy(ast.Module(body, []))
    for node in ast.walk(module):
        match node:
            case ast.Assign([ast.Tuple()], ast.Tuple([_, _, *_] as values)):
                node.value = ast.Name(", ".join(map(ast.unparse, values)))
    return ast.unparse(ast.fix_missing_locations(module))


def _tables_of(family: str) -> str:
    return f"{_PACKAGE}{family}_tables"


def _file(module: str) -> str:
    return module.removeprefix("gnss.").replace(".", "/") + ".py"


def _parse(file: str, source: bytes) -> Body:
    """Each import becomes absolute and of one name. Those that are only for types go."""
    package = module_name(file).rpartition(".")[0]

    class Imports(ast.NodeTransformer):
        def visit_If(self, node: ast.If) -> ast.AST | Body:
            return (
                self.generic_visit(node)
                if ast.unparse(node.test) not in parts.TYPES_ONLY
                else [self.visit(line) for line in node.orelse]
            )

        def visit_ImportFrom(self, node: ast.ImportFrom) -> Body:
            module = resolve_name("." * node.level + (node.module or ""), package)
            names = [name for name in node.names if name.name != "const"]  # the compiler knows it
            if module in _BORROWED:
                lent = "".join(f"{each.name} = lent.{each.name};" for each in names)
                # Loaded among garbage, it would leave a small heap in pieces.
                start = "import gc; gc.collect(); from gnss._port import borrow"
                return ast.parse(f"{start}; lent = borrow({module!r});{lent}").body
            return [ast.ImportFrom(module, [name], 0) for name in names]

    return Imports().visit(ast.parse(source)).body


def _paste(modules: dict[str, Body], pasted: str) -> None:
    text = modules.pop(pasted)
    for body in modules.values():
        places = [at for at, line in enumerate(body) if getattr(line, "module", "") == pasted]
        if places:
            body[places[0] : places[-1] + 1] = copy.deepcopy(text)


def _join(modules: dict[str, Body]) -> None:
    tables = modules.pop(_TABLES)
    exports = [line for line in tables if isinstance(line, ast.ImportFrom)]
    origins = {_name(node): node.module for node in exports}
    for node in _imports(modules.values()):
        if node.module == _TABLES:
            node.module = origins[_name(node)]

    joined = [line for module in _JOINED for line in modules.pop(module, [])]
    joined = [line for line in joined if getattr(line, "module", None) not in _JOINED]
    joined = rename.shorten_globals(joined)
    users = [body for module, body in modules.items() if module != _CHECKS]
    wanted = {_name(node) for node in _imports(users) if node.module in _JOINED}
    modules[_SHARED], spare = _cut(joined, wanted, _SHARED)
    modules[_TABLES] = spare + [node for node in exports if _name(node) not in _defined(spare)]
    modules[_TABLES] += [line for line in tables if line not in exports]

    shared = _defined(modules[_SHARED])
    for node in _imports(modules.values()):
        if node.module in _JOINED:
            node.module = _SHARED if _name(node) in shared else _TABLES


def _cut_off_commands(body: Body, tables: str) -> dict[str, Body]:
    """The messages, and the pieces. Each piece has its own copy of the functions that it needs."""
    found = [line for line in body if getattr(line, "name", "") == "commands"]
    if not found:
        return {}
    commands: Any = found[0]
    body = [line for line in body if line is not commands]
    messages = [line for line in body if not _is_plain_function(line) and not _is_data(line)]
    kept = _needed(body, _defined(messages) | {"FAMILY"})
    rest = [line for line in body if line not in kept or _is_copied(line)]
    locals_ = [line for line in commands.body if not isinstance(line, ast.Expr)]

    def piece(rows: Body) -> Body:
        function: Any = ast.parse("def rows(): pass").body[0]
        function.body = _needed(locals_, _used(rows)) + rows
        own = [*_needed(rest, _used([function])), function]
        borrowed = sorted(_used(own) & _defined(kept) - _defined(own))
        return [ast.ImportFrom(tables, [ast.alias(name)], 0) for name in borrowed] + own

    groups: list[Any] = []
    for row in (line for line in commands.body if line not in locals_):
        if groups and sum(map(size_of, piece([*groups[-1], row]))) <= _PIECE_NODES:
            groups[-1].append(row)
        else:
            groups.append([row])
    assert len(groups) <= _MOST_PIECES
    names = tuple(" ".join(row.value.value.args[0].value for row in rows) for rows in groups)
    loader = ast.parse(_COMMANDS_BY_PIECES.format(names=names, tables=tables)).body
    return {tables: kept + loader} | {f"{tables}{n}": piece(rows) for n, rows in enumerate(groups)}


def _is_plain_function(line: ast.stmt) -> bool:
    return isinstance(line, ast.FunctionDef) and not line.decorator_list


def _is_data(line: ast.stmt) -> bool:
    """Whether it can go unless something needs it, as a line that registers a message cannot."""
    return (
        _is_copied(line) or not isinstance(line, ast.FunctionDef) and "FAMILY" not in _used([line])
    )


def _cut(body: Body, names: set[str], module: str) -> tuple[Body, Body]:
    """What these names need, which will be `module`; and the rest, which imports from that."""
    first = _needed(body, names)
    rest = [line for line in body if line not in first and not _is_copied(line)]
    copies = _needed([line for line in body if _is_copied(line)], _used(rest))
    borrowed = sorted((_defined(first) & _used(rest)) - _defined(copies))
    imports = [ast.ImportFrom(module, [ast.alias(name)], 0) for name in borrowed]
    return first, [*copies, *imports, *rest]


def _is_copied(line: ast.stmt) -> bool:
    """Imports and `const`s go into each part that uses them. A private `const` has no name left."""
    is_const = isinstance(line, ast.Assign) and ast.unparse(line.value).startswith("const(")
    return is_const or isinstance(line, ast.Import | ast.ImportFrom)


def _needed(body: Body, names: set[str]) -> Body:
    """The statements that define these names, and those that define whatever they use."""
    while True:
        found = [line for line in body if _defined([line]) & names]
        if _used(found) <= names:
            return found
        names = names | _used(found)


def _defined(body: Body) -> set[str]:
    names = set()
    for line in body:
        if isinstance(line, ast.FunctionDef | ast.ClassDef):
            names.add(line.name)
        elif isinstance(line, ast.Import | ast.ImportFrom):
            names.update(alias.asname or alias.name for alias in line.names)
        elif isinstance(line, ast.Assign):
            names |= _used(line.targets)
    return names


def _used(trees: Iterable[ast.AST]) -> set[str]:
    return {node.id for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Name)}


def _imports(bodies: Iterable[Body]) -> list[ast.ImportFrom]:
    """Those inside functions too."""
    lines = [line for body in bodies for line in body]
    return [node for line in lines for node in ast.walk(line) if isinstance(node, ast.ImportFrom)]


def _name(node: ast.ImportFrom) -> str:
    return node.names[0].name
