"""Makes what is private to a module smaller. A board keeps every name that it meets for ever."""

import ast
from collections.abc import Iterable

from ..pack.inline import inline, is_private, number_locals, short_name

Body = list[ast.stmt]

_INNER_CLASSES = ("Link", "Debt", "Wait", "Inbox")
_INNER_MEMBERS = """
    is_moving debts owe is_acknowledged reply_name first_sent_ms sent_ms patience_ms is_open
    replies unlike unfit refusal has_news is_over settle takes waits sends attempts drop_tables
""".split()


def shorten_members(modules: Iterable[Body]) -> None:
    """Those that only `self` uses. A class goes on counting where its base stopped."""
    nodes = [node for body in modules for line in body for node in ast.walk(line)]
    attributes = [node for node in nodes if isinstance(node, ast.Attribute)]
    shared = {node.attr for node in attributes if ast.unparse(node.value) != "self"}
    classes = {node.name: node for node in nodes if isinstance(node, ast.ClassDef)}
    tables: dict[ast.ClassDef, dict[str, str]] = {}

    def table_of(kind: ast.ClassDef) -> dict[str, str]:
        if kind not in tables:
            base = classes.get(ast.unparse(kind.bases[0])) if kind.bases else None
            table = tables[kind] = dict(table_of(base)) if base else {}
            members = [node for node in ast.walk(kind) if isinstance(node, ast.Attribute)]
            for node in [*members, *kind.body]:
                field = "attr" if isinstance(node, ast.Attribute) else "name"
                name = getattr(node, field, "")
                if is_private(name) and name not in shared:
                    setattr(node, field, table.setdefault(name, "_" + short_name(len(table))))
        return tables[kind]

    for node in nodes:
        if isinstance(node, ast.ClassDef):
            table_of(node)


def shorten_inner_names(modules: Iterable[Body]) -> None:
    """Those that several modules use, but no user and no extra."""
    short = {name: short_name(at) for at, name in enumerate(_INNER_MEMBERS)}
    for node in (node for body in modules for line in body for node in ast.walk(line)):
        if isinstance(node, ast.Attribute):
            node.attr = short.get(node.attr, node.attr)
        elif isinstance(node, ast.ClassDef):
            for method in (line for line in node.body if isinstance(line, ast.FunctionDef)):
                method.name = short.get(method.name, method.name)
                if node.name in _INNER_CLASSES:
                    number_locals(method, 0, ["self"])


def message_names(body: Body) -> list[str]:
    functions = [line for line in body if isinstance(line, ast.FunctionDef)]
    return [
        each.name
        for each in functions
        if ".message(" in "".join(map(ast.unparse, each.decorator_list))
    ]


def shorten_globals(body: Body) -> Body:
    """A private function with one caller is put in its place, and the other names are shortened.

    A family's messages get the first of the short names.
    """
    functions = {
        line.name: line
        for line in body
        if isinstance(line, ast.FunctionDef) and is_private(line.name) and not line.decorator_list
    }
    own = list(functions.values())
    inline(functions, [line for line in body if line not in own])
    body = [line for line in body if line not in own or line in functions.values()]

    names = [getattr(line, "name", "") for line in body]
    for line in body:
        if isinstance(line, ast.Assign) and not ast.unparse(line.value).startswith("const("):
            names += [node.id for node in ast.walk(line.targets[0]) if isinstance(node, ast.Name)]
    names = [*message_names(body), *filter(is_private, names)]
    short = {name: short_name(at) for at, name in enumerate(names)}
    for node in (node for line in body for node in ast.walk(line)):
        if isinstance(node, ast.Name):
            node.id = short.get(node.id, node.id)
        elif (
            isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef) and node in body
        ):
            node.name = short.get(node.name, node.name)
    return body
