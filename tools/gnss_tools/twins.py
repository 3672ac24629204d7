"""Generates lib/gnss/_viper from lib/gnss/_plain: `python -m gnss_tools.twins`.

A buffer's annotation becomes a pointer type and an annotated assignment a cast, which viper needs
and plain Python ignores; a quoted annotation stays an object, to be passed on. Two spellings that
viper compiles wastefully are swapped for equal ones.
All but the optional satellites go into one module, since each module costs RAM.
"""

import ast
import copy
from pathlib import Path

_HEADER = "# Generated from ../_plain by `python -m gnss_tools.twins`. Edit the files there.\n"
_HEADER += "# ruff: noqa: F821 (the compiler knows `micropython.viper` without an import)\n"
_TYPES = {
    "bytes": "ptr8",
    "bytearray": "ptr8",
    "Halfwords": "ptr16",
    "array": "ptr32",
    "int": "int",
}


def _viper_type(annotation: ast.expr | None) -> ast.Name | None:
    if isinstance(annotation, ast.Name) and annotation.id in _TYPES:
        return ast.Name(_TYPES[annotation.id])
    return None


def _condition(test: ast.expr) -> ast.expr:
    """`a != b` as `a ^ b`: half the machine code, and every value here is an integer."""
    if isinstance(test, ast.BoolOp):
        return ast.BoolOp(test.op, [_condition(value) for value in test.values])
    if isinstance(test, ast.UnaryOp) and isinstance(test.op, ast.Not):
        return ast.UnaryOp(test.op, _condition(test.operand))
    if isinstance(test, ast.Compare) and isinstance(test.ops[0], ast.Eq | ast.NotEq):
        (right,) = test.comparators
        differs = ast.BinOp(test.left, ast.BitXor(), right)
        return differs if isinstance(test.ops[0], ast.NotEq) else ast.UnaryOp(ast.Not(), differs)
    return test


class _ToViper(ast.NodeTransformer):
    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        if ast.get_docstring(node):
            del node.body[0]
        node.decorator_list = [ast.Attribute(ast.Name("micropython"), "viper")]
        node.returns = _viper_type(node.returns)
        for argument in node.args.args:
            argument.annotation = _viper_type(argument.annotation)
        return self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        cast = _viper_type(node.annotation)
        if cast is None or node.value is None:
            raise ValueError(f"line {node.lineno}: viper has no such type")
        return ast.Assign([node.target], ast.Call(cast, [node.value], []), lineno=node.lineno)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        """`a[i] += b` as `a[i] = a[i] + b`, which viper does without spilling to the stack."""
        if not isinstance(node.target, ast.Subscript):
            return node
        value = ast.BinOp(copy.deepcopy(node.target), node.op, node.value)
        return ast.Assign([node.target], value, lineno=node.lineno)

    def generic_visit(self, node: ast.AST) -> ast.AST:
        if isinstance(node, ast.If | ast.While | ast.IfExp):
            node.test = _condition(node.test)
        return super().generic_visit(node)


def _twin_of(sources: list[Path]) -> str:
    imports: dict[str, None] = {}  # ordered sets
    constants: dict[str, None] = {}
    functions = []
    for source in sources:
        for node in ast.parse(source.read_text()).body:
            if isinstance(node, ast.ImportFrom) and node.level == 2:
                imports[ast.unparse(node)] = None
            elif isinstance(node, ast.Assign) and isinstance(node.value, ast.Call):
                constants[ast.unparse(node)] = None
            elif isinstance(node, ast.FunctionDef):
                functions.append(ast.unparse(_ToViper().visit(node)))
    return _HEADER + "\n\n\n".join(["\n".join([*imports, "", *constants]), *functions]) + "\n"


def twins(package: Path) -> dict[Path, str]:
    """The text of each viper module of the `gnss` package in that folder."""
    sky = package / "_plain" / "sky.py"
    core = sorted(set(sky.parent.glob("[a-z]*.py")) - {sky})
    return {
        package / "_viper" / "__init__.py": _twin_of(core),
        package / "_viper" / "sky.py": _twin_of([sky]),
    }


if __name__ == "__main__":
    for path, text in twins(Path(__file__).resolve().parents[2] / "lib" / "gnss").items():
        path.write_text(text)
