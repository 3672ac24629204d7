"""Translates one function of the core to C. What it does not know, it refuses.

Every value is an int. A text is its place among the module's names, and None a value that no
small integer has. C leaves the order of operands open, so where a call could show that order,
they go through temporaries.
"""

import ast
import builtins
import itertools
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from gnss._core.record import Halfwords, fields_of

from .source import Field, Global, Part, Scope, definition_of, has_call, is_record

if TYPE_CHECKING:
    from .program import Program

_OPERATORS: dict[type, str] = {
    ast.Add: "{} + {}",
    ast.Sub: "{} - {}",
    ast.Mult: "{} * {}",
    ast.FloorDiv: "divide(s, {}, {})",
    ast.Mod: "modulo(s, {}, {})",
    ast.BitAnd: "{} & {}",
    ast.BitOr: "{} | {}",
    ast.BitXor: "{} ^ {}",
    ast.LShift: "(int)((unsigned){} << {})",
    ast.RShift: "{} >> {}",
    ast.USub: "-{}",
    ast.Invert: "~{}",
    ast.Not: "!{}",
    ast.Eq: "{} == {}",
    ast.NotEq: "{} != {}",
    ast.Lt: "{} < {}",
    ast.LtE: "{} <= {}",
    ast.Gt: "{} > {}",
    ast.GtE: "{} >= {}",
}
_BUILTINS = {("min", 2): "min({}, {})", ("max", 2): "max({}, {})", ("abs", 1): "magnitude({})"}
_SMALL_INTEGERS = range(-(2**30), 2**30)


def item_type(field: Field) -> str:
    return {list[int]: "int ", Halfwords: "unsigned short "}.get(field.kind, "unsigned char ")


def member(field: Field) -> str:
    return f"{field.owner.__name__}_{field.name}"


class Translator:
    def __init__(self, program: "Program", function: Global) -> None:
        self._program = program
        self._layout = program.layout
        self._function = function
        self._scope = Scope(function.value, function.owner)
        self._pointers: dict[str, str] = {}  # the types of the locals that are not integers
        self._serials = itertools.count()

    def definition(self, name: str) -> tuple[str, str]:
        """The function's header, and its body."""
        tree = definition_of(self._function.value)
        arguments = tree.args
        if arguments.defaults or arguments.kwonlyargs or arguments.vararg or arguments.kwarg:
            raise self._scope.refuse(tree, "machine code takes plain arguments, with no defaults")
        parts = self._parts_given_to(self._function)
        self._scope.aliases.update(parts)
        given = [each.arg for each in arguments.args if each.arg not in self._scope.aliases]
        body = self._block(tree.body)
        own = set(self._function.value.__code__.co_varnames) - {*given, *self._scope.aliases}
        declared = [f"{self._pointers.get(each, 'int ')}{each}_ = 0;" for each in sorted(own)]
        parameters = ", ".join(["struct state *s", *(f"int {each}_" for each in given)])
        return f"static int {name}({parameters})", "\n".join([*declared, body, "return 0;"])

    def _parts_given_to(self, function: Global) -> dict[str, Part]:
        """A parser has one of each, so such an argument need not be passed."""
        kinds = fields_of(function.value).items()
        return {name: Part(kind) for name, kind in kinds if Part(kind) in self._layout.objects}

    # Statements.

    def _block(self, statements: list[ast.stmt]) -> str:
        return "{\n" + "".join(self._statement(each) + "\n" for each in statements) + "}"

    def _statement(self, node: ast.stmt) -> str:
        match node:
            case ast.Assign() if self._scope.take_alias(node):
                return ""
            case ast.Assign([ast.Name(name)], value) if buffer := self._buffer(value):
                self._scope.check_writers_through(name, value)
                self._pointers[name] = buffer[0]
                return f"{name}_ = {buffer[1]};"
            case ast.Assign(targets, value):
                kept = self._temporary()
                stores = " ".join(self._store(target, kept) for target in targets)
                return f"{{ int {kept} = {self._value(value)}; {stores} }}"
            case ast.AugAssign(target, operator, value) if not has_call(target):
                kept, result = self._temporary(), self._binary(node, target, operator, value)
                return f"{{ int {kept} = {result}; {self._store(target, kept)} }}"
            case ast.Expr(ast.Call(ast.Name("setattr"), [owner, name, value], [])):
                part = self._part(owner)
                template = f"store(s, {part}, {{}}, integer(s, {{}}))"
                return self._in_order([name, value], template.format) + ";"
            case ast.Expr(value):
                return self._value(value) + ";"
            case ast.If(test, body, otherwise):
                return f"if ({self._value(test)}) {self._block(body)} else {self._block(otherwise)}"
            case ast.While(test, body, []):
                return f"while ({self._value(test)}) {self._block(body)}"
            case ast.For(ast.Name() as target, values, body, []):
                at = self._temporary()
                header, item = self._counting(values, at)
                return f"for ({header}) {{ {self._store(target, item)} {self._block(body)} }}"
            case ast.For() | ast.While() if node.orelse:
                raise self._scope.refuse(node, "machine code has no `else` after a loop")
            case ast.Return(value):
                return f"return {self._value(value) if value else 0};"
            case ast.Break() | ast.Continue():
                return type(node).__name__.lower() + ";"
            case ast.Pass():
                return ""
        raise self._unknown(node)

    def _counting(self, values: ast.expr, at: str) -> tuple[str, str]:
        """The header of a loop that counts in `at`, and the item of each turn."""
        if (table := self._table(values)) is not None:
            return f"int {at} = 0; {at} < {len(table)}; {at}++", self._program.item_of(table, at)
        match values:
            case ast.Call(ast.Name("range"), [_, *_] as bounds, []):
                first, end = [ast.Constant(0), *bounds[:2]][-2:]
                step = self._constant(bounds[2]) if bounds[2:] else 1
                if step:
                    start = f"int {at} = {self._value(first)}, {at}_end = {self._value(end)}"
                    return f"{start}; {at} {'<' if step > 0 else '>'} {at}_end; {at} += {step}", at
        raise self._scope.refuse(values, "a loop is over a table, or a range with a constant step")

    def _store(self, target: ast.expr, value: str) -> str:
        match target, self._scope.meaning_of(getattr(target, "value", target)):
            case ast.Name(name), _ if name not in self._pointers:
                return f"{name}_ = {value};"
            case ast.Attribute(owner, name), Part(kind) if not is_record(kind):
                box = "boolean" if Field(kind, name).kind is bool else "integer"
                place = f"{self._part(owner)}, {self._program.name(name)}"
                return f"store(s, {place}, {box}(s, {value}));"
            case ast.Subscript(ast.Attribute(owner, name), index), Field(kind):
                if not is_record(kind):
                    items = f"load(s, {self._part(owner)}, {self._program.name(name)})"
                    return f"store_item(s, {items}, {self._value(index)}, integer(s, {value}));"
        if isinstance(target, ast.Attribute | ast.Subscript):
            return f"{self._value(target)} = {value};"
        raise self._unknown(target)

    # Expressions.

    def _value(self, node: ast.expr) -> str:
        number = self._constant(node)
        if number is not None:
            return f"({number})"
        match node, self._scope.meaning_of(node):
            case ast.Constant(None), _:
                return "NONE"
            case (ast.Constant(str(text)), _) | (_, Global(str(text))):
                return str(self._program.name(text))
            case ast.Name(name), None if name not in self._pointers:
                return name + "_"
            case ast.Attribute(owner, name), Field(kind) if not is_record(kind):
                return f"from_object(s, load(s, {self._part(owner)}, {self._program.name(name)}))"
            case ast.Attribute() as place, Field() as field if field in self._layout.words:
                self._scope.check_writer(field, place)
                self._layout.uses[field] += 1
                return "s->" + member(field)
            case ast.Subscript() as item, _:
                return self._item(item)
            case ast.BinOp(left, operator, right), _:
                return self._binary(node, left, operator, right)
            case ast.UnaryOp(operator, operand), _ if type(operator) in _OPERATORS:
                return f"({_OPERATORS[type(operator)].format(self._value(operand))})"
            case ast.BoolOp(operator, values), _:
                *firsts, result = map(self._value, values)
                for first in reversed(firsts):
                    is_or = isinstance(operator, ast.Or)
                    result = f"({first} ?: {result})" if is_or else f"({first} ? {result} : 0)"
                return result
            case ast.IfExp(test, body, otherwise), _:
                return f"({self._value(test)} ? {self._value(body)} : {self._value(otherwise)})"
            case ast.Compare() as comparison, _:
                return self._comparison(comparison)
            case ast.Call() as call, _:
                return self._call(call)
        raise self._unknown(node)

    def _item(self, node: ast.Subscript) -> str:
        index, field = self._value(node.slice), self._scope.meaning_of(node.value)
        if (self._constant(node.slice) or 0) < 0:
            raise self._scope.refuse(node, "machine code knows no negative index")
        if (table := self._table(node.value)) is not None:
            return self._program.item_of(table, index)
        if isinstance(field, Field):
            self._scope.check_writer(field, node)
            if field in self._layout.lists:
                return f"s->{member(field)}[{index}]"
        if buffer := self._buffer(node.value):
            return f"{buffer[1]}[{index}]"
        raise self._unknown(node)

    def _binary(
        self, node: ast.AST, left: ast.expr, operator: ast.operator, right: ast.expr
    ) -> str:
        template, divisor = _OPERATORS.get(type(operator)), self._constant(right) or 0
        if divisor > 0 and divisor.bit_count() == 1:
            quicker = {ast.FloorDiv: f">> {divisor.bit_length() - 1}", ast.Mod: f"& {divisor - 1}"}
            if type(operator) in quicker:
                return f"({self._value(left)} {quicker[type(operator)]})"
        if not template:
            raise self._unknown(node)
        return self._in_order([left, right], template.format)

    def _comparison(self, node: ast.Compare) -> str:
        """In a chain each operand is worked out once, and only if all before it held."""
        left = self._temporary()
        opening, closing = f"({{ int {left} = {self._value(node.left)}; ", "; })"
        for operator, operand in zip(node.ops, node.comparators, strict=True):
            if isinstance(operator, ast.In | ast.NotIn) and len(node.ops) == 1:
                tests = " || ".join(f"{left} == {each}" for each in self._choices(operand))
                return f"{opening}{'!' * isinstance(operator, ast.NotIn)}({tests}){closing}"
            if type(operator) not in _OPERATORS:
                raise self._unknown(node)
            right = self._temporary()
            test = _OPERATORS[type(operator)].format(left, right)
            opening += f"({{ int {right} = {self._value(operand)}; {test} && "
            left, closing = right, "; })" + closing
        return f"{opening}1{closing}"

    def _choices(self, node: ast.expr) -> list[int]:
        items = map(self._constant, node.elts) if isinstance(node, ast.Tuple) else self._table(node)
        choices: list[Any] = list(items or ())
        if not choices or not all(isinstance(each, int) for each in choices):
            raise self._scope.refuse(node, "`in` needs constant integers")
        return choices

    def _call(self, node: ast.Call) -> str:
        callee = self._scope.meaning_of(node.func)
        if isinstance(callee, Global) and hasattr(callee.value, "__code__"):
            if callee.owner and not callee.is_machine_code:
                raise self._scope.refuse(node, f"{callee.name} is bytecode")
            parts = self._parts_given_to(callee)
            names = [each.arg for each in definition_of(callee.value).args.args]
            arguments = self._scope.arguments_of(callee, node)
            if len(names) != len(arguments) + bool(callee.owner):
                raise self._scope.refuse(node, "every argument must be given")
            pairs = zip(names[bool(callee.owner) :], arguments, strict=True)
            passed = [argument for name, argument in pairs if name not in parts]
            name = self._program.function(callee)
            return self._in_order(passed, lambda *each: f"{name}({', '.join(['s', *each])})")
        match node:
            case ast.Call(ast.Name("getattr"), [owner, text], []):
                return f"from_object(s, load(s, {self._part(owner)}, {self._value(text)}))"
            case ast.Call(ast.Name("len"), [sized], []):
                field = self._scope.meaning_of(sized)
                if field in self._layout.buffers and field.kind is not Halfwords:
                    return f"(int)s->{member(field)}_length"
            case ast.Call(ast.Name(name), arguments, []) if (name, len(arguments)) in _BUILTINS:
                return self._in_order(arguments, _BUILTINS[name, len(arguments)].format)
        raise self._unknown(node)

    def _in_order(self, operands: list[ast.expr], combine: Callable[..., str]) -> str:
        values = [self._value(operand) for operand in operands]
        if not any(map(has_call, operands)):
            return f"({combine(*values)})"
        names = [self._temporary() for _ in values]
        kept = "".join(f"int {name} = {value}; " for name, value in zip(names, values, strict=True))
        return f"({{ {kept}{combine(*names)}; }})"

    # What is known before the code runs.

    def _constant(self, node: ast.expr) -> int | None:
        value: Any = None
        match node, self._scope.meaning_of(node):
            case (ast.Constant(value), _) | (_, Global(value)):
                pass
            case ast.UnaryOp(ast.USub(), operand), _ if self._constant(operand):
                value = -(self._constant(operand) or 0)
            case ast.Call(ast.Name("len" | "ord" as name), [ast.Constant(text)], []), _:
                value = getattr(builtins, name)(text)
        if isinstance(value, int) and value not in _SMALL_INTEGERS:
            raise self._scope.refuse(node, f"{value} is not a small integer")
        return int(value) if isinstance(value, int) else None

    def _table(self, node: ast.expr) -> tuple[int | str, ...] | None:
        found = self._scope.meaning_of(node) or node
        values = found.value if isinstance(found, Global | ast.Constant) else None
        if not isinstance(values, tuple | bytes):
            return None
        if not all(isinstance(item, str) or item in range(2**16) for item in values):
            raise self._scope.refuse(node, "a table holds texts, or numbers from 0 to 65535")
        return tuple(values)

    def _buffer(self, node: ast.expr) -> tuple[str, str] | None:
        """Its type and its address."""
        match node, self._scope.meaning_of(node):
            case _, Field() as field if field in self._layout.buffers:
                return item_type(field) + "*", "s->" + member(field)
            case ast.Name(name), _ if name in self._pointers:
                return self._pointers[name], name + "_"
            case ast.IfExp(test, body, otherwise), _:
                one, other = self._buffer(body), self._buffer(otherwise)
                if one and other and one[0] == other[0]:
                    return one[0], f"({self._value(test)} ? {one[1]} : {other[1]})"
        return None

    def _part(self, node: ast.expr) -> int:
        part = self._scope.meaning_of(node)
        if not isinstance(part, Part) or part not in self._layout.objects:
            raise self._unknown(node)
        return self._layout.objects[part]

    def _temporary(self) -> str:
        return f"t{next(self._serials)}"

    def _unknown(self, node: ast.AST) -> Exception:
        text = ast.unparse(node).splitlines()[0]
        return self._scope.refuse(node, f"machine code has no `{text}`")
