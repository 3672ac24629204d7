"""Reading the core's source: its syntax trees, and what the names in a function stand for."""

import ast
import functools
import inspect
import textwrap
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from gnss._core.record import Record, fields_of


class Refusal(Exception):
    """The source has something that cannot be packed. The text names the file and the line."""


def refuse(definition: Any, node: ast.AST | None, why: str) -> Refusal:
    line = inspect.getsourcelines(definition)[1] + getattr(node, "lineno", 1) - 1
    return Refusal(f"{inspect.getsourcefile(definition)}:{line}: cannot pack this: {why}")


@functools.cache
def definition_of(thing: Any) -> Any:
    """Its syntax tree, without the docstring."""
    tree: Any = ast.parse(textwrap.dedent(inspect.getsource(thing))).body[0]
    if ast.get_docstring(tree):
        del tree.body[0]
    return tree


def is_record(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, Record)


def is_table(value: Any) -> bool:
    return isinstance(value, tuple | bytes) and all(isinstance(item, int) for item in value)


def has_call(node: ast.AST) -> bool:
    return any(isinstance(each, ast.Call) for each in ast.walk(node))


# What a name can stand for, where that is known only here and not on the board.


@dataclass(frozen=True)
class Part:
    """A record, or an object that records share, such as the fix. A parser has one of each."""

    kind: type


@dataclass(frozen=True)
class Field:
    owner: type
    name: str

    @property
    def kind(self) -> Any:
        return fields_of(self.owner).get(self.name)

    @property
    def default(self) -> Any:
        return getattr(self.owner, self.name)

    @property
    def is_list(self) -> bool:
        """Whether it holds a fixed number of integers, or of bytes."""
        return self.kind == list[int] or self.kind is bytearray and bool(self.default)


@dataclass(frozen=True)
class Global:
    """A constant, a function or a class; or a method of `owner`."""

    value: Any
    name: str
    owner: type | None = None

    @property
    def is_machine_code(self) -> bool:
        marked = (self.value, self.owner)
        return bool(self.owner) and not any(hasattr(each, "is_bytecode") for each in marked)


Meaning = Part | Field | Global


class Scope:
    """The names of one function."""

    def __init__(self, function: Any, owner: type | None) -> None:
        self.function = function
        self.owner = owner
        self.aliases: dict[str, Meaning] = {"self": Part(owner)} if is_record(owner) else {}  # type: ignore[arg-type]

    def refuse(self, node: ast.AST, why: str) -> Refusal:
        return refuse(self.function, node, why)

    def meaning_of(self, node: ast.AST) -> Meaning | None:
        """None for whatever is known only when the code runs."""
        if isinstance(node, ast.Name):
            return self._name(node)
        if not isinstance(node, ast.Attribute):
            return None
        match self.meaning_of(node.value):
            case Global(ModuleType() as module):
                return Global(getattr(module, node.attr), node.attr)
            case Part(kind) if is_record(kind) and node.attr not in fields_of(kind):
                return Global(getattr(kind, node.attr), node.attr, kind)
            case Part(kind) if is_record(kind) and not hasattr(kind, node.attr):
                return Part(fields_of(kind)[node.attr])
            case Part(kind):
                return Field(kind, node.attr)
        if ast.unparse(node.value) == "self" and self.owner:  # an object that holds a record
            held = fields_of(self.owner).get(node.attr)
            return Part(held) if is_record(held) else None  # type: ignore[arg-type]
        return None

    def take_alias(self, node: ast.Assign) -> bool:
        """A local name for a record or for a list of integers costs nothing."""
        meaning = self.meaning_of(node.value)
        is_list = isinstance(meaning, Field) and meaning.is_list
        if not (is_list or isinstance(meaning, Part) and is_record(meaning.kind)):
            return False
        if len(node.targets) > 1 or not isinstance(node.targets[0], ast.Name):
            return False
        self.aliases[node.targets[0].id] = meaning  # type: ignore[assignment]
        return True

    def check_writer(self, field: Field, node: ast.Attribute | ast.Subscript) -> None:
        if isinstance(node.ctx, ast.Store) and is_record(field.owner):
            if field.owner is not self.owner:
                name = field.owner.__name__
                raise self.refuse(node, f"only the methods of {name} may write to it")

    def check_writers_through(self, name: str, value: ast.expr) -> None:
        """For a local that is given this value, which may be another record's buffer."""
        field = self.meaning_of(value)
        for node in ast.walk(definition_of(self.function)) if isinstance(field, Field) else ():
            if isinstance(node, ast.Subscript) and ast.unparse(node.value) == name:
                self.check_writer(field, node)  # type: ignore[arg-type]

    def arguments_of(self, callee: Global, call: ast.Call) -> list[ast.expr]:
        """By place alone: on a board the keywords' names would take RAM."""
        names = list(inspect.signature(callee.value).parameters)[bool(callee.owner) :]
        named = [keyword.arg for keyword in call.keywords]
        if named != names[len(call.args) :][: len(named)]:
            raise self.refuse(call, "arguments must be given in their order")
        return [*call.args, *(keyword.value for keyword in call.keywords)]

    def _name(self, node: ast.Name) -> Meaning | None:
        if node.id in self.aliases:
            if not isinstance(node.ctx, ast.Load):
                raise self.refuse(node, f"{node.id} is assigned twice")
            return self.aliases[node.id]
        code, names = self.function.__code__, self.function.__globals__
        if node.id in code.co_varnames + code.co_cellvars or node.id not in names:
            return None
        return Global(names[node.id], node.id)
