"""Rewrites one function of the core as a board's bytecode. What it does not know, it refuses.

self.last_ms          core[29]            a field of a record is a slot
self.tally(kind)      tally(core, kind)   every record is the one list `core`,
                      call(7, core, kind) or the method is machine code
MOST_SEEN             100                 constants are inlined,
FORMS[step]           TABLES[step + 68]   tables joined,
bit(kind)             1 << kind           and short functions inlined
"""

import ast
import builtins
import copy
import operator
from types import FunctionType
from typing import TYPE_CHECKING, Any

from gnss._core.record import Halfwords

from .source import Field, Global, Part, Scope, definition_of, has_call, is_record, is_table

if TYPE_CHECKING:
    from .module import Module

_FOLDS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.LShift: operator.lshift,
    ast.BitOr: operator.or_,
}
_BINDERS = (ast.comprehension, ast.Lambda, ast.NamedExpr)


class Rewriter(ast.NodeTransformer):
    def __init__(self, module: "Module", function: Any, owner: type | None) -> None:
        self._module = module
        self._layout = module.layout
        self._scope = Scope(function, owner)
        self._core: ast.expr = ast.Name("core")
        self._given: dict[str, ast.expr] = {}  # the arguments, of a function that is inlined

    def function(self, name: str) -> ast.FunctionDef:
        node = copy.deepcopy(definition_of(self._scope.function))
        if is_record(self._scope.owner):
            node.args.args[0].arg = "core"
        for argument in ast.walk(node.args):
            if isinstance(argument, ast.arg):
                argument.annotation = None
        node.name, node.returns, node.decorator_list = name, None, []
        self.generic_visit(node)
        return node

    # Names and fields.

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id in ("core", "call"):
            raise self._scope.refuse(node, f"the name {node.id} is taken")
        return copy.deepcopy(self._given.get(node.id)) or self.visit_Attribute(node)

    def visit_Attribute(self, node: Any) -> ast.AST:
        match self._scope.meaning_of(node):
            case Part(kind) if is_record(kind):
                return self._core_of(node)
            case Field(owner) as field if is_record(owner):
                if isinstance(node, ast.Attribute):
                    self._scope.check_writer(field, node)
                return self._slot(field, node)
            case Part() as part:
                return self._slot(part, node)
            case Global() as found:
                return self._global(found, node)
        return self.generic_visit(node)

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        match self._scope.meaning_of(node.value):
            case Field() as field:
                self._scope.check_writer(field, node)
            case Global(values) if is_table(values) and not isinstance(node.slice, ast.Slice):
                name, start = self._module.table(tuple(values))
                index = ast.BinOp(self.visit(node.slice), ast.Add(), ast.Constant(start))
                return ast.Subscript(ast.Name(name), _folded(index))
        return self.generic_visit(node)

    def _core_of(self, node: Any) -> ast.expr:
        """A record's own, or the one that an object holds, such as `self._router`."""
        while isinstance(node, ast.Attribute) and self._scope.meaning_of(node.value):
            node = node.value
        return copy.deepcopy(node if isinstance(node, ast.Attribute) else self._core)

    def _slot(self, place: Field | Part, node: ast.expr) -> ast.expr:
        layout, core = self._layout, self._core_of(node)
        if place in layout.objects:
            return ast.Subscript(core, ast.Constant(layout.objects[place]))
        if not isinstance(place, Field) or place not in layout.words:
            raise self._scope.refuse(node, "a list of integers is for machine code alone")
        layout.uses[place] += 1
        words = ast.Subscript(core, ast.Constant(0)) if layout.for_c else core
        return ast.Subscript(words, ast.Constant(layout.words[place]))

    def _global(self, found: Global, node: ast.AST) -> ast.expr:
        if isinstance(found.value, int):
            return ast.Constant(found.value)
        if not isinstance(found.value, tuple | bytes | str) and not self._module.has(found.value):
            raise self._scope.refuse(node, f"{found.name} is not there on a board")
        return ast.Name(self._module.name_of(found))

    # Statements.

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST:
        package = self._scope.function.__module__.split(".")[: -node.level]
        name = ".".join([*package, str(node.module)]).replace("._core.", "._built.")
        return ast.ImportFrom(name, node.names, 0)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> Any:
        if node.value is None:
            raise self._scope.refuse(node, "a local needs a value")
        return self.visit(ast.copy_location(ast.Assign([node.target], node.value), node))

    def visit_Assign(self, node: ast.Assign) -> Any:
        meaning = self._scope.meaning_of(node.value)
        if isinstance(meaning, Part) and self._scope.take_alias(node):
            self._core = self._core_of(node.value)
            return None
        self._scope.check_writers_through(ast.unparse(node.targets[0]), node.value)
        return self.generic_visit(node)

    def visit_If(self, node: Any) -> ast.AST:
        self.generic_visit(node)
        if is_record(self._scope.owner) and not hasattr(self._scope.owner, "is_bytecode"):
            node.test = _without_equality(node.test)
        return node

    visit_While = visit_IfExp = visit_If

    def visit_Expr(self, node: ast.Expr) -> Any:
        if isinstance(node.value, ast.Call):
            value = self.visit_Call(node.value, is_statement=True)
            return ast.Expr(value) if isinstance(value, ast.expr) else value
        return self.generic_visit(node)

    # Expressions.

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        return _folded(self.generic_visit(node))

    def visit_UnaryOp(self, node: Any) -> ast.expr:
        self.generic_visit(node)
        if _is_integer(node.operand) and isinstance(node.op, ast.USub | ast.Invert):
            value = node.operand.value
            return ast.Constant(-value if isinstance(node.op, ast.USub) else ~value)
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        """Not every MicroPython finds an integer in bytes."""
        if isinstance(node.ops[0], ast.In | ast.NotIn) and len(node.ops) == 1:
            found = self._scope.meaning_of(node.comparators[0]) or node.comparators[0]
            values: Any = found.value if isinstance(found, Global | ast.Constant) else None
            if is_table(values):
                node.comparators = [ast.Tuple([ast.Constant(value) for value in values])]
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call, is_statement: bool = False) -> Any:
        callee = self._scope.meaning_of(node.func)
        if not isinstance(callee, Global):
            return self._builtin_call(self.generic_visit(node))
        if callee.value is Halfwords:
            return self.visit(node.args[0])
        if callee.value is self._layout.root:
            return ast.parse(self._module.new_core(), mode="eval").body
        if not isinstance(callee.value, FunctionType) or not self._module.is_own(callee.value):
            return self.generic_visit(node)
        arguments = [self.visit(each) for each in self._scope.arguments_of(callee, node)]
        core = [self._core_of(node.func)] if callee.owner else []
        if callee.is_machine_code and self._module.program:
            number = ast.Constant(self._module.program.operation(callee))
            return ast.Call(ast.Name("call"), [number, *core, *arguments], [])
        inlined = self._inlined(callee, core, arguments, is_statement)
        return inlined or ast.Call(self._global(callee, node), [*core, *arguments], [])

    def _builtin_call(self, node: Any) -> ast.expr:
        match node:
            case ast.Call(ast.Name("len" | "ord" as name), [ast.Constant(text)], []):
                return ast.Constant(getattr(builtins, name)(text))
            case ast.Call(ast.Name("min" | "max" as name), [a, b], []):
                if is_record(self._scope.owner) and not (has_call(a) or has_call(b)):
                    test = ast.Compare(a, [ast.LtE() if name == "min" else ast.GtE()], [b])
                    return ast.IfExp(test, copy.deepcopy(a), copy.deepcopy(b))
        return node

    def _inlined(self, callee: Global, core: list, arguments: list, is_statement: bool) -> Any:
        """The callee's body, if it is short and cannot tell when its arguments are worked out."""
        tree = definition_of(callee.value)
        names = [each.arg for each in tree.args.args][len(core) :]
        if not _is_short(tree.body, is_statement) or len(names) != len(arguments):
            return None
        if any(map(has_call, arguments)):
            return None
        inner = Rewriter(self._module, callee.value, callee.owner)
        inner._given = dict(zip(names, arguments, strict=True))
        inner._core = core[0] if core else self._core
        block = ast.Module(copy.deepcopy(tree.body), [])
        body: Any = inner.generic_visit(block).body  # type: ignore[attr-defined]
        if any(map(_may_change, arguments)):
            nodes = list(ast.walk(block))
            calls = [each for each in nodes if isinstance(each, ast.Call)]
            has_late_use = calls and calls != [getattr(body[0], "value", None)]
            if has_late_use or body[1:] or getattr(body[0], "targets", [])[1:]:
                return None
        return body[0].value if isinstance(body[0], ast.Return) else body


def _is_short(body: list[ast.stmt], is_statement: bool) -> bool:
    for node in (node for statement in body for node in ast.walk(statement)):
        is_local = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
        if is_local or isinstance(node, _BINDERS):
            return False
    match body:
        case [ast.Return(ast.expr())]:
            return True
        case [ast.If(_, [ast.Expr()], [])] | [ast.Expr() | ast.Assign() | ast.AugAssign()]:
            return is_statement
        case [ast.Assign(), ast.Assign()]:
            return is_statement
    return False


def _without_equality(test: ast.expr) -> ast.expr:
    """To ask whether an integer is zero takes half the time of `==`."""
    match test:
        case ast.BoolOp(operator, values):
            return ast.BoolOp(operator, [_without_equality(value) for value in values])
        case ast.UnaryOp(ast.Not(), operand):
            return ast.UnaryOp(ast.Not(), _without_equality(operand))
        case ast.Compare(left, [ast.Eq() | ast.NotEq() as sign], [ast.Constant(int(number))]):
            difference = ast.BinOp(left, ast.BitXor(), ast.Constant(number)) if number else left
            return ast.UnaryOp(ast.Not(), difference) if isinstance(sign, ast.Eq) else difference
    return test


def _may_change(argument: ast.expr) -> bool:
    """Whether a call or a store could change its value."""
    return any(isinstance(each, ast.Subscript | ast.Attribute) for each in ast.walk(argument))


def _is_integer(node: ast.AST) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, int)


def _folded(node: Any) -> ast.expr:
    """Work out what is constant, and divide by a power of two with a shift."""
    left, right, operation = node.left, node.right, type(node.op)
    if _is_integer(left) and _is_integer(right) and operation in _FOLDS:
        return ast.Constant(_FOLDS[operation](left.value, right.value))
    if operation is ast.Add and _is_integer(left):
        left, right = right, left
    if not _is_integer(right):
        return node
    number = right.value
    if operation in (ast.Add, ast.Sub):
        number *= 1 if operation is ast.Add else -1
        if isinstance(left, ast.BinOp) and isinstance(left.op, ast.Add | ast.Sub):
            if _is_integer(left.right):
                inner: Any = left.right
                number += inner.value * (1 if isinstance(left.op, ast.Add) else -1)
                left = left.left
        sign = ast.Add() if number > 0 else ast.Sub()
        return ast.BinOp(left, sign, ast.Constant(abs(number))) if number else left
    if number > 0 and number.bit_count() == 1:
        if operation is ast.FloorDiv:
            return ast.BinOp(left, ast.RShift(), ast.Constant(number.bit_length() - 1))
        if operation is ast.Mod and not isinstance(left, ast.Constant):
            return ast.BinOp(left, ast.BitAnd(), ast.Constant(number - 1))
    return node
