"""gnss_config.py, from which main.py takes its settings. It is the user's file too."""

import ast
import codecs
from collections.abc import Mapping

from ..errors import ToolError

FILE_NAME = "gnss_config.py"
_HEADER = b"# Settings for main.py. Edit them here or with the flags of `gnss flash`.\n"


def read(text: bytes) -> dict[str, object]:
    """The settings that are plain values."""
    assignments = _assignments(text).items()
    return {name: node.value for name, node in assignments if isinstance(node, ast.Constant)}


def update(text: bytes, changes: Mapping[str, object]) -> bytes:
    """Set `changes`, and keep every other byte: other settings, comments and code."""
    text = text.removeprefix(codecs.BOM_UTF8) or _HEADER  # MicroPython cannot read the mark
    for name, value in changes.items():
        node, literal = _assignments(text).get(name), repr(value).encode()
        if node is None:
            text += b"" if text.endswith(b"\n") else b"\n"
            text += name.encode() + b" = " + literal + b"\n"
        else:
            lines = text.splitlines(keepends=True)
            assert node.end_lineno
            before = b"".join(lines[: node.lineno - 1]) + lines[node.lineno - 1][: node.col_offset]
            after = lines[node.end_lineno - 1][node.end_col_offset :]
            text = before + literal + after + b"".join(lines[node.end_lineno :])
    return text


def _assignments(text: bytes) -> dict[str, ast.expr]:
    """The value of each name whose last word is a plain `NAME = value`."""
    try:
        statements = ast.parse(text).body
    except (SyntaxError, ValueError) as error:
        raise ToolError(
            f"the board's {FILE_NAME} is not valid Python ({error}): "
            f"mend it with `mpremote edit {FILE_NAME}`"
        ) from None
    values: dict[str, ast.expr] = {}
    for statement in statements:
        for node in ast.walk(statement):
            if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                values.pop(node.id, None)
        match statement:
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                values[name] = value
    return values
