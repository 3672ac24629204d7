"""Generates lib/gnss/_viper from lib/gnss/_plain: `python -m gnss_tools.twins`.

A twin has the same statements as its source. Only the types differ, which viper needs and plain
Python ignores: a buffer's annotation becomes a pointer, and an annotated assignment a cast.
"""

import ast
from pathlib import Path

_POINTERS = {"bytes": "ptr8", "bytearray": "ptr8", "array": "ptr32", "int": "int"}


def _viper_type(annotation: ast.expr | None) -> ast.Name | None:
    if isinstance(annotation, ast.Name) and annotation.id in _POINTERS:
        return ast.Name(_POINTERS[annotation.id])
    return None


class _ToViper(ast.NodeTransformer):
    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST | None:
        return None if node.module == "array" else node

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


def twin_of(source: Path) -> str:
    tree = ast.parse(source.read_text())
    del tree.body[0]  # the docstring
    header = f"# Generated from _plain/{source.name} by `python -m gnss_tools.twins`; edit that.\n"
    lines = ast.unparse(_ToViper().visit(tree)).splitlines()
    return header + "".join(line + "\n" for line in lines)


def main() -> None:
    package = Path(__file__).resolve().parents[2] / "lib" / "gnss"
    for source in sorted((package / "_plain").glob("*.py")):
        (package / "_viper" / source.name).write_text(twin_of(source))


if __name__ == "__main__":
    main()
